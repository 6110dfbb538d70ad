//! A Vulkan program as plain data. Masks and layouts have Vulkan's own numbers.

use std::ops::Range;

use super::table::Masks;
use super::world::Part;

pub type Layout = i32;
pub const UNDEFINED: Layout = 0;
pub const GENERAL: Layout = 1;
pub const PRESENT_SRC: Layout = 1_000_001_002;

/// What one queue is given next, or what the host does about that queue.
#[derive(Debug, Clone)]
pub enum Step {
    /// One command, with all that it uses.
    Command(Vec<Use>),
    Barriers(Vec<Barrier>),
    /// `vkCmdSetEvent2` and `vkCmdWaitEvents2`, on the event of this number.
    SetEvent(usize, Vec<Barrier>),
    WaitEvent(usize, Vec<Barrier>),
    /// It resets the event at `ALL_COMMANDS`.
    ResetEvent(usize),
    Pass(Pass),
    /// It signals the semaphore of this number at these stages.
    Signal(usize, u64),
    Await(usize, u64),
    /// The host waits for the semaphore of this number.
    HostAwait(usize),
    /// The host waits for the queue.
    Idle,
    /// The screen is acquired, and the queue waits for that at these stages.
    Acquire(u64),
    /// The screen is presented, after a semaphore that is signalled at these stages.
    Present(Option<u64>),
}

/// One access at one stage.
#[derive(Debug, Clone)]
pub struct Use {
    pub part: Part,
    pub masks: Masks,
    /// `UNDEFINED` names none.
    pub layout: Layout,
    pub is_atomic: bool,
    /// Whether the program can do without what the part held before.
    pub discards: bool,
}

#[derive(Debug, Clone)]
pub struct Barrier {
    /// `None` is all memory.
    pub part: Option<Part>,
    pub src: Masks,
    pub dst: Masks,
    pub layouts: (Layout, Layout),
    /// The source and destination family of an ownership transfer.
    pub families: Option<(u32, u32)>,
}

#[derive(Debug, Clone)]
pub struct Pass {
    /// Dynamic rendering has one subpass, no dependency and no transition.
    pub is_dynamic: bool,
    /// The render area, in columns.
    pub area: Range<u8>,
    pub attachments: Vec<Attachment>,
    pub subpasses: Vec<Subpass>,
    pub dependencies: Vec<SubpassDependency>,
}

#[derive(Debug, Clone)]
pub struct Attachment {
    pub part: Part,
    pub load: Load,
    /// `STORE`, or else `NONE`.
    pub is_stored: bool,
    pub initial_layout: Layout,
    pub final_layout: Layout,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Load {
    Load,
    Clear,
    None,
}

#[derive(Debug, Clone)]
pub struct Subpass {
    /// 0 without multiview.
    pub view_mask: u32,
    pub references: Vec<Reference>,
    pub commands: Vec<InPass>,
}

#[derive(Debug, Clone, Copy)]
pub struct Reference {
    pub attachment: usize,
    pub role: Role,
    pub layout: Layout,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Role {
    /// The subpass has at most one colour attachment, and one for depth and stencil.
    Color,
    DepthStencil,
    /// What the colour attachment is resolved to.
    Resolve,
    Input,
    ShadingRate,
}

#[derive(Debug, Clone)]
pub enum InPass {
    Draw(Draw),
    /// `vkCmdClearAttachments` on these layers and columns of the colour attachment.
    Clear(Range<u8>, Range<u8>),
    /// A barrier on all memory.
    Barrier(Masks, Masks),
    /// The pass is suspended, and resumed. These barrier calls stand between the two.
    Suspend(usize),
}

#[derive(Debug, Clone)]
pub struct Draw {
    pub uses: Vec<Use>,
    pub writes_color: bool,
    /// If it tests depth and stencil, whether it writes them.
    pub tests: Option<bool>,
    pub reads_inputs: bool,
}

/// `None` is `VK_SUBPASS_EXTERNAL`.
#[derive(Debug, Clone, Copy)]
pub struct SubpassDependency {
    pub src_subpass: Option<usize>,
    pub dst_subpass: Option<usize>,
    pub src: Masks,
    pub dst: Masks,
}
