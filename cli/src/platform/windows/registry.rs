//! The registry, which is where the loader of Windows looks for layers.
//!
//! For an elevated process it reads only the machine's part, and ignores `VK_ADD_LAYER_PATH`. It reads
//! the names there in the wrong encoding, so they must be ASCII.

use std::ffi::OsString;
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::os::windows::io::AsRawHandle;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};
use windows_registry::{CURRENT_USER, Key, LOCAL_MACHINE};
use windows_sys::Win32::Security::{
    GetTokenInformation, TOKEN_ELEVATION, TOKEN_QUERY, TokenElevation,
};
use windows_sys::Win32::Storage::FileSystem::GetShortPathNameW;
use windows_sys::Win32::System::Threading::{GetCurrentProcess, OpenProcessToken};

use super::running::{Running, owned};
use crate::manifest::Manifest;

const LAYERS_KEY: &str = r"Software\Khronos\Vulkan\ExplicitLayers";
/// A manifest for one run has this name, and then the id of the tool's process.
const FOR_ONE_RUN: &str = "vk-barrier-run-";

pub struct Offer {
    manifest: PathBuf,
    /// A copy that is registered for the machine while this lives.
    copy: Option<PathBuf>,
}

impl Offer {
    pub fn new(manifest: &Path) -> Result<Self> {
        let mut offer = Self { manifest: manifest.to_owned(), copy: None };
        if is_elevated() {
            let key = layers(LOCAL_MACHINE)?;
            remove_what_killed_runs_left(&key);
            // The user's own folder for temporary files may have a name that is not ASCII.
            let windows = env::var_os("SystemRoot").unwrap_or(r"C:\Windows".into());
            let name = format!("{FOR_ONE_RUN}{}.json", std::process::id());
            let copy = offer.copy.insert(Path::new(&windows).join("Temp").join(name));
            let mut own = Manifest::read(manifest)?;
            own.set_library(&own.library()?)?;
            fs::write(&copy, own.to_string())
                .with_context(|| format!("cannot write {}", copy.display()))?;
            key.set_u32(copy.to_string_lossy(), 0)
                .context("cannot register the layer for this run")?;
        }
        Ok(offer)
    }

    /// For `VK_ADD_LAYER_PATH`. The loader cannot list a folder whose name is not ASCII.
    pub fn path(&self) -> &Path {
        &self.manifest
    }
}

impl Drop for Offer {
    fn drop(&mut self) {
        if let (Some(copy), Ok(key)) = (&self.copy, layers(LOCAL_MACHINE)) {
            remove_copy(&key, copy);
        }
    }
}

pub fn register(manifest: &Path) -> Result<()> {
    let name = ascii_name(manifest);
    if !name.is_ascii() {
        let text = format!(
            "{name} is not ASCII, so the layer will be found only through `vk-barrier run`"
        );
        crate::complain("warning", &text);
    }
    let key = layers(if is_elevated() { LOCAL_MACHINE } else { CURRENT_USER })?;
    key.set_u32(name, 0).context("cannot register the layer")
}

/// The manifest must still be there.
pub fn unregister(manifest: &Path) -> Result<()> {
    let name = ascii_name(manifest);
    for root in [CURRENT_USER, LOCAL_MACHINE] {
        if root.open(LAYERS_KEY).is_ok_and(|key| key.get_u32(&name).is_ok()) {
            let removed = layers(root).and_then(|key| Ok(key.remove_value(&name)?));
            removed.context(
                "cannot unregister the layer: was it installed from an elevated prompt?",
            )?;
        }
    }
    Ok(())
}

fn layers(root: &Key) -> Result<Key> {
    root.create(LAYERS_KEY).with_context(|| format!("cannot open {LAYERS_KEY} in the registry"))
}

fn remove_what_killed_runs_left(key: &Key) {
    let names: Vec<_> =
        key.values().into_iter().flatten().map(|(name, _)| PathBuf::from(name)).collect();
    for copy in names {
        let process = copy
            .file_stem()
            .and_then(|stem| stem.to_str()?.strip_prefix(FOR_ONE_RUN)?.parse().ok());
        if process.is_some_and(|process| !Running::is_alive(process)) {
            remove_copy(key, &copy);
        }
    }
}

/// What cannot be removed now is removed by the next run.
fn remove_copy(key: &Key, copy: &Path) {
    let _ = key.remove_value(copy.to_string_lossy());
    let _ = fs::remove_file(copy);
}

/// A path that is not ASCII has a short form that is, unless the volume keeps none.
fn ascii_name(path: &Path) -> String {
    if path.as_os_str().is_ascii() {
        return path.to_string_lossy().into_owned();
    }
    let long: Vec<_> = path.as_os_str().encode_wide().chain([0]).collect();
    let mut short = [0; 1024];
    // SAFETY: the first ends in a null, and the second has the length that is given.
    let length =
        unsafe { GetShortPathNameW(long.as_ptr(), short.as_mut_ptr(), short.len() as u32) };
    let short = short.get(..length as usize).filter(|short| !short.is_empty());
    short.map_or(path.into(), OsString::from_wide).to_string_lossy().into_owned()
}

fn is_elevated() -> bool {
    let mut token = std::ptr::null_mut();
    let mut elevation = TOKEN_ELEVATION::default();
    let mut size = size_of_val(&elevation) as u32;
    // SAFETY: the handle is new, and the struct is of the class and the size that are given.
    unsafe {
        OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &mut token);
        if let Some(token) = owned(token) {
            GetTokenInformation(
                token.as_raw_handle(),
                TokenElevation,
                (&raw mut elevation).cast(),
                size,
                &mut size,
            );
        }
    }
    elevation.TokenIsElevated != 0
}
