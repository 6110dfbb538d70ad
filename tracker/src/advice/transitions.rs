//! The advice on a layout transition that is undone before any use.

use rustc_hash::FxHashMap;
use vk_barrier::Profile;
use vk_barrier::rules::{Layout, Stages};

use super::barriers::{Barrier, BarrierId, Barriers, Side};
use super::narrowing::{freed_stages, is_valid, remove, set_masks};
use super::piece::Advice;
use crate::model::{Layouts, Sides, either};
use crate::report::Edit;

const UNDONE: &str = "VKBARRIER-UNDONE-TRANSITION";

/// For each transition that was once followed by another with no use between: the first such other
/// one, and how often that has undone it.
#[derive(Default)]
pub(super) struct Unused(FxHashMap<BarrierId, (Option<BarrierId>, u64)>);

impl Unused {
    /// `next` is the barrier of the transition after it, if that is on the same queue.
    pub fn add(&mut self, unused: BarrierId, next: Option<BarrierId>, barriers: &Barriers) {
        let Layouts { old, new } = barriers[unused].layouts;
        let undoing = next.filter(|id| barriers[*id].layouts == Layouts { old: new, new: old });
        let (first, count) = self.0.entry(unused).or_insert((undoing, 0));
        *count += u64::from(undoing.is_some() && *first == undoing);
    }

    /// The last run of a transition may still be waiting for the next frame to undo it.
    pub fn advise(&self, barriers: &Barriers, profile: &Profile) -> Vec<Advice> {
        let pairs =
            self.0.iter().filter_map(|(id, (undoing, count))| Some((*id, (*undoing)?, *count)));
        let mut pairs: Vec<_> = pairs
            .filter(|&(id, undoing, count)| {
                let is_always =
                    barriers[id].runs == count || count > 1 && barriers[id].runs == count + 1;
                is_always && !barriers.is_shifting(id) && !barriers.is_shifting(undoing)
            })
            .collect();
        pairs.sort();
        let advise = |(id, undoing, count): (BarrierId, BarrierId, u64)| {
            let [first, second] = [id, undoing].map(|id| (id, barriers[id].clone()));
            let Layouts { old, new } = first.1.layouts;
            let mut call = second.1.last.call.call.clone();
            call.command_buffer
                .take_if(|own| first.1.last.call.call.command_buffer.as_ref() == Some(own));
            let why =
                format!("it goes from {old:?} to {new:?}, and with no use between, back in {call}");
            let is_editable = [first.1.runs, second.1.runs] == [count; 2];
            Advice {
                edits: is_editable
                    .then(|| edits(&first.1, &second.1, profile))
                    .flatten()
                    .unwrap_or_default(),
                fix: "leave the image in its first layout, with one barrier from its last use to its next",
                ..Advice::new(
                    UNDONE,
                    why,
                    &[&first, &second],
                    freed_stages(first.1.sides, Sides::NONE),
                )
            }
        };
        pairs.into_iter().map(advise).collect()
    }
}

/// Both keep the layout, and the second waits for what the first did. The first goes unless it
/// orders something else.
fn edits(first: &Barrier, second: &Barrier, profile: &Profile) -> Option<Vec<Edit>> {
    let (stages, accesses) = either(first.sides.src, second.sides.src);
    let named = stages.without(Stages::TOP_OF_PIPE);
    let sides =
        Sides { src: (if named.is_empty() { stages } else { named }, accesses), ..second.sides };
    let is_possible = first.last.is_plain
        && second.last.is_plain
        && first.last.call.api == second.last.call.api
        && (first.last.call.flags | second.last.call.flags).is_empty()
        && !first.follows_transition
        && !second.precedes_transition
        && second.needs.dst != Side::NONE
        && is_valid(sides, &second.last.call, profile);
    let layout = is_possible.then_some(first.layouts.old)?;
    let is_alone = first.last.call.lengths.iter().sum::<u32>() == 1;
    let mut edits = vec![match first.needs.dst == Side::NONE && !first.needs.is_kept {
        true => remove(first, is_alone),
        false => set_layout(first, "newLayout", layout)?,
    }];
    set_masks(second, sides, &mut edits);
    edits.push(set_layout(second, "oldLayout", layout)?);
    Some(edits)
}

fn set_layout(barrier: &Barrier, member: &str, layout: Layout) -> Option<Edit> {
    let call = &barrier.last.call;
    let path = barrier.last.array.path(call.api, barrier.last.index?);
    Some(Edit::set(&call.call, format!("{path}.{member}"), layout.value()))
}
