//! `walks.rs`: how each record's members become inputs, and what a visitor is led to from it.

use proc_macro2::TokenStream;
use quote::quote;

use super::expression::{integer, type_name};
use super::owners::variant;
use super::records::{field, option, table, twin};
use super::source::{camel, inline_in_release, literal, snake};
use crate::facts::model::{Kind, Member, Model, Part, Record};

pub(super) fn module(model: &Model) -> TokenStream {
    let loads = model.owners().map(|owner| values(model, owner));
    let walked = || model.records.iter().zip(0..).filter(|(record, _)| record.is_walked);
    let walks = walked().map(|(record, _)| walks(model, record));
    let arms = walked().map(|(record, index)| {
        let index = literal(index);
        let twin = twin(record);
        quote!(#index => walk_at::<V, #twin>(at, visitor),)
    });
    quote! {
        #![doc = " The way from each command and struct to its rules."]

        use core::ffi::c_void;

        use crate::structs::*;
        use crate::visit::*;
        use crate::*;

        #[doc = " [`Walk::walk`] for the struct at `at`, which `record` describes."]
        pub fn walk<V: Visitor>(record: &Record, at: *const c_void, visitor: &mut V) -> bool {
            match record.index { #(#arms)* _ => true }
        }

        #[inline(never)]
        fn walk_at<V: Visitor, W: Walk>(at: *const c_void, visitor: &mut V) -> bool {
            match V::slice(at.cast::<W>(), 1) {
                [one] => one.walk(visitor),
                _ => true,
            }
        }

        #(#loads)*
        #(#walks)*
    }
}

/// A `const fn` that copies the members that are no pointers.
fn values(model: &Model, owner: &Record) -> TokenStream {
    let copies = owner.members.iter().filter(|member| !member.is_pointer).filter_map(|member| {
        let from = field(member);
        if model.nested(owner, member).is_some() {
            return Some(quote!(self.#from.load_values(it);));
        }
        let kind = member.kind?;
        let to = snake(&member.name);
        let raw = integer(kind);
        let value = if raw == member.scalar?.rust {
            quote!(self.#from)
        } else {
            quote!(self.#from as #raw)
        };
        let ty = (kind.is_flags() || kind.is_enum()).then(|| type_name(kind, false));
        Some(ty.map_or(quote!(it.#to = #value;), |ty| quote!(it.#to = #ty(#value);)))
    });
    let (twin, body): (_, TokenStream) = (twin(owner), copies.collect());
    let it = if body.is_empty() { quote!(_) } else { quote!(it) };
    quote!(impl #twin {
        #[doc(hidden)]
        #[inline]
        pub const fn load_values(&self, #it: &mut Inputs) { #body }
    })
}

fn walks(model: &Model, record: &Record) -> TokenStream {
    let twin = twin(record);
    let table = table(record);
    let hot = inline_in_release();
    let owner = option(record.is_owner.then(|| variant(record)).map(|owner| quote!(Owner::#owner)));
    let named = resource(model, record).filter(|_| record.is_owner);
    let kind = camel(named.as_ref().map_or("none", |named| named.0));
    let handle = named.map(|(_, path)| quote!(#[inline] fn resource(&self) -> u64 { self.#path }));
    let pointers = record.members.iter().filter_map(pointer);
    let load = match record.is_owner {
        true => {
            quote!(#hot fn load<V: Visitor>(&self, it: &mut Inputs) { self.load_values(it); #(#pointers)* })
        }
        false => quote!(
            fn load<V: Visitor>(&self, _: &mut Inputs) {}
        ),
    };
    let has_chain = record.member("pNext").is_some_and(|member| member.kind == Some(Kind::Chain));
    let p_next = has_chain.then(|| {
        quote!(
            #[inline]
            fn p_next(&self) -> *const c_void {
                self.p_next
            }
        )
    });
    let alone = steps(model, record, &quote!(self));
    let alone = (!alone.is_empty())
        .then(|| quote!(#hot fn walk<V: Visitor>(&self, visitor: &mut V) -> bool { #(#alone)&&* }));
    let is_argument = model.owners().any(|call| {
        call.members.iter().any(|member| {
            member.is_pointer
                && model.nested(call, member).is_some_and(|one| one.name == record.name)
        })
    });
    let within = is_argument.then(|| steps(model, record, &quote!(&(call, self)))).map(|steps| {
        quote!(#hot fn walk_within<V: Visitor, C: Members>(&self, call: &C, visitor: &mut V) -> bool { #(#steps)&&* })
    });
    quote! {
        impl Members for #twin {
            const OWNER: Option<Owner> = #owner;
            const RESOURCE: Resource = Resource::#kind;
            #load
            #handle
        }

        impl Walk for #twin {
            const RECORD: &'static Record = &records::#table;
            const BLANK: Self = Self::EMPTY;
            #p_next
            #alone
            #within
        }
    }
}

/// The calls to the visitor. `members` are those that the record's own rules are on.
fn steps(model: &Model, record: &Record, members: &TokenStream) -> Vec<TokenStream> {
    let barriers: Vec<_> = record
        .members
        .iter()
        .filter(|member| is_barriers(model, record, member))
        .map(array)
        .collect();
    let argument = record
        .members
        .iter()
        .find(|member| member.is_pointer && model.nested(record, member).is_some());
    let own = match (argument.map(array), replacement(model, record)) {
        _ if !record.is_owner => None,
        _ if !barriers.is_empty() => Some(quote!(visitor.barriers(#members, #(#barriers),*))),
        (Some(argument), _) => Some(quote!(visitor.arguments(#members, #argument))),
        (_, Some(other)) => Some(quote!(visitor.replaceable::<Self, #other>(self))),
        _ => Some(quote!(visitor.own(#members))),
    };
    let below = record.members.iter().filter_map(|member| {
        let items = array(member);
        if member.is_array_of_masks() && record.is_owner {
            let count = snake(member.count()?);
            let to = snake(&member.name);
            let ty = type_name(member.kind?, false);
            return Some(
                quote!(visitor.masks(#members, #items, self.#count, |it, raw| it.#to = #ty(raw))),
            );
        }
        let is_done = is_barriers(model, record, member)
            || argument.is_some_and(|argument| argument.name == member.name)
            || !member.is_pointer && record.is_owner && model.nested(record, member).is_some();
        model.record(&member.type_name).filter(|inner| inner.is_walked && !is_done)?;
        Some(quote!(visitor.each(#items)))
    });
    own.into_iter().chain(below).collect()
}

/// Whether it is one of the three arrays of a record that has all three.
fn is_barriers(model: &Model, record: &Record, member: &Member) -> bool {
    let has = |part| {
        let mut arrays =
            record.members.iter().filter(|one| Part::of_array(&one.name) == Some(part));
        arrays.any(|one| {
            one.count().is_some() && model.owner(&one.type_name).is_some_and(|one| one.is_walked)
        })
    };
    record.is_owner && Part::of_array(&member.name).is_some() && Part::BARRIERS.into_iter().all(has)
}

fn array(member: &Member) -> TokenStream {
    let name = &member.name;
    let field = field(member);
    match member.count().map(snake) {
        Some(count) => quote!(array::<V, _>(#name, self.#field, self.#count)),
        None if member.is_pointer => quote!(single::<V, _>(#name, self.#field)),
        None => quote!(single::<V, _>(#name, &self.#field)),
    }
}

/// The statement that loads a pointer.
fn pointer(member: &Member) -> Option<TokenStream> {
    let from = field(member);
    let to = snake(&member.name);
    let is_handles = member.scalar.is_some_and(|scalar| scalar.kind == Some(Kind::Handle));
    let value = match (member.kind.filter(|_| member.is_pointer)?, member.count().map(snake)) {
        (Kind::Chain, _) => quote!(V::chain(self.#from)),
        (Kind::Handle, Some(count)) if is_handles => {
            quote!(handles::<V, _>(self.#from, self.#count))
        }
        (Kind::Handle, _) => quote!(self.#from.addr() as u64),
        _ => return None,
    };
    Some(quote!(it.#to = #value;))
}

/// The kind of resource that the record names, and the way to its handle or address.
fn resource(model: &Model, record: &Record) -> Option<(&'static str, TokenStream)> {
    record.members.iter().filter(|member| !member.is_pointer).find_map(|member| {
        let field = field(member);
        match model.nested(record, member) {
            Some(inner) => resource(model, inner).map(|(kind, path)| (kind, quote!(#field.#path))),
            None => member.resource().map(|kind| (kind, quote!(#field))),
        }
    })
}

/// A struct that extends `record` and has its stage masks over again takes their place.
fn replacement(model: &Model, record: &Record) -> Option<proc_macro2::Ident> {
    let masks = || record.members.iter().filter(|member| member.kind == Some(Kind::Stages));
    let mut extenders = record.extended_by.iter().filter_map(|name| model.owner(name));
    let is_old = masks().any(|member| member.original);
    extenders
        .find(|other| is_old && masks().all(|member| other.member(&member.name).is_some()))
        .map(twin)
}
