//! `VKBARRIER-HOST-READ`: the host reads back what the device has written, too soon or with no barrier.
//!
//! We cannot see a read. An invalidation announces one. So does mapping and unmapping just one buffer
//! of results, with no submission between that writes it.

use std::ops::Range;

use ash::vk;
use vk_barrier_tracker::observer::{self, Observer, Watched};
use vk_barrier_tracker::{Call, Finding, Handle, Recorded, Severity};

use super::buffers::DeviceWrite;
use super::memory::Memory;
use super::pending::Pending;
use super::rules::Rule;

/// The largest `nonCoherentAtomSize`. An invalidation may reach this far into a neighbour.
const MAX_ATOM: u64 = 256;
/// A write that this many barriers to the host have left out is no longer asked about.
const MAX_MISSES: u8 = 4;

const NO_WAIT: Rule = Rule {
    id: "VKBARRIER-HOST-READ",
    text: "the host reads it back, and has not waited for the submission that writes it",
    fix: "wait for that submission first, by its fence or by a timeline semaphore",
};
const NO_BARRIER: Rule = Rule {
    text: "the host reads it back, and no barrier has made the write visible to HOST_READ",
    fix: "record a barrier after the write, with HOST_READ at the HOST stage as its destination",
    ..NO_WAIT
};

/// A call by which the host reads.
pub(super) struct Reading<'a> {
    pub tracker: &'a Observer,
    pub pending: &'a Pending,
    pub call: &'a dyn Fn() -> Call,
}

impl Memory {
    /// Finds out which writes the barriers of a recording have made visible, once it is submitted.
    pub(super) fn follow_barriers(
        &mut self,
        recorded: &Recorded,
        queue: vk::Queue,
        tracker: &Observer,
        pending: &Pending,
    ) {
        let named: Option<Vec<_>> = recorded.barriers_to_host().collect();
        let all =
            || self.hidden.iter().map(|buffer| (Handle::Buffer(*buffer), 0..u64::MAX)).collect();
        for (handle, bytes) in named.unwrap_or_else(all) {
            let Handle::Buffer(handle) = handle else { continue };
            let Some(buffer) = self.buffers.get_mut(&handle) else { continue };
            for write in
                buffer.writes.iter_mut().filter(|write| !write.is_visible && write.meets(&bytes))
            {
                // The tracker no longer knows a write that has finished, and not yet one that waits.
                write.is_visible = write.misses == MAX_MISSES
                    || pending.call(write.ticket).is_none()
                    || tracker.has_waiting()
                    || tracker.is_visible_to_host(queue, handle, write.bytes.clone());
                write.misses += 1;
            }
            if buffer.writes.iter().all(|write| write.is_visible) {
                self.hidden.remove(&handle);
            }
        }
    }

    pub(super) fn invalidate(
        &mut self,
        memory: vk::DeviceMemory,
        bytes: Range<u64>,
        reading: &Reading<'_>,
    ) -> Vec<Finding> {
        let found = reading.tracker.bound_in(memory, bytes.clone()).into_iter().filter_map(
            |(handle, own)| {
                let Handle::Buffer(buffer) = handle else { return None };
                let both = bytes.start.max(own.start)..bytes.end.min(own.end);
                let is_neighbour = both.end - both.start < MAX_ATOM && both != own && both != bytes;
                (!is_neighbour).then(|| {
                    self.read(buffer, both.start - own.start..both.end - own.start, true, reading)
                })?
            },
        );
        found.collect()
    }

    pub(super) fn note_only_buffer(
        &mut self,
        memory: vk::DeviceMemory,
        bytes: Range<u64>,
        tracker: &Observer,
    ) {
        let only = tracker.only_bound_in(memory, bytes).and_then(|handle| {
            let Handle::Buffer(handle) = handle else { return None };
            let buffer = self.buffers.get(&handle).filter(|buffer| buffer.may_hold_results())?;
            Some((handle, buffer.writers.count))
        });
        self.allocations.entry(memory).and_modify(|allocation| allocation.only_buffer = only);
    }

    /// Call it before the mapping ends.
    pub(super) fn read_only_buffer(
        &mut self,
        memory: vk::DeviceMemory,
        reading: &Reading<'_>,
    ) -> Option<Finding> {
        let allocation = self.allocations.get_mut(&memory)?;
        let (handle, writers) = allocation.only_buffer.take()?;
        let mapped = &allocation.mapping.as_ref()?.bytes;
        let buffer = self.buffers.get(&handle).filter(|buffer| buffer.writers.count == writers)?;
        let bytes =
            mapped.start.saturating_sub(buffer.offset)..mapped.end.saturating_sub(buffer.offset);
        // Any other buffer may have been mapped to be written, which needs the wait alone.
        self.read(handle, bytes, buffer.is_for_host(), reading)
    }

    fn read(
        &mut self,
        buffer: vk::Buffer,
        bytes: Range<u64>,
        needs_barrier: bool,
        reading: &Reading<'_>,
    ) -> Option<Finding> {
        let is_pending = |write: &DeviceWrite| reading.pending.call(write.ticket).is_some();
        let is_wrong = |write: &mut DeviceWrite| {
            write.meets(&bytes) && (is_pending(write) || needs_barrier && !write.is_visible)
        };
        // Each write is reported once.
        let write = self.buffers.get_mut(&buffer)?.writes.extract_if(.., is_wrong).last()?;
        let wanted = bytes.clone();
        let bytes = bytes.start.max(write.bytes.start)..bytes.end.min(write.bytes.end);
        let writer = self.writer(buffer, &write);
        let rule = if is_pending(&write) { NO_WAIT } else { NO_BARRIER };
        let mut finding = rule.broken(
            buffer.into(),
            (reading.call)(),
            writer.as_ref().map(|writer| writer.1.clone()),
        );
        finding.severity = Severity::Warning;
        finding.range =
            Some(vk_barrier_tracker::Range::Bytes(bytes.start, bytes.end - bytes.start));
        if let Some((recorded, _)) = writer.filter(|_| !is_pending(&write))
            && let Some(race) = reading.tracker.check_host_read(recorded, buffer, wanted)
        {
            finding.between = race.between;
            finding.edits = race.edits;
        }
        Some(finding)
    }

    /// The recording and the command of a write, if that is still remembered.
    fn writer(&self, buffer: vk::Buffer, write: &DeviceWrite) -> Option<(&Recorded, Call)> {
        let mut recordings = self.writing.iter().rev().filter(|one| one.0 == write.ticket);
        recordings.find_map(|(_, recorded)| {
            let own = recorded.buffer_accesses().filter(|one| {
                (one.buffer, one.kind) == (buffer, Watched::Write)
                    && one.bytes.contains(&write.bytes.start)
            });
            Some((recorded, observer::on_queue(recorded.call_of(&own.last()?), write.ticket.queue)))
        })
    }
}
