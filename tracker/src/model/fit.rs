//! Which accesses a resource's kind and usage flags allow.

use ash::vk::{AccessFlags2 as A, BufferUsageFlags as B, ImageUsageFlags as I};

/// The accesses that a resource cannot have.
#[derive(Clone, Copy, Default)]
pub(crate) struct Misfits {
    /// Those that only the other kind of resource has.
    by_kind: A,
    /// Those, and the ones that it lacks a usage flag for.
    all: A,
}

/// Accesses, with the usage flags of which a buffer needs one for them, and those of an image. With
/// no flag, that kind of resource never has them. An access that is not listed fits all.
const NEEDS: [(A, B, I); 11] = {
    const fn either(one: B, other: B) -> B {
        B::from_raw(one.as_raw() | other.as_raw())
    }
    const fn both(one: A, other: A) -> A {
        A::from_raw(one.as_raw() | other.as_raw())
    }
    const BY_ADDRESS: B = B::SHADER_DEVICE_ADDRESS;
    const STORAGE: B = either(either(B::STORAGE_BUFFER, B::STORAGE_TEXEL_BUFFER), BY_ADDRESS);
    // Depth and stencil are resolved with the accesses of colour.
    const OUTPUT: I =
        I::from_raw(I::COLOR_ATTACHMENT.as_raw() | I::DEPTH_STENCIL_ATTACHMENT.as_raw());
    [
        (A::TRANSFER_READ, either(B::TRANSFER_SRC, BY_ADDRESS), I::TRANSFER_SRC),
        (A::TRANSFER_WRITE, either(B::TRANSFER_DST, BY_ADDRESS), I::TRANSFER_DST),
        (A::INDIRECT_COMMAND_READ, B::INDIRECT_BUFFER, I::empty()),
        (A::INDEX_READ, B::INDEX_BUFFER, I::empty()),
        (A::VERTEX_ATTRIBUTE_READ, B::VERTEX_BUFFER, I::empty()),
        (A::UNIFORM_READ, B::UNIFORM_BUFFER, I::empty()),
        (A::SHADER_SAMPLED_READ, B::UNIFORM_TEXEL_BUFFER, I::SAMPLED),
        (both(A::SHADER_STORAGE_READ, A::SHADER_STORAGE_WRITE), STORAGE, I::STORAGE),
        (A::INPUT_ATTACHMENT_READ, B::empty(), I::INPUT_ATTACHMENT),
        (both(A::COLOR_ATTACHMENT_READ, A::COLOR_ATTACHMENT_WRITE), B::empty(), OUTPUT),
        (
            both(A::DEPTH_STENCIL_ATTACHMENT_READ, A::DEPTH_STENCIL_ATTACHMENT_WRITE),
            B::empty(),
            I::DEPTH_STENCIL_ATTACHMENT,
        ),
    ]
};

impl Misfits {
    /// `usage` is `None` where it is not known.
    pub fn of_buffer(usage: Option<B>) -> Self {
        Self::new(
            usage.map(B::as_raw),
            NEEDS.map(|(accesses, flags, _)| (accesses, flags.as_raw())),
        )
    }

    /// `usage` is `None` where it is not known.
    pub fn of_image(usage: Option<I>) -> Self {
        Self::new(
            usage.map(I::as_raw),
            NEEDS.map(|(accesses, _, flags)| (accesses, flags.as_raw())),
        )
    }

    /// Why the resource cannot have these accesses, if it cannot.
    #[inline]
    pub fn reason(self, accesses: A) -> Option<&'static str> {
        accesses.intersects(self.all).then(|| match accesses.intersects(self.by_kind) {
            true => "this kind of resource has no such access",
            false => "it was created without the usage flag for that access",
        })
    }

    fn new(usage: Option<u32>, needs: impl IntoIterator<Item = (A, u32)>) -> Self {
        // No resource is created with no usage, so one that is added so has left it out.
        let usage = usage.filter(|flags| *flags != 0).unwrap_or(!0);
        let mut misfits = Self::default();
        for (accesses, flags) in needs.into_iter().filter(|(_, flags)| flags & usage == 0) {
            misfits.all |= accesses;
            if flags == 0 {
                misfits.by_kind |= accesses;
            }
        }
        misfits
    }
}
