//! A device, with the rules worked out for each of its queue families.

use ash::vk;

use crate::facts::DeviceFacts;
use crate::rules::{Device, Extension, Feature, Inputs, Need, Scene, Screen, Vuid};
use crate::{Checker, DeviceInfo, Error};

/// What the rules come to on one device. Make one, and share it among all recording threads.
#[derive(Clone)]
pub struct Profile {
    pub(crate) inputs: Inputs,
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
}

const FEATURE: Need = Need::Feature(Feature::named("synchronization2").unwrap());
const EXTENSION: Need = Need::Extension(Extension::named("VK_KHR_synchronization2").unwrap());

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
    ///
    /// A call that breaks only muted rules is recorded, but is slower to check than a valid one.
    pub fn mute(&mut self, vuid: &str) -> bool {
        let before = self.muted.len();
        self.muted.extend(Vuid::all().filter(|known| known.matches(vuid)));
        self.muted.len() > before
    }

    /// A checker for the command buffers of one queue family.
    ///
    /// # Errors
    ///
    /// The device has no such family.
    #[inline]
    pub fn checker(&self, queue_family: u32) -> Result<Checker<'_>, Error> {
        let (what, count) = ("queue family", self.families.len());
        let family = self.families.get(queue_family as usize);
        Ok(Checker::new(
            self,
            family.ok_or(Error::OutOfRange { what, index: queue_family, count })?,
        ))
    }

    pub(crate) fn has_extension(&self) -> bool {
        self.device.has(EXTENSION)
    }

    fn of(facts: &DeviceFacts) -> Self {
        let families = |device: Device| {
            let mut families = Vec::with_capacity(facts.families.len());
            for inputs in &facts.families {
                let screen = Screen::new(inputs, Scene::new(&device, &[]));
                families.push(Family { inputs: *inputs, device, screen });
            }
            families
        };
        let device = facts.device;
        let twins = if device.has(FEATURE) {
            Vec::new()
        } else {
            families(device.with(FEATURE).with(EXTENSION))
        };
        Self { inputs: facts.inputs, device, families: families(device), twins, muted: Vec::new() }
    }
}

impl std::fmt::Debug for Profile {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut profile = f.debug_struct("Profile");
        profile.field("queue_families", &self.families.len()).field("muted", &self.muted);
        profile.finish_non_exhaustive()
    }
}
