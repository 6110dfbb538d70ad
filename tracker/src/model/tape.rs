//! What a command buffer does, as steps. A tape runs once as it is recorded, on a state that knows
//! nothing, and again at each submission, on the state of the device.

use std::ops::Range;
use std::panic::Location;
use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::Use;
use vk_barrier::rules::{Layout, Stages};

use super::{Alias, Deed, Masked, Pass, Region, Resource, Sides, Sight, Span};

/// A finished recording, to submit or execute any number of times. It is cheap to clone.
#[derive(Clone)]
pub struct Recorded(pub(crate) Arc<Tape>);

#[derive(Default)]
pub(crate) struct Tape {
    pub family: u32,
    pub resources: Vec<Arc<Resource>>,
    /// For each resource, whether a command names it. The others are aliases of those.
    pub is_named: Vec<bool>,
    /// A resource, and another in the same memory.
    pub aliases: Vec<(u32, u32, Alias)>,
    pub is_prepared: bool,
    pub steps: Vec<Step>,
    pub uses: Vec<UseOp>,
    pub barriers: Vec<BarrierOp>,
    pub waits: Vec<Wait>,
    /// What the prepared uses ask of whatever comes before the tape.
    pub needs: Vec<(Place, Need)>,
    /// The step, resource and id of each finding that recording it gave.
    pub reported: Vec<(usize, Option<u32>, &'static str)>,
}

/// One command, or one phase of a render pass.
pub(crate) struct Step {
    pub site: Site,
    pub action: Action,
}

/// Where a command comes from.
#[derive(Debug, Clone)]
pub(crate) struct Site {
    pub name: &'static str,
    pub location: Option<&'static Location<'static>>,
    pub label: Option<Arc<str>>,
}

#[derive(Clone)]
pub(crate) enum Action {
    Uses(Range<usize>),
    Barriers {
        barriers: Range<usize>,
        is_original: bool,
    },
    SetEvent(vk::Event, Signal),
    ResetEvent {
        event: vk::Event,
        stages: Stages,
        is_original: bool,
    },
    WaitEvents {
        waits: Range<usize>,
        is_original: bool,
    },
    /// The way into a subpass of a render pass object, or with the index past the last, out of it.
    /// The barriers are its automatic transitions.
    Boundary {
        pass: Arc<Pass>,
        index: usize,
        barriers: Range<usize>,
    },
    BeginRendering {
        resumes: bool,
    },
    EndRendering {
        suspends: bool,
    },
    /// A draw in a secondary command buffer, whose attachments are known when that is executed.
    Draw(Drawing),
}

/// Cells of one of the tape's resources.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub resource: u32,
    pub span: Span,
}

/// Whether an operation names the resource, or another that shares its memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kinship {
    Own,
    Alias,
    /// They may share these cells, or may not.
    DoubtfulAlias,
}

/// What orders an access to an attachment besides barriers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Order {
    None,
    /// A load or a draw: rasterization order holds within its subpass.
    Subpass,
    /// A store or a resolve, which follows all that the pass did to the attachment.
    Pass,
}

#[derive(Clone, Copy)]
pub(crate) struct UseOp {
    pub place: Place,
    pub kinship: Kinship,
    pub deed: &'static Deed,
    pub layout: Layout,
    pub region: Region,
    pub order: Order,
    pub sight: Sight,
    /// The id of a wrong layout, where it does not follow from the command's name.
    pub layout_id: Option<&'static str>,
}

#[derive(Clone, Copy)]
pub(crate) struct BarrierOp {
    /// `None` is all memory.
    pub place: Option<Place>,
    pub kinship: Kinship,
    pub masks: &'static Masked,
    /// Equal where there is no transition. `UNDEFINED` twice names no layout.
    pub layouts: (Layout, Layout),
    pub families: (u32, u32),
    /// In a boundary, the index of its transition.
    pub transition: usize,
}

/// How an event was set, or how a wait says that it was.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Signal {
    pub stages: Stages,
    /// A hash of the `VkDependencyInfo`, which the original commands lack.
    pub dependency: Option<u64>,
    pub is_asymmetric: bool,
}

#[derive(Clone)]
pub(crate) struct Wait {
    pub event: vk::Event,
    pub expected: Signal,
    pub barriers: Range<usize>,
}

