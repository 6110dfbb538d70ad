//! The picture of a frame: one page that has its data, its style and its script.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use serde_json::{Value, json};

const PAGE: &str = include_str!("page.html");
const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = concat!(
    "\"use strict\";\n",
    include_str!("words.js"),
    include_str!("fold.js"),
    include_str!("timeline.js"),
    include_str!("details.js"),
    include_str!("start.js"),
);

/// A file that can be written. What it has stays until there is a frame to draw.
pub struct Destination(PathBuf);

impl Destination {
    /// It fails before the program has run, which may take long.
    pub fn new(path: &Path) -> Result<Self> {
        let existed = path.exists();
        let opened = File::options().append(true).create(true).open(path);
        drop(opened.with_context(|| cannot_write(path))?);
        if !existed {
            fs::remove_file(path).with_context(|| cannot_write(path))?;
        }
        Ok(Self(path.to_owned()))
    }

    /// Draws the most telling of the devices' frames, and says in words which that is.
    pub fn draw(&self, frames: Vec<Value>, wanted: Option<u64>, program: &OsStr) -> Result<String> {
        let length = |list: &Value| list.as_array().map_or(0, Vec::len);
        let count = frames.iter().filter_map(|frame| frame["frames"].as_u64()).max().unwrap_or(0);
        let found = frames.into_iter().filter(|frame| frame["number"] != 0);
        let telling = found.max_by_key(|one| (length(&one["findings"]) > 0, length(&one["items"])));
        let Some(frame) = telling else {
            match wanted {
                Some(number) if count > 0 => {
                    bail!("there is no frame {number} to draw: the last was frame {count}")
                }
                _ => bail!("there is no frame to draw: the program has submitted no command"),
            }
        };
        let unit = if frame["cut"] == "presents" { "frame" } else { "submission" };
        let path = self.0.display();
        let words = format!("{path} shows {unit} {} of {}.", frame["number"], frame["frames"]);
        let name = Path::new(program).file_name().unwrap_or(program).to_string_lossy();
        let page = page(&json!({ "program": name, "frame": frame }));
        fs::write(&self.0, page).with_context(|| cannot_write(&self.0))?;
        Ok(words)
    }
}

/// The data goes in last, and with no `<`, so that no name can end its element or pass for a marker.
fn page(data: &Value) -> String {
    let data = data.to_string().replace('<', "\\u003c");
    PAGE.replacen("/*STYLE*/", STYLE, 1)
        .replacen("/*SCRIPT*/", SCRIPT, 1)
        .replacen("/*DATA*/", &data, 1)
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
