//! The model's resources, parts, barriers and passes as Vulkan's structs, and barriers back.

use std::ops::Range;

use ash::vk::{self, AccessFlags2 as A, Handle, ImageLayout as L, PipelineStageFlags2 as S};
use vk_barrier::{DeviceInfo, Profile, pointers};
use vk_barrier_tests::device::image_info;
use vk_barrier_tests::reference::program::{Attachment, Barrier, Load, Pass, Reference, Role, Use};
use vk_barrier_tests::reference::world::{FAMILIES, Part, Resource};
use vk_barrier_tracker::{Access, RenderPass, Tracker};

use crate::tracker::handle;

/// The bytes of a buffer's column, and of a block of memory.
const COLUMN: u64 = 64;
/// Where each column of an image begins, and the last ends.
const EDGES: [i32; 3] = [0, 2, 8];
const USAGE: vk::ImageUsageFlags = vk::ImageUsageFlags::from_raw(0xbf);
pub const SWAPCHAIN: usize = 1;

/// The arrays of a `VkDependencyInfo`.
#[derive(Default)]
pub struct Arrays {
    pub memory: Vec<vk::MemoryBarrier2<'static>>,
    pub buffers: Vec<vk::BufferMemoryBarrier2<'static>>,
    pub images: Vec<vk::ImageMemoryBarrier2<'static>>,
}

/// A tracker with every resource and queue. `is_joint` gives depth and stencil one layout.
pub fn tracker(is_joint: bool) -> Tracker {
    let tracker = Tracker::new(profile(is_joint), None);
    (0..)
        .zip(FAMILIES)
        .for_each(|(index, family)| tracker.add_queue(queue(index), family).unwrap());
    (0..2).for_each(|number| tracker.set_event(event(number), false));
    Resource::ALL.into_iter().for_each(|resource| add(&tracker, resource));
    tracker
}

pub fn profile(is_joint: bool) -> Profile {
    let general =
        [vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE | vk::QueueFlags::TRANSFER; 2];
    let features = [
        "separateDepthStencilLayouts",
        "synchronization2",
        "dynamicRendering",
        "dynamicRenderingLocalRead",
        "attachmentFragmentShadingRate",
        "maintenance9",
    ];
    let device = DeviceInfo::new(vk::API_VERSION_1_3)
        .features(&features[usize::from(is_joint)..])
        .extensions(&["VK_KHR_swapchain", "VK_KHR_fragment_shading_rate"])
        .queue_families(&general);
    Profile::new(&device).unwrap()
}

pub fn swapchain_info() -> vk::SwapchainCreateInfoKHR<'static> {
    vk::SwapchainCreateInfoKHR::default()
        .image_format(vk::Format::R8G8B8A8_UNORM)
        .image_extent(vk::Extent2D { width: 8, height: 8 })
        .image_array_layers(1)
        .image_usage(USAGE)
}

pub fn add(tracker: &Tracker, resource: Resource) {
    use vk::ImageCreateFlags as F;
    let whole = resource.whole();
    let name = format!("{resource:?}");
    let info = image_info(8, USAGE).mip_levels(whole.levels.end.into());
    let info = match resource {
        _ if resource.is_buffer() => {
            let info = vk::BufferCreateInfo::default().size(COLUMN * u64::from(whole.columns.end));
            return tracker.add_buffer(of(resource), &info, &name).unwrap();
        }
        Resource::Screen => {
            let info = swapchain_info();
            return unsafe { tracker.add_swapchain(handle(SWAPCHAIN), &info, &[of(resource)]) }
                .unwrap();
        }
        Resource::Volume => info
            .image_type(vk::ImageType::TYPE_3D)
            .flags(F::TYPE_2D_ARRAY_COMPATIBLE)
            .extent(info.extent.depth(2)),
        Resource::Twin | Resource::OtherTwin => info.flags(F::ALIAS),
        _ => info.format(format(resource)).array_layers(whole.layers.end.into()),
    };
    unsafe { tracker.add_image(of(resource), &info, &name) }.unwrap();
}

