//! Follows the edits of a fix to the letter, in a seeded program.

use std::cmp::Reverse;

use ash::vk::{self, AccessFlags2 as A, Handle as _, ImageLayout as L, PipelineStageFlags2 as S};
use vk_barrier_tests::reference::program::{Barrier, Pass, Step, SubpassDependency};
use vk_barrier_tracker::{Argument, Change, Edit, Members};

use super::calls::{self, Arrays};
use super::{Program, original};

const ORIGINAL: &str = "vkCmdPipelineBarrier";

/// The program with the edits made. `None` if one is to a submission, to the end of a command buffer
/// or to the inside of a render pass, for which a program has no step.
pub fn follow(program: &Program, edits: &[Edit]) -> Option<Program> {
    let mut program = program.clone();
    let mut added = Vec::new();
    let mut removed = Vec::new();
    for Edit { call, change, .. } in edits {
        let index = match &call.label {
            Some(label) => label.parse().unwrap(),
            None => call.number.filter(|_| call.name.starts_with("vkCreate"))? as usize - 1,
        };
        let (queue, step) = &mut program[index];
        match (change, step) {
            _ if call.name == "vkEndCommandBuffer" => return None,
            (Change::Set { path, to }, Step::Barriers(all)) if call.name == ORIGINAL => {
                set_in_original(all, &words(path), to)
            }
            (Change::Set { path, to }, Step::Pass(pass)) => set_in_pass(pass, &words(path), to)?,
            (
                Change::Set { path, to },
                Step::Barriers(all) | Step::SetEvent(_, all) | Step::WaitEvent(_, all),
            ) => set_in_barriers(all, &words(path), to),
            (_, Step::Pass(_)) if !call.name.starts_with("vkCmdBegin") => return None,
            (Change::RecordBefore { parameters, .. }, _) => {
                added.push((index, (*queue, Step::Barriers(new_barriers(parameters)))));
            }
            (Change::Remove { path }, Step::Barriers(_)) => removed.push((index, words(path))),
            _ => return None,
        }
    }
    removed.sort_by_key(|(_, path)| path.last().map(|index| Reverse(index.parse::<u32>().ok())));
    for (index, path) in removed {
        let (_, Step::Barriers(all)) = &mut program[index] else { unreachable!() };
        remove_from_barriers(all, &path);
    }
    added.sort_by_key(|(index, _)| Reverse(*index));
    added.into_iter().for_each(|(index, step)| program.insert(index, step));
    Some(program)
}

fn words(path: &str) -> Vec<&str> {
    path.split(['.', '[', ']']).filter(|word| !word.is_empty()).collect()
}

fn set_in_barriers(barriers: &mut Vec<Barrier>, path: &[&str], to: &Argument) {
    let mut arrays = Arrays::new(barriers);
    match (path, to) {
        ([.., array, index], Argument::Struct(_, members)) if array.ends_with("Barriers") => {
            members
                .iter()
                .for_each(|(name, to)| arrays.set(array, index.parse().unwrap(), name, to))
        }
        ([.., array, index, member], _) => arrays.set(array, index.parse().unwrap(), member, to),
        _ => panic!("{path:?} is no member of a barrier"),
    }
    *barriers = calls::barriers(&arrays.info());
}

/// All barriers of the original command have its stages, a new one too.
fn set_in_original(barriers: &mut Vec<Barrier>, path: &[&str], to: &Argument) {
    let mut src_stages = barriers[0].src.0;
    let mut dst_stages = barriers[0].dst.0;
    match path {
        ["srcStageMask"] => src_stages = number(to),
        ["dstStageMask"] => dst_stages = number(to),
        [_, _] | [_, _, _] => set_in_barriers(barriers, path, to),
        _ => panic!("{path:?} is no parameter of {ORIGINAL}"),
    }
    for barrier in barriers.iter_mut() {
        barrier.src.0 = src_stages;
        barrier.dst.0 = dst_stages;
    }
    assert!(original::fits(barriers), "{ORIGINAL} cannot say {barriers:x?}");
}

/// A call that is taken out stays as one with no barrier, which does nothing.
fn remove_from_barriers(barriers: &mut Vec<Barrier>, path: &[&str]) {
    let [.., array, index] = path else { return barriers.clear() };
    let index = index.parse().unwrap();
    let mut arrays = Arrays::new(barriers);
    match *array {
        "pMemoryBarriers" => _ = arrays.memory.remove(index),
        "pBufferMemoryBarriers" => _ = arrays.buffers.remove(index),
        _ => _ = arrays.images.remove(index),
    }
    *barriers = calls::barriers(&arrays.info());
}

