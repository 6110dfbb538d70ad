//! Functions that run a few checks one by one, after a test that merges them has failed.
//!
//! What is worked out ahead for an image knows of no device, and so of nothing that is muted. A
//! failed test of it may therefore stand for muted checks alone.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::plan::Source;
use crate::generate::emit::checks;
use crate::generate::emit::expression::Writer;
use crate::generate::emit::source::{camel, ident, inline_in_release};
use crate::generate::emit::units::Units;

/// The checks of each function, in the order in which the functions were first called.
#[derive(Default)]
pub(super) struct Rechecks(Vec<BTreeSet<Source>>);

impl Rechecks {
    /// A call that is true if one of these checks is broken and not muted.
    pub fn call(&mut self, sources: &[Source]) -> TokenStream {
        let group: BTreeSet<_> = sources.iter().copied().collect();
        let index = self.0.iter().position(|other| *other == group).unwrap_or_else(|| {
            self.0.push(group);
            self.0.len() - 1
        });
        let name = name(index);
        quote!(#name(&device.muted, it, cx))
    }

    pub fn checks(&self) -> BTreeSet<Source> {
        self.0.iter().flatten().copied().collect()
    }

    /// They and their checks are inlined. One call that is left would have the caller store all of
    /// its `Inputs` on the stack, whether or not the call is made.
    pub fn functions(&self, writer: &Writer<'_>, units: &Units<'_>) -> TokenStream {
        let functions = self.0.iter().enumerate().map(|(index, group)| {
            let broken = group.iter().map(|source| {
                let distinct = &units.distinct[*source];
                let variant = camel(&distinct.name);
                let call = checks::call(writer, distinct);
                quote!((muted.heeds(&[Check::#variant]) && checks::#call))
            });
            let name = name(index);
            let inline = inline_in_release();
            quote! {
                #[doc = " Whether one of these checks is broken and not muted."]
                #[allow(unused_variables, reason = "every recheck has the same parameters")]
                #inline
                const fn #name(muted: &Muted, it: &Inputs, cx: &Context<'_>) -> bool {
                    #(#broken)||*
                }
            }
        });
        functions.collect()
    }
}

fn name(index: usize) -> Ident {
    ident(&format!("recheck_{index}"))
}
