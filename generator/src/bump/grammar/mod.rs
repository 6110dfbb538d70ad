//! The sentence grammar: finds every reading of a whole sentence, and accepts exactly one.
//!
//! The phrases themselves are data, in `phrases.txt`.

mod meaning;
mod pattern;
#[cfg(test)]
mod tests;
mod words;

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

pub(crate) use words::{fingerprint, plain};

use crate::facts::model::Part;
use crate::facts::rule::{Expr, Rule};
use pattern::{Piece, Productions};
use words::Word;

/// The longest sentence in words. Khronos's longest in scope has about 90.
const MAX_WORDS: usize = 250;
/// The most readings that one phrase may have at one place.
const MAX_READINGS: usize = 300;

/// The productions, and what each sentence so far came to: most stand under several owners.
pub(crate) struct Grammar {
    productions: Productions,
    seen: HashMap<Vec<Word>, Result<Rule, String>>,
}

/// A match from some start up to `end`.
#[derive(Clone, PartialEq)]
struct Reading {
    end: usize,
    values: Vec<Expr>,
    /// The kinds of barrier that it ranges over.
    each: BTreeSet<Part>,
}

struct Parser<'a> {
    productions: &'a Productions,
    words: &'a [Word],
    memo: HashMap<(&'static str, usize), Rc<[Reading]>>,
    furthest: usize,
    overflowed: bool,
}

impl Grammar {
    pub fn new() -> crate::base::Result<Self> {
        let productions = pattern::read(include_str!("phrases.txt"))
            .map_err(|cause| crate::base::Error::at("phrases.txt", cause))?;
        Ok(Self { productions, seen: HashMap::new() })
    }

    /// The rule that a sentence states, or why it was not understood.
    pub fn compile(&mut self, markup: &str, owner: &str) -> Result<Rule, String> {
        let entry = self.seen.entry(words::words(markup, owner));
        entry.or_insert_with_key(|words| parse(&self.productions, words)).clone()
    }
}

fn parse(productions: &Productions, words: &[Word]) -> Result<Rule, String> {
    if words.len() > MAX_WORDS {
        return Err(format!("the sentence is longer than {MAX_WORDS} words"));
    }
    let mut parser =
        Parser { productions, words, memo: HashMap::new(), furthest: 0, overflowed: false };
    let readings = parser.phrase("sentence", 0);
    if parser.overflowed {
        return Err("the sentence has too many readings".into());
    }
    let whole = readings.iter().filter(|reading| reading.end == words.len());
    let rules: Vec<_> = whole.map(|found| meaning::rule(&found.values[0], &found.each)).collect();
    match &rules[..] {
        [rule] => Ok(rule.clone()),
        [] if parser.furthest == words.len() => {
            Err("parsing stopped at the end: more was expected".into())
        }
        [] => {
            let rest: Vec<_> = words[parser.furthest..].iter().take(8).map(|w| &*w.text).collect();
            Err(format!("parsing stopped at {:?}", rest.join(" ")))
        }
        [first, second, ..] => {
            Err(format!("the sentence has two readings:\n{first}  or\n{second}"))
        }
    }
}

impl Parser<'_> {
    fn phrase(&mut self, name: &'static str, start: usize) -> Rc<[Reading]> {
        if let Some(known) = self.memo.get(&(name, start)) {
            return known.clone();
        }
        let empty = Reading { end: start, values: Vec::new(), each: BTreeSet::new() };
        let mut found = Vec::new();
        if let Some(productions) = self.productions.get(name) {
            for production in productions {
                for mut reading in self.sequence(&production.pattern, vec![empty.clone()]) {
                    let value = meaning::fill(&production.meaning, &reading.values);
                    reading.values = vec![meaning::take_quantifier(value, &mut reading.each)];
                    if !found.contains(&reading) {
                        found.push(reading);
                    }
                }
            }
        } else if let Some(value) = self.words.get(start).and_then(|w| meaning::of_word(name, w)) {
            self.furthest = self.furthest.max(start + 1);
            found.push(Reading { end: start + 1, values: vec![value], ..empty });
        }
        let found: Rc<[Reading]> = found.into();
        self.memo.insert((name, start), found.clone());
        found
    }

    fn sequence(&mut self, pieces: &[Piece], mut readings: Vec<Reading>) -> Vec<Reading> {
        for piece in pieces {
            self.overflowed |= readings.len() > MAX_READINGS;
            if readings.is_empty() || self.overflowed {
                return Vec::new();
            }
            readings = self.step(piece, readings);
        }
        readings
    }

    fn step(&mut self, piece: &Piece, mut readings: Vec<Reading>) -> Vec<Reading> {
        match piece {
            Piece::Literal(text) => {
                let fits = |word: &Word| word.text.eq_ignore_ascii_case(text);
                readings.retain(|reading| self.words.get(reading.end).is_some_and(fits));
                for reading in &mut readings {
                    reading.end += 1;
                    self.furthest = self.furthest.max(reading.end);
                }
                readings
            }
            Piece::Choice(choices) => {
                choices.iter().flat_map(|choice| self.sequence(choice, readings.clone())).collect()
            }
            Piece::Phrase { name, kept } => {
                let mut longer = Vec::new();
                for reading in &readings {
                    for next in self.phrase(name, reading.end).iter() {
                        // One rule ranges over one set of barriers.
                        let sets = [&reading.each, &next.each];
                        if sets.iter().all(|set| !set.is_empty()) && sets[0] != sets[1] {
                            continue;
                        }
                        let added = next.values.iter().filter(|_| *kept);
                        let values = reading.values.iter().chain(added).cloned().collect();
                        longer.push(Reading { end: next.end, values, each: sets[0] | sets[1] });
                    }
                }
                longer
            }
        }
    }
}
