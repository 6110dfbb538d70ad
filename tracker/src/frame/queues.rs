//! The owner of a device's frames, and what it is told of the program's objects.

use std::ptr::NonNull;

use ash::vk;
use rustc_hash::FxHashMap;
use vk_barrier::{Profile, Recorder, Use};

use super::declared::Group;
use super::driver::Driver;
use super::groups::Groups;
use super::last_uses::{LastUses, Waits};
use super::numbers::Queue;
use super::schedule::Schedule;
use super::swapchains::Swapchain;
use crate::device::Tracker;
use crate::model::{Access, Error, Handle, Usage};

/// Records and submits the frames of one device, with every barrier, semaphore and fence that they
/// need. Your resources, pipelines and order of commands stay yours.
///
/// ```no_run
/// # use ash::vk;
/// use vk_barrier_tracker::{BufferUses, Error, Queues};
///
/// # unsafe fn run(
/// #     instance: &ash::Instance, device: &ash::Device, profile: vk_barrier::Profile,
/// #     queue: vk::Queue, particles: vk::Buffer, info: &vk::BufferCreateInfo,
/// # ) -> Result<(), Error> { unsafe {
/// let mut queues = Queues::new(instance, device, profile);
/// let graphics = queues.add_queue(queue, 0, 2)?;
/// queues.add_buffer(particles, info, "particles")?;
///
/// let mut frame = queues.frame(graphics)?;
/// frame.fill_buffer(particles, 0, vk::WHOLE_SIZE, 0)?;
/// frame.dispatch("step", [particles.read_write()], |commands| device.cmd_dispatch(commands, 64, 1, 1))?;
/// frame.submit()?;
/// # Ok(()) } }
/// ```
///
/// Once a submission has failed, what the queues have run is unknown, and every later frame gives
/// the same error. Dropping it waits for its queues.
pub struct Queues {
    pub(super) schedule: Schedule,
    pub(super) groups: Groups,
    pub(super) last_uses: LastUses,
    pub(super) swapchains: Vec<Swapchain>,
    pub(super) mappings: FxHashMap<Handle, Mapping>,
    pub(super) failure: Option<Error>,
    /// These belong to one call, and are kept for their memory.
    pub(super) command: CommandUses,
    pub(super) waits: Waits,
}

/// Where the host has all of a buffer.
#[derive(Clone, Copy)]
pub(super) struct Mapping(pub NonNull<[u8]>);

// SAFETY: the bytes are reached only through a `&mut Queues`.
unsafe impl Send for Mapping {}

/// What one command uses.
#[derive(Default)]
pub(super) struct CommandUses {
    pub accesses: Vec<Access>,
    pub attachments: Vec<Access>,
    pub groups: Vec<Group>,
}

impl Queues {
    /// It has no queue yet.
    ///
    /// # Safety
    ///
    /// The device must be of that instance and profile, and must outlive it. What you later pass to
    /// it and to its frames must be valid as Vulkan has it, in all but synchronization. Remove an
    /// object before you destroy it, and use its queues on no other thread during its calls.
    pub unsafe fn new(instance: &ash::Instance, device: &ash::Device, profile: Profile) -> Self {
        let recorder = Recorder::new(instance, device, &profile);
        // SAFETY: the caller vouches for the device.
        let driver = unsafe { Driver::new(instance, device) };
        Self {
            schedule: Schedule::new(Tracker::new(profile, recorder), driver),
            groups: Groups::default(),
            last_uses: LastUses::default(),
            swapchains: Vec::new(),
            mappings: FxHashMap::default(),
            failure: None,
            command: CommandUses::default(),
            waits: Waits::default(),
        }
    }

    /// The tracker beneath it, for [`bind`](Tracker::bind), [`import`](Tracker::import) and
    /// [`mute`](Tracker::mute).
    pub fn tracker(&self) -> &Tracker {
        &self.schedule.tracker
    }

    /// Adds a queue that has up to `in_flight` frames at once. A device with too few queues may have
    /// one of them added twice. It first waits for all frames.
    ///
    /// # Errors
    ///
    /// The device has no such family, `in_flight` is 0, or the driver fails.
    pub fn add_queue(
        &mut self,
        queue: vk::Queue,
        family: u32,
        in_flight: usize,
    ) -> Result<Queue, Error> {
        if in_flight == 0 {
            return Err(Error::Misplaced("a queue needs at least one frame in flight"));
        }
        // With one queue, the frames that use each resource are not noted.
        self.schedule.wait_where(|_| true)?;
        self.schedule.add(queue, family, in_flight)
    }

    /// Adds a buffer that has just been created. An empty name is none.
    ///
    /// # Errors
    ///
    /// [`Error::Duplicate`].
    pub fn add_buffer(
        &mut self,
        buffer: vk::Buffer,
        info: &vk::BufferCreateInfo<'_>,
        name: &str,
    ) -> Result<(), Error> {
        self.tracker().add_buffer(buffer, info, name)?;
        self.schedule.driver.set_name(buffer.into(), name);
        Ok(())
    }

    /// Adds an image that has just been created. An empty name is none.
    ///
    /// # Errors
    ///
    /// [`Error::Duplicate`].
    pub fn add_image(
        &mut self,
        image: vk::Image,
        info: &vk::ImageCreateInfo<'_>,
        name: &str,
    ) -> Result<(), Error> {
        // SAFETY: whoever called `new` vouched for the chain.
        unsafe { self.tracker().add_image(image, info, name) }?;
        self.schedule.driver.set_name(image.into(), name);
        Ok(())
    }

