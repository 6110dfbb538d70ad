//! Bad input gets an error that names the file and the cause, and never a panic.

use std::fs;

use fastrand::Rng;
use vk_barrier_gen::{Release, Unread};
use vk_barrier_tests::golden;

use super::Source;

fn outcome(source: &Source) -> Result<(), String> {
    source
        .bump(Unread::Stop)
        .and_then(|registry| registry.generate())
        .map(drop)
        .map_err(|error| error.to_string())
}

#[test]
fn each_kind_of_bad_input_has_its_message() {
    let small = Source::small;
    let cut = |text: &str| text[..text.len() / 2].to_owned();
    let must_not =
        |bit: &str| format!("<code>srcStageMask</code> must not include <code>{bit}</code>");
    let cases = [
        ("a cut-off vk.xml", Source { xml: cut(&small().xml), ..small() }),
        ("a cut-off validusage.json", Source { json: cut(&small().json), ..small() }),
        ("two releases", small().with("1.4.900", "1.4.899")),
        (
            "too old",
            small()
                .with("> 900<", "> 239<")
                .with("(0, 1, 4,", "(0, 1, 3,")
                .with("1.4.900", "1.3.239"),
        ),
        ("an alias cycle", small().with("bitpos=\"5\"", "alias=\"VK_PIPELINE_STAGE_2_BRUSH_BIT\"")),
        (
            "a name that the table lacks",
            small().with("stage=\"VK_PIPELINE_STAGE_2_BRUSH", "stage=\"VK_PIPELINE_STAGE_2_ROLLER"),
        ),
        (
            "a name that is no name",
            small().with("\"VK_ACCESS_2_MEMORY_READ_BIT", "\"VK_A = 1; fn evil() {}"),
        ),
        ("a VUID that is no VUID", small().with("srcStageMask-90001", "a](b)")),
        ("deep XML", small().with("<sync>", &format!("{}<sync>", "<a>".repeat(100_000)))),
        ("deep JSON", small().with("\"core\": [", &format!("\"core\": [{}", "[".repeat(100_000)))),
        (
            "sentences that are not understood",
            small()
                .with_sentence(
                    90005,
                    &(must_not("VK_PIPELINE_STAGE_2_HOST_BIT") + " on a rainy day"),
                )
                .with_sentence(90006, &must_not("VK_PIPELINE_STAGE_2_ROLLER_BIT"))
                .with_sentence(90007, &must_not("VK_ACCESS_2_CANVAS_WRITE_BIT"))
                .with("<code>wetPaint", "<code>oilPaint"),
        ),
        ("an owner that vk.xml lacks", small().stating("owner VkEasel\n")),
        ("bad stated rules", small().stating("stated 1 zz\n  must a\nlet b\n  is (\nrule\n")),
    ];
    let report = cases.map(|(name, source)| {
        format!("== {name}\n{}\n", outcome(&source).expect_err(name).trim_end())
    });
    golden::check("generator-errors.txt", &report.join("\n"));
}

#[test]
fn a_release_is_found_in_its_folder_and_a_missing_or_huge_file_is_named() {
    let root = tempfile::tempdir().unwrap();
    let small = Source::small();
    let error = || Release::read(root.path()).unwrap_err().to_string();
    assert!(error().contains("no vk.xml or validusage.json here or in registry, "));
    let inner = root.path().join("share/vulkan/registry");
    fs::create_dir_all(&inner).unwrap();
    fs::write(inner.join("vk.xml"), &small.xml).unwrap();
    assert!(error().contains("validusage.json: "));
    fs::File::create(inner.join("validusage.json")).unwrap().set_len(65 << 20).unwrap();
    assert!(error().ends_with("validusage.json: larger than the limit of 64 MiB"));
    fs::write(inner.join("validusage.json"), &small.json).unwrap();
    let pin = Release::read(root.path()).unwrap().pin().unwrap();
    assert_eq!(pin.release.to_string(), "1.4.900");
    let wide: Vec<_> =
        format!("\u{feff}{}", small.json).encode_utf16().flat_map(u16::to_le_bytes).collect();
    fs::write(inner.join("validusage.json"), wide).unwrap();
    assert_eq!(Release::read(root.path()).unwrap().pin(), Ok(pin));
}

/// Set `FUZZ_ROUNDS` for a longer run.
#[test]
fn damaged_registries_never_panic() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(600, |rounds| rounds.parse().unwrap());
    let mut refused = 0;
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed);
        let mut source = Source::small();
        for _ in 0..rng.u8(1..4) {
            let file = if rng.u8(..4) == 0 { &mut source.json } else { &mut source.xml };
            *file = damaged(file, rng);
        }
        let result =
            std::panic::catch_unwind(|| outcome(&source)).unwrap_or_else(|_| panic!("seed {seed}"));
        refused += u64::from(result.is_err());
    }
    assert!(
        (rounds / 10..rounds * 9 / 10).contains(&refused),
        "{refused} of {rounds} were refused"
    );
}

/// Drops or repeats a line, or changes what stands between two quotes or tags.
fn damaged(text: &str, rng: &mut Rng) -> String {
    let by_line = rng.u8(..3) == 0;
    let mut pieces: Vec<_> = text
        .split_inclusive(|c| if by_line { c == '\n' } else { "\"<>".contains(c) })
        .map(str::to_owned)
        .collect();
    let one = rng.usize(..pieces.len());
    let other = rng.usize(..pieces.len());
    let odd =
        ["", "0", "63", "64", "-1", "99999999999999999999", "type", "self", "VK_", "_", "é", "a,b"];
    let end = pieces[one].pop().into_iter().collect::<String>();
    pieces[one] = if rng.bool() {
        rng.choice(odd).unwrap().to_owned()
    } else {
        pieces[other].trim_end_matches(['"', '<', '>']).to_owned()
    } + &end;
    pieces.concat()
}
