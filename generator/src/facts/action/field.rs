//! A parameter or member as C stores it.

use crate::base::is_identifier;
use crate::facts::model::declarations::{Declarations, Declared};
use crate::facts::model::scalar;
use crate::facts::rule::block::Parsed;

#[derive(Clone)]
pub(crate) struct Field {
    pub name: String,
    /// That of what it holds or points to, in C.
    pub type_name: String,
    /// What it holds or points to.
    pub ty: Type,
    pub is_pointer: bool,
    /// The length of an array that it holds by value.
    pub fixed: Option<usize>,
    /// What has the length of the array that it points to.
    pub length: Option<String>,
    /// The same, even if the elements cannot be read.
    pub declared_length: Option<String>,
}

/// Each but a struct with the Rust type that has its size.
#[derive(Clone, PartialEq)]
pub(crate) enum Type {
    Number(&'static str),
    /// Flags or an enum.
    Named(&'static str),
    Handle(String, &'static str),
    Struct(String),
    Text,
    Opaque,
}

impl Field {
    pub fn read(all: &Declarations<'_>, declared: &Declared<'_>) -> Parsed<Self> {
        let name = declared.name;
        let type_name = declared.type_name;
        let is_pointer = declared.pointers > 0;
        let category = all.types.get(type_name).and_then(|node| node.attribute("category"));
        let ty = match (scalar(all, type_name), category) {
            // An array with a stride of its own is no slice.
            _ if declared.pointers > 1 || declared.node.has_attribute("stride") => Type::Opaque,
            _ if type_name == "char" => Type::Text,
            (Some(scalar), Some("handle")) => Type::Handle(type_name.to_owned(), scalar.rust),
            (Some(scalar), Some("bitmask" | "enum")) => Type::Named(scalar.rust),
            (Some(scalar), _) => Type::Number(scalar.rust),
            (None, Some("union")) if is_address(all, type_name) => Type::Number("u64"),
            (None, Some("struct")) => Type::Struct(type_name.to_owned()),
            _ => Type::Opaque,
        };
        let tail = declared
            .node
            .children()
            .find(|child| child.has_tag_name("name"))
            .and_then(|name| name.tail());
        let fixed =
            tail.and_then(|tail| tail.trim().strip_prefix('[')?.strip_suffix(']')?.parse().ok());
        let has_size = is_pointer || !matches!(ty, Type::Opaque | Type::Text);
        if !has_size
            || declared.is_packed && fixed.is_none()
            || !is_identifier(name)
            || !is_identifier(type_name)
        {
            return Err(format!("{name:?} of type {type_name:?} cannot be laid out"));
        }
        let length =
            declared.node.attribute("len").filter(|_| !matches!(ty, Type::Opaque | Type::Text));
        Ok(Self {
            name: name.to_owned(),
            type_name: type_name.to_owned(),
            ty,
            is_pointer,
            fixed,
            length: length.map(|text| text.replace("->", ".")),
            declared_length: declared.node.attribute("len").map(str::to_owned),
        })
    }
}

/// Whether a union is of a device address and a host's pointer. A command buffer takes the first.
fn is_address(all: &Declarations<'_>, union: &str) -> bool {
    all.get(union).is_some_and(|one| {
        matches!(&one.fields[..], [device, host] if device.type_name == "VkDeviceAddress" && host.pointers == 1)
    })
}
