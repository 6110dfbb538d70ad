//! The way from a call to its rules. The walks are generated, and follow no pointer themselves: a
//! [`Visitor`] does that, and judges each part that they hand it.
#![doc(hidden)]

use core::ffi::c_void;

pub use crate::walks::walk;
use crate::{Chain, Inputs, Owner, Record};

/// The kind of resource that a struct names.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Resource {
    None,
    Image,
    Buffer,
    Tensor,
    Address,
}

/// Members that rules read together.
pub trait Members {
    /// Whose rules they are held to.
    const OWNER: Option<Owner>;
    const RESOURCE: Resource;

    fn load<V: Visitor>(&self, it: &mut Inputs);

    /// The handle or address of the resource.
    fn resource(&self) -> u64 {
        0
    }
}

/// One of [`structs`](crate::structs).
pub trait Walk: Members + Sized {
    const RECORD: &'static Record;
    const BLANK: Self;

    fn p_next(&self) -> *const c_void {
        core::ptr::null()
    }

    /// Visits it and all that it holds, but not its chain. Stops once the visitor says `false`.
    fn walk<V: Visitor>(&self, _: &mut V) -> bool {
        true
    }

    /// [`walk`](Self::walk) for an argument of `call`, whose rules are on both together.
    fn walk_within<V: Visitor, C: Members>(&self, _: &C, _: &mut V) -> bool {
        true
    }
}

/// The name of a member, and the elements that it points to.
#[derive(Debug)]
pub struct Array<'a, T> {
    pub name: &'static str,
    pub items: &'a [T],
    /// Whether the member points to one struct, and so has no index.
    pub is_single: bool,
}

pub trait Visitor: Sized {
    /// A null pointer has no elements.
    fn slice<'a, T>(first: *const T, count: u32) -> &'a [T];
    /// Which structs a chain has.
    fn chain(p_next: *const c_void) -> Chain;

    /// The rules on some members themselves.
    fn own<M: Members>(&mut self, members: &M) -> bool;
    /// The same, where an `R` in the chain takes the place of the masks.
    fn replaceable<W: Walk, R: Walk>(&mut self, members: &W) -> bool;
    /// The rules on a call, and on each of its barriers.
    fn barriers<C: Members, M: Walk, B: Walk, I: Walk>(
        &mut self,
        call: &C,
        memory: Array<'_, M>,
        buffers: Array<'_, B>,
        images: Array<'_, I>,
    ) -> bool;
    /// The rules on each of `count` masks, of which `masks` has none if the pointer is null.
    fn masks<M: Members, T: Copy + Into<u64>>(
        &mut self,
        holder: &M,
        masks: Array<'_, T>,
        count: u32,
        set: fn(&mut Inputs, u64),
    ) -> bool;
    /// Walks each struct and its chain.
    fn each<W: Walk>(&mut self, structs: Array<'_, W>) -> bool;
    /// Walks each argument of `call`, or a blank one if there is none.
    fn arguments<C: Members, W: Walk>(&mut self, call: &C, structs: Array<'_, W>) -> bool;
}

/// A command, and a struct among its arguments.
impl<A: Members, B: Members> Members for (&A, &B) {
    const OWNER: Option<Owner> = A::OWNER;
    const RESOURCE: Resource =
        if matches!(B::RESOURCE, Resource::None) { A::RESOURCE } else { B::RESOURCE };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load<V: Visitor>(&self, it: &mut Inputs) {
        self.0.load::<V>(it);
        self.1.load::<V>(it);
    }

    #[inline]
    fn resource(&self) -> u64 {
        if matches!(B::RESOURCE, Resource::None) { self.0.resource() } else { self.1.resource() }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[allow(dead_code, reason = "a registry need not have each kind of member")]
pub(crate) fn array<'a, V: Visitor, T>(
    name: &'static str,
    first: *const T,
    count: u32,
) -> Array<'a, T> {
    Array { name, items: V::slice(first, count), is_single: false }
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[allow(dead_code, reason = "a registry need not have each kind of member")]
pub(crate) fn single<'a, V: Visitor, T>(name: &'static str, pointer: *const T) -> Array<'a, T> {
    Array { name, items: V::slice(pointer, 1), is_single: true }
}

/// An array that holds a null handle is as invalid as a null array.
#[inline]
#[allow(dead_code, reason = "a registry need not have each kind of member")]
pub(crate) fn handles<V: Visitor, T: Default + PartialEq>(first: *const T, count: u32) -> u64 {
    if V::slice(first, count).contains(&T::default()) { 0 } else { first.addr() as u64 }
}
