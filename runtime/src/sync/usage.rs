//! How a command uses a resource, and names for the everyday ways.

use ash::vk::{AccessFlags2 as Access, ImageLayout, PipelineStageFlags2 as Stage};

use crate::check::members::{accesses, stages};
use crate::rules::{Accesses, Layout, Stages};

/// How a command uses a resource: at which stages, with which accesses, and in which layout.
///
/// ```
/// use ash::vk;
/// use vk_barrier::Use;
///
/// const SAMPLED: Use = Use::FRAGMENT_SAMPLED.and(Use::COMPUTE_SAMPLED);
/// assert_eq!(SAMPLED.layout(), vk::ImageLayout::SHADER_READ_ONLY_OPTIMAL);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct Use {
    pub(super) stages: Stages,
    pub(super) accesses: Accesses,
    pub(super) layout: Layout,
}

/// Defines the named uses, and fails the build if one has an access that its stages cannot do.
macro_rules! uses {
    ($($(#[$about:meta])+ $name:ident = $($stage:ident)|+, $($access:ident)|+, $layout:ident;)+) => {
        impl Use {
            $(
                $(#[$about])+
                pub const $name: Self = Self::new(
                    Stage::from_raw($(Stage::$stage.as_raw())|+),
                    Access::from_raw($(Access::$access.as_raw())|+),
                )
                .in_layout(ImageLayout::$layout);
            )+

            /// Each named use, with its name.
            pub const NAMED: &[(&str, Self)] = &[$((stringify!($name), Self::$name)),+];
        }

        const _: () = { $(assert!(Use::$name.is_valid(), concat!(stringify!($name), " is invalid"));)+ };
    };
}

uses! {
    /// No use yet, or contents that may be thrown away.
    NOTHING = NONE, NONE, UNDEFINED;
    /// The source of a copy, blit or resolve.
    TRANSFER_SRC = ALL_TRANSFER, TRANSFER_READ, TRANSFER_SRC_OPTIMAL;
    /// The destination of a copy, blit, resolve, fill or clear.
    TRANSFER_DST = ALL_TRANSFER, TRANSFER_WRITE, TRANSFER_DST_OPTIMAL;
    /// The arguments of an indirect draw or dispatch.
    INDIRECT_BUFFER = DRAW_INDIRECT, INDIRECT_COMMAND_READ, UNDEFINED;
    /// An index buffer.
    INDEX_BUFFER = INDEX_INPUT, INDEX_READ, UNDEFINED;
    /// A vertex buffer.
    VERTEX_BUFFER = VERTEX_ATTRIBUTE_INPUT, VERTEX_ATTRIBUTE_READ, UNDEFINED;
    /// A uniform buffer of a vertex shader.
    VERTEX_UNIFORM = VERTEX_SHADER, UNIFORM_READ, UNDEFINED;
    /// Sampled by a vertex shader.
    VERTEX_SAMPLED = VERTEX_SHADER, SHADER_SAMPLED_READ, SHADER_READ_ONLY_OPTIMAL;
    /// Storage that a vertex shader reads.
    VERTEX_STORAGE_READ = VERTEX_SHADER, SHADER_STORAGE_READ, GENERAL;
    /// A uniform buffer of a fragment shader.
    FRAGMENT_UNIFORM = FRAGMENT_SHADER, UNIFORM_READ, UNDEFINED;
    /// Sampled by a fragment shader.
    FRAGMENT_SAMPLED = FRAGMENT_SHADER, SHADER_SAMPLED_READ, SHADER_READ_ONLY_OPTIMAL;
    /// Storage that a fragment shader reads.
    FRAGMENT_STORAGE_READ = FRAGMENT_SHADER, SHADER_STORAGE_READ, GENERAL;
    /// Storage that a fragment shader writes.
    FRAGMENT_STORAGE_WRITE = FRAGMENT_SHADER, SHADER_STORAGE_WRITE, GENERAL;
    /// An input attachment.
    INPUT_ATTACHMENT = FRAGMENT_SHADER, INPUT_ATTACHMENT_READ, SHADER_READ_ONLY_OPTIMAL;
    /// A uniform buffer of a compute shader.
    COMPUTE_UNIFORM = COMPUTE_SHADER, UNIFORM_READ, UNDEFINED;
    /// Sampled by a compute shader.
    COMPUTE_SAMPLED = COMPUTE_SHADER, SHADER_SAMPLED_READ, SHADER_READ_ONLY_OPTIMAL;
    /// Storage that a compute shader reads.
    COMPUTE_STORAGE_READ = COMPUTE_SHADER, SHADER_STORAGE_READ, GENERAL;
    /// Storage that a compute shader writes.
    COMPUTE_STORAGE_WRITE = COMPUTE_SHADER, SHADER_STORAGE_WRITE, GENERAL;
    /// A colour attachment that may be loaded, blended and written.
    COLOR_ATTACHMENT = COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_READ | COLOR_ATTACHMENT_WRITE,
        COLOR_ATTACHMENT_OPTIMAL;
    /// A depth or stencil attachment that is tested and written.
    DEPTH_ATTACHMENT = EARLY_FRAGMENT_TESTS | LATE_FRAGMENT_TESTS,
        DEPTH_STENCIL_ATTACHMENT_READ | DEPTH_STENCIL_ATTACHMENT_WRITE,
        DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
    /// A depth or stencil attachment that is only tested, and has the store operation `NONE`.
    DEPTH_ATTACHMENT_READ = EARLY_FRAGMENT_TESTS | LATE_FRAGMENT_TESTS,
        DEPTH_STENCIL_ATTACHMENT_READ, DEPTH_STENCIL_READ_ONLY_OPTIMAL;
    /// Read through mapped memory.
    HOST_READ = HOST, HOST_READ, GENERAL;
    /// Written through mapped memory.
    HOST_WRITE = HOST, HOST_WRITE, GENERAL;
    /// Presented. As the earlier use it waits for all commands, and so chains with an acquire
    /// semaphore at whatever stage that is waited for.
    PRESENT = BOTTOM_OF_PIPE, NONE, PRESENT_SRC_KHR;
}

impl Use {
    /// A use with no layout of its own: an image keeps the one that it has.
    pub const fn new(stage_mask: Stage, access_mask: Access) -> Self {
        Self {
            stages: stages(stage_mask),
            accesses: accesses(access_mask),
            layout: Layout::UNDEFINED,
        }
    }

    /// The same use in this layout.
    pub const fn in_layout(self, layout: ImageLayout) -> Self {
        Self { layout: Layout::from_raw(layout.as_raw()), ..self }
    }

    /// Both uses at once. If they want different layouts, it takes `GENERAL`.
    pub const fn and(self, other: Self) -> Self {
        let layout = match (self.layout.raw(), other.layout.raw()) {
            (0, _) => other.layout,
            (one, another) if another == 0 || one == another => self.layout,
            _ => Layout::GENERAL,
        };
        Self {
            stages: self.stages.union(other.stages),
            accesses: self.accesses.union(other.accesses),
            layout,
        }
    }

    /// Its stages.
    pub const fn stage_mask(self) -> Stage {
        Stage::from_raw(self.stages.raw())
    }

    /// Its accesses.
    pub const fn access_mask(self) -> Access {
        Access::from_raw(self.accesses.raw())
    }

    /// Its layout, which is `UNDEFINED` if it has none.
    pub const fn layout(self) -> ImageLayout {
        ImageLayout::from_raw(self.layout.raw())
    }

    /// Whether the registry defines each of its bits and its layout, and its stages can do each
    /// of its accesses.
    pub const fn is_valid(self) -> bool {
        self.stages.within(Stages::ALL)
            && self.accesses.within(self.stages.accesses())
            && self.layout.value().name().is_some()
    }
}
