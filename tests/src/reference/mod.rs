//! The slow judge of synchronization: operations as nodes, dependencies as edges, and a search.
//!
//! It follows the spec's synchronization chapter and the rulings of `docs/differences.md`. It reads
//! `vk.xml` by itself, and uses nothing of the crates that it judges.

mod graph;
mod program;
mod sequence;
mod table;

pub use graph::{Dependency, Graph, Kind, Operation, Race, Span};
pub use program::{Cells, Edge, Judge, Pass, Step};
pub use sequence::{Half, Link, races};
pub use table::{Masks, Reading, Table, bits, table};
