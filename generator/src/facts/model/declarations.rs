//! The structs, commands and other types of a `vk.xml`, whole or cut, as C declares them.

use std::collections::{BTreeMap, BTreeSet};

use roxmltree::{Document, Node};

use super::fault;
use crate::base::{Result, Version, check_depth};

/// All the declarations of one file.
pub(crate) struct Declarations<'a> {
    pub release: Version,
    /// The structs, unions and commands, by their own names.
    pub records: BTreeMap<&'a str, Declaration<'a>>,
    /// The other types.
    pub types: BTreeMap<&'a str, Node<'a, 'a>>,
    /// For each other name of a type or command, the name that it stands for.
    pub aliases: BTreeMap<&'a str, &'a str>,
}

/// A struct, or a command with its parameters for members.
pub(crate) struct Declaration<'a> {
    pub name: &'a str,
    pub node: Node<'a, 'a>,
    pub fields: Vec<Declared<'a>>,
}

/// A member or a parameter.
pub(crate) struct Declared<'a> {
    pub name: &'a str,
    /// With aliases resolved.
    pub type_name: &'a str,
    pub node: Node<'a, 'a>,
    pub pointers: usize,
    pub is_const: bool,
    /// Whether it is a bit-field or an array of fixed length.
    pub is_packed: bool,
}

pub(crate) fn parse(vk_xml: &str) -> Result<Document<'_>> {
    check_depth(vk_xml)?;
    Document::parse(vk_xml)
        .map_err(|error| fault(format!("the file is cut off or is not well-formed XML: {error}")))
}

impl<'a> Declarations<'a> {
    pub fn read(document: &'a Document<'a>) -> Result<Self> {
        let root = document.root_element();
        let within = |tag: &'static str| {
            elements(root).filter(move |node| node.has_tag_name(tag)).flat_map(elements)
        };
        let nodes = || {
            within("types").chain(within("commands")).filter(|node| !node.has_tag_name("comment"))
        };
        let aliases =
            nodes().filter_map(|node| Some((name(node), node.attribute("alias")?))).collect();
        let types = within("types").filter(|node| !node.has_attribute("alias"));
        let types: BTreeMap<_, _> = types.map(|node| (name(node), node)).collect();
        let mut all = Self { release: release(&types)?, records: BTreeMap::new(), types, aliases };
        let absent = absent(root);
        for node in
            nodes().filter(|node| !node.has_attribute("alias") && !absent.contains(name(*node)))
        {
            if node.has_tag_name("command")
                // A cut has no members of a struct that is only pointed to.
|| matches!(node.attribute("category"), Some("struct" | "union")) && node.has_children()
            {
                let fields = elements(node)
                    .filter(|field| matches!(field.tag_name().name(), "member" | "param"));
                let fields = fields.map(|field| all.declared(field)).collect();
                all.records.insert(name(node), Declaration { name: name(node), node, fields });
            }
        }
        Ok(all)
    }

    /// The name that `name` stands for.
    pub fn resolve<'n>(&self, name: &'n str) -> &'n str
    where
        'a: 'n,
    {
        let steps = std::iter::successors(Some(name), |name| self.aliases.get(name).copied());
        steps.take(8).last().unwrap_or(name)
    }

    pub fn get(&self, name: &str) -> Option<&Declaration<'a>> {
        self.records.get(self.resolve(name))
    }

    /// The other names of a type or command.
    pub fn aliases_of(&self, name: &str) -> Vec<&'a str> {
        self.aliases.keys().copied().filter(|alias| self.resolve(alias) == name).collect()
    }

    /// The structs that the `pNext` chain of `base` may hold.
    pub fn extending(&self, base: &str) -> impl Iterator<Item = &Declaration<'a>> {
        self.records
            .values()
            .filter(move |record| record.bases().any(|one| self.resolve(one) == base))
    }

    fn declared(&self, node: Node<'a, 'a>) -> Declared<'a> {
        let child = |tag| node.children().find(|child| child.has_tag_name(tag));
        let text: String =
            node.children().filter(Node::is_text).filter_map(|piece| piece.text()).collect();
        Declared {
            name: name(node),
            type_name: self.resolve(child("type").and_then(|ty| ty.text()).unwrap_or("")),
            node,
            pointers: text.matches('*').count(),
            is_const: text.contains("const"),
            is_packed: text.contains(['[', ':']),
        }
    }
}

impl<'a> Declaration<'a> {
    pub fn is_command(&self) -> bool {
        self.node.has_tag_name("command")
    }

    pub fn bases(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.node.attribute("structextends").into_iter().flat_map(|list| list.split(','))
    }

    /// The name of its `sType` value.
    pub fn structure_type(&self) -> Option<&'a str> {
        self.fields.first()?.node.attribute("values")
    }
}

impl Declared<'_> {
    /// Whether the caller fills it in, and it is at most one pointer away.
    pub fn is_input(&self) -> bool {
        self.pointers == 0 || self.pointers == 1 && self.is_const
    }

    /// Whether it holds stages or accesses.
    pub fn is_mask(&self) -> bool {
        self.is_input()
            && ["VkPipelineStageFlag", "VkAccessFlag"]
                .iter()
                .any(|start| self.type_name.starts_with(start))
    }

    pub fn is_true(&self, attribute: &str) -> bool {
        self.node.attribute(attribute).is_some_and(|text| text.starts_with("true"))
    }
}

/// The child elements that apply to Vulkan, as opposed to Vulkan SC alone.
pub(crate) fn elements<'a, 'i>(node: Node<'a, 'i>) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(|child| child.is_element() && is_vulkan(child.attribute("api")))
}

pub(crate) fn is_vulkan(apis: Option<&str>) -> bool {
    apis.is_none_or(|apis| apis.split(',').any(|api| api == "vulkan"))
}

pub(crate) fn name<'a>(node: Node<'a, '_>) -> &'a str {
    let holder = node.children().find(|child| child.has_tag_name("proto")).unwrap_or(node);
    let inner = || holder.children().find(|child| child.has_tag_name("name"))?.text();
    node.attribute("name").or_else(inner).unwrap_or("")
}

/// The types and commands that only Vulkan SC or a disabled extension has.
fn absent<'a>(root: Node<'a, 'a>) -> BTreeSet<&'a str> {
    let mut present = BTreeSet::new();
    let mut absent = BTreeSet::new();
    for block in root.descendants().filter(|node| node.has_tag_name("require")) {
        let applies =
            |node: Node<'_, '_>| is_vulkan(node.attribute("supported").or(node.attribute("api")));
        let names = block
            .children()
            .filter(|item| !item.has_tag_name("enum"))
            .filter_map(|item| item.attribute("name"));
        if block.ancestors().all(applies) { present.extend(names) } else { absent.extend(names) }
    }
    &absent - &present
}

fn release(types: &BTreeMap<&str, Node<'_, '_>>) -> Result<Version> {
    let numbers = |define: &str| -> Vec<u32> {
        let tail = types.get(define).and_then(|node| node.last_child()?.text()).unwrap_or("");
        tail.split(|c: char| !c.is_ascii_digit()).filter_map(|run| run.parse().ok()).collect()
    };
    match (&numbers("VK_HEADER_VERSION_COMPLETE")[..], &numbers("VK_HEADER_VERSION")[..]) {
        (&[.., major, minor], &[patch]) => Ok(Version { major, minor, patch }),
        _ => Err(fault("it does not define VK_HEADER_VERSION and its complete form")),
    }
}
