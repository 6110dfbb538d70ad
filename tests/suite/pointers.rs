//! The code that reads Vulkan's raw pointers. `.ci/run` also runs these under valgrind.
//!
//! Structs are boxed, so that a read past the end of one is a read past an allocation.

use std::ptr::{from_ref, null};

use ash::vk::{self, AccessFlags2 as Access, Handle, ImageLayout, PipelineStageFlags2 as Stage};
use vk_barrier::{
    Barrier, Command, DeviceInfo, Error, ImageFacts, Profile, RenderPassFacts, ResourceMap,
};

use crate::found;

fn profile_of(info: &vk::DeviceCreateInfo) -> Profile {
    let family = vk::QueueFamilyProperties::default()
        .queue_flags(vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE);
    unsafe { Profile::from_create_info(vk::API_VERSION_1_3, info, &[family]) }
}

fn plain_profile() -> Profile {
    Profile::new(&DeviceInfo::new(vk::API_VERSION_1_3).features(&["synchronization2"])).unwrap()
}

fn on_stage(profile: &Profile, stage: Stage) -> Vec<String> {
    let barriers = [Barrier::new().src(stage, Access::NONE).memory()];
    found(unsafe {
        profile
            .checker(0)
            .unwrap()
            .pipeline_barrier2(&vk::DependencyInfo::default().memory_barriers(&barriers))
    })
}

fn on_image(facts: ImageFacts, pass: Option<&RenderPassFacts>, barrier: Barrier) -> Vec<String> {
    let image = vk::Image::from_raw(1);
    let mut map = ResourceMap::new();
    let profile = plain_profile();
    map.insert_image(image, facts);
    let barriers = [barrier.image(image, vk::ImageAspectFlags::COLOR)];
    let checker = profile.checker(0).unwrap().with_resources(&map);
    let checker = pass.map_or(checker, |pass| checker.inside_render_pass(pass));
    found(unsafe {
        checker.pipeline_barrier2(&vk::DependencyInfo::default().image_memory_barriers(&barriers))
    })
}

fn image_with(usage: vk::ImageUsageFlags, p_next: *const std::ffi::c_void) -> ImageFacts {
    unsafe {
        ImageFacts::from_create_info(&vk::ImageCreateInfo {
            p_next,
            ..vk_barrier_tests::device::image_info(4, usage)
        })
    }
}

#[test]
fn a_feature_counts_in_any_struct_that_has_it() {
    let geometry = Box::new(vk::PhysicalDeviceFeatures::default().geometry_shader(true));
    let mut own =
        Box::new(vk::PhysicalDeviceSynchronization2Features::default().synchronization2(true));
    let mut core = Box::new(vk::PhysicalDeviceVulkan13Features::default().synchronization2(true));
    let mut second = Box::new(vk::PhysicalDeviceFeatures2::default().features(*geometry));
    let mut unrelated =
        Box::new(vk::DevicePrivateDataCreateInfo::default().private_data_slot_request_count(1));
    let blank = vk::DeviceCreateInfo::default();
    for info in [
        blank.enabled_features(&geometry).push_next(&mut *own),
        blank.push_next(&mut *core).push_next(&mut *unrelated).push_next(&mut *second),
    ] {
        let profile = profile_of(&info);
        assert_eq!(on_stage(&profile, Stage::GEOMETRY_SHADER), [""; 0]);
        assert_eq!(
            on_stage(&profile, Stage::TESSELLATION_CONTROL_SHADER),
            ["03930 pMemoryBarriers[0].srcStageMask"]
        );
    }
    assert_eq!(on_stage(&profile_of(&blank), Stage::NONE), ["03848 commandBuffer"]);
}

#[test]
fn extensions_are_read_and_unknown_or_null_names_are_passed_over() {
    let mut mesh = Box::new(vk::PhysicalDeviceMeshShaderFeaturesEXT::default().mesh_shader(true));
    let mut core = Box::new(vk::PhysicalDeviceVulkan13Features::default().synchronization2(true));
    let names = Box::new([
        c"VK_EXT_of_the_future".as_ptr(),
        null(),
        c"\xff".as_ptr(),
        c"VK_EXT_mesh_shader".as_ptr(),
    ]);
    let info = vk::DeviceCreateInfo::default().push_next(&mut *mesh).push_next(&mut *core);
    assert_eq!(
        on_stage(&profile_of(&info.enabled_extension_names(&*names)), Stage::MESH_SHADER_EXT),
        [""; 0]
    );
    let missing = vk::DeviceCreateInfo { enabled_extension_count: 3, ..info };
    assert_eq!(
        on_stage(&profile_of(&missing), Stage::MESH_SHADER_EXT),
        ["parameter pMemoryBarriers[0].srcStageMask"]
    );
}

