//! Why a run has checked nothing.

use std::ffi::OsStr;
use std::path::Path;

use super::summary::Summary;
use crate::binary::Bits;
use crate::manifest::Manifest;
use crate::platform;

const DISABLE: &str = "VK_LOADER_LAYERS_DISABLE";

pub(super) fn nothing_was_checked(summary: &Summary, manifest: &Path, program: &OsStr) -> String {
    if summary.is_loaded {
        return "the program loaded the layer but created no device, so nothing was checked. It may have \
                found no GPU that suits it."
            .to_owned();
    }
    let cause = evident_cause(manifest, program).unwrap_or_else(|| {
        "It may have made no Vulkan instance, found no driver, or cleared its environment. With \
         VK_LOADER_DEBUG=error,layer the loader says what it does."
            .to_owned()
    });
    format!("the program never loaded the layer, so nothing was checked. {cause}")
}

fn evident_cause(manifest: &Path, program: &OsStr) -> Option<String> {
    let library = match Manifest::read(manifest).and_then(|manifest| manifest.library()) {
        Ok(library) if library.is_relative() || library.is_file() => library,
        Ok(library) => {
            return Some(format!("{} is missing: run `vk-barrier install`.", library.display()));
        }
        Err(error) => return Some(format!("Run `vk-barrier install`: {error:#}.")),
    };
    let disabled = std::env::var(DISABLE).unwrap_or_default();
    if disabled.split(',').any(|filter| !["", "~implicit~"].contains(&filter)) {
        return Some(format!("{DISABLE} is {disabled:?}, which may turn it off."));
    }
    let program = platform::find_program(program)?;
    if platform::is_privileged(&program) {
        return Some(
            "It changes its user or group, and the loader then ignores where we say the layer is."
                .to_owned(),
        );
    }
    let own = Bits::of_file(&program)?;
    let ours = Bits::of_file(&library)?;
    (own != ours)
        .then(|| format!("It is a {own}-bit program, and the layer is built for {ours} bits."))
}
