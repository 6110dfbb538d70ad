//! Passes modules, pipelines and descriptors on to the device's [`Shaders`].

use std::ffi::c_void;

use ash::vk::{self, Handle as _};
use vk_barrier::pointers::find;
use vk_barrier_tracker::observer;

use super::Call;
use crate::flight;
use crate::shaders::{Outputs, Set, Shaders};

/// Hooks that take an object out of its table.
macro_rules! removals {
    ($($hook:ident($ty:ident) from $table:ident),+) => {
        $(pub fn $hook(&self, handle: vk::$ty) {
            self.shaders().$table.remove(handle);
        })+
    };
}

/// Hooks that read a create info.
macro_rules! additions {
    ($($hook:ident($ty:ident, $info:ident)),+) => {
        $(pub unsafe fn $hook(&self, handle: vk::$ty, info: &vk::$info<'_>) {
            // SAFETY: the pointers are the program's.
            unsafe { self.shaders().$hook(handle, info) }
        })+
    };
}

impl Call<'_> {
    additions! {
        add_module(ShaderModule, ShaderModuleCreateInfo),
        add_set_layout(DescriptorSetLayout, DescriptorSetLayoutCreateInfo),
        add_pipeline_layout(PipelineLayout, PipelineLayoutCreateInfo),
        add_template(DescriptorUpdateTemplate, DescriptorUpdateTemplateCreateInfo)
    }

    removals! {
        remove_module(ShaderModule) from modules,
        remove_shader(ShaderEXT) from objects,
        remove_set_layout(DescriptorSetLayout) from set_layouts,
        remove_pipeline_layout(PipelineLayout) from layouts,
        remove_template(DescriptorUpdateTemplate) from templates
    }

    pub fn remove_pipeline(&self, handle: vk::Pipeline) {
        if self.shaders().pipelines.remove(handle) {
            self.shaders().stored.metadata.remove(handle);
        }
    }

    pub unsafe fn add_graphics(
        &self,
        handles: &[vk::Pipeline],
        infos: &[vk::GraphicsPipelineCreateInfo<'_>],
    ) {
        self.shaders().add_pipelines(handles, infos, |info| {
            let outputs = || {
                let pass = self.device.objects.passes.get(info.render_pass)?;
                let (has_colors, has_depth_or_stencil) = observer::outputs(&pass, info.subpass);
                Some(Outputs { has_colors, has_depth_or_stencil })
            };
            // SAFETY: the pointers are the program's.
            unsafe { self.shaders().graphics(info, outputs) }
        });
    }

    pub unsafe fn add_compute(
        &self,
        handles: &[vk::Pipeline],
        infos: &[vk::ComputePipelineCreateInfo<'_>],
    ) {
        // SAFETY: the pointers are the program's.
        self.shaders()
            .add_pipelines(handles, infos, |info| unsafe { self.shaders().compute(info) });
        for (handle, info) in handles.iter().zip(infos).filter(|(handle, _)| !handle.is_null()) {
            // SAFETY: the chain is the program's.
            let own = unsafe { find::<vk::ComputePipelineIndirectBufferInfoNV<'_>>(info.p_next) };
            if let Some(own) = own {
                self.shaders().stored.metadata.insert(*handle, (own.device_address, own.size));
            }
        }
    }

    /// A creation that is deferred has no handles yet, and its pipelines stay unknown.
    pub unsafe fn add_ray_tracing(
        &self,
        handles: &[vk::Pipeline],
        infos: &[vk::RayTracingPipelineCreateInfoKHR<'_>],
        result: vk::Result,
    ) {
        if result != vk::Result::OPERATION_DEFERRED_KHR {
            // SAFETY: the pointers are the program's.
            self.shaders()
                .add_pipelines(handles, infos, |info| unsafe { self.shaders().ray_tracing(info) });
        }
    }

    pub unsafe fn add_shaders(
        &self,
        handles: &[vk::ShaderEXT],
        infos: &[vk::ShaderCreateInfoEXT<'_>],
    ) {
        for (handle, info) in handles.iter().zip(infos).filter(|(handle, _)| !handle.is_null()) {
            // SAFETY: the pointers are the program's.
            let program = unsafe { self.shaders().object(info) };
            self.shaders().objects.insert(*handle, program.finish(*handle, "VkShaderEXT"));
        }
    }

    pub fn add_sets(
        &self,
        pool: vk::DescriptorPool,
        sets: &[vk::DescriptorSet],
        layouts: &[vk::DescriptorSetLayout],
    ) {
        self.shaders().add_sets(pool, sets, layouts);
    }

    pub fn remove_sets(&self, pool: vk::DescriptorPool, sets: &[vk::DescriptorSet]) {
        self.shaders().remove_sets(pool, sets);
        self.forget_sets(sets.iter().copied());
    }

    pub fn empty_descriptor_pool(&self, pool: vk::DescriptorPool) {
        self.forget_sets(self.shaders().empty_pool(pool));
    }

    pub unsafe fn update_sets(
        &self,
        writes: &[vk::WriteDescriptorSet<'_>],
        copies: &[vk::CopyDescriptorSet<'_>],
    ) {
        let shaders = self.shaders();
        for run in writes.chunk_by(|one, other| one.dst_set == other.dst_set) {
            let Some(set) = shaders.sets.get(run[0].dst_set) else { continue };
            self.expect_unused(run[0].dst_set, &set, run.iter().map(|write| write.dst_binding));
            // SAFETY: the writes are the program's.
            run.iter().for_each(|write| unsafe { shaders.write(&set, write) });
        }
        for copy in copies {
            shaders
                .sets
                .get(copy.dst_set)
                .inspect(|set| self.expect_unused(copy.dst_set, set, [copy.dst_binding]));
            shaders.copy(copy);
        }
    }

    pub unsafe fn update_with_template(
        &self,
        handle: vk::DescriptorSet,
        template: vk::DescriptorUpdateTemplate,
        data: *const c_void,
    ) {
        if let Some((set, template)) =
            self.shaders().sets.get(handle).zip(self.shaders().templates.get(template))
        {
            self.expect_unused(
                handle,
                &set,
                template.entries.iter().map(|entry| entry.dst_binding),
            );
            // SAFETY: the data is the program's.
            unsafe { self.shaders().write_template(&set, &template, data) };
        }
    }

    /// For a set of which these bindings are written.
    fn expect_unused(
        &self,
        handle: vk::DescriptorSet,
        set: &Set,
        bindings: impl IntoIterator<Item = u32>,
    ) {
        let mut bindings = bindings.into_iter().filter_map(|number| set.layout.binding(number));
        if bindings.any(|binding| !binding.may_change_in_flight()) {
            self.expect_finished(flight::UPDATED, [handle.into()]);
        }
    }

    fn forget_sets(&self, sets: impl IntoIterator<Item = vk::DescriptorSet>) {
        let mut flight = self.flight();
        self.device.objects.names.change(|names| {
            for set in sets {
                flight.forget(set.into());
                names.remove(&set.into());
            }
        });
    }

    fn shaders(&self) -> &Shaders {
        &self.device.shaders
    }
}
