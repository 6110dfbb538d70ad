//! Declaring what a command uses, and writing the barriers that it needs.

use vk_barrier::rules::Accesses;

use super::instance::{Mode, Phase};
use super::steps::Recording;
use crate::execution::Planned;
use crate::model::{
    Access, Action, Drawing, Error, Need, Order, Part, Region, Resource, Site, UseOp, UsesOf,
};
use crate::report::{Finding, Severity};

const UNFIT_USE: &str = "VKBARRIER-UNFIT-USE";

const OF_OUTPUTS: Accesses = Accesses::COLOR_ATTACHMENT_READ
    .union(Accesses::COLOR_ATTACHMENT_WRITE)
    .union(Accesses::DEPTH_STENCIL_ATTACHMENT_READ)
    .union(Accesses::DEPTH_STENCIL_ATTACHMENT_WRITE);

impl Recording {
    /// Declares what `command` uses, and finds what your barriers leave out. Give a Vulkan
    /// command's own name, and a wrong layout has its VUID.
    ///
    /// # Errors
    ///
    /// A resource is unknown or lacks a range, or a use is invalid.
    #[inline]
    #[track_caller]
    pub fn check(&mut self, command: &'static str, accesses: &[Access]) -> Result<(), Error> {
        let site = self.site(command);
        self.declare(site, accesses, Mode::Check)
    }

    /// Records the barriers that `command` needs, as one call, and declares what it uses. Call it
    /// just before the command, or for a draw, before its render pass.
    ///
    /// What the first use of a resource needs depends on earlier command buffers, and comes back
    /// from [`Tracker::submit`](crate::Tracker::submit).
    ///
    /// # Errors
    ///
    /// As for [`check`](Self::check). Or the barriers cannot be recorded: a render pass is active,
    /// or the queue or an image does not allow a use.
    #[inline]
    #[track_caller]
    pub fn prepare(&mut self, command: &'static str, accesses: &[Access]) -> Result<(), Error> {
        let site = self.site(command);
        self.declare(site, accesses, Mode::Write)
    }

    /// Adds an access to the tape, for the next step to have.
    #[inline]
    pub(crate) fn add_access(&mut self, access: &Access, mode: Mode) -> Result<(), Error> {
        let index = self.resource(access.handle)?;
        let resource = &self.tape.resources[index.0 as usize];
        let usage = access.usage;
        let mut op = UseOp::of_access(index, access);
        if resource.image().is_some() && self.instance.is_active() {
            op.order = order_in_pass(access);
        }
        let first = self.tape.uses.len();
        resource.regions(access, |region| {
            op.part.region = region;
            self.tape.uses.push(op);
        })?;
        if !op.usage.is_valid && !self.is_observer {
            return Err(Error::InvalidUse(resource.name()));
        }
        for op in self.tape.uses[first..].iter().filter(|_| mode == Mode::Write) {
            self.needs.add(&self.execution, &self.tape, &op.part, Need::of(op, usage.discards()));
        }
        if op.order != Order::None {
            self.tape.uses.pop().inspect(|op| self.add_attachment_use(op));
        }
        Ok(())
    }

    /// Adds a use of an attachment, which a draw does only in the render area and in its views.
    pub(super) fn add_attachment_use(&mut self, op: &UseOp) {
        let instance = &mut self.instance;
        if op.order == Order::Input {
            // The next write to an attachment races with it, however many came before.
            instance.drawn = Drawing::NOTHING;
            instance.reads_input = true;
        }
        let first = self.tape.uses.len();
        let attached = instance.attached.iter().filter(|_| instance.phase == Phase::Inside);
        for one in attached.filter(|one| one.resource == op.part.resource) {
            let regions =
                one.regions(&instance.framebuffer, instance.views(), instance.framebuffer.area);
            for region in regions.filter(|region| region.meets(&op.part.region)) {
                let part = Part { region: region.intersection(&op.part.region), ..op.part };
                self.tape.uses.push(UseOp { part, ..*op });
            }
        }
        if first == self.tape.uses.len() {
            self.tape.uses.push(*op);
        }
    }

