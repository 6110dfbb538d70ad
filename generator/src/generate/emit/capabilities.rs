//! `capabilities.rs`: the release, its features and its extensions.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;

use super::expression::{Writer, extension_name};
use super::source::{literal, shouty};
use crate::facts::model::{Kind, Need};
use crate::facts::resolve::Test;
use crate::generate::program::Program;

pub(super) fn module(program: &Program) -> TokenStream {
    let model = &program.model;
    let mut asked = BTreeSet::new();
    let mut needed = BTreeSet::new();
    for test in program.checks().flat_map(|(_, check)| check.broken.all_tests()) {
        match test {
            Test::Feature(name) => asked.insert(name.as_str()),
            Test::Extension(name) => needed.insert(name.as_str()),
            _ => continue,
        };
    }
    let gated = model.values.all.iter().flat_map(super::values::gates);
    needed.extend(gated.flatten().filter_map(|need| match need {
        Need::Extension(name) => Some(name.as_str()),
        Need::Version(..) => None,
    }));

    let members = model.feature_structs.iter().flat_map(|holder| &holder.members);
    let features: BTreeSet<_> = members.map(String::as_str).chain(asked.iter().copied()).collect();
    let extensions: BTreeSet<_> = model.values.extensions.keys().map(String::as_str).collect();
    let constants = |all: &BTreeSet<&str>, used: &BTreeSet<&str>, name: fn(&str) -> _| {
        let used = (0..).zip(all).filter(|(_, one)| used.contains(*one));
        let (indices, names): (Vec<_>, Vec<_>) =
            used.map(|(i, one)| (literal(i), name(one))).unzip();
        quote!(#(pub(crate) const #names: Self = Self(#indices);)*)
    };
    let feature_constants = constants(&features, &asked, shouty);
    let extension_constants = constants(&extensions, &needed, extension_name);

    let writer = Writer { values: &model.values };
    let sources = model.feature_structs.iter().flat_map(|holder| {
        asked.iter().filter_map(move |feature| {
            let index = literal(holder.position(feature)? as u64);
            let holder = writer.constant(Kind::StructureType, holder.structure_type);
            let feature = shouty(feature);
            Some(quote!((#holder, #index, Feature::#feature)))
        })
    });
    let narrower = asked.iter().filter_map(|qualified| {
        let (_, bare) = qualified.split_once("::")?;
        let bare = literal(features.iter().position(|name| *name == bare)? as u64);
        let qualified = shouty(qualified);
        Some(quote!((Feature(#bare), Feature::#qualified)))
    });
    let release = program.release.to_string();
    quote! {
        #![doc = " The release, its features and its extensions."]

        use crate::{Extension, Feature, StructureType};

        #[doc = " The Vulkan release that this crate was generated from."]
        pub const RELEASE: &str = #release;

        #[doc = " The features that rules ask about."]
        impl Feature { #feature_constants }

        #[doc = " The extensions that rules ask about, or that bring a bit or a layout."]
        impl Extension { #extension_constants }

        #[doc = " Where a device's create info enables them: the struct, and the index in it."]
        pub(crate) const FEATURE_SOURCES: &[(StructureType, usize, Feature)] = &[#(#sources),*];

        #[doc = " A feature that several structs have, and the one of them that a rule means."]
        pub(crate) const NARROWER_FEATURES: &[(Feature, Feature)] = &[#(#narrower),*];

        #[doc = " Every feature, sorted."]
        pub(crate) const FEATURES: &[&str] = &[#(#features),*];

        #[doc = " Every extension, sorted."]
        pub(crate) const EXTENSIONS: &[&str] = &[#(#extensions),*];
    }
}
