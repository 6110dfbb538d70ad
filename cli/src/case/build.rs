//! Lays out any command's parameters or any struct from JSON, by the generated table of its members.

use std::cell::{Cell, RefCell};
use std::ffi::c_void;
use std::ptr::null;

use anyhow::Result;
use ash::vk;
use bumpalo::Bump;
use vk_barrier::rules::{Field, Record, Type};

use super::handles::Handles;
use super::structs;
use crate::json::Node;

/// The most structs, array elements and resources of one case.
const MAX_ITEMS: usize = 250_000;
/// A struct of which only the presence counts. Any of its members that is read is zero.
const BLANK_SIZE: usize = 64;

/// What the structs of one case are made from and kept in.
#[derive(Default)]
pub struct Builder<'a> {
    pub handles: Handles<'a>,
    pub warnings: RefCell<Vec<String>>,
    arena: Bump,
    items: Cell<usize>,
}

impl<'a> Builder<'a> {
    /// A pointer to the struct or parameters, which lives as long as the builder.
    pub fn build(&self, record: &Record, node: Node<'a>) -> Result<*const c_void> {
        let bytes = self.allocate(record.size, 1, node)?;
        self.fill(record, node, bytes, false)?;
        Ok(bytes.as_ptr().cast())
    }

    /// A `pNext`: `{struct name: members}`, or an array of such to repeat a struct.
    pub fn chain(&self, node: Node<'a>) -> Result<*const c_void> {
        let mut links = Vec::new();
        for group in node
            .is_array()
            .then(|| node.elements())
            .transpose()?
            .into_iter()
            .flatten()
            .chain((!node.is_array()).then_some(node))
        {
            self.count(group.members()?.len(), group)?;
            links.extend(group.members()?);
        }
        let mut p_next = null();
        for (name, members) in links.into_iter().rev() {
            let (s_type, record) = structs::chained(name).map_err(|error| members.fault(error))?;
            let bytes =
                self.allocate(record.map_or(BLANK_SIZE, |record| record.size), 1, members)?;
            match record {
                Some(record) => self.fill(record, members, bytes, true)?,
                None => drop(members.members()?),
            }
            put(bytes, 0, 4, s_type as u64);
            put_pointer(bytes, size_of::<usize>(), p_next);
            p_next = bytes.as_ptr().cast();
        }
        Ok(p_next)
    }

    /// Holds `more` items against the limit.
    pub fn count(&self, more: usize, node: Node<'_>) -> Result<()> {
        self.items.set(self.items.get() + more);
        let cause =
            || format!("the case has more than the limit of {MAX_ITEMS} structs and elements");
        if self.items.get() > MAX_ITEMS { Err(node.fault(cause())) } else { Ok(()) }
    }

    #[allow(clippy::mut_from_ref, reason = "each call has memory of its own, as with any arena")]
    fn allocate(&self, size: usize, count: usize, node: Node<'_>) -> Result<&mut [u8]> {
        self.count(count, node)?;
        let words = self.arena.alloc_slice_fill_copy((size * count).div_ceil(8), 0_u64);
        // SAFETY: the words are as many bytes, and give the alignment of any struct.
        Ok(unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), size * count) })
    }

    fn fill(
        &self,
        record: &Record,
        node: Node<'a>,
        bytes: &mut [u8],
        is_chained: bool,
    ) -> Result<()> {
        if let Some(fault) = node.stranger(record.fields.iter().map(|field| field.name))? {
            // Cases of version 1 may have any members in these.
            if !is_chained && record.name != "VkAttachmentDescription2" {
                return Err(fault());
            }
            self.warn(fault);
        }
        for (index, field) in record.fields.iter().enumerate() {
            let member = node.get(field.name);
            let own = &mut bytes[field.offset..];
            match (field.ty, field.is_pointer) {
                _ if record.fields.iter().any(|array| array.count == Some(field.name)) => {
                    put(own, 0, field.size, length(record, field, node)? as u64);
                }
                (Some(Type::Chain), _) if is_chained => {}
                (Some(Type::Chain), _) => put_pointer(own, 0, self.chain(member)?),
                (Some(Type::StructureType), _) if member.is_absent() => {
                    put(own, 0, 4, record.structure_type.map_or(0, |s_type| s_type.raw() as u64));
                }
                // The handle that a command is called on.
                _ if record.is_command() && index == 0 => put(own, 0, field.size, 1),
                (_, false) => self.value(field, member, own)?,
                _ if field.size == 0 => {}
                _ if field.count.is_some() => put_pointer(own, 0, self.array(field, member)?),
                _ if member.is_absent() && !record.is_command() => {}
                _ => {
                    let pointee = self.allocate(field.size, 1, member.required()?)?;
                    self.value(field, member, pointee)?;
                    put_pointer(own, 0, pointee.as_ptr().cast());
                }
            }
        }
        Ok(())
    }

    fn array(&self, field: &Field, node: Node<'a>) -> Result<*const c_void> {
        let elements = node.elements()?;
        let bytes = self.allocate(field.size, elements.len(), node)?;
        for (element, own) in elements.zip(bytes.chunks_mut(field.size)) {
            self.value(field, element, own)?;
        }
        Ok(if bytes.is_empty() { null() } else { bytes.as_ptr().cast() })
    }

    fn value(&self, field: &Field, node: Node<'a>, bytes: &mut [u8]) -> Result<()> {
        let raw = match (field.record, field.ty) {
            (Some(record), _) => return self.fill(record, node, bytes, false),
            (_, Some(Type::Handle)) => self.handles.find(field.type_name, node)?,
            (_, Some(Type::QueueFamily)) if node.is_absent() => vk::QUEUE_FAMILY_IGNORED.into(),
            (_, Some(ty)) if field.size == 4 => node.number::<u32>(ty)?.into(),
            (_, Some(ty)) => node.number(ty)?,
            // No rule reads it.
            _ => 0,
        };
        put(bytes, 0, field.size, raw);
        Ok(())
    }

    pub fn warn(&self, fault: impl FnOnce() -> anyhow::Error) {
        const MAX_WARNINGS: usize = 10;
        let mut warnings = self.warnings.borrow_mut();
        if warnings.len() < MAX_WARNINGS {
            warnings.push(fault().to_string());
        }
    }
}

/// The one length of the arrays that `count` is of, held against the count if that is given.
fn length(record: &Record, count: &Field, node: Node<'_>) -> Result<usize> {
    let mut longest = ("", 0);
    for array in record.fields.iter().filter(|array| array.count == Some(count.name)) {
        match (node.get(array.name).elements()?.len(), longest) {
            (length, (_, 0)) => longest = (array.name, length),
            (length, (_, other)) if length == other || length == 0 => {}
            (_, (other, _)) => {
                return Err(node.get(array.name).fault(format!("it must be as long as {other}")));
            }
        }
    }
    let given = node.get(count.name);
    if !given.is_absent() && given.number::<usize>(Type::Count)? != longest.1 {
        return Err(given.fault(format!("{} has {} elements", longest.0, longest.1)));
    }
    Ok(longest.1)
}

fn put(bytes: &mut [u8], offset: usize, size: usize, raw: u64) {
    match size {
        4 => bytes[offset..][..4].copy_from_slice(&(raw as u32).to_ne_bytes()),
        _ => bytes[offset..][..8].copy_from_slice(&raw.to_ne_bytes()),
    }
}

fn put_pointer(bytes: &mut [u8], offset: usize, pointer: *const c_void) {
    put(bytes, offset, size_of::<usize>(), pointer.expose_provenance() as u64);
}
