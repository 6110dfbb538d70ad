//! Checks a rule against `vk.xml`, and turns it into typed checks.

mod condition;
mod facts;
mod scope;
mod wording;

use std::collections::BTreeSet;

pub(crate) use condition::{Condition, Operand, Primitive, Term, Test};
pub(crate) use facts::{FACTS, Fact};
pub(crate) use wording::Wording;

use crate::facts::model::{Kind, Model, Part, Record};
use crate::facts::rule::{Expr, Joint, Rule, Stated};
use scope::Scope;

/// One way to break a rule. A rule about both `oldLayout` and `newLayout` makes two.
#[derive(Clone)]
pub(crate) struct Check {
    pub parts: BTreeSet<Part>,
    pub broken: Condition,
    /// The member that a violation points at.
    pub subject: Option<Operand>,
    /// The values that a violation shows.
    pub shown: Vec<Operand>,
    pub wording: Wording,
}

/// Resolves rules against one model.
#[derive(Clone, Copy)]
pub(crate) struct Resolver<'a> {
    pub model: &'a Model,
    pub stated: &'a Stated,
}

impl<'a> Resolver<'a> {
    pub fn new(model: &'a Model, stated: &'a Stated) -> Self {
        Self { model, stated }
    }

    pub fn checks(&self, owner: &str, rule: &Rule) -> Result<Vec<Check>, String> {
        let owner = self.model.owner(owner).ok_or(format!("`{owner}` is not in scope"))?;
        let parts = self.parts(owner, rule)?;
        let check = |rule: Rule| {
            let scope = self.scope(owner, &parts);
            let conditions = rule.conditions().iter().cloned().chain([rule.must.clone().negate()]);
            let broken = scope.condition(&Expr::chain(Joint::And, conditions))?;
            if broken.tests().is_empty() {
                return Err("the rule does not depend on the call".to_owned());
            }
            let (subject, mut shown) = subject_and_shown(&scope, &rule);
            // Totals that a named condition reads are otherwise nowhere to be seen.
            for total in broken.operands().into_iter().filter(|o| o.name().starts_with("barriers."))
            {
                shown.extend(Some(total.clone()).filter(|total| !shown.contains(total)));
            }
            let wording = Wording::new(self, &self.scope(owner, &parts), &rule);
            Ok(Check { parts: parts.clone(), broken, subject, shown, wording })
        };
        split(&self.scope(owner, &parts), rule).into_iter().map(check).collect()
    }

    /// A condition outside any rule, if its names mean something for this part of `owner`.
    pub fn condition(&self, owner: &'a Record, part: Part, expr: &Expr) -> Option<Condition> {
        self.scope(owner, &[part].into()).condition(expr).ok()
    }

    /// The value of a constant expression of one kind.
    pub fn constant(&self, expr: &Expr, kind: Kind) -> Option<u64> {
        let constant = Scope::new(self.model, self.stated, Vec::new()).constant(expr).ok();
        constant.filter(|constant| constant.0 == kind).map(|constant| constant.1)
    }

    /// Whether some part of `owner` that the rule ranges over has this member.
    pub fn has_member(&self, owner: &str, rule: &Rule, member: &str) -> bool {
        let scope = |owner| Some(self.scope(owner, &self.parts(owner, rule).ok()?));
        self.model.owner(owner).and_then(scope).is_some_and(|scope| scope.operand(member).is_some())
    }

