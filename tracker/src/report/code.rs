//! Edits as code to paste, in C or with ash.

use std::fmt::{self, Write};

use vk_barrier::rules::{Type, Value};

use super::edit::{Argument, Change, Edit, Members};
use crate::model::{BarrierArray, Handle};

/// The language of a fix.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spelling {
    /// ash's builders.
    Ash,
    /// C, which C++20 takes too.
    C,
}

/// Writes the lines of the edits to one call.
pub(super) struct Code<'a> {
    pub spelling: Spelling,
    /// The resources that the edits are about, with their names.
    pub names: &'a [(Handle, Option<String>)],
}

impl Code<'_> {
    /// The members of one struct stand together, under its path.
    pub fn lines(&self, edits: &[Edit]) -> Result<String, fmt::Error> {
        let mut out = String::new();
        let mut last_struct = None;
        for edit in edits {
            match &edit.change {
                Change::Set { path, to } => {
                    let member = path.rsplit_once('.').filter(|_| !path.ends_with(']'));
                    match member {
                        Some((owner, _)) if last_struct == Some(owner) => {}
                        Some((owner, _)) => writeln!(out, "// in {owner}")?,
                        None => {}
                    }
                    last_struct = member.map(|(owner, _)| owner);
                    let value = self.value(to);
                    match (member, self.spelling) {
                        (Some((_, name)), Spelling::C) => writeln!(out, ".{name} = {value},")?,
                        (Some((_, name)), _) => writeln!(out, ".{}({value})", builder_name(name))?,
                        (None, _) => writeln!(out, "// {path}\n{value}")?,
                    }
                }
                Change::RecordBefore { command, parameters } => {
                    self.command(&mut out, command, parameters)?
                }
                Change::Remove { path } if path.is_empty() => {}
                Change::Remove { path } => writeln!(out, "// take out {path}")?,
            }
        }
        Ok(out)
    }

    /// A pipeline barrier command that has one barrier.
    fn command(&self, out: &mut String, command: &str, parameters: &Members) -> fmt::Result {
        let (members, is_second) = match &parameters[..] {
            [(_, Argument::Struct(_, members))] => (members, true),
            _ => (parameters, false),
        };
        let find =
            |name: &str| members.iter().find(|one| one.0 == name).map(|one| self.value(&one.1));
        let Some((array, Argument::List(barriers))) = members.last() else { return Ok(()) };
        let barrier = barriers.first().map(|one| self.value(one)).unwrap_or_default();
        let flags = find("dependencyFlags");
        let stages =
            ["srcStageMask", "dstStageMask"].map(|name| find(name).unwrap_or_default()).join(", ");
        let arrays = |given: &str, none: &str| {
            BarrierArray::ALL.map(|one| if one.name() == *array { given } else { none }).join(", ")
        };
        if self.spelling == Spelling::Ash {
            writeln!(out, "let barriers = [{barrier}];")?;
            if !is_second {
                let flags = flags.unwrap_or("vk::DependencyFlags::empty()".into());
                let arrays = arrays("&barriers", "&[]");
                return write!(
                    out,
                    "device.cmd_pipeline_barrier(command_buffer, {stages}, {flags}, {arrays});"
                );
            }
            let flags =
                flags.map(|flags| format!(".dependency_flags({flags})")).unwrap_or_default();
            let array = builder_name(array);
            writeln!(
                out,
                "let dependency = vk::DependencyInfo::default(){flags}.{array}(&barriers);"
            )?;
            return write!(out, "device.cmd_pipeline_barrier2(command_buffer, &dependency);");
        }
        let Some(Argument::Struct(ty, _)) = barriers.first() else { return Ok(()) };
        writeln!(out, "{ty} barrier = {barrier};")?;
        if !is_second {
            let flags = flags.unwrap_or("0".into());
            return write!(
                out,
                "{command}(commandBuffer, {stages}, {flags}, {});",
                arrays("1, &barrier", "0, NULL")
            );
        }
        let count = array[1..2].to_lowercase() + &array[2..array.len() - 1] + "Count";
        let flags = flags.map(|flags| format!(" .dependencyFlags = {flags},")).unwrap_or_default();
        writeln!(
            out,
            "VkDependencyInfo dependency = {{ .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,{flags}"
        )?;
        writeln!(out, "    .{count} = 1, .{array} = &barrier }};")?;
        write!(out, "{command}(commandBuffer, &dependency);")
    }

    fn value(&self, argument: &Argument) -> String {
        match (argument, self.spelling) {
            (Argument::Constant(value), Spelling::C) if value.raw() == 0 && is_original(*value) => {
                "0".into()
            }
            (Argument::Constant(value), Spelling::C) => value.to_string(),
            (Argument::Constant(value), Spelling::Ash) => {
                value.parts().map(ash_constant).collect::<Vec<_>>().join(" | ")
            }
            (Argument::Number(number), _) => number.to_string(),
            (Argument::Handle(handle), _) => self.variable(*handle),
            (Argument::List(all), _) => {
                all.iter().map(|one| self.value(one)).collect::<Vec<_>>().join(", ")
            }
            (Argument::Struct(ty, members), _) => self.structure(ty, members),
        }
    }

    /// What stands for a resource. One of several is told from the others by its handle, if it has no name.
    fn variable(&self, handle: Handle) -> String {
        let variable = if matches!(handle, Handle::Buffer(_)) { "buffer" } else { "image" };
        let name = self.names.iter().find(|one| one.0 == handle).and_then(|one| one.1.clone());
        let name = name.or_else(|| (self.names.len() > 1).then(|| handle.to_string()));
        name.map_or(variable.to_owned(), |name| {
            format!("{variable} /* {} */", name.replace("*/", ""))
        })
    }

    /// A range stands on one line, and any other struct has a line for each member.
    fn structure(&self, ty: &str, members: &Members) -> String {
        let is_range = ty == "VkImageSubresourceRange";
        let each = members.iter().map(|(name, value)| (name, self.value(value)));
        if self.spelling == Spelling::Ash {
            let between = if is_range { "" } else { "\n    " };
            let calls =
                each.map(|(name, value)| format!("{between}.{}({value})", builder_name(name)));
            return format!("vk::{}::default(){}", &ty[2..], calls.collect::<String>());
        }
        let all = each.map(|(name, value)| format!(".{name} = {value}"));
        if is_range {
            return format!("{{ {} }}", all.collect::<Vec<_>>().join(", "));
        }
        let s_type = format!(".sType = VK_STRUCTURE_TYPE_{}", snake(&ty[2..]).to_uppercase());
        let all = (ty != "VkSubpassDependency").then_some(s_type).into_iter().chain(all);
        format!("{{\n{}}}", all.map(|line| format!("    {line},\n")).collect::<String>())
    }
}

