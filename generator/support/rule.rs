//! Rules and their VUIDs as values.

use core::fmt;

use crate::catalog::{NOTES, RULES, UNCHECKED};
use crate::checks::Check;
use crate::context::Context;
use crate::descriptions::DESCRIPTIONS;
use crate::{Inputs, Need, Operand, Scene, ids};

/// The identifier of a valid-usage statement. Releases add and retire them, so none has a constant.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Vuid(pub(crate) &'static str);

/// One way to break a VUID. A VUID that treats two members alike has a rule for each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rule {
    /// Empty for a row of the `<sync>` table that has no VUID.
    vuid: &'static str,
    pub(crate) check: Check,
}

/// What a rule says of some inputs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// It holds, whatever the unknown facts are.
    Holds,
    /// It is broken, whatever the unknown facts are.
    Broken,
    /// The answer depends on a fact that is not known.
    Unknown,
}

/// What messages need to know of a check.
pub(crate) struct Description {
    pub applies: &'static str,
    pub requires: &'static str,
    pub subject: Option<Operand>,
    pub shown: &'static [Operand],
    pub needs: &'static [Need],
}

/// What a layer means by an id that has no rule here, such as that of a hazard or a wrong layout.
pub fn note(id: &str) -> Option<&'static str> {
    NOTES.iter().find(|note| note.0.iter().any(|end| id_ends_with(id, end))).map(|note| note.1)
}

/// Whether `end` is the whole id, or all that follows one of its hyphens.
#[doc(hidden)]
pub fn id_ends_with(id: &str, end: &str) -> bool {
    id.strip_suffix(end).is_some_and(|front| front.is_empty() || front.ends_with('-'))
}

/// Whether muting `end` could mute anything.
#[doc(hidden)]
pub fn is_end_of_an_id(end: &str) -> bool {
    let of_tracker = ids::WRONG_LAYOUTS.iter().map(|row| row.2);
    let of_tracker = of_tracker.chain(ids::SUSPENDED.iter().map(|row| row.1));
    let noted = NOTES.iter().flat_map(|note| note.0).chain(ids::OTHERS).copied();
    Vuid::all().map(Vuid::as_str).chain(of_tracker).chain(noted).any(|id| id_ends_with(id, end))
}

pub(crate) const fn rule(vuid: &'static str, check: Check) -> Rule {
    Rule { vuid, check }
}

impl Vuid {
    /// Every VUID in scope, checked or not.
    pub fn all() -> impl Iterator<Item = Self> {
        let mut previous = None;
        let checked = Rule::all().filter_map(Rule::vuid);
        let distinct = checked.filter(move |vuid| previous.replace(*vuid) != Some(*vuid));
        distinct.chain(UNCHECKED.iter().map(|row| Self(row.0)))
    }

    /// The whole identifier.
    pub const fn as_str(self) -> &'static str {
        self.0
    }

    /// Whether `id` is the whole identifier or its number.
    pub fn matches(self, id: &str) -> bool {
        let is_number = !id.is_empty() && id.bytes().all(|byte| byte.is_ascii_digit());
        let last = self.0.rsplit('-').next().unwrap_or("");
        id == self.0 || is_number && id.trim_start_matches('0') == last.trim_start_matches('0')
    }

    /// The rules that check it.
    #[inline]
    pub fn rules(self) -> impl Iterator<Item = &'static Rule> {
        Rule::all().filter(move |rule| rule.vuid == self.0)
    }

    /// Why it has no rule, if it has none.
    pub fn unchecked_reason(self) -> Option<&'static str> {
        UNCHECKED.iter().find(|row| row.0 == self.0).map(|row| row.1)
    }

    /// The address of its sentence in Khronos's reference pages.
    pub fn link(self) -> impl fmt::Display {
        Link(self)
    }
}

impl Rule {
    /// Every rule.
    #[inline]
    pub fn all() -> impl Iterator<Item = &'static Self> {
        RULES.iter().copied().flatten()
    }

    /// Its VUID. An access that has a row in the `<sync>` table and no sentence has none.
    pub const fn vuid(&self) -> Option<Vuid> {
        if self.vuid.is_empty() { None } else { Some(Vuid(self.vuid)) }
    }

    /// Validates `inputs` against this rule.
    pub const fn verdict(&self, inputs: &Inputs, scene: Scene<'_>) -> Verdict {
        if !self.check.is_broken(inputs, &Context::new(inputs, scene, true)) {
            Verdict::Holds
        } else if self.check.is_broken(inputs, &Context::new(inputs, scene, false)) {
            Verdict::Broken
        } else {
            Verdict::Unknown
        }
    }

    /// When it applies, in words. Empty if it always does.
    pub const fn applies(&self) -> &'static str {
        DESCRIPTIONS[self.check as usize].applies
    }

    /// What has to be so, in words.
    pub const fn requires(&self) -> &'static str {
        DESCRIPTIONS[self.check as usize].requires
    }

    /// The member that a violation points at.
    pub const fn subject(&self) -> Option<Operand> {
        DESCRIPTIONS[self.check as usize].subject
    }

    /// The members and facts that explain a violation, the subject first.
    pub const fn operands(&self) -> &'static [Operand] {
        DESCRIPTIONS[self.check as usize].shown
    }

    /// The features, extensions and versions of which any one lifts it.
    pub const fn needs(&self) -> &'static [Need] {
        DESCRIPTIONS[self.check as usize].needs
    }
}

/// The rule in words.
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.applies() {
            "" => write!(f, "Vulkan requires that {}", self.requires()),
            applies => write!(f, "when {applies}, Vulkan requires that {}", self.requires()),
        }
    }
}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Rule({}: {self})", self.vuid)
    }
}

impl fmt::Display for Vuid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

impl fmt::Debug for Vuid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

struct Link(Vuid);

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let owner = self.0.0.split('-').nth(1).unwrap_or("");
        write!(f, "https://docs.vulkan.org/refpages/latest/refpages/source/{owner}.html#{}", self.0)
    }
}
