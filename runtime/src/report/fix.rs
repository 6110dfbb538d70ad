//! A change that mends a violation.

use std::fmt;

use super::write_choices;
use crate::rules::{Need, Operand, Type, Value};

/// A change that mends a [`Violation`](crate::Violation). Each list holds choices: one is enough.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fix {
    /// Add one of these sets of bits to a mask, or to the usage that the image is created with.
    Add(Operand, Vec<Value>),
    /// Take these bits out of a mask.
    Remove(Operand, Value),
    /// Give a member one of these values.
    Set(Operand, Vec<Value>),
    /// Give a handle or pointer that is not null.
    Supply(Operand),
    /// Create the device with all of one of these lists.
    Enable(Vec<Vec<Need>>),
    /// Record the command on one of these queue families.
    UseQueueFamily(Vec<u32>),
    /// Make a fact of the setting true or false, such as [`Operand::ImageBound`].
    Ensure(Operand, bool),
    /// Give the subpass a dependency on itself with the call's flags and masks.
    AddSelfDependency,
}

/// The facts that [`Fix::Ensure`] can be about, what each should be, and how to say so.
pub(super) const STATES: [(Operand, bool, &str); 10] = [
    (Operand::ResourceBound, true, "bind memory to the resource first"),
    (Operand::ArrayPresent, true, "give an array of as many masks as its count says"),
    (Operand::ImageBound, true, "bind memory to the image first"),
    (Operand::BufferBound, true, "bind memory to the buffer first"),
    (Operand::AttachmentInput, true, "make the image an input attachment of the subpass too"),
    (Operand::AttachmentOutput, true, "make the image an output attachment of the subpass too"),
    (Operand::CommandsRecording, true, "begin the command buffer first"),
    (Operand::CommandsSuspended, false, "resume and end the suspended render pass first"),
    (Operand::CommandsPerTile, false, "end per-tile execution first"),
    (Operand::PassInside, false, "record the command outside the render pass"),
];

impl fmt::Display for Fix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values = |f: &mut fmt::Formatter<'_>, values: &[Value]| {
            write_choices(f, values.len(), &|f, index| write!(f, "{:#}", values[index]))
        };
        match self {
            Self::Add(usage @ (Operand::ImageUsage | Operand::BufferUsage), choices) => {
                write!(
                    f,
                    "create the {} with the usage ",
                    usage.name().trim_end_matches(".usage")
                )?;
                values(f, choices)
            }
            Self::Add(mask, choices) => {
                f.write_str("add ")?;
                values(f, choices)?;
                write!(f, " to {}", mask.name())
            }
            Self::Remove(_, chain) if chain.ty() == Type::Chain => {
                f.write_str("take the structs that are repeated or not allowed out of pNext")
            }
            Self::Remove(mask, bits) => write!(f, "remove {bits:#} from {}", mask.name()),
            Self::Set(Operand::AttachmentLayout, choices) => {
                f.write_str("attach the image in the layout ")?;
                values(f, choices)
            }
            Self::Set(member, choices) => {
                write!(f, "set {} to ", member.name())?;
                values(f, choices)
            }
            Self::Supply(member) => write!(f, "give a valid {}", member.name()),
            Self::Enable(ways) => {
                f.write_str("create the device with ")?;
                write_choices(f, ways.len(), &|f, index| {
                    let mut separator = "";
                    for need in &ways[index] {
                        write!(f, "{}{need}", std::mem::replace(&mut separator, " and "))?;
                    }
                    Ok(())
                })
            }
            Self::UseQueueFamily(families) => {
                f.write_str("record the command on queue family ")?;
                write_choices(f, families.len(), &|f, index| write!(f, "{}", families[index]))
            }
            Self::Ensure(fact, holds) => {
                match STATES.iter().find(|state| (state.0, state.1) == (*fact, *holds)) {
                    Some(state) => f.write_str(state.2),
                    None => write!(f, "make {} {holds}", fact.name()),
                }
            }
            Self::AddSelfDependency => {
                f.write_str("give the subpass a self-dependency with the call's flags and masks")
            }
        }
    }
}
