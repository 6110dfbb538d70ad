//! How queues and their frames are named.

use smallvec::SmallVec;

/// A queue with its frames in flight, as [`Queues::add_queue`](super::Queues::add_queue) gives it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Queue(pub(super) usize);

/// A queue's frames are numbered from 1, as they are submitted. The default comes before them all.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct FrameNumber(pub u64);

/// One frame of each queue.
#[derive(Default)]
pub(super) struct Frames(SmallVec<[FrameNumber; 4]>);

impl FrameNumber {
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

impl Frames {
    pub fn get(&self, queue: Queue) -> FrameNumber {
        self.0.get(queue.0).copied().unwrap_or_default()
    }

    pub fn iter(&self) -> impl Iterator<Item = (Queue, FrameNumber)> {
        (0..).map(Queue).zip(self.0.iter().copied())
    }

    /// Moves on to `frame`, unless it has a later one of that queue.
    pub fn raise(&mut self, queue: Queue, frame: FrameNumber) {
        if self.0.len() <= queue.0 {
            self.0.resize(queue.0 + 1, FrameNumber::default());
        }
        self.0[queue.0] = self.0[queue.0].max(frame);
    }

    pub fn include(&mut self, other: &Self) {
        other.iter().for_each(|(queue, frame)| self.raise(queue, frame));
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}
