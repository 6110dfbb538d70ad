//! What `vk.xml` says of each format: its aspects, and how a copy lays each out in a buffer.

use std::collections::BTreeMap;

use vk_parse::{Format, FormatChild, Registry, RegistryChild};

use super::{Kind, Values};
use crate::base::Result;

/// A texel block: its bytes, and its width, height and depth.
pub(crate) type Block = (u8, [u8; 3]);

/// The block of each aspect, by the value of the format and then by that of the aspect.
pub(super) fn blocks(
    registry: &Registry,
    values: &Values,
) -> Result<BTreeMap<u64, BTreeMap<u64, Block>>> {
    let aspect = |name: &str| values.raw(Kind::Aspects, &format!("VK_IMAGE_ASPECT_{name}_BIT"));
    let lists = registry.0.iter().filter_map(|child| {
        if let RegistryChild::Formats(list) = child { Some(list) } else { None }
    });
    let all: BTreeMap<_, _> =
        lists.flat_map(|list| &list.children).map(|format| (&format.name, format)).collect();
    let mut table = BTreeMap::new();
    for format in all.values() {
        // Formats of disabled extensions have a row and no value.
        let Ok(raw) = values.raw(Kind::Format, &format.name) else { continue };
        let parts = format.children.iter().map(|part| {
            Ok(match part {
                FormatChild::Component { name, bits, .. } if name == "D" => {
                    (aspect("DEPTH")?, (if bits == "16" { 2 } else { 4 }, [1; 3]))
                }
                FormatChild::Component { name, .. } if name == "S" => {
                    (aspect("STENCIL")?, (1, [1; 3]))
                }
                FormatChild::Plane { index, compatible, .. } => (
                    aspect(&format!("PLANE_{index}"))?,
                    block(all.get(compatible).unwrap_or(format)),
                ),
                _ => (aspect("COLOR")?, block(format)),
            })
        });
        table.insert(raw, parts.collect::<Result<_>>()?);
    }
    Ok(table)
}

fn block(format: &Format) -> Block {
    let mut sizes = format
        .blockExtent
        .iter()
        .flat_map(|list| list.split(','))
        .map(|size| size.parse().unwrap_or(1).max(1));
    (format.blockSize, [(); 3].map(|()| sizes.next().unwrap_or(1)))
}
