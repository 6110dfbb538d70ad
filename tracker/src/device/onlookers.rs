//! Those who watch all that a device runs, if the layer asks for them: for advice, and for a picture.

use std::sync::Arc;

use ash::vk;

use crate::advice::{Advisor, Awaited, Trace};
use crate::execution::Host;
use crate::model::{Call, Moment, Resource, SemaphoreStep, Tape};
use crate::picture::{Entry, Frames};

pub(crate) struct Onlookers {
    /// A picture needs it too, to say what each barrier orders.
    pub advisor: Advisor,
    pub frames: Option<Frames>,
}

/// The start of a batch or a present.
pub(super) struct Start<'a> {
    pub call: &'a Call,
    pub queue: vk::Queue,
    pub at: Moment,
    /// They stand at `at`.
    pub waits: &'a [SemaphoreStep],
    /// Empty unless it is a present.
    pub presents: &'a [Arc<Resource>],
    pub has_commands: bool,
}

impl Onlookers {
    pub fn new(frames: Option<Frames>) -> Self {
        let mut advisor = Advisor::default();
        advisor.trace = frames.is_some().then(Trace::default);
        Self { advisor, frames }
    }

    pub fn wait_on_host(&mut self, awaited: Awaited, call: Call, now: Moment) {
        self.advisor.wait_on_host(awaited, call.clone(), now.position);
        self.draw(|| Entry::HostWait(call, now));
    }

    pub(super) fn start(&mut self, start: &Start<'_>, host: &Host) {
        let Start { call, queue, at, waits, presents, has_commands } = *start;
        self.advisor.begin_batch(queue, at, host);
        self.draw(|| Entry::Batch(queue, call.clone()));
        waits.iter().for_each(|wait| self.draw(|| Entry::Wait(*wait)));
        if presents.is_empty() {
            waits.iter().for_each(|wait| self.advisor.wait(wait));
        } else {
            let at = Moment { position: at.position.plus(1), ..at };
            self.advisor.present(presents, waits, at, host);
            self.draw(|| Entry::Present(presents.to_vec(), at));
        }
        if has_commands {
            self.advisor.count_submission(call);
        }
    }

    pub(super) fn play(&mut self, tape: &Arc<Tape>, start: Moment, host: &Host) {
        self.advisor.play(tape, start, host);
        self.draw(|| Entry::Tape(Arc::clone(tape), start));
    }

    pub(super) fn end(&mut self, signals: &[SemaphoreStep], fences: &[vk::Fence], at: Moment) {
        for signal in signals {
            self.advisor.signal(signal);
            self.draw(|| Entry::Signal(*signal));
        }
        fences.iter().for_each(|fence| self.advisor.signal_fence(*fence, at));
    }

    /// The presentation engine has read the image at `read`, and then gives the `signal`.
    pub(super) fn acquire(&mut self, image: &Arc<Resource>, read: Moment, signal: &SemaphoreStep) {
        self.advisor.acquire(image, read);
        self.advisor.signal(signal);
        self.draw(|| Entry::Acquire(Arc::clone(image), signal.semaphore, read));
    }

    fn draw(&mut self, entry: impl FnOnce() -> Entry) {
        if let Some((frames, trace)) = self.frames.as_mut().zip(self.advisor.trace.as_mut()) {
            frames.add(&entry(), &std::mem::take(trace));
        }
    }
}
