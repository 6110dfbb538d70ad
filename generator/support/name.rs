//! Values that know their type, and the names that they print by.

use core::fmt;

use crate::{Chain, Need, Type};

/// A flag bit, an enumerant or a special number, as the registry defines it.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Name {
    /// Vulkan's name, such as `VK_ACCESS_2_SHADER_READ_BIT`.
    pub full: &'static str,
    /// The name of its constant in this crate, such as `SHADER_READ`.
    pub short: &'static str,
    /// Its number.
    pub raw: u64,
    /// Vulkan's other names for it.
    pub aliases: &'static [&'static str],
    /// Ways for a device to have it, each a list of needs. Empty if every device has it, or if
    /// no rule asks.
    pub needs: &'static [&'static [Need]],
}

/// A number and its type. It prints by Vulkan's names, or with `{:#}` by the short ones.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Value {
    ty: Type,
    raw: u64,
}

pub(crate) const fn name(full: &'static str, short: &'static str, raw: u64) -> Name {
    Name { full, short, raw, aliases: &[], needs: &[] }
}

impl Name {
    pub(crate) const fn or(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    pub(crate) const fn needs(self, needs: &'static [&'static [Need]]) -> Self {
        Self { needs, ..self }
    }
}

impl Value {
    /// The value `raw` of the type `ty`. A negative number is sign-extended.
    #[inline]
    pub const fn new(ty: Type, raw: u64) -> Self {
        Self { ty, raw }
    }

    /// Its type.
    #[inline]
    pub const fn ty(self) -> Type {
        self.ty
    }

    /// Its number.
    #[inline]
    pub const fn raw(self) -> u64 {
        self.raw
    }

    /// The registry's entry for exactly this value.
    pub const fn name(self) -> Option<&'static Name> {
        let mut names = self.ty.names();
        while let [name, rest @ ..] = names {
            if name.raw == self.raw {
                return Some(name);
            }
            names = rest;
        }
        None
    }

    /// Each bit of a mask, or else the value itself.
    pub fn parts(self) -> impl Iterator<Item = Self> + Clone {
        let is_split = self.ty.is_flags() && self.raw != 0;
        let bits = bits(if is_split { self.raw } else { 0 }).map(move |raw| Self { raw, ..self });
        bits.chain((!is_split).then_some(self))
    }

    pub(crate) fn write(self, f: &mut fmt::Formatter<'_>, short: bool) -> fmt::Result {
        if self.ty == Type::Chain {
            return fmt::Debug::fmt(&Chain(self.raw), f);
        }
        let mut separator = "";
        for part in self.parts() {
            f.write_str(core::mem::replace(&mut separator, " | "))?;
            match (part.name(), part.raw, self.ty) {
                (Some(name), ..) => f.write_str(if short { name.short } else { name.full }),
                (_, 0, Type::Handle) => f.write_str("null"),
                (_, raw @ 1.., ty) if ty.is_flags() || ty == Type::Handle => write!(f, "{raw:#x}"),
                (_, raw, Type::Size) => write!(f, "{raw}"),
                (_, raw, _) => write!(f, "{}", raw as i64),
            }?;
        }
        Ok(())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, f.alternate())
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, false)
    }
}

#[inline]
pub(crate) fn bits(mut rest: u64) -> impl Iterator<Item = u64> + Clone {
    core::iter::from_fn(move || {
        let lowest = rest & rest.wrapping_neg();
        rest ^= lowest;
        (lowest != 0).then_some(lowest)
    })
}
