use ash::vk::{self, AccessFlags2 as Access, ImageLayout, PipelineStageFlags2 as Stage};
use vk_barrier::{Barrier, checked};

const MASKS: Barrier = Barrier::new().dst(Stage::VERTEX_SHADER, Access::COLOR_ATTACHMENT_WRITE);
const BAD_ACCESS: vk::MemoryBarrier2 = checked!(MASKS.memory());

const LAYOUTS: Barrier = Barrier::new().layouts(ImageLayout::GENERAL, ImageLayout::UNDEFINED);
const BAD_LAYOUT: vk::ImageMemoryBarrier2 =
    checked!(LAYOUTS.image(vk::Image::null(), vk::ImageAspectFlags::COLOR));

fn main() {}
