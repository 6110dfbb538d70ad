//! `vk-barrier explain`: what each id in a message or a log means, in our words.

mod hazard;
mod vuid;

use std::collections::HashSet;
use std::io::{self, Read, Write};
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use vk_barrier::rules::{RELEASE, Record, Vuid, ids, note};
use vk_barrier_gen::Release;

use crate::names;

const MAX_PASTED: u64 = 64 << 20;
const STARTS: [&str; 5] = ["VUID-", "VKBARRIER-", "SYNC-", "SYNC_HAZARD_", "UNASSIGNED-"];

#[derive(clap::Args)]
pub struct Options {
    /// An id, a VUID's number, a command or struct, or messages of a layer; `-` reads standard input
    #[arg(required = true, value_name = "VUID")]
    words: Vec<String>,
    /// Also show the official sentence, from this SDK, Vulkan-Headers checkout or registry folder
    #[arg(long, value_name = "DIR")]
    registry: Option<PathBuf>,
}

/// Ids of which the same is said, as of those of one number mostly, are shown together.
struct Answer {
    ids: Vec<String>,
    about: String,
    link: Option<String>,
}

pub fn run(options: &Options, out: &mut dyn Write) -> Result<()> {
    let mut text = options.words.join(" ");
    if text == "-" {
        let mut bytes = Vec::new();
        io::stdin().take(MAX_PASTED + 1).read_to_end(&mut bytes)?;
        ensure!(
            bytes.len() as u64 <= MAX_PASTED,
            "the log is longer than the limit of {} MiB",
            MAX_PASTED >> 20
        );
        text = encoding_rs::UTF_8.decode(&bytes).0.into_owned();
    }
    let release = options.registry.as_deref().map(Release::read).transpose()?;
    let mut answers: Vec<Answer> = Vec::new();
    for (id, message) in ids(&text)? {
        let Answer { ids, mut about, link } = answer(&id, message);
        if let Some(release) = release.as_ref().filter(|_| ids[0].starts_with("VUID-")) {
            let sentence =
                release.sentence(&ids[0])?.unwrap_or("that release has no such VUID".to_owned());
            about += &format!("  official: {}\n", sentence.replace(char::is_control, " "));
        }
        // An id that we know nothing of has only its own link to show.
        let is_ours = Vuid::all().any(|vuid| vuid.as_str() == ids[0]);
        match answers.iter_mut().find(|known| known.about == about && (is_ours || known.ids == ids))
        {
            Some(known) if known.ids.contains(&ids[0]) => {}
            Some(known) => known.ids.extend(ids),
            None => answers.push(Answer { ids, about, link }),
        }
    }
    for (index, Answer { ids, about, link }) in answers.iter().enumerate() {
        write!(out, "{}{}\n{about}", if index == 0 { "" } else { "\n" }, ids.join("\n"))?;
        link.iter().try_for_each(|link| writeln!(out, "  see:      {link}"))?;
    }
    Ok(())
}

/// Each distinct id in `text`, with the message of a hazard. A lone word may be part of an id.
fn ids(text: &str) -> Result<Vec<(String, &str)>> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_');
    let words = words.map(|word| word.trim_matches('-')).filter(|word| !word.is_empty());
    let starts = |word: &str, start: &str| {
        word.get(..start.len()).is_some_and(|front| front.eq_ignore_ascii_case(start))
    };
    let spelled: Vec<_> =
        words.clone().filter(|word| STARTS.iter().any(|start| starts(word, start))).collect();
    let offset = |word: &str| word.as_ptr().addr() - text.as_ptr().addr();
    let mut found = Vec::new();
    let mut seen = HashSet::new();
    for (index, word) in spelled.iter().enumerate() {
        let end = spelled.get(index + 1).map_or(text.len(), |next| offset(next));
        let message = if starts(word, "SYNC") { &text[offset(word)..end] } else { "" };
        if seen.insert((*word, hazard::fix(message))) {
            let by_number = if starts(word, "VUID-") {
                vuid::ending_in(&word["VUID-".len()..])
            } else {
                Vec::new()
            };
            found.extend(by_number.iter().map(|vuid| (vuid.to_string(), "")));
            found.extend(by_number.is_empty().then(|| ((*word).to_owned(), message)));
        }
    }
    // A message that lacks its id still says which hazard it is.
    let kinds =
        text.match_indices(" hazard detected").filter_map(|(at, _)| text[..at].rsplit(' ').next());
    if let Some(kind) = kinds.take(1).find(|_| found.is_empty()) {
        found.push((format!("SYNC-HAZARD-{}", names::shown(kind)), text));
    }
    let mut bare = words.filter(|word| !word.eq_ignore_ascii_case("VUID"));
    if let Some(word) = bare.next().filter(|_| found.is_empty() && bare.next().is_none()) {
        found.extend(vuid::ending_in(word).iter().map(|vuid| (vuid.to_string(), "")));
        let known = [word.to_owned(), format!("SYNC-HAZARD-{word}")].into_iter();
        let mut known = known.filter(|id| {
            note(&spelling(id)).is_some()
                || Record::named(id).is_some_and(|one| one.owner.is_some())
        });
        if found.is_empty() {
            found.extend(known.next().map(|id| (id, "")));
        }
    }
    if found.is_empty() {
        bail!(
            "`{}` has no id that we know in Vulkan {RELEASE}; give a whole one, as {}",
            names::shown(text.trim()),
            ids::IMAGE_LAYOUT
        );
    }
    Ok(found)
}

fn answer(id: &str, message: &str) -> Answer {
    let id = spelling(id);
    let means = note(&id).map(|text| format!("  means:    {text}\n"));
    if id.starts_with("VUID-") || Record::named(&id).is_some() {
        return vuid::answer(&id, means);
    }
    let mut about =
        means.unwrap_or("  means:    an id of a layer's own, which we do not know\n".to_owned());
    if let Some(fix) = hazard::fix(message) {
        about += &format!("  fix:      {}\n", fix.trim_end().replace('\n', "\n              "));
    }
    let page = if id.starts_with("SYNC") {
        "blob/main/docs/syncval_usage.md".to_owned()
    } else {
        format!("search?q={id}")
    };
    let link = (!id.starts_with("VKBARRIER"))
        .then(|| format!("https://github.com/KhronosGroup/Vulkan-ValidationLayers/{page}"));
    Answer { ids: vec![id], about, link }
}

/// Older layers join a hazard's words with `_`.
fn spelling(id: &str) -> String {
    match id.get(..4).map(str::to_uppercase).as_deref() {
        Some("SYNC") if !id.starts_with("SYNC-vk") => id.to_uppercase().replace('_', "-"),
        Some("VUID") => format!("VUID{}", &id[4..]),
        _ => id.to_owned(),
    }
}
