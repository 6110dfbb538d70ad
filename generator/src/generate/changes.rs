//! What changed in meaning between two registries, as Markdown.

use std::collections::{BTreeMap, BTreeSet};

use crate::facts::model::Kind;
use crate::facts::resolve::Condition;
use crate::facts::rule::{Body, Origin, Vuid};
use crate::generate::program::{Item, Program};
use crate::generate::rulings::Pairing;

/// Lines of a section. VUIDs of which the same is said share one.
type Remarks<'a> = BTreeMap<String, Vec<&'a Vuid>>;

pub(crate) fn report(old: &Program, new: &Program) -> String {
    let before = by_vuid(old);
    let after = by_vuid(new);
    let [mut added, mut removed, mut changed, mut reworded, mut unread] =
        <[Remarks<'_>; 5]>::default();
    for (&vuid, item) in &after {
        let (remarks, remark) = match before.get(vuid) {
            _ if item.entry.as_ref().is_some_and(|e| e.origin == Origin::Unread) => {
                (&mut unread, String::new())
            }
            None => (&mut added, block(item, "+")),
            Some(was) if !same_rule(was, item) => {
                (&mut changed, block(was, "-") + &block(item, "+"))
            }
            Some(was)
                if was.entry.as_ref().map(|e| e.fingerprint)
                    != item.entry.as_ref().map(|e| e.fingerprint) =>
            {
                (&mut reworded, String::new())
            }
            Some(_) => continue,
        };
        remarks.entry(remark).or_default().push(vuid);
    }
    for (&vuid, item) in before.iter().filter(|(vuid, _)| !after.contains_key(*vuid)) {
        removed.entry(block(item, "-")).or_default().push(vuid);
    }

    let body = [
        section("New in scope", &owners_missing(new, old)),
        section("No longer in scope", &owners_missing(old, new)),
        vuid_section("Left unchecked", &unread),
        vuid_section("Rules added", &added),
        vuid_section("Rules removed", &removed),
        vuid_section("Rules changed", &changed),
        vuid_section("Reworded, with the same rule", &reworded),
        section("New bits and layouts", &values_missing(new, old)),
        section("Removed bits and layouts", &values_missing(old, new)),
        section("Table cells", &cell_changes(old, new)),
    ]
    .concat();
    let body = if body.is_empty() { "\nNo rule, table cell or bit changed.\n" } else { &body };
    let disagreements = section("Where the table and the sentences disagree", &disagreements(new));
    format!("## Vulkan {} to {}\n{body}{disagreements}", old.release, new.release)
}

/// The commands and structs that `one` checks or sets aside, and `other` does not.
fn owners_missing(one: &Program, other: &Program) -> Vec<String> {
    let lines = |program: &Program| -> BTreeSet<String> {
        let checked = program.model.owners().map(|owner| format!("`{}`: checked", owner.name));
        checked
            .chain(program.model.aside.keys().map(|name| format!("`{name}`: set aside")))
            .collect()
    };
    lines(one).difference(&lines(other)).cloned().collect()
}

fn by_vuid(program: &Program) -> BTreeMap<&Vuid, &Item> {
    program.items.iter().filter_map(|item| Some((item.vuid()?, item))).collect()
}

/// Equal as written, or equal once names are resolved, as after a promotion renames a bit.
fn same_rule(old: &Item, new: &Item) -> bool {
    fn meaning(item: &Item) -> Vec<BTreeSet<&Condition>> {
        item.checks.iter().map(|check| check.broken.conjuncts().iter().collect()).collect()
    }
    let ranges = |item: &Item| item.checks.first().map(|check| check.parts.clone());
    old.body == new.body || ranges(old) == ranges(new) && meaning(old) == meaning(new)
}

fn block(item: &Item, sign: &str) -> String {
    let text = match &item.body {
        Body::Checked(rule) => rule.to_string(),
        Body::Tracked(reason) | Body::Unchecked(reason) => format!("unchecked {reason}"),
    };
    text.lines().map(|line| format!("  {sign} {}\n", line.trim())).collect()
}

fn vuid_section(title: &str, remarks: &Remarks<'_>) -> String {
    let mut groups: Vec<_> = remarks.iter().collect();
    groups.sort_by_key(|(_, vuids)| vuids.first().map(|vuid| (vuid.key(), *vuid)));
    let mut text = String::new();
    for (remark, vuids) in groups {
        text.extend(vuids.iter().map(|vuid| format!("- `{vuid}`\n")));
        if !remark.is_empty() {
            text += &format!("  ```diff\n{remark}  ```\n");
        }
    }
    titled(title, remarks.values().map(Vec::len).sum(), &text)
}

fn section(title: &str, lines: &[String]) -> String {
    titled(title, lines.len(), &lines.iter().map(|line| format!("- {line}\n")).collect::<String>())
}

fn titled(title: &str, count: usize, text: &str) -> String {
    if count == 0 { String::new() } else { format!("\n### {title} ({count})\n\n{text}") }
}

/// The bits and layouts that `program` has and `other` lacks.
fn values_missing(program: &Program, other: &Program) -> Vec<String> {
    let values = program.model.values.all.iter();
    values
        .filter(|value| {
            value.kind.is_flags() && value.kind != Kind::Chain || value.kind == Kind::Layout
        })
        .filter(|v| other.model.values.of(v.kind, v.original).all(|known| known.raw != v.raw))
        .map(|value| format!("`{}`", value.name))
        .collect()
}

fn cell_changes(old: &Program, new: &Program) -> Vec<String> {
    let tables = |program: &Program| {
        let sync = &program.model.sync;
        [
            ("stages of", Kind::Accesses, Kind::Stages, sync.stages.clone()),
            ("queues of", Kind::Stages, Kind::QueueFlags, sync.queues.clone()),
            ("stages in", Kind::Stages, Kind::Stages, sync.stage_groups.clone()),
            ("accesses in", Kind::Accesses, Kind::Accesses, sync.access_groups.clone()),
            ("stages later than", Kind::Stages, Kind::Stages, sync.later()),
            ("aspects of", Kind::Format, Kind::Aspects, program.model.format_aspects.clone()),
        ]
    };
    let mut lines = Vec::new();
    for ((.., before), (title, row_kind, cell_kind, after)) in
        tables(old).into_iter().zip(tables(new))
    {
        for row in before.keys().chain(after.keys()).collect::<BTreeSet<_>>() {
            let [was, is] = [&before, &after].map(|table| table.get(row).copied().unwrap_or(0));
            let label = names(if is == 0 { old } else { new }, row_kind, *row);
            // A format that comes or goes is no change to any barrier that could be written.
            let is_news = row_kind != Kind::Format || was != 0 && is != 0;
            for (verb, program, bits) in [("gains", new, is & !was), ("loses", old, was & !is)] {
                if bits != 0 && is_news {
                    lines.push(format!(
                        "{title} {label}: {verb} {}",
                        names(program, cell_kind, bits)
                    ));
                }
            }
        }
    }
    lines
}

fn disagreements(program: &Program) -> Vec<String> {
    let resolver = program.resolver();
    let sync = &program.model.sync;
    let groups = sync.stage_groups.keys().fold(0, |all, group| all | group);
    let mut lines = BTreeSet::new();
    for item in &program.items {
        let Some(pairing) = item.rule().and_then(|rule| Pairing::of(&resolver, rule)) else {
            continue;
        };
        let access = names(program, Kind::Accesses, pairing.accesses);
        let table = pairing.table_stages(sync);
        let sides = [("table", table & !pairing.stages), ("sentence", pairing.stages & !table)];
        if item.vuid().is_none() {
            lines.insert(format!("{access}: a row in the table and no VUID"));
        }
        for (side, bits) in sides.into_iter().filter(|_| pairing.unconditional) {
            if bits & !groups != 0 {
                let stages = names(program, Kind::Stages, bits & !groups);
                lines.insert(format!("{access}: only the {side} allows {stages}"));
            }
        }
    }
    lines.into_iter().collect()
}

fn names(program: &Program, kind: Kind, raw: u64) -> String {
    let parts = program.model.values.parts(kind, raw);
    parts.iter().map(|value| format!("`{}`", value.short)).collect::<Vec<_>>().join(", ")
}
