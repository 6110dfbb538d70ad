//! Which features and extensions a test device enables, of those that the driver has.

use std::ffi::{CStr, c_char, c_void};

use ash::vk::{self, StructureType as S};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Features {
    None,
    Synchronization2,
    /// Those that the render pass rules need, too.
    Rendering,
    /// Nearly all that some rule asks about.
    Rich,
    /// And the ways to bind shaders and to present.
    Everything,
}

/// The least level that wants it, the minor version that has it in core or else its extensions,
/// its struct, and its place in that.
type Optional = (Features, u32, &'static [&'static CStr], S, usize);

const NEVER: u32 = u32::MAX;
/// For a place: all that the driver has.
const ALL: usize = usize::MAX;

#[rustfmt::skip]
const OPTIONAL: &[Optional] = {
    use Features::*;
    &[
        (Synchronization2, 3, &[c"VK_KHR_synchronization2"], S::PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES, 0),
        (Rendering, 1, &[], S::PHYSICAL_DEVICE_MULTIVIEW_FEATURES, 0),
        (Rendering, 1, &[], S::PHYSICAL_DEVICE_SAMPLER_YCBCR_CONVERSION_FEATURES, 0),
        (Rendering, 3, &[c"VK_KHR_dynamic_rendering"], S::PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES, 0),
        (Rich, 2, &[], S::PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES, 0),
        (Rich, 2, &[], S::PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES, 0),
        (Rich, 4, &[c"VK_KHR_dynamic_rendering_local_read"], S::PHYSICAL_DEVICE_DYNAMIC_RENDERING_LOCAL_READ_FEATURES_KHR, 0),
        (Rich, NEVER, &[c"VK_EXT_mesh_shader"], S::PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT, 1),
        (Rich, NEVER, &[c"VK_EXT_transform_feedback"], S::PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_FEATURES_EXT, 0),
        (Rich, NEVER, &[c"VK_EXT_conditional_rendering"], S::PHYSICAL_DEVICE_CONDITIONAL_RENDERING_FEATURES_EXT, 0),
        (Rich, NEVER, &[c"VK_EXT_descriptor_buffer"], S::PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT, 0),
        (Rich, NEVER, &[c"VK_EXT_attachment_feedback_loop_layout"], S::PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_LAYOUT_FEATURES_EXT, 0),
        (Rich, NEVER, &[c"VK_KHR_acceleration_structure", c"VK_KHR_deferred_host_operations"], S::PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_FEATURES_KHR, 0),
        (Rich, NEVER, &[c"VK_KHR_ray_tracing_pipeline"], S::PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_FEATURES_KHR, 0),
        (Rich, NEVER, &[c"VK_KHR_ray_query"], S::PHYSICAL_DEVICE_RAY_QUERY_FEATURES_KHR, 0),
        (Rich, NEVER, &[c"VK_KHR_ray_tracing_maintenance1"], S::PHYSICAL_DEVICE_RAY_TRACING_MAINTENANCE_1_FEATURES_KHR, 0),
        (Rich, NEVER, &[c"VK_EXT_host_image_copy"], S::PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES_EXT, 0),
        (Everything, 2, &[], S::PHYSICAL_DEVICE_IMAGELESS_FRAMEBUFFER_FEATURES, 0),
        (Everything, 2, &[], S::PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES, 0),
        (Everything, NEVER, &[c"VK_EXT_shader_object"], S::PHYSICAL_DEVICE_SHADER_OBJECT_FEATURES_EXT, 0),
        (Everything, NEVER, &[c"VK_KHR_maintenance5"], S::PHYSICAL_DEVICE_MAINTENANCE_5_FEATURES_KHR, 0),
        (Everything, NEVER, &[c"VK_EXT_graphics_pipeline_library", c"VK_KHR_pipeline_library"], S::PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT, 0),
        (Everything, 2, &[], S::PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES, ALL),
        (Everything, 3, &[], S::PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_FEATURES, 0),
        // These are newer than ash.
        (Rich, NEVER, &[c"VK_KHR_device_address_commands"], S::from_raw(1_000_318_006), 0),
        (Rich, NEVER, &[c"VK_KHR_maintenance8"], S::from_raw(1_000_574_000), 0),
        (Rich, NEVER, &[c"VK_KHR_maintenance9"], S::from_raw(1_000_584_000), 0),
        (Rich, NEVER, &[c"VK_EXT_zero_initialize_device_memory"], S::from_raw(1_000_620_000), 0),
    ]
};

