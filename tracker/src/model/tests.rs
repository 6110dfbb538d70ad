//! Holds the region tree and the region map to a plain grid of cells.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::{Answer, Axis, Position, Query, Region, RegionMap, RegionTree, Span};

const BYTES: u32 = 12;
const LEVELS: u32 = 4;

/// The value of each byte of each level.
type Grid = BTreeMap<(u32, u32), u8>;

fn cells(region: &Region) -> impl Iterator<Item = (u32, u32)> + use<> {
    let levels = region.along(Axis::Level);
    let bytes = region.bytes.start as u32..region.bytes.end.min(BYTES.into()) as u32;
    bytes.flat_map(move |byte| {
        (levels.start..levels.end.min(LEVELS)).map(move |level| (byte, level))
    })
}

fn some_region(rng: &mut Rng) -> Region {
    let mut run = |size| {
        let start = rng.u32(..size);
        start..rng.u32(start + 1..=size)
    };
    let bytes = run(BYTES);
    let span = Span { start: bytes.start.into(), end: bytes.end.into() };
    Region::of_bytes(span).with(Axis::Level, run(LEVELS))
}

fn zeros() -> Grid {
    cells(&Region::ALL).map(|cell| (cell, 0)).collect()
}

/// Adds the cells of a piece, none of which another piece may have had.
fn add_piece(grid: &mut Grid, region: &Region, value: u8) {
    cells(region).for_each(|cell| assert_eq!(grid.insert(cell, value), None));
}

#[test]
fn a_tree_leaves_out_only_what_is_settled() {
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let mut grid = zeros();
        let mut tree = RegionTree::<u8, u8>::default();
        tree.insert(Region::ALL, &0);
        for _ in 0..60 {
            let region = some_region(rng);
            let new = rng.u8(..);
            if rng.u8(..3) == 0 {
                cells(&region).for_each(|cell| _ = grid.insert(cell, new));
                tree.update(&region, None, &mut |_, value| {
                    *value = new;
                    Answer::Changed
                });
            }
            // A value is settled for a key by one of its bits, and in a subpass by another.
            let key = rng.u8(..2);
            let subpass = rng.choice([None, Some(1), Some(2)]).unwrap();
            let answer = |value: u8| match subpass {
                _ if value >> key & 1 != 0 => Answer::Settled,
                Some(subpass) if value >> (2 * subpass + key) & 1 != 0 => Answer::SettledInSubpass,
                _ => Answer::Open,
            };
            let query = Query { key, subpass: subpass.map(|one| Position::START.plus(one.into())) };
            let mut visited = Grid::new();
            tree.visit(&region, Some(query), &mut |own, value| {
                add_piece(&mut visited, own, *value);
                answer(*value)
            });
            for cell in cells(&region).filter(|cell| answer(grid[cell]) == Answer::Open) {
                assert_eq!(visited.get(&cell), Some(&grid[&cell]), "seed {seed}");
            }
        }
    }
}

#[test]
fn a_map_has_one_value_for_each_cell() {
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let mut grid = zeros();
        let mut map = RegionMap::<u8, u8>::default();
        map.fill(&0);
        for _ in 0..40 {
            let region = some_region(rng);
            let key = rng.u8(..3);
            let change = |value: &mut u8| *value = if key == 0 { 0 } else { *value | key };
            cells(&region).for_each(|cell| change(grid.get_mut(&cell).unwrap()));
            map.update(
                &region,
                || Some(key),
                |_, value| {
                    change(value);
                    false
                },
            );
            if rng.u8(..8) == 0 {
                map.merge();
            }
            let mut found = Grid::new();
            map.for_each(&Region::ALL, |own, value| add_piece(&mut found, own, *value));
            assert_eq!(found, grid, "seed {seed}");
        }
    }
}
