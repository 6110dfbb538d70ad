//! `structs.rs` and `records.rs`: a `#[repr(C)]` twin of each record, and a table of its members.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::expression::{Writer, type_name};
use super::owners::variant;
use super::source::{doc, ident, literal, shouty, snake};
use super::units::short_name;
use crate::facts::model::{Kind, Member, Model, Record};

pub(super) fn structs(model: &Model) -> TokenStream {
    let twins = model.records.iter().map(|record| {
        let name = twin(record);
        let about = doc(&match record.command {
            Some(_) => format!("The parameters of `{}`.", record.name),
            None => format!("`{}`", record.name),
        });
        let fields = record.members.iter().map(|member| {
            let about = doc(&format!("`{}`", member.name));
            let field = field(member);
            let ty = element(model, member);
            let ty = ty.unwrap_or(quote!(core::ffi::c_void));
            if member.is_pointer {
                quote!(#about pub #field: *const #ty)
            } else {
                quote!(#about pub #field: #ty)
            }
        });
        let s_type = structure_type(model, record);
        let blanks = record.members.iter().enumerate().map(|(index, member)| {
            let value = match (member.scalar, &s_type) {
                (_, Some(s_type)) if index == 0 => quote!(crate::#s_type.0),
                _ if member.is_pointer => quote!(core::ptr::null()),
                (Some(scalar), _) if scalar.rust == "f32" => quote!(0.0),
                (Some(_), _) => quote!(0),
                _ => element(model, member).map(|ty| quote!(#ty::EMPTY)).unwrap_or_default(),
            };
            let field = field(member);
            quote!(#field: #value)
        });
        let aliases =
            record.aliases.iter().filter(|alias| camel_name(alias) != name).map(|alias| {
                let about = doc(&format!("`{alias}`"));
                let alias = camel_name(alias);
                quote!(#about pub type #alias = #name;)
            });
        quote! {
            #about
            #[derive(Clone, Copy)]
            #[repr(C)]
            pub struct #name { #(#fields),* }

            impl #name {
                #[doc = " Every member zero, but for `sType`."]
                pub const EMPTY: Self = Self { #(#blanks),* };
            }
            #(#aliases)*
        }
    });
    quote! {
        #![doc = " Vulkan's structs as C lays them out, for those that your bindings lack, and the"]
        #![doc = " parameters of its commands as structs. Masks, enumerants and handles are numbers."]
        #![allow(missing_debug_implementations, reason = "it would cost every build, and show numbers")]

        #(#twins)*
    }
}

pub(super) fn tables(model: &Model) -> TokenStream {
    let tables = model.records.iter().zip(0..).map(|(record, index)| {
        let name = &record.name;
        let aliases = &record.aliases;
        let twin = twin(record);
        let table = table(record);
        let fields = record.members.iter().map(|member| {
            let name = &member.name;
            let c_type = &member.type_name;
            let field = field(member);
            let size = element(model, member).map_or(quote!(0), |ty| quote!(size_of::<#ty>()));
            let kind = member
                .scalar
                .and_then(|scalar| scalar.kind)
                .or(member.kind.filter(|kind| *kind == Kind::Chain));
            let typed = kind.map(|kind| type_name(kind, false)).map(|ty| quote!(.typed(Type::#ty)));
            let holding =
                model.record(c_type).map(self::table).map(|inner| quote!(.holding(&#inner)));
            let pointer = match member.count() {
                Some(count) => Some(quote!(.array(#count))),
                None => member.is_pointer.then(|| quote!(.pointer())),
            };
            quote!(field(#name, #c_type, at!(#twin, #field), #size) #typed #holding #pointer)
        });
        let structure_type = option(structure_type(model, record));
        let owner =
            option(record.is_owner.then(|| variant(record)).map(|owner| quote!(Owner::#owner)));
        let extenders = record.extended_by.iter().filter_map(|name| model.record(name));
        let extenders = extenders.filter(|one| one.is_walked).map(self::table);
        let index = literal(index);
        quote!(pub(crate) static #table: Record = Record {
            name: #name,
            aliases: &[#(#aliases),*],
            size: size_of::<#twin>(),
            structure_type: #structure_type,
            owner: #owner,
            fields: &[#(#fields),*],
            extended_by: &[#(&#extenders),*],
            index: #index,
        };)
    });
    let all = model.records.iter().map(table);
    quote! {
        #![doc = " The members of each command and struct."]

        use core::mem::offset_of as at;

        use crate::record::field;
        use crate::structs::*;
        use crate::*;

        pub(crate) static RECORDS: &[&Record] = &[#(&#all),*];

        #(#tables)*
    }
}

pub(super) fn twin(record: &Record) -> Ident {
    camel_name(&record.name)
}

pub(super) fn table(record: &Record) -> Ident {
    shouty(short_name(&record.name))
}

pub(super) fn field(member: &Member) -> Ident {
    // `type` is the one name of a member that Rust keeps for itself.
    snake(if member.name == "type" { "ty" } else { &member.name })
}

pub(super) fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or(quote!(None), |value| quote!(Some(#value)))
}

fn camel_name(name: &str) -> Ident {
    ident(short_name(name))
}

/// The type that a member holds or points to, unless that is never read.
fn element(model: &Model, member: &Member) -> Option<TokenStream> {
    let name = member
        .scalar
        .map(|scalar| ident(scalar.rust))
        .or(model.record(&member.type_name).map(twin))?;
    Some(quote!(#name))
}

fn structure_type(model: &Model, record: &Record) -> Option<TokenStream> {
    let raw = model.values.raw(Kind::StructureType, record.structure_type()?).ok()?;
    Some(Writer { values: &model.values }.constant(Kind::StructureType, raw))
}
