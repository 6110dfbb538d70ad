//! Times vk-barrier against ash alone, the Khronos layer and vulkano. `docs/performance.md` has the method.

mod calls;
mod copies;
mod frames;
mod inputs;
mod layer;
mod native;
#[cfg(feature = "vulkano")]
mod peer;
mod shapes;
mod tracker;

use std::time::Instant;

const RUNS: usize = 21;

/// It prints its tables, and gives its headline ratios as members of a JSON object.
type Part = fn() -> Vec<String>;

fn main() {
    let (flags, parts): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|word| word == "--json");
    let all: [(&str, Part); 5] = [
        ("calls", calls::run),
        ("shapes", shapes::run),
        ("tracker", tracker::run),
        ("frames", frames::run),
        ("layer", layer::run),
    ];
    if let Some(unknown) = parts.iter().find(|part| all.iter().all(|known| known.0 != *part)) {
        eprintln!("error: there is no part {unknown:?}, only {:?}", all.map(|known| known.0));
        std::process::exit(2);
    }
    let chosen =
        all.into_iter().filter(|part| parts.is_empty() || parts.iter().any(|name| name == part.0));
    let ratios: Vec<_> = chosen.flat_map(|part| part.1()).collect();
    if !flags.is_empty() {
        println!("\n{{{}}}", ratios.join(","));
    }
}

/// Nanoseconds for each barrier that `call` takes, `batch` at a time.
fn time<T: Clone>(items: &[T], batch: usize, barriers: usize, mut call: impl FnMut(&[T])) -> f64 {
    // A caller has just written its barriers, so they are in the cache.
    let items = std::hint::black_box(items.to_vec());
    let start = Instant::now();
    for some in items.chunks(batch) {
        call(some);
    }
    start.elapsed().as_nanos() as f64 / barriers as f64
}

fn median<T>(runs: &[T], cell: impl Fn(&T) -> Option<f64>) -> Option<f64> {
    let mut cells: Vec<_> = runs.iter().filter_map(cell).collect();
    cells.sort_by(f64::total_cmp);
    cells.get(cells.len() / 2).copied()
}

/// The median of each column, where each run gives a row.
fn medians<const N: usize>(run: impl FnMut(u64) -> [f64; N]) -> [f64; N] {
    let runs: Vec<_> = (0..RUNS as u64).map(run).collect();
    std::array::from_fn(|column| median(&runs, |run| Some(run[column])).unwrap_or_default())
}
