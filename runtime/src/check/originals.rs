//! What each stage and access of synchronization2 becomes in the original API, on one queue family.

use ash::vk;

use crate::rules::{Accesses, Device, Stages, Type, Value};

/// By bit.
#[derive(Clone)]
pub(crate) struct Originals {
    stages: [u32; 64],
    accesses: [u32; 64],
}

impl Originals {
    pub fn new(device: &Device, queue: Stages) -> Self {
        Self {
            stages: std::array::from_fn(|bit| {
                stage(Stages::from_raw(1 << bit), device, queue).raw() as u32
            }),
            accesses: std::array::from_fn(|bit| {
                access(Accesses::from_raw(1 << bit), device).raw() as u32
            }),
        }
    }

    #[inline]
    pub fn of(
        &self,
        stages: Stages,
        accesses: Accesses,
    ) -> (vk::PipelineStageFlags, vk::AccessFlags) {
        let union = |table: &[u32; 64], mut bits: u64| {
            let mut all = 0;
            while bits != 0 {
                all |= table[bits.trailing_zeros() as usize];
                bits = bits & (bits - 1);
            }
            all
        };
        (
            vk::PipelineStageFlags::from_raw(union(&self.stages, stages.raw())),
            vk::AccessFlags::from_raw(union(&self.accesses, accesses.raw())),
        )
    }
}

/// A stage as itself, its members or its group, and failing those as `ALL_COMMANDS`.
fn stage(stage: Stages, device: &Device, queue: Stages) -> Stages {
    let is_original = |stages: Stages| {
        stages.within(Stages::ORIGINAL)
            && device.defines(Value::new(Type::OriginalStages, stages.raw()))
    };
    let members = stage.expand().without(stage) & device.stages() & queue;
    match (stage.groups() & Stages::ORIGINAL)
        .bits()
        .min_by_key(|group| group.expand().raw().count_ones())
    {
        _ if is_original(stage) => stage,
        _ if !members.is_empty() && is_original(members) => members,
        // An extension's stage may have stood elsewhere before synchronization2.
        Some(group) if stage.within(Stages::CORE) => group,
        _ => Stages::ALL_COMMANDS,
    }
}

/// An access as itself or its group, and failing those as `MEMORY_READ` or `MEMORY_WRITE`.
fn access(access: Accesses, device: &Device) -> Accesses {
    match access.groups() & Accesses::ORIGINAL {
        _ if device.defines(Value::new(Type::OriginalAccesses, access.raw())) => access,
        group if !group.is_empty() => group,
        _ if access.within(Accesses::WRITES) => Accesses::MEMORY_WRITE,
        _ => Accesses::MEMORY_READ,
    }
}
