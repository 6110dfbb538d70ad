//! Questions to the tables of layouts and formats.

use crate::lookup::when;
use crate::tables::{FORMAT_ASPECTS, LAYOUT_ACCESSES, LAYOUT_HASH, LAYOUT_MEANINGS, LAYOUT_USAGES};
use crate::{Accesses, Aspects, Format, ImageUsage, Layout, Layouts, Type};

/// Each layout and its bit, at the slot that its number hashes to.
static SLOTS: [(i32, u64); 256] = {
    // A slot that no layout has gives the bit of the undefined ones, whatever its key.
    let mut slots = [(0, UNDEFINED); 256];
    let names = Type::Layout.names();
    let mut index = 0;
    while index < names.len() {
        slots[slot(names[index].raw as i32)] = (names[index].raw as i32, 1 << index);
        index += 1;
    }
    slots
};

const UNDEFINED: u64 = 1 << 63;

/// By number, since a small registry may have no aspects.
const COLOR: Aspects = Aspects(1);
const DEPTH_STENCIL_USAGE: ImageUsage = ImageUsage(1 << 5);

#[inline]
const fn slot(raw: i32) -> usize {
    ((raw as u32).wrapping_mul(LAYOUT_HASH) >> 24) as usize
}

impl Layout {
    /// The sets of usage flags, any one of which lets an image take this layout. Empty if every
    /// image may.
    pub const fn usages(self) -> &'static [ImageUsage] {
        let mut rows = LAYOUT_USAGES;
        while let [(layout, usages), rest @ ..] = rows {
            if layout.0 == self.0 {
                return usages;
            }
            rows = rest;
        }
        &[]
    }

    /// The accesses that it is made for. Empty if it serves many, as `GENERAL` does.
    pub fn accesses(self) -> Accesses {
        LAYOUT_ACCESSES.iter().find(|row| row.0 == self).map_or(Accesses::EMPTY, |row| row.1)
    }

    /// Whether it means what `other` does for each of `aspects`. A plane counts as colour.
    #[inline]
    pub const fn matches(self, other: Self, aspects: Aspects) -> bool {
        self.0 == other.0 || self.is_synonym(other, aspects)
    }

    const fn is_synonym(self, other: Self, aspects: Aspects) -> bool {
        let mut rest = aspects.0;
        while rest != 0 {
            let aspect = Aspects(rest & rest.wrapping_neg());
            if self.meaning(aspect).0 != other.meaning(aspect).0 {
                return false;
            }
            rest ^= aspect.0;
        }
        aspects.0 != 0
    }

    /// One name for all the layouts that mean the same as this one for one aspect.
    pub const fn meaning(self, aspect: Aspects) -> Self {
        let mut rows = LAYOUT_MEANINGS;
        let mut is_listed = false;
        let mut of_color = self;
        while let [(layout, of, meaning), rest @ ..] = rows {
            is_listed |= of.0 == aspect.0;
            if layout.0 == self.0 && of.0 == aspect.0 {
                return *meaning;
            } else if layout.0 == self.0 && of.0 == COLOR.0 {
                of_color = *meaning;
            }
            rows = rest;
        }
        if is_listed { self } else { of_color }
    }

    /// The set of this layout alone. It is empty if this release does not define it.
    #[inline]
    pub const fn as_set(self) -> Layouts {
        Layouts(if self.bit() & UNDEFINED == 0 { self.bit() } else { 0 })
    }

    /// Its bit in a set of layouts. All that this release does not define share one, and may have
    /// another's beside it: that saves a branch, and can only send a bad call to a closer look.
    #[inline]
    pub(crate) const fn bit(self) -> u64 {
        let (key, bit) = SLOTS[slot(self.0)];
        bit | when(key != self.0, UNDEFINED)
    }
}

impl ImageUsage {
    /// [`Layout::matches`] for an image with this usage. A depth image that cannot be attached is
    /// also read in the layouts of a colour image.
    #[inline]
    pub const fn same_layout(self, one: Layout, other: Layout, aspects: Aspects) -> bool {
        one.matches(other, aspects)
            || !self.intersects(DEPTH_STENCIL_USAGE) && one.is_synonym(other, COLOR)
    }

    /// The layouts that an image with this usage may take.
    #[inline]
    pub fn layouts(self) -> impl Iterator<Item = Layout> {
        let all = Type::Layout.names().iter().map(|name| Layout(name.raw as i32));
        all.filter(move |layout| {
            layout.usages().is_empty() || layout.usages().iter().any(|usage| usage.within(self))
        })
    }
}

impl Format {
    /// Its aspects. Empty for `UNDEFINED` and for a format that this release does not define.
    pub const fn aspects(self) -> Aspects {
        let mut low = 0;
        let mut high = FORMAT_ASPECTS.len();
        while low < high {
            let middle = low.midpoint(high);
            match FORMAT_ASPECTS[middle] {
                (format, aspects) if format.0 == self.0 => return aspects,
                (format, _) if format.0 < self.0 => low = middle + 1,
                _ => high = middle,
            }
        }
        Aspects::EMPTY
    }
}

impl Aspects {
    /// The formats that have all of these aspects.
    #[inline]
    pub fn formats(self) -> impl Iterator<Item = Format> {
        FORMAT_ASPECTS.iter().filter(move |row| self.within(row.1)).map(|row| row.0)
    }
}
