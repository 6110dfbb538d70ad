//! A release with a new kind of barrier needs no edit of ours: a copy of the checkout shows it.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::{Value, json};

const STRUCT: &str = r#"<type category="struct" name="VkPaintBarrierTEST" structextends="VkDependencyInfo">
  <member values="VK_STRUCTURE_TYPE_PAINT_BARRIER_TEST"><type>VkStructureType</type> <name>sType</name></member>
  <member optional="true">const <type>void</type>* <name>pNext</name></member>
  <member><type>uint32_t</type> <name>coats</name></member>
  <member optional="true"><type>VkPipelineStageFlags2</type> <name>paintStageMask</name></member>
</type>"#;

fn cargo(root: &Path, arguments: &[&str]) -> Output {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("bump-target");
    Command::new(env!("CARGO"))
        .current_dir(root)
        .env("CARGO_TARGET_DIR", target)
        .args(arguments)
        .output()
        .unwrap()
}

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        match entry.file_name().to_str() {
            Some("target" | ".git") => {}
            _ if entry.path().is_dir() => copy(&entry.path(), &to.join(entry.file_name())),
            _ => drop(fs::copy(entry.path(), to.join(entry.file_name())).unwrap()),
        }
    }
}

#[test]
#[ignore = "needs Khronos's files: run `cargo xtask test`"]
fn a_struct_added_to_the_pinned_release_is_checked_or_stops_the_bump() {
    let pinned =
        std::env::var_os("VK_BARRIER_PINNED_RELEASE").expect("`cargo xtask test` sets this");
    let release = vk_barrier_gen::Release::read(Path::new(&pinned)).unwrap();
    let [xml, usage] = release.texts();
    let list = r#"<enums name="VkStructureType" type="enum""#;
    let value = format!(
        r#"{list}><enum value="999" name="VK_STRUCTURE_TYPE_PAINT_BARRIER_TEST"/></enums>{list}"#
    );
    let xml = xml.replacen("</types>", &format!("{STRUCT}</types>"), 1).replacen(list, &value, 1);
    let vuid = "VUID-VkPaintBarrierTEST-paintStageMask-99999";
    let sentence =
        "<code>paintStageMask</code> must not include <code>VK_PIPELINE_STAGE_2_HOST_BIT</code>";
    let mut with_rule: Value = serde_json::from_str(usage).unwrap();
    with_rule["validation"]["VkPaintBarrierTEST"] =
        json!({ "core": [{ "vuid": vuid, "text": sentence }] });

    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("bump");
    let _ = fs::remove_dir_all(&root);
    copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), &root);
    let regen = |xml: &str, usage: &str| {
        fs::write(root.join("vk.xml"), xml).unwrap();
        fs::write(root.join("validusage.json"), usage).unwrap();
        let mut xtask = Command::new(env!("CARGO_BIN_EXE_xtask"));
        let output =
            xtask.args(["regen", "--root"]).arg(&root).arg("--from").arg(&root).output().unwrap();
        (
            output.status.success(),
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        )
    };
    let packed = xml.replacen("<name>coats</name>", "<name>coats</name>:8", 1);
    for (succeeded, said) in [regen(&xml, usage), regen(&packed, &with_rule.to_string())] {
        assert!(
            !succeeded && said.contains("VkPaintBarrierTEST") && said.contains("Set it aside"),
            "{said}"
        );
    }
    let (succeeded, report) = regen(&xml, &with_rule.to_string());
    assert!(
        succeeded && report.contains("`VkPaintBarrierTEST`: checked") && report.contains(vuid),
        "{report}"
    );

    let case = json!({
        "device": { "apiVersion": "1.3", "features": ["synchronization2"] },
        "command": "vkCmdPipelineBarrier2",
        "args": { "pDependencyInfo": { "pNext": { "VkPaintBarrierTEST": { "coats": 2, "paintStageMask": "HOST" } } } },
    });
    fs::write(root.join("case.json"), case.to_string()).unwrap();
    let output = cargo(&root, &["run", "-q", "-p", "vk-barrier-cli", "--", "check", "case.json"]);
    let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(
        said.contains(&format!("1 finding\n  {vuid}: pNext<VkPaintBarrierTEST>.paintStageMask")),
        "{said}"
    );
}
