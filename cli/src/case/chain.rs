//! A case's `pNext`: `{struct name: members}`, or an array of such to repeat a struct.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::LazyLock;

use anyhow::Result;
use ash::vk;
use bumpalo::Bump;
use vk_barrier::rules::Type;

use crate::json::Node;
use crate::names;

/// Any chained struct. The runtime reads no further than these words into one that a case can chain.
#[repr(C)]
struct Link {
    s_type: vk::StructureType,
    p_next: *const c_void,
    words: [u64; 4],
}

/// Each `sType` that the rules or ash know, by its name without prefix and separators.
static STRUCTURE_TYPES: LazyLock<BTreeMap<String, i32>> = LazyLock::new(|| {
    let of_extensions =
        (0..700).flat_map(|number| (0..64).map(move |n| 1_000_000_000 + number * 1000 + n));
    let of_ash = (0..64)
        .chain(of_extensions)
        .map(|raw| (format!("{:?}", vk::StructureType::from_raw(raw)), raw));
    let of_rules = Type::StructureType.names().iter().flat_map(|name| {
        let spellings = name.aliases.iter().chain([&name.full]);
        spellings.map(|full| (full.replace("VK_STRUCTURE_TYPE_", ""), name.raw as i32))
    });
    let named = of_ash.chain(of_rules).filter(|(name, _)| name.starts_with(char::is_alphabetic));
    named.map(|(name, raw)| (names::squash(&name), raw)).collect()
});

pub fn chain(holder: &Node<'_>, arena: &Bump) -> Result<*const c_void> {
    let (node, mut links) = (holder.get("pNext"), Vec::new());
    for group in if node.is_array() { node.elements()? } else { vec![node] } {
        links.extend(group.members()?);
    }
    links.iter().rev().try_fold(std::ptr::null(), |p_next, (name, members)| {
        let key = names::squash(name.trim_start_matches("Vk"));
        let Some(&raw) =
            STRUCTURE_TYPES.get(&key).or(STRUCTURE_TYPES.get(key.trim_end_matches("KHR")))
        else {
            let usual = Type::Chain.names().iter().map(|name| name.full);
            return Err(members.fault(format!("no such struct{}", names::advice(name, usual))));
        };
        members.members()?;
        let s_type = vk::StructureType::from_raw(raw);
        Ok(std::ptr::from_ref(arena.alloc(Link { s_type, p_next, words: words(&key, members)? }))
            .cast())
    })
}

/// The members that the runtime reads. Of the other structs only their presence counts.
fn words(name: &str, members: &Node<'_>) -> Result<[u64; 4]> {
    let wide = |key: &str, ty| members.get(key).number::<u64>(ty);
    let narrow = |key: &str, ty| -> Result<u64> {
        let [a, b, c, d] = members.get(key).number::<u32>(ty)?.to_ne_bytes();
        Ok(u64::from_ne_bytes([a, b, c, d, 0, 0, 0, 0]))
    };
    let first = match name.trim_end_matches("KHR") {
        "MEMORYBARRIER2" => {
            let src = (wide("srcStageMask", Type::Stages)?, wide("srcAccessMask", Type::Accesses)?);
            return Ok([
                src.0,
                src.1,
                wide("dstStageMask", Type::Stages)?,
                wide("dstAccessMask", Type::Accesses)?,
            ]);
        }
        "IMAGESTENCILUSAGECREATEINFO" => narrow("stencilUsage", Type::ImageUsage)?,
        "EXTERNALMEMORYIMAGECREATEINFO" => narrow("handleTypes", Type::HandleTypes)?,
        "EXTERNALFORMATANDROID" => wide("externalFormat", Type::Size)?,
        _ => 0,
    };
    Ok([first, 0, 0, 0])
}
