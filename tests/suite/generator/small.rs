//! Changes the small registry, and shows that the emitted code follows by running it.

use std::process::Command;

use tempfile::TempDir;
use vk_barrier_gen::{Registry, Unread};
use vk_barrier_tests::golden;

use super::Source;

const HOST: u64 = 1 << 2;
const PAINT: u64 = 1 << 5;
const VARNISH: u64 = 1 << 40;
const CANVAS_WRITE: u64 = 1 << 2;

/// `small/probe.rs`, built against the rules of one registry.
struct Probe(TempDir);

impl Probe {
    fn build(registry: &Registry) -> Self {
        let folder = tempfile::tempdir().unwrap();
        registry.generate().unwrap().rules_crate.write(folder.path()).unwrap();
        let rustc = |arguments: &[&str]| {
            let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
            let output =
                rustc.current_dir(&folder).arg("--edition=2024").args(arguments).output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        };
        rustc(&[
            "--crate-type=lib",
            "--crate-name=vk_barrier_rules",
            "--cap-lints=allow",
            "src/lib.rs",
        ]);
        let probe = golden::root().join("tests/small/probe.rs");
        rustc(&["--extern=vk_barrier_rules=libvk_barrier_rules.rlib", probe.to_str().unwrap()]);
        Self(folder)
    }

    fn broken(&self, stages: u64, accesses: u64, features: &[&str]) -> String {
        let mut probe = Command::new(self.0.path().join("probe"));
        let output = probe
            .args([stages, accesses].map(|mask| mask.to_string()))
            .args(features)
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }
}

/// The small registry with a new stage bit, a new sentence and another feature name.
fn next_release() -> Source {
    let sentence = "<code>srcStageMask</code> <strong>must</strong> not include <code>VK_PIPELINE_STAGE_2_HOST_BIT</code>";
    Source::small()
        .with("> 900<", "> 901<")
        .with("1.4.900", "1.4.901")
        .with(
            "<enum bitpos=\"5\"",
            "<enum bitpos=\"40\" name=\"VK_PIPELINE_STAGE_2_VARNISH_BIT\"/><enum bitpos=\"5\"",
        )
        .with(
            "stage=\"VK_PIPELINE_STAGE_2_BRUSH_BIT",
            "stage=\"VK_PIPELINE_STAGE_2_VARNISH_BIT,VK_PIPELINE_STAGE_2_BRUSH_BIT",
        )
        .with("<code>wetPaint", "<code>dryPaint")
        .with("</code> includes <code>", "</code> contains <code>")
        .with_sentence(90003, sentence)
}

#[test]
fn the_emitted_checks_follow_a_new_bit_a_new_sentence_and_another_feature() {
    let old = Probe::build(&Source::small().registry());
    let new = Probe::build(&next_release().registry());
    let both = |stages, accesses, features| {
        [&old, &new].map(|probe| probe.broken(stages, accesses, features))
    };
    assert_eq!(both(VARNISH, CANVAS_WRITE, &[]), ["90002 parameter", ""]);
    assert_eq!(both(HOST, 0, &[]), ["", "90003"]);
    assert_eq!(both(PAINT, CANVAS_WRITE, &["wetPaint"]), ["", "90001"]);
    assert_eq!(both(PAINT, CANVAS_WRITE, &["dryPaint"]), ["90001", ""]);
}

#[test]
fn the_rules_the_code_and_the_report_match_their_golden_files() {
    let old = Source::small().registry();
    let new = next_release().registry();
    golden::check("small.rules", old.files().get("vuids.rules").unwrap());
    let output = old.generate().unwrap();
    let modules = ["checks", "catalog", "tables", "screen"]
        .map(|name| output.rules_crate.get(format!("src/{name}.rs")).unwrap());
    golden::check("small-code.txt", &modules.join("\n"));
    golden::check(
        "small-changes.md",
        &(new.changes_since(&old).unwrap() + "\n" + &old.changes_since(&new).unwrap()),
    );
}

#[test]
fn a_stated_rule_holds_only_for_the_wording_that_it_names() {
    let odd = Source::small().with_sentence(90004, "The host keeps its hands off");
    let error = odd.bump(Unread::Stop).unwrap_err().to_string();
    let stub = error.lines().find(|line| line.starts_with("stated 90004")).unwrap();
    let stated =
        odd.stating(&format!("{stub}\n  must !any(srcStageMask, VK_PIPELINE_STAGE_2_HOST_BIT)\n"));
    assert_eq!(Probe::build(&stated.registry()).broken(HOST, 0, &[]), "90004");
    let reworded = stated.with("keeps its hands off", "may lend a hand");
    assert!(reworded.bump(Unread::Stop).unwrap_err().to_string().contains("It was reworded."));
}

#[test]
fn an_unread_sentence_is_marked_in_the_page_and_in_the_crate_if_that_is_allowed() {
    let output = Source::small()
        .with_sentence(90004, "Be careful")
        .bump(Unread::Mark)
        .unwrap()
        .generate()
        .unwrap();
    assert!(output.docs.get("coverage.md").unwrap().contains("| None-90004 | unread |"));
    let catalog = output.rules_crate.get("src/catalog.rs").unwrap();
    assert!(
        catalog.split_once("UNCHECKED").unwrap().1.contains("VUID-VkMemoryBarrier2-None-90004")
    );
}

#[test]
fn a_bom_and_crlf_change_nothing() {
    let plain = Source::small();
    let [xml, json, stated] = [&plain.xml, &plain.json, &plain.stated]
        .map(|text| format!("\u{feff}{}", text.replace('\n', "\r\n")));
    assert_eq!(Source { xml, json, stated }.registry(), plain.registry());
}

#[test]
fn text_stays_text_in_code_and_docs() {
    let text = r#"a "quote" */ <b>|[x](y) \ {}"#;
    let odd = Source::small().with_sentence(90004, "Be careful");
    let error = odd.bump(Unread::Stop).unwrap_err().to_string();
    let stub = error.lines().find(|line| line.starts_with("stated 90004")).unwrap();
    let registry = odd.stating(&format!("{stub}\n  unchecked {text}\n")).registry();
    let page = registry.generate().unwrap().docs.get("coverage.md").unwrap().to_owned();
    assert!(page.contains("a &quot;quote&quot; */ &lt;b&gt;&#124;&#91;x](y) &#92; {} |"), "{page}");
    assert_eq!(Probe::build(&registry).broken(0, 0, &[]), "");
}
