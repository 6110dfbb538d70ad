//! Sorts the checks of a unit by when their parts can be known, and merges those of one shape.

use std::collections::{BTreeMap, BTreeSet};

use crate::facts::model::Kind;
use crate::facts::resolve::{Check, Condition, Operand, Term, Test};

/// The earliest time at which a condition can be evaluated.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Time {
    Device,
    Image,
    Call,
}

/// The checks of a unit that stand behind the same rare conditions.
#[derive(Default)]
pub(super) struct Plan {
    /// Keyed by what else must hold at the call, then by the mask that is probed.
    pub probes: BTreeMap<Condition, BTreeMap<Lane, Vec<Probe>>>,
    /// Keyed by what else must hold at the call, the access mask and the stage mask.
    pub tables: BTreeMap<(Condition, Term, Term), Vec<Row>>,
    /// The checks of no such shape, keyed by what must hold of the device.
    pub others: BTreeMap<Condition, Vec<(Source, Condition)>>,
}

/// The check that something came from: its place in the list of distinct ones.
pub(super) type Source = usize;

/// A set of bits, taken from the call.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Lane {
    /// All bits, for checks that ask nothing of the call.
    Always,
    /// The bits of a mask, or the one bit of a layout.
    Set(Term),
    /// The bits that a mask lacks.
    Clear(Term),
}

/// "Broken if the lane has one of these bits, on such a device and image."
pub(super) struct Probe {
    pub source: Source,
    pub device: Condition,
    pub image: Condition,
    pub bits: Bits,
}

#[derive(Clone)]
pub(super) enum Bits {
    Any,
    Mask(Kind, u64),
    OutsideMask(Kind, u64),
    Layouts(Vec<u64>),
    OtherLayouts(Vec<u64>),
    /// The bits that this fact of the device or queue lacks.
    Outside(Term),
    /// The values of this member that the device does not define.
    Undefined(Operand),
}

/// "Broken if the call has one of these accesses and reaches none of these stages."
pub(super) struct Row {
    pub source: Source,
    pub device: Condition,
    pub accesses: u64,
    /// The test of the stage mask that has to hold.
    pub stages: Test,
}

/// A plan for each set of rare conditions that some check stands behind.
pub(super) fn plans<'a>(
    checks: impl Iterator<Item = (Source, &'a Check)>,
    rare: &BTreeSet<Condition>,
) -> BTreeMap<Vec<Condition>, Plan> {
    let mut plans: BTreeMap<_, Plan> = BTreeMap::new();
    for (source, check) in checks {
        let (gates, rest) =
            check.broken.conjuncts().iter().cloned().partition(|c| rare.contains(c));
        plans.entry(gates).or_default().add(source, rest);
    }
    plans
}

pub(super) fn time(condition: &Condition) -> Time {
    let times: BTreeSet<_> = condition.all_tests().into_iter().flat_map(times).collect();
    if times.len() > 1 { Time::Call } else { times.first().copied().unwrap_or(Time::Device) }
}

impl Plan {
    /// Its one entry, if that is all it has and is among the others.
    pub fn only_others(&self) -> Option<(&Condition, &Vec<(Source, Condition)>)> {
        let is_only = self.probes.is_empty() && self.tables.is_empty() && self.others.len() == 1;
        self.others.first_key_value().filter(|_| is_only)
    }

    /// The checks that are broken with no further condition, if there are any.
    pub fn always_broken(&self) -> Option<impl Iterator<Item = Source>> {
        let always = Condition::constant(true);
        let probes = self.probes.get(&always)?.get(&Lane::Always)?.iter();
        let mut sources =
            probes.filter(move |probe| probe.device == always && probe.image == always).peekable();
        sources.peek()?;
        Some(sources.map(|probe| probe.source))
    }

    fn add(&mut self, source: Source, conjuncts: Vec<Condition>) {
        let at = |wanted| conjuncts.iter().filter(move |part| time(part) == wanted).cloned();
        let device = all(at(Time::Device));
        let image = all(at(Time::Image));
        let call: Vec<_> = at(Time::Call).collect();
        if let [any @ Condition::Any(alternatives)] = &call[..]
            && probes(any).is_none()
        {
            // Each alternative may have a cheap shape even though they have none together.
            for one in alternatives {
                self.add(
                    source,
                    all([device.clone(), image.clone(), one.clone()]).conjuncts().to_vec(),
                );
            }
            return;
        }
        let has_image = at(Time::Image).next().is_some();
        let without = |dropped: &[usize]| {
            all((0..call.len()).filter(|i| !dropped.contains(i)).map(|i| call[i].clone()))
        };

        if let Some(((a, access, accesses), (s, stage, stages))) =
            pairing(&call).filter(|_| !has_image)
        {
            let rows = self.tables.entry((without(&[a, s]), access, stage)).or_default();
            // A table holds one list of stages for each access.
            if rows.iter().all(|row| row.accesses & accesses == 0 || exclude(&row.device, &device))
            {
                return rows.push(Row { source, device, accesses, stages });
            }
        }
        let is_usable = |found: &Vec<(Lane, Bits)>| {
            !has_image || found.iter().all(|probe| probe.1.is_constant())
        };
        let mut found = call.iter().enumerate().rev();
        let found =
            found.find_map(|(i, part)| Some((without(&[i]), probes(part).filter(is_usable)?)));
        match found.or(call.is_empty().then(|| (all([]), vec![(Lane::Always, Bits::Any)]))) {
            Some((guard, probes)) => {
                for (lane, bits) in probes {
                    let probe =
                        Probe { source, device: device.clone(), image: image.clone(), bits };
                    self.probes
                        .entry(guard.clone())
                        .or_default()
                        .entry(lane)
                        .or_default()
                        .push(probe);
                }
            }
            None => self.others.entry(device).or_default().push((source, all([image, all(call)]))),
        }
    }
}

