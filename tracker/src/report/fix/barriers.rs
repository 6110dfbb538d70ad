//! The edits that change one of the program's barriers, or record a new one.

use ash::vk;
use vk_barrier::rules::{DependencyFlags, Need, Stages, Type};
use vk_barrier::{BufferFacts, ImageFacts, RenderPassFacts, Resources};

use super::case::{Case, Remedy, lacking, widened};
use crate::model::{
    Action, Api, BarrierArray, BarrierOp, Call, Families, Layouts, Masks, Position, Region,
    Resource, Sides,
};
use crate::report::edit::{Argument, Change, Edit, Members};
use crate::report::finding::Fix;
use crate::report::members::{mask_members, target_members};
use crate::report::past::Found;
use crate::report::written::Written;

/// A barrier on the case's resource, or with no region, on all memory.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub sides: Sides,
    pub layouts: Layouts,
    pub region: Option<Region>,
}

/// A barrier of the program's.
#[derive(Clone, Copy)]
pub(super) struct Given<'a> {
    pub found: Found<'a>,
    pub op: &'a BarrierOp,
}

/// The facts of one resource.
struct Only<'a>(&'a Resource);

impl Given<'_> {
    /// As it is.
    pub fn wanted(&self) -> Wanted {
        let BarrierOp { dependency, layouts, part, .. } = self.op;
        Wanted { sides: dependency.sides, layouts: *layouts, region: part.map(|part| part.region) }
    }

    pub fn api(&self) -> Api {
        match self.found.step.action {
            Action::Barriers(_, api, _) | Action::WaitEvents(_, api) => api,
            _ => Api::Second,
        }
    }

    /// The index of its event in a wait.
    fn event_index(&self) -> Option<usize> {
        let Action::WaitEvents(waits, _) = &self.found.step.action else { return None };
        let tape = self.found.tape;
        let has_it = |barriers: &[BarrierOp]| barriers.iter().any(|op| std::ptr::eq(op, self.op));
        tape.waits[waits.clone()]
            .iter()
            .position(|wait| has_it(&tape.barriers[wait.barriers.clone()]))
    }
}

impl<'a> Case<'a> {
    /// Adds to a barrier what it lacks of `sides`. `None` if that is nothing, or would be invalid.
    pub(super) fn widen(&self, given: &Given<'_>, sides: Sides, mut new: Wanted) -> Option<Remedy> {
        let more = lacking(new.sides, self.in_api(given.api(), given.found.tape.family, sides));
        new.sides = widened(new.sides, more);
        let edits = self.change(given, &new)?;
        Some(Remedy::new(Fix::Widen(self.past.call(&given.found), more.src, more.dst), edits))
    }

    /// The edits that make a barrier into `new`. That of an event changes in the set too.
    pub(super) fn change(&self, given: &Given<'_>, new: &Wanted) -> Option<Vec<Edit>> {
        let is_in_pass = self.past.instance.is_some_and(|start| start < given.found.at.position);
        (given.found.is_barrier_call()
            && (is_in_pass || self.is_valid(new, given.found.tape.family)))
        .then_some(())?;
        let call = self.past.call(&given.found);
        let set = self.event_set(given).map(|found| self.past.call(&found));
        let old = given.wanted();
        let mut edits = Vec::new();
        match (given.api(), given.event_index()) {
            (Api::Second, None) => {
                self.change_members(&call, "pDependencyInfo.", given, new, &mut edits)?
            }
            (Api::Second, Some(index)) => {
                self.change_members(&set?, "pDependencyInfo.", given, new, &mut edits)?;
                self.change_members(
                    &call,
                    &format!("pDependencyInfos[{index}]."),
                    given,
                    new,
                    &mut edits,
                )?;
            }
            (Api::Original, event) => {
                if event.is_some() && old.sides.src.0 != new.sides.src.0 {
                    let stages = Argument::constant(Type::OriginalStages, new.sides.src.0.raw());
                    edits.push(Edit::set(&set?, "stageMask".into(), stages));
                }
                self.change_members(&call, "", given, new, &mut edits)?;
            }
        }
        (!edits.is_empty()).then_some(edits)
    }

