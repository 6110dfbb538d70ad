//! Seeded calls that are mostly right, and wrong in every way now and then.

use ash::vk;
use fastrand::Rng;
use vk_barrier::rules::{
    Accesses, Aspects, DependencyFlags, Format, ImageUsage, Layout, Owner, Part, Stages, Type,
};

use crate::call::{COMMANDS, Call, Draft};
use crate::world::World;

/// The core stages that need a feature.
const GATED: Stages = Stages::GEOMETRY_SHADER
    .union(Stages::TESSELLATION_CONTROL_SHADER)
    .union(Stages::TESSELLATION_EVALUATION_SHADER);

pub struct Random<'a> {
    pub rng: Rng,
    pub world: &'a World,
    /// One choice in this many is made carelessly.
    pub care: u32,
    /// Whether careless numbers may be any at all, which no driver should be shown.
    pub is_wild: bool,
}

impl<'a> Random<'a> {
    pub fn new(seed: u64, world: &'a World) -> Self {
        Self { rng: Rng::with_seed(seed), world, care: 8, is_wild: false }
    }

    /// Any command. The two barrier commands come most often.
    pub fn command(&mut self) -> Owner {
        let count = if self.rng.bool() { 2 } else { COMMANDS.len() };
        self.pick(&COMMANDS[..count])
    }

    pub fn call(&mut self, owner: Owner, in_pass: bool) -> Call {
        let is_original = !owner.name().ends_with('2');
        let stages = (self.stages(is_original, in_pass), self.stages(is_original, in_pass));
        let usual = if in_pass { DependencyFlags::BY_REGION } else { DependencyFlags::EMPTY };
        let flags = match self.slips() {
            true => DependencyFlags::from_raw(
                self.bit(Type::DependencyFlags) | if self.rng.bool() { usual.raw() } else { 0 },
            ),
            false => usual,
        };
        let count = if owner.members(Part::Memory).is_empty() {
            0
        } else {
            self.pick(&[0, 1, 1, 1, 1, 1, 2, 3])
        };
        let barriers =
            (0..count).map(|_| self.draft(is_original.then_some(stages), in_pass)).collect();
        Call { owner, flags, stages, barriers, event: self.world.event, pool: self.world.pool }
    }

    pub fn stages(&mut self, is_original: bool, in_pass: bool) -> Stages {
        let ty = if is_original { Type::OriginalStages } else { Type::Stages };
        let one = |random: &mut Self| match (random.slips(), in_pass) {
            (true, _) => random.bit(ty),
            (false, true) => {
                random.pick(&[Stages::FRAGMENT_SHADER, Stages::COLOR_ATTACHMENT_OUTPUT]).raw()
            }
            (false, false) => random.core(ty, !GATED.raw()),
        };
        Stages::from_raw(one(self) | if self.rng.u8(..4) == 0 { one(self) } else { 0 })
    }

