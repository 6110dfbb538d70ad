//! What every stage stands on: errors, files, and the number of a release.

mod error;
pub(crate) mod files;
mod pin;
mod text;

pub use error::{Error, Result};
pub use files::Files;
pub use pin::{Pin, Version};
pub(crate) use text::{check_depth, escape, is_identifier};

/// Runs two independent steps, on two threads where the platform has them.
pub(crate) fn both<A, B: Send>(one: impl FnOnce() -> A, other: impl Fn() -> B + Sync) -> (A, B) {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().spawn_scoped(scope, &other);
        let resume = |panic| std::panic::resume_unwind(panic);
        (one(), thread.map_or_else(|_| other(), |thread| thread.join().unwrap_or_else(resume)))
    })
}

/// How long a fuzzing test runs: `usual` rounds, or as many as `FUZZ_ROUNDS` says.
#[cfg(test)]
pub(crate) fn fuzz_rounds(usual: usize) -> usize {
    std::env::var("FUZZ_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}
