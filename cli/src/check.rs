//! `vk-barrier check`: reads cases, and prints each one's findings as soon as it has them.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;

use anstyle::{AnsiColor, Style};
use anyhow::{Context, Result, anyhow};
use bumpalo::Bump;
use serde_json::json;
use vk_barrier::rules::Vuid;

use crate::case::{self, Findings};
use crate::json::{self, Json, Node, Piece, Pieces};
use crate::{Outcome, complain, names};

pub const ALARM: Style = AnsiColor::Red.on_default().bold();
const CALM: Style = AnsiColor::Green.on_default();

#[derive(clap::Args)]
pub struct Options {
    /// JSON Lines, one object or an array of cases; `-` for standard input
    file: PathBuf,
    /// How to print the results
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Do not report this VUID, given whole or as its number; may be repeated
    #[arg(long, value_name = "VUID", value_delimiter = ',')]
    mute: Vec<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    /// One line for each case
    Json,
}

pub fn run(options: &Options, out: &mut dyn Write, outcome: &mut Outcome) -> Result<()> {
    // A list of mutes outlives a release that retires one of them, so this is no error.
    for id in options.mute.iter().filter(|id| !Vuid::all().any(|vuid| vuid.matches(id))) {
        let advice = names::advice(id, Vuid::all().map(Vuid::as_str));
        complain("warning", &format!("--mute {}: no such VUID{advice}", names::shown(id)));
    }
    let is_stdin = options.file.as_os_str() == "-";
    let file =
        if is_stdin { "standard input".to_owned() } else { options.file.display().to_string() };
    let source: Box<dyn Read> = match is_stdin {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(&options.file).context(file.clone())?),
    };
    let mut count = 0;
    for piece in Pieces::new(source).context(file.clone())? {
        let Piece { line, text } = piece.context(file.clone())?;
        let arena = Bump::new();
        let parsed =
            text.map_err(|cause| anyhow!(cause)).and_then(|text| json::parse(&text, line, &arena));
        let case = parsed.map(|case| Node::root(arena.alloc(case)));
        let name = case.as_ref().map_or(Json::Null, |case| case.get("name").json());
        let found = case.and_then(|case| case::check(case, &options.mute));
        for warning in found.iter().flat_map(|found| &found.warnings) {
            complain("warning", &format!("{file}, line {line}: {warning}"));
        }
        *outcome = match &found {
            Ok(found) if found.violations.is_empty() && found.hazards.is_empty() => Outcome::Clean,
            Ok(_) => Outcome::Findings,
            Err(error) => {
                complain("error", &format!("{file}, line {line}: {error:#}"));
                Outcome::BadInput
            }
        }
        .max(*outcome);
        match (options.format, found) {
            (Format::Json, found) => write_json(out, name, line, &found)?,
            (Format::Text, Ok(found)) => {
                let label = if let Json::Text(name) = name {
                    names::shown(name)
                } else {
                    format!("line {line}")
                };
                write_text(out, &label, &found)?;
            }
            (Format::Text, Err(_)) => {}
        }
        count += 1;
    }
    if count == 0 {
        complain("warning", &format!("{file} has no cases"));
    }
    Ok(())
}

/// One finding at a time, since a large case may have very many.
fn write_json(
    out: &mut dyn Write,
    name: Json<'_>,
    line: usize,
    found: &Result<Findings>,
) -> io::Result<()> {
    write!(out, "{{\"name\":{name},")?;
    let (violations, hazards) = match found {
        Ok(found) => (&found.violations[..], &found.hazards[..]),
        Err(error) => {
            write!(out, "\"error\":{},", json!(format!("line {line}: {error:#}")))?;
            (&[][..], &[][..])
        }
    };
    write!(out, "\"violations\":[")?;
    for (index, violation) in violations.iter().enumerate() {
        let vuid = violation.vuid().map(Vuid::as_str);
        let one =
            json!({ "vuid": vuid, "path": violation.path(), "message": violation.to_string() });
        write!(out, "{}{one}", if index == 0 { "" } else { "," })?;
    }
    let hazards = hazards
        .iter()
        .map(|hazard| json!({ "kind": hazard.kind().to_string(), "message": hazard.to_string() }));
    writeln!(out, "],\"hazards\":{}}}", serde_json::Value::from_iter(hazards))
}

fn write_text(out: &mut dyn Write, label: &str, found: &Findings) -> io::Result<()> {
    match found.violations.len() + found.hazards.len() {
        0 => return writeln!(out, "{label}: {CALM}ok{CALM:#}"),
        1 => writeln!(out, "{label}: 1 finding")?,
        count => writeln!(out, "{label}: {count} findings")?,
    }
    // Faults that differ only in their index: the first, the last, and how many there are.
    let mut groups = Vec::new();
    let mut places = HashMap::new();
    for violation in &found.violations {
        let key = (std::ptr::from_ref(violation.rule()), violation.values());
        let place = *places.entry(key).or_insert(groups.len());
        groups.resize(groups.len().max(place + 1), (violation, violation, 0));
        groups[place] = (groups[place].0, violation, groups[place].2 + 1);
    }
    let violations = groups.into_iter().map(|(first, last, count)| match count {
        1 => first.to_string(),
        _ => format!("{first}\n  same: {count} times in all, the last at {}", last.path()),
    });
    for message in violations.chain(found.hazards.iter().map(ToString::to_string)) {
        let (head, rest) = message.split_once(':').unwrap_or((&message, ""));
        writeln!(out, "  {ALARM}{head}{ALARM:#}:{}", rest.replace('\n', "\n  "))?;
    }
    Ok(())
}
