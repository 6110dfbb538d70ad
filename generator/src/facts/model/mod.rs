//! `vk.xml` as plain data. Nothing after this stage sees XML.

mod chained;
pub(crate) mod declarations;
mod formats;
mod kind;
mod record;
mod scope;
mod sync;
mod values;

use std::collections::BTreeMap;

pub(crate) use chained::FeatureStruct;
pub(crate) use kind::{Kind, LISTS, STAND_ALONE_CONSTANTS};
pub(crate) use record::{Member, Part, Record, Shape, scalar};
pub(crate) use scope::{Scope, Wishes};
pub(crate) use sync::SyncTable;
pub(crate) use values::{Need, Value, Values};

use crate::base::{Error, Result};

/// Everything that the generator knows from `vk.xml`.
pub(crate) struct Model {
    pub values: Values,
    pub sync: SyncTable,
    pub records: Vec<Record>,
    /// What is left out of scope, with the reason.
    pub aside: BTreeMap<String, String>,
    pub feature_structs: Vec<FeatureStruct>,
    /// The aspect bits of each format, by the format's value.
    pub format_aspects: BTreeMap<u64, u64>,
    /// The texel block of each of those aspects.
    pub blocks: BTreeMap<u64, BTreeMap<u64, formats::Block>>,
}

impl Model {
    /// `has_rules` says which commands and structs have VUIDs, and so can be owners.
    pub fn read(vk_xml: &str, wishes: &Wishes, has_rules: &dyn Fn(&str) -> bool) -> Result<Self> {
        let document = declarations::parse(vk_xml)?;
        let all = declarations::Declarations::read(&document)?;
        let (registry, faults) = vk_parse::parse_stream(vk_xml.as_bytes())
            .map_err(|error| fault(format!("it cannot be read: {error:?}")))?;
        Error::gather(faults.iter().map(|error| Err::<(), _>(fault(format!("{error:?}")))))?;
        let mut values = Values::read(&registry)?;
        let scope = Scope::find(&all, wishes, has_rules, has_rules)?;
        let records = Error::gather(scope.records.iter().map(|name| {
            let is_owner = scope.owners.contains(name);
            let is_walked = scope.walked.contains(name);
            Ok(Record { is_owner, is_walked, ..Record::read(&all, &all.records[name], &values)? })
        }))?;
        chained::add_chain_bits(&all, &records, &mut values)?;
        let feature_structs = chained::feature_structs(&all, &values)?;
        let sync = SyncTable::read(&registry, &values)?;
        let blocks = formats::blocks(&registry, &values)?;
        let format_aspects =
            blocks.iter().map(|(format, aspects)| (*format, aspects.keys().sum())).collect();
        Ok(Self {
            values,
            sync,
            records,
            aside: scope.aside,
            feature_structs,
            format_aspects,
            blocks,
        })
    }

    pub fn record(&self, name: &str) -> Option<&Record> {
        self.records.iter().find(|record| record.name == name)
    }

    /// The records whose VUIDs are in scope: the commands, then the structs.
    pub fn owners(&self) -> impl Iterator<Item = &Record> + Clone {
        let of = |is_command| {
            self.records
                .iter()
                .filter(move |one| one.is_owner && one.command.is_some() == is_command)
        };
        of(true).chain(of(false))
    }

    pub fn owner(&self, name: &str) -> Option<&Record> {
        self.record(name).filter(|record| record.is_owner)
    }

    /// The members that a rule of `owner` can name in `part`: the barrier's, then the owner's own,
    /// each with those of the structs that it holds.
    pub fn members<'a>(&'a self, owner: &'a Record, part: Part) -> Vec<&'a Member> {
        let barrier = self.barrier(owner, part);
        let holders = barrier.into_iter().chain([owner]).flat_map(|owner| self.with_nested(owner));
        let members = holders.flat_map(|owner| &owner.members);
        members.filter(|member| part == Part::Mask || !member.is_array_of_masks()).collect()
    }

    /// The parts of `owner` besides itself.
    pub fn parts(&self, owner: &Record) -> Vec<Part> {
        let masks = owner.members.iter().any(Member::is_array_of_masks).then_some(Part::Mask);
        Part::BARRIERS
            .into_iter()
            .filter(|part| self.barrier(owner, *part).is_some())
            .chain(masks)
            .collect()
    }

    /// The struct that `owner` takes for one kind of barrier.
    pub fn barrier(&self, owner: &Record, part: Part) -> Option<&Record> {
        let members = self.with_nested(owner).into_iter().flat_map(|owner| &owner.members);
        let array =
            members.into_iter().find(|member| Part::of_array(&member.name) == Some(part))?;
        self.owner(&array.type_name)
    }

    /// `owner`, and the other owners whose members count as its own.
    pub fn with_nested<'a>(&'a self, owner: &'a Record) -> Vec<&'a Record> {
        let mut all = vec![owner];
        for inner in owner.members.iter().filter_map(|member| self.nested(owner, member)) {
            all.extend(self.with_nested(inner));
        }
        all
    }

    /// The owner that `member` holds by value, or that is an argument of an owning command.
    pub fn nested(&self, holder: &Record, member: &Member) -> Option<&Record> {
        let is_argument =
            holder.is_owner && holder.command.is_some() && Part::of_array(&member.name).is_none();
        let inner = self.owner(&member.type_name).filter(|inner| inner.command.is_none());
        inner.filter(|_| !member.is_pointer || is_argument)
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
