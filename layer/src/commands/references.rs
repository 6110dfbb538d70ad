//! What a command buffer refers to besides its tape, and what it comes to when it is submitted.

use std::hash::BuildHasher;
use std::sync::Arc;

use ash::vk;
use vk_barrier_tracker::{Handle, Recorded};

use super::reaches::Reach;
use crate::device::Device;
use crate::shaders::Set;

/// How many of the latest objects are remembered, so that a list does not grow with every draw.
const RECENT: usize = 64;

pub(crate) struct References {
    /// The views, sets, bound buffers and secondary command buffers.
    objects: Vec<Handle>,
    /// By their hash.
    recent: [Option<Handle>; RECENT],
    pub(super) late: Vec<LateUse>,
    /// Whether a command may write where we cannot see.
    pub(super) may_write_unseen: bool,
}

/// A use of a descriptor that counts as it is at submission.
#[derive(Clone, Copy)]
pub(super) struct LateUse {
    pub set: vk::DescriptorSet,
    pub reach: Reach,
}

impl References {
    pub(super) fn new() -> Self {
        Self {
            objects: Vec::new(),
            recent: [None; RECENT],
            late: Vec::new(),
            may_write_unseen: false,
        }
    }

    pub(super) fn clear(&mut self) {
        self.objects.clear();
        self.recent.fill(None);
        self.late.clear();
        self.may_write_unseen = false;
    }

    #[inline]
    pub(super) fn add(&mut self, object: impl Into<Handle>) {
        let object = object.into();
        let recent = &mut self.recent[rustc_hash::FxBuildHasher.hash_one(object) as usize % RECENT];
        if recent.replace(object) != Some(object) && object.raw().1 != 0 {
            self.objects.push(object);
        }
    }

    /// Takes on those of a secondary command buffer.
    pub(super) fn include(&mut self, secondary: &Self) {
        self.objects.extend(&secondary.objects);
        self.late.extend(&secondary.late);
        self.may_write_unseen |= secondary.may_write_unseen;
    }

    /// The recording with its late uses as they are now, and all the objects that it refers to.
    pub(super) fn complete(&self, recorded: &Recorded, device: &Device) -> (Recorded, Vec<Handle>) {
        let mut objects = self.objects.clone();
        if self.late.is_empty() {
            return (recorded.clone(), objects);
        }
        let mut last: Option<(vk::DescriptorSet, Arc<Set>)> = None;
        let mut descriptor_of = |used: &LateUse| {
            if last.as_ref().is_none_or(|last| last.0 != used.set) {
                last = device.shaders.sets.get(used.set).map(|set| (used.set, set));
            }
            Some(last.as_ref()?.1.get(used.reach.place.binding, used.reach.place.element)?.0)
        };
        let complete = device.tracker.with_late_uses(recorded, |entries, accesses| {
            for used in &self.late[entries] {
                let Some(descriptor) = descriptor_of(used) else { continue };
                accesses.extend(
                    used.reach
                        .access(descriptor, |view, usage| device.tracker.view(view, usage).ok()),
                );
                objects.extend(used.reach.view(descriptor));
            }
        });
        (complete, objects)
    }
}
