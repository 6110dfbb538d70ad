//! Secondary command buffers, whose steps become those of the primary that executes them.

use super::Recording;
use crate::machine::wishes_of;
use crate::model::{Action, BarrierOp, Error, Place, Recorded, Tape, UseOp, Wait};

impl Recording {
    /// Says that this is a secondary command buffer that continues a render pass. Call it after
    /// [`begin`](Self::begin).
    pub fn continue_render_pass(&mut self) {
        self.instance.inherit();
    }

    /// Follows a `vkCmdExecuteCommands` of one secondary command buffer. Call it just before that,
    /// since it records the barriers that a prepared one needs.
    ///
    /// # Errors
    ///
    /// The secondary uses a resource that has been removed, or needs a barrier inside a render pass.
    #[track_caller]
    pub fn execute(&mut self, secondary: &Recorded) -> Result<(), Error> {
        self.require_open()?;
        let other: &Tape = &secondary.0;
        if let Some(removed) = other.named().find(|resource| !resource.is_alive.get()) {
            return Err(Error::Removed(removed.name()));
        }
        let mut indices = std::mem::take(&mut self.indices);
        indices.clear();
        for (resource, is_named) in other.resources.iter().zip(&other.is_named) {
            indices.push(if *is_named { self.name(resource) } else { self.enter(resource) });
        }
        let here = |place: Place| Place { resource: indices[place.resource as usize], ..place };
        self.wishes.clear();
        other
            .needs
            .iter()
            .for_each(|(place, need)| wishes_of(&self.tape, here(*place), *need, &mut self.wishes));
        let granted = if other.needs.is_empty() {
            Ok(())
        } else {
            self.grant(&self.site("vkCmdExecuteCommands"))
        };
        if granted.is_ok() {
            self.append(other, &indices);
        }
        self.indices = indices;
        granted
    }

    fn append(&mut self, other: &Tape, indices: &[u32]) {
        let here = |place: Place| Place { resource: indices[place.resource as usize], ..place };
        let (uses, barriers, waits) =
            (self.tape.uses.len(), self.tape.barriers.len(), self.tape.waits.len());
        let moved = |range: &std::ops::Range<usize>, by: usize| range.start + by..range.end + by;
        self.tape.uses.extend(other.uses.iter().map(|op| UseOp { place: here(op.place), ..*op }));
        self.tape
            .barriers
            .extend(other.barriers.iter().map(|op| BarrierOp { place: op.place.map(here), ..*op }));
        self.tape.waits.extend(
            other
                .waits
                .iter()
                .map(|wait| Wait { barriers: moved(&wait.barriers, barriers), ..*wait }),
        );
        let mut reported = other.reported.iter().peekable();
        for (index, step) in other.steps.iter().enumerate() {
            while let Some((_, resource, id)) = reported.next_if(|known| known.0 == index) {
                self.tape.reported.push((
                    self.tape.steps.len(),
                    resource.map(|resource| indices[resource as usize]),
                    id,
                ));
            }
            let mut action = step.action.clone();
            match &mut action {
                Action::Uses(range) => *range = moved(range, uses),
                Action::Barriers { barriers: range, .. }
                | Action::Boundary { barriers: range, .. } => *range = moved(range, barriers),
                Action::WaitEvents { waits: range, .. } => *range = moved(range, waits),
                Action::Draw(drawing) => {
                    self.draw_from(step.site.clone(), *drawing);
                    continue;
                }
                _ => {}
            }
            let mut site = step.site.clone();
            site.label = site.label.or(self.label.clone());
            self.push(site, action);
        }
    }
}
