//! A copy of all that the rules saw of one part of a call, on which changes can be tried.

use super::Place;
use crate::rules::{
    Device, Inputs, Operand, Part, QueueFlags, Rule, Scene, SelfDependency, Type, Verdict,
};

#[derive(Clone)]
pub(crate) struct Snapshot {
    pub place: Place,
    pub inputs: Inputs,
    pub device: Device,
    pub self_dependencies: Vec<SelfDependency>,
    pub queue_families: Vec<QueueFlags>,
}

impl Snapshot {
    pub fn new(
        place: Place,
        inputs: &Inputs,
        scene: Scene<'_>,
        queue_families: Vec<QueueFlags>,
    ) -> Self {
        let self_dependencies = scene.self_dependencies.to_vec();
        Self { place, inputs: *inputs, device: *scene.device, self_dependencies, queue_families }
    }

    pub fn breaks(&self, rule: &Rule) -> bool {
        let scene = Scene::new(&self.device, &self.self_dependencies);
        rule.verdict(&self.inputs, scene) == Verdict::Broken
    }

    /// Whether it breaks a rule of its part or its command that `before` does not.
    pub fn is_worse_than(&self, before: &Self) -> bool {
        let Place { owner, part, .. } = self.place;
        let is_new = |rule: &Rule| self.breaks(rule) && !before.breaks(rule);
        owner.rules(part).any(is_new) || part != Part::Own && owner.rules(Part::Own).any(is_new)
    }

    /// A copy in which `operand` is `raw`.
    pub fn with(&self, operand: Operand, raw: u64) -> Self {
        let total = match operand {
            Operand::SrcStageMask | Operand::OriginalSrcStageMask => {
                Some(Operand::BarriersSrcStageMask)
            }
            Operand::DstStageMask | Operand::OriginalDstStageMask => {
                Some(Operand::BarriersDstStageMask)
            }
            Operand::SrcAccessMask | Operand::OriginalSrcAccessMask => {
                Some(Operand::BarriersSrcAccessMask)
            }
            Operand::DstAccessMask | Operand::OriginalDstAccessMask => {
                Some(Operand::BarriersDstAccessMask)
            }
            _ => None,
        };
        let mut changed = self.clone();
        operand.set(&mut changed.inputs, raw);
        if let Some(total) = total {
            total.set(&mut changed.inputs, self.raw(total) & !self.raw(operand) | raw);
        }
        changed
    }

    pub fn ty(&self, operand: Operand) -> Type {
        operand.value(&self.inputs).ty()
    }

    pub fn raw(&self, operand: Operand) -> u64 {
        operand.value(&self.inputs).raw()
    }
}
