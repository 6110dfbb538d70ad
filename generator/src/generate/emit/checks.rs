//! The explaining path: a function for each check, its description, and the VUIDs that have it.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::expression::{Writer, operand_variant, tested_need};
use super::source::{camel, doc, ident, inline_in_release, shouty};
use super::units::{Distinct, Units};
use crate::facts::action::Verb;
use crate::facts::resolve::{Condition, Test, Wording};
use crate::generate::program::Program;

/// `inlined` are the places in `units.distinct` of those that the fast path calls.
pub(super) fn functions(
    program: &Program,
    units: &Units<'_>,
    inlined: &BTreeSet<usize>,
) -> TokenStream {
    let writer = Writer { values: &program.model.values };
    let mut variants = Vec::new();
    let mut arms = Vec::new();
    let mut functions = Vec::new();
    for (place, distinct) in units.distinct.iter().enumerate() {
        let variant = camel(&distinct.name);
        let name = ident(&distinct.name);
        let body = writer.condition(&distinct.check.broken).tokens;
        let (names, types) = parameters(&body);
        let vuids: String = distinct.vuids.iter().map(|vuid| format!("\n- {vuid}")).collect();
        let about = doc(&format!("{}\n{vuids}", sentence(&distinct.check.wording)));
        arms.push(quote!(Self::#variant => #name(#(#names),*)));
        let inline = inlined.contains(&place).then(inline_in_release);
        functions.push(quote! {
            #about
            #inline
            pub(crate) const fn #name(#(#names: #types),*) -> bool { #body }
        });
        variants.push(variant);
    }
    quote! {
        #![doc = " Each distinct check, as a function that says whether it is broken."]

        use crate::context::Context;
        use crate::*;

        #(#functions)*

        #[doc = " Names a function above, since a `const fn` cannot call through a pointer."]
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Check { #(#variants),* }

        impl Check {
            pub(crate) const fn is_broken(self, it: &Inputs, cx: &Context<'_>) -> bool {
                match self { #(#arms),* }
            }
        }
    }
}

/// A call of the function of a check, from where `it` and `cx` are at hand.
pub(super) fn call(writer: &Writer<'_>, distinct: &Distinct<'_>) -> TokenStream {
    let name = ident(&distinct.name);
    let (names, _) = parameters(&writer.condition(&distinct.check.broken).tokens);
    quote!(#name(#(#names),*))
}

fn parameters(body: &TokenStream) -> (Vec<Ident>, Vec<TokenStream>) {
    used([("it", quote!(&Inputs)), ("cx", quote!(&Context<'_>))], body)
}

pub(super) fn descriptions(units: &Units<'_>) -> TokenStream {
    let descriptions = units.distinct.iter().map(|distinct| {
        let check = distinct.check;
        let Wording { applies, requires } = &check.wording;
        let subject = check.subject.as_ref().map(operand_variant);
        let subject = subject.map_or(quote!(None), |subject| quote!(Some(Operand::#subject)));
        let shown = check.shown.iter().map(operand_variant);
        let needs = lacked(&check.broken).map(tested_need);
        quote!(Description {
            applies: #applies,
            requires: #requires,
            subject: #subject,
            shown: &[#(Operand::#shown),*],
            needs: &[#(#needs),*],
        })
    });
    quote! {
        #![doc = " What messages say of each check, in the order of `Check`."]

        use crate::rule::Description;
        use crate::{Extension, Feature, Need, Operand};

        pub(crate) static DESCRIPTIONS: &[Description] = &[#(#descriptions),*];
    }
}

pub(super) fn catalog(program: &Program, units: &Units<'_>) -> TokenStream {
    let names: Vec<_> = units.units.iter().map(|unit| shouty(&unit.name)).collect();
    let lists = units.units.iter().map(|unit| {
        let rules = unit.rules.iter().map(|(vuid, place)| {
            let vuid = vuid.map(ToString::to_string).unwrap_or_default();
            let check = camel(&units.distinct[*place].name);
            quote!(rule(#vuid, Check::#check))
        });
        quote!(&[#(#rules),*])
    });
    let unchecked = program.items.iter().filter_map(|item| {
        let reason = item.body.reason()?;
        let vuid = item.vuid()?.to_string();
        Some(quote!((#vuid, #reason)))
    });
    let notes = program.stated.notes.iter().map(|(ends, means)| quote!((&[#(#ends),*], #means)));
    quote! {
        #![doc = " Every VUID in scope, by owner and by the barriers that it ranges over."]

        use crate::Rule;
        use crate::checks::Check;
        use crate::rule::rule;

        pub(crate) const RULES: &[&[Rule]] = &[#(#names),*];

        #(pub(crate) const #names: &[Rule] = #lists;)*

        #[doc = " The VUIDs that have no check, each with the reason."]
        pub(crate) const UNCHECKED: &[(&str, &str)] = &[#(#unchecked),*];

        #[doc = " The ends of ids that have no rule here, and what they mean."]
        pub(crate) const NOTES: &[(&[&str], &str)] = &[#(#notes),*];
    }
}

pub(super) fn ids(program: &Program) -> TokenStream {
    let is_known = |id: &&String| {
        program.items.iter().any(|item| item.vuid().is_some_and(|vuid| vuid.to_string() == **id))
    };
    let stated = program.stated.ids.iter();
    let stated = stated.map(|(name, ids)| (name, ids.iter().find(is_known).or(ids.first())));
    let constants = stated.clone().map(|(name, id)| {
        let name = shouty(name);
        quote!(pub const #name: &str = #id;)
    });
    let steps = program
        .actions
        .followed
        .iter()
        .flat_map(|command| command.steps.iter().map(|step| (&command.name, step)));
    let of_steps =
        steps.clone().flat_map(|(_, step)| [step.unusable_layout_id.clone(), step.null_id()]);
    let others: BTreeSet<_> = stated.map(|(_, id)| id.cloned()).chain(of_steps).flatten().collect();
    let rows = steps.filter_map(|(command, step)| {
        let writes =
            matches!(&step.verb, Verb::Touches { access, .. } if access.ends_with("WRITE"));
        step.layout_id.as_ref().map(|id| quote!((#command, #writes, #id)))
    });
    let suspended = suspended_ids(program).into_iter().map(|(command, id)| quote!((#command, #id)));
    quote! {
        #![doc = " The ids under which the tracker reports."]
        #![doc(hidden)]

        #(#constants)*

        #[doc = " A command, whether it writes the image, and its VUID for an image in another layout."]
        pub static WRONG_LAYOUTS: &[(&str, bool, &str)] = &[#(#rows),*];

        #[doc = " A command, and its VUID for a call while a render pass instance is suspended."]
        pub static SUSPENDED: &[(&str, &str)] = &[#(#suspended),*];

        #[doc = " The constants above, and the VUIDs of a null handle and of naming `UNDEFINED`."]
        pub static OTHERS: &[&str] = &[#(#others),*];
    }
}

/// In a release that has such VUIDs at all, each action and synchronization command has one.
fn suspended_ids(program: &Program) -> BTreeMap<&str, String> {
    let vuids = program.items.iter().filter_map(|item| item.vuid());
    let with_rules: Vec<_> =
        vuids.filter(|vuid| vuid.key() == "suspended").map(|vuid| vuid.owner()).collect();
    let actions = program.actions.standings.keys().filter(|_| !with_rules.is_empty());
    let all = actions.map(String::as_str).chain(with_rules.iter().copied());
    all.map(|command| (command, format!("VUID-{command}-suspended"))).collect()
}

/// The rule in one sentence.
pub(super) fn sentence(wording: &Wording) -> String {
    match wording.applies.as_str() {
        "" => format!("Requires that {}.", wording.requires),
        applies => format!("When {applies}, requires that {}.", wording.requires),
    }
}

/// The names and the types of those `parameters` that `body` uses.
pub(super) fn used<const N: usize>(
    parameters: [(&str, TokenStream); N],
    body: &TokenStream,
) -> (Vec<Ident>, Vec<TokenStream>) {
    let used = parameters.into_iter().filter(|(name, _)| mentions(body, name));
    used.map(|(name, ty)| (ident(name), ty)).unzip()
}

/// Whether `tokens` use the variable `name`.
pub(super) fn mentions(tokens: &TokenStream, name: &str) -> bool {
    tokens.clone().into_iter().any(|token| match token {
        proc_macro2::TokenTree::Group(group) => mentions(&group.stream(), name),
        proc_macro2::TokenTree::Ident(ident) => ident == name,
        _ => false,
    })
}

/// The tests of the device of which any one, if it held, would lift the check.
fn lacked(broken: &Condition) -> impl Iterator<Item = &Test> {
    broken.conjuncts().iter().filter_map(|conjunct| match conjunct {
        Condition::Is(false, test) if test.is_of_device() => Some(test),
        _ => None,
    })
}
