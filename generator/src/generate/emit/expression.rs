//! Conditions and terms as Rust expressions over `it`, the inputs, and `cx`, the context.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::source::{camel, ident, literal, shouty, snake};
use crate::facts::model::{Kind, Need, Values};
use crate::facts::resolve::{Condition, Operand, Primitive, Term, Test};
use crate::facts::rule::Operator;

/// An expression, and whether it needs parentheses as an operand.
#[derive(Clone)]
pub(super) struct Code {
    pub tokens: TokenStream,
    shape: Shape,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Shape {
    Atom,
    Comparison,
    Chain,
}

/// How the parts of a condition are joined.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Join {
    /// With `&&` and `||`.
    Lazy,
    /// With `&` and `|`, which leave the processor no branch to guess.
    Eager,
}

#[derive(Clone, Copy)]
pub(super) struct Writer<'a> {
    pub values: &'a Values,
}

impl Code {
    pub fn atom(tokens: TokenStream) -> Self {
        Self { tokens, shape: Shape::Atom }
    }

    /// The conjunction of `parts` if `all`, and else their disjunction.
    pub fn join(all: bool, how: Join, parts: Vec<Self>) -> Self {
        let (joint, bare) = match (how, all) {
            (Join::Lazy, true) => (quote!(&&), Shape::Comparison),
            (Join::Lazy, false) => (quote!(||), Shape::Comparison),
            (Join::Eager, true) => (quote!(&), Shape::Atom),
            (Join::Eager, false) => (quote!(|), Shape::Atom),
        };
        match &parts[..] {
            [] => Self::atom(quote!(#all)),
            [only] => only.clone(),
            [first, rest @ ..] => {
                let first = first.within(bare);
                let rest = rest.iter().map(|part| part.within(bare));
                Self { tokens: quote!(#first #(#joint #rest)*), shape: Shape::Chain }
            }
        }
    }

    /// The test `tokens`, which calls for no parentheses, or its opposite.
    pub fn call(holds: bool, tokens: TokenStream) -> Self {
        Self::atom(if holds { tokens } else { quote!(!#tokens) })
    }

    pub fn non_zero(bits: TokenStream) -> Self {
        Self::comparison(bits, Operator::Unequal, quote!(0))
    }

    fn comparison(left: TokenStream, operator: Operator, right: TokenStream) -> Self {
        let symbol = symbol(operator);
        Self { tokens: quote!(#left #symbol #right), shape: Shape::Comparison }
    }

    fn within(&self, bare: Shape) -> TokenStream {
        let tokens = &self.tokens;
        if self.shape <= bare { tokens.clone() } else { quote!((#tokens)) }
    }
}

impl Writer<'_> {
    pub fn condition(&self, condition: &Condition) -> Code {
        let all = |parts: &[Condition]| parts.iter().map(|part| self.condition(part)).collect();
        match condition {
            Condition::All(parts) => Code::join(true, Join::Lazy, all(parts)),
            Condition::Any(parts) => Code::join(false, Join::Lazy, all(parts)),
            Condition::Is(holds, test) => self.test(*holds, test, Join::Lazy),
        }
    }

    /// A test that comes to the context's default where it lacks a fact.
    pub fn test(&self, holds: bool, test: &Test, how: Join) -> Code {
        let code = self.plain_test(holds, test, how);
        let facts = test.operands().into_iter().filter_map(Operand::fact);
        let flags: BTreeSet<_> = facts.map(|fact| fact.needs).filter(|n| !n.is_empty()).collect();
        if flags.is_empty() {
            return code;
        }
        let known = mask(&ident("Known"), flags.into_iter().map(ident));
        let tokens = code.tokens;
        Code::atom(quote!(cx.given(#known, #tokens)))
    }

    pub fn term(&self, term: &Term) -> TokenStream {
        match term {
            Term::Operand(operand) => match operand.name().strip_prefix("dependency.") {
                Some(member) => {
                    let field = snake(member);
                    quote!(dependency.#field)
                }
                None => {
                    let field = snake(operand.name());
                    quote!(it.#field)
                }
            },
            Term::Constant(kind, raw) => self.constant(*kind, *raw),
            Term::Arithmetic(..) => self.wide(term, &ident("i128")),
            Term::Apply(primitive, terms) => {
                let first = self.term(&terms[0]);
                let all = terms.iter().map(|term| self.term(term));
                match primitive {
                    Primitive::Count if matches!(terms[0], Term::Constant(Kind::Count, _)) => {
                        quote!(u32::count_ones(#first))
                    }
                    Primitive::Count => {
                        let raw = self.raw(&terms[0]);
                        quote!(#raw.count_ones())
                    }
                    Primitive::MipDepth => quote!(crate::context::mip_depth(#(#all),*)),
                    Primitive::LayoutSet => quote!(#first.as_set()),
                    Primitive::AccessesOf => quote!(cx.accesses_of(#first)),
                    Primitive::StageScope => quote!(crate::context::stage_scope(#first)),
                    Primitive::AccessScope => quote!(crate::context::access_scope(#first)),
                }
            }
        }
    }

    /// The term as a bare integer.
    pub fn raw(&self, term: &Term) -> TokenStream {
        let kind = term.kind();
        let tokens = self.term(term);
        match term {
            Term::Constant(_, 0) if kind.is_flags() => quote!(0),
            _ if kind.is_flags() || kind.is_enum() => quote!(#tokens.0),
            _ => tokens,
        }
    }

    pub fn constant(&self, kind: Kind, raw: u64) -> TokenStream {
        let ty = type_name(kind, false);
        let parts = self.values.parts(kind, raw);
        let names: Vec<_> = parts.iter().map(|value| ident(&value.short)).collect();
        let is_named =
            parts.iter().fold(0, |all, value| all | value.raw) == raw && !parts.is_empty();
        let number = literal(raw);
        match (kind.is_flags() || kind.is_enum(), is_named) {
            (true, true) => mask(&ty, names),
            (true, false) if raw == 0 && kind.is_flags() => quote!(#ty::EMPTY),
            (true, false) => quote!(#ty(#number)),
            (false, true) => quote!(#(#names)*),
            (false, false) => quote!(#number),
        }
    }

    fn plain_test(&self, holds: bool, test: &Test, how: Join) -> Code {
        let sense = |operator: Operator| {
            if holds { operator } else { operator.negated().unwrap_or(operator) }
        };
        let method = |receiver: &Term, name: &str, argument: Option<&Term>| {
            let receiver = self.term(receiver);
            let name = ident(name);
            let argument = argument.map(|argument| self.term(argument));
            Code::call(holds, quote!(#receiver.#name(#argument)))
        };
        match test {
            Test::Feature(_) | Test::Extension(_) | Test::Version(..) => {
                let need = tested_need(test);
                let ask = ident(if holds { "has" } else { "lacks" });
                Code::atom(quote!(cx.#ask(#need)))
            }
            Test::True(term) => Code::call(holds, self.term(term)),
            Test::Intersects(left, right) => method(left, "intersects", Some(right)),
            Test::Within(left, right) => method(left, "within", Some(right)),
            Test::Unique(chain) => method(chain, "is_unique", None),
            Test::SameLayout(one, other, aspects) => {
                let [one, other, aspects] = [one, other, aspects].map(|term| self.term(term));
                Code::call(holds, quote!(it.image_usage.same_layout(#one, #other, #aspects)))
            }
            Test::MultipleOf(term, step) => {
                let term = self.term(term);
                let step = literal(*step);
                Code::call(holds, quote!(#term.is_multiple_of(#step)))
            }
            Test::Reaches(mask, stages) => {
                let mask = self.term(mask);
                let stages = self.constant(Kind::Stages, *stages);
                Code::call(holds, quote!(cx.reaches(#mask, #stages)))
            }
            Test::Compare(operator, left, right) => self.compare(left, sense(*operator), right),
            Test::OneOf(term, choices) => {
                let choices = choices.iter().map(|raw| Term::Constant(term.kind(), *raw));
                let tests = choices.map(|one| self.compare(term, sense(Operator::Equal), &one));
                Code::join(!holds, how, tests.collect())
            }
            Test::Valid(term) if term.kind() == Kind::Handle => {
                Code::comparison(self.term(term), sense(Operator::Unequal), quote!(0))
            }
            Test::Valid(term) => {
                let operands = term.operands().into_iter().map(operand_variant);
                Code::call(holds, quote!(cx.defines(#(Operand::#operands)*.value(it))))
            }
            // The negation goes inside, where each test keeps its meaning for unknown facts.
            Test::SomeDependency(inner) => {
                let inner = if holds { (**inner).clone() } else { inner.clone().negate() };
                let inner = self.condition(&inner).tokens;
                let start = !holds;
                let fold = if holds { quote!(|=) } else { quote!(&=) };
                let tokens = quote!({
                let mut so_far = #start;
                let mut rest = cx.self_dependencies;
                                    while let [dependency, more @ ..] = rest {
                                        so_far #fold #inner;
                                        rest = more;
                                    }
                                    so_far
                                });
                Code { tokens, shape: Shape::Chain }
            }
        }
    }

    fn compare(&self, left: &Term, operator: Operator, right: &Term) -> Code {
        let is_plain = |term: &Term| !matches!(term, Term::Arithmetic(..));
        let is_alike = integer(left.kind()) == integer(right.kind());
        if is_plain(left) && is_plain(right) && is_alike {
            let is_floor = matches!(right, Term::Constant(kind, 0) if *kind != Kind::Offset);
            let operator = match operator {
                Operator::AtMost if is_floor => Operator::Equal,
                other => other,
            };
            return Code::comparison(self.raw(left), operator, self.raw(right));
        }
        // A type in which no sum of these terms can overflow.
        let ty = ident(if has_size(left) || has_size(right) { "i128" } else { "i64" });
        Code::comparison(self.wide(left, &ty), operator, self.wide(right, &ty))
    }

    fn wide(&self, term: &Term, ty: &Ident) -> TokenStream {
        match term {
            Term::Arithmetic(operator, left, right) => {
                let a = self.wide(left, ty);
                let symbol = symbol(*operator);
                let b = self.wide(right, ty);
                let is_nested = matches!(**right, Term::Arithmetic(..));
                if is_nested { quote!(#a #symbol (#b)) } else { quote!(#a #symbol #b) }
            }
            Term::Constant(kind, raw) if self.values.parts(*kind, *raw).is_empty() => {
                self.term(term)
            }
            _ => {
                let term = self.term(term);
                quote!((#term as #ty))
            }
        }
    }
}

/// The variant of `Type`, which for flags and enumerations is also the name of the struct.
pub(super) fn type_name(kind: Kind, original: bool) -> Ident {
    ident(&format!("{}{kind:?}", if original { "Original" } else { "" }))
}

/// The Rust type that holds a kind's number.
pub(super) fn integer(kind: Kind) -> Ident {
    ident(match kind {
        Kind::Bool => "bool",
        _ if kind.is_flags() || matches!(kind, Kind::Size | Kind::Handle) => "u64",
        _ if kind.is_enum() || kind == Kind::Offset => "i32",
        _ => "u32",
    })
}

pub(super) fn need(need: &Need) -> TokenStream {
    match need {
        Need::Version(major, minor) => tested_need(&Test::Version(*major, *minor)),
        Need::Extension(name) => tested_need(&Test::Extension(name.clone())),
    }
}

/// The `Need` that a test asks about, or nothing if it is no test of the device.
pub(super) fn tested_need(test: &Test) -> TokenStream {
    match test {
        Test::Feature(name) => {
            let name = shouty(name);
            quote!(Need::Feature(Feature::#name))
        }
        Test::Extension(name) => {
            let name = extension_name(name);
            quote!(Need::Extension(Extension::#name))
        }
        Test::Version(major, minor) => {
            let major = literal((*major).into());
            let minor = literal((*minor).into());
            quote!(Need::Version(#major, #minor))
        }
        _ => TokenStream::new(),
    }
}

pub(super) fn extension_name(name: &str) -> Ident {
    ident(&name.trim_start_matches("VK_").to_uppercase())
}

/// The union of some constants of `ty`.
fn mask(ty: &Ident, names: impl IntoIterator<Item = Ident>) -> TokenStream {
    match &names.into_iter().collect::<Vec<_>>()[..] {
        [only] => quote!(#ty::#only),
        names => quote!(mask!(#ty, #(#names)|*)),
    }
}

fn has_size(term: &Term) -> bool {
    match term {
        Term::Arithmetic(_, left, right) => has_size(left) || has_size(right),
        _ => term.kind() == Kind::Size,
    }
}

fn symbol(operator: Operator) -> TokenStream {
    operator.symbol().parse().unwrap_or_default()
}

/// The name of an operand in the enum of the inputs' fields.
pub(super) fn operand_variant(operand: &Operand) -> Ident {
    camel(&format!("{} {}", if operand.is_original() { "original" } else { "" }, operand.name()))
}
