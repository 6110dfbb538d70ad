//! Secondary command buffers, whose steps become those of the primary that executes them.

use std::ops::Range;

use super::instance::Phase;
use super::steps::Recording;
use crate::model::{
    Action, BarrierOp, Context, Drawing, Error, EventWait, Order, Part, Recorded, Reported, Site,
    Tape, UseOp, UsesOf,
};

impl Recording {
    /// Says that this is a secondary command buffer that continues a render pass. Call it after
    /// [`begin`](Self::begin).
    pub fn continue_render_pass(&mut self) {
        self.instance.end();
        self.instance.phase = Phase::Inherited;
        if self.is_open {
            self.push(Site::named("vkBeginCommandBuffer"), Action::ContinueRenderPass);
        }
    }

    /// Follows a `vkCmdExecuteCommands` of one secondary command buffer. Call it just before that,
    /// since it records the barriers that a prepared one needs.
    ///
    /// # Errors
    ///
    /// The secondary uses a resource that has been removed, or needs a barrier inside a render pass.
    #[track_caller]
    pub fn execute(&mut self, secondary: &Recorded) -> Result<(), Error> {
        self.execute_at(secondary, 0)
    }

    /// In the layer's list of late uses, those of the secondary start at `first_late`.
    #[track_caller]
    pub(crate) fn execute_at(
        &mut self,
        secondary: &Recorded,
        first_late: usize,
    ) -> Result<(), Error> {
        self.require_open()?;
        let site = self.site("vkCmdExecuteCommands");
        let other: &Tape = &secondary.0;
        secondary.require_resources()?;
        self.indices.clear();
        for resource in &other.resources {
            let index = self.add_resource(resource);
            self.indices.push(index);
        }
        self.needs.clear();
        for (part, need) in &other.needs {
            self.needs.add(&self.execution, &self.tape, &self.own_part(*part), *need);
        }
        self.write_barriers(site)?;
        self.append(other, first_late);
        self.instance.drawn = Drawing::NOTHING;
        self.instance.is_joinable = false;
        Ok(())
    }

    fn append(&mut self, other: &Tape, first_late: usize) {
        let moved = |range: &Range<usize>, by: usize| range.start + by..range.end + by;
        let barriers = self.tape.barriers.len();
        let waits = self.tape.waits.len();
        for op in &other.barriers {
            self.tape
                .barriers
                .push(BarrierOp { part: op.part.map(|part| self.own_part(part)), ..*op });
        }
        let own_wait =
            |wait: &EventWait| EventWait { barriers: moved(&wait.barriers, barriers), ..*wait };
        self.tape.waits.extend(other.waits.iter().map(own_wait));

        let contexts = self.append_contexts(other);
        for part in &other.mistakes.misplaced {
            self.tape.mistakes.misplaced.push(self.own_part(*part));
        }
        let mut reported = Vec::from_iter(&other.mistakes.reported);
        reported.sort_by_key(|known| known.step);
        let mut reported = reported.into_iter().peekable();
        for (index, step) in other.steps.iter().enumerate() {
            while let Some(known) = reported.next_if(|known| known.step == index) {
                let resource = known.resource.map(|resource| self.indices[resource.0 as usize]);
                self.tape.mistakes.reported.insert(Reported {
                    step: self.tape.steps.len(),
                    resource,
                    key: known.key,
                });
            }
            let site = Site { context: step.site.context + contexts, ..step.site };
            let mut action = step.action.clone();
            match &mut action {
                Action::Uses(uses, of) => *uses = self.append_uses(&other.uses[uses.clone()], *of),
                Action::Barriers(range, ..) | Action::Boundary { transitions: range, .. } => {
                    *range = moved(range, barriers)
                }
                Action::WaitEvents(range, _) => *range = moved(range, waits),
                Action::LateUses(range) => *range = moved(range, first_late),
                Action::Draw { drawing, joins } => {
                    self.add_drawing(site, other.drawings[*drawing], *joins);
                    continue;
                }
                Action::ContinueRenderPass => continue,
                _ => {}
            }
            self.push(site, action);
        }
    }

    /// Gives the index of the first. Those that have no label get that of the primary.
    fn append_contexts(&mut self, other: &Tape) -> u32 {
        let contexts = &mut self.tape.contexts;
        let own = contexts.get(self.call.context as usize).cloned().unwrap_or_default();
        let first = contexts.len() as u32;
        contexts.extend(other.contexts.iter().map(|one| Context {
            label: one.label.clone().or_else(|| own.label.clone()),
            ..one.clone()
        }));
        self.call.context = contexts.len() as u32;
        contexts.push(own);
        first
    }

    /// Gives the range that they have in this tape.
    fn append_uses(&mut self, uses: &[UseOp], of: UsesOf) -> Range<usize> {
        let first = self.tape.uses.len();
        for op in uses {
            let op = UseOp { part: self.own_part(op.part), ..*op };
            if op.order != Order::None && self.instance.is_active() {
                self.add_attachment_use(&op);
            } else {
                self.tape.uses.push(op);
            }
        }
        if of != UsesOf::PreparedDraws && !self.instance.is_active() {
            self.draws.note(&self.tape, &self.tape.uses[first..], false);
        }
        first..self.tape.uses.len()
    }

    /// A part of the secondary that is being executed, as this tape names it.
    fn own_part(&self, part: Part) -> Part {
        Part { resource: self.indices[part.resource.0 as usize], ..part }
    }
}