/// Which attachments a draw surely uses.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Drawing {
    /// A bit for each colour attachment, then those of depth and stencil.
    pub writes: u64,
    pub reads: u64,
}

/// What must hold of some cells before a tape runs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Need {
    pub usage: Use,
    /// Stages that must come after every earlier access, since a transition follows them.
    pub follows: Stages,
    /// Earlier reads at these stages need nothing: a barrier of the tape orders them before its write.
    pub ordered: Stages,
}

impl Tape {
    pub fn clear(&mut self) {
        self.resources.clear();
        self.is_named.clear();
        self.aliases.clear();
        self.is_prepared = false;
        self.steps.clear();
        self.uses.clear();
        self.barriers.clear();
        self.waits.clear();
        self.needs.clear();
        self.reported.clear();
    }

    pub fn named(&self) -> impl Iterator<Item = &Arc<Resource>> {
        self.resources
            .iter()
            .zip(&self.is_named)
            .filter_map(|(resource, is_named)| is_named.then_some(resource))
    }

    /// An empty tape that knows the same resources.
    pub fn with_resources_alone(&self) -> Self {
        Self { resources: self.resources.clone(), aliases: self.aliases.clone(), ..Self::default() }
    }

    /// The cells of other resources that share memory with `place`.
    pub fn kin(&self, place: Place) -> SmallVec<[(Place, Kinship); 8]> {
        let aliases = self.aliases.iter().filter(|alias| alias.0 == place.resource);
        let kin = aliases.filter_map(|(own, other, alias)| {
            let (span, is_sure) = alias.map(
                &self.resources[*own as usize],
                place.span,
                &self.resources[*other as usize],
            )?;
            Some((
                Place { resource: *other, span },
                if is_sure { Kinship::Alias } else { Kinship::DoubtfulAlias },
            ))
        });
        kin.collect()
    }

    /// Adds a barrier on a range of a resource, and on its aliases. Says whether it has the range.
    #[inline]
    pub fn add_barrier(&mut self, op: BarrierOp, resource: u32, range: &super::Range) -> bool {
        let (first, shared) = (self.barriers.len(), &self.resources[resource as usize]);
        let added = shared.spans(range, |span| {
            self.barriers.push(BarrierOp { place: Some(Place { resource, span }), ..op })
        });
        for index in first..if self.aliases.is_empty() { first } else { self.barriers.len() } {
            let kin = self.barriers[index].place.map(|place| self.kin(place)).unwrap_or_default();
            self.barriers.extend(kin.into_iter().map(|(place, kinship)| BarrierOp {
                place: Some(place),
                kinship,
                ..op
            }));
        }
        added.is_ok()
    }

    /// The barriers of one of its steps.
    pub fn barriers_of(&self, action: &Action) -> &[BarrierOp] {
        match action {
            Action::Barriers { barriers, .. } | Action::Boundary { barriers, .. } => {
                &self.barriers[barriers.clone()]
            }
            Action::WaitEvents { waits, .. } if !waits.is_empty() => {
                &self.barriers
                    [self.waits[waits.start].barriers.start..self.waits[waits.end - 1].barriers.end]
            }
            _ => &[],
        }
    }
}

impl Need {
    #[inline]
    pub const fn new(usage: Use, follows: Stages) -> Self {
        Self { usage, follows, ordered: Stages::EMPTY }
    }

    pub fn and(self, other: Self) -> Self {
        Self {
            usage: self.usage.and(other.usage),
            follows: self.follows | other.follows,
            ordered: self.ordered & other.ordered,
        }
    }
}

impl Site {
    pub const fn named(name: &'static str) -> Self {
        Self { name, location: None, label: None }
    }
}

impl BarrierOp {
    #[inline]
    pub fn new(sides: Sides) -> Self {
        let (layouts, families) = (
            (Layout::UNDEFINED, Layout::UNDEFINED),
            (vk::QUEUE_FAMILY_IGNORED, vk::QUEUE_FAMILY_IGNORED),
        );
        Self {
            place: None,
            kinship: Kinship::Own,
            masks: Masked::of(sides),
            layouts,
            families,
            transition: 0,
        }
    }
}

impl Drawing {
    pub const DEPTH: u64 = 1 << 32;
    pub const STENCIL: u64 = 1 << 33;
}

impl std::fmt::Debug for Recorded {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Recorded").field("steps", &self.0.steps.len()).finish_non_exhaustive()
    }
}
