//! The second half: from the files of `registry/` to code, docs and the report of a bump.

pub(crate) mod changes;
pub(crate) mod emit;
pub(crate) mod program;
mod rulings;
