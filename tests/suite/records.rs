//! The generated structs and walks: their layout, and the calls that only they reach.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::ptr::from_ref;

use ash::vk::{self, AccessFlags2 as Access, Handle, ImageLayout, PipelineStageFlags2 as Stage};
use vk_barrier::rules::Record;
use vk_barrier::rules::structs::*;
use vk_barrier::{Barrier, BufferFacts, ImageFacts, ResourceMap};
use vk_barrier_tests::device::image_info;
use vk_barrier_tests::world::profiles;

use crate::found;

/// Writes a program of const assertions from ash's source, and compiles it.
#[test]
fn every_struct_that_ash_has_is_laid_out_as_ash_lays_it_out() {
    let metadata =
        Command::new(env!("CARGO")).args(["metadata", "--format-version=1"]).output().unwrap();
    let metadata: serde_json::Value = serde_json::from_slice(&metadata.stdout).unwrap();
    let ash =
        metadata["packages"].as_array().unwrap().iter().find(|one| one["name"] == "ash").unwrap();
    let source =
        Path::new(ash["manifest_path"].as_str().unwrap()).with_file_name("src/vk/definitions.rs");
    let source = fs::read_to_string(source).unwrap();

    let mut program = "use ash::vk;\nfn main() {}\n".to_owned();
    let mut count = 0;
    for record in Record::all().iter().filter(|record| !record.is_command()) {
        let names = record.aliases.iter().chain([&record.name]).map(|name| &name[2..]);
        let mut bodies = names.filter_map(|name| {
            let after = |end| source.split_once(&format!("pub struct {name}{end}"));
            Some((name, after("<'a> {").or(after(" {"))?.1.split_once('}')?.0))
        });
        let Some((name, body)) = bodies.next() else { continue };
        let members =
            body.lines().filter_map(|line| line.trim().strip_prefix("pub ")?.split(':').next());
        let members: Vec<_> = members.filter(|member| *member != "_marker").collect();
        assert_eq!(members.len(), record.fields.len(), "{name}");
        program += &format!("const _: () = assert!(size_of::<vk::{name}>() == {});\n", record.size);
        for (member, field) in members.iter().zip(record.fields) {
            assert_eq!(member.replace('_', ""), field.name.to_lowercase());
            program += &format!(
                "const _: () = assert!(std::mem::offset_of!(vk::{name}, {member}) == {});\n",
                field.offset
            );
        }
        count += 1;
    }
    assert!(count >= 25, "only {count} structs were found in ash");
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("offsets.rs");
    fs::write(&file, program).unwrap();
    let deps = std::env::current_exe().unwrap().with_file_name("");
    let is_ash = |path: &PathBuf| {
        path.file_name().unwrap().to_string_lossy().starts_with("libash-")
            && path.extension().unwrap() == "rlib"
    };
    let built = fs::read_dir(&deps).unwrap().map(|entry| entry.unwrap().path()).filter(is_ash);
    let ash = built.max_by_key(|path| path.metadata().unwrap().modified().unwrap()).unwrap();
    let mut rustc = Command::new("rustc");
    rustc
        .args(["--edition=2024", "--emit=metadata", "--out-dir", env!("CARGO_TARGET_TMPDIR"), "-L"])
        .arg(deps);
    assert!(
        rustc.arg(format!("--extern=ash={}", ash.display())).arg(file).status().unwrap().success()
    );
}

#[test]
fn a_range_barrier_is_built_from_the_twins_and_held_to_its_buffer() {
    let mut resources = ResourceMap::new();
    let facts = BufferFacts::from_create_info(&vk::BufferCreateInfo::default().size(256));
    resources.insert_buffer(vk::Buffer::from_raw(1), facts.address(4096));
    let check = |access: Access, size| {
        let barrier = MemoryRangeBarrierKHR {
            dst_stage_mask: Stage::VERTEX_SHADER.as_raw(),
            dst_access_mask: access.as_raw(),
            address_range: DeviceAddressRangeKHR { address: 4096 + 128, size },
            ..MemoryRangeBarrierKHR::EMPTY
        };
        let ranges = MemoryRangeBarriersInfoKHR {
            memory_range_barrier_count: 1,
            p_memory_range_barriers: &barrier,
            ..MemoryRangeBarriersInfoKHR::EMPTY
        };
        let info = vk::DependencyInfo { p_next: from_ref(&ranges).cast(), ..Default::default() };
        found(unsafe {
            profiles()[4].checker(0).unwrap().with_resources(&resources).pipeline_barrier2(&info)
        })
    };
    let at = "pNext<VkMemoryRangeBarriersInfoKHR>.pMemoryRangeBarriers[0]";
    assert_eq!(check(Access::UNIFORM_READ, 128), [""; 0]);
    assert_eq!(check(Access::UNIFORM_READ, 129), [format!("11365 {at}.addressRange.address")]);
    assert_eq!(check(Access::COLOR_ATTACHMENT_WRITE, 4), [format!("03911 {at}.dstAccessMask")]);
}

