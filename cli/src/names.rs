//! Reads names as people type them, and offers the nearest for one that is unknown.

use std::cell::RefCell;
use std::collections::HashMap;

use anyhow::{Result, anyhow, bail};
use vk_barrier::rules::{Name, Type};

/// How much of the user's text an error repeats.
const MAX_SHOWN: usize = 120;

thread_local! {
    static SPELLINGS: RefCell<HashMap<Type, HashMap<String, u64>>> = RefCell::default();
}

/// The value of a name, a number, or several of either joined by `|`.
pub fn number(ty: Type, text: &str) -> Result<u64> {
    sized_number(ty, text, u64::MAX)
}

/// Whether Vulkan gives a meaning to the value of `ty` that has every bit set.
pub fn has_all_ones(ty: Type) -> bool {
    matches!(
        ty,
        Type::QueueFamily | Type::Subpass | Type::Levels | Type::Layers | Type::Size | Type::Count
    )
}

/// [`number`] for a member in which `ones` has every bit set.
pub fn sized_number(ty: Type, text: &str, ones: u64) -> Result<u64> {
    if text.contains('|') && !ty.is_flags() {
        bail!("only flags can be joined by `|`, and `{}` is no mask", shown(text));
    }
    text.split('|').try_fold(0, |all, word| Ok(all | one(ty, word.trim(), ones)?))
}

/// The words "; the nearest are …", or nothing if there is no candidate.
pub fn advice<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    let typed = squash(&shown(typed));
    let score = |candidate: &str| {
        let candidate = squash(candidate);
        let is_part = !typed.is_empty() && candidate.contains(&typed);
        strsim::sorensen_dice(&typed, &candidate)
            + strsim::normalized_damerau_levenshtein(&typed, &candidate)
            + f64::from(is_part)
    };
    let mut scored: Vec<_> = candidates.into_iter().map(|name| (score(name), name)).collect();
    scored.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(b.1)));
    scored.dedup_by_key(|entry| entry.1);
    let nearest: Vec<_> = scored.iter().take(3).map(|entry| shown(entry.1)).collect();
    if nearest.is_empty() { String::new() } else { format!("; nearest: {}", nearest.join(", ")) }
}

/// The candidate that differs from `typed` in no more than case and separators.
pub fn choose<'a>(what: &str, typed: &str, candidates: &[&'a str]) -> Result<&'a str> {
    let is_alike = |name: &&&str| letters(name).eq(letters(typed));
    let found =
        candidates.iter().find(|name| **name == typed).or_else(|| candidates.iter().find(is_alike));
    let unknown =
        || anyhow!("no {what} `{}`{}", shown(typed), advice(typed, candidates.iter().copied()));
    found.copied().ok_or_else(unknown)
}

/// Upper case, without separators.
pub fn squash(text: &str) -> String {
    letters(text).collect()
}

/// The user's text, short and with nothing in it that a terminal would act on.
pub fn shown(text: &str) -> String {
    let cut = if text.chars().nth(MAX_SHOWN).is_some() { "…" } else { "" };
    text.chars()
        .take(MAX_SHOWN)
        .map(|c| if c.is_control() { '\u{fffd}' } else { c })
        .collect::<String>()
        + cut
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|c| !"_- ".contains(*c)).map(|c| c.to_ascii_uppercase())
}

/// A number as C writes it.
fn literal(ty: Type, word: &str, ones: u64) -> Option<u64> {
    let word = word.trim_matches(['(', ')']).to_ascii_uppercase();
    let digits = word.trim_start_matches(['~', '!']).trim_end_matches(['U', 'L']);
    let number = match (digits.strip_prefix("0X"), &*word) {
        (Some(hex), _) => u64::from_str_radix(&hex.replace('_', ""), 16).ok()?,
        (_, "-1" | "UINT32_MAX" | "UINT64_MAX") if has_all_ones(ty) => ones,
        (_, unused) if ty == Type::Count && unused.ends_with("UNUSED") => ones,
        (_, "VK_TRUE" | "VK_FALSE") if ty == Type::Count => (word == "VK_TRUE").into(),
        _ => digits.parse().ok()?,
    };
    Some(if word.starts_with(['~', '!']) { !number & ones } else { number })
}

fn one(ty: Type, word: &str, ones: u64) -> Result<u64> {
    let literal = literal(ty, word, ones);
    // As ash spells it: `vk::AccessFlags2::SHADER_READ`.
    let key =
        word.rsplit("::").next().unwrap_or(word).to_ascii_uppercase().replace(['-', ' '], "_");
    let named = || {
        SPELLINGS.with_borrow_mut(|all| {
            all.entry(ty).or_insert_with(|| spellings(ty)).get(&key).copied()
        })
    };
    literal.or_else(named).ok_or_else(|| {
        let spelled =
            names(ty).map(|name| if key.starts_with("VK_") { name.full } else { name.short });
        match advice(word, spelled) {
            advice if advice.is_empty() => {
                anyhow!("`{}` is not a whole number from 0", shown(word))
            }
            advice => anyhow!("unknown name `{}`{advice}", shown(word)),
        }
    })
}

/// A bit has the same value in both APIs, so each takes the other's names too.
fn names(ty: Type) -> impl Iterator<Item = &'static Name> {
    let other = match ty {
        Type::Stages => Type::OriginalStages.names(),
        Type::Accesses => Type::OriginalAccesses.names(),
        _ => &[],
    };
    ty.names().iter().chain(other)
}

/// Each name whole, then without its prefix, its `_BIT` and its vendor. The fuller form wins.
fn spellings(ty: Type) -> HashMap<String, u64> {
    let prefix = |name: &Name| name.full.rfind(name.short).map(|start| &name.full[..start]);
    let mut prefixes: Vec<_> =
        names(ty).filter_map(prefix).chain(["VK_IMAGE_TYPE_", "VK_QUEUE_FAMILY_"]).collect();
    prefixes.sort_unstable();
    prefixes.dedup();
    let mut spellings: HashMap<_, _> =
        names(ty).map(|name| (name.short.to_owned(), name.raw)).collect();
    let mut vendorless = Vec::new();
    for name in names(ty) {
        for full in name.aliases.iter().chain([&name.full]).map(|full| full.to_ascii_uppercase()) {
            let tails = prefixes.iter().filter_map(|prefix| full.strip_prefix(prefix));
            for form in tails.chain([full.as_str(), full.trim_start_matches("VK_")]) {
                for form in [form.to_owned(), form.replace("_BIT", "")] {
                    let bare =
                        ["_KHR", "_EXT", "_NV"].iter().find_map(|vendor| form.strip_suffix(vendor));
                    vendorless.extend(bare.map(|bare| (bare.to_owned(), name.raw)));
                    spellings.entry(form).or_insert(name.raw);
                }
            }
        }
    }
    vendorless.into_iter().rev().chain(spellings).collect()
}
