//! The images, buffers and render passes that random calls are made on, with or without a device.

use std::sync::LazyLock;

use ash::vk::{
    self, Format, Handle, ImageCreateFlags as Flags, ImageLayout, ImageUsageFlags as Usage,
};
use vk_barrier::rules::{Extension, Feature};
use vk_barrier::{BufferFacts, DeviceInfo, ImageFacts, Profile, RenderPassFacts, ResourceMap};

use crate::device::image_info;

pub const SIDE: u32 = 16;
pub const FAMILIES: [vk::QueueFlags; 4] = {
    use vk::QueueFlags as Q;
    [
        Q::from_raw(Q::GRAPHICS.as_raw() | Q::COMPUTE.as_raw()),
        Q::COMPUTE,
        Q::TRANSFER,
        Q::SPARSE_BINDING,
    ]
};

#[derive(Default)]
pub struct World {
    /// The first is the attachment of every pass.
    pub images: Vec<(vk::Image, vk::ImageCreateInfo<'static>)>,
    pub buffers: Vec<vk::Buffer>,
    pub family_count: u32,
    pub event: vk::Event,
    pub pool: vk::QueryPool,
}

/// A render pass instance on the first image.
#[derive(Clone, Copy, Debug)]
pub struct Pass {
    pub is_dynamic: bool,
    pub view_mask: u32,
    pub layout: ImageLayout,
    pub is_input: bool,
    pub has_self_dependency: bool,
}

/// Images that any driver can make, each with whether it gets memory.
pub fn usual_images() -> Vec<(vk::ImageCreateInfo<'static>, bool)> {
    let copied = image_info(SIDE, Usage::TRANSFER_SRC | Usage::TRANSFER_DST);
    let depth = image_info(SIDE, Usage::DEPTH_STENCIL_ATTACHMENT | Usage::SAMPLED);
    let volume = copied.image_type(vk::ImageType::TYPE_3D).extent(vk::Extent3D {
        width: 4,
        height: 4,
        depth: 4,
    });
    let bound = [
        image_info(SIDE, Usage::COLOR_ATTACHMENT | Usage::INPUT_ATTACHMENT).array_layers(2),
        copied,
        image_info(SIDE, Usage::SAMPLED | Usage::TRANSFER_DST).mip_levels(4).array_layers(6),
        image_info(SIDE, Usage::STORAGE),
        depth.format(Format::D16_UNORM),
        depth.format(Format::D32_SFLOAT_S8_UINT).mip_levels(2),
        image_info(SIDE, Usage::DEPTH_STENCIL_ATTACHMENT).format(Format::S8_UINT),
        volume.mip_levels(2),
    ];
    bound.into_iter().map(|info| (info, true)).chain([(copied, false)]).collect()
}

/// Images that need Vulkan 1.1.
pub fn newer_images() -> Vec<(vk::ImageCreateInfo<'static>, bool)> {
    let planar = image_info(SIDE, Usage::SAMPLED).format(Format::G8_B8R8_2PLANE_420_UNORM);
    let slices = usual_images()[7].0.flags(Flags::TYPE_2D_ARRAY_COMPATIBLE);
    vec![(planar, true), (planar.flags(Flags::DISJOINT), false), (slices, true)]
}

pub fn buffer_info() -> vk::BufferCreateInfo<'static> {
    vk::BufferCreateInfo::default().size(256).usage(vk::BufferUsageFlags::TRANSFER_DST)
}

impl World {
    /// A world of made-up handles, and their facts.
    pub fn imagined() -> (Self, ResourceMap) {
        let event = vk::Event::from_raw(1);
        let pool = vk::QueryPool::from_raw(1);
        let mut world =
            Self { family_count: FAMILIES.len() as u32, event, pool, ..Self::default() };
        let mut facts = ResourceMap::new();
        let shared = vk::ExternalMemoryImageCreateInfo::default()
            .handle_types(vk::ExternalMemoryHandleTypeFlags::D3D11_TEXTURE);
        let plain = usual_images()[1].0;
        let special = [
            plain.sharing_mode(vk::SharingMode::CONCURRENT),
            plain.flags(Flags::SPARSE_BINDING),
            plain,
        ];
        let all: Vec<_> =
            [usual_images(), newer_images(), special.map(|info| (info, true)).into()].concat();
        for (handle, &(info, bound)) in (1..).zip(&all) {
            let p_next = if handle == all.len() {
                std::ptr::from_ref(&shared).cast()
            } else {
                std::ptr::null()
            };
            let known =
                unsafe { ImageFacts::from_create_info(&vk::ImageCreateInfo { p_next, ..info }) }
                    .bound(bound);
            let known =
                if handle == 2 { known.layout(ImageLayout::TRANSFER_DST_OPTIMAL) } else { known };
            world.images.push((vk::Image::from_raw(handle as u64), info));
            facts.insert_image(vk::Image::from_raw(handle as u64), known);
        }
        let concurrent = buffer_info().sharing_mode(vk::SharingMode::CONCURRENT);
        for (handle, (info, bound)) in
            (1..).zip([(buffer_info(), true), (buffer_info(), false), (concurrent, true)])
        {
            world.buffers.push(vk::Buffer::from_raw(handle));
            facts.insert_buffer(
                vk::Buffer::from_raw(handle),
                BufferFacts::from_create_info(&info).bound(bound),
            );
        }
        (world, facts)
    }
}

