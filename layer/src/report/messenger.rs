//! The program's `VK_EXT_debug_utils` messengers.

use std::ffi::{CString, c_void};

use ash::vk::{
    self, DebugUtilsMessageSeverityFlagsEXT as Level, DebugUtilsMessageTypeFlagsEXT as Kind,
};
use vk_barrier_tracker::observer::Advice;
use vk_barrier_tracker::{Finding, Handle, Severity};

#[derive(Clone, Copy)]
pub(crate) struct Messenger {
    pub handle: vk::DebugUtilsMessengerEXT,
    levels: Level,
    kinds: Kind,
    callback: vk::PFN_vkDebugUtilsMessengerCallbackEXT,
    user_data: *mut c_void,
}

/// What a message has besides its id and its text.
struct About<'a> {
    level: Level,
    kind: Kind,
    object: Option<(Handle, Option<&'a str>)>,
    label: Option<&'a str>,
}

// SAFETY: Vulkan lets a callback be called with its data on any thread.
unsafe impl Send for Messenger {}

impl Messenger {
    pub fn new(
        handle: vk::DebugUtilsMessengerEXT,
        info: &vk::DebugUtilsMessengerCreateInfoEXT<'_>,
    ) -> Self {
        Self {
            handle,
            levels: info.message_severity,
            kinds: info.message_type,
            callback: info.pfn_user_callback,
            user_data: info.p_user_data,
        }
    }

    pub fn send(&self, finding: &Finding, text: &str) {
        let about = About {
            level: if finding.severity == Severity::Error { Level::ERROR } else { Level::WARNING },
            kind: Kind::VALIDATION,
            object: finding.handle.map(|handle| (handle, finding.name.as_deref())),
            label: finding.call.label.as_deref(),
        };
        self.call(&about, finding.id, text);
        // Programs filter by id. Where only a submission shows that two rules are broken, the Khronos
        // layer may give either id, so a line follows under the second.
        if let Some(also) = finding.also.filter(|_| finding.call.queue.is_some()) {
            let text =
                format!("{also}: the same mistake as the last\n  fix:     see {}", finding.id);
            self.call(&about, also, &text);
        }
    }

    /// Says whether the messenger takes advice.
    pub fn advise(&self, advice: &Advice) -> bool {
        let about = About {
            level: Level::INFO,
            kind: Kind::PERFORMANCE,
            object: advice.resources.first().map(|(handle, name)| (*handle, name.as_deref())),
            label: advice.call.label.as_deref(),
        };
        self.call(&about, advice.id, &advice.to_string());
        self.levels.contains(about.level) && self.kinds.contains(about.kind)
    }

    /// What the callback returns is ignored, since every call goes down.
    pub unsafe fn pass(
        &self,
        level: Level,
        kinds: Kind,
        data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    ) {
        if let Some(callback) =
            self.callback.filter(|_| self.levels.contains(level) && self.kinds.intersects(kinds))
        {
            // SAFETY: the program gave this callback for this user data, and the caller vouches for the rest.
            unsafe { callback(level, kinds, data, self.user_data) };
        }
    }

    fn call(&self, about: &About<'_>, id: &str, text: &str) {
        let c = |text: &str| CString::new(text).unwrap_or_default();
        let number = number(id);
        let id = c(id);
        let text = c(text);
        let name = about.object.and_then(|object| object.1).map(c);
        let label = about.label.map(c);
        let object = about.object.map(|(handle, _)| {
            let (object_type, object_handle) = handle.raw();
            let p_object_name = name.as_ref().map_or(std::ptr::null(), |name| name.as_ptr());
            vk::DebugUtilsObjectNameInfoEXT {
                object_type,
                object_handle,
                p_object_name,
                ..Default::default()
            }
        });
        let label = label.as_ref().map(|label| vk::DebugUtilsLabelEXT::default().label_name(label));
        let data =
            vk::DebugUtilsMessengerCallbackDataEXT::default().message_id_name(&id).message(&text);
        let data = data
            .message_id_number(number)
            .objects(object.as_slice())
            .cmd_buf_labels(label.as_slice());
        // SAFETY: all that we lend it is alive.
        unsafe { self.pass(about.level, about.kind, &data) };
    }
}

/// A number that is the same for an id in every release, since programs filter by it.
fn number(id: &str) -> i32 {
    id.bytes().fold(0i32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()))
}
