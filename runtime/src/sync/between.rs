//! Writes the least barrier between two uses.

use ash::vk;

use super::race::races;
use super::{Barrier, Use};
use crate::rules::{Accesses, Stages};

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
/// A transition from a use that has no layout throws the image's contents away.
pub const fn between_image(
    earlier: Use,
    later: Use,
    image: vk::Image,
    aspect_mask: vk::ImageAspectFlags,
) -> Option<vk::ImageMemoryBarrier2<'static>> {
    match needed(earlier, transition(earlier, later), later) {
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
pub const fn transfer_image(
    earlier: Use,
    later: Use,
    families: (u32, u32),
    image: vk::Image,
    aspect_mask: vk::ImageAspectFlags,
) -> Option<Transfer<vk::ImageMemoryBarrier2<'static>>> {
    match transfer(earlier, transition(earlier, later), later, families) {
        Some(Transfer { release, acquire }) => Some(Transfer {
            release: release.image(image, aspect_mask),
            acquire: acquire.image(image, aspect_mask),
        }),
        None => None,
    }
}

const fn transition(earlier: Use, later: Use) -> Barrier {
    let keeps = later.layout.raw() == vk::ImageLayout::UNDEFINED.as_raw();
    Barrier::new().layouts(earlier.layout(), if keeps { earlier.layout() } else { later.layout() })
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
    // A transfer may read and write the resource, just as a transition may.
    let rewriting = Barrier::new().layouts(vk::ImageLayout::UNDEFINED, vk::ImageLayout::GENERAL);
    let masks = least(on_device(earlier), rewriting, on_device(later)).masks();
    let bare = bare.queue_families(families.0, families.1);
    Some(Transfer {
        release: bare.with_masks([masks[0], masks[1], 0, 0]),
        acquire: bare.with_masks([0, 0, masks[2], masks[3]]),
    })
}

const fn on_device(usage: Use) -> Use {
    let accesses = usage.accesses.without(Accesses::HOST_READ.union(Accesses::HOST_WRITE));
    Use { stages: usage.stages.without(Stages::HOST), accesses, ..usage }
}

const fn needed(earlier: Use, bare: Barrier, later: Use) -> Option<Barrier> {
    if !bare.is_transition() && is_enough(earlier, bare, later) {
        None
    } else {
        Some(least(earlier, bare, later))
    }
}

/// Starts from all the bits of both uses, and drops each that can go.
const fn least(earlier: Use, bare: Barrier, later: Use) -> Barrier {
    let full = bare.with_masks(widest(earlier, later));
    let (mut masks, mut step) = (full.masks(), 0);
    while step < masks.len() {
        let mask = TRIM_ORDER[step];
        let mut untried = masks[mask];
        while untried != 0 {
            let (bit, mut fewer) = (1 << untried.ilog2(), masks);
            (untried, fewer[mask]) = (untried ^ bit, fewer[mask] ^ bit);
            let barrier = bare.with_masks(fewer);
            if barrier.is_as_valid_as(&full) && is_enough(earlier, barrier, later) {
                masks = fewer;
            }
        }
        step += 1;
    }
    bare.with_masks(masks)
}

/// The masks of a barrier that is surely enough. The ends of the pipe have no access scope, so a
/// use that has accesses there takes `ALL_COMMANDS`.
pub(super) const fn widest(earlier: Use, later: Use) -> [u64; 4] {
    const fn stages(usage: Use, end: Stages) -> u64 {
        let needs_scope = usage.stages.intersects(end) && !usage.accesses.is_empty();
        usage.stages.raw() | if needs_scope { Stages::ALL_COMMANDS.raw() } else { 0 }
    }
    [
        stages(earlier, Stages::BOTTOM_OF_PIPE),
        earlier.accesses.raw(),
        stages(later, Stages::TOP_OF_PIPE),
        later.accesses.raw(),
    ]
}

const fn is_enough(earlier: Use, barrier: Barrier, later: Use) -> bool {
    matches!(races(earlier, &[&[barrier]], later), [None, None, None])
}
