//! Turns a sentence's markup into words.

use sha2::{Digest, Sha256};

use crate::facts::rule::Fingerprint;

/// A word or a punctuation mark.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Word {
    pub text: String,
    /// Whether the markup sets it as code, which tells the member `image` from an image.
    pub code: bool,
}

const ENTITIES: [(&str, char); 5] =
    [("&gt;", '>'), ("&lt;", '<'), ("&amp;", '&'), ("&quot;", '"'), ("&nbsp;", ' ')];
const MACROS: [&str; 4] = ["pname:", "fname:", "sname:", "ename:"];
const MARKS: [&str; 7] = [",", "+", "'s", "->", ".", "[", "]"];

/// The sentence as a reader sees it, on one line.
pub(crate) fn plain(markup: &str) -> String {
    let (text, _) = strip(markup);
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The words of a sentence, with its owner's name turned into "this command".
pub(super) fn words(markup: &str, owner: &str) -> Vec<Word> {
    let (text, code) = strip(markup);
    let mark_at = |at: usize| MARKS.iter().find(|mark| text[at..].starts_with(**mark));
    let mut words = Vec::new();
    let mut at = 0;
    while let Some(first) = text[at..].chars().next() {
        if first.is_whitespace() {
            at += first.len_utf8();
            continue;
        }
        let mut later = text[at..].char_indices().map(|(offset, c)| (at + offset, c));
        let stop = || later.find(|&(i, c)| c.is_whitespace() || mark_at(i).is_some());
        let end = mark_at(at).map(|mark| at + mark.len()).or_else(|| Some({ stop }()?.0));
        let end = end.unwrap_or(text.len());
        if text[at..end] == *owner && owner.starts_with("vk") {
            words.extend(["this", "command"].map(|text| Word { text: text.into(), code: false }));
        } else {
            words.push(Word { text: text[at..end].into(), code: code[at..end].contains(&true) });
        }
        at = end;
    }
    words.pop_if(|last| last.text == ".");
    words
}

/// A hash that markup, commas, case and "any element" for "each element" leave unchanged.
pub(crate) fn fingerprint(markup: &str, owner: &str) -> Fingerprint {
    let words = words(markup, owner);
    let kept: Vec<_> = words.iter().map(|word| &*word.text).filter(|text| *text != ",").collect();
    let digest =
        Sha256::digest(kept.join(" ").to_lowercase().replace("any element", "each element"));
    Fingerprint(u32::from_be_bytes([digest[0], digest[1], digest[2], digest[3]]))
}

/// The character of the entity that `rest` starts with, and what follows it.
fn entity(rest: &str) -> Option<(char, &str)> {
    let Some(number) = rest.strip_prefix("&#") else {
        return ENTITIES.iter().find_map(|&(name, c)| Some((c, rest.strip_prefix(name)?)));
    };
    let (digits, after) = number.split_at(number.find(|c: char| !c.is_ascii_digit())?);
    Some((char::from_u32(digits.parse().ok()?)?, after.strip_prefix(';')?))
}

/// What follows a macro of the spec's source, such as `pname:`, that starts a word. Early releases
/// left some of these in place of the markup that they stand for.
fn unexpanded<'t>(rest: &'t str, before: &str) -> Option<&'t str> {
    let starts_word = !before.ends_with(char::is_alphanumeric);
    MACROS.iter().find_map(|name| rest.strip_prefix(name)).filter(|_| starts_word)
}

/// The text without tags, and for each of its bytes whether it was inside `<code>`.
fn strip(markup: &str) -> (String, Vec<bool>) {
    let mut text = String::new();
    let mut code = Vec::new();
    let mut in_code = false;
    // An attribute of the spec's source that early releases left unexpanded.
    let markup = markup.replace("{ibit}", "_i_");
    let mut rest = &*markup;
    while let Some(c) = rest.chars().next() {
        if c == '<' {
            let (tag, after) = rest.split_once('>').unwrap_or((rest, ""));
            match tag.split_whitespace().next() {
                Some("<code") => in_code = true,
                Some("</code") => in_code = false,
                Some("<li" | "<p" | "<br") => text.push(' '),
                // Struck-out, raised or lowered text would change the meaning, so it stays visible.
                Some(name @ ("<del" | "<s" | "<sup" | "<sub")) => text += &format!(" {name}> "),
                _ => {}
            }
            rest = after;
        } else if let Some(after) = unexpanded(rest, &text) {
            let end = after.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(after.len());
            text += &after[..end];
            code.resize(text.len(), true);
            rest = &after[end..];
        } else {
            let (c, after) = entity(rest).unwrap_or((c, &rest[c.len_utf8()..]));
            text.push(if c == '\u{2019}' { '\'' } else { c });
            rest = after;
        }
        code.resize(text.len(), in_code);
    }
    (text, code)
}
