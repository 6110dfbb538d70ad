//! Times one barrier call in ash alone, under the layer, in vulkano and in vk-barrier.

use vk_barrier_tests::device::Validation;

use crate::inputs::{Inputs, Kind};
use crate::native::Native;
#[cfg(feature = "vulkano")]
use crate::peer;
use crate::{RUNS, median};

/// Nanoseconds a call. A peer that was not timed has none.
struct Row {
    ash: Option<f64>,
    layer: Option<f64>,
    vulkano: Option<f64>,
    ours: f64,
}

/// Gives the headline ratios, as members of a JSON object.
pub fn run() -> Vec<String> {
    let plain = Native::new(Validation::Off);
    let layered = Native::new(Validation::Core);
    #[cfg(feature = "vulkano")]
    let peer = peer::Peer::new(&plain.gpu.name);
    println!(
        "{}, layer {}. Medians of {RUNS} runs, in ns for each barrier.\n",
        plain.gpu.name, layered.gpu.layer.release
    );
    println!(
        "| call | ash alone | layer adds | vulkano adds | vk-barrier | layer / ours | vulkano / ours |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|");

    let batches = [Kind::Memory, Kind::Image]
        .into_iter()
        .flat_map(|kind| [1, 16, 1000, 10_000].map(|batch| (kind, batch)));
    let others =
        [Kind::Buffer, Kind::OriginalImage, Kind::InPass, Kind::Invalid].map(|kind| (kind, 1));
    let mut ratios = Vec::new();
    for (kind, batch) in batches.chain(others) {
        // Each run has inputs of its own, and each contender takes its turn at them, so that a
        // drift in the machine's speed touches all alike.
        let runs = (0..RUNS as u64).map(|seed| {
            let inputs = Inputs::new(kind, batch, seed);
            let others = Inputs::new(kind, batch, !seed);
            // A turn starts on other inputs, which warm the caches and teach the branches nothing.
            let turn = |contender: &dyn Fn(&Inputs) -> f64| {
                contender(&others);
                contender(&inputs)
            };
            let ash = (kind != Kind::Invalid).then(|| turn(&|inputs| plain.record(inputs)));
            #[cfg(feature = "vulkano")]
            let vulkano = peer::Peer::takes(kind).then(|| {
                turn(&|inputs| peer.record(inputs, true))
                    - turn(&|inputs| peer.record(inputs, false))
            });
            #[cfg(not(feature = "vulkano"))]
            let vulkano = None;
            Row {
                ash,
                layer: ash.map(|ash| turn(&|inputs| layered.record(inputs)) - ash),
                vulkano,
                ours: turn(&|inputs| plain.check(inputs)),
            }
        });
        let runs: Vec<_> = runs.collect();
        let ours = median(&runs, |run| Some(run.ours));
        let peers = [median(&runs, |run| run.layer), median(&runs, |run| run.vulkano)];
        let times = [median(&runs, |run| run.ash), peers[0], peers[1], ours];
        let ratio = peers.map(|peer| Some(peer? / ours?));
        let cells = times
            .into_iter()
            .chain(ratio)
            .map(|cell| cell.map_or(String::new(), |cell| format!("{cell:.1}")));
        let count = if batch == 1 { String::new() } else { format!(", {batch} a call") };
        println!("| {}{count} | {} |", kind.label(), cells.collect::<Vec<_>>().join(" | "));
        for (peer, ratio) in ["layer", "vulkano"].into_iter().zip(ratio).filter(|_| batch == 1) {
            let name = [(Kind::Memory, "memory"), (Kind::Image, "image")]
                .into_iter()
                .find(|known| known.0 == kind);
            ratios.extend(
                name.zip(ratio)
                    .map(|((_, name), ratio)| format!("\"{name}_vs_{peer}\":{ratio:.2}")),
            );
        }
    }
    let floors = (0..RUNS as u64).map(|seed| {
        plain.look_up(&Inputs::new(Kind::Memory, 1, !seed));
        plain.look_up(&Inputs::new(Kind::Memory, 1, seed))
    });
    let floor = median(&floors.collect::<Vec<_>>(), |floor| Some(*floor)).unwrap_or_default();
    println!("\nTwo bare table look-ups, the floor: {floor:.1} ns.");
    ratios
}
