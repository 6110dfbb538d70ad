//! The advice on a wait for a whole queue or device in every frame.

use vk_barrier::rules::Stages;

use super::piece::Advice;
use crate::model::Call;

const IDLE: &str = "VKBARRIER-IDLE-EVERY-FRAME";
/// Fewer frames show no habit.
const MIN_FRAMES: u64 = 3;

#[derive(Default)]
pub(super) struct Idling {
    /// The frames between presents, and for a program that has none, between submissions.
    presents: Frames,
    submissions: Frames,
    last_wait: Option<Call>,
}

#[derive(Default)]
struct Frames {
    count: u64,
    /// How many of them a wait has followed, and the last of those.
    awaited: u64,
    last_awaited: u64,
}

impl Idling {
    pub fn add_present(&mut self) {
        self.presents.count += 1;
    }

    pub fn add_submission(&mut self) {
        self.submissions.count += 1;
    }

    pub fn add_wait(&mut self, call: Call) {
        let has_presented = self.presents.count > 0;
        let [in_presents, in_submissions] =
            [&mut self.presents, &mut self.submissions].map(Frames::add_wait);
        if in_presents || in_submissions && !has_presented {
            self.last_wait = Some(call);
        }
    }

    /// `commands` is how many the program has submitted.
    pub fn advise(&self, commands: u64) -> Option<Advice> {
        let (Frames { count, awaited, .. }, frames) = match self.presents.count {
            0 => (&self.submissions, "submissions"),
            _ => (&self.presents, "frames"),
        };
        let is_habit = *awaited >= MIN_FRAMES && count - awaited <= (count / 10).max(1);
        let call = self.last_wait.clone().filter(|_| is_habit)?;
        let why = format!(
            "the host waits for all work after {awaited} of {count} {frames}, so the device has none while the next is recorded"
        );
        Some(Advice {
            fix: "keep two frames in flight, and wait for the fence of the older one. Other advice may count on this wait, so then ask again",
            ..Advice::of_call(IDLE, why, call, (*awaited, commands), [Stages::ALL; 2])
        })
    }
}

impl Frames {
    /// Says whether it is the first wait after the last frame.
    fn add_wait(&mut self) -> bool {
        let is_first = std::mem::replace(&mut self.last_awaited, self.count) != self.count;
        self.awaited += u64::from(is_first);
        is_first
    }
}
