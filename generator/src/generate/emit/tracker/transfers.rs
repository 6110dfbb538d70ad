//! `transfers.rs`: a method of `Frame` for each transfer command.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::facts::action::{Argument, Field, Followed, Member, Step, Type, Verb};
use crate::generate::emit::source::{doc, ident, literal, snake};
use crate::generate::program::Program;

const LAYOUT: &str = "VkImageLayout";

pub(super) fn module(program: &Program) -> TokenStream {
    let methods = program.actions.followed.iter().filter(|one| is_transfer(one)).map(method);
    quote! {
        #![doc = " The transfer commands. Each declares what it touches, has its barriers written, and records"]
        #![doc = " itself."]

        use ash::vk;
        use vk_barrier::rules::{Accesses, Stages};

        use crate::frame::commands::Frame;
        use crate::frame::ranges::touching;
        use crate::model::Error;

        #[allow(clippy::too_many_arguments, reason = "they are those of Vulkan's commands")]
        impl Frame<'_> {
            #(#methods)*
        }
    }
}

/// Whether it is a command of Vulkan 1.0 that does nothing but touch what its arguments name. Any
/// later command has an author's tag or a number at its end, or an alias that does.
fn is_transfer(command: &Followed) -> bool {
    let is_sure = |step: &Step| matches!(step.verb, Verb::Touches { is_sure: true, .. });
    command.name.starts_with("vkCmd")
        && command.name.ends_with(|last: char| last.is_ascii_lowercase())
        && command.aliases.is_empty()
        && !command.steps.is_empty()
        && command.steps.iter().all(is_sure)
}

fn method(command: &Followed) -> TokenStream {
    let name = &command.name;
    let method = snake(name.trim_start_matches("vkCmd"));
    let pointer = snake(name.trim_start_matches("vk"));
    let fields = &command.parameters[1..];
    let given = fields.iter().filter(|one| one.type_name != LAYOUT);
    let given = given.filter(|one| array_counted_by(one, fields).is_none()).map(|one| {
        let name = variable(&one.name);
        let ty = parameter_type(one);
        quote!(#name: #ty)
    });
    let has_layouts = fields.iter().any(|one| one.type_name == LAYOUT);
    let layouts = has_layouts.then(|| quote!(let layouts =));
    let about = match has_layouts {
        true => format!("`{name}`, with its barriers, in the layouts that suit it."),
        false => format!("`{name}`, with its barriers."),
    };
    let about = doc(&format!(
        "{about}\n\n# Errors\n\nIt has no region, a resource is unknown or lacks a range, or the \
         resource was created without the usage flag for it."
    ));
    let ranges = command.steps.iter().map(|step| range(step, fields));
    let passed = fields.iter().map(|one| passed(one, command));
    quote! {
        #about
        #[track_caller]
        pub fn #method(&mut self, #(#given),*) -> Result<(), Error> {
            self.begin_transfer()?;
            #(#ranges)*
            #layouts self.prepare_transfer(#name)?;
            let record = self.device().fp_v1_0().#pointer;
            comment!("SAFETY: whoever made the `Queues` vouched for the arguments.");
            unsafe { record(self.commands, #(#passed),*) };
            Ok(())
        }
    }
}

/// The statement that declares what one clause touches. The frame chooses the layouts.
fn range(step: &Step, fields: &[Field]) -> TokenStream {
    let Verb::Touches { stage, access, .. } = &step.verb else { return quote!() };
    let [stage, access, function] = [stage, access, &step.function].map(|name| ident(name));
    let arguments = step.arguments.iter().filter_map(|argument| match argument {
        Argument::Member(member) if member.field.type_name == LAYOUT => None,
        Argument::Member(member) => Some(value(member, fields)),
        Argument::Literal(number) => Some(literal(*number).into_token_stream()),
        _ => Some(quote!(vk::WHOLE_SIZE)),
    });
    let usage = quote!(const { touching(Stages::#stage, Accesses::#access) });
    let call = quote!(self.#function(#usage, #(#arguments),*););
    step.openings.iter().rev().fold(call, |body, opening| {
        let one = element(&opening.field.name);
        let all = variable(&opening.field.name);
        quote!(for #one in #all { #body })
    })
}

fn value(member: &Member, fields: &[Field]) -> TokenStream {
    let field = &member.field;
    let Some(holder) = member.within.as_deref().map(element) else {
        return match member.is_each {
            true => element(&field.name).into_token_stream(),
            false => plain(field, fields),
        };
    };
    let name = snake(&field.name);
    let borrow = matches!(field.ty, Type::Struct(_)).then(|| quote!(&));
    quote!(#borrow #holder.#name)
}

/// What the driver is given for a parameter.
fn passed(field: &Field, command: &Followed) -> TokenStream {
    let name = variable(&field.name);
    if field.type_name == LAYOUT {
        let writes_in_it = |step: &Step| {
            let names_it = |one: &Argument| matches!(one, Argument::Member(member) if member.field.name == field.name);
            matches!(&step.verb, Verb::Touches { access, .. } if access.ends_with("_WRITE"))
                && step.arguments.iter().any(names_it)
        };
        let is_written = command.steps.iter().any(writes_in_it);
        return if is_written { quote!(layouts.written) } else { quote!(layouts.read) };
    }
    match (&field.declared_length, field.type_name.as_str()) {
        (Some(_), "void") => quote!(#name.as_ptr().cast()),
        (Some(_), _) => quote!(#name.as_ptr()),
        (None, _) => plain(field, &command.parameters),
    }
}

/// A parameter as the user gives it, or else the length of the slice that it counts.
fn plain(field: &Field, fields: &[Field]) -> TokenStream {
    match (array_counted_by(field, fields), &field.ty) {
        (Some(array), Type::Number(rust)) => {
            let array = variable(&array.name);
            let rust = ident(rust);
            quote!(#array.len() as #rust)
        }
        _ => variable(&field.name).into_token_stream(),
    }
}

fn array_counted_by<'a>(count: &Field, fields: &'a [Field]) -> Option<&'a Field> {
    fields.iter().find(|one| one.declared_length.as_ref() == Some(&count.name))
}

fn parameter_type(field: &Field) -> TokenStream {
    let element = match (&field.ty, field.type_name.strip_prefix("Vk")) {
        (Type::Number(rust), _) => ident(rust).into_token_stream(),
        (_, Some(name)) => {
            let name = ident(name);
            quote!(vk::#name)
        }
        (_, None) => quote!(u8),
    };
    match (field.is_pointer, &field.declared_length) {
        (true, Some(_)) => quote!(&[#element]),
        (true, None) => quote!(&#element),
        (false, _) => element,
    }
}

/// `pRegions` is `regions`.
fn variable(name: &str) -> proc_macro2::Ident {
    snake(
        name.strip_prefix('p').filter(|rest| rest.starts_with(char::is_uppercase)).unwrap_or(name),
    )
}

/// Each of `pRegions` is a `region`.
fn element(array: &str) -> proc_macro2::Ident {
    variable(array.strip_suffix('s').unwrap_or(array))
}
