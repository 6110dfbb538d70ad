//! Compares text with a committed file. `BLESS=1 cargo xtask test` rewrites the files instead.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{env, fs};

/// The top of the checkout.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// Whether the files are to be rewritten.
pub fn is_blessing() -> bool {
    env::var_os("BLESS").is_some()
}

/// Holds `actual` against `tests/golden/<name>`.
#[track_caller]
pub fn check(name: &str, actual: &str) {
    check_file(&format!("tests/golden/{name}"), actual);
}

/// Holds `actual` against a file of the checkout.
#[track_caller]
fn check_file(name: &str, actual: &str) {
    let path = root().join(name);
    let expected = fs::read_to_string(&path).unwrap_or_default();
    if is_blessing() && expected != actual {
        return fs::write(path, actual).unwrap();
    }
    let diff = similar::TextDiff::from_lines(expected.as_str(), actual);
    assert!(
        expected == actual,
        "{name} differs. If the change is right, run `BLESS=1 cargo xtask test`.\n{}",
        diff.unified_diff()
    );
}

/// Holds `actual` against the part of a page between `<!-- label -->` and `<!-- end -->`.
#[track_caller]
pub fn check_section(name: &str, label: &str, actual: &str) {
    // Two tests may bless parts of one page.
    static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
    let _turn = ONE_AT_A_TIME.lock();
    let page = fs::read_to_string(root().join(name)).unwrap();
    let start = format!("<!-- {label} -->\n");
    let (before, rest) = page.split_once(&start).expect("the start of the section");
    let after = &rest[rest.find("<!-- end -->").expect("the end of the section")..];
    check_file(name, &format!("{before}{start}{actual}{after}"));
}
