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

mod changes;
mod compile;
mod cut;
mod emit;
mod error;
mod files;
mod grammar;
mod implicit;
mod model;
mod pin;
mod program;
mod release;
mod resolve;
mod rule;
mod rulings;

use std::path::Path;

pub use error::{Error, Result};
pub use files::Files;
pub use pin::{Pin, Version};
pub use release::Release;

use program::Program;

/// The text of the four files of `registry/`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Registry {
    pin: String,
    vk_xml: String,
    vuids: String,
    stated: String,
}

/// What a bump does with a sentence that is neither compiled nor stated.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unread {
    /// Fail, listing every such sentence.
    Stop,
    /// Go on, and mark its VUID as unchecked.
    Mark,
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
    /// A registry from the text of `pin.toml`, `vk.xml`, `vuids.rules` and `stated.rules`.
    pub fn new(pin: &str, vk_xml: &str, vuids: &str, stated: &str) -> Self {
        let [pin, vk_xml, vuids, stated] = [pin, vk_xml, vuids, stated].map(files::normalize);
        Self { pin, vk_xml, vuids, stated }
    }

    /// Reads a `registry/` folder.
    pub fn read(folder: &Path) -> Result<Self> {
        let read = |name: &str| files::read(&folder.join(name));
        Ok(Self::new(
            &read("pin.toml")?,
            &read("vk.xml")?,
            &read("vuids.rules")?,
            &read("stated.rules")?,
        ))
    }

    /// The release that this registry was cut from.
    pub fn pin(&self) -> Result<Pin> {
        self.pin.parse()
    }

    /// The registry of `release`, with this one's `stated.rules`.
    pub fn bump(&self, release: &Release, unread: Unread) -> Result<Self> {
        let stated = rule::Stated::parse(&self.stated)?;
        let read_xml = || -> Result<_> {
            let (vk_xml, version) = cut::cut(&release.vk_xml, &stated.owners)?;
            Ok((model::Model::read(&vk_xml, &stated.owners), vk_xml, version))
        };
        let (xml, json) = both(read_xml, || release.sentences(&stated.owners));
        let ((model, vk_xml, version), (pin, sentences)) = (xml?, json?);
        release::check_match(version, pin.release)?;
        let (sentences, model) = (sentences?, model?);
        let entries = compile::compile(&sentences, &model, &stated, unread)?;
        let (pin, vuids) = (pin.to_string(), rule::print_entries(&entries));
        Ok(Self { pin, vk_xml, vuids, stated: self.stated.clone() })
    }

    /// The rules crate and its docs.
    pub fn generate(&self) -> Result<Output> {
        let program = Program::load(self)?;
        Ok(Output { rules_crate: emit::rules_crate(&program)?, docs: emit::docs(&program) })
    }

    /// What differs in meaning from `old`, as Markdown for a pull request.
    pub fn changes_since(&self, old: &Self) -> Result<String> {
        let (old, new) = both(|| Program::load(old), || Program::load(self));
        Ok(changes::report(&old?, &new?))
    }

    /// The files of `registry/` that a bump writes: all but `stated.rules`.
    pub fn files(&self) -> Files {
        let mut files = Files::default();
        files.insert("pin.toml", self.pin.clone());
        files.insert("vk.xml", self.vk_xml.clone());
        files.insert("vuids.rules", self.vuids.clone());
        files
    }
}

/// Runs two independent steps, on two threads where the platform has them.
fn both<A, B: Send>(one: impl FnOnce() -> A, other: impl Fn() -> B + Sync) -> (A, B) {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().spawn_scoped(scope, &other);
        let resume = |panic| std::panic::resume_unwind(panic);
        (one(), thread.map_or_else(|_| other(), |thread| thread.join().unwrap_or_else(resume)))
    })
}

/// How long a fuzzing test runs: `usual` rounds, or as many as `FUZZ_ROUNDS` says.
#[cfg(test)]
fn fuzz_rounds(usual: usize) -> usize {
    std::env::var("FUZZ_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}
