//! The handle that each name in a case stands for.

use std::collections::BTreeMap;

use anyhow::Result;

use crate::json::Node;
use crate::names;

/// The types of object that a case describes, and the member that lists them.
pub const LISTS: [(&str, &str); 3] =
    [("VkImage", "images"), ("VkBuffer", "buffers"), ("VkTensorARM", "tensors")];

#[derive(Default)]
pub struct Handles<'a>([BTreeMap<&'a str, u64>; LISTS.len()]);

impl<'a> Handles<'a> {
    /// Gives a name of one of [`LISTS`] its handle.
    pub fn add(&mut self, list: usize, name: &'a str) -> u64 {
        let handle = self.0[list].len() as u64 + 1;
        *self.0[list].entry(name).or_insert(handle)
    }

    /// Any name stands for an object of another type, and for a tensor if none is described.
    pub fn find(&self, type_name: &str, node: Node<'_>) -> Result<u64> {
        let name = if node.is_absent() { return Ok(0) } else { node.word()? };
        let is_null = name == "0" || name == "VK_NULL_HANDLE";
        let list = LISTS.iter().zip(&self.0).find(|(list, known)| {
            list.0 == type_name && !(list.1 == "tensors" && known.is_empty())
        });
        let Some(((_, list), known)) = list else { return Ok((!is_null).into()) };
        known.get(&*name).copied().or(is_null.then_some(0)).ok_or_else(|| {
            let advice = names::advice(&name, known.keys().copied());
            node.fault(format!("`{list}` has no `{}`{advice}", names::shown(&name)))
        })
    }
}
