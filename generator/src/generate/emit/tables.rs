//! `tables.rs`: the `<sync>` table, the formats, and the tables that follow from the checks.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::quote;

use super::expression::{Writer, tested_need, type_name};
use super::source::{doc, ident, literal};
use crate::base::{Error, Result};
use crate::facts::model::Kind;
use crate::facts::resolve::{Condition, Term, Test};
use crate::generate::program::Program;

/// A set of layouts is 64 bits, and one stands for all that are not defined.
const MAX_LAYOUTS: usize = 63;
/// The usages of a layout are found by trying every subset of those that its rules name.
const MAX_USAGES: u32 = 16;

pub(super) fn module(program: &Program) -> Result<TokenStream> {
    use Kind::{Accesses, Aspects, Chain, Format, QueueFlags, Stages, StructureType};
    let model = &program.model;
    let sync = &model.sync;
    let writer = Writer { values: &model.values };
    let table = |name: &str, about: &str, kinds: (Kind, Kind), rows: &BTreeMap<u64, u64>| {
        let rows = rows.iter().map(|(row, cell)| {
            let row = writer.constant(kinds.0, *row);
            let cell = writer.constant(kinds.1, *cell);
            quote!((#row, #cell))
        });
        let row = type_name(kinds.0, false);
        let cell = type_name(kinds.1, false);
        let about = doc(about);
        let name = ident(name);
        quote!(#about pub(crate) const #name: &[(#row, #cell)] = &[#(#rows),*];)
    };
    let stage_groups = sync.stage_groups.keys().map(|&group| (group, sync.expand(group) & !group));
    let tables = [
        table("SUPPORT", "The stages that do each access.", (Accesses, Stages), &program.support),
        table("QUEUES", "The queues that run each stage.", (Stages, QueueFlags), &sync.queues),
        table(
            "STAGE_GROUPS",
            "What each group stands for.",
            (Stages, Stages),
            &stage_groups.collect(),
        ),
        table(
            "ACCESS_GROUPS",
            "What each group stands for.",
            (Accesses, Accesses),
            &sync.access_groups,
        ),
        table(
            "COVERS",
            "What a stage also stands for in a barrier.",
            (Stages, Stages),
            &covers(program),
        ),
        table(
            "LAYOUT_ACCESSES",
            "What each layout is made for.",
            (Kind::Layout, Accesses),
            &suits(program),
        ),
        table("LATER", "The stages logically later than each.", (Stages, Stages), &sync.later()),
        table(
            "CHAINED",
            "The structs that extend an owner.",
            (StructureType, Chain),
            &model.values.chain_bits,
        ),
        table("FORMAT_ASPECTS", "Sorted by format.", (Format, Aspects), &model.format_aspects),
    ];
    let pipelines = sync.pipelines.iter().map(|pipeline| {
        let ordered = pipeline.ordered.iter().map(|stage| writer.constant(Stages, *stage));
        let loose = pipeline.loose.iter().fold(0, |all, loose| all | loose.stage);
        let name = &pipeline.name;
        let unordered = writer.constant(Stages, loose);
        quote!(Pipeline { name: #name, ordered: &[#(#ordered),*], unordered: #unordered })
    });
    let gates = stage_gates(program).into_iter().map(|(stages, needs)| {
        let stages = writer.constant(Stages, stages);
        let needs = needs.into_iter().map(tested_need);
        quote!((#stages, &[#(#needs),*]))
    });
    let usages = layout_usages(program)?.into_iter().map(|(layout, sets)| {
        let sets = sets.into_iter().map(|set| writer.constant(Kind::ImageUsage, set));
        let layout = writer.constant(Kind::Layout, layout);
        quote!((#layout, &[#(#sets),*]))
    });
    let meanings = meanings(program).into_iter().map(|(layout, aspect, meaning)| {
        let [layout, meaning] = [layout, meaning].map(|raw| writer.constant(Kind::Layout, raw));
        let aspect = writer.constant(Aspects, aspect);
        quote!((#layout, #aspect, #meaning))
    });
    let hash = literal(layout_hash(program)?.into());
    Ok(quote! {
        #![doc = " The tables. The modules `sync`, `image` and `device` answer questions from them."]

        use crate::*;

        #(#tables)*

        #[doc = " The order of each pipeline's stages."]
        pub(crate) const PIPELINES: &[Pipeline] = &[#(#pipelines),*];

        #[doc = " Stages that need one of these things enabled."]
        pub(crate) const STAGE_GATES: &[(Stages, &[Need])] = &[#(#gates),*];

        #[doc = " The least sets of usages, any one of which allows the layout."]
        pub(crate) const LAYOUT_USAGES: &[(Layout, &[ImageUsage])] = &[#(#usages),*];

        #[doc = " A layout, an aspect, and the layout that says the same of that aspect for any image."]
        pub(crate) const LAYOUT_MEANINGS: &[(Layout, Aspects, Layout)] = &[#(#meanings),*];

        #[doc = " No two layouts times this have the same top byte."]
        pub(crate) const LAYOUT_HASH: u32 = #hash;
    })
}

/// The `covers` entries whose stages this release has.
fn covers(program: &Program) -> BTreeMap<u64, u64> {
    let raw = |name: &str| program.model.values.raw(Kind::Stages, name).ok();
    let mut table = BTreeMap::new();
    for (stage, covered) in &program.stated.covers {
        if let Some((stage, covered)) = raw(stage).zip(raw(covered)) {
            *table.entry(stage).or_default() |= covered;
        }
    }
    table
}

/// The `suits` entries, as far as this release has their names.
fn suits(program: &Program) -> BTreeMap<u64, u64> {
    let mut table = BTreeMap::new();
    let raw = |kind, name: &str| program.model.values.raw(kind, name).ok();
    for (accesses, layouts) in &program.stated.suits {
        let accesses = accesses.names().into_iter().filter_map(|name| raw(Kind::Accesses, name));
        let accesses = accesses.fold(0, |all, access| all | access);
        for layout in layouts.names().into_iter().filter_map(|name| raw(Kind::Layout, name)) {
            *table.entry(layout).or_default() |= accesses;
        }
    }
    table
}

/// The `means` entries whose layouts this release has.
fn meanings(program: &Program) -> Vec<(u64, u64, u64)> {
    let raw = |kind, name: &str| program.model.values.raw(kind, name).ok();
    let rows = program.stated.synonyms.iter().flat_map(|row| {
        row.layouts.names().into_iter().filter_map(move |layout| {
            let aspect = raw(Kind::Aspects, &row.aspect)?;
            let meaning = raw(Kind::Layout, &row.meaning)?;
            Some((raw(Kind::Layout, layout)?, aspect, meaning))
        })
    });
    rows.collect()
}

/// From the checks of the shape "without any of these, a mask may not have this stage".
fn stage_gates(program: &Program) -> BTreeSet<(u64, BTreeSet<&Test>)> {
    let gates = program.checks().filter_map(|(_, check)| {
        let mut stages = None;
        let mut needs = BTreeSet::new();
        for conjunct in check.broken.conjuncts() {
            match conjunct {
                Condition::Is(false, test) if test.is_of_device() => drop(needs.insert(test)),
                Condition::Is(true, Test::Intersects(_, Term::Constant(Kind::Stages, bits)))
                    if stages.is_none() =>
                {
                    stages = Some(*bits);
                }
                _ => return None,
            }
        }
        Some((stages.filter(|_| !needs.is_empty())?, needs))
    });
    gates.collect()
}

/// From the checks of the shape "this layout needs such a usage".
fn layout_usages(program: &Program) -> Result<BTreeMap<u64, Vec<u64>>> {
    fn usage_bits(test: &Test) -> Option<u64> {
        match test {
            Test::Intersects(Term::Operand(_), Term::Constant(Kind::ImageUsage, bits)) => {
                Some(*bits)
            }
            _ => None,
        }
    }
    let mut faults: BTreeMap<u64, BTreeSet<Condition>> = BTreeMap::new();
    for (_, check) in program.checks() {
        let is_of_usage =
            |part: &&Condition| part.tests().into_iter().all(|t| usage_bits(t).is_some());
        let (usage, rest): (Vec<_>, Vec<_>) =
            check.broken.conjuncts().iter().partition(is_of_usage);
        let mut operands = rest.iter().flat_map(|part| part.operands());
        if usage.is_empty() || operands.any(|operand| operand.fact().is_some()) {
            continue;
        }
        for part in rest {
            let Condition::Is(true, Test::OneOf(term, layouts)) = part else { continue };
            for layout in layouts.iter().filter(|_| term.kind() == Kind::Layout) {
                let fault = Condition::join(true, usage.iter().copied().cloned());
                faults.entry(*layout).or_default().insert(fault);
            }
        }
    }
    let rows = faults.into_iter().map(|(layout, faults)| {
        let fault = Condition::join(false, faults);
        let named =
            fault.tests().into_iter().filter_map(usage_bits).fold(0, |all, bits| all | bits);
        if named.count_ones() > MAX_USAGES {
            let cause = format!("the rules of layout {layout} name more than {MAX_USAGES} usages");
            return Err(Error::at("vuids.rules", cause));
        }
        let mut least = Vec::<u64>::new();
        let mut subset = 0_u64;
        while subset != named {
            subset = subset.wrapping_sub(named) & named;
            let is_enough = !fault.evaluate(&|test| usage_bits(test).unwrap_or(0) & subset != 0);
            if is_enough && least.iter().all(|smaller| smaller & !subset != 0) {
                least.push(subset);
            }
        }
        Ok((layout, least))
    });
    rows.collect()
}

fn layout_hash(program: &Program) -> Result<u32> {
    let layouts = program.model.values.of(Kind::Layout, false);
    let layouts: BTreeSet<_> = layouts.map(|layout| layout.raw as u32).collect();
    let is_perfect = |factor: &u32| {
        let slots: BTreeSet<_> =
            layouts.iter().map(|raw| raw.wrapping_mul(*factor) >> 24).collect();
        slots.len() == layouts.len()
    };
    let mut factors = (1..100_000_u32).map(|n| n.wrapping_mul(0x9e37_79b9));
    let factor = (layouts.len() <= MAX_LAYOUTS).then(|| factors.find(is_perfect)).flatten();
    let cause = format!("it has more layouts than the {MAX_LAYOUTS} that the rules crate can hold");
    factor.ok_or_else(|| Error::at("vk.xml", cause))
}
