//! Vulkan's structs and commands as tables of members, for code that builds or names them.

use crate::records::RECORDS;
use crate::{Owner, StructureType, Type};

/// A struct, or the parameters of a command taken as one. [`structs`](crate::structs) has its twin.
#[non_exhaustive]
pub struct Record {
    /// Vulkan's name for it.
    pub name: &'static str,
    /// Its other names.
    pub aliases: &'static [&'static str],
    /// Its size in bytes.
    pub size: usize,
    /// Its `sType`, if it has one.
    pub structure_type: Option<StructureType>,
    /// The owner of its rules, if its VUIDs are in scope.
    pub owner: Option<Owner>,
    /// Its members, in order.
    pub fields: &'static [Field],
    /// The structs with rules in them that its `pNext` chain may hold.
    pub extended_by: &'static [&'static Record],
    pub(crate) index: usize,
}

/// A member or a parameter.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Field {
    /// Vulkan's name for it.
    pub name: &'static str,
    /// The name of the C type that it holds or points to. It is `void` where that is never read.
    pub type_name: &'static str,
    /// Its offset in bytes.
    pub offset: usize,
    /// The size of what it holds or points to, or 0 if that is never read.
    pub size: usize,
    /// The type of that, if it is one that rules speak of.
    pub ty: Option<Type>,
    /// That, if it is a struct.
    pub record: Option<&'static Record>,
    /// Whether it is a pointer.
    pub is_pointer: bool,
    /// The member that has its length, if it is an array.
    pub count: Option<&'static str>,
}

impl Record {
    /// Every record.
    pub const fn all() -> &'static [&'static Self] {
        RECORDS
    }

    /// The record that has this name or alias.
    pub fn named(name: &str) -> Option<&'static Self> {
        RECORDS.iter().copied().find(|record| record.name == name || record.aliases.contains(&name))
    }

    /// Whether it is the parameters of a command.
    pub fn is_command(&self) -> bool {
        self.name.starts_with("vk")
    }
}

impl core::fmt::Debug for Record {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.pad(self.name)
    }
}

pub(crate) const fn field(
    name: &'static str,
    type_name: &'static str,
    offset: usize,
    size: usize,
) -> Field {
    Field { name, type_name, offset, size, ty: None, record: None, is_pointer: false, count: None }
}

#[allow(dead_code, reason = "a registry need not have each kind of member")]
impl Field {
    pub(crate) const fn typed(self, ty: Type) -> Self {
        Self { ty: Some(ty), ..self }
    }

    pub(crate) const fn holding(self, record: &'static Record) -> Self {
        Self { record: Some(record), ..self }
    }

    pub(crate) const fn pointer(self) -> Self {
        Self { is_pointer: true, ..self }
    }

    pub(crate) const fn array(self, count: &'static str) -> Self {
        Self { count: Some(count), ..self.pointer() }
    }
}
