//! The usual buffer: one that one queue uses whole, outside render passes, and that has no aliases.
//!
//! Its history is its last write and the read since, and its state follows from those. So it needs
//! no regions, and is several times quicker to follow. It holds no rule of its own: its accesses are
//! asked about like any others. What it cannot keep gives the buffer a history and a state, for good.

use super::chains::Finished;
use super::history::History;
use super::record::{Class, Kind, Record};
use super::state::{Contents, KnownLayout, Owner, State};
use crate::model::{Certainty, Moment, Need, Position, QueueId, Region, Usage, UseOp};

/// It fills two cache lines.
#[derive(Default)]
#[repr(align(64))]
pub(super) struct WholeBuffer {
    /// Off for all other resources.
    pub is_active: bool,
    /// That of its accesses, if it has any.
    queue: QueueId,
    write_certainty: Certainty,
    read_certainty: Certainty,
    write: Option<&'static Usage>,
    /// That of the write. It stays here for the memory of its marks.
    write_record: Record,
    read: Option<(&'static Usage, Position)>,
    /// As a state has it.
    pub need: Option<Need>,
}

impl WholeBuffer {
    /// Forgets all accesses.
    #[inline]
    pub fn reset(&mut self, is_active: bool) {
        self.is_active = is_active;
        self.write = None;
        self.read = None;
        self.need = None;
    }

    #[inline]
    pub fn is_used(&self) -> bool {
        self.write.is_some() || self.read.is_some()
    }

    #[inline]
    pub fn is_written(&self) -> bool {
        self.write.is_some()
    }

    /// Whether `queue` can use it with no question of ownership.
    #[inline]
    pub fn is_free_for(&self, queue: QueueId) -> bool {
        self.queue == queue || !self.is_used()
    }

    /// Whether the host has waited for all of its accesses.
    #[inline]
    pub fn has_finished(&self, finished: &Finished) -> bool {
        let position = self.read.map_or(self.write_record.position, |read| read.1);
        !self.is_used() || finished.has(Moment { queue: self.queue, position })
    }

    #[inline]
    pub fn write(&self) -> Option<(Class, &Record)> {
        Some((self.class(self.write?, self.write_certainty), &self.write_record))
    }

    #[inline]
    pub fn write_mut(&mut self) -> Option<(Class, &mut Record)> {
        Some((self.write()?.0, &mut self.write_record))
    }

    #[inline]
    pub fn read(&self) -> Option<(Class, Record)> {
        let (usage, position) = self.read?;
        Some((self.class(usage, self.read_certainty), Record::new(position)))
    }

    /// Adds a use outside any render pass, if it can keep that. Says whether it has.
    #[inline]
    pub fn try_add(&mut self, op: &UseOp, now: Moment) -> bool {
        if !self.can_keep(op, now) {
            return false;
        }
        self.queue = now.queue;
        if op.usage.writes {
            self.write = Some(op.usage);
            self.write_certainty = op.certainty;
            self.write_record.restart(now.position);
            self.read = None;
        } else {
            self.read = Some((op.usage, now.position));
            self.read_certainty = op.certainty;
            self.write_record.has_been_read = true;
        }
        true
    }

    /// Adds its accesses to an empty history.
    pub fn fill(&self, history: &mut History) {
        if let Some((class, record)) = self.write() {
            history.add(&class, &Region::ALL, record);
        }
        if let Some((class, record)) = self.read() {
            history.add(&class, &Region::ALL, &record);
        }
    }

    pub fn state(&self, is_in_recording: bool) -> State {
        let first = match is_in_recording {
            true => State::INHERITED,
            false => State::new(KnownLayout::Unknown, Owner::Nobody),
        };
        State {
            owner: if self.is_used() { Owner::Queue(self.queue) } else { first.owner },
            contents: if self.is_written() { Contents::Written } else { Contents::Undefined },
            is_open: first.is_open && !self.is_written(),
            is_used: self.is_used(),
            need: self.need,
            ..first
        }
    }

    #[inline]
    fn can_keep(&self, op: &UseOp, now: Moment) -> bool {
        let is_plain = op.usage.is_on_queue_alone
            & !op.certainty.is_doubtful()
            & !op.is_atomic
            & op.part.region.is_all();
        // The accesses of one command do not take each other's place.
        let is_written_now = self.is_written() & (self.write_record.position == now.position);
        let replaces_read = self.read.is_none_or(|(usage, position)| match op.usage.writes {
            true => position < now.position,
            false => usage == op.usage && self.read_certainty == op.certainty,
        });
        is_plain & !is_written_now & replaces_read & self.is_free_for(now.queue)
    }

    #[inline]
    fn class(&self, usage: &'static Usage, certainty: Certainty) -> Class {
        Class { certainty, ..Class::new(Kind::Access(usage), self.queue) }
    }
}
