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

/// Without synchronization2 a call covers more than it must, and may do the work of a later one.
#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn written_barriers_get_no_advice() {
    let layer = Gpu::new(Spec::ADVISED).layer.clone();
    for seed in 0..500 {
        let gpu = Gpu::on(layer.clone(), Spec::USUAL);
        let script = Stage::new(&gpu).write(seed);
        let mut advice = gpu.end();
        // The program's own waits are none of the tracker's.
        advice.retain(|one| one.id != "VKBARRIER-IDLE-EVERY-FRAME");
        assert!(advice.is_empty(), "{} in program {seed}: {script:?}", advice[0].text);
    }
}