/// Binds a resource that has aliases.
pub fn bind(tracker: &Tracker, resource: Resource) {
    let (memory, blocks) = match resource {
        Resource::Twin | Resource::OtherTwin => (2, 0..1),
        _ if resource.blocks().is_empty() => return,
        _ => (1, resource.blocks()),
    };
    let own: vk_barrier_tracker::Handle = match resource.is_buffer() {
        true => of::<vk::Buffer>(resource).into(),
        false => of::<vk::Image>(resource).into(),
    };
    let bytes = bytes(&blocks);
    tracker.bind(own, handle(memory), bytes.start, bytes.end - bytes.start).unwrap();
}

pub fn queue(index: usize) -> vk::Queue {
    handle(1 + index)
}

pub fn event(number: usize) -> vk::Event {
    handle(1 + number)
}

/// A read and then a write of the same part at one stage become one access.
pub fn accesses(uses: &[Use]) -> Vec<Access> {
    let is_same = |one: &Use, other: &Use| {
        (&one.part, one.masks.0, one.is_atomic) == (&other.part, other.masks.0, other.is_atomic)
            && one.masks.1 < other.masks.1
    };
    let joined = uses.chunk_by(is_same).map(|same| {
        let accesses = same.iter().fold(0, |all, one| all | one.masks.1);
        access(&Use { masks: (same[0].masks.0, accesses), ..same[0].clone() })
    });
    joined.collect()
}

pub fn access(Use { part, masks, layout, is_atomic, discards }: &Use) -> Access {
    let usage = vk_barrier::Use::new(S::from_raw(masks.0), A::from_raw(masks.1));
    let usage = if *discards { usage.discarding() } else { usage }.in_layout(L::from_raw(*layout));
    let access = if part.resource.is_buffer() {
        Access::buffer(of(part.resource), usage).bytes(bytes(&part.columns))
    } else {
        let is_3d = part.resource == Resource::Volume;
        let (layers, slices) =
            if is_3d { (0..1, part.layers.clone()) } else { (part.layers.clone(), 0..1) };
        let vk::Rect2D { offset, extent } = area(&part.columns);
        Access::image(of(part.resource), usage)
            .range(range(&Part { layers, ..part.clone() }))
            .texels(
                vk::Offset3D { x: offset.x, y: 0, z: slices.start.into() },
                vk::Extent3D::from(extent).depth(slices.len() as u32),
            )
    };
    if *is_atomic { access.atomic() } else { access }
}

pub fn area(columns: &Range<u8>) -> vk::Rect2D {
    let [left, right] = [columns.start, columns.end].map(|edge| EDGES[usize::from(edge)]);
    vk::Rect2D {
        offset: vk::Offset2D { x: left, y: 0 },
        extent: vk::Extent2D { width: (right - left) as u32, height: 8 },
    }
}

/// Adds a view of an attachment.
pub fn view(tracker: &Tracker, part: &Part) -> vk::ImageView {
    let words = [part.resource as u8 + 1, part.levels.start, part.layers.start, part.layers.end];
    let view = handle(u32::from_le_bytes(words) as usize);
    let info = vk::ImageViewCreateInfo::default()
        .image(of(part.resource))
        .view_type(vk::ImageViewType::TYPE_2D_ARRAY)
        .subresource_range(range(&Part { aspects: part.resource.whole().aspects, ..part.clone() }));
    tracker.add_view(view, &info).unwrap();
    view
}

impl Arrays {
    pub fn new(barriers: &[Barrier]) -> Self {
        let Self { mut memory, mut buffers, mut images } = Self::default();
        for Barrier { part, src, dst, layouts, families } in barriers {
            let (from, to) =
                families.unwrap_or((vk::QUEUE_FAMILY_IGNORED, vk::QUEUE_FAMILY_IGNORED));
            let one = vk_barrier::Barrier::new()
                .src(S::from_raw(src.0), A::from_raw(src.1))
                .dst(S::from_raw(dst.0), A::from_raw(dst.1))
                .layouts(L::from_raw(layouts.0), L::from_raw(layouts.1))
                .queue_families(from, to);
            match part {
                None => memory.push(one.memory()),
                Some(part) if part.resource.is_buffer() => {
                    let Range { start, end } = bytes(&part.columns);
                    buffers.push(one.buffer(of(part.resource)).offset(start).size(end - start));
                }
                Some(part) => {
                    let range = range(part);
                    images.push(
                        one.image(of(part.resource), range.aspect_mask).subresource_range(range),
                    );
                }
            }
        }
        Self { memory, buffers, images }
    }

