//! Layouts by meaning and by aspect, the order of one call's transitions, and first fixes.

use ash::vk::{self, AccessFlags2 as Access, Handle, ImageAspectFlags as Aspect, ImageLayout as L};
use ash::vk::{ImageUsageFlags as Usage, PipelineStageFlags2 as Stage};
use fastrand::Rng;
use vk_barrier::{Barrier, Checker, Command, ImageFacts, RenderPassFacts, ResourceMap};
use vk_barrier_tests::device::image_info;
use vk_barrier_tests::world::profiles;

use crate::found;

const DEPTH_STENCIL: Aspect = Aspect::from_raw(6);
const ANY_USE: Usage = Usage::from_raw(0xff);

fn image() -> vk::Image {
    vk::Image::from_raw(1)
}

fn one_image(info: &vk::ImageCreateInfo, layout: Option<L>) -> ResourceMap {
    let mut map = ResourceMap::new();
    let facts = unsafe { ImageFacts::from_create_info(info) };
    map.insert_image(image(), layout.map_or(facts, |layout| facts.layout(layout)));
    map
}

fn depth(usage: Usage) -> vk::ImageCreateInfo<'static> {
    image_info(4, usage).format(vk::Format::D32_SFLOAT_S8_UINT)
}

fn step(old: L, new: L, aspects: Aspect) -> vk::ImageMemoryBarrier2<'static> {
    Barrier::new().layouts(old, new).image(image(), aspects)
}

fn check(
    checker: Checker,
    facts: &ResourceMap,
    barriers: &[vk::ImageMemoryBarrier2],
) -> Vec<String> {
    let info = vk::DependencyInfo::default().image_memory_barriers(barriers);
    let lines = found(unsafe { checker.with_resources(facts).pipeline_barrier2(&info) });
    lines
        .iter()
        .map(|line| line.replace("pImageMemoryBarriers", "").split('.').next().unwrap().to_owned())
        .collect()
}

fn rich() -> Checker<'static> {
    profiles()[4].checker(0).unwrap()
}

#[test]
fn layouts_match_where_they_mean_the_same_for_each_aspect() {
    let mixed = L::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
    for (current, old, aspects, is_right) in [
        (L::COLOR_ATTACHMENT_OPTIMAL, L::ATTACHMENT_OPTIMAL, Aspect::COLOR, true),
        (L::READ_ONLY_OPTIMAL, L::SHADER_READ_ONLY_OPTIMAL, Aspect::COLOR, true),
        (L::READ_ONLY_OPTIMAL, L::ATTACHMENT_OPTIMAL, Aspect::COLOR, false),
        (mixed, L::DEPTH_READ_ONLY_OPTIMAL, Aspect::DEPTH, true),
        (mixed, L::ATTACHMENT_OPTIMAL, Aspect::STENCIL, true),
        (mixed, L::ATTACHMENT_OPTIMAL, DEPTH_STENCIL, false),
        (L::SHADER_READ_ONLY_OPTIMAL, L::DEPTH_STENCIL_READ_ONLY_OPTIMAL, DEPTH_STENCIL, false),
    ] {
        let info = if aspects == Aspect::COLOR { image_info(4, ANY_USE) } else { depth(ANY_USE) };
        let got =
            check(rich(), &one_image(&info, Some(current)), &[step(old, L::GENERAL, aspects)]);
        assert_eq!(
            got,
            Vec::from_iter((!is_right).then_some("01197 [0]")),
            "{current:?} {old:?} {aspects:?}"
        );
    }
}

