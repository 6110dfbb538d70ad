//! The functions of the device that frames call, some of which it may lack.

use std::ffi::CStr;

use ash::vk;

use crate::model::Handle;

pub(super) struct Driver {
    pub device: ash::Device,
    /// These panic unless the device has `VK_KHR_swapchain`, as one with a swapchain does.
    pub swapchain: ash::khr::swapchain::Device,
    pub rendering: Option<Rendering>,
    debug_utils: Option<ash::ext::debug_utils::Device>,
    /// The last name, with the zero that C wants at its end.
    name: Vec<u8>,
}

/// The commands of dynamic rendering.
#[derive(Clone, Copy)]
pub(super) struct Rendering {
    pub begin: vk::PFN_vkCmdBeginRendering,
    pub end: vk::PFN_vkCmdEndRendering,
}

impl Driver {
    /// The device must be alive, and of that instance.
    pub unsafe fn new(instance: &ash::Instance, device: &ash::Device) -> Self {
        let has = |name: &CStr| {
            // SAFETY: the caller vouches for the device.
            unsafe { instance.get_device_proc_addr(device.handle(), name.as_ptr()) }.is_some()
        };
        let rendering = if has(c"vkCmdBeginRenderingKHR") {
            let extension = ash::khr::dynamic_rendering::Device::new(instance, device);
            let functions = extension.fp();
            let begin = functions.cmd_begin_rendering_khr;
            Some(Rendering { begin, end: functions.cmd_end_rendering_khr })
        } else {
            let core = device.fp_v1_3();
            has(c"vkCmdBeginRendering").then_some(Rendering {
                begin: core.cmd_begin_rendering,
                end: core.cmd_end_rendering,
            })
        };
        Self {
            device: device.clone(),
            swapchain: ash::khr::swapchain::Device::new(instance, device),
            rendering,
            debug_utils: has(c"vkCmdBeginDebugUtilsLabelEXT")
                .then(|| ash::ext::debug_utils::Device::new(instance, device)),
            name: Vec::new(),
        }
    }

    /// Gives a live object a name that debuggers and layers show.
    pub fn set_name(&mut self, handle: Handle, name: &str) {
        let Some(debug_utils) = self.debug_utils.as_ref().filter(|_| !name.is_empty()) else {
            return;
        };
        let (object_type, object_handle) = handle.raw();
        let info =
            vk::DebugUtilsObjectNameInfoEXT { object_type, object_handle, ..Default::default() };
        let info = info.object_name(terminated(name, &mut self.name));
        // SAFETY: the object is alive. A name that the driver has no memory for is no loss.
        let _ = unsafe { debug_utils.set_debug_utils_object_name(&info) };
    }

    /// `commands` must be recording.
    #[inline]
    pub unsafe fn begin_label(&mut self, commands: vk::CommandBuffer, name: &str) {
        if let Some(debug_utils) = &self.debug_utils {
            let label =
                vk::DebugUtilsLabelEXT::default().label_name(terminated(name, &mut self.name));
            // SAFETY: the caller vouches for the command buffer.
            unsafe { debug_utils.cmd_begin_debug_utils_label(commands, &label) };
        }
    }

    /// `commands` must be recording, and have begun a label.
    #[inline]
    pub unsafe fn end_label(&self, commands: vk::CommandBuffer) {
        if let Some(debug_utils) = &self.debug_utils {
            // SAFETY: the caller vouches for the command buffer.
            unsafe { debug_utils.cmd_end_debug_utils_label(commands) };
        }
    }
}

/// `text` up to its first zero, if it has one.
fn terminated<'a>(text: &str, storage: &'a mut Vec<u8>) -> &'a CStr {
    storage.clear();
    storage.extend(text.bytes().chain([0]));
    CStr::from_bytes_until_nul(storage).unwrap_or_default()
}
