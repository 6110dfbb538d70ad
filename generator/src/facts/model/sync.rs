//! The `<sync>` table: what each stage runs on, which stages do each access, and their order.

use std::collections::BTreeMap;

use vk_parse::{Registry, RegistryChild, SyncChild, SyncPipeline};

use super::{Kind, Values, fault};
use crate::base::Result;

/// The table, with every name resolved to its bit. Maps are keyed by single bits.
#[derive(Default, Clone, PartialEq)]
pub(crate) struct SyncTable {
    /// The queue flags, any of which gives a stage. A stage with no row runs on every queue.
    pub queues: BTreeMap<u64, u64>,
    /// The stages that do an access. An access with no row goes with every stage mask.
    pub stages: BTreeMap<u64, u64>,
    pub stage_groups: BTreeMap<u64, u64>,
    pub access_groups: BTreeMap<u64, u64>,
    pub pipelines: Vec<Pipeline>,
}

/// One kind of pipeline.
#[derive(Clone, PartialEq)]
pub(crate) struct Pipeline {
    pub name: String,
    /// Its stages in logical order.
    pub ordered: Vec<u64>,
    /// Its stages outside that order.
    pub loose: Vec<LooseStage>,
}

/// A stage that has no place in its pipeline's order, beyond coming before or after one stage.
#[derive(Clone, PartialEq)]
pub(crate) struct LooseStage {
    pub stage: u64,
    pub before: u64,
    pub after: u64,
}

impl SyncTable {
    /// `stages` and all that its groups stand for.
    pub fn expand(&self, stages: u64) -> u64 {
        closure(stages, &self.stage_groups)
    }

    /// `stages`, and each group that stands for one of them.
    pub fn with_groups(&self, stages: u64) -> u64 {
        let groups = self.stage_groups.keys().filter(|&&group| self.expand(group) & stages != 0);
        groups.fold(stages, |all, group| all | group)
    }

    /// For each stage, those that are logically later in some pipeline.
    pub fn later(&self) -> BTreeMap<u64, u64> {
        let mut later: BTreeMap<u64, u64> = BTreeMap::new();
        for pipeline in &self.pipelines {
            let mut edges: Vec<_> = pipeline.ordered.windows(2).map(|p| (p[0], p[1])).collect();
            for loose in &pipeline.loose {
                edges.extend([(loose.stage, loose.before), (loose.after, loose.stage)]);
            }
            let mut next: BTreeMap<u64, u64> = BTreeMap::new();
            for (from, to) in edges.into_iter().filter(|edge| edge.0 != 0) {
                *next.entry(from).or_default() |= to;
            }
            for (&stage, &first) in &next {
                *later.entry(stage).or_default() |= self.expand(closure(first, &next));
            }
        }
        later
    }

    pub(super) fn read(registry: &Registry, values: &Values) -> Result<Self> {
        let mut table = Self::default();
        let rows = registry.0.iter().flat_map(|child| match child {
            RegistryChild::Sync(sync) => &sync.children[..],
            _ => &[],
        });
        for row in rows {
            match row {
                SyncChild::Stage(row) => {
                    let bit = values.raw(Kind::Stages, &row.name)?;
                    let support = row.syncsupport.as_ref().and_then(|row| row.queues.as_deref());
                    let group = row.syncequivalent.as_ref().and_then(|row| row.stage.as_deref());
                    insert(&mut table.queues, bit, queues(support, values)?);
                    insert(&mut table.stage_groups, bit, mask(group, Kind::Stages, values)?);
                }
                SyncChild::Access(row) => {
                    let bit = values.raw(Kind::Accesses, &row.name)?;
                    let support = row.syncsupport.as_ref().and_then(|row| row.stage.as_deref());
                    let group = row.syncequivalent.as_ref().and_then(|row| row.access.as_deref());
                    insert(&mut table.stages, bit, mask(support, Kind::Stages, values)?);
                    insert(&mut table.access_groups, bit, mask(group, Kind::Accesses, values)?);
                }
                SyncChild::Pipeline(row) => table.pipelines.push(pipeline(row, values)?),
                _ => {}
            }
        }
        if table.stages.is_empty() {
            return Err(fault("it has no <sync> table"));
        }
        Ok(table)
    }
}

/// Reads a list of queues, spelled `VK_QUEUE_VIDEO_DECODE_BIT_KHR` or, before 1.4.327, `decode`.
pub(super) fn queues(list: Option<&str>, values: &Values) -> Result<u64> {
    list.into_iter().flat_map(|list| list.split(',')).try_fold(0, |all, word| {
        let tail = format!("{}BIT", word.replace('_', "").to_uppercase());
        let mut flags = values.of(Kind::QueueFlags, false);
        let old_style = flags.find(|flag| flag.name.replace('_', "").contains(&tail));
        Ok(all
            | old_style.map_or_else(|| values.raw(Kind::QueueFlags, word), |flag| Ok(flag.raw))?)
    })
}

fn pipeline(row: &SyncPipeline, values: &Values) -> Result<Pipeline> {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || " _-".contains(c);
    if !row.name.chars().all(is_plain) {
        return Err(fault(format!("{:?} is not a valid pipeline name", row.name)));
    }
    let name = row.name.replace('_', " ");
    let mut pipeline = Pipeline { name, ordered: Vec::new(), loose: Vec::new() };
    for entry in &row.children {
        let stage = values.raw(Kind::Stages, &entry.text)?;
        if entry.order.is_some() {
            let before = mask(entry.before.as_deref(), Kind::Stages, values)?;
            let after = mask(entry.after.as_deref(), Kind::Stages, values)?;
            pipeline.loose.push(LooseStage { stage, before, after });
        } else {
            pipeline.ordered.push(stage);
        }
    }
    Ok(pipeline)
}

fn mask(list: Option<&str>, kind: Kind, values: &Values) -> Result<u64> {
    let mut names = list.into_iter().flat_map(|list| list.split(','));
    names.try_fold(0, |all, name| Ok(all | values.raw(kind, name)?))
}

fn insert(map: &mut BTreeMap<u64, u64>, bit: u64, cell: u64) {
    if bit != 0 && cell != 0 {
        map.insert(bit, cell);
    }
}

fn closure(mut bits: u64, next: &BTreeMap<u64, u64>) -> u64 {
    loop {
        let more =
            next.iter().filter(|(bit, _)| *bit & bits != 0).fold(bits, |all, row| all | row.1);
        if more == bits {
            return bits;
        }
        bits = more;
    }
}
