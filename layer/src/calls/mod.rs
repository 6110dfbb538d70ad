//! The hooks of the commands that are called on a device or a queue.

mod memory;
mod objects;
mod queues;
mod resources;
mod shaders;
mod swapchains;
mod waits;

use std::sync::{Arc, MutexGuard};

use ash::vk;
use vk_barrier::rules::visit::Walk;
use vk_barrier_tracker::Handle;
use vk_barrier_tracker::observer::{self, is_about_layout};

use crate::device::Device;
use crate::flight::{Flight, Rule};
use crate::ranges::CommandAccesses;
use crate::report::Caller;
use crate::table::lock;

/// One call.
pub(crate) struct Call<'a> {
    device: &'a Arc<Device>,
    name: &'static str,
    number: u32,
    accesses: Option<CommandAccesses>,
}

impl<'a> Call<'a> {
    /// Runs the hook of one command, and declares what the host touches in it.
    #[inline]
    pub fn run(
        device: &'a Arc<Device>,
        name: &'static str,
        number: u32,
        hook: impl FnOnce(&mut Self),
    ) {
        let mut call = Self { device, name, number, accesses: None };
        hook(&mut call);
        if let Some(mut accesses) = call.accesses {
            device.report(accesses.finding(name));
            device.report(device.tracker.use_on_host(name, &accesses.all).unwrap_or_default());
        }
    }

    /// As findings name it.
    fn origin(&self) -> vk_barrier_tracker::Call {
        let caller = self.device.instance.reporter.settings.backtrace.then(Caller::capture);
        observer::call(self.name, self.number, caller)
    }

    fn flight(&self) -> MutexGuard<'a, Flight> {
        lock(&self.device.flight)
    }

    fn expect_finished(&self, rule: Rule, objects: impl IntoIterator<Item = Handle>) {
        self.device.expect_finished(rule, objects, || self.origin());
    }

    pub fn accesses(&mut self) -> &mut CommandAccesses {
        self.accesses.get_or_insert_with(|| self.device.accesses())
    }

    /// Runs the rules of the call. Layouts are left to the tracker, which knows them.
    pub unsafe fn check<W: Walk>(&self, parameters: &W) {
        let tracker = &self.device.tracker;
        // SAFETY: the pointers are the program's.
        let verdict = tracker.with_checker(|checker| unsafe { checker.check_struct(parameters) });
        if let Some(Err(error)) = verdict {
            let violations = error.violations().iter().filter(|one| !is_about_layout(one));
            self.device
                .report(violations.filter_map(|one| {
                    tracker.named(observer::invalid(self.origin(), one.clone()))
                }));
        }
    }

    pub fn transition(&self, transitions: &[vk::HostImageLayoutTransitionInfoEXT<'_>]) {
        // One by one, so that an invalid one does not keep the others from being followed.
        for one in transitions.chunks(1) {
            self.device.report(self.device.tracker.transition_on_host(one).unwrap_or_default());
        }
    }
}
