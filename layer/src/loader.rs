//! The loader's interface: negotiation, the look-up of functions, instances and devices.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Once};

use ash::vk;
use vk_barrier::{Profile, pointers};
use vk_barrier_tracker::Tracker;
use vk_barrier_tracker::observer::Observer;

use crate::commands::CommandBuffer;
use crate::device::{Device, Instance, cast};
use crate::dispatch::{DEVICES, Key};
use crate::generated::{NAMES, entry};
use crate::report::{Messenger, Reporter, Settings};
use crate::table::{Table, lock};

type Allocator<'a> = *const vk::AllocationCallbacks<'a>;

const INTERFACE_VERSION: u32 = 2;
const FAILED: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;

static INSTANCES: Table<Key, Arc<Instance>> = Table::new();

/// `VkNegotiateLayerInterface`
#[repr(C)]
struct Negotiation {
    s_type: c_int,
    p_next: *mut c_void,
    version: u32,
    instance_address: Option<vk::PFN_vkGetInstanceProcAddr>,
    device_address: Option<vk::PFN_vkGetDeviceProcAddr>,
    physical_device_address: vk::PFN_vkVoidFunction,
}

/// The start of `VkLayerInstanceCreateInfo` and of `VkLayerDeviceCreateInfo`.
#[repr(C)]
struct LayerInfo {
    s_type: vk::StructureType,
    p_next: *const c_void,
    /// 0 if `link` is one.
    function: c_int,
    link: *const Link,
}

/// `VkLayerDeviceLink`. That of an instance has another function last.
#[derive(Clone, Copy)]
#[repr(C)]
struct Link {
    next: *const Link,
    instance_address: vk::PFN_vkGetInstanceProcAddr,
    device_address: Option<vk::PFN_vkGetDeviceProcAddr>,
}

unsafe extern "C" {
    /// In a shared library, the function runs when that is unloaded, or else at exit.
    safe fn atexit(function: extern "C" fn()) -> c_int;
}

#[unsafe(export_name = "vkNegotiateLoaderLayerInterfaceVersion")]
extern "system" fn negotiate(negotiation: Option<&mut Negotiation>) -> vk::Result {
    let Some(it) = negotiation.filter(|it| it.version >= INTERFACE_VERSION) else { return FAILED };
    it.version = INTERFACE_VERSION;
    it.physical_device_address = None;
    it.instance_address = Some(instance_address);
    it.device_address = Some(device_address);
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        // The hook is this library's own. A panic gets its one message where it is caught.
        std::panic::set_hook(Box::new(|_| ()));
        atexit(write_counts);
    });
    vk::Result::SUCCESS
}

extern "C" fn write_counts() {
    let _ = catch_unwind(|| INSTANCES.try_each(|instance| instance.reporter.write_counts(true)));
}

unsafe extern "system" fn instance_address(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the arguments are the loader's, and each function is called by its own type.
    unsafe {
        let next = || (find(instance)?.next_address)(instance, name);
        cast(match pointers::name(name)? {
            "vkGetInstanceProcAddr" => instance_address as *const (),
            "vkCreateInstance" => create_instance as _,
            "vkDestroyInstance" => destroy_instance as _,
            "vkCreateDevice" => create_device as _,
            "vkCreateDebugUtilsMessengerEXT" => next().map(|_| create_messenger as _)?,
            "vkDestroyDebugUtilsMessengerEXT" => next().map(|_| destroy_messenger as _)?,
            name => return intercept(name, next()),
        })
    }
}

unsafe extern "system" fn device_address(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the arguments are the loader's.
    unsafe {
        intercept(
            pointers::name(name)?,
            DEVICES.get(key(device)).and_then(|found| (found.next_address)(device, name)),
        )
    }
}

/// Our function of a device, if we need it and the next layer has one.
fn intercept(name: &str, next: vk::PFN_vkVoidFunction) -> vk::PFN_vkVoidFunction {
    let own = match (name, NAMES.binary_search(&name)) {
        ("vkGetDeviceProcAddr", _) => device_address as *const (),
        ("vkDestroyDevice", _) => destroy_device as _,
        (_, Ok(slot)) if next.is_some() => entry(slot),
        _ => return next,
    };
    // SAFETY: it is a function, which the program calls by its own type.
    unsafe { cast(own) }
}

