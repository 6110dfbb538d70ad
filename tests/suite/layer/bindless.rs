//! Arrays of descriptors whose index comes from push constants.

use std::time::Instant;

use ash::vk::{self, DescriptorBindingFlags as Flags, DescriptorType as T};
use vk_barrier_tests::device::{Gpu, Interface, Slot, Written};

use super::{EVERYTHING, RAW, buffer, fill, heard};

const DECLARATIONS: &str = "
layout(binding = 0) buffer Data { uint word; } all[];
struct Material { uint flags; uvec2 maps; };
layout(push_constant) uniform Pushed { uint first; uint count; Material materials[2]; };
layout(constant_id = 0) const uint BASE = 0;
shared uint sink;
void use(uint index) { atomicAdd(sink, all[nonuniformEXT(index)].word); }
";
/// `first`, `count`, and two materials with their padding.
const PUSHED: [u32; 10] = [2, 1, 0, 0, 0x0005_0001, 3, 1, 0, 6, 5];

fn array(gpu: &Gpu, count: u32, flags: Flags) -> Interface {
    gpu.interface(&[Slot {
        count,
        flags: flags | Flags::PARTIALLY_BOUND,
        ..Slot::one(T::STORAGE_BUFFER)
    }])
}

fn put(gpu: &Gpu, interface: Interface, element: u32, buffer: vk::Buffer) {
    gpu.write_descriptor(interface, (0, element), T::STORAGE_BUFFER, Written::Buffer(buffer));
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn the_element_is_found_in_each_shape_of_shader_and_no_other_is_touched() {
    let gpu = &Gpu::new(EVERYTHING);
    // Each uses element 5, but for the last two, whose index only the device knows.
    let bodies = [
        ("use(2 * first + count);", true),
        ("use(BASE + first);", true),
        ("Material own = materials[count]; use(own.maps.y);", true),
        ("use(materials[0].maps.x >> 16);", true),
        ("use(bitfieldExtract(materials[0].maps.x, 16, 8));", true),
        ("uint index = 1; if (first > count) index = 5; use(index);", true),
        ("uint table[3] = {4, 6, 5}; use(table[first]);", true),
        ("if (materials[0].flags != 0) use(4); else use(clamp(first + 9, 0, 5));", true),
        ("for (uint i = 0; i <= gl_WorkGroupID.x; i++) use(first + 3);", true),
        ("use(5 + gl_WorkGroupID.x);", false),
        ("for (uint i = 4; i < 6 + gl_WorkGroupID.x; i++) use(i);", false),
    ];
    for (body, is_known) in bodies {
        for mode in ["", "// optimized"] {
            let interface = array(gpu, 8, Flags::empty());
            let pipeline = gpu.kernel(
                interface,
                &format!("{DECLARATIONS} void main() {{ {body} }} {mode}"),
                Some(3),
            );
            for filled in 4..7 {
                let buffers = [0; 8].map(|_| buffer(gpu));
                (0..)
                    .zip(buffers)
                    .for_each(|(element, buffer)| put(gpu, interface, element, buffer));
                gpu.record(|commands| {
                    fill(gpu, commands, buffers[filled], 0..256);
                    gpu.bind(commands, pipeline);
                    gpu.push(commands, interface, &PUSHED);
                    unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
                });
                assert_eq!(
                    heard(gpu),
                    [RAW][..usize::from(is_known && filled == 5)],
                    "{body} {mode}: {filled}"
                );
            }
        }
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_descriptor_that_is_updated_after_binding_counts_as_it_is_at_submission() {
    let gpu = &Gpu::new(EVERYTHING);
    let interface = array(gpu, 8, Flags::UPDATE_AFTER_BIND);
    let pipeline =
        gpu.kernel(interface, &format!("{DECLARATIONS} void main() {{ use(first); }}"), None);
    for (is_secondary, races) in [(false, true), (false, false), (true, true), (true, false)] {
        let [filled, other] = [0; 2].map(|_| buffer(gpu));
        let [recorded_with, submitted_with] = if races { [other, filled] } else { [filled, other] };
        put(gpu, interface, 1, other);
        put(gpu, interface, 2, recorded_with);
        let dispatch = |commands, element| {
            gpu.bind(commands, pipeline);
            gpu.push(commands, interface, &[element]);
            unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
        };
        gpu.run(|commands| unsafe {
            dispatch(commands, 1);
            fill(gpu, commands, filled, 0..256);
            if is_secondary {
                let inner = gpu.command_buffers(1, vk::CommandBufferLevel::SECONDARY);
                let inherited = Default::default();
                gpu.device
                    .begin_command_buffer(
                        inner[0],
                        &vk::CommandBufferBeginInfo::default().inheritance_info(&inherited),
                    )
                    .unwrap();
                dispatch(inner[0], 2);
                gpu.device.end_command_buffer(inner[0]).unwrap();
                gpu.device.cmd_execute_commands(commands, &inner);
            } else {
                dispatch(commands, 2);
            }
            gpu.layer.assert_silent();
            put(gpu, interface, 2, submitted_with);
        });
        assert_eq!(heard(gpu), [RAW][..usize::from(races)], "secondary: {is_secondary}");
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_use_that_a_branch_may_leave_out_is_only_a_warning() {
    let gpu = &Gpu::new(EVERYTHING);
    for (body, is_error) in
        [("use(first);", true), ("if (gl_WorkGroupID.x == 9) use(first);", false)]
    {
        let interface = array(gpu, 8, Flags::empty());
        let pipeline =
            gpu.kernel(interface, &format!("{DECLARATIONS} void main() {{ {body} }}"), None);
        let buffer = buffer(gpu);
        put(gpu, interface, 2, buffer);
        gpu.record(|commands| {
            fill(gpu, commands, buffer, 0..256);
            gpu.bind(commands, pipeline);
            gpu.push(commands, interface, &PUSHED);
            unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
        });
        let messages = gpu.layer.take();
        assert!(
            matches!(&messages[..], [one] if one.is_error == is_error && one.text.contains("element 2")),
            "{messages:?}"
        );
    }
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn a_large_set_costs_a_dispatch_no_more_than_a_small_one() {
    extern "system" fn succeed() -> vk::Result {
        vk::Result::SUCCESS
    }
    let gpu = &super::host::gpu(&[(c"vkQueueSubmit", succeed as _)]);
    let buffer = buffer(gpu);
    let cases = [10, 500_000].map(|count| {
        let interface = array(gpu, count, Flags::UPDATE_AFTER_BIND);
        let all = vec![vk::DescriptorBufferInfo { buffer, offset: 0, range: 4 }; count as usize];
        let write = vk::WriteDescriptorSet::default()
            .dst_set(interface.set)
            .descriptor_type(T::STORAGE_BUFFER);
        unsafe { gpu.device.update_descriptor_sets(&[write.buffer_info(&all)], &[]) };
        (
            count,
            interface,
            gpu.kernel(interface, &format!("{DECLARATIONS} void main() {{ use(first); }}"), None),
        )
    });
    let time = |index: usize| {
        let (count, interface, pipeline) = cases[index];
        let start = Instant::now();
        gpu.run(|commands| {
            gpu.bind(commands, pipeline);
            for dispatch in 0..500 {
                gpu.push(commands, interface, &[dispatch * 997 % count]);
                unsafe { gpu.device.cmd_dispatch(commands, 1, 1, 1) };
            }
        });
        start.elapsed()
    };
    let runs = [0; 9].map(|_| [0, 1].map(time));
    let [small, large] = [0, 1].map(|index| runs.iter().map(|run| run[index]).min().unwrap());
    println!("{small:?} with 10 descriptors, and {large:?} with 500,000");
    assert!(large < 2 * small, "{small:?} and {large:?}");
    gpu.layer.assert_silent();
}
