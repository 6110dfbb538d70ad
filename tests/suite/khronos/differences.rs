//! Each known difference from the layer. `docs/differences.md` shows this list.

use vk_barrier::rules::{Aspects, Owner, Part, Stages, Vuid};
use vk_barrier_tests::call::{Call, Draft};
use vk_barrier_tests::world::Pass;

use super::stage::Verdicts;

pub struct Difference {
    /// Who alone reports it.
    pub side: Side,
    /// VUID numbers or the ends of ids. None stands for any.
    pub vuids: &'static str,
    pub applies: fn(&Case, &str) -> bool,
    pub reason: &'static str,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Side {
    Ours,
    Layer,
}

pub struct Case<'a> {
    pub call: &'a Call,
    pub pass: Option<Pass>,
    pub minor: u32,
    pub verdicts: &'a Verdicts,
}

const fn ours(
    vuids: &'static str,
    applies: fn(&Case, &str) -> bool,
    reason: &'static str,
) -> Difference {
    Difference { side: Side::Ours, vuids, applies, reason }
}

const fn layer(
    vuids: &'static str,
    applies: fn(&Case, &str) -> bool,
    reason: &'static str,
) -> Difference {
    Difference { side: Side::Layer, vuids, applies, reason }
}

#[rustfmt::skip]
pub const DIFFERENCES: &[Difference] = &[
    ours("11365", |_, _| true, "The range of a range barrier lies within one buffer. The layer has no such check."),
    ours("pWaitDstStageMask-parameter", |case, _| !case.call.stages.0.within(Stages::CORE),
        "A wait stage of an extension is valid only while that is enabled. The layer takes any."),
    ours("00868 00869 02815 02816 02817 02818 02819 02820 03088 03089 03914 03915 03924 03925 03928 11771 11772",
        |case, _| case.has_stage(Stages::ALL_GRAPHICS),
        "`ALL_GRAPHICS` stands for the stages that the registry lists. The layer adds every stage that a \
         graphics queue can run, such as the transfer stages."),
    ours("StageMask-parameter AccessMask-parameter stageMask-parameter stage-parameter",
        |case, _| !case.call.is_original() && case.minor >= 3 || case.is(Owner::SemaphoreSubmitInfo),
        "A bit of an extension is valid only while that is enabled. From Vulkan 1.3 the layer takes many \
         synchronization2 bits without theirs."),
    ours("none", |_, _| true,
        "The registry's table ties the data graph accesses to one stage, and no sentence does. We report \
         it without a VUID."),
    ours("03855", |_, _| true,
        "A transition that waits for the host must start from a layout that the host can use. The layer has \
         no such check."),
    ours("09242", |_, _| true,
        "A colour image that is not disjoint takes only the colour aspect, planar or not. The layer has no \
         such check."),
    ours("10749 10750", |case, _| case.any(|draft| draft.range.aspect_mask.as_raw().count_ones() > 1),
        "A depth-only or stencil-only image takes exactly its own aspect. The layer lets further bits pass \
         under these VUIDs."),
    ours("09095 09096 09117 09118", |case, _| case.any(|draft| is_transfer(draft) && (draft.families.0 == !0 || draft.families.1 == !0)),
        "Where the families of an exclusive resource differ, each is a real or an external one. The layer \
         also takes `VK_QUEUE_FAMILY_IGNORED`."),
    ours("09098 09100", |case, _| case.any(|draft| draft.families.0 == draft.families.1),
        "Each family index has a VUID of its own. Where both are the same, the layer names only the source's."),
    ours("01198 01208 01209 01210 01211 01212 01213 01658 01659 02088 03938 03939 04065 04066 04067 04068 07006 \
          07120 07121 07122 07123 07124 07125 09550 10287",
        |case, _| case.any(|draft| draft.layouts.0 == draft.layouts.1 && (is_transfer(draft) || case.minor == 0)),
        "Equal layouts are ignored only with synchronization2 and no ownership transfer. The layer skips \
         these rules whenever they are equal."),
    ours("01189 01724 01725", |case, _| case.layer_says("01187 01486 01488"),
        "A range that starts past the end also ends past it. The layer reports only the start."),
    ours("01197 10758 10759", |case, _| case.pass.is_some(),
        "An attachment's current layout is the one that its subpass gives it. The layer holds a barrier \
         against that only in part."),
    ours("04073", |_, _| true,
        "The image of a barrier in a subpass is both an input and an output attachment of it. The layer \
         asks for less."),
    ours("07890", |_, _| true,
        "After a framebuffer-space stage a barrier in a render pass may hold back only such stages. The layer \
         has no such check."),
    ours("01178 01181 07891 07892 07893", |case, _| case.pass.is_some_and(|pass| !pass.is_dynamic) && case.layer_says("07889"),
        "These hold whether or not a self-dependency fits. Where none does, the layer leaves them out."),
    ours("07891 07892 07893 09556 09586", |case, _| case.pass.is_some_and(|pass| pass.is_dynamic),
        "These hold for every barrier in dynamic rendering. The layer applies them to some kinds of barrier, \
         or only in a render pass object."),
    ours("01182 07889 07892", |case, id| case.pass.is_some() && (case.any(|draft| draft.part != Part::Image) || id.ends_with("01182")),
        "The rules of a render pass cover all barriers of a call. The layer passes over buffer barriers, and \
         over the families of events' and dynamic rendering's image barriers."),
    ours("09391 09392", |case, _| case.call.sides().any(|(_, side)| side.0.intersects(Stages::HOST) && side.0 != Stages::HOST),
        "An event's dependency may not name the host. The layer sees it only where it is the whole mask."),
    ours("03851 03854 09633 09634", |case, _| case.any(|draft| is_transfer(draft) && draft.families.0.max(draft.families.1) > 0),
        "A barrier that names the host has equal families. The layer leaves this out for some pairs of \
         which one is special or out of range."),
    ours("03935 11541", |case, _| case.layer_says("09095 09096 09117 09118"),
        "A stage needs its feature whatever the family indices are. Once an index is bad, the layer stops."),
    ours("02815 02816 02817 02818 02819 02820", |case, _| case.layer_says("06257"),
        "An acceleration structure read at a stage that can never do it breaks two rules. The layer \
         reports the one on `rayQuery`."),
    ours("02243 02245 02520 02521 02530 03084 03085 03090 03091 06809 06810",
        |case, _| case.is_subpass_dependency() && (!case.verdicts.layers.is_empty() || case.has_stage(Stages::ALL_GRAPHICS)),
        "Each rule on a subpass dependency stands alone. The layer reports the first that it finds broken, and \
         sees no framebuffer-space stage beside `ALL_GRAPHICS`."),
    ours("", |case, _| case.verdicts.layers.iter().any(|id| is_placeholder(id)) && (case.is_subpass_dependency() || case.is(Owner::SemaphoreSubmitInfo) || case.is(Owner::CmdSetEvent2)),
        "For stages and accesses of semaphores, subpass dependencies and `vkCmdSetEvent2`, the layer reports \
         some faults under a placeholder. We give the VUID."),
    layer("", |_, id| is_placeholder(id),
        "Its placeholders, which name no rule of the spec."),
    layer("00837 00838 03054 03055 03059 06451 06452 06453 06454", |case, _| case.is_subpass_dependency(),
        "These belong to the render pass's create info or to beginning it, which we do not check."),
    layer("layerCount-compatibility", |_, _| true,
        "A warning that code may change meaning under `maintenance9`. No rule is broken."),
    layer("01186", |case, _| case.pass.is_some_and(|pass| pass.is_dynamic),
        "`VIEW_LOCAL` is barred outside a render pass instance, and dynamic rendering is one."),
    layer("07889", |case, _| case.pass.is_some_and(|pass| pass.has_self_dependency) && case.call.flags.raw().count_ones() > 1,
        "A call may set flags that the self-dependency lacks. The layer wants them equal."),
    layer("02817 02818 02819 02820", |case, _| case.any(|draft| is_transfer(draft) && draft.families.0 != 0 && draft.families.1 != 0),
        "These apply to a transfer only on the side that is the recording queue's. The layer applies them \
         where neither is."),
    layer("09095 09096 09117 09118", |case, _| case.layer_says("09097 09098 09099 09100"),
        "An external family is allowed by these, and barred by the VUID on its extension. The layer raises both."),
    layer("10387 10388", |case, id| !id.contains(&format!("{}-", case.call.owner.name())),
        "These are VUIDs of the pipeline barrier commands. The layer raises them for events too."),
    layer("09601", |case, _| case.any(|draft| Aspects::from_raw(draft.range.aspect_mask.as_raw().into()).is_empty()),
        "An empty aspect mask has no bit that the format lacks. We report it once, as `aspectMask-parameter`."),
    layer("10798 10800", |case, _| case.layer_says("01486"),
        "A mip level is at least 1 deep. The layer takes one past the last as 0 deep."),
    layer("04075 04076 04077 04078 04079 04080 07077 07314 07943", |case, _| case.call.stages.0.raw().count_ones() > 1,
        "These speak of a `pipelineStage` that is one stage. We report a mask of several as \
         `pipelineStage-parameter` alone."),
    layer("pipelineStage-parameter", |case, _| case.call.stages.0.is_empty(),
        "`NONE` is a value of the type, and 06489 bars it where synchronization2 is off. The layer always does."),
];

