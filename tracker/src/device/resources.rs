//! Adding, naming, binding and removing resources.

use std::hash::BuildHasher;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxBuildHasher;
use vk_barrier::rules::{ImageUsage, Layout};
use vk_barrier::{BufferFacts, ImageFacts, Use};

use super::tracker::Tracker;
use crate::execution::KnownLayout;
use crate::model::{
    Access, Error, Handle, Image, Misfits, Region, Resource, Shape, Span, Subresources, View, lock,
};

impl Tracker {
    /// Adds a buffer that has just been created. An empty name is none.
    ///
    /// # Errors
    ///
    /// [`Error::Duplicate`].
    pub fn add_buffer(
        &self,
        buffer: vk::Buffer,
        info: &vk::BufferCreateInfo<'_>,
        name: &str,
    ) -> Result<(), Error> {
        let facts = BufferFacts::from_create_info(info).bound(true);
        let shape = Shape::Buffer { size: info.size.max(1), facts };
        let transfer = vk::BufferUsageFlags::TRANSFER_SRC | vk::BufferUsageFlags::TRANSFER_DST;
        // A chained struct may give other usages.
        let is_readable_by_shaders = !info.p_next.is_null() || !transfer.contains(info.usage);
        let resource = Resource {
            is_readable_by_shaders,
            misfits: Misfits::of_buffer(info.p_next.is_null().then_some(info.usage)),
            ..Resource::new(buffer.into(), info.sharing_mode, shape)
        };
        resource.is_followed.set(!info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING));
        self.add(resource, None, name)
    }

    /// Adds an image that has just been created, in its initial layout. An empty name is none.
    ///
    /// # Errors
    ///
    /// [`Error::Duplicate`].
    ///
    /// # Safety
    ///
    /// `info.p_next` must be null or a valid chain.
    pub unsafe fn add_image(
        &self,
        image: vk::Image,
        info: &vk::ImageCreateInfo<'_>,
        name: &str,
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for the chain.
        let resource = self.image(image, info, unsafe { ImageFacts::from_create_info(info) });
        self.add(resource, Some(Layout::from_raw(info.initial_layout.as_raw())), name)
    }

    /// Adds a view, by which a render pass names its attachments.
    ///
    /// # Errors
    ///
    /// Its image is unknown, or lacks the range.
    pub fn add_view(
        &self,
        view: vk::ImageView,
        info: &vk::ImageViewCreateInfo<'_>,
    ) -> Result<(), Error> {
        let mut registry = self.registry_mut();
        let image = Arc::clone(registry.get(info.image.into())?);
        let is_3d = image.image().is_some_and(|image| image.subresources.is_3d);
        let is_of_slices = is_3d && info.view_type != vk::ImageViewType::TYPE_3D;
        let new =
            View { image, range: info.subresource_range, is_of_slices, is_alive: true.into() };
        new.image.regions(&new.access(Use::NOTHING), drop)?;
        registry.views.insert(view, Arc::new(new)).inspect(|old| old.is_alive.set(false));
        Ok(())
    }

    /// A use of what a view shows.
    ///
    /// # Errors
    ///
    /// [`Error::Unknown`].
    pub fn view(&self, view: vk::ImageView, usage: Use) -> Result<Access, Error> {
        self.registry()
            .views
            .get(&view)
            .map(|view| view.access(usage))
            .ok_or(Error::Unknown(view.into()))
    }

    /// Says which bytes of which memory a resource has. You need this only where resources alias:
    /// those that share bytes are then one piece of memory, from now on.
    ///
    /// # Errors
    ///
    /// [`Error::Unknown`].
    pub fn bind(
        &self,
        resource: impl Into<Handle>,
        memory: vk::DeviceMemory,
        offset: u64,
        size: u64,
    ) -> Result<(), Error> {
        let mut registry = self.registry_mut();
        let resource = Arc::clone(registry.get(resource.into())?);
        let size = match resource.shape {
            Shape::Buffer { size: own, .. } => size.min(own),
            Shape::Image(_) => size,
        };
        let start = offset.min(u64::MAX - 1);
        registry.unbind(&resource);
        resource.lacks_memory.set(false);
        let aliased = registry.bind(
            &resource,
            memory,
            Span { start, end: start.saturating_add(size.max(1)) },
        );
        if aliased.is_empty() {
            return Ok(());
        }
        let mut jobs = self.jobs();
        jobs.share_slot(&resource, registry.twin(&resource));
        for one in aliased {
            jobs.execution.ledger.memory.set_binding(one.slot(), one.shared_binding());
        }
        self.count_aliasing();
        Ok(())
    }

    /// Forgets an object that you destroy, since drivers use handles again.
    ///
    /// # Errors
    ///
    /// [`Error::Unknown`] for an image, buffer or view that was not added.
    pub fn remove(&self, handle: impl Into<Handle>) -> Result<(), Error> {
        let handle = handle.into();
        match handle {
            Handle::Buffer(_) | Handle::Image(_) => self.remove_resource(handle)?,
            Handle::View(view) => self
                .registry_mut()
                .views
                .remove(&view)
                .ok_or(Error::Unknown(handle))?
                .is_alive
                .set(false),
            Handle::Event(event) => {
                let mut jobs = self.jobs();
                jobs.execution.remove_event(event);
                jobs.tell(|onlookers, _| onlookers.advisor.forget_event(event));
            }
            Handle::Fence(fence) => drop(self.jobs().fences.remove(&fence)),
            Handle::Semaphore(semaphore) => {
                let mut jobs = self.jobs();
                jobs.semaphores.remove(&semaphore);
                jobs.swapchains.in_use.remove(&semaphore);
            }
            Handle::Swapchain(swapchain) => {
                let images = self.jobs().swapchains.remove(swapchain);
                // An image of a swapchain may have been removed by itself.
                images.into_iter().for_each(|image| drop(self.remove_resource(image)));
            }
            Handle::BufferView(_) | Handle::DescriptorSet(_) | Handle::CommandBuffer(_) => {}
        }
        Ok(())
    }

    /// Gives a resource the name by which findings know it.
    ///
    /// # Errors
    ///
    /// [`Error::Unknown`].
    pub fn set_name(&self, resource: impl Into<Handle>, name: &str) -> Result<(), Error> {
        lock(&self.registry().get(resource.into())?.notes).name =
            (!name.is_empty()).then(|| name.to_owned());
        Ok(())
    }

    /// Stops reporting `id` for one resource. The end of an id, such as a VUID's number, will do.
    ///
    /// # Errors
    ///
    /// [`Error::Unknown`].
    pub fn mute(&self, resource: impl Into<Handle>, id: &str) -> Result<(), Error> {
        lock(&self.registry().get(resource.into())?.notes).muted.push(id.to_owned());
        Ok(())
    }

    /// Stops following a resource, because something that the tracker cannot see changes it. It
    /// then gets no finding and no barrier. A sparse resource starts out so.
    ///
    /// # Errors
    ///
    /// [`Error::Unknown`].
    pub fn stop_following(&self, resource: impl Into<Handle>) -> Result<(), Error> {
        self.registry().get(resource.into()).map(|resource| resource.is_followed.set(false))
    }

    pub(super) fn image(
        &self,
        handle: vk::Image,
        info: &vk::ImageCreateInfo<'_>,
        facts: ImageFacts,
    ) -> Resource {
        let subresources = Subresources::new(info, |name| self.has_feature(name));
        let image = Image {
            subresources,
            facts: facts.bound(true),
            usage: ImageUsage::from_raw(info.usage.as_raw().into()),
            format: info.format,
            is_linear: info.tiling == vk::ImageTiling::LINEAR,
            twin_key: info.flags.contains(vk::ImageCreateFlags::ALIAS).then(|| twin_key(info)),
        };
        let transfer = vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST;
        let resource = Resource {
            is_readable_by_shaders: !info.p_next.is_null() || !transfer.contains(info.usage),
            misfits: Misfits::of_image(info.p_next.is_null().then_some(info.usage)),
            ..Resource::new(handle.into(), info.sharing_mode, Shape::Image(Box::new(image)))
        };
        let is_sparse = info.flags.contains(vk::ImageCreateFlags::SPARSE_BINDING);
        resource.is_followed.set(!is_sparse && subresources.layers <= Region::OPEN);
        resource
    }

    /// An image has its initial `layout`.
    pub(super) fn add(
        &self,
        resource: Resource,
        layout: Option<Layout>,
        name: &str,
    ) -> Result<(), Error> {
        let mut registry = self.registry_mut();
        if registry.resources.contains_key(&resource.handle) {
            return Err(Error::Duplicate(resource.handle));
        }
        lock(&resource.notes).name = (!name.is_empty()).then(|| name.to_owned());
        resource.set_slot(self.jobs().open(layout.map(|layout| KnownLayout::Known(layout, None))));
        registry.resources.insert(resource.handle, Arc::new(resource));
        Ok(())
    }

    fn remove_resource(&self, handle: Handle) -> Result<(), Error> {
        let mut registry = self.registry_mut();
        let resource = registry.resources.remove(&handle).ok_or(Error::Unknown(handle))?;
        if resource.handle != handle {
            // It was a second handle of a swapchain's image, which lives on.
            return Ok(());
        }
        registry.unbind(&resource);
        registry.addresses.remove(handle);
        let mut jobs = self.jobs();
        resource.is_followed.set(false);
        resource.is_alive.set(false);
        jobs.close(resource.slot());
        Ok(())
    }
}

/// A hash of what twins have in common, which is all of their create info but the initial layout.
fn twin_key(info: &vk::ImageCreateInfo<'_>) -> u64 {
    let size = (info.extent, info.mip_levels, info.array_layers, info.samples);
    FxBuildHasher.hash_one((
        info.flags,
        info.image_type,
        info.format,
        size,
        info.tiling,
        info.usage,
    ))
}
