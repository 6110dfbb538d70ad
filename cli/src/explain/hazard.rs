//! The barrier that mends a hazard, from the stages and accesses that a layer's message names.

use ash::vk::{self, AccessFlags2, PipelineStageFlags2};
use vk_barrier::rules::Type;
use vk_barrier::{Use, between, between_image};

use crate::between::{memory_code, side_code};
use crate::names;

/// One of the two things that race.
#[derive(Clone, Copy)]
enum Side {
    Use(Use),
    Transition,
}

/// Nothing if `message` does not name enough.
pub fn fix(message: &str) -> Option<String> {
    let (earlier, later) = by_keys(message).or_else(|| by_words(message))?;
    let transition = |earlier: Use, later: Use| {
        let from = vk::ImageLayout::GENERAL;
        let to = vk::ImageLayout::TRANSFER_SRC_OPTIMAL;
        between_image(
            earlier.in_layout(from),
            later.in_layout(to),
            vk::Image::null(),
            vk::ImageAspectFlags::COLOR,
        )
    };
    Some(match (earlier, later) {
        (Some(Side::Use(earlier)), Side::Use(later)) => {
            format!(
                "record this between the two commands:\n{}",
                memory_code(&between(earlier, later)?)
            )
        }
        (Some(Side::Use(earlier)), Side::Transition) => {
            let b = transition(earlier, Use::NOTHING)?;
            format!(
                "give the barrier that has the transition these too:\n{}",
                side_code("src", b.src_stage_mask, b.src_access_mask)
            )
        }
        (earlier, Side::Use(later)) => {
            let b = transition(Use::NOTHING, later)?;
            let which = if earlier.is_some() {
                "that has the transition"
            } else {
                "between the two commands"
            };
            format!(
                "give the barrier {which} these too:\n{}",
                side_code("dst", b.dst_stage_mask, b.dst_access_mask)
            )
        }
        _ => return None,
    })
}

/// Up to 1.4.304 a message has `usage: SYNC_STAGE_ACCESS, prior_usage: SYNC_STAGE_ACCESS`.
fn by_keys(message: &str) -> Option<(Option<Side>, Side)> {
    let mut earlier = None;
    let mut later = None;
    for (at, _) in message.match_indices("SYNC_") {
        let label = message[..at].trim_end_matches([' ', ':', '=']);
        let Some(front) = label.strip_suffix("usage").or(label.strip_suffix("access")) else {
            continue;
        };
        let key = words(&message[at + "SYNC_".len()..]).next()?;
        let splits = key.match_indices('_').map(|(at, _)| (&key[..at], &key[at + 1..]));
        let side =
            splits.filter_map(|(stage, access)| usage(stage, access)).next_back().map(Side::Use);
        let side = side.or(key.contains("LAYOUT_TRANSITION").then_some(Side::Transition));
        let slot = if front.trim_end_matches([' ', '_']).ends_with("prior") {
            &mut earlier
        } else {
            &mut later
        };
        *slot = slot.or(side);
    }
    Some((earlier, later?))
}

/// Later ones say it in a sentence, and may refer to "the same" stage or type of access.
fn by_words(message: &str) -> Option<(Option<Side>, Side)> {
    let masks = |text| {
        ["VK_PIPELINE_STAGE_", "VK_ACCESS_"]
            .map(|start| words(text).find(|word| word.starts_with(start)))
    };
    if let Some((_, needed)) = message.split_once("must allow") {
        let [stage, access] = masks(needed.lines().next()?);
        return Some((None, Side::Use(usage(stage?, access.unwrap_or("0"))?)));
    }
    let (front, back) = message.split_once("conflict with")?;
    let front = front.rsplit("ensure that").next()?;
    let back = back.split(['.', '\n']).next()?;
    let own = masks(front);
    let prior = masks(back);
    let side =
        |text: &str, [stage, access]: [Option<&str>; 2]| match text.contains("layout transition") {
            true => Some(Side::Transition),
            false => usage(stage?, access?).map(Side::Use),
        };
    Some((side(back, [prior[0].or(own[0]), prior[1].or(own[1])]), side(front, own)?))
}

fn usage(stage: &str, access: &str) -> Option<Use> {
    let stage = names::number(Type::Stages, stage).ok()?;
    let access = names::number(Type::Accesses, access).ok()?;
    Some(Use::new(PipelineStageFlags2::from_raw(stage), AccessFlags2::from_raw(access)))
        .filter(|usage| usage.is_valid())
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_' && c != '|')
}
