//! The tests that span crates, in one program so that it links once.

mod allocation;
mod compile_time;
mod every_vuid;
mod fast_path;
mod generator;
mod khronos;
mod layer;
mod layouts;
mod lowering;
mod pointers;
mod properties;
mod recording;
mod records;
mod reference;
mod synchronization;
mod tables;
mod tracker;

use vk_barrier::Error;

/// Each violation as its VUID's last word and its path.
fn found(result: Result<(), Error>) -> Vec<String> {
    let violations = result.as_ref().err().map_or(&[][..], Error::violations);
    assert!(result.is_ok() || !violations.is_empty(), "{result:?}");
    let key = |id: &'static str| id.rsplit('-').next().unwrap();
    let line = |one: &vk_barrier::Violation| {
        format!("{} {}", one.vuid().map_or("none", |vuid| key(vuid.as_str())), one.path())
    };
    violations.iter().map(line).collect()
}
