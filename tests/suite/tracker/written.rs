//! Barriers that the tracker writes, on a device, with the Khronos layer listening.

use vk_barrier_tests::device::script::Stage;
use vk_barrier_tests::device::{Gpu, Spec};

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn written_barriers_are_enough_and_each_is_needed() {
    let mut barriers = 0;
    let mut needless = Vec::new();
    for (spec, seeds) in [(Spec::USUAL, 0..1000), (Spec::OLDEST, 1000..1200)] {
        let gpu = Gpu::new(spec);
        let stage = Stage::new(&gpu);
        for seed in seeds {
            let script = stage.write(seed);
            let messages = gpu.layer.take();
            assert!(messages.is_empty(), "{messages:#?} in program {seed}: {script:?}");
            assert!(stage.check(&script).is_empty(), "{:?}", stage.check(&script));
            // A lowered call has the stages of all its barriers, so there one may cover another.
            for weaker in if gpu.has_synchronization2 { script.weakened() } else { Vec::new() } {
                barriers += 1;
                needless.extend(
                    stage.check(&weaker).is_empty().then(|| (seed, script.lost_in(&weaker))),
                );
            }
        }
    }
    // A barrier from submission may be implied by those that the recording has for other reasons.
    assert!(
        barriers > 10_000 && needless.len() <= 20,
        "of {barriers} barriers, these are needless: {needless:?}"
    );
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn written_barriers_get_no_advice() {
    assert_eq!(advice_on_programs(Spec::USUAL, 500), [""; 0]);
}

/// Its stages are coarser, so a recording's own barrier may do the work of one from its submission.
#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn without_synchronization2_they_seldom_do() {
    let advice = advice_on_programs(Spec::OLDEST, 300);
    assert!(advice.len() <= 4, "{advice:#?}");
}

fn advice_on_programs(spec: Spec, count: u64) -> Vec<String> {
    let layer = Gpu::new(spec.advised()).layer.clone();
    let of_seed = |seed| {
        let gpu = Gpu::on(layer.clone(), spec);
        let script = Stage::new(&gpu).write(seed);
        // The program's own waits are none of the tracker's.
        let advice = gpu.end().into_iter().filter(|one| one.id != "VKBARRIER-IDLE-EVERY-FRAME");
        advice.map(move |one| format!("{} in program {seed}: {script:?}", one.text))
    };
    (0..count).flat_map(of_seed).collect()
}
