//! The transitions of one call run in order: which layout does each find?

use crate::rules::{Aspects, Inputs, Known, Layout, REMAINING_MIP_LEVELS};

/// How many barriers before each one are always searched for its subresources.
pub(super) const NEAR: usize = 16;
/// How many are searched before a barrier is reported for the layout that its image came in with.
const FAR: usize = 1024;

/// What a barrier does to a range of one image.
#[derive(Clone, Copy)]
pub(super) struct Transition {
    image: u64,
    old: Layout,
    new: Layout,
    aspects: Aspects,
    /// The first level and layer, and the ones past the last.
    spans: [(u32, u32); 2],
}

impl Transition {
    #[inline]
    pub fn new(it: &Inputs) -> Self {
        let span = |base: u32, count| (base, base.saturating_add(count));
        let spans =
            [span(it.base_mip_level, it.level_count), span(it.base_array_layer, it.layer_count)];
        Self {
            image: it.image,
            old: it.old_layout,
            new: it.new_layout,
            aspects: it.aspect_mask,
            spans,
        }
    }

    fn has(&self, aspect: Aspects, point: [u32; 2]) -> bool {
        let is_in = |axis: usize| (self.spans[axis].0..self.spans[axis].1).contains(&point[axis]);
        self.has_aspect(aspect) && is_in(0) && is_in(1)
    }

    /// Colour stands for every plane.
    fn has_aspect(&self, aspects: Aspects) -> bool {
        self.aspects.intersects(aspects.union(Aspects::COLOR))
    }
}

/// The layout to hold the barrier in `it` against: a wrong one, if any part of its range is in one.
/// `earlier` gives the `count` barriers before it.
#[cold]
pub(super) fn layout_found(
    it: &Inputs,
    count: usize,
    earlier: &dyn Fn(usize) -> Transition,
) -> Option<Layout> {
    let own = Transition::new(it);
    let mut given = Known::LAYOUT.within(it.known).then_some(it.image_layout);
    let is_right = |layout, aspects| it.image_usage.same_layout(own.old, layout, aspects);
    let depth = if given.is_none_or(|layout| is_right(layout, own.aspects)) { NEAR } else { FAR };
    let mut found = [own; NEAR];
    let mut length = 0;
    for other in (count.saturating_sub(depth)..count).rev().map(earlier) {
        let meets = |axis: usize| {
            other.spans[axis].0 < own.spans[axis].1 && own.spans[axis].0 < other.spans[axis].1
        };
        if other.image == own.image && other.old != other.new && meets(0) && meets(1) {
            let is_mixed =
                other.aspects.intersects(Aspects::COLOR) != own.aspects.intersects(Aspects::COLOR);
            given = given.filter(|_| length < NEAR && !is_mixed);
            if length < NEAR && other.has_aspect(own.aspects) {
                found[length] = other;
                length += 1;
            }
        }
    }
    let found = &found[..length];
    let given = given.filter(|_| count <= FAR);
    // Each patch that has one history starts at such a point. Only one that surely exists counts.
    let points = |axis: usize, size: u32| {
        let edges =
            move || found.iter().flat_map(move |one| [one.spans[axis].0, one.spans[axis].1]);
        let named = edges().chain([own.spans[axis].1]).filter(|edge| *edge != REMAINING_MIP_LEVELS);
        let end = named.fold(size.max(own.spans[axis].0.saturating_add(1)), u32::max);
        edges().chain([own.spans[axis].0]).filter(move |edge| *edge < end)
    };
    for aspect in own.aspects.bits() {
        for level in points(0, it.image_mip_levels) {
            for point in points(1, it.image_array_layers).map(|layer| [level, layer]) {
                let layout =
                    found.iter().find(|one| one.has(aspect, point)).map(|one| one.new).or(given);
                if own.has(aspect, point) && layout.is_some_and(|layout| !is_right(layout, aspect))
                {
                    return layout;
                }
            }
        }
    }
    given.map(|_| own.old)
}
