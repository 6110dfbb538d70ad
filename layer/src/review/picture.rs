//! A picture as JSON, which the tool's page reads. The format is theirs alone, and may change.

use serde_json::{Value, json};
use vk_barrier_tracker::observer::{Advice, Dependency, Described, Item, Picture, Touch};
use vk_barrier_tracker::{Finding, Handle, Masks, Spelling};

use crate::report::Settings;

pub(super) fn json(
    picture: &Picture,
    advice: &[Advice],
    settings: &Settings,
    name: &dyn Fn(Handle) -> Option<String>,
) -> Value {
    let piece = |one: &Advice| {
        (!settings.mutes_advice(one)).then(|| json!({ "id": one.id, "text": one.to_string() }))
    };
    json!({
        "number": picture.number,
        "frames": picture.frames,
        "cut": if picture.is_cut_at_presents { "presents" } else { "submissions" },
        "leftOut": picture.left_out,
        "resources": picture.resources.iter().map(resource).collect::<Vec<_>>(),
        "items": picture.items.iter().map(|one| item(one, name)).collect::<Vec<_>>(),
        "findings": picture.findings.iter().map(finding).collect::<Vec<_>>(),
        "advice": advice.iter().map(piece).collect::<Vec<_>>(),
    })
}

/// Members that are null, false or empty are left out.
fn item(item: &Item, name: &dyn Fn(Handle) -> Option<String>) -> Value {
    let call = &item.call;
    let semaphore = item.semaphore.map(|(handle, value, stages)| {
        // JavaScript has no numbers of 64 bits.
        let value = value.map(|value| value.to_string());
        json!({ "object": handle.to_string(), "name": name(handle), "value": value, "stages": format!("{stages:?}") })
    });
    let mut all = json!({
        "kind": format!("{:?}", item.kind),
        "name": call.name,
        "number": call.number,
        "queue": call.queue.as_ref().map(ToString::to_string),
        "commandBuffer": call.command_buffer.as_ref().map(ToString::to_string),
        "label": call.label.as_deref(),
        "shaders": item.shaders,
        "pass": item.pass,
        "uses": item.uses.iter().map(touch).collect::<Vec<_>>(),
        "unseen": item.has_unseen_uses,
        "dependencies": item.dependencies.iter().map(dependency).collect::<Vec<_>>(),
        "semaphore": semaphore,
        "ordered": item.ordered,
        "advice": item.advice,
    });
    let says_something = |value: &Value| {
        !(value.is_null() || *value == false || value.as_array().is_some_and(Vec::is_empty))
    };
    all.as_object_mut().into_iter().for_each(|all| all.retain(|_, value| says_something(value)));
    all
}

fn resource(Described { handle, name, shape }: &Described) -> Value {
    json!({ "object": handle.to_string(), "name": name, "shape": shape })
}

fn touch(touch: &Touch) -> Value {
    json!({
        "resource": touch.target.0,
        "range": touch.target.1.to_string(),
        "masks": masks(touch.masks),
        "writes": touch.writes,
        "layout": (touch.layout.raw() != 0).then(|| format!("{:?}", touch.layout)),
    })
}

fn dependency(dependency: &Dependency) -> Value {
    json!({
        "resource": dependency.target.map(|target| target.0),
        "range": dependency.target.map(|target| target.1.to_string()),
        "masks": dependency.masks.map(masks),
        "layouts": dependency.layouts.map(|both| both.map(|layout| format!("{layout:?}"))),
    })
}

fn masks((stages, accesses): Masks) -> String {
    match (stages.is_empty(), accesses.is_empty()) {
        (true, _) => String::new(),
        (_, true) => format!("{stages:?}"),
        _ => format!("{accesses:?} at {stages:?}"),
    }
}

fn finding((finding, [earlier, own]): &(Finding, [Option<usize>; 2])) -> Value {
    json!({
        "id": finding.id,
        "severity": finding.severity.to_string(),
        "text": finding.spelled(Spelling::C).to_string(),
        "earlier": earlier,
        "at": own,
    })
}
