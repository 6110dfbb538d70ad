//! A device, with the rules worked out for each of its queue families.

use ash::vk;

use super::originals::Originals;
use crate::facts::DeviceFacts;
use crate::rules::{
    Accesses, Device, Extension, Feature, Inputs, Known, Layout, Layouts, Need, Scene, Screen,
    Stages, Vuid,
};
use crate::{DeviceInfo, Error};

/// What the rules come to on one device. Make one, and share it among all recording threads.
#[derive(Clone)]
pub struct Profile {
    /// For what is checked outside any command buffer.
    pub(crate) no_family: Family,
    pub(crate) device: Device,
    pub(crate) families: Vec<Family>,
    /// Where the device lacks synchronization2: its families as they would be with it.
    pub(crate) twins: Vec<Family>,
    pub(crate) muted: Vec<Vuid>,
}

/// One queue family of one device.
#[derive(Clone)]
pub(crate) struct Family {
    pub inputs: Inputs,
    pub device: Device,
    pub screen: Screen,
    pub originals: Originals,
}

const FEATURE: Need = Need::Feature(Feature::named("synchronization2").unwrap());
const EXTENSION: Need = Need::Extension(Extension::named("VK_KHR_synchronization2").unwrap());
const TILE_SHADING: Option<Extension> = Extension::named("VK_QCOM_tile_shading");

impl Profile {
    /// The profile of a device that is described by hand.
    ///
    /// # Errors
    ///
    /// A feature or extension has a name that the generated rules lack.
    pub fn new(info: &DeviceInfo<'_>) -> Result<Self, Error> {
        Ok(Self::of(&DeviceFacts::new(info)?))
    }

    /// The profile of the device that `info` creates.
    ///
    /// `api_version` is the lower of your `VkApplicationInfo::apiVersion` and the physical
    /// device's. `queue_families` are all of the physical device's.
    ///
    /// # Safety
    ///
    /// Each pointer in `info` must be null or valid, as for `vkCreateDevice`.
    pub unsafe fn from_create_info(
        api_version: u32,
        info: &vk::DeviceCreateInfo<'_>,
        queue_families: &[vk::QueueFamilyProperties],
    ) -> Self {
        // SAFETY: the caller vouches for the pointers.
        Self::of(&unsafe { DeviceFacts::from_create_info(api_version, info, queue_families) })
    }

    /// Stops reporting a VUID, given whole or as its number. A number mutes it on every struct and
    /// command. Returns whether the rules have such a VUID.
    pub fn mute(&mut self, vuid: &str) -> bool {
        let before = self.muted.len();
        self.muted.extend(Vuid::all().filter(|known| known.matches(vuid)));
        for Family { inputs, device, screen, .. } in
            self.families.iter_mut().chain(&mut self.twins).chain([&mut self.no_family])
        {
            *screen = Screen::muting(inputs, Scene::new(device, &[]), &self.muted);
        }
        self.muted.len() > before
    }

    /// Gives `pCopySrcLayouts` and `pCopyDstLayouts` of `VkPhysicalDeviceHostImageCopyProperties`,
    /// against which a transition on the host is then checked.
    pub fn set_host_layouts(&mut self, src: &[vk::ImageLayout], dst: &[vk::ImageLayout]) {
        let set = |layouts: &[vk::ImageLayout]| {
            layouts.iter().fold(Layouts::EMPTY, |all, layout| {
                all | Layout::from_raw(layout.as_raw()).as_set()
            })
        };
        for Family { inputs: it, .. } in self.families.iter_mut().chain([&mut self.no_family]) {
            it.known = it.known.union(Known::HOST_LAYOUTS);
            it.device_copy_src_layouts = set(src);
            it.device_copy_dst_layouts = set(dst);
        }
    }

    /// What the device has: its version, features and extensions.
    pub fn device(&self) -> &Device {
        &self.device
    }

    /// Whether the `synchronization2` feature is on.
    #[inline]
    pub fn has_synchronization2(&self) -> bool {
        self.device.has(FEATURE)
    }

    /// Whether the `hostImageCopy` feature is on.
    #[doc(hidden)]
    pub fn copies_on_host(&self) -> bool {
        Feature::named("hostImageCopy")
            .is_some_and(|feature| self.device.has(Need::Feature(feature)))
    }

    /// Masks of the original API that do at least as much on a queue family.
    #[doc(hidden)]
    pub fn original_masks(
        &self,
        family: u32,
        (stages, accesses): (Stages, Accesses),
    ) -> (Stages, Accesses) {
        let family = self.families.get(family as usize).unwrap_or(&self.no_family);
        let (stages, accesses) = family.originals.of(stages, accesses);
        (Stages::from_raw(stages.as_raw().into()), Accesses::from_raw(accesses.as_raw().into()))
    }

    pub(crate) fn has_extension(&self) -> bool {
        self.device.has(EXTENSION)
    }

    fn of(facts: &DeviceFacts) -> Self {
        let family = |device: Device, mut inputs: Inputs| {
            // Without the extension, per-tile execution cannot be on.
            if TILE_SHADING.is_none_or(|extension| !device.has(Need::Extension(extension))) {
                inputs.known = inputs.known.union(Known::TILING);
            }
            // Where it is not known, a glance takes the queue to have timestamps.
            if !Known::TIMESTAMP_BITS.within(inputs.known) {
                inputs.queue_timestamp_valid_bits = u64::BITS;
            }
            Family {
                inputs,
                device,
                screen: Screen::new(&inputs, Scene::new(&device, &[])),
                originals: Originals::new(&device, inputs.queue_stages),
            }
        };
        let families =
            |device| facts.families.iter().map(|inputs| family(device, *inputs)).collect();
        let device = facts.device;
        let twins = if device.has(FEATURE) {
            Vec::new()
        } else {
            families(device.with(FEATURE).with(EXTENSION))
        };
        Self {
            no_family: family(device, facts.inputs),
            device,
            families: families(device),
            twins,
            muted: Vec::new(),
        }
    }
}

impl std::fmt::Debug for Profile {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut profile = f.debug_struct("Profile");
        profile.field("queue_families", &self.families.len()).field("muted", &self.muted);
        profile.finish_non_exhaustive()
    }
}
