//! Findings: a machine's faults as data for users, and as text.

mod explain;
mod finding;
mod text;

pub(crate) use explain::explain;
pub use finding::{Call, Cause, Finding, Fix, Masks, Severity, Shortfall};
pub use text::Spelling;
