//! The host's reads and writes of mapped buffers, each after the wait that makes it safe.

use std::ops::RangeBounds;
use std::ptr::NonNull;

use ash::vk;
use vk_barrier::Use;

use super::commands::Frame;
use super::footprint::HostAccess;
use super::numbers::Queue;
use super::queues::{Mapping, Queues};
use crate::model::{Access, Error, Handle, Shape, Span};

impl Queues {
    /// Says where the host has a buffer. From then on, what a frame writes to it is made visible to
    /// the host, and `read` and `write` give its bytes. It first waits for all frames.
    ///
    /// # Errors
    ///
    /// The buffer is unknown, or `start` is null.
    ///
    /// # Safety
    ///
    /// `start` must point to all of the buffer, in `HOST_COHERENT` memory that stays mapped until the
    /// buffer is removed. The host must reach those bytes in no other way.
    pub unsafe fn add_mapping(&mut self, buffer: vk::Buffer, start: *mut u8) -> Result<(), Error> {
        let start = NonNull::new(start).ok_or(Error::Misplaced("a mapping cannot be null"))?;
        let size = match self.tracker().registry().get(buffer.into())?.shape {
            Shape::Buffer { size, .. } => size as usize,
            Shape::Image(_) => 0,
        };
        self.schedule.wait_where(|_| true)?;
        self.mappings.insert(buffer.into(), Mapping(NonNull::slice_from_raw_parts(start, size)));
        Ok(())
    }

    /// Waits for the frames that write these bytes of a mapped buffer, and gives them.
    ///
    /// No frame can begin while they are held:
    ///
    /// ```compile_fail,E0499
    /// # use vk_barrier_tracker::{Error, Queue, Queues};
    /// # fn run(queues: &mut Queues, queue: Queue, buffer: ash::vk::Buffer) -> Result<u8, Error> {
    /// let pixels = queues.read(buffer, ..)?;
    /// queues.frame(queue)?.submit()?;
    /// # Ok(pixels[0]) }
    /// ```
    ///
    /// # Errors
    ///
    /// The buffer has no mapping, lacks the bytes or has aliases. Or the driver fails.
    pub fn read(
        &mut self,
        buffer: vk::Buffer,
        bytes: impl RangeBounds<u64>,
    ) -> Result<&[u8], Error> {
        let bytes = self.reach(on_host(buffer, bytes), HostAccess::Read, None)?;
        // SAFETY: nothing writes them while they are borrowed.
        Ok(unsafe { bytes.as_ref() })
    }

    /// Waits for the frames that use these bytes of a mapped buffer, and gives them.
    ///
    /// # Errors
    ///
    /// As for [`read`](Self::read).
    pub fn write(
        &mut self,
        buffer: vk::Buffer,
        bytes: impl RangeBounds<u64>,
    ) -> Result<&mut [u8], Error> {
        let mut bytes = self.reach(on_host(buffer, bytes), HostAccess::Write, None)?;
        // SAFETY: nothing else uses them while they are borrowed.
        Ok(unsafe { bytes.as_mut() })
    }

    /// Waits until no frame races with the host's `access` to the wanted bytes, and gives them. They
    /// stay safe until the next submission, and so for as long as `self` is borrowed.
    ///
    /// `open` is the queue of the frame that is being recorded, if one is.
    fn reach(
        &mut self,
        wanted: Access,
        access: HostAccess,
        open: Option<Queue>,
    ) -> Result<NonNull<[u8]>, Error> {
        self.require_no_failure()?;
        let handle = wanted.handle;
        let (Mapping(all), bytes) = self.locate(&wanted)?;
        if open.is_some_and(|queue| self.conflicts_with_open_frame(queue, handle, bytes, access)) {
            let name = self.tracker().registry().get(handle)?.name();
            return Err(Error::Unfit(name, "an earlier command of this frame has not run yet"));
        }
        if access == HostAccess::Write {
            self.wait_for_group(handle)?;
        }
        self.schedule.wait_where(|slot| slot.conflicts(handle, bytes, access))?;
        // SAFETY: the bytes are within the mapping.
        let start = unsafe { all.cast::<u8>().add(bytes.start as usize) };
        Ok(NonNull::slice_from_raw_parts(start, (bytes.end - bytes.start) as usize))
    }

