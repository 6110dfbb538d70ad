//! Pipelines and shader objects, as the descriptors that their shaders reach.

use std::sync::Arc;

use ash::vk::{self, Handle as _, PipelineStageFlags2 as P, ShaderStageFlags as S};
use rspirv::spirv::ExecutionModel as M;
use vk_barrier::pointers::{self, array, find, optional};
use vk_barrier_tracker::observer;

use super::graphics::Fixed;
use super::layouts::{Kept, PipelineLayout};
use super::names::Names;
use super::spirv::{Element, Module};
use super::{DescriptorOps, Shaders};
use crate::report::{Reasons, Unseen};

/// A pipeline, a part of one, or a shader object.
#[derive(Clone, Default)]
pub(crate) struct Program {
    pub uses: Vec<DescriptorUse>,
    pub unseen: Reasons,
    pub fixed: Fixed,
    /// Once it has its handle.
    pub names: Option<Arc<Names>>,
    variables: Vec<(observer::Descriptor, Arc<str>)>,
    /// How many shaders it has that generate rays.
    generators: usize,
}

/// One descriptor that one shader loads from or stores to.
#[derive(Clone, Copy)]
pub(crate) struct DescriptorUse {
    pub set: u32,
    pub binding: u32,
    pub element: u32,
    pub ops: DescriptorOps,
    pub stage: P,
    model: M,
}

impl Program {
    /// Whether the shader runs whenever the pipeline does. Which shaders a ray meets is not known.
    pub fn is_sure(&self, used: &DescriptorUse) -> bool {
        used.stage != P::RAY_TRACING_SHADER_KHR
            || used.model == M::RayGenerationKHR && self.generators == 1
    }

    /// `ty` is the name of the handle's type.
    pub fn named(self, handle: impl vk::Handle, ty: &'static str) -> Arc<Self> {
        let names = Names::new(ty, handle.as_raw(), self.variables.clone());
        Arc::new(Self { names: Some(Arc::new(names)), ..self })
    }

    /// `None` is a library that we do not know.
    pub(super) fn link(&mut self, library: Option<Arc<Self>>) {
        let Some(library) = library else { return self.unseen.add(Unseen::UnknownShader) };
        self.uses.extend(&library.uses);
        self.variables.extend_from_slice(&library.variables);
        self.unseen.add(library.unseen);
        self.generators += library.generators;
        self.fixed.link(&library.fixed);
    }

    fn add(
        &mut self,
        module: &Module,
        stage: S,
        name: Option<&str>,
        layout: Option<&PipelineLayout>,
    ) {
        self.generators += usize::from(stage == S::RAYGEN_KHR);
        let mut entries =
            module.0.iter().filter(|entry| Some(&entry.name[..]) == name.map(str::as_bytes));
        let found = entries.find_map(|entry| {
            Some((entry, stages(entry.model).filter(|stages| stages.0 == stage)?.1))
        });
        let Some((entry, stage)) = found else { return self.unseen.add(Unseen::UnknownShader) };
        self.unseen.add(entry.unseen);
        let named = entry.variables.iter().cloned();
        self.variables.extend(
            named.map(|(set, binding, name)| (observer::Descriptor { set, binding }, name)),
        );
        for one in entry.uses.iter().filter(|one| one.ops != DescriptorOps::SIZE) {
            let set = layout.and_then(|layout| layout.sets.get(one.set as usize)?.0.as_ref());
            // With a heap there is no layout.
            let (kept, count) = set
                .and_then(|set| set.binding(one.binding))
                .map_or((Kept::Never(Unseen::Heap), 0), |one| (one.kept, one.count));
            match (kept, if count == 1 { Element::At(0) } else { one.element }) {
                (Kept::Needless, _) => {}
                (Kept::Never(reason), _) => self.unseen.add(reason),
                (_, Element::Unknown) => self.unseen.add(Unseen::Indexed),
                (_, Element::At(element)) => {
                    if one.ops.has_any(DescriptorOps::ESCAPE) {
                        self.unseen.add(Unseen::UnknownShader);
                    }
                    let used = DescriptorUse {
                        set: one.set,
                        binding: one.binding,
                        element,
                        ops: one.ops,
                        stage,
                        model: entry.model,
                    };
                    self.uses.extend((one.ops.reads() || one.ops.writes()).then_some(used));
                }
            }
        }
    }
}

impl Shaders {
    pub unsafe fn add_module(
        &self,
        handle: vk::ShaderModule,
        info: &vk::ShaderModuleCreateInfo<'_>,
    ) {
        // SAFETY: the code is the program's.
        self.modules.insert(handle, Arc::new(unsafe { read(info.p_code, info.code_size) }));
    }

