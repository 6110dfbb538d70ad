//! What a device has, described by hand or read from its create info.

use ash::vk;

use crate::convert::structure_type;
use crate::rules::{Device, Extension, Feature, Inputs, Known, Need, QueueFlags};
use crate::{Error, pointers};

/// A device described by hand, for a [`Profile`](crate::Profile) or for [`checked!`](crate::checked).
///
/// ```
/// use ash::vk;
/// use vk_barrier::{DeviceInfo, Profile};
///
/// const DEVICE: DeviceInfo = DeviceInfo::new(vk::API_VERSION_1_2)
///     .features(&["synchronization2", "geometryShader"])
///     .extensions(&["VK_KHR_synchronization2"])
///     .queue_families(&[vk::QueueFlags::GRAPHICS, vk::QueueFlags::TRANSFER]);
/// assert!(Profile::new(&DEVICE)?.checker(1).is_ok());
/// # Ok::<(), vk_barrier::Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct DeviceInfo<'a> {
    api_version: u32,
    features: &'a [&'a str],
    extensions: &'a [&'a str],
    pub(crate) queue_families: &'a [vk::QueueFlags],
    timestamp_valid_bits: &'a [u32],
    physical_devices: u32,
}

/// A device with its names resolved.
pub(crate) struct DeviceFacts {
    pub device: Device,
    /// The facts of the device alone.
    pub inputs: Inputs,
    /// Those, and the facts of each queue family.
    pub families: Vec<Inputs>,
}

/// A name that the generated rules lack.
pub(crate) enum Unknown<'a> {
    Feature(&'a str),
    Extension(&'a str),
}

impl<'a> DeviceInfo<'a> {
    /// A device of this version, such as [`vk::API_VERSION_1_3`], with nothing enabled and one
    /// queue family for graphics, compute and transfer.
    pub const fn new(api_version: u32) -> Self {
        const GENERAL: u32 = vk::QueueFlags::GRAPHICS.as_raw() | vk::QueueFlags::COMPUTE.as_raw();
        Self {
            api_version,
            features: &[],
            extensions: &[],
            queue_families: const { &[vk::QueueFlags::from_raw(GENERAL)] },
            timestamp_valid_bits: &[],
            physical_devices: 1,
        }
    }

    /// The enabled features, by their member names in C, such as `"geometryShader"`.
    pub const fn features(self, features: &'a [&'a str]) -> Self {
        Self { features, ..self }
    }

    /// The enabled device extensions, such as `"VK_KHR_swapchain"`.
    pub const fn extensions(self, extensions: &'a [&'a str]) -> Self {
        Self { extensions, ..self }
    }

    /// The flags of each queue family of the physical device.
    pub const fn queue_families(self, queue_families: &'a [vk::QueueFlags]) -> Self {
        Self { queue_families, ..self }
    }

    /// The `timestampValidBits` of each queue family. Unknown for those that it leaves out.
    pub const fn timestamp_valid_bits(self, timestamp_valid_bits: &'a [u32]) -> Self {
        Self { timestamp_valid_bits, ..self }
    }

    /// The size of the device group, which is otherwise 1.
    pub const fn physical_devices(self, physical_devices: u32) -> Self {
        Self { physical_devices, ..self }
    }

    pub(crate) const fn device(&self) -> Result<Device, Unknown<'a>> {
        let major = vk::api_version_major(self.api_version);
        let minor = vk::api_version_minor(self.api_version);
        // Vulkan reads a version of 0 as 1.0.
        let mut device = Device::new(1, 0).with(Need::Version(major, minor));
        let mut features = self.features;
        let mut extensions = self.extensions;
        while let [name, rest @ ..] = features {
            let Some(feature) = Feature::named(name) else { return Err(Unknown::Feature(name)) };
            device = device.with_feature_everywhere(feature);
            features = rest;
        }
        while let [name, rest @ ..] = extensions {
            let Some(extension) = Extension::named(name) else {
                return Err(Unknown::Extension(name));
            };
            device = device.with(Need::Extension(extension));
            extensions = rest;
        }
        Ok(device)
    }

    /// The facts of the device, and of `family` if it has that one.
    pub(crate) const fn inputs(&self, family: usize) -> Inputs {
        let mut it = Inputs::EMPTY;
        it.known = Known::DEVICE;
        it.device_queue_families = self.queue_families.len() as u32;
        it.device_physical_devices = self.physical_devices;
        if family < self.timestamp_valid_bits.len() {
            it.known = it.known.union(Known::TIMESTAMP_BITS);
            it.queue_timestamp_valid_bits = self.timestamp_valid_bits[family];
        }
        if family < self.queue_families.len() {
            let flags = QueueFlags::from_raw(self.queue_families[family].as_raw() as u64);
            it = it.on_queue(family as u32, flags);
        }
        it
    }
}

