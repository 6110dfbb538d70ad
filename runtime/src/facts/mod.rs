//! What the caller knows of a call's setting. A rule whose facts are missing is skipped.

mod device;
mod render_pass;
mod resource;
mod resources;

pub use device::DeviceInfo;
pub(crate) use device::{DeviceFacts, Unknown};
pub use render_pass::RenderPassFacts;
pub use resource::{BufferFacts, ImageFacts};
pub use resources::{ResourceMap, Resources};