#[test]
fn a_null_array_with_a_count_is_a_violation() {
    let info = vk::DependencyInfo { image_memory_barrier_count: u32::MAX, ..Default::default() };
    assert_eq!(
        found(unsafe { plain_profile().checker(0).unwrap().pipeline_barrier2(&info) }),
        ["parameter pImageMemoryBarriers"]
    );
}

#[test]
fn a_chain_is_held_to_what_may_extend_its_struct_and_a_loop_ends() {
    let check = |p_next| {
        let barriers =
            [vk::BufferMemoryBarrier2 { p_next, ..Barrier::new().buffer(vk::Buffer::from_raw(1)) }];
        let info = vk::DependencyInfo::default().buffer_memory_barriers(&barriers);
        found(unsafe { plain_profile().checker(0).unwrap().pipeline_barrier2(&info) })
    };
    let allowed = Box::into_raw(Box::new(vk::ExternalMemoryAcquireUnmodifiedEXT::default()));
    assert_eq!(check(allowed.cast()), [""; 0]);
    unsafe { (*allowed).p_next = allowed.cast() };
    assert_eq!(check(allowed.cast()), ["unique pBufferMemoryBarriers[0].pNext"]);
    drop(unsafe { Box::from_raw(allowed) });
    let foreign = Box::new(vk::BaseInStructure::default());
    assert_eq!(check(from_ref(&*foreign).cast()), ["pNext pBufferMemoryBarriers[0].pNext"]);
}

