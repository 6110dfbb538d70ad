//! All that a checker knows of where a call is made, but for resources.

use super::profile::{Family, Profile};
use crate::RenderPassFacts;
use crate::rules::{Inputs, Known, Scene};

#[derive(Clone, Copy)]
pub(crate) struct Setting<'a> {
    pub profile: &'a Profile,
    pub family: &'a Family,
    pub pass: Option<&'a RenderPassFacts>,
    pub known: Known,
    pub device_mask: u32,
    pub recording: bool,
    pub suspended: bool,
    pub per_tile: bool,
    /// Whether an image barrier with equal layouts names the layout that its image has.
    pub has_true_layouts: bool,
    /// Whether nothing that is known differs from [`usual_inputs`](Self::usual_inputs).
    pub is_usual: bool,
}

impl<'a> Setting<'a> {
    #[inline]
    pub fn new(profile: &'a Profile, family: &'a Family) -> Self {
        let known = family.inputs.known;
        let pass = None;
        let device_mask = 1;
        Self {
            profile,
            family,
            pass,
            known,
            device_mask,
            recording: true,
            suspended: false,
            per_tile: false,
            has_true_layouts: false,
            is_usual: true,
        }
    }

    /// This setting, if it is the usual one but for its render pass. The copy is built from
    /// constants, as [`usual_inputs`](Self::usual_inputs) are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn usual_in_render_pass(&self) -> Option<Self> {
        let pass = self.pass.filter(|_| self.has_usual_state())?;
        let known = self.usual_inputs().known;
        let usual = Self::new(self.profile, self.family);
        Some(Self { pass: Some(pass), known, is_usual: false, ..usual })
    }

    /// Whether the command buffer is recording on one device, neither suspended nor per tile.
    #[inline]
    pub fn has_usual_state(&self) -> bool {
        self.device_mask == 1 && self.recording && !self.suspended && !self.per_tile
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn inputs(&self) -> Inputs {
        let mut it = self.usual_inputs();
        it.known = self.known;

        it.device_copy_src_layouts = self.family.inputs.device_copy_src_layouts;
        it.device_copy_dst_layouts = self.family.inputs.device_copy_dst_layouts;
        it.commands_device_mask = self.device_mask;
        it.commands_recording = self.recording;
        it.commands_suspended = self.suspended;
        it.commands_per_tile = self.per_tile;
        if let Some(pass) = self.pass {
            pass.load(&mut it);
        }
        it
    }

    /// Recording on one device, outside a render pass. What is valid there is valid with any of
    /// these facts unknown too. Built from constants, so that the optimiser folds them away.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn usual_inputs(&self) -> Inputs {
        let mut it = Inputs::EMPTY;
        let family = &self.family.inputs;
        let of_commands = Known::RECORDING
            .union(Known::SUSPENSION)
            .union(Known::TILING)
            .union(Known::DEVICE_MASK)
            .union(Known::TIMESTAMP_BITS);
        it.known = of_commands.union(Known::DEVICE).union(Known::QUEUE).union(Known::RENDER_PASS);
        it.queue_timestamp_valid_bits = family.queue_timestamp_valid_bits;
        it.device_queue_families = family.device_queue_families;
        it.device_physical_devices = family.device_physical_devices;
        it.queue_family = family.queue_family;
        it.queue_flags = family.queue_flags;
        it.queue_stages = family.queue_stages;
        it.commands_device_mask = 1;
        it.commands_recording = true;
        it.array_present = true;
        it
    }

    /// The scene outside a render pass.
    #[inline]
    pub fn usual_scene(&self) -> Scene<'a> {
        Scene::new(&self.family.device, &[])
    }

    #[inline]
    pub fn scene(&self) -> Scene<'a> {
        Scene::new(&self.family.device, self.pass.map_or(&[], |pass| &pass.self_dependencies))
    }
}
