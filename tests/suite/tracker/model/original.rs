//! Seeded programs whose pipeline barriers are the original `vkCmdPipelineBarrier`.
//!
//! To the model such a call is a list of barriers that all have the same stages.

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};
use vk_barrier::{Barriers, Command};
use vk_barrier_tests::reference::program::{Barrier, Step};
use vk_barrier_tests::reference::{Masks, bits};

use super::Program;
use super::calls::Arrays;

/// The finer bits that seeded programs use, each with the original bit that covers it.
const STAGES: [(u64, u64); 1] = [(S::COPY.as_raw(), S::TRANSFER.as_raw())];
const ACCESSES: [(u64, u64); 2] = [
    (A::SHADER_STORAGE_READ.as_raw(), A::SHADER_READ.as_raw()),
    (A::SHADER_STORAGE_WRITE.as_raw(), A::SHADER_WRITE.as_raw()),
];

/// Which command the pipeline barriers outside render passes are.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Api {
    Original,
    Second,
}

/// Every third program is given the original command.
pub fn choose_api(seed: u64, program: &mut Program) -> Api {
    if !seed.is_multiple_of(3) {
        return Api::Second;
    }
    widen(program);
    Api::Original
}

/// Widens each pipeline barrier command to what the original command can say.
fn widen(program: &mut Program) {
    let coarse = |mask: u64, pairs: &[(u64, u64)]| {
        let covering = |bit| pairs.iter().find(|pair| pair.0 == bit).map_or(bit, |pair| pair.1);
        bits(mask).fold(0, |all, bit| all | covering(bit))
    };
    for (_, step) in program {
        let Step::Barriers(barriers) = step else { continue };
        let shared = |side: fn(&Barrier) -> u64, none| {
            let stages = barriers.iter().fold(0, |all, one| all | side(one));
            if stages == 0 { none } else { coarse(stages, &STAGES) }
        };
        let src_stages = shared(|one| one.src.0, S::TOP_OF_PIPE.as_raw());
        let dst_stages = shared(|one| one.dst.0, S::BOTTOM_OF_PIPE.as_raw());
        for barrier in barriers {
            barrier.src = (src_stages, coarse(barrier.src.1, &ACCESSES));
            barrier.dst = (dst_stages, coarse(barrier.dst.1, &ACCESSES));
        }
    }
}

/// Whether one original command can say these barriers.
pub fn fits(barriers: &[Barrier]) -> bool {
    let Some(first) = barriers.first() else { return false };
    let fits = |(stages, accesses): Masks| stages != 0 && u32::try_from(stages | accesses).is_ok();
    barriers.iter().all(|one| {
        (one.src.0, one.dst.0) == (first.src.0, first.dst.0) && fits(one.src) && fits(one.dst)
    })
}

/// `barriers` must [fit](fits).
pub fn with_command(barriers: &[Barrier], take: impl FnOnce(Command<'_>)) {
    let stages = |mask: u64| vk::PipelineStageFlags::from_raw(mask.try_into().unwrap());
    let accesses = |mask: A| vk::AccessFlags::from_raw(mask.as_raw().try_into().unwrap());
    macro_rules! convert {
        ($array:expr, $original:ident { $($member:ident),* }) => {
            Vec::from_iter($array.iter().map(|one| vk::$original {
                src_access_mask: accesses(one.src_access_mask),
                dst_access_mask: accesses(one.dst_access_mask),
                $($member: one.$member,)*
                ..Default::default()
            }))
        };
    }
    let arrays = Arrays::new(barriers);
    let barriers = Barriers {
        src_stage_mask: stages(barriers[0].src.0),
        dst_stage_mask: stages(barriers[0].dst.0),
        memory: &convert!(arrays.memory, MemoryBarrier {}),
        buffers: &convert!(
            arrays.buffers,
            BufferMemoryBarrier {
                src_queue_family_index,
                dst_queue_family_index,
                buffer,
                offset,
                size
            }
        ),
        images: &convert!(
            arrays.images,
            ImageMemoryBarrier {
                src_queue_family_index,
                dst_queue_family_index,
                image,
                subresource_range,
                old_layout,
                new_layout
            }
        ),
    };
    take(Command::PipelineBarrier(vk::DependencyFlags::empty(), barriers));
}
