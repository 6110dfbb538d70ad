//! A case's `images`, `buffers` and `tensors`.

use anyhow::Result;
use ash::vk::{self, Handle};
use vk_barrier::rules::Type;
use vk_barrier::{BufferFacts, ImageFacts, ResourceMap, Resources};

use super::build::Builder;
use super::handles::LISTS;
use super::member;
use crate::json::Node;

const SHARED: &str =
    "sType pNext flags usage sharingMode queueFamilyIndexCount pQueueFamilyIndices bound";

/// The facts of each handle.
#[derive(Default)]
pub struct Facts {
    map: ResourceMap,
    tensors: Vec<BufferFacts>,
}

impl Facts {
    pub fn read<'a>(case: Node<'a>, builder: &mut Builder<'a>) -> Result<Self> {
        let mut facts = Self::default();
        for (index, (_, list)) in LISTS.into_iter().enumerate() {
            builder.count(case.get(list).members()?.len(), case.get(list))?;
            for (name, node) in case.get(list).members()? {
                let handle = builder.handles.add(index, name);
                match list {
                    "images" => drop(
                        facts
                            .map
                            .insert_image(vk::Image::from_raw(handle), image_facts(node, builder)?),
                    ),
                    "buffers" => drop(
                        facts.map.insert_buffer(vk::Buffer::from_raw(handle), buffer_facts(node)?),
                    ),
                    _ => facts.tensors.push(buffer_facts(*node.only("sharingMode bound")?)?),
                }
            }
        }
        Ok(facts)
    }
}

impl Resources for Facts {
    fn image(&self, image: vk::Image, range: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        self.map.image(image, range)
    }

    fn buffer(&self, buffer: vk::Buffer) -> Option<BufferFacts> {
        self.map.buffer(buffer)
    }

    fn buffer_at(&self, address: vk::DeviceAddress) -> Option<BufferFacts> {
        self.map.buffer_at(address)
    }

    fn tensor(&self, tensor: u64) -> Option<BufferFacts> {
        self.tensors.get((tensor as usize).checked_sub(1)?).copied()
    }
}

fn image_facts<'a>(image: Node<'a>, builder: &Builder<'a>) -> Result<ImageFacts> {
    image.only(&format!(
        "{SHARED} imageType format extent mipLevels arrayLayers samples tiling initialLayout layout currentLayout"
    ))?;
    let extent = image.get("extent");
    extent.only("width height depth")?;
    let info = vk::ImageCreateInfo {
        p_next: builder.chain(image.get("pNext"))?,
        flags: member!(image["flags"]: ImageCreateFlags as ImageFlags),
        image_type: member!(image["imageType"]: ImageType as ImageType),
        format: member!(image["format"]: Format as Format),
        extent: vk::Extent3D {
            width: member!(extent["width"] as Count),
            height: member!(extent["height"] as Count),
            depth: member!(extent["depth"] as Count),
        },
        mip_levels: member!(image["mipLevels"] as Count),
        array_layers: member!(image["arrayLayers"] as Count),
        usage: member!(image["usage"]: ImageUsageFlags as ImageUsage),
        sharing_mode: member!(image["sharingMode"]: SharingMode as SharingMode),
        ..Default::default()
    };
    // SAFETY: the builder holds the chain.
    let facts =
        unsafe { ImageFacts::from_create_info(&info) }.bound(image.get("bound").flag_or(true)?);
    Ok(match ["layout", "currentLayout"].map(|key| image.get(key).is_absent()) {
        [true, true] => facts,
        [false, true] => facts.layout(member!(image["layout"]: ImageLayout as Layout)),
        [true, false] => facts.layout(member!(image["currentLayout"]: ImageLayout as Layout)),
        _ => return Err(image.fault("`layout` and `currentLayout` are one member: give one")),
    })
}

fn buffer_facts(buffer: Node<'_>) -> Result<BufferFacts> {
    buffer.only(&format!("{SHARED} size address"))?;
    let info = vk::BufferCreateInfo::default()
        .flags(member!(buffer["flags"]: BufferCreateFlags as BufferFlags))
        // Cases of version 1 may have any value here, which then counts as every usage.
        .usage(vk::BufferUsageFlags::from_raw(
            buffer.get("usage").number(Type::BufferUsage).unwrap_or(!0),
        ))
        .size(member!(buffer["size"] as Size))
        .sharing_mode(member!(buffer["sharingMode"]: SharingMode as SharingMode));
    let facts = BufferFacts::from_create_info(&info).bound(buffer.get("bound").flag_or(true)?);
    Ok(if buffer.get("address").is_absent() {
        facts
    } else {
        facts.address(member!(buffer["address"] as Size))
    })
}