    /// Makes a step of the tape's uses from `first` on, which are those of a command.
    #[inline]
    pub(crate) fn push_command(&mut self, site: Site, first: usize, mode: Mode) {
        let uses = first..self.tape.uses.len();
        let is_prepared = mode == Mode::Write;
        if !self.instance.is_active() {
            self.draws.note(&self.tape, &self.tape.uses[first..], is_prepared);
        }
        // A command with no uses is still wrong while an instance is suspended, which the command
        // buffer before this one may have left so.
        let may_be_suspended = self.tape.steps.is_empty() || self.execution.queues.is_suspended();
        if uses.is_empty() && (is_prepared || !may_be_suspended) {
            self.instance.is_joinable = false;
            return;
        }
        self.push(
            site,
            Action::Uses(uses, if is_prepared { UsesOf::PreparedCommand } else { UsesOf::Command }),
        );
        self.instance.is_joinable = !is_prepared;
    }

    /// Records and follows the barriers that the needs ask for. If it fails, nothing has changed.
    #[inline]
    pub(super) fn write_barriers(&mut self, site: Site) -> Result<(), Error> {
        self.needs.join(&self.tape)?;
        self.written.clear();
        let tracker = &self.tracker;
        let device_layout = |resource: &Resource, region: &Region| {
            tracker.jobs().execution.ledger.memory.layout(resource.slot(), region)
        };
        let now = self.now();
        self.execution.plan(&self.tape, &self.needs, (now, &device_layout), &mut self.plan);
        if !self.plan.is_empty() {
            self.record_plan()?;
        }
        self.execution.note_needs(&self.tape, &self.needs, &self.plan);
        if !self.plan.is_empty() {
            let first = self.tape.barriers.len();
            self.tape.barriers.extend(self.plan.iter().map(Planned::op));
            let site = site.renamed(WRITTEN_BARRIER);
            self.push(site, Action::written_barriers(first..self.tape.barriers.len()));
        }
        Ok(())
    }

    #[inline]
    fn declare(&mut self, site: Site, accesses: &[Access], mode: Mode) -> Result<(), Error> {
        self.require_open()?;
        let first = self.tape.uses.len();
        self.needs.clear();
        let mut done = accesses.iter().try_for_each(|access| self.add_access(access, mode));
        if mode == Mode::Write {
            done = done.and_then(|()| self.write_barriers(site));
        }
        done.inspect_err(|_| self.tape.uses.truncate(first))?;
        self.report_misfits(site, first);
        self.push_command(site, first, mode);
        self.is_after_check = true;
        Ok(())
    }

    /// Reports each of the tape's uses from `first` on that its resource cannot have. The layer's
    /// uses are the program's own commands, which another layer holds to their usage flags.
    #[inline]
    fn report_misfits(&mut self, site: Site, first: usize) {
        for op in self.tape.uses[first..].iter().filter(|_| !self.is_observer) {
            let resource = &self.tape[op.part.resource];
            let Some(reason) = resource.misfits.reason(op.usage.masks.access_mask()) else {
                continue;
            };
            let handle = Some(resource.handle);
            if self.findings.iter().all(|old| (old.id, old.handle) != (UNFIT_USE, handle)) {
                let fix = "declare what the command really does, or add the usage flag";
                let finding = Finding {
                    severity: Severity::Warning,
                    handle,
                    call: self.tape.call(&site),
                    ..Finding::worded(UNFIT_USE, site.name, reason, fix)
                };
                self.findings.extend(self.tracker.registry().named(finding));
            }
        }
    }

    #[inline]
    fn record_plan(&mut self) -> Result<(), Error> {
        let is_outside = !self.instance.is_active() && !self.execution.queues.is_suspended();
        let Some(commands) = self.commands.filter(|_| is_outside) else {
            let part = self.plan.iter().find_map(|one| one.part.as_ref()).or(self.needs.first());
            return Err(Error::InsideRenderPass(
                part.map(|part| self.tape[part.resource].name()).unwrap_or_default(),
            ));
        };
        self.plan.iter().for_each(|planned| self.written.add_planned(&self.tape, planned));
        let checker = self.tracker.profile().checker(self.tape.family)?;
        let checker = checker.outside_render_pass().with_resources(&self.known);
        // SAFETY: whoever began the recording vouched for the command buffer.
        unsafe { self.tracker.record_written(&checker, commands, &self.written) }
    }
}

/// The name of the step.
pub(super) const WRITTEN_BARRIER: &str = "a written barrier";

fn order_in_pass(access: &Access) -> Order {
    let accesses = Accesses::from_raw(access.usage.access_mask().as_raw());
    if accesses.is_empty() || !accesses.within(OF_OUTPUTS | Accesses::INPUT_ATTACHMENT_READ) {
        Order::None
    } else if accesses.intersects(OF_OUTPUTS) || access.is_in_rasterization_order {
        Order::Output
    } else {
        Order::Input
    }
}
