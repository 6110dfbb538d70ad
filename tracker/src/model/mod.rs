//! Plain data: resources, the accesses to them, render passes, and the tape of a command buffer.

mod access;
mod array;
mod call;
mod error;
mod fit;
#[rustfmt::skip]
mod generated;
mod interned;
mod list;
mod order;
mod pass;
mod pool;
mod region;
mod resource;
mod subpasses;
mod subresources;
mod tape;
#[cfg(test)]
mod tests;
mod tree;
mod usage;

pub(crate) use access::texel_box;
pub use access::{Access, Certainty, Handle, Range};
pub(crate) use array::BarrierArray;
pub use call::{Call, Caller, Descriptor, Named, Shaders, Way};
pub(crate) use call::{Context, Shared, Site};
pub use error::Error;
pub(crate) use fit::Misfits;
pub(crate) use interned::Interned;
pub(crate) use list::{MAX_LISTED, RegionList, RegionMap};
pub(crate) use order::{Moment, Order, Position, QueueId, SemaphoreStep};
pub use pass::RenderPass;
pub(crate) use pool::TapePool;
pub(crate) use region::{Axis, Region, Span};
pub(crate) use resource::{
    AllocationId, Binding, Image, Resource, Shape, Slot, Tiling, View, lock,
};
pub(crate) use subpasses::{
    Attachment, Pass, Reference, Role, Subpass, SubpassDependency, is_read_only,
};
pub(crate) use subresources::Subresources;
pub use tape::Recorded;
pub(crate) use tape::{
    Action, Api, BarrierOp, Drawing, EventSignal, EventWait, Families, Layouts, Mistakes, Need,
    Part, Reported, ResourceIndex, Step, Tape, Through, UseOp, UsesOf,
};
pub(crate) use tree::{Answer, NodeId, Query, RegionTree};
pub use usage::Masks;
pub(crate) use usage::{
    Dependency, FRAGMENT_TESTS, FRAMEBUFFER_SPACE, HOST_ACCESSES, NO_MASKS, PRESENTATION, Sides,
    Usage, either, with_both_tests,
};
