//! `vk-barrier check`: reads cases, and prints each one's findings as soon as it has them.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;

use anstyle::{AnsiColor, Style};
use anyhow::{Context, Result, anyhow};
use serde_json::{Value, json};
use vk_barrier::rules::Vuid;

use crate::case::{self, Findings};
use crate::input::{Piece, Pieces};
use crate::json::{self, Node};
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
        let parsed = text.map_err(|cause| anyhow!(cause)).and_then(|text| json::parse(&text, line));
        let name = parsed.as_ref().map_or(Value::Null, |case| case["name"].clone());
        let found = parsed.and_then(|case| case::check(&Node::root(&case), &options.mute));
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
            (Format::Json, found) => writeln!(out, "{}", as_json(name, line, &found))?,
            (Format::Text, Ok(found)) => {
                let label = name.as_str().map_or(format!("line {line}"), names::shown);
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

fn as_json(name: Value, line: usize, found: &Result<Findings>) -> Value {
    let Findings { violations, hazards } = match found {
        Ok(found) => found,
        Err(error) => {
            let error = format!("line {line}: {error:#}");
            return json!({ "name": name, "error": error, "violations": [], "hazards": [] });
        }
    };
    let violations = violations.iter().map(|violation| {
        let vuid = violation.vuid().map(Vuid::as_str);
        json!({ "vuid": vuid, "path": violation.path(), "message": violation.to_string() })
    });
    let hazards = hazards
        .iter()
        .map(|hazard| json!({ "kind": hazard.kind().to_string(), "message": hazard.to_string() }));
    json!({ "name": name, "violations": Value::from_iter(violations), "hazards": Value::from_iter(hazards) })
}

fn write_text(out: &mut dyn Write, label: &str, found: &Findings) -> io::Result<()> {
    let violations = found.violations.iter().map(ToString::to_string);
    let messages: Vec<_> =
        violations.chain(found.hazards.iter().map(ToString::to_string)).collect();
    match messages.len() {
        0 => return writeln!(out, "{label}: {CALM}ok{CALM:#}"),
        1 => writeln!(out, "{label}: 1 finding")?,
        count => writeln!(out, "{label}: {count} findings")?,
    }
    for message in messages {
        let (head, rest) = message.split_once(':').unwrap_or((&message, ""));
        writeln!(out, "  {ALARM}{head}{ALARM:#}:{}", rest.replace('\n', "\n  "))?;
    }
    Ok(())
}
