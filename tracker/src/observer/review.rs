//! Advice and the picture of a frame, as the layer asks for them.

use ash::vk;

use super::Observer;
use crate::advice::{Advice, Awaited};
use crate::device::{Jobs, Onlookers};
use crate::model::{Call, Handle, QueueId};
use crate::picture::{Frames, Picture};
use crate::report::Finding;

/// Which frame to keep for a picture.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WantedFrame {
    /// The first that has a finding, or else the last.
    Telling,
    /// That of this number, from 1.
    Number(u64),
}

/// All that there is to say of what has run so far.
#[derive(Debug)]
pub struct Review {
    /// The weightiest first.
    pub advice: Vec<Advice>,
    /// Unless no frame is wanted.
    pub picture: Option<Picture>,
}

impl Observer {
    /// Follows what is submitted from now on, for a [`Review`]. Each recording must then be told of
    /// its [commands](super::CommandObserver::end_command).
    pub fn start_review(&self, frame: Option<WantedFrame>) {
        let frames = frame.map(|wanted| match wanted {
            WantedFrame::Telling => Frames::new(None),
            WantedFrame::Number(number) => Frames::new(Some(number)),
        });
        self.jobs().onlookers = Some(Box::new(Onlookers::new(frames)));
    }

    /// `None` if none has been started.
    pub fn review(&self) -> Option<Review> {
        self.review_of(&mut self.jobs())
    }

    /// The same without waiting for a lock, which at exit a thread may have been stopped with.
    pub fn review_at_exit(&self) -> Option<Review> {
        self.review_of(&mut *self.try_jobs()?)
    }

    /// Says that a thread which submits has been blocked in `call`.
    pub fn note_blocking_wait(&self, awaited: Awaited, call: Call) {
        let mut jobs = self.jobs();
        let now = jobs.step(QueueId::HOST);
        jobs.tell(|onlookers, _| onlookers.wait_on_host(awaited, call, now));
    }

    /// Says that there is an image which a render pass may use without that being declared.
    pub fn allow_unseen_attachments(&self) {
        self.jobs().tell(|onlookers, _| onlookers.advisor.has_unseen_attachments = true);
    }

    /// Says that any command buffer may have commands that we are not told of.
    pub fn allow_unseen_commands(&self) {
        self.jobs().tell(|onlookers, _| onlookers.advisor.has_unseen_commands = true);
    }

    /// Says that a resource is bound to bytes that are not known, which others may share.
    pub fn allow_unknown_aliases(&self, resource: Handle) {
        let _ = self.registry().get(resource).inspect(|one| one.has_unknown_aliases.set(true));
    }

    /// Gives the picture a finding that has been reported.
    pub fn draw_finding(&self, finding: &Finding) {
        self.with_frames(|frames| frames.add_finding(finding));
    }

    /// Says that the findings of a command buffer's last recording belong to no further frame.
    pub fn forget_recording(&self, commands: vk::CommandBuffer) {
        self.with_frames(|frames| frames.forget_recording(commands));
    }

    fn with_frames(&self, work: impl FnOnce(&mut Frames)) {
        self.jobs().tell(|onlookers, _| onlookers.frames.as_mut().map(work).unwrap_or_default());
    }

    fn review_of(&self, jobs: &mut Jobs) -> Option<Review> {
        let Onlookers { advisor, frames } = jobs.onlookers.as_deref_mut()?;
        let advice = advisor.advise(self.profile());
        Some(Review { picture: frames.as_ref().map(|frames| frames.picture(&advice)), advice })
    }
}
