//! How findings name a pipeline or a shader object, and the variables of its shaders.

use std::sync::{Arc, Mutex};

use vk_barrier_tracker::observer::{Descriptor, Shaders, Way};

use crate::table::lock;

pub(crate) struct Names {
    /// Such as `VkPipeline`.
    ty: &'static str,
    handle: u64,
    /// The program may name it at any time.
    pub own: Mutex<Option<String>>,
    /// The set, the binding and the name of each.
    variables: Vec<(u32, u32, Arc<str>)>,
}

/// The shader objects of one draw.
pub(crate) struct Several(pub Vec<Arc<Names>>);

impl Names {
    pub fn new(ty: &'static str, handle: u64, variables: Vec<(u32, u32, Arc<str>)>) -> Self {
        Self { ty, handle, own: Mutex::default(), variables }
    }
}

impl Shaders for Names {
    fn name(&self) -> String {
        match &*lock(&self.own) {
            Some(name) => format!("{} {name:?}", self.ty),
            None => format!("{} {:#x}", self.ty, self.handle),
        }
    }

    fn variable(&self, descriptor: Descriptor) -> Option<String> {
        let place = matches!(descriptor.way, Way::Binding | Way::Element)
            .then_some((descriptor.set.into(), descriptor.binding))?;
        self.variables.iter().find(|one| (one.0, one.1) == place).map(|one| one.2.to_string())
    }
}

impl Shaders for Several {
    fn name(&self) -> String {
        self.0.iter().map(|one| one.name()).collect::<Vec<_>>().join(" and ")
    }

    fn variable(&self, descriptor: Descriptor) -> Option<String> {
        self.0.iter().find_map(|one| one.variable(descriptor))
    }
}
