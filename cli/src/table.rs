//! `vk-barrier table`: questions to the generated tables.

use std::io::Write;

use anyhow::{Result, ensure};
use vk_barrier::rules::{Accesses, Layout, QueueFlags, RELEASE, Stages, Type, Value};

use crate::names;

#[derive(clap::Subcommand)]
pub enum Question {
    /// Which stages can do this access?
    Access { name: String },
    /// Which accesses can this stage do?
    Stage { name: String },
    /// What runs on a queue with these flags, such as `compute|transfer`?
    Queue { flags: String },
    /// Which usage does an image need for this layout?
    Layout { name: String },
}

pub fn run(question: &Question, out: &mut dyn Write) -> Result<()> {
    let mut text = String::new();
    match question {
        Question::Access { name } => {
            for value in defined(Type::Accesses, name)?.parts() {
                let access = Accesses::from_raw(value.raw());
                text += &format!("{value}\n");
                text += &list("stages", parts(access.stages().value()));
                text += &list("stands for", parts(access.expand().without(access).value()));
                text += &list("needs", ways(value));
            }
        }
        Question::Stage { name } => {
            for value in defined(Type::Stages, name)?.parts() {
                let stage = Stages::from_raw(value.raw());
                let gates = stage.gates().map(|needs| joined(needs, " or "));
                text += &format!("{value}\n");
                text += &list("accesses", parts(stage.accesses().value()));
                text += &list("queues", parts(stage.queues().value()));
                text += &list("stands for", parts(stage.expand().without(stage).value()));
                text += &list("earlier", parts(stage.earlier().without(Stages::GROUPS).value()));
                text += &list("later", parts(stage.later().without(Stages::GROUPS).value()));
                text += &list("needs", gates.chain(ways(value)).collect());
            }
        }
        Question::Queue { flags } => {
            let value = defined(Type::QueueFlags, &flags.replace([',', '+'], "|"))?;
            let stages = QueueFlags::from_raw(value.raw()).stages();
            text += &format!("{value}\n{}", list("stages", parts(stages.value())));
        }
        Question::Layout { name } => {
            let value = defined(Type::Layout, name)?;
            let usages = Layout::from_raw(value.raw() as i32).usages().iter();
            let usages: Vec<_> = usages.map(|usage| format!("{usage:?}")).collect();
            let usages = if usages.is_empty() { vec!["any".to_owned()] } else { usages };
            text += &format!(
                "{value}\n{}{}",
                list("usage, one of", usages),
                list("needs", ways(value))
            );
        }
    }
    Ok(out.write_all(text.as_bytes())?)
}

pub fn defined(ty: Type, text: &str) -> Result<Value> {
    let value = Value::new(ty, names::number(ty, text)?);
    for part in value.parts() {
        ensure!(part.name().is_some(), "Vulkan {RELEASE} gives {part} no meaning here");
    }
    Ok(value)
}

fn parts(mask: Value) -> Vec<String> {
    mask.parts().filter(|part| part.raw() != 0).map(|part| format!("{part:#}")).collect()
}

/// What defines a value, as one line, or none if every device has it.
fn ways(value: Value) -> Vec<String> {
    let ways = value.name().into_iter().flat_map(|name| name.needs);
    let ways: Vec<_> = ways.map(|needs| joined(needs, " and ")).collect();
    (!ways.is_empty()).then(|| ways.join(" or ")).into_iter().collect()
}

fn joined(items: &[impl ToString], joint: &str) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(joint)
}

fn list(label: &str, items: Vec<String>) -> String {
    if items.is_empty() {
        String::new()
    } else {
        format!("  {label}:\n    {}\n", items.join("\n    "))
    }
}
