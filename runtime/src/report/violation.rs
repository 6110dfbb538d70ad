//! One broken rule.

use std::fmt;
use std::sync::Arc;

use ash::vk;

use super::{Fix, Snapshot, search};
use crate::rules::{Known, Operand, Part, Rule, Stages, Type, Value, Vuid};

/// One broken rule, at one place in a call. It prints as a message that ends in the fix.
#[derive(Clone)]
pub struct Violation {
    rule: &'static Rule,
    snapshot: Arc<Snapshot>,
}

impl Violation {
    pub(crate) fn new(rule: &'static Rule, snapshot: Arc<Snapshot>) -> Self {
        Self { rule, snapshot }
    }

    /// Its VUID. An access that the registry ties to stages without a sentence has none.
    pub fn vuid(&self) -> Option<Vuid> {
        self.rule.vuid()
    }

    /// The rule, which prints in words.
    pub fn rule(&self) -> &'static Rule {
        self.rule
    }

    /// The member at fault, such as `pImageMemoryBarriers[1].dstAccessMask`.
    pub fn path(&self) -> String {
        self.snapshot.place.path(self.rule.subject())
    }

    /// The value of that member, or of a mask the bits that are at fault.
    pub fn offending(&self) -> Option<Value> {
        let member = self.rule.subject()?;
        let value = member.value(&self.snapshot.inputs);
        let mut bits = 0;
        if value.ty().is_flags() && !self.snapshot.with(member, 0).breaks(self.rule) {
            for bit in value.parts() {
                if self.snapshot.with(member, bit.raw()).breaks(self.rule) {
                    bits |= bit.raw();
                }
            }
        }
        Some(if bits == 0 { value } else { Value::new(value.ty(), bits) })
    }

    /// The members and facts that the rule read, with their values.
    pub fn values(&self) -> Vec<(Operand, Value)> {
        let mut values = Vec::new();
        for operand in self.rule.operands() {
            if operand.is_known(&self.snapshot.inputs) {
                values.push((*operand, operand.value(&self.snapshot.inputs)));
            }
        }
        values
    }

    /// Changes that would each mend it on this device and queue, the most likely first. Where one
    /// can, none breaks another rule.
    pub fn fixes(&self) -> Vec<Fix> {
        search::fixes(self.rule, &self.snapshot)
    }

    /// If its first fix changes one member of the call, and breaks no other rule: the whole way to
    /// that member, and its new value.
    #[doc(hidden)]
    pub fn edit(&self) -> Option<(String, Value)> {
        let broken = &*self.snapshot;
        let (member, raw) = match self.fixes().first()? {
            Fix::Add(member, choices) => (*member, broken.raw(*member) | choices.first()?.raw()),
            Fix::Remove(member, bits) => (*member, broken.raw(*member) & !bits.raw()),
            Fix::Set(member, choices) => (*member, choices.first()?.raw()),
            _ => return None,
        };
        let ty = broken.ty(member);
        if ty == Type::Chain || broken.with(member, raw).is_worse_than(broken) {
            return None;
        }
        Some((broken.place.full_path(member)?, Value::new(ty, raw)))
    }

    /// The image and the buffer of the barrier that has it. Either is null.
    #[doc(hidden)]
    pub fn resource(&self) -> (vk::Image, vk::Buffer) {
        let it = &self.snapshot.inputs;
        let place = &self.snapshot.place;
        let own = |part, word, raw| {
            if place.part == part || place.owner.name().contains(word) { raw } else { 0 }
        };
        let image = own(Part::Image, "Image", it.image);
        let buffer = own(Part::Buffer, "BufferMemory", it.buffer);
        (vk::Handle::from_raw(image), vk::Handle::from_raw(buffer))
    }

    /// Whether it points at what holds the part in which it was found.
    pub(crate) fn points_above(&self) -> bool {
        let place = &self.snapshot.place;
        place.depth_of(self.rule.subject()) < place.steps.len()
    }

    /// Whether the rule holds on a queue that runs every stage, and does not itself say so.
    fn is_queue_the_hidden_cause(&self) -> bool {
        Known::QUEUE.within(self.snapshot.inputs.known)
            && !self.rule.operands().contains(&Operand::QueueFlags)
            && !self.snapshot.with(Operand::QueueStages, Stages::ALL.raw()).breaks(self.rule)
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let vuid = self.vuid().map_or("no VUID", Vuid::as_str);
        let owner = self.snapshot.place.owner.name();
        match (self.path(), self.rule.subject()) {
            (path, None) if path == "commandBuffer" => {
                write!(f, "{vuid}: commandBuffer cannot take this {owner} here")?
            }
            (path, None) if path.is_empty() => {
                write!(f, "{vuid}: this {owner} is not allowed here")?
            }
            (path, _) => write!(f, "{vuid}: {path}")?,
        }
        let offending = self.offending();
        if let Some(value) = offending {
            let has = value.ty().is_flags() && value.raw() != 0;
            write!(f, " {} {value}", if has { "has" } else { "is" })?;
        }
        for (operand, value) in self.values() {
            if Some(operand) != self.rule.subject() || Some(value) != offending {
                write!(f, "\n  with: {} = {value}", operand.name())?;
            }
        }
        let fixes = self.fixes();
        if fixes.contains(&Fix::AddSelfDependency) {
            for dependency in &self.snapshot.self_dependencies {
                write!(f, "\n  with: {dependency:?}")?;
            }
        }
        write!(f, "\n  why:  {}", self.rule)?;
        if self.is_queue_the_hidden_cause() {
            let it = &self.snapshot.inputs;
            let family = it.queue_family;
            let flags = it.queue_flags;
            write!(
                f,
                "; ALL_COMMANDS covers only the stages of queue family {family} ({flags:?})"
            )?;
        }
        let mut label = "fix:";
        for fix in fixes {
            write!(f, "\n  {:<5} {fix}", std::mem::replace(&mut label, "or:"))?;
        }
        match self.vuid() {
            Some(vuid) => write!(f, "\n  see:  {}", vuid.link()),
            None => Ok(()),
        }
    }
}

/// The same as `Display`, so that an `unwrap` or a `?` in `main` shows the fix.
impl fmt::Debug for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Violation {}