    pub fn info(&self) -> vk::DependencyInfo<'_> {
        let info = vk::DependencyInfo::default().memory_barriers(&self.memory);
        info.buffer_memory_barriers(&self.buffers).image_memory_barriers(&self.images)
    }
}

/// The barriers that the tracker has written.
pub fn barriers(info: &vk::DependencyInfo) -> Vec<Barrier> {
    let (memory, buffers, images) = unsafe { pointers::barriers(info) };
    let whole = |raw: u64| Resource::ALL[raw as usize - 1].whole();
    let transfer = |src: u32, dst: u32| (src != dst).then_some((src, dst));
    let run = |first: u32, count: u32| first as u8..(first + count) as u8;
    macro_rules! masks {
        ($b:ident) => {
            Barrier {
                part: None,
                src: ($b.src_stage_mask.as_raw(), $b.src_access_mask.as_raw()),
                dst: ($b.dst_stage_mask.as_raw(), $b.dst_access_mask.as_raw()),
                layouts: (0, 0),
                families: None,
            }
        };
    }
    let buffers = buffers.iter().map(|b| Barrier {
        part: Some(Part {
            columns: run((b.offset / COLUMN) as u32, (b.size / COLUMN) as u32),
            ..whole(b.buffer.as_raw())
        }),
        families: transfer(b.src_queue_family_index, b.dst_queue_family_index),
        ..masks!(b)
    });
    let images = images.iter().map(|b| {
        let range = b.subresource_range;
        let whole = whole(b.image.as_raw());
        let part = Part {
            aspects: match range.aspect_mask {
                vk::ImageAspectFlags::DEPTH => 0..1,
                vk::ImageAspectFlags::STENCIL => 1..2,
                _ => whole.aspects.clone(),
            },
            levels: run(range.base_mip_level, range.level_count),
            layers: run(range.base_array_layer, range.layer_count),
            ..whole
        };
        Barrier {
            part: Some(part),
            layouts: (b.old_layout.as_raw(), b.new_layout.as_raw()),
            families: transfer(b.src_queue_family_index, b.dst_queue_family_index),
            ..masks!(b)
        }
    });
    memory.iter().map(|b| masks!(b)).chain(buffers).chain(images).collect()
}

pub fn with_rendering<T>(
    pass: &Pass,
    views: &[vk::ImageView],
    flags: vk::RenderingFlags,
    take: impl FnOnce(&vk::RenderingInfo) -> T,
) -> T {
    let subpass = &pass.subpasses[0];
    let of_role = |role| subpass.references.iter().find(|one| one.role == role);
    let described = |one: &Reference| {
        let (load, store) = operations(&pass.attachments[one.attachment]);
        vk::RenderingAttachmentInfo::default()
            .image_view(views[one.attachment])
            .image_layout(L::from_raw(one.layout))
            .load_op(load)
            .store_op(store)
    };
    let mut colors = Vec::from_iter(of_role(Role::Color).map(described));
    if let Some(target) = of_role(Role::Resolve) {
        colors[0] = colors[0]
            .resolve_mode(vk::ResolveModeFlags::AVERAGE)
            .resolve_image_view(views[target.attachment])
            .resolve_image_layout(L::from_raw(target.layout));
    }
    let [depth, stencil] = [0, 1].map(|aspect| {
        let has =
            |one: &&Reference| pass.attachments[one.attachment].part.aspects.contains(&aspect);
        of_role(Role::DepthStencil).filter(has).map(described).unwrap_or_default()
    });
    let mut rate = vk::RenderingFragmentShadingRateAttachmentInfoKHR::default();
    if let Some(one) = of_role(Role::ShadingRate) {
        rate = rate.image_view(views[one.attachment]).image_layout(L::from_raw(one.layout));
    }
    let info = vk::RenderingInfo::default()
        .flags(flags)
        .render_area(area(&pass.area))
        .layer_count(layer_count(pass))
        .view_mask(subpass.view_mask);
    take(
        &info
            .color_attachments(&colors)
            .depth_attachment(&depth)
            .stencil_attachment(&stencil)
            .push_next(&mut rate),
    )
}

