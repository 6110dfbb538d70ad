//! Sentences of our own in the spec's forms. Backquotes stand for code markup.

use fastrand::Rng;

use super::{Grammar, fingerprint};
use crate::facts::rule::{Entry, Origin, Vuid, parse_entries, print_entries};

const OWNER: &str = "vkCmdPaint";

/// Each sentence, and its rule on one line.
const READINGS: &[(&str, &str)] = &[
    ("`brushMask` must not contain `VK_WET_BIT`", "must !any(brushMask, VK_WET_BIT)"),
    ("`brushMask` must not be `0`.", "must brushMask != 0"),
    (
        "If the `oilPaint` feature is not enabled, `brushMask` must not include `VK_WET_BIT` or `VK_THICK_BIT`",
        "when !feature(oilPaint) must !any(brushMask, VK_WET_BIT | VK_THICK_BIT)",
    ),
    (
        "If neither the `oilPaint` or `inkWash` features are enabled, `brushMask` must only include `VK_DRY_BIT`",
        "when !feature(oilPaint) when !feature(inkWash) must only(brushMask, VK_DRY_BIT)",
    ),
    (
        "If `inkMask` includes `VK_RED_BIT`, `brushMask` must include `VK_A_BIT`, `VK_B_BIT`, or one of the `VK_*_TIP_BIT` stages",
        "when any(inkMask, VK_RED_BIT) must any(brushMask, VK_A_BIT | VK_B_BIT | matching(\"VK_*_TIP_BIT\"))",
    ),
    (
        "If `oldCoat` or `newCoat` is `VK_GLOSS` then `image` must have been created with `VK_IMAGE_USAGE_SHINE_BIT`",
        "when oldCoat == VK_GLOSS || newCoat == VK_GLOSS must any(image.usage, VK_IMAGE_USAGE_SHINE_BIT)",
    ),
    (
        "If `strokes` is not `VK_ENDLESS`, it must be greater than `0`",
        "when strokes != VK_ENDLESS must strokes > 0",
    ),
    (
        "If `vkCmdPaint` is called within a render pass instance, the `oldCoat` and `newCoat` members of any image memory barrier must be equal",
        "for image when pass.inside must oldCoat == newCoat",
    ),
    (
        "If the `VK_EXT_easel` extension is not enabled, and `legs` is not `3`, `height` must be less than or equal to `width` minus `legs`",
        "when !extension(VK_EXT_easel) when legs != 3 must height <= width - legs",
    ),
    (
        "`brushMask` must either include only `VK_WET_BIT`, or include only `VK_DRY_BIT`",
        "must only(brushMask, VK_WET_BIT) || only(brushMask, VK_DRY_BIT)",
    ),
];

/// Each list says one thing in several ways.
const VARIATIONS: &[&[&str]] = &[
    &[
        "`image` must have been created with `VK_IMAGE_USAGE_SHINE_BIT`",
        "`image` must have been created with `VK_IMAGE_USAGE_SHINE_BIT` set",
        "`image` must have been created with the `VK_IMAGE_USAGE_SHINE_BIT` usage flag set",
    ],
    &[
        "For any element of `pMemoryBarriers`, `inkMask` must not include `VK_RED_BIT`",
        "For each element of `pMemoryBarriers`, its `inkMask` member must not contain `VK_RED_BIT`",
        "The `inkMask` member of each element of `pMemoryBarriers` must not include `VK_RED_BIT`",
    ],
    &[
        "If the `oilPaint` feature is not enabled, `coats` must be `1`",
        "If the <a href=\"#oil\">`oilPaint`</a> feature is not enabled then `coats` must be equal to `1`",
        "`coats` must equal `1`, unless the `oilPaint` feature is enabled",
        "If the `oilPaint` feature is not enabled, pname:coats must be `1`",
    ],
    &[
        "`coats` + `layers` must be less than `9`",
        "`coats` &#43;&#160;`layers` must be less than `9`",
    ],
    &[
        "`inkMask` must not include `VK_POT_i_BIT` for any index i",
        "`inkMask` must not include `VK_POT{ibit}BIT` for any index i",
    ],
    &[
        "If none of the `oil`, `ink`, or `wax` features are enabled, `coats` must be `1`",
        "If none of the `oil`, `ink`, `wax` features are enabled, `coats` must be `1`",
    ],
];

fn markup(sentence: &str) -> String {
    let tags = ["<code>", "</code>"].into_iter().cycle();
    let pieces: Vec<_> = sentence.split('`').zip(tags).flat_map(<[_; 2]>::from).collect();
    pieces[..pieces.len() - 1]
        .concat()
        .replace(" must ", " <strong class=\"purple\">must</strong> ")
}

