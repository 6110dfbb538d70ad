//! Input as it comes: other encodings and layouts, slips, and sizes past the limits.

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use crate::{check, lines, run, tool};

fn case(barrier: Value) -> Value {
    json!({
        "name": "é",
        "device": { "apiVersion": "1.3", "features": ["synchronization2"] },
        "command": "vkCmdPipelineBarrier2",
        "args": { "pDependencyInfo": { "pMemoryBarriers": [barrier] } },
    })
}

fn wrong() -> Value {
    case(
        json!({ "srcStageMask": "VK_PIPELINE_STAGE_2_COPY_BIT", "srcAccessMask": "VK_ACCESS_2_SHADER_READ_BIT" }),
    )
}

#[test]
fn every_encoding_and_layout_gives_the_same_result() {
    let one = wrong();
    let array = json!([wrong(), wrong()]);
    let plain = format!("{one}\n{one}\n");
    let units = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let variants = [
        format!("\u{feff}{one}\r\n\r\n  \n\u{feff}{one}").into_bytes(),
        format!("{one:#}\n{one:#}").into_bytes(),
        format!("{one:#}{one:#}").replace("  ", "").into_bytes(),
        format!("{array}").into_bytes(),
        format!("// two \"cases\"\n{one:#}, /* and\n }} */ {one}")
            .replace("BIT\"\n", "BIT\", // a note\n")
            .into_bytes(),
        format!("[{one},{one},]").replace("}]", "},]").into_bytes(),
        format!("{array:#}").replace('\n', "\r\n").into_bytes(),
        units(&format!("\u{feff}{plain}"), u16::to_le_bytes),
        units(&format!("\u{feff}{plain}"), u16::to_be_bytes),
        units(&plain, u16::to_le_bytes),
    ];
    let expected = check(&plain).out;
    assert_eq!(lines(&expected).len(), 2);
    for variant in variants {
        let result = check(&variant);
        assert_eq!(
            (result.code, &result.out, &*result.errors),
            (1, &expected, ""),
            "{}",
            String::from_utf8_lossy(&variant)
        );
    }
}

#[test]
fn names_are_taken_as_people_type_them() {
    let spellings = [
        json!("SHADER_READ"),
        json!("shader_read"),
        json!("VK_ACCESS_SHADER_READ_BIT"),
        json!("vk::AccessFlags2::SHADER_READ"),
        json!("0x20"),
        json!("32 | 0"),
        json!(32),
        json!(["SHADER_READ", 0]),
        json!("0x20ULL"),
        json!(32.0),
    ];
    for access in spellings {
        assert_eq!(
            check(case(json!({ "srcStageMask": "copy", "srcAccessMask": access })).to_string()).out,
            check(wrong().to_string()).out
        );
    }
    let alias = |stage: &str| check(case(json!({ "dstStageMask": stage })).to_string()).out;
    assert_eq!(
        alias("VK_PIPELINE_STAGE_2_SHADING_RATE_IMAGE_BIT_NV"),
        alias("fragment_shading_rate_attachment_khr")
    );
}

#[test]
fn a_bad_case_names_its_line_and_member_and_the_rest_are_checked() {
    let path = "args.pDependencyInfo.pMemoryBarriers[0]";
    let changed = |old: &str, new: &str| wrong().to_string().replace(old, new);
    let bad = [
        (
            changed("SHADER_READ", "SHADER_RAED"),
            format!(
                "{path}.srcAccessMask: unknown name `VK_ACCESS_2_SHADER_RAED_BIT`; nearest: VK_ACCESS_2_SHADER_READ_BIT"
            ),
        ),
        (
            changed("srcAccessMask", "srcAcessMask"),
            format!("{path}.srcAcessMask: no such member; nearest: srcAccessMask"),
        ),
        (
            changed("srcAccessMask", "srcStageMask"),
            "the member `srcStageMask` is given twice".into(),
        ),
        (
            case(json!({ "srcStageMask": -1 })).to_string(),
            format!("{path}.srcStageMask: expected a name, or a whole number from 0, but found -1"),
        ),
        (
            changed("synchronization2", "synchronisation2"),
            "device.features[0]: no feature `synchronisation2`; nearest: synchronization2".into(),
        ),
        (
            changed("\"name\"", "\"queueFamily\":3,\"name\""),
            "queueFamily: there is no queue family 3: the count is 1".into(),
        ),
        (
            changed("\"name\"", "\"queueFamly\":3,\"name\""),
            "queueFamly: no such member; nearest: queueFamily".into(),
        ),
        (changed("\"command\"", "\"note\""), "command: this member is missing".into()),
        (changed("}]}}}", ","), "the case is cut off".into()),
        ("nonsense".into(), "a case is a JSON object, but here is \"nonsense\"".into()),
        (
            format!("{{\"a\":{}", "[".repeat(100_000)),
            "the case nests deeper than the limit of 64".into(),
        ),
        (" ".repeat(33 << 20), "the line is longer than the limit of 32 MiB".into()),
    ];
    for (text, cause) in bad {
        let result = check(format!("{0}\n{text}\n{0}\n", wrong()));
        let results = lines(&result.out);
        assert_eq!((result.code, results.len(), &results[2]), (2, 3, &results[0]), "{cause}");
        assert!(
            result.errors.starts_with("error: standard input, line 2: ")
                && result.errors.contains(&cause),
            "{}",
            result.errors
        );
        assert!(results[1]["error"].as_str().unwrap().contains(&cause));
    }
}

