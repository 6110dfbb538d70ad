//! What the layer asks of a finished recording when that is submitted.

use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::Use;
use vk_barrier::rules::Stages;

use super::Observer;
use crate::model::{
    Access, Action, Call, Certainty, Handle, Recorded, ResourceIndex, Shape, Site, Step, Tape,
    Through, UseOp, UsesOf,
};
use crate::report::Finding;

/// An access to a buffer that matters to a host which has that mapped.
#[derive(Debug)]
pub struct BufferAccess {
    /// The buffer.
    pub buffer: vk::Buffer,
    /// Its bytes.
    pub bytes: Range<u64>,
    /// What happens to them.
    pub kind: Watched,
    step: usize,
}

/// The kinds of [`BufferAccess`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Watched {
    /// All the bytes are read, or are those of a block that a shader reads.
    Read,
    /// Some of them are written.
    Write,
    /// Some may be.
    PossibleWrite,
}

impl Observer {
    /// The recording with its late uses. `resolve` adds the accesses of some entries of the list.
    pub fn with_late_uses(
        &self,
        recorded: &Recorded,
        mut resolve: impl FnMut(Range<usize>, &mut Vec<Access>),
    ) -> Recorded {
        let mut tape = Tape::clone(&recorded.0);
        let alive = tape.indexed_resources().filter(|(_, resource)| resource.is_alive.get());
        let mut indices = alive.map(|(index, resource)| (resource.handle, index)).collect();
        let mut accesses = Vec::new();
        for step in 0..tape.steps.len() {
            let Action::LateUses(entries) = &tape.steps[step].action else { continue };
            resolve(entries.clone(), &mut accesses);
            let first = tape.uses.len();
            accesses
                .drain(..)
                .for_each(|access| _ = self.add_late_use(&mut tape, &mut indices, &access));
            join_with_command(&mut tape, step, first);
        }
        Recorded(Arc::new(tape))
    }

    /// What checking a read by the host at the end of a recording finds, with its fix.
    pub fn check_host_read(
        &self,
        recorded: &Recorded,
        buffer: vk::Buffer,
        bytes: Range<u64>,
    ) -> Option<Finding> {
        let end = recorded.0.end.as_ref()?;
        let mut again = self.commands(recorded.0.family).ok()?;
        // SAFETY: the tracker of a layer has no recorder.
        unsafe { again.begin(end.command_buffer.as_ref()?.handle) };
        again.secondary(recorded, 0);
        again.findings();
        again.start_call(end.name, end.number?);
        let bytes = bytes.start..bytes.end.min(self.size(buffer)?);
        again.uses(&[Access::buffer(buffer, Use::HOST_READ).bytes(bytes)]);
        again.findings().pop()
    }

    fn add_late_use(
        &self,
        tape: &mut Tape,
        indices: &mut FxHashMap<Handle, ResourceIndex>,
        access: &Access,
    ) -> Option<()> {
        let index = match indices.get(&access.handle) {
            Some(index) => *index,
            None => {
                tape.resources.push(Arc::clone(self.registry().resources.get(&access.handle)?));
                *indices
                    .entry(access.handle)
                    .or_insert(ResourceIndex(tape.resources.len() as u32 - 1))
            }
        };
        let mut op = UseOp::of_access(index, access);
        let added = tape.resources[index.0 as usize].regions(access, |region| {
            op.part.region = region;
            tape.uses.push(op);
        });
        added.ok()
    }
}

impl Recorded {
    /// The resources that it surely refers to.
    #[doc(hidden)]
    pub fn resources(&self) -> impl Iterator<Item = Handle> {
        let mut is_doubtful = Vec::new();
        for op in &self.0.uses {
            if matches!(op.through, Through::Descriptor(one) if one.is_conditional) {
                is_doubtful.resize(self.0.resources.len(), false);
                is_doubtful[op.part.resource.0 as usize] = true;
            }
        }
        let is_doubtful = is_doubtful.into_iter().chain(std::iter::repeat(false));
        let all = self.0.resources.iter().zip(is_doubtful);
        all.filter(|(resource, is_doubtful)| resource.is_alive.get() && !is_doubtful)
            .map(|one| one.0.handle)
    }

