//! A render pass object, worked out into what happens at each boundary between its subpasses.

use std::sync::OnceLock;

use ash::vk;
use vk_barrier::RenderPassFacts;
use vk_barrier::rules::{Accesses, Aspects, Layout, Stages};

use super::call::Call;
use super::usage::{Dependency, NO_MASKS, Sides};

#[derive(Default)]
pub(crate) struct Pass {
    /// Depth and stencil have an entry each.
    pub attachments: Vec<Attachment>,
    pub attachment_count: usize,
    pub subpasses: Vec<Subpass>,
    /// One into each subpass, and the last out of the pass.
    pub boundaries: Vec<Boundary>,
    /// Whether `vkCreateRenderPass` made it, and not `vkCreateRenderPass2`.
    pub is_original: bool,
    /// Those of its create info, in their order.
    pub given: Vec<SubpassDependency>,
    pub creation: OnceLock<Call>,
}

/// One aspect of an attachment.
#[derive(Clone, Copy)]
pub(crate) struct Attachment {
    pub index: usize,
    pub aspect: Aspects,
    pub load: vk::AttachmentLoadOp,
    pub store: vk::AttachmentStoreOp,
    pub initial_layout: Layout,
    pub final_layout: Layout,
}

pub(crate) struct Subpass {
    pub references: Vec<Reference>,
    pub view_mask: u32,
    /// In place of each image it has one more than the attachment's index.
    pub facts: RenderPassFacts,
}

#[derive(Clone, Copy)]
pub(crate) struct Reference {
    /// An index into [`Pass::attachments`].
    pub attachment: usize,
    pub layout: Layout,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// The colour attachment of this index, or depth or stencil.
    Output(usize),
    /// The target of that one's resolve.
    Resolve(usize),
    Input,
    /// A fragment shading rate attachment, each of whose texels stands for this many pixels.
    ShadingRate(vk::Extent2D),
    /// An aspect of a resolve attachment that is not resolved. Only its layout counts.
    Unresolved,
}

#[derive(Default)]
pub(crate) struct Boundary {
    /// Those that lead into what follows the boundary.
    pub dependencies: Vec<SubpassDependency>,
    pub transitions: Vec<Transition>,
}

/// The automatic layout transition of an attachment. Its layouts may be equal.
pub(crate) struct Transition {
    pub attachment: usize,
    pub old_layout: Layout,
    pub new_layout: Layout,
    /// It happens after the availability operations of these.
    pub follows: Vec<SubpassDependency>,
    /// It happens before the visibility operations of these.
    pub precedes: Vec<SubpassDependency>,
}

#[derive(Clone, Copy)]
pub(crate) struct SubpassDependency {
    /// `None` is `VK_SUBPASS_EXTERNAL`.
    pub src: Option<usize>,
    pub dst: Option<usize>,
    pub dependency: &'static Dependency,
    /// Its index in the create info. `None` if it is implicit.
    pub index: Option<usize>,
    /// Whether its masks are in a chained `VkMemoryBarrier2`.
    pub is_chained: bool,
    pub is_by_region: bool,
}

impl Pass {
    /// The subpasses that use an attachment, each with the layout that it has there.
    pub fn users(&self, attachment: usize) -> impl Iterator<Item = (usize, Layout)> + Clone {
        self.subpasses.iter().enumerate().filter_map(move |(index, subpass)| {
            let first = subpass.references.iter().find(|one| one.attachment == attachment)?;
            Some((index, first.layout))
        })
    }

    /// The views of which `subpass` is the first user. Without multiview, 1 or 0.
    pub fn first_views(&self, attachment: usize, subpass: usize) -> u32 {
        self.views_unused_by(attachment, subpass, |other| other < subpass)
    }

    /// The views of which `subpass` is the last user.
    pub fn last_views(&self, attachment: usize, subpass: usize) -> u32 {
        self.views_unused_by(attachment, subpass, |other| other > subpass)
    }

    /// Works out the boundaries.
    pub fn connect(&mut self, mut all: Vec<SubpassDependency>) {
        self.given.clone_from(&all);
        let count = self.subpasses.len();
        // A dependency of a subpass on itself only allows barriers.
        all.retain(|one| {
            one.src < Some(one.dst.unwrap_or(count)) && one.dst < Some(count) && one.src != one.dst
        });
        let into = |index| all.iter().copied().filter(move |one| one.dst.unwrap_or(count) == index);
        let mut boundaries: Vec<_> = (0..=count)
            .map(|index| Boundary { dependencies: into(index).collect(), transitions: Vec::new() })
            .collect();
        for attachment in 0..self.attachments.len() {
            let dependencies = self.with_implicit_dependencies(attachment, &all);
            for to in self.users(attachment).map(|user| Some(user.0)).chain([None]) {
                let transition = self.transition(attachment, to, &dependencies);
                boundaries[to.unwrap_or(count)].transitions.push(transition);
            }
        }
        self.boundaries = boundaries;
    }