    /// The mapping of an access's buffer, and its bytes in that.
    fn locate(&self, access: &Access) -> Result<(Mapping, Span), Error> {
        let registry = self.tracker().registry();
        let buffer = registry.get(access.handle)?;
        let mapping = self.mappings.get(&access.handle);
        let mapping = *mapping.ok_or_else(|| Error::Unfit(buffer.name(), "it has no mapping"))?;
        if buffer.has_aliases.get() {
            return Err(Error::Unfit(buffer.name(), "the host cannot follow its aliases"));
        }
        let mut bytes = Span { start: 0, end: mapping.0.len() as u64 };
        buffer.regions(access, |region| bytes = bytes.intersection(region.bytes))?;
        Ok((mapping, bytes))
    }

    fn conflicts_with_open_frame(
        &mut self,
        queue: Queue,
        buffer: Handle,
        bytes: Span,
        access: HostAccess,
    ) -> bool {
        access == HostAccess::Write && self.groups.of(buffer).is_some_and(|group| group.is_named)
            || self.schedule.next_slot(queue).conflicts(buffer, bytes, access)
    }
}

impl Frame<'_> {
    /// [`Queues::read`], while the frame is recorded. Keep a buffer or a range for each
    /// [`slot`](Self::slot), and this never waits.
    ///
    /// # Errors
    ///
    /// As for [`Queues::read`]. Or an earlier command of this frame is still to write the bytes.
    pub fn read(
        &mut self,
        buffer: vk::Buffer,
        bytes: impl RangeBounds<u64>,
    ) -> Result<&[u8], Error> {
        let bytes =
            self.queues.reach(on_host(buffer, bytes), HostAccess::Read, Some(self.queue))?;
        // SAFETY: nothing writes them while they are borrowed.
        Ok(unsafe { bytes.as_ref() })
    }

    /// [`Queues::write`], while the frame is recorded. The bytes cannot be kept past its submission:
    ///
    /// ```compile_fail,E0505
    /// # use vk_barrier_tracker::{Error, Frame};
    /// # fn run(mut frame: Frame, camera: ash::vk::Buffer) -> Result<(), Error> {
    /// let bytes = frame.write(camera, ..)?;
    /// frame.submit()?;
    /// bytes.fill(0);
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Queues::read`]. Or an earlier command of this frame uses the bytes, and would see
    /// what is written now.
    pub fn write(
        &mut self,
        buffer: vk::Buffer,
        bytes: impl RangeBounds<u64>,
    ) -> Result<&mut [u8], Error> {
        let mut bytes =
            self.queues.reach(on_host(buffer, bytes), HostAccess::Write, Some(self.queue))?;
        // SAFETY: nothing else uses them while they are borrowed.
        Ok(unsafe { bytes.as_mut() })
    }

    /// Adds a read by the host of what the frame writes to mapped buffers.
    pub(super) fn gather_host_reads(&mut self) {
        let Queues { schedule, mappings, command, .. } = self.queues;
        if mappings.is_empty() {
            return;
        }
        let slot = schedule.next_slot(self.queue);
        let tape = &slot.recording.tape;
        for (resource, hulls) in tape.resources.iter().zip(slot.footprint.hulls(tape)) {
            let Some(Span { start, end }) = hulls.written else { continue };
            if let Some(Mapping(all)) = mappings.get(&resource.handle) {
                let read = Access::whole(resource.handle, Use::HOST_READ);
                command.accesses.push(read.bytes(start..end.min(all.len() as u64)));
            }
        }
    }
}

fn on_host(buffer: vk::Buffer, bytes: impl RangeBounds<u64>) -> Access {
    Access::buffer(buffer, Use::NOTHING).bytes(bytes)
}
