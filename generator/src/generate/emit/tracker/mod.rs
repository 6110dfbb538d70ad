//! The `generated` folders of `tracker/src`: a frame's transfer commands, and two tables.

mod transfers;

use proc_macro2::TokenStream;
use quote::quote;

use super::source::{ident, literal};
use crate::base::{Error, Files, Result};
use crate::facts::action::{FILE, UsageNeed};
use crate::facts::model::Kind;
use crate::generate::program::Program;

pub(crate) fn modules(program: &Program) -> Result<Files> {
    program.actions.check()?;
    let mut files = Files::default();
    files.own("frame/generated");
    files.own("model/generated");
    let modules = [
        ("frame/generated/mod.rs", root()),
        ("frame/generated/transfers.rs", transfers::module(program)),
        ("frame/generated/blocks.rs", blocks(program)),
        ("model/generated/mod.rs", usage_needs(program)?),
    ];
    for (name, text) in super::lay_out(modules)? {
        files.insert(name, format!("// {}\n\n{text}", super::notice(program)));
    }
    Ok(files)
}

fn root() -> TokenStream {
    quote! {
        #![doc = " What a frame has from `vk.xml` and `registry/actions.rules`."]

        mod blocks;
        mod transfers;

        pub(super) use blocks::BLOCKS;
    }
}

fn usage_needs(program: &Program) -> Result<TokenStream> {
    let row = |need: &UsageNeed, access: &String| {
        require(program, Kind::Accesses, "access", std::slice::from_ref(access))?;
        require(program, Kind::BufferUsage, "buffer usage", &need.buffer)?;
        require(program, Kind::ImageUsage, "image usage", &need.image)?;
        let access = ident(access);
        let buffer = need.buffer.iter().map(|flag| ident(flag));
        let image = need.image.iter().map(|flag| ident(flag));
        Ok(quote!((Accesses::#access, &[#(Buffer::#buffer),*], &[#(Image::#image),*])))
    };
    let needs = program.actions.usage_needs.iter();
    let rows = needs.flat_map(|need| need.accesses.iter().map(move |access| row(need, access)));
    let rows = Error::gather(rows)?;
    Ok(quote! {
        #![doc = " What the model has from `registry/actions.rules`."]

        use ash::vk::{BufferUsageFlags as Buffer, ImageUsageFlags as Image};
        use vk_barrier::rules::Accesses;

        #[doc = " An access, the usage flags of which a buffer needs one for it, and those of an image."]
        pub static USAGE_NEEDS: &[(Accesses, &[Buffer], &[Image])] = &[#(#rows),*];
    })
}

/// A release whose rules speak of no such flags has none to hold the names against.
fn require(program: &Program, kind: Kind, what: &str, names: &[String]) -> Result<()> {
    let known: Vec<_> = program.model.values.of(kind, false).map(|value| &value.short).collect();
    match names.iter().find(|name| !known.is_empty() && !known.contains(name)) {
        Some(name) => Err(Error::at(FILE, format!("the release has no {what} {name}"))),
        None => Ok(()),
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
