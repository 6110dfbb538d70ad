//! Builds Vulkan's structs from a case, and gives them to the runtime. No rule is decided here.

mod build;
mod device;
mod handles;
mod pass;
mod resources;
mod structs;
mod uses;

use anyhow::Result;
use vk_barrier::rules::Type;
use vk_barrier::{Error, Hazard, Violation};

use crate::json::Node;
use build::Builder;
use resources::Facts;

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
/// Words that people put for `earlier` and `later`.
const LIKE_USES: [&str; 6] = ["before", "after", "previous", "next", "prior", "prev"];

pub struct Findings {
    pub violations: Vec<Violation>,
    pub hazards: Vec<Hazard>,
    /// What was passed over, and may not have been meant to be.
    pub warnings: Vec<String>,
}

pub fn check(case: Node<'_>, muted: &[String]) -> Result<Findings> {
    let mut builder = Builder::default();
    read_notes(case, &builder)?;
    let mut profile = device::profile(case.get("device").required()?)?;
    for vuid in muted {
        profile.mute(vuid);
    }
    let facts = Facts::read(case, &mut builder)?;
    let pass = pass::facts(&builder, case)?;
    let command = case.get("command").required()?;
    let record = structs::command(command.text()?).map_err(|error| command.fault(error))?;
    let parameters = builder.build(record, case.get("args"))?;

    let family = case.get("queueFamily").number(Type::Count)?;
    let checker = profile.checker(family).map_err(|error| case.get("queueFamily").fault(error))?;
    let checker = checker.with_resources(&facts).recording(true).suspended(false);
    let checker = checker.per_tile(case.get("perTile").flag_or(false).unwrap_or(false));
    let checker = pass
        .as_ref()
        .map_or(checker.outside_render_pass(), |pass| checker.inside_render_pass(pass));
    // SAFETY: the builder laid the parameters out, and holds all that they point to.
    let violations = match unsafe { checker.check_record(record, parameters) } {
        Ok(()) => Vec::new(),
        Err(Error::Invalid(violations)) => violations,
        Err(other) => return Err(case.get("args").fault(other)),
    };
    // SAFETY: as above.
    let hazards = unsafe { uses::hazards(case, record, parameters, family) }?;
    Ok(Findings { violations, hazards, warnings: builder.warnings.into_inner() })
}

/// A case may carry notes of its own, but not a member that is nearly one of ours.
fn read_notes(case: Node<'_>, builder: &Builder<'_>) -> Result<()> {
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
        let has_masks = !(node.get("stageMask").is_absent() && node.get("accessMask").is_absent());
        if !is_ours && (has_masks || LIKE_USES.contains(&&*key.to_lowercase())) {
            builder.warn(|| {
                node.fault("this is taken for a note; the uses are `earlier` and `later`")
            });
        }
    }
    Ok(())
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