fn new_barriers(parameters: &Members) -> Vec<Barrier> {
    let (stages, (array, barriers)) = match &parameters[..] {
        [("pDependencyInfo", Argument::Struct(_, info))] if info.len() == 1 => (&[][..], &info[0]),
        [("srcStageMask", _), ("dstStageMask", _), array] => (&parameters[..2], array),
        _ => panic!("{parameters:?} are not those of a pipeline barrier without flags"),
    };
    let Argument::List(barriers) = barriers else { panic!("{array} is no array") };
    let mut arrays = Arrays::default();
    for (index, barrier) in barriers.iter().enumerate() {
        let all = stages.iter().chain(members(barrier));
        all.for_each(|(member, to)| arrays.set(array, index, member, to));
    }
    let barriers = calls::barriers(&arrays.info());
    assert!(stages.is_empty() || original::fits(&barriers), "{ORIGINAL} cannot say {barriers:x?}");
    barriers
}

fn set_in_pass(pass: &mut Pass, path: &[&str], to: &Argument) -> Option<()> {
    let ["pCreateInfo", array, index, rest @ ..] = path else { return None };
    let index: usize = index.parse().unwrap();
    match (*array, rest) {
        ("pAttachments", ["initialLayout"]) => {
            pass.attachments[index].initial_layout = number(to) as i32
        }
        ("pDependencies", [.., member]) => {
            set_in_dependency(&mut pass.dependencies[index], member, to)
        }
        ("pDependencies", []) => {
            assert_eq!(index, pass.dependencies.len());
            let mut new = SubpassDependency {
                src_subpass: None,
                dst_subpass: None,
                src: (0, 0),
                dst: (0, 0),
            };
            members(to).iter().for_each(|(member, to)| set_in_dependency(&mut new, member, to));
            pass.dependencies.push(new);
        }
        _ => panic!("{path:?} is no member of a render pass"),
    }
    Some(())
}

fn set_in_dependency(dependency: &mut SubpassDependency, member: &str, to: &Argument) {
    let raw = number(to);
    let subpass = (raw != u64::from(vk::SUBPASS_EXTERNAL)).then_some(raw as usize);
    match member {
        "srcSubpass" => dependency.src_subpass = subpass,
        "dstSubpass" => dependency.dst_subpass = subpass,
        "srcStageMask" => dependency.src.0 = raw,
        "srcAccessMask" => dependency.src.1 = raw,
        "dstStageMask" => dependency.dst.0 = raw,
        "dstAccessMask" => dependency.dst.1 = raw,
        _ => assert_eq!(member, "dependencyFlags"),
    }
}

impl Arrays {
    /// One past the end of an array adds a barrier.
    fn set(&mut self, array: &str, index: usize, member: &str, to: &Argument) {
        macro_rules! set {
            ($array:expr, |$one:ident| { $($name:literal => $own:expr,)* }) => {{
                $array.resize($array.len().max(index + 1), Default::default());
                let $one = &mut $array[index];
                match member {
                    "srcStageMask" => $one.src_stage_mask = S::from_raw(number(to)),
                    "srcAccessMask" => $one.src_access_mask = A::from_raw(number(to)),
                    "dstStageMask" => $one.dst_stage_mask = S::from_raw(number(to)),
                    "dstAccessMask" => $one.dst_access_mask = A::from_raw(number(to)),
                    $($name => $own,)*
                    _ => assert_eq!(number(to), u64::from(vk::QUEUE_FAMILY_IGNORED), "{member}"),
                }
            }};
        }
        match array {
            "pMemoryBarriers" => set!(self.memory, |one| {}),
            "pBufferMemoryBarriers" => set!(self.buffers, |one| {
                "buffer" => one.buffer = vk::Buffer::from_raw(number(to)),
                "offset" => one.offset = number(to),
                "size" => one.size = number(to),
            }),
            _ => set!(self.images, |one| {
                "image" => one.image = vk::Image::from_raw(number(to)),
                "oldLayout" => one.old_layout = L::from_raw(number(to) as i32),
                "newLayout" => one.new_layout = L::from_raw(number(to) as i32),
                "subresourceRange" => one.subresource_range = range(to),
            }),
        }
    }
}

fn range(argument: &Argument) -> vk::ImageSubresourceRange {
    let member =
        |name| number(&members(argument).iter().find(|one| one.0 == name).unwrap().1) as u32;
    vk::ImageSubresourceRange {
        aspect_mask: vk::ImageAspectFlags::from_raw(member("aspectMask")),
        base_mip_level: member("baseMipLevel"),
        level_count: member("levelCount"),
        base_array_layer: member("baseArrayLayer"),
        layer_count: member("layerCount"),
    }
}

fn members(argument: &Argument) -> &Members {
    let Argument::Struct(_, members) = argument else { panic!("{argument:?} is no struct") };
    members
}

fn number(argument: &Argument) -> u64 {
    match argument {
        Argument::Constant(value) => value.raw(),
        Argument::Number(number) => *number,
        Argument::Handle(handle) => handle.raw().1,
        _ => panic!("{argument:?} is no number"),
    }
}
