//! A host that loads the layer as Android's loader does, above a driver that a test can change.
//!
//! It reads no manifest and does not negotiate, its links have no member to spare, and nothing below
//! the layer has `VK_EXT_debug_utils`. The system's loader stands in for the driver.

use std::cell::{Cell, RefCell};
use std::ffi::{CStr, c_char, c_int, c_void};
use std::mem::transmute_copy;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock, OnceLock};
use std::{env, fs, ptr};

use ash::vk::{self, Handle as _};
use libloading::Library;
use vk_barrier::pointers::array;
use vk_barrier_tests::device::{Gpu, Layer, Spec, Validation};

use super::{EVERYTHING, WAW, buffer, heard, race};

const NAME: &CStr = c"VK_LAYER_VKBARRIER_validation";

/// The name of a command, and the function that the driver has for it.
pub type Replacement = (&'static CStr, *const ());

thread_local! {
    static REPLACED: RefCell<Vec<Replacement>> = RefCell::default();
    /// An extension that the layer is told of, and the driver is not.
    static PRETENDED: Cell<Option<&'static CStr>> = const { Cell::new(None) };
}

static SYSTEM: LazyLock<ash::Entry> = LazyLock::new(|| unsafe { ash::Entry::load() }.unwrap());
/// A copy, so that no other test has negotiated with it.
static LAYER: LazyLock<Library> = LazyLock::new(|| {
    let built = PathBuf::from(env::var_os("VK_BARRIER_INSTALLED").unwrap()).join("lib");
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let copy = folder.path().join("libVkLayer_vkbarrier_validation.so");
    fs::copy(built.join(libloading::library_filename("vk_barrier_layer")), &copy).unwrap();
    unsafe { Library::new(copy) }.unwrap()
});
/// That of the system's loader, which is the same for every instance.
static DEVICE_ADDRESS: OnceLock<vk::PFN_vkGetDeviceProcAddr> = OnceLock::new();
static CREATE_DEVICE: OnceLock<vk::PFN_vkCreateDevice> = OnceLock::new();

/// `VkLayerInstanceCreateInfo` or `VkLayerDeviceCreateInfo`, with a link that is a list of words.
#[repr(C)]
struct LinkInfo(vk::StructureType, *const c_void, c_int, *const *const ());

/// A device with all features, on a driver that has these functions in place of its own.
pub fn gpu(replaced: &[Replacement]) -> Gpu {
    REPLACED.set(replaced.to_vec());
    hosted(EVERYTHING)
}

/// A device on which the layer takes `extension` to be enabled too.
pub fn gpu_with_extension(spec: Spec, extension: &'static CStr) -> Gpu {
    PRETENDED.set(Some(extension));
    let gpu = hosted(spec);
    PRETENDED.set(None);
    gpu
}

fn hosted(spec: Spec) -> Gpu {
    let entry =
        unsafe { ash::Entry::from_static_fn(ash::StaticFn { get_instance_proc_addr: above }) };
    let spec = Spec { validation: Validation::Off, ..spec };
    Gpu::on(Arc::new(Layer::through(entry, spec)), spec)
}

/// The driver's own function. `F` must be its type.
pub unsafe fn real<F>(device: vk::Device, name: &CStr) -> F {
    unsafe { transmute_copy(&DEVICE_ADDRESS.get().unwrap()(device, name.as_ptr()).unwrap()) }
}

fn exported<F: Copy>(name: &CStr) -> F {
    *unsafe { LAYER.get(name.to_bytes()) }.unwrap()
}

unsafe fn in_layer<F>(instance: vk::Instance, name: &CStr) -> F {
    let address: vk::PFN_vkGetInstanceProcAddr = exported(c"vkGetInstanceProcAddr");
    unsafe { transmute_copy(&address(instance, name.as_ptr())) }
}

/// What the program sees.
unsafe extern "system" fn above(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    unsafe extern "system" fn create_instance(
        info: &vk::InstanceCreateInfo,
        _: *const (),
        new: *mut vk::Instance,
    ) -> vk::Result {
        let link = [ptr::null(), below as *const ()];
        let mut first =
            LinkInfo(vk::StructureType::LOADER_INSTANCE_CREATE_INFO, info.p_next, 0, link.as_ptr());
        let info = vk::InstanceCreateInfo { p_next: (&raw mut first).cast(), ..*info };
        unsafe {
            in_layer::<vk::PFN_vkCreateInstance>(vk::Instance::null(), c"vkCreateInstance")(
                &info,
                ptr::null(),
                new,
            )
        }
    }
    unsafe extern "system" fn create_device(
        gpu: vk::PhysicalDevice,
        info: &vk::DeviceCreateInfo,
        _: *const (),
        new: *mut vk::Device,
    ) -> vk::Result {
        let link = [ptr::null(), below as *const (), below_device as *const ()];
        let mut first =
            LinkInfo(vk::StructureType::LOADER_DEVICE_CREATE_INFO, info.p_next, 0, link.as_ptr());
        let info = vk::DeviceCreateInfo { p_next: (&raw mut first).cast(), ..*info };
        let own = unsafe { array(info.pp_enabled_extension_names, info.enabled_extension_count) };
        let extensions = [own, PRETENDED.get().map(CStr::as_ptr).as_slice()].concat();
        let info = info.enabled_extension_names(&extensions);
        unsafe {
            in_layer::<vk::PFN_vkCreateDevice>(vk::Instance::null(), c"vkCreateDevice")(
                gpu,
                &info,
                ptr::null(),
                new,
            )
        }
    }
    unsafe {
        let name = CStr::from_ptr(name);
        match name.to_bytes() {
            b"vkCreateInstance" => transmute_copy(&(create_instance as *const ())),
            b"vkCreateDevice" => transmute_copy(&(create_device as *const ())),
            b"vkGetDeviceProcAddr" => exported(name),
            _ if instance.is_null() => SYSTEM.get_instance_proc_addr(instance, name.as_ptr()),
            _ => in_layer(instance, name),
        }
    }
}

/// What the layer sees. The system's loader passes over our links, which come before its own.
unsafe extern "system" fn below(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    unsafe extern "system" fn create_device(
        gpu: vk::PhysicalDevice,
        info: &vk::DeviceCreateInfo,
        _: *const (),
        new: *mut vk::Device,
    ) -> vk::Result {
        let mut info = *info;
        info.enabled_extension_count -= u32::from(PRETENDED.get().is_some());
        unsafe { CREATE_DEVICE.get().unwrap()(gpu, &info, ptr::null(), new) }
    }
    unsafe {
        if CStr::from_ptr(name) == c"vkCreateDevice" {
            CREATE_DEVICE
                .get_or_init(|| transmute_copy(&SYSTEM.get_instance_proc_addr(instance, name)));
            return transmute_copy(&(create_device as *const ()));
        }
        if !instance.is_null() {
            DEVICE_ADDRESS.get_or_init(|| {
                transmute_copy(
                    &SYSTEM.get_instance_proc_addr(instance, c"vkGetDeviceProcAddr".as_ptr()),
                )
            });
        }
        SYSTEM
            .get_instance_proc_addr(instance, name)
            .filter(|_| !is_of_debug_utils(CStr::from_ptr(name)))
    }
}

unsafe extern "system" fn below_device(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    unsafe {
        let name = CStr::from_ptr(name);
        match REPLACED.with_borrow(|all| all.iter().find(|one| one.0 == name).copied()) {
            Some((_, function)) => transmute_copy(&function),
            None => real_or_none(device, name),
        }
    }
}

unsafe fn real_or_none(device: vk::Device, name: &CStr) -> vk::PFN_vkVoidFunction {
    unsafe { DEVICE_ADDRESS.get()?(device, name.as_ptr()) }.filter(|_| !is_of_debug_utils(name))
}

fn is_of_debug_utils(name: &CStr) -> bool {
    name.to_string_lossy().contains("DebugUtils")
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_library_describes_itself_as_its_manifest_does() {
    let mut layers = [vk::LayerProperties::default(); 2];
    let mut extensions = [vk::ExtensionProperties::default(); 3];
    let [mut of_instance, mut of_device, mut too_few, mut all, mut none] = [2, 0, 1, 3, 3];
    let gpu = vk::PhysicalDevice::null();
    let instance_extensions: vk::PFN_vkEnumerateInstanceExtensionProperties =
        exported(c"vkEnumerateInstanceExtensionProperties");
    let results = unsafe {
        [
            exported::<vk::PFN_vkEnumerateInstanceLayerProperties>(
                c"vkEnumerateInstanceLayerProperties",
            )(&mut of_instance, layers.as_mut_ptr()),
            exported::<vk::PFN_vkEnumerateDeviceLayerProperties>(
                c"vkEnumerateDeviceLayerProperties",
            )(gpu, &mut of_device, ptr::null_mut()),
            exported::<vk::PFN_vkEnumerateDeviceExtensionProperties>(
                c"vkEnumerateDeviceExtensionProperties",
            )(gpu, NAME.as_ptr(), &mut none, ptr::null_mut()),
            instance_extensions(NAME.as_ptr(), &mut all, extensions.as_mut_ptr()),
            instance_extensions(NAME.as_ptr(), &mut too_few, extensions.as_mut_ptr()),
            instance_extensions(c"VK_LAYER_other".as_ptr(), &mut 0, ptr::null_mut()),
        ]
    };
    assert_eq!(results[..4], [vk::Result::SUCCESS; 4]);
    assert_eq!(results[4..], [vk::Result::INCOMPLETE, vk::Result::ERROR_LAYER_NOT_PRESENT]);
    assert_eq!([of_instance, of_device, too_few, all, none], [1, 1, 1, 2, 0]);
    assert_eq!(extensions[0].extension_name_as_c_str(), Ok(ash::ext::debug_utils::NAME));

    let listed = unsafe { SYSTEM.enumerate_instance_layer_properties() }.unwrap();
    let from_manifest = listed.iter().find(|layer| layer.layer_name_as_c_str() == Ok(NAME));
    assert_eq!(format!("{from_manifest:?}"), format!("{:?}", layers.first()));
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn it_supplies_debug_utils_where_nothing_below_has_them() {
    let gpu = &gpu(&[]);
    let utils = ash::ext::debug_utils::Device::new(&gpu.layer.instance, &gpu.device);
    let label = vk::DebugUtilsLabelEXT::default().label_name(c"shadows");
    let buffer = buffer(gpu);
    gpu.name_object(buffer, c"lights");
    gpu.record(|commands| unsafe {
        utils.queue_insert_debug_utils_label(gpu.queue, &label);
        utils.cmd_begin_debug_utils_label(commands, &label);
        (0..2).for_each(|_| super::fill(gpu, commands, buffer, 0..4));
        utils.cmd_end_debug_utils_label(commands);
    });
    let data = vk::DebugUtilsMessengerCallbackDataEXT::default().message(c"the program's own");
    unsafe {
        ash::ext::debug_utils::Instance::new(&gpu.layer.entry, &gpu.layer.instance)
            .submit_debug_utils_message(
                vk::DebugUtilsMessageSeverityFlagsEXT::WARNING,
                vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION,
                &data,
            )
    };
    let messages = gpu.layer.take();
    let [found, own] = &messages[..] else { panic!("{messages:?}") };
    assert!(found.text.contains("\"lights\"") && found.text.contains("shadows"), "{found:?}");
    assert_eq!(own.text, "the program's own");
    race(gpu, super::buffer(gpu));
    assert_eq!(heard(gpu), [WAW]);
}
