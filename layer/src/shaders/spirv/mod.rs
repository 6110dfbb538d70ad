//! Reads from a module's instructions which descriptors an entry point reaches, and what it does
//! with them. Decorations such as `NonWritable` are not trusted to be there, and are not read.
//!
//! The entry point is run once, with its specialization constants, on [formulas](formula) in place
//! of numbers. For this shader:
//!
//! ```glsl
//! if (FOG) colour *= texture(fog, uv);
//! if (pushed.material != 0) colour *= texture(textures[2 * pushed.material + 1], uv);
//! ```
//!
//! `fog` has no use at all if the specialization constant is false. `textures` has one use, whose
//! element is `2 * pushed[0..4] + 1` and whose guard is `pushed[0..4] != 0`. A draw evaluates both.
//! A branch on anything else, such as a value from memory, counts as taken both ways. A
//! device address is a formula in the same way.

// Each of these uses only the ones before it.
mod grammar;

mod formula;

mod value;

mod types;

mod compute;

mod flow;

mod declarations;

mod paths;

mod uses;

mod instructions;

mod run;

#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use rspirv::spirv::ExecutionModel;

pub(crate) use declarations::Specialization;
pub(crate) use formula::{PushConstants, Values};
pub(crate) use uses::{AddressUse, DescriptorOps, Locations, Reflection, StaticUse};

use crate::table::lock;

/// How many of a module's reflections are kept for the next pipeline.
const REMEMBERED: usize = 4;

/// A module with no words has no entry point.
#[derive(Default)]
pub(crate) struct Module {
    words: Box<[u32]>,
    /// The latest is last.
    reflections: Mutex<VecDeque<(EntryPoint, Option<Arc<Reflection>>)>>,
}

/// A shader, as a pipeline names it.
#[derive(PartialEq)]
pub(crate) struct EntryPoint {
    pub name: String,
    /// Those of its stage.
    pub models: &'static [ExecutionModel],
    pub specialization: Specialization,
}

impl Module {
    pub fn new(words: &[u32]) -> Self {
        Self { words: words.into(), reflections: Mutex::default() }
    }

    /// `None` if the module is damaged, lacks the entry point, or would take too long to read.
    pub fn reflect(&self, entry: EntryPoint) -> Option<Arc<Reflection>> {
        if let Some((_, known)) = lock(&self.reflections).iter().find(|one| one.0 == entry) {
            return known.clone();
        }
        let reflection =
            run::reflect(&self.words, &entry.name, entry.models, &entry.specialization)
                .map(Arc::new);
        let mut reflections = lock(&self.reflections);
        if reflections.len() == REMEMBERED {
            reflections.pop_front();
        }
        reflections.push_back((entry, reflection.clone()));
        reflection
    }
}
