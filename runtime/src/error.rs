//! Why a call was refused.

use std::fmt;

use crate::Violation;

/// Why a call was refused. A refused command records nothing.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Error {
    /// The call breaks these rules. The search stops at about 100,000.
    Invalid(Vec<Violation>),
    /// The dependency is valid, but the nearest `vkCmdPipelineBarrier` would break these rules.
    NoEquivalent(Vec<Violation>),
    /// The dependency is valid, but `vkCmdPipelineBarrier` has no place for its `pNext` chain.
    ChainedDependency,
    /// The device has neither Vulkan 1.3 nor `VK_KHR_synchronization2`, so it lacks the command.
    NoSynchronization2,
    /// The generated rules know no feature of this name.
    UnknownFeature(String),
    /// The generated rules know no extension of this name.
    UnknownExtension(String),
    /// The release that the rules were generated from has no command or struct of this name.
    NotInRelease(&'static str),
    /// An index points past the end of a list.
    OutOfRange {
        /// What it is the index of.
        what: &'static str,
        /// The index.
        index: u32,
        /// The length of the list.
        count: usize,
    },
    /// Two lists that go together differ in length.
    Mismatch {
        /// What the first list holds, and its length.
        first: (&'static str, usize),
        /// What the second list holds, and its length.
        second: (&'static str, usize),
    },
}

impl Error {
    /// The rules that were broken. Empty if the cause is another.
    pub fn violations(&self) -> &[Violation] {
        match self {
            Self::Invalid(violations) | Self::NoEquivalent(violations) => violations,
            _ => &[],
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let release = crate::rules::RELEASE;
        match self {
            Self::Invalid(_) => Ok(()),
            Self::NoEquivalent(_) => f.write_str(
                "this device's vkCmdPipelineBarrier has no equivalent of the dependency; \
                 the nearest call is invalid:\n",
            ),
            Self::ChainedDependency => f.write_str(
                "vkCmdPipelineBarrier has no equivalent of a VkDependencyInfo with a pNext chain",
            ),
            Self::NoSynchronization2 => f.write_str(
                "the command needs Vulkan 1.3 or VK_KHR_synchronization2, and the device has neither",
            ),
            Self::UnknownFeature(name) => write!(f, "Vulkan {release} has no feature {name:?}"),
            Self::UnknownExtension(name) => write!(f, "Vulkan {release} has no extension {name:?}"),
            Self::NotInRelease(name) => write!(f, "the rules of Vulkan {release} have no {name}"),
            Self::OutOfRange { what, index, count } => {
                write!(f, "there is no {what} {index}: the count is {count}")
            }
            Self::Mismatch { first, second } => {
                write!(f, "{} {} do not match {} {}", first.1, first.0, second.1, second.0)
            }
        }?;
        let mut separator = "";
        for violation in self.violations() {
            write!(f, "{}{violation}", std::mem::replace(&mut separator, "\n"))?;
        }
        Ok(())
    }
}

impl std::error::Error for Error {}
