//! The advice and the frames that the layer has left, in a file for each device.

use std::cmp::Reverse;
use std::path::Path;
use std::{fmt, fs};

use anyhow::{Context, Result};
use serde_json::Value;

/// How many pieces of advice are printed.
const MAX_SHOWN: usize = 30;

#[derive(Default)]
pub struct Reviews {
    pub advice: AllAdvice,
    pub frames: Vec<Value>,
}

/// Lines of the report, the weightiest first.
#[derive(Default)]
pub struct AllAdvice(Vec<Value>);

impl Reviews {
    pub fn read(folder: &Path) -> Result<Self> {
        let mut all = Self::default();
        let entries = fs::read_dir(folder).context("cannot read what the layer has written")?;
        let mut files: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
        files.sort();
        for file in files.iter().filter(|file| file.extension().is_some_and(|end| end == "json")) {
            let read = || anyhow::Ok(serde_json::from_slice::<Value>(&fs::read(file)?)?);
            let mut review = read().with_context(|| format!("cannot read {}", file.display()))?;
            let mut take = |member: &str| review.get_mut(member).map(Value::take);
            if let Some(Value::Array(advice)) = take("advice") {
                all.advice.0.extend(advice);
            }
            all.frames.extend(take("frame").filter(Value::is_object));
        }
        all.advice.0.sort_by_key(|line| Reverse(line["weight"].as_u64()));
        Ok(all)
    }
}

impl AllAdvice {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl fmt::Display for AllAdvice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for line in self.0.iter().take(MAX_SHOWN) {
            writeln!(f, "\nadvice: {}", line["message"].as_str().unwrap_or(""))?;
        }
        match self.0.len() {
            0 => writeln!(f, "\nvk-barrier: no advice."),
            1 => writeln!(f, "\nvk-barrier: 1 piece of advice."),
            count @ ..=MAX_SHOWN => {
                writeln!(f, "\nvk-barrier: {count} pieces of advice, the weightiest first.")
            }
            count => writeln!(
                f,
                "\nvk-barrier: {count} pieces of advice, of which these are the weightiest. \
                 VK_BARRIER_REPORT=FILE gets all."
            ),
        }
    }
}