    /// The step that has set the event of a wait's barrier.
    pub(super) fn event_set(&self, given: &Given<'_>) -> Option<Found<'a>> {
        let Action::WaitEvents(waits, _) = &given.found.step.action else { return None };
        let event = given.found.tape.waits[waits.start + given.event_index()?].event;
        let mut earlier = self.past.steps(Position::START..given.found.at.position);
        earlier.find(|found| matches!(found.step.action, Action::SetEvent(own, _) if own == event))
    }

    /// Records a barrier outside any render pass, before a call.
    pub(super) fn record_before(&self, call: Call, new: &Wanted) -> Option<Remedy> {
        self.is_valid(new, self.past.family).then_some(())?;
        let fix = match new.layouts {
            Layouts { old, new } if old != new => Fix::Transition(old, new),
            _ => Fix::Insert(new.sides.src, new.sides.dst),
        };
        Some(Remedy::new(fix, vec![self.new_barrier(call, new, DependencyFlags::EMPTY)]))
    }

    /// Records a barrier before the faulty command, or before its render pass instance.
    pub(super) fn record(&self, new: &Wanted) -> Option<Remedy> {
        let place = self.past.step(self.barrier_place())?;
        let is_possible = !matches!(place.step.action, Action::ContinueRenderPass);
        self.record_before(is_possible.then(|| self.past.call(&place))?, new)
    }

    /// In the API of the program's nearest barrier.
    pub(super) fn new_barrier(&self, call: Call, new: &Wanted, flags: DependencyFlags) -> Edit {
        let (api, command) = self.barrier_command();
        let sides = self.with_some_stages(api, self.in_api(api, self.past.family, new.sides));
        let array = BarrierArray::of(new.region.and(Some(self.resource)));
        let mut members = mask_members(api, sides);
        let mut parameters = Members::new();
        if api == Api::Original {
            parameters.extend(members.extract_if(.., |member| member.0.ends_with("StageMask")));
        }
        members.retain(|(_, mask)| !matches!(mask, Argument::Constant(mask) if mask.raw() == 0));
        if let Some(region) = &new.region {
            members.extend(target_members(self.resource, new.layouts, region));
        }
        parameters.extend((!flags.is_empty()).then(|| ("dependencyFlags", flags.value().into())));
        let barrier = Argument::Struct(array.element_type(api), members);
        parameters.push((array.name(), Argument::List(vec![barrier])));
        if api == Api::Second {
            parameters =
                vec![("pDependencyInfo", Argument::Struct("VkDependencyInfo", parameters))];
        }
        Edit { call, change: Change::RecordBefore { command, parameters } }
    }

    /// Whether dynamic rendering allows a barrier with these masks.
    pub(super) fn is_valid_in_rendering(&self, sides: Sides) -> bool {
        let mut written = Written::default();
        written.add_memory(sides);
        let info = written.info().dependency_flags(vk::DependencyFlags::BY_REGION);
        let facts = RenderPassFacts::dynamic(0, &[]);
        let checker = self.past.profile.checker(self.past.family);
        checker.is_ok_and(|checker| {
            // SAFETY: its one array is ours, and it has no chain.
            unsafe { checker.inside_render_pass(&facts).barrier(&info) }.is_ok()
        })
    }

    /// Masks that the API has, and that do at least as much.
    pub(super) fn in_api(&self, api: Api, family: u32, sides: Sides) -> Sides {
        let lower = |masks| self.past.profile.original_masks(family, masks);
        api.choose(Sides { src: lower(sides.src), dst: lower(sides.dst) }, sides)
    }

    /// The original API has no empty stage mask.
    pub(super) fn with_some_stages(&self, api: Api, Sides { src, dst }: Sides) -> Sides {
        let or = |masks: Masks, none| {
            if masks.0.is_empty() && api == Api::Original { (none, masks.1) } else { masks }
        };
        Sides { src: or(src, Stages::TOP_OF_PIPE), dst: or(dst, Stages::BOTTOM_OF_PIPE) }
    }

    pub(super) fn is_valid(&self, new: &Wanted, family: u32) -> bool {
        let mut written = Written::default();
        match &new.region {
            Some(region) if self.resource.image().is_none() || new.layouts != Layouts::NONE => {
                written.add(self.resource, region, new.sides, new.layouts, Families::IGNORED)
            }
            _ => written.add_memory(new.sides),
        }
        let Ok(checker) = self.past.profile.checker(family) else { return false };
        let checker = checker.outside_render_pass().with_resources(Only(self.resource));
        // SAFETY: the arrays are ours.
        unsafe { checker.barrier(&written.info()) }.is_ok()
    }

    /// `prefix` leads to the arrays of barriers.
    fn change_members(
        &self,
        call: &Call,
        prefix: &str,
        given: &Given<'_>,
        new: &Wanted,
        edits: &mut Vec<Edit>,
    ) -> Option<()> {
        let api = given.api();
        let members = |barrier: &Wanted| {
            let mut all = mask_members(api, barrier.sides);
            all.extend(
                barrier
                    .region
                    .iter()
                    .flat_map(|region| target_members(self.resource, barrier.layouts, region)),
            );
            all
        };
        let old = given.wanted();
        let array = BarrierArray::of(old.region.and(Some(self.resource)));
        // Equal layouts are not kept, so a barrier that had those gets both anew.
        let gains_layouts = old.layouts == Layouts::NONE && new.layouts != Layouts::NONE;
        let mut changed: Members = members(new)
            .into_iter()
            .zip(members(&old))
            .filter(|(new, old)| new != old || gains_layouts && new.0.ends_with("Layout"))
            .map(|(new, _)| new)
            .collect();
        if api == Api::Original {
            let stages = changed.extract_if(.., |member| member.0.ends_with("StageMask"));
            edits.extend(stages.map(|(name, value)| Edit::set(call, name.into(), value)));
        }
        match given.op.index {
            _ if changed.is_empty() => {}
            Some(index) => {
                let path = format!("{prefix}{}[{index}]", array.name());
                let set = |(name, value)| Edit::set(call, format!("{path}.{name}"), value);
                edits.extend(changed.into_iter().map(set));
            }
            // The call has no barrier yet, and only orders.
            None if api == Api::Original
                && given.found.tape.barriers_of(&given.found.step.action).len() == 1 =>
            {
                let barrier = Argument::Struct(array.element_type(api), changed);
                edits.push(Edit::set(call, array.path(api, 0), barrier));
            }
            None => return None,
        }
        Some(())
    }

    fn barrier_command(&self) -> (Api, &'static str) {
        const AHEAD: usize = 100;
        let position = self.at.position;
        let later = self.past.steps(position..self.past.ahead(position, AHEAD)).rev();
        let nearest = self.past.steps(Position::START..position).chain(later).find_map(|found| {
            match found.step.action {
                Action::Barriers(_, api, _) if found.is_barrier_call() => {
                    Some((api, found.step.site.name))
                }
                _ => None,
            }
        });
        let profile = self.past.profile;
        match nearest {
            _ if !profile.has_synchronization2() => (Api::Original, "vkCmdPipelineBarrier"),
            Some(nearest) => nearest,
            None if profile.device().has(Need::Version(1, 3)) => {
                (Api::Second, "vkCmdPipelineBarrier2")
            }
            None => (Api::Second, "vkCmdPipelineBarrier2KHR"),
        }
    }
}

impl Resources for Only<'_> {
    fn image(&self, _: vk::Image, _: &vk::ImageSubresourceRange) -> Option<ImageFacts> {
        self.0.image_facts()
    }

    fn buffer(&self, _: vk::Buffer) -> Option<BufferFacts> {
        self.0.buffer_facts()
    }
}
