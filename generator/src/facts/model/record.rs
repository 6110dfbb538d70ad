//! The commands and structs in scope, with what each member holds and how C stores it.

use super::declarations::{Declaration, Declarations, Declared};
use super::{Kind, LISTS, Values, identifier};
use crate::base::{Error, Result};

/// A struct, or the parameters of a command.
pub(crate) struct Record {
    pub name: String,
    pub aliases: Vec<String>,
    pub members: Vec<Member>,
    pub command: Option<CommandFacts>,
    /// The structs that its `pNext` chain may hold.
    pub extended_by: Vec<String>,
    /// Whether its VUIDs are in scope.
    pub is_owner: bool,
    /// Whether it is an owner that stands alone, or leads to one.
    pub is_walked: bool,
}

/// What `vk.xml` says of where a command may be recorded.
pub(crate) struct CommandFacts {
    pub queues: u64,
    pub render_pass: String,
    pub video_coding: String,
    pub levels: Vec<String>,
}

/// A member of a struct or a parameter of a command.
pub(crate) struct Member {
    pub name: String,
    pub type_name: String,
    /// What rules see: of a pointer its address, but of an array of masks each element. `None`
    /// for a struct held by value, and for a type that no rule can speak of.
    pub kind: Option<Kind>,
    /// What it holds or points to, if that is no struct.
    pub scalar: Option<Scalar>,
    pub is_pointer: bool,
    pub shape: Shape,
    /// Whether it holds stages or accesses of the API before synchronization2.
    pub original: bool,
    pub optional: bool,
    pub externally_synchronized: bool,
}

/// A value that is no struct.
#[derive(Clone, Copy)]
pub(crate) struct Scalar {
    /// The Rust type that has its size and alignment.
    pub rust: &'static str,
    pub kind: Option<Kind>,
}

/// How a member holds its value.
#[derive(PartialEq)]
pub(crate) enum Shape {
    Plain,
    /// One bit of a flags type.
    Bit,
    /// An `sType`, with its one right value.
    Fixed(String),
    /// A pointer to as many elements as the named member says.
    Array(String),
}

/// What a rule is about: the owner itself, or each element of one of its arrays.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Part {
    Own,
    Memory,
    Buffer,
    Image,
    /// An element of its array of masks.
    Mask,
}

impl Part {
    pub const BARRIERS: [Self; 3] = [Self::Memory, Self::Buffer, Self::Image];

    pub fn word(self) -> &'static str {
        ["own", "memory", "buffer", "image", "mask"][self as usize]
    }

    pub fn of_array(member: &str) -> Option<Self> {
        let arrays = ["pMemoryBarriers", "pBufferMemoryBarriers", "pImageMemoryBarriers"];
        arrays.iter().position(|array| *array == member).map(|index| Self::BARRIERS[index])
    }
}

impl Member {
    /// The member that has its length, if it is an array.
    pub fn count(&self) -> Option<&str> {
        match &self.shape {
            Shape::Array(count) => Some(count),
            _ => None,
        }
    }

    pub fn is_array_of_masks(&self) -> bool {
        self.is_pointer && matches!(self.kind, Some(Kind::Stages | Kind::Accesses))
    }

    /// The word that starts the names of the facts of the resource that it names.
    pub fn resource(&self) -> Option<&'static str> {
        let resource = match self.type_name.as_str() {
            "VkImage" => "image",
            "VkBuffer" => "buffer",
            "VkTensorARM" => "tensor",
            "VkDeviceAddress" => "address",
            _ => return None,
        };
        (!self.is_pointer).then_some(resource)
    }
}

impl Record {
    pub fn member(&self, name: &str) -> Option<&Member> {
        self.members.iter().find(|member| member.name == name)
    }

    /// The name of its `sType` value.
    pub fn structure_type(&self) -> Option<&str> {
        match &self.members.first()?.shape {
            Shape::Fixed(name) => Some(name),
            _ => None,
        }
    }

    /// As neither an owner nor walked.
    pub(super) fn read(
        all: &Declarations<'_>,
        declared: &Declaration<'_>,
        values: &Values,
    ) -> Result<Self> {
        let names = |names: Vec<&str>| Error::gather(names.into_iter().map(identifier));
        Ok(Self {
            name: identifier(declared.name)?,
            aliases: names(all.aliases_of(declared.name))?,
            members: Error::gather(
                declared.fields.iter().map(|field| member(all, declared, field)),
            )?,
            command: declared.is_command().then(|| command_facts(declared, values)).transpose()?,
            extended_by: names(all.extending(declared.name).map(|found| found.name).collect())?,
            is_owner: false,
            is_walked: false,
        })
    }
}

