//! What the caller knows of a call's setting. A rule whose facts are missing is skipped.

mod buffer;
mod device;
mod image;
mod render_pass;
mod resources;

pub use buffer::BufferFacts;
pub use device::DeviceInfo;
pub(crate) use device::{DeviceFacts, Unknown};
pub use image::ImageFacts;
pub use render_pass::RenderPassFacts;
pub use resources::{ResourceMap, Resources};
