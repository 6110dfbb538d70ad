//! Why the tracker refused a call.

use std::fmt;

use ash::vk;

use super::access::{Handle, Range};

/// Why the tracker refused a call. A refused call records nothing and changes no state, with one
/// harmless exception in a [`Frame`](crate::Frame).
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Error {
    /// The handle was never added, or has been removed.
    Unknown(Handle),
    /// The handle has been added already.
    Duplicate(Handle),
    /// A recording uses a resource that has been removed since. This is its name.
    Removed(String),
    /// The range is empty, or reaches outside the resource of this name.
    OutOfRange(String, Range),
    /// One command wants a part of the image of this name in two layouts.
    TwoLayouts(String),
    /// A use of the resource of this name has a bit that Vulkan lacks, or an access that its
    /// stages cannot do.
    InvalidUse(String),
    /// The resource of this name needs a barrier, which cannot be written inside a render pass.
    InsideRenderPass(String),
    /// The call does not fit the state of the recording, for this reason.
    Misplaced(&'static str),
    /// A recording that was prepared must be submitted after the signals that it waits for, since
    /// its barriers depend on what comes before it.
    WaitsForLaterSignal,
    /// A barrier is invalid, or the runtime refused something else.
    Runtime(vk_barrier::Error),
    /// A frame cannot use the resource of this name so, for this reason.
    Unfit(String, &'static str),
    /// A call of a frame's to the driver has failed.
    Driver(vk::Result),
}

impl From<vk::Result> for Error {
    fn from(result: vk::Result) -> Self {
        Self::Driver(result)
    }
}

impl From<vk_barrier::Error> for Error {
    fn from(error: vk_barrier::Error) -> Self {
        Self::Runtime(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown(handle) => write!(f, "the tracker has no {handle}: it was never added, or has been removed"),
            Self::Duplicate(handle) => write!(f, "the tracker has {handle} already: remove it when you destroy it"),
            Self::Removed(name) => write!(f, "the recording uses {name}, which has been removed since"),
            Self::OutOfRange(name, range) => write!(f, "{name} does not have {range}"),
            Self::TwoLayouts(name) => write!(f, "one command wants a part of {name} in two layouts"),
            Self::InvalidUse(name) => write!(f, "a use of {name} has an unknown bit, or an access that its stages cannot do"),
            Self::InsideRenderPass(name) => {
                write!(f, "{name} needs a barrier, which cannot be written inside a render pass: prepare it before")
            }
            Self::Misplaced(reason) => f.write_str(reason),
            Self::WaitsForLaterSignal => f.write_str(
                "the barriers before a prepared recording depend on what it waits for: submit the signal first",
            ),
            Self::Runtime(error) => error.fmt(f),
            Self::Unfit(name, reason) => write!(f, "a use does not fit {name}: {reason}"),
            Self::Driver(result) => write!(f, "the driver has failed with {result:?}"),
        }
    }
}

impl std::error::Error for Error {}