/// `None` for a struct, and for a type whose size `vk.xml` does not give.
pub(crate) fn scalar(all: &Declarations<'_>, type_name: &str) -> Option<Scalar> {
    let node = all.types.get(type_name);
    let inner =
        node.and_then(|node| node.children().find(|child| child.has_tag_name("type"))?.text());
    let list_name = type_name.replace("Flags", "FlagBits");
    let listed = LISTS.iter().find(|list| list.xml == list_name).map(|list| list.kind);
    let (rust, kind) = match (type_name, node.and_then(|node| node.attribute("category"))) {
        ("uint32_t" | "VkBool32", _) => ("u32", Some(Kind::Count)),
        ("uint64_t" | "VkDeviceSize" | "VkDeviceAddress", _) => ("u64", Some(Kind::Size)),
        ("int32_t", _) => ("i32", Some(Kind::Offset)),
        ("size_t", _) => ("usize", Some(Kind::Size)),
        ("float", _) => ("f32", None),
        (_, Some("handle")) if inner == Some("VK_DEFINE_HANDLE") => ("usize", Some(Kind::Handle)),
        (_, Some("handle")) => ("u64", Some(Kind::Handle)),
        (_, Some("bitmask")) => (if inner == Some("VkFlags64") { "u64" } else { "u32" }, listed),
        (_, Some("enum")) if type_name.contains("FlagBits") => {
            return scalar(all, &type_name.replace("FlagBits", "Flags"))
                .or(Some(Scalar { rust: "u32", kind: listed }));
        }
        (_, Some("enum")) => ("i32", listed),
        (_, Some(_)) => return None,
        // A cut of version 1 declares no such types, and has only these.
        (_, None) if listed.is_some_and(Kind::is_enum) => ("i32", listed),
        (_, None) if listed.is_some() => {
            (if type_name.ends_with('2') { "u64" } else { "u32" }, listed)
        }
        ("VkCommandBuffer", None) => ("usize", Some(Kind::Handle)),
        ("VkImage" | "VkBuffer" | "VkEvent" | "VkQueryPool" | "VkSemaphore", None) => {
            ("u64", Some(Kind::Handle))
        }
        _ => return None,
    };
    Some(Scalar { rust, kind })
}

fn member(
    all: &Declarations<'_>,
    holder: &Declaration<'_>,
    field: &Declared<'_>,
) -> Result<Member> {
    let name = field.name;
    let is_pointer = field.pointers > 0;
    let mut scalar = scalar(all, field.type_name).filter(|_| field.is_input());
    if let Some(Scalar { kind: kind @ Some(Kind::Count), .. }) = &mut scalar {
        *kind = Some(match name {
            "levelCount" => Kind::Levels,
            "layerCount" => Kind::Layers,
            _ if name.ends_with("QueueFamilyIndex") => Kind::QueueFamily,
            _ if name.ends_with("Subpass") => Kind::Subpass,
            _ => Kind::Count,
        });
    }
    let is_count = |count: &&str| {
        holder.fields.iter().any(|other| {
            other.name == *count && other.pointers == 0 && other.type_name == "uint32_t"
        })
    };
    let length = field.node.attribute("len");
    let shape = match (field.node.attribute("values"), length.filter(is_count)) {
        (Some(value), _) => Shape::Fixed(identifier(value)?),
        (_, Some(count)) if is_pointer => Shape::Array(identifier(count)?),
        _ if field.type_name.contains("FlagBits") => Shape::Bit,
        _ => Shape::Plain,
    };
    let kind = match name {
        "pNext" if is_pointer => Some(Kind::Chain),
        _ if is_pointer && !(field.is_mask() && matches!(shape, Shape::Array(_))) => {
            Some(Kind::Handle)
        }
        _ => scalar.and_then(|scalar| scalar.kind),
    };
    // What an output or an array of unknown length points to is never read.
    let is_followed = field.is_input() && length.is_none_or(|count| is_count(&count));
    Ok(Member {
        name: identifier(name)?,
        type_name: if is_followed { identifier(field.type_name)? } else { "void".to_owned() },
        kind,
        scalar: scalar.filter(|_| is_followed),
        is_pointer,
        shape,
        original: matches!(kind, Some(Kind::Stages | Kind::Accesses))
            && !field.type_name.ends_with('2'),
        optional: field.is_true("optional"),
        externally_synchronized: field.is_true("externsync"),
    })
}

fn command_facts(command: &Declaration<'_>, values: &Values) -> Result<CommandFacts> {
    let attribute = |name| command.node.attribute(name);
    let word = |name| identifier(attribute(name).unwrap_or("outside"));
    let levels = attribute("cmdbufferlevel").unwrap_or("primary").split(',');
    Ok(CommandFacts {
        queues: super::sync::queues(attribute("queues"), values)?,
        render_pass: word("renderpass")?,
        video_coding: word("videocoding")?,
        levels: Error::gather(levels.map(identifier))?,
    })
}
