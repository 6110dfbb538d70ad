//! Which accesses a resource's kind and usage flags allow.

use ash::vk::{AccessFlags2 as A, BufferUsageFlags as B, ImageUsageFlags as I};
use vk_barrier::rules::Accesses;

use super::generated::USAGE_NEEDS;

/// The accesses that a resource cannot have.
#[derive(Clone, Copy, Default)]
pub(crate) struct Misfits {
    /// Those that only the other kind of resource has.
    by_kind: A,
    /// Those, and the ones that it lacks a usage flag for.
    all: A,
}

impl Misfits {
    /// `usage` is `None` where it is not known.
    pub fn of_buffer(usage: Option<B>) -> Self {
        let all = |flags: &[B]| flags.iter().fold(0, |all, one| all | one.as_raw());
        Self::new(usage.map(B::as_raw), USAGE_NEEDS.iter().map(|need| (need.0, all(need.1))))
    }

    /// `usage` is `None` where it is not known.
    pub fn of_image(usage: Option<I>) -> Self {
        let all = |flags: &[I]| flags.iter().fold(0, |all, one| all | one.as_raw());
        Self::new(usage.map(I::as_raw), USAGE_NEEDS.iter().map(|need| (need.0, all(need.2))))
    }

    /// Why the resource cannot have these accesses, if it cannot.
    #[inline]
    pub fn reason(self, accesses: A) -> Option<&'static str> {
        accesses.intersects(self.all).then(|| match accesses.intersects(self.by_kind) {
            true => "this kind of resource has no such access",
            false => "it was created without the usage flag for that access",
        })
    }

    fn new(usage: Option<u32>, needs: impl IntoIterator<Item = (Accesses, u32)>) -> Self {
        // No resource is created with no usage, so one that is added so has left it out.
        let usage = usage.filter(|flags| *flags != 0).unwrap_or(!0);
        let mut misfits = Self::default();
        for (accesses, flags) in needs.into_iter().filter(|(_, flags)| flags & usage == 0) {
            let accesses = A::from_raw(accesses.raw());
            misfits.all |= accesses;
            if flags == 0 {
                misfits.by_kind |= accesses;
            }
        }
        misfits
    }
}
