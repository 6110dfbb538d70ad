//! The files of `registry/`, embedded so that an installed tool can regenerate the rules.
#![no_std]

/// `pin.toml`: the Khronos release and the SHA-256 of its two files.
pub const PIN: &str = include_str!("pin.toml");
/// `vk.xml`: the part of Khronos's file that the generator reads.
pub const VK_XML: &str = include_str!("vk.xml");
/// `vuids.rules`: each VUID in scope and the rule that it compiled to.
pub const VUIDS: &str = include_str!("vuids.rules");
/// `stated.rules`: the scope, the named conditions and the rules that are written by hand.
pub const STATED: &str = include_str!("stated.rules");
/// `actions.rules`: what each command touches, and the calls that the layer follows.
pub const ACTIONS: &str = include_str!("actions.rules");
