//! A case's `rendering` or `renderPass`.

use anyhow::{Context, Result};
use ash::vk::{self, Handle};
use vk_barrier::RenderPassFacts;
use vk_barrier::rules::Record;

use super::build::Builder;
use super::member;
use crate::json::Node;

pub fn facts<'a>(builder: &Builder<'a>, case: Node<'a>) -> Result<Option<RenderPassFacts>> {
    let dynamic = case.get("rendering");
    let object = case.get("renderPass");
    match (dynamic.is_absent(), object.is_absent()) {
        (true, true) => Ok(None),
        (false, true) => rendering(builder, dynamic).map(Some),
        (true, false) => render_pass(builder, object).map(Some),
        (false, false) => Err(object.fault("a case has `rendering` or `renderPass`, not both")),
    }
}

fn rendering(builder: &Builder<'_>, node: Node<'_>) -> Result<RenderPassFacts> {
    node.only(
        "viewMask colorAttachments depthAttachment stencilAttachment flags renderArea layerCount",
    )?;
    // Each image stands for its own view.
    let attachment = |one: Node<'_>| -> Result<_> {
        one.only("image imageLayout loadOp storeOp clearValue")?;
        Ok(vk::RenderingAttachmentInfo::default()
            .image_view(vk::ImageView::from_raw(builder.handles.find("VkImage", one.get("image"))?))
            .image_layout(member!(one["imageLayout"]: ImageLayout as Layout)))
    };
    let colors = node.get("colorAttachments").elements()?;
    builder.count(colors.len(), node)?;
    let colors = colors.map(attachment).collect::<Result<Vec<_>>>()?;
    let depth = attachment(node.get("depthAttachment"))?;
    let stencil = attachment(node.get("stencilAttachment"))?;
    let info = vk::RenderingInfo::default()
        .view_mask(member!(node["viewMask"] as Count))
        .color_attachments(&colors)
        .depth_attachment(&depth)
        .stencil_attachment(&stencil);
    // SAFETY: ash's builders made every pointer.
    Ok(unsafe {
        RenderPassFacts::from_rendering_info(&info, |view| Some(vk::Image::from_raw(view.as_raw())))
    })
}

fn render_pass<'a>(builder: &Builder<'a>, node: Node<'a>) -> Result<RenderPassFacts> {
    node.only("createInfo attachments subpass")?;
    let record =
        Record::named("VkRenderPassCreateInfo2").context("these rules know no render pass")?;
    let info = builder.build(record, node.get("createInfo").required()?)?;
    let images =
        node.get("attachments").elements()?.map(|name| builder.handles.find("VkImage", name));
    let images =
        images.map(|handle| handle.map(vk::Image::from_raw)).collect::<Result<Vec<_>>>()?;
    let subpass = member!(node["subpass"] as Count);
    // SAFETY: the builder laid the struct out, and holds all that it points to.
    unsafe { RenderPassFacts::from_create_info2(&*info.cast(), subpass, &images) }
        .map_err(|error| node.fault(error))
}
