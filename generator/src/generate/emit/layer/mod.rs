//! `layer/src/generated`: the layer's entry points, the structs that they read, and its tables.

mod entries;
mod reading;

use proc_macro2::TokenStream;
use quote::quote;

use super::source::{doc, literal};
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
        ("blocks.rs", blocks(program)),
    ];
    for (name, text) in super::lay_out(modules)? {
        files.insert(name, format!("// {}\n\n{text}", super::notice(program)));
    }
    Ok(files)
}

fn root() -> TokenStream {
    quote! {
        #![doc = " What the layer has from `vk.xml` and `registry/actions.rules`."]

        mod blocks;
        mod entries;
        mod twins;

        pub(crate) use blocks::BLOCKS;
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

fn blocks(program: &Program) -> TokenStream {
    let rows = program.model.blocks.iter().flat_map(|(format, aspects)| {
        aspects.iter().map(|(aspect, (bytes, extent))| {
            let [format, aspect, bytes] = [*format, *aspect, (*bytes).into()].map(literal);
            let extent = extent.map(|size| literal(size.into()));
            quote!((#format, #aspect, #bytes, [#(#extent),*]))
        })
    });
    quote! {
        #![doc = " The texel blocks of the formats."]

        #[doc = " Sorted: a format, one of its aspects, the bytes of a block of that, and its extent."]
        pub static BLOCKS: &[(i32, u32, u8, [u8; 3])] = &[#(#rows),*];
    }
}
