//! Follows the generated walks, adds the facts to each part of a call, and shows it to a judge.
//!
//! The pointers of whatever is walked must be null or valid.
//!
//! For the quick judges the inputs never exist in memory: everything is inlined around them, and
//! the optimiser keeps the few fields that are read in registers. A debug build compiles the walk of
//! every struct as it stands, so `if const` is what spares it the branches that a struct never takes.

use std::ffi::c_void;

use ash::vk::{self, Handle};

use super::judge::mostly;
use super::order::{self, Transition};
use super::setting::Setting;
use crate::convert::{self, NO_IMAGE};
use crate::report::Step;
use crate::rules::visit::{self, Array, Members, Resource, Visitor, Walk};
use crate::rules::{
    Accesses, Chain, ImageScreen, Inputs, Known, Layout, Owner, Part, Record, Stages,
};
use crate::{Resources, pointers};

/// Decides of each part whether the walk goes on.
pub(super) trait Judge: Default {
    /// Whether it passes only the usual call, in the usual setting and with no chain.
    const IS_GLANCE: bool = false;
    /// Whether it is asked only in the usual setting, whose facts are then constants.
    const HAS_USUAL_SETTING: bool = Self::IS_GLANCE;
    /// Who gets a barrier that a glance did not pass.
    type Next: Judge;

    fn part(
        &mut self,
        setting: &Setting<'_>,
        site: (Owner, Part),
        it: &Inputs,
        image: &ImageScreen,
    ) -> bool;
    fn enter(&mut self, _: Step) {}
    fn leave(&mut self) {}
    /// Says whether the masks in the parts to come are those of a chained struct.
    fn masks_are_replaced(&mut self, _: bool) {}
}

pub(super) struct Walker<'a, R: ?Sized, J> {
    pub setting: &'a Setting<'a>,
    pub resources: &'a R,
    pub view_masks: Views<'a>,
    pub judge: J,
}

/// The view masks of the subpasses of a render pass that is being created.
#[derive(Clone, Copy)]
pub(super) enum Views<'a> {
    Unknown,
    All(u32),
    Each(&'a [u32]),
}

/// The source and destination masks of all of a call's barriers.
type Totals = [(Stages, Accesses); 2];

impl<'a, R: Resources + ?Sized, J: Judge> Walker<'a, R, J> {
    #[inline(always)]
    pub fn new(setting: &'a Setting<'a>, resources: &'a R, judge: J) -> Self {
        Self { setting, resources, view_masks: Views::Unknown, judge }
    }