    pub unsafe fn compute(&self, info: &vk::ComputePipelineCreateInfo<'_>) -> Program {
        // SAFETY: the pointers are the program's.
        unsafe { self.program(std::slice::from_ref(&info.stage), info.layout, None) }
    }

    pub unsafe fn ray_tracing(&self, info: &vk::RayTracingPipelineCreateInfoKHR<'_>) -> Program {
        // SAFETY: the pointers are the program's.
        unsafe {
            self.program(
                array(info.p_stages, info.stage_count),
                info.layout,
                optional(info.p_library_info),
            )
        }
    }

    pub unsafe fn object(&self, info: &vk::ShaderCreateInfoEXT<'_>) -> Program {
        let mut program = Program::default();
        let is_spirv = info.code_type == vk::ShaderCodeTypeEXT::SPIRV;
        // SAFETY: the pointers are the program's.
        unsafe {
            let layout =
                self.pipeline_layout(array(info.p_set_layouts, info.set_layout_count), None);
            let module =
                if is_spirv { read(info.p_code.cast(), info.code_size) } else { Module::default() };
            program.add(
                &module,
                info.stage,
                is_spirv.then(|| pointers::name(info.p_name)).flatten(),
                Some(&layout),
            );
        }
        program
    }

    /// Keeps each program under its handle, which is null where creation has failed.
    pub fn add_pipelines<I>(
        &self,
        handles: &[vk::Pipeline],
        infos: &[I],
        program: impl Fn(&I) -> Program,
    ) {
        let made = handles.iter().zip(infos).filter(|(handle, _)| !handle.is_null());
        made.for_each(|(handle, info)| {
            self.pipelines.insert(*handle, program(info).named(*handle, "VkPipeline"))
        });
    }

    pub(super) unsafe fn program(
        &self,
        stages: &[vk::PipelineShaderStageCreateInfo<'_>],
        layout: vk::PipelineLayout,
        libraries: Option<&vk::PipelineLibraryCreateInfoKHR<'_>>,
    ) -> Program {
        let mut program = Program::default();
        let layout = self.layouts.get(layout);
        // SAFETY: the pointers are the program's.
        unsafe {
            for stage in stages {
                let chained = || {
                    find::<vk::ShaderModuleCreateInfo<'_>>(stage.p_next)
                        .map(|info| Arc::new(read(info.p_code, info.code_size)))
                };
                let module = self.modules.get(stage.module).or_else(chained).unwrap_or_default();
                program.add(&module, stage.stage, pointers::name(stage.p_name), layout.as_deref());
            }
            let libraries =
                libraries.map_or(&[][..], |all| array(all.p_libraries, all.library_count));
            libraries.iter().for_each(|library| program.link(self.pipelines.get(*library)));
        }
        program
    }
}

/// `code` must be null, or have `size` bytes.
unsafe fn read(code: *const u32, size: usize) -> Module {
    let count = u32::try_from(size / 4).ok().filter(|_| code.is_aligned());
    // SAFETY: the caller vouches for the size.
    count.map(|count| Module::read(unsafe { array(code, count) })).unwrap_or_default()
}

/// The shader stage and the pipeline stage of an execution model.
fn stages(model: M) -> Option<(S, P)> {
    Some(match model {
        M::Vertex => (S::VERTEX, P::VERTEX_SHADER),
        M::TessellationControl => (S::TESSELLATION_CONTROL, P::TESSELLATION_CONTROL_SHADER),
        M::TessellationEvaluation => {
            (S::TESSELLATION_EVALUATION, P::TESSELLATION_EVALUATION_SHADER)
        }
        M::Geometry => (S::GEOMETRY, P::GEOMETRY_SHADER),
        M::Fragment => (S::FRAGMENT, P::FRAGMENT_SHADER),
        M::GLCompute => (S::COMPUTE, P::COMPUTE_SHADER),
        M::TaskEXT | M::TaskNV => (S::TASK_EXT, P::TASK_SHADER_EXT),
        M::MeshEXT | M::MeshNV => (S::MESH_EXT, P::MESH_SHADER_EXT),
        M::RayGenerationKHR => (S::RAYGEN_KHR, P::RAY_TRACING_SHADER_KHR),
        M::IntersectionKHR => (S::INTERSECTION_KHR, P::RAY_TRACING_SHADER_KHR),
        M::AnyHitKHR => (S::ANY_HIT_KHR, P::RAY_TRACING_SHADER_KHR),
        M::ClosestHitKHR => (S::CLOSEST_HIT_KHR, P::RAY_TRACING_SHADER_KHR),
        M::MissKHR => (S::MISS_KHR, P::RAY_TRACING_SHADER_KHR),
        M::CallableKHR => (S::CALLABLE_KHR, P::RAY_TRACING_SHADER_KHR),
        _ => return None,
    })
}
