//! JSON as people write it: cut into cases, parsed within limits, and read by member.

mod node;
mod pieces;
mod tree;

pub use node::Node;
pub use pieces::{Piece, Pieces};
pub use tree::{Json, parse};
