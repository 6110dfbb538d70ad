//! What the checks on mapped memory know of each buffer: where it is, and what the device writes to it.

use std::ops::Range;

use ash::vk::{self, BufferUsageFlags as Usage};

use super::pending::{Latest, Ticket};
use crate::ranges::SEEN_ON_BUFFERS;

/// Of more writes to one buffer, the oldest are forgotten.
const MAX_WRITES: usize = 32;

/// The usages by which a shader can write a buffer.
const WRITABLE: Usage = Usage::from_raw(
    Usage::STORAGE_BUFFER.as_raw()
        | Usage::STORAGE_TEXEL_BUFFER.as_raw()
        | Usage::SHADER_DEVICE_ADDRESS.as_raw(),
);
/// Those of a buffer that may be there for the host to read.
const OF_RESULTS: Usage = Usage::from_raw(
    WRITABLE.as_raw() | Usage::TRANSFER_SRC.as_raw() | Usage::TRANSFER_DST.as_raw(),
);

pub(super) struct Buffer {
    usage: vk::BufferUsageFlags2KHR,
    /// Null until it is bound.
    pub memory: vk::DeviceMemory,
    pub offset: u64,
    pub writers: Writers,
    /// Those that the host may not read yet, oldest first. They do not overlap.
    pub writes: Vec<DeviceWrite>,
}

/// The batches that may write something.
#[derive(Default)]
pub(super) struct Writers {
    pub latest: Latest,
    /// It grows with each.
    pub count: u64,
}

#[derive(Clone)]
pub(super) struct DeviceWrite {
    pub bytes: Range<u64>,
    pub ticket: Ticket,
    /// Whether a barrier has made it visible to the host.
    pub is_visible: bool,
    /// How many barriers to the host have not.
    pub misses: u8,
}

impl Buffer {
    pub fn new(usage: vk::BufferUsageFlags2KHR) -> Self {
        Self {
            usage,
            memory: vk::DeviceMemory::null(),
            offset: 0,
            writers: Writers::default(),
            writes: Vec::new(),
        }
    }

    pub fn has_only_followed_writes(&self) -> bool {
        self.has_only(SEEN_ON_BUFFERS)
    }

    pub fn is_writable_by_shaders(&self) -> bool {
        self.usage.as_raw() & u64::from(WRITABLE.as_raw()) != 0
    }

    pub fn may_hold_results(&self) -> bool {
        self.has_only(OF_RESULTS)
    }

    /// Whether nothing but the host can read it.
    pub fn is_for_host(&self) -> bool {
        self.has_only(Usage::TRANSFER_DST)
    }

    pub fn add_write(&mut self, bytes: Range<u64>, ticket: Ticket) {
        if let Some(last) =
            self.writes.last_mut().filter(|last| last.ticket == ticket && last.bytes == bytes)
        {
            last.is_visible = false;
            return;
        }
        let mut tail = None;
        self.writes.retain_mut(|old| {
            if old.bytes.start < bytes.start {
                if bytes.end < old.bytes.end {
                    tail = Some(DeviceWrite { bytes: bytes.end..old.bytes.end, ..*old });
                }
                old.bytes.end = old.bytes.end.min(bytes.start);
            } else {
                old.bytes.start = old.bytes.start.max(bytes.end);
            }
            !old.bytes.is_empty()
        });
        self.writes.extend(tail);
        self.writes.push(DeviceWrite { bytes, ticket, is_visible: false, misses: 0 });
        self.writes.drain(..self.writes.len().saturating_sub(MAX_WRITES));
    }

    fn has_only(&self, usage: Usage) -> bool {
        self.usage.as_raw() & !u64::from(usage.as_raw()) == 0
    }
}

impl DeviceWrite {
    pub fn meets(&self, bytes: &Range<u64>) -> bool {
        self.bytes.start < bytes.end && bytes.start < self.bytes.end
    }
}

impl Writers {
    #[inline]
    pub fn add(&mut self, ticket: Ticket) {
        self.latest.add(ticket);
        self.count += 1;
    }
}
