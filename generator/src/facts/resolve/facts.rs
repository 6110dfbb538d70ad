//! The facts that a rule can name besides members: what the caller knows of the call's setting.

use crate::facts::model::Kind;

/// One fact. In the generated crate it is the field `cx.<name in snake case>`.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fact {
    pub name: &'static str,
    pub kind: Kind,
    /// The `Facts` flag that says whether it is known, or nothing if it always is.
    pub needs: &'static str,
    /// How messages put it. For a truth value: how they put it, a `/`, and its opposite.
    pub says: &'static str,
}

const fn fact(name: &'static str, kind: Kind, needs: &'static str, says: &'static str) -> Fact {
    Fact { name, kind, needs, says }
}

#[rustfmt::skip]
pub(crate) const FACTS: &[Fact] = &[
    fact("device.queueFamilies", Kind::Count, "DEVICE", "the number of queue families"),
    fact("device.physicalDevices", Kind::Count, "DEVICE", "the size of the device group"),
    fact("device.copySrcLayouts", Kind::Layouts, "HOST_LAYOUTS", "the layouts that the host can copy from"),
    fact("device.copyDstLayouts", Kind::Layouts, "HOST_LAYOUTS", "the layouts that the host can copy to"),
    fact("array.present", Kind::Bool, "", "the array is not null/the array is null"),
    fact("queue.family", Kind::QueueFamily, "QUEUE", "the recording queue family"),
    fact("queue.flags", Kind::QueueFlags, "QUEUE", "the queue family's flags"),
    fact("queue.stages", Kind::Stages, "QUEUE", "stages that the queue family runs"),
    fact("queue.timestampValidBits", Kind::Count, "TIMESTAMP_BITS", "the queue family's timestamp width"),
    fact("commands.recording", Kind::Bool, "RECORDING", "the command buffer is recording/the command buffer is not recording"),
    fact("commands.suspended", Kind::Bool, "SUSPENSION", "a render pass is suspended/no render pass is suspended"),
    fact("commands.perTile", Kind::Bool, "TILING", "per-tile execution is on/per-tile execution is off"),
    fact("commands.deviceMask", Kind::Count, "DEVICE_MASK", "the device mask"),
    fact("pass.inside", Kind::Bool, "RENDER_PASS", "a render pass is active/no render pass is active"),
    fact("pass.dynamic", Kind::Bool, "RENDER_PASS", "it uses dynamic rendering/it uses a VkRenderPass"),
    fact("pass.viewMask", Kind::Count, "RENDER_PASS", "the view mask"),
    fact("subpass.viewMask", Kind::Count, "SUBPASS_VIEWS", "the subpass's view mask"),
    fact("attachment.used", Kind::Bool, "ATTACHMENTS", "the image is attached/the image is not attached"),
    fact("attachment.input", Kind::Bool, "ATTACHMENTS", "the subpass reads the image as an input/the subpass has no such input"),
    fact("attachment.output", Kind::Bool, "ATTACHMENTS", "the subpass renders or resolves to the image/the subpass does not render to the image"),
    fact("attachment.resolve", Kind::Bool, "ATTACHMENTS", "the image is a colour resolve target/the image is no colour resolve target"),
    fact("attachment.resolvesUnused", Kind::Bool, "ATTACHMENTS", "its colour attachment is unused/its colour attachment is in use"),
    fact("attachment.layout", Kind::Layout, "ATTACHMENTS", "the attachment's layout"),
    fact("dependency.dependencyFlags", Kind::DependencyFlags, "", "its flags"),
    fact("dependency.srcStageMask", Kind::Stages, "", "its source stages"),
    fact("dependency.dstStageMask", Kind::Stages, "", "its destination stages"),
    fact("dependency.srcAccessMask", Kind::Accesses, "", "its source accesses"),
    fact("dependency.dstAccessMask", Kind::Accesses, "", "its destination accesses"),
    fact("barriers.srcStageMask", Kind::Stages, "", "the call's source stage mask"),
    fact("barriers.dstStageMask", Kind::Stages, "", "the call's destination stage mask"),
    fact("barriers.srcAccessMask", Kind::Accesses, "", "the call's source access mask"),
    fact("barriers.dstAccessMask", Kind::Accesses, "", "the call's destination access mask"),
    fact("resource.sharingMode", Kind::SharingMode, "RESOURCE", "the resource's sharing mode"),
    fact("resource.sparse", Kind::Bool, "RESOURCE", "the resource is sparse/the resource is not sparse"),
    fact("resource.bound", Kind::Bool, "BINDING", "the resource has its memory/the resource has no memory"),
    fact("buffer.usage", Kind::BufferUsage, "BUFFER_USAGE", "the buffer's usage"),
    fact("buffer.address", Kind::Size, "BUFFER_ADDRESS", "the buffer's address"),
    fact("buffer.sharingMode", Kind::SharingMode, "BUFFER", "the buffer's sharing mode"),
    fact("buffer.flags", Kind::BufferFlags, "BUFFER", "the buffer's create mask"),
    fact("buffer.size", Kind::Size, "BUFFER", "the buffer's size"),
    fact("buffer.sparse", Kind::Bool, "BUFFER", "the buffer is sparse/the buffer is not sparse"),
    fact("buffer.bound", Kind::Bool, "BINDING", "the buffer has its memory/the buffer has no memory"),
    fact("image.sharingMode", Kind::SharingMode, "IMAGE", "the image's sharing mode"),
    fact("image.imageType", Kind::ImageType, "IMAGE", "the image's type"),
    fact("image.flags", Kind::ImageFlags, "IMAGE", "the image's create mask"),
    fact("image.usage", Kind::ImageUsage, "IMAGE", "the image's usage"),
    fact("image.mipLevels", Kind::Count, "IMAGE", "the image's level count"),
    fact("image.arrayLayers", Kind::Count, "IMAGE", "the image's layer count"),
    fact("image.depth", Kind::Count, "IMAGE", "the image's depth"),
    fact("image.handleTypes", Kind::HandleTypes, "IMAGE", "the image's external handle mask"),
    fact("image.externalFormat", Kind::Bool, "IMAGE", "the image has an external format/the image has no external format"),
    fact("image.sparse", Kind::Bool, "IMAGE", "the image is sparse/the image is not sparse"),
    fact("image.aspects", Kind::Aspects, "FORMAT", "the format's aspect set"),
    fact("image.bound", Kind::Bool, "BINDING", "the image has its memory/the image has no memory"),
    fact("image.layout", Kind::Layout, "LAYOUT", "the image's current layout"),
];

pub(crate) fn find(name: &str) -> Option<&'static Fact> {
    FACTS.iter().find(|fact| fact.name == name)
}

impl Fact {
    /// What it is a fact of: the word before the dot.
    pub fn holder(&self) -> &'static str {
        self.name.split('.').next().unwrap_or("")
    }
}
