//! The structs that take a stage mask outside any command buffer.

use ash::vk::{self, Handle};

use super::explain::Findings;
use super::members::{
    self, dependency_flags, original_accesses, original_stages, stages, structure_type,
};
use super::walk::Place;
use crate::rules::{Inputs, Known, Operand, Owner, Part, Rule, Scene};
use crate::{Error, Profile, pointers};

/// Copies the members that both forms of a subpass dependency have.
macro_rules! load_dependency {
    ($from:ident, $it:ident) => {
        ($it.src_subpass, $it.dst_subpass) = ($from.src_subpass, $from.dst_subpass);
        $it.src_stage_mask = original_stages($from.src_stage_mask);
        $it.dst_stage_mask = original_stages($from.dst_stage_mask);
        $it.src_access_mask = original_accesses($from.src_access_mask);
        $it.dst_access_mask = original_accesses($from.dst_access_mask);
        $it.dependency_flags = dependency_flags($from.dependency_flags);
    };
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
        let mut it = self.inputs;
        load_dependency!(dependency, it);
        if let Some(view_mask) = view_mask {
            (it.known, it.subpass_view_mask) = (it.known.union(Known::SUBPASS_VIEWS), view_mask);
        }
        self.check_structs(&[(Owner::SubpassDependency, &it, |_| true)])
    }

    /// Validates a subpass dependency. A `VkMemoryBarrier2` in its chain is validated too, and
    /// takes the place of its masks.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], with every violation.
    ///
    /// # Safety
    ///
    /// `dependency.p_next` must be null or a valid chain.
    pub unsafe fn check_subpass_dependency2(
        &self,
        dependency: &vk::SubpassDependency2<'_>,
    ) -> Result<(), Error> {
        let mut it = self.inputs;
        load_dependency!(dependency, it);
        (it.s_type, it.view_offset) = (structure_type(dependency.s_type), dependency.view_offset);
        // SAFETY: the caller vouches for the chain.
        let (chain, barrier) =
            unsafe { (pointers::chain(dependency.p_next), pointers::find(dependency.p_next)) };
        let Some(barrier) = barrier else {
            it.p_next = chain;
            return self.check_structs(&[(Owner::SubpassDependency2, &it, |_| true)]);
        };
        let mut chained = it;
        members::memory2(barrier, &mut chained);
        let s_type = it.s_type;
        it = chained;
        (it.s_type, it.p_next) = (s_type, chain);
        self.check_structs(&[
            (Owner::SubpassDependency2, &it, |rule| !is_on_masks_alone(rule)),
            (Owner::MemoryBarrier2, &chained, |_| true),
        ])
    }

    /// Validates a semaphore operation of `vkQueueSubmit2`.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], with every violation.
    ///
    /// # Safety
    ///
    /// `info.p_next` must be null or a valid chain.
    pub unsafe fn check_semaphore_submit_info(
        &self,
        info: &vk::SemaphoreSubmitInfo<'_>,
    ) -> Result<(), Error> {
        let mut it = self.inputs;
        // SAFETY: the caller vouches for the chain.
        (it.s_type, it.p_next) =
            (structure_type(info.s_type), unsafe { pointers::chain(info.p_next) });
        (it.semaphore, it.value) = (info.semaphore.as_raw(), info.value);
        (it.stage_mask, it.device_index) = (stages(info.stage_mask), info.device_index);
        self.check_structs(&[(Owner::SemaphoreSubmitInfo, &it, |_| true)])
    }

    fn check_structs(&self, structs: &[(Owner, &Inputs, Filter)]) -> Result<(), Error> {
        let mut findings = Findings::new(self);
        for &(owner, it, wanted) in structs {
            let place = Place { owner, part: Part::Own, index: 0, info: None };
            findings.search(place, it, Scene::new(&self.device, &[]), &wanted);
        }
        findings.finish()
    }
}

/// Which of an owner's rules count.
type Filter = fn(&Rule) -> bool;

fn is_on_masks_alone(rule: &Rule) -> bool {
    use Operand::*;
    let masks =
        [OriginalSrcStageMask, OriginalDstStageMask, OriginalSrcAccessMask, OriginalDstAccessMask];
    rule.operands().iter().all(|operand| masks.contains(operand))
}
