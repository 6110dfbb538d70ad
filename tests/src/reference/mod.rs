//! The slow judge of synchronization: operations as nodes, dependencies as edges, and a search.
//!
//! It follows the spec's synchronization chapter and the rulings of `docs/differences.md`. It reads
//! `vk.xml` by itself, and uses nothing of the crates that it judges.

mod graph;
mod judge;
mod passes;
pub mod program;
mod sequence;
mod table;
pub mod world;

pub use graph::Race;
pub use judge::{Fault, Judge};
pub use sequence::{Half, Link, races};
pub use table::{Masks, Reading, Table, bits, table};
