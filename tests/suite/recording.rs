//! What reaches the driver, seen through a made-up one that only takes notes.

use std::cell::RefCell;
use std::ffi::{CStr, c_char, c_void};

use ash::vk::{self, AccessFlags2 as Access, Handle, PipelineStageFlags2 as Stage};
use vk_barrier::{Barrier, DeviceInfo, Error, Profile, Recorder};

use crate::found;

thread_local!(static NOTES: RefCell<Vec<String>> = RefCell::default());

const UPLOADED: Barrier = Barrier::new()
    .src(Stage::COPY, Access::TRANSFER_WRITE)
    .dst(Stage::INDEX_INPUT, Access::INDEX_READ);
const ENABLED: DeviceInfo = DeviceInfo::new(vk::API_VERSION_1_3).features(&["synchronization2"]);

unsafe extern "system" fn core(_: vk::CommandBuffer, info: *const vk::DependencyInfo) {
    NOTES.with_borrow_mut(|notes| {
        notes.push(format!("core {}", unsafe { (*info).memory_barrier_count }))
    });
}

unsafe extern "system" fn extension(_: vk::CommandBuffer, _: *const vk::DependencyInfo) {
    NOTES.with_borrow_mut(|notes| notes.push("extension".to_owned()));
}

unsafe extern "system" fn original(
    _: vk::CommandBuffer,
    src: vk::PipelineStageFlags,
    dst: vk::PipelineStageFlags,
    _: vk::DependencyFlags,
    memory_barriers: u32,
    _: *const c_void,
    _: u32,
    _: *const c_void,
    _: u32,
    _: *const c_void,
) {
    NOTES
        .with_borrow_mut(|notes| notes.push(format!("original {src:?} {dst:?} {memory_barriers}")));
}

unsafe extern "system" fn address(_: vk::Device, name: *const c_char) -> *const c_void {
    match unsafe { CStr::from_ptr(name) }.to_bytes() {
        b"vkGetDeviceProcAddr" => address as _,
        b"vkCmdPipelineBarrier" => original as _,
        b"vkCmdPipelineBarrier2" => core as _,
        b"vkCmdPipelineBarrier2KHR" => extension as _,
        _ => std::ptr::null(),
    }
}

/// Records `barriers` as given and then portably. Returns both results and what the driver saw.
fn record(
    info: DeviceInfo,
    commands: u64,
    barriers: &[Barrier],
) -> ([Result<(), Error>; 2], Vec<String>) {
    let load = |name: &CStr| unsafe { address(vk::Device::null(), name.as_ptr()) };
    let (instance, device) = unsafe {
        (
            ash::Instance::load_with(load, Default::default()),
            ash::Device::load_with(load, Default::default()),
        )
    };
    let profile = Profile::new(&info).unwrap();
    let recorder = Recorder::new(&instance, &device, &profile);
    let checker = profile.checker(0).unwrap();
    let barriers: Vec<_> = barriers.iter().map(|barrier| barrier.memory()).collect();
    let info = vk::DependencyInfo::default().memory_barriers(&barriers);
    let commands = Handle::from_raw(commands);
    let results = unsafe {
        [
            recorder.pipeline_barrier2(&checker, commands, &info),
            recorder.barrier(&checker, commands, &info),
        ]
    };
    (results, NOTES.take())
}

#[test]
fn a_valid_call_goes_to_core_or_to_the_extension() {
    assert_eq!(record(ENABLED, 1, &[UPLOADED; 2]).1, ["core 2", "core 2"]);
    let older = DeviceInfo::new(vk::API_VERSION_1_1).features(&["synchronization2"]);
    assert_eq!(
        record(older.extensions(&["VK_KHR_synchronization2"]), 1, &[UPLOADED]).1,
        ["extension", "extension"]
    );
    assert!(matches!(record(older, 1, &[UPLOADED]).0, [Err(Error::NoSynchronization2), Ok(())]));
}

#[test]
fn without_the_feature_only_the_portable_call_is_recorded() {
    let ([direct, portable], notes) = record(DeviceInfo::new(vk::API_VERSION_1_3), 1, &[UPLOADED]);
    assert_eq!((found(direct), found(portable)), (vec!["03848 commandBuffer".to_owned()], vec![]));
    assert_eq!(notes, ["original TRANSFER VERTEX_INPUT 1"]);
}

#[test]
fn an_invalid_call_records_nothing_and_returns_every_violation() {
    let barriers = [
        UPLOADED,
        UPLOADED.dst(Stage::NONE, Access::HOST_READ),
        UPLOADED.src(Stage::GEOMETRY_SHADER, Access::NONE),
    ];
    let expected = [
        "parameter commandBuffer",
        "03916 pMemoryBarriers[1].dstAccessMask",
        "03929 pMemoryBarriers[2].srcStageMask",
    ];
    let (results, notes) = record(ENABLED, 0, &barriers);
    assert_eq!(results.map(found), [expected; 2]);
    let ([_, lowered], more) = record(DeviceInfo::new(vk::API_VERSION_1_0), 0, &barriers);
    assert_eq!(found(lowered), expected);
    assert_eq!([notes, more].concat(), [""; 0]);
}