/// Any struct of features.
#[repr(C)]
struct Holder {
    s_type: S,
    p_next: *mut c_void,
    members: [vk::Bool32; 32],
}

pub(super) struct Enabled {
    core: vk::PhysicalDeviceFeatures,
    holders: Vec<Holder>,
    extensions: Vec<*const c_char>,
}

impl Enabled {
    pub fn new(
        instance: &ash::Instance,
        physical: vk::PhysicalDevice,
        api_version: u32,
        level: Features,
    ) -> Self {
        let offered = unsafe { instance.enumerate_device_extension_properties(physical) }.unwrap();
        let is_offered =
            |name: &&CStr| offered.iter().any(|one| one.extension_name_as_c_str() == Ok(name));
        let minor = vk::api_version_minor(api_version);
        let is_rich = level >= Features::Rich;
        let mut enabled =
            Self { core: Default::default(), holders: Vec::new(), extensions: Vec::new() };
        if is_rich {
            enabled.core = unsafe { instance.get_physical_device_features(physical) }
                .robust_buffer_access(false);
        }
        // The shaders' storage buffers need the first before Vulkan 1.1.
        let plain = [
            (minor == 0, c"VK_KHR_storage_buffer_storage_class"),
            (is_rich, c"VK_EXT_queue_family_foreign"),
            (level == Features::Everything, c"VK_KHR_swapchain"),
            (level == Features::Everything, c"VK_KHR_push_descriptor"),
        ];
        let plain = plain.iter().filter(|(is_wanted, name)| *is_wanted && is_offered(name));
        enabled.extensions.extend(plain.map(|(_, name)| name.as_ptr()));

        for &(least, core_from, extensions, s_type, index) in OPTIONAL.iter().filter(|_| minor > 0)
        {
            let is_core = minor >= core_from;
            if level < least
                || !is_core && (extensions.is_empty() || !extensions.iter().all(is_offered))
            {
                continue;
            }
            let mut holder = Holder { s_type, p_next: std::ptr::null_mut(), members: [0; 32] };
            let mut query = vk::PhysicalDeviceFeatures2 {
                p_next: (&raw mut holder).cast(),
                ..Default::default()
            };
            unsafe { instance.get_physical_device_features2(physical, &mut query) };
            let is_wanted = |place| index == ALL || place == index;
            holder.members =
                std::array::from_fn(|place| holder.members[place] * u32::from(is_wanted(place)));
            if holder.members.contains(&vk::TRUE) {
                enabled.holders.push(holder);
                enabled
                    .extensions
                    .extend(extensions.iter().filter(|_| !is_core).map(|name| name.as_ptr()));
            }
        }
        enabled
    }

    pub fn has_synchronization2(&self) -> bool {
        self.holders
            .iter()
            .any(|holder| holder.s_type == S::PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES)
    }

    pub fn create_info(&mut self) -> vk::DeviceCreateInfo<'_> {
        let mut p_next = std::ptr::null_mut();
        for holder in &mut self.holders {
            holder.p_next = std::mem::replace(&mut p_next, std::ptr::from_mut(holder).cast());
        }
        let info = vk::DeviceCreateInfo { p_next, ..Default::default() };
        info.enabled_features(&self.core).enabled_extension_names(&self.extensions)
    }
}
