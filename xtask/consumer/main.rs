//! A user's first program: `cargo xtask package` builds it outside the checkout.

use ash::vk::{self, AccessFlags2 as Access, PipelineStageFlags2 as Stage};
use vk_barrier::{Barrier, DeviceInfo, Profile};

fn main() -> Result<(), vk_barrier::Error> {
    let device = DeviceInfo::new(vk::API_VERSION_1_3).features(&["synchronization2"]);
    let profile = Profile::new(&device)?;
    let check = |access| {
        let barriers = [Barrier::new().src(Stage::COPY, access).memory()];
        let info = vk::DependencyInfo::default().memory_barriers(&barriers);
        unsafe { profile.checker(0)?.pipeline_barrier2(&info) }
    };
    check(Access::TRANSFER_WRITE)?;
    let refusal = check(Access::INDEX_READ).unwrap_err();
    println!("{} {}", vk_barrier::rules::RELEASE, refusal.violations()[0].path());
    Ok(())
}
