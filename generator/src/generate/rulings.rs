//! Where the `<sync>` table and the sentences overlap, decides what holds.
//!
//! `docs/differences.md` lists the rulings. None of them knows a VUID: each finds its rules by shape.

use crate::facts::model::{Kind, SyncTable};
use crate::facts::resolve::Resolver;
use crate::facts::rule::{Expr, Joint, Rule};

const ALL_COMMANDS: &str = "VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT";

/// A rule of the shape "this access needs one of these stages".
pub(crate) struct Pairing {
    pub access_member: String,
    pub stage_member: String,
    pub accesses: u64,
    /// The stages that the sentence lists, less `ALL_COMMANDS`, whose meaning depends on the queue.
    pub stages: u64,
    /// Whether it applies on every device.
    pub unconditional: bool,
    /// Whether it applies only while a feature is off, and so narrows the table on purpose.
    pub narrows: bool,
}

impl Pairing {
    pub fn of(resolver: &Resolver<'_>, rule: &Rule) -> Option<Self> {
        let (stage_member, stages) = mask_test(resolver, &rule.must, Kind::Stages)?;
        let (access_member, accesses) = access_test(resolver, rule)?;
        let all_commands = resolver.constant(&Expr::name(ALL_COMMANDS), Kind::Stages).unwrap_or(0);
        Some(Self {
            access_member,
            stage_member,
            accesses,
            stages: stages & !all_commands,
            unconditional: rule.conditions().len() == 1,
            narrows: rule.conditions().iter().any(|condition| matches!(condition, Expr::Not(_))),
        })
    }

    /// The stages that the table gives for every one of the accesses.
    pub fn table_stages(&self, table: &SyncTable) -> u64 {
        let rows = table.stages.iter().filter(|(access, _)| *access & self.accesses != 0);
        rows.map(|(_, stages)| *stages).reduce(|all, stages| all & stages).unwrap_or(0)
    }
}

/// The rule as it is checked.
pub(crate) fn apply(resolver: &Resolver<'_>, owner: &str, rule: &Rule) -> Rule {
    let mut ruled = rule.clone();
    // An access may go with a stage if the sentence or the table says so. A sentence that narrows
    // the table means just the bits that it lists.
    if let Some(pairing) = Pairing::of(resolver, rule).filter(|pairing| !pairing.narrows) {
        let stages = names(
            resolver,
            Kind::Stages,
            pairing.stages | pairing.table_stages(&resolver.model.sync),
        );
        if let Some(stages) = stages {
            ruled.must = Expr::call("reaches", [Expr::name(pairing.stage_member), stages]);
        }
    }
    // The far side of an ownership transfer has no access scope.
    let stage_duty = rule.must.names().iter().any(|name| name.ends_with("StageMask"));
    if let Some((member, _)) = access_test(resolver, rule).filter(|_| stage_duty)
        && resolver.has_member(owner, rule, "srcQueueFamilyIndex")
    {
        let far_side = Expr::name(if member.starts_with("src") { "acquire" } else { "release" });
        let conditions = rule.conditions().iter().cloned().chain([far_side.negate()]);
        ruled.when = Some(Expr::chain(Joint::And, conditions));
    }
    for (test, meaning) in &resolver.stated.readings {
        if meaning.names().iter().all(|name| resolver.model.may_have(name)) {
            ruled = ruled.rewrite(&|node| reread(node, test, meaning));
        }
    }
    ruled
}

/// `meaning` if `node` is `test`, with some name of its own in the place of `_1`.
fn reread(node: Expr, test: &Expr, meaning: &Expr) -> Expr {
    let mut operands = node.names().into_iter().map(Expr::name);
    let fitting = operands.find(|operand| test.replace("_1", operand) == node);
    fitting.map_or(node, |operand| meaning.replace("_1", &operand))
}

/// Rules for the accesses that have a row in the table and no sentence among `pairings`.
pub(crate) fn table_only(resolver: &Resolver<'_>, pairings: &[Pairing]) -> Vec<Rule> {
    let mut sides: Vec<_> = pairings.iter().map(|p| (&p.access_member, &p.stage_member)).collect();
    sides.sort();
    sides.dedup();
    let mut rules = Vec::new();
    for (access_member, stage_member) in sides.into_iter().rev() {
        let side = pairings.iter().filter(|pairing| pairing.access_member == *access_member);
        let covered = side.fold(0, |all, pairing| all | pairing.accesses);
        for (&access, &stages) in
            resolver.model.sync.stages.iter().filter(|row| row.0 & covered == 0)
        {
            let test = |member: &str, kind, raw| {
                Some(Expr::call("any", [Expr::name(member), names(resolver, kind, raw)?]))
            };
            let when = test(access_member, Kind::Accesses, access);
            let must = test(stage_member, Kind::Stages, stages).filter(|_| when.is_some());
            rules.extend(must.map(|must| Rule { each: Default::default(), when, must }));
        }
    }
    rules
}

fn access_test(resolver: &Resolver<'_>, rule: &Rule) -> Option<(String, u64)> {
    rule.conditions().iter().find_map(|condition| mask_test(resolver, condition, Kind::Accesses))
}

fn mask_test(resolver: &Resolver<'_>, expr: &Expr, kind: Kind) -> Option<(String, u64)> {
    let [Expr::Name(member), bits] = expr.arguments("any")? else { return None };
    Some((member.clone(), resolver.constant(bits, kind)?))
}

fn names(resolver: &Resolver<'_>, kind: Kind, raw: u64) -> Option<Expr> {
    let parts = resolver.model.values.parts(kind, raw);
    let names = parts.iter().map(|value| Expr::name(&value.name));
    (!parts.is_empty()).then(|| Expr::chain(Joint::Union, names))
}