    fn views_unused_by(
        &self,
        attachment: usize,
        subpass: usize,
        counts: impl Fn(usize) -> bool,
    ) -> u32 {
        let views = |index: usize| self.subpasses[index].view_mask.max(1);
        let others = self.users(attachment).filter(|user| counts(user.0));
        others.fold(views(subpass), |left, user| left & !views(user.0))
    }

    /// The transition on the way into subpass `to`, or out of the pass.
    fn transition(
        &self,
        attachment: usize,
        to: Option<usize>,
        dependencies: &[SubpassDependency],
    ) -> Transition {
        let Attachment { initial_layout, final_layout, aspect, .. } = self.attachments[attachment];
        let users: Vec<_> = self.users(attachment).collect();
        let (earlier, rest) =
            users.split_at(users.partition_point(|user| to.is_none_or(|to| user.0 < to)));
        let old_layout = earlier.last().map_or(initial_layout, |user| user.1);
        let is_user = |subpass| users.iter().any(|user| Some(user.0) == subpass);
        let had_old_layout = |subpass| {
            let latest = earlier.iter().rev().take_while(|user| user.1.matches(old_layout, aspect));
            latest.map(|user| Some(user.0)).any(|user| user == subpass)
        };
        let leaves_initial_layout =
            earlier.iter().all(|user| user.1.matches(initial_layout, aspect));
        let follows = dependencies.iter().filter(|one| match one.src {
            None => leaves_initial_layout && is_user(one.dst),
            subpass => had_old_layout(subpass),
        });
        let precedes =
            dependencies.iter().filter(|one| one.dst == to && (to.is_some() || is_user(one.src)));
        Transition {
            attachment,
            old_layout,
            new_layout: rest.first().map_or(final_layout, |user| user.1),
            follows: follows.copied().collect(),
            precedes: precedes.copied().collect(),
        }
    }

    /// Adds those that Vulkan supplies for an attachment's transitions where the pass has none.
    fn with_implicit_dependencies(
        &self,
        attachment: usize,
        given: &[SubpassDependency],
    ) -> Vec<SubpassDependency> {
        let writes = Accesses::COLOR_ATTACHMENT_WRITE | Accesses::DEPTH_STENCIL_ATTACHMENT_WRITE;
        let reads = Accesses::INPUT_ATTACHMENT_READ
            | Accesses::COLOR_ATTACHMENT_READ
            | Accesses::DEPTH_STENCIL_ATTACHMENT_READ;
        let mut all = given.to_vec();
        let mut supply = |src, dst, sides| {
            if !given.iter().any(|one| one.src == src && one.dst == dst) {
                all.push(SubpassDependency {
                    src,
                    dst,
                    dependency: Dependency::of(sides),
                    index: None,
                    is_chained: false,
                    is_by_region: false,
                });
            }
        };
        let mut last_reader = None;
        for (subpass, layout) in self.users(attachment) {
            let here = Some(subpass);
            if self.first_views(attachment, subpass) != 0 {
                supply(
                    None,
                    here,
                    Sides { src: NO_MASKS, dst: (Stages::ALL_COMMANDS, reads | writes) },
                );
            }
            if self.last_views(attachment, subpass) != 0 {
                supply(here, None, Sides { src: (Stages::ALL_COMMANDS, writes), dst: NO_MASKS });
            }
            let only_reads =
                !layout.accesses().is_empty() && !layout.accesses().intersects(Accesses::WRITES);
            if only_reads && last_reader.is_some() {
                let src = (Stages::ALL_COMMANDS, Accesses::EMPTY);
                supply(last_reader, here, Sides { src, dst: (Stages::ALL_GRAPHICS, reads) });
            }
            last_reader = here.filter(|_| only_reads);
        }
        all
    }
}

pub(crate) fn is_read_only(layout: Layout, aspect: Aspects) -> bool {
    layout.meaning(aspect) == Layout::READ_ONLY_OPTIMAL
}
