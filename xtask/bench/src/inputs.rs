//! The barriers that every contender is given: valid, and different from call to call.

use ash::vk::{
    self, AccessFlags2 as Access, ImageLayout, ImageUsageFlags as Usage,
    PipelineStageFlags2 as Stage,
};
use fastrand::Rng;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::{Barrier, Use};
use vk_barrier_tests::device::image_info;

/// How many images, and how many buffers, a handle is looked up among.
pub const RESOURCES: usize = 1000;
pub const BUFFER_SIZE: u64 = 256;
const CALLS: usize = 2000;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Memory,
    Image,
    Buffer,
    OriginalImage,
    InPass,
    Invalid,
}

pub struct Inputs {
    pub kind: Kind,
    pub batch: usize,
    /// Each with the index of its resource. An image barrier's handle is still null.
    pub barriers: Vec<(usize, vk::ImageMemoryBarrier2<'static>)>,
}

impl Kind {
    pub fn label(self) -> &'static str {
        match self {
            Self::Memory => "memory barrier",
            Self::Image => "image barrier",
            Self::Buffer => "buffer barrier",
            Self::OriginalImage => "image barrier, original command",
            Self::InPass => "memory barrier in a render pass",
            Self::Invalid => "invalid memory barrier",
        }
    }
}

/// Every fourth image is a depth image, and they differ in levels and layers.
pub fn image(index: usize) -> vk::ImageCreateInfo<'static> {
    let common = Usage::TRANSFER_SRC | Usage::TRANSFER_DST | Usage::SAMPLED;
    let info = match index % 4 {
        0 => image_info(8, common | Usage::DEPTH_STENCIL_ATTACHMENT).format(vk::Format::D16_UNORM),
        _ => image_info(8, common | Usage::COLOR_ATTACHMENT | Usage::STORAGE),
    };
    info.mip_levels(1 + index as u32 % 3).array_layers(1 + index as u32 % 5 / 3)
}

impl Inputs {
    pub fn new(kind: Kind, batch: usize, seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let mut states = [Use::NOTHING; RESOURCES];
        let barriers = (0..CALLS.div_ceil(batch) * batch).map(|_| {
            let index = rng.usize(..RESOURCES);
            let (earlier, later) = match kind {
                Kind::Image | Kind::OriginalImage => {
                    let next = image_use(index, kind == Kind::OriginalImage, rng);
                    (std::mem::replace(&mut states[index], next), next)
                }
                Kind::InPass => (pass_use(rng), pass_use(rng)),
                _ => (memory_use(rng), memory_use(rng)),
            };
            let wrong = if kind == Kind::Invalid { Access::HOST_WRITE } else { Access::NONE };
            let masks = Barrier::new().src(earlier.stage_mask(), earlier.access_mask());
            let masks = masks
                .dst(later.stage_mask(), later.access_mask() | wrong)
                .layouts(earlier.layout(), later.layout());
            let aspect = if index.is_multiple_of(4) {
                vk::ImageAspectFlags::DEPTH
            } else {
                vk::ImageAspectFlags::COLOR
            };
            let mut barrier = masks.image(vk::Image::null(), aspect);
            if rng.bool() {
                barrier.subresource_range.level_count = image(index).mip_levels;
            }
            if rng.bool() {
                barrier.subresource_range.layer_count = image(index).array_layers;
            }
            (index, barrier)
        });
        Self { kind, batch, barriers: barriers.collect() }
    }
}

fn memory_use(rng: &mut Rng) -> Use {
    let is_on_device = |usage: &Use| {
        let stages = usage.stage_mask().as_raw();
        let accesses = usage.access_mask().as_raw();
        accesses != 0
            && Accesses::from_raw(accesses).within(Accesses::CORE)
            && Stages::from_raw(stages).within(Stages::CORE.without(Stages::HOST))
    };
    let all: Vec<_> = Use::NAMED.iter().map(|named| named.1).filter(is_on_device).collect();
    let one = rng.choice(&all).unwrap();
    let other = rng.choice(&all).unwrap();
    if rng.u8(..4) == 0 { one.and(*other) } else { *one }
}

fn image_use(index: usize, is_original: bool, rng: &mut Rng) -> Use {
    let read = if is_original { Access::SHADER_READ } else { Access::SHADER_SAMPLED_READ };
    let sampled = |stage| Use::new(stage, read).in_layout(ImageLayout::SHADER_READ_ONLY_OPTIMAL);
    let written =
        Use::new(Stage::COMPUTE_SHADER, Access::SHADER_WRITE).in_layout(ImageLayout::GENERAL);
    let own = match index % 4 {
        0 => [Use::DEPTH_ATTACHMENT, Use::DEPTH_ATTACHMENT_READ],
        _ => [Use::COLOR_ATTACHMENT, written],
    };
    let common = [
        Use::TRANSFER_SRC,
        Use::TRANSFER_DST,
        sampled(Stage::FRAGMENT_SHADER),
        sampled(Stage::COMPUTE_SHADER),
    ];
    *rng.choice(&[&own[..], &common].concat()).unwrap()
}

fn pass_use(rng: &mut Rng) -> Use {
    let read = Use::new(Stage::FRAGMENT_SHADER, Access::SHADER_READ);
    rng.choice([
        Use::COLOR_ATTACHMENT,
        Use::INPUT_ATTACHMENT,
        read,
        read.and(Use::COLOR_ATTACHMENT),
    ])
    .unwrap()
}
