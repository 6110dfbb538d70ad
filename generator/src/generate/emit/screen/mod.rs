//! `screen.rs`: the fast path. It says whether any rule is broken, and not which.
//!
//! It comes from the same checks as the explaining path. What depends only on the device and
//! queue, or only on an image, is worked out ahead into a field. Checks that probe one mask then
//! merge into one `&`, and those of an access against its stages into one table.

mod fields;
mod naming;
mod plan;
mod rechecks;
mod statements;

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;

use super::checks::{mentions, used};
use super::expression::Writer;
use super::owners::site;
use super::source::{doc, ident, inline_in_release};
use super::units::Units;
use crate::facts::resolve::Condition;
use crate::generate::program::Program;
use plan::Source;
use statements::Statements;

pub(super) struct Module {
    pub tokens: TokenStream,
    /// The checks whose functions in `checks.rs` it calls.
    pub called_checks: BTreeSet<Source>,
}

pub(super) fn module(program: &Program, units: &Units<'_>) -> Module {
    let resolver = program.resolver();
    let sites = units.sites(&program.model);
    let rare: BTreeSet<_> = (sites.iter())
        .flat_map(|(owner, part, _)| {
            program.stated.rare.iter().filter_map(|expr| resolver.condition(owner, *part, expr))
        })
        .collect();
    let writer = Writer { values: &program.model.values };
    let mut statements = Statements::new(writer, units, &rare);
    let is_rare = statements.condition(&Condition::join(false, rare.iter().cloned())).tokens;

    let in_release = inline_in_release();
    let inline = quote!(#[cfg_attr(debug_assertions, inline)] #in_release);
    let mut functions = Vec::new();
    let mut calls = std::collections::BTreeMap::new();
    for unit in &units.units {
        let checks = unit.rules.iter().map(|(_, place)| (*place, units.distinct[*place].check));
        let body = statements.body(&unit.name, &plan::plans(checks, &rare));
        let parameters = [
            ("device", quote!(&Screen)),
            ("image", quote!(&ImageScreen)),
            ("it", quote!(&Inputs)),
            ("cx", quote!(&Context<'_>)),
        ];
        let (names, types) = used(parameters, &body);
        let (generics, turbofish) = match mentions(&body, "RARE") {
            true => (quote!(<const RARE: bool>), quote!(::<RARE>)),
            false => (quote!(), quote!()),
        };
        let name = ident(&unit.name);
        let about = doc(&format!("Rules of `{}`.", unit.owner));
        calls.insert(&unit.name, quote!(#name #turbofish(#(#names),*)));
        functions.push(quote! {
            #about
            #inline
            const fn #name #generics(#(#names: #types),*) -> bool { #body }
        });
    }
    let arms = sites.iter().filter(|site| !site.2.is_empty()).map(|(owner, part, units)| {
        let site = site(owner, *part);
        let calls = units.iter().rev().map(|unit| &calls[&unit.name]);
        quote!(#site => #(#calls)&&*,)
    });
    let rechecks = statements.rechecks.functions(&writer, units);
    let called_checks = statements.rechecks.checks();
    let (device_fields, device_values, unions) = statements.device.finish();
    let (image_fields, image_values, _) = statements.image.finish();
    let mut device = quote!(Self { #device_values muted });
    if !unions.is_empty() {
        device = quote!(let mut device = #device; #unions device);
    }
    let tokens = quote! {
        #![doc = " The fast path: whether any rule is broken. Its functions are true if none is."]

        use crate::checks::Check;
        use crate::context::Context;
        use crate::lookup::{AccessTable, seldom, when};
        use crate::mute::Muted;
        use crate::*;

        #[doc = " What the rules come to on one device and queue family."]
        #[derive(Debug, Clone)]
        pub struct Screen { muted: Muted, #device_fields }

        #[doc = " What the rules come to for one image."]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub struct ImageScreen { #image_fields }

        impl Screen {
            #[doc = " Whether no rule is broken. Without `RARE` it has less to do, and is also false"]
            #[doc = " for inputs that meet a `rare` condition of `stated.rules`, or break some muted rules."]
            #inline
            pub const fn passes<const RARE: bool>(
                &self,
                site: (Owner, Part),
                it: &Inputs,
                image: &ImageScreen,
                scene: Scene<'_>,
            ) -> bool {
                let device = self;
                let cx = &Context::new(it, scene, false);
                if !RARE && (#is_rare) {
                    return false;
                }
                match site { #(#arms)* _ => true }
            }

            #[doc = " From inputs that hold the facts of the device and queue."]
            pub const fn new(it: &Inputs, scene: Scene<'_>) -> Self {
                Self::without(Muted::NONE, it, scene)
            }

            #[doc = " The same, but it may pass a call that breaks only rules that are muted."]
            pub fn muting(it: &Inputs, scene: Scene<'_>, muted: &[Vuid]) -> Self {
                Self::without(Muted::new(muted), it, scene)
            }

            const fn without(muted: Muted, it: &Inputs, scene: Scene<'_>) -> Self {
                let cx = &Context::new(it, scene, false);
                #device
            }
        }

        impl ImageScreen {
            #[doc = " From inputs that hold the facts of the image, if any are known."]
            pub const fn new(it: &Inputs) -> Self {
                let cx = &Context::new(it, Scene::EMPTY, false);
                Self { #image_values }
            }
        }

        #(#functions)*

        #rechecks
    };
    Module { tokens, called_checks }
}
