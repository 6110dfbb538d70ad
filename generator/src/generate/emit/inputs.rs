//! `inputs.rs`: one flat struct of every member and fact, and an enum that names its fields.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::quote;

use super::expression::{integer, operand_variant, type_name};
use super::source::{doc, ident, literal, snake};
use crate::base::{Error, Result};
use crate::facts::model::{Kind, Member};
use crate::facts::resolve::{FACTS, Operand};
use crate::generate::program::Program;

pub(super) fn module(program: &Program) -> Result<TokenStream> {
    let members = program.model.owners().flat_map(|owner| &owner.members).filter_map(operand);
    let facts = FACTS.iter().filter(|fact| fact.holder() != "dependency").map(Operand::Fact);
    let operands: BTreeSet<_> = members.chain(facts).collect();

    let mut kinds = BTreeMap::new();
    let mut fields = Vec::new();
    let mut blanks = Vec::new();
    let mut variants = vec![];
    let mut infos = vec![];
    let mut getters = vec![];
    let mut setters = vec![];
    for operand in &operands {
        let field = snake(operand.name());
        let kind = operand.kind();
        let variant = operand_variant(operand);
        let raw = integer(kind);
        let ty = type_name(kind, false);
        let is_newtype = kind.is_flags() || kind.is_enum();
        match kinds.insert(field.to_string(), kind) {
            None => {
                let about = doc(&about(operand));
                let holder = if is_newtype { &ty } else { &raw };
                fields.push(quote!(#about pub #field: #holder));
                blanks.push(match kind {
                    Kind::Bool => quote!(#field: false),
                    _ if is_newtype => quote!(#field: #ty(0)),
                    _ => quote!(#field: 0),
                });
            }
            Some(earlier) if earlier == kind => {}
            Some(_) => {
                let having =
                    program.model.owners().filter(|owner| owner.member(operand.name()).is_some());
                let names: Vec<_> = having.map(|owner| owner.name.as_str()).collect();
                let cause =
                    format!("`{}` is not of one type in {}", operand.name(), names.join(", "));
                return Err(Error::at("vk.xml", cause));
            }
        }
        let about = doc(&format!("[`Inputs::{field}`]"));
        variants.push(quote!(#about #variant));
        let name = path(program, operand);
        let ty = type_name(kind, operand.is_original());
        let known = operand.fact().map(|fact| fact.needs).filter(|needs| !needs.is_empty());
        let known = ident(known.unwrap_or("EMPTY"));
        let is_member = operand.fact().is_none();
        infos.push(quote!(OperandInfo(#name, Type::#ty, Known::#known, #is_member)));
        let place = if is_newtype { quote!(it.#field.0) } else { quote!(it.#field) };
        let (get, set) = match raw.to_string().as_str() {
            "u64" => (place.clone(), quote!(raw)),
            "bool" => (quote!(#place as u64), quote!(raw != 0)),
            _ => (quote!(#place as u64), quote!(raw as #raw)),
        };
        getters.push(quote!(Self::#variant => #get));
        setters.push(quote!(Self::#variant => #place = #set));
    }
    let known = known_flags();
    let all = operands.iter().map(operand_variant);
    Ok(quote! {
        #![doc = " What rules read: the members of one call or barrier, and facts of its setting."]

        use crate::operand::OperandInfo;
        use crate::*;

        #[doc = " The members of one call or barrier, and what is known of its setting."]
        #[doc = ""]
        #[doc = " A barrier's members take the place of its command's where the names are equal."]
        #[doc = " A handle or pointer is its address."]
        #[derive(Debug, Clone, Copy)]
        #[non_exhaustive]
        pub struct Inputs {
            #[doc = " Which of the facts are filled in."]
            pub known: Known,
            #(#fields),*
        }

        impl Inputs {
            #[doc = " Every member zero, and no fact known."]
            pub const EMPTY: Self = Self { known: Known::EMPTY, #(#blanks),* };
        }

        #[doc = " A set of groups of facts."]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub struct Known(pub(crate) u32);
        bit_set!(Known);
        impl Known { #known }

        #[doc = " A field of [`Inputs`]. A mask of the original API has a variant of its own."]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Operand { #(#variants),* }

        pub(crate) static OPERANDS: &[OperandInfo] = &[#(#infos),*];

        impl Operand {
            #[doc = " Every operand."]
            pub const ALL: &[Self] = &[#(Self::#all),*];

            pub(crate) const fn read(self, it: &Inputs) -> u64 {
                match self { #(#getters),* }
            }

            #[doc = " Gives the field this number, cut to its width."]
            pub const fn set(self, it: &mut Inputs, raw: u64) {
                match self { #(#setters),* }
            }
        }
    })
}

/// A member as rules see it. A struct held by value is seen through its own members.
pub(super) fn operand(member: &Member) -> Option<Operand> {
    Some(Operand::Member {
        name: member.name.clone(),
        kind: member.kind?,
        original: member.original,
    })
}

/// The operand's name, after that of the member that holds its struct by value, where every
/// owner that has it is held so under one name.
fn path(program: &Program, operand: &Operand) -> String {
    let model = &program.model;
    let name = operand.name();
    let holders: BTreeSet<_> = (model.owners().filter(|owner| owner.member(name).is_some()))
        .flat_map(|inner| {
            let members = model.owners().flat_map(|owner| &owner.members);
            let by_value =
                members.filter(|member| !member.is_pointer && member.type_name == inner.name);
            by_value.map(|member| member.name.as_str()).chain(inner.is_walked.then_some(""))
        })
        .collect();
    match Vec::from_iter(holders)[..] {
        [holder] if !holder.is_empty() => format!("{holder}.{name}"),
        _ => name.to_owned(),
    }
}

fn about(operand: &Operand) -> String {
    let Some(fact) = operand.fact() else { return format!("The member `{}`.", operand.name()) };
    let what = match fact.says.split_once('/') {
        Some((yes, _)) => format!("Whether {yes}."),
        None => format!("{}{}.", fact.says[..1].to_uppercase(), &fact.says[1..]),
    };
    match fact.needs {
        "" => what,
        flag => format!("{what} Part of [`Known::{flag}`]."),
    }
}

fn known_flags() -> TokenStream {
    let mut flags: Vec<_> = FACTS.iter().map(|fact| fact.needs).filter(|n| !n.is_empty()).collect();
    flags.sort_unstable();
    flags.dedup();
    let constants = flags.into_iter().enumerate().map(|(bit, flag)| {
        let facts = FACTS.iter().filter(|fact| fact.needs == flag);
        let facts: Vec<_> = facts.map(|fact| format!("`{}`", snake(fact.name))).collect();
        let about = doc(&format!("Has {}.", facts.join(", ")));
        let name = ident(flag);
        let bit = literal(1 << bit);
        quote!(#about pub const #name: Self = Self(#bit);)
    });
    constants.collect()
}