    #[doc(hidden)]
    pub fn buffer_accesses(&self) -> impl Iterator<Item = BufferAccess> {
        let tape = &*self.0;
        tape.steps.iter().enumerate().flat_map(move |(step, Step { action, .. })| {
            let uses =
                if let Action::Uses(uses, _) = action { &tape.uses[uses.clone()] } else { &[] };
            uses.iter().filter_map(move |op| buffer_access(tape, op, step))
        })
    }

    /// The command that has one of its accesses.
    #[doc(hidden)]
    pub fn call_of(&self, access: &BufferAccess) -> Call {
        self.0.call(&self.0.steps[access.step].site)
    }

    /// The resource and the bytes of each barrier that holds back the host. `None` is all memory.
    #[doc(hidden)]
    pub fn barriers_to_host(&self) -> impl Iterator<Item = Option<(Handle, Range<u64>)>> {
        let tape = &*self.0;
        let barriers =
            tape.barriers.iter().filter(|op| op.dependency.sides.dst.0.intersects(Stages::HOST));
        let passes = tape.steps.iter().filter(|step| {
            matches!(&step.action, Action::Boundary { pass, index: 0, .. }
                if pass.given.iter().any(|one| one.dependency.sides.dst.0.intersects(Stages::HOST)))
        });
        barriers
            .map(|op| {
                op.part.map(|part| {
                    (tape[part.resource].handle, part.region.bytes.start..part.region.bytes.end)
                })
            })
            .chain(passes.map(|_| None))
    }

    /// Whether it waits for an event that the host may set.
    #[doc(hidden)]
    pub fn waits_for_host(&self) -> bool {
        let mut barriers =
            self.0.waits.iter().flat_map(|wait| &self.0.barriers[wait.barriers.clone()]);
        barriers.any(|op| op.dependency.sides.src.0.intersects(Stages::HOST))
    }
}

/// Makes the tape's uses from `first` on those of a late step. If the next step has the other uses of
/// the same command, they go there, since a command does not race with itself.
fn join_with_command(tape: &mut Tape, step: usize, first: usize) {
    let key = |site: &Site| (site.name, site.number, site.context);
    let own = key(&tape.steps[step].site);
    let mut rest = first..tape.uses.len();
    if let Some(Step { site, action: Action::Uses(uses, _) }) = tape.steps.get_mut(step + 1)
        && key(site) == own
    {
        tape.uses.extend_from_within(uses.clone());
        *uses = first..tape.uses.len();
        rest = first..first;
    }
    tape.steps[step].action = Action::Uses(rest, UsesOf::Command);
}

#[inline]
fn buffer_access(tape: &Tape, op: &UseOp, step: usize) -> Option<BufferAccess> {
    let resource = &tape[op.part.resource];
    let (Handle::Buffer(buffer), &Shape::Buffer { size, .. }) = (resource.handle, &resource.shape)
    else {
        return None;
    };
    let start = op.part.region.bytes.start;
    let end = op.part.region.bytes.end.min(size);
    // Something else may write the bytes of any other.
    let is_alone = resource.is_followed.get() && !resource.has_aliases.get();
    let (kind, end) = match op.through {
        _ if op.usage.writes && op.certainty >= Certainty::Likely => (Watched::Write, end),
        _ if op.usage.writes => (Watched::PossibleWrite, end),
        _ if !is_alone || !op.usage.reads || op.certainty < Certainty::Likely => return None,
        Through::Descriptor(one) => {
            (Watched::Read, end.min(start.saturating_add(one.block_size.into())))
        }
        _ if op.certainty == Certainty::Certain => (Watched::Read, end),
        _ => return None,
    };
    (start < end).then_some(BufferAccess { buffer, bytes: start..end, kind, step })
}
