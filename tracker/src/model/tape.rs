//! What a command buffer does, as steps. A tape runs once as it is recorded, on a state that knows
//! nothing, and again at each submission, on the state of the device.

use std::num::NonZeroU64;
use std::ops::{Index, Range};
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashSet;
use vk_barrier::Use;
use vk_barrier::rules::{Layout, Stages};
use vk_barrier::step::Scopes;

use super::access::{Access, Certainty, Handle};
use super::call::{Call, Context, Descriptor, Site};
use super::error::Error;
use super::order::Order;
use super::region::Region;
use super::resource::Resource;
use super::subpasses::Pass;
use super::usage::{Dependency, Masks, Sides, Usage};

/// A finished recording, to submit or execute any number of times. It is cheap to clone.
#[derive(Clone)]
pub struct Recorded(pub(crate) Arc<Tape>);

#[derive(Clone, Default)]
pub(crate) struct Tape {
    pub family: u32,
    pub resources: Vec<Arc<Resource>>,
    pub steps: Vec<Step>,
    pub contexts: Vec<Context>,
    /// The lists that the steps have ranges of.
    pub uses: Vec<UseOp>,
    pub barriers: Vec<BarrierOp>,
    pub waits: Vec<EventWait>,
    pub drawings: Vec<Drawing>,
    /// What its prepared uses ask of whatever comes before the tape.
    pub needs: Vec<(Part, Need)>,
    /// The call that ended it.
    pub end: Option<Call>,
    /// Those that recording it has shown, which a submission does not report again.
    pub mistakes: Mistakes,
}

/// What has been found wrong with one run of a tape.
#[derive(Clone, Default)]
pub(crate) struct Mistakes {
    pub reported: FxHashSet<Reported>,
    /// Where a barrier was found to have the wrong range: what it names, and what it should. All that
    /// goes wrong there follows from that one mistake.
    pub misplaced: Vec<Part>,
}

/// The index of a resource in a tape.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ResourceIndex(pub u32);

/// A region of one of the tape's resources.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Part {
    pub resource: ResourceIndex,
    pub region: Region,
}

/// One command, or one phase of a render pass.
#[derive(Clone)]
pub(crate) struct Step {
    pub site: Site,
    pub action: Action,
}

#[derive(Clone)]
pub(crate) enum Action {
    Uses(Range<usize>, UsesOf),
    /// A draw or dispatch whose shaders may read what is not declared.
    UnseenReads,
    /// The same until its submission, when the layer says what these entries of its own list come to.
    LateUses(Range<usize>),
    /// Follows the other steps of each action command, if advice or a picture is wanted.
    Command {
        /// The stages at which it may access memory that it has not declared.
        unseen: Stages,
    },
    Barriers(Range<usize>, Api, vk::DependencyFlags),
    SetEvent(vk::Event, EventSignal),
    ResetEvent(vk::Event, Stages, Api),
    WaitEvents(Range<usize>, Api),
    /// The way into a subpass of a render pass object, or with the index past the last, out of it.
    Boundary {
        pass: Arc<Pass>,
        index: usize,
        /// Its automatic layout transitions, among the tape's barriers.
        transitions: Range<usize>,
    },
    BeginRendering {
        resumes: bool,
    },
    EndRendering {
        suspends: bool,
    },
    /// The start of a secondary command buffer that continues a render pass.
    ContinueRenderPass,
    /// A draw or a clear in such a one. Its attachments are known once it is executed.
    Draw {
        /// An index into the tape's drawings.
        drawing: usize,
        /// Whether the step before has the other uses of the same command.
        joins: bool,
    },
}

/// Whose uses a step has.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum UsesOf {
    /// A command that is recorded here.
    Command,
    /// A command that has been prepared. If it is a draw, it is recorded later.
    PreparedCommand,
    /// Draws that were prepared before the pass, now that they have happened. They were checked then.
    PreparedDraws,
}

/// Which of two commands that do the same was called, such as `vkCmdSetEvent` or `vkCmdSetEvent2`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Api {
    Original,
    #[default]
    Second,
}

#[derive(Clone, Copy)]
pub(crate) struct UseOp {
    pub part: Part,
    pub usage: &'static Usage,
    /// `UNDEFINED` names none.
    pub layout: Layout,
    pub through: Through,
    pub order: Order,
    pub certainty: Certainty,
    pub is_atomic: bool,
    /// For the store operation `NONE`: it happens only if the instance has written the attachment.
    pub only_if_written: bool,
}

/// How a command names a resource.
#[derive(Clone, Copy)]
pub(crate) enum Through {
    Arguments,
    /// With the id of a wrong layout.
    RenderingAttachment(&'static &'static str),
    Descriptor(Descriptor),
}

