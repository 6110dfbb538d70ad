//! Shaders, pipelines and descriptors: all that says what a draw or a dispatch touches.

mod graphics;
mod layouts;
mod names;
mod programs;
mod sets;
mod spirv;
mod vertices;

use std::sync::Arc;

use ash::vk;

pub(crate) use graphics::Outputs;
pub(crate) use layouts::{Binding, PipelineLayout};
pub(crate) use names::Several;
pub(crate) use programs::{Program, Shader};
pub(crate) use sets::{Descriptor, Set, Target};
pub(crate) use spirv::{AddressUse, DescriptorOps, Locations, PushConstants, StaticUse, Values};
pub(crate) use vertices::VertexInput;

use crate::ranges::Stored;
use crate::table::{Counted, Table};

/// Those of one device.
#[derive(Default)]
pub(crate) struct Shaders {
    pub modules: Counted<vk::ShaderModule, Arc<spirv::Module>>,
    pub pipelines: Counted<vk::Pipeline, Arc<Program>>,
    pub objects: Counted<vk::ShaderEXT, Arc<Program>>,
    pub set_layouts: Counted<vk::DescriptorSetLayout, Arc<layouts::SetLayout>>,
    pub layouts: Counted<vk::PipelineLayout, Arc<PipelineLayout>>,
    pub sets: Table<vk::DescriptorSet, Arc<Set>>,
    pools: Table<vk::DescriptorPool, rustc_hash::FxHashSet<vk::DescriptorSet>>,
    pub templates: Counted<vk::DescriptorUpdateTemplate, Arc<sets::Template>>,
    /// The buffer, offset and size of each.
    pub texel_views: Counted<vk::BufferView, (vk::Buffer, u64, u64)>,
    pub stored: Arc<Stored>,
}

impl Shaders {
    pub fn new(stored: Stored) -> Self {
        Self { stored: Arc::new(stored), ..Self::default() }
    }
}