/// The judge keeps a layout for every level and layer.
#[test]
fn the_transitions_of_one_call_run_in_order() {
    let rng = &mut Rng::with_seed(1);
    let layouts = [L::GENERAL, L::TRANSFER_SRC_OPTIMAL, L::TRANSFER_DST_OPTIMAL];
    let info = image_info(4, ANY_USE).mip_levels(3).array_layers(3);
    let mut counts = [0; 2];
    for _ in 0..3000 {
        let given = rng.bool().then_some(L::GENERAL);
        let mut cells = [[given; 3]; 3];
        let mut barriers = Vec::new();
        let mut expected = Vec::new();
        for index in 0..rng.usize(1..=17) {
            let [levels, layers] =
                [(); 2].map(|()| rng.usize(..3)).map(|base| base..rng.usize(base + 1..=3));
            let old = cells[levels.start][layers.start]
                .filter(|_| rng.u8(..8) != 0)
                .unwrap_or(layouts[rng.usize(..3)]);
            let new = *rng
                .choice(&layouts.iter().filter(|one| **one != old).collect::<Vec<_>>())
                .unwrap();
            let mut barrier = step(old, *new, Aspect::COLOR);
            let range = &mut barrier.subresource_range;
            range.base_mip_level = levels.start as u32;
            range.level_count = levels.len() as u32;
            range.base_array_layer = layers.start as u32;
            range.layer_count =
                if layers.end == 3 { vk::REMAINING_ARRAY_LAYERS } else { layers.len() as u32 };
            let touched = cells[levels].iter_mut().flat_map(|row| &mut row[layers.clone()]);
            let is_wrong =
                touched.filter_map(|cell| cell.replace(*new)).filter(|was| *was != old).count() > 0;
            expected.extend(is_wrong.then(|| format!("01197 [{index}]")));
            counts[usize::from(is_wrong)] += 1;
            barriers.push(barrier);
        }
        assert_eq!(
            check(rich(), &one_image(&info, given), &barriers),
            expected,
            "{given:?} {barriers:#?}"
        );
    }
    assert!(counts.iter().all(|count| *count > 3000), "{counts:?}");

    let other = vk::ImageMemoryBarrier2 {
        image: vk::Image::from_raw(2),
        ..step(L::UNDEFINED, L::GENERAL, Aspect::COLOR)
    };
    let far = [
        vec![step(L::GENERAL, layouts[1], Aspect::COLOR)],
        vec![other; 100],
        vec![step(layouts[1], L::GENERAL, Aspect::COLOR)],
    ];
    assert_eq!(check(rich(), &one_image(&info, Some(L::GENERAL)), &far.concat()), [""; 0]);
}

#[test]
fn stencil_usage_and_zeroed_memory_go_by_aspect() {
    let mut stencil = vk::ImageStencilUsageCreateInfo::default().stencil_usage(Usage::TRANSFER_DST);
    let facts = one_image(&depth(Usage::SAMPLED).push_next(&mut stencil), None);
    let wrong = |old, new, aspects| check(rich(), &facts, &[step(old, new, aspects)]).concat();
    let aspects = [Aspect::STENCIL, Aspect::DEPTH, DEPTH_STENCIL];
    assert_eq!(
        aspects.map(|aspects| wrong(L::UNDEFINED, L::TRANSFER_DST_OPTIMAL, aspects)),
        ["", "01213 [0]", "01213 [0]"]
    );
    let zeroed = L::from_raw(vk_barrier::rules::Layout::ZERO_INITIALIZED.raw());
    assert_eq!(
        aspects.map(|aspects| wrong(zeroed, L::GENERAL, aspects)),
        ["10768 [0]", "10768 [0]", ""]
    );
    for lacking in [Aspect::COLOR, Aspect::PLANE_0] {
        let alone = wrong(zeroed, L::GENERAL, lacking);
        assert!(alone.contains("09601") && !alone.contains("10768"), "{alone}");
        let mut barrier = step(zeroed, L::GENERAL, lacking);
        barrier.subresource_range.layer_count = 100;
        assert!(check(rich(), &facts, &[barrier]).concat().contains("10768"), "{lacking:?}");
    }
}

#[test]
fn an_attachment_has_a_layout_for_each_aspect() {
    let mut stencil = vk::AttachmentReferenceStencilLayout::default().stencil_layout(L::GENERAL);
    let reference = vk::AttachmentReference2::default()
        .layout(L::DEPTH_READ_ONLY_OPTIMAL)
        .push_next(&mut stencil);
    let subpasses = [vk::SubpassDescription2::default().depth_stencil_attachment(&reference)];
    let attachments = [vk::AttachmentDescription2::default()];
    let info = vk::RenderPassCreateInfo2::default().attachments(&attachments).subpasses(&subpasses);
    let pass = unsafe { RenderPassFacts::from_create_info2(&info, 0, &[image()]) }.unwrap();
    let is_wrong = |layout, aspects| {
        let got = check(
            rich().inside_render_pass(&pass),
            &one_image(&depth(ANY_USE), None),
            &[step(layout, L::TRANSFER_SRC_OPTIMAL, aspects)],
        );
        got.iter().any(|line| line.starts_with("01197"))
    };
    assert!(
        !is_wrong(L::GENERAL, Aspect::STENCIL) && !is_wrong(L::READ_ONLY_OPTIMAL, Aspect::DEPTH)
    );
    assert!(is_wrong(L::GENERAL, Aspect::DEPTH) && is_wrong(L::GENERAL, DEPTH_STENCIL));
}

