// Copied by `cargo xtask regen` from generator/support/context.rs. Do not edit.

//! What checks compose: tests of the device, three-valued facts, and a few functions of values.

use crate::{Accesses, DependencyFlags, Device, Inputs, Known, Need, QueueFlags, Stages, Value};

/// The facts that [`Inputs`] cannot hold by value.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Scene<'a> {
    /// The device. Rules read it only if the inputs have [`Known::DEVICE`].
    pub device: &'a Device,
    /// The current subpass's dependencies on itself.
    pub self_dependencies: &'a [SelfDependency],
}

/// A dependency of a subpass on itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct SelfDependency {
    /// Its `dependencyFlags`.
    pub dependency_flags: DependencyFlags,
    /// Its `srcStageMask`.
    pub src_stage_mask: Stages,
    /// Its `srcAccessMask`.
    pub src_access_mask: Accesses,
    /// Its `dstStageMask`.
    pub dst_stage_mask: Stages,
    /// Its `dstAccessMask`.
    pub dst_access_mask: Accesses,
}

impl<'a> Scene<'a> {
    /// A scene for inputs that know no device.
    pub const EMPTY: Self = Self::new(&Device::FULL, &[]);

    /// A scene from its parts.
    #[inline]
    pub const fn new(device: &'a Device, self_dependencies: &'a [SelfDependency]) -> Self {
        Self { device, self_dependencies }
    }
}

impl SelfDependency {
    /// A dependency from its flags, its source masks and its destination masks.
    pub const fn new(
        flags: DependencyFlags,
        src: (Stages, Accesses),
        dst: (Stages, Accesses),
    ) -> Self {
        Self {
            dependency_flags: flags,
            src_stage_mask: src.0,
            src_access_mask: src.1,
            dst_stage_mask: dst.0,
            dst_access_mask: dst.1,
        }
    }
}

impl Inputs {
    /// The same inputs, recorded on this queue family.
    pub const fn on_queue(mut self, family: u32, flags: QueueFlags) -> Self {
        self.known = self.known.union(Known::QUEUE);
        self.queue_family = family;
        self.queue_flags = flags.implied();
        // A bit that nothing defines is wrong on every queue, and its own rule says so.
        self.queue_stages = Stages(flags.stages().0 | !Stages::ALL.0);
        self
    }
}

/// One evaluation of checks.
pub(crate) struct Context<'a> {
    pub device: &'a Device,
    pub self_dependencies: &'a [SelfDependency],
    known: Known,
    queue: Stages,
    /// What a test of an unknown fact comes to. Negation is at the leaves of every check, so
    /// `false` finds what is surely broken and `true` what may be.
    unknown: bool,
}

impl<'a> Context<'a> {
    #[inline]
    pub const fn new(it: &Inputs, scene: Scene<'a>, unknown: bool) -> Self {
        let known = it.known;
        Self {
            device: if Known::DEVICE.within(known) { scene.device } else { &Device::FULL },
            self_dependencies: scene.self_dependencies,
            known,
            queue: if Known::QUEUE.within(known) { it.queue_stages } else { Stages::ALL },
            unknown,
        }
    }

    #[inline]
    pub const fn given(&self, facts: Known, test: bool) -> bool {
        let is_known = facts.within(self.known);
        (is_known & test) | (!is_known & self.unknown)
    }

    #[inline]
    pub const fn has(&self, need: Need) -> bool {
        self.given(Known::DEVICE, self.device.has(need))
    }

    #[inline]
    pub const fn lacks(&self, need: Need) -> bool {
        self.given(Known::DEVICE, !self.device.has(need))
    }

    pub const fn defines(&self, value: Value) -> bool {
        self.device.defines(value)
    }

    /// Whether `mask` stands for one of `stages` on this queue.
    pub const fn reaches(&self, mask: Stages, stages: Stages) -> bool {
        mask.expand_on(self.queue).intersects(stages)
    }

    /// The bits that stand for one of `stages` on this queue.
    pub const fn reaching(&self, stages: Stages) -> Stages {
        let reaching = stages.union(stages.groups());
        if self.reaches(Stages::ALL_COMMANDS, stages) {
            reaching.union(Stages::ALL_COMMANDS)
        } else {
            reaching
        }
    }

    pub const fn accesses_of(&self, mask: Stages) -> Accesses {
        mask.accesses_on(self.queue)
    }
}

/// The depth of a mip level.
#[inline]
#[allow(dead_code, reason = "older releases have no rule on it")]
pub(crate) const fn mip_depth(depth: u32, level: u32) -> u32 {
    match depth.checked_shr(level) {
        Some(depth @ 1..) => depth,
        _ => 1,
    }
}

/// A stage mask with its groups replaced by their members.
#[inline]
pub(crate) const fn stage_scope(mask: Stages) -> Stages {
    if !mask.intersects(Stages::GROUPS) {
        return mask;
    }
    let ends = Stages::TOP_OF_PIPE.union(Stages::BOTTOM_OF_PIPE);
    let members = mask.expand().without(Stages::GROUPS.without(ends));
    if mask.intersects(Stages::ALL_GRAPHICS) { members.union(ends) } else { members }
}

/// An access mask with all that `MEMORY_READ` and `MEMORY_WRITE` in it stand for.
#[inline]
pub(crate) const fn access_scope(mask: Accesses) -> Accesses {
    let any = mask.intersection(Accesses::MEMORY_READ.union(Accesses::MEMORY_WRITE));
    if any.is_empty() { mask } else { mask.union(any.expand()) }
}
