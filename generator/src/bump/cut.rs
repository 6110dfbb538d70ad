//! Cuts Khronos's `vk.xml` down to what the generator reads, in the same schema.

use std::collections::BTreeSet;
use std::fmt::Write;

use roxmltree::{Document, Node};

use super::release;
use crate::base::{Error, Result, Version, check_depth, escape};
use crate::facts::model::{Kind, STAND_ALONE_CONSTANTS};

/// The attributes that carry a fact. All others are dropped.
const ATTRIBUTES: &str = "after alias before bitpos bits blockSize category class cmdbufferlevel \
    compatible depends dir extends externsync extnumber heightDivisor index len name number \
    numericFormat offset optional order promotedto queues renderpass stage access structextends \
    texelsPerBlock type value values videocoding widthDivisor";

/// The cut file, and the release that it says it is.
pub(crate) fn cut(vk_xml: &str, owners: &[String]) -> Result<(String, Version)> {
    check_depth(vk_xml)?;
    let document = Document::parse(vk_xml).map_err(|error| {
        Error::at("vk.xml", format!("the file is cut off or is not well-formed XML: {error}"))
    })?;
    let root = document.root_element();
    let version = version(root)?;
    release::check_age(version)?;

    let mut cutter = Cutter::new(root, owners);
    let copyright = root.children().filter_map(|node| node.text()).flat_map(str::lines);
    let credit = copyright.filter(|line| line.starts_with("Copyright") || line.starts_with("SPDX"));
    cutter.out += "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<registry>\n  <comment>\n";
    credit.for_each(|line| cutter.out += &format!("{}\n", escape(line)));
    cutter.out += &format!("Cut from release {version} by cargo xtask regen. Do not edit.\n");
    cutter.out += "  </comment>\n";
    elements(root).for_each(|node| cutter.element(node, 1));
    Ok((cutter.out + "</registry>\n", version))
}

struct Cutter<'a> {
    owners: &'a [String],
    /// The owners, the structs that can be chained to them, and the feature structs.
    structs: BTreeSet<&'a str>,
    /// The `sType` values of those.
    structure_types: BTreeSet<&'a str>,
    out: String,
}

impl<'a> Cutter<'a> {
    fn new(root: Node<'a, 'a>, owners: &'a [String]) -> Self {
        let is_owner = |name: &str| owners.iter().any(|owner| owner == name);
        let is_wanted = |node: &Node<'_, '_>| {
            let mut extended = node.attribute("structextends").unwrap_or("").split(',');
            let name = name(*node);
            is_owner(name)
                || matches!(name, "VkPhysicalDeviceFeatures" | "VkPhysicalDeviceFeatures2")
                || extended.any(|base| is_owner(base) || base == "VkPhysicalDeviceFeatures2")
        };
        let structs: Vec<_> = types(root).filter(is_wanted).collect();
        let members = structs.iter().flat_map(|node| elements(*node));
        Self {
            owners,
            structs: structs.iter().map(|node| name(*node)).collect(),
            structure_types: members.filter_map(|member| member.attribute("values")).collect(),
            out: String::new(),
        }
    }

    fn keeps(&self, node: Node<'_, '_>) -> bool {
        let parent = node.parent_element().map_or("", |parent| parent.tag_name().name());
        let name = name(node);
        match (parent, node.tag_name().name()) {
            ("registry", "types" | "commands" | "feature" | "extensions" | "formats" | "sync") => {
                true
            }
            ("registry", "enums") => name == "API Constants" || Kind::of_xml(name).is_some(),
            ("types", "type") => {
                self.structs.contains(name) && node.attribute("alias").is_none()
                    || name.starts_with("VK_HEADER_VERSION")
            }
            ("commands", "command") => self.owners.iter().any(|owner| owner == name),
            ("enums" | "require", "enum") => self.keeps_enumerant(node, name),
            ("require", "type") => {
                name.contains("FlagBits2") && Kind::of_xml(name.trim_end_matches("KHR")).is_some()
            }
            ("feature" | "extension", "require") => elements(node).any(|item| self.keeps(item)),
            ("extensions", "extension") => is_vulkan(node.attribute("supported")),
            ("type", "member")
            | ("command", "proto" | "param")
            | ("formats", "format")
            | ("format", "component" | "plane") => true,
            (_, tag) => tag.starts_with("sync"),
        }
    }

