//! What is known of one buffer.

use ash::vk;

use crate::rules::{BufferFlags, BufferUsage, Inputs, Known, SharingMode};

/// What is known of a buffer. A tensor has some of the same facts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct BufferFacts {
    pub(crate) size: u64,
    pub(crate) address: u64,
    known: Known,
    pub(crate) sharing_mode: SharingMode,
    flags: u32,
    usage: u32,
    bound: bool,
}

impl BufferFacts {
    /// The facts in a create info. Whether the buffer has memory is unknown until you set it, and
    /// so is its usage if there is a chain, which may replace that.
    pub fn from_create_info(info: &vk::BufferCreateInfo<'_>) -> Self {
        Self {
            size: info.size,
            address: 0,
            known: if info.p_next.is_null() { Known::BUFFER_USAGE } else { Known::EMPTY },
            sharing_mode: SharingMode::from_raw(info.sharing_mode.as_raw()),
            flags: info.flags.as_raw(),
            usage: info.usage.as_raw(),
            bound: false,
        }
    }

    /// Says whether memory is bound to the buffer.
    pub fn bound(self, bound: bool) -> Self {
        Self { known: self.known.union(Known::BINDING), bound, ..self }
    }

    /// Gives its device address, by which a range barrier names it.
    pub fn address(self, address: vk::DeviceAddress) -> Self {
        Self { known: self.known.union(Known::BUFFER_ADDRESS), address, ..self }
    }

    #[inline]
    pub(crate) fn load(&self, it: &mut Inputs) {
        it.known = it.known.union(Known::BUFFER).union(Known::RESOURCE).union(self.known);
        it.buffer_size = self.size;
        it.buffer_address = self.address;
        it.buffer_sharing_mode = self.sharing_mode;
        it.resource_sharing_mode = self.sharing_mode;
        it.buffer_flags = BufferFlags::from_raw(self.flags.into());
        it.buffer_usage = BufferUsage::from_raw(self.usage.into());
        it.buffer_sparse = it.buffer_flags.intersects(BufferFlags::SPARSE_BINDING);
        (it.buffer_bound, it.resource_bound, it.resource_sparse) =
            (self.bound, self.bound, it.buffer_sparse);
    }
}
