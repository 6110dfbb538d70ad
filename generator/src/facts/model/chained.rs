//! The structs that are known by their `sType`: those that extend an owner, and those of features.

use std::collections::BTreeSet;

use heck::ToShoutySnakeCase;

use super::declarations::{Declaration, Declarations};
use super::{Kind, Record, Value, Values, fault, identifier, values::always};
use crate::base::{Error, Result};

/// A chain is a 32-bit set, of which two bits mark a foreign and a repeated struct.
const MAX_CHAINED: usize = 30;

/// A struct of `VkBool32` members, each of which enables a feature.
pub(crate) struct FeatureStruct {
    pub name: String,
    pub structure_type: u64,
    pub members: Vec<String>,
}

impl FeatureStruct {
    /// The index of `feature`, written as `member` or as `Struct::member`.
    pub fn position(&self, feature: &str) -> Option<usize> {
        let (holder, member) = feature.split_once("::").unwrap_or((&self.name, feature));
        self.members.iter().position(|name| holder == self.name && name == member)
    }
}

/// Gives each struct that extends an owner its bit in a chain.
pub(super) fn add_chain_bits(
    all: &Declarations<'_>,
    records: &[Record],
    values: &mut Values,
) -> Result<()> {
    let owners = records.iter().filter(|record| record.is_owner);
    let chained: BTreeSet<_> = owners.flat_map(|owner| &owner.extended_by).collect();
    if chained.len() > MAX_CHAINED {
        return Err(fault(format!("more than {MAX_CHAINED} structs extend the owners in scope")));
    }
    for (bit, name) in chained.into_iter().enumerate() {
        if let Some(structure_type) = all.get(name).and_then(|found| structure_type(found, values))
        {
            values.chain_bits.insert(structure_type, 1 << bit);
        }
        values.add(Value {
            name: name.clone(),
            short: name.trim_start_matches("Vk").to_shouty_snake_case(),
            aliases: Error::gather(all.aliases_of(name).into_iter().map(identifier))?,
            raw: 1 << bit,
            needs: always(),
            kind: Kind::Chain,
            original: false,
        });
    }
    Ok(())
}

pub(super) fn feature_structs(
    all: &Declarations<'_>,
    values: &Values,
) -> Result<Vec<FeatureStruct>> {
    // The core features lie right after the header of VkPhysicalDeviceFeatures2.
    let core = all.get("VkPhysicalDeviceFeatures").zip(all.get("VkPhysicalDeviceFeatures2"));
    let others = all.extending("VkPhysicalDeviceFeatures2").map(|found| (found, found));
    Error::gather(core.into_iter().chain(others).filter_map(|(holder, header)| {
        let structure_type = structure_type(header, values)?;
        let body = holder.fields.iter().skip_while(|field| field.type_name != "VkBool32");
        let members = Error::gather(
            body.take_while(|field| field.type_name == "VkBool32")
                .map(|field| identifier(field.name)),
        );
        Some(members.and_then(|members| {
            Ok(FeatureStruct { name: identifier(holder.name)?, structure_type, members })
        }))
    }))
}

/// A struct of a disabled extension has no value, and nothing can chain it.
fn structure_type(record: &Declaration<'_>, values: &Values) -> Option<u64> {
    values.raw(Kind::StructureType, record.structure_type()?).ok()
}
