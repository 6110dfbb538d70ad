//! The resources and queues of every seeded program, and the smallest parts that it can tell apart.

use std::ops::Range;

/// The queue family of each queue.
pub const FAMILIES: [u32; 3] = [0, 0, 1];

/// `Big`, `Left`, `Right`, `Heap` and `Overlay` lie in four blocks of one memory object.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Resource {
    Buffer,
    Picture,
    /// The target of resolves.
    Resolved,
    DepthStencil,
    /// A 3D image under `maintenance9`. Its layers are its slices.
    Volume,
    /// The one image of a swapchain.
    Screen,
    /// Two images with `ALIAS_BIT`, created and bound alike.
    Twin,
    OtherTwin,
    Big,
    Left,
    Right,
    /// Two buffers, with a column in each of their blocks.
    Heap,
    Overlay,
}

/// A box within a resource. A column is a run of a buffer's bytes, or a strip of texels.
#[derive(Debug, Clone, PartialEq)]
pub struct Part {
    pub resource: Resource,
    pub aspects: Range<u8>,
    pub levels: Range<u8>,
    pub layers: Range<u8>,
    pub columns: Range<u8>,
}

/// What has one layout and one owner: an image subresource, or a column of a buffer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Subresource {
    /// `Twin` for both twins.
    pub resource: Resource,
    pub aspect: u8,
    pub level: u8,
    /// The column, of a buffer.
    pub layer: u8,
}

/// A column of a subresource, as far as it lies in one block. It may lie in each block of its image.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Location {
    pub subresource: Subresource,
    pub column: u8,
    pub block: Option<u8>,
}

impl Resource {
    pub const ALL: [Self; 13] = {
        use Resource::*;
        [
            Buffer,
            Picture,
            Resolved,
            DepthStencil,
            Volume,
            Screen,
            Twin,
            OtherTwin,
            Big,
            Left,
            Right,
            Heap,
            Overlay,
        ]
    };

    pub fn is_buffer(self) -> bool {
        matches!(self, Self::Buffer | Self::Heap | Self::Overlay)
    }

    pub fn whole(self) -> Part {
        let [aspects, levels, layers, columns] = match self {
            Self::Buffer | Self::Heap => [1, 1, 1, 4],
            Self::Picture => [1, 2, 2, 2],
            Self::DepthStencil => [2, 1, 2, 2],
            Self::Resolved | Self::Volume | Self::Big => [1, 1, 2, 2],
            _ => [1, 1, 1, 2],
        }
        .map(|count| 0..count);
        Part { resource: self, aspects, levels, layers, columns }
    }

    /// Empty if it has memory of its own.
    pub fn blocks(self) -> Range<u8> {
        match self {
            Self::Big | Self::Heap => 0..4,
            Self::Left => 0..2,
            Self::Right => 2..4,
            Self::Overlay => 1..3,
            _ => 0..0,
        }
    }
}

impl Part {
    /// Of an image, all texels of the same subresources.
    pub fn with_all_texels(&self) -> Self {
        match self.resource.is_buffer() {
            true => self.clone(),
            false => Self { columns: self.resource.whole().columns, ..self.clone() },
        }
    }

    pub fn subresources(&self) -> Vec<Subresource> {
        let resource =
            if self.resource == Resource::OtherTwin { Resource::Twin } else { self.resource };
        let layers = if resource.is_buffer() { &self.columns } else { &self.layers };
        let mut all = Vec::new();
        for aspect in self.aspects.clone() {
            for level in self.levels.clone() {
                all.extend(layers.clone().map(|layer| Subresource {
                    resource,
                    aspect,
                    level,
                    layer,
                }));
            }
        }
        all
    }

    pub fn locations(&self) -> Vec<Location> {
        let mut all = Vec::new();
        let blocks = self.resource.blocks();
        for subresource in self.subresources() {
            if self.resource.is_buffer() {
                let block = (!blocks.is_empty()).then_some(blocks.start + subresource.layer);
                all.push(Location { subresource, column: 0, block });
                continue;
            }
            for column in self.columns.clone() {
                let blocks = blocks.clone().map(Some).chain(blocks.is_empty().then_some(None));
                all.extend(blocks.map(|block| Location { subresource, column, block }));
            }
        }
        all
    }

    /// Whether it surely has every byte of the blocks that it may lie in.
    pub fn fills_its_blocks(&self) -> bool {
        self.resource.is_buffer() || *self == self.resource.whole()
    }
}

impl Location {
    pub fn is_alias_of(&self, other: &Self) -> bool {
        self.block.is_some()
            && self.block == other.block
            && self.subresource.resource != other.subresource.resource
    }
}
