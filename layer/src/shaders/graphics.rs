//! The fixed state of a graphics pipeline that says which vertices and attachments a draw touches.
//!
//! Vulkan lets a pointer dangle wherever its state is ignored, so each is read only where the
//! pipeline must have it.

use ash::vk::{self, DynamicState as D, GraphicsPipelineLibraryFlagsEXT as Parts};
use vk_barrier::pointers::{array, find, optional};
use vk_barrier_tracker::Drawn;

use super::vertices::VertexInput;

/// `None` is state that it lacks, or that is dynamic.
#[derive(Clone, Default)]
pub(crate) struct Fixed {
    pub vertices: Option<VertexInput>,
    pub has_dynamic_strides: bool,
    pub discards: Option<bool>,
    /// Whether its input attachment reads are in rasterization order.
    pub has_rasterization_order: bool,
    /// Whether it has a mesh shader, or a library that we do not know.
    pub(super) may_ignore_vertices: bool,
    outputs: Option<Outputs>,
    /// The colour attachments that it writes, as bits.
    colors: Option<u32>,
    /// For each, if it is tested, whether it is written.
    depth: Option<bool>,
    stencil: Option<bool>,
}

/// The kinds of attachment that a subpass has.
#[derive(Clone, Copy, Default)]
pub(crate) struct Outputs {
    pub has_colors: bool,
    pub has_depth_or_stencil: bool,
}

/// A create info, and which of the four parts of a pipeline it gives.
pub(super) struct Description<'a> {
    info: &'a vk::GraphicsPipelineCreateInfo<'a>,
    parts: Parts,
    dynamic: &'a [D],
    pub libraries: Option<&'a vk::PipelineLibraryCreateInfoKHR<'a>>,
}

impl<'a> Description<'a> {
    pub unsafe fn new(info: &'a vk::GraphicsPipelineCreateInfo<'a>) -> Self {
        // SAFETY: the pointers are the program's.
        let (libraries, flags, named, dynamic) = unsafe {
            (
                find::<vk::PipelineLibraryCreateInfoKHR<'_>>(info.p_next),
                find::<vk::PipelineCreateFlags2CreateInfoKHR<'_>>(info.p_next),
                find::<vk::GraphicsPipelineLibraryCreateInfoEXT<'_>>(info.p_next),
                optional(info.p_dynamic_state)
                    .map_or(&[][..], |all| array(all.p_dynamic_states, all.dynamic_state_count)),
            )
        };
        let flags = flags
            .map_or(info.flags, |own| vk::PipelineCreateFlags::from_raw(own.flags.as_raw() as u32));
        let is_whole = !flags.contains(vk::PipelineCreateFlags::LIBRARY_KHR)
            && libraries.is_none_or(|all| all.library_count == 0);
        let parts = named.map_or(Parts::from_raw(if is_whole { !0 } else { 0 }), |own| own.flags);
        Self { info, parts, dynamic, libraries }
    }

