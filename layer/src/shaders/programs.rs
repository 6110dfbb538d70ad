//! Pipelines and shader objects, as the descriptors that their shaders reach.

use std::sync::Arc;

use ash::vk::{self, Handle as _, PipelineStageFlags2 as P, ShaderStageFlags as S};
use rspirv::spirv::ExecutionModel as M;
use vk_barrier::pointers::{self, array, find, optional};

use super::Shaders;
use super::graphics::{Description, Fixed, Outputs};
use super::layouts::{Binding, PipelineLayout};
use super::names::Names;
use super::spirv::{EntryPoint, Locations, Module, Reflection, Specialization, StaticUse};
use crate::report::{Reasons, Unseen};

/// A pipeline, a part of one, or a shader object.
#[derive(Clone, Default)]
pub(crate) struct Program {
    pub shaders: Vec<Arc<Shader>>,
    pub unseen: Reasons,
    pub fixed: Fixed,
    /// Those that its vertex shader reads, if it has one that we know.
    pub inputs: Option<Locations>,
    /// Whether push constants say which resources it uses.
    pub reads_push_constants: bool,
    /// Once it has its handle.
    pub names: Option<Arc<Names>>,
    /// How many shaders it has that generate rays.
    generators: usize,
}

pub(crate) struct Shader {
    pub stage: P,
    pub reflection: Arc<Reflection>,
    /// Those that we can follow, each with its binding.
    pub uses: Vec<(StaticUse, Binding)>,
    generates_rays: bool,
}

impl Program {
    /// Whether the shader runs whenever the pipeline does. Which shaders a ray meets is not known.
    pub fn is_sure(&self, shader: &Shader) -> bool {
        shader.stage != P::RAY_TRACING_SHADER_KHR || shader.generates_rays && self.generators == 1
    }

    /// `ty` is the name of the handle's type.
    pub fn finish(mut self, handle: impl vk::Handle, ty: &'static str) -> Arc<Self> {
        let reflections = || self.shaders.iter().map(|shader| &shader.reflection);
        let variables = reflections().flat_map(|one| one.variables.iter().cloned()).collect();
        self.reads_push_constants = reflections().any(|one| one.formulas.read_push_constants());
        self.names = Some(Arc::new(Names::new(ty, handle.as_raw(), variables)));
        if let Some(vertices) = &mut self.fixed.vertices {
            vertices.read_by(self.inputs.unwrap_or_default());
        }
        Arc::new(self)
    }

    /// `None` is a library that we do not know.
    fn link(&mut self, library: Option<Arc<Self>>) {
        let Some(library) = library else {
            self.fixed.may_ignore_vertices = true;
            return self.unseen.add(Unseen::UnknownShader);
        };
        self.shaders.extend_from_slice(&library.shaders);
        self.unseen.add(library.unseen);
        self.inputs = self.inputs.or(library.inputs);
        self.generators += library.generators;
        self.fixed.link(&library.fixed);
    }

    /// `None` is a shader that could not be read.
    fn add(
        &mut self,
        stage: S,
        reflection: Option<Arc<Reflection>>,
        layout: Option<&PipelineLayout>,
    ) {
        let generates_rays = stage == S::RAYGEN_KHR;
        self.generators += usize::from(generates_rays);
        self.fixed.may_ignore_vertices |= stage == S::MESH_EXT;
        let Some((reflection, (_, pipeline_stage))) = reflection.zip(about_stage(stage)) else {
            return self.unseen.add(Unseen::UnknownShader);
        };
        self.unseen.add(reflection.unseen);
        if stage == S::VERTEX {
            self.inputs = Some(reflection.inputs);
        }
        let mut uses = Vec::new();
        for one in &reflection.uses {
            let set = layout.and_then(|layout| layout.sets.get(one.set as usize)?.0.as_ref());
            match set.and_then(|set| set.binding(one.binding)) {
                // With a heap there is no layout.
                None => self.unseen.add(Unseen::Heap),
                Some(binding) if binding.first_place.is_none() => {}
                Some(binding) if binding.is_in_buffer => self.unseen.add(Unseen::Heap),
                Some(binding) => uses.push((*one, *binding)),
            }
        }
        self.shaders.push(Arc::new(Shader {
            stage: pipeline_stage,
            reflection,
            uses,
            generates_rays,
        }));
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

    /// `subpass` says what the subpass of its render pass has.
    pub unsafe fn graphics(
        &self,
        info: &vk::GraphicsPipelineCreateInfo<'_>,
        subpass: impl FnOnce() -> Option<Outputs>,
    ) -> Program {
        // SAFETY: the pointers are the program's.
        unsafe {
            let description = Description::new(info);
            let mut program =
                self.program(description.stages(), info.layout, description.libraries);
            description.add_to(&mut program.fixed, subpass);
            program
        }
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
        // SAFETY: the pointers are the program's. Only SPIR-V has a name and a specialization.
        unsafe {
            let layout =
                self.pipeline_layout(array(info.p_set_layouts, info.set_layout_count), None);
            let module = (info.code_type == vk::ShaderCodeTypeEXT::SPIRV)
                .then(|| read(info.p_code.cast(), info.code_size));
            let reflection = module.and_then(|module| {
                reflect(&module, info.stage, info.p_name, info.p_specialization_info)
            });
            program.add(info.stage, reflection, Some(&layout));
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
            self.pipelines.insert(*handle, program(info).finish(*handle, "VkPipeline"))
        });
    }

