//! Buffers by their device addresses.

use ash::vk;
use rustc_hash::FxHashMap;

use crate::model::{Handle, NodeId, Region, RegionTree, Span};

/// The buffers whose address the program has asked for.
#[derive(Default)]
pub(crate) struct Addresses {
    buffers: RegionTree<vk::Buffer>,
    nodes: FxHashMap<Handle, NodeId>,
}

/// What a device address points to.
#[derive(Debug, Clone, Copy)]
pub struct Pointee {
    /// The buffer that has it.
    pub buffer: vk::Buffer,
    /// Its offset in that.
    pub offset: u64,
    /// How many bytes the buffer has from there on.
    pub rest: u64,
}

impl Addresses {
    pub fn add(&mut self, buffer: vk::Buffer, start: vk::DeviceAddress, size: u64) {
        let region = Region::of_bytes(Span { start, end: start.saturating_add(size) });
        if !region.is_empty() {
            self.nodes.entry(buffer.into()).or_insert_with(|| self.buffers.insert(region, &buffer));
        }
    }

    pub fn remove(&mut self, resource: Handle) {
        if let Some(node) = self.nodes.remove(&resource) {
            self.buffers.remove(node);
        }
    }

    /// `None` also if two buffers have it, since either may be meant.
    pub fn find(&self, address: vk::DeviceAddress) -> Option<Pointee> {
        let byte = Region::of_bytes(Span { start: address, end: address.checked_add(1)? });
        let mut found = None;
        let second = self.buffers.find(&byte, |region, buffer| {
            let Span { start, end } = region.bytes;
            found
                .replace(Pointee { buffer: *buffer, offset: address - start, rest: end - address })
                .is_some()
        });
        found.filter(|_| second.is_none())
    }
}
