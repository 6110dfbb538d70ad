//! Cuts Khronos's `vk.xml` down to what the generator reads, in the same schema.

use std::collections::BTreeSet;
use std::fmt::Write;

use roxmltree::Node;

use crate::base::escape;
use crate::facts::action::Actions;
use crate::facts::model::declarations::{Declarations, elements, is_vulkan, name};
use crate::facts::model::{Kind, STAND_ALONE_CONSTANTS, Scope};

/// The attributes that carry a fact. All others are dropped.
const ATTRIBUTES: &str = "after alias before bitpos bits blockExtent blockSize category class cmdbufferlevel \
    compatible depends dir extends externsync extnumber heightDivisor index len name number \
    numericFormat offset optional order promotedto queues renderpass returnedonly stage access stride structextends \
    tasks texelsPerBlock type value values videocoding widthDivisor";

pub(super) fn cut<'a>(
    root: Node<'a, 'a>,
    all: &Declarations<'a>,
    scope: &Scope<'a>,
    actions: &Actions,
) -> String {
    let mut cutter = Cutter::new(all, scope, actions);
    let version = all.release;
    let copyright = root.children().filter_map(|node| node.text()).flat_map(str::lines);
    let credit = copyright.filter(|line| line.starts_with("Copyright") || line.starts_with("SPDX"));
    cutter.out += "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<registry>\n  <comment>\n";
    credit.for_each(|line| cutter.out += &format!("{}\n", escape(line)));
    cutter.out += &format!("Cut from release {version} by cargo xtask regen. Do not edit.\n");
    cutter.out += "  </comment>\n";
    elements(root).for_each(|node| cutter.element(node, 1));
    cutter.out + "</registry>\n"
}

struct Cutter<'a> {
    /// The commands and types that are kept, under all their names.
    kept: BTreeSet<&'a str>,
    /// The structs that are only pointed to, of which the name is enough.
    named: BTreeSet<&'a str>,
    /// The `sType` values of the structs among them.
    structure_types: BTreeSet<&'a str>,
    out: String,
}

impl<'a> Cutter<'a> {
    fn new(all: &Declarations<'a>, scope: &Scope<'a>, actions: &Actions) -> Self {
        let in_scope = scope.records.iter().copied().chain(scope.aside.keys().map(String::as_str));
        let mut records: Vec<_> = in_scope.filter_map(|name| all.get(name)).collect();
        records.extend(scope.owners.iter().flat_map(|owner| all.extending(owner)));
        let followed = actions.records();
        records.extend(followed.iter().filter_map(|name| all.get(name)));
        let mut kept: BTreeSet<_> = records.iter().map(|record| record.name).collect();
        for field in records.iter().flat_map(|record| &record.fields) {
            let flags = all.types.get_key_value(&*field.type_name.replace("FlagBits", "Flags"));
            let types = [field.type_name].into_iter().chain(flags.map(|flags| *flags.0));
            // A struct that is not in scope is kept only where it is part of another.
            kept.extend(
                types.filter(|name| field.pointers == 0 || !all.records.contains_key(name)),
            );
        }
        let aliases: Vec<_> =
            all.aliases.keys().copied().filter(|alias| kept.contains(all.resolve(alias))).collect();
        kept.extend(aliases);
        records.extend(
            ["VkPhysicalDeviceFeatures", "VkPhysicalDeviceFeatures2"]
                .iter()
                .filter_map(|name| all.get(name)),
        );
        records.extend(all.extending("VkPhysicalDeviceFeatures2"));
        kept.extend(records.iter().map(|record| record.name));
        let structure_types = records.iter().filter_map(|record| record.structure_type()).collect();
        let fields = records
            .iter()
            .filter(|record| followed.contains(record.name))
            .flat_map(|record| &record.fields);
        let named =
            fields.map(|field| field.type_name).filter(|name| !kept.contains(name)).collect();
        Self { kept, named, structure_types, out: String::new() }
    }

    fn keeps(&self, node: Node<'_, '_>) -> bool {
        let parent = node.parent_element().map_or("", |parent| parent.tag_name().name());
        let name = name(node);
        match (parent, node.tag_name().name()) {
            ("registry", "types" | "commands" | "feature" | "extensions" | "formats" | "sync") => {
                true
            }
            ("registry", "enums") => name == "API Constants" || Kind::of_xml(name).is_some(),
            ("types", "type") | ("commands", "command") => {
                self.kept.contains(name)
                    || self.named.contains(name)
                    || name.starts_with("VK_HEADER_VERSION")
            }
            ("enums" | "require", "enum") => self.keeps_enumerant(node, name),
            ("require", "type") => {
                name.contains("FlagBits2") && Kind::of_xml(name.trim_end_matches("KHR")).is_some()
            }
            ("feature" | "extension", "require") => elements(node).any(|item| self.keeps(item)),
            ("extensions", "extension") => is_vulkan(node.attribute("supported")),
            ("type", "member") => {
                node.parent_element().is_some_and(|holder| self.kept.contains(self::name(holder)))
            }
            ("command", "proto" | "param")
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
        let tag = node.tag_name().name();
        let indent = "  ".repeat(depth);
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
            || matches!(
                node.attribute("category"),
                Some("define" | "handle" | "bitmask" | "basetype")
            ) && node.has_children()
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
