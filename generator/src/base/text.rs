//! Guards on the text that comes from a release and goes into parsers, code and docs.

use super::{Error, Result};

/// The deepest nesting of elements. Khronos's file reaches 6.
const MAX_DEPTH: usize = 32;

/// Whether registry text is a plain C identifier, and so is inert in code, Markdown and XML.
pub(crate) fn is_identifier(text: &str) -> bool {
    text.len() <= 200
        && text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

pub(crate) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The XML parsers recurse, so nesting is measured before they see the text.
pub(crate) fn check_depth(xml: &str) -> Result<()> {
    let mut rest = xml;
    let mut depth = 0_usize;
    while let Some((_, tag)) = rest.split_once('<') {
        let opaque = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")];
        if let Some((_, close)) = opaque.iter().find(|(open, _)| tag.starts_with(open)) {
            rest = tag.split_once(close).map_or("", |(_, after)| after);
            continue;
        }
        let mut quote = None;
        let end = tag.bytes().position(|byte| {
            match (quote, byte) {
                (None, b'"' | b'\'') => quote = Some(byte),
                (Some(open), _) if open == byte => quote = None,
                _ => {}
            }
            quote.is_none() && byte == b'>'
        });
        let (inside, after) = tag.split_at(end.unwrap_or(tag.len()));
        if inside.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !inside.ends_with('/') {
            depth += 1;
        }
        if depth > MAX_DEPTH {
            return Err(Error::at("vk.xml", format!("elements nest deeper than {MAX_DEPTH}")));
        }
        rest = after;
    }
    Ok(())
}
