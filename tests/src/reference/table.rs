//! The `<sync>` table, and what masks mean by it. Stages and accesses are Vulkan's bits.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use roxmltree::{Document, Node};

/// A stage mask and an access mask.
pub type Masks = (u64, u64);

/// How to read a group in a use.
#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    /// All that it may stand for.
    Possible,
    /// What it surely stands for.
    Sure,
}

#[derive(Default)]
pub struct Table {
    values: BTreeMap<String, u64>,
    pub stages: u64,
    pub accesses: u64,
    pub writes: u64,
    core: Masks,
    stage_members: BTreeMap<u64, u64>,
    access_members: BTreeMap<u64, u64>,
    done_by: BTreeMap<u64, u64>,
    /// Each pair of a stage and one that is logically later.
    order: Vec<(u64, u64)>,
    /// Every single access at every stage that does work.
    singles: Vec<Masks>,
}

pub const TOP: u64 = 1;
pub const BOTTOM: u64 = 1 << 13;
pub const HOST: u64 = 1 << 14;
pub const ALL_COMMANDS: u64 = 1 << 16;
const MEMORY_READ: u64 = 1 << 15;
const MEMORY_WRITE: u64 = 1 << 16;

pub fn table() -> &'static Table {
    static TABLE: LazyLock<Table> = LazyLock::new(|| Table::read(vk_barrier_registry::VK_XML));
    &TABLE
}

pub fn bits(mask: u64) -> impl Iterator<Item = u64> + Clone {
    std::iter::successors(Some(mask), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|rest| *rest != 0)
        .map(|rest| rest & rest.wrapping_neg())
}

impl Table {
    /// The stages that do work among those that `mask` stands for.
    pub fn working(&self, mask: u64) -> u64 {
        bits(mask & self.stages).fold(0, |all, stage| {
            all | match (stage, self.stage_members.get(&stage)) {
                (TOP | BOTTOM, _) => 0,
                (ALL_COMMANDS, _) => self.working(self.stages & !(ALL_COMMANDS | HOST)),
                (_, Some(members)) => self.working(*members),
                _ => stage,
            }
        })
    }

    /// The first synchronization scope, and whether it has the operations of no stage.
    pub fn before(&self, mask: u64) -> (u64, bool) {
        let is_all = mask & (BOTTOM | ALL_COMMANDS) != 0;
        let named = self.in_barrier(if is_all { mask | ALL_COMMANDS } else { mask });
        let earlier = self.order.iter().filter(|pair| pair.1 & named != 0);
        (earlier.fold(named, |all, pair| all | pair.0), is_all)
    }

    /// The second synchronization scope.
    pub fn after(&self, mask: u64) -> (u64, bool) {
        let is_all = mask & (TOP | ALL_COMMANDS) != 0;
        let named = self.in_barrier(if is_all { mask | ALL_COMMANDS } else { mask });
        let later = self.order.iter().filter(|pair| pair.0 & named != 0);
        (later.fold(named, |all, pair| all | pair.1), is_all)
    }

    /// An access scope: single stages and accesses, with their groups spelled out.
    pub fn access_scope(&self, (stages, accesses): Masks) -> Masks {
        (self.in_barrier(stages), self.spelled_out(accesses))
    }

    /// Whether a stage of `stages` may go with the access.
    pub fn can(&self, stages: u64, access: u64) -> bool {
        self.done_by.get(&access).is_none_or(|row| row & self.working(stages) != 0)
    }

