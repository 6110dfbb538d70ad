//! `actions.rules`, resolved against a release: the calls that the layer follows, and how.

mod field;
mod path;
mod table;

use std::collections::{BTreeMap, BTreeSet};

pub(crate) use field::{Field, Type};
pub(crate) use path::{Argument, Member, Opening, Twins};
pub(crate) use table::{UsageNeed, Verb};

use crate::base::{Error, Result, is_identifier};
use crate::facts::model::declarations::{Declaration, Declarations};
use crate::facts::rule::block::Parsed;
use path::Finder;
use table::{Clause, Table};

pub(crate) const FILE: &str = "actions.rules";

#[derive(Default)]
pub(crate) struct Actions {
    pub followed: Vec<Followed>,
    pub twins: Twins,
    pub usage_needs: Vec<UsageNeed>,
    /// Each command that `vk.xml` marks as an action.
    pub standings: BTreeMap<String, Standing>,
    /// The entries that do not fit the release. Only the layer needs them all.
    pub faults: Vec<(String, String)>,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Standing {
    Tracked,
    Aside(String),
    Unlisted,
}

/// A command that the layer intercepts.
pub(crate) struct Followed {
    pub name: String,
    pub aliases: Vec<String>,
    pub parameters: Vec<Field>,
    pub returns: Returns,
    /// Whether its entry point runs the rules of the call.
    pub is_checked: bool,
    /// Whether it may not be recorded while a render pass instance is suspended.
    pub is_action: bool,
    /// Whether it succeeds where nothing below the layer has it.
    pub is_supplied: bool,
    pub steps: Vec<Step>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Returns {
    Nothing,
    Result,
    Address,
}

/// One clause, for one command.
pub(crate) struct Step {
    pub verb: Verb,
    pub function: String,
    pub openings: Vec<Opening>,
    pub arguments: Vec<Argument>,
    /// The VUID of a wrong layout.
    pub layout_id: Option<String>,
    /// The VUID of a layout that the command cannot use.
    pub unusable_layout_id: Option<String>,
}

impl Step {
    /// The VUID of a null handle, if it touches a resource.
    pub fn null_id(&self) -> Option<String> {
        match (&self.verb, self.arguments.first()) {
            (Verb::Touches { .. }, Some(Argument::Member(resource)))
                if matches!(resource.field.ty, Type::Handle(..)) =>
            {
                Some(format!("VUID-{}-{}-parameter", resource.owner, resource.field.name))
            }
            _ => None,
        }
    }
}

impl Actions {
    /// `has_rules` says which commands the rules crate can check. Those are intercepted too.
    pub fn read(
        text: &str,
        all: &Declarations<'_>,
        has_rules: &dyn Fn(&str) -> bool,
    ) -> Result<Self> {
        let Table { entries, usage_needs } = table::parse(text)?;
        let mut actions = Self { usage_needs, ..Self::default() };
        for command in
            all.records.values().filter(|record| record.is_command() && is_identifier(record.name))
        {
            let own = entries.iter().filter(|entry| {
                entry.commands.iter().any(|name| all.resolve(name) == command.name)
            });
            let clauses: Vec<_> = own.clone().flat_map(|entry| &entry.clauses).collect();
            let tasks = command.node.attribute("tasks").unwrap_or_default();
            let is_action = tasks.split(',').any(|task| task == "action");
            if is_action {
                let listed =
                    if clauses.is_empty() { Standing::Unlisted } else { Standing::Tracked };
                let aside = own.clone().find_map(|entry| entry.aside.clone());
                actions
                    .standings
                    .insert(command.name.to_owned(), aside.map_or(listed, Standing::Aside));
            }
            let is_checked =
                has_rules(command.name) && clauses.iter().all(|clause| clause.verb != Verb::Judges);
            let is_supplied = own.clone().any(|entry| entry.is_supplied);
            let is_needed = is_checked || is_supplied || !clauses.is_empty();
            if is_needed || is_action {
                match follow(all, command, &clauses, &mut actions.twins) {
                    Ok(followed) => actions.followed.push(Followed {
                        is_checked,
                        is_action,
                        is_supplied,
                        ..followed
                    }),
                    Err(cause) if is_needed => {
                        actions.faults.push((command.name.to_owned(), cause))
                    }
                    // Only the rule on suspended render pass instances goes unchecked for it.
                    Err(_) => {}
                }
            }
        }
        Ok(actions)
    }

