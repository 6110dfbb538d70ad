//! A case's `device`.

use std::sync::LazyLock;

use anyhow::Result;
use ash::vk;
use vk_barrier::rules::{Extension, Feature, Type};
use vk_barrier::{DeviceInfo, Profile};

use crate::json::Node;
use crate::names;

/// Each one costs the profile a few tables. Real devices have fewer than ten.
const MAX_QUEUE_FAMILIES: usize = 64;

static FEATURES: LazyLock<Vec<&str>> =
    LazyLock::new(|| Feature::all().map(Feature::name).collect());
static EXTENSIONS: LazyLock<Vec<&str>> =
    LazyLock::new(|| Extension::all().map(Extension::name).collect());

pub fn profile(device: Node<'_>) -> Result<Profile> {
    device.only("apiVersion features extensions queueFamilies copySrcLayouts copyDstLayouts")?;
    let list = |key: &'static str, what: &str, known: &[&'static str]| -> Result<Vec<_>> {
        let name =
            |node: Node<'_>| names::choose(what, node.text()?, known).map_err(|e| node.fault(e));
        device.get(key).elements()?.map(name).collect()
    };
    let features = list("features", "feature", &FEATURES)?;
    let extensions = list("extensions", "extension", &EXTENSIONS)?;
    let mut info = DeviceInfo::new(version(&device.get("apiVersion"))?)
        .features(&features)
        .extensions(&extensions);

    let families = device.get("queueFamilies");
    let flags = families.elements()?.map(|flags| flags.number(Type::QueueFlags));
    let flags = flags.map(|raw| raw.map(vk::QueueFlags::from_raw)).collect::<Result<Vec<_>>>()?;
    if flags.len() > MAX_QUEUE_FAMILIES {
        return Err(families.fault(format!("more than the limit of {MAX_QUEUE_FAMILIES}")));
    }
    if !families.is_absent() {
        info = info.queue_families(&flags);
    }
    let mut profile = Profile::new(&info).map_err(|error| device.fault(error))?;
    let src = device.get("copySrcLayouts");
    let dst = device.get("copyDstLayouts");
    if !(src.is_absent() && dst.is_absent()) {
        let layouts = |list: Node<'_>| -> Result<Vec<_>> {
            list.required()?
                .elements()?
                .map(|one| one.number(Type::Layout).map(vk::ImageLayout::from_raw))
                .collect()
        };
        profile.set_host_layouts(&layouts(src)?, &layouts(dst)?);
    }
    Ok(profile)
}

/// `"1.3"`, `"1.3.290"`, `"VK_API_VERSION_1_3"`, or the number that Vulkan packs it into.
fn version(node: &Node<'_>) -> Result<u32> {
    if node.is_absent() {
        return Ok(vk::API_VERSION_1_0);
    }
    let text = node.word()?;
    let parts =
        text.trim().trim_start_matches("VK_").trim_start_matches("API_VERSION_").split(['.', '_']);
    match parts.map(str::parse).collect::<Result<Vec<u32>, _>>().as_deref() {
        Ok(&[major @ 1..128, minor @ 0..1024] | &[major @ 1..128, minor @ 0..1024, _]) => {
            Ok(vk::make_api_version(0, major, minor, 0))
        }
        Ok(&[packed]) if packed == 0 || packed >= vk::API_VERSION_1_0 => Ok(packed),
        _ => Err(node.fault(format!("`{}` is not a version like \"1.3\"", names::shown(&text)))),
    }
}