pub fn render_pass(pass: &Pass) -> RenderPass {
    let attachments = pass.attachments.iter().map(|one| {
        let (load, store) = operations(one);
        vk::AttachmentDescription2::default()
            .format(format(one.part.resource))
            .load_op(load)
            .stencil_load_op(load)
            .store_op(store)
            .stencil_store_op(store)
            .initial_layout(L::from_raw(one.initial_layout))
            .final_layout(L::from_raw(one.final_layout))
    });
    let attachments: Vec<_> = attachments.collect();
    let roles = [Role::Color, Role::Resolve, Role::Input, Role::DepthStencil, Role::ShadingRate];
    let references = pass.subpasses.iter().map(|subpass| {
        roles.map(|role| {
            let own = subpass.references.iter().find(|one| one.role == role);
            [vk::AttachmentReference2::default()
                .attachment(own.map_or(vk::ATTACHMENT_UNUSED, |one| one.attachment as u32))
                .layout(L::from_raw(own.map_or(0, |one| one.layout)))]
        })
    });
    let references: Vec<_> = references.collect();
    let rate = vk::FragmentShadingRateAttachmentInfoKHR::default();
    let mut rates: Vec<_> =
        references.iter().map(|all| rate.fragment_shading_rate_attachment(&all[4][0])).collect();
    let subpasses = pass.subpasses.iter().zip(&references).zip(&mut rates);
    let subpasses = subpasses.map(|((subpass, [color, resolve, input, [depth], _]), rate)| {
        vk::SubpassDescription2::default()
            .view_mask(subpass.view_mask)
            .color_attachments(color)
            .resolve_attachments(resolve)
            .input_attachments(input)
            .depth_stencil_attachment(depth)
            .push_next(rate)
    });
    let subpasses: Vec<_> = subpasses.collect();
    let masks = pass.dependencies.iter().map(|one| {
        vk_barrier::Barrier::new()
            .src(S::from_raw(one.src.0), A::from_raw(one.src.1))
            .dst(S::from_raw(one.dst.0), A::from_raw(one.dst.1))
            .memory()
    });
    let mut masks: Vec<_> = masks.collect();
    let end = |subpass: Option<usize>| subpass.map_or(vk::SUBPASS_EXTERNAL, |index| index as u32);
    let dependencies = pass.dependencies.iter().zip(&mut masks).map(|(one, masks)| {
        vk::SubpassDependency2::default()
            .src_subpass(end(one.src_subpass))
            .dst_subpass(end(one.dst_subpass))
            .push_next(masks)
    });
    let dependencies: Vec<_> = dependencies.collect();
    let info = vk::RenderPassCreateInfo2::default().attachments(&attachments).subpasses(&subpasses);
    unsafe { RenderPass::from_create_info2(&info.dependencies(&dependencies)) }.unwrap()
}

pub fn layer_count(pass: &Pass) -> u32 {
    let has_views = pass.subpasses[0].view_mask != 0;
    pass.attachments.first().filter(|_| !has_views).map_or(1, |one| one.part.layers.len() as u32)
}

pub fn of<H: Handle>(resource: Resource) -> H {
    handle(1 + resource as usize)
}

fn format(resource: Resource) -> vk::Format {
    match resource {
        Resource::DepthStencil => vk::Format::D24_UNORM_S8_UINT,
        _ => vk::Format::R8G8B8A8_UNORM,
    }
}

fn bytes(columns: &Range<u8>) -> Range<u64> {
    COLUMN * u64::from(columns.start)..COLUMN * u64::from(columns.end)
}

fn range(part: &Part) -> vk::ImageSubresourceRange {
    let first = u32::from(part.resource == Resource::DepthStencil);
    let aspects = part.aspects.clone().map(|aspect| 1 << (first + u32::from(aspect))).sum();
    vk::ImageSubresourceRange {
        aspect_mask: vk::ImageAspectFlags::from_raw(aspects),
        base_mip_level: part.levels.start.into(),
        level_count: part.levels.len() as u32,
        base_array_layer: part.layers.start.into(),
        layer_count: part.layers.len() as u32,
    }
}

fn operations(attachment: &Attachment) -> (vk::AttachmentLoadOp, vk::AttachmentStoreOp) {
    let load = match attachment.load {
        Load::Load => vk::AttachmentLoadOp::LOAD,
        Load::Clear => vk::AttachmentLoadOp::CLEAR,
        Load::None => vk::AttachmentLoadOp::NONE_KHR,
    };
    (
        load,
        if attachment.is_stored {
            vk::AttachmentStoreOp::STORE
        } else {
            vk::AttachmentStoreOp::NONE
        },
    )
}
