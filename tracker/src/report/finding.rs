//! A finding as data.

use std::panic::Location;
use std::sync::Arc;

use ash::vk;
use vk_barrier::Violation;
use vk_barrier::rules::{Layout, Operand};

use crate::model::{Handle, Masks, Range, Site};

/// One mistake. It prints with its fix.
#[derive(Clone)]
#[non_exhaustive]
pub struct Finding {
    /// A VUID, or a name such as `SYNC-HAZARD-READ-AFTER-WRITE`.
    pub id: &'static str,
    /// Whether it is surely wrong.
    pub severity: Severity,
    /// The object that it is about.
    pub handle: Option<Handle>,
    /// The name that you gave that.
    pub name: Option<String>,
    /// The first part of it that is affected.
    pub range: Option<Range>,
    /// The command at which it shows.
    pub call: Call,
    /// The earlier command that has a part in it, while that is still remembered.
    pub earlier: Option<Call>,
    /// What is wrong.
    pub cause: Cause,
    /// The barriers between the two that bear on it. Of many, the last few.
    pub between: Vec<Shortfall>,
    /// The change to make.
    pub fix: Fix,
    pub(crate) is_through_descriptor: bool,
}

/// How bad a finding is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Vulkan allows it, and it is seldom meant.
    Warning,
    /// Vulkan forbids it.
    Error,
}

/// One recorded command.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Call {
    /// Its name, as it was declared.
    pub name: &'static str,
    /// Where it was declared.
    pub location: Option<&'static Location<'static>>,
    /// The label that the recording had.
    pub label: Option<Arc<str>>,
}

/// What is wrong.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Cause {
    /// Two accesses are not kept apart. Empty masks stand for what the words say: a layout
    /// transition, an ownership transfer, a present or the host.
    Race {
        /// The earlier access.
        earlier: (&'static str, Masks),
        /// The later access.
        later: (&'static str, Masks),
    },
    /// The image is in another layout than the command names.
    Layout {
        /// The layout that it is in.
        actual: Layout,
        /// The layout that the command names.
        named: Layout,
    },
    /// It is read after a transition from `UNDEFINED`.
    Discarded,
    /// It is used without having been acquired from this queue family, which owns or has released it.
    Unowned(u32),
    /// A rule on an event, a semaphore, a transfer or a swapchain is broken, as these words say.
    Rule(&'static str),
    /// One call breaks a rule by itself.
    Invalid(Violation),
}

/// A barrier that does not mend a race.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Shortfall {
    /// Its command.
    pub call: Call,
    /// Why it falls short.
    pub why: String,
}

/// The change that mends a finding.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Fix {
    /// Add these source and destination masks to the barrier or dependency of this command.
    Widen(Call, Masks, Masks),
    /// Record a barrier with these source and destination masks before the later command.
    Insert(Masks, Masks),
    /// Record a transition from the first layout to the second, or name the first.
    Transition(Layout, Layout),
    /// Do as these words say.
    Other(&'static str),
}

/// Whether the rule needs an image's current layout, which a tracker knows better than one call.
pub fn is_about_layout(violation: &Violation) -> bool {
    violation.rule().operands().contains(&Operand::ImageLayout)
}

impl From<&Site> for Call {
    fn from(site: &Site) -> Self {
        Self { name: site.name, location: site.location, label: site.label.clone() }
    }
}

impl Finding {
    /// The finding of a rule that `command` breaks by itself.
    pub fn invalid(command: &'static str, violation: Violation) -> Self {
        let id = violation.vuid().map_or("VKBARRIER-STAGE-CANNOT-ACCESS", |vuid| vuid.as_str());
        let handle = match violation.resource() {
            (image, _) if image != vk::Image::null() => Some(image.into()),
            (_, buffer) => (buffer != vk::Buffer::null()).then(|| buffer.into()),
        };
        Self {
            handle,
            ..Self::new(
                id,
                (&Site::named(command)).into(),
                Cause::Invalid(violation),
                Fix::Other(""),
            )
        }
    }

    /// A finding in words alone.
    pub(crate) fn worded(
        id: &'static str,
        command: &'static str,
        text: &'static str,
        fix: &'static str,
    ) -> Self {
        Self::new(id, (&Site::named(command)).into(), Cause::Rule(text), Fix::Other(fix))
    }

    pub(crate) fn new(id: &'static str, call: Call, cause: Cause, fix: Fix) -> Self {
        let severity = if matches!(cause, Cause::Discarded | Cause::Unowned(_)) {
            Severity::Warning
        } else {
            Severity::Error
        };
        Self {
            id,
            severity,
            handle: None,
            name: None,
            range: None,
            call,
            earlier: None,
            cause,
            between: Vec::new(),
            fix,
            is_through_descriptor: false,
        }
    }
}
