//! Rules for the implicit VUIDs, which follow from `vk.xml` and not from their sentences.

use crate::facts::model::{Kind, Member, Model, Record, Shape};
use crate::facts::rule::{Expr, Joint, Operator, Rule, Vuid};

/// The rule of an implicit VUID. `siblings` are the keys of its owner's other VUIDs.
pub(crate) fn rule(model: &Model, vuid: &Vuid, siblings: &[&str]) -> Option<Rule> {
    let owner = model.owner(vuid.owner())?;
    let (subject, check) = vuid.key().rsplit_once('-').unwrap_or(("", vuid.key()));
    let member = owner.member(subject);
    let (name, chain) = (Expr::name(subject), Expr::name("pNext"));
    let union = |names: Vec<&String>| match &names[..] {
        [] => Expr::Number(0),
        _ => Expr::chain(Joint::Union, names.into_iter().map(Expr::name)),
    };
    let must = match (check, member.map(|member| &member.shape)) {
        ("sType", Some(Shape::Fixed(value))) => {
            Expr::binary(Operator::Equal, name, Expr::name(value))
        }
        ("pNext", Some(_)) => {
            Expr::call("only", [chain, union(owner.extended_by.iter().collect())])
        }
        ("unique", _) => Expr::call("unique", [chain]),
        ("requiredbitmask" | "arraylength", Some(_)) => non_zero(subject),
        ("parameter", Some(_)) => return parameter(owner, member?, siblings),
        ("recording", _) => Expr::name("commands.recording"),
        ("suspended", _) => Expr::name("commands.suspended").negate(),
        ("cmdpool", _) => {
            let queues = model.values.parts(Kind::QueueFlags, owner.command.as_ref()?.queues);
            let queues = union(queues.into_iter().map(|queue| &queue.name).collect());
            Expr::call("any", [Expr::name("queue.flags"), queues])
        }
        ("renderpass", _) => match owner.command.as_ref()?.render_pass.as_str() {
            "inside" => Expr::name("pass.inside"),
            "outside" => Expr::name("pass.inside").negate(),
            _ => return None,
        },
        _ => return None,
    };
    Some(Rule { each: Default::default(), when: None, must })
}

fn parameter(owner: &Record, member: &Member, siblings: &[&str]) -> Option<Rule> {
    let kind = member.kind?;
    let name = Expr::name(&member.name);
    let mut when = None;
    let mut must = vec![Expr::call("valid", [name.clone()])];
    match &member.shape {
        _ if member.is_array_of_masks() => must.insert(0, Expr::name("array.present")),
        Shape::Array(count) => when = Some(non_zero(&owner.member(count)?.name)),
        Shape::Bit => {
            must.push(Expr::binary(Operator::AtMost, Expr::call("count", [name]), Expr::Number(1)));
        }
        // Older releases give an empty mask a VUID of its own.
        _ if kind.is_flags() && !member.optional => {
            let own_vuid = format!("{}-requiredbitmask", member.name);
            must.extend((!siblings.contains(&&*own_vuid)).then(|| non_zero(&member.name)));
        }
        _ if kind == Kind::Handle && member.optional => when = Some(non_zero(&member.name)),
        _ => {}
    }
    Some(Rule { each: Default::default(), when, must: Expr::chain(Joint::And, must) })
}

fn non_zero(name: &str) -> Expr {
    Expr::binary(Operator::Unequal, Expr::name(name), Expr::Number(0))
}
