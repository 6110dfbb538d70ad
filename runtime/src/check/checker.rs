//! The public entry to checking: a queue family, and what else the caller knows.

use std::ffi::c_void;

use ash::vk;

use super::judge::{Glance, Inquest, Screening, mostly};
use super::setting::Setting;
use super::walker::{Views, Walker};
use super::{Barriers, Command, Profile};
use crate::rules::visit::Visitor;
use crate::rules::{Known, Record, Vuid};
use crate::{Error, RenderPassFacts, Resources, pointers};

/// Validates commands for one queue family. It is a few words, and cheap to copy.
///
/// At first it knows the device and the queue. Each further fact turns on the rules that need it.
///
/// ```
/// use ash::vk::{self, Handle};
/// use vk_barrier::{Barrier, BufferFacts, DeviceInfo, Profile, ResourceMap};
///
/// let profile = Profile::new(&DeviceInfo::new(vk::API_VERSION_1_3).features(&["synchronization2"]))?;
/// let buffer = vk::Buffer::from_raw(7);
/// let mut resources = ResourceMap::new();
/// let create_info = vk::BufferCreateInfo::default().size(256);
/// resources.insert_buffer(buffer, BufferFacts::from_create_info(&create_info));
///
/// let too_long = [Barrier::new().buffer(buffer).size(512)];
/// let info = vk::DependencyInfo::default().buffer_memory_barriers(&too_long);
/// let checker = profile.checker(0)?.outside_render_pass();
/// assert!(unsafe { checker.pipeline_barrier2(&info) }.is_ok());
/// let error = unsafe { checker.with_resources(&resources).pipeline_barrier2(&info) }.unwrap_err();
/// assert_eq!(error.violations()[0].path(), "pBufferMemoryBarriers[0].size");
/// # Ok::<(), vk_barrier::Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Checker<'a, R = ()> {
    pub(crate) setting: Setting<'a>,
    pub(crate) resources: R,
}

/// Stands for the command buffer where the caller gives none.
pub(crate) const SOME_HANDLE: u64 = 1;

impl Profile {
    /// A checker for the command buffers of one queue family.
    ///
    /// # Errors
    ///
    /// The device has no such family.
    #[inline]
    pub fn checker(&self, queue_family: u32) -> Result<Checker<'_>, Error> {
        let what = "queue family";
        let count = self.families.len();
        let family = self.families.get(queue_family as usize);
        let family = family.ok_or(Error::OutOfRange { what, index: queue_family, count })?;
        Ok(Checker { setting: Setting::new(self, family), resources: () })
    }
}