impl Difference {
    pub fn covers(&self, side: Side, case: &Case, id: &str) -> bool {
        self.side == side
            && (self.vuids.is_empty() || is_among(id, self.vuids))
            && (self.applies)(case, id)
    }
}

impl Case<'_> {
    fn is(&self, owner: Owner) -> bool {
        self.call.owner == owner
    }

    fn is_subpass_dependency(&self) -> bool {
        self.is(Owner::SubpassDependency) || self.is(Owner::SubpassDependency2)
    }

    fn any(&self, test: impl Fn(&Draft) -> bool) -> bool {
        self.call.barriers.iter().any(test)
    }

    fn has_stage(&self, stage: Stages) -> bool {
        self.call.sides().any(|(_, side)| side.0.intersects(stage))
    }

    fn layer_says(&self, vuids: &str) -> bool {
        self.verdicts.layers.iter().any(|id| is_among(id, vuids))
    }
}

pub fn is_ours(id: &str) -> bool {
    Vuid::all().any(|vuid| vuid.as_str() == id)
}

fn is_among(id: &str, vuids: &str) -> bool {
    vuids.split_whitespace().any(|end| id.ends_with(end))
}

fn is_placeholder(id: &str) -> bool {
    id.is_empty() || id.starts_with("UNASSIGNED-CoreChecks-unhandle")
}

fn is_transfer(draft: &Draft) -> bool {
    draft.part != Part::Memory && draft.families.0 != draft.families.1
}
