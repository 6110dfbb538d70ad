//! The only place that touches the disk: bounded reads, and one write-or-check for all output.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::base::{Error, Result};

/// The largest input file. Khronos's biggest is 15 MiB.
const MAX_BYTES: u64 = 64 << 20;
/// New files wait in `new/` here, and the files that they replace in `old/`.
const STAGING: &str = ".regen";
/// Lists the files being swapped. While it exists, the swap is unfinished.
const JOURNAL: &str = "journal";

/// Generated text by relative path.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Files {
    texts: BTreeMap<PathBuf, String>,
    owned: Vec<PathBuf>,
}

impl Files {
    /// Adds or replaces a file.
    pub fn insert(&mut self, path: impl Into<PathBuf>, text: String) {
        self.texts.insert(path.into(), text);
    }

    /// Adds all of `other` under `folder`.
    pub fn nest(&mut self, folder: &str, other: Files) {
        let folder = Path::new(folder);
        self.texts.extend(other.texts.into_iter().map(|(path, text)| (folder.join(path), text)));
        self.owned.extend(other.owned.iter().map(|path| folder.join(path)));
    }

    /// Declares that any other file in `folder` is a stray one.
    pub(crate) fn own(&mut self, folder: &str) {
        self.owned.push(folder.into());
    }

    /// The text of one file.
    pub fn get(&self, path: impl AsRef<Path>) -> Option<&str> {
        self.texts.get(path.as_ref()).map(String::as_str)
    }

    /// The files under `root` that differ, are missing or are stray.
    pub fn stale(&self, root: &Path) -> Result<Vec<PathBuf>> {
        let differs = |(path, text): &(&PathBuf, &String)| {
            fs::read(root.join(path)).ok().as_deref() != Some(text.as_bytes())
        };
        let mut stale: Vec<_> = self.texts.iter().filter(differs).map(|f| f.0.clone()).collect();
        let mut folders = self.owned.clone();
        while let Some(folder) = folders.pop() {
            for entry in fs::read_dir(root.join(&folder)).into_iter().flatten() {
                let entry = entry.map_err(at(&folder))?;
                let path = folder.join(entry.file_name());
                if entry.file_type().map_err(at(&path))?.is_dir() {
                    folders.push(path);
                } else if !self.texts.contains_key(&path) {
                    stale.push(path);
                }
            }
        }
        stale.sort();
        Ok(stale)
    }

    /// Makes `root` hold these files, and returns the paths that changed.
    ///
    /// All text is written aside first and then renamed into place. A failure undoes the
    /// renames; after a kill between two of them, [`Files::recover`] does.
    pub fn write(&self, root: &Path) -> Result<Vec<PathBuf>> {
        Self::recover(root)?;
        let stale = self.stale(root)?;
        let swapped = if stale.is_empty() { Ok(()) } else { self.swap(root, &stale) };
        Self::recover(root)?;
        swapped.map(|()| stale)
    }

    /// Puts back what an interrupted [`Files::write`] had replaced.
    pub fn recover(root: &Path) -> Result<()> {
        let staging = root.join(STAGING);
        if !staging.exists() {
            return Ok(());
        }
        for line in fs::read_to_string(staging.join(JOURNAL)).unwrap_or_default().lines() {
            let Some((action, path)) = line.split_once(' ') else { continue };
            let target = root.join(path);
            let old = staging.join("old").join(path);
            if old.exists() {
                fs::rename(&old, &target).map_err(at(&target))?;
            } else if action == "add" && target.is_file() {
                fs::remove_file(&target).map_err(at(&target))?;
            }
        }
        fs::remove_dir_all(&staging).map_err(at(&staging))
    }