fn read(grammar: &mut Grammar, sentence: &str) -> Result<String, String> {
    let rule = grammar.compile(&markup(sentence), OWNER)?;
    Ok(rule.to_string().split_whitespace().collect::<Vec<_>>().join(" "))
}

#[test]
fn sentences_compile_to_their_rules() {
    let grammar = &mut Grammar::new().unwrap();
    for (sentence, rule) in READINGS {
        assert_eq!(read(grammar, sentence).as_deref(), Ok(*rule), "{sentence}");
    }
}

#[test]
fn ordinary_variations_give_the_same_rule() {
    let grammar = &mut Grammar::new().unwrap();
    for sentences in VARIATIONS {
        let first = read(grammar, sentences[0]).unwrap();
        for sentence in *sentences {
            assert_eq!(read(grammar, sentence).as_ref(), Ok(&first), "{sentence}");
        }
    }
}

#[test]
fn no_sentence_is_taken_in_part() {
    let grammar = &mut Grammar::new().unwrap();
    for (sentence, _) in READINGS {
        let sentence = sentence.trim_end_matches('.');
        assert_eq!(
            read(grammar, &format!("{sentence} except at dusk")).unwrap_err(),
            "parsing stopped at \"except at dusk\""
        );
        let words: Vec<_> = sentence.split(' ').collect();
        for place in 0..words.len() {
            let padded = [&words[..place], &["seldom"], &words[place..]].concat().join(" ");
            assert!(read(grammar, &padded).is_err(), "{padded}");
        }
    }
    assert_eq!(
        read(grammar, "`brushMask` must not").unwrap_err(),
        "parsing stopped at the end: more was expected"
    );
    assert!(read(grammar, "If `a` is `1` and `b` is `1` or `c` is `1`, `d` must be `0`").is_err());
}

#[test]
fn a_fingerprint_follows_the_words_and_not_the_markup() {
    let print = |sentence: &str| fingerprint(&markup(sentence), OWNER);
    assert_eq!(
        print("For any element, `a` must be `0`"),
        print("for each element <em>a</em>  must be 0.")
    );
    assert_ne!(print("`a` must be `0`"), print("`a` must not be `0`"));
}

/// Splices our sentences with each other and with the grammar's own words. Whatever compiles must
/// print and parse back. Set `FUZZ_ROUNDS` for a longer run.
#[test]
fn spliced_sentences_never_panic_and_their_rules_round_trip() {
    let sentences = READINGS.iter().map(|reading| reading.0).chain(VARIATIONS.concat());
    let mut corpus: Vec<Vec<_>> = sentences.map(|sentence| sentence.split(' ').collect()).collect();
    let patterns = include_str!("phrases.txt").split(|c: char| " \n()[]|{}<>".contains(c));
    let words: Vec<_> = patterns
        .chain([
            "<",
            "&",
            "é",
            "`",
            "`type`",
            "`self`",
            "`99999999999999999999`",
            "\u{0}",
            "`a::b`",
        ])
        .collect();
    let rng = &mut Rng::with_seed(1);
    let mut grammar = Grammar::new().unwrap();
    let mut compiled = 0;
    for _ in 0..crate::base::fuzz_rounds(3000) {
        let mut sentence = rng.choice(&corpus).unwrap().clone();
        let other = rng.choice(&corpus).unwrap();
        let at = rng.usize(..sentence.len());
        let from = rng.usize(..other.len());
        let added = if rng.bool() {
            other[from..].iter().take(rng.usize(1..8)).copied().collect()
        } else {
            vec![*rng.choice(&words).unwrap()]
        };
        sentence.splice(at..rng.usize(at..=sentence.len().min(at + 5)), added);
        grammar.seen.clear();
        let Ok(rule) = grammar.compile(&markup(&sentence.join(" ")), OWNER) else { continue };
        let vuid = Vuid::parse("VUID-a-b-1").unwrap();
        let fingerprint = fingerprint("", OWNER);
        let entries = vec![Entry { vuid, fingerprint, origin: Origin::Compiled(rule) }];
        // A member that is named like a Rust keyword is refused when the file is read back.
        if !sentence.contains(&"`type`") && !sentence.contains(&"`self`") {
            assert_eq!(
                parse_entries(&print_entries(&entries)),
                Ok(entries),
                "{}",
                sentence.join(" ")
            );
        }
        compiled += 1;
        corpus.extend((corpus.len() < 5000).then_some(sentence));
    }
    assert!(compiled > 50, "only {compiled} compiled");
}
