//! Findings: an execution's faults as data for users, and as text.

mod explain;
mod finding;
mod race;
mod text;

pub(crate) use explain::explain;
pub use finding::{Call, Cause, Finding, Fix, Severity, Shortfall, is_about_layout};
pub use text::Spelling;
