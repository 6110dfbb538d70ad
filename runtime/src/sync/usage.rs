//! How a command uses a resource, and names for the everyday ways.

use ash::vk::{AccessFlags2 as Access, ImageLayout, PipelineStageFlags2 as Stage};

use crate::convert::{accesses, stages};
use crate::rules::{Accesses, Aspects, Layout, Stages};

/// How a command uses a resource: at which stages, with which accesses, and in which layout.
///
/// ```
/// use ash::vk;
/// use vk_barrier::Use;
///
/// const SAMPLED: Use = Use::FRAGMENT_SAMPLED.and(Use::COMPUTE_SAMPLED);
/// assert_eq!(SAMPLED.layout(), vk::ImageLayout::SHADER_READ_ONLY_OPTIMAL);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Use {
    /// The stages at which the accesses happen.
    pub(super) stages: Stages,
    pub(super) accesses: Accesses,
    /// The stages that were named with no access, as a semaphore's are.
    pub(super) idle: Stages,
    pub(super) layout: Layout,
    pub(super) discards: bool,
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
    /// No use yet. To throw away what a use has left, see [`discarding`](Self::discarding).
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
    /// Storage that a fragment shader reads and writes.
    FRAGMENT_STORAGE_READ_WRITE = FRAGMENT_SHADER, SHADER_STORAGE_READ | SHADER_STORAGE_WRITE, GENERAL;
    /// Storage that a compute shader reads and writes.
    COMPUTE_STORAGE_READ_WRITE = COMPUTE_SHADER, SHADER_STORAGE_READ | SHADER_STORAGE_WRITE, GENERAL;
    /// Storage that a vertex shader writes.
    VERTEX_STORAGE_WRITE = VERTEX_SHADER, SHADER_STORAGE_WRITE, GENERAL;
    /// Storage that a vertex shader reads and writes.
    VERTEX_STORAGE_READ_WRITE = VERTEX_SHADER, SHADER_STORAGE_READ | SHADER_STORAGE_WRITE, GENERAL;
    /// A uniform buffer of a task shader.
    TASK_UNIFORM = TASK_SHADER_EXT, UNIFORM_READ, UNDEFINED;
    /// Sampled by a task shader.
    TASK_SAMPLED = TASK_SHADER_EXT, SHADER_SAMPLED_READ, SHADER_READ_ONLY_OPTIMAL;
    /// Storage that a task shader reads.
    TASK_STORAGE_READ = TASK_SHADER_EXT, SHADER_STORAGE_READ, GENERAL;
    /// Storage that a task shader writes.
    TASK_STORAGE_WRITE = TASK_SHADER_EXT, SHADER_STORAGE_WRITE, GENERAL;
    /// Storage that a task shader reads and writes.
    TASK_STORAGE_READ_WRITE = TASK_SHADER_EXT, SHADER_STORAGE_READ | SHADER_STORAGE_WRITE, GENERAL;
    /// A uniform buffer of a mesh shader.
    MESH_UNIFORM = MESH_SHADER_EXT, UNIFORM_READ, UNDEFINED;
    /// Sampled by a mesh shader.
    MESH_SAMPLED = MESH_SHADER_EXT, SHADER_SAMPLED_READ, SHADER_READ_ONLY_OPTIMAL;
    /// Storage that a mesh shader reads.
    MESH_STORAGE_READ = MESH_SHADER_EXT, SHADER_STORAGE_READ, GENERAL;
    /// Storage that a mesh shader writes.
    MESH_STORAGE_WRITE = MESH_SHADER_EXT, SHADER_STORAGE_WRITE, GENERAL;
    /// Storage that a mesh shader reads and writes.
    MESH_STORAGE_READ_WRITE = MESH_SHADER_EXT, SHADER_STORAGE_READ | SHADER_STORAGE_WRITE, GENERAL;
    /// A uniform buffer of a ray-tracing shader.
    RAY_TRACING_UNIFORM = RAY_TRACING_SHADER_KHR, UNIFORM_READ, UNDEFINED;
    /// Sampled by a ray-tracing shader.
    RAY_TRACING_SAMPLED = RAY_TRACING_SHADER_KHR, SHADER_SAMPLED_READ, SHADER_READ_ONLY_OPTIMAL;
    /// Storage that a ray-tracing shader reads.
    RAY_TRACING_STORAGE_READ = RAY_TRACING_SHADER_KHR, SHADER_STORAGE_READ, GENERAL;
    /// Storage that a ray-tracing shader writes.
    RAY_TRACING_STORAGE_WRITE = RAY_TRACING_SHADER_KHR, SHADER_STORAGE_WRITE, GENERAL;
    /// Storage that a ray-tracing shader reads and writes.
    RAY_TRACING_STORAGE_READ_WRITE = RAY_TRACING_SHADER_KHR, SHADER_STORAGE_READ | SHADER_STORAGE_WRITE, GENERAL;
    /// An acceleration structure that a ray-tracing shader traces against.
    RAY_TRACING_ACCELERATION_STRUCTURE = RAY_TRACING_SHADER_KHR, ACCELERATION_STRUCTURE_READ_KHR, UNDEFINED;
    /// A shader binding table. `SHADER_READ` needs no extension, as the table's own access does.
    SHADER_BINDING_TABLE = RAY_TRACING_SHADER_KHR, SHADER_READ, UNDEFINED;
    /// The vertices, indices, transforms, boxes or instances that a build reads.
    ACCELERATION_STRUCTURE_INPUT = ACCELERATION_STRUCTURE_BUILD_KHR, SHADER_READ, UNDEFINED;
    /// An acceleration structure that a build reads: a bottom level, or the source of an update.
    ACCELERATION_STRUCTURE_BUILD_READ = ACCELERATION_STRUCTURE_BUILD_KHR, ACCELERATION_STRUCTURE_READ_KHR, UNDEFINED;
    /// An acceleration structure that is built.
    ACCELERATION_STRUCTURE_BUILD = ACCELERATION_STRUCTURE_BUILD_KHR, ACCELERATION_STRUCTURE_WRITE_KHR, UNDEFINED;
    /// The scratch buffer of a build.
    ACCELERATION_STRUCTURE_SCRATCH = ACCELERATION_STRUCTURE_BUILD_KHR,
        ACCELERATION_STRUCTURE_READ_KHR | ACCELERATION_STRUCTURE_WRITE_KHR, UNDEFINED;
    /// A buffer that transform feedback writes.
    TRANSFORM_FEEDBACK = TRANSFORM_FEEDBACK_EXT, TRANSFORM_FEEDBACK_WRITE_EXT, UNDEFINED;
    /// The counter that transform feedback resumes from and writes.
    TRANSFORM_FEEDBACK_COUNTER = TRANSFORM_FEEDBACK_EXT,
        TRANSFORM_FEEDBACK_COUNTER_READ_EXT | TRANSFORM_FEEDBACK_COUNTER_WRITE_EXT, UNDEFINED;
    /// That counter, as `vkCmdDrawIndirectByteCountEXT` reads it.
    TRANSFORM_FEEDBACK_DRAW = DRAW_INDIRECT, TRANSFORM_FEEDBACK_COUNTER_READ_EXT, UNDEFINED;
    /// The predicate of conditional rendering.
    CONDITIONAL_RENDERING = CONDITIONAL_RENDERING_EXT, CONDITIONAL_RENDERING_READ_EXT, UNDEFINED;
    /// A fragment shading rate attachment.
    SHADING_RATE_ATTACHMENT = FRAGMENT_SHADING_RATE_ATTACHMENT_KHR,
        FRAGMENT_SHADING_RATE_ATTACHMENT_READ_KHR, FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR;
    /// The source of `vkCmdResolveImage`.
    RESOLVE_SRC = RESOLVE, TRANSFER_READ, TRANSFER_SRC_OPTIMAL;
    /// The destination of `vkCmdResolveImage`.
    RESOLVE_DST = RESOLVE, TRANSFER_WRITE, TRANSFER_DST_OPTIMAL;
    /// The attachment that a pass resolves colour to.
    COLOR_RESOLVE_ATTACHMENT = COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE, COLOR_ATTACHMENT_OPTIMAL;
    /// The attachment that a pass resolves depth or stencil to, which it writes as it does colour.
    DEPTH_RESOLVE_ATTACHMENT = COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE,
        DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
    /// Read through mapped memory.
    HOST_READ = HOST, HOST_READ, GENERAL;
    /// Written through mapped memory.
    HOST_WRITE = HOST, HOST_WRITE, GENERAL;
    /// Presented. As the earlier use it waits for all commands, and so chains with an acquire
    /// semaphore at whatever stage that is waited for.
    ///
    /// As the later use it holds back no stage, so the semaphore that the present waits for must be
    /// signalled at `ALL_COMMANDS`, as `vkQueueSubmit` always does. To signal at an earlier stage,
    /// join it: `Use::PRESENT.and(Use::new(stage, AccessFlags2::NONE))`.
    PRESENT = BOTTOM_OF_PIPE, NONE, PRESENT_SRC_KHR;
}

