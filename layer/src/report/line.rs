//! A finding, or a piece of advice, as a line of the report.

use ash::vk::Handle as _;
use serde_json::{Value, json};
use vk_barrier_tracker::observer::Advice;
use vk_barrier_tracker::{Argument, Call, Change, Edit, Finding, Members};

pub(super) fn line(finding: &Finding, text: &str) -> Value {
    json!({
        "id": finding.id,
        "also": finding.also,
        "severity": finding.severity.to_string(),
        "count": 1,
        "command": finding.call.name,
        "earlier": finding.earlier.as_ref().map(|call| call.name),
        "object": finding.handle.map(|handle| handle.to_string()),
        "name": finding.name,
        "label": finding.call.label.as_deref(),
        "process": std::process::id(),
        "message": text,
        "fix": finding.edits.iter().filter_map(edit).collect::<Vec<_>>(),
    })
}

/// Its `count` is how often the call has run. An edit cannot name a recording that is gone.
pub(crate) fn advice_line(advice: &Advice) -> Value {
    let edits = advice.edits.iter().filter(|_| !advice.is_overwritten);
    let resource = advice.resources.first();
    json!({
        "id": advice.id,
        "also": null,
        "severity": "advice",
        "count": advice.runs,
        "weight": advice.weight,
        "command": advice.call.name,
        "earlier": null,
        "object": resource.map(|(handle, _)| handle.to_string()),
        "name": resource.and_then(|(_, name)| name.as_ref()),
        "label": advice.call.label.as_deref(),
        "process": std::process::id(),
        "message": advice.to_string(),
        "fix": edits.filter_map(edit).collect::<Vec<_>>(),
    })
}

fn edit(edit: &Edit) -> Option<Value> {
    let call = call(&edit.call);
    Some(match &edit.change {
        Change::Set { path, to } => json!({ "call": call, "set": path, "to": argument(to) }),
        Change::RecordBefore { command, parameters } => {
            let mut parameters = members(parameters);
            parameters["commandBuffer"] = hex(edit.call.command_buffer.as_ref()?.handle.as_raw());
            json!({ "call": call, "recordBefore": [command, parameters] })
        }
        Change::Remove { path } => json!({ "call": call, "remove": path }),
        _ => return None,
    })
}

/// Only the calls that are recorded are counted in their command buffer.
fn call(call: &Call) -> Value {
    let mut all = json!({ "command": call.name, "number": call.number });
    if let Some(commands) = call.command_buffer.as_ref().filter(|_| call.name.starts_with("vkCmd"))
    {
        all["commandBuffer"] = hex(commands.handle.as_raw());
    }
    all
}

fn argument(one: &Argument) -> Value {
    match one {
        Argument::Constant(value) => value.to_string().into(),
        Argument::Number(number) => (*number).into(),
        Argument::Handle(handle) => hex(handle.raw().1),
        Argument::Struct(_, all) => members(all),
        Argument::List(all) => all.iter().map(argument).collect(),
        _ => Value::Null,
    }
}

fn members(all: &Members) -> Value {
    Value::Object(all.iter().map(|(name, value)| ((*name).to_owned(), argument(value))).collect())
}

fn hex(handle: u64) -> Value {
    format!("{handle:#x}").into()
}
