//! Arranges the checks for emission: each distinct check once, in lists that owners share.

use std::collections::{BTreeMap, BTreeSet};

use heck::ToSnakeCase;

use super::source::free_name;
use crate::facts::model::{Model, Part, Record};
use crate::facts::resolve::{Check, Operand};
use crate::facts::rule::Vuid;
use crate::generate::program::Program;

pub(super) struct Units<'a> {
    pub distinct: Vec<Distinct<'a>>,
    pub units: Vec<Unit<'a>>,
}

/// A check, and every VUID that has it.
pub(super) struct Distinct<'a> {
    pub name: String,
    pub check: &'a Check,
    pub vuids: Vec<&'a Vuid>,
}

/// The rules of one owner that range over the same parts.
pub(super) struct Unit<'a> {
    pub name: String,
    pub owner: &'a str,
    pub parts: &'a BTreeSet<Part>,
    /// Each rule's VUID, and its place in [`Units::distinct`].
    pub rules: Vec<(Option<&'a Vuid>, usize)>,
}

impl<'a> Units<'a> {
    pub fn new(program: &'a Program) -> Self {
        let mut distinct = Vec::<Distinct<'_>>::new();
        let mut units = Vec::<Unit<'_>>::new();
        let mut places = BTreeMap::new();
        let mut taken = BTreeSet::new();
        for (item, check) in program.checks() {
            let key = (&check.broken, &check.wording, &check.shown);
            let place = *places.entry(key).or_insert_with(|| {
                let subject = check.subject.as_ref().map_or("call", Operand::name);
                let key = item.vuid().and_then(|vuid| vuid.key().rsplit('-').next());
                let of_table =
                    || format!("with {}", check.wording.applies.split(' ').nth(2).unwrap_or(""));
                let stem = format!("{subject} {}", key.map_or_else(of_table, str::to_owned))
                    .to_snake_case();
                // Owners that word one VUID differently each have a check, named for the owner.
                let of_owner = format!("{stem}_of_{}", short_name(&item.owner).to_snake_case());
                let name = free_name(&mut taken, [stem, of_owner]);
                distinct.push(Distinct { name, check, vuids: Vec::new() });
                distinct.len() - 1
            });
            distinct[place].vuids.extend(item.vuid());
            let owner = item.owner.as_str();
            let parts = &check.parts;
            let rule = (item.vuid(), place);
            match units.iter_mut().find(|unit| unit.owner == owner && unit.parts == parts) {
                Some(unit) => unit.rules.push(rule),
                None => {
                    let barriers = parts.iter().filter(|part| **part != Part::Own);
                    let words = barriers.map(|part| format!(" {}", part.word()));
                    let name =
                        (short_name(owner).to_owned() + &words.collect::<String>()).to_snake_case();
                    units.push(Unit { name, owner, parts, rules: vec![rule] });
                }
            }
        }
        Self { distinct, units }
    }

    /// For each part of each owner, the units that apply: its own, and those of the structs in it.
    pub fn sites(&self, model: &'a Model) -> Vec<(&'a Record, Part, Vec<&Unit<'a>>)> {
        let of = |owner: &'a Record, part: Part| {
            let holders = model.with_nested(owner);
            self.units.iter().filter(move |unit| {
                unit.parts.contains(&part) && holders.iter().any(|holder| holder.name == unit.owner)
            })
        };
        let mut sites = Vec::new();
        for owner in model.owners() {
            sites.push((owner, Part::Own, of(owner, Part::Own).collect()));
            for part in model.parts(owner) {
                let of_barrier =
                    model.barrier(owner, part).into_iter().flat_map(|one| of(one, Part::Own));
                sites.push((owner, part, of(owner, part).chain(of_barrier).collect()));
            }
        }
        sites
    }
}

/// An owner's name without `vk` or `Vk`.
pub(super) fn short_name(owner: &str) -> &str {
    owner.strip_prefix("vk").or(owner.strip_prefix("Vk")).unwrap_or(owner)
}
