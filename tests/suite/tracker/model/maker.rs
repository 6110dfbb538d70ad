//! The random parts, masks and render passes that programs of both modes are made of.

use std::ops::Range;

use ash::vk::{AccessFlags2 as A, ImageLayout as L, PipelineStageFlags2 as S};
use fastrand::Rng;
use vk_barrier_tests::reference::Masks;
use vk_barrier_tests::reference::program::{
    Attachment, Draw, GENERAL, InPass, Layout, Load, PRESENT_SRC, Pass, Reference, Role, Subpass,
    UNDEFINED, Use,
};
use vk_barrier_tests::reference::world::{Part, Resource};

pub const ALL_COMMANDS: u64 = S::ALL_COMMANDS.as_raw();
pub const EVERYTHING: Masks = (ALL_COMMANDS, A::MEMORY_READ.as_raw() | A::MEMORY_WRITE.as_raw());

const OF_COMMANDS: [(S, A); 4] = [
    (S::COPY, A::TRANSFER_READ),
    (S::COPY, A::TRANSFER_WRITE),
    (S::COMPUTE_SHADER, A::SHADER_STORAGE_READ),
    (S::COMPUTE_SHADER, A::SHADER_STORAGE_WRITE),
];
const OF_DRAWS: [(S, A); 3] = [
    (S::VERTEX_SHADER, A::SHADER_STORAGE_READ),
    (S::FRAGMENT_SHADER, A::SHADER_STORAGE_READ),
    (S::FRAGMENT_SHADER, A::SHADER_STORAGE_WRITE),
];
const OF_ATTACHMENTS: [(S, A); 7] = [
    (S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_READ),
    (S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_WRITE),
    (S::EARLY_FRAGMENT_TESTS, A::DEPTH_STENCIL_ATTACHMENT_READ),
    (S::EARLY_FRAGMENT_TESTS, A::DEPTH_STENCIL_ATTACHMENT_WRITE),
    (S::LATE_FRAGMENT_TESTS, A::DEPTH_STENCIL_ATTACHMENT_READ),
    (S::LATE_FRAGMENT_TESTS, A::DEPTH_STENCIL_ATTACHMENT_WRITE),
    (S::FRAGMENT_SHADER, A::INPUT_ATTACHMENT_READ),
];

pub struct Maker {
    pub rng: Rng,
    /// The few resources of one program, so that its steps meet.
    pub resources: Vec<Resource>,
}

impl Maker {
    pub fn new(seed: u64) -> Self {
        use Resource::*;
        let mut rng = Rng::with_seed(seed);
        let kinds: [&[Resource]; 10] = [
            &[Buffer],
            &[Buffer, Picture],
            &[Picture, Resolved],
            &[Buffer, DepthStencil],
            &[Picture, DepthStencil],
            &[Volume, Picture],
            &[Screen, Buffer],
            &[Twin, OtherTwin],
            &[Big, Left, Right],
            &[Heap, Overlay, Left],
        ];
        Self { resources: rng.choice(kinds).unwrap().to_vec(), rng }
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.rng.usize(..count) == 0
    }

