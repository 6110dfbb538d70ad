//! Findings: an execution's faults as data for users, with their fixes, and as text.

// Each of these uses only the ones before it.
mod edit;

mod members;

mod finding;

mod written;

mod past;

mod race;

mod fix;

mod offered;

mod explain;

mod code;

mod text;

pub use code::Spelling;
pub use edit::{Argument, Change, Edit, Members};
pub(crate) use explain::Reporting;
pub use finding::{Cause, Finding, Fix, Severity, Shortfall, is_about_layout};
pub(crate) use members::{barrier_struct, mask_members};
pub(crate) use offered::Offered;
pub(crate) use past::{Past, SemaphoreUse};
pub(crate) use text::{Placed, object, write_edits};
pub(crate) use written::Written;
