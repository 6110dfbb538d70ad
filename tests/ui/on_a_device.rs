use ash::vk::{self, AccessFlags2 as Access, PipelineStageFlags2 as Stage, QueueFlags};
use vk_barrier::{Barrier, DeviceInfo, checked};

const PLAIN: DeviceInfo = DeviceInfo::new(vk::API_VERSION_1_3)
    .queue_families(&[QueueFlags::GRAPHICS, QueueFlags::TRANSFER]);
const RICH: DeviceInfo = PLAIN.features(&["geometryShader"]);
const MISSPELT: DeviceInfo = PLAIN.features(&["geometryShaders"]);
const GEOMETRY: Barrier = Barrier::new().dst(Stage::GEOMETRY_SHADER, Access::UNIFORM_READ);

const RIGHT: vk::MemoryBarrier2 = checked!(GEOMETRY.memory(), RICH, 0);
const NO_FEATURE: vk::MemoryBarrier2 = checked!(GEOMETRY.memory(), PLAIN, 0);
const WRONG_QUEUE: vk::MemoryBarrier2 = checked!(GEOMETRY.memory(), RICH, 1);
const NO_QUEUE: vk::MemoryBarrier2 = checked!(GEOMETRY.memory(), RICH, 2);
const NO_SUCH_FEATURE: vk::MemoryBarrier2 = checked!(GEOMETRY.memory(), MISSPELT, 0);

fn main() {}
