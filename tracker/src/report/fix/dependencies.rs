//! The edits to a render pass object's subpass dependencies, and the barriers inside a subpass.

use ash::vk;
use vk_barrier::rules::{Accesses, Aspects, DependencyFlags, Stages, Type};

use super::barriers::{Given, Wanted};
use super::case::{Case, Remedy, lacking, widened};
use crate::model::{
    Action, Api, Call, FRAGMENT_TESTS, FRAMEBUFFER_SPACE, Layouts, Masks, NO_MASKS, Pass, Position,
    Role, Sides, Subpass, SubpassDependency, either, is_read_only,
};
use crate::report::edit::{Argument, Edit};
use crate::report::finding::Fix;
use crate::report::members::mask_members;

/// The two subpasses of a dependency. `None` is `VK_SUBPASS_EXTERNAL`.
pub(super) type Ends = (Option<usize>, Option<usize>);

impl<'a> Case<'a> {
    /// The render pass object that is entered or left at a position, with the index of that boundary.
    pub(super) fn boundary(&self, position: Position) -> Option<(&'a Pass, usize)> {
        match &self.past.step(position)?.step.action {
            Action::Boundary { pass, index, .. } => Some((pass, *index)),
            _ => None,
        }
    }

    /// If the step at `position` ends a pass and gives the resource its final layout: the last subpass
    /// that has the resource. Only the dependencies out of that one follow the transition.
    pub(super) fn subpass_before_final_layout(&self, position: Position) -> Option<usize> {
        let (pass, index) = self.boundary(position)?;
        let transition = self.own_barrier(&self.past.step(position)?)?.op.index? as usize;
        let attachment = pass.boundaries[index].transitions[transition].attachment;
        let has_it = |one: &Subpass| one.references.iter().any(|own| own.attachment == attachment);
        (index == pass.subpasses.len())
            .then(|| pass.subpasses.iter().rposition(has_it).unwrap_or(index - 1))
    }

    /// Widens the pass's dependency between two subpasses, or adds one.
    pub(super) fn depend(&self, pass: &Pass, ends: Ends, sides: Sides) -> Option<Remedy> {
        let given = pass.given.iter().filter(|one| (one.src, one.dst) == ends);
        let widenings = given.filter_map(|one| self.widen_dependency(pass, one, sides));
        let least = widenings.min_by_key(|remedy| remedy.edits.len());
        least.or_else(|| self.add_dependency(pass, ends, sides, DependencyFlags::EMPTY))
    }

    pub(super) fn widen_dependency(
        &self,
        pass: &Pass,
        given: &SubpassDependency,
        sides: Sides,
    ) -> Option<Remedy> {
        let api = if given.is_chained { Api::Second } else { Api::Original };
        let old = given.dependency.sides;
        let more = lacking(old, self.in_api(api, self.past.family, sides));
        let new = widened(old, more);
        self.is_valid_dependency((given.src, given.dst), new).then_some(())?;
        let call = creation(pass);
        let chain = if given.is_chained { "pNext.VkMemoryBarrier2." } else { "" };
        let path = format!("pCreateInfo.pDependencies[{}].{chain}", given.index?);
        let changed = mask_members(api, new)
            .into_iter()
            .zip(mask_members(api, old))
            .filter(|(new, old)| new != old);
        let edits: Vec<_> = changed
            .map(|((name, value), _)| Edit::set(&call, format!("{path}{name}"), value))
            .collect();
        (!edits.is_empty()).then(|| Remedy::new(Fix::Widen(call, more.src, more.dst), edits))
    }

    /// Mends a race between two commands of one subpass, of which the earlier is at `since`.
    pub(super) fn order_in_subpass(&self, since: Position, sides: Sides) -> Option<Remedy> {
        (sides.src.0 | sides.dst.0).within(FRAMEBUFFER_SPACE).then_some(())?;
        let object = self.boundary(self.past.subpass?);
        let is_multiview =
            object.is_some_and(|(pass, index)| pass.subpasses[index].view_mask.count_ones() > 1);
        let view_local =
            if is_multiview { DependencyFlags::VIEW_LOCAL } else { DependencyFlags::EMPTY };
        let flags = DependencyFlags::BY_REGION | view_local;
        let between =
            self.past.steps(since..self.at.position).filter(|found| found.is_barrier_call());
        let mut all = between.flat_map(|found| {
            found.tape.barriers_of(&found.step.action).iter().map(move |op| Given { found, op })
        });
        let given = all.find(|one| {
            one.op
                .part
                .is_none_or(|part| one.found.tape[part.resource].handle == self.resource.handle)
        });
        let mut remedy = match given.and_then(|given| self.widen(&given, sides, given.wanted())) {
            Some(widened) => widened,
            None => {
                let new = Wanted { sides, layouts: Layouts::NONE, region: None };
                let edit = self.new_barrier(self.past.call(&self.here?), &new, flags);
                Remedy::new(Fix::Insert(sides.src, sides.dst), vec![edit])
            }
        };
        let Some((pass, index)) = object else {
            return self.is_valid_in_rendering(sides).then_some(remedy);
        };
        // The barrier needs a dependency of the subpass on itself that has all of its masks.
        let sides = given.map_or(sides, |given| sides.union(given.op.dependency.sides));
        let ends = (Some(index), Some(index));
        let allowed = match pass.given.iter().find(|one| (one.src, one.dst) == ends) {
            Some(own) => self.widen_dependency(pass, own, sides),
            None => Some(self.add_dependency(pass, ends, sides, flags)?),
        };
        remedy.edits.extend(allowed.into_iter().flat_map(|one| one.edits));
        Some(remedy)
    }