    fn swap(&self, root: &Path, stale: &[PathBuf]) -> Result<()> {
        let staging = root.join(STAGING);
        let mut journal = String::new();
        for path in stale {
            let target = root.join(path);
            if let Some(text) = self.texts.get(path) {
                put(&staging.join("new").join(path), text.as_bytes())?;
            }
            let exists = target.exists();
            if exists {
                put(&staging.join("old").join(path), &fs::read(&target).map_err(at(&target))?)?;
            }
            journal += &format!("{} {}\n", if exists { "replace" } else { "add" }, path.display());
        }
        put(&staging.join(JOURNAL), journal.as_bytes())?;
        for path in stale {
            let target = root.join(path);
            if self.texts.contains_key(path) {
                make_parent(&target)?;
                fs::rename(staging.join("new").join(path), &target).map_err(at(&target))?;
            } else {
                fs::remove_file(&target).map_err(at(&target))?;
            }
        }
        fs::remove_file(staging.join(JOURNAL)).map_err(at(&staging))
    }
}

/// Reads a UTF-8 or UTF-16 file of bounded size, without its BOM and with LF line ends.
pub(crate) fn read(path: &Path) -> Result<String> {
    let file = fs::File::open(path).map_err(at(path))?;
    let mut bytes = Vec::new();
    let length = file.metadata().map_err(at(path))?.len();
    if length > MAX_BYTES
        || file.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(at(path))? as u64 > MAX_BYTES
    {
        let cause = format!("larger than the limit of {} MiB", MAX_BYTES >> 20);
        return Err(Error::at(path.display(), cause));
    }
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16(&units).map(|text| normalize(&text)).map_err(|error| error.to_string())
    };
    let text = match bytes[..] {
        [0xff, 0xfe, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(u16::from_be_bytes),
        _ => std::str::from_utf8(&bytes).map(normalize).map_err(|error| error.to_string()),
    };
    text.map_err(|cause| Error::at(path.display(), format!("not UTF-8 or UTF-16: {cause}")))
}

pub(crate) fn normalize(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}');
    if text.contains('\r') { text.replace("\r\n", "\n") } else { text.to_owned() }
}

fn put(path: &Path, bytes: &[u8]) -> Result<()> {
    make_parent(path)?;
    fs::write(path, bytes).map_err(at(path))
}

fn make_parent(path: &Path) -> Result<()> {
    path.parent().map_or(Ok(()), |parent| fs::create_dir_all(parent).map_err(at(parent)))
}

fn at(path: &Path) -> impl Fn(io::Error) -> Error + '_ {
    move |error| Error::at(path.display(), error)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn files(texts: &[(&str, &str)]) -> Files {
        let mut files = Files::default();
        files.own("src");
        texts.iter().for_each(|(path, text)| files.insert(path, text.to_string()));
        files
    }

    #[test]
    fn writing_replaces_stale_files_and_removes_strays() {
        let root = tempfile::tempdir().unwrap();
        files(&[("src/a", "1"), ("src/b", "2"), ("src/c", "3")]).write(root.path()).unwrap();
        let next = files(&[("src/a", "1"), ("src/b", "4")]);
        assert_eq!(next.write(root.path()).unwrap(), [Path::new("src/b"), Path::new("src/c")]);
        assert!(next.stale(root.path()).unwrap().is_empty());
    }

    #[test]
    fn a_failure_part_way_puts_everything_back() {
        let root = tempfile::tempdir().unwrap();
        let before = files(&[("src/a", "1"), ("z", "a file, not a folder")]);
        before.write(root.path()).unwrap();
        let blocked = files(&[("src/a", "2"), ("src/b", "new"), ("z/inner", "3")]);
        assert!(blocked.write(root.path()).unwrap_err().to_string().contains("/z: "));
        assert!(before.stale(root.path()).unwrap().is_empty());
        assert!(!root.path().join(STAGING).exists());
    }

    #[test]
    fn a_swap_that_was_killed_is_undone() {
        let root = tempfile::tempdir().unwrap();
        let before = files(&[("src/a", "1"), ("z", "in the way")]);
        before.write(root.path()).unwrap();
        let next = files(&[("src/a", "2"), ("z/inner", "3")]);
        next.swap(root.path(), &next.stale(root.path()).unwrap()).unwrap_err();
        assert_eq!(before.stale(root.path()).unwrap(), [Path::new("src/a")]);
        Files::recover(root.path()).unwrap();
        assert!(before.stale(root.path()).unwrap().is_empty());
    }
}
