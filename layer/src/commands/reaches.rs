//! From what a shader does, and the descriptor or address that it does it with, to an access.

use ash::vk::{self, AccessFlags2 as A, DescriptorBindingFlags as Flags, DescriptorType as Type};
use vk_barrier::Use;
use vk_barrier_tracker::observer::{self, Certainty, Pointee, Way};
use vk_barrier_tracker::{Access, Handle};

use crate::ranges::part;
use crate::shaders::{AddressUse, Binding, Descriptor, DescriptorOps, StaticUse, Target};

/// What all the accesses of one shader in one draw have in common.
#[derive(Clone, Copy)]
pub(super) struct User {
    pub stage: vk::PipelineStageFlags2,
    pub certainty: Certainty,
    /// Whether it runs whenever its pipeline does.
    pub is_sure: bool,
    /// Whether its accesses are in rasterization order.
    pub is_in_order: bool,
}

/// One use by one draw, of which all is known but the resource.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    pub place: observer::Descriptor,
    ops: DescriptorOps,
    user: User,
}

impl Reach {
    /// `guard` is the value of the use's guard.
    pub fn of_descriptor(
        used: &StaticUse,
        binding: &Binding,
        element: u32,
        guard: Option<u64>,
        user: User,
    ) -> Self {
        let place = observer::Descriptor {
            way: if binding.count > 1 { Way::Element } else { Way::Binding },
            is_conditional: binding.flags.contains(Flags::PARTIALLY_BOUND)
                && user.may_leave_out(guard),
            set: used.set as u8,
            binding: used.binding,
            element,
            block_size: block_size(used.block_size),
            sure_offset: used.sure_offset.filter(|_| user.surely_has_an_invocation()),
        };
        Self { place, ops: used.ops, user }
    }

    /// Adds the accesses through a device address. A runtime array may reach to the end of its buffer,
    /// but often another array starts before that. So only its first element is held against
    /// other accesses. The caller says that the rest may be read.
    pub fn of_address(
        used: &AddressUse,
        at: Pointee,
        guard: Option<u64>,
        user: User,
        all: &mut Vec<Access>,
    ) {
        let size = used.extent.exact();
        let place = observer::Descriptor {
            way: if size.is_some() || user.certainty == Certainty::Descriptor {
                Way::Address
            } else {
                Way::ArrayAddress
            },
            is_conditional: user.may_leave_out(guard),
            set: 0,
            binding: 0,
            element: 0,
            block_size: block_size(size),
            sure_offset: None,
        };
        let reach = Self { place, ops: used.ops, user };
        let usage = Use::new(user.stage, access_mask(Type::STORAGE_BUFFER, used.ops));
        let first = used.extent.least().min(at.rest);
        all.push(reach.marked(part(at.buffer, usage, at.offset, first)));
        let takes_whole = user.certainty == Certainty::Descriptor;
        if size.is_none() && first < at.rest && (takes_whole || used.ops.writes()) {
            let rest = reach.marked(part(at.buffer, usage, at.offset + first, at.rest - first));
            all.push(if takes_whole { rest } else { Certainty::Possible.of(rest) });
        }
    }

    /// `of_view` gives the access to what an image view shows.
    pub fn access(
        &self,
        descriptor: Descriptor,
        of_view: impl FnOnce(vk::ImageView, Use) -> Option<Access>,
    ) -> Option<Access> {
        let usage = Use::new(self.user.stage, access_mask(descriptor.ty, self.ops));
        Some(self.marked(match descriptor.target {
            Target::Image(view, layout) if self.user.is_sure => {
                of_view(view, usage.in_layout(layout))?
            }
            Target::Image(view, _) => of_view(view, usage)?,
            Target::Buffer(buffer, offset, size) | Target::Texels(_, buffer, offset, size) => {
                part(buffer, usage, offset, size)
            }
        }))
    }

    /// The view that must live as long as the draw is pending.
    pub fn view(&self, descriptor: Descriptor) -> Option<Handle> {
        match descriptor.target {
            _ if self.place.is_conditional => None,
            Target::Image(view, _) => Some(view.into()),
            Target::Texels(view, ..) => Some(view.into()),
            Target::Buffer(..) => None,
        }
    }

    fn marked(&self, mut access: Access) -> Access {
        if self.ops.are_atomic() {
            access = access.atomic();
        } else if self.user.is_in_order {
            access = access.in_rasterization_order();
        }
        self.place.of(self.user.certainty.of(access))
    }
}

impl User {
    /// In a draw or a dispatch that is not empty.
    fn surely_has_an_invocation(&self) -> bool {
        self.stage.intersects(
            vk::PipelineStageFlags2::COMPUTE_SHADER | vk::PipelineStageFlags2::VERTEX_SHADER,
        )
    }

    fn may_leave_out(&self, guard: Option<u64>) -> bool {
        self.certainty != Certainty::Descriptor && (guard.is_none() || !self.is_sure)
    }
}

fn block_size(size: Option<u64>) -> u32 {
    size.and_then(|size| size.try_into().ok()).unwrap_or(0)
}

fn access_mask(ty: Type, ops: DescriptorOps) -> A {
    let when = |does: bool, access| if does { access } else { A::NONE };
    match ty {
        Type::UNIFORM_BUFFER | Type::UNIFORM_BUFFER_DYNAMIC => A::UNIFORM_READ,
        Type::COMBINED_IMAGE_SAMPLER | Type::SAMPLED_IMAGE | Type::UNIFORM_TEXEL_BUFFER => {
            A::SHADER_SAMPLED_READ
        }
        Type::ACCELERATION_STRUCTURE_KHR => A::ACCELERATION_STRUCTURE_READ_KHR,
        Type::INPUT_ATTACHMENT => A::INPUT_ATTACHMENT_READ,
        _ => {
            when(ops.reads(), A::SHADER_STORAGE_READ) | when(ops.writes(), A::SHADER_STORAGE_WRITE)
        }
    }
}
