// Copied by `cargo xtask regen` from generator/support/device.rs. Do not edit.

//! What a device has: its API version, features and extensions.

use core::fmt;

use crate::capabilities::{EXTENSIONS, FEATURE_SOURCES, FEATURES, NARROWER_FEATURES};
use crate::tables::STAGE_GATES;
use crate::{Name, Stages, StructureType, Type, Value};

/// A device feature of this release.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Feature(pub(crate) u16);

/// An extension of this release.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Extension(pub(crate) u16);

/// One thing that a device may have.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Need {
    /// At least this major and minor API version.
    Version(u32, u32),
    /// An enabled extension.
    Extension(Extension),
    /// An enabled feature.
    Feature(Feature),
}

/// The API version, features and extensions that a device was created with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Device {
    version: (u32, u32),
    features: [u64; FEATURES.len().div_ceil(64)],
    extensions: [u64; EXTENSIONS.len().div_ceil(64)],
}

impl Feature {
    /// The feature with this member name, such as `geometryShader`.
    pub const fn named(name: &str) -> Option<Self> {
        match position(FEATURES, name) {
            Some(index) => Some(Self(index)),
            None => None,
        }
    }

    /// Its member name. Where a rule means one struct's member, `Struct::member`.
    pub const fn name(self) -> &'static str {
        FEATURES[self.0 as usize]
    }

    /// Every feature.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..FEATURES.len() as u16).map(Self)
    }

    /// The features that rules ask about in the struct of this `sType`, each with the index of
    /// its `VkBool32` after `pNext`.
    #[inline]
    pub fn in_struct(holder: StructureType) -> impl Iterator<Item = (usize, Self)> {
        FEATURE_SOURCES.iter().filter(move |row| row.0 == holder).map(|row| (row.1, row.2))
    }
}

impl Extension {
    /// The extension with this name, such as `VK_KHR_swapchain`.
    pub const fn named(name: &str) -> Option<Self> {
        match position(EXTENSIONS, name) {
            Some(index) => Some(Self(index)),
            None => None,
        }
    }

    /// Its name.
    pub const fn name(self) -> &'static str {
        EXTENSIONS[self.0 as usize]
    }

    /// Every extension.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..EXTENSIONS.len() as u16).map(Self)
    }
}

impl Device {
    /// A device of this API version with nothing enabled.
    pub const fn new(major: u32, minor: u32) -> Self {
        let features = [0; FEATURES.len().div_ceil(64)];
        Self { version: (major, minor), features, extensions: [0; EXTENSIONS.len().div_ceil(64)] }
    }

    /// The same device with one more thing.
    pub const fn with(mut self, need: Need) -> Self {
        match need {
            Need::Version(major, minor) if !self.has(need) => self.version = (major, minor),
            Need::Version(..) => {}
            Need::Extension(Extension(bit)) => {
                self.extensions[bit as usize / 64] |= 1 << (bit % 64)
            }
            Need::Feature(Feature(bit)) => self.features[bit as usize / 64] |= 1 << (bit % 64),
        }
        self
    }

    /// The same device with a feature enabled in every struct that has a member of its name.
    pub const fn with_feature_everywhere(mut self, feature: Feature) -> Self {
        let mut rows = NARROWER_FEATURES;
        while let [(bare, of_one_struct), rest @ ..] = rows {
            if bare.0 == feature.0 {
                self = self.with(Need::Feature(*of_one_struct));
            }
            rows = rest;
        }
        self.with(Need::Feature(feature))
    }

    /// Whether the device has this.
    #[inline]
    pub const fn has(&self, need: Need) -> bool {
        match need {
            Need::Version(major, minor) => {
                self.version.0 > major || self.version.0 == major && self.version.1 >= minor
            }
            Need::Extension(Extension(bit)) => {
                self.extensions[bit as usize / 64] >> (bit % 64) & 1 != 0
            }
            Need::Feature(Feature(bit)) => self.features[bit as usize / 64] >> (bit % 64) & 1 != 0,
        }
    }

    /// Whether the device's version or extensions define this value, or every bit of this mask.
    pub const fn defines(&self, value: Value) -> bool {
        if value.ty().is_flags() {
            return value.raw() & !self.defined(value.ty(), value.raw()) == 0;
        }
        matches!(value.name(), Some(name) if self.provides(name))
    }

    /// The stages that a mask may name on this device.
    pub const fn stages(&self) -> Stages {
        let mut stages = Stages(self.defined(Type::Stages, !0));
        let mut gates = STAGE_GATES;
        while let [(gated, any_of), rest @ ..] = gates {
            if self.count(any_of) == 0 {
                stages = stages.without(*gated);
            }
            gates = rest;
        }
        stages
    }

    /// Those of `among` that the device defines: bits of a mask, or for an enumeration, positions
    /// in its list of names.
    pub(crate) const fn defined(&self, ty: Type, among: u64) -> u64 {
        let names = ty.names();
        let mut defined = 0;
        let mut index = 0;
        while index < names.len() {
            let bit = if ty.is_flags() { names[index].raw } else { 1 << index };
            if bit & among != 0 && self.provides(&names[index]) {
                defined |= bit;
            }
            index += 1;
        }
        defined
    }

    const fn provides(&self, name: &Name) -> bool {
        let mut ways = name.needs;
        while let [needs, rest @ ..] = ways {
            if self.count(needs) == needs.len() {
                return true;
            }
            ways = rest;
        }
        name.needs.is_empty()
    }

    const fn count(&self, mut needs: &[Need]) -> usize {
        let mut met = 0;
        while let [need, rest @ ..] = needs {
            met += self.has(*need) as usize;
            needs = rest;
        }
        met
    }

    /// A device that has everything.
    pub(crate) const FULL: Self = Self {
        version: (u32::MAX, 0),
        features: [!0; FEATURES.len().div_ceil(64)],
        extensions: [!0; EXTENSIONS.len().div_ceil(64)],
    };
}

/// Binary search, which the standard library does not offer in a `const fn`.
const fn position(sorted: &[&str], wanted: &str) -> Option<u16> {
    let mut low = 0;
    let mut high = sorted.len();
    while low < high {
        let middle = low.midpoint(high);
        let mut left = sorted[middle].as_bytes();
        let mut right = wanted.as_bytes();
        loop {
            match (left, right) {
                ([], []) => return Some(middle as u16),
                ([a, more @ ..], [b, others @ ..]) if *a == *b => {
                    left = more;
                    right = others;
                    continue;
                }
                ([a, ..], [b, ..]) if *a > *b => high = middle,
                (_, []) => high = middle,
                _ => low = middle + 1,
            }
            break;
        }
    }
    None
}

impl fmt::Debug for Feature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Debug for Extension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Display for Need {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Version(major, minor) => write!(f, "Vulkan {major}.{minor}"),
            Self::Extension(extension) => write!(f, "the {extension:?} extension"),
            Self::Feature(feature) => write!(f, "the {feature:?} feature"),
        }
    }
}
