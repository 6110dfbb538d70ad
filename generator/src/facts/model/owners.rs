//! The commands and structs in scope, and the structs that enable features.

use heck::ToShoutySnakeCase;
use vk_parse::{Command, CommandDefinition, Registry, RegistryChild, Type, TypeMember};
use vk_parse::{TypeMemberMarkup, TypeSpec, TypesChild};

use super::{Kind, LISTS, Value, Values, fault, identifier, values::always};
use crate::base::{Error, Result};

/// A chain is a 32-bit set, of which two bits mark a foreign and a repeated struct.
const MAX_CHAINED: usize = 30;

/// A command or struct that has VUIDs in scope.
pub(crate) struct Owner {
    pub name: String,
    pub members: Vec<Member>,
    pub command: Option<CommandFacts>,
    /// The structs that its `pNext` chain may hold.
    pub extended_by: Vec<String>,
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
    /// `None` for a struct held by value.
    pub kind: Option<Kind>,
    pub shape: Shape,
    /// Whether it holds stages or accesses of the API before synchronization2.
    pub original: bool,
    pub optional: bool,
    pub externally_synchronized: bool,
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

/// What a rule is about: the owner itself, or each of its barriers of one kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Part {
    Own,
    Memory,
    Buffer,
    Image,
}

/// A struct of `VkBool32` members, each of which enables a feature.
pub(crate) struct FeatureStruct {
    pub name: String,
    pub structure_type: u64,
    pub members: Vec<String>,
}

impl Part {
    pub const BARRIERS: [Self; 3] = [Self::Memory, Self::Buffer, Self::Image];

    pub fn word(self) -> &'static str {
        ["own", "memory", "buffer", "image"][self as usize]
    }

    pub fn of_array(member: &str) -> Option<Self> {
        let arrays = ["pMemoryBarriers", "pBufferMemoryBarriers", "pImageMemoryBarriers"];
        arrays.iter().position(|array| *array == member).map(|index| Self::BARRIERS[index])
    }
}

impl Owner {
    pub fn member(&self, name: &str) -> Option<&Member> {
        self.members.iter().find(|member| member.name == name)
    }
}

impl FeatureStruct {
    /// The index of `feature`, written as `member` or as `Struct::member`.
    pub fn position(&self, feature: &str) -> Option<usize> {
        let (holder, member) = feature.split_once("::").unwrap_or((&self.name, feature));
        self.members.iter().position(|name| holder == self.name && name == member)
    }
}

pub(super) fn read(
    registry: &Registry,
    scope: &[String],
    values: &mut Values,
) -> Result<(Vec<Owner>, Vec<FeatureStruct>)> {
    let (mut structs, mut commands) = (Vec::new(), Vec::new());
    for child in &registry.0 {
        match child {
            RegistryChild::Types(types) => {
                structs.extend(types.children.iter().filter_map(|child| match child {
                    TypesChild::Type(ty) => Some((ty.name.as_deref()?, ty)),
                    _ => None,
                }));
            }
            RegistryChild::Commands(list) => {
                commands.extend(list.children.iter().filter_map(|child| match child {
                    Command::Definition(command) => Some(command),
                    _ => None,
                }));
            }
            _ => {}
        }
    }
    let find = |wanted: &str| structs.iter().find(|(name, _)| *name == wanted).map(|found| found.1);
    let extending = |base: &str| -> Vec<(&str, &Type)> {
        let bases = |ty: &Type| ty.structextends.clone().unwrap_or_default();
        structs.iter().filter(|(_, ty)| bases(ty).split(',').any(|b| b == base)).copied().collect()
    };

    let owners = Error::gather(scope.iter().map(|name| {
        let command = commands.iter().find(|command| command.proto.name == *name);
        let members = match (command, find(name)) {
            (Some(command), _) => parameters(command, scope)?,
            (_, Some(ty)) => members(ty, scope)?,
            _ => return Err(fault(format!("it has no command or struct {name:?}"))),
        };
        let extended_by = Error::gather(extending(name).iter().map(|found| identifier(found.0)))?;
        let command = command.map(|command| command_facts(command, values)).transpose()?;
        Ok(Owner { name: identifier(name)?, members, command, extended_by })
    }))?;

    let mut chained: Vec<_> = scope.iter().flat_map(|owner| extending(owner)).collect();
    chained.sort_by_key(|found| found.0);
    chained.dedup_by_key(|found| found.0);
    if chained.len() > MAX_CHAINED {
        return Err(fault(format!("more than {MAX_CHAINED} structs extend the owners in scope")));
    }
    for (bit, (name, ty)) in chained.into_iter().enumerate() {
        let (name, kind, needs) = (identifier(name)?, Kind::Chain, always());
        // A struct of a disabled extension has no sType value, and nothing can chain it.
        if let Ok(structure_type) = structure_type(ty, scope, values) {
            values.chain_bits.insert(structure_type, 1 << bit);
        }
        let short = name.trim_start_matches("Vk").to_shouty_snake_case();
        values.add(Value {
            name,
            short,
            aliases: Vec::new(),
            raw: 1 << bit,
            needs,
            kind,
            original: false,
        });
    }

    // The core features lie right after the header of VkPhysicalDeviceFeatures2.
    let core = find("VkPhysicalDeviceFeatures").zip(find("VkPhysicalDeviceFeatures2"));
    let holders = core.map(|(features, header)| ("VkPhysicalDeviceFeatures", features, header));
    let others = extending("VkPhysicalDeviceFeatures2").into_iter().map(|(n, ty)| (n, ty, ty));
    let mut feature_structs = Vec::new();
    for (name, ty, header) in holders.into_iter().chain(others) {
        // A struct of a disabled extension has no sType value, and no device takes it.
        let Ok(structure_type) = structure_type(header, scope, values) else { continue };
        let body = members(ty, scope)?.into_iter().skip_while(|m| m.type_name != "VkBool32");
        let members = body.take_while(|m| m.type_name == "VkBool32").map(|m| m.name).collect();
        feature_structs.push(FeatureStruct { name: identifier(name)?, structure_type, members });
    }
    Ok((owners, feature_structs))
}

