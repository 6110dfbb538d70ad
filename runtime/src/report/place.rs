//! Where in a call a part stands, and the path to one of its members.

use crate::rules::{Operand, Owner, Part, Record};

#[derive(Debug, Clone)]
pub(crate) struct Place {
    pub owner: Owner,
    pub part: Part,
    pub steps: Vec<Step>,
}

/// From a struct to one that it holds, or to an element of its array of masks.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Step {
    /// Empty for a chained struct.
    member: &'static str,
    index: Option<usize>,
    to: Option<&'static Record>,
}

impl Step {
    #[inline]
    pub fn member(member: &'static str, index: Option<usize>, to: Option<&'static Record>) -> Self {
        Self { member, index, to }
    }

    #[inline]
    pub fn chained(to: &'static Record) -> Self {
        Self::member("", None, Some(to))
    }
}

impl Place {
    pub const MAX_DEPTH: usize = 8;

    /// How many steps lead to the struct that has `member`.
    pub fn depth_of(&self, member: Option<Operand>) -> usize {
        let Some(member) = member else {
            return if self.part == Part::Own && self.owner.command().is_some() {
                0
            } else {
                self.steps.len()
            };
        };
        let has = |step: &Step| {
            step.to.map_or(step.member == member.name(), |record| within(record, member).is_some())
        };
        self.steps.iter().rposition(has).map_or(0, |last| last + 1)
    }

    /// The way to a member from the call's parameters. `None` if it is a fact and no member.
    pub fn full_path(&self, member: Operand) -> Option<String> {
        let steps = &self.steps[..self.depth_of(Some(member))];
        let holder = steps.last().map_or(Record::named(self.owner.name()), |step| step.to)?;
        let is_fact = member.name().contains('.') && !member.name().starts_with("subresourceRange");
        let way = steps.iter().map(|step| match (step.member, step.index, step.to) {
            ("", _, Some(record)) => format!("pNext.{}.", record.name),
            (name, Some(index), _) => format!("{name}[{index}]."),
            (name, ..) => format!("{name}."),
        });
        Some(way.collect::<String>() + &within(holder, member).filter(|_| !is_fact)?)
    }

    pub fn path(&self, member: Option<Operand>) -> String {
        let mut path = String::new();
        let steps = &self.steps[..self.depth_of(member)];
        for (depth, step) in steps.iter().enumerate() {
            path += &match (step.member, step.index, step.to) {
                ("", _, Some(record)) => format!("pNext<{}>.", record.name),
                (name, Some(index), _) => format!("{name}[{index}]."),
                // The one struct that a command takes goes without saying.
                _ if depth == 0 => String::new(),
                (name, ..) => format!("{name}."),
            };
        }
        let holder = steps.last().map_or(Record::named(self.owner.name()), |step| step.to);
        match (member, holder) {
            (Some(member), Some(holder)) => {
                path + &within(holder, member).unwrap_or(member.name().to_owned())
            }
            (None, _) if path.is_empty() && self.owner.command().is_some() => {
                "commandBuffer".to_owned()
            }
            _ => path.trim_end_matches('.').to_owned(),
        }
    }
}

/// The way to a member in `record`, or in a struct that it holds by value.
fn within(record: &Record, member: Operand) -> Option<String> {
    let name = member.name().rsplit('.').next().unwrap_or("");
    record.fields.iter().find_map(|field| match field.record.filter(|_| !field.is_pointer) {
        Some(inner) => Some(format!("{}.{}", field.name, within(inner, member)?)),
        None => (field.name == name).then(|| name.to_owned()),
    })
}