#[test]
fn a_broken_case_of_a_pretty_array_hides_no_other() {
    let text = format!("{:#}", json!([wrong(), wrong()]));
    let result = check(text.replacen("    },\n", "", 1));
    assert_eq!(
        (result.code, lines(&result.out).last()),
        (2, lines(&check(wrong().to_string()).out).last())
    );
    assert!(check(text.trim_end_matches(']')).errors.contains("line 1: the array is cut off"));
    assert!(check(b"{\n\"name\": \"\xe9\"}").errors.contains("the text of line 2 is not UTF-8"));
    assert!(run(&["check", "no-such-file"], "").errors.starts_with("error: no-such-file: "));
}

#[test]
fn it_answers_each_case_at_once_and_a_closed_pipe_is_no_panic() {
    let mut child = tool(&["check", "-"]).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mut first = String::new();
    writeln!(stdin, "{}", wrong()).unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut first).unwrap();
    assert_eq!(first, "é: 1 finding\n");
    while writeln!(stdin, "{}", wrong()).is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(1), Vec::new()));
}

#[test]
fn all_ones_is_taken_as_c_writes_it_and_a_stray_use_gets_a_warning() {
    let with = |family: Value, size: Value| {
        let mut case = wrong();
        case["buffers"] = json!({ "b//": { "size": 4 } });
        case["args"] = json!({ "pDependencyInfo": { "pBufferMemoryBarriers": [{ "buffer": "b//", "srcQueueFamilyIndex": family, "size": size }] } });
        case
    };
    for ones in [json!(-1), json!("-1"), json!("~0U"), json!("(~0ULL)")] {
        assert_eq!(check(with(ones.clone(), ones).to_string()).code, 0);
    }
    let mut noted = with(json!(-1), json!(4));
    noted["before"] = json!({ "stageMask": "COPY" });
    let result = check(noted.to_string());
    assert!(
        result.code == 0
            && result
                .errors
                .starts_with("warning: standard input, line 1: before: this is taken for a note")
    );
}

#[test]
fn text_groups_identical_faults_and_layouts_can_be_given() {
    let mut case = wrong();
    let barriers = &mut case["args"]["pDependencyInfo"]["pMemoryBarriers"];
    *barriers = vec![barriers[0].clone(); 3].into();
    let text = run(&["check", "-"], case.to_string()).out;
    assert!(
        text.matches("why:").count() == 1
            && text.contains("3 times in all, the last at pMemoryBarriers[2]"),
        "{text}"
    );

    let range = json!({ "aspectMask": "COLOR", "levelCount": 1, "layerCount": 1 });
    case["images"] = json!({ "i": { "format": "R8_UNORM", "mipLevels": 1, "arrayLayers": 1, "usage": ["TRANSFER_SRC"], "layout": "GENERAL" } });
    case["args"]["pDependencyInfo"] = json!({ "pImageMemoryBarriers": [{ "image": "i", "oldLayout": "TRANSFER_SRC_OPTIMAL", "newLayout": "GENERAL", "subresourceRange": range }] });
    case["earlier"] = json!({});
    case["later"] = json!({ "layout": "TRANSFER_DST_OPTIMAL" });
    let result = &lines(&check(case.to_string()).out)[0];
    assert_eq!(result["violations"][0]["vuid"], "VUID-VkImageMemoryBarrier2-oldLayout-01197");
    assert_eq!(result["hazards"][0]["kind"], "WRONG_LAYOUT");
}

#[test]
#[cfg(target_os = "linux")]
fn a_huge_case_is_refused_in_500_mb_and_the_next_is_answered() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let many = |one: &str, count: usize| {
        wrong().to_string().replacen("[{", &format!("[{}{{", one.repeat(count)), 1)
    };
    std::fs::write(
        &file,
        [many("0,", 15 << 20), many("{},", 2_400_000), wrong().to_string()].join("\n"),
    )
    .unwrap();
    let script = "ulimit -v 500000 && exec \"$0\" check --format json \"$1\"";
    let output = std::process::Command::new("sh")
        .args(["-c", script, env!("CARGO_BIN_EXE_vk-barrier")])
        .arg(file.path())
        .output()
        .unwrap();
    let results = lines(&String::from_utf8(output.stdout).unwrap());
    assert!(
        results[..2]
            .iter()
            .all(|result| result["error"].as_str().unwrap().contains("more than the limit"))
    );
    assert_eq!(results[2], lines(&check(wrong().to_string()).out)[0]);
}