    pub fn pick<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.rng.usize(..all.len())]
    }

    /// All of a range, or some of it.
    pub fn some_of(&mut self, range: Range<u8>) -> Range<u8> {
        let start = self.rng.u8(range.clone());
        if self.rng.bool() { range } else { start..self.rng.u8(start..range.end) + 1 }
    }

    pub fn part(&mut self) -> Part {
        let whole = self.pick(&self.resources.clone()).whole();
        Part {
            resource: whole.resource,
            aspects: self.some_of(whole.aspects),
            levels: self.some_of(whole.levels),
            layers: self.some_of(whole.layers),
            columns: self.some_of(whole.columns),
        }
    }

    pub fn layout(&mut self, resource: Resource) -> Layout {
        match resource {
            _ if resource.is_buffer() => UNDEFINED,
            Resource::Screen => self.pick(&[GENERAL, PRESENT_SRC]),
            _ => self.pick(&[GENERAL, L::TRANSFER_DST_OPTIMAL.as_raw(), for_attachment(resource)]),
        }
    }

    /// One side of a barrier. `in_pass` keeps it to the stages of a draw.
    pub fn masks(&mut self, in_pass: bool) -> Masks {
        let of_commands = &OF_COMMANDS[..if in_pass { 0 } else { OF_COMMANDS.len() }];
        let all = [of_commands, of_commands, &OF_DRAWS, &OF_ATTACHMENTS].concat();
        let some = (0..self.rng.usize(1..8)).map(|_| raw(self.pick(&all)));
        let joined = some.fold((0, 0), |all, one| (all.0 | one.0, all.1 | one.1));
        match self.rng.usize(..12) {
            0 | 1 => EVERYTHING,
            2 => (ALL_COMMANDS, joined.1),
            3 | 4 => (joined.0, EVERYTHING.1),
            5 => (joined.0, 0),
            _ => joined,
        }
    }

    /// What one command or draw does, in no layout yet.
    pub fn uses(&mut self, is_draw: bool) -> Vec<Use> {
        let mut uses = Vec::new();
        for _ in 0..self.pick(&[1, 1, 2]) {
            let masks = raw(self.pick(if is_draw { &OF_DRAWS } else { &OF_COMMANDS }));
            let is_storage_write = masks.1 == A::SHADER_STORAGE_WRITE.as_raw();
            let is_atomic = is_storage_write && self.one_in(4);
            let one =
                Use { part: self.part(), masks, layout: UNDEFINED, is_atomic, discards: false };
            if is_atomic || is_storage_write && self.one_in(4) {
                uses.push(Use { masks: (masks.0, A::SHADER_STORAGE_READ.as_raw()), ..one.clone() });
            }
            uses.push(one);
        }
        uses
    }

    /// A pass with no dependency, whose attachments keep their layouts. Its draws use nothing else.
    pub fn pass(&mut self) -> Pass {
        let is_dynamic = self.rng.bool();
        let layers = self.rng.u8(1..3);
        let has_views = layers == 2 && self.rng.bool();
        let targets = self.targets(layers, is_dynamic);
        let mut pass = Pass {
            is_dynamic,
            area: self.some_of(0..2),
            attachments: Vec::new(),
            subpasses: Vec::new(),
            dependencies: Vec::new(),
        };
        for _ in 0..if is_dynamic { 1 } else { self.pick(&[1, 1, 2, 3]) } {
            let references = self.references(&targets, &mut pass);
            let color = references.iter().find(|one| one.role == Role::Color);
            let color = color.map(|one| &pass.attachments[one.attachment].part);
            let commands = (0..self.rng.usize(..4)).map(|_| self.in_pass(color, &pass)).collect();
            let view_mask = if has_views { self.rng.u32(1..4) } else { 0 };
            pass.subpasses.push(Subpass { view_mask, references, commands });
        }
        pass
    }

    /// Parts that can be attached together, each with its role.
    fn targets(&mut self, layers: u8, is_dynamic: bool) -> Vec<(Part, Role)> {
        let mut targets: Vec<(Part, Role)> = Vec::new();
        let mut resources = self.resources.clone();
        self.rng.shuffle(&mut resources);
        for whole in resources.into_iter().filter(|one| !one.is_buffer()).map(Resource::whole) {
            let meets = |other: &(Part, Role)| shares_memory(other.0.resource, whole.resource);
            if whole.layers.end < layers || targets.iter().any(meets) {
                continue;
            }
            let first = self.rng.u8(..=whole.layers.end - layers);
            let mut part = Part { levels: 0..1, layers: first..first + layers, ..whole };
            if is_dynamic {
                part.aspects = self.some_of(part.aspects);
            }
            if part.resource == Resource::Picture && self.one_in(6) {
                targets.push((Part { levels: 1..2, ..part.clone() }, Role::ShadingRate));
            }
            let role = match part.resource {
                Resource::DepthStencil => Role::DepthStencil,
                Resource::Resolved => Role::Resolve,
                _ => Role::Color,
            };
            targets.push((part, role));
        }
        targets.sort_by_key(|target| target.1 == Role::Resolve);
        targets
    }

    /// Those of the next subpass. What it is the first to use becomes an attachment of `pass`.
    fn references(&mut self, targets: &[(Part, Role)], pass: &mut Pass) -> Vec<Reference> {
        let mut all: Vec<Reference> = Vec::new();
        for (part, role) in targets {
            let has = |role| all.iter().any(|one| one.role == role);
            let is_input =
                !pass.is_dynamic && *role == Role::Color && (has(*role) || self.one_in(4));
            let role = if is_input { Role::Input } else { *role };
            if has(role) || role == Role::Resolve && !has(Role::Color) || self.one_in(5) {
                continue;
            }
            let is_read_too = role == Role::Color && !has(Role::Input) && self.one_in(4);
            let is_general =
                is_read_too || is_input || role == Role::ShadingRate || self.rng.bool();
            let layout = if is_general { GENERAL } else { for_attachment(part.resource) };
            let known = pass.attachments.iter().position(|one| one.part == *part);
            let attachment = known.unwrap_or(pass.attachments.len());
            if known.is_none() {
                let load = match role {
                    Role::Color | Role::DepthStencil => {
                        self.pick(&[Load::Load, Load::Clear, Load::None])
                    }
                    Role::Input => self.pick(&[Load::Load, Load::None]),
                    _ => Load::None,
                };
                pass.attachments.push(Attachment {
                    part: part.clone(),
                    load,
                    is_stored: !self.one_in(3),
                    initial_layout: layout,
                    final_layout: layout,
                });
            }
            all.push(Reference { attachment, role, layout });
            all.extend(is_read_too.then_some(Reference { attachment, role: Role::Input, layout }));
        }
        all
    }

    fn in_pass(&mut self, color: Option<&Part>, pass: &Pass) -> InPass {
        match (self.rng.usize(..10), color) {
            (0, Some(color)) => {
                InPass::Clear(self.some_of(color.layers.clone()), self.some_of(pass.area.clone()))
            }
            (1 | 2, _) => InPass::Barrier(self.masks(true), self.masks(true)),
            (3, _) if pass.is_dynamic => InPass::Suspend(0),
            _ => InPass::Draw(Draw {
                uses: Vec::new(),
                writes_color: self.rng.bool(),
                tests: self.pick(&[None, Some(false), Some(true)]),
                reads_inputs: self.rng.bool(),
            }),
        }
    }
}

pub fn shares_memory(one: Resource, other: Resource) -> bool {
    let is_twin = |resource| [Resource::Twin, Resource::OtherTwin].contains(&resource);
    one == other
        || is_twin(one) && is_twin(other)
        || one.blocks().any(|block| other.blocks().contains(&block))
}

pub fn is_attached(pass: &Pass, resource: Resource) -> bool {
    pass.attachments.iter().any(|one| shares_memory(one.part.resource, resource))
}

fn for_attachment(resource: Resource) -> Layout {
    match resource {
        Resource::DepthStencil => L::DEPTH_STENCIL_ATTACHMENT_OPTIMAL.as_raw(),
        _ => L::COLOR_ATTACHMENT_OPTIMAL.as_raw(),
    }
}

fn raw((stages, accesses): (S, A)) -> Masks {
    (stages.as_raw(), accesses.as_raw())
}
