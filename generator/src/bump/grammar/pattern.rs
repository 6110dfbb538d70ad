//! Reads `phrases.txt` into productions.

use std::collections::BTreeMap;
use std::iter::Peekable;

use crate::facts::rule::Expr;

/// One way to say a phrase, and what it means.
pub(super) struct Production {
    pub pattern: Vec<Piece>,
    pub meaning: Expr,
}

/// One step of a pattern.
pub(super) enum Piece {
    Literal(&'static str),
    /// A phrase or a class of words. A kept one becomes the next of `_1`, `_2`, and so on.
    Phrase {
        name: &'static str,
        kept: bool,
    },
    /// Any one of the sequences. An optional part has an empty one among them.
    Choice(Vec<Vec<Piece>>),
}

pub(super) type Productions = BTreeMap<&'static str, Vec<Production>>;

pub(super) fn read(text: &'static str) -> Result<Productions, String> {
    let mut productions = Productions::new();
    let mut name = "";
    for line in
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let Some((pattern, meaning)) = line.split_once(" => ") else {
            name = line.strip_suffix(':').ok_or_else(|| format!("`=>` is missing in `{line}`"))?;
            continue;
        };
        let mut tokens = tokens(pattern).peekable();
        let pattern = sequence(&mut tokens);
        if let Some(stray) = tokens.next() {
            return Err(format!("a stray `{stray}` in `{line}`"));
        }
        productions
            .entry(name)
            .or_default()
            .push(Production { pattern, meaning: meaning.parse()? });
    }
    Ok(productions)
}

fn tokens(pattern: &'static str) -> impl Iterator<Item = &'static str> {
    const MARKS: [char; 6] = ['(', ')', '[', ']', '|', ','];
    pattern.split_whitespace().flat_map(|word| {
        let pieces: Vec<_> = match word.strip_prefix('\\') {
            Some(_) => vec![word],
            None => word
                .split_inclusive(MARKS)
                .flat_map(|piece| {
                    <[_; 2]>::from(piece.split_at(piece.trim_end_matches(MARKS).len()))
                })
                .collect(),
        };
        pieces.into_iter().filter(|piece| !piece.is_empty())
    })
}

fn sequence(tokens: &mut Peekable<impl Iterator<Item = &'static str>>) -> Vec<Piece> {
    let mut pieces = Vec::new();
    while let Some(token) = tokens.next_if(|token| !matches!(*token, ")" | "]" | "|")) {
        pieces.push(match token {
            "(" | "[" => {
                let mut choices = vec![sequence(tokens)];
                while tokens.next() == Some("|") {
                    choices.push(sequence(tokens));
                }
                choices.extend((token == "[").then(Vec::new));
                Piece::Choice(choices)
            }
            _ if token.starts_with(['{', '<']) => {
                Piece::Phrase { name: &token[1..token.len() - 1], kept: token.starts_with('{') }
            }
            _ => Piece::Literal(token.trim_start_matches('\\')),
        });
    }
    pieces
}