/// Made-up devices from the barest to one that has everything. The first two lack synchronization2.
pub fn profiles() -> &'static [Profile] {
    static PROFILES: LazyLock<Vec<Profile>> = LazyLock::new(|| {
        let features: Vec<_> = Feature::all().map(Feature::name).collect();
        let extensions: Vec<_> = Extension::all().map(Extension::name).collect();
        let except = |all: &[&'static str], left_out: &str| -> Vec<_> {
            all.iter().copied().filter(|name| !name.contains(left_out)).collect()
        };
        let old_features = except(&features, "synchronization2");
        let old_extensions = except(&extensions, "synchronization2");
        let device = |version| {
            DeviceInfo::new(version).queue_families(&FAMILIES).timestamp_valid_bits(&[64, 64, 0])
        };
        let infos = [
            device(vk::API_VERSION_1_0),
            device(vk::API_VERSION_1_2).features(&old_features).extensions(&old_extensions),
            device(vk::API_VERSION_1_3).features(&["synchronization2"]),
            device(vk::API_VERSION_1_3)
                .features(&["synchronization2", "shaderTileImageColorReadAccess"])
                .extensions(&extensions),
            device(vk::make_api_version(0, 1, 4, 0))
                .features(&features)
                .extensions(&extensions)
                .physical_devices(2),
        ];
        infos.iter().map(|info| Profile::new(info).unwrap()).collect()
    });
    &PROFILES
}

impl Pass {
    pub fn all() -> Vec<Self> {
        let object = Self {
            is_dynamic: false,
            view_mask: 0,
            layout: ImageLayout::GENERAL,
            is_input: true,
            has_self_dependency: true,
        };
        let dynamic =
            Self { is_dynamic: true, is_input: false, has_self_dependency: false, ..object };
        let optimal = ImageLayout::COLOR_ATTACHMENT_OPTIMAL;
        vec![
            object,
            Self { view_mask: 3, ..object },
            Self { has_self_dependency: false, ..object },
            Self { is_input: false, layout: optimal, ..object },
            dynamic,
            Self { view_mask: 3, ..dynamic },
            Self { layout: optimal, ..dynamic },
        ]
    }

    pub fn facts(&self, image: vk::Image) -> RenderPassFacts {
        if self.is_dynamic {
            return RenderPassFacts::dynamic(self.view_mask, &[(image, self.layout)]);
        }
        self.with_create_info(|info| {
            unsafe { RenderPassFacts::from_create_info(info, 0, &[image]) }.unwrap()
        })
    }

    pub fn with_create_info<T>(&self, take: impl FnOnce(&vk::RenderPassCreateInfo) -> T) -> T {
        use vk::{AccessFlags as A, DependencyFlags as D, PipelineStageFlags as S};
        let attachments = [vk::AttachmentDescription::default()
            .format(Format::R8G8B8A8_UNORM)
            .samples(vk::SampleCountFlags::TYPE_1)
            .initial_layout(self.layout)
            .final_layout(self.layout)];
        let used = [vk::AttachmentReference { attachment: 0, layout: self.layout }];
        let inputs = &used[..usize::from(self.is_input)];
        let subpasses =
            [vk::SubpassDescription::default().color_attachments(&used).input_attachments(inputs)];
        let stages = S::FRAGMENT_SHADER | S::COLOR_ATTACHMENT_OUTPUT;
        let accesses = A::COLOR_ATTACHMENT_READ
            | A::COLOR_ATTACHMENT_WRITE
            | A::INPUT_ATTACHMENT_READ
            | A::SHADER_READ;
        let dependencies = [vk::SubpassDependency {
            src_stage_mask: stages,
            dst_stage_mask: stages,
            src_access_mask: accesses,
            dst_access_mask: accesses,
            dependency_flags: if self.view_mask == 0 {
                D::BY_REGION
            } else {
                D::BY_REGION | D::VIEW_LOCAL
            },
            ..Default::default()
        }];
        let masks = [self.view_mask];
        let mut views = vk::RenderPassMultiviewCreateInfo::default().view_masks(&masks);
        let info = vk::RenderPassCreateInfo::default()
            .attachments(&attachments)
            .subpasses(&subpasses)
            .dependencies(&dependencies[..usize::from(self.has_self_dependency)]);
        take(&if self.view_mask == 0 { info } else { info.push_next(&mut views) })
    }
}
