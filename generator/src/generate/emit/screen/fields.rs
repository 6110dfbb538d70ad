//! The values that are worked out ahead, as fields of a struct. Equal ones share a field.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::generate::emit::source::snake;

pub(super) struct Fields {
    /// The variable that holds the struct.
    holder: Ident,
    fields: Vec<Field>,
}

struct Field {
    stem: String,
    name: Ident,
    ty: TokenStream,
    value: TokenStream,
    text: String,
}

impl Fields {
    pub fn new(holder: &str) -> Self {
        Self { holder: snake(holder), fields: Vec::new() }
    }

    /// An expression that reads `value` from its field.
    pub fn hoist(&mut self, stem: &str, ty: TokenStream, value: TokenStream) -> TokenStream {
        let text = value.to_string();
        let index = self.fields.iter().position(|field| field.text == text).unwrap_or_else(|| {
            let number = 1 + self.fields.iter().filter(|field| field.stem == stem).count();
            let name = snake(&format!("{stem} {number}"));
            self.fields.push(Field { stem: stem.to_owned(), name, ty, value, text });
            self.fields.len() - 1
        });
        let (holder, name) = (&self.holder, &self.fields[index].name);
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