unsafe extern "system" fn create_instance(
    info: &vk::InstanceCreateInfo<'_>,
    allocator: Allocator<'_>,
    handle: *mut vk::Instance,
) -> vk::Result {
    // SAFETY: the arguments are the loader's, and each function has the type of its name.
    unsafe {
        let Some(Link { instance_address: next_address, .. }) =
            advance(info.p_next, vk::StructureType::LOADER_INSTANCE_CREATE_INFO)
        else {
            return FAILED;
        };
        let Some(create) = next_address(vk::Instance::null(), c"vkCreateInstance".as_ptr()) else {
            return FAILED;
        };
        let Ok(reporter) = catch_unwind(AssertUnwindSafe(|| Reporter::new(Settings::read(info))))
        else {
            return FAILED;
        };
        let result = cast::<_, vk::PFN_vkCreateInstance>(create)(info, allocator, handle);
        if result == vk::Result::SUCCESS {
            let api_version = pointers::optional(info.p_application_info)
                .map_or(0, |own| own.api_version)
                .max(vk::API_VERSION_1_0);
            INSTANCES.insert(
                key(*handle),
                Arc::new(Instance { handle: *handle, next_address, api_version, reporter }),
            );
        }
        result
    }
}

unsafe extern "system" fn destroy_instance(handle: vk::Instance, allocator: Allocator<'_>) {
    // SAFETY: the arguments are the loader's, and the function has the type of its name.
    unsafe {
        let Some(instance) = INSTANCES.remove(key(handle)) else { return };
        instance.reporter.write_counts(true);
        next::<vk::PFN_vkDestroyInstance>(&instance, c"vkDestroyInstance")
            .into_iter()
            .for_each(|destroy| destroy(handle, allocator));
    }
}

unsafe extern "system" fn create_messenger(
    handle: vk::Instance,
    info: &vk::DebugUtilsMessengerCreateInfoEXT<'_>,
    allocator: Allocator<'_>,
    messenger: *mut vk::DebugUtilsMessengerEXT,
) -> vk::Result {
    // SAFETY: the arguments are the loader's, and the function has the type of its name.
    unsafe {
        let Some(instance) = find(handle) else { return FAILED };
        let create = next::<vk::PFN_vkCreateDebugUtilsMessengerEXT>(
            &instance,
            c"vkCreateDebugUtilsMessengerEXT",
        );
        let result = create.map_or(FAILED, |create| create(handle, info, allocator, messenger));
        lock(&instance.reporter.messengers)
            .extend((result == vk::Result::SUCCESS).then(|| Messenger::new(*messenger, info)));
        result
    }
}

unsafe extern "system" fn destroy_messenger(
    handle: vk::Instance,
    messenger: vk::DebugUtilsMessengerEXT,
    allocator: Allocator<'_>,
) {
    // SAFETY: the arguments are the loader's, and the function has the type of its name.
    unsafe {
        let Some(instance) = find(handle) else { return };
        lock(&instance.reporter.messengers).retain(|other| other.handle != messenger);
        let destroy = next::<vk::PFN_vkDestroyDebugUtilsMessengerEXT>(
            &instance,
            c"vkDestroyDebugUtilsMessengerEXT",
        );
        destroy.into_iter().for_each(|destroy| destroy(handle, messenger, allocator));
    }
}

unsafe extern "system" fn create_device(
    gpu: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo<'_>,
    allocator: Allocator<'_>,
    handle: *mut vk::Device,
) -> vk::Result {
    // SAFETY: the arguments are the loader's, and each function has the type of its name.
    unsafe {
        let link = advance(info.p_next, vk::StructureType::LOADER_DEVICE_CREATE_INFO);
        let (
            Some(Link { instance_address, device_address: Some(next_address), .. }),
            Some(instance),
        ) = (link, find(gpu))
        else {
            return FAILED;
        };
        let Some(create) = instance_address(instance.handle, c"vkCreateDevice".as_ptr()) else {
            return FAILED;
        };
        let Some(profile) = profile(&instance, gpu, info) else { return FAILED };
        let result = cast::<_, vk::PFN_vkCreateDevice>(create)(gpu, info, allocator, handle);
        if result != vk::Result::SUCCESS {
            return result;
        }
        let names = NAMES.iter().map(|name| CString::new(*name).unwrap_or_default());
        // An older loader has those of this instance extension only on the instance.
        let on_instance = |name: &CStr| {
            name.to_string_lossy()
                .contains("DebugUtils")
                .then(|| instance_address(instance.handle, name.as_ptr()))?
        };
        let next = names
            .map(|name| next_address(*handle, name.as_ptr()).or_else(|| on_instance(&name)))
            .collect();
        let group = pointers::find::<vk::DeviceGroupDeviceCreateInfo<'_>>(info.p_next);
        let device = Device {
            handle: *handle,
            next_address,
            next,
            counts: NAMES.iter().map(|_| 0.into()).collect(),
            is_off: false.into(),
            is_group: group.is_some_and(|group| group.physical_device_count > 1),
            tracker: Observer(Tracker::new(profile, None)),
            shaders: Default::default(),
            objects: Default::default(),
            instance,
        };
        DEVICES.insert(key(*handle), Arc::new(device));
        result
    }
}

