//! `vk-barrier run --frame`, and its page in a headless Chromium.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;
use vk_barrier_tests::golden;

use super::process::{renderer, said};
use super::run::{assert_ends, tool};

/// It is put at the end of a page, and leaves in the title how long that has taken to load and lay out.
const TIMER: &str =
    "<script>document.body.offsetHeight; document.title = Math.ceil(performance.now());</script>";

struct Page {
    folder: TempDir,
    output: Output,
}

impl Page {
    fn of(flags: &[&str], program: Vec<PathBuf>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut command = Command::new(tool());
        command.args(["run", "--frame"]).arg(folder.path().join("frame.html")).args(flags);
        Self { output: command.arg("--").args(program).output().unwrap(), folder }
    }

    fn path(&self) -> PathBuf {
        self.folder.path().join("frame.html")
    }

    /// The elements of the page once `script` has run at its end, without its scripts and data.
    fn shown(&self, choice: &str, script: &str) -> String {
        let all = self.in_chromium(choice, script, &["--dump-dom"]);
        all.split_once("<script id=\"data\"").unwrap_or_else(|| panic!("{all}")).0.to_owned()
    }

    /// The same after a click on the first element that a selector finds.
    fn clicked(&self, selector: &str) -> String {
        let click = "dispatchEvent(new MouseEvent('click', { bubbles: true }))";
        // A page is dumped before the event of a changed address would come.
        let change = "dispatchEvent(new Event('hashchange'))";
        self.shown(
            "",
            &format!("<script>document.querySelector('{selector}').{click}; {change};</script>"),
        )
    }

    fn in_chromium(&self, choice: &str, script: &str, flags: &[&str]) -> String {
        let copy = self.folder.path().join("tried.html");
        fs::write(&copy, fs::read_to_string(self.path()).unwrap() + script).unwrap();
        let output = Command::new("chromium")
            .args([
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
            ])
            .arg("--host-resolver-rules=MAP * ~NOTFOUND")
            .args(flags)
            .arg(format!("--user-data-dir={}", copy.with_extension("profile").display()))
            .arg(format!("file://{}#{choice}", copy.display()))
            .output()
            .unwrap();
        String::from_utf8(output.stdout).unwrap()
    }

    /// Makes the picture of the README.
    fn photograph(&self) {
        let file = format!("--screenshot={}", golden::root().join("docs/frame.png").display());
        // The program may have been started through its loader.
        let title =
            "<script>title.innerText = title.innerText.replace(/[^:]*/, 'renderer')</script>";
        self.in_chromium("", title, &[&file, "--window-size=1200,640", "--hide-scrollbars"]);
    }
}

#[track_caller]
fn assert_has(page: &str, all: &[&str]) {
    all.iter().for_each(|words| assert!(page.contains(words), "no {words:?} in {page}"));
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_frame_is_the_first_with_a_finding_or_the_last_or_the_one_asked_for() {
    for (flags, option, status, words) in [
        (&[][..], "race", 1, "shows submission 3 of 5."),
        (&[], "abort", 1, "shows submission 3 of 3."),
        (&["--mute", "READ-AFTER-WRITE"], "race", 0, "shows submission 5 of 5."),
        (&["--frame-number", "2"], "race", 1, "shows submission 2 of 5."),
        (&["--frame-number", "6"], "", 2, "there is no frame 6 to draw: the last was frame 5"),
    ] {
        let page = Page::of(flags, renderer("5", option));
        assert_ends(&page.output, status, words);
        assert_eq!(page.path().exists(), status != 2);
    }
    assert_ends(&Page::of(&[], renderer("0", "")).output, 2, "has submitted no command");
    let nowhere = Command::new(tool())
        .args(["run", "--frame", "no/such/folder.html", "echo", "ran"])
        .output()
        .unwrap();
    assert!(said(&nowhere).contains("cannot write no/such") && nowhere.stdout.is_empty());
}

#[test]
#[ignore = "needs a Vulkan device and Chromium: run `cargo xtask test`"]
fn in_chromium_a_race_a_barrier_and_a_resource_can_be_chosen() {
    let page = Page::of(&[], renderer("5", "race"));
    let first = page.shown("", "");
    assert_has(
        &first,
        &[
            "queue \"graphics\"",
            ">read back<",
            "Draw ×250",
            "<path class=\"race\"",
            "record this before",
        ],
    );
    if golden::is_blessing() {
        page.photograph();
    }
    let barrier = page.clicked("#timeline rect.barrier.advised");
    assert_has(
        &barrier,
        &["It orders", ">particles</a>", "<path class=\"ordered\"", "VKBARRIER-WIDE-MASKS"],
    );
    let image = page.clicked("[data-choice=\"resource=2\"]");
    assert_has(
        &image,
        &["<h2>shadow map (VkImage", "COLOR_ATTACHMENT_OPTIMAL → SHADER_READ_ONLY_OPTIMAL"],
    );
}

#[test]
#[ignore = "needs a Vulkan device and Chromium: run `cargo xtask test`"]
fn in_chromium_a_long_frame_opens_quickly_and_folds_or_says_what_is_left_out() {
    for (option, words, most) in [
        ("draws", "Draw ×10,000", 60),
        ("steps", " times<", 60),
        ("labels", "at its end left out", 6000),
    ] {
        let shown = Page::of(&[], renderer("1", option)).shown("", TIMER);
        let title = shown.split_once("<title>").unwrap().1.split_once('<').unwrap().0;
        let milliseconds: u32 = title.parse().unwrap();
        let choices = shown.matches("data-choice=\"item").count();
        assert!(shown.contains(words) && choices < most, "{option}: {choices} to choose from");
        assert!(option != "draws" || milliseconds < 2000, "{milliseconds} ms");
    }
}

#[test]
#[ignore = "needs a Vulkan device and Chromium: run `cargo xtask test`"]
fn in_chromium_names_stay_text() {
    let page = Page::of(&[], renderer("1", "markup"));
    for choice in ["resource=0", "item=3"] {
        let shown = page.shown(choice, "");
        assert_has(&shown, &["&lt;/script&gt;&lt;img src=x", "/*DATA*/ &amp;amp;", "<body>"]);
        assert!(!shown.contains("<img"), "{shown}");
    }
}
