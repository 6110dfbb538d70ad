//! A user's first race, which `cargo xtask package` adds to `main.rs`.

use ash::vk::{self, Handle};
use vk_barrier::{Profile, Use};
use vk_barrier_tracker::{Access, Error, Tracker};

pub fn run(profile: Profile) -> Result<(), Error> {
    let tracker = Tracker::new(profile, None);
    let buffer = vk::Buffer::from_raw(1);
    tracker.add_buffer(buffer, &vk::BufferCreateInfo::default().size(64), "vertices")?;
    let mut recording = tracker.recording(0)?;
    unsafe { recording.begin(vk::CommandBuffer::null()) };
    recording.check("vkCmdFillBuffer", &[Access::buffer(buffer, Use::TRANSFER_DST)])?;
    recording.check("vkCmdDraw", &[Access::buffer(buffer, Use::VERTEX_BUFFER)])?;
    println!("{}", recording.findings()[0].id);
    Ok(())
}
