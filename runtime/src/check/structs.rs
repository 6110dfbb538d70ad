//! The calls and structs that are no [`Command`](crate::Command): each is walked by its record.

use std::ffi::c_void;
use std::ptr::from_ref;

use ash::vk;

use super::checker::check_record;
use super::setting::Setting;
use crate::rules::Record;
use crate::rules::visit::Walk;
use crate::{Checker, Error, Profile, Resources};

/// Defines a method that checks one of ash's structs.
macro_rules! checks {
    ($($(#[$about:meta])+ $method:ident($ty:ident);)+) => {$(
        $(#[$about])+
        ///
        /// # Errors
        ///
        /// [`Error::Invalid`], with every violation.
        ///
        /// # Safety
        ///
        /// Each pointer in `info` must be null or valid, as ash's builders leave them.
        pub unsafe fn $method(&self, info: &vk::$ty<'_>) -> Result<(), Error> {
            let record = named(concat!("Vk", stringify!($ty)))?;
            // SAFETY: the caller vouches for the pointers, and the record is that of the type.
            unsafe { check_record(&Setting::new(self, &self.no_family), &(), None, record, from_ref(info).cast()) }
        }
    )+};
}

impl Profile {
    /// Validates a subpass dependency. `view_mask` is that of its source subpass, if you know it.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], with every violation.
    pub fn check_subpass_dependency(
        &self,
        dependency: &vk::SubpassDependency,
        view_mask: Option<u32>,
    ) -> Result<(), Error> {
        let setting = Setting::new(self, &self.no_family);
        let record = named("VkSubpassDependency")?;
        // SAFETY: the struct has no pointer, and the record is that of its type.
        unsafe { check_record(&setting, &(), view_mask, record, from_ref(dependency).cast()) }
    }

    checks! {
        /// Validates a subpass dependency. A `VkMemoryBarrier2` in its chain is validated too, and
        /// takes the place of its masks.
        check_subpass_dependency2(SubpassDependency2);
        /// Validates the dependencies of a render pass.
        check_render_pass(RenderPassCreateInfo);
        /// Validates the dependencies of a render pass, with the barriers chained to them.
        check_render_pass2(RenderPassCreateInfo2);
        /// Validates a semaphore operation of `vkQueueSubmit2`.
        check_semaphore_submit_info(SemaphoreSubmitInfo);
        /// Validates a batch of `vkQueueSubmit`, with its wait stages.
        check_submit_info(SubmitInfo);
        /// Validates the semaphore operations of a batch of `vkQueueSubmit2`.
        check_submit_info2(SubmitInfo2);
    }
}

impl<R: Resources> Checker<'_, R> {
    /// Validates a `vkTransitionImageLayout`.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], with every violation.
    ///
    /// # Safety
    ///
    /// Each `pNext` pointer must be null or valid.
    pub unsafe fn transition_image_layout(
        &self,
        transitions: &[vk::HostImageLayoutTransitionInfoEXT<'_>],
    ) -> Result<(), Error> {
        #[repr(C)]
        struct Parameters(usize, u32, *const c_void);
        let parameters = Parameters(1, transitions.len() as u32, transitions.as_ptr().cast());
        // SAFETY: the caller vouches for the chains, and these are the command's parameters.
        unsafe {
            self.check_record(named("vkTransitionImageLayoutEXT")?, from_ref(&parameters).cast())
        }
    }

    /// Validates any of [`rules::structs`](crate::rules::structs) that has rules in it: the
    /// parameters of a command that ash lacks, say.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], with every violation.
    ///
    /// # Safety
    ///
    /// Each pointer in `members` must be null or valid.
    pub unsafe fn check_struct<W: Walk>(&self, members: &W) -> Result<(), Error> {
        // SAFETY: the caller vouches for the pointers, and the record is that of the type.
        unsafe { self.check_record(W::RECORD, from_ref(members).cast()) }
    }

    /// [`check_struct`](Self::check_struct) for a type that is known only at run time.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], with every violation.
    ///
    /// # Safety
    ///
    /// `at` must point to what `record` describes, and each pointer there must be null or valid.
    pub unsafe fn check_record(
        &self,
        record: &'static Record,
        at: *const c_void,
    ) -> Result<(), Error> {
        let profile = self.setting.profile;
        let is_on_device = record.is_command() && !record.name.starts_with("vkCmd");
        let setting =
            if is_on_device { Setting::new(profile, &profile.no_family) } else { self.setting };
        // SAFETY: the caller vouches for the pointers.
        unsafe { check_record(&setting, &self.resources, None, record, at) }
    }
}

fn named(name: &'static str) -> Result<&'static Record, Error> {
    Record::named(name).ok_or(Error::NotInRelease(name))
}