    unsafe fn program(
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
                let reflection =
                    self.modules.get(stage.module).or_else(chained).and_then(|module| {
                        reflect(&module, stage.stage, stage.p_name, stage.p_specialization_info)
                    });
                program.add(stage.stage, reflection, layout.as_deref());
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
    count.map(|count| Module::new(unsafe { array(code, count) })).unwrap_or_default()
}

unsafe fn reflect(
    module: &Module,
    stage: S,
    name: *const std::ffi::c_char,
    specialization: *const vk::SpecializationInfo<'_>,
) -> Option<Arc<Reflection>> {
    // SAFETY: the pointers are the program's.
    let (name, specialization) = unsafe {
        (
            pointers::name(name)?,
            optional(specialization).map(|info| constants(info)).unwrap_or_default(),
        )
    };
    module.reflect(EntryPoint {
        name: name.to_owned(),
        models: about_stage(stage)?.0,
        specialization,
    })
}

unsafe fn constants(info: &vk::SpecializationInfo<'_>) -> Specialization {
    let size = u32::try_from(info.data_size).unwrap_or(u32::MAX);
    // SAFETY: the pointers are the program's.
    let (entries, data) = unsafe {
        (array(info.p_map_entries, info.map_entry_count), array(info.p_data.cast::<u8>(), size))
    };
    let constants = entries.iter().filter_map(|entry| {
        let bytes = data.get(entry.offset as usize..)?.get(..entry.size.min(8))?;
        let value = bytes.iter().rev().fold(0, |high, byte| high << 8 | u64::from(*byte));
        Some((entry.constant_id, value))
    });
    Specialization(constants.collect())
}

/// The execution models and the pipeline stage of a shader stage.
fn about_stage(stage: S) -> Option<(&'static [M], P)> {
    Some(match stage {
        S::VERTEX => (&[M::Vertex], P::VERTEX_SHADER),
        S::TESSELLATION_CONTROL => (&[M::TessellationControl], P::TESSELLATION_CONTROL_SHADER),
        S::TESSELLATION_EVALUATION => {
            (&[M::TessellationEvaluation], P::TESSELLATION_EVALUATION_SHADER)
        }
        S::GEOMETRY => (&[M::Geometry], P::GEOMETRY_SHADER),
        S::FRAGMENT => (&[M::Fragment], P::FRAGMENT_SHADER),
        S::COMPUTE => (&[M::GLCompute], P::COMPUTE_SHADER),
        S::TASK_EXT => (&[M::TaskEXT, M::TaskNV], P::TASK_SHADER_EXT),
        S::MESH_EXT => (&[M::MeshEXT, M::MeshNV], P::MESH_SHADER_EXT),
        S::RAYGEN_KHR => (&[M::RayGenerationKHR], P::RAY_TRACING_SHADER_KHR),
        S::INTERSECTION_KHR => (&[M::IntersectionKHR], P::RAY_TRACING_SHADER_KHR),
        S::ANY_HIT_KHR => (&[M::AnyHitKHR], P::RAY_TRACING_SHADER_KHR),
        S::CLOSEST_HIT_KHR => (&[M::ClosestHitKHR], P::RAY_TRACING_SHADER_KHR),
        S::MISS_KHR => (&[M::MissKHR], P::RAY_TRACING_SHADER_KHR),
        S::CALLABLE_KHR => (&[M::CallableKHR], P::RAY_TRACING_SHADER_KHR),
        _ => return None,
    })
}
