//! What the masks of a use or a barrier come to, worked out once for each distinct set of them.

use ash::vk;
use smallvec::SmallVec;
use vk_barrier::rules::{Accesses, Stages};
use vk_barrier::step::{Guarantees, Operation, STAGELESS, Scopes, StageAccesses};
use vk_barrier::{Expansion, Operations, Use};

use super::interned::Interned;

const HOST_WRITE: StageAccesses = StageAccesses::of(Stages::HOST, Accesses::HOST_WRITE);
const ON_HOST: StageAccesses =
    StageAccesses::of(Stages::HOST, Accesses::HOST_READ).union(HOST_WRITE);

/// The oldest releases that we support have no name for it.
const BINDING_TABLE_READ: Accesses =
    Accesses::from_raw(vk::AccessFlags2::SHADER_BINDING_TABLE_READ_KHR.as_raw());

/// A stage mask and an access mask.
pub type Masks = (Stages, Accesses);

pub(crate) const HOST_ACCESSES: Accesses = Accesses::HOST_READ.union(Accesses::HOST_WRITE);
pub(crate) const NO_MASKS: Masks = (Stages::EMPTY, Accesses::EMPTY);
pub(crate) const FRAGMENT_TESTS: Stages =
    Stages::EARLY_FRAGMENT_TESTS.union(Stages::LATE_FRAGMENT_TESTS);
pub(crate) const FRAMEBUFFER_SPACE: Stages =
    Stages::FRAGMENT_SHADER.union(FRAGMENT_TESTS).union(Stages::COLOR_ATTACHMENT_OUTPUT);
/// The presentation engine's read of an image, which is at no stage.
pub(crate) const PRESENTATION: Operation = Operation::read(STAGELESS);

/// A draw may test and write depth either early or late.
pub(crate) fn with_both_tests(stages: Stages) -> Stages {
    if stages.intersects(FRAGMENT_TESTS) { stages | FRAGMENT_TESTS } else { stages }
}

/// That of a command is short, and so is not on the heap, where it would outlive a layer.
type OperationList = SmallVec<[Operation; 8]>;

/// The stages and accesses of a use, without its layout.
pub(crate) struct Usage {
    pub masks: Use,
    pub is_valid: bool,
    pub reads: bool,
    pub writes: bool,
    /// Whether it writes on the queue, and not only on the host.
    pub writes_on_queue: bool,
    /// Whether it reads or writes, and none of that is on the host.
    pub is_on_queue_alone: bool,
    /// Whether some of its stages are those of a draw, and whether all are.
    pub may_be_of_draw: bool,
    pub is_of_draw: bool,
    /// The masks of a barrier that waits for it, and of one that holds it back.
    pub as_source: Masks,
    pub as_destination: Masks,
    /// Every write that it may do on the queue.
    pub possible_writes: StageAccesses,
    certain_accesses: RacingAccesses,
    possible_accesses: RacingAccesses,
    /// What later accesses can race with. The certain ones come first.
    operations: OperationList,
    certain_operations: usize,
}

/// Those of a use's accesses that can race with earlier ones. A write on the host cannot, since
/// submission makes it visible.
pub(crate) struct RacingAccesses {
    pub all: StageAccesses,
    pub reads: StageAccesses,
    /// The stages at which it writes.
    pub write_stages: Stages,
}

/// The source and destination masks of a barrier.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Sides {
    pub src: Masks,
    pub dst: Masks,
}

/// A barrier's or a subpass dependency's masks, and their scopes.
pub(crate) struct Dependency {
    pub sides: Sides,
    pub scopes: Scopes,
    /// The same with empty access scopes. Dependencies with equal stage masks share it.
    pub order: &'static Scopes,
    /// What it guarantees about a write that is available to it, outside and inside a subpass.
    guarantees: [Guarantees; 2],
}

impl Usage {
    #[inline]
    pub fn of(usage: Use) -> &'static Self {
        static ALL: Interned<Use, Usage> = Interned::new();
        let masks = usage.in_layout(vk::ImageLayout::UNDEFINED);
        ALL.get(masks, || Self::new(masks))
    }

    /// Both at once.
    #[inline]
    pub fn and(&'static self, other: &'static Self) -> &'static Self {
        if self == other { self } else { Self::of(self.masks.and(other.masks)) }
    }

    #[inline]
    pub fn accesses(&self, expansion: Expansion) -> &RacingAccesses {
        match expansion {
            Expansion::Certain => &self.certain_accesses,
            Expansion::Possible => &self.possible_accesses,
        }
    }

    /// What it does on the queue: each write, and each stage at which it reads.
    #[inline]
    pub fn operations(&self, expansion: Expansion) -> &[Operation] {
        match expansion {
            Expansion::Certain => &self.operations[..self.certain_operations],
            Expansion::Possible => &self.operations,
        }
    }

    fn new(masks: Use) -> Self {
        let certain = Operations::later(masks, Expansion::Certain);
        let possible = Operations::later(masks, Expansion::Possible);
        let mut operations = OperationList::new();
        add_operations(certain, &mut operations);
        let certain_operations = operations.len();
        add_operations(possible, &mut operations);
        let (stages, accesses) = masks.widest();
        let writes = certain.accesses.intersection(StageAccesses::WRITES);
        let of_draws = Stages::ALL_GRAPHICS.expand() | Stages::ALL_GRAPHICS;
        let working = stages.expand().without(Stages::GROUPS);
        Self {
            masks,
            is_valid: masks.is_valid(),
            reads: !certain.accesses.without(writes).is_empty(),
            writes: !writes.is_empty(),
            writes_on_queue: !writes.without(ON_HOST).is_empty(),
            is_on_queue_alone: !certain.accesses.is_empty() && !stages.intersects(Stages::HOST),
            may_be_of_draw: working.intersects(of_draws),
            is_of_draw: !working.is_empty() && working.within(of_draws),
            as_source: (
                stages.without(Stages::HOST),
                accesses.intersection(Accesses::WRITES).without(Accesses::HOST_WRITE),
            ),
            as_destination: (stages, accesses),
            possible_writes: possible.accesses.intersection(StageAccesses::WRITES).without(ON_HOST),
            certain_accesses: RacingAccesses::among(certain.accesses),
            possible_accesses: RacingAccesses::among(possible.accesses),
            operations,
            certain_operations,
        }
    }
}

