use std::time::{Duration, Instant};

use naga::back::spv;
use rspirv::binary::Assemble;
use rspirv::dr::{Builder, Operand};
use rspirv::spirv::{self, Decoration, ExecutionModel, StorageClass};

use super::{DescriptorOps, Element, Module};
use crate::report::Unseen;

const SOURCE: &str = "
enable wgpu_binding_array;
@group(0) @binding(0) var<storage, read_write> loaded: array<u32>;
@group(0) @binding(1) var<storage, read_write> stored: array<u32>;
@group(0) @binding(2) var<storage, read_write> counter: atomic<u32>;
@group(0) @binding(3) var<storage, read_write> sized: array<u32>;
@group(1) @binding(0) var pictures: binding_array<texture_2d<f32>, 4>;
@group(1) @binding(1) var canvas: texture_storage_2d<rgba8unorm, write>;
@group(1) @binding(2) var measured: texture_2d<f32>;
fn corner(picture: texture_2d<f32>) -> vec4f { return textureLoad(picture, vec2(0), 0); }
fn nested(picture: texture_2d<f32>) -> vec4f { return corner(picture); }
@compute @workgroup_size(1) fn buffers() { stored[0] = loaded[0] + atomicAdd(&counter, 1u) + arrayLength(&sized); }
@compute @workgroup_size(1) fn images() { textureStore(canvas, textureDimensions(measured), nested(pictures[2])); }
@compute @workgroup_size(1) fn indexed() { textureStore(canvas, vec2(0), textureLoad(pictures[loaded[0]], vec2(0), 0)); }";

fn compiled() -> Vec<u32> {
    let module = naga::front::wgsl::parse_str(SOURCE).unwrap();
    let info = naga::valid::Validator::new(Default::default(), naga::valid::Capabilities::all())
        .validate(&module)
        .unwrap();
    spv::write_vec(&module, &info, &Default::default(), None).unwrap()
}

fn reached(module: &Module, name: &str) -> Vec<(u32, u32, Element, DescriptorOps)> {
    let entry = module.0.iter().find(|entry| entry.name == name.as_bytes()).unwrap();
    entry.uses.iter().map(|one| (one.set, one.binding, one.element, one.ops)).collect()
}

#[test]
fn each_entry_point_has_what_its_instructions_do() {
    let module = Module::read(&compiled());
    let first = Element::At(0);
    assert_eq!(
        reached(&module, "buffers"),
        [
            (0, 0, first, DescriptorOps::LOAD),
            (0, 1, first, DescriptorOps::STORE),
            (0, 2, first, DescriptorOps::ATOMIC),
            (0, 3, first, DescriptorOps::SIZE)
        ]
    );
    assert_eq!(
        reached(&module, "images"),
        [
            (1, 0, Element::At(2), DescriptorOps::LOAD),
            (1, 1, first, DescriptorOps::STORE),
            (1, 2, first, DescriptorOps::SIZE)
        ]
    );
    assert_eq!(
        reached(&module, "indexed"),
        [
            (0, 0, first, DescriptorOps::LOAD),
            (1, 0, Element::Unknown, DescriptorOps::LOAD),
            (1, 1, first, DescriptorOps::STORE)
        ]
    );
}

/// A shader that stores through a choice between two buffers, and perhaps calls itself.
fn built(is_recursive: bool) -> Module {
    let mut b = Builder::new();
    let void = b.type_void();
    let boolean = b.type_bool();
    let number = b.type_int(32, 0);
    let pointer = b.type_pointer(None, StorageClass::StorageBuffer, number);
    let signature = b.type_function(void, []);
    let yes = b.constant_true(boolean);
    b.type_pointer(None, StorageClass::PhysicalStorageBuffer, number);
    let [one, other] = [0, 1].map(|binding| {
        let variable = b.variable(pointer, None, StorageClass::StorageBuffer, None);
        b.decorate(variable, Decoration::DescriptorSet, [Operand::LiteralBit32(0)]);
        b.decorate(variable, Decoration::Binding, [Operand::LiteralBit32(binding)]);
        variable
    });
    let main = b.begin_function(void, None, spirv::FunctionControl::NONE, signature).unwrap();
    b.begin_block(None).unwrap();
    let chosen = b.select(pointer, None, yes, one, other).unwrap();
    b.store(chosen, yes, None, []).unwrap();
    if is_recursive {
        b.function_call(void, None, main, []).unwrap();
    }
    b.ret().and_then(|()| b.end_function()).unwrap();
    b.entry_point(ExecutionModel::GLCompute, main, "main", []);
    Module::read(&b.module().assemble())
}

#[test]
fn what_cannot_be_followed_is_not_guessed() {
    let module = built(false);
    assert_eq!(
        reached(&module, "main"),
        [0, 1].map(|binding| (0, binding, Element::At(0), DescriptorOps::ESCAPE))
    );
    assert_eq!(module.0[0].unseen, Unseen::Address.into());
    let whole = compiled();
    let unknown = 1 << 16 | 0xfffe;
    let damaged = [
        &whole[..whole.len() - 1],
        &whole[1..],
        &[&whole[..], &[unknown]].concat(),
        &[&whole[..], &[0]].concat(),
        &[],
    ];
    assert!(
        built(true).0.is_empty() && damaged.iter().all(|words| Module::read(words).0.is_empty())
    );
}

/// `FUZZ_SECONDS=300` goes on for that long.
#[test]
fn damaged_modules_never_panic_or_hang() {
    let long = Duration::from_secs(
        std::env::var("FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap()),
    );
    let whole = compiled();
    let start = Instant::now();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut counts = [0u64; 2];
    while counts[0] + counts[1] < 5000 || start.elapsed() < long {
        let mut words = whole.clone();
        for _ in 0..rng.usize(1..6) {
            let at = rng.usize(..words.len());
            let other = rng.usize(..words.len());
            match rng.usize(..6) {
                0 => words[at] = rng.u32(..),
                1 => words[at] ^= 1 << rng.u32(..32),
                2 => words[at] = rng.u32(..200),
                3 => words[at] = words[at] & !0xffff | rng.u32(..6600) >> rng.u32(..6),
                4 => words.swap(at, other),
                _ => words = [&words[..at], &words[other..]].concat(),
            }
        }
        let module = Module::read(&words);
        assert!(module.0.iter().all(|entry| entry.uses.is_sorted()));
        counts[usize::from(module.0.is_empty())] += 1;
    }
    println!("{} were read, and {} refused", counts[0], counts[1]);
    assert!(counts.iter().all(|count| *count > 100), "{counts:?}");
}
