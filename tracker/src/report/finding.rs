//! A finding as data.

use ash::vk;
use vk_barrier::Violation;
use vk_barrier::rules::{Layout, Operand};

use super::edit::Edit;
use crate::model::{Call, Descriptor, Handle, Masks, Range};

/// One mistake. It prints with its fix.
#[derive(Clone)]
#[non_exhaustive]
pub struct Finding {
    /// A VUID, or a name such as `SYNC-HAZARD-READ-AFTER-WRITE`.
    pub id: &'static str,
    /// The id of a second rule that the same mistake breaks, and that the same fix mends.
    pub also: Option<&'static str>,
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
    /// The barriers and semaphores between the two that were likely meant to prevent it.
    pub between: Vec<Shortfall>,
    /// The kind of change to make.
    pub fix: Fix,
    /// That change, as edits to the program's calls. There are none where only the program's author
    /// can mend it, as by a new semaphore.
    pub edits: Vec<Edit>,
    /// The resource of the earlier command and its name, if that is another one in the same memory.
    pub alias: Option<(Handle, Option<String>)>,
    /// For the earlier command and for this one.
    pub(crate) reached: [Option<Reached>; 2],
}

/// How bad a finding is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// It is wrong unless the shaders keep to other bytes than they may reach, or is seldom meant.
    Warning,
    /// Vulkan forbids it.
    Error,
}

/// The descriptor through which a command has the resource.
#[derive(Clone)]
pub(crate) struct Reached {
    pub descriptor: Descriptor,
    /// The name that the shader has for it.
    pub variable: Option<String>,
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
    /// The semaphore that it waits for or signals, if it is a submission.
    pub about: Option<Handle>,
    /// The name that the program gave that.
    pub name: Option<String>,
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
    /// The image must get from the first layout to the second.
    Transition(Layout, Layout),
    /// Do as these words say.
    Other(&'static str),
}

/// Whether the rule needs an image's current layout, which a tracker knows better than one call.
pub fn is_about_layout(violation: &Violation) -> bool {
    violation.rule().operands().contains(&Operand::ImageLayout)
}

impl Shortfall {
    pub(crate) fn new(call: Call, why: String) -> Self {
        Self { call, about: None, name: None, why }
    }
}

impl Finding {
    /// The finding of a rule that `command` breaks by itself.
    pub fn invalid(command: &'static str, violation: Violation) -> Self {
        Self::invalid_at(Call::named(command), violation)
    }

    pub(crate) fn invalid_at(call: Call, violation: Violation) -> Self {
        let id = violation.vuid().map_or("VKBARRIER-STAGE-CANNOT-ACCESS", |vuid| vuid.as_str());
        let handle = match violation.resource() {
            (image, _) if image != vk::Image::null() => Some(image.into()),
            (_, buffer) => (buffer != vk::Buffer::null()).then(|| buffer.into()),
        };
        let edit = violation.edit().map(|(path, value)| Edit::set(&call, path, value));
        let edits = Vec::from_iter(edit);
        Self { handle, edits, ..Self::new(id, call, Cause::Invalid(violation), Fix::Other("")) }
    }

    /// Whether one of its two commands may not reach the resource at all.
    pub(crate) fn is_conditional(&self) -> bool {
        self.reached.iter().flatten().any(|reached| reached.descriptor.is_conditional)
    }

    /// A finding in words alone.
    pub(crate) fn worded(
        id: &'static str,
        command: &'static str,
        text: &'static str,
        fix: &'static str,
    ) -> Self {
        Self::new(id, Call::named(command), Cause::Rule(text), Fix::Other(fix))
    }

    pub(crate) fn new(id: &'static str, call: Call, cause: Cause, fix: Fix) -> Self {
        let severity = if matches!(cause, Cause::Discarded | Cause::Unowned(_)) {
            Severity::Warning
        } else {
            Severity::Error
        };
        Self {
            id,
            also: None,
            severity,
            handle: None,
            name: None,
            range: None,
            call,
            earlier: None,
            cause,
            between: Vec::new(),
            fix,
            edits: Vec::new(),
            alias: None,
            reached: [None, None],
        }
    }
}