#[derive(Clone, Copy)]
pub(crate) struct BarrierOp {
    /// `None` is all memory.
    pub part: Option<Part>,
    pub dependency: &'static Dependency,
    pub layouts: Layouts,
    pub families: Families,
    /// Its index in the call's array of such barriers, or in a boundary, that of its transition.
    /// `None` if the program has no such element.
    pub index: Option<u32>,
    /// Whether that element has a `pNext` chain.
    pub has_chain: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Layouts {
    pub old: Layout,
    pub new: Layout,
}

/// The queue family indices of a barrier.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Families {
    pub src: u32,
    pub dst: u32,
}

/// How an event was set, or how a wait says that it was.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct EventSignal {
    pub stages: Stages,
    /// A hash of the `VkDependencyInfo`, which the original commands lack.
    pub dependency: Option<NonZeroU64>,
    pub is_asymmetric: bool,
}

#[derive(Clone)]
pub(crate) struct EventWait {
    pub event: vk::Event,
    pub expected: EventSignal,
    pub barriers: Range<usize>,
}

/// Which attachments a draw or a clear uses.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Drawing {
    /// A bit for each colour attachment, and the constants below.
    pub writes: u64,
    pub reads: u64,
    /// The texels and layers of the framebuffer that it keeps to.
    pub area: Region,
}

/// What a prepared use asks of all that comes before it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Need {
    pub usage: &'static Usage,
    /// `UNDEFINED` asks for none.
    pub layout: Layout,
    /// Whether it can do without the contents.
    pub discards: bool,
    /// Whether an image that has no layout yet may stay so. Otherwise it is given `GENERAL`.
    pub allows_undefined: bool,
    /// A layout transition is to come that waits for these stages. Every earlier access must be
    /// finished and available before one of them.
    pub transition_after: Stages,
    /// Earlier reads at these stages need nothing, as a barrier of the tape waits for them.
    pub awaited: Stages,
}

/// Faults for which these are equal come from one mistake.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Reported {
    pub step: usize,
    pub resource: Option<ResourceIndex>,
    /// An id, or words that stand for several.
    pub key: &'static str,
}

impl Tape {
    /// Those that it sets, resets or waits for.
    pub fn events(&self) -> impl Iterator<Item = vk::Event> {
        let changed = self.steps.iter().filter_map(|step| match step.action {
            Action::SetEvent(event, _) | Action::ResetEvent(event, ..) => Some(event),
            _ => None,
        });
        changed.chain(self.waits.iter().map(|wait| wait.event))
    }

    pub fn clear(&mut self) {
        self.resources.clear();
        self.steps.clear();
        self.uses.clear();
        self.barriers.clear();
        self.waits.clear();
        self.drawings.clear();
        self.needs.clear();
        self.end = None;
        self.mistakes.reported.clear();
        self.mistakes.misplaced.clear();
        self.contexts.clear();
    }

    /// A tape with no steps, whose parts name these resources.
    pub fn of_resources(resources: Vec<Arc<Resource>>) -> Self {
        Self { resources, ..Self::default() }
    }

    pub fn indexed_resources(&self) -> impl Iterator<Item = (ResourceIndex, &Arc<Resource>)> {
        (0..).map(ResourceIndex).zip(&self.resources)
    }

    pub fn call(&self, site: &Site) -> Call {
        Call::at(site, self.contexts.get(site.context as usize))
    }

    /// Whether it leaves a render pass instance suspended. `None` if it has no dynamic rendering.
    pub fn ends_suspended(&self) -> Option<bool> {
        self.steps.iter().rev().find_map(|step| match step.action {
            Action::EndRendering { suspends } => Some(suspends),
            _ => None,
        })
    }

    /// The barriers of one of its steps.
    pub fn barriers_of(&self, action: &Action) -> &[BarrierOp] {
        match action {
            Action::Barriers(range, ..) | Action::Boundary { transitions: range, .. } => {
                &self.barriers[range.clone()]
            }
            Action::WaitEvents(waits, _) if !waits.is_empty() => {
                let first = self.waits[waits.start].barriers.start;
                &self.barriers[first..self.waits[waits.end - 1].barriers.end]
            }
            _ => &[],
        }
    }
}

impl Index<ResourceIndex> for Tape {
    type Output = Resource;

    #[inline]
    fn index(&self, index: ResourceIndex) -> &Resource {
        &self.resources[index.0 as usize]
    }
}

impl Action {
    /// A call that the tracker has written.
    #[inline]
    pub fn written_barriers(barriers: Range<usize>) -> Self {
        Self::Barriers(barriers, Api::Second, vk::DependencyFlags::empty())
    }
}

impl Api {
    #[inline]
    pub fn choose<T>(self, original: T, second: T) -> T {
        if self == Self::Original { original } else { second }
    }
}

