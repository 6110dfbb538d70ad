//! `vk-barrier between`: the least barrier between two uses, as ash code.

use std::fmt::Debug;
use std::io::Write;

use anyhow::{Context, Result, bail, ensure};
use ash::vk;
use vk_barrier::rules::{Accesses, Layout, Stages, Type, Value};
use vk_barrier::{
    Transfer, Use, between, between_buffer, between_image, transfer_buffer, transfer_image,
};

use crate::table::defined;
use crate::{complain, names};

#[derive(clap::Args)]
#[command(after_help = named_uses())]
pub struct Options {
    /// The earlier use: a name from below, or STAGES:ACCESSES[:LAYOUT]; `+` joins several
    earlier: String,
    /// The later use
    later: String,
    /// Write a buffer barrier
    #[arg(long, group = "resource")]
    buffer: bool,
    /// Write an image barrier, with the layout transition
    #[arg(long, group = "resource")]
    image: bool,
    /// The image's aspects [default: depth if a use is a depth attachment, else color]
    #[arg(long, requires = "image")]
    aspect: Option<String>,
    /// Throw the image's contents away, after waiting for the earlier use
    #[arg(long, requires = "image")]
    discard: bool,
    /// Write the release and the acquire of a transfer between these queue families
    #[arg(long, num_args = 2, value_names = ["SRC", "DST"], requires = "resource")]
    transfer: Vec<u32>,
}

/// Writes the calls that all three structs have, and then `$more`.
macro_rules! code {
    ($ty:literal, $name:expr, $barrier:expr, $more:expr) => {{
        let masks = [
            ("src_stage_mask", stages($barrier.src_stage_mask)),
            ("src_access_mask", accesses($barrier.src_access_mask)),
            ("dst_stage_mask", stages($barrier.dst_stage_mask)),
            ("dst_access_mask", accesses($barrier.dst_access_mask)),
        ];
        let calls =
            masks.into_iter().chain($more).map(|(call, value)| format!("\n    .{call}({value})"));
        format!("let {} = vk::{}::default(){};\n", $name, $ty, calls.collect::<String>())
    }};
}

pub fn run(options: &Options, out: &mut dyn Write) -> Result<()> {
    let earlier = usage(&options.earlier)?;
    let later = usage(&options.later)?;
    let earlier = if options.discard { earlier.discarding() } else { earlier };
    let aspects = match &options.aspect {
        Some(named) => vk::ImageAspectFlags::from_raw(defined(Type::Aspects, named)?.raw() as u32),
        None => usual_aspect(earlier.and(later)),
    };
    if options.image && !options.discard {
        warn_of_layouts(earlier, later, !options.transfer.is_empty());
    }
    if !options.image && !options.buffer {
        warn_of_missing_transition(earlier, later);
    }
    let buffer = vk::Buffer::null();
    let image = vk::Image::null();

    let same = "a transfer needs two different queue families";
    let code = match options.transfer[..] {
        [src, dst] if options.image => {
            let halves =
                transfer_image(earlier, later, (src, dst), image, aspects).context(same)?;
            Some(both(&halves, image_code))
        }
        [src, dst] => Some(both(
            &transfer_buffer(earlier, later, (src, dst), buffer).context(same)?,
            buffer_code,
        )),
        _ if options.image => {
            between_image(earlier, later, image, aspects).map(|b| image_code("barrier", &b))
        }
        _ if options.buffer => {
            between_buffer(earlier, later, buffer).map(|b| buffer_code("barrier", &b))
        }
        _ => between(earlier, later).map(|b| memory_code(&b)),
    };
    Ok(write!(out, "{}", code.as_deref().unwrap_or("// No barrier is needed.\n"))?)
}

/// Depth if the use is of a depth attachment, and else colour.
pub fn usual_aspect(usage: Use) -> vk::ImageAspectFlags {
    let depth = vk::PipelineStageFlags2::EARLY_FRAGMENT_TESTS
        | vk::PipelineStageFlags2::LATE_FRAGMENT_TESTS;
    if usage.stage_mask().intersects(depth) {
        vk::ImageAspectFlags::DEPTH
    } else {
        vk::ImageAspectFlags::COLOR
    }
}

pub fn memory_code(barrier: &vk::MemoryBarrier2<'_>) -> String {
    code!("MemoryBarrier2", "barrier", barrier, [])
}

/// The two calls of a builder that set the masks of `side`, which is `src` or `dst`.
pub fn side_code(side: &str, stage: vk::PipelineStageFlags2, access: vk::AccessFlags2) -> String {
    format!(".{side}_stage_mask({})\n.{side}_access_mask({})", stages(stage), accesses(access))
}

fn warn_of_layouts(earlier: Use, later: Use, is_transfer: bool) {
    let lacks_layout = |usage: Use| usage.layout() == vk::ImageLayout::UNDEFINED;
    if lacks_layout(earlier) && !lacks_layout(later) && !earlier.access_mask().is_empty() {
        let text = "the earlier use has no layout, so this barrier throws the image's contents away. \
            To keep them, write it as STAGES:ACCESSES:LAYOUT. If you mean it, add --discard.";
        complain("warning", text);
    } else if lacks_layout(earlier) && lacks_layout(later) && is_transfer {
        complain("warning", "neither use has a layout, so the image is taken to be in GENERAL");
    }
}

