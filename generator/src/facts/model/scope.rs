//! Finds what is in scope: everything with a stage or access mask, and all that leads to one.

use std::collections::{BTreeMap, BTreeSet};

use super::declarations::{Declaration, Declarations, Declared};
use super::{Part, fault};
use crate::base::{Error, Result, Version};

/// What `stated.rules` says of the scope.
#[derive(Debug, Default)]
pub(crate) struct Wishes {
    /// In scope though `vk.xml` gives no sign of it, each with the first release that has it.
    pub owners: Vec<(String, Option<Version>)>,
    /// Left out, each with the reason.
    pub aside: BTreeMap<String, String>,
    /// Structs that have no rule of ours, and carry facts.
    pub facts: Vec<String>,
}

type Names<'a> = BTreeSet<&'a str>;

/// The commands and structs that the rules crate knows.
pub(crate) struct Scope<'a> {
    /// Those whose VUIDs are checked.
    pub owners: Names<'a>,
    /// Those, and all on the way from a call to one of them.
    pub walked: Names<'a>,
    /// Those, and all else that a call to them is built from.
    pub records: Names<'a>,
    /// Those that `vk.xml` puts in scope and `stated.rules` takes out, with the reason.
    pub aside: BTreeMap<String, String>,
}

impl<'a> Scope<'a> {
    /// `admits` says whether a command or struct that was found may be an owner. `has_rules` says
    /// whether a struct that an owner holds by value has VUIDs of its own.
    pub fn find(
        all: &Declarations<'a>,
        wishes: &Wishes,
        admits: &dyn Fn(&str) -> bool,
        has_rules: &dyn Fn(&str) -> bool,
    ) -> Result<Self> {
        let reasons: BTreeMap<_, _> =
            wishes.aside.iter().map(|(name, why)| (all.resolve(name), why)).collect();
        let wished = wishes
            .owners
            .iter()
            .filter(|(_, since)| since.is_none_or(|since| since <= all.release));
        let wished = Error::gather(wished.map(|(name, _)| {
            all.get(name)
                .map(|found| found.name)
                .ok_or_else(|| fault(format!("it has no command or struct {name:?}")))
        }))?;
        // A struct without a type of its own is checked only as part of another.
        let stands_alone = |record: &Declaration<'_>| {
            record.is_command()
                || record.structure_type().is_some()
                || record.fields.iter().any(Declared::is_mask)
        };
        let is_found = |record: &Declaration<'a>, owners: &Names<'a>| {
            let holds_owner = |field: &Declared<'_>| {
                field.pointers == 1
                    && owners.contains(field.type_name)
                    && (record.name.starts_with("vkCmd") || Part::of_array(field.name).is_some())
            };
            !record.node.has_attribute("returnedonly")
                && (record.fields.iter().any(|field| field.is_mask() || holds_owner(field))
                    || record.bases().any(|base| owners.contains(all.resolve(base))))
        };
        let is_free = |name: &str| !reasons.contains_key(name);
        let seeds =
            wished.iter().copied().filter(|name| stands_alone(&all.records[name])).collect();
        let mut owners = grow(all, seeds, |record, owners| {
            is_found(record, owners) && is_free(record.name) && admits(record.name)
        });
        let aside = reasons
            .iter()
            .filter(|(name, _)| all.records.get(**name).is_some_and(|one| is_found(one, &owners)));
        let aside = aside.map(|(name, why)| ((*name).to_owned(), (*why).clone())).collect();

        let mut walked = owners.clone();
        loop {
            let bases = walked
                .iter()
                .flat_map(|name| all.records[name].bases())
                .filter_map(|base| all.get(base));
            let bases: Names<'a> =
                bases.map(|base| base.name).filter(|name| is_free(name)).collect();
            let more = grow(all, &walked | &bases, |record, walked| {
                is_free(record.name) && inputs(record).any(|name| walked.contains(name))
            });
            if std::mem::replace(&mut walked, more) == walked {
                break;
            }
        }
        let by_value = owners
            .iter()
            .flat_map(|name| &all.records[name].fields)
            .filter(|field| field.pointers == 0);
        let by_value =
            by_value.filter_map(|field| all.get(field.type_name)).map(|record| record.name);
        let nested: Vec<_> = by_value.filter(|name| has_rules(name)).chain(wished).collect();
        owners.extend(nested);

        Error::gather(walked.iter().map(|name| match can_lay_out(all, &all.records[name], 0) {
            true => Ok(()),
            false => Err(Error::at(name, CANNOT_LAY_OUT)),
        }))?;
        let facts = wishes.facts.iter().filter_map(|name| all.get(name)).map(|record| record.name);
        let mut records = Names::new();
        let mut open = Vec::from_iter(walked.iter().chain(&owners).copied().chain(facts));
        while let Some(name) = open.pop() {
            let record = all.records.get(name).filter(|record| can_lay_out(all, record, 0));
            if let Some(record) = record.filter(|record| records.insert(record.name)) {
                open.extend(inputs(record));
            }
        }
        owners.retain(|name| records.contains(name));
        Ok(Self { owners, walked, records, aside })
    }
}

const CANNOT_LAY_OUT: &str = "it is in scope, but has a union, a bit-field, a fixed array or a \
    function among its members, which cannot be read. Set it aside in stated.rules.";

/// `found`, and every record that `joins` it, until none does.
fn grow<'a>(
    all: &Declarations<'a>,
    mut found: Names<'a>,
    joins: impl Fn(&Declaration<'a>, &Names<'a>) -> bool,
) -> Names<'a> {
    loop {
        let new = all
            .records
            .values()
            .filter(|record| !found.contains(record.name) && joins(record, &found));
        let new: Vec<_> = new.map(|record| record.name).collect();
        if new.is_empty() {
            return found;
        }
        found.extend(new);
    }
}

fn inputs<'a>(record: &Declaration<'a>) -> impl Iterator<Item = &'a str> {
    record.fields.iter().filter(|field| field.is_input()).map(|field| field.type_name)
}

fn can_lay_out(all: &Declarations<'_>, record: &Declaration<'_>, depth: usize) -> bool {
    let is_plain = |field: &Declared<'_>| match all.records.get(field.type_name) {
        _ if field.is_packed => false,
        _ if field.pointers > 0 => true,
        Some(inner) => can_lay_out(all, inner, depth + 1),
        None => super::record::scalar(all, field.type_name).is_some(),
    };
    depth < 4
        && record.node.attribute("category") != Some("union")
        && record.fields.iter().all(is_plain)
}
