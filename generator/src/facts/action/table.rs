//! `actions.rules` as it is written.

use crate::base::{Result, is_identifier};
use crate::facts::rule::block::{Block, Parsed, each_block_of};

const CLAUSES: [&str; 10] =
    ["for", "touches", "perhaps", "calls", "judges", "after", "failed", "says", "buffer", "image"];

#[derive(Default)]
pub(crate) struct Table {
    pub entries: Vec<Entry>,
    pub usage_needs: Vec<UsageNeed>,
}

/// Accesses, with the usage flags of which a buffer needs one for them, and those of an image.
pub(crate) struct UsageNeed {
    pub accesses: Vec<String>,
    pub buffer: Vec<String>,
    pub image: Vec<String>,
}

/// One block, which is about any number of commands.
pub(crate) struct Entry {
    pub commands: Vec<String>,
    pub clauses: Vec<Clause>,
    /// Why they are set aside, if they are.
    pub aside: Option<String>,
    /// Whether the layer offers them even where nothing below it does.
    pub is_supplied: bool,
}

pub(crate) struct Clause {
    pub verb: Verb,
    pub function: String,
    pub arguments: Vec<String>,
    /// The number of the VUID of a wrong layout.
    pub number: Option<String>,
    /// The number of the VUID that lists the layouts which the command can use.
    pub usable_number: Option<String>,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Verb {
    /// With a stage and an access. If it is not sure, the range is only an upper bound.
    Touches {
        stage: String,
        access: String,
        is_sure: bool,
    },
    Calls,
    Judges,
    After,
    Failed,
}

pub(crate) fn parse(text: &str) -> Result<Table> {
    let mut table = Table::default();
    each_block_of(super::FILE, text, &CLAUSES, |block| match block.keyword {
        "access" => usage_need(block).map(|need| table.usage_needs.push(need)),
        _ => entry(block).map(|entry| table.entries.push(entry)),
    })?;
    Ok(table)
}

fn usage_need(block: &Block<'_>) -> Parsed<UsageNeed> {
    let flags =
        |kind| block.texts(kind).flat_map(str::split_whitespace).map(name).collect::<Parsed<_>>();
    let accesses: Vec<_> = block.rest.split_whitespace().map(name).collect::<Parsed<_>>()?;
    if accesses.is_empty() || block.clauses.iter().any(|one| !matches!(one.0, "buffer" | "image")) {
        return Err("`access` lists accesses, and has only the clauses `buffer` and `image`".into());
    }
    Ok(UsageNeed { accesses, buffer: flags("buffer")?, image: flags("image")? })
}

fn entry(block: &Block<'_>) -> Parsed<Entry> {
    let names = [block.rest].into_iter().chain(block.texts("for")).flat_map(str::split_whitespace);
    let commands = names.map(name).collect::<Parsed<_>>()?;
    let others = block.clauses.iter().filter(|clause| !matches!(clause.0, "for" | "says"));
    let clauses: Vec<_> =
        others.map(|(keyword, text)| clause(keyword, text)).collect::<Parsed<_>>()?;
    let aside = block.texts("says").next().map(str::to_owned);
    match (block.keyword, &aside, clauses.is_empty()) {
        ("command", None, false) | ("aside", Some(_), true) | ("supply", None, true) => {
            Ok(Entry { commands, clauses, aside, is_supplied: block.keyword == "supply" })
        }
        ("command", ..) => Err("a command needs a clause on what it does, and no `says`".into()),
        ("aside", ..) => Err("`says` alone must give the reason".into()),
        ("supply", ..) => Err("`supply` only lists commands".into()),
        (other, ..) => Err(format!("expected command, aside, supply or access, not {other:?}")),
    }
}

fn clause(keyword: &str, text: &str) -> Parsed<Clause> {
    let malformed = || format!("expected `{keyword} … function(arguments)`, not {text:?}");
    let (front, rest) = text.split_once('(').ok_or_else(malformed)?;
    let (arguments, number) = rest.split_once(')').ok_or_else(malformed)?;
    let (verb, function) = match (keyword, &front.split_whitespace().collect::<Vec<_>>()[..]) {
        ("touches" | "perhaps", [stage, access, range]) => (
            Verb::Touches {
                stage: name(stage)?,
                access: name(access)?,
                is_sure: keyword == "touches",
            },
            *range,
        ),
        ("calls", [hook]) => (Verb::Calls, *hook),
        ("judges", [hook]) => (Verb::Judges, *hook),
        ("after", [hook]) => (Verb::After, *hook),
        ("failed", [hook]) => (Verb::Failed, *hook),
        _ => return Err(malformed()),
    };
    let numbers: Vec<_> = number.split_whitespace().map(str::to_owned).collect();
    if numbers.len() > 2 || !numbers.concat().bytes().all(|digit| digit.is_ascii_digit()) {
        let number = number.trim();
        return Err(format!("{number:?} is not the number of a VUID"));
    }
    let arguments = arguments
        .split(',')
        .map(str::trim)
        .filter(|one| !one.is_empty())
        .map(str::to_owned)
        .collect();
    let [number, usable_number] = [0, 1].map(|index| numbers.get(index).cloned());
    Ok(Clause { verb, function: name(function)?, arguments, number, usable_number })
}

fn name(text: &str) -> Parsed<String> {
    if is_identifier(text) { Ok(text.to_owned()) } else { Err(format!("{text:?} is not a name")) }
}
