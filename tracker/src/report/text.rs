//! A finding in words, with its fix as code.

use std::fmt;

use vk_barrier::rules::{Type, Value};

use super::finding::{Call, Cause, Finding, Fix, Severity};
use crate::model::Masks;

/// The language of a fix.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spelling {
    /// ash's builders.
    Ash,
    /// The members of a C struct.
    C,
}

struct Spelled<'a>(&'a Finding, Spelling);

impl Finding {
    /// Its text. `Display` gives that for [`Spelling::Ash`].
    pub fn spelled(&self, spelling: Spelling) -> impl fmt::Display {
        Spelled(self, spelling)
    }
}

impl fmt::Display for Spelled<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Finding { id, handle, name, range, call, earlier, cause, between, fix, .. } = self.0;
        if let Cause::Invalid(violation) = cause {
            write!(f, "{violation}")?;
            name.iter().try_for_each(|name| write!(f, "\n  on:   {name:?}"))?;
            return write!(f, "\n  in:   {call}");
        }
        write!(f, "{id}:")?;
        match (handle, name) {
            (Some(handle), Some(name)) => write!(f, " {} {name:?}", handle.type_name())?,
            (Some(handle), None) => write!(f, " {handle}")?,
            _ => {}
        }
        range.iter().try_for_each(|range| write!(f, ", {range}"))?;
        let access = |(what, (stages, accesses)): (&str, Masks)| match (
            stages.is_empty(),
            accesses.is_empty(),
        ) {
            (true, _) => format!("the {what}"),
            (_, true) => format!("the {what} at {stages:?}"),
            _ => format!("the {what} ({accesses:?} at {stages:?})"),
        };
        let why = match cause {
            Cause::Race { earlier, later } => {
                format!("{} races with {}", access(*later), access(*earlier))
            }
            Cause::Layout { actual, named } => {
                format!("it is in {actual:?}, and the command names {named:?}")
            }
            Cause::Discarded => {
                "it is read after a transition from UNDEFINED threw its contents away".to_owned()
            }
            Cause::Unowned(owner) => {
                format!("it is used here, but has not been acquired from queue family {owner}")
            }
            Cause::Rule(text) => (*text).to_owned(),
            Cause::Invalid(_) => String::new(),
        };
        write!(f, "\n  why:     {why}")?;
        if self.0.is_through_descriptor {
            f.write_str("\n  note:    a descriptor is taken whole, and the shaders may touch different parts of it")?;
        }
        earlier.iter().try_for_each(|earlier| write!(f, "\n  earlier: {earlier}"))?;
        between.iter().try_for_each(|one| write!(f, "\n  between: {}: {}", one.call, one.why))?;
        write!(f, "\n  at:      {call}\n  fix:     ")?;
        match fix {
            Fix::Widen(call, src, dst) => {
                write!(f, "add this to {call}:")?;
                self.masks(f, [*src, *dst], true)
            }
            Fix::Insert(src, dst) => {
                let ty = if self.1 == Spelling::C {
                    "VkMemoryBarrier2"
                } else {
                    "vk::MemoryBarrier2::default()"
                };
                write!(f, "record a barrier before {}: {ty}", call.name)?;
                self.masks(f, [*src, *dst], false)
            }
            Fix::Transition(actual, named) => {
                write!(f, "name {actual:?} there, or first record a transition:")?;
                self.member(f, ["old_layout", "oldLayout", "ImageLayout"], actual.value(), false)?;
                self.member(f, ["new_layout", "newLayout", "ImageLayout"], named.value(), false)
            }
            Fix::Other(text) => f.write_str(text),
        }
    }
}

impl Spelled<'_> {
    fn masks(&self, f: &mut fmt::Formatter<'_>, [src, dst]: [Masks; 2], adds: bool) -> fmt::Result {
        let members = [
            (["src_stage_mask", "srcStageMask", "PipelineStageFlags2"], src.0.value()),
            (["src_access_mask", "srcAccessMask", "AccessFlags2"], src.1.value()),
            (["dst_stage_mask", "dstStageMask", "PipelineStageFlags2"], dst.0.value()),
            (["dst_access_mask", "dstAccessMask", "AccessFlags2"], dst.1.value()),
        ];
        members
            .into_iter()
            .filter(|member| member.1.raw() != 0)
            .try_for_each(|(names, value)| self.member(f, names, value, adds))
    }

    fn member(
        &self,
        f: &mut fmt::Formatter<'_>,
        [in_ash, in_c, ty]: [&str; 3],
        value: Value,
        adds: bool,
    ) -> fmt::Result {
        let prefix = match value.ty() {
            Type::Stages => "VK_PIPELINE_STAGE_2_",
            Type::Accesses => "VK_ACCESS_2_",
            _ => "VK_IMAGE_LAYOUT_",
        };
        let constant = |part: Value| match part.name() {
            Some(name) => {
                format!("vk::{ty}::{}", name.full.trim_start_matches(prefix).replace("_BIT", ""))
            }
            None => format!("vk::{ty}::from_raw({:#x})", part.raw()),
        };
        let constants = || value.parts().map(constant).collect::<Vec<_>>().join(" | ");
        f.write_str("\n             ")?;
        match (self.1, adds) {
            (Spelling::C, true) => write!(f, "barrier.{in_c} |= {value};"),
            (Spelling::C, false) => write!(f, ".{in_c} = {value},"),
            (Spelling::Ash, true) => write!(f, "barrier.{in_ash} |= {};", constants()),
            (Spelling::Ash, false) => write!(f, ".{in_ash}({})", constants()),
        }
    }
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)?;
        self.label.iter().try_for_each(|label| write!(f, " in {label:?}"))?;
        self.location.iter().try_for_each(|at| write!(f, " at {}:{}", at.file(), at.line()))
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Error { "error" } else { "warning" })
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spelled(Spelling::Ash).fmt(f)
    }
}

/// The same as `Display`, so that a failed assertion shows the fix.
impl fmt::Debug for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
