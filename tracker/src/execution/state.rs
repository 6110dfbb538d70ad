//! What a subresource, or a run of a buffer's bytes, is like now: its layout, owner and contents.

use vk_barrier::rules::Layout;

use crate::model::{
    Axis, Certainty, Families, Layouts, Moment, Need, Position, QueueId, Region, Resource, Usage,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct State {
    pub layout: KnownLayout,
    pub owner: Owner,
    pub contents: Contents,
    /// In a recording: whether accesses from before it can still race with its next one.
    pub is_open: bool,
    /// In a recording: whether a command has used it.
    pub is_used: bool,
    /// In a recording: what its prepared uses ask of the command buffers before it.
    pub need: Option<Need>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum KnownLayout {
    /// It is whatever it was before the recording.
    Inherited,
    /// With the position of the step that gave it, where one did.
    Known(Layout, Option<Position>),
    /// The program has named this, and we cannot hold a later command to it. Either a wrong layout
    /// has been reported already, or it was named for only one of two joint aspects.
    Assumed(Layout),
    /// Another API has had the image, or an alias may have been written.
    Unknown,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Owner {
    Unknown,
    /// No queue family has used it yet.
    Nobody,
    /// The family of this queue, which was the last to use it.
    Queue(QueueId),
    /// It has been released, and not yet acquired.
    Released {
        by: Moment,
        families: Families,
        layouts: Layouts,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Contents {
    /// Nothing that is known to be worth keeping.
    Undefined,
    Written,
    /// Thrown away by the step at this position, in leaving this layout.
    Discarded(Position, Option<Layout>),
}

/// The queries that states can be settled for. Settled means that they leave the state as it is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum StateQuery {
    Use {
        usage: &'static Usage,
        layout: NamedLayout,
        queue: QueueId,
        certainty: Certainty,
        overwrites: bool,
    },
    Layout(NamedLayout),
    Plan(Need, NamedLayout, QueueId),
    Note(Need),
}

/// A layout, and the aspects that it is named for.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct NamedLayout(Layout, u32, u32);

impl State {
    /// That of a resource which a recording meets for the first time.
    pub const INHERITED: Self =
        Self { is_open: true, ..Self::new(KnownLayout::Inherited, Owner::Unknown) };

    pub const fn new(layout: KnownLayout, owner: Owner) -> Self {
        Self {
            layout,
            owner,
            contents: Contents::Undefined,
            is_open: false,
            is_used: false,
            need: None,
        }
    }

    /// Holds the layout against one that a command names for `region`, or learns it from that.
    /// Gives a wrong one, with the position of the step that gave it.
    pub fn expect_layout(
        &mut self,
        named: Layout,
        resource: &Resource,
        region: &Region,
    ) -> Option<(Layout, Option<Position>)> {
        match self.layout {
            KnownLayout::Known(actual, _) | KnownLayout::Assumed(actual)
                if resource.same_layout(actual, named, region) => {}
            KnownLayout::Known(actual, since) => {
                self.layout = KnownLayout::Assumed(named);
                return Some((actual, since));
            }
            KnownLayout::Inherited | KnownLayout::Unknown
                if resource.around(region).along(Axis::Aspect) == region.along(Axis::Aspect) =>
            {
                self.layout = KnownLayout::Known(named, None);
            }
            _ => self.layout = KnownLayout::Assumed(named),
        }
        None
    }

    /// The queue whose family has, or has released, the contents.
    #[inline]
    pub fn holder(&self) -> Option<QueueId> {
        match self.owner {
            Owner::Queue(queue) | Owner::Released { by: Moment { queue, .. }, .. } => Some(queue),
            Owner::Unknown | Owner::Nobody => None,
        }
    }
}

impl Default for State {
    fn default() -> Self {
        Self::INHERITED
    }
}

impl KnownLayout {
    #[inline]
    pub fn get(self) -> Option<Layout> {
        match self {
            Self::Known(layout, _) | Self::Assumed(layout) => Some(layout),
            Self::Inherited | Self::Unknown => None,
        }
    }
}

impl NamedLayout {
    #[inline]
    pub fn new(layout: Layout, region: &Region) -> Self {
        let aspects = region.along(Axis::Aspect);
        Self(layout, aspects.start, aspects.end)
    }
}