    /// Adds a view. Only attachments, and views that you name in a use, need it.
    ///
    /// # Errors
    ///
    /// Its image is unknown, or lacks the range.
    pub fn add_view(
        &mut self,
        view: vk::ImageView,
        info: &vk::ImageViewCreateInfo<'_>,
    ) -> Result<(), Error> {
        self.tracker().add_view(view, info)
    }

    /// Adds a swapchain that has just been created, and gives its images.
    ///
    /// # Errors
    ///
    /// It has been added already, or the driver fails.
    pub fn add_swapchain(
        &mut self,
        swapchain: vk::SwapchainKHR,
        info: &vk::SwapchainCreateInfoKHR<'_>,
    ) -> Result<Vec<vk::Image>, Error> {
        // SAFETY: whoever called `new` vouched for the swapchain.
        let images = unsafe { self.schedule.driver.swapchain.get_swapchain_images(swapchain) }?;
        let new = Swapchain::new(&mut self.schedule, swapchain, images.clone())?;
        // SAFETY: whoever called `new` vouched for the chain.
        unsafe { self.tracker().add_swapchain(swapchain, info, &images) }?;
        self.swapchains.push(new);
        Ok(images)
    }

    /// Adds a group, whose members the commands that name it may read as `usage` says.
    ///
    /// # Errors
    ///
    /// `usage` is invalid, or does not only read. Name what a command writes by itself.
    pub fn add_group(&mut self, usage: Use) -> Result<Group, Error> {
        let described = Usage::of(usage);
        if !described.is_valid || !described.reads || described.writes || usage.discards() {
            return Err(Error::Misplaced("the use of a group must be valid, and must only read"));
        }
        Ok(self.groups.add(usage))
    }

    /// Makes a buffer or an image a member of a group, until it is removed.
    ///
    /// # Errors
    ///
    /// It is unknown, is in a group already, or does not fit the group's use. Or it is of a
    /// swapchain or has aliases, and so can change unseen by the group.
    pub fn add_member(&mut self, group: Group, resource: impl Into<Handle>) -> Result<(), Error> {
        let handle = resource.into();
        self.groups.roll_back();
        let usage = self.groups.get(group)?.usage;
        let registry = self.schedule.tracker.registry();
        let resource = registry.get(handle)?;
        resource.require_fit(usage)?;
        if self.groups.of(handle).is_some() {
            return Err(Error::Misplaced("a resource can be in only one group"));
        } else if resource.is_presentable || resource.has_aliases.get() {
            return Err(Error::Misplaced("a member may have no aliases, and be of no swapchain"));
        }
        self.groups.add_member(group, handle, resource.is_exclusive);
        Ok(())
    }

    /// Waits for the frames that use a buffer, an image, a view or a swapchain, and forgets it. You
    /// may then destroy it.
    ///
    /// # Errors
    ///
    /// It is unknown, or the driver fails.
    pub fn remove(&mut self, handle: impl Into<Handle>) -> Result<(), Error> {
        let handle = handle.into();
        self.groups.roll_back();
        match handle {
            Handle::Swapchain(swapchain) => {
                let index = self.swapchain_index(swapchain)?;
                self.swapchains[index].retire(&mut self.schedule)?;
                self.swapchains.remove(index);
            }
            Handle::View(view) => {
                self.wait_for_users(self.tracker().view(view, Use::NOTHING)?.handle)?;
            }
            _ => self.wait_for_users(handle)?,
        }
        self.groups.remove_member(handle);
        self.mappings.remove(&handle);
        self.tracker().remove(handle)
    }

    /// Waits for all frames and presents.
    ///
    /// # Errors
    ///
    /// The driver fails.
    pub fn wait_idle(&mut self) -> Result<(), Error> {
        self.schedule.wait_idle()
    }

    pub(super) fn require_no_failure(&self) -> Result<(), Error> {
        self.failure.clone().map_or(Ok(()), Err)
    }

    pub(super) fn swapchain_index(&self, swapchain: vk::SwapchainKHR) -> Result<usize, Error> {
        let index = self.swapchains.iter().position(|one| one.handle == swapchain);
        index.ok_or(Error::Unknown(swapchain.into()))
    }

    /// Waits for the frames that name the group of a resource, if it has one.
    pub(super) fn wait_for_group(&mut self, member: Handle) -> Result<(), Error> {
        let mut readers = self.groups.of(member).into_iter().flat_map(|one| one.readers.iter());
        readers.try_for_each(|(queue, frame)| self.schedule.wait(queue, frame))
    }

    fn wait_for_users(&mut self, resource: Handle) -> Result<(), Error> {
        self.wait_for_group(resource)?;
        self.schedule.wait_where(|slot| slot.recording.index_of(resource).is_some())
    }
}

impl Drop for Queues {
    /// The semaphore of an image that a dropped frame has acquired may still be waiting for its signal.
    fn drop(&mut self) {
        for swapchain in self.swapchains.iter_mut().filter(|one| one.held.is_some()) {
            // If this fails, the device is lost, and signals nothing more.
            let _ = swapchain.retire(&mut self.schedule);
        }
    }
}

impl std::fmt::Debug for Queues {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Queues")
            .field("queues", &self.schedule.queues.len())
            .finish_non_exhaustive()
    }
}
