//! The three arrays in which a barrier command has its barriers.

use super::resource::Resource;
use super::tape::Api;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum BarrierArray {
    Memory,
    Buffer,
    Image,
}

impl BarrierArray {
    /// In the order of the command's parameters.
    pub const ALL: [Self; 3] = [Self::Memory, Self::Buffer, Self::Image];

    /// The one for a barrier on a resource, or else on all memory.
    pub fn of(resource: Option<&Resource>) -> Self {
        match resource.map(Resource::image) {
            None => Self::Memory,
            Some(None) => Self::Buffer,
            Some(Some(_)) => Self::Image,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Memory => "pMemoryBarriers",
            Self::Buffer => "pBufferMemoryBarriers",
            Self::Image => "pImageMemoryBarriers",
        }
    }

    pub fn element_type(self, api: Api) -> &'static str {
        match self {
            Self::Memory => api.choose("VkMemoryBarrier", "VkMemoryBarrier2"),
            Self::Buffer => api.choose("VkBufferMemoryBarrier", "VkBufferMemoryBarrier2"),
            Self::Image => api.choose("VkImageMemoryBarrier", "VkImageMemoryBarrier2"),
        }
    }

    /// The path of one of its elements in a pipeline barrier command.
    pub fn path(self, api: Api, index: u32) -> String {
        format!("{}{}[{index}]", api.choose("", "pDependencyInfo."), self.name())
    }
}
