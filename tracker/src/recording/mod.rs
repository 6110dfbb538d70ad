//! One command buffer as it is recorded.

// Each of these uses only the ones before it.
mod known;

mod instance;

mod draws;

mod steps;

mod uses;

mod barriers;

mod attachments;

mod passes;

mod secondary;

pub use attachments::Drawn;
pub use instance::Mode;
pub(crate) use known::Known;
pub use steps::Recording;
