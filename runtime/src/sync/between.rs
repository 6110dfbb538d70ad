//! Writes the least barrier between two uses.

use ash::vk;

use super::step::{Guarantees, Operation, STAGELESS, Scopes, StageAccesses};
use super::{Barrier, Expansion, Operations, Use};
use crate::rules::{Accesses, Aspects, Layout, Stages};

/// The order in which to drop bits from a barrier's masks: accesses first, since they hold their
/// stages in place.
pub(super) const TRIM_ORDER: [usize; 4] = [1, 3, 0, 2];

/// The two halves of a queue family ownership transfer. A semaphore must order them.
#[derive(Debug, Clone, Copy)]
pub struct Transfer<B> {
    /// To record on the source family.
    pub release: B,
    /// To record on the destination family.
    pub acquire: B,
}

/// The least barrier that leaves no hazard between two uses, or `None` if they need none.
///
/// It is valid wherever both uses are, and no bit can go from it.
///
/// ```
/// use ash::vk;
/// use vk_barrier::{Use, between};
///
/// const MOVED: vk::MemoryBarrier2 = between(Use::COMPUTE_STORAGE_WRITE, Use::VERTEX_BUFFER).unwrap();
/// assert_eq!(MOVED.dst_access_mask, vk::AccessFlags2::VERTEX_ATTRIBUTE_READ);
///
/// // A write after a read needs order alone, and a read after a read needs nothing.
/// let drawn = between(Use::VERTEX_BUFFER, Use::COMPUTE_STORAGE_WRITE).unwrap();
/// assert!(drawn.src_access_mask.is_empty() && drawn.dst_access_mask.is_empty());
/// assert!(between(Use::VERTEX_BUFFER, Use::INDEX_BUFFER).is_none());
/// ```
pub const fn between(earlier: Use, later: Use) -> Option<vk::MemoryBarrier2<'static>> {
    match needed(earlier, Barrier::new(), later) {
        Some(barrier) => Some(barrier.memory()),
        None => None,
    }
}

/// [`between`] for the whole of one buffer. ash's `offset` and `size` narrow it.
pub const fn between_buffer(
    earlier: Use,
    later: Use,
    buffer: vk::Buffer,
) -> Option<vk::BufferMemoryBarrier2<'static>> {
    match needed(earlier, Barrier::new(), later) {
        Some(barrier) => Some(barrier.buffer(buffer)),
        None => None,
    }
}

/// [`between`] for some aspects of the whole of one image, with the transition between the uses'
/// layouts. ash's `subresource_range` narrows it.
///
/// A transition from a use that has no layout **throws the image's contents away**. Give the earlier
/// use its layout to keep them, or say that you mean it with [`Use::discarding`].
pub const fn between_image(
    earlier: Use,
    later: Use,
    image: vk::Image,
    aspect_mask: vk::ImageAspectFlags,
) -> Option<vk::ImageMemoryBarrier2<'static>> {
    match needed(earlier, transition(earlier, later, aspect_mask), later) {
        Some(barrier) => Some(barrier.image(image, aspect_mask)),
        None => None,
    }
}

/// The barriers that hand a buffer from the first of `families` to the second. `None` if they
/// are the same family, where [`between_buffer`] serves.
///
/// Vulkan lets no transfer name the host, so a host use needs a barrier of its own beside it.
pub const fn transfer_buffer(
    earlier: Use,
    later: Use,
    families: (u32, u32),
    buffer: vk::Buffer,
) -> Option<Transfer<vk::BufferMemoryBarrier2<'static>>> {
    match transfer(earlier, Barrier::new(), later, families) {
        Some(Transfer { release, acquire }) => {
            Some(Transfer { release: release.buffer(buffer), acquire: acquire.buffer(buffer) })
        }
        None => None,
    }
}

/// [`transfer_buffer`] for an image. Both halves name the transition, which happens once.
///
/// Where neither use has a layout, the image is taken to be in `GENERAL`, and stays there.
pub const fn transfer_image(
    earlier: Use,
    later: Use,
    families: (u32, u32),
    image: vk::Image,
    aspect_mask: vk::ImageAspectFlags,
) -> Option<Transfer<vk::ImageMemoryBarrier2<'static>>> {
    let mut bare = transition(earlier, later, aspect_mask);
    if bare.layouts.1 == Layout::UNDEFINED.raw() {
        bare = bare.layouts(vk::ImageLayout::GENERAL, vk::ImageLayout::GENERAL);
    }
    match transfer(earlier, bare, later, families) {
        Some(Transfer { release, acquire }) => Some(Transfer {
            release: release.image(image, aspect_mask),
            acquire: acquire.image(image, aspect_mask),
        }),
        None => None,
    }
}