    fn add_dependency(
        &self,
        pass: &Pass,
        ends: Ends,
        mut sides: Sides,
        flags: DependencyFlags,
    ) -> Option<Remedy> {
        // It takes the place of the implicit one, which was there for every attachment.
        match ends {
            (None, Some(first)) => sides.dst = either(sides.dst, attachment_masks(pass, first)),
            (Some(last), None) => {
                let (stages, accesses) = attachment_masks(pass, last);
                sides.src = either(sides.src, (stages, accesses & Accesses::WRITES));
            }
            _ => {}
        }
        let sides = self
            .with_some_stages(Api::Original, self.in_api(Api::Original, self.past.family, sides));
        self.is_valid_dependency(ends, sides).then_some(())?;
        let subpass = |end: Option<usize>| match end {
            Some(index) => Argument::Number(index as u64),
            None => Argument::constant(Type::Subpass, vk::SUBPASS_EXTERNAL),
        };
        let mut members = vec![("srcSubpass", subpass(ends.0)), ("dstSubpass", subpass(ends.1))];
        members.extend(mask_members(Api::Original, sides));
        members.swap(3, 4);
        members.extend((!flags.is_empty()).then(|| ("dependencyFlags", flags.value().into())));
        let ty = if pass.is_original { "VkSubpassDependency" } else { "VkSubpassDependency2" };
        let path = format!("pCreateInfo.pDependencies[{}]", pass.given.len());
        let edit = Edit::set(&creation(pass), path, Argument::Struct(ty, members));
        Some(Remedy::new(Fix::Widen(edit.call.clone(), sides.src, sides.dst), vec![edit]))
    }

    /// The stages on a subpass's side must be those of graphics.
    fn is_valid_dependency(&self, ends: Ends, sides: Sides) -> bool {
        let graphics = Stages::ALL_GRAPHICS.expand() | Stages::GROUPS.without(Stages::ALL_TRANSFER);
        let fits = |end: Option<usize>, masks: Masks| end.is_none() || masks.0.within(graphics);
        fits(ends.0, sides.src)
            && fits(ends.1, sides.dst)
            && self
                .is_valid(&Wanted { sides, layouts: Layouts::NONE, region: None }, self.past.family)
    }
}

/// The call that has created a render pass.
pub(super) fn creation(pass: &Pass) -> Call {
    let name = if pass.is_original { "vkCreateRenderPass" } else { "vkCreateRenderPass2" };
    pass.creation.get().cloned().unwrap_or(Call::named(name))
}

/// All that a subpass may do with its attachments.
pub(super) fn attachment_masks(pass: &Pass, subpass: usize) -> Masks {
    let references = pass.subpasses.get(subpass).into_iter().flat_map(|one| &one.references);
    references.fold(NO_MASKS, |all, one| {
        either(all, reference_masks(pass, one.attachment, one.role, one.layout))
    })
}

/// All that a subpass may do with one attachment.
pub(super) fn reference_masks(
    pass: &Pass,
    attachment: usize,
    role: Role,
    layout: vk_barrier::rules::Layout,
) -> Masks {
    use Accesses as A;
    let aspect = pass.attachments[attachment].aspect;
    let color =
        (Stages::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_READ | A::COLOR_ATTACHMENT_WRITE);
    let is_stored = pass.attachments[attachment].store != vk::AttachmentStoreOp::NONE;
    let own = match aspect {
        Aspects::COLOR => color,
        _ if is_read_only(layout, aspect) && !is_stored => {
            (FRAGMENT_TESTS, A::DEPTH_STENCIL_ATTACHMENT_READ)
        }
        _ => (FRAGMENT_TESTS, A::DEPTH_STENCIL_ATTACHMENT_READ | A::DEPTH_STENCIL_ATTACHMENT_WRITE),
    };
    match role {
        Role::Input => either(own, (Stages::FRAGMENT_SHADER, A::INPUT_ATTACHMENT_READ)),
        Role::Resolve(_) => either(own, color),
        Role::ShadingRate(_) => vk_barrier::Use::SHADING_RATE_ATTACHMENT.widest(),
        Role::Output(_) | Role::Unresolved => own,
    }
}