fn warn_of_missing_transition(earlier: Use, later: Use) {
    let layouts = [earlier, later].map(|usage| Layout::from_raw(usage.layout().as_raw()));
    if let [old, new] = layouts
        && old != new
        && new != Layout::UNDEFINED
    {
        let text = format!(
            "this barrier changes no layout, and so is only for buffers. \
            An image must go from {old:?} to {new:?}: add --image."
        );
        complain("warning", &text);
    }
}

fn named_uses() -> String {
    let names: Vec<_> =
        Use::NAMED.iter().map(|named| named.0.to_lowercase().replace('_', "-")).collect();
    let lines: Vec<_> = names.chunks(4).map(|line| line.join(", ")).collect();
    format!("Named uses:\n  {}", lines.join(",\n  "))
}

fn usage(text: &str) -> Result<Use> {
    text.split('+').try_fold(Use::NOTHING, |all, one| Ok(all.and(one_usage(one.trim())?)))
}

fn one_usage(text: &str) -> Result<Use> {
    let (stages, accesses, layout) = match text.split(':').collect::<Vec<_>>()[..] {
        [name] => {
            let known: Vec<_> = Use::NAMED.iter().map(|named| named.0).collect();
            let name = names::choose("named use", name, &known)?;
            return Use::NAMED
                .iter()
                .find(|named| named.0 == name)
                .map(|named| named.1)
                .context("no such use");
        }
        [stages, accesses] => (stages, accesses, "undefined"),
        [stages, accesses, layout] => (stages, accesses, layout),
        _ => bail!("`{}` is neither a named use nor STAGES:ACCESSES[:LAYOUT]", names::shown(text)),
    };
    let stages = defined(Type::Stages, stages)?.raw();
    let accesses = defined(Type::Accesses, accesses)?.raw();
    let stray = Accesses::from_raw(accesses).without(Stages::from_raw(stages).accesses());
    ensure!(
        stray.is_empty(),
        "{:?} cannot do {stray:?}; these can: {:?}",
        Stages::from_raw(stages),
        stray.stages()
    );
    let layout = vk::ImageLayout::from_raw(defined(Type::Layout, layout)?.raw() as i32);
    Ok(Use::new(vk::PipelineStageFlags2::from_raw(stages), vk::AccessFlags2::from_raw(accesses))
        .in_layout(layout))
}

fn both<B>(halves: &Transfer<B>, code: fn(&str, &B) -> String) -> String {
    code("release", &halves.release) + &code("acquire", &halves.acquire)
}

fn buffer_code(name: &str, b: &vk::BufferMemoryBarrier2<'_>) -> String {
    let own = [("buffer", "buffer".to_owned()), ("size", "vk::WHOLE_SIZE".to_owned())];
    code!(
        "BufferMemoryBarrier2",
        name,
        b,
        families(b.src_queue_family_index, b.dst_queue_family_index).into_iter().chain(own)
    )
}

fn image_code(name: &str, b: &vk::ImageMemoryBarrier2<'_>) -> String {
    let layout =
        |layout: vk::ImageLayout| constant("ImageLayout", &layout, layout.as_raw().to_string());
    let aspects = Value::new(Type::Aspects, b.subresource_range.aspect_mask.as_raw().into());
    let aspects =
        mask("ImageAspectFlags", aspects, |bit| vk::ImageAspectFlags::from_raw(bit as u32));
    let range = format!(
        "\n        vk::ImageSubresourceRange::default()\n            .aspect_mask({aspects})\
         \n            .level_count(vk::REMAINING_MIP_LEVELS)\
         \n            .layer_count(vk::REMAINING_ARRAY_LAYERS),\n    "
    );
    let own = [
        ("old_layout", layout(b.old_layout)),
        ("new_layout", layout(b.new_layout)),
        ("image", "image".to_owned()),
        ("subresource_range", range),
    ];
    code!(
        "ImageMemoryBarrier2",
        name,
        b,
        families(b.src_queue_family_index, b.dst_queue_family_index).into_iter().chain(own)
    )
}

fn families(src: u32, dst: u32) -> [(&'static str, String); 2] {
    [("src_queue_family_index", src), ("dst_queue_family_index", dst)].map(|(call, index)| {
        match index {
            vk::QUEUE_FAMILY_IGNORED => (call, "vk::QUEUE_FAMILY_IGNORED".to_owned()),
            _ => (call, index.to_string()),
        }
    })
}

fn stages(stages: vk::PipelineStageFlags2) -> String {
    mask(
        "PipelineStageFlags2",
        Value::new(Type::Stages, stages.as_raw()),
        vk::PipelineStageFlags2::from_raw,
    )
}

fn accesses(accesses: vk::AccessFlags2) -> String {
    mask("AccessFlags2", Value::new(Type::Accesses, accesses.as_raw()), vk::AccessFlags2::from_raw)
}

fn mask<T: Debug>(ty: &str, value: Value, in_ash: fn(u64) -> T) -> String {
    let bits = value.parts().map(|bit| match bit.raw() {
        0 => format!("vk::{ty}::NONE"),
        raw => constant(ty, &in_ash(raw), format!("{raw:#x}")),
    });
    bits.collect::<Vec<_>>().join(" | ")
}

/// By ash's name for it, or by number if it is newer than ash.
fn constant(ty: &str, value: &dyn Debug, raw: String) -> String {
    let name = format!("{value:?}");
    let is_named = name.starts_with(char::is_alphabetic) && !name.starts_with("RESERVED");
    if is_named { format!("vk::{ty}::{name}") } else { format!("vk::{ty}::from_raw({raw})") }
}
