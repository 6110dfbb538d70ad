//! Adding, naming, binding and removing resources.

use std::collections::BTreeMap;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::rules::{Aspects, Feature, ImageUsage, Layout, Need};
use vk_barrier::{BufferFacts, ImageFacts, Use};

use super::Tracker;
use crate::machine::Held;
use crate::model::{Access, Alias, Error, Facts, Grid, Handle, Resource, Span, View, lock};

/// With only these usages, no command writes a buffer.
const READ_USAGES: u32 = {
    use vk::BufferUsageFlags as U;
    let reads =
        U::TRANSFER_SRC.as_raw() | U::UNIFORM_TEXEL_BUFFER.as_raw() | U::UNIFORM_BUFFER.as_raw();
    reads | U::INDEX_BUFFER.as_raw() | U::VERTEX_BUFFER.as_raw() | U::INDIRECT_BUFFER.as_raw()
};

#[derive(Default)]
pub(crate) struct Registry {
    pub resources: FxHashMap<Handle, Arc<Resource>>,
    pub views: FxHashMap<vk::ImageView, Arc<View>>,
    memories: FxHashMap<vk::DeviceMemory, Bindings>,
}

/// The resources in one memory object.
#[derive(Default)]
struct Bindings {
    /// Some that do not meet each other, by their end.
    apart: BTreeMap<u64, (Span, Arc<Resource>)>,
    others: Vec<(Span, Arc<Resource>)>,
}

impl Registry {
    pub fn get(&self, handle: Handle) -> Result<&Arc<Resource>, Error> {
        self.resources.get(&handle).ok_or(Error::Unknown(handle))
    }