    /// Walks the struct at `at`, whose type is known only at run time, and its chain.
    pub fn record(&mut self, record: &'static Record, at: *const c_void) -> bool {
        // SAFETY: the module's contract, and a struct that has a type starts with the header.
        let header = unsafe { pointers::links(at) }.take(record.structure_type.iter().len()).next();
        let p_next = header.map_or(std::ptr::null(), |header| header.p_next);
        self.note(record, p_next);
        visit::walk(record, at, self) && self.chained(record, p_next)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn note(&mut self, record: &Record, p_next: *const c_void) {
        if record.structure_type
            == Some(convert::structure_type(vk::StructureType::RENDER_PASS_CREATE_INFO))
        {
            // SAFETY: the module's contract.
            self.view_masks = Views::Each(unsafe { pointers::view_masks(p_next) });
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn chained(&mut self, record: &'static Record, p_next: *const c_void) -> bool {
        p_next.is_null() || !J::IS_GLANCE && self.links(record, p_next)
    }

    fn links(&mut self, record: &'static Record, p_next: *const c_void) -> bool {
        let mut seen = 0_u64;
        // SAFETY: the module's contract.
        unsafe { pointers::links(p_next) }.all(|link| {
            let s_type = Some(convert::structure_type(link.s_type));
            let index = record.extended_by.iter().position(|one| one.structure_type == s_type);
            // A repeat is a fault of its own, and may be a loop.
            let Some(index) = index.filter(|index| seen >> index & 1 == 0) else { return true };
            seen |= 1 << index;
            self.judge.enter(Step::chained(record.extended_by[index]));
            let passes = visit::walk(record.extended_by[index], link.start.cast(), self);
            self.judge.leave();
            passes
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn inputs<M: Members>(&self, members: &M, totals: &Totals) -> Inputs {
        let mut it =
            if J::HAS_USUAL_SETTING { self.setting.usual_inputs() } else { self.setting.inputs() };
        members.load::<Self>(&mut it);
        [
            (it.barriers_src_stage_mask, it.barriers_src_access_mask),
            (it.barriers_dst_stage_mask, it.barriers_dst_access_mask),
        ] = *totals;
        let view_mask = match self.view_masks {
            _ if !matches!(M::OWNER, Some(Owner::SubpassDependency)) => None,
            Views::Unknown => None,
            Views::All(mask) => Some(mask),
            Views::Each(masks) => Some(masks.get(it.src_subpass as usize).copied().unwrap_or(0)),
        };
        if let Some(mask) = view_mask {
            it.known = it.known.union(Known::SUBPASS_VIEWS);
            it.subpass_view_mask = mask;
        }
        it
    }

    /// Judges one part. `earlier` are the structs before it in its array, and `is_repeat` says
    /// whether one of the last few may have its image.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn part<M: Members, W: Members>(
        &mut self,
        members: &M,
        part: Part,
        totals: &Totals,
        (earlier, is_repeat): (&[W], bool),
    ) -> bool {
        let Some(owner) = M::OWNER else { return true };
        let site = (owner, part);
        let handle = members.resource();
        // The members are loaded after the look-up, so that none has to be kept across it. Where
        // facts are found, a test of its own lets the optimiser fit it to what is known.
        if const { is_image(M::RESOURCE) } {
            let image = vk::Image::from_raw(handle);
            let range = convert::range(&self.inputs(members, totals));
            let mut room = None;
            let facts = self.resources.lend_image(image, &range, &mut room);
            let mut it = self.inputs(members, totals);
            let mut screen = NO_IMAGE;
            let of_stencil;
            if let Some(facts) = facts {
                if J::IS_GLANCE {
                    facts.load(&mut it);
                    return !facts.depends_on_aspect()
                        && self.judge.part(self.setting, site, &it, &facts.screen);
                }
                let facts = if mostly(!facts.depends_on_aspect()) {
                    facts
                } else {
                    of_stencil = facts.for_aspects(it.aspect_mask);
                    &of_stencil
                };
                facts.load(&mut it);
                screen = &facts.screen;
            }
            if !J::IS_GLANCE {
                self.find_layout(image, &mut it, earlier, is_repeat);
            }
            return self.judge.part(self.setting, site, &it, screen);
        }
        let facts = match M::RESOURCE {
            Resource::Buffer => self.resources.buffer(vk::Buffer::from_raw(handle)),
            Resource::Tensor => self.resources.tensor(handle),
            Resource::Address => self.resources.buffer_at(handle),
            _ => None,
        };
        let mut it = self.inputs(members, totals);
        if let Some(facts) = facts {
            facts.load(&mut it);
            if J::IS_GLANCE {
                return self.judge.part(self.setting, site, &it, NO_IMAGE);
            }
        }
        self.judge.part(self.setting, site, &it, NO_IMAGE)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_layout<W: Members>(
        &self,
        image: vk::Image,
        it: &mut Inputs,
        earlier: &[W],
        is_repeat: bool,
    ) {
        if !J::HAS_USUAL_SETTING
            && let Some(pass) = self.setting.pass
        {
            pass.load_attachment(image, it);
        }
        let is_doubted = Known::LAYOUT.within(it.known) && it.old_layout != it.image_layout;
        if it.old_layout != Layout::UNDEFINED
            && (is_repeat || is_doubted && earlier.len() > order::NEAR)
        {
            let transition = |index: usize| {
                let mut it = Inputs::EMPTY;
                earlier[index].load::<Self>(&mut it);
                Transition::new(&it)
            };
            let found = order::layout_found(&{ *it }, earlier.len(), &transition);
            it.known = if found.is_some() {
                it.known.union(Known::LAYOUT)
            } else {
                it.known.without(Known::LAYOUT)
            };
            it.image_layout = found.unwrap_or(Layout::UNDEFINED);
        }
    }

    /// Visits each element with the ones before it, and then its chain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn elements<W: Walk>(
        &mut self,
        array: Array<'_, W>,
        visit: impl Fn(&mut Self, &W, (&[W], bool)) -> bool + Copy,
    ) -> bool {
        // Most calls have one barrier, and are spared the loop.
        match array.items {
            [] => true,
            [_] if J::IS_GLANCE || W::RESOURCE == Resource::None => {
                self.element(&array, 0, false, visit)
            }
            // A copy, so that the walker of a glance can stay in registers.
            _ if J::IS_GLANCE => {
                Self::new(self.setting, self.resources, J::default()).many(array, visit)
            }
            _ => self.many(array, visit),
        }
    }

    #[inline(never)]
    fn many<W: Walk>(
        &mut self,
        array: Array<'_, W>,
        visit: impl Fn(&mut Self, &W, (&[W], bool)) -> bool + Copy,
    ) -> bool {
        if const { !is_image(W::RESOURCE) } {
            for index in 0..array.items.len() {
                if !self.element(&array, index, false, visit) {
                    return false;
                }
            }
            return true;
        }
        // By a hash of the image, the low byte of the index after that of its last barrier.
        let mut last = [0_u8; 256];
        for (index, item) in array.items.iter().enumerate() {
            let slot =
                &mut last[(item.resource().wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as usize];
            let near = &array.items[index.saturating_sub(order::NEAR)..index];
            let is_repeat = usize::from((index as u8).wrapping_sub(*slot)) < order::NEAR
                && near.iter().any(|other| other.resource() == item.resource());
            *slot = (index as u8).wrapping_add(1);
            if !self.element(&array, index, is_repeat, visit) {
                return false;
            }
        }
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn element<W: Walk>(
        &mut self,
        array: &Array<'_, W>,
        index: usize,
        is_repeat: bool,
        visit: impl Fn(&mut Self, &W, (&[W], bool)) -> bool,
    ) -> bool {
        let item = &array.items[index];
        self.judge.enter(Step::member(
            array.name,
            (!array.is_single).then_some(index),
            Some(W::RECORD),
        ));
        if W::OWNER.is_none() {
            self.note(W::RECORD, item.p_next());
        }
        let is_handed_on = J::IS_GLANCE && W::RESOURCE != Resource::None;
        let passes = visit(self, item, (&array.items[..index], is_repeat))
            && (is_handed_on || self.chained(W::RECORD, item.p_next()));
        self.judge.leave();
        passes
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn each_barrier<C: Members, W: Walk>(
        &mut self,
        call: &C,
        totals: &Totals,
        array: Array<'_, W>,
    ) -> bool {
        self.elements(
            array,
            #[inline(always)]
            |walker, barrier, order| {
                let Self { setting, resources, .. } = *walker;
                if const { matches!(W::RESOURCE, Resource::None) } {
                    return walker.part(&(call, barrier), Part::Memory, totals, order);
                }
                if const { !J::IS_GLANCE } {
                    return walker.on_resource(call, barrier, totals, order);
                }
                let (earlier, is_repeat) = order;
                !is_repeat
                    && barrier.p_next().is_null()
                    && Self::glance(setting, resources, call, barrier)
                    || Walker::<dyn Resources, J::Next>::look_closer(
                        setting,
                        &{ resources },
                        call,
                        barrier,
                        earlier,
                        is_repeat,
                    )
            },
        )
    }

    /// A function of its own, so that a call site does not grow by its code, and no loop around it
    /// loads the device's fields ahead for what is mostly one barrier.
    #[inline(never)]
    fn glance<C: Members, W: Walk>(
        setting: &Setting<'_>,
        resources: &R,
        call: &C,
        barrier: &W,
    ) -> bool {
        Walker::new(setting, resources, J::default()).part::<_, W>(
            &(call, barrier),
            part_of::<W>(),
            &NO_TOTALS,
            (&[], false),
        )
    }

    /// For a barrier that a glance did not pass, so that the rest of its call stays quick.
    #[inline(never)]
    fn look_closer<C: Members, W: Walk>(
        setting: &Setting<'_>,
        resources: &R,
        call: &C,
        barrier: &W,
        earlier: &[W],
        is_repeat: bool,
    ) -> bool {
        let mut walker = Walker::new(setting, resources, J::Next::default());
        walker.on_resource(call, barrier, &NO_TOTALS, (earlier, is_repeat))
            && walker.chained(W::RECORD, barrier.p_next())
    }

    #[inline(never)]
    fn on_resource<C: Members, W: Walk>(
        &mut self,
        call: &C,
        barrier: &W,
        totals: &Totals,
        order: (&[W], bool),
    ) -> bool {
        self.part(&(call, barrier), part_of::<W>(), totals, order)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add<C: Members, W: Members>(totals: &mut Totals, call: &C, barriers: &[W]) {
        for barrier in barriers {
            let mut it = Inputs::EMPTY;
            (call, barrier).load::<Self>(&mut it);
            totals[0] = (totals[0].0 | it.src_stage_mask, totals[0].1 | it.src_access_mask);
            totals[1] = (totals[1].0 | it.dst_stage_mask, totals[1].1 | it.dst_access_mask);
        }
    }
}

const fn is_image(resource: Resource) -> bool {
    matches!(resource, Resource::Image)
}

const fn part_of<W: Walk>() -> Part {
    if is_image(W::RESOURCE) { Part::Image } else { Part::Buffer }
}

const NO_TOTALS: Totals = [(Stages::EMPTY, Accesses::EMPTY); 2];

impl<R: Resources + ?Sized, J: Judge> Visitor for Walker<'_, R, J> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slice<'a, T>(first: *const T, count: u32) -> &'a [T] {
        // SAFETY: the module's contract.
        unsafe { pointers::array(first, count) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn chain(p_next: *const c_void) -> Chain {
        // A glance turns every chain down when it comes to it.
        if J::IS_GLANCE || p_next.is_null() {
            return Chain::EMPTY;
        }
        // SAFETY: the module's contract.
        unsafe { pointers::chain(p_next) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn own<M: Members>(&mut self, members: &M) -> bool {
        self.part::<M, M>(members, Part::Own, &NO_TOTALS, (&[], false))
    }

    fn replaceable<W: Walk, N: Walk>(&mut self, members: &W) -> bool {
        // SAFETY: the module's contract.
        let mut links = unsafe { pointers::links(members.p_next()) };
        let link = links
            .find(|link| Some(convert::structure_type(link.s_type)) == N::RECORD.structure_type);
        let (Some(link), Some(owner)) = (link, W::OWNER) else { return self.own(members) };
        let mut it = self.inputs(members, &NO_TOTALS);
        let header = (it.s_type, it.p_next);
        Self::slice(link.start.cast::<N>(), 1)[0].load::<Self>(&mut it);
        (it.s_type, it.p_next) = header;
        self.judge.masks_are_replaced(true);
        let passes = self.judge.part(self.setting, (owner, Part::Own), &it, NO_IMAGE);
        self.judge.masks_are_replaced(false);
        passes
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn barriers<C: Members, M: Walk, B: Walk, I: Walk>(
        &mut self,
        call: &C,
        memory: Array<'_, M>,
        buffers: Array<'_, B>,
        images: Array<'_, I>,
    ) -> bool {
        let mut totals = NO_TOTALS;
        // Only rules on render passes read the totals.
        if !J::IS_GLANCE
            && (self.setting.pass.is_some() || !Known::RENDER_PASS.within(self.setting.known))
        {
            let it = self.inputs(call, &totals);
            totals[0].0 = it.src_stage_mask;
            totals[1].0 = it.dst_stage_mask;
            Self::add(&mut totals, call, memory.items);
            Self::add(&mut totals, call, buffers.items);
            Self::add(&mut totals, call, images.items);
        }
        let totals = if J::IS_GLANCE { &NO_TOTALS } else { &totals };
        self.part::<C, C>(call, Part::Own, totals, (&[], false))
            && (memory.items.is_empty() || self.each_barrier(call, totals, memory))
            && (buffers.items.len() | images.items.len() == 0
                || self.each_barrier(call, totals, buffers)
                    && self.each_barrier(call, totals, images))
    }

    fn masks<M: Members, T: Copy + Into<u64>>(
        &mut self,
        holder: &M,
        masks: Array<'_, T>,
        count: u32,
        set: fn(&mut Inputs, u64),
    ) -> bool {
        let (Some(owner), mut it) = (M::OWNER, self.inputs(holder, &NO_TOTALS)) else {
            return true;
        };
        // A null array is shown as one harmless element that is not there.
        it.array_present = !masks.items.is_empty();
        (0..masks.items.len().max(count.min(1) as usize)).all(|index| {
            set(&mut it, masks.items.get(index).map_or(1, |mask| (*mask).into()));
            self.judge.enter(Step::member(masks.name, Some(index), None));
            let passes = self.judge.part(self.setting, (owner, Part::Mask), &it, NO_IMAGE);
            self.judge.leave();
            passes
        })
    }

    fn each<W: Walk>(&mut self, structs: Array<'_, W>) -> bool {
        self.elements(structs, |walker, item, order| {
            if const { is_image(W::RESOURCE) } {
                walker.part(item, Part::Own, &NO_TOTALS, order)
            } else {
                item.walk(walker)
            }
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn arguments<C: Members, W: Walk>(&mut self, call: &C, structs: Array<'_, W>) -> bool {
        match structs.items {
            [] => !J::IS_GLANCE && W::BLANK.walk_within(call, self),
            [_] if structs.is_single => self.element(
                &structs,
                0,
                false,
                #[inline(always)]
                |walker, item, _| item.walk_within(call, walker),
            ),
            _ => self.many(structs, |walker, item, _| item.walk_within(call, walker)),
        }
    }
}
