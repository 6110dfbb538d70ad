//! An instance with the Khronos layer, and what the layer says.

use std::ffi::{CStr, c_void};
use std::sync::Mutex;

use ash::ext::debug_utils;
use ash::vk;

use super::{Features, Spec, Validation};

const NAME: &CStr = c"VK_LAYER_KHRONOS_validation";
const OURS: &CStr = c"VK_LAYER_VKBARRIER_validation";

#[derive(Debug)]
pub struct Message {
    /// A VUID, or a name such as `SYNC-HAZARD-READ-AFTER-WRITE`.
    pub id: String,
    pub text: String,
    pub is_error: bool,
}

impl Message {
    pub fn is_ours(&self) -> bool {
        self.text.contains("\n  fix: ") || self.text.contains("\n  in: ")
    }
}

pub struct Layer {
    pub instance: ash::Instance,
    /// The release that the layer was built from, such as `1.4.363`.
    pub release: String,
    messenger: vk::DebugUtilsMessengerEXT,
    messages: Box<Mutex<Vec<Message>>>,
    pub entry: ash::Entry,
}

impl Layer {
    pub(super) fn new(spec: Spec) -> Self {
        Self::through(
            unsafe { ash::Entry::load() }.expect("a Vulkan loader; `cargo xtask test` sets one up"),
            spec,
        )
    }

    pub fn through(entry: ash::Entry, spec: Spec) -> Self {
        let layers = unsafe { entry.enumerate_instance_layer_properties() }.unwrap();
        let layer = layers.iter().find(|layer| layer.layer_name_as_c_str() == Ok(NAME));
        let version = layer.expect("the Khronos layer; `cargo xtask test` sets it up").spec_version;
        let parts = [vk::api_version_major, vk::api_version_minor, vk::api_version_patch];
        let release = parts.map(|part| part(version).to_string()).join(".");

        let hazards = if spec.validation == Validation::Core { &vk::FALSE } else { &vk::TRUE };
        let settings = [
            (c"enable_message_limit", &vk::FALSE),
            (c"validate_sync", hazards),
            (c"syncval_load_op_after_store_op_validation", hazards),
            (c"syncval_shader_accesses_heuristic", hazards),
        ]
        .map(|(name, value)| vk::LayerSettingEXT {
            value_count: 1,
            p_values: std::ptr::from_ref(value).cast(),
            ..vk::LayerSettingEXT::default()
                .layer_name(NAME)
                .setting_name(name)
                .ty(vk::LayerSettingTypeEXT::BOOL32)
        });
        let shaders =
            (spec.validation == Validation::OursWithShaders).then_some((c"shaders", c"1"));
        let own: Vec<_> = spec
            .settings
            .iter()
            .copied()
            .chain(shaders)
            .map(|(name, value)| (name, value.as_ptr()))
            .collect();
        let own = own.iter().map(|(name, value)| vk::LayerSettingEXT {
            value_count: 1,
            p_values: std::ptr::from_ref(value).cast(),
            ..vk::LayerSettingEXT::default()
                .layer_name(OURS)
                .setting_name(name)
                .ty(vk::LayerSettingTypeEXT::STRING)
        });
        let settings: Vec<_> = own.chain(settings).collect();
        let mut settings = vk::LayerSettingsCreateInfoEXT::default().settings(&settings);
        let application = vk::ApplicationInfo::default().api_version(spec.api_version);
        let layers: &[&CStr] = match spec.validation {
            Validation::Off => &[],
            Validation::Core | Validation::WithHazards => &[NAME],
            Validation::Ours | Validation::OursWithShaders => &[OURS],
            Validation::OursAbove => &[OURS, NAME],
            Validation::OursBelow => &[NAME, OURS],
        };
        let layers: Vec<_> = layers.iter().map(|name| name.as_ptr()).collect();
        let extensions =
            [debug_utils::NAME, c"VK_KHR_surface", c"VK_EXT_headless_surface"].map(CStr::as_ptr);
        let info = vk::InstanceCreateInfo::default()
            .application_info(&application)
            .enabled_layer_names(&layers)
            .enabled_extension_names(
                &extensions[..if spec.features == Features::Everything { 3 } else { 1 }],
            )
            .push_next(&mut settings);
        let instance = unsafe { entry.create_instance(&info, None) }.unwrap();

        let messages = Box::new(Mutex::default());
        let mut severity = vk::DebugUtilsMessageSeverityFlagsEXT::ERROR
            | vk::DebugUtilsMessageSeverityFlagsEXT::WARNING;
        let mut kinds = vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION;
        if spec.settings == Spec::ADVISED.settings {
            severity |= vk::DebugUtilsMessageSeverityFlagsEXT::INFO;
            kinds |= vk::DebugUtilsMessageTypeFlagsEXT::PERFORMANCE;
        }
        let info = vk::DebugUtilsMessengerCreateInfoEXT::default()
            .message_severity(severity)
            .message_type(kinds)
            .pfn_user_callback(Some(hear))
            .user_data(std::ptr::from_ref(&*messages).cast_mut().cast());
        let utils = debug_utils::Instance::new(&entry, &instance);
        let messenger = unsafe { utils.create_debug_utils_messenger(&info, None) }.unwrap();
        Self { instance, release, messenger, messages, entry }
    }

    /// What the layer has said since the last call.
    pub fn take(&self) -> Vec<Message> {
        std::mem::take(&mut self.messages.lock().unwrap())
    }

    /// From now on the program has no messenger.
    pub fn stop_listening(&mut self) {
        let messenger = std::mem::take(&mut self.messenger);
        unsafe {
            debug_utils::Instance::new(&self.entry, &self.instance)
                .destroy_debug_utils_messenger(messenger, None)
        };
    }

    #[track_caller]
    pub fn assert_silent(&self) {
        let messages = self.take();
        assert!(messages.is_empty(), "the layer spoke: {messages:#?}");
    }
}

impl Drop for Layer {
    fn drop(&mut self) {
        self.stop_listening();
        unsafe { self.instance.destroy_instance(None) };
    }
}

unsafe extern "system" fn hear(
    severity: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    messages: *mut c_void,
) -> vk::Bool32 {
    let text = |text: Option<&CStr>| text.unwrap_or_default().to_string_lossy().into_owned();
    unsafe {
        let message = Message {
            id: text((*data).message_id_name_as_c_str()),
            text: text((*data).message_as_c_str()),
            is_error: severity == vk::DebugUtilsMessageSeverityFlagsEXT::ERROR,
        };
        (*messages.cast::<Mutex<Vec<Message>>>()).lock().unwrap().push(message);
    }
    // Stopping the call would also stop the layer's later checks of it.
    vk::FALSE
}
