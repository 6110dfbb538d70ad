//! Identifiers, comments and layout of generated source.

use std::collections::BTreeSet;

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use crate::base::{Error, Result};

/// Short enough that prettyplease leaves a comment's marker on one line.
const COMMENT_WIDTH: usize = 56;
const DOC_WIDTH: usize = 92;

/// Lays out one module.
pub(super) fn format(name: &str, tokens: TokenStream) -> Result<String> {
    let file = syn::parse2(tokens).map_err(|error| {
        Error::at(name, format!("a name from the registry is not usable in Rust: {error}"))
    })?;
    let mut text = String::new();
    let mut previous = "";
    let laid_out = rejoin(&prettyplease::unparse(&file));
    for line in laid_out.lines() {
        let code = line.trim_start();
        let indent = &line[..line.len() - code.len()];
        let is_item = code.starts_with("///") || indent.is_empty() && !code.starts_with(['}', ']']);
        let ends_item = previous.trim() == "}" || previous.ends_with(';') && indent.is_empty();
        let ends_header = previous.starts_with("//!") && !code.starts_with("//!");
        if ends_header || is_item && ends_item && !code.starts_with("use ") {
            text.push('\n');
        }
        match code.strip_prefix("comment!(\"").and_then(|rest| rest.strip_suffix("\");")) {
            Some(comment) => text += &format!("{indent}// {comment}\n"),
            None => text += &format!("{line}\n"),
        }
        previous = line;
    }
    Ok(text)
}

/// A statement that [`format`] turns into a comment, since tokens cannot hold one.
pub(super) fn comment(text: &str) -> TokenStream {
    let lines = wrap(text, COMMENT_WIDTH);
    quote!(#(comment!(#lines);)*)
}

pub(super) fn doc(text: &str) -> TokenStream {
    let lines = text.lines().flat_map(|line| wrap(line, DOC_WIDTH));
    let lines = lines.map(|line| if line.is_empty() { line } else { format!(" {line}") });
    quote!(#(#[doc = #lines])*)
}

/// The attribute of a function on the fast path. Inlining would only slow a debug build down.
pub(super) fn inline_in_release() -> TokenStream {
    quote!(#[cfg_attr(not(debug_assertions), inline(always))])
}

/// An identifier of the letters, digits and underscores in `text`.
pub(super) fn ident(text: &str) -> Ident {
    let text = text.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let prefix = if text.starts_with(char::is_alphabetic) { "" } else { "n" };
    Ident::new(&format!("{prefix}{text}"), Span::call_site())
}

pub(super) fn snake(text: &str) -> Ident {
    ident(&text.to_snake_case())
}

pub(super) fn shouty(text: &str) -> Ident {
    ident(&text.to_shouty_snake_case())
}

pub(super) fn camel(text: &str) -> Ident {
    ident(&text.to_upper_camel_case())
}

pub(super) fn literal(number: u64) -> Literal {
    Literal::u64_unsuffixed(number)
}

/// prettyplease breaks `it.mask.within(` before each dot once the arguments overflow the line.
/// This puts it back on one, and moves the arguments left.
fn rejoin(source: &str) -> String {
    let mut text = String::new();
    let mut pulled = Vec::new();
    for line in source.lines() {
        let code = line.trim_start();
        let depth = line.len() - code.len();
        pulled.retain(|from| *from <= depth);
        let follows_name = text.ends_with(|c: char| c.is_ascii_alphanumeric());
        if follows_name && code.starts_with('.') {
            pulled.extend(Some(depth).filter(|depth| !pulled.contains(depth)));
        } else if !text.is_empty() {
            text += &format!("\n{}", " ".repeat(depth.saturating_sub(4 * pulled.len())));
        }
        text += code;
    }
    text
}

fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = vec![String::new()];
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.is_empty() => line.push_str(word),
            Some(line) if line.len() + word.len() < width => *line += &format!(" {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// The first of `names` that is not taken yet, or else the last with a number.
pub(super) fn free_name<const N: usize>(
    taken: &mut BTreeSet<String>,
    names: [String; N],
) -> String {
    let last = names.last().cloned().unwrap_or_default();
    let mut all = names.into_iter().chain((2..).map(|number| format!("{last}_{number}")));
    all.find(|name| taken.insert(name.clone())).unwrap_or_default()
}
