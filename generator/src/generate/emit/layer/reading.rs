//! The code that reads a command's arguments, and gives them the types of ash.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use crate::facts::action::{Argument, Field, Member, Opening, Twins, Type};
use crate::generate::emit::source::{ident, literal, snake};

pub(super) fn name(field: &Field) -> Ident {
    snake(if field.name == "type" { "ty" } else { &field.name })
}

pub(super) fn type_name(name: &str) -> Ident {
    ident(name.strip_prefix("Vk").unwrap_or(name))
}

/// Its type in a signature or a twin. `module` leads to the twins.
pub(super) fn declared(field: &Field, twins: &Twins, module: TokenStream) -> TokenStream {
    let element = match &field.ty {
        Type::Number(rust) | Type::Named(rust) | Type::Handle(_, rust) => {
            ident(rust).into_token_stream()
        }
        Type::Struct(name) if twins.contains_key(name) => {
            let name = type_name(name);
            quote!(#module #name)
        }
        _ => quote!(c_void),
    };
    match (field.is_pointer, field.fixed.map(|length| literal(length as u64))) {
        (true, _) => quote!(*const #element),
        (_, Some(length)) => quote!([#element; #length]),
        _ => element,
    }
}

/// `body`, once each pointer has been followed.
pub(super) fn opened(openings: &[Opening], twins: &Twins, body: TokenStream) -> TokenStream {
    openings.iter().rev().fold(body, |body, opening| {
        let variable = variable(&opening.field.name);
        let mut pointer = place(opening);
        if !matches!(&opening.field.ty, Type::Struct(name) if twins.contains_key(name)) {
            pointer = typed(opening, pointer);
        }
        match opening.length.as_deref().map(value) {
            Some(length) => quote!(for #variable in array(#pointer, #length) { #body }),
            None => quote!(if let Some(#variable) = optional(#pointer) { #body }),
        }
    })
}

pub(super) fn argument(argument: &Argument, twins: &Twins) -> TokenStream {
    match argument {
        Argument::Literal(number) => literal(*number).into_token_stream(),
        Argument::WholeSize => quote!(vk::WHOLE_SIZE),
        Argument::Result => quote!(vk::Result::from_raw(result)),
        Argument::Address => quote!(result),
        Argument::Member(member) if member.is_each => {
            let variable = variable(&member.field.name);
            match &member.field.ty {
                Type::Struct(name) if twins.contains_key(name) => quote!(&cast(*#variable)),
                Type::Struct(_) => quote!(#variable),
                _ => quote!(*#variable),
            }
        }
        Argument::Member(member) => value(member),
    }
}

fn value(member: &Member) -> TokenStream {
    let place = place(member);
    match (&member.field.ty, member.field.is_pointer, member.length.as_deref().map(value)) {
        (Type::Handle(name, rust), false, _) => {
            let name = type_name(name);
            let widen = (*rust == "usize").then(|| quote!(as u64));
            quote!(vk::#name::from_raw(#place #widen))
        }
        (Type::Number(_), false, _) => place,
        (Type::Opaque, ..) => quote!(#place.cast()),
        (Type::Struct(_), false, _) => quote!(&cast(#place)),
        (_, false, _) => quote!(cast(#place)),
        (Type::Text, ..) => quote!(text(#place.cast())),
        (ty, true, length) => {
            let pointer = typed(member, place);
            match length {
                Some(length) => quote!(array(#pointer, #length)),
                None if matches!(ty, Type::Struct(_)) => quote!(optional(#pointer)?),
                None => quote!(*optional(#pointer)?),
            }
        }
    }
}

/// A pointer to what ash has for its elements.
fn typed(member: &Member, pointer: TokenStream) -> TokenStream {
    match &member.field.ty {
        Type::Handle(name, _) => {
            let name = type_name(name);
            quote!(#pointer.cast::<vk::#name>())
        }
        Type::Number(_) => pointer,
        _ => quote!(#pointer.cast()),
    }
}

fn place(member: &Member) -> TokenStream {
    let holder = member.within.iter().map(|holder| variable(holder));
    let inside = member.inside.iter().map(name);
    let name = name(&member.field);
    quote!(#(#holder.)* #(#inside.)* #name)
}

/// `pCopyInfo` is read as `copy_info`, and each of `pRegions` as `one_region`.
fn variable(pointer: &str) -> Ident {
    let name = pointer.strip_prefix('p').unwrap_or(pointer);
    snake(&name.strip_suffix('s').map_or(name.to_owned(), |one| format!("one{one}")))
}
