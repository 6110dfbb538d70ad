//! A case's `rendering` or `renderPass`.

use anyhow::Result;
use ash::vk;
use vk_barrier::RenderPassFacts;
use vk_barrier::rules::Type;

use super::chain::chain;
use super::{Builder, member};
use crate::json::Node;

impl<'a> Builder<'a> {
    pub fn pass(&self, case: &Node<'_>) -> Result<Option<RenderPassFacts>> {
        let (rendering, object) = (case.get("rendering"), case.get("renderPass"));
        match (rendering.is_absent(), object.is_absent()) {
            (true, true) => Ok(None),
            (false, true) => self.rendering(&rendering).map(Some),
            (true, false) => self.render_pass(&object).map(Some),
            (false, false) => Err(object.fault("a case has `rendering` or `renderPass`, not both")),
        }
    }

    fn rendering(&self, node: &Node<'_>) -> Result<RenderPassFacts> {
        node.only("viewMask colorAttachments depthAttachment stencilAttachment flags renderArea layerCount")?;
        let mut all = node.get("colorAttachments").elements()?;
        all.extend([node.get("depthAttachment"), node.get("stencilAttachment")]);
        let attachments = all.iter().filter(|one| !one.is_absent()).map(|one| {
            one.only("image imageLayout loadOp storeOp clearValue")?;
            Ok((
                self.named.image(&one.get("image"))?,
                member!(one["imageLayout"]: ImageLayout as Layout),
            ))
        });
        Ok(RenderPassFacts::dynamic(
            member!(node["viewMask"] as Count),
            &attachments.collect::<Result<Vec<_>>>()?,
        ))
    }

    fn render_pass(&self, node: &Node<'_>) -> Result<RenderPassFacts> {
        node.only("createInfo attachments subpass")?;
        let create = node.get("createInfo").required()?;
        create.only(
            "sType pNext flags attachmentCount pAttachments subpassCount pSubpasses dependencyCount \
             pDependencies correlatedViewMaskCount pCorrelatedViewMasks",
        )?;
        let described =
            |one: &Node<'_>| one.members().map(|_| vk::AttachmentDescription2::default());
        let info = vk::RenderPassCreateInfo2::default()
            .attachments(self.array(&create, ("pAttachments", "attachmentCount"), described)?)
            .subpasses(
                self.array(&create, ("pSubpasses", "subpassCount"), |one| self.subpass(one))?,
            )
            .dependencies(self.array(&create, ("pDependencies", "dependencyCount"), |one| {
                self.subpass_dependency(one)
            })?);
        let images = node.get("attachments").elements()?;
        let images =
            images.iter().map(|name| self.named.image(name)).collect::<Result<Vec<_>>>()?;
        let subpass = member!(node["subpass"] as Count);
        // SAFETY: every pointer is into the arena, with its count.
        unsafe { RenderPassFacts::from_create_info2(&info, subpass, &images) }
            .map_err(|error| node.fault(error))
    }

    fn subpass(&self, node: &Node<'_>) -> Result<vk::SubpassDescription2<'a>> {
        node.only(
            "sType pNext flags pipelineBindPoint viewMask inputAttachmentCount pInputAttachments \
             colorAttachmentCount pColorAttachments pResolveAttachments pDepthStencilAttachment \
             preserveAttachmentCount pPreserveAttachments",
        )?;
        let colors = self.array(node, ("pColorAttachments", "colorAttachmentCount"), reference)?;
        let mut subpass = vk::SubpassDescription2::default()
            .view_mask(member!(node["viewMask"] as Count))
            .input_attachments(self.array(
                node,
                ("pInputAttachments", "inputAttachmentCount"),
                reference,
            )?)
            .color_attachments(colors);
        let (resolves, depth) =
            (node.get("pResolveAttachments"), node.get("pDepthStencilAttachment"));
        match resolves.elements()?.iter().map(reference).collect::<Result<Vec<_>>>()? {
            list if list.is_empty() => {}
            list if list.len() == colors.len() => {
                subpass = subpass.resolve_attachments(self.arena.alloc_slice_copy(&list))
            }
            _ => return Err(resolves.fault("it must be as long as pColorAttachments")),
        }
        if !depth.is_absent() {
            subpass = subpass.depth_stencil_attachment(self.arena.alloc(reference(&depth)?));
        }
        Ok(subpass)
    }

    fn subpass_dependency(&self, node: &Node<'_>) -> Result<vk::SubpassDependency2<'a>> {
        node.only(
            "sType pNext srcSubpass dstSubpass srcStageMask dstStageMask srcAccessMask dstAccessMask \
             dependencyFlags viewOffset",
        )?;
        Ok(vk::SubpassDependency2 {
            p_next: chain(node, self.arena)?,
            src_subpass: member!(node["srcSubpass"] as Subpass),
            dst_subpass: member!(node["dstSubpass"] as Subpass),
            src_stage_mask: member!(node["srcStageMask"]: PipelineStageFlags as Stages),
            dst_stage_mask: member!(node["dstStageMask"]: PipelineStageFlags as Stages),
            src_access_mask: member!(node["srcAccessMask"]: AccessFlags as Accesses),
            dst_access_mask: member!(node["dstAccessMask"]: AccessFlags as Accesses),
            dependency_flags: member!(node["dependencyFlags"]: DependencyFlags as DependencyFlags),
            ..Default::default()
        })
    }
}

fn reference<'a>(node: &Node<'_>) -> Result<vk::AttachmentReference2<'a>> {
    node.only("sType pNext attachment layout aspectMask")?;
    let index = node.get("attachment");
    let is_unused = index.text().is_ok_and(|text| text.to_uppercase().ends_with("UNUSED"));
    Ok(vk::AttachmentReference2::default()
        .attachment(if is_unused { vk::ATTACHMENT_UNUSED } else { index.number(Type::Count)? })
        .layout(member!(node["layout"]: ImageLayout as Layout)))
}
