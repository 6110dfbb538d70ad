//! `VKBARRIER-HOST-WRITE`: the host changes bytes that a pending batch reads.
//!
//! A submission copies the mapped bytes that it reads. If they differ when the host has waited for it,
//! or unmaps them, and the device cannot have written them, then the host has.

use std::ops::Range;

use ash::vk;
use vk_barrier_tracker::observer::{self, Watched};
use vk_barrier_tracker::{Call, Finding, Severity};

use super::buffers::{Buffer, Writers};
use super::mapping::Mapping;
use super::memory::{Memory, Read, Watch};
use super::pending::Pending;
use super::rules::Rule;

/// What one submission may have copied. Mapped memory can be slow to read.
const BUDGET: u64 = 64 << 10;
const MAX_WATCHES: usize = 1024;

const HOST_WRITE: Rule = Rule {
    id: "VKBARRIER-HOST-WRITE",
    text: "the host has changed these bytes while a submission that reads them was pending",
    fix: "wait for that submission before you write, or give each frame in flight bytes of its own",
};

impl Memory {
    /// Starts to watch the reads of a submission, the shortest first. Gives how many bytes it leaves out.
    pub(super) fn watch(&mut self, mut reads: Vec<Read<'_>>, pending: &Pending) -> u64 {
        reads.sort_unstable_by_key(|read| (read.buffer, read.ticket.number, read.bytes.start));
        reads.dedup_by(|next, kept| {
            let is_joined = (next.buffer, next.ticket) == (kept.buffer, kept.ticket)
                && std::ptr::eq(next.recorded, kept.recorded)
                && next.bytes.start <= kept.bytes.end;
            if is_joined {
                kept.bytes.end = kept.bytes.end.max(next.bytes.end);
            }
            is_joined
        });
        reads.retain(|read| self.is_left_alone(read.buffer, pending));
        reads.sort_unstable_by_key(|read| read.bytes.end - read.bytes.start);
        let mut budget = BUDGET;
        let mut left_out = 0;
        for (index, read) in reads.into_iter().enumerate() {
            let size = read.bytes.end - read.bytes.start;
            let taken = if index < MAX_WATCHES { size.min(budget) } else { 0 };
            budget -= taken;
            left_out += size - taken;
            if taken > 0 {
                self.add_watch(Read { bytes: read.bytes.start..read.bytes.start + taken, ..read });
            }
        }
        left_out
    }

    /// Ends the watches of the batches that are no longer pending.
    pub(super) fn end_watches(
        &mut self,
        pending: &Pending,
        call: &dyn Fn() -> Call,
        findings: &mut Vec<Finding>,
    ) {
        let Self { watched, allocations, buffers, unseen_writers, .. } = self;
        watched.retain(|memory| {
            let Some(allocation) = allocations.get_mut(memory) else { return false };
            for watch in
                allocation.watches.extract_if(.., |watch| pending.call(watch.ticket).is_none())
            {
                let both = buffers.get(&watch.buffer).zip(allocation.mapping.as_ref());
                let changed = both
                    .and_then(|(buffer, mapping)| watch.changed(buffer, unseen_writers, mapping));
                findings.extend(changed.map(|bytes| watch.finding(bytes, call())));
            }
            !allocation.watches.is_empty()
        });
    }

    /// Ends them with no look at their bytes.
    pub(super) fn drop_watches(&mut self, pending: &Pending) {
        for allocation in self.allocations.values_mut() {
            allocation.watches.retain(|watch| pending.call(watch.ticket).is_some());
        }
    }

    pub(super) fn start_mapping(&mut self, memory: vk::DeviceMemory, mapping: Mapping) {
        let Some(allocation) = self.allocations.get_mut(&memory) else { return };
        for watch in &mut allocation.watches {
            watch.copy = self
                .buffers
                .get(&watch.buffer)
                .and_then(|buffer| copy(&mapping, buffer, &watch.bytes));
        }
        allocation.mapping = Some(mapping);
        allocation.was_ever_mapped = true;
    }

    pub(super) fn end_mapping(
        &mut self,
        memory: vk::DeviceMemory,
        call: &dyn Fn() -> Call,
        findings: &mut Vec<Finding>,
    ) {
        let Some(allocation) = self.allocations.get_mut(&memory) else { return };
        let Some(mapping) = allocation.mapping.take() else { return };
        for watch in &mut allocation.watches {
            let buffer = self.buffers.get(&watch.buffer);
            let changed =
                buffer.and_then(|buffer| watch.changed(buffer, &self.unseen_writers, &mapping));
            findings.extend(changed.map(|bytes| watch.finding(bytes, call())));
            watch.copy = None;
        }
    }

    /// Whether no pending batch may write a buffer.
    fn is_left_alone(&self, buffer: vk::Buffer, pending: &Pending) -> bool {
        self.buffers.get(&buffer).is_some_and(|buffer| {
            let is_exposed = buffer.is_writable_by_shaders()
                && pending.any_of(&self.unseen_writers.latest).is_some();
            buffer.has_only_followed_writes()
                && !is_exposed
                && pending.any_of(&buffer.writers.latest).is_none()
        })
    }

    fn add_watch(&mut self, read: Read<'_>) -> Option<()> {
        let buffer = self.buffers.get(&read.buffer)?;
        let allocation = self.allocations.get_mut(&buffer.memory)?;
        self.watched.insert(buffer.memory);
        allocation.watches.push(Watch {
            buffer: read.buffer,
            copy: allocation
                .mapping
                .as_ref()
                .and_then(|mapping| copy(mapping, buffer, &read.bytes)),
            bytes: read.bytes,
            ticket: read.ticket,
            recorded: read.recorded.clone(),
            writers: count_writers(buffer, &self.unseen_writers),
        });
        Some(())
    }
}

impl Watch {
    /// The bytes from the first to the last that the host has changed.
    fn changed(&self, buffer: &Buffer, unseen: &Writers, mapping: &Mapping) -> Option<Range<u64>> {
        let old = self.copy.as_ref().filter(|_| self.writers == count_writers(buffer, unseen))?;
        let new = copy(mapping, buffer, &self.bytes).filter(|new| new != old)?;
        let pairs = || old.iter().zip(&new);
        let first = pairs().position(|(old, new)| old != new)? as u64;
        let last = pairs().rposition(|(old, new)| old != new)? as u64;
        Some(self.bytes.start + first..self.bytes.start + last + 1)
    }

    fn finding(&self, bytes: Range<u64>, call: Call) -> Finding {
        let reader = self.recorded.buffer_accesses().find(|one| {
            (one.buffer, one.kind) == (self.buffer, Watched::Read)
                && one.bytes.contains(&bytes.start)
        });
        let reader =
            reader.map(|one| observer::on_queue(self.recorded.call_of(&one), self.ticket.queue));
        let mut finding = HOST_WRITE.broken(self.buffer.into(), call, reader);
        finding.severity = Severity::Warning;
        finding.range =
            Some(vk_barrier_tracker::Range::Bytes(bytes.start, bytes.end - bytes.start));
        finding
    }
}

fn count_writers(buffer: &Buffer, unseen: &Writers) -> u64 {
    buffer.writers.count + if buffer.is_writable_by_shaders() { unseen.count } else { 0 }
}

fn copy(mapping: &Mapping, buffer: &Buffer, bytes: &Range<u64>) -> Option<Vec<u8>> {
    mapping.copy(&(buffer.offset.checked_add(bytes.start)?..buffer.offset.checked_add(bytes.end)?))
}