#[test]
fn an_images_usage_may_come_from_its_chain() {
    #[repr(C)]
    struct UsageFlags2(vk::BaseInStructure<'static>, u64);
    let sampled = vk::ImageUsageFlags::SAMPLED;
    let none = vk::ImageUsageFlags::empty();
    let to_sampled =
        Barrier::new().layouts(ImageLayout::UNDEFINED, ImageLayout::SHADER_READ_ONLY_OPTIMAL);
    let stencil = Box::new(vk::ImageStencilUsageCreateInfo::default().stencil_usage(sampled));
    let header = vk::BaseInStructure {
        s_type: vk::StructureType::from_raw(1_000_668_002),
        ..Default::default()
    };
    let wide = Box::new(UsageFlags2(header, sampled.as_raw().into()));
    assert_eq!(
        on_image(image_with(none, null()), None, to_sampled),
        ["01211 pImageMemoryBarriers[0].newLayout"]
    );
    // A colour aspect has nothing of the stencil usage.
    assert_eq!(on_image(image_with(none, from_ref(&*stencil).cast()), None, to_sampled).len(), 1);
    assert_eq!(on_image(image_with(none, from_ref(&*wide).cast()), None, to_sampled), [""; 0]);

    let swapchain =
        vk::SwapchainCreateInfoKHR::default().image_usage(sampled).image_array_layers(1);
    let to_copied = to_sampled
        .layouts(ImageLayout::SHADER_READ_ONLY_OPTIMAL, ImageLayout::TRANSFER_SRC_OPTIMAL);
    assert_eq!(
        on_image(unsafe { ImageFacts::from_swapchain(&swapchain) }, None, to_copied),
        ["01212 pImageMemoryBarriers[0].newLayout"]
    );
}

#[test]
fn a_chained_barrier_takes_the_place_of_a_subpass_dependencys_masks() {
    let copy = Barrier::new()
        .src(Stage::FRAGMENT_SHADER, Access::SHADER_STORAGE_WRITE)
        .dst(Stage::COPY, Access::SHADER_READ);
    let mut masks = Box::new(copy.memory());
    let ignored = vk::SubpassDependency2::default().src_access_mask(vk::AccessFlags::HOST_READ);
    let check =
        |dependency| found(unsafe { plain_profile().check_subpass_dependency2(&dependency) });
    assert_eq!(check(ignored), ["03088 srcAccessMask"]);
    assert_eq!(
        check(ignored.push_next(&mut *masks)),
        ["06810 dstStageMask", "07454 pNext<VkMemoryBarrier2>.dstAccessMask"]
    );
}

#[test]
fn a_render_pass_is_read_and_its_bad_indices_are_errors() {
    let layout = ImageLayout::GENERAL;
    let images = [vk::Image::from_raw(1)];
    let used = Box::new([vk::AttachmentReference2::default().layout(layout)]);
    let subpasses = Box::new([vk::SubpassDescription2::default()
        .color_attachments(&*used)
        .input_attachments(&*used)]);
    let order = Barrier::new()
        .src(Stage::VERTEX_SHADER, Access::NONE)
        .dst(Stage::FRAGMENT_SHADER, Access::NONE);
    let mut masks = Box::new(order.memory());
    let dependencies = Box::new([vk::SubpassDependency2::default().push_next(&mut *masks)]);
    let info = vk::RenderPassCreateInfo2 { attachment_count: 1, ..Default::default() }
        .subpasses(&*subpasses)
        .dependencies(&*dependencies);
    let read = |subpass, images: &[vk::Image]| unsafe {
        RenderPassFacts::from_create_info2(&info, subpass, images)
    };

    let facts = image_with(vk::ImageUsageFlags::COLOR_ATTACHMENT, null());
    assert_eq!(
        on_image(facts, Some(&read(0, &images).unwrap()), order.layouts(layout, layout)),
        [""; 0]
    );
    let more = order.src(Stage::DRAW_INDIRECT, Access::NONE);
    assert_eq!(on_image(facts, Some(&read(0, &images).unwrap()), more), ["07889 commandBuffer"]);
    let other = read(0, &[vk::Image::from_raw(2)]).unwrap();
    assert_eq!(on_image(facts, Some(&other), order), ["04073 pImageMemoryBarriers[0].image"]);
    assert_eq!(on_image(facts, Some(&read(0, &[]).unwrap()), order), [""; 0]);
    assert_eq!(read(1, &images).unwrap_err().to_string(), "there is no subpass 1: the count is 1");
    assert_eq!(
        read(0, &[images[0]; 2]).unwrap_err().to_string(),
        "2 images do not match 1 attachments"
    );
}

#[test]
fn rendering_info_gives_the_attachments_that_the_caller_can_name() {
    let attachment = vk::RenderingAttachmentInfo::default().image_view(vk::ImageView::from_raw(5));
    let colors = Box::new([
        vk::RenderingAttachmentInfo::default(),
        attachment.image_layout(ImageLayout::GENERAL),
    ]);
    let info = vk::RenderingInfo::default().view_mask(2).color_attachments(&*colors);
    let image = vk::Image::from_raw(1);
    let known = unsafe {
        RenderPassFacts::from_rendering_info(&info, |view| (view.as_raw() == 5).then_some(image))
    };
    assert_eq!(known, RenderPassFacts::dynamic(2, &[(image, ImageLayout::GENERAL)]));
    assert_ne!(
        unsafe { RenderPassFacts::from_rendering_info(&info, |_| None) },
        RenderPassFacts::dynamic(2, &[])
    );
}

#[test]
fn each_event_needs_its_own_dependency() {
    let profile = plain_profile();
    let check = |events, infos| unsafe {
        profile.checker(0).unwrap().check(Command::WaitEvents2(events, infos))
    };
    let barriers = [Barrier::new().dst(Stage::COPY, Access::HOST_READ).memory()];
    let infos =
        [vk::DependencyInfo::default(), vk::DependencyInfo::default().memory_barriers(&barriers)];
    let events = [vk::Event::from_raw(1), vk::Event::null()];
    assert!(matches!(check(&events, &infos[..1]), Err(Error::Mismatch { .. })));
    assert_eq!(found(check(&[], &[])), ["arraylength eventCount"]);
    assert_eq!(
        found(check(&events, &infos)),
        ["parameter pEvents", "03916 pDependencyInfos[1].pMemoryBarriers[0].dstAccessMask"]
    );
}
