//! `vk.xml` as plain data. Nothing after this stage sees XML.

mod kind;
mod owners;
mod sync;
mod values;

use std::collections::BTreeMap;

use vk_parse::{FormatChild, Registry, RegistryChild};

pub(crate) use kind::{Kind, LISTS, STAND_ALONE_CONSTANTS};
pub(crate) use owners::{FeatureStruct, Member, Owner, Part, Shape};
pub(crate) use sync::SyncTable;
pub(crate) use values::{Need, Value, Values};

use crate::base::{Error, Result};

/// Everything that the generator knows from `vk.xml`.
pub(crate) struct Model {
    pub values: Values,
    pub sync: SyncTable,
    pub owners: Vec<Owner>,
    pub feature_structs: Vec<FeatureStruct>,
    /// The aspect bits of each format, by the format's value.
    pub format_aspects: BTreeMap<u64, u64>,
}

impl Model {
    pub fn read(vk_xml: &str, scope: &[String]) -> Result<Self> {
        crate::base::check_depth(vk_xml)?;
        let (registry, faults) = vk_parse::parse_stream(vk_xml.as_bytes())
            .map_err(|error| fault(format!("it cannot be read: {error:?}")))?;
        Error::gather(faults.iter().map(|error| Err::<(), _>(fault(format!("{error:?}")))))?;
        let mut values = Values::read(&registry)?;
        let (owners, feature_structs) = owners::read(&registry, scope, &mut values)?;
        let sync = SyncTable::read(&registry, &values)?;
        let format_aspects = format_aspects(&registry, &values)?;
        Ok(Self { values, sync, owners, feature_structs, format_aspects })
    }

    pub fn owner(&self, name: &str) -> Option<&Owner> {
        self.owners.iter().find(|owner| owner.name == name)
    }

    /// The members that a rule of `owner` can name in `part`: the barrier's, then the owner's own,
    /// each with those of the structs that it holds.
    pub fn members<'a>(&'a self, owner: &'a Owner, part: Part) -> Vec<&'a Member> {
        let barrier = self.barrier(owner, part);
        let holders = barrier.into_iter().chain([owner]).flat_map(|owner| self.with_nested(owner));
        holders.flat_map(|owner| &owner.members).collect()
    }

    /// The struct that `owner` takes for one kind of barrier.
    pub fn barrier(&self, owner: &Owner, part: Part) -> Option<&Owner> {
        let members = self.with_nested(owner).into_iter().flat_map(|owner| &owner.members);
        let array =
            members.into_iter().find(|member| Part::of_array(&member.name) == Some(part))?;
        self.owner(&array.type_name)
    }

    /// `owner`, and the other owners that are members of it, barrier arrays aside.
    pub fn with_nested<'a>(&'a self, owner: &'a Owner) -> Vec<&'a Owner> {
        let members = owner.members.iter().filter(|member| Part::of_array(&member.name).is_none());
        [owner].into_iter().chain(members.filter_map(|m| self.owner(&m.type_name))).collect()
    }

    /// False for an enumerant or an extension that this release lacks.
    pub fn may_have(&self, name: &str) -> bool {
        !name.starts_with("VK_")
            || self.values.get(name).is_some()
            || self.values.extensions.contains_key(name)
    }

    /// Whether a feature struct has `feature`, written as `member` or as `Struct::member`.
    pub fn has_feature(&self, feature: &str) -> bool {
        self.feature_structs.iter().any(|holder| holder.position(feature).is_some())
    }
}

fn format_aspects(registry: &Registry, values: &Values) -> Result<BTreeMap<u64, u64>> {
    let aspect = |name: &str| values.raw(Kind::Aspects, &format!("VK_IMAGE_ASPECT_{name}_BIT"));
    let mut table = BTreeMap::new();
    for child in &registry.0 {
        let RegistryChild::Formats(formats) = child else { continue };
        for format in &formats.children {
            // Formats of disabled extensions have a row and no value.
            let Ok(raw) = values.raw(Kind::Format, &format.name) else { continue };
            let mut aspects = 0;
            for part in &format.children {
                aspects |= match part {
                    FormatChild::Component { name, .. } if name == "D" => aspect("DEPTH")?,
                    FormatChild::Component { name, .. } if name == "S" => aspect("STENCIL")?,
                    FormatChild::Plane { index, .. } => aspect(&format!("PLANE_{index}"))?,
                    _ => aspect("COLOR")?,
                };
            }
            table.insert(raw, aspects);
        }
    }
    Ok(table)
}

fn fault(cause: impl std::fmt::Display) -> Error {
    Error::at("vk.xml", cause)
}

/// Passes a name on only if it is safe to write into code and docs.
fn identifier(name: &str) -> Result<String> {
    if crate::base::is_identifier(name) {
        Ok(name.to_owned())
    } else {
        Err(fault(format!("{name:?} is not a valid name")))
    }
}
