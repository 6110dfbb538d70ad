//! A render pass instance, as the dependencies, transitions and accesses that it comes to.

use super::graph::{Dependency, Kind, Operation, Span};
use super::judge::{Entry, Fault, InInstance, Judge, Phase};
use super::program::{
    Draw, InPass, Layout, Load, Pass, Reference, Role, SubpassDependency, UNDEFINED, Use,
};
use super::table::{ALL_COMMANDS, Masks};
use super::world::{Part, Resource};

const COLOR_READ: Masks = (1 << 10, 1 << 7);
const COLOR_WRITE: Masks = (1 << 10, 1 << 8);
const EARLY_READ: Masks = (1 << 8, 1 << 9);
const EARLY_WRITE: Masks = (1 << 8, 1 << 10);
const LATE_READ: Masks = (1 << 9, 1 << 9);
const LATE_WRITE: Masks = (1 << 9, 1 << 10);
const INPUT_READ: Masks = (1 << 7, 1 << 4);
const SHADING_RATE_READ: Masks = (1 << 22, 1 << 23);
/// How many places in submission order a subpass has.
const ROOM: usize = 100;

struct Instance<'a> {
    judge: &'a mut Judge,
    pass: &'a Pass,
    start: usize,
    subpass: usize,
}

impl Judge {
    pub(super) fn pass(&mut self, pass: &Pass) {
        let start = self.at;
        let mut instance = Instance { judge: self, pass, start, subpass: 0 };
        for (index, subpass) in pass.subpasses.iter().enumerate() {
            instance.subpass = index;
            instance.cross(Some(index));
            instance.load();
            subpass.commands.iter().for_each(|command| instance.run(command));
            instance.resolve();
            instance.store();
        }
        instance.cross(None);
    }
}