    pub fn stages(&self) -> &'a [vk::PipelineShaderStageCreateInfo<'a>] {
        let has_stages =
            self.parts.intersects(Parts::PRE_RASTERIZATION_SHADERS | Parts::FRAGMENT_SHADER);
        // SAFETY: the array is valid if it is for one of those parts.
        if has_stages { unsafe { array(self.info.p_stages, self.info.stage_count) } } else { &[] }
    }

    /// Adds its own state to that of its shaders and libraries. `subpass` is asked only if it has a
    /// render pass.
    pub fn add_to(&self, fixed: &mut Fixed, subpass: impl FnOnce() -> Option<Outputs>) {
        if self.is_fixed(Parts::PRE_RASTERIZATION_SHADERS, &[D::RASTERIZER_DISCARD_ENABLE]) {
            // SAFETY: that part has this state.
            let state = unsafe { optional(self.info.p_rasterization_state) };
            fixed.discards = state.map(|state| state.rasterizer_discard_enable != vk::FALSE);
        }
        if self.is_fixed(Parts::VERTEX_INPUT_INTERFACE, &[D::VERTEX_INPUT_EXT])
            && !fixed.may_ignore_vertices
        {
            // SAFETY: that part has this state, unless there is a mesh shader.
            fixed.vertices = unsafe {
                optional(self.info.p_vertex_input_state)
                    .map(|state| VertexInput::of_pipeline(state))
            };
            fixed.has_dynamic_strides = self.dynamic.contains(&D::VERTEX_INPUT_BINDING_STRIDE);
        }
        let has_fragments =
            self.parts.intersects(Parts::FRAGMENT_SHADER | Parts::FRAGMENT_OUTPUT_INTERFACE);
        if !has_fragments || fixed.discards == Some(true) {
            return;
        }
        if self.info.render_pass != vk::RenderPass::null() {
            fixed.outputs = Some(subpass().unwrap_or_default());
        } else if self.parts.contains(Parts::FRAGMENT_OUTPUT_INTERFACE) {
            fixed.outputs = Some(self.rendering().unwrap_or_default());
        }
        if fixed.outputs.is_some_and(|outputs| outputs.has_colors) {
            self.add_colors(fixed);
        }
        // A fragment shader's library that does not know the formats must have this state.
        if fixed.outputs.is_none_or(|outputs| outputs.has_depth_or_stencil) {
            self.add_tests(fixed);
        }
    }

    fn is_fixed(&self, part: Parts, states: &[D]) -> bool {
        self.parts.contains(part) && !states.iter().any(|state| self.dynamic.contains(state))
    }

    fn rendering(&self) -> Option<Outputs> {
        // SAFETY: the chain is the program's.
        let own = unsafe { find::<vk::PipelineRenderingCreateInfo<'_>>(self.info.p_next) }?;
        let formats = [own.depth_attachment_format, own.stencil_attachment_format];
        Some(Outputs {
            has_colors: own.color_attachment_count > 0,
            has_depth_or_stencil: formats != [vk::Format::UNDEFINED; 2],
        })
    }

    fn add_colors(&self, fixed: &mut Fixed) {
        let masks = [D::COLOR_WRITE_MASK_EXT, D::COLOR_WRITE_ENABLE_EXT];
        if !self.is_fixed(Parts::FRAGMENT_OUTPUT_INTERFACE, &masks) {
            return;
        }
        // SAFETY: with colour attachments and fixed write masks, the state and its array are valid.
        let (state, attachments, enables) = unsafe {
            let Some(state) = optional(self.info.p_color_blend_state) else { return };
            let enables = find::<vk::PipelineColorWriteCreateInfoEXT<'_>>(state.p_next);
            (
                state,
                array(state.p_attachments, state.attachment_count),
                enables
                    .map_or(&[][..], |all| array(all.p_color_write_enables, all.attachment_count)),
            )
        };
        let written = (0..32).zip(attachments).filter(|(index, one)| {
            !one.color_write_mask.is_empty() && enables.get(*index) != Some(&vk::FALSE)
        });
        fixed.colors = Some(written.fold(0, |all, (index, _)| all | 1 << index));
        // Rasterization order is all that the flags of this state and the next can ask for.
        fixed.has_rasterization_order |= !state.flags.is_empty();
    }

    fn add_tests(&self, fixed: &mut Fixed) {
        let is_fixed = |states: &[D]| self.is_fixed(Parts::FRAGMENT_SHADER, states);
        if !is_fixed(&[D::DEPTH_TEST_ENABLE]) {
            return;
        }
        // SAFETY: the state is valid if there may be such an attachment, and some of it is fixed.
        let Some(state) = (unsafe { optional(self.info.p_depth_stencil_state) }) else { return };
        fixed.has_rasterization_order |= !state.flags.is_empty();
        let writes_depth =
            state.depth_write_enable != vk::FALSE && is_fixed(&[D::DEPTH_WRITE_ENABLE]);
        fixed.depth = (state.depth_test_enable != vk::FALSE).then_some(writes_depth);

        let changes = |face: vk::StencilOpState| {
            let op =
                if face.compare_op == vk::CompareOp::NEVER { face.fail_op } else { face.pass_op };
            face.write_mask != 0 && op != vk::StencilOp::KEEP
        };
        let writes_stencil = changes(state.front)
            && changes(state.back)
            && is_fixed(&[D::STENCIL_OP, D::STENCIL_WRITE_MASK]);
        let tests_stencil =
            state.stencil_test_enable != vk::FALSE && is_fixed(&[D::STENCIL_TEST_ENABLE]);
        fixed.stencil = tests_stencil.then_some(writes_stencil);
    }
}

impl Fixed {
    pub fn drawn(&self) -> Drawn {
        let drawn = Drawn::colors(self.colors.unwrap_or(0));
        let drawn = self.depth.map_or(drawn, |writes| drawn.depth(writes));
        self.stencil.map_or(drawn, |writes| drawn.stencil(writes))
    }

    pub(super) fn link(&mut self, library: &Self) {
        self.vertices = self.vertices.take().or_else(|| library.vertices.clone());
        self.has_dynamic_strides |= library.has_dynamic_strides;
        self.has_rasterization_order |= library.has_rasterization_order;
        self.may_ignore_vertices |= library.may_ignore_vertices;
        self.discards = self.discards.or(library.discards);
        self.outputs = self.outputs.or(library.outputs);
        self.colors = self.colors.or(library.colors);
        self.depth = self.depth.or(library.depth);
        self.stencil = self.stencil.or(library.stencil);
    }
}
