//! The fixed state of a graphics pipeline that says which vertices and attachments a draw touches.
//!
//! Vulkan lets a pointer dangle wherever its state is ignored, so each is read only where the
//! pipeline must have it.

use std::sync::Arc;

use ash::vk::{self, DynamicState as D, GraphicsPipelineLibraryFlagsEXT as Parts};
use vk_barrier::pointers::{array, find, optional};
use vk_barrier_tracker::Drawn;

use super::{Program, Shaders};
use crate::ranges::block;

/// `None` is state that it lacks, or that is dynamic.
#[derive(Clone, Default)]
pub(crate) struct Fixed {
    pub vertices: Option<Arc<VertexInput>>,
    pub has_dynamic_strides: bool,
    pub discards: Option<bool>,
    /// Whether its input attachment reads are in rasterization order.
    pub has_rasterization_order: bool,
    /// The colour attachments that it writes, as bits.
    colors: Option<u32>,
    /// For depth and for stencil, if it is tested, whether it is written.
    tests: [Option<bool>; 2],
}

/// The bindings that attributes are read from.
#[derive(Default)]
pub(crate) struct VertexInput(pub Vec<Fetch>);

#[derive(Clone, Copy)]
pub(crate) struct Fetch {
    pub binding: u32,
    pub stride: u32,
    /// For a binding that is read for each instance, how many share an element.
    pub divisor: Option<u32>,
    /// The bytes of an element that its attributes span.
    pub bytes: (u64, u64),
}

impl VertexInput {
    /// Takes the binding, format and offset of each attribute.
    pub fn set(
        &mut self,
        bindings: impl Iterator<Item = Fetch>,
        attributes: impl Iterator<Item = (u32, vk::Format, u32)> + Clone,
    ) {
        self.0.clear();
        self.0.extend(bindings.filter_map(|fetch| {
            let own = attributes.clone().filter(|attribute| attribute.0 == fetch.binding);
            let spans = own.filter_map(|(_, format, offset)| {
                Some((
                    offset.into(),
                    u64::from(offset) + block(format, vk::ImageAspectFlags::COLOR)?.0,
                ))
            });
            Some(Fetch {
                bytes: spans.reduce(|all: (u64, u64), one| (all.0.min(one.0), all.1.max(one.1)))?,
                ..fetch
            })
        }));
    }
}

impl Fetch {
    pub fn new(binding: u32, stride: u32, rate: vk::VertexInputRate, divisor: u32) -> Self {
        Self {
            binding,
            stride,
            divisor: (rate == vk::VertexInputRate::INSTANCE).then_some(divisor),
            bytes: (0, 0),
        }
    }
}

impl Fixed {
    pub fn drawn(&self) -> Drawn {
        let drawn = Drawn::colors(self.colors.unwrap_or(0));
        let drawn = self.tests[0].map_or(drawn, |writes| drawn.depth(writes));
        self.tests[1].map_or(drawn, |writes| drawn.stencil(writes))
    }

    pub(super) fn link(&mut self, library: &Self) {
        self.vertices = self.vertices.take().or(library.vertices.clone());
        self.has_dynamic_strides |= library.has_dynamic_strides;
        self.has_rasterization_order |= library.has_rasterization_order;
        self.discards = self.discards.or(library.discards);
        self.colors = self.colors.or(library.colors);
        self.tests = [0, 1].map(|index| self.tests[index].or(library.tests[index]));
    }
}

