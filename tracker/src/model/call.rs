//! Which of a program's calls a step comes from.

use std::fmt;
use std::panic::{Location, RefUnwindSafe};
use std::sync::Arc;

use ash::vk;

/// One call of the program.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Call {
    /// Its name, as it was declared.
    pub name: &'static str,
    /// Where it was declared.
    pub location: Option<&'static Location<'static>>,
    /// The label that the recording had.
    pub label: Option<Arc<str>>,
    /// Which call of this name it is, from 1: in its command buffer, or else on the device.
    pub number: Option<u32>,
    /// The command buffer that it was recorded into.
    pub command_buffer: Option<Named<vk::CommandBuffer>>,
    /// The queue that it was submitted to, once it has been.
    pub queue: Option<Named<vk::Queue>>,
    pub(crate) shaders: Option<Shared<dyn Shaders>>,
    pub(crate) caller: Option<Shared<dyn Caller>>,
}

/// An object, and the name that the program has given it.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Named<H> {
    /// Its handle.
    pub handle: H,
    /// Only the layer knows these names.
    pub name: Option<String>,
}

/// The pipeline or the shader objects of a draw or a dispatch.
pub trait Shaders: Send + Sync + RefUnwindSafe {
    /// As messages name them.
    fn name(&self) -> String;
    /// The name of the variable at a binding of a set.
    fn variable(&self, descriptor: Descriptor) -> Option<String>;
}

/// The program's function that made a call. It is looked up only when it is printed.
pub trait Caller: fmt::Display + Send + Sync + RefUnwindSafe {}

/// How a shader reaches a resource.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Descriptor {
    /// Whether it is a descriptor at all.
    pub way: Way,
    /// Whether it need not be valid unless the shader takes a branch that we cannot foresee.
    pub is_conditional: bool,
    /// The index of its set.
    pub set: u8,
    /// Its binding in that.
    pub binding: u32,
    /// Its element in that.
    pub element: u32,
    /// The size of the shader's block, if all of that is taken to be read. Otherwise 0.
    pub block_size: u32,
    /// The offset of a byte that every invocation touches, in each way that it touches any.
    pub sure_offset: Option<u16>,
}

/// The kinds of [`Descriptor`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Way {
    /// The only one of its binding.
    Binding,
    /// One of an array.
    Element,
    /// A device address, which has no set or binding.
    Address,
    /// That of a runtime array, whose first element stands for those that the shader uses.
    ArrayAddress,
}

/// Two are equal if they are the same one.
pub(crate) struct Shared<T: ?Sized>(pub Arc<T>);

/// A call as a tape has it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Site {
    pub name: &'static str,
    pub location: Option<&'static Location<'static>>,
    /// 0 for a step that is no call of the program's.
    pub number: u32,
    /// An index into the tape's contexts.
    pub context: u32,
}

/// What consecutive calls have in common.
#[derive(Clone, Default)]
pub(crate) struct Context {
    pub command_buffer: vk::CommandBuffer,
    pub label: Option<Arc<str>>,
    pub shaders: Option<Arc<dyn Shaders>>,
    pub caller: Option<Arc<dyn Caller>>,
}

impl Call {
    pub(crate) const fn named(name: &'static str) -> Self {
        Self {
            name,
            location: None,
            label: None,
            number: None,
            command_buffer: None,
            queue: None,
            shaders: None,
            caller: None,
        }
    }

    /// One that the user's own code makes.
    #[track_caller]
    pub(crate) fn of_caller(name: &'static str) -> Self {
        Self { location: Some(Location::caller()), ..Self::named(name) }
    }

    pub(crate) fn at(site: &Site, context: Option<&Context>) -> Self {
        let Context { command_buffer, label, shaders, caller } =
            context.cloned().unwrap_or_default();
        Self {
            location: site.location,
            label,
            number: (site.number > 0).then_some(site.number),
            command_buffer: (command_buffer != vk::CommandBuffer::null())
                .then(|| command_buffer.into()),
            shaders: shaders.map(Shared),
            caller: caller.map(Shared),
            ..Self::named(site.name)
        }
    }
}

impl Site {
    pub const fn named(name: &'static str) -> Self {
        Self { name, location: None, number: 0, context: 0 }
    }

    /// A step of the tracker's own that stands at this call.
    pub fn renamed(self, name: &'static str) -> Self {
        Self { name, number: 0, ..self }
    }
}

impl<H> From<H> for Named<H> {
    fn from(handle: H) -> Self {
        Self { handle, name: None }
    }
}

impl<H: vk::Handle + Copy> fmt::Display for Named<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.name {
            Some(name) => write!(f, "{name:?}"),
            None => write!(f, "{:#x}", self.handle.as_raw()),
        }
    }
}

impl<H: vk::Handle + Copy> fmt::Debug for Named<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<T: ?Sized> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T: ?Sized> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: ?Sized> Eq for Shared<T> {}

impl<T: ?Sized> fmt::Debug for Shared<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
