//! Puts the fix that an expert would make first, and keeps each list of choices short.
//!
//! The search finds what silences a rule. A barrier's layout and its other masks show which of
//! those changes also does what was meant.

use super::{Fix, Snapshot};
use crate::rules::{Accesses, Known, Layout, Operand, Rule, Stages, Type, Value};

const MAX_CHOICES: usize = 4;
const ENDS: Stages = Stages::TOP_OF_PIPE.union(Stages::BOTTOM_OF_PIPE);
const TESTS: Stages = Stages::EARLY_FRAGMENT_TESTS.union(Stages::LATE_FRAGMENT_TESTS);
/// Where most accesses of shaders and transfers happen.
const USUAL: Stages = Stages::VERTEX_SHADER
    .union(Stages::FRAGMENT_SHADER)
    .union(Stages::COMPUTE_SHADER)
    .union(Stages::COPY)
    .union(Stages::BLIT)
    .union(Stages::RESOLVE)
    .union(Stages::CLEAR);

/// The source or the destination of a barrier.
struct Side {
    is_source: bool,
    stages: Stages,
    accesses: Accesses,
    /// What its layout is made for. Empty if it has none, or one that says nothing.
    suited: Accesses,
}

pub(super) fn rank(rule: &Rule, broken: &Snapshot, mut fixes: Vec<Fix>) -> Vec<Fix> {
    let is_stages =
        |operand: &Operand| matches!(broken.ty(*operand), Type::Stages | Type::OriginalStages);
    for fix in &mut fixes {
        match fix {
            Fix::Add(mask, choices) | Fix::Set(mask, choices) if is_stages(mask) => {
                let (mask, side) = (*mask, Side::of(*mask, broken));
                let all = Value::new(broken.ty(mask), Stages::ALL_COMMANDS.raw());
                if side.narrow_stages(choices) && !broken.with(mask, all.raw()).breaks(rule) {
                    *fix = Fix::Set(mask, vec![all]);
                }
            }
            Fix::Set(member, choices) if broken.ty(*member) == Type::Layout => {
                let accesses = Side::of(*member, broken).accesses.expand();
                let layout = |choice: &Value| Layout::from_raw(choice.raw() as i32);
                prefer(choices, &|choice| layout(choice) != Layout::UNDEFINED);
                prefer(choices, &|choice| layout(choice).accesses().intersects(accesses));
                choices.truncate(MAX_CHOICES);
            }
            _ => {}
        }
    }
    let discards =
        |fix: &Fix| matches!(fix, Fix::Set(_, choices) if choices == &[Layout::UNDEFINED.value()]);
    if let Some(index) = fixes.iter().position(discards) {
        fixes[index..].rotate_left(1);
    }
    let it = &broken.inputs;
    let first = match rule.subject() {
        _ if rule.operands().contains(&Operand::ImageLayout) && Known::LAYOUT.within(it.known) => {
            let actual = it.image_layout;
            (actual != Layout::UNDEFINED)
                .then(|| Fix::Set(Operand::OldLayout, vec![actual.value()]))
        }
        Some(mask)
            if rule.operands().iter().any(is_stages)
                && matches!(broken.ty(mask), Type::Accesses | Type::OriginalAccesses) =>
        {
            Side::of(mask, broken).fitting_access(mask, rule, broken)
        }
        _ => None,
    };
    if let Some(first) = first {
        // Another stage would silence the rule, and leave the real access without a barrier.
        fixes.retain(|fix| *fix != first && !matches!(fix, Fix::Add(mask, _) if is_stages(mask)));
        fixes.insert(0, first);
    }
    fixes
}

impl Side {
    fn of(member: Operand, broken: &Snapshot) -> Self {
        let it = &broken.inputs;
        // The lone stage mask of an event or a timestamp is what it waits for.
        let is_source = ["src", "old", "stage"].iter().any(|side| member.name().starts_with(side));
        let (stages, accesses, layout) = match is_source {
            true => {
                (it.src_stage_mask, it.src_access_mask | it.barriers_src_access_mask, it.old_layout)
            }
            false => {
                (it.dst_stage_mask, it.dst_access_mask | it.barriers_dst_access_mask, it.new_layout)
            }
        };
        let own = if is_source { it.src_access_mask } else { it.dst_access_mask };
        Self {
            is_source,
            stages,
            accesses: if own.is_empty() { accesses } else { own },
            suited: layout.accesses(),
        }
    }

    /// Keeps the likeliest few. Says whether nothing showed which those are.
    fn narrow_stages(&self, choices: &mut Vec<Value>) -> bool {
        let stage = |choice: &Value| Stages::from_raw(choice.raw());
        let named = self.accesses.without(Accesses::MEMORY_READ | Accesses::MEMORY_WRITE);
        let stray = named.without(self.stages.accesses());
        let wanted = [stray, named, self.suited].into_iter().find(|some| !some.is_empty());
        prefer(choices, &|choice| !stage(choice).intersects(ENDS));
        if let Some(wanted) = wanted {
            prefer(choices, &|choice| stage(choice).accesses().intersects(wanted));
            // A shader reads an attachment only through an extension.
            if !Stages::COMPUTE_SHADER.accesses().intersects(wanted) {
                prefer(choices, &|choice| stage(choice) != Stages::FRAGMENT_SHADER);
            }
        }
        if let [early, late] = choices[..]
            && stage(&early) | stage(&late) == TESTS
        {
            *choices = vec![Value::new(early.ty(), TESTS.raw())];
        }
        let is_long = choices.len() > MAX_CHOICES;
        if is_long {
            prefer(choices, &|choice| stage(choice).within(USUAL));
            choices.truncate(MAX_CHOICES);
        }
        is_long && wanted.is_none()
    }

    /// Where the layout agrees with the stages and not with the access: the access that fits both.
    fn fitting_access(&self, mask: Operand, rule: &Rule, broken: &Snapshot) -> Option<Fix> {
        let ty = broken.ty(mask);
        let can = self.stages.accesses();
        let stray = self.accesses.without(can);
        let mut fit = self.suited & can;
        if fit.is_empty() || stray.is_empty() || stray.expand().intersects(self.suited) {
            return None;
        }
        let kept = self.accesses.without(stray);
        if kept.expand().intersects(fit) {
            return Some(Fix::Remove(mask, Value::new(ty, stray.raw())));
        }
        if ty == Type::OriginalAccesses {
            fit = (fit | fit.groups()) & Accesses::ORIGINAL;
        }
        let writes = fit & Accesses::WRITES;
        let mut choices = Vec::new();
        match writes.is_empty() {
            // Sampling is the usual read, and has the higher bit.
            true => {
                fit.bits().for_each(|read| choices.insert(0, Value::new(ty, (kept | read).raw())))
            }
            false => choices
                .push(Value::new(ty, (kept | if self.is_source { writes } else { fit }).raw())),
        }
        choices.retain(|choice| !broken.with(mask, choice.raw()).breaks(rule));
        (!choices.is_empty()).then_some(Fix::Set(mask, choices))
    }
}

/// Keeps the choices that are `liked`, if there is one.
fn prefer(choices: &mut Vec<Value>, liked: &dyn Fn(&Value) -> bool) {
    if choices.iter().any(liked) {
        choices.retain(liked);
    }
}