impl Shaders {
    /// `outputs` says whether the subpass has colour attachments, and whether depth or stencil.
    pub unsafe fn graphics(
        &self,
        info: &vk::GraphicsPipelineCreateInfo<'_>,
        outputs: impl Fn() -> Option<(bool, bool)>,
    ) -> Program {
        // SAFETY: the pointers are the program's, and each is read only where it must be valid.
        unsafe {
            let libraries = find::<vk::PipelineLibraryCreateInfoKHR<'_>>(info.p_next);
            let flags = find::<vk::PipelineCreateFlags2CreateInfoKHR<'_>>(info.p_next)
                .map_or(info.flags, |own| {
                    vk::PipelineCreateFlags::from_raw(own.flags.as_raw() as u32)
                });
            let is_whole = !flags.contains(vk::PipelineCreateFlags::LIBRARY_KHR)
                && libraries.is_none_or(|all| all.library_count == 0);
            let named = find::<vk::GraphicsPipelineLibraryCreateInfoEXT<'_>>(info.p_next)
                .map(|own| own.flags);
            let parts = named.unwrap_or(Parts::from_raw(if is_whole { !0 } else { 0 }));
            let dynamic = optional(info.p_dynamic_state)
                .map_or(&[][..], |all| array(all.p_dynamic_states, all.dynamic_state_count));
            let is_fixed = |part: Parts, states: &[D]| {
                parts.contains(part) && !states.iter().any(|state| dynamic.contains(state))
            };

            let has_stages =
                parts.intersects(Parts::PRE_RASTERIZATION_SHADERS | Parts::FRAGMENT_SHADER);
            let stages = if has_stages { array(info.p_stages, info.stage_count) } else { &[] };
            let mut program = self.program(stages, info.layout, libraries);
            let fixed = &mut program.fixed;
            if is_fixed(Parts::PRE_RASTERIZATION_SHADERS, &[D::RASTERIZER_DISCARD_ENABLE]) {
                fixed.discards = optional(info.p_rasterization_state)
                    .map(|state| state.rasterizer_discard_enable != vk::FALSE);
            }
            if is_fixed(Parts::VERTEX_INPUT_INTERFACE, &[D::VERTEX_INPUT_EXT])
                && stages.iter().all(|stage| stage.stage != vk::ShaderStageFlags::MESH_EXT)
            {
                fixed.vertices =
                    optional(info.p_vertex_input_state).map(|state| Arc::new(vertex_input(state)));
                fixed.has_dynamic_strides = dynamic.contains(&D::VERTEX_INPUT_BINDING_STRIDE);
            }
            if fixed.discards == Some(true)
                || !parts.intersects(Parts::FRAGMENT_SHADER | Parts::FRAGMENT_OUTPUT_INTERFACE)
            {
                return program;
            }
            let rendering = find::<vk::PipelineRenderingCreateInfo<'_>>(info.p_next)
                .filter(|_| parts.contains(Parts::FRAGMENT_OUTPUT_INTERFACE));
            let formats = rendering.map(|one| {
                (
                    one.color_attachment_count > 0,
                    [one.depth_attachment_format, one.stencil_attachment_format]
                        != [vk::Format::UNDEFINED; 2],
                )
            });
            let (has_colors, has_depth) =
                if info.render_pass == vk::RenderPass::null() { formats } else { outputs() }
                    .unwrap_or_default();
            if has_colors
                && is_fixed(
                    Parts::FRAGMENT_OUTPUT_INTERFACE,
                    &[D::COLOR_WRITE_MASK_EXT, D::COLOR_WRITE_ENABLE_EXT],
                )
            {
                let state = optional(info.p_color_blend_state);
                fixed.colors = state.map(|state| written_colors(state));
                // Rasterization order is all that the flags of either state can ask for.
                fixed.has_rasterization_order |= state.is_some_and(|state| !state.flags.is_empty());
            }
            let depth = [D::DEPTH_TEST_ENABLE];
            let stencil = [D::STENCIL_TEST_ENABLE];
            if has_depth
                && is_fixed(Parts::FRAGMENT_SHADER, &depth)
                && let Some(state) = optional(info.p_depth_stencil_state)
            {
                fixed.has_rasterization_order |= !state.flags.is_empty();
                let writes = state.depth_write_enable != vk::FALSE
                    && !dynamic.contains(&D::DEPTH_WRITE_ENABLE);
                let tests_stencil = state.stencil_test_enable != vk::FALSE
                    && is_fixed(Parts::FRAGMENT_SHADER, &stencil);
                let changes = |face: vk::StencilOpState| {
                    let op = if face.compare_op == vk::CompareOp::NEVER {
                        face.fail_op
                    } else {
                        face.pass_op
                    };
                    face.write_mask != 0 && op != vk::StencilOp::KEEP
                };
                let writes_stencil = changes(state.front)
                    && changes(state.back)
                    && is_fixed(Parts::FRAGMENT_SHADER, &[D::STENCIL_OP, D::STENCIL_WRITE_MASK]);
                fixed.tests = [
                    (state.depth_test_enable != vk::FALSE).then_some(writes),
                    tests_stencil.then_some(writes_stencil),
                ];
            }
            program
        }
    }
}

unsafe fn vertex_input(state: &vk::PipelineVertexInputStateCreateInfo<'_>) -> VertexInput {
    let mut input = VertexInput::default();
    // SAFETY: the pointers are the program's.
    unsafe {
        let divisors = find::<vk::PipelineVertexInputDivisorStateCreateInfoKHR<'_>>(state.p_next);
        let divisors = divisors.map_or(&[][..], |all| {
            array(all.p_vertex_binding_divisors, all.vertex_binding_divisor_count)
        });
        let divisor = |binding| {
            divisors.iter().find(|one| one.binding == binding).map_or(1, |one| one.divisor)
        };
        let bindings =
            array(state.p_vertex_binding_descriptions, state.vertex_binding_description_count)
                .iter();
        let attributes =
            array(state.p_vertex_attribute_descriptions, state.vertex_attribute_description_count)
                .iter();
        input.set(
            bindings.map(|one| {
                Fetch::new(one.binding, one.stride, one.input_rate, divisor(one.binding))
            }),
            attributes.map(|one| (one.binding, one.format, one.offset)),
        );
    }
    input
}

unsafe fn written_colors(state: &vk::PipelineColorBlendStateCreateInfo<'_>) -> u32 {
    // SAFETY: the pointers are the program's.
    let (attachments, enables) = unsafe {
        let enables = find::<vk::PipelineColorWriteCreateInfoEXT<'_>>(state.p_next);
        (
            array(state.p_attachments, state.attachment_count),
            enables.map_or(&[][..], |all| array(all.p_color_write_enables, all.attachment_count)),
        )
    };
    let written = (0..32).zip(attachments).filter(|(index, one)| {
        !one.color_write_mask.is_empty() && enables.get(*index) != Some(&vk::FALSE)
    });
    written.fold(0, |all, (index, _)| all | 1 << index)
}
