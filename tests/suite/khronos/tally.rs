//! Sorts what the two sides disagree on into the listed differences, and fails on the rest.

use std::collections::BTreeMap;
use std::env;
use std::path::Path;

use ash::vk;
use vk_barrier::rules::RELEASE;
use vk_barrier_gen::{Registry, Release, Unread};
use vk_barrier_tests::call::Call;
use vk_barrier_tests::golden;
use vk_barrier_tests::world::Pass;

use super::differences::{Case, DIFFERENCES, Side, is_ours};
use super::stage::{Stage, Verdicts};

pub struct Tally {
    /// Under another layer than the pinned one: what changed between the two releases.
    changes: Option<String>,
    calls: usize,
    agreed: usize,
    occurrences: Vec<usize>,
    /// The shortest example of each difference that is not listed.
    unlisted: BTreeMap<String, String>,
}

impl Tally {
    pub fn new(layer_release: &str) -> Self {
        let changes =
            (layer_release != RELEASE).then(|| changes_in_layer_release().unwrap_or_default());
        Self {
            changes,
            calls: 0,
            agreed: 0,
            occurrences: vec![0; DIFFERENCES.len()],
            unlisted: BTreeMap::new(),
        }
    }

    pub fn add(&mut self, stage: &Stage, call: &Call, pass: Option<Pass>, verdicts: Verdicts) {
        let case = Case {
            call,
            pass,
            minor: vk::api_version_minor(stage.gpu.api_version),
            verdicts: &verdicts,
        };
        let Verdicts { ours, layers } = &verdicts;
        self.calls += 1;
        self.agreed += usize::from(ours == layers);
        let only_ours = ours.difference(layers).map(|id| (Side::Ours, id));
        for (side, id) in only_ours.chain(layers.difference(ours).map(|id| (Side::Layer, id))) {
            // Another release's layer cannot be held to a rule that is not the same in both.
            let is_moot = |changes: &String| changes.contains(&format!("`{id}`")) || !is_ours(id);
            match DIFFERENCES.iter().position(|listed| listed.covers(side, &case, id)) {
                Some(index) => self.occurrences[index] += 1,
                None if self.changes.as_ref().is_some_and(is_moot) => {}
                None => {
                    let example = format!(
                        "1.{} {pass:?} {call:?}\n  ours {ours:?}\n  layer {layers:?}",
                        case.minor
                    );
                    let kept = self
                        .unlisted
                        .entry(format!("{side:?} alone: {id}"))
                        .or_insert(example.clone());
                    if example.len() < kept.len() {
                        *kept = example;
                    }
                }
            }
        }
    }

    pub fn finish(self) {
        println!("{} of {} calls got the same VUIDs from both.", self.agreed, self.calls);
        let unlisted: String =
            self.unlisted.iter().map(|(what, example)| format!("{what}\n  {example}\n")).collect();
        assert!(unlisted.is_empty(), "these differences are not listed:\n{unlisted}");
        assert!(2 * self.agreed > self.calls, "most calls should get the same verdict");
        if self.changes.is_none() {
            let gone = DIFFERENCES.iter().zip(&self.occurrences).filter(|(_, count)| **count == 0);
            let gone: Vec<_> = gone.map(|(listed, _)| listed.reason).collect();
            assert!(gone.is_empty(), "these listed differences no longer occur: {gone:#?}");
        }
    }
}

fn changes_in_layer_release() -> Option<String> {
    let release = Release::read(Path::new(&env::var_os("VK_BARRIER_LAYER_RELEASE")?)).ok()?;
    let pinned = Registry::read(&golden::root().join("registry")).unwrap();
    pinned.bump(&release, Unread::Mark).ok()?.changes_since(&pinned).ok()
}

#[test]
fn the_docs_show_every_listed_difference() {
    let rows = DIFFERENCES.iter().map(|listed| {
        let side = if listed.side == Side::Ours { "we" } else { "the layer" };
        let vuids = listed.vuids.split_whitespace().collect::<Vec<_>>().join(", ");
        format!(
            "| {side} | {} | {} |\n",
            if vuids.is_empty() { "several" } else { &vuids },
            listed.reason
        )
    });
    let table =
        format!("| reported by | VUIDs | reason |\n|---|---|---|\n{}", rows.collect::<String>());
    golden::check_section("docs/differences.md", "validity", &table);
}