    fn scope(&self, owner: &'a Record, parts: &BTreeSet<Part>) -> Scope<'a> {
        let members = parts.iter().flat_map(|&part| self.model.members(owner, part));
        Scope::new(self.model, self.stated, members.collect())
    }

    /// What the rule ranges over: what it says, or else whatever has all the members it names.
    fn parts(&self, owner: &'a Record, rule: &Rule) -> Result<BTreeSet<Part>, String> {
        let taken = BTreeSet::from_iter(self.model.parts(owner));
        if let Some(part) = rule.each.difference(&taken).next() {
            return Err(format!("{} takes no {} barriers", owner.name, part.word()));
        }
        if !rule.each.is_empty() {
            return Ok(rule.each.clone());
        }
        let names: Vec<_> = rule.when.iter().chain([&rule.must]).flat_map(Expr::names).collect();
        let members = |part: Part| -> BTreeSet<&str> {
            let scope = self.scope(owner, &[part].into());
            names.iter().copied().filter(|name| scope.operand(name).is_some()).collect()
        };
        let all: BTreeSet<_> = taken.iter().flat_map(|&part| members(part)).collect();
        if all.is_subset(&members(Part::Own)) {
            return Ok([Part::Own].into());
        }
        let having: BTreeSet<_> = taken.into_iter().filter(|&part| members(part) == all).collect();
        if having.is_empty() {
            Err("no one barrier has all these members".into())
        } else {
            Ok(having)
        }
    }
}

/// Splits a rule that treats several members alike, so that a violation can name the right one.
fn split(scope: &Scope<'_>, rule: &Rule) -> Vec<Rule> {
    let is_per_member = |parts: &[Expr]| {
        let members: Vec<_> = parts.iter().map(|part| members(scope, part)).collect();
        let distinct: BTreeSet<_> = members.iter().flatten().collect();
        let is_single =
            |list: &Vec<Operand>| !list.is_empty() && list.iter().all(|m| *m == list[0]);
        parts.len() > 1 && distinct.len() == parts.len() && members.iter().all(is_single)
    };
    let duties = rule.must.parts(Joint::And);
    if is_per_member(duties) {
        return duties.iter().map(|must| Rule { must: must.clone(), ..rule.clone() }).collect();
    }
    match rule.conditions() {
        [rest @ .., last]
            if members(scope, &rule.must).is_empty() && is_per_member(last.parts(Joint::Or)) =>
        {
            let when = |case: &Expr| Expr::chain(Joint::And, rest.iter().chain([case]).cloned());
            last.parts(Joint::Or)
                .iter()
                .map(|case| Rule { when: Some(when(case)), ..rule.clone() })
                .collect()
        }
        _ => vec![rule.clone()],
    }
}

fn members(scope: &Scope<'_>, expr: &Expr) -> Vec<Operand> {
    let operands = expr.names().into_iter().filter_map(|name| scope.operand(name));
    operands.filter(|operand| operand.fact().is_none()).collect()
}

fn subject_and_shown(scope: &Scope<'_>, rule: &Rule) -> (Option<Operand>, Vec<Operand>) {
    let mut demanded = members(scope, &rule.must);
    let mut given = Vec::new();
    given.extend(rule.conditions().iter().flat_map(|condition| members(scope, condition)));
    let names: Vec<_> = [&rule.must].into_iter().chain(&rule.when).flat_map(Expr::names).collect();
    // An access that lacks its stage is reported at the access.
    if demanded.first().is_some_and(|member| member.kind() == Kind::Stages) {
        demanded
            .splice(..0, given.iter().filter(|member| member.kind() == Kind::Accesses).cloned());
    }
    let resource = || {
        let holders = names.iter().filter_map(|name| Some(facts::find(name)?.holder()));
        holders.map(|holder| holder.replace("attachment", "image")).find_map(|h| scope.operand(&h))
    };
    let subject = demanded.into_iter().next().or(given.pop()).or_else(resource);

    let mut shown = Vec::new();
    // A queue's flags say more to a reader than the long list of its stages.
    let operands =
        names.iter().filter_map(|name| scope.operand(&name.replace("queue.stages", "queue.flags")));
    for operand in subject.clone().into_iter().chain(operands) {
        let is_telling = operand.kind() != Kind::Bool && !operand.name().starts_with("dependency.");
        if is_telling && !shown.contains(&operand) {
            shown.push(operand);
        }
    }
    (subject, shown)
}
