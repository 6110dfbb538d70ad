//! `values.rs` and `names.rs`: a type for each list of `vk.xml`, its constants and their names.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;

use super::expression::{Writer, integer, need, type_name};
use super::source::{doc, ident, literal, shouty};
use crate::facts::model::{Kind, LISTS, Need, Value, Values};
use crate::generate::program::Program;

pub(super) fn types(program: &Program) -> TokenStream {
    let values = &program.model.values;
    let kinds = Kind::ALL.iter().copied().filter(|kind| kind.is_flags() || kind.is_enum());
    let types = kinds.map(|kind| {
        let lists = LISTS.iter().filter(|list| list.kind == kind);
        let lists: Vec<_> = lists.map(|list| format!("`{}`", list.xml)).collect();
        let ty = type_name(kind, false);
        let raw = integer(kind);
        let (about, operations) = match kind {
            Kind::Chain => ("The structs in a `pNext` chain.".to_owned(), quote!()),
            Kind::Layouts => ("A set of layouts.".to_owned(), quote!(flags!(#ty);)),
            _ if kind.is_flags() => {
                (format!("A mask of {}.", lists.join(" or ")), quote!(flags!(#ty);))
            }
            _ => (format!("A {}.", lists.join(" or ")), quote!(raw!(#ty, #raw);)),
        };
        let constants = (kind != Kind::Layouts).then(|| constants(values, kind));
        let about = doc(&about);
        let sets = sets(values, kind);
        quote! {
            #about
            #[derive(Clone, Copy, PartialEq, Eq, Hash)]
            pub struct #ty(pub(crate) #raw);
            #operations
            impl #ty { #constants #sets }
        }
    });
    let numbers = values.all.iter().filter(|value| value.kind.is_number()).map(|value| {
        let about = doc(&format!("`{}`", value.name));
        let name = ident(&value.short);
        let ty = integer(value.kind);
        let raw = number(value);
        quote!(#about pub const #name: #ty = #raw;)
    });
    quote! {
        #![doc = " Vulkan's flags, enumerations and special numbers."]
        #(#numbers)*
        #(#types)*
    }
}

pub(super) fn names(program: &Program) -> TokenStream {
    let values = &program.model.values;
    let originals = [Kind::Stages, Kind::Accesses].map(|kind| (kind, true));
    let mut variants = vec![];
    let mut flags = vec![];
    let mut arms = vec![];
    let mut lists = vec![];
    for (kind, original) in Kind::ALL.iter().map(|kind| (*kind, false)).chain(originals) {
        let variant = type_name(kind, original);
        let about = doc(&match (kind.about(), original) {
            (_, true) => format!("[`{kind:?}`](crate::{kind:?}), as the original API names them."),
            ("", _) => format!("[`{kind:?}`](crate::{kind:?})"),
            (about, _) => about.to_owned(),
        });
        variants.push(quote!(#about #variant));
        flags.extend(kind.is_flags().then(|| variant.clone()));
        let entries: Vec<_> = values.of(kind, original).map(entry).collect();
        if !entries.is_empty() {
            let list = shouty(&variant.to_string());
            arms.push(quote!(Self::#variant => #list,));
            lists.push(quote!(static #list: &[Name] = &[#(#entries),*];));
        }
    }
    quote! {
        #![doc = " The names of values, and what a device needs to have them."]

        use crate::name::name;
        use crate::{Extension, Name, Need};

        #[doc = " The type of a [`Value`](crate::Value)."]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Type { #(#variants),* }

        impl Type {
            #[doc = " Its named values, in rising order."]
            pub const fn names(self) -> &'static [Name] {
                match self { #(#arms)* _ => &[] }
            }

            #[doc = " Whether a value of it is a set of bits."]
            pub const fn is_flags(self) -> bool {
                matches!(self, #(Self::#flags)|*)
            }
        }

        #(#lists)*
    }
}

/// The ways for a device to have `value`. None if every device has it, or if no rule can ask.
pub(super) fn gates(value: &Value) -> impl Iterator<Item = &BTreeSet<Need>> {
    let is_gated = value.kind.has_validity() && !value.needs.iter().any(BTreeSet::is_empty);
    value.needs.iter().filter(move |_| is_gated)
}

fn entry(value: &Value) -> TokenStream {
    let full = &value.name;
    let short = &value.short;
    let raw = number(value);
    let aliases = &value.aliases;
    let aliases = (!aliases.is_empty()).then(|| quote!(.or(&[#(#aliases),*])));
    let ways = gates(value).map(|way| way.iter().map(need)).map(|way| quote!(&[#(#way),*]));
    let needs = gates(value).next().map(|_| quote!(.needs(&[#(#ways),*])));
    quote!(name(#full, #short, #raw) #aliases #needs)
}

/// A constant for each value, and for each other name of one, so that a promotion breaks no code.
fn constants(values: &Values, kind: Kind) -> TokenStream {
    let of_kind = || values.all.iter().filter(|value| value.kind == kind);
    let own = of_kind().map(|value| (value, &value.name, value.short.clone()));
    let aliases = of_kind().flat_map(|value| {
        value.aliases.iter().map(move |alias| {
            let [short, _] = values.short_names(value, alias);
            (value, alias, short)
        })
    });
    let mut taken = BTreeSet::new();
    let free = own.chain(aliases).filter(|(.., short)| taken.insert(short.clone()));
    free.map(|(value, full, short)| {
        let about = doc(&format!("`{full}`"));
        let name = ident(&short);
        let raw = number(value);
        quote!(#about pub const #name: Self = Self(#raw);)
    })
    .collect()
}

fn sets(values: &Values, kind: Kind) -> TokenStream {
    let set = |name: &str, about: &str, original: bool, has: fn(&Value) -> bool| {
        let bits = values.of(kind, original).filter(|value| has(value));
        let bits = Writer { values }.constant(kind, bits.fold(0, |all, value| all | value.raw));
        let about = doc(about);
        let name = ident(name);
        quote!(#about pub const #name: Self = #bits;)
    };
    let all = set("ALL", "Every bit that this release defines.", false, |_| true);
    let original = set("ORIGINAL", "The bits that the original flags have too.", true, |_| true);
    let core = set("CORE", "The bits that need no extension.", false, |value| {
        gates(value).next().is_none()
    });
    let is_write = |value: &Value| value.short.split('_').any(|word| word == "WRITE");
    let writes = set("WRITES", "The accesses that write.", false, is_write);
    match kind {
        Kind::Stages => quote!(#all #core #original),
        Kind::Accesses => quote!(#all #core #original #writes),
        _ => TokenStream::new(),
    }
}

fn number(value: &Value) -> TokenStream {
    let (raw, shift) = (literal(value.raw), literal(value.raw.trailing_zeros().into()));
    match value.raw {
        2.. if value.kind.is_flags() && value.raw.is_power_of_two() => quote!(1 << #shift),
        raw if value.kind.is_number() => format!("{raw:#x}").parse().unwrap_or_default(),
        _ => quote!(#raw),
    }
}
