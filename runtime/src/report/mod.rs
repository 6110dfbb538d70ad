//! A broken rule as data, and as text that is made on demand.

mod advice;
mod fix;
mod place;
mod search;
mod snapshot;
mod violation;

use std::fmt;

pub use fix::Fix;
pub(crate) use place::{Place, Step};
pub(crate) use snapshot::Snapshot;
pub use violation::Violation;

/// Writes "a, b or c".
fn write_choices(
    f: &mut fmt::Formatter<'_>,
    count: usize,
    one: &dyn Fn(&mut fmt::Formatter<'_>, usize) -> fmt::Result,
) -> fmt::Result {
    for index in 0..count {
        f.write_str(if index == 0 {
            ""
        } else if index + 1 == count {
            " or "
        } else {
            ", "
        })?;
        one(f, index)?;
    }
    Ok(())
}
