//! `VK_LAYER_VKBARRIER_validation`: turns a program's calls into the uses and barriers of a tracker.
//! It holds no rule on barriers. `docs/layer.md` is its manual.
//!
//! Every struct that a hook takes is the program's own argument, so its pointers are as valid as
//! Vulkan demands. That is the contract of each `unsafe fn` here.

// Each of these uses only the ones before it.
mod platform;

mod table;

mod report;

mod ranges;

mod shaders;

mod flight;

mod review;

mod device;

mod commands;

mod calls;

mod dispatch;

#[rustfmt::skip]
mod generated;

mod loader;
