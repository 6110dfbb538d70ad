//! `docs/coverage.md`: each VUID in scope, and how it is checked.

use std::collections::{BTreeMap, BTreeSet};

use super::checks::sentence;
use crate::facts::action::Standing;
use crate::facts::rule::{Body, Origin};
use crate::generate::program::{Item, Program};

const WAYS: [&str; 6] = ["compiled", "stated", "implicit", "tracked", "unchecked", "unread"];

pub(super) fn page(program: &Program) -> String {
    let mut text = format!(
        "<!-- {} -->\n\n# Coverage\n\n\
         Every VUID in scope at Vulkan {}, and how it is checked.\n\n\
         - **compiled**: the grammar turned its sentence into a rule.\n\
         - **stated**: its rule is written in `registry/stated.rules`.\n\
         - **implicit**: its rule follows from `vk.xml`.\n\
         - **tracked**: one call does not show it, and the tracker and the layer check it.\n\
         - **unchecked**: no check of one call can see it. The row gives the reason.\n\
         - **unread**: a bump with `--allow-unchecked` passed over its sentence.\n\n\
         A handle or pointer is checked for null only: from outside a driver, a dangling one \
         looks like any other.\n\n\
         | owner | VUIDs | {} |\n|---|{}\n",
        super::notice(program),
        program.release,
        WAYS.join(" | "),
        "--:|".repeat(WAYS.len() + 1),
    );
    let with_vuid = || program.items.iter().filter(|item| item.entry.is_some());
    let of = |owner: &str| with_vuid().filter(|item| item.owner == owner).collect::<Vec<_>>();
    for owner in program.model.owners().map(|owner| &owner.name) {
        text += &counts(&format!("[{owner}](#{})", owner.to_lowercase()), &of(owner));
    }
    text += &counts("all", &with_vuid().collect::<Vec<_>>());
    text += &scope(program);
    text += &actions(program);
    for owner in program.model.owners().map(|owner| &owner.name) {
        text += &format!("\n## {owner}\n\n| VUID | how | rule |\n|---|---|---|\n");
        for item in program.items.iter().filter(|item| item.owner == *owner) {
            let id =
                item.vuid().map(|vuid| vuid.to_string().replacen(&format!("VUID-{owner}-"), "", 1));
            let id = id.unwrap_or_else(|| "none".to_owned());
            text += &format!("| {id} | {} | {} |\n", way(item), escape(&rule(item)));
        }
    }
    text
}

/// What `vk.xml` puts in scope and has no section below.
fn scope(program: &Program) -> String {
    let mut text =
        "\n## Set aside\n\n`vk.xml` gives these a stage or access mask, or lets them extend an \
        owner. Their VUIDs are not checked.\n\n| command or struct | reason |\n|---|---|\n"
            .to_owned();
    for (name, reason) in &program.model.aside {
        text += &format!("| {name} | {} |\n", escape(reason));
    }
    let leading =
        program.model.records.iter().filter(|record| record.is_walked && !record.is_owner);
    let names: Vec<_> = leading.map(|record| format!("`{}`", record.name)).collect();
    text + &format!(
        "\nThese lead to an owner, and are followed. Their own VUIDs are not in scope: {}.\n",
        names.join(", ")
    )
}

/// The commands that `vk.xml` marks as actions, grouped by what the layer does with them.
fn actions(program: &Program) -> String {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for (name, standing) in &program.actions.standings {
        let key = match standing {
            Standing::Tracked => (0, "tracked".to_owned()),
            Standing::Aside(reason) => (1, format!("set aside: {}", escape(reason))),
            Standing::Unlisted => (2, "not yet in `registry/actions.rules`".to_owned()),
        };
        groups.entry(key).or_default().push(name.as_str());
    }
    let head = "\n## Action commands\n\nWhat the layer does with each command that `vk.xml` marks as an \
        action.\n\n| how | count | commands |\n|---|--:|---|\n";
    let rows = groups
        .iter()
        .map(|((_, how), names)| format!("| {how} | {} | {} |\n", names.len(), names.join(", ")));
    if groups.is_empty() {
        String::new()
    } else {
        rows.fold(head.to_owned(), |text, row| text + &row)
    }
}

fn counts(label: &str, items: &[&Item]) -> String {
    let cells =
        WAYS.map(|wanted| items.iter().filter(|item| way(item) == wanted).count().to_string());
    format!("| {label} | {} | {} |\n", items.len(), cells.join(" | "))
}

fn way(item: &Item) -> &'static str {
    match (item.entry.as_ref().map(|entry| &entry.origin), &item.body) {
        (None, _) => "table",
        (Some(Origin::Stated), Body::Unchecked(_)) => "unchecked",
        (Some(Origin::Stated), Body::Tracked(_)) => "tracked",
        (Some(origin), _) => origin.word(),
    }
}

fn rule(item: &Item) -> String {
    if let Some(reason) = item.body.reason() {
        return reason.to_owned();
    }
    let mut seen = BTreeSet::new();
    let sentences = item.checks.iter().map(|check| sentence(&check.wording));
    sentences.filter(|text| seen.insert(text.clone())).collect::<Vec<_>>().join(" ")
}

/// Keeps text from being read as a table border, a link or HTML.
fn escape(text: &str) -> String {
    crate::base::escape(text).replace('\\', "&#92;").replace('|', "&#124;").replace('[', "&#91;")
}
