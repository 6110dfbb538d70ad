//! The committed output is what the generator makes.

use std::path::Path;

use vk_barrier_gen::{Files, Registry, Release, Unread};
use vk_barrier_tests::golden::root;

/// The commands and structs of a pipeline barrier, as opposed to the rest of the family.
const BARRIER_OWNERS: [&str; 7] = [
    "PipelineBarrier",
    "RangeBarrier",
    "Marker",
    "HostImageLayout",
    "DependencyInfo",
    "MemoryBarrier",
    "SubresourceRange",
];

fn committed() -> Registry {
    Registry::read(&root().join("registry")).unwrap()
}

#[test]
fn generated_files_are_fresh() {
    let output = committed().generate().unwrap();
    let mut files = Files::default();
    files.nest("generated", output.rules_crate);
    files.nest("docs", output.docs);
    files.nest("layer/src/generated", committed().generate_layer(Unread::Mark).unwrap());
    files.nest("tracker/src", committed().generate_tracker().unwrap());
    assert_eq!(files.stale(&root()).unwrap(), Vec::<&Path>::new(), "run `cargo xtask regen`");
}

#[test]
#[ignore = "needs Khronos's files: run `cargo xtask test`"]
fn the_registry_is_fresh_from_the_pinned_release() {
    let folder =
        std::env::var_os("VK_BARRIER_PINNED_RELEASE").expect("`cargo xtask test` sets this");
    let bumped =
        committed().bump(&Release::read(Path::new(&folder)).unwrap(), Unread::Mark).unwrap();
    let stale = bumped.files().stale(&root().join("registry")).unwrap();
    assert_eq!(stale, Vec::<&Path>::new(), "run `cargo xtask regen --upstream`");
}

#[test]
fn nine_in_ten_numbered_barrier_rules_are_compiled_from_their_sentence() {
    let entries = vk_barrier_registry::VUIDS
        .lines()
        .filter_map(|line| line.strip_prefix("VUID-")?.split_once(' '));
    let is_counted = |id: &str| {
        let owner = id.split('-').next().unwrap();
        id.ends_with(|c: char| c.is_ascii_digit())
            && BARRIER_OWNERS.iter().any(|part| owner.contains(part))
    };
    let origins: Vec<_> =
        entries.filter(|entry| is_counted(entry.0)).map(|entry| entry.1).collect();
    let compiled = origins.iter().filter(|origin| origin.starts_with("compiled")).count();
    assert!(compiled > 0 && 10 * compiled >= 9 * origins.len(), "{compiled} of {}", origins.len());
}

#[test]
fn an_action_that_is_unlisted_or_does_not_fit_stops_the_layer() {
    let cases = [
        (
            "command vkCmdFillBuffer",
            "command vkCmdGone",
            "vkCmdFillBuffer is an action: say what it touches",
        ),
        ("dstOffset, dataSize", "dstOffset, length", "vkCmdUpdateBuffer has no \"length\""),
        ("CLEAR TRANSFER_WRITE bytes", "CLEAR INDEX_READ bytes", "CLEAR cannot do INDEX_READ"),
        ("calls end()", "calls end", "expected `calls … function(arguments)`"),
    ];
    for (old, new, expected) in cases {
        let registry =
            committed().with_actions(&vk_barrier_registry::ACTIONS.replacen(old, new, 1));
        let error = registry.generate_layer(Unread::Stop).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn a_usage_need_that_does_not_fit_stops_the_tracker() {
    for (old, new, expected) in [
        ("access INDEX_READ", "access INDEX", "the release has no access INDEX"),
        ("buffer INDEX_BUFFER", "buffer INDEX", "the release has no buffer usage INDEX"),
        ("image SAMPLED", "image SAMPLE", "the release has no image usage SAMPLE"),
        (
            "  buffer INDEX_BUFFER",
            "  says INDEX_BUFFER",
            "has only the clauses `buffer` and `image`",
        ),
    ] {
        let registry =
            committed().with_actions(&vk_barrier_registry::ACTIONS.replacen(old, new, 1));
        let error = registry.generate_tracker().unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn a_stated_file_of_version_1_is_laid_over_the_built_in_one() {
    use vk_barrier_registry::{PIN, VK_XML, VUIDS};
    let own = "owner VkHostImageLayoutTransitionInfoEXT\nstated 03929 @\n  unchecked It is ours to skip.\n";
    let fingerprint =
        VUIDS.lines().find(|line| line.contains("-03929 ")).unwrap().rsplit(' ').next().unwrap();
    let output =
        Registry::new(PIN, VK_XML, VUIDS, &own.replace('@', fingerprint)).generate().unwrap();
    assert!(
        output.docs.get("coverage.md").unwrap().contains("03929 | unchecked | It is ours to skip.")
    );
}
