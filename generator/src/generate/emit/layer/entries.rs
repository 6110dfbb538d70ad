//! `entries.rs`: one function for each command that is intercepted, and the table of their names.

use proc_macro2::TokenStream;
use quote::quote;

use super::reading;
use crate::base::{Error, Result};
use crate::facts::action::{Argument, FILE, Followed, Returns, Step, Type, Verb};
use crate::facts::model::Kind;
use crate::generate::emit::records;
use crate::generate::emit::source::{doc, ident, literal, snake};
use crate::generate::emit::units::short_name;
use crate::generate::program::Program;

pub(super) fn module(program: &Program) -> Result<TokenStream> {
    let all = &program.actions.followed;
    let functions = Error::gather(all.iter().map(|command| function(program, command)))?;
    let named = all.iter().flat_map(|command| {
        command.aliases.iter().chain([&command.name]).map(move |name| (name, command))
    });
    let mut named: Vec<_> = named.collect();
    named.sort_by_key(|entry| entry.0);
    let count = literal(named.len() as u64);
    let names = named.iter().map(|entry| entry.0);
    let supplied = (0..).zip(&named).filter(|(_, entry)| entry.1.is_supplied);
    let supplied = supplied.map(|(slot, _)| literal(slot));
    let arms = (0..).map(literal).zip(&named).map(|(slot, (_, command))| {
        let function = snake(short_name(&command.name));
        quote!(#slot => #function::<#slot> as *const ())
    });
    Ok(quote! {
        #![doc = " The entry points. Each reads its arguments, tells the device or the command buffer, and"]
        #![doc = " passes the call on as it came. The program vouches for the pointers, as it does to Vulkan."]
        #![allow(unsafe_op_in_unsafe_fn, reason = "each function has that one contract")]

        use std::ffi::c_void;

        use ash::vk::{self, Handle as _};
        use vk_barrier::pointers::{array, name as text, optional};
        use vk_barrier::rules::{Accesses, Stages, structs};

        use super::twins;
        use crate::device::cast;
        use crate::dispatch::{on_commands, on_device};
        use crate::ranges::AccessKind;

        #[doc = " Sorted. The index of a name is its slot."]
        pub static NAMES: [&str; #count] = [#(#names),*];

        #[doc = " The slots whose functions need none below them."]
        pub static SUPPLIED: &[usize] = &[#(#supplied),*];

        #[doc = " The function of a slot."]
        pub fn entry(slot: usize) -> *const () {
            match slot { #(#arms,)* _ => std::ptr::null() }
        }

        #(#functions)*
    })
}

fn function(program: &Program, command: &Followed) -> Result<TokenStream> {
    let name = &command.name;
    let twins = &program.actions.twins;
    let about = doc(&format!("`{name}`"));
    let function = snake(short_name(name));
    let names: Vec<_> = command.parameters.iter().map(reading::name).collect();
    let types: Vec<_> = command
        .parameters
        .iter()
        .map(|field| reading::declared(field, twins, quote!(twins::)))
        .collect();
    let is_recorded =
        matches!(&command.parameters[0].ty, Type::Handle(ty, _) if ty == "VkCommandBuffer");
    let (on, this) = if is_recorded {
        (quote!(on_commands), quote!(commands))
    } else {
        (quote!(on_device), quote!(call))
    };
    let first = &names[0];
    // The hooks before and after a call on a device share its number.
    let number = (!is_recorded).then(|| quote!(let mut number = 0;));
    let shared = (!is_recorded).then(|| quote!(&mut number,));
    let steps = |is_wanted: fn(&Verb) -> bool| {
        let own = command.steps.iter().filter(|step| is_wanted(&step.verb));
        Error::gather(own.map(|one| {
            step(program, one, &this).map_err(|cause| Error::at(format!("{FILE}: {name}"), cause))
        }))
    };
    let before = steps(|verb| !matches!(verb, Verb::After | Verb::Failed))?;
    let after = steps(|verb| *verb == Verb::After)?;
    let failed = steps(|verb| *verb == Verb::Failed)?;
    let check = program.model.record(name).filter(|_| command.is_checked).map(|record| {
        let members = record.members.iter().map(|member| {
            let field = records::field(member);
            if member.is_pointer { quote!(#field: #field.cast()) } else { quote!(#field) }
        });
        let twin = records::twin(record);
        quote!(#this.check(&structs::#twin { #(#members),* });)
    });
    let note = (command.is_action && is_recorded).then(|| quote!(#this.note_action();));
    let before = if before.is_empty() && check.is_none() && note.is_none() {
        quote!(|_| None)
    } else {
        quote!(|#this| { #note #check #(#before)* Some(()) })
    };
    let [after, failed] = [after, failed].map(|steps| {
        (!steps.is_empty()).then(
            || quote!(#on(#first, SLOT, NAMES[SLOT], #shared |#this| { #(#steps)* Some(()) });),
        )
    });
    let returns = match command.returns {
        Returns::Nothing => quote!(),
        Returns::Result => quote!(-> i32),
        Returns::Address => quote!(-> u64),
    };
    let pass_on = pass_on(command, quote!(next(#(#names),*)), after, failed);
    Ok(quote! {
        #about
        unsafe extern "system" fn #function<const SLOT: usize>(#(#names: #types),*) #returns {
            type Next = unsafe extern "system" fn(#(#types),*) #returns;
            #number
            let next: Option<Next> = cast(#on(#first, SLOT, NAMES[SLOT], #shared #before));
            #pass_on
        }
    })
}

/// Makes `call` to the next layer, runs the hooks that come after it, and gives its result.
fn pass_on(
    command: &Followed,
    call: TokenStream,
    after: Option<TokenStream>,
    failed: Option<TokenStream>,
) -> TokenStream {
    match command.returns {
        Returns::Nothing => return quote!(if let Some(next) = next { #call; #after }),
        Returns::Address => return quote!(let result = next.map_or(0, |next| #call); #after result),
        Returns::Result => {}
    }
    let alone = ident(if command.is_supplied { "SUCCESS" } else { "ERROR_UNKNOWN" });
    let result = quote!(next.map_or(vk::Result::#alone.as_raw(), |next| #call));
    match (after, failed) {
        (None, None) => result,
        (Some(after), None) => quote!(let result = #result; if result >= 0 { #after } result),
        (None, Some(failed)) => quote!(let result = #result; if result < 0 { #failed } result),
        (after, failed) => {
            quote!(let result = #result; if result >= 0 { #after } else { #failed } result)
        }
    }
}

fn step(
    program: &Program,
    step: &Step,
    this: &TokenStream,
) -> std::result::Result<TokenStream, String> {
    let function = ident(&step.function);
    let twins = &program.actions.twins;
    let arguments = step.arguments.iter().map(|argument| reading::argument(argument, twins));
    let Verb::Touches { stage, access, is_sure } = &step.verb else {
        return Ok(reading::opened(
            &step.openings,
            twins,
            quote!(#this.#function(#(#arguments),*);),
        ));
    };
    let raw = |kind, name: &str| {
        let found = program.model.values.of(kind, false).find(|value| value.short == name);
        found.map(|value| value.raw).ok_or(format!("the release has no stage or access {name}"))
    };
    let stages = raw(Kind::Stages, stage)?;
    let accesses = raw(Kind::Accesses, access)?;
    if program.support.get(&accesses).is_none_or(|able| able & stages == 0) {
        return Err(format!("{stage} cannot do {access}"));
    }
    if !matches!(step.arguments.first(), Some(Argument::Member(_))) {
        return Err("the first argument must be a resource".into());
    }
    let null_id = step.null_id().map(|id| quote!(.needing_handle(#id)));
    let stage = ident(stage);
    let access = ident(access);
    let how = ident(if *is_sure { "certain" } else { "possible" });
    let in_layout = step.unusable_layout_id.as_ref().map(|id| quote!(.needing_layout(#id)));
    let kind =
        quote!(const { AccessKind::#how(Stages::#stage, Accesses::#access) #null_id #in_layout });
    Ok(reading::opened(
        &step.openings,
        twins,
        quote!(#this.accesses().#function(#kind, #(#arguments),*);),
    ))
}