#[test]
fn a_whole_submission_and_a_whole_render_pass_are_checked() {
    let profile = &profiles()[2];
    let semaphores = [vk::Semaphore::from_raw(1); 2];
    let stages = [vk::PipelineStageFlags::TRANSFER, vk::PipelineStageFlags::HOST];
    let submit =
        vk::SubmitInfo::default().wait_semaphores(&semaphores).wait_dst_stage_mask(&stages);
    assert_eq!(
        found(unsafe { profile.check_submit_info(&submit) }),
        ["00078 pWaitDstStageMask[1]"]
    );
    let bare = vk::SubmitInfo::default().wait_semaphores(&semaphores);
    assert_eq!(
        found(unsafe { profile.check_submit_info(&bare) }),
        ["parameter pWaitDstStageMask[0]"]
    );

    let signals = [vk::SemaphoreSubmitInfo::default()
        .semaphore(semaphores[0])
        .stage_mask(Stage::GEOMETRY_SHADER)];
    let submit = vk::SubmitInfo2::default().signal_semaphore_infos(&signals);
    assert_eq!(
        found(unsafe { profile.check_submit_info2(&submit) }),
        ["03929 pSignalSemaphoreInfos[0].stageMask"]
    );

    let stage = vk::PipelineStageFlags::VERTEX_SHADER;
    let dependencies =
        [vk::SubpassDependency::default().src_stage_mask(stage).dst_stage_mask(stage)];
    let mut views = vk::RenderPassMultiviewCreateInfo::default().view_masks(&[3]);
    let pass = vk::RenderPassCreateInfo::default().dependencies(&dependencies);
    assert_eq!(found(unsafe { profile.check_render_pass(&pass) }), [""; 0]);
    assert_eq!(
        found(unsafe { profile.check_render_pass(&pass.push_next(&mut views)) }),
        ["00872 pDependencies[0].dependencyFlags"]
    );

    let mut chained = Barrier::new()
        .src(Stage::VERTEX_SHADER, Access::NONE)
        .dst(Stage::VERTEX_SHADER, Access::INDEX_READ)
        .memory();
    let dependencies = [vk::SubpassDependency2::default().dst_subpass(1).push_next(&mut chained)];
    let pass = vk::RenderPassCreateInfo2::default().dependencies(&dependencies);
    assert_eq!(
        found(unsafe { profile.check_render_pass2(&pass) }),
        ["03901 pDependencies[0].pNext<VkMemoryBarrier2>.dstAccessMask"]
    );
}

#[test]
fn a_host_transition_is_held_to_the_image_and_to_the_layouts_of_the_host() {
    let image = vk::Image::from_raw(1);
    let mut resources = ResourceMap::new();
    let mut profile = profiles()[4].clone();
    let info = image_info(4, vk::ImageUsageFlags::HOST_TRANSFER_EXT | vk::ImageUsageFlags::SAMPLED);
    resources.insert_image(
        image,
        unsafe { ImageFacts::from_create_info(&info) }.layout(ImageLayout::UNDEFINED),
    );
    profile.set_host_layouts(&[ImageLayout::GENERAL], &[ImageLayout::GENERAL]);
    let range = Barrier::new().image(image, vk::ImageAspectFlags::COLOR).subresource_range;
    let step = |old, new| {
        vk::HostImageLayoutTransitionInfoEXT::default()
            .image(image)
            .old_layout(old)
            .new_layout(new)
            .subresource_range(range)
    };
    let steps = [
        step(ImageLayout::UNDEFINED, ImageLayout::GENERAL),
        step(ImageLayout::GENERAL, ImageLayout::READ_ONLY_OPTIMAL),
    ];
    let checker = profile.checker(0).unwrap().with_resources(&resources);
    assert_eq!(
        found(unsafe { checker.transition_image_layout(&steps) }),
        ["09057 pTransitions[1].newLayout"]
    );
    assert_eq!(
        found(unsafe { checker.transition_image_layout(&steps[1..]) })[1],
        "09229 pTransitions[0].oldLayout"
    );
}
