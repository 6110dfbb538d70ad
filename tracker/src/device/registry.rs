//! The device's resources and views by their handles, and which of them share bytes.

use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::{BufferFacts, ImageFacts, Resources};

use super::addresses::Addresses;
use crate::model::{
    AllocationId, Answer, Binding, Error, Handle, NodeId, Query, Region, RegionTree, Resource,
    Shape, Span, Tiling, View, lock,
};
use crate::report::Finding;

#[derive(Default)]
pub(crate) struct Registry {
    pub resources: FxHashMap<Handle, Arc<Resource>>,
    pub views: FxHashMap<vk::ImageView, Arc<View>>,
    pub addresses: Addresses,
    /// The memory objects that have a resource.
    allocations: FxHashMap<vk::DeviceMemory, Allocation>,
    /// The memory object of each bound resource, and its node there.
    bound: FxHashMap<Handle, (vk::DeviceMemory, NodeId)>,
    last_allocation: u64,
}

struct Allocation {
    id: AllocationId,
    resources: RegionTree<Handle>,
    /// The images with `ALIAS_BIT`, by their twin key and offset.
    twins: FxHashMap<(u64, u64), Vec<Handle>>,
}

impl Registry {
    pub fn get(&self, handle: Handle) -> Result<&Arc<Resource>, Error> {
        self.resources.get(&handle).ok_or(Error::Unknown(handle))
    }

    /// The finding with the name of its resource, unless it is muted there.
    pub fn named(&self, finding: Finding) -> Option<Finding> {
        let Some(resource) = finding.handle.and_then(|handle| self.resources.get(&handle)) else {
            return Some(finding);
        };
        let notes = lock(&resource.notes);
        (!notes.mutes(finding.id)).then(|| Finding { name: notes.name.clone(), ..finding })
    }

    /// Binds a resource that is not bound. Gives those that have aliases now and had none before,
    /// with the resource itself if it has any.
    pub(super) fn bind(
        &mut self,
        resource: &Arc<Resource>,
        memory: vk::DeviceMemory,
        bytes: Span,
    ) -> Vec<Arc<Resource>> {
        let allocation = self.allocations.entry(memory).or_insert_with(|| {
            self.last_allocation += 1;
            let id = AllocationId(self.last_allocation);
            Allocation { id, resources: RegionTree::default(), twins: FxHashMap::default() }
        });
        let tiling = match &resource.shape {
            Shape::Buffer { .. } => Tiling::Buffer,
            Shape::Image(image) if image.is_linear => Tiling::Linear,
            Shape::Image(_) => Tiling::Optimal,
        };
        lock(&resource.notes).binding =
            Some(Binding { resource: resource.handle, allocation: allocation.id, bytes, tiling });

        let region = Region::of_bytes(bytes);
        let mut aliased = Vec::new();
        // Each resource is flagged once, so that 2,000 aliases do not visit each other.
        allocation.resources.visit(
            &region,
            Some(Query { key: (), subpass: None }),
            &mut |_, other| {
                aliased.extend(
                    self.resources.get(other).filter(|one| !one.has_aliases.get()).cloned(),
                );
                Answer::Settled
            },
        );
        if resource.has_aliases.get() || allocation.resources.find(&region, |_, _| true).is_some() {
            aliased.push(Arc::clone(resource));
        }
        aliased.iter().for_each(|one| one.has_aliases.set(true));
        self.bound.insert(
            resource.handle,
            (memory, allocation.resources.insert(region, &resource.handle)),
        );
        if let Some(key) = twin_key(resource) {
            allocation.twins.entry(key).or_default().push(resource.handle);
        }
        aliased
    }

    pub(super) fn unbind(&mut self, resource: &Resource) {
        let key = twin_key(resource);
        lock(&resource.notes).binding = None;
        let Some((memory, node)) = self.bound.remove(&resource.handle) else { return };
        let Some(allocation) = self.allocations.get_mut(&memory) else { return };
        allocation.resources.remove(node);
        if let Some((key, twins)) = key.and_then(|key| Some((key, allocation.twins.get_mut(&key)?)))
        {
            twins.retain(|twin| *twin != resource.handle);
            if twins.is_empty() {
                allocation.twins.remove(&key);
            }
        }
        if allocation.resources.is_empty() {
            self.allocations.remove(&memory);
        }
    }

    /// Forgets a memory object, whose handle the driver may use again while its resources live on.
    pub fn free(&mut self, memory: vk::DeviceMemory) {
        for (_, handle) in
            self.allocations.remove(&memory).iter().flat_map(|one| one.resources.iter())
        {
            self.bound.remove(handle);
        }
    }

    /// Up to `most` resources that have some of these bytes of a memory object, each with all of its own.
    pub fn bound_in(
        &self,
        memory: vk::DeviceMemory,
        bytes: Span,
        most: usize,
    ) -> Vec<(Handle, Span)> {
        let mut all = Vec::new();
        if let Some(allocation) = self.allocations.get(&memory) {
            allocation.resources.find(&Region::of_bytes(bytes), |region, handle| {
                all.push((*handle, region.bytes));
                all.len() == most
            });
        }
        all
    }

    /// Another image that shares the contents and the layout of this one.
    pub(super) fn twin(&self, resource: &Resource) -> Option<&Resource> {
        let allocation = self.allocations.get(&self.bound.get(&resource.handle)?.0)?;
        let twins = allocation.twins.get(&twin_key(resource)?)?;
        self.resources.get(twins.iter().find(|twin| **twin != resource.handle)?).map(Arc::as_ref)
    }
}

fn twin_key(resource: &Resource) -> Option<(u64, u64)> {
    Some((resource.image()?.twin_key?, lock(&resource.notes).binding?.bytes.start))
}

impl Resources for Registry {
    fn image(&self, image: vk::Image, _: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        self.resources.get(&image.into())?.image_facts()
    }

    fn buffer(&self, buffer: vk::Buffer) -> Option<BufferFacts> {
        self.resources.get(&buffer.into())?.buffer_facts()
    }
}