    fn keeps_enumerant(&self, node: Node<'_, '_>, name: &str) -> bool {
        let list = node.parent_element().filter(|parent| parent.has_tag_name("enums"));
        match node.attribute("extends").or(list.and_then(|list| list.attribute("name"))) {
            Some("API Constants") => STAND_ALONE_CONSTANTS.iter().any(|known| known.0 == name),
            Some("VkStructureType") => self.structure_types.contains(name),
            extends => extends.and_then(Kind::of_xml).is_some(),
        }
    }

    fn element(&mut self, node: Node<'_, '_>, depth: usize) {
        if !self.keeps(node) {
            return;
        }
        let (tag, indent) = (node.tag_name().name(), "  ".repeat(depth));
        let _ = write!(self.out, "{indent}<{tag}");
        if tag == "feature" {
            self.out += " api=\"vulkan\"";
        }
        for attribute in node.attributes() {
            if ATTRIBUTES.split(' ').any(|kept| kept == attribute.name()) {
                let _ = write!(self.out, " {}=\"{}\"", attribute.name(), escape(attribute.value()));
            }
        }
        if matches!(tag, "member" | "proto" | "param" | "syncpipelinestage")
            || node.attribute("category") == Some("define")
        {
            let _ = writeln!(self.out, ">{}</{tag}>", declaration(node));
        } else if elements(node).any(|child| self.keeps(child)) {
            self.out += ">\n";
            elements(node).for_each(|child| self.element(child, depth + 1));
            let _ = writeln!(self.out, "{indent}</{tag}>");
        } else {
            self.out += "/>\n";
        }
    }
}

/// The C declaration in an element, on one line and without comments.
fn declaration(node: Node<'_, '_>) -> String {
    let mut text = String::new();
    for child in node.children().filter(|child| !child.is_comment()) {
        let content = escape(child.text().unwrap_or(""));
        match child.tag_name().name() {
            "" => text.extend(content.lines().filter(|line| !line.starts_with("//"))),
            tag @ ("type" | "name" | "enum") => text += &format!("<{tag}>{content}</{tag}>"),
            _ => {}
        }
    }
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn version(root: Node<'_, '_>) -> Result<Version> {
    let numbers = |define: &str| -> Vec<u32> {
        let node = types(root).find(|node| name(*node) == define);
        let tail = node.and_then(|node| node.last_child()?.text()).unwrap_or("");
        tail.split(|c: char| !c.is_ascii_digit()).filter_map(|run| run.parse().ok()).collect()
    };
    match (&numbers("VK_HEADER_VERSION_COMPLETE")[..], &numbers("VK_HEADER_VERSION")[..]) {
        (&[.., major, minor], &[patch]) => Ok(Version { major, minor, patch }),
        _ => Err(Error::at("vk.xml", "it does not define VK_HEADER_VERSION and its complete form")),
    }
}

fn types<'a>(root: Node<'a, 'a>) -> impl Iterator<Item = Node<'a, 'a>> {
    elements(root).filter(|node| node.has_tag_name("types")).flat_map(elements)
}

/// The child elements that apply to Vulkan, as opposed to Vulkan SC alone.
fn elements<'a, 'i>(node: Node<'a, 'i>) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(|child| child.is_element() && is_vulkan(child.attribute("api")))
}

fn is_vulkan(apis: Option<&str>) -> bool {
    apis.is_none_or(|apis| apis.split(',').any(|api| api == "vulkan"))
}

fn name<'a>(node: Node<'a, '_>) -> &'a str {
    let holder = node.children().find(|child| child.has_tag_name("proto")).unwrap_or(node);
    let inner = || holder.children().find(|child| child.has_tag_name("name"))?.text();
    node.attribute("name").or_else(inner).unwrap_or("")
}
