//! Writes a plan as the body of a function.
//!
//! Each test returns early, on a branch that valid calls should seldom take, so that the processor
//! predicts it. Where one part of a test is seldom true, that part goes first and the rest waits
//! behind it. Where each part varies from call to call, the result is gathered in `faults` without
//! a branch.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::quote;

use super::fields::Fields;
use super::naming;
use super::plan::{Bits, Lane, Plan, Probe, Row, Source, Time, time};
use super::rechecks::Rechecks;
use crate::facts::model::Kind;
use crate::facts::resolve::{Condition, Primitive, Term, Test};
use crate::generate::emit::checks::mentions;
use crate::generate::emit::expression::{Code, Join, Writer, type_name};
use crate::generate::emit::source::{camel, comment, ident};
use crate::generate::emit::units::Units;

/// Fewer rows than this are tested one by one, which is cheaper than a table.
const TABLE_ROWS: usize = 3;

pub(super) struct Statements<'a> {
    pub device: Fields,
    pub image: Fields,
    pub rechecks: Rechecks,
    writer: Writer<'a>,
    units: &'a Units<'a>,
    rare: &'a BTreeSet<Condition>,
    /// The name of the unit that is being written.
    unit: &'a str,
}

impl<'a> Statements<'a> {
    pub fn new(writer: Writer<'a>, units: &'a Units<'a>, rare: &'a BTreeSet<Condition>) -> Self {
        let [device, image] = ["device", "image"].map(Fields::new);
        Self { device, image, rechecks: Rechecks::default(), writer, units, rare, unit: "" }
    }

