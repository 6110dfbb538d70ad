//! Render passes, framebuffers, command pools and command buffers.

use std::sync::Arc;

use ash::vk;
use vk_barrier::pointers::array;
use vk_barrier_tracker::{Handle, RenderPass, observer};

use super::Call;
use crate::commands::CommandBuffer;
use crate::device::Framebuffer;
use crate::flight;

impl Call<'_> {
    pub unsafe fn add_render_pass(
        &self,
        handle: vk::RenderPass,
        info: &vk::RenderPassCreateInfo<'_>,
    ) {
        // SAFETY: the pointers are the program's.
        self.keep_render_pass(handle, unsafe { RenderPass::from_create_info(info) }.ok());
    }

    pub unsafe fn add_render_pass2(
        &self,
        handle: vk::RenderPass,
        info: &vk::RenderPassCreateInfo2<'_>,
    ) {
        // SAFETY: the pointers are the program's.
        self.keep_render_pass(handle, unsafe { RenderPass::from_create_info2(info) }.ok());
    }

    pub fn remove_render_pass(&self, handle: vk::RenderPass) {
        self.device.objects.passes.remove(handle);
    }

    pub unsafe fn add_framebuffer(
        &self,
        handle: vk::Framebuffer,
        info: &vk::FramebufferCreateInfo<'_>,
    ) {
        // SAFETY: unless it is imageless, the array must be valid.
        let views = (!info.flags.contains(vk::FramebufferCreateFlags::IMAGELESS))
            .then(|| unsafe { array(info.p_attachments, info.attachment_count) }.to_vec());
        self.device
            .objects
            .framebuffers
            .insert(handle, Arc::new(Framebuffer { views, layers: info.layers }));
    }

    pub fn remove_framebuffer(&self, handle: vk::Framebuffer) {
        self.device.objects.framebuffers.remove(handle);
    }

    pub fn add_pool(&self, pool: vk::CommandPool, family: u32) {
        self.device.objects.pools.insert(pool, (family, Default::default()));
    }

    pub fn reset_pool(&self, pool: vk::CommandPool) {
        self.expect_finished(flight::POOL_RESET, self.commands_of(pool));
    }

    pub fn remove_pool(&self, pool: vk::CommandPool) {
        self.expect_finished(flight::POOL_DESTROYED, self.commands_of(pool));
        let own = self.device.objects.pools.remove(pool).into_iter().flat_map(|pool| pool.1);
        own.for_each(CommandBuffer::remove);
    }

    pub fn add_commands(
        &self,
        pool: vk::CommandPool,
        handle: vk::CommandBuffer,
        level: vk::CommandBufferLevel,
    ) {
        let family = self.device.objects.pools.change(|pools| {
            let (family, own) = pools.get_mut(&pool)?;
            own.insert(handle);
            Some(*family)
        });
        family.into_iter().for_each(|family| {
            CommandBuffer::add(
                self.device,
                handle,
                family,
                level == vk::CommandBufferLevel::SECONDARY,
            )
        });
    }

    pub fn remove_commands(&self, pool: vk::CommandPool, handle: vk::CommandBuffer) {
        self.expect_finished(flight::FREED, [handle.into()]);
        self.device
            .objects
            .pools
            .change(|pools| pools.get_mut(&pool).map(|pool| pool.1.remove(&handle)));
        CommandBuffer::remove(handle);
    }

    fn commands_of(&self, pool: vk::CommandPool) -> Vec<Handle> {
        self.device.objects.pools.change(|pools| {
            pools.get(&pool).into_iter().flat_map(|pool| &pool.1).map(|one| (*one).into()).collect()
        })
    }

    fn keep_render_pass(&self, handle: vk::RenderPass, pass: Option<RenderPass>) {
        if let Some(pass) = pass {
            observer::set_creation(&pass, self.origin());
            self.device.objects.passes.insert(handle, pass);
        }
    }
}
