//! The rule language prints and parses back, and refuses all else with an error.

use fastrand::Rng;

use super::{Expr, Joint, Operator, Stated, parse_entries, print_entries};

fn any_expression(rng: &mut Rng, depth: u32) -> Expr {
    use Operator::*;
    let inner = |rng: &mut Rng| any_expression(rng, depth - 1);
    match rng.u8(..if depth == 0 { 3 } else { 7 }) {
        0 => Expr::Number(rng.u64(..) >> rng.u32(..64)),
        1 => {
            Expr::name(rng.choice(["size", "image.usage", "VK_A_BIT", "VkHolder::member"]).unwrap())
        }
        2 => Expr::Text("VK_*_BIT".to_owned()),
        3 => inner(rng).negate(),
        4 => Expr::call("any", [inner(rng), inner(rng)]),
        5 => Expr::chain(
            rng.choice([Joint::And, Joint::Or, Joint::Union]).unwrap(),
            [inner(rng), inner(rng)],
        ),
        _ => {
            let operator =
                rng.choice([Equal, Unequal, Less, AtLeast, AtMost, Greater, Plus, Minus]);
            Expr::binary(operator.unwrap(), inner(rng), inner(rng))
        }
    }
}

#[test]
fn any_expression_prints_and_parses_back() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..crate::base::fuzz_rounds(3000) {
        let expression = any_expression(rng, 4);
        assert_eq!(expression.to_string().parse(), Ok(expression.clone()), "{expression}");
    }
}

#[test]
fn the_committed_rules_print_and_parse_back() {
    let text = vk_barrier_registry::VUIDS;
    assert!(print_entries(&parse_entries(text).unwrap()) == text);
}

#[test]
fn what_is_not_of_the_language_is_named() {
    let error = |text: &str| text.parse::<Expr>().unwrap_err();
    assert_eq!(error("a; b"), "';' is not part of the rule language");
    assert_eq!(error("return a"), "`return` is not part of the rule language");
    assert_eq!(error("a * b"), "`a * b` is not part of the rule language");
    for flood in ["(", "!", "-", "a+", "a.", "a::", "|| "] {
        assert!(
            error(&(flood.repeat(100_000) + "a")).contains("more than 16 levels or 200 operators"),
            "{flood}"
        );
    }
}

#[test]
fn damaged_rule_files_never_panic() {
    let lines: Vec<_> = [vk_barrier_registry::STATED, &vk_barrier_registry::VUIDS[..20_000]]
        .map(str::lines)
        .into_iter()
        .flatten()
        .collect();
    let rng = &mut Rng::with_seed(2);
    let mut refused = 0;
    for _ in 0..crate::base::fuzz_rounds(3000) {
        let start = rng.usize(..lines.len() - 8);
        let mut text: Vec<_> = lines[start..start + 8].join("\n").chars().collect();
        for _ in 0..rng.u8(1..4) {
            let at = rng.usize(..text.len());
            let added = rng.choice([
                "", "(", ")", "!", "|", "&&", "<", "::", ".", "\"", "\n", " ", "é", "1e9", "0x",
                "_", ",",
            ]);
            text.splice(at..text.len().min(at + rng.usize(..3)), added.unwrap().chars());
        }
        let text: String = text.into_iter().collect();
        refused += usize::from(Stated::parse(&text).is_err() & parse_entries(&text).is_err());
    }
    assert!(refused > 100);
}
