// Copied by `cargo xtask regen` from generator/support/owner.rs. Do not edit.

//! The commands and structs that rules belong to.

use crate::owners::OWNERS;
use crate::{Inputs, Operand, Owner, QueueFlags, Rule, Scene, Verdict};

/// What is being checked: a command or struct itself, or one of its barriers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Part {
    /// Its own members, and those of the `VkDependencyInfo` or range in it.
    Own,
    /// An element of `pMemoryBarriers`.
    Memory,
    /// An element of `pBufferMemoryBarriers`.
    Buffer,
    /// An element of `pImageMemoryBarriers`.
    Image,
    /// An element of its array of masks, such as `pWaitDstStageMask`.
    Mask,
}

/// Where a command may stand in relation to a render pass or a video coding scope.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scope {
    /// Only inside one.
    Inside,
    /// Only outside one.
    Outside,
    /// Inside or outside.
    Both,
}

/// A level of command buffer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Level {
    /// A primary command buffer.
    Primary,
    /// A secondary command buffer.
    Secondary,
}

/// What `vk.xml` says of a command.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct CommandProperties {
    /// The queue flags, of which its queue needs one.
    pub queues: QueueFlags,
    /// Its render-pass scope.
    pub render_pass: Scope,
    /// Its video coding scope.
    pub video_coding: Scope,
    /// The command buffers that take it.
    pub levels: &'static [Level],
    /// The parameters that no other thread may use during the call.
    pub externally_synchronized: &'static [&'static str],
}

pub(crate) struct OwnerInfo {
    pub name: &'static str,
    pub command: Option<CommandProperties>,
    /// Its members, and those of the structs in it, barriers aside.
    pub members: &'static [Operand],
    /// Its memory, buffer and image barrier structs, if it takes barriers.
    pub barriers: &'static [Owner],
}

impl Owner {
    /// Vulkan's name for it.
    pub const fn name(self) -> &'static str {
        self.info().name
    }

    /// Its properties, if it is a command.
    pub const fn command(self) -> Option<&'static CommandProperties> {
        self.info().command.as_ref()
    }

    /// The members that one part of it has itself.
    pub const fn members(self, part: Part) -> &'static [Operand] {
        match (part, self.info().barriers) {
            (Part::Own | Part::Mask, _) => self.info().members,
            (Part::Memory, [barrier, _, _])
            | (Part::Buffer, [_, barrier, _])
            | (Part::Image, [_, _, barrier]) => barrier.info().members,
            _ => &[],
        }
    }

    /// The rules on one part of it, with those of the structs in that part.
    #[inline]
    pub fn rules(self, part: Part) -> impl Iterator<Item = &'static Rule> + Clone {
        self.rule_lists(part).iter().copied().flatten()
    }

    /// Validates one part of it: the first rule that `inputs` surely break.
    pub const fn first_broken(
        self,
        part: Part,
        inputs: &Inputs,
        scene: Scene<'_>,
    ) -> Option<&'static Rule> {
        let mut lists = self.rule_lists(part);
        while let [list, more @ ..] = lists {
            let mut rules = *list;
            while let [rule, rest @ ..] = rules {
                if matches!(rule.verdict(inputs, scene), Verdict::Broken) {
                    return Some(rule);
                }
                rules = rest;
            }
            lists = more;
        }
        None
    }

    const fn info(self) -> &'static OwnerInfo {
        &OWNERS[self as usize]
    }
}
