//! `cargo xtask regen`: chooses the input, and writes or checks the output.

use std::fs;
use std::io::{Write, stdout};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use vk_barrier_gen::{Files, Registry, Release, Unread, Version};

use crate::upstream;

/// The files in which the workspace's version, and so the release, stands.
const VERSIONED: [&str; 3] = ["Cargo.toml", "Cargo.lock", "xtask/bench/Cargo.lock"];

#[derive(clap::Args)]
pub struct Options {
    /// Bump to the release in a Vulkan SDK, a Vulkan-Headers checkout or a registry folder
    #[arg(long, value_name = "DIR", group = "source")]
    from: Option<PathBuf>,
    /// Bump to a tag of Vulkan-Headers, such as v1.4.370, fetched with git
    #[arg(long, group = "source")]
    tag: Option<String>,
    /// The repository that has the tag
    #[arg(long, value_name = "URL", requires = "tag", default_value = upstream::KHRONOS)]
    repo: String,
    /// Start from the pinned release, found or fetched, and checked against its hashes
    #[arg(long, group = "source")]
    upstream: bool,
    /// Go on past sentences and action commands that are new to us, and mark them unchecked
    #[arg(long, requires = "source")]
    allow_unchecked: bool,
    /// Write nothing, and fail if anything would change
    #[arg(long)]
    check: bool,
    /// Work on this checkout
    #[arg(long, value_name = "DIR", hide = true, default_value = crate::root().as_os_str())]
    root: PathBuf,
}

pub fn run(options: &Options) -> Result<()> {
    let root = &options.root;
    if !options.check {
        Files::recover(root)?;
    }
    let old = Registry::read(&root.join("registry"))?;
    let unread = if options.allow_unchecked { Unread::Mark } else { Unread::Stop };
    let bumped = release(options)?.map(|release| old.bump(&release, unread)).transpose()?;
    let registry = bumped.as_ref().unwrap_or(&old);
    let output = registry.generate()?;
    let release = registry.pin()?.release;

    let mut files = Files::default();
    files.nest("registry", registry.files());
    files.nest("generated", output.rules_crate);
    files.nest("docs", output.docs);
    if root.join("layer").exists() {
        let unlisted = if bumped.is_some() { unread } else { Unread::Mark };
        files.nest("layer/src/generated", registry.generate_layer(unlisted)?);
    }
    if root.join("tracker").exists() {
        files.nest("tracker/src", registry.generate_tracker()?);
    }
    for name in VERSIONED.into_iter().filter(|name| root.join(name).exists()) {
        let text = fs::read_to_string(root.join(name)).context(name)?;
        files.insert(name, with_release(&text, release));
    }

    if options.check {
        let stale = files.stale(root)?;
        let list: String = stale.iter().map(|path| format!("\n  {}", path.display())).collect();
        ensure!(stale.is_empty(), "these files are stale; run this without --check:{list}");
        eprintln!("Vulkan {release}: all generated files are fresh.");
        return Ok(());
    }
    // The old registry does not load once stated.rules has a new owner.
    let changes = (*registry != old).then(|| {
        registry.changes_since(&old).unwrap_or_else(|error| format!("No comparison: {error}"))
    });
    eprintln!("Vulkan {release}: {} files changed.", files.write(root)?.len());
    if let Some(changes) = changes {
        // The work is done, so a reader that has gone away is no failure.
        let _ = writeln!(stdout(), "{changes}");
    }
    Ok(())
}

fn release(options: &Options) -> Result<Option<Release>> {
    let checkout = options.tag.as_ref().map(|tag| upstream::tag(&options.repo, tag)).transpose()?;
    let folder = match (&options.from, &checkout) {
        (Some(folder), _) => folder.clone(),
        (_, Some(checkout)) => checkout.path().to_owned(),
        _ if options.upstream => upstream::pinned()?,
        _ => return Ok(None),
    };
    Ok(Some(Release::read(&folder)?))
}

/// A manifest or lock file in which the versions of our crates end in `+release`.
fn with_release(text: &str, release: Version) -> String {
    let mut is_ours = false;
    let lines = text.split_inclusive('\n').map(|line| {
        if line.starts_with(['[']) || line.starts_with("name = ") {
            is_ours = line.starts_with("[workspace.package]") || line.contains("\"vk-barrier");
        }
        let version = line.split_once('+').filter(|_| is_ours && line.starts_with("version = "));
        match version.and_then(|(front, back)| Some((front, back.split_once('"')?.1))) {
            Some((front, end)) => format!("{front}+{release}\"{end}"),
            None => line.to_owned(),
        }
    });
    lines.collect()
}
