//! Builds ash's structs from a case, and gives them to the runtime. No rule is decided here.

mod call;
mod chain;
mod device;
mod pass;
mod resources;

use anyhow::Result;
use ash::vk;
use bumpalo::Bump;
use vk_barrier::rules::Type;
use vk_barrier::{Barrier, Error, Hazard, Use, Violation, hazards};

use crate::json::Node;
use resources::Named;

const MEMBERS: [&str; 11] = [
    "name",
    "device",
    "queueFamily",
    "images",
    "buffers",
    "rendering",
    "renderPass",
    "command",
    "args",
    "earlier",
    "later",
];
/// The answers that a test case carries.
const ANSWERS: [&str; 4] = ["layer", "must", "may", "hazards"];

pub struct Findings {
    pub violations: Vec<Violation>,
    pub hazards: Vec<Hazard>,
}

/// What the structs of one case are made from and kept in.
struct Builder<'a> {
    arena: &'a Bump,
    named: &'a Named,
}

pub fn check(case: &Node<'_>, muted: &[String]) -> Result<Findings> {
    refuse_slips(case)?;
    let mut profile = device::profile(&case.get("device").required()?)?;
    for vuid in muted {
        profile.mute(vuid);
    }
    let arena = &Bump::new();
    let named = &Named::read(case, arena)?;
    let builder = Builder { arena, named };
    let (pass, command) = (builder.pass(case)?, builder.command(case)?);

    let family = case.get("queueFamily");
    let checker =
        profile.checker(family.number(Type::Count)?).map_err(|error| family.fault(error))?;
    let checker = checker.with_resources(&named.facts).recording(true).suspended(false);
    let checker = pass
        .as_ref()
        .map_or(checker.outside_render_pass(), |pass| checker.inside_render_pass(pass));
    // SAFETY: every pointer in the command is into the arena.
    let violations = match unsafe { checker.check(command) } {
        Ok(()) => Vec::new(),
        Err(Error::Invalid(violations)) => violations,
        Err(other) => return Err(case.get("args").fault(other)),
    };

    let (earlier, later) = (case.get("earlier"), case.get("later"));
    if earlier.is_absent() && later.is_absent() {
        return Ok(Findings { violations, hazards: Vec::new() });
    }
    if !matches!(
        command,
        vk_barrier::Command::PipelineBarrier(..) | vk_barrier::Command::PipelineBarrier2(_)
    ) {
        return Err(earlier.fault("hazards are found only around a pipeline barrier command"));
    }
    // SAFETY: as above.
    let barriers = unsafe { Barrier::all_of(command) };
    Ok(Findings { violations, hazards: hazards(usage(earlier)?, &[&barriers], usage(later)?) })
}

/// A case may carry notes of its own, but not a member that is nearly one of ours.
fn refuse_slips(case: &Node<'_>) -> Result<()> {
    for (key, node) in case.members()? {
        let is_near = |member: &&str| {
            key.len().abs_diff(member.len()) <= 2
                && strsim::damerau_levenshtein(&key.to_lowercase(), &member.to_lowercase())
                    <= 1 + member.len() / 8
        };
        let is_ours = MEMBERS.contains(&key) || ANSWERS.contains(&key);
        if let Some(member) = MEMBERS.into_iter().find(is_near).filter(|_| !is_ours) {
            return Err(node.fault(format!("no such member; nearest: {member}")));
        }
    }
    Ok(())
}

fn usage(node: Node<'_>) -> Result<Use> {
    let node = node.required()?;
    node.only("stageMask accessMask")?;
    Ok(Use::new(
        vk::PipelineStageFlags2::from_raw(node.get("stageMask").number(Type::Stages)?),
        vk::AccessFlags2::from_raw(node.get("accessMask").number(Type::Accesses)?),
    ))
}

impl<'a> Builder<'a> {
    /// The array `key`, whose count is the member `count`.
    fn array<T: Copy>(
        &self,
        node: &Node<'_>,
        (key, count): (&str, &str),
        read: impl FnMut(&Node<'_>) -> Result<T>,
    ) -> Result<&'a [T]> {
        Ok(self.arena.alloc_slice_copy(&node.each(key, count, read)?))
    }
}

/// The member `$key` of `$node` as the ash type `$ty`, which takes the names of `Type::$names`.
macro_rules! member {
    ($node:ident[$key:literal]: $ty:ident as $names:ident) => {
        ash::vk::$ty::from_raw($node.get($key).number(vk_barrier::rules::Type::$names)?)
    };
    ($node:ident[$key:literal] as $names:ident) => {
        $node.get($key).number(vk_barrier::rules::Type::$names)?
    };
}
use member;
