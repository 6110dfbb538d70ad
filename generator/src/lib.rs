//! Compiles the barrier rules of a Vulkan release into the `vk-barrier-rules` crate.
//!
//! The work has two halves. [`Registry::bump`] cuts a Khronos [`Release`] down to facts and
//! compiles its sentences into rules. [`Registry::generate`] needs only that result.
//!
//! ```no_run
//! use std::path::Path;
//! use vk_barrier_gen::{Registry, Release, Unread};
//!
//! let pinned = Registry::read(Path::new("registry"))?;
//! let next = pinned.bump(&Release::read(Path::new("Vulkan-Headers"))?, Unread::Stop)?;
//! println!("{}", next.changes_since(&pinned)?);
//! next.generate()?.rules_crate.write(Path::new("my-rules"))?;
//! # Ok::<(), vk_barrier_gen::Error>(())
//! ```

mod base;
mod bump;
mod facts;
mod generate;

use std::path::Path;

pub use base::{Error, Files, Pin, Result, Version};
pub use bump::{Release, Unread};

use base::{both, files};
use facts::action;
use facts::rule::Stated;
use generate::program::Program;
use generate::{changes, emit};

/// The text of the files of `registry/`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Registry {
    pin: String,
    vk_xml: String,
    vuids: String,
    stated: String,
    actions: String,
}

/// What [`Registry::generate`] makes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Output {
    /// The crate `vk-barrier-rules`.
    pub rules_crate: Files,
    /// The coverage page and the pictures.
    pub docs: Files,
}

impl Registry {
    /// A registry from the text of `pin.toml`, `vk.xml`, `vuids.rules` and `stated.rules`,
    /// with the built-in `actions.rules`.
    pub fn new(pin: &str, vk_xml: &str, vuids: &str, stated: &str) -> Self {
        let [pin, vk_xml, vuids, stated] = [pin, vk_xml, vuids, stated].map(files::normalize);
        Self { pin, vk_xml, vuids, stated, actions: vk_barrier_registry::ACTIONS.to_owned() }
    }

    /// The same with another `actions.rules`.
    #[must_use]
    pub fn with_actions(self, actions: &str) -> Self {
        Self { actions: files::normalize(actions), ..self }
    }

    /// Reads a `registry/` folder, which need not have `actions.rules`.
    pub fn read(folder: &Path) -> Result<Self> {
        let read = |name: &str| files::read(&folder.join(name));
        let registry = Self::new(
            &read("pin.toml")?,
            &read("vk.xml")?,
            &read("vuids.rules")?,
            &read("stated.rules")?,
        );
        Ok(if folder.join(action::FILE).exists() {
            registry.with_actions(&read(action::FILE)?)
        } else {
            registry
        })
    }

    /// The release that this registry was cut from.
    pub fn pin(&self) -> Result<Pin> {
        self.pin.parse()
    }

    /// The registry of `release`, with this one's `stated.rules` and `actions.rules`.
    pub fn bump(&self, release: &Release, unread: Unread) -> Result<Self> {
        let (pin, vk_xml, vuids) =
            bump::run(release, &Stated::parse(&self.stated)?, &self.actions, unread)?;
        Ok(Self {
            pin: pin.to_string(),
            vk_xml,
            vuids,
            stated: self.stated.clone(),
            actions: self.actions.clone(),
        })
    }

    /// The rules crate and its docs.
    pub fn generate(&self) -> Result<Output> {
        let program = self.program()?;
        Ok(Output { rules_crate: emit::rules_crate(&program)?, docs: emit::docs(&program) })
    }

    /// The generated modules of the layer. With [`Unread::Stop`], it is an error that the release
    /// has an action command which `actions.rules` does not list. A registry of version 1 has too
    /// few commands, and gives no files until it is bumped.
    pub fn generate_layer(&self, unlisted: Unread) -> Result<Files> {
        let program = self.program()?;
        if program.actions.standings.is_empty() {
            return Ok(Files::default());
        }
        let standings = program
            .actions
            .standings
            .iter()
            .filter(|one| unlisted == Unread::Stop && *one.1 == action::Standing::Unlisted);
        let fault = |name| {
            Error::at(
                action::FILE,
                format!("{name} is an action: say what it touches, or set it aside"),
            )
        };
        Error::gather(standings.map(|(name, _)| Err::<(), _>(fault(name))))?;
        emit::layer::modules(&program)
    }

    /// The generated modules of the tracker, with paths from its `src` folder. A registry of
    /// version 1 gives no files until it is bumped.
    pub fn generate_tracker(&self) -> Result<Files> {
        let program = self.program()?;
        if program.actions.standings.is_empty() {
            return Ok(Files::default());
        }
        emit::tracker::modules(&program)
    }

    /// What differs in meaning from `old`, as Markdown for a pull request.
    pub fn changes_since(&self, old: &Self) -> Result<String> {
        let (old, new) = both(|| old.program(), || self.program());
        Ok(changes::report(&old?, &new?))
    }

    /// The files of `registry/` that a bump writes: all but the two that people write.
    pub fn files(&self) -> Files {
        let mut files = Files::default();
        files.insert("pin.toml", self.pin.clone());
        files.insert("vk.xml", self.vk_xml.clone());
        files.insert("vuids.rules", self.vuids.clone());
        files
    }

    fn program(&self) -> Result<Program> {
        Program::load(
            self.pin()?.release,
            &self.vk_xml,
            &self.vuids,
            Stated::parse(&self.stated)?,
            &self.actions,
        )
    }
}
