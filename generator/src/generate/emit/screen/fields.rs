//! The values that are worked out ahead, as fields of a struct. Equal ones share a field.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::generate::emit::source::{free_name, ident, snake};

pub(super) struct Fields {
    /// The variable that holds the struct.
    holder: Ident,
    fields: Vec<Field>,
    taken: BTreeSet<String>,
}

struct Field {
    name: Ident,
    ty: TokenStream,
    value: TokenStream,
    text: String,
}

impl Fields {
    pub fn new(holder: &str) -> Self {
        Self { holder: snake(holder), fields: Vec::new(), taken: BTreeSet::new() }
    }

    /// An expression that reads `value` from its field. A new field is named `meaning`, and if
    /// that is taken, also for the `unit` of rules that first needs it.
    pub fn hoist(
        &mut self,
        (meaning, unit): (&str, &str),
        ty: TokenStream,
        value: TokenStream,
    ) -> TokenStream {
        let text = value.to_string();
        let index = self.fields.iter().position(|field| field.text == text).unwrap_or_else(|| {
            let names = [meaning.to_owned(), format!("{meaning} in {unit}")]
                .map(|name| snake(&name).to_string());
            let name = ident(&free_name(&mut self.taken, names));
            self.fields.push(Field { name, ty, value, text });
            self.fields.len() - 1
        });
        let holder = &self.holder;
        let name = &self.fields[index].name;
        quote!(#holder.#name)
    }

    /// The fields' declarations, and their values.
    pub fn finish(&self) -> (TokenStream, TokenStream) {
        let fields = self.fields.iter();
        fields
            .map(|Field { name, ty, value, .. }| (quote!(#name: #ty,), quote!(#name: #value,)))
            .unzip()
    }
}