impl RacingAccesses {
    fn among(accesses: StageAccesses) -> Self {
        let all = accesses.without(HOST_WRITE);
        let write_stages = all.intersection(StageAccesses::WRITES).masks().0;
        Self { all, reads: all.without(StageAccesses::WRITES), write_stages }
    }
}

/// Adds those that are on the queue and not listed yet.
fn add_operations(all: Operations, listed: &mut OperationList) {
    let mut left = Operations {
        accesses: all.accesses.without(ON_HOST),
        idle: all.idle.without(Stages::HOST),
    };
    while let Some(operation) = left.pop() {
        if !listed.contains(&operation) {
            listed.push(operation);
        }
    }
}

impl Dependency {
    #[inline]
    pub fn of(sides: Sides) -> &'static Self {
        static ALL: Interned<Sides, Dependency> = Interned::new();
        static ORDERS: Interned<Sides, Scopes> = Interned::new();
        ALL.get(sides, || {
            // Before it had an access of its own, `SHADER_READ` was that of a shader binding table.
            let (stages, accesses) = sides.dst;
            let has_tables = accesses.intersects(Accesses::SHADER_READ);
            let tables = if has_tables { BINDING_TABLE_READ } else { Accesses::EMPTY };
            let scopes = Scopes::new(sides.src, (stages, accesses | tables));
            let in_subpass =
                Scopes { second_sync: scopes.second_sync.without(STAGELESS), ..scopes };
            let guarantees = [scopes, in_subpass].map(|one| Guarantees::of_second_scopes(&one));
            let none = StageAccesses::EMPTY;
            let order = ORDERS.get(sides.without_accesses(), || Scopes {
                first_access: none,
                second_access: none,
                ..scopes
            });
            Self { sides, scopes, order, guarantees }
        })
    }

    /// What it guarantees about a write that is available to it. No layout transition is part of a
    /// subpass, so a second scope that is limited to one holds none back.
    #[inline]
    pub fn guarantees(&self, is_in_subpass: bool) -> &Guarantees {
        &self.guarantees[usize::from(is_in_subpass)]
    }
}

// There is one of each, so equal ones have the same address.

impl PartialEq for Usage {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl PartialEq for Dependency {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Sides {
    pub const NONE: Self = Self { src: NO_MASKS, dst: NO_MASKS };

    #[inline]
    pub fn of(b: &vk::MemoryBarrier2<'_>) -> Self {
        Self::second((b.src_stage_mask, b.src_access_mask), (b.dst_stage_mask, b.dst_access_mask))
    }

    /// From the masks of synchronization2.
    #[inline]
    pub fn second(
        src: (vk::PipelineStageFlags2, vk::AccessFlags2),
        dst: (vk::PipelineStageFlags2, vk::AccessFlags2),
    ) -> Self {
        let [src, dst] = [src, dst]
            .map(|side| (Stages::from_raw(side.0.as_raw()), Accesses::from_raw(side.1.as_raw())));
        Self { src, dst }
    }

    /// From the masks of Vulkan 1.0.
    #[inline]
    pub fn original(
        src: (vk::PipelineStageFlags, vk::AccessFlags),
        dst: (vk::PipelineStageFlags, vk::AccessFlags),
    ) -> Self {
        let [src, dst] = [src, dst].map(|side| {
            (Stages::from_raw(side.0.as_raw().into()), Accesses::from_raw(side.1.as_raw().into()))
        });
        Self { src, dst }
    }

    #[inline]
    pub fn without_accesses(self) -> Self {
        Self { src: (self.src.0, Accesses::EMPTY), dst: (self.dst.0, Accesses::EMPTY) }
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self { src: either(self.src, other.src), dst: either(self.dst, other.dst) }
    }
}

/// The bits of both.
#[inline]
pub(crate) fn either(one: Masks, other: Masks) -> Masks {
    (one.0 | other.0, one.1 | other.1)
}
