//! Plain data: resources, the accesses to them, render passes, and the tape of a command buffer.

mod access;
mod error;
mod geometry;
mod meaning;
mod pass;
mod resource;
mod tape;

pub(crate) use access::Target;
pub use access::{Access, Handle, Range, Sight};
pub use error::Error;
pub(crate) use geometry::{Grid, Region, Span};
pub(crate) use meaning::{Deed, Masked, Trace};
pub use pass::RenderPass;
pub(crate) use pass::{Attachment, Dependency, Pass, Reference, Role, Sides};
pub(crate) use resource::{Alias, Facts, Resource, View, lock};
pub use tape::Recorded;
pub(crate) use tape::{
    Action, BarrierOp, Drawing, Kinship, Need, Order, Place, Signal, Site, Step, Tape, UseOp, Wait,
};
