//! The buffers and memory objects of a device, as the two checks on mapped memory share them.

use std::collections::VecDeque;
use std::ops::Range;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use vk_barrier_tracker::Recorded;
use vk_barrier_tracker::observer::Watched;

use super::buffers::{Buffer, Writers};
use super::mapping::Mapping;
use super::pending::Ticket;

/// How many of the recordings that have written results are kept, for a finding's command and fix.
const REMEMBERED: usize = 8;

#[derive(Default)]
pub(crate) struct Memory {
    pub(super) buffers: FxHashMap<vk::Buffer, Buffer>,
    pub(super) allocations: FxHashMap<vk::DeviceMemory, Allocation>,
    /// The batches that may write any buffer that a shader can.
    pub(super) unseen_writers: Writers,
    /// The allocations that have watches.
    pub(super) watched: FxHashSet<vk::DeviceMemory>,
    /// The buffers that have a write which is not visible to the host.
    pub(super) hidden: FxHashSet<vk::Buffer>,
    pub(super) writing: VecDeque<(Ticket, Recorded)>,
}

#[derive(Default)]
pub(super) struct Allocation {
    pub size: u64,
    pub mapping: Option<Mapping>,
    pub was_ever_mapped: bool,
    pub watches: Vec<Watch>,
    /// The one buffer in the mapping, with the count of its writers when it was mapped.
    pub only_buffer: Option<(vk::Buffer, u64)>,
}

/// Some bytes that a pending batch reads.
pub(super) struct Watch {
    pub buffer: vk::Buffer,
    pub bytes: Range<u64>,
    pub ticket: Ticket,
    pub recorded: Recorded,
    /// As they were at submission, or when they were mapped after that.
    pub copy: Option<Vec<u8>>,
    /// How many writers the buffer had had. After one more, the device may have changed them.
    pub writers: u64,
}

/// Some bytes that a recording reads, of a memory object that the host maps.
pub(super) struct Read<'a> {
    pub buffer: vk::Buffer,
    pub bytes: Range<u64>,
    pub ticket: Ticket,
    pub recorded: &'a Recorded,
}

impl Memory {
    pub fn add_buffer(&mut self, buffer: vk::Buffer, usage: vk::BufferUsageFlags2KHR) {
        self.buffers.insert(buffer, Buffer::new(usage));
    }

    pub fn bind(&mut self, buffer: vk::Buffer, memory: vk::DeviceMemory, offset: u64) {
        if let Some(buffer) = self.buffers.get_mut(&buffer) {
            buffer.memory = memory;
            buffer.offset = offset;
        }
    }

    pub fn remove_buffer(&mut self, handle: vk::Buffer) {
        self.hidden.remove(&handle);
        let memory = self.buffers.remove(&handle).map(|buffer| buffer.memory);
        if let Some(allocation) = memory.and_then(|memory| self.allocations.get_mut(&memory)) {
            allocation.watches.retain(|watch| watch.buffer != handle);
            allocation.only_buffer.take_if(|only| only.0 == handle);
        }
    }

    pub fn allocate(&mut self, memory: vk::DeviceMemory, size: u64) {
        self.allocations.insert(memory, Allocation { size, ..Allocation::default() });
    }

    pub fn free(&mut self, memory: vk::DeviceMemory) {
        self.allocations.remove(&memory);
        self.watched.remove(&memory);
    }

    /// `size` may be `WHOLE_SIZE`.
    pub fn bytes_of(&self, memory: vk::DeviceMemory, offset: u64, size: u64) -> Range<u64> {
        let end = self.allocations.get(&memory).map_or(0, |allocation| allocation.size);
        offset.min(end)..offset.saturating_add(size).min(end)
    }

    /// Notes what a recording writes, and adds what it reads to `reads`.
    pub(super) fn add_accesses<'a>(
        &mut self,
        recorded: &'a Recorded,
        ticket: Ticket,
        reads: &mut Vec<Read<'a>>,
    ) {
        let mut has_results = false;
        for access in recorded.buffer_accesses() {
            let Some(buffer) = self.buffers.get_mut(&access.buffer) else { continue };
            let is_mapped =
                self.allocations.get(&buffer.memory).is_some_and(|one| one.was_ever_mapped);
            if access.kind != Watched::Read {
                buffer.writers.add(ticket);
            }
            match access.kind {
                Watched::Read if is_mapped => reads.push(Read {
                    buffer: access.buffer,
                    bytes: access.bytes,
                    ticket,
                    recorded,
                }),
                Watched::Write if is_mapped || buffer.may_hold_results() => {
                    buffer.add_write(access.bytes, ticket);
                    self.hidden.insert(access.buffer);
                    has_results = true;
                }
                _ => {}
            }
        }
        if has_results {
            self.writing.push_back((ticket, recorded.clone()));
            self.writing.drain(..self.writing.len().saturating_sub(REMEMBERED));
        }
    }
}
