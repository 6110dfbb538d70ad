//! `explain`, `table`, `between` and `regen`.

use std::fs;

use vk_barrier_tests::golden;

use crate::run;

const VUID: &str = "VUID-VkImageMemoryBarrier2-oldLayout-01212";

#[test]
fn the_answers_match_their_golden_file() {
    let questions = [
        "explain VUID-VkMemoryBarrier2-srcStageMask-03929",
        "explain 1198",
        "explain 03837",
        "explain VUID-VkMemoryBarrier2-srcStageMask-3929",
        "explain VUID-VkImageMemoryBarrier2KHR-newLayout-01198",
        "explain VUID-vkCmdDraw-None-09600 VUID-vkCmdDraw-None-02699 UNASSIGNED-CoreValidation-DrawState-InvalidImageLayout",
        "explain VUID-VkMemoryBarrier-srcAccessMask-00001",
        "explain SYNC-HAZARD-READ_AFTER_WRITE (usage: SYNC_FRAGMENT_SHADER_SHADER_SAMPLED_READ, prior_usage: SYNC_COPY_TRANSFER_WRITE)",
        "explain SYNC-HAZARD-WRITE-AFTER-WRITE ensure that a layout transition will not conflict with (VK_ACCESS_2_TRANSFER_WRITE_BIT) at VK_PIPELINE_STAGE_2_BLIT_BIT",
        "explain SYNC-HAZARD-WRITE-AFTER-WRITE ensure that (VK_ACCESS_2_TRANSFER_WRITE_BIT) at VK_PIPELINE_STAGE_2_CLEAR_BIT will not conflict with one at VK_PIPELINE_STAGE_2_COPY_BIT",
        "explain SYNC-HAZARD-READ-AFTER-WRITE it must allow VK_ACCESS_2_INDEX_READ_BIT at VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT",
        "explain present-after-write",
        "explain nonsense",
        "between copy:transfer_write acceleration_structure_build:shader_read",
        "between copy:transfer_write fragment-sampled --image",
        "between fragment-sampled color-attachment --image --discard",
        "table access index_read",
        "table stage VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT",
        "table queue transfer",
        "table layout shader_read_only_optimal",
        "table access shader_reed",
        "between compute-storage-write vertex-buffer+index-buffer",
        "between vertex-buffer index-buffer",
        "between copy:transfer_write host-read --buffer",
        "between depth-attachment fragment-sampled --image",
        "between color-attachment fragment-sampled",
        "between transfer-dst compute-storage-read --buffer --transfer 1 0",
        "between copy:shader_write host-read",
    ];
    let answers = questions.map(|question| {
        let result = run(&question.split(' ').collect::<Vec<_>>(), "");
        format!("$ vk-barrier {question}\n{}{}exit {}\n", result.out, result.errors, result.code)
    });
    golden::check("questions.txt", &answers.join("\n"));
}

#[test]
fn explain_finds_the_vuid_in_a_pasted_message() {
    let pasted = format!(
        "Validation Error: [ {VUID} ] | MessageID = 0x3915\nbad layout 01198 (https://example.org/a.html#{VUID})"
    );
    let expected = run(&["explain", VUID], "").out;
    assert!(expected.starts_with(VUID));
    assert_eq!(
        [run(&["explain", &pasted], "").out, run(&["explain", "-"], &pasted).out],
        [&*expected; 2]
    );
}

#[test]
#[ignore = "needs Khronos's files: run `cargo xtask test`"]
fn explain_shows_the_sentence_of_the_pinned_release() {
    let folder = std::env::var("VK_BARRIER_PINNED_RELEASE").expect("`cargo xtask test` sets this");
    let answer = run(&["explain", VUID, "--registry", &folder], "").out;
    let official = answer.lines().find(|line| line.starts_with("  official: ")).unwrap();
    assert!(
        official.contains("VK_IMAGE_USAGE_TRANSFER_SRC_BIT") && !official.contains('<'),
        "{official}"
    );
}

#[test]
fn regen_writes_the_crate_and_spares_other_peoples_files() {
    let folder = tempfile::tempdir().unwrap();
    let regen = || run(&["regen", "--out", folder.path().to_str().unwrap()], "");
    assert_eq!([regen().code, regen().code], [0, 0]);
    let [written, committed] = [folder.path().to_owned(), golden::root().join("generated")]
        .map(|root| fs::read(root.join("src/checks.rs")).unwrap());
    assert!(written == committed);

    fs::write(folder.path().join("Cargo.toml"), "[package]").unwrap();
    assert!(regen().errors.contains("holds other files"));
    assert_eq!(fs::read_to_string(folder.path().join("Cargo.toml")).unwrap(), "[package]");
}