    /// The single accesses of a use, and with an access of 0, the stages at which it has none.
    pub fn operations(&self, usage: Masks, is_earlier: bool, reading: Reading) -> Vec<Masks> {
        let end = if is_earlier { BOTTOM } else { TOP };
        let mut found = Vec::new();
        for named in bits(usage.0) {
            let is_end = named == end
                || reading == Reading::Possible && usage.1 != 0 && named & (TOP | BOTTOM) != 0;
            let stages = self.working(if is_end { ALL_COMMANDS } else { named });
            if usage.1 == 0 {
                let sure = if stages == named { named } else { stages & self.core.0 };
                found.extend(
                    bits(if reading == Reading::Sure { sure } else { stages })
                        .map(|stage| (stage, 0)),
                );
            }
            for access in bits(usage.1) {
                let accesses = self.spelled_out(access);
                let all =
                    self.singles.iter().filter(|one| one.0 & stages != 0 && one.1 & accesses != 0);
                let rank = |one: &Masks| match one {
                    _ if reading == Reading::Possible => 0,
                    (_, MEMORY_READ | MEMORY_WRITE) => 2,
                    _ => u8::from(one.0 & self.core.0 == 0 || one.1 & self.core.1 == 0),
                };
                let best = all.clone().map(rank).min();
                found.extend(all.filter(|one| Some(rank(one)) == best));
            }
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    fn in_barrier(&self, mask: u64) -> u64 {
        let [build, copy] = ["BUILD", "COPY"].map(|word| {
            self.values[&format!("VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_{word}_BIT_KHR")]
        });
        self.working(mask) | if mask & build != 0 { copy } else { 0 }
    }

    fn spelled_out(&self, accesses: u64) -> u64 {
        bits(accesses).fold(accesses, |all, access| {
            all | match access {
                MEMORY_READ => self.accesses & !self.writes,
                MEMORY_WRITE => self.writes,
                _ => self.access_members.get(&access).copied().unwrap_or(0),
            }
        })
    }

    fn read(xml: &str) -> Self {
        let document = Document::parse(xml).unwrap();
        let mut table = Self::default();
        let tagged =
            |tag: &'static str| document.descendants().filter(move |node| node.has_tag_name(tag));
        for node in tagged("enum").filter(|node| node.has_attribute("bitpos")) {
            let name = node.attribute("name").unwrap();
            let bit = 1 << node.attribute("bitpos").unwrap().parse::<u32>().unwrap();
            let is_core = if name.ends_with("_BIT") { bit } else { 0 };
            table.values.insert(name.to_owned(), bit);
            if name.starts_with("VK_PIPELINE_STAGE_2_") {
                (table.stages, table.core.0) = (table.stages | bit, table.core.0 | is_core);
            } else if name.starts_with("VK_ACCESS_2_") {
                (table.accesses, table.core.1) = (table.accesses | bit, table.core.1 | is_core);
                table.writes |= if name.contains("_WRITE") { bit } else { 0 };
            }
        }
        for node in tagged("enum") {
            if let Some(bit) = node.attribute("alias").and_then(|alias| table.values.get(alias)) {
                table.values.insert(node.attribute("name").unwrap().to_owned(), *bit);
            }
        }
        let values = table.values.clone();
        let mask = |list: &str| list.split(',').filter_map(|name| values.get(name)).sum::<u64>();
        let rows = |tag, attribute| -> BTreeMap<u64, u64> {
            let row = |node: Node| {
                Some((mask(node.parent()?.attribute("name")?), mask(node.attribute(attribute)?)))
            };
            tagged(tag).filter_map(row).collect()
        };
        table.stage_members = rows("syncequivalent", "stage");
        table.access_members = rows("syncequivalent", "access");
        table.done_by = rows("syncsupport", "stage");
        for pipeline in tagged("syncpipeline") {
            let (loose, line): (Vec<_>, Vec<_>) = pipeline
                .children()
                .filter(Node::is_element)
                .partition(|node| node.has_attribute("order"));
            let line: Vec<_> = line.iter().map(|node| mask(node.text().unwrap())).collect();
            let mut pairs: Vec<_> = (0..line.len()).map(|index| (line[index], index + 1)).collect();
            for node in loose {
                let before = line
                    .iter()
                    .position(|stage| *stage == mask(node.attribute("before").unwrap_or("")));
                pairs.extend(before.map(|index| (mask(node.text().unwrap()), index)));
            }
            for (stage, from) in pairs {
                let later: Vec<_> =
                    line[from..].iter().map(|later| (stage, table.working(*later))).collect();
                table.order.extend(
                    later.into_iter().flat_map(|(one, all)| bits(all).map(move |bit| (one, bit))),
                );
            }
        }
        for stage in bits(table.working(table.stages)) {
            let can: u64 = bits(table.accesses).filter(|access| table.can(stage, *access)).sum();
            let singles: Vec<_> =
                bits(can).filter(|access| table.spelled_out(*access) & can == *access).collect();
            table.singles.extend(singles.into_iter().map(|access| (stage, access)));
        }
        table
    }
}
