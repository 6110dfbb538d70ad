//! Validation in a `const`.

use ash::vk;

use crate::DeviceInfo;
use crate::facts::Unknown;
use crate::rules::{Inputs, Owner, Part, Rule, Scene, Value, structs};

/// Validates a barrier struct at compile time, and gives it back unchanged.
///
/// `checked!(barrier)` applies the rules that need no device. `checked!(barrier, DEVICE, family)`
/// adds those on a [`DeviceInfo`] and, for a synchronization2 struct, on its queue family. The
/// handle and the `pNext` chain are not looked at: leave the handle null, and set it where you
/// record the barrier.
///
/// ```
/// use ash::vk::{self, AccessFlags2 as Access, PipelineStageFlags2 as Stage};
/// use vk_barrier::{Barrier, DeviceInfo, checked};
///
/// const UPLOADED: Barrier = Barrier::new()
///     .src(Stage::COPY, Access::TRANSFER_WRITE)
///     .dst(Stage::COMPUTE_SHADER, Access::UNIFORM_READ);
/// const ANYWHERE: vk::MemoryBarrier2 = checked!(UPLOADED.memory());
///
/// const DEVICE: DeviceInfo = DeviceInfo::new(vk::API_VERSION_1_3).features(&["synchronization2"]);
/// const HERE: vk::BufferMemoryBarrier2 = checked!(UPLOADED.buffer(vk::Buffer::null()), DEVICE, 0);
/// ```
///
/// A wrong one does not compile, and the error names the VUID:
///
/// ```compile_fail,E0080
/// # use ash::vk::{self, AccessFlags2 as Access, PipelineStageFlags2 as Stage};
/// # use vk_barrier::{Barrier, checked};
/// const WRONG: vk::MemoryBarrier2 =
///     checked!(Barrier::new().src(Stage::COPY, Access::SHADER_WRITE).memory());
/// ```
#[macro_export]
macro_rules! checked {
    ($barrier:expr $(,)?) => {
        $crate::checked!(@ $barrier, ::core::option::Option::None)
    };
    ($barrier:expr, $device:expr, $queue_family:expr $(,)?) => {
        $crate::checked!(@ $barrier, ::core::option::Option::Some((&$device, $queue_family)))
    };
    (@ $barrier:expr, $queue:expr) => {
        const {
            let barrier = $barrier;
            if let ::core::option::Option::Some(fault) = $crate::Constant(&barrier).fault($queue) {
                ::core::panic!("{}", fault.as_str());
            }
            barrier
        }
    };
}

/// Chooses the rules by the barrier's type, which a trait cannot do in a `const`.
#[derive(Debug)]
pub struct Constant<'a, T>(pub &'a T);

/// Text that is put together in a `const`, and cut off if it is very long.
#[derive(Debug)]
pub struct Message {
    bytes: [u8; 1024],
    length: usize,
}

type Queue<'a> = Option<(&'a DeviceInfo<'a>, u32)>;

macro_rules! constants {
    ($($ty:ident: $site:expr;)+) => {$(
        impl Constant<'_, vk::$ty<'_>> {
            /// The message of the first rule that the barrier breaks.
            pub const fn fault(self, queue: Queue<'_>) -> Option<Message> {
                let mut it = match queue {
                    Some((device, family)) => device.inputs(family as usize),
                    None => Inputs::EMPTY,
                };
                // SAFETY: ash's struct and its twin are both laid out as in C.
                unsafe { &*std::ptr::from_ref(self.0).cast::<structs::$ty>() }.load_values(&mut it);
it.buffer = 1;
it.image = 1;
                fault($site, &it, queue)
            }
        }
    )+};
}

constants! {
    MemoryBarrier: (Owner::MemoryBarrier, Part::Own);
    BufferMemoryBarrier: (Owner::BufferMemoryBarrier, Part::Own);
    ImageMemoryBarrier: (Owner::ImageMemoryBarrier, Part::Own);
    MemoryBarrier2: (Owner::CmdPipelineBarrier2, Part::Memory);
    BufferMemoryBarrier2: (Owner::CmdPipelineBarrier2, Part::Buffer);
    ImageMemoryBarrier2: (Owner::CmdPipelineBarrier2, Part::Image);
}

const fn fault((owner, part): (Owner, Part), it: &Inputs, queue: Queue<'_>) -> Option<Message> {
    let broken = match queue {
        None => owner.first_broken(part, it, Scene::EMPTY),
        Some((info, family)) if family as usize >= info.queue_families.len() => {
            return Some(Message::EMPTY.and(&["the device has no such queue family"]));
        }
        Some((info, _)) => match info.device() {
            Ok(device) => owner.first_broken(part, it, Scene::new(&device, &[])),
            Err(Unknown::Feature(name)) => {
                return Some(Message::EMPTY.and(&["no such feature: ", name]));
            }
            Err(Unknown::Extension(name)) => {
                return Some(Message::EMPTY.and(&["no such extension: ", name]));
            }
        },
    };
    match broken {
        Some(rule) => Some(Message::of(rule, it)),
        None => None,
    }
}

impl Message {
    const EMPTY: Self = Self { bytes: [0; 1024], length: 0 };

    pub const fn as_str(&self) -> &str {
        match std::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => "the barrier is invalid",
        }
    }

    const fn of(rule: &Rule, it: &Inputs) -> Self {
        let mut message = Self::EMPTY.and(&[match rule.vuid() {
            Some(vuid) => vuid.as_str(),
            None => "no VUID",
        }]);
        message = match rule.applies() {
            applies if applies.is_empty() => message.and(&[": "]),
            applies => message.and(&[": when ", applies, ", "]),
        };
        message = message.and(&["Vulkan requires that ", rule.requires()]);
        let mut operands = rule.operands();
        while let [operand, rest @ ..] = operands {
            if operand.is_known(it) {
                message = message.and_value(operand.name(), operand.value(it));
            }
            operands = rest;
        }
        message
    }

    /// Adds the value, if it has names.
    const fn and_value(mut self, label: &str, value: Value) -> Self {
        let mut names = value.ty().names();
        let mut is_first = true;
        while let [name, rest @ ..] = names {
            if name.raw == value.raw() || value.ty().is_flags() && name.raw & value.raw() != 0 {
                self = if is_first { self.and(&["; ", label, " = "]) } else { self.and(&[" | "]) };
                self = self.and(&[name.short]);
                is_first = false;
            }
            names = rest;
        }
        self
    }

    const fn and(mut self, mut texts: &[&str]) -> Self {
        while let [text, rest @ ..] = texts {
            let free = self.bytes.split_at_mut(self.length).1;
            if let Some((room, _)) = free.split_at_mut_checked(text.len()) {
                room.copy_from_slice(text.as_bytes());
                self.length += text.len();
            }
            texts = rest;
        }
        self
    }
}
