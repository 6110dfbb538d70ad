//! A case's `command` and `args`.

use anyhow::Result;
use ash::vk;
use vk_barrier::rules::{Owner, Part, Type};
use vk_barrier::{Barriers, Command};

use super::chain::chain;
use super::resources::any_handle;
use super::{Builder, member};
use crate::json::Node;
use crate::names;

const MEMORY: (&str, &str) = ("pMemoryBarriers", "memoryBarrierCount");
const BUFFERS: (&str, &str) = ("pBufferMemoryBarriers", "bufferMemoryBarrierCount");
const IMAGES: (&str, &str) = ("pImageMemoryBarriers", "imageMemoryBarrierCount");

/// One barrier struct, from the groups of members that it has.
macro_rules! barrier {
    ($builder:ident, $ty:ident: $($group:ident),+) => {
        |node: &Node<'_>| {
            node.only(&members(Owner::$ty, &[]))?;
            let mut barrier = vk::$ty { p_next: chain(node, $builder.arena)?, ..Default::default() };
            override_s_type(node, &mut barrier.s_type)?;
            $(barrier!(@$group $builder, node, barrier);)+
            Ok(barrier)
        }
    };
    (@accesses $builder:ident, $node:ident, $to:ident) => {
        $to.src_access_mask = member!($node["srcAccessMask"]: AccessFlags as Accesses);
        $to.dst_access_mask = member!($node["dstAccessMask"]: AccessFlags as Accesses);
    };
    (@masks $builder:ident, $node:ident, $to:ident) => {
        $to.src_stage_mask = member!($node["srcStageMask"]: PipelineStageFlags2 as Stages);
        $to.dst_stage_mask = member!($node["dstStageMask"]: PipelineStageFlags2 as Stages);
        $to.src_access_mask = member!($node["srcAccessMask"]: AccessFlags2 as Accesses);
        $to.dst_access_mask = member!($node["dstAccessMask"]: AccessFlags2 as Accesses);
    };
    (@families $builder:ident, $node:ident, $to:ident) => {
        $to.src_queue_family_index = family(&$node.get("srcQueueFamilyIndex"))?;
        $to.dst_queue_family_index = family(&$node.get("dstQueueFamilyIndex"))?;
    };
    (@buffer $builder:ident, $node:ident, $to:ident) => {
        $to.buffer = $builder.named.buffer(&$node.get("buffer"))?;
        ($to.offset, $to.size) = (member!($node["offset"] as Size), member!($node["size"] as Size));
    };
    (@image $builder:ident, $node:ident, $to:ident) => {
        $to.image = $builder.named.image(&$node.get("image"))?;
        $to.old_layout = member!($node["oldLayout"]: ImageLayout as Layout);
        $to.new_layout = member!($node["newLayout"]: ImageLayout as Layout);
        $to.subresource_range = range(&$node.get("subresourceRange"))?;
    };
}

