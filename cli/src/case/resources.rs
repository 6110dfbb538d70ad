//! A case's `images` and `buffers`.

use std::collections::BTreeMap;

use anyhow::Result;
use ash::vk::{self, Handle};
use bumpalo::Bump;
use vk_barrier::{BufferFacts, ImageFacts, ResourceMap};

use super::chain::chain;
use super::member;
use crate::json::Node;
use crate::names;

const SHARED: &str =
    "sType pNext flags usage sharingMode queueFamilyIndexCount pQueueFamilyIndices bound";

/// The resources of a case: a handle for each name, and the facts of each handle.
#[derive(Default)]
pub struct Named {
    pub facts: ResourceMap,
    images: BTreeMap<String, u64>,
    buffers: BTreeMap<String, u64>,
}

impl Named {
    pub fn read(case: &Node<'_>, arena: &Bump) -> Result<Self> {
        let mut named = Self::default();
        for (handle, (name, image)) in (1..).zip(case.get("images").members()?) {
            named.facts.insert_image(vk::Image::from_raw(handle), image_facts(&image, arena)?);
            named.images.insert(name.to_owned(), handle);
        }
        for (handle, (name, buffer)) in (1..).zip(case.get("buffers").members()?) {
            named.facts.insert_buffer(vk::Buffer::from_raw(handle), buffer_facts(&buffer)?);
            named.buffers.insert(name.to_owned(), handle);
        }
        Ok(named)
    }

    pub fn image(&self, node: &Node<'_>) -> Result<vk::Image> {
        find(node, &self.images, "images")
    }

    pub fn buffer(&self, node: &Node<'_>) -> Result<vk::Buffer> {
        find(node, &self.buffers, "buffers")
    }
}

/// The handle of an object that a case need not describe, such as an event.
pub fn any_handle<H: Handle>(node: &Node<'_>) -> Result<H> {
    Ok(H::from_raw(if node.is_absent() || is_null(&node.word()?) { 0 } else { 1 }))
}

fn is_null(name: &str) -> bool {
    name == "0" || name == "VK_NULL_HANDLE"
}

fn find<H: Handle>(node: &Node<'_>, handles: &BTreeMap<String, u64>, list: &str) -> Result<H> {
    let name = if node.is_absent() { return Ok(H::from_raw(0)) } else { node.word()? };
    handles.get(&name).copied().or(is_null(&name).then_some(0)).map(H::from_raw).ok_or_else(|| {
        let advice = names::advice(&name, handles.keys().map(String::as_str));
        node.fault(format!("`{list}` has no `{}`{advice}", names::shown(&name)))
    })
}

fn image_facts(image: &Node<'_>, arena: &Bump) -> Result<ImageFacts> {
    image.only(&format!(
        "{SHARED} imageType format extent mipLevels arrayLayers samples tiling initialLayout"
    ))?;
    let extent = image.get("extent");
    extent.only("width height depth")?;
    let info = vk::ImageCreateInfo {
        p_next: chain(image, arena)?,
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
    // SAFETY: the chain is in the arena.
    Ok(unsafe { ImageFacts::from_create_info(&info) }.bound(image.get("bound").flag_or(true)?))
}

fn buffer_facts(buffer: &Node<'_>) -> Result<BufferFacts> {
    buffer.only(&format!("{SHARED} size"))?;
    let info = vk::BufferCreateInfo::default()
        .flags(member!(buffer["flags"]: BufferCreateFlags as BufferFlags))
        .size(member!(buffer["size"] as Size))
        .sharing_mode(member!(buffer["sharingMode"]: SharingMode as SharingMode));
    Ok(BufferFacts::from_create_info(&info).bound(buffer.get("bound").flag_or(true)?))
}
