//! The operations of the flag and enumerant types.

/// The union of some constants of a type.
macro_rules! mask {
    ($name:ident, $($bit:ident)|+) => { $name($($name::$bit.0)|+) };
}

/// A set of layouts, as bits.
#[allow(unused_macros, reason = "a registry need not have a rule on layouts")]
macro_rules! layouts {
    ($($layout:ident)|+) => { const { $(Layout::$layout.bit())|+ } };
}

/// Operations on a set of bits.
macro_rules! bit_set {
    ($name:ident) => {
        impl $name {
            /// No bit.
            pub const EMPTY: Self = Self(0);

            /// The bits of either.
            #[inline]
            pub const fn union(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }

            /// The bits that `other` lacks.
            #[inline]
            pub const fn without(self, other: Self) -> Self {
                Self(self.0 & !other.0)
            }

            /// Whether `other` has every one of these bits.
            #[inline]
            pub const fn within(self, other: Self) -> bool {
                self.0 & !other.0 == 0
            }
        }
    };
}

/// Operations on a Vulkan flags type.
macro_rules! flags {
    ($name:ident) => {
        bit_set!($name);
        raw!($name, u64);

        impl $name {
            /// The bits of both.
            #[inline]
            pub const fn intersection(self, other: Self) -> Self {
                Self(self.0 & other.0)
            }

            /// Whether they share a bit.
            #[inline]
            pub const fn intersects(self, other: Self) -> bool {
                self.0 & other.0 != 0
            }

            /// Whether no bit is set.
            #[inline]
            pub const fn is_empty(self) -> bool {
                self.0 == 0
            }

            /// Each bit that is set, lowest first.
            #[inline]
            pub fn bits(self) -> impl Iterator<Item = Self> + Clone {
                crate::name::bits(self.0).map(Self)
            }
        }

        impl core::ops::BitOr for $name {
            type Output = Self;

            #[inline]
            fn bitor(self, other: Self) -> Self {
                self.union(other)
            }
        }

        impl core::ops::BitAnd for $name {
            type Output = Self;

            #[inline]
            fn bitand(self, other: Self) -> Self {
                self.intersection(other)
            }
        }
    };
}

/// Conversions from and to Vulkan's number, and printing by name.
macro_rules! raw {
    ($name:ident, $raw:ty) => {
        impl $name {
            /// From Vulkan's number, which need not be one that this release defines.
            #[inline]
            pub const fn from_raw(raw: $raw) -> Self {
                Self(raw)
            }

            /// Vulkan's number.
            #[inline]
            pub const fn raw(self) -> $raw {
                self.0
            }

            /// The same value with its type, which prints by Vulkan's full names.
            #[inline]
            pub const fn value(self) -> crate::Value {
                crate::Value::new(crate::Type::$name, self.0 as u64)
            }
        }

        impl core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                self.value().write(f, true)
            }
        }
    };
}
