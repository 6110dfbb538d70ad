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
    unions: TokenStream,
}

struct Field {
    name: Ident,
    ty: TokenStream,
    value: TokenStream,
    text: String,
}

impl Fields {
    pub fn new(holder: &str) -> Self {
        let holder = snake(holder);
        Self { holder, fields: Vec::new(), taken: BTreeSet::new(), unions: TokenStream::new() }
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

    /// The same for the union of fields that hold bits.
    pub fn union(&mut self, names: (&str, &str), parts: &[TokenStream]) -> TokenStream {
        let count = self.fields.len();
        let field = self.hoist(names, quote!(u64), quote!(#(#parts)|*));
        if let Some(new) = self.fields.get_mut(count) {
            let value = std::mem::replace(&mut new.value, quote!(0));
            self.unions.extend(quote!(#field = #value;));
        }
        field
    }

    /// The fields' declarations, their values, and the statements that then fill in the unions.
    pub fn finish(&self) -> (TokenStream, TokenStream, &TokenStream) {
        let each =
            |Field { name, ty, value, .. }: &Field| (quote!(#name: #ty,), quote!(#name: #value,));
        let (declarations, values) = self.fields.iter().map(each).unzip();
        (declarations, values, &self.unions)
    }
}