#[test]
fn compute_is_a_framebuffer_space_stage_only_per_tile() {
    let pass = RenderPassFacts::dynamic(0, &[]);
    let stage = Stage::COMPUTE_SHADER;
    let barriers = [Barrier::new().src(stage, Access::NONE).dst(stage, Access::NONE).memory()];
    let info = vk::DependencyInfo::default()
        .dependency_flags(vk::DependencyFlags::BY_REGION)
        .memory_barriers(&barriers);
    let count = |per_tile| {
        found(unsafe {
            rich().inside_render_pass(&pass).per_tile(per_tile).pipeline_barrier2(&info)
        })
        .len()
    };
    assert_eq!([count(false), count(true)], [4, 0]);
}

#[test]
fn a_generic_layout_lowers_to_one_that_the_image_may_have() {
    for (info, current, aspects, lowered) in [
        (depth(Usage::SAMPLED), L::READ_ONLY_OPTIMAL, DEPTH_STENCIL, L::SHADER_READ_ONLY_OPTIMAL),
        (depth(ANY_USE), L::READ_ONLY_OPTIMAL, DEPTH_STENCIL, L::DEPTH_STENCIL_READ_ONLY_OPTIMAL),
        (image_info(4, ANY_USE), L::ATTACHMENT_OPTIMAL, Aspect::COLOR, L::COLOR_ATTACHMENT_OPTIMAL),
    ] {
        let facts = one_image(&info, Some(current));
        let barriers = [step(current, L::GENERAL, aspects)];
        let info = vk::DependencyInfo::default().image_memory_barriers(&barriers);
        let calls =
            unsafe { profiles()[0].checker(0).unwrap().with_resources(&facts).lower(&info) }
                .unwrap();
        assert!(
            matches!(calls[0].command(), Command::PipelineBarrier(_, all) if all.images[0].old_layout == lowered)
        );
    }
}

#[test]
fn the_first_fix_is_the_one_that_was_meant() {
    let first = |stage, access, (old, new)| {
        let barriers =
            [Barrier::new().dst(stage, access).layouts(old, new).image(image(), Aspect::COLOR)];
        let info = vk::DependencyInfo::default().image_memory_barriers(&barriers);
        let facts = one_image(&image_info(4, ANY_USE), Some(L::GENERAL));
        let error = unsafe { rich().with_resources(&facts).pipeline_barrier2(&info) }.unwrap_err();
        error.violations()[0].fixes()[0].to_string()
    };
    let to = |new| (L::GENERAL, new);
    for (got, expected) in [
        (
            first(Stage::COMPUTE_SHADER, Access::TRANSFER_READ, to(L::SHADER_READ_ONLY_OPTIMAL)),
            "set dstAccessMask to SHADER_SAMPLED_READ",
        ),
        (
            first(Stage::COPY, Access::SHADER_READ, to(L::TRANSFER_DST_OPTIMAL)),
            "set dstAccessMask to TRANSFER_WRITE",
        ),
        (
            first(
                Stage::COPY,
                Access::SHADER_READ | Access::TRANSFER_READ,
                to(L::TRANSFER_SRC_OPTIMAL),
            ),
            "remove SHADER_READ from dstAccessMask",
        ),
        (
            first(Stage::COPY, Access::SHADER_READ, to(L::SHADER_READ_ONLY_OPTIMAL)),
            "add VERTEX_SHADER, FRAGMENT_SHADER or COMPUTE_SHADER to dstStageMask",
        ),
        (
            first(Stage::NONE, Access::DEPTH_STENCIL_ATTACHMENT_READ, to(L::GENERAL)),
            "add EARLY_FRAGMENT_TESTS | LATE_FRAGMENT_TESTS to dstStageMask",
        ),
        (
            first(Stage::NONE, Access::NONE, (L::TRANSFER_DST_OPTIMAL, L::GENERAL)),
            "set oldLayout to GENERAL",
        ),
    ] {
        assert_eq!(got, expected);
    }
}