impl<'a> Builder<'a> {
    pub fn command(&self, case: &Node<'_>) -> Result<Command<'a>> {
        let (owner, args) = (owner(&case.get("command").required()?)?, &case.get("args"));
        let is_second = matches!(
            owner,
            Owner::CmdPipelineBarrier2 | Owner::CmdSetEvent2 | Owner::CmdWaitEvents2
        );
        args.only(&members(owner, if is_second { &[Owner::DependencyInfo] } else { &[] }))?;
        let event = || any_handle(&args.get("event"));
        let events = || self.array(args, ("pEvents", "eventCount"), any_handle);
        let pool = || any_handle(&args.get("queryPool"));
        let info = || -> Result<_> {
            Ok(&*self.arena.alloc(self.dependency(&args.get("pDependencyInfo").required()?)?))
        };
        Ok(match owner {
            Owner::CmdPipelineBarrier => {
                let flags = member!(args["dependencyFlags"]: DependencyFlags as DependencyFlags);
                Command::PipelineBarrier(flags, self.barriers(args)?)
            }
            Owner::CmdPipelineBarrier2 => Command::PipelineBarrier2(info()?),
            Owner::CmdSetEvent => Command::SetEvent(
                event()?,
                member!(args["stageMask"]: PipelineStageFlags as Stages),
            ),
            Owner::CmdSetEvent2 => Command::SetEvent2(event()?, info()?),
            Owner::CmdResetEvent => Command::ResetEvent(
                event()?,
                member!(args["stageMask"]: PipelineStageFlags as Stages),
            ),
            Owner::CmdResetEvent2 => Command::ResetEvent2(
                event()?,
                member!(args["stageMask"]: PipelineStageFlags2 as Stages),
            ),
            Owner::CmdWaitEvents => Command::WaitEvents(events()?, self.barriers(args)?),
            Owner::CmdWaitEvents2 => {
                let infos = self
                    .array(args, ("pDependencyInfos", "eventCount"), |info| self.dependency(info));
                Command::WaitEvents2(events()?, infos?)
            }
            Owner::CmdWriteTimestamp => {
                let stage = member!(args["pipelineStage"]: PipelineStageFlags as Stages);
                Command::WriteTimestamp(stage, pool()?, member!(args["query"] as Count))
            }
            Owner::CmdWriteTimestamp2 => {
                let stage = member!(args["stage"]: PipelineStageFlags2 as Stages);
                Command::WriteTimestamp2(stage, pool()?, member!(args["query"] as Count))
            }
            _ => return Err(case.get("command").fault("the runtime does not take this command")),
        })
    }

    fn barriers(&self, args: &Node<'_>) -> Result<Barriers<'a>> {
        Ok(Barriers {
            src_stage_mask: member!(args["srcStageMask"]: PipelineStageFlags as Stages),
            dst_stage_mask: member!(args["dstStageMask"]: PipelineStageFlags as Stages),
            memory: self.array(args, MEMORY, barrier!(self, MemoryBarrier: accesses))?,
            buffers: self.array(
                args,
                BUFFERS,
                barrier!(self, BufferMemoryBarrier: accesses, families, buffer),
            )?,
            images: self.array(
                args,
                IMAGES,
                barrier!(self, ImageMemoryBarrier: accesses, families, image),
            )?,
        })
    }

    fn dependency(&self, node: &Node<'_>) -> Result<vk::DependencyInfo<'a>> {
        node.only(&members(Owner::DependencyInfo, &[]))?;
        let mut info =
            vk::DependencyInfo { p_next: chain(node, self.arena)?, ..Default::default() };
        override_s_type(node, &mut info.s_type)?;
        Ok(info
            .dependency_flags(member!(node["dependencyFlags"]: DependencyFlags as DependencyFlags))
            .memory_barriers(self.array(node, MEMORY, barrier!(self, MemoryBarrier2: masks))?)
            .buffer_memory_barriers(self.array(
                node,
                BUFFERS,
                barrier!(self, BufferMemoryBarrier2: masks, families, buffer),
            )?)
            .image_memory_barriers(self.array(
                node,
                IMAGES,
                barrier!(self, ImageMemoryBarrier2: masks, families, image),
            )?))
    }
}

fn owner(node: &Node<'_>) -> Result<Owner> {
    let commands = || Owner::ALL.iter().copied().filter(|owner| owner.command().is_some());
    let known: Vec<_> = commands().map(Owner::name).collect();
    let name = names::choose("command", node.text()?.trim_end_matches("KHR"), &known);
    let name = name.map_err(|error| node.fault(error))?;
    commands().find(|owner| owner.name() == name).ok_or_else(|| node.fault("no such command"))
}

/// The names of an owner's members, less those of the structs that it points to.
fn members(owner: Owner, pointed_to: &[Owner]) -> String {
    let is_own =
        |member: &&_| pointed_to.iter().all(|other| !other.members(Part::Own).contains(*member));
    let own = owner.members(Part::Own).iter().filter(is_own);
    own.filter_map(|member| member.name().split('.').next()).collect::<Vec<_>>().join(" ")
}

fn override_s_type(node: &Node<'_>, s_type: &mut vk::StructureType) -> Result<()> {
    if !node.get("sType").is_absent() {
        *s_type = member!(node["sType"]: StructureType as StructureType);
    }
    Ok(())
}

fn family(node: &Node<'_>) -> Result<u32> {
    if node.is_absent() { Ok(vk::QUEUE_FAMILY_IGNORED) } else { node.number(Type::QueueFamily) }
}

fn range(node: &Node<'_>) -> Result<vk::ImageSubresourceRange> {
    node.only("aspectMask baseMipLevel levelCount baseArrayLayer layerCount")?;
    Ok(vk::ImageSubresourceRange {
        aspect_mask: member!(node["aspectMask"]: ImageAspectFlags as Aspects),
        base_mip_level: member!(node["baseMipLevel"] as Count),
        level_count: member!(node["levelCount"] as Levels),
        base_array_layer: member!(node["baseArrayLayer"] as Count),
        layer_count: member!(node["layerCount"] as Layers),
    })
}
