//! `vk-barrier explain`: a VUID's rule in our words.

use std::io::{self, Read, Write};
use std::path::PathBuf;

use anyhow::{Result, bail};
use vk_barrier::rules::{RELEASE, Vuid};
use vk_barrier_gen::Release;

use crate::names;

/// More than any one message of the layer.
const MAX_PASTED: u64 = 1 << 20;

#[derive(clap::Args)]
pub struct Options {
    /// A whole VUID, its number, or a message of the layer; `-` reads one from standard input
    #[arg(required = true, value_name = "VUID")]
    words: Vec<String>,
    /// Also show the official sentence, from this SDK, Vulkan-Headers checkout or registry folder
    #[arg(long, value_name = "DIR")]
    registry: Option<PathBuf>,
}

pub fn run(options: &Options, out: &mut dyn Write) -> Result<()> {
    let mut text = options.words.join(" ");
    if text == "-" {
        let mut bytes = Vec::new();
        io::stdin().take(MAX_PASTED).read_to_end(&mut bytes)?;
        text = encoding_rs::UTF_8.decode(&bytes).0.into_owned();
    }
    let release = options.registry.as_deref().map(Release::read).transpose()?;
    // VUIDs that say the same, as those of one number mostly do, are shown together.
    let mut groups: Vec<(String, Vec<Vuid>)> = Vec::new();
    for vuid in find(&text)? {
        let mut about = rules(vuid);
        if let Some(release) = &release {
            let sentence = release.sentence(vuid.as_str())?;
            let sentence = sentence.unwrap_or("that release has no such VUID".to_owned());
            about += &format!("  official: {}\n", sentence.replace(char::is_control, " "));
        }
        match groups.iter_mut().find(|group| group.0 == about) {
            Some(group) => group.1.push(vuid),
            None => groups.push((about, vec![vuid])),
        }
    }
    for (index, (about, vuids)) in groups.iter().enumerate() {
        let ids: String = vuids.iter().map(|vuid| format!("{vuid}\n")).collect();
        writeln!(
            out,
            "{}{ids}{about}  see:      {}",
            if index == 0 { "" } else { "\n" },
            vuids[0].link()
        )?;
    }
    Ok(())
}

/// The VUIDs that `text` spells out, or else those that end in it.
fn find(text: &str) -> Result<Vec<Vuid>> {
    let words = || {
        text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_')
            .filter(|word| !word.is_empty())
    };
    let spelled: Vec<_> = words().filter(|word| word.to_uppercase().starts_with("VUID-")).collect();
    let is_named = |vuid: &Vuid| {
        let id = vuid.as_str();
        let ends_in =
            |word: &str| id.to_lowercase().ends_with(&format!("-{}", word.to_lowercase()));
        let mut bare =
            words().filter(|word| spelled.is_empty() && !word.eq_ignore_ascii_case("VUID"));
        let only = bare.next().filter(|_| bare.next().is_none());
        spelled
            .iter()
            .any(|word| word.eq_ignore_ascii_case(id) || vuid.matches(&word["VUID-".len()..]))
            || only.is_some_and(|word| vuid.matches(word) || word.contains('-') && ends_in(word))
    };
    let found: Vec<_> = Vuid::all().filter(is_named).collect();
    if found.is_empty() {
        let typed = spelled.first().copied().unwrap_or(text.trim());
        let advice = names::advice(typed, Vuid::all().map(Vuid::as_str));
        bail!(
            "`{}` is no VUID of the commands that we check in Vulkan {RELEASE}{advice}",
            names::shown(typed)
        );
    }
    Ok(found)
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
