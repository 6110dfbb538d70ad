//! Finds fixes by trying changes against the rules themselves, so no rule has advice of its own.

use super::fix::STATES;
use super::{Fix, Snapshot};
use crate::rules::{
    Accesses, Known, Layout, Need, Operand, Rule, SelfDependency, Stages, Type, Value,
};

struct Search<'a> {
    rule: &'a Rule,
    broken: &'a Snapshot,
    /// Whether a change that breaks another rule is turned down.
    is_strict: bool,
    fixes: Vec<Fix>,
}

pub(super) fn fixes(rule: &Rule, broken: &Snapshot) -> Vec<Fix> {
    let mut search = Search { rule, broken, is_strict: true, fixes: Vec::new() };
    search.run();
    if search.fixes.is_empty() {
        search.is_strict = false;
        search.run();
    }
    super::advice::rank(rule, broken, search.fixes)
}

impl Search<'_> {
    fn run(&mut self) {
        let operands = self.rule.operands();
        // What is missing is more often the slip than what is there, so additions come first.
        for &operand in operands {
            if [Operand::ImageUsage, Operand::BufferUsage].contains(&operand)
                || operand.is_member() && self.is_mask(operand)
            {
                self.add(operand);
            }
        }
        self.enable();
        self.add_self_dependency();
        for &operand in operands {
            match self.ty(operand) {
                // Its barriers' layouts must follow, so this always breaks another rule at first.
                _ if operand == Operand::AttachmentLayout => {
                    let was_strict = std::mem::replace(&mut self.is_strict, false);
                    self.set(operand);
                    self.is_strict = was_strict;
                }
                _ if !operand.is_member() => {}
                Type::Handle => self.offer(&self.broken.with(operand, 1), Fix::Supply(operand)),
                ty if ty.is_flags() => self.remove(operand),
                _ => self.set(operand),
            }
        }
        self.move_queue();
        for (fact, holds, _) in STATES {
            self.offer(&self.broken.with(fact, holds.into()), Fix::Ensure(fact, holds));
        }
    }

    fn add(&mut self, mask: Operand) {
        let ty = self.ty(mask);
        let old = self.broken.raw(mask);
        let cures = |bits: u64| self.cures(&self.broken.with(mask, old | bits));
        let mut alone = 0;
        let mut harmless = 0;
        for bit in self.candidates(mask).parts() {
            alone |= if cures(bit.raw()) { bit.raw() } else { 0 };
        }
        if alone != 0 {
            return self.push_bits(Fix::Add, mask, without_groups(ty, alone));
        }
        // No one bit is enough: add all that do no harm, and then take out those not needed.
        let candidates = self.candidates(mask);
        if self.broken.with(mask, old | candidates.raw()).breaks(self.rule) {
            return;
        }
        for bit in Value::new(ty, without_groups(ty, candidates.raw())).parts() {
            let changed = self.broken.with(mask, old | bit.raw());
            harmless |=
                if self.is_strict && changed.is_worse_than(self.broken) { 0 } else { bit.raw() };
        }
        if cures(harmless) {
            self.fixes.push(Fix::Add(mask, vec![Value::new(ty, least(harmless, &cures))]));
        }
    }

    fn remove(&mut self, mask: Operand) {
        let ty = self.ty(mask);
        let old = self.broken.raw(mask);
        let mends = |bits: u64| !self.broken.with(mask, old & !bits).breaks(self.rule);
        let bits = if ty == Type::Chain || !mends(old) { old } else { least(old, &mends) };
        let count = self.fixes.len();
        self.offer(&self.broken.with(mask, old & !bits), Fix::Remove(mask, Value::new(ty, bits)));
        let was_added_to =
            self.fixes.iter().any(|fix| matches!(fix, Fix::Add(to, _) if *to == mask));
        if self.fixes.len() > count || was_added_to || ty == Type::Chain {
            return;
        }
        let mut alone = 0;
        for bit in Value::new(ty, self.candidates(mask).raw() | old).parts() {
            alone |= if self.cures(&self.broken.with(mask, bit.raw())) { bit.raw() } else { 0 };
        }
        let aspects = Operand::ImageAspects.value(&self.broken.inputs);
        if alone != 0 {
            self.push_bits(Fix::Set, mask, without_groups(ty, alone));
        } else if ty == aspects.ty() {
            self.offer(&self.broken.with(mask, aspects.raw()), Fix::Set(mask, vec![aspects]));
        }
    }

    fn set(&mut self, member: Operand) {
        let ty = self.ty(member);
        for raws in self.settings(member) {
            let mut choices = Vec::new();
            for raw in raws {
                let value = Value::new(ty, raw);
                if !choices.contains(&value) && self.cures(&self.broken.with(member, raw)) {
                    choices.push(value);
                }
            }
            if !choices.is_empty() {
                return self.fixes.push(Fix::Set(member, choices));
            }
        }
    }

    /// Values to try for a member that is no mask. A later list is tried only if need be.
    fn settings(&self, member: Operand) -> [Vec<u64>; 3] {
        let ty = self.ty(member);
        let it = &self.broken.inputs;
        let mut lists = [Vec::new(), Vec::new(), Vec::new()];
        for name in ty.names() {
            let is_drastic = match ty {
                // These throw the image's contents away, or drop the transition.
                Type::Layout => {
                    let layouts =
                        [Layout::UNDEFINED, Layout::PREINITIALIZED, it.old_layout, it.new_layout];
                    name.short.starts_with("ZERO_")
                        || layouts.contains(&Layout::from_raw(name.raw as i32))
                }
                Type::QueueFamily => name.raw != u64::from(ash::vk::QUEUE_FAMILY_IGNORED),
                _ => false,
            };
            lists[if is_drastic { 2 } else { usize::from(!name.needs.is_empty()) }].push(name.raw);
        }
        match ty {
            Type::Layout | Type::StructureType => {}
            Type::QueueFamily => lists[0].extend(0..self.broken.queue_families.len() as u64),
            _ => lists[0].extend(self.nearest_below(member)),
        }
        lists
    }

    /// The greatest number below the member's that cures, or else 1.
    fn nearest_below(&self, member: Operand) -> Option<u64> {
        let cures = |raw: u64| self.cures(&self.broken.with(member, raw));
        let mut good = [1, 0].into_iter().find(|raw| cures(*raw))?;
        let mut bad = self.broken.raw(member);
        while bad > good + 1 {
            let middle = good.midpoint(bad);
            *if cures(middle) { &mut good } else { &mut bad } = middle;
        }
        Some(good)
    }

    fn enable(&mut self) {
        let mut ways: Vec<&[Need]> = self.rule.needs().chunks(1).collect();
        for part in self
            .rule
            .subject()
            .into_iter()
            .flat_map(|member| member.value(&self.broken.inputs).parts())
        {
            ways.extend_from_slice(part.name().map_or(&[], |name| name.needs));
        }
        let mut choices = Vec::new();
        for way in ways {
            let mut changed = self.broken.clone();
            let mut lacking = Vec::new();
            for &need in way {
                if !changed.device.has(need) {
                    changed.device = changed.device.with(need);
                    lacking.push(need);
                }
            }
            if !choices.contains(&lacking) && self.cures(&changed) {
                choices.push(lacking);
            }
        }
        if !choices.is_empty() {
            self.fixes.push(Fix::Enable(choices));
        }
    }

    fn move_queue(&mut self) {
        let mut choices = Vec::new();
        for (family, flags) in (0..).zip(&self.broken.queue_families) {
            let mut changed = self.broken.clone();
            changed.inputs = changed.inputs.on_queue(family, *flags);
            // Becoming the far side of a transfer hides a fault, and does not mend it.
            let mut same_side = changed.clone();
            same_side.inputs.queue_family = self.broken.inputs.queue_family;
            let is_about_family = self.rule.operands().contains(&Operand::QueueFamily);
            if Known::QUEUE.within(self.broken.inputs.known)
                && (is_about_family || !same_side.breaks(self.rule))
                && self.cures(&changed)
            {
                choices.push(family);
            }
        }
        if !choices.is_empty() {
            self.fixes.push(Fix::UseQueueFamily(choices));
        }
    }

    fn add_self_dependency(&mut self) {
        let it = &self.broken.inputs;
        let mut changed = self.broken.clone();
        let src = (it.barriers_src_stage_mask, it.barriers_src_access_mask);
        let dst = (it.barriers_dst_stage_mask, it.barriers_dst_access_mask);
        changed.self_dependencies.push(SelfDependency::new(it.dependency_flags, src, dst));
        self.offer(&changed, Fix::AddSelfDependency);
    }

    /// The bits that `mask` lacks and could have. `ALL_COMMANDS` is never good advice.
    fn candidates(&self, mask: Operand) -> Value {
        let ty = self.ty(mask);
        let mut bits = 0;
        for name in ty.names() {
            let is_defined =
                !mask.is_member() || self.broken.device.defines(Value::new(ty, name.raw));
            bits |= if is_defined { name.raw } else { 0 };
        }
        if matches!(ty, Type::Stages | Type::OriginalStages) {
            bits &= self.broken.device.stages().without(Stages::ALL_COMMANDS).raw();
        }
        if self.is_of_subpass(mask) {
            bits &= (Stages::ALL_GRAPHICS | Stages::ALL_GRAPHICS.expand()).raw();
        }
        Value::new(ty, bits & !self.broken.raw(mask))
    }

    /// Whether it is a stage mask of a dependency, on a side that is no `VK_SUBPASS_EXTERNAL`.
    fn is_of_subpass(&self, mask: Operand) -> bool {
        let subpass = match mask {
            Operand::SrcStageMask | Operand::OriginalSrcStageMask => Operand::SrcSubpass,
            Operand::DstStageMask | Operand::OriginalDstStageMask => Operand::DstSubpass,
            _ => return false,
        };
        self.broken.place.owner.name().starts_with("VkSubpassDependency")
            && self.broken.raw(subpass) != u64::from(ash::vk::SUBPASS_EXTERNAL)
    }

    fn cures(&self, changed: &Snapshot) -> bool {
        !(changed.breaks(self.rule) || self.is_strict && changed.is_worse_than(self.broken))
    }

    fn offer(&mut self, changed: &Snapshot, fix: Fix) {
        if self.cures(changed) {
            self.fixes.push(fix);
        }
    }

    fn push_bits(&mut self, fix: fn(Operand, Vec<Value>) -> Fix, mask: Operand, bits: u64) {
        self.fixes.push(fix(mask, Value::new(self.ty(mask), bits).parts().collect()));
    }

    fn is_mask(&self, operand: Operand) -> bool {
        self.ty(operand).is_flags() && self.ty(operand) != Type::Chain
    }

    fn ty(&self, operand: Operand) -> Type {
        self.broken.ty(operand)
    }
}

/// A subset of `bits` that `is_enough`, and from which no bit can go. The low bits, which are the
/// core ones, are kept for longest.
fn least(mut bits: u64, is_enough: &dyn Fn(u64) -> bool) -> u64 {
    for shift in (0..u64::BITS).rev() {
        let fewer = bits & !(1 << shift);
        if fewer != bits && is_enough(fewer) {
            bits = fewer;
        }
    }
    bits
}

/// `bits` less each group that stands for one of the others.
fn without_groups(ty: Type, bits: u64) -> u64 {
    match ty {
        Type::Stages | Type::OriginalStages => bits & !Stages::from_raw(bits).groups().raw(),
        Type::Accesses | Type::OriginalAccesses => bits & !Accesses::from_raw(bits).groups().raw(),
        _ => bits,
    }
}