fn structure_type(ty: &Type, scope: &[String], values: &Values) -> Result<u64> {
    match members(ty, scope)?.first().map(|member| &member.shape) {
        Some(Shape::Fixed(name)) => values.raw(Kind::StructureType, name),
        _ => Err(fault(format!("{:?} has no sType", ty.name.as_deref().unwrap_or("")))),
    }
}

fn members(ty: &Type, scope: &[String]) -> Result<Vec<Member>> {
    let TypeSpec::Members(list) = &ty.spec else { return Ok(Vec::new()) };
    Error::gather(list.iter().filter_map(|entry| {
        let TypeMember::Definition(entry) = entry else { return None };
        let (mut name, mut type_name) = ("", "");
        for markup in &entry.markup {
            match markup {
                TypeMemberMarkup::Name(text) => name = text,
                TypeMemberMarkup::Type(text) => type_name = text,
                _ => {}
            }
        }
        let shape = entry.values.clone().map(Shape::Fixed).or(entry.len.clone().map(Shape::Array));
        Some(member(name, type_name, &entry.code, scope).map(|member| Member {
            shape: shape.unwrap_or(member.shape),
            optional: is_true(&entry.optional),
            ..member
        }))
    }))
}

fn parameters(command: &CommandDefinition, scope: &[String]) -> Result<Vec<Member>> {
    Error::gather(command.params.iter().map(|entry| {
        let declared = &entry.definition;
        let type_name = declared.type_name.as_deref().unwrap_or("");
        member(&declared.name, type_name, &declared.code, scope).map(|member| Member {
            shape: entry.len.clone().map_or(member.shape, Shape::Array),
            optional: is_true(&entry.optional),
            externally_synchronized: is_true(&entry.externsync),
            ..member
        })
    }))
}

fn member(name: &str, type_name: &str, code: &str, scope: &[String]) -> Result<Member> {
    let list_name = type_name.replace("Flags", "FlagBits");
    let list = LISTS.iter().find(|list| list.xml == list_name);
    let kind = match (name, type_name) {
        ("pNext", _) => Some(Kind::Chain),
        _ if code.contains('*') => Some(Kind::Handle),
        _ if scope.iter().any(|owner| owner == type_name) => None,
        ("levelCount", _) => Some(Kind::Levels),
        ("layerCount", _) => Some(Kind::Layers),
        _ if name.ends_with("QueueFamilyIndex") => Some(Kind::QueueFamily),
        _ if name.ends_with("Subpass") => Some(Kind::Subpass),
        (_, "uint32_t" | "VkBool32") => Some(Kind::Count),
        (_, "uint64_t" | "VkDeviceSize") => Some(Kind::Size),
        (_, "int32_t") => Some(Kind::Offset),
        _ => Some(list.map_or(Kind::Handle, |list| list.kind)),
    };
    Ok(Member {
        name: identifier(name)?,
        type_name: identifier(type_name)?,
        kind,
        shape: if type_name.contains("FlagBits") { Shape::Bit } else { Shape::Plain },
        original: matches!(kind, Some(Kind::Stages | Kind::Accesses)) && !list_name.ends_with('2'),
        optional: false,
        externally_synchronized: false,
    })
}

fn command_facts(command: &CommandDefinition, values: &Values) -> Result<CommandFacts> {
    let word = |text: &Option<String>| identifier(text.as_deref().unwrap_or("outside"));
    let levels = command.cmdbufferlevel.as_deref().unwrap_or("primary").split(',');
    Ok(CommandFacts {
        queues: super::sync::queues(command.queues.as_deref(), values)?,
        render_pass: word(&command.renderpass)?,
        video_coding: word(&command.videocoding)?,
        levels: Error::gather(levels.map(identifier))?,
    })
}

fn is_true(attribute: &Option<String>) -> bool {
    attribute.as_deref().is_some_and(|text| text.starts_with("true"))
}