unsafe extern "system" fn destroy_device(handle: vk::Device, allocator: Allocator<'_>) {
    // SAFETY: the arguments are the loader's, and the function has the type of its name.
    unsafe {
        let Some(device) = DEVICES.remove(key(handle)) else { return };
        device
            .objects
            .pools
            .change(std::mem::take)
            .into_values()
            .flat_map(|pool| pool.1)
            .for_each(CommandBuffer::remove);
        device.instance.reporter.write_counts(false);
        device
            .next_named::<vk::PFN_vkDestroyDevice>(&[c"vkDestroyDevice"])
            .into_iter()
            .for_each(|destroy| destroy(handle, allocator));
    }
}

unsafe fn profile(
    instance: &Instance,
    gpu: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo<'_>,
) -> Option<Profile> {
    // SAFETY: the arguments are the loader's. Each question is one that this device may be asked.
    unsafe {
        let mut properties = vk::PhysicalDeviceProperties::default();
        let mut count = 0;
        next::<vk::PFN_vkGetPhysicalDeviceProperties>(instance, c"vkGetPhysicalDeviceProperties")?(
            gpu,
            &mut properties,
        );
        let list = next::<vk::PFN_vkGetPhysicalDeviceQueueFamilyProperties>(
            instance,
            c"vkGetPhysicalDeviceQueueFamilyProperties",
        )?;
        list(gpu, &mut count, std::ptr::null_mut());
        let mut families = vec![vk::QueueFamilyProperties::default(); count as usize];
        list(gpu, &mut count, families.as_mut_ptr());
        let version = properties.api_version.min(instance.api_version);
        let mut profile = Profile::from_create_info(version, info, &families);
        instance.reporter.settings.muted_everywhere().for_each(|id| _ = profile.mute(id));
        if profile.copies_on_host() && version >= vk::API_VERSION_1_1 {
            let mut lists = [[vk::ImageLayout::UNDEFINED; 64]; 2];
            let [src, dst] = &mut lists;
            let mut own = vk::PhysicalDeviceHostImageCopyPropertiesEXT::default()
                .copy_src_layouts(src)
                .copy_dst_layouts(dst);
            next::<vk::PFN_vkGetPhysicalDeviceProperties2>(
                instance,
                c"vkGetPhysicalDeviceProperties2",
            )?(gpu, &mut vk::PhysicalDeviceProperties2::default().push_next(&mut own));
            let counts = [own.copy_src_layout_count, own.copy_dst_layout_count]
                .map(|count| (count as usize).min(64));
            profile.set_host_layouts(&lists[0][..counts[0]], &lists[1][..counts[1]]);
        }
        Some(profile)
    }
}

/// Takes our link out of the loader's list in this chain, so that the next layer finds its own.
unsafe fn advance(chain: *const c_void, s_type: vk::StructureType) -> Option<Link> {
    // SAFETY: the chain is the loader's, which lets a layer change this struct.
    unsafe {
        let mut infos = pointers::links(chain)
            .filter(|link| link.s_type == s_type)
            .map(|link| link.start.cast::<LayerInfo>().cast_mut());
        let info = infos.find(|info| (**info).function == 0)?;
        let link = *(*info).link.as_ref()?;
        (*info).link = link.next;
        Some(link)
    }
}

/// `handle` must be null or alive.
unsafe fn key(handle: impl vk::Handle) -> Key {
    // SAFETY: the caller vouches for it.
    unsafe { Key::of(handle.as_raw() as usize) }
}

/// The instance of an instance or a physical device, which must be null or alive.
unsafe fn find(handle: impl vk::Handle) -> Option<Arc<Instance>> {
    // SAFETY: the caller vouches for it.
    INSTANCES.get(unsafe { key(handle) })
}

/// A function of the next layer. `F` must be its type.
unsafe fn next<F: Copy>(instance: &Instance, name: &CStr) -> Option<F> {
    // SAFETY: the instance is alive, and the caller vouches for the type.
    unsafe {
        (instance.next_address)(instance.handle, name.as_ptr()).map(|function| cast(function))
    }
}
