//! How a command of a frame says what it uses.

use std::ops::RangeBounds;

use ash::vk::{self, AccessFlags2 as A, ImageLayout as L, PipelineStageFlags2 as S};
use vk_barrier::Use;

use crate::model::Access;

/// What a command does with a resource or a [`Group`]. [`BufferUses`] and [`ImageUses`] give the
/// everyday ones, and any [`Access`] converts.
///
/// A shader's use is taken to be at every shader stage of its command, unless you [narrow](Self::at) it.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Declared {
    pub(super) subject: Subject,
    /// Whether its stages are to be the shader stages of its command.
    pub(super) lacks_stages: bool,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Subject {
    Resource(Access),
    View(vk::ImageView, Use),
    Group(Group),
}

/// The resources of a bindless array, as [`Queues::add_group`](super::Queues::add_group) gives them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Group(pub(super) usize);

/// The uses of a buffer. An image has none of its kind:
///
/// ```compile_fail,E0599
/// use vk_barrier_tracker::{BufferUses, ImageUses};
/// let _ = ash::vk::Image::null().uniform();
/// ```
pub trait BufferUses: Copy {
    /// Any use, at the stages that it names.
    fn used_as(self, usage: Use) -> Declared;

    /// A uniform buffer.
    fn uniform(self) -> Declared {
        self.used_as(in_shaders(A::UNIFORM_READ, L::UNDEFINED)).without_stages()
    }

    /// Storage that is only read.
    fn read(self) -> Declared {
        self.used_as(READ).without_stages()
    }

    /// Storage that is only written.
    fn write(self) -> Declared {
        self.used_as(WRITE).without_stages()
    }

    /// Storage that is read and written.
    fn read_write(self) -> Declared {
        self.used_as(READ.and(WRITE)).without_stages()
    }

    /// The arguments of an indirect draw or dispatch.
    fn indirect(self) -> Declared {
        self.used_as(Use::INDIRECT_BUFFER)
    }

    /// An index buffer.
    fn indices(self) -> Declared {
        self.used_as(Use::INDEX_BUFFER)
    }

    /// A vertex buffer.
    fn vertices(self) -> Declared {
        self.used_as(Use::VERTEX_BUFFER)
    }
}

/// The uses of an image, or of what a view shows. A buffer has none of its kind:
///
/// ```compile_fail,E0599
/// use vk_barrier_tracker::{BufferUses, ImageUses};
/// let _ = ash::vk::Buffer::null().sampled();
/// ```
pub trait ImageUses: Copy {
    /// Any use, at the stages and in the layout that it names.
    fn used_as(self, usage: Use) -> Declared;

    /// Sampled, in `SHADER_READ_ONLY_OPTIMAL`.
    fn sampled(self) -> Declared {
        self.used_as(in_shaders(A::SHADER_SAMPLED_READ, L::SHADER_READ_ONLY_OPTIMAL))
            .without_stages()
    }

    /// Storage that is only read, in `GENERAL`.
    fn read(self) -> Declared {
        self.used_as(READ).without_stages()
    }

    /// Storage that is only written, in `GENERAL`. The texels that are left alone are kept.
    fn write(self) -> Declared {
        self.used_as(WRITE).without_stages()
    }

    /// Storage that is written, in `GENERAL`, and of whose contents nothing need be kept.
    fn overwrite(self) -> Declared {
        self.used_as(WRITE.discarding()).without_stages()
    }

    /// Storage that is read and written, in `GENERAL`.
    fn read_write(self) -> Declared {
        self.used_as(READ.and(WRITE)).without_stages()
    }
}

const READ: Use = in_shaders(A::SHADER_STORAGE_READ, L::GENERAL);
const WRITE: Use = in_shaders(A::SHADER_STORAGE_WRITE, L::GENERAL);

impl Declared {
    /// Only these bytes of a buffer.
    pub fn bytes(self, bytes: impl RangeBounds<u64>) -> Self {
        self.narrowed(|access| access.bytes(bytes))
    }

    /// Only these mip levels of an image. A view or a group is always used whole.
    pub fn levels(self, levels: impl RangeBounds<u32>) -> Self {
        self.narrowed(|access| access.levels(levels))
    }

    /// Only these array layers of an image. A view or a group is always used whole.
    pub fn layers(self, layers: impl RangeBounds<u32>) -> Self {
        self.narrowed(|access| access.layers(layers))
    }

    /// Only at these stages. A group keeps those of its use.
    #[inline]
    pub fn at(self, stages: S) -> Self {
        let subject = match self.subject {
            Subject::Resource(access) => {
                Subject::Resource(Access { usage: at_stages(access.usage, stages), ..access })
            }
            Subject::View(view, usage) => Subject::View(view, at_stages(usage, stages)),
            group @ Subject::Group(_) => group,
        };
        Self { subject, lacks_stages: false }
    }

    #[inline]
    fn without_stages(self) -> Self {
        Self { lacks_stages: true, ..self }
    }

    fn narrowed(self, narrow: impl FnOnce(Access) -> Access) -> Self {
        match self.subject {
            Subject::Resource(access) => {
                Self { subject: Subject::Resource(narrow(access)), ..self }
            }
            _ => self,
        }
    }
}

impl Group {
    /// Any of its members may be read, in the group's use. A member that the same command names by
    /// itself, or has for an attachment, is left out.
    pub fn all(self) -> Declared {
        Declared { subject: Subject::Group(self), lacks_stages: false }
    }
}

impl From<Access> for Declared {
    #[inline]
    fn from(access: Access) -> Self {
        Self { subject: Subject::Resource(access), lacks_stages: false }
    }
}

impl BufferUses for vk::Buffer {
    #[inline]
    fn used_as(self, usage: Use) -> Declared {
        Access::buffer(self, usage).into()
    }
}

impl ImageUses for vk::Image {
    #[inline]
    fn used_as(self, usage: Use) -> Declared {
        Access::image(self, usage).into()
    }
}

impl ImageUses for vk::ImageView {
    #[inline]
    fn used_as(self, usage: Use) -> Declared {
        Declared { subject: Subject::View(self, usage), lacks_stages: false }
    }
}

/// The same accesses in the same layout.
#[inline]
pub(super) const fn at_stages(usage: Use, stages: S) -> Use {
    let moved = Use::new(stages, usage.access_mask()).in_layout(usage.layout());
    if usage.discards() { moved.discarding() } else { moved }
}

/// Its stages stand in for those that the command will give.
const fn in_shaders(accesses: A, layout: L) -> Use {
    Use::new(S::ALL_COMMANDS, accesses).in_layout(layout)
}
