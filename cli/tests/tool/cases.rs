//! The verdicts and messages of the kept cases.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;
use vk_barrier_tests::golden;

use crate::{check, lines, run};

fn read(name: &str) -> String {
    std::fs::read_to_string(golden::root().join("tests/cases").join(name)).unwrap()
}

fn set<'a>(list: &'a Value, key: Option<&str>) -> BTreeSet<&'a str> {
    list.as_array()
        .into_iter()
        .flatten()
        .filter_map(|item| key.map_or(item, |key| &item[key]).as_str())
        .collect()
}

#[test]
fn every_kept_case_gets_its_verdict() {
    for name in ["selection.jsonl", "field.jsonl", "hazards.jsonl"] {
        let cases = lines(&read(name));
        let results = lines(&check(read(name)).out);
        assert!(cases.len() >= 15 && results.len() == cases.len());
        for (case, result) in cases.iter().zip(&results) {
            let reported = &set(&result["violations"], Some("vuid")) - &set(&case["may"], None);
            assert_eq!(
                reported,
                &set(&case["must"], None) - &set(&case["may"], None),
                "{}",
                case["name"]
            );
            assert_eq!(
                set(&result["hazards"], Some("kind")),
                set(&case["hazards"], None),
                "{}",
                case["name"]
            );
            assert_eq!((&result["name"], &result["error"]), (&case["name"], &Value::Null));
        }
    }
}

#[test]
fn each_kind_of_rule_has_its_message() {
    let mut first_of_each = BTreeMap::new();
    for violation in lines(&check(read("selection.jsonl")).out)
        .iter()
        .flat_map(|result| result["violations"].as_array().unwrap())
    {
        let number =
            violation["vuid"].as_str().map_or("none", |vuid| vuid.rsplit('-').next().unwrap());
        let message = violation["message"].as_str().unwrap();
        assert!(message.contains("\n  fix:  "), "{message}");
        first_of_each.entry(number.to_owned()).or_insert(format!("{message}\n\n"));
    }
    golden::check("messages.txt", &first_of_each.into_values().collect::<String>());
    golden::check("hazards.txt", &run(&["check", "-"], read("hazards.jsonl")).out);
}

#[test]
fn the_exit_status_tells_clean_from_findings_and_muting_counts() {
    let text = read("field.jsonl");
    let (wrong, right): (Vec<_>, Vec<_>) =
        text.lines().partition(|line| !line.contains("\"must\":[]"));
    assert_eq!([check(right.join("\n")).code, check(&text).code], [0, 1]);
    let muted = set(&lines(wrong[0])[0]["must"], None).into_iter().collect::<Vec<_>>().join(",");
    assert_eq!(run(&["check", "--mute", &muted, "-"], wrong[0]).code, 0);
    let mistyped =
        run(&["check", "--mute", "VUID-VkMemoryBarrier2-srcAccessMask-3900", "-"], wrong[0]);
    assert!(
        mistyped.code == 1
            && mistyped.errors.contains("nearest: VUID-VkMemoryBarrier2-srcAccessMask-03900")
    );
    assert!(!run(&["check", "-"], &text).out.contains('\x1b'), "colour is for terminals");
}