impl UseOp {
    /// Of all of the resource, until its region is narrowed.
    #[inline]
    pub fn of_access(resource: ResourceIndex, access: &Access) -> Self {
        let mut op = Self::new(Part { resource, region: Region::ALL }, access.usage);
        op.certainty = access.certainty;
        op.is_atomic = access.is_atomic;
        op.through = access.descriptor.map_or(Through::Arguments, Through::Descriptor);
        if matches!(access.handle, Handle::Buffer(_)) {
            op.layout = Layout::UNDEFINED;
        }
        op
    }

    /// A plain access that surely happens.
    #[inline]
    pub fn new(part: Part, usage: Use) -> Self {
        Self {
            part,
            usage: Usage::of(usage),
            layout: Layout::from_raw(usage.layout().as_raw()),
            through: Through::Arguments,
            order: Order::None,
            certainty: Certainty::Certain,
            is_atomic: false,
            only_if_written: false,
        }
    }

    /// The id of a wrong layout, where it does not follow from the command's name.
    #[inline]
    pub fn layout_id(&self) -> Option<&'static str> {
        match self.through {
            Through::RenderingAttachment(id) => Some(id),
            _ => None,
        }
    }
}

impl BarrierOp {
    /// A barrier on all memory.
    #[inline]
    pub fn new(sides: Sides) -> Self {
        Self {
            part: None,
            dependency: Dependency::of(sides),
            layouts: Layouts::NONE,
            families: Families::IGNORED,
            index: None,
            has_chain: false,
        }
    }

    /// A barrier on one resource orders every command, but has no other memory in its access scopes.
    #[inline]
    pub fn scopes_for_all_memory(&self) -> &'static Scopes {
        if self.part.is_none() { &self.dependency.scopes } else { self.dependency.order }
    }
}

impl Layouts {
    /// Those of a barrier that says nothing of the layout.
    pub const NONE: Self = Self::staying(Layout::UNDEFINED);

    pub const fn staying(layout: Layout) -> Self {
        Self { old: layout, new: layout }
    }

    #[inline]
    pub fn is_transition(self) -> bool {
        self.old != self.new
    }

    #[inline]
    pub fn discards(self) -> bool {
        self.is_transition() && self.old == Layout::UNDEFINED
    }
}

impl Families {
    pub const IGNORED: Self = Self { src: vk::QUEUE_FAMILY_IGNORED, dst: vk::QUEUE_FAMILY_IGNORED };
}

impl Drawing {
    pub const NOTHING: Self = Self { writes: 0, reads: 0, area: Region::ALL };
    pub const DEPTH: u64 = 1 << 32;
    pub const STENCIL: u64 = 1 << 33;
    pub const SHADING_RATE: u64 = 1 << 34;
}

impl Default for Drawing {
    fn default() -> Self {
        Self::NOTHING
    }
}

impl Need {
    /// What this use needs for itself.
    #[inline]
    pub fn of(op: &UseOp, discards: bool) -> Self {
        Self {
            usage: op.usage,
            layout: op.layout,
            discards,
            allows_undefined: !op.usage.reads && !op.usage.writes,
            transition_after: Stages::EMPTY,
            awaited: Stages::EMPTY,
        }
    }

    /// What a layout transition needs that waits for these stages.
    pub fn of_transition(after: Stages) -> Self {
        Self {
            usage: Usage::of(Use::NOTHING),
            layout: Layout::UNDEFINED,
            discards: false,
            allows_undefined: true,
            transition_after: after,
            awaited: Stages::EMPTY,
        }
    }

    /// The destination masks of a barrier that meets it.
    #[inline]
    pub fn destination(&self) -> Masks {
        let (stages, accesses) = self.usage.as_destination;
        (stages.without(Stages::BOTTOM_OF_PIPE) | self.transition_after, accesses)
    }

    /// With the recording's `earlier` needs. Only its first use can do without the contents.
    #[inline]
    pub fn after(self, earlier: Option<Self>, is_used: bool) -> Self {
        match earlier {
            Some(first) => Self { discards: first.discards, ..first.and(self) },
            None => Self { discards: self.discards && !is_used, ..self },
        }
    }

    /// Both at once. The layouts must not differ, where both have one.
    #[inline]
    pub fn and(self, other: Self) -> Self {
        Self {
            usage: self.usage.and(other.usage),
            layout: if self.layout == Layout::UNDEFINED { other.layout } else { self.layout },
            discards: self.discards && other.discards,
            allows_undefined: self.allows_undefined && other.allows_undefined,
            transition_after: self.transition_after | other.transition_after,
            awaited: self.awaited & other.awaited,
        }
    }
}

impl std::fmt::Debug for Recorded {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Recorded").field("steps", &self.0.steps.len()).finish_non_exhaustive()
    }
}

impl Recorded {
    /// None of its resources may have been removed.
    pub(crate) fn require_resources(&self) -> Result<(), Error> {
        let removed = self.0.resources.iter().find(|resource| !resource.is_alive.get());
        removed.map_or(Ok(()), |removed| Err(Error::Removed(removed.name())))
    }
}