impl Use {
    /// A use with no layout of its own. As the later use, an image keeps the layout that it has. As
    /// the earlier one, a transition starts from `UNDEFINED` and **throws the contents away**.
    pub const fn new(stage_mask: Stage, access_mask: Access) -> Self {
        let named = stages(stage_mask);
        let accesses = accesses(access_mask);
        let (stages, idle) =
            if accesses.is_empty() { (Stages::EMPTY, named) } else { (named, Stages::EMPTY) };
        Self { stages, accesses, idle, layout: Layout::UNDEFINED, discards: false }
    }

    /// The same use in this layout.
    pub const fn in_layout(self, layout: ImageLayout) -> Self {
        Self { layout: Layout::from_raw(layout.as_raw()), ..self }
    }

    /// The same use, where the image's contents need not outlast the barrier. On either of two
    /// uses it makes the transition start from `UNDEFINED`, which still waits for the earlier one.
    pub const fn discarding(self) -> Self {
        Self { discards: true, ..self }
    }

    /// Both uses at once. If they want different layouts, it takes `GENERAL`. It discards only if
    /// neither needs the contents.
    pub const fn and(self, other: Self) -> Self {
        let one = self.layout;
        let another = other.layout;
        let layout = match (one.raw(), another.raw()) {
            (0, _) => another,
            (_, 0) => one,
            _ if one.matches(another, Aspects::COLOR)
                || one.matches(another, Aspects::DEPTH.union(Aspects::STENCIL)) =>
            {
                one
            }
            _ => Layout::GENERAL,
        };
        let keeps = !self.discards && !self.accesses.is_empty()
            || !other.discards && !other.accesses.is_empty();
        Self {
            stages: self.stages.union(other.stages),
            accesses: self.accesses.union(other.accesses),
            idle: self.idle.union(other.idle),
            layout,
            discards: (self.discards || other.discards) && !keeps,
        }
    }

    /// Whether it is [`discarding`](Self::discarding).
    pub const fn discards(self) -> bool {
        self.discards
    }

    /// Its stages.
    pub const fn stage_mask(self) -> Stage {
        Stage::from_raw(self.stages.union(self.idle).raw())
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
        self.stages.union(self.idle).within(Stages::ALL)
            && self.accesses.within(self.stages.accesses())
            && self.layout.value().name().is_some()
    }
}
