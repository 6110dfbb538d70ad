//! Android, where a program has no console and no environment of its own.

use std::ffi::{CStr, CString, c_char, c_int};
use std::path::PathBuf;

use vk_barrier_tracker::Severity;

/// `PROP_VALUE_MAX`
const MAX_VALUE: usize = 92;
/// `ANDROID_LOG_WARN` and `ANDROID_LOG_ERROR`
const WARN: c_int = 5;
const ERROR: c_int = 6;

#[cfg_attr(target_os = "android", link(name = "log"))]
unsafe extern "C" {
    fn __android_log_write(priority: c_int, tag: *const c_char, text: *const c_char) -> c_int;
    fn __system_property_get(name: *const c_char, value: *mut c_char) -> c_int;
}

/// Logcat cuts a long entry off, so each line has its own.
pub(crate) fn log(severity: Severity, text: &str) {
    let priority = if severity == Severity::Error { ERROR } else { WARN };
    for line in text.lines().filter_map(|line| CString::new(line).ok()) {
        // SAFETY: both strings end in a null.
        unsafe { __android_log_write(priority, c"vk-barrier".as_ptr(), line.as_ptr()) };
    }
}

pub(crate) fn property(key: &str) -> Option<String> {
    let name = CString::new(format!("debug.vulkan.{key}")).ok()?;
    let mut value = [0u8; MAX_VALUE];
    // SAFETY: the name ends in a null, and the array has room for any value.
    unsafe { __system_property_get(name.as_ptr(), value.as_mut_ptr().cast()) };
    let value = CStr::from_bytes_until_nul(&value).ok().filter(|value| !value.is_empty())?;
    Some(value.to_string_lossy().into_owned())
}

pub(crate) fn configured_files() -> Vec<PathBuf> {
    vec!["/data/local/debug/vulkan".into()]
}

/// They stand in for Android's two functions.
#[cfg(all(test, not(target_os = "android")))]
mod tests {
    use std::sync::Mutex;

    use super::*;

    static LOGGED: Mutex<Vec<String>> = Mutex::new(Vec::new());

    #[unsafe(no_mangle)]
    unsafe extern "C" fn __android_log_write(
        priority: c_int,
        tag: *const c_char,
        text: *const c_char,
    ) -> c_int {
        // SAFETY: the caller gives two strings.
        let [tag, text] = [tag, text].map(|one| unsafe { CStr::from_ptr(one) }.to_string_lossy());
        LOGGED.lock().unwrap().push(format!("{priority} {tag}: {text}"));
        1
    }

    #[unsafe(no_mangle)]
    unsafe extern "C" fn __system_property_get(name: *const c_char, value: *mut c_char) -> c_int {
        // SAFETY: the caller gives a string, and room for a value.
        unsafe {
            let is_set = CStr::from_ptr(name) == c"debug.vulkan.vkbarrier_validation.mute";
            let own = if is_set { c"01197" } else { c"" };
            own.as_ptr().copy_to(value, own.count_bytes() + 1);
            own.count_bytes() as c_int
        }
    }

    #[test]
    fn messages_go_to_logcat_and_settings_come_from_properties() {
        log(Severity::Error, "first\n  second");
        log(Severity::Warning, "third");
        assert_eq!(
            *LOGGED.lock().unwrap(),
            ["6 vk-barrier: first", "6 vk-barrier:   second", "5 vk-barrier: third"]
        );
        assert_eq!(property("vkbarrier_validation.mute").as_deref(), Some("01197"));
        assert_eq!(property("vkbarrier_validation.shaders"), None);
        assert!(configured_files()[0].starts_with("/data/local"));
    }
}
