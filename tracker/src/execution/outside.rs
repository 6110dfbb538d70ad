//! What happens to a resource outside command buffers: on the host, and in the presentation engine.

use ash::vk;
use vk_barrier::rules::{Layout, ids};
use vk_barrier::{Expansion, Use};

use super::fault::Racer;
use super::hazard::{Coming, Later, Purpose, Question};
use super::queues::Execution;
use super::record::{Class, Kind, Record};
use super::state::{Contents, KnownLayout, Owner, State};
use super::target::Ledger;
use crate::model::{Moment, Part, Position, QueueId, Tape, Usage, UseOp};

impl Execution {
    /// Replaces all that is known of a part by its last use, on the host if that has finished.
    pub fn import(&mut self, tape: &Tape, last: &UseOp, at: Moment) {
        let Some(mut target) = self.ledger.target(tape, &last.part, at) else { return };
        let is_finished = at.queue == QueueId::HOST;
        let layout = match last.layout {
            Layout::UNDEFINED => KnownLayout::Unknown,
            layout => KnownLayout::Known(layout, None),
        };
        let owner = if is_finished { Owner::Unknown } else { Owner::Queue(at.queue) };
        target.update_states(
            || None,
            |piece| {
                *piece.state = State { contents: Contents::Written, ..State::new(layout, owner) };
            },
        );
        let memory = &mut target.ledger.memory;
        memory[target.slot].history.overwrite(&last.part.region, Position::END);
        memory.note_use(target.slot, &last.part.region, true);
        if !is_finished && !last.usage.operations(Expansion::Possible).is_empty() {
            let class = Class::new(Kind::Access(last.usage), at.queue);
            memory.record(target.slot, &last.part.region, &class, &Record::new(at.position));
        }
    }

    /// A use by the host, or with a `new_layout`, a transition by it.
    pub fn use_on_host(
        &mut self,
        tape: &Tape,
        op: &UseOp,
        new_layout: Option<Layout>,
        position: Position,
    ) {
        let now = Moment { queue: QueueId::HOST, position };
        let Some(mut target) = self.ledger.target(tape, &op.part, now) else { return };
        let writes = op.usage.writes || new_layout.is_some();
        target.check(&self.queues.vantage(now), Later::OnHost { writes }, |_| {
            Some(Racer::Host { writes })
        });
        target.update_states(
            || None,
            |piece| {
                piece.expect_layout(op.layout, new_layout.map(|_| ids::HOST_OLD_LAYOUT), writes);
                if let Some(layout) = new_layout {
                    piece.state.layout = KnownLayout::Known(layout, None);
                } else if writes {
                    // What the host writes belongs to no queue family.
                    piece.state.contents = Contents::Written;
                    piece.state.owner = Owner::Unknown;
                }
            },
        );
        target.ledger.memory.note_use(target.slot, &op.part.region, writes);
    }

    /// Whether a barrier has made every write to a part visible to the host, as `now` sees it.
    pub fn is_visible_to_host(&mut self, tape: &Tape, part: &Part, now: Moment) -> bool {
        let Some(target) = self.ledger.target(tape, part, now) else { return true };
        let question = Question {
            slot: target.slot,
            region: &part.region,
            vantage: &self.queues.vantage(now),
            later: Later::Access(Coming::plain(Usage::of(Use::HOST_READ))),
            purpose: Purpose::Report,
        };
        let Ledger { memory, hazards, .. } = target.ledger;
        memory.find_hazards(&question, hazards);
        hazards.is_empty()
    }

    /// A present from `queue`. The `engine` has waited for its semaphores, and only they order it.
    pub fn present(&mut self, tape: &Tape, image: &Part, queue: QueueId, engine: Moment) {
        let now = Moment { queue, ..engine };
        let Some(mut target) = self.ledger.target(tape, image, now) else { return };
        let queues = &self.queues;
        target.check(&queues.vantage(engine), Later::Present, |_| Some(Racer::Present));
        let count = target.ledger.faults.len();
        target.update_states(
            || None,
            |piece| {
                let layout = Layout::from_raw(vk::ImageLayout::PRESENT_SRC_KHR.as_raw());
                piece.expect_layout(layout, Some(ids::PRESENT_LAYOUT), false);
                let is_released = matches!(piece.state.owner, Owner::Released { .. });
                queues.expect_ownership(
                    piece,
                    queue,
                    is_released || piece.state.contents == Contents::Written,
                );
                if piece.state.contents != Contents::Written {
                    piece.state.contents = Contents::Undefined;
                }
            },
        );
        target.explain_layouts(count, || queues.vantage(now));
    }

    /// The read by the presentation engine, as it stands when the image is acquired.
    pub fn acquire(&mut self, tape: &Tape, image: &Part, engine: Moment) {
        if let Some(mut target) = self.ledger.target(tape, image, engine) {
            let class = Class::new(Kind::Presentation, engine.queue);
            target.record(&class, &Record::new(engine.position), &self.queues.host.finished);
        }
    }
}