    pub fn accesses(&mut self, stages: Stages, is_original: bool) -> Accesses {
        let ty = if is_original { Type::OriginalAccesses } else { Type::Accesses };
        let one = |random: &mut Self| {
            if random.slips() { random.bit(ty) } else { random.core(ty, stages.accesses().raw()) }
        };
        Accesses::from_raw(one(self) | if self.rng.u8(..4) == 0 { one(self) } else { 0 })
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    pub fn slips(&mut self) -> bool {
        self.rng.u32(..self.care) == 0
    }

    /// `stages` are the command's, if it is an original one.
    fn draft(&mut self, stages: Option<(Stages, Stages)>, in_pass: bool) -> Draft {
        let is_original = stages.is_some();
        let (src, dst) =
            stages.unwrap_or_else(|| (self.stages(false, in_pass), self.stages(false, in_pass)));
        let is_attached = in_pass && !self.slips();
        let (image, info) =
            if is_attached { self.world.images[0] } else { self.pick(&self.world.images) };
        let old = if is_attached { Layout::GENERAL } else { self.layout(&info, true) };
        let new = if self.slips() == is_attached { self.layout(&info, false) } else { old };
        let aspects = Format::from_raw(info.format.as_raw()).aspects();
        let aspects =
            if aspects.intersects(Aspects::COLOR) { Aspects::COLOR } else { aspects }.raw();
        let aspects = if self.slips() {
            self.bit(Type::Aspects) | self.pick(&[0, 0, aspects])
        } else {
            aspects
        };
        Draft {
            part: self.pick(&[
                Part::Memory,
                Part::Memory,
                Part::Buffer,
                Part::Image,
                Part::Image,
                Part::Image,
            ]),
            src: (src, self.accesses(src, is_original)),
            dst: (dst, self.accesses(dst, is_original)),
            families: if self.slips() { (self.family(), self.family()) } else { (!0, !0) },
            buffer: if self.slips() {
                self.pick(&self.world.buffers)
            } else {
                self.world.buffers[0]
            },
            offset: self.number(&[0, 0, 64], &[255, 256, 257, u64::MAX]),
            size: self.number(&[vk::WHOLE_SIZE, 128], &[0, 256, 257, 1 << 40]),
            image,
            layouts: (old, new),
            range: vk::ImageSubresourceRange {
                aspect_mask: vk::ImageAspectFlags::from_raw(aspects as u32),
                base_mip_level: self.number(&[0], &[1, 2, info.mip_levels.into()]) as u32,
                level_count: self.number(&[1, info.mip_levels.into(), !0], &[0, 2, 5]) as u32,
                base_array_layer: self.number(&[0], &[1, 3, 4, info.array_layers.into()]) as u32,
                layer_count: self.number(&[1, info.array_layers.into(), !0], &[0, 2, 4, 7]) as u32,
            },
        }
    }

    fn layout(&mut self, info: &vk::ImageCreateInfo, is_old: bool) -> Layout {
        let fits = |layout: &Layout| {
            layout.raw() < Layout::PREINITIALIZED.raw() && (is_old || *layout != Layout::UNDEFINED)
        };
        let usable: Vec<_> =
            ImageUsage::from_raw(info.usage.as_raw().into()).layouts().filter(fits).collect();
        if self.slips() {
            Layout::from_raw(self.bit(Type::Layout) as i32)
        } else {
            self.pick(&usable)
        }
    }

    fn family(&mut self) -> u32 {
        let any = self.rng.u32(..=self.world.family_count);
        self.pick(&[
            0,
            any,
            any,
            vk::QUEUE_FAMILY_IGNORED,
            vk::QUEUE_FAMILY_EXTERNAL,
            vk::QUEUE_FAMILY_FOREIGN_EXT,
        ])
    }

    fn number(&mut self, right: &[u64], doubtful: &[u64]) -> u64 {
        if !(self.slips() && self.rng.bool()) {
            return self.pick(right);
        }
        let any = self.rng.u64(..);
        let near_top = !self.rng.u64(..4);
        if self.is_wild && self.rng.bool() {
            self.pick(&[any, near_top])
        } else {
            self.pick(doubtful)
        }
    }

    /// Any named value or none, and in the wild any bits.
    fn bit(&mut self, ty: Type) -> u64 {
        match self.rng.u8(..16) {
            0 => 0,
            1 if self.is_wild => self.rng.u64(..),
            2 if self.is_wild => 1 << self.rng.u32(..64),
            _ => self.pick(ty.names()).raw,
        }
    }

    /// A value of core Vulkan that is within `allowed`.
    fn core(&mut self, ty: Type, allowed: u64) -> u64 {
        let is_core =
            |name: &&vk_barrier::rules::Name| name.needs.is_empty() && name.raw & !allowed == 0;
        let usable: Vec<_> = ty
            .names()
            .iter()
            .filter(is_core)
            .map(|name| name.raw)
            .filter(|raw| *raw != 0)
            .collect();
        self.pick(&usable)
    }
}
