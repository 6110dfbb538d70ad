//! `layer/src/generated`: the layer's entry points, and the structs that they read.

mod entries;
mod reading;

use proc_macro2::TokenStream;
use quote::quote;

use super::source::doc;
use crate::base::{Files, Result};
use crate::generate::program::Program;

pub(crate) fn modules(program: &Program) -> Result<Files> {
    program.actions.check()?;
    let mut files = Files::default();
    files.own("");
    let modules = [
        ("mod.rs", root()),
        ("entries.rs", entries::module(program)?),
        ("twins.rs", twins(program)),
    ];
    for (name, text) in super::lay_out(modules)? {
        files.insert(name, format!("// {}\n\n{text}", super::notice(program)));
    }
    Ok(files)
}

fn root() -> TokenStream {
    quote! {
        #![doc = " What the layer has from `vk.xml` and `registry/actions.rules`."]

        mod entries;
        mod twins;

        pub(crate) use entries::{NAMES, SUPPLIED, entry};
    }
}

fn twins(program: &Program) -> TokenStream {
    let twins = program.actions.twins.iter().map(|(name, fields)| {
        let about = doc(&format!("`{name}`"));
        let name = reading::type_name(name);
        let fields = fields.iter().map(|field| {
            let name = reading::name(field);
            let ty = reading::declared(field, &program.actions.twins, quote!());
            quote!(pub #name: #ty)
        });
        quote! {
            #about
            #[derive(Clone, Copy)]
            #[repr(C)]
            pub struct #name { #(#fields),* }
        }
    });
    quote! {
        #![doc = " The structs that the entry points read, as C lays them out."]

        use std::ffi::c_void;

        #(#twins)*
    }
}
