//! Reads an expression: a subset of Rust's syntax, parsed by syn.

use std::str::FromStr;

use quote::ToTokens;
use syn::{BinOp, Lit, UnOp};

use super::{Expr, Joint, Operator};

/// syn recurses on brackets and on operators, so both are counted before it sees the text.
const MAX_NESTING: usize = 16;
const MAX_OPERATORS: usize = 200;

impl FromStr for Expr {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        check_size(text)?;
        convert(&syn::parse_str(text).map_err(|error| format!("{error} in `{text}`"))?)
    }
}

fn check_size(text: &str) -> Result<(), String> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    if let Some(stray) = text.chars().find(|&c| !is_word(c) && !" ()!&|=<>+-,.:\"*".contains(c)) {
        return Err(format!("{stray:?} is not part of the rule language"));
    }
    let is_keyword = |word: &&str| {
        word.starts_with(|c: char| c.is_ascii_lowercase())
            && word.len() <= "continue".len()
            && syn::parse_str::<syn::Ident>(word).is_err()
    };
    if let Some(keyword) = text.split(|c| !is_word(c)).find(is_keyword) {
        return Err(format!("`{keyword}` is not part of the rule language"));
    }
    let mut depth = 0_usize;
    let mut operators = 0;
    let mut run = 0;
    for c in text.chars().filter(|&c| c != ' ') {
        match c {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        let is_operator = !is_word(c) && !"),\"".contains(c);
        run = if is_operator { run + 1 } else { 0 };
        operators += usize::from(is_operator);
        if depth.max(run) > MAX_NESTING || operators > MAX_OPERATORS {
            let limits = format!("{MAX_NESTING} levels or {MAX_OPERATORS} operators");
            return Err(format!("the expression has more than {limits}"));
        }
    }
    Ok(())
}

fn convert(expr: &syn::Expr) -> Result<Expr, String> {
    let foreign = || format!("`{}` is not part of the rule language", expr.to_token_stream());
    Ok(match expr {
        syn::Expr::Paren(paren) => convert(&paren.expr)?,
        syn::Expr::Lit(literal) => match &literal.lit {
            Lit::Int(int) => Expr::Number(int.base10_parse().map_err(|error| error.to_string())?),
            Lit::Str(text) => Expr::Text(text.value()),
            _ => return Err(foreign()),
        },
        syn::Expr::Path(_) | syn::Expr::Field(_) => Expr::Name(name(expr).ok_or_else(foreign)?),
        syn::Expr::Unary(unary) if matches!(unary.op, UnOp::Not(_)) => {
            convert(&unary.expr)?.negate()
        }
        syn::Expr::Call(call) => Expr::Call(
            name(&call.func).ok_or_else(foreign)?,
            call.args.iter().map(convert).collect::<Result<_, _>>()?,
        ),
        syn::Expr::Binary(binary) => {
            let left = convert(&binary.left)?;
            let right = convert(&binary.right)?;
            let operator = match binary.op {
                BinOp::Or(_) => return Ok(Expr::chain(Joint::Or, [left, right])),
                BinOp::And(_) => return Ok(Expr::chain(Joint::And, [left, right])),
                BinOp::BitOr(_) => return Ok(Expr::chain(Joint::Union, [left, right])),
                BinOp::Eq(_) => Operator::Equal,
                BinOp::Ne(_) => Operator::Unequal,
                BinOp::Lt(_) => Operator::Less,
                BinOp::Le(_) => Operator::AtMost,
                BinOp::Gt(_) => Operator::Greater,
                BinOp::Ge(_) => Operator::AtLeast,
                BinOp::Add(_) => Operator::Plus,
                BinOp::Sub(_) => Operator::Minus,
                _ => return Err(foreign()),
            };
            Expr::binary(operator, left, right)
        }
        _ => return Err(foreign()),
    })
}

/// `a`, `A::b` or `a.b` as text.
fn name(expr: &syn::Expr) -> Option<String> {
    match expr {
        syn::Expr::Path(path) if path.qself.is_none() => {
            let segments = path.path.segments.iter();
            let words =
                segments.map(|word| word.arguments.is_none().then(|| word.ident.to_string()));
            Some(words.collect::<Option<Vec<_>>>()?.join("::"))
        }
        syn::Expr::Field(field) => match &field.member {
            syn::Member::Named(member) => Some(format!("{}.{member}", name(&field.base)?)),
            syn::Member::Unnamed(_) => None,
        },
        _ => None,
    }
}
