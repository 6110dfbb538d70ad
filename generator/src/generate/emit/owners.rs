//! `owners.rs`: the commands and structs in scope, and which rules each part of them has.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::expression::{Writer, operand_variant};
use super::inputs;
use super::source::{camel, doc, shouty};
use super::units::{Units, short_name};
use crate::base::{Error, Result};
use crate::facts::model::{Kind, Model, Part, Record};
use crate::generate::program::Program;

pub(super) fn module(program: &Program, units: &Units<'_>) -> Result<TokenStream> {
    let model = &program.model;
    let variants: Vec<_> = model.owners().map(variant).collect();
    let abouts = model.owners().map(|owner| doc(&format!("`{}`", owner.name)));
    let infos = Error::gather(model.owners().map(|owner| info(model, owner)))?;
    let sites = units.sites(model).into_iter().map(|(owner, part, units)| {
        let site = site(owner, part);
        let lists = units.iter().map(|unit| shouty(&unit.name));
        quote!(#site => &[#(#lists),*],)
    });
    Ok(quote! {
        #![doc = " The commands and structs in scope."]

        use crate::catalog::*;
        use crate::owner::OwnerInfo;
        use crate::*;

        #[doc = " A command or struct that has rules."]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Owner { #(#abouts #variants),* }

        impl Owner {
            #[doc = " Every owner."]
            pub const ALL: &[Self] = &[#(Self::#variants),*];

            #[doc = " The lists of rules on one part of it."]
            pub(crate) const fn rule_lists(self, part: Part) -> &'static [&'static [Rule]] {
                match (self, part) { #(#sites)* _ => &[] }
            }
        }

        pub(crate) static OWNERS: &[OwnerInfo] = &[#(#infos),*];
    })
}

/// The pattern of one part of an owner.
pub(super) fn site(owner: &Record, part: Part) -> TokenStream {
    let owner = variant(owner);
    let part = camel(part.word());
    quote!((Owner::#owner, Part::#part))
}

pub(super) fn variant(owner: &Record) -> Ident {
    camel(short_name(&owner.name))
}

fn info(model: &Model, owner: &Record) -> Result<TokenStream> {
    let members = model.members(owner, Part::Mask).into_iter().filter_map(inputs::operand);
    let members = members.map(|operand| operand_variant(&operand));
    let barriers = Part::BARRIERS.into_iter().filter_map(|part| model.barrier(owner, part));
    let name = &owner.name;
    let barriers = barriers.map(variant);
    let word = |word: &str, known: &[&str]| {
        let cause = format!("{name} has the property {word:?}, which is none of {known:?}");
        known.contains(&word).then(|| camel(word)).ok_or_else(|| Error::at("vk.xml", cause))
    };
    let mut command = quote!(None);
    if let Some(facts) = &owner.command {
        let queues = Writer { values: &model.values }.constant(Kind::QueueFlags, facts.queues);
        let scope = |scope: &str| word(scope, &["inside", "outside", "both"]);
        let render_pass = scope(&facts.render_pass)?;
        let video_coding = scope(&facts.video_coding)?;
        let levels = facts.levels.iter().map(|level| word(level, &["primary", "secondary"]));
        let levels = Error::gather(levels)?;
        let guarded = owner.members.iter().filter(|member| member.externally_synchronized);
        let guarded = guarded.map(|member| &member.name);
        command = quote!(Some(CommandProperties {
            queues: #queues,
            render_pass: Scope::#render_pass,
            video_coding: Scope::#video_coding,
            levels: &[#(Level::#levels),*],
            externally_synchronized: &[#(#guarded),*],
        }));
    }
    Ok(quote!(OwnerInfo {
        name: #name,
        command: #command,
        members: &[#(Operand::#members),*],
        barriers: &[#(Owner::#barriers),*],
    }))
}
