//! What we can say of a VUID, or of a command or struct.

use vk_barrier::rules::{RELEASE, Record, Vuid};

use super::Answer;

/// The VUIDs that have this number, or that end in these words.
pub fn ending_in(tail: &str) -> Vec<Vuid> {
    let ending = format!("-{}", tail.to_lowercase());
    let is_named = |vuid: &Vuid| {
        vuid.matches(tail) || tail.contains('-') && vuid.as_str().to_lowercase().ends_with(&ending)
    };
    Vuid::all().filter(is_named).collect()
}

/// `means` is our note on the id, if we have one.
pub fn answer(id: &str, means: Option<String>) -> Answer {
    let mut parts = id.trim_start_matches("VUID-").splitn(2, '-');
    let typed = parts.next().unwrap_or("");
    let key = parts.next().unwrap_or("");
    let owner =
        Record::named(typed).filter(|record| record.owner.is_some()).map(|record| record.name);
    let own = || Vuid::all().filter(move |vuid| vuid.as_str().split('-').nth(1) == owner);
    let (member, number) = key.rsplit_once('-').unwrap_or(("", key));
    let is_it = |vuid: &Vuid| {
        vuid.matches(number) && vuid.as_str().contains(&format!("-{member}-"))
            || vuid.as_str().splitn(3, '-').nth(2) == Some(key)
    };
    if let Some(vuid) = own().find(is_it).or_else(|| own().find(|vuid| vuid.matches(number))) {
        return Answer {
            ids: vec![vuid.to_string()],
            about: rules(vuid),
            link: Some(vuid.link().to_string()),
        };
    }
    let about = match (owner, means) {
        (_, Some(means)) => means,
        (None, _) => "  not ours: its command or struct is outside what we check\n".to_owned(),
        (Some(owner), _) => {
            let head = match key {
                "" => format!("  The rules of {owner} in Vulkan {RELEASE}:\n"),
                _ => format!(
                    "  unknown to Vulkan {RELEASE}: it was retired, or is newer. {owner} has these rules now:\n"
                ),
            };
            // Those on the same member are the likeliest to have taken its place.
            let (near, far): (Vec<_>, Vec<_>) =
                own().partition(|vuid| vuid.as_str().contains(&format!("-{member}-")));
            near.into_iter()
                .chain(far)
                .fold(head, |text, vuid| text + &format!("    {vuid}: {}\n", summary(vuid)))
        }
    };
    let page = format!(
        "https://docs.vulkan.org/refpages/latest/refpages/source/{}.html",
        owner.unwrap_or(typed)
    );
    let link = match (key, owner) {
        (_, Some(_)) => Some(page),
        ("", None) => None,
        _ => Some(format!("{page}#{id}")),
    };
    Answer { ids: vec![id.to_owned()], about, link }
}

fn summary(vuid: Vuid) -> String {
    let rules: Vec<_> = vuid.rules().map(ToString::to_string).collect();
    vuid.unchecked_reason()
        .map_or(rules.join("; "), |reason| format!("not checked in one call. {reason}"))
}

fn rules(vuid: Vuid) -> String {
    let mut text = vuid
        .unchecked_reason()
        .map(|reason| format!("  not checked: {reason}\n"))
        .unwrap_or_default();
    for rule in vuid.rules() {
        text += &match rule.applies() {
            "" => "  applies:  always\n".to_owned(),
            applies => format!("  applies:  when {applies}\n"),
        };
        text += &format!("  holds if: {}\n", rule.requires());
        if !rule.needs().is_empty() {
            let needs: Vec<_> = rule.needs().iter().map(ToString::to_string).collect();
            text += &format!("  or with:  {}\n", needs.join(" or "));
        }
    }
    text
}