    pub fn body(&mut self, unit: &'a str, plans: &BTreeMap<Vec<Condition>, Plan>) -> TokenStream {
        self.unit = unit;
        let mut body = TokenStream::new();
        for (rare, plan) in plans {
            if rare.is_empty() {
                body.extend(self.plan(plan));
                continue;
            }
            let mut gates = vec![Code::atom(quote!(RARE))];
            gates.extend(rare.iter().map(|gate| self.condition(gate)));
            if let Some(sources) = plan.always_broken() {
                let sources: Vec<_> = sources.collect();
                gates.push(self.any_heeded(&sources));
                let cite = self.cite(sources.into_iter());
                let gate = Code::join(true, Join::Lazy, gates).tokens;
                body.extend(quote!(#cite if #gate { return false; }));
                continue;
            }
            let statements = match plan.only_others() {
                Some((device, checks)) if *device != Condition::constant(true) => {
                    gates.push(self.condition(device));
                    self.others(checks)
                }
                _ => self.plan(plan),
            };
            let gate = Code::join(true, Join::Lazy, gates).tokens;
            body.extend(quote!(if #gate { #statements }));
        }
        match mentions(&body, "faults") {
            true => quote!(let mut faults = 0; #body faults == 0),
            false => quote!(#body true),
        }
    }

    /// The condition, with all that can be known ahead read from fields.
    pub fn condition(&mut self, condition: &Condition) -> Code {
        let (all, parts) = match (time(condition), condition) {
            (Time::Call, Condition::All(parts)) => (true, parts),
            (Time::Call, Condition::Any(parts)) => (false, parts),
            (Time::Call, Condition::Is(holds, test)) => return self.test(*holds, test),
            (time, _) => {
                let fields = if time == Time::Image { &mut self.image } else { &mut self.device };
                let value = self.writer.condition(condition).tokens;
                let meaning = naming::condition(self.writer.values, condition);
                return Code::atom(fields.hoist((&meaning, self.unit), quote!(bool), value));
            }
        };
        let at = |wanted| parts.iter().filter(move |part| time(part) == wanted).cloned();
        let ahead = [Time::Device, Time::Image].map(|time| Condition::join(all, at(time)));
        let ahead = ahead.into_iter().filter(|part| *part != Condition::constant(all));
        let is_usual = !all && parts.iter().any(|part| self.rare.contains(&part.clone().negate()));
        let usual = is_usual.then(|| Code::atom(quote!(!RARE)));
        let parts = ahead.chain(at(Time::Call)).map(|part| self.condition(&part));
        Code::join(all, Join::Eager, usual.into_iter().chain(parts).collect())
    }

    fn test(&mut self, holds: bool, test: &Test) -> Code {
        match test {
            Test::Reaches(mask, stages) if mask.is_member() => {
                let meaning = format!(
                    "reaching {}",
                    naming::constant(self.writer.values, Kind::Stages, *stages)
                );
                let mask = self.writer.term(mask);
                let stages = self.writer.constant(Kind::Stages, *stages);
                let reaching = self.device.hoist(
                    (&meaning, self.unit),
                    quote!(Stages),
                    quote!(cx.reaching(#stages)),
                );
                Code::call(holds, quote!(#mask.intersects(#reaching)))
            }
            Test::Within(mask, Term::Apply(Primitive::AccessesOf, stages))
                if mask.is_member() && stages[0].is_member() =>
            {
                let table = self.device.hoist(
                    ("supported accesses", self.unit),
                    quote!(AccessTable),
                    quote!(AccessTable::of_support(cx)),
                );
                let mask = self.writer.term(mask);
                let stages = self.writer.term(&stages[0]);
                Code::call(holds, quote!(Accesses(#table.refused(#mask, #stages)).is_empty()))
            }
            // Comparing two layouts that differ takes a call, which would slow all around it.
            Test::SameLayout(one, other, _) if !holds => {
                let code = self.writer.test(holds, test, Join::Eager).tokens;
                let fact = ["LAYOUT", "ATTACHMENTS"]
                    .into_iter()
                    .find(|fact| mentions(&code, fact))
                    .map(ident)
                    .into_iter();
                let one = self.writer.raw(one);
                let other = self.writer.raw(other);
                let known = fact.map(|fact| quote!(cx.given(Known::#fact, true)));
                let parts = known.chain([quote!(seldom(#one != #other)), quote!((!RARE || #code))]);
                Code::join(true, Join::Lazy, parts.map(Code::atom).collect())
            }
            _ => self.writer.test(holds, test, Join::Eager),
        }
    }

    fn plan(&mut self, plan: &Plan) -> TokenStream {
        let mut statements = TokenStream::new();
        // These read the most values, and going first frees their registers for the rest.
        for (device, checks) in &plan.others {
            let tests = self.others(checks);
            statements.extend(self.on_device(device, tests));
        }
        for (guard, lanes) in &plan.probes {
            let mut lanes: Vec<_> = lanes.iter().collect();
            if *guard == Condition::constant(true) {
                statements.extend(self.both_sides(Kind::Accesses, &mut lanes));
                statements.extend(self.both_sides(Kind::Stages, &mut lanes));
            }
            // Lanes that are held against the same bits, as `src` and `dst` mostly are, share a test.
            let mut tests: BTreeMap<String, (TokenStream, Vec<TokenStream>, Vec<&Probe>)> =
                BTreeMap::new();
            for (lane, probes) in lanes {
                let (taken, bits) = self.lane(guard, lane, probes);
                let test = tests.entry(bits.to_string()).or_insert((bits, Vec::new(), Vec::new()));
                test.1.extend(taken);
                test.2.extend(probes);
            }
            // Tests behind a guard share one statement, and others have one each.
            let tests: Vec<_> = tests.into_values().collect();
            let together = if *guard == Condition::constant(true) { 1 } else { tests.len() };
            for tests in tests.chunks(together) {
                let probes = || tests.iter().flat_map(|test| &test.2);
                statements.extend(self.cite(probes().map(|probe| probe.source)));
                let faults = tests.iter().map(|(bits, taken, _)| match &taken[..] {
                    [] => bits.clone(),
                    [only] => quote!(#only & #bits),
                    _ => quote!((#(#taken)|*) & #bits),
                });
                let is_common = probes().any(|probe| probe.bits.is_all_but_a_few());
                // A field of the device leaves muted checks out, and an image knows of none.
                let sources: Vec<_> = probes().map(|probe| probe.source).collect();
                let faults: Vec<_> = faults.collect();
                let heeded = match probes().all(|probe| probe.image == Condition::constant(true)) {
                    false if sources.iter().any(|source| *source != sources[0]) => {
                        let recheck = self.rechecks.call(&sources);
                        Some(Code::atom(quote!((!RARE || #recheck))))
                    }
                    true if faults.iter().all(|bits| mentions(bits, "device")) => None,
                    _ => Some(self.any_heeded(&sources)),
                };
                statements.extend(self.guarded(guard, faults, is_common, heeded));
            }
        }
        for ((guard, access, stage), rows) in &plan.tables {
            statements.extend(self.cite(rows.iter().map(|row| row.source)));
            statements.extend(self.table(guard, access, stage, rows));
        }
        statements
    }

    /// Takes the source and destination masks of this kind out of `lanes`. A device mostly bars the
    /// same bits on both, so one test of their union goes first.
    fn both_sides(&mut self, kind: Kind, lanes: &mut Vec<(&Lane, &Vec<Probe>)>) -> TokenStream {
        let always = Condition::constant(true);
        let is_side = |(lane, probes): &(&Lane, &Vec<Probe>)| {
            matches!(lane, Lane::Set(term) if term.kind() == kind)
                && probes.iter().all(|probe| probe.image == always)
                && has_device_field(probes)
        };
        if lanes.iter().filter(|lane| is_side(lane)).count() != 2 {
            return TokenStream::new();
        }
        let sides: Vec<_> = lanes.extract_if(.., |lane| is_side(lane)).collect();
        let (masks, bits): (Vec<_>, Vec<_>) =
            sides.iter().map(|(lane, probes)| self.lane(&always, lane, probes)).unzip();
        let either = self.device.union((&format!("barred {kind:?}"), self.unit), &bits);
        let cite = self.cite(sides.iter().flat_map(|side| side.1).map(|probe| probe.source));
        let exact = Code::non_zero(quote!(#((#masks & #bits))|*));
        let test = in_turn(Code::non_zero(quote!((#(#masks)|*) & #either)), vec![exact]);
        quote!(#cite #test)
    }

    fn others(&mut self, checks: &[(Source, Condition)]) -> TokenStream {
        checks.iter().map(|(source, broken)| self.other(*source, broken)).collect()
    }

    fn other(&mut self, source: Source, broken: &Condition) -> TokenStream {
        let cite = self.cite([source].into_iter());
        let heeded = self.any_heeded(&[source]);
        let test = self.condition(broken);
        if let Condition::All(_) = broken {
            let test = test.tokens;
            let check = self.checks(&[source]);
            let name = format!("heeds {}", self.units.distinct[source].name);
            let bit = self.device.hoist(
                (&name, self.unit),
                quote!(u64),
                quote!(when(muted.heeds(&[#(#check),*]), 1)),
            );
            return quote!(#cite faults |= when(#test, if RARE { #bit } else { 1 }););
        }
        let test = in_turn(test, vec![heeded]);
        quote!(#cite #test)
    }

    fn table(
        &mut self,
        guard: &Condition,
        access: &Term,
        stage: &Term,
        rows: &[Row],
    ) -> TokenStream {
        let writer = self.writer;
        if rows.len() < TABLE_ROWS {
            let one_by_one = rows.iter().map(|row| {
                let has =
                    Test::Intersects(access.clone(), Term::Constant(Kind::Accesses, row.accesses));
                let reaches = row.stages.clone();
                let rest = [Condition::Is(false, reaches), guard.clone(), row.device.clone()];
                let has = self.condition(&Condition::Is(true, has));
                let rest = self.condition(&Condition::join(true, rest));
                in_turn(has, vec![rest, self.any_heeded(&[row.source])])
            });
            return one_by_one.collect();
        }
        // In an order of their own, so that every owner with the same rows shares the table.
        let rows: BTreeSet<_> =
            rows.iter().map(|row| (row.accesses, &row.stages, &row.device, row.source)).collect();
        let rows = rows.into_iter().map(|(accesses, stages, device, source)| {
            let accesses = writer.constant(Kind::Accesses, accesses);
            let applies = self.unless_muted(device, source);
            let stages = match stages {
                Test::Reaches(_, raw) => {
                    let stages = writer.constant(Kind::Stages, *raw);
                    quote!(cx.reaching(#stages))
                }
                Test::Intersects(_, listed) => writer.term(listed),
                _ => quote!(Stages::EMPTY),
            };
            quote!((#applies, #accesses, #stages))
        });
        let value = quote!(AccessTable::new(&[#(#rows),*]));
        let table = self.device.hoist(("allowed accesses", self.unit), quote!(AccessTable), value);
        let access = writer.term(access);
        let stage = writer.term(stage);
        self.guarded(guard, vec![quote!(#table.refused(#access, #stage))], false, None)
    }

    /// What `lane` takes from the call, and the bits of it that break one of `probes`.
    fn lane(
        &mut self,
        guard: &Condition,
        lane: &Lane,
        probes: &[Probe],
    ) -> (Option<TokenStream>, TokenStream) {
        let writer = self.writer;
        let always = Condition::constant(true);
        let words = |term| naming::term(writer.values, term);
        let (stem, taken) = match lane {
            Lane::Always => ("always broken".to_owned(), None),
            Lane::Set(term) if term.kind() == Kind::Layout => {
                let layout = writer.term(term);
                (format!("barred {}", words(term)), Some(quote!(#layout.bit())))
            }
            Lane::Set(term) => (format!("barred {}", words(term)), Some(writer.raw(term))),
            Lane::Clear(term) => {
                let raw = writer.raw(term);
                (format!("needed {}", words(term)), Some(quote!(!#raw)))
            }
        };
        let stem = match guard.conjuncts().first() {
            Some(Condition::Is(holds, test)) => {
                format!(
                    "{stem} if {}",
                    naming::condition(writer.values, &Condition::Is(*holds, test.clone()))
                )
            }
            _ => stem,
        };
        // Constant bits join the device's field, or else the image's, where there is one.
        let has_device = has_device_field(probes);
        let mut of_device = Vec::new();
        let mut of_image: BTreeMap<&Condition, Vec<_>> = BTreeMap::new();
        for probe in probes {
            if probe.image == always && (has_device || probes.iter().all(|p| p.image == always)) {
                let applies = self.unless_muted(&probe.device, probe.source);
                let bits = self.bits(&always, &probe.bits);
                of_device.push(if has_device { quote!(when(#applies, #bits)) } else { bits });
            } else {
                let bits = self.bits(&probe.image, &probe.bits);
                of_image.entry(&probe.device).or_default().push(bits);
            }
        }
        let mut parts = union(of_device);
        if has_device {
            parts = vec![self.device.hoist((&stem, self.unit), quote!(u64), quote!(#(#parts)|*))];
        }
        for (device, bits) in of_image {
            let bits = union(bits);
            let on_device = (*device != always)
                .then(|| format!(" on {}", naming::condition(writer.values, device)));
            let meaning = stem.clone() + &on_device.unwrap_or_default();
            let field = self.image.hoist((&meaning, self.unit), quote!(u64), quote!(#(#bits)|*));
            let applies = (*device != always).then(|| self.condition(device).tokens);
            parts.push(applies.map_or(field.clone(), |applies| quote!(when(#applies, #field))));
        }
        (taken, if parts.len() == 1 { quote!(#(#parts)*) } else { quote!((#(#parts)|*)) })
    }

    /// The bits if `applies`, as an expression to evaluate ahead.
    fn bits(&self, applies: &Condition, bits: &Bits) -> TokenStream {
        let writer = self.writer;
        let layouts = |raws: &[u64]| {
            let layouts = raws.iter().flat_map(|raw| writer.values.parts(Kind::Layout, *raw));
            let layouts = layouts.map(|layout| ident(&layout.short));
            quote!(layouts!(#(#layouts)|*))
        };
        let invert = |bits: TokenStream| quote!(!#bits);
        let bits = match bits {
            Bits::Any => quote!(1),
            Bits::Mask(kind, raw) => writer.raw(&Term::Constant(*kind, *raw)),
            Bits::OutsideMask(kind, raw) => invert(writer.raw(&Term::Constant(*kind, *raw))),
            Bits::Layouts(raws) => layouts(raws),
            Bits::OtherLayouts(raws) => invert(layouts(raws)),
            Bits::Outside(fact) => {
                let raw = writer.raw(fact);
                quote!(when(cx.given(Known::QUEUE, true), !#raw))
            }
            Bits::Undefined(operand) => {
                let ty = type_name(operand.kind(), operand.is_original());
                quote!(!cx.device.defined(Type::#ty, !0))
            }
        };
        if *applies == Condition::constant(true) {
            return bits;
        }
        let applies = writer.condition(applies).tokens;
        quote!(when(#applies, #bits))
    }

    /// `is_common` says that valid calls often have the bits of `faults`, so the guard goes first.
    fn guarded(
        &mut self,
        guard: &Condition,
        faults: Vec<TokenStream>,
        is_common: bool,
        heeded: Option<Code>,
    ) -> TokenStream {
        // A check that asks nothing more of the call is broken wherever its guard holds.
        if faults.iter().any(|bits| bits.to_string() == "1") {
            return in_turn(self.condition(guard), Vec::from_iter(heeded));
        }
        let faults = Code::non_zero(match &faults[..] {
            [only] => only.clone(),
            _ => quote!(#((#faults))|*),
        });
        let mut guards = guard.conjuncts().to_vec();
        // A lone test is true less often than a choice of several.
        guards.sort_by_key(|part| matches!(part, Condition::Any(_)));
        let mut parts: Vec<_> = guards.iter().map(|part| self.condition(part)).collect();
        parts.insert(if is_common { parts.len() } else { 0 }, faults);
        parts.extend(heeded);
        in_turn(parts.remove(0), parts)
    }

    fn on_device(&mut self, device: &Condition, statements: TokenStream) -> TokenStream {
        if *device == Condition::constant(true) {
            return statements;
        }
        let applies = self.condition(device).tokens;
        quote!(if #applies { #statements })
    }

    fn checks(&self, sources: &[Source]) -> Vec<TokenStream> {
        let names = BTreeSet::from_iter(sources)
            .into_iter()
            .map(|source| camel(&self.units.distinct[*source].name));
        names.map(|name| quote!(Check::#name)).collect()
    }

    /// Whether one of these checks is not muted. It is asked only once a test has failed.
    fn any_heeded(&self, sources: &[Source]) -> Code {
        let checks = self.checks(sources);
        Code::atom(quote!(device.muted.heeds(&[#(#checks),*])))
    }

    /// A condition on the device that is false for a muted check, to evaluate ahead.
    fn unless_muted(&self, device: &Condition, source: Source) -> TokenStream {
        let check = self.checks(&[source]);
        let applies = (*device != Condition::constant(true)).then(|| self.writer.condition(device));
        Code::join(
            true,
            Join::Lazy,
            applies.into_iter().chain([Code::atom(quote!(muted.heeds(&[#(#check),*])))]).collect(),
        )
        .tokens
    }

    /// A comment with the numbers of these checks' VUIDs.
    fn cite(&self, sources: impl Iterator<Item = Source>) -> TokenStream {
        let vuids = sources.map(|source| self.units.distinct[source].vuids.first());
        let keys: BTreeSet<_> =
            vuids.map(|vuid| vuid.map_or("no VUID", |vuid| vuid.key())).collect();
        comment(&keys.into_iter().collect::<Vec<_>>().join(", "))
    }
}

/// Whether some bits of these probes are worked out for the device, or may be muted on their own.
fn has_device_field(probes: &[Probe]) -> bool {
    let always = Condition::constant(true);
    probes.iter().filter(|probe| probe.image == always).any(|probe| {
        probe.device != always || !probe.bits.is_constant() || probe.source != probes[0].source
    })
}

/// Fails if `seldom` holds and then all of `rest`.
fn in_turn(seldom: Code, rest: Vec<Code>) -> TokenStream {
    let first = seldom.tokens;
    let first = Code::atom(if rest.is_empty() { first } else { quote!(seldom(#first)) });
    let test = Code::join(true, Join::Lazy, [vec![first], rest].concat()).tokens;
    quote!(if #test { return false; })
}

/// Sorted and without repeats, so that equal unions share a field.
fn union(parts: Vec<TokenStream>) -> Vec<TokenStream> {
    let sorted: BTreeMap<_, _> = parts.into_iter().map(|part| (part.to_string(), part)).collect();
    sorted.into_values().collect()
}
