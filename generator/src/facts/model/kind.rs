//! The kinds of value that rules speak of, and where each comes from in `vk.xml`.

/// Declares the kinds, and the list of them all.
macro_rules! kinds {
    ($($(#[$about:meta])* $name:ident,)+) => {
        /// What a value is. Each kind but the plain numbers is a type of the generated crate.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) enum Kind { $($(#[$about])* $name,)+ }

        impl Kind {
            pub const ALL: &[Self] = &[$(Self::$name),+];
        }
    };
}

kinds! {
    Stages,
    Accesses,
    DependencyFlags,
    Aspects,
    ImageUsage,
    ImageFlags,
    BufferFlags,
    QueueFlags,
    HandleTypes,
    MoreAccesses,
    BufferUsage,
    AddressFlags,
    /// A set of layouts, with a bit for each.
    Layouts,
    /// The structs in a `pNext` chain, as a set.
    Chain,
    Layout,
    ImageType,
    SharingMode,
    Format,
    StructureType,
    QueueFamily,
    Subpass,
    Levels,
    Layers,
    Count,
    Size,
    Offset,
    /// A handle or a pointer, of which only nullness matters.
    Handle,
    Bool,
}

/// An `<enums>` list that the generator reads.
pub(crate) struct List {
    pub kind: Kind,
    pub xml: &'static str,
    /// The start that its names share.
    pub prefix: &'static str,
}

/// Where a kind has two lists, the synchronization2 one comes first and the original second.
pub(crate) const LISTS: &[List] = {
    const fn list(kind: Kind, xml: &'static str, prefix: &'static str) -> List {
        List { kind, xml, prefix }
    }
    &[
        list(Kind::Stages, "VkPipelineStageFlagBits2", "VK_PIPELINE_STAGE_2_"),
        list(Kind::Stages, "VkPipelineStageFlagBits", "VK_PIPELINE_STAGE_"),
        list(Kind::Accesses, "VkAccessFlagBits2", "VK_ACCESS_2_"),
        list(Kind::Accesses, "VkAccessFlagBits", "VK_ACCESS_"),
        list(Kind::DependencyFlags, "VkDependencyFlagBits", "VK_DEPENDENCY_"),
        list(Kind::Aspects, "VkImageAspectFlagBits", "VK_IMAGE_ASPECT_"),
        list(Kind::ImageUsage, "VkImageUsageFlagBits", "VK_IMAGE_USAGE_"),
        list(Kind::ImageFlags, "VkImageCreateFlagBits", "VK_IMAGE_CREATE_"),
        list(Kind::BufferFlags, "VkBufferCreateFlagBits", "VK_BUFFER_CREATE_"),
        list(Kind::QueueFlags, "VkQueueFlagBits", "VK_QUEUE_"),
        list(
            Kind::HandleTypes,
            "VkExternalMemoryHandleTypeFlagBits",
            "VK_EXTERNAL_MEMORY_HANDLE_TYPE_",
        ),
        list(Kind::MoreAccesses, "VkAccessFlagBits3KHR", "VK_ACCESS_3_"),
        list(Kind::BufferUsage, "VkBufferUsageFlagBits", "VK_BUFFER_USAGE_"),
        list(Kind::AddressFlags, "VkAddressCommandFlagBitsKHR", "VK_ADDRESS_COMMAND_"),
        list(Kind::Layout, "VkImageLayout", "VK_IMAGE_LAYOUT_"),
        list(Kind::ImageType, "VkImageType", "VK_IMAGE_"),
        list(Kind::SharingMode, "VkSharingMode", "VK_SHARING_MODE_"),
        list(Kind::Format, "VkFormat", "VK_FORMAT_"),
        list(Kind::StructureType, "VkStructureType", "VK_STRUCTURE_TYPE_"),
    ]
};

/// The API constants that rules may name, and the kind of number that each is a special value of.
pub(crate) const STAND_ALONE_CONSTANTS: [(&str, Kind); 7] = [
    ("VK_QUEUE_FAMILY_IGNORED", Kind::QueueFamily),
    ("VK_QUEUE_FAMILY_EXTERNAL", Kind::QueueFamily),
    ("VK_QUEUE_FAMILY_FOREIGN_EXT", Kind::QueueFamily),
    ("VK_SUBPASS_EXTERNAL", Kind::Subpass),
    ("VK_REMAINING_MIP_LEVELS", Kind::Levels),
    ("VK_REMAINING_ARRAY_LAYERS", Kind::Layers),
    ("VK_WHOLE_SIZE", Kind::Size),
];

impl Kind {
    /// What a kind is that has no type of its own in the generated crate.
    pub fn about(self) -> &'static str {
        match self {
            Self::QueueFamily => "A queue family index.",
            Self::Subpass => "A subpass index.",
            Self::Levels => "A number of mip levels.",
            Self::Layers => "A number of array layers.",
            Self::Count => "Any other `uint32_t`.",
            Self::Size => "A `VkDeviceSize` or another `uint64_t`.",
            Self::Offset => "An `int32_t`.",
            Self::Handle => "A handle or a pointer.",
            Self::Bool => "A truth value, as 0 or 1.",
            _ => "",
        }
    }

    /// Whether a rule can ask if a value of this kind is valid.
    pub fn has_validity(self) -> bool {
        self < Self::Layouts || matches!(self, Self::Layout | Self::Handle)
    }

    /// The kind of an `<enums>` list.
    pub fn of_xml(name: &str) -> Option<Self> {
        LISTS.iter().find(|list| list.xml == name).map(|list| list.kind)
    }

    pub fn is_flags(self) -> bool {
        self <= Self::Chain
    }

    pub fn is_enum(self) -> bool {
        (Self::Layout..=Self::StructureType).contains(&self)
    }

    pub fn is_number(self) -> bool {
        (Self::QueueFamily..=Self::Offset).contains(&self)
    }
}
