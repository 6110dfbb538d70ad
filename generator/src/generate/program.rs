//! Everything that the emitters need, as plain data: the model, and each VUID with its checks.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::{Error, Result, Version};
use crate::facts::action::Actions;
use crate::facts::model::Model;
use crate::facts::model::declarations::{self, Declarations};
use crate::facts::resolve::{Check, Resolver};
use crate::facts::rule::{Body, Entry, Origin, Rule, Stated, Vuid, parse_entries};
use crate::generate::rulings::{self, Pairing};

/// Why a VUID that a bump was told to pass over has no check.
const UNREAD: &str = "The sentence is new or reworded, and is neither compiled nor stated yet.";

pub(crate) struct Program {
    pub release: Version,
    pub model: Model,
    pub stated: Stated,
    pub items: Vec<Item>,
    /// For each access, the stages that the table or an unconditional sentence lets do it.
    pub support: BTreeMap<u64, u64>,
    pub actions: Actions,
}

/// A VUID, or a row of the table that has none.
pub(crate) struct Item {
    pub entry: Option<Entry>,
    pub owner: String,
    /// The rule before any ruling.
    pub body: Body,
    pub checks: Vec<Check>,
}

impl Item {
    pub fn vuid(&self) -> Option<&Vuid> {
        self.entry.as_ref().map(|entry| &entry.vuid)
    }

    pub fn rule(&self) -> Option<&Rule> {
        match &self.body {
            Body::Checked(rule) => Some(rule),
            _ => None,
        }
    }
}

impl Program {
    pub fn load(
        release: Version,
        vk_xml: &str,
        vuids: &str,
        stated: Stated,
        actions: &str,
    ) -> Result<Self> {
        let entries = parse_entries(vuids)?;
        let owners: BTreeSet<_> = entries.iter().map(|entry| entry.vuid.owner()).collect();
        let model = Model::read(vk_xml, &stated.scope, &|name| owners.contains(name))?;
        let resolver = Resolver::new(&model, &stated);
        let mut items = Error::gather(entries.into_iter().map(|entry| item(&resolver, entry)))?;

        let mut support = model.sync.stages.clone();
        for owner in model.owners() {
            let own = items.iter().filter(|item| item.owner == owner.name);
            if own.clone().next().is_none() {
                let cause =
                    format!("it has no VUID of {}: run `cargo xtask regen --upstream`", owner.name);
                return Err(Error::at("vuids.rules", cause));
            }
            let pairings: Vec<_> =
                own.filter_map(|item| Pairing::of(&resolver, item.rule()?)).collect();
            let mut unconditional =
                pairings.iter().filter(|pairing| pairing.unconditional).peekable();
            // An owner with one blanket rule for all accesses has no sentence to miss.
            if unconditional.peek().is_none() {
                continue;
            }
            for pairing in unconditional {
                for access in
                    model.values.parts(crate::facts::model::Kind::Accesses, pairing.accesses)
                {
                    *support.entry(access.raw).or_default() |= pairing.stages;
                }
            }
            for rule in rulings::table_only(&resolver, &pairings) {
                let checks =
                    checks(&resolver, &owner.name, &rule).map_err(|e| Error::at(&owner.name, e))?;
                items.push(Item {
                    entry: None,
                    owner: owner.name.clone(),
                    body: Body::Checked(rule),
                    checks,
                });
            }
        }
        let document = declarations::parse(vk_xml)?;
        let has_rules = |name: &str| model.record(name).is_some_and(|record| record.is_walked);
        let actions = Actions::read(actions, &Declarations::read(&document)?, &has_rules)?;
        Ok(Self { release, model, stated, items, support, actions })
    }

    pub fn resolver(&self) -> Resolver<'_> {
        Resolver::new(&self.model, &self.stated)
    }

    /// Every check, with the item that it is of.
    pub fn checks(&self) -> impl Iterator<Item = (&Item, &Check)> {
        self.items.iter().flat_map(|item| item.checks.iter().map(move |check| (item, check)))
    }
}

fn item(resolver: &Resolver<'_>, mut entry: Entry) -> Result<Item> {
    let vuid = entry.vuid.clone();
    let body = match (resolver.stated.body(&vuid, entry.fingerprint), &entry.origin) {
        (Some(body), _) => {
            entry.origin = Origin::Stated;
            body.clone()
        }
        (None, Origin::Compiled(rule) | Origin::Implicit(rule)) => Body::Checked(rule.clone()),
        (None, Origin::Unread) => Body::Unchecked(UNREAD.to_owned()),
        (None, Origin::Stated) => {
            let cause =
                format!("stated.rules has no `stated {} {}`", vuid.key(), entry.fingerprint);
            return Err(Error::at(vuid, cause));
        }
    };
    let checks = match &body {
        Body::Checked(rule) => {
            checks(resolver, vuid.owner(), rule).map_err(|e| Error::at(&vuid, e))?
        }
        _ => Vec::new(),
    };
    Ok(Item { entry: Some(entry), owner: vuid.owner().to_owned(), body, checks })
}

fn checks(
    resolver: &Resolver<'_>,
    owner: &str,
    rule: &Rule,
) -> std::result::Result<Vec<Check>, String> {
    resolver.checks(owner, &rulings::apply(resolver, owner, rule))
}