fn is_original(value: Value) -> bool {
    matches!(value.ty(), Type::OriginalStages | Type::OriginalAccesses)
}

fn ash_constant(part: Value) -> String {
    let (ty, prefix) = match part.ty() {
        Type::Stages => ("PipelineStageFlags2::", "VK_PIPELINE_STAGE_2_"),
        Type::Accesses => ("AccessFlags2::", "VK_ACCESS_2_"),
        Type::OriginalStages => ("PipelineStageFlags::", "VK_PIPELINE_STAGE_"),
        Type::OriginalAccesses => ("AccessFlags::", "VK_ACCESS_"),
        Type::Layout => ("ImageLayout::", "VK_IMAGE_LAYOUT_"),
        Type::Aspects => ("ImageAspectFlags::", "VK_IMAGE_ASPECT_"),
        Type::DependencyFlags => ("DependencyFlags::", "VK_DEPENDENCY_"),
        _ => ("", "VK_"),
    };
    match part.name() {
        Some(name) => {
            format!("vk::{ty}{}", name.full.trim_start_matches(prefix).replace("_BIT", ""))
        }
        None if ty.is_empty() => part.to_string(),
        None => format!("vk::{ty}from_raw({:#x})", part.raw()),
    }
}

/// The name of the method by which ash sets a member.
fn builder_name(member: &str) -> String {
    let name = snake(member).replace("_2", "2");
    name.strip_prefix("p_").unwrap_or(&name).to_owned()
}

fn snake(name: &str) -> String {
    let mut out = String::new();
    for letter in name.chars() {
        if !out.is_empty() && (letter.is_ascii_uppercase() || letter.is_ascii_digit()) {
            out.push('_');
        }
        out.push(letter.to_ascii_lowercase());
    }
    out
}
