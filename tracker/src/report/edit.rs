//! A fix as data: edits to the program's own calls.

use ash::vk;
use vk_barrier::rules::{Aspects, Type, Value};

use crate::model::{Call, Handle};

/// One change to one call. All edits of a fix name calls and elements as they were before any.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Edit {
    /// The call.
    pub call: Call,
    /// What to do with it.
    pub change: Change,
}

/// What to do with a call.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Change {
    /// Give a parameter or a member a whole new value. One past the end of an array adds an element.
    Set {
        /// In Vulkan's names, such as `pDependencyInfo.pImageMemoryBarriers[0].dstAccessMask`.
        path: String,
        /// The value.
        to: Argument,
    },
    /// Record another command just before it.
    RecordBefore {
        /// Such as `vkCmdPipelineBarrier2`.
        command: &'static str,
        /// Those that are not zero, but for the command buffer and the counts of arrays.
        parameters: Members,
    },
    /// Take an element out of an array. Only the layer's advice has this.
    Remove {
        /// In Vulkan's names. An empty one takes the whole call out.
        path: String,
    },
}

/// Parameters or members, each with its name in Vulkan.
pub type Members = Vec<(&'static str, Argument)>;

/// The value of a parameter or a member.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Argument {
    /// A mask, an enumerant or a special number. It prints by Vulkan's names.
    Constant(Value),
    /// Any other number.
    Number(u64),
    /// An object.
    Handle(Handle),
    /// A struct, with the name of its type. Its `sType` is left out.
    Struct(&'static str, Members),
    /// An array.
    List(Vec<Argument>),
}

impl Edit {
    pub(crate) fn set(call: &Call, path: String, to: impl Into<Argument>) -> Self {
        Self { call: call.clone(), change: Change::Set { path, to: to.into() } }
    }

    pub(crate) fn remove(call: &Call, path: String) -> Self {
        Self { call: call.clone(), change: Change::Remove { path } }
    }
}

impl Argument {
    pub(crate) fn constant(ty: Type, raw: impl Into<u64>) -> Self {
        Self::Constant(Value::new(ty, raw.into()))
    }
}

impl From<Value> for Argument {
    fn from(value: Value) -> Self {
        Self::Constant(value)
    }
}

impl From<vk::ImageSubresourceRange> for Argument {
    fn from(range: vk::ImageSubresourceRange) -> Self {
        let number = |number: u32| Self::Number(number.into());
        let members = vec![
            ("aspectMask", Aspects::from_raw(range.aspect_mask.as_raw().into()).value().into()),
            ("baseMipLevel", number(range.base_mip_level)),
            ("levelCount", number(range.level_count)),
            ("baseArrayLayer", number(range.base_array_layer)),
            ("layerCount", number(range.layer_count)),
        ];
        Self::Struct("VkImageSubresourceRange", members)
    }
}
