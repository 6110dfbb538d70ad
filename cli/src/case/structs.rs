//! Commands and chained structs by the names that a case gives them.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use anyhow::{Result, anyhow};
use ash::vk;
use vk_barrier::rules::{Record, Type};

use crate::names;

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

pub fn command(typed: &str) -> Result<&'static Record> {
    let commands = Record::all().iter().filter(|record| record.is_command());
    let known: Vec<_> =
        commands.flat_map(|record| record.aliases.iter().chain([&record.name])).copied().collect();
    let name = names::choose("command", typed, &known)
        .or_else(|_| names::choose("command", typed.trim_end_matches("KHR"), &known))?;
    Record::named(name).ok_or_else(|| anyhow!("no such command"))
}

/// The `sType` of a struct, and its members if any of them is read.
pub fn chained(name: &str) -> Result<(i32, Option<&'static Record>)> {
    let by_name =
        Record::named(name).and_then(|record| record.structure_type).map(|s_type| s_type.raw());
    let by_type = || {
        let key = names::squash(name.trim_start_matches("Vk"));
        STRUCTURE_TYPES.get(&key).or(STRUCTURE_TYPES.get(key.trim_end_matches("KHR"))).copied()
    };
    let raw = by_name.or_else(by_type).ok_or_else(|| {
        let usual = Type::Chain.names().iter().map(|name| name.full);
        anyhow!("no such struct{}", names::advice(name, usual))
    })?;
    let mut records = Record::all().iter().copied();
    Ok((
        raw,
        records.find(|record| record.structure_type.is_some_and(|s_type| s_type.raw() == raw)),
    ))
}
