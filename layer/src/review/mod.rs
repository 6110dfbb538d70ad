//! A device's advice, and the picture of one of its frames.
//!
//! `vk-barrier run` takes both from a file for each device. That is written anew every now and then,
//! so that a program which crashes or is interrupted leaves one too.

mod picture;

use std::cell::Cell;
use std::fs;
use std::path::PathBuf;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::time::{Duration, Instant};

use ash::vk;
use rustc_hash::FxHashMap;
use serde_json::json;
use vk_barrier_tracker::Handle;
use vk_barrier_tracker::observer::Review;

use crate::report::{Settings, advice_line, complain};
use crate::table::lock;

/// The least time between two writings, and how many times as long as a writing it is at least.
const PERIOD: Duration = Duration::from_millis(500);
const REST: u32 = 20;
const MAX_FREED_NAMES: usize = 4096;

thread_local! {
    #[allow(clippy::missing_const_for_thread_local, reason = "clippy overlooks `const` for MinGW")]
    static HAS_SUBMITTED: Cell<bool> = const { Cell::new(false) };
}

pub(crate) struct Reviewer {
    file: Option<PathBuf>,
    due: Mutex<Instant>,
    has_finding: AtomicBool,
    /// A program frees its command buffers before the review that names them.
    freed_names: Mutex<FxHashMap<vk::CommandBuffer, String>>,
}

impl Reviewer {
    /// `None` unless advice or a picture is wanted.
    pub fn new(settings: &Settings) -> Option<Self> {
        static DEVICES: AtomicU32 = AtomicU32::new(0);
        // The count starts again if the library is loaded again.
        let file = settings.reviews.as_ref().and_then(|folder| {
            let name = || format!("{}-{}.json", std::process::id(), DEVICES.fetch_add(1, Relaxed));
            std::iter::repeat_with(|| folder.join(name())).find(|file| !file.exists())
        });
        let due = Mutex::new(Instant::now());
        (settings.advice || settings.frame.is_some()).then(|| Self {
            file,
            due,
            has_finding: false.into(),
            freed_names: Mutex::default(),
        })
    }

    pub fn has_this_thread_submitted() -> bool {
        HAS_SUBMITTED.get()
    }

    pub fn note_freed(&self, commands: vk::CommandBuffer, name: Option<String>) {
        let mut names = lock(&self.freed_names);
        if names.len() == MAX_FREED_NAMES {
            names.clear();
        }
        match name {
            Some(name) => names.insert(commands, name),
            None => names.remove(&commands),
        };
    }

    pub fn name_of_freed(&self, commands: vk::CommandBuffer) -> Option<String> {
        lock(&self.freed_names).get(&commands).cloned()
    }

    /// The first finding is written at the next submission, since a crash may follow it.
    pub fn note_finding(&self) {
        if !self.has_finding.swap(true, Relaxed) {
            *lock(&self.due) = Instant::now();
        }
    }

    /// Calls `write` if the file is due.
    pub fn note_submission(&self, write: impl FnOnce()) {
        HAS_SUBMITTED.set(true);
        let start = Instant::now();
        let Ok(mut due) = self.due.try_lock() else { return };
        if self.file.is_some() && *due <= start {
            write();
            *due = Instant::now() + PERIOD.max(start.elapsed() * REST);
        }
    }

    /// `name` gives that of a semaphore.
    pub fn write(
        &self,
        review: &Review,
        settings: &Settings,
        name: &dyn Fn(Handle) -> Option<String>,
    ) {
        let Some(file) = &self.file else { return };
        let advice = review.advice.iter().filter(|one| settings.reports_advice(one));
        let all = json!({
            "advice": advice.map(advice_line).collect::<Vec<_>>(),
            "frame": review.picture.as_ref().map(|one| picture::json(one, &review.advice, settings, name)),
        });
        let unfinished = file.with_extension("part");
        let written =
            fs::write(&unfinished, all.to_string()).and_then(|()| fs::rename(&unfinished, file));
        if let Err(error) = written {
            complain(&format!("cannot write {}: {error}", file.display()));
        }
    }
}
