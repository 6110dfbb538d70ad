//! Declaring what a command uses, and writing the barriers that it needs.

use ash::vk;
use vk_barrier::Use;
use vk_barrier::rules::{Accesses, Layout, Stages};

use super::{Mode, Recording};
use crate::machine::{Wish, wishes_of};
use crate::model::{
    Access, Action, Deed, Error, Facts, Kinship, Need, Order, Place, Range, Region, Sight, Site,
    Span, UseOp,
};

const OF_ATTACHMENTS: vk::AccessFlags2 = {
    use vk::AccessFlags2 as A;
    let color = A::INPUT_ATTACHMENT_READ.as_raw()
        | A::COLOR_ATTACHMENT_READ.as_raw()
        | A::COLOR_ATTACHMENT_WRITE.as_raw();
    A::from_raw(
        color
            | A::DEPTH_STENCIL_ATTACHMENT_READ.as_raw()
            | A::DEPTH_STENCIL_ATTACHMENT_WRITE.as_raw(),
    )
};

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
        self.declare(self.site(command), accesses, Mode::Check)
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
        self.declare(self.site(command), accesses, Mode::Write)
    }

    fn declare(&mut self, site: Site, accesses: &[Access], mode: Mode) -> Result<(), Error> {
        self.require_open()?;
        let first = self.tape.uses.len();
        self.wishes.clear();
        let done = accesses.iter().try_for_each(|access| {
            let resource = self.add_access(access, mode)?;
            if Deed::of(access.usage).is_valid {
                Ok(())
            } else {
                Err(Error::InvalidUse(self.tape.resources[resource as usize].name()))
            }
        });
        if let Err(error) =
            done.and_then(|()| if mode == Mode::Write { self.grant(&site) } else { Ok(()) })
        {
            self.tape.uses.truncate(first);
            return Err(error);
        }
        self.push_uses(site, first);
        Ok(())
    }

    #[inline]
    pub(super) fn add_access(&mut self, access: &Access, mode: Mode) -> Result<u32, Error> {
        let resource = self.resource(access.target.handle)?;
        let is_of_attachment =
            self.instance.is_active() && OF_ATTACHMENTS.contains(access.usage.access_mask());
        let order = if is_of_attachment { Order::Subpass } else { Order::None };
        if self.add_use(
            resource,
            &access.target.range,
            (access.usage, access.region, order, access.sight),
            None,
        )? && mode == Mode::Write
        {
            self.wish(resource, &access.target.range, Need::new(access.usage, Stages::EMPTY))?;
        }
        Ok(resource)
    }

    /// Adds a use to the tape, for the next step to have. Says whether it can race at all.
    #[inline]
    pub(super) fn add_use(
        &mut self,
        resource: u32,
        range: &Range,
        (usage, region, order, sight): (Use, Region, Order, Sight),
        layout_id: Option<&'static str>,
    ) -> Result<bool, Error> {
        let tape = &mut self.tape;
        let shared = &tape.resources[resource as usize];
        if shared.is_constant
            && !shared.has_aliases.get()
            && usage.access_mask().as_raw() & Accesses::WRITES.raw() == 0
        {
            return shared.spans(range, drop).map(|()| false);
        }
        let (ref range, region) = shared.locate(range, region);
        let layout =
            shared.grid().map_or(Layout::UNDEFINED, |_| Layout::from_raw(usage.layout().as_raw()));
        let (deed, kinship) = (Deed::of(usage), Kinship::Own);
        let first = tape.uses.len();
        shared.spans(range, |span| {
            tape.uses.push(UseOp {
                place: Place { resource, span },
                kinship,
                deed,
                layout,
                region,
                order,
                sight,
                layout_id,
            })
        })?;
        for index in first..if shared.has_aliases.get() { tape.uses.len() } else { first } {
            let own = tape.uses[index];
            for (place, kinship) in tape.kin(own.place) {
                let kinship =
                    if region == Region::WHOLE { kinship } else { Kinship::DoubtfulAlias };
                tape.uses.push(UseOp {
                    place,
                    kinship,
                    region: Region::WHOLE,
                    order: Order::None,
                    ..own
                });
            }
        }
        Ok(true)
    }

    #[inline]
    pub(super) fn push_uses(&mut self, site: Site, first: usize) {
        if first < self.tape.uses.len() {
            self.push(site, Action::Uses(first..self.tape.uses.len()));
        }
    }

    /// Adds to what the next command needs.
    #[inline]
    pub(super) fn wish(&mut self, resource: u32, range: &Range, need: Need) -> Result<(), Error> {
        let shared = &self.tape.resources[resource as usize];
        let range = match (shared.locate(range, Region::WHOLE).0, &shared.facts) {
            (Range::Subresources(range), Facts::Image { is_joint: true, .. }) => {
                Range::Subresources(range.aspect_mask(Default::default()))
            }
            (range, _) => range,
        };
        shared.spans(&range, |span| {
            wishes_of(&self.tape, Place { resource, span }, need, &mut self.wishes)
        })
    }

    /// Records and follows the barriers that the wishes need. If it fails, nothing has changed.
    pub(super) fn grant(&mut self, site: &Site) -> Result<(), Error> {
        self.join_wishes()?;
        self.plan.clear();
        self.written.clear();
        self.machine.plan(&self.tape, &self.wishes, self.now(), &mut self.plan);
        if let Some(first) = self.plan.first() {
            if self.instance.is_active() {
                let resource = first.place.map_or(self.wishes[0].named, |place| place.resource);
                return Err(Error::InsideRenderPass(self.tape.resources[resource as usize].name()));
            }
            self.written.fill(&self.tape, &self.plan, |_| {
                (vk::QUEUE_FAMILY_IGNORED, vk::QUEUE_FAMILY_IGNORED)
            });
            let checker = self
                .tracker
                .profile()
                .checker(self.tape.family)?
                .outside_render_pass()
                .with_resources(&self.known);
            // SAFETY: whoever began the recording vouched for the command buffer.
            unsafe { self.written.record(&self.tracker, &checker, self.commands) }?;
        }
        self.tape.is_prepared = true;
        self.machine.note_needs(&self.tape, &self.wishes, &self.plan);
        if !self.plan.is_empty() {
            let first = self.tape.barriers.len();
            self.written.add_to(&mut self.tape);
            let site = Site { name: "a written barrier", ..site.clone() };
            self.push(
                site,
                Action::Barriers { barriers: first..self.tape.barriers.len(), is_original: false },
            );
        }
        Ok(())
    }

    /// Makes one wish of those that share cells.
    #[inline]
    fn join_wishes(&mut self) -> Result<(), Error> {
        let wishes = &mut self.wishes;
        let mut index = 0;
        wishes.sort_unstable_by_key(|wish| (wish.kinship, wish.place));
        while let Some([one, other]) =
            wishes.get(index..index + 2).and_then(|pair| <[Wish; 2]>::try_from(pair).ok())
        {
            let (first, second) = (one.place.span, other.place.span);
            if other.kinship != Kinship::Own
                || one.place.resource != other.place.resource
                || !first.meets(second)
            {
                index += 1;
                continue;
            }
            let (resource, shared) =
                (&self.tape.resources[one.place.resource as usize], first.intersection(second));
            let [layout, other_layout] =
                [one, other].map(|wish| Layout::from_raw(wish.need.usage.layout().as_raw()));
            if layout.raw() != 0
                && other_layout.raw() != 0
                && !resource.same_layout(layout, other_layout, shared)
            {
                return Err(Error::TwoLayouts(resource.name()));
            }
            let usage = one
                .need
                .usage
                .and(other.need.usage)
                .in_layout(if layout.raw() == 0 { other } else { one }.need.usage.layout());
            let both = Wish { need: Need { usage, ..one.need.and(other.need) }, ..one };
            let rest = if first.end > second.end { one } else { other };
            let parts = [
                (one, first.start, shared.start),
                (both, shared.start, shared.end),
                (rest, shared.end, first.end.max(second.end)),
            ];
            wishes.drain(index..index + 2);
            let parts = parts.into_iter().filter(|part| part.1 < part.2);
            wishes.extend(parts.map(|(wish, start, end)| Wish {
                place: Place { span: Span { start, end }, ..wish.place },
                ..wish
            }));
            wishes[index..].sort_unstable_by_key(|wish| (wish.kinship, wish.place));
        }
        Ok(())
    }
}