const fn transition(earlier: Use, later: Use, aspects: vk::ImageAspectFlags) -> Barrier {
    let keeps = later.layout.raw() == Layout::UNDEFINED.raw()
        || later.layout.matches(earlier.layout, Aspects::from_raw(aspects.as_raw() as u64));
    match (earlier.discards || later.discards, keeps) {
        (true, _) if later.layout.raw() != Layout::UNDEFINED.raw() => {
            Barrier::new().layouts(vk::ImageLayout::UNDEFINED, later.layout())
        }
        (true, _) => Barrier::new().layouts(vk::ImageLayout::UNDEFINED, earlier.layout()),
        (_, true) => Barrier::new().layouts(earlier.layout(), earlier.layout()),
        (_, false) => Barrier::new().layouts(earlier.layout(), later.layout()),
    }
}

const fn transfer(
    earlier: Use,
    bare: Barrier,
    later: Use,
    families: (u32, u32),
) -> Option<Transfer<Barrier>> {
    if families.0 == families.1 {
        return None;
    }
    let bare = bare.queue_families(families.0, families.1);
    let earlier = on_device(earlier);
    let later = on_device(later);
    let masks =
        Pair::new(earlier, true, later).least(bare.with_masks(widest(earlier, later))).masks();
    Some(Transfer {
        release: bare.with_masks([masks[0], masks[1], 0, 0]),
        acquire: bare.with_masks([0, 0, masks[2], masks[3]]),
    })
}

const fn on_device(usage: Use) -> Use {
    let accesses = usage.accesses.without(Accesses::HOST_READ.union(Accesses::HOST_WRITE));
    let stages = usage.stages.without(Stages::HOST);
    let idle = usage.idle.without(Stages::HOST);
    Use { stages, accesses, idle, ..usage }
}

const fn needed(earlier: Use, bare: Barrier, later: Use) -> Option<Barrier> {
    let pair = Pair::new(earlier, bare.has_transition(), later);
    if !pair.has_transition && pair.is_parted_by(&Scopes::NONE) {
        None
    } else {
        Some(pair.least(bare.with_masks(widest(earlier, later))))
    }
}

/// The masks of a barrier that is surely enough.
pub(super) const fn widest(earlier: Use, later: Use) -> [u64; 4] {
    let src = earlier.widest();
    let dst = later.widest();
    [src.0.raw(), src.1.raw(), dst.0.raw(), dst.1.raw()]
}

/// What two uses may do, and whether the barrier between them has a transition or a transfer.
struct Pair {
    earlier: Operations,
    has_transition: bool,
    later: Operations,
}

impl Pair {
    const fn new(earlier: Use, has_transition: bool, later: Use) -> Self {
        let earlier = Operations::earlier(earlier, Expansion::Possible);
        let later = Operations::later(later, Expansion::Possible);
        Self { earlier, has_transition, later }
    }

    /// Drops each bit of `full` that can go.
    const fn least(&self, full: Barrier) -> Barrier {
        let mut masks = full.masks();
        // Only a write is made available or visible.
        let writes = !self.earlier.accesses.intersection(StageAccesses::WRITES).is_empty();
        masks[1] &= Accesses::WRITES.raw() | !Accesses::ALL.raw();
        if !writes && !self.has_transition {
            masks[3] = 0;
        }
        let mut step = 0;
        while step < masks.len() {
            let mask = TRIM_ORDER[step];
            let mut untried =
                if self.plainly_needs(mask, masks[mask], writes) { 0 } else { masks[mask] };
            while untried != 0 {
                let bit = 1 << untried.ilog2();
                untried ^= bit;
                let mut fewer = masks;
                fewer[mask] ^= bit;
                let barrier = full.with_masks(fewer);
                if self.is_parted_by(&barrier.scopes()) && barrier.is_as_valid_as(&full) {
                    masks = fewer;
                }
            }
            step += 1;
        }
        full.with_masks(masks)
    }

    /// Whether each bit of this mask is needed for a reason that takes no trial.
    #[inline]
    const fn plainly_needs(&self, mask: usize, bits: u64, writes: bool) -> bool {
        let is_one = bits.is_power_of_two();
        let is_followed = !self.later.accesses.is_empty();
        match mask {
            0 => is_one && !self.earlier.accesses.is_empty(),
            1 => is_one && writes,
            2 => is_one && is_followed,
            _ => {
                is_followed
                    && (is_one || bits & (Accesses::GROUPS.raw() | !Accesses::CORE.raw()) == 0)
            }
        }
    }

    const fn is_parted_by(&self, barrier: &Scopes) -> bool {
        let mut earlier = self.earlier;
        while let Some(operation) = earlier.pop() {
            let is_safe = match self.has_transition {
                true => Guarantees::NONE.allow_transition(operation, barrier),
                false => self.is_safe_after(operation, &Guarantees::NONE.step(operation, barrier)),
            };
            if !is_safe {
                return false;
            }
        }
        !self.has_transition
            || self.is_safe_after(Operation::TRANSITION, &Guarantees::of_second_scopes(barrier))
                && self.later.idle.within(barrier.second_sync.union(STAGELESS))
    }

    const fn is_safe_after(&self, operation: Operation, guarantees: &Guarantees) -> bool {
        guarantees.racing(operation, self.later.accesses).is_empty()
    }
}