impl Bits {
    pub fn is_all_but_a_few(&self) -> bool {
        matches!(self, Self::OtherLayouts(_))
    }

    pub fn is_constant(&self) -> bool {
        !matches!(self, Self::Outside(_) | Self::Undefined(_))
    }
}

fn all(parts: impl IntoIterator<Item = Condition>) -> Condition {
    Condition::join(true, parts)
}

fn times(test: &Test) -> Vec<Time> {
    let of_operand = |operand: &Operand| match operand.fact() {
        Some(fact) if matches!(fact.holder(), "device" | "queue") => Time::Device,
        // The current layout changes while the image stays the same.
        Some(fact) if fact.holder() == "image" && fact.kind != Kind::Layout => Time::Image,
        _ => Time::Call,
    };
    match test {
        _ if test.is_of_device() => vec![Time::Device],
        Test::SomeDependency(_) => vec![Time::Call],
        _ => test.operands().into_iter().map(of_operand).collect(),
    }
}

/// Whether no device meets both conditions.
fn exclude(one: &Condition, other: &Condition) -> bool {
    one.conjuncts().iter().any(|part| other.conjuncts().contains(&part.clone().negate()))
}

type Side<T> = (usize, Term, T);

/// The conjuncts "has one of these accesses" and "reaches none of these stages".
fn pairing(call: &[Condition]) -> Option<(Side<u64>, Side<Test>)> {
    let mut access = None;
    let mut stage = None;
    for (index, part) in call.iter().enumerate() {
        match part {
            Condition::Is(true, Test::Intersects(mask, Term::Constant(Kind::Accesses, bits))) => {
                access = Some((index, mask.clone(), *bits));
            }
            Condition::Is(
                false,
                test @ (Test::Reaches(mask, _)
                | Test::Intersects(mask, Term::Constant(Kind::Stages, _))),
            ) => {
                stage = Some((index, mask.clone(), test.clone()));
            }
            _ => {}
        }
    }
    access.zip(stage).filter(|(access, stage)| access.1.is_member() && stage.1.is_member())
}

/// The condition as probes of which any one suffices, if it has that shape.
fn probes(condition: &Condition) -> Option<Vec<(Lane, Bits)>> {
    let (holds, test) = match condition {
        Condition::Is(holds, test) => (*holds, test),
        Condition::Any(parts) => {
            return Some(parts.iter().map(probes).collect::<Option<Vec<_>>>()?.concat());
        }
        Condition::All(_) => return None,
    };
    let is_mask =
        |term: &Term| term.is_member() && term.kind().is_flags() && term.kind() != Kind::Chain;
    let is_layout = |term: &Term| term.is_member() && term.kind() == Kind::Layout;
    let set = |term: &Term, bits| vec![(Lane::Set(term.clone()), bits)];
    let clear = |term: &Term, raw| vec![(Lane::Clear(term.clone()), Bits::Mask(term.kind(), raw))];
    Some(match (holds, test) {
        (true, Test::Intersects(mask, Term::Constant(kind, raw))) if is_mask(mask) => {
            set(mask, Bits::Mask(*kind, *raw))
        }
        (false, Test::Within(mask, Term::Constant(kind, raw))) if is_mask(mask) => {
            set(mask, Bits::OutsideMask(*kind, *raw))
        }
        (false, Test::Within(Term::Constant(_, raw), mask)) if is_mask(mask) => clear(mask, *raw),
        (false, Test::Within(mask, fact @ Term::Operand(operand)))
            if is_mask(mask) && operand.fact().is_some_and(|fact| fact.needs == "QUEUE") =>
        {
            set(mask, Bits::Outside(fact.clone()))
        }
        (false, Test::OneOf(mask, choices))
            if is_mask(mask) && matches!(choices[..], [raw] if raw != 0) =>
        {
            [set(mask, Bits::OutsideMask(mask.kind(), choices[0])), clear(mask, choices[0])]
                .concat()
        }
        (true, Test::OneOf(layout, choices)) if is_layout(layout) => {
            set(layout, Bits::Layouts(choices.clone()))
        }
        (false, Test::OneOf(layout, choices)) if is_layout(layout) => {
            set(layout, Bits::OtherLayouts(choices.clone()))
        }
        (false, Test::Valid(term @ Term::Operand(operand))) if is_mask(term) || is_layout(term) => {
            set(term, Bits::Undefined(operand.clone()))
        }
        _ => return None,
    })
}