    /// The commands and structs that a cut must keep for it.
    pub fn records(&self) -> BTreeSet<&str> {
        let commands = self
            .followed
            .iter()
            .map(|one| &one.name)
            .chain(self.faults.iter().map(|fault| &fault.0));
        commands.chain(self.standings.keys()).chain(self.twins.keys()).map(String::as_str).collect()
    }

    pub fn check(&self) -> Result<()> {
        Error::gather(
            self.faults.iter().map(|(command, cause)| {
                Err::<(), _>(Error::at(format!("{FILE}: {command}"), cause))
            }),
        )
        .map(drop)
    }
}

fn follow(
    all: &Declarations<'_>,
    command: &Declaration<'_>,
    clauses: &[&Clause],
    twins: &mut Twins,
) -> Parsed<Followed> {
    let parameters =
        command.fields.iter().map(|field| Field::read(all, field)).collect::<Parsed<Vec<_>>>()?;
    let returns = command
        .node
        .descendants()
        .find(|node| node.has_tag_name("type"))
        .and_then(|node| node.text());
    let aliases: Vec<_> = all
        .aliases_of(command.name)
        .into_iter()
        .filter(|alias| is_identifier(alias))
        .map(str::to_owned)
        .collect();
    let is_dispatched =
        matches!(parameters.first(), Some(Field { ty: Type::Handle(_, "usize"), .. }));
    let returns =
        match returns.filter(|_| is_dispatched) {
            Some("void") => Returns::Nothing,
            Some("VkResult") => Returns::Result,
            Some("VkDeviceAddress") => Returns::Address,
            _ => return Err(
                "it must take a dispatchable handle, and return nothing, a VkResult or an address"
                    .into(),
            ),
        };
    if returns != Returns::Result && clauses.iter().any(|clause| clause.verb == Verb::Failed) {
        return Err("it returns no VkResult, and so cannot have `failed`".into());
    }
    let mut steps = Vec::new();
    for Clause { verb, function, arguments, number, usable_number } in clauses {
        let mut finder = Finder {
            all,
            command: command.name,
            parameters: &parameters,
            twins,
            openings: Vec::new(),
        };
        let arguments = arguments.iter().map(|text| match finder.argument(text)? {
            Argument::Result if returns == Returns::Address => Ok(Argument::Address),
            other => Ok(other),
        });
        let arguments = arguments.collect::<Parsed<Vec<_>>>()?;
        let id = |number: &String| match (verb, &arguments[..]) {
            (Verb::Touches { .. }, [Argument::Member(image), Argument::Member(layout), ..]) => {
                Ok(format!("VUID-{}-{}-{number}", image.owner, layout.field.name))
            }
            (Verb::Touches { .. }, _) => {
                Err("a VUID needs an image and its layout as the first arguments")
            }
            _ => Ok(format!("VUID-{}-imageLayout-{number}", command.name)),
        };
        let layout_id = number.as_ref().map(id).transpose()?;
        let unusable_layout_id = usable_number.as_ref().map(id).transpose()?;
        steps.push(Step {
            verb: verb.clone(),
            function: function.clone(),
            openings: finder.openings,
            arguments,
            layout_id,
            unusable_layout_id,
        });
    }
    Ok(Followed {
        name: command.name.to_owned(),
        aliases,
        parameters,
        returns,
        is_checked: false,
        is_action: false,
        is_supplied: false,
        steps,
    })
}