impl Instance<'_> {
    /// The commands of a subpass. The transitions into it stand just before them.
    fn inside(&self, subpass: usize) -> Span {
        let from = self.start + 2 + subpass * ROOM;
        Span { queue: self.judge.queue, from, to: from + ROOM - 2 }
    }

    fn first_scope(&self, subpass: Option<usize>) -> Span {
        subpass.map_or(Span::until(self.judge.queue, self.start), |index| self.inside(index))
    }

    fn second_scope(&self, subpass: Option<usize>) -> Span {
        let past = self.inside(self.pass.subpasses.len()).from;
        subpass.map_or(Span::since(self.judge.queue, past), |index| self.inside(index))
    }

    /// Goes into a subpass, or out of the pass.
    fn cross(&mut self, to: Option<usize>) {
        self.judge.at = self.second_scope(to).from - 1;
        for one in self.pass.dependencies.iter().filter(|one| one.dst_subpass == to) {
            let first = self.first_scope(one.src_subpass);
            let second = self.second_scope(to);
            self.judge.graph.add(Dependency::new(first, one.src, second, one.dst));
        }
        for attachment in 0..self.pass.attachments.len() {
            self.move_attachment(attachment, to);
        }
        self.judge.at += 1;
    }

    /// The automatic layout transition of an attachment on the way into `to`.
    fn move_attachment(&mut self, attachment: usize, to: Option<usize>) {
        let described = &self.pass.attachments[attachment];
        let users = self.users(attachment);
        let new = match to {
            None => described.final_layout,
            Some(index) => match users.iter().find(|user| user.0 == index) {
                Some(user) => user.1,
                None => return,
            },
        };
        let earlier = &users[..users.partition_point(|user| to.is_none_or(|to| user.0 < to))];
        let old = earlier.last().map_or(described.initial_layout, |user| user.1);
        let all_views = self.pass.subpasses.iter().fold(0, |all, one| all | one.view_mask);
        let part = with_views(&described.part, all_views);
        self.judge.expect_layout(&part, old);

        let is_user = |subpass| users.iter().any(|user| Some(user.0) == subpass);
        let had_old = |subpass| {
            earlier
                .iter()
                .rev()
                .take_while(|user| user.1 == old)
                .any(|user| Some(user.0) == subpass)
        };
        let mut follows = Vec::new();
        let mut precedes = Vec::new();
        let nowhere = Span::since(self.judge.queue, usize::MAX);
        for one in self.with_implicit_dependencies(attachment) {
            let is_from_outside = one.src_subpass.is_none() && is_user(one.dst_subpass);
            if had_old(one.src_subpass)
                || is_from_outside && earlier.iter().all(|user| user.1 == described.initial_layout)
            {
                let half =
                    Dependency::new(self.first_scope(one.src_subpass), one.src, nowhere, (0, 0));
                follows.push(self.judge.graph.add(half));
            }
            if one.dst_subpass == to && (to.is_some() || is_user(one.src_subpass)) {
                let half = Dependency::new(nowhere, (0, 0), self.second_scope(to), one.dst);
                precedes.push(self.judge.graph.add(half));
            }
        }
        if old != new {
            let kind = Kind::Transition { follows, precedes };
            let operation = Operation::new(self.judge.queue, self.judge.at, kind);
            self.judge.transition(&part, (old, new), operation);
            if old == UNDEFINED {
                self.judge.allow_loss(&part);
            }
        } else if to.is_some() {
            // The transition into this layout was for this subpass too.
            let locations = part.locations();
            for entry in self.judge.history.iter_mut().filter(|one| one.operation.to > self.start) {
                if let Kind::Transition { precedes: own, .. } = &mut entry.operation.kind
                    && locations.contains(&entry.location)
                {
                    own.extend(&precedes);
                }
            }
        }
    }

    fn with_implicit_dependencies(&self, attachment: usize) -> Vec<SubpassDependency> {
        let writes = COLOR_WRITE.1 | LATE_WRITE.1;
        let reads = COLOR_READ.1 | LATE_READ.1 | INPUT_READ.1;
        let mut all = self.pass.dependencies.clone();
        for (subpass, _) in self.users(attachment) {
            let first = SubpassDependency {
                src_subpass: None,
                dst_subpass: Some(subpass),
                src: (0, 0),
                dst: (ALL_COMMANDS, reads | writes),
            };
            let last = SubpassDependency {
                src_subpass: Some(subpass),
                dst_subpass: None,
                src: (ALL_COMMANDS, writes),
                dst: (0, 0),
            };
            for (implicit, is_first) in [(first, true), (last, false)] {
                let ends = |one: &SubpassDependency| (one.src_subpass, one.dst_subpass);
                if self.end_views(attachment, subpass, is_first) != 0
                    && self.pass.dependencies.iter().all(|one| ends(one) != ends(&implicit))
                {
                    all.push(implicit);
                }
            }
        }
        all
    }

    /// The subpasses that use an attachment, each with its layout there.
    fn users(&self, attachment: usize) -> Vec<(usize, Layout)> {
        let subpasses = self.pass.subpasses.iter().enumerate();
        let users = subpasses.filter_map(|(index, subpass)| {
            let own = subpass.references.iter().find(|one| one.attachment == attachment)?;
            Some((index, own.layout))
        });
        users.collect()
    }

    /// The views of which `subpass` is the first, or else the last, user. Without multiview, 1 or 0.
    fn end_views(&self, attachment: usize, subpass: usize, is_first: bool) -> u32 {
        let views = |index: usize| self.pass.subpasses[index].view_mask.max(1);
        let users = self.users(attachment);
        let others =
            users.iter().filter(|user| if is_first { user.0 < subpass } else { user.0 > subpass });
        others.fold(views(subpass), |left, user| left & !views(user.0))
    }

    /// Each attachment that this subpass loads, or else stores, view by view.
    fn ends(&self, is_first: bool) -> Vec<(Reference, Part)> {
        let subpass = &self.pass.subpasses[self.subpass];
        let mut all = Vec::new();
        for (attachment, described) in self.pass.attachments.iter().enumerate() {
            let Some(reference) =
                subpass.references.iter().find(|one| one.attachment == attachment)
            else {
                continue;
            };
            let views = self.end_views(attachment, self.subpass, is_first);
            for view in [1, 2].into_iter().filter(|view| views & view != 0) {
                let part = with_views(&described.part, subpass.view_mask & view);
                all.extend((reference.role != Role::ShadingRate).then_some((*reference, part)));
            }
        }
        all
    }

    fn load(&mut self) {
        for (reference, part) in self.ends(true) {
            let is_color = part.resource != Resource::DepthStencil;
            match self.pass.attachments[reference.attachment].load {
                Load::Load => {
                    let masks = if is_color { COLOR_READ } else { EARLY_READ };
                    self.access(self.in_area(&part), masks, Phase::Load);
                }
                Load::Clear => {
                    self.access(part, if is_color { COLOR_WRITE } else { EARLY_WRITE }, Phase::Load)
                }
                Load::None => {}
            }
        }
    }

    fn run(&mut self, command: &InPass) {
        self.judge.at += 2;
        match command {
            InPass::Draw(draw) => self.draw(draw),
            InPass::Clear(layers, columns) => {
                if let Some(part) = self.attached(Role::Color) {
                    let has_views = self.pass.subpasses[self.subpass].view_mask != 0;
                    let layers = if has_views { part.layers.clone() } else { layers.clone() };
                    let part = Part { layers, columns: columns.clone(), ..part };
                    self.access(part, COLOR_WRITE, Phase::Output);
                }
            }
            InPass::Barrier(src, dst) => {
                let inside = self.inside(self.subpass);
                let first = Span { to: self.judge.at - 1, ..inside };
                let second = Span { from: self.judge.at + 1, ..inside };
                self.judge.graph.add(Dependency::new(first, *src, second, *dst));
            }
            InPass::Suspend(barriers) => self.judge.note(Fault::Rule, *barriers > 0),
        }
    }

    fn draw(&mut self, draw: &Draw) {
        let in_pass = self.place(Phase::Shader);
        draw.uses.iter().for_each(|one| self.judge.use_part(one, in_pass));
        let tests = draw.tests.map(|writes| if writes { LATE_WRITE } else { LATE_READ });
        for (role, masks, phase) in [
            (Role::Input, draw.reads_inputs.then_some(INPUT_READ), Phase::InputRead),
            (Role::ShadingRate, Some(SHADING_RATE_READ), Phase::Shader),
            (Role::Color, draw.writes_color.then_some(COLOR_WRITE), Phase::Output),
            (Role::DepthStencil, tests, Phase::Output),
        ] {
            for (part, masks) in self.attached(role).into_iter().zip(masks) {
                self.access(self.in_area(&part), masks, phase);
            }
        }
    }

    fn resolve(&mut self) {
        self.judge.at += 2;
        for (target, source) in
            self.attached(Role::Resolve).into_iter().zip(self.attached(Role::Color))
        {
            self.access(self.in_area(&source), COLOR_READ, Phase::Resolve);
            self.access(target, COLOR_WRITE, Phase::Resolve);
        }
    }

    /// `NONE` stores the layers that the pass has written. A store may write back the other aspect too.
    fn store(&mut self) {
        self.judge.at += 2;
        for (reference, part) in
            self.ends(false).into_iter().filter(|end| end.0.role != Role::Resolve)
        {
            let layers = |aspect| part.layers.clone().map(move |layer| (aspect, layer));
            for (aspect, layer) in part.aspects.clone().flat_map(layers) {
                let own =
                    Part { aspects: aspect..aspect + 1, layers: layer..layer + 1, ..part.clone() };
                if !self.pass.attachments[reference.attachment].is_stored && !self.has_written(&own)
                {
                    continue;
                }
                if part.resource != Resource::DepthStencil {
                    self.access(own, COLOR_WRITE, Phase::Store);
                    continue;
                }
                self.access(own.clone(), LATE_WRITE, Phase::Store);
                if part.aspects.len() == 1 {
                    self.write_back(&Part { aspects: 1 - aspect..2 - aspect, ..own });
                }
            }
        }
    }

    /// It leaves the contents as they are, in whatever layout.
    fn write_back(&mut self, part: &Part) {
        let operation = Operation::new(self.judge.queue, self.judge.at, Kind::Access(LATE_WRITE));
        let in_pass = self.place(Phase::WriteBack);
        Entry::all(part, operation)
            .for_each(|entry| self.judge.perform(Entry { in_pass, ..entry }));
    }

    fn has_written(&self, part: &Part) -> bool {
        let locations = part.locations();
        self.judge.history.iter().any(|entry| {
            entry
                .in_pass
                .is_some_and(|own| own.instance == self.start && own.phase != Phase::Shader)
                && entry.operation.is_write()
                && locations.contains(&entry.location)
        })
    }

    /// The layers that this subpass has of its attachment of one role.
    fn attached(&self, role: Role) -> Option<Part> {
        let subpass = &self.pass.subpasses[self.subpass];
        let reference = subpass.references.iter().find(|one| one.role == role)?;
        Some(with_views(&self.pass.attachments[reference.attachment].part, subpass.view_mask))
    }

    fn in_area(&self, part: &Part) -> Part {
        Part { columns: self.pass.area.clone(), ..part.clone() }
    }

    fn access(&mut self, part: Part, masks: Masks, phase: Phase) {
        let one = Use { part, masks, layout: UNDEFINED, is_atomic: false, discards: false };
        self.judge.use_part(&one, self.place(phase));
    }

    fn place(&self, phase: Phase) -> Option<InInstance> {
        Some(InInstance { instance: self.start, subpass: self.subpass, phase })
    }
}

fn with_views(part: &Part, view_mask: u32) -> Part {
    let layers = match view_mask {
        1 => 0..1,
        2 => 1..2,
        _ => part.layers.clone(),
    };
    Part { layers, ..part.clone() }
}