impl std::fmt::Debug for DeviceInfo<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("DeviceInfo")
            .field("api_version", &self.api_version)
            .field("features", &self.features)
            .field("extensions", &self.extensions)
            .finish_non_exhaustive()
    }
}

impl DeviceFacts {
    pub fn new(info: &DeviceInfo<'_>) -> Result<Self, Error> {
        let device = info.device().map_err(|unknown| match unknown {
            Unknown::Feature(name) => Error::UnknownFeature(name.to_owned()),
            Unknown::Extension(name) => Error::UnknownExtension(name.to_owned()),
        })?;
        Ok(Self::with_families(device, info))
    }

    /// The pointers of `info` must be valid.
    pub unsafe fn from_create_info(
        api_version: u32,
        info: &vk::DeviceCreateInfo<'_>,
        families: &[vk::QueueFamilyProperties],
    ) -> Self {
        let mut flags = Vec::new();
        let mut bits = Vec::new();
        for family in families {
            flags.push(family.queue_flags);
            bits.push(family.timestamp_valid_bits);
        }
        let mut described =
            DeviceInfo::new(api_version).queue_families(&flags).timestamp_valid_bits(&bits);
        // SAFETY: the caller vouches for the pointers.
        let group = unsafe { pointers::find::<vk::DeviceGroupDeviceCreateInfo<'_>>(info.p_next) };
        if let Some(group) = group {
            described.physical_devices = group.physical_device_count.max(1);
        }
        let bare = described.device().unwrap_or(Device::new(1, 0));
        // SAFETY: as above.
        Self::with_families(unsafe { enabled(bare, info) }, &described)
    }

    fn with_families(device: Device, info: &DeviceInfo<'_>) -> Self {
        let mut families = Vec::new();
        for family in 0..info.queue_families.len() {
            families.push(info.inputs(family));
        }
        Self { device, inputs: info.inputs(usize::MAX), families }
    }
}

/// `device` with what `info` enables. An extension newer than the rules is in none of them.
unsafe fn enabled(mut device: Device, info: &vk::DeviceCreateInfo<'_>) -> Device {
    let features_of = |s_type| Feature::in_struct(structure_type(s_type));
    // SAFETY: the caller vouches for the pointers, and the registry for where each feature lies
    // in the struct of its sType.
    unsafe {
        for name in pointers::array(info.pp_enabled_extension_names, info.enabled_extension_count) {
            if let Some(extension) = pointers::name(*name).and_then(Extension::named) {
                device = device.with(Need::Extension(extension));
            }
        }
        if let Some(core) = pointers::optional(info.p_enabled_features) {
            for (index, feature) in features_of(vk::StructureType::PHYSICAL_DEVICE_FEATURES_2) {
                if matches!(pointers::core_feature(core, index), Some(1..)) {
                    device = device.with(Need::Feature(feature));
                }
            }
        }
        for link in pointers::links(info.p_next) {
            for (index, feature) in features_of(link.s_type) {
                if link.member::<vk::Bool32>(index) != vk::FALSE {
                    device = device.with(Need::Feature(feature));
                }
            }
        }
    }
    device
}