impl<'a, R: Resources> Checker<'a, R> {
    /// Looks up images and buffers in `resources`, which is usually a reference.
    pub fn with_resources<S: Resources>(self, resources: S) -> Checker<'a, S> {
        Checker { setting: self.setting, resources }
    }

    /// Says that no render pass instance is active.
    pub fn outside_render_pass(self) -> Self {
        self.knowing(Known::RENDER_PASS, |setting| setting.pass = None)
    }

    /// Says that this render pass instance is active.
    pub fn inside_render_pass(self, pass: &'a RenderPassFacts) -> Self {
        self.knowing(Known::RENDER_PASS, |setting| setting.pass = Some(pass))
    }

    /// Says whether the command buffer is in the recording state.
    pub fn recording(self, recording: bool) -> Self {
        self.knowing(Known::RECORDING, |setting| setting.recording = recording)
    }

    /// Says whether a render pass instance is suspended and not yet resumed.
    pub fn suspended(self, suspended: bool) -> Self {
        self.knowing(Known::SUSPENSION, |setting| setting.suspended = suspended)
    }

    /// Says whether per-tile execution is on.
    pub fn per_tile(self, per_tile: bool) -> Self {
        self.knowing(Known::TILING, |setting| setting.per_tile = per_tile)
    }

    /// Says what the command buffer's current device mask is.
    pub fn device_mask(self, device_mask: u32) -> Self {
        self.knowing(Known::DEVICE_MASK, |setting| setting.device_mask = device_mask)
    }

    /// Validates a `vkCmdPipelineBarrier2`.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], with every violation.
    ///
    /// # Safety
    ///
    /// Each array and `pNext` pointer must be null or valid, as ash's builders leave them.
    #[inline]
    pub unsafe fn pipeline_barrier2(&self, info: &vk::DependencyInfo<'_>) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe { self.check_on(SOME_HANDLE, Command::PipelineBarrier2(info)) }
    }

    /// Validates a `vkCmdPipelineBarrier`.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], with every violation.
    ///
    /// # Safety
    ///
    /// Each `pNext` pointer must be null or valid, as ash's builders leave them.
    #[inline]
    pub unsafe fn pipeline_barrier(
        &self,
        src_stage_mask: vk::PipelineStageFlags,
        dst_stage_mask: vk::PipelineStageFlags,
        dependency_flags: vk::DependencyFlags,
        memory: &[vk::MemoryBarrier<'_>],
        buffers: &[vk::BufferMemoryBarrier<'_>],
        images: &[vk::ImageMemoryBarrier<'_>],
    ) -> Result<(), Error> {
        let barriers = Barriers { src_stage_mask, dst_stage_mask, memory, buffers, images };
        // SAFETY: the caller vouches for the pointers.
        unsafe { self.check_on(SOME_HANDLE, Command::PipelineBarrier(dependency_flags, barriers)) }
    }

    /// Validates any command.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] with every violation, or [`Error::Mismatch`] if `vkCmdWaitEvents2` has
    /// not one dependency for each event.
    ///
    /// # Safety
    ///
    /// Each array and `pNext` pointer must be null or valid, as ash's builders leave them.
    #[inline]
    pub unsafe fn check(&self, command: Command<'_>) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe { self.check_on(SOME_HANDLE, command) }
    }

    /// The VUIDs whose verdict on `command` depends on a fact that this checker lacks, sorted.
    ///
    /// # Safety
    ///
    /// As for [`check`](Self::check).
    pub unsafe fn skipped(&self, command: Command<'_>) -> Vec<Vuid> {
        let mut walker =
            Walker::<dyn Resources, _>::new(&self.setting, &self.resources, Inquest::of_skipped());
        if command.lengths().is_ok() {
            command.walk(SOME_HANDLE, &mut walker);
        }
        walker.judge.skipped
    }

    #[inline(always)]
    pub(crate) unsafe fn check_on(
        &self,
        command_buffer: u64,
        command: Command<'_>,
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers.
        unsafe { self.check_in(&self.setting, command_buffer, command) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) unsafe fn check_in(
        &self,
        setting: &Setting<'_>,
        command_buffer: u64,
        command: Command<'_>,
    ) -> Result<(), Error> {
        // Unoptimised, a glance would cost build time and save nothing.
        let is_settled = !cfg!(debug_assertions)
            && match command {
                _ if mostly(setting.is_usual) => {
                    command.lengths().is_ok() && self.glance(setting, command_buffer, command)
                }
                Command::PipelineBarrier2(info) => {
                    Self::passes_in_render_pass(setting, command_buffer, info)
                }
                _ => false,
            };
        if mostly(is_settled) {
            return Ok(());
        }
        // SAFETY: the caller vouches for the pointers.
        unsafe { check_closely(setting, &self.resources, command_buffer, command) }
    }

    /// Most calls have one barrier. An arm for each kind of it tells the optimiser all three
    /// counts, so that it drops the loops, the other arrays and the rules on those.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn glance(&self, setting: &Setting<'_>, command_buffer: u64, command: Command<'_>) -> bool {
        let mut walker = Walker::new(setting, &self.resources, Glance);
        let Command::PipelineBarrier2(info) = command else {
            return command.walk(command_buffer, &mut walker);
        };
        match counts(info) {
            (1, 0, 0) => walk_one_memory_barrier(command_buffer, info, &mut walker),
            (0, 1, 0) => Command::PipelineBarrier2(info).walk(command_buffer, &mut walker),
            (0, 0, 1) => Command::PipelineBarrier2(info).walk(command_buffer, &mut walker),
            _ => self.glance_at_many(setting, command_buffer, info),
        }
    }

    #[inline(never)]
    fn glance_at_many(
        &self,
        setting: &Setting<'_>,
        command_buffer: u64,
        info: &vk::DependencyInfo<'_>,
    ) -> bool {
        let mut walker = Walker::new(setting, &self.resources, Glance);
        Command::PipelineBarrier2(info).walk(command_buffer, &mut walker)
    }

    /// Passes the usual call inside a render pass: one valid memory barrier, with no chain.
    ///
    /// It needs no resources. Taking `self` would cost the plain call a register.
    #[inline(never)]
    fn passes_in_render_pass(
        setting: &Setting<'_>,
        command_buffer: u64,
        info: &vk::DependencyInfo<'_>,
    ) -> bool {
        let Some(setting) = setting.usual_in_render_pass() else { return false };
        // SAFETY: the caller of `check_in` vouches for the pointers.
        let ([barrier], ..) = (unsafe { pointers::barriers(info) }) else { return false };
        // A copy tells the optimiser that there is no chain.
        let unchained = vk::MemoryBarrier2 { p_next: std::ptr::null(), ..*barrier };
        let copy = vk::DependencyInfo { p_memory_barriers: &unchained, ..*info };
        let mut walker = Walker::new(&setting, &(), Screening);
        counts(info) == (1, 0, 0)
            && barrier.p_next.is_null()
            && walk_one_memory_barrier(command_buffer, &copy, &mut walker)
    }

    fn knowing(mut self, fact: Known, set: impl FnOnce(&mut Setting<'a>)) -> Self {
        self.setting.known = self.setting.known.union(fact);
        set(&mut self.setting);
        self.setting.is_usual = self.setting.pass.is_none() && self.setting.has_usual_state();
        self
    }
}

/// The pointers in `command` must be null or valid.
#[inline(never)]
unsafe fn check_closely(
    setting: &Setting<'_>,
    resources: &dyn Resources,
    command_buffer: u64,
    command: Command<'_>,
) -> Result<(), Error> {
    let passes = !cfg!(debug_assertions)
        && command.lengths().is_ok()
        && command.walk(command_buffer, &mut Walker::new(setting, resources, Screening));
    if mostly(passes) { Ok(()) } else { inquire(setting, resources, command_buffer, command) }
}

/// Of its memory, buffer and image barriers.
#[inline]
fn counts(info: &vk::DependencyInfo<'_>) -> (u32, u32, u32) {
    (info.memory_barrier_count, info.buffer_memory_barrier_count, info.image_memory_barrier_count)
}

/// It walks a copy whose counts are constants, and passes no call that has a chain.
#[cfg_attr(not(debug_assertions), inline(always))]
fn walk_one_memory_barrier(
    command_buffer: u64,
    info: &vk::DependencyInfo<'_>,
    walker: &mut impl Visitor,
) -> bool {
    let copy = vk::DependencyInfo {
        memory_barrier_count: 1,
        buffer_memory_barrier_count: 0,
        image_memory_barrier_count: 0,
        ..*info
    };
    mostly(copy.p_next.is_null() && !copy.p_memory_barriers.is_null())
        && Command::PipelineBarrier2(&copy).walk(command_buffer, walker)
}

#[cold]
fn inquire(
    setting: &Setting<'_>,
    resources: &dyn Resources,
    command_buffer: u64,
    command: Command<'_>,
) -> Result<(), Error> {
    command.lengths()?;
    let mut walker = Walker::new(setting, resources, Inquest::default());
    command.walk(command_buffer, &mut walker);
    walker.judge.finish()
}

/// `at` must point to what `record` describes. `view_mask` is that of every subpass, if known.
pub(super) unsafe fn check_record(
    setting: &Setting<'_>,
    resources: &dyn Resources,
    view_mask: Option<u32>,
    record: &'static Record,
    at: *const c_void,
) -> Result<(), Error> {
    let mut walker = Walker::new(setting, resources, Inquest::default());
    walker.view_masks = view_mask.map_or(Views::Unknown, Views::All);
    walker.record(record, at);
    walker.judge.finish()
}

impl<R> std::fmt::Debug for Checker<'_, R> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut checker = f.debug_struct("Checker");
        checker.field("queue_family", &self.setting.family.inputs.queue_family);
        checker.field("render_pass", &self.setting.pass).finish_non_exhaustive()
    }
}
