//! Which bytes of which vertex buffers a vertex shader reads.

use std::ops::Range;

use ash::vk;
use vk_barrier::pointers::{array, find};
use vk_barrier_tracker::observer::texel_block;

use super::spirv::Locations;

/// The bindings and attributes of a pipeline, or of `vkCmdSetVertexInputEXT`.
#[derive(Clone, Default)]
pub(crate) struct VertexInput {
    bindings: Vec<Fetch>,
    attributes: Vec<Attribute>,
    /// The bindings that have an attribute at one of `locations`.
    fetches: Vec<Fetch>,
    locations: Locations,
}

#[derive(Clone)]
pub(crate) struct Fetch {
    pub binding: u32,
    pub stride: u32,
    /// For a binding that is read for each instance, how many share an element.
    pub divisor: Option<u32>,
    /// The bytes of an element that the attributes which are read span.
    pub bytes: Range<u64>,
}

#[derive(Clone)]
struct Attribute {
    location: u32,
    binding: u32,
    bytes: Range<u64>,
}

impl VertexInput {
    pub unsafe fn of_pipeline(state: &vk::PipelineVertexInputStateCreateInfo<'_>) -> Self {
        // SAFETY: the pointers are the program's.
        let (bindings, attributes, divisors) = unsafe {
            let divisors =
                find::<vk::PipelineVertexInputDivisorStateCreateInfoKHR<'_>>(state.p_next);
            (
                array(state.p_vertex_binding_descriptions, state.vertex_binding_description_count),
                array(
                    state.p_vertex_attribute_descriptions,
                    state.vertex_attribute_description_count,
                ),
                divisors.map_or(&[][..], |all| {
                    array(all.p_vertex_binding_divisors, all.vertex_binding_divisor_count)
                }),
            )
        };
        let bindings = bindings.iter().map(|one| {
            let divisor = divisors.iter().find(|own| own.binding == one.binding);
            Fetch::new(
                one.binding,
                one.stride,
                one.input_rate,
                divisor.map_or(1, |own| own.divisor),
            )
        });
        let attributes = attributes
            .iter()
            .filter_map(|one| Attribute::new(one.location, one.binding, one.format, one.offset));
        Self { bindings: bindings.collect(), attributes: attributes.collect(), ..Self::default() }
    }

    pub fn set(
        &mut self,
        bindings: &[vk::VertexInputBindingDescription2EXT<'_>],
        attributes: &[vk::VertexInputAttributeDescription2EXT<'_>],
    ) {
        self.bindings.clear();
        self.bindings.extend(
            bindings
                .iter()
                .map(|one| Fetch::new(one.binding, one.stride, one.input_rate, one.divisor)),
        );
        self.attributes.clear();
        self.attributes.extend(
            attributes.iter().filter_map(|one| {
                Attribute::new(one.location, one.binding, one.format, one.offset)
            }),
        );
        self.fetches.clear();
        self.locations = Locations::default();
    }

    /// Says which locations the vertex shader reads.
    #[inline]
    pub fn read_by(&mut self, locations: Locations) {
        if std::mem::replace(&mut self.locations, locations) == locations {
            return;
        }
        self.fetches.clear();
        self.fetches.extend(self.bindings.iter().filter_map(|fetch| {
            let own = self.attributes.iter().filter(|one| one.binding == fetch.binding);
            let read =
                own.filter(|one| locations.contains(one.location)).map(|one| one.bytes.clone());
            let bytes = read.reduce(|all, one| all.start.min(one.start)..all.end.max(one.end))?;
            Some(Fetch { bytes, ..*fetch })
        }));
    }

    #[inline]
    pub fn fetches(&self) -> &[Fetch] {
        &self.fetches
    }
}

impl Fetch {
    fn new(binding: u32, stride: u32, rate: vk::VertexInputRate, divisor: u32) -> Self {
        let divisor = (rate == vk::VertexInputRate::INSTANCE).then_some(divisor);
        Self { binding, stride, divisor, bytes: 0..0 }
    }
}

impl Attribute {
    fn new(location: u32, binding: u32, format: vk::Format, offset: u32) -> Option<Self> {
        let (size, _) = texel_block(format, vk::ImageAspectFlags::COLOR)?;
        Some(Self { location, binding, bytes: offset.into()..u64::from(offset) + size })
    }
}