    fn unbind(&mut self, resource: &Arc<Resource>) {
        let (binding, aliases) = {
            let mut notes = lock(&resource.notes);
            (notes.binding.take(), std::mem::take(&mut notes.aliases))
        };
        for other in aliases.iter().filter_map(|alias| alias.other.upgrade()) {
            let mut notes = lock(&other.notes);
            let found = notes
                .aliases
                .iter()
                .rposition(|alias| alias.other.as_ptr() == Arc::as_ptr(resource));
            if let Some(index) = found {
                notes.aliases.swap_remove(index);
            }
            other.has_aliases.set(!notes.aliases.is_empty());
        }
        let Some(((memory, bytes), bindings)) =
            binding.and_then(|binding| Some((binding, self.memories.get_mut(&binding.0)?)))
        else {
            return;
        };
        match bindings.apart.get(&bytes.end) {
            Some(entry) if Arc::ptr_eq(&entry.1, resource) => {
                drop(bindings.apart.remove(&bytes.end))
            }
            _ => bindings.others.retain(|entry| !Arc::ptr_eq(&entry.1, resource)),
        }
        if bindings.apart.is_empty() && bindings.others.is_empty() {
            self.memories.remove(&memory);
        }
    }
}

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
        let facts = Facts::Buffer(BufferFacts::from_create_info(info).bound(true));
        let is_constant = info.p_next.is_null()
            && !info.usage.is_empty()
            && info.usage.as_raw() & !READ_USAGES == 0;
        let resource = Resource {
            is_constant,
            ..Resource::new(buffer.into(), info.size, info.sharing_mode, facts)
        };
        resource.is_followed.set(!info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING));
        self.add(resource, Held::Lost, name)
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
        self.add(resource, Held::Known(Layout::from_raw(info.initial_layout.as_raw()), 0), name)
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
        let is_of_slices = matches!(image.facts, Facts::Image { is_3d: true, .. })
            && info.view_type != vk::ImageViewType::TYPE_3D;
        let new =
            View { image, range: info.subresource_range, is_of_slices, is_alive: true.into() };
        new.image.spans(&new.access(Use::NOTHING).target.range, drop)?;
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
    /// those that share bytes are then one piece of memory.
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
        let size = if resource.grid().is_none() { size.min(resource.size) } else { size };
        let own = Span { start: offset, end: offset.saturating_add(size.max(1)) };
        registry.unbind(&resource);
        resource.lacks_memory.set(false);
        lock(&resource.notes).binding = Some((memory, own));
        let bindings = registry.memories.entry(memory).or_default();
        // Allocators lay one buffer over a whole memory object, and that must not crowd the rest out.
        let next = bindings.apart.range(own.end..).next().map(|entry| entry.1.0);
        if let Some(around) = next.filter(|bytes| bytes.start <= own.start && *bytes != own) {
            bindings.others.extend(bindings.apart.remove(&around.end));
        }
        let apart = bindings
            .apart
            .range(own.start.saturating_add(1)..)
            .map(|entry| entry.1)
            .take_while(|entry| entry.0.start < own.end);
        let is_apart = apart.clone().next().is_none();
        for (others, other) in apart.chain(&bindings.others).filter(|entry| entry.0.meets(own)) {
            for (from, to, own, others) in
                [(&resource, other, own, *others), (other, &resource, *others, own)]
            {
                lock(&from.notes).aliases.push(Alias { other: Arc::downgrade(to), own, others });
                from.has_aliases.set(true);
            }
        }
        match is_apart {
            true => drop(bindings.apart.insert(own.end, (own, resource))),
            false => bindings.others.push((own, resource)),
        }
        Ok(())
    }

    /// Forgets an object that you destroy, since drivers use handles again.
    ///
    /// # Errors
    ///
    /// [`Error::Unknown`] for an image, buffer or view that was not added.
    pub fn remove(&self, handle: impl Into<Handle>) -> Result<(), Error> {
        let handle = handle.into();
        let resource = match handle {
            Handle::View(view) => {
                return self
                    .registry_mut()
                    .views
                    .remove(&view)
                    .map(|view| view.is_alive.set(false))
                    .ok_or(Error::Unknown(handle));
            }
            Handle::Buffer(_) | Handle::Image(_) => {
                let mut registry = self.registry_mut();
                let resource = registry.resources.remove(&handle).ok_or(Error::Unknown(handle))?;
                registry.unbind(&resource);
                Some(resource)
            }
            _ => None,
        };
        let images = self.queues().remove(handle, resource.as_deref());
        // An image of a swapchain may have been removed by itself.
        images.into_iter().for_each(|image| drop(self.remove(image)));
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
        image: vk::Image,
        info: &vk::ImageCreateInfo<'_>,
        facts: ImageFacts,
    ) -> Resource {
        use vk::ImageCreateFlags as F;
        let has = |name| {
            Feature::named(name)
                .is_some_and(|feature| self.profile().device().has(Need::Feature(feature)))
        };
        let is_3d = info.image_type == vk::ImageType::TYPE_3D;
        let grid = Grid::new(
            info,
            is_3d && info.flags.contains(F::TYPE_2D_ARRAY_COMPATIBLE) && has("maintenance9"),
        );
        let is_joint = match grid.has_planes() {
            true => !info.flags.contains(F::DISJOINT),
            false => {
                grid.aspects == Aspects::DEPTH | Aspects::STENCIL
                    && !has("separateDepthStencilLayouts")
            }
        };
        let facts = Facts::Image {
            grid,
            facts: facts.bound(true),
            usage: ImageUsage::from_raw(info.usage.as_raw().into()),
            format: info.format,
            is_3d,
            is_joint,
        };
        let resource = Resource::new(image.into(), grid.size(), info.sharing_mode, facts);
        resource.is_followed.set(!info.flags.contains(F::SPARSE_BINDING));
        resource
    }

    pub(super) fn add(
        &self,
        mut resource: Resource,
        layout: Held,
        name: &str,
    ) -> Result<(), Error> {
        let mut registry = self.registry_mut();
        if registry.resources.contains_key(&resource.handle) {
            return Err(Error::Duplicate(resource.handle));
        }
        lock(&resource.notes).name = (!name.is_empty()).then(|| name.to_owned());
        resource.slot = self.queues().open(resource.size, layout);
        registry.resources.insert(resource.handle, Arc::new(resource));
        Ok(())
    }
}
