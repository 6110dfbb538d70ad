//! Shaders, pipelines and descriptors: all that says what a draw or a dispatch touches.

mod graphics;
mod layouts;
mod names;
mod programs;
mod sets;
mod spirv;

use std::sync::Arc;

use ash::vk;

pub(crate) use graphics::{Fetch, VertexInput};
pub(crate) use layouts::PipelineLayout;
pub(crate) use names::Several;
pub(crate) use programs::Program;
pub(crate) use sets::{Descriptor, Set, Target};
pub(crate) use spirv::DescriptorOps;

use crate::table::Table;

/// Those of one device.
#[derive(Default)]
pub(crate) struct Shaders {
    pub modules: Table<vk::ShaderModule, Arc<spirv::Module>>,
    pub pipelines: Table<vk::Pipeline, Arc<Program>>,
    pub objects: Table<vk::ShaderEXT, Arc<Program>>,
    pub set_layouts: Table<vk::DescriptorSetLayout, Arc<layouts::SetLayout>>,
    pub layouts: Table<vk::PipelineLayout, Arc<PipelineLayout>>,
    pub sets: Table<vk::DescriptorSet, Arc<Set>>,
    pools: Table<vk::DescriptorPool, rustc_hash::FxHashSet<vk::DescriptorSet>>,
    pub templates: Table<vk::DescriptorUpdateTemplate, Arc<sets::Template>>,
    /// The buffer, offset and size of each.
    pub texel_views: Table<vk::BufferView, (vk::Buffer, u64, u64)>,
}
