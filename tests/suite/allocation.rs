//! A valid call allocates nothing, and one profile serves many threads.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use vk_barrier_tests::random::Random;
use vk_barrier_tests::world::{Pass, World, profiles};

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

thread_local! {
    pub static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    /// The bytes that this thread has allocated, less those that it has freed.
    pub static HELD: Cell<isize> = const { Cell::new(0) };
}

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        HELD.set(HELD.get() + layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.set(HELD.get() - layout.size() as isize);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[test]
fn a_valid_call_allocates_nothing_on_any_thread() {
    let (world, facts) = World::imagined();
    let profile = &profiles()[4];
    let pass = Pass::all()[0].facts(world.images[0].0);
    let outside = profile.checker(0).unwrap().with_resources(&facts).outside_render_pass();
    std::thread::scope(|threads| {
        for (checker, in_pass) in [(outside, false), (outside.inside_render_pass(&pass), true)] {
            threads.spawn(move || {
                let world = World::imagined().0;
                let mut valid = 0;
                let mut random = Random::new(1, &world);
                for _ in 0..1000 {
                    let owner = random.command();
                    random.call(owner, in_pass).with(|command| {
                        let before = ALLOCATIONS.get();
                        let is_valid = unsafe { checker.check(command) }.is_ok();
                        assert_eq!(ALLOCATIONS.get() == before, is_valid, "{command:?}");
                        valid += usize::from(is_valid);
                    });
                }
                assert!(valid > 50, "only {valid} calls were valid");
            });
        }
    });
}
