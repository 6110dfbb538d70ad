mod seeded;

use std::sync::Arc;
use std::time::{Duration, Instant};

use naga::back::spv;
use rspirv::binary::Assemble;
use rspirv::dr::{Builder, Operand};
use rspirv::spirv::{self, Decoration, ExecutionModel, StorageClass};

use super::{DescriptorOps as Ops, EntryPoint, Module, PushConstants, Reflection, Values};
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

fn compile(source: &str) -> Vec<u32> {
    let module = naga::front::wgsl::parse_str(source)
        .unwrap_or_else(|error| panic!("{}", error.emit_to_string(source)));
    let info = naga::valid::Validator::new(Default::default(), naga::valid::Capabilities::all())
        .validate(&module)
        .unwrap();
    spv::write_vec(&module, &info, &Default::default(), None).unwrap()
}

fn reflect(words: &[u32], name: &str) -> Option<Arc<Reflection>> {
    let models = &[ExecutionModel::GLCompute];
    Module::new(words).reflect(EntryPoint {
        name: name.to_owned(),
        models,
        specialization: Default::default(),
    })
}

/// The set, binding, element and operations of each use that may happen with these push constants.
fn reached(reflection: &Reflection, words: &[u32]) -> Vec<(u32, u32, Option<u64>, Ops)> {
    let mut pushed = PushConstants::default();
    pushed.push(0, &words.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>());
    let mut values = Values::default();
    reflection.formulas.evaluate(&pushed, &mut values);
    let possible = reflection.uses.iter().filter(|one| values.of(one.guard) != Some(0));
    possible.map(|one| (one.set, one.binding, values.of(one.element), one.ops)).collect()
}

#[test]
fn each_entry_point_has_what_its_instructions_do() {
    let words = compile(SOURCE);
    let of = |name| reached(&reflect(&words, name).unwrap(), &[]);
    let first = Some(0);
    assert_eq!(
        of("buffers"),
        [(0, 0, first, Ops::LOAD), (0, 1, first, Ops::STORE), (0, 2, first, Ops::ATOMIC)]
    );
    assert_eq!(of("images"), [(1, 0, Some(2), Ops::LOAD), (1, 1, first, Ops::STORE)]);
    assert_eq!(
        of("indexed"),
        [(0, 0, first, Ops::LOAD), (1, 0, None, Ops::LOAD), (1, 1, first, Ops::STORE)]
    );
}

/// A shader that stores through an unknown choice between two buffers. Its entry point calls a
/// chain of functions of this length, of which each calls the next `calls` times.
fn built(length: usize, calls: usize, is_recursive: bool) -> Option<Arc<Reflection>> {
    let mut b = Builder::new();
    let void = b.type_void();
    let boolean = b.type_bool();
    let number = b.type_int(32, 0);
    let pointer = b.type_pointer(None, StorageClass::StorageBuffer, number);
    let signature = b.type_function(void, []);
    let unknown = b.undef(boolean, None);
    let [one, other] = [0, 1].map(|binding| {
        let variable = b.variable(pointer, None, StorageClass::StorageBuffer, None);
        b.decorate(variable, Decoration::DescriptorSet, [Operand::LiteralBit32(0)]);
        b.decorate(variable, Decoration::Binding, [Operand::LiteralBit32(binding)]);
        variable
    });
    let mut last = None;
    for _ in 0..=length {
        let function =
            b.begin_function(void, None, spirv::FunctionControl::NONE, signature).unwrap();
        b.begin_block(None).unwrap();
        let chosen = b.select(pointer, None, unknown, one, other).unwrap();
        b.store(chosen, unknown, None, []).unwrap();
        for callee in last.or(is_recursive.then_some(function)).into_iter().cycle().take(calls) {
            b.function_call(void, None, callee, []).unwrap();
        }
        b.ret().and_then(|()| b.end_function()).unwrap();
        last = Some(function);
    }
    b.entry_point(ExecutionModel::GLCompute, last.unwrap(), "main", []);
    reflect(&b.module().assemble(), "main")
}

#[test]
fn what_cannot_be_followed_is_not_guessed() {
    let reflection = built(0, 0, false).unwrap();
    assert!(reflection.uses.is_empty());
    assert_eq!(reflection.unseen, Unseen::UnknownShader.into());
    let whole = compile(SOURCE);
    let unknown = 1 << 16 | 0xfffe;
    let damaged = [
        &whole[..whole.len() - 1],
        &whole[1..],
        &[&whole[..], &[unknown]].concat(),
        &[&whole[..], &[0]].concat(),
        &[],
    ];
    assert!(damaged.iter().all(|words| reflect(words, "buffers").is_none()));
}

#[test]
fn time_and_depth_are_bounded() {
    let on_small_stack = std::thread::Builder::new().stack_size(256 << 10).spawn(|| {
        assert!(built(30, 1, false).is_some());
        assert!(built(0, 1, true).is_none());
        assert!(built(10_000, 1, false).is_none());
        // It would make a billion calls.
        assert!(built(30, 2, false).is_none());
    });
    on_small_stack.unwrap().join().unwrap();
}

/// `FUZZ_SECONDS=300` goes on for that long.
#[test]
fn damaged_modules_never_panic_or_hang() {
    let long = Duration::from_secs(
        std::env::var("FUZZ_SECONDS").map_or(0, |seconds| seconds.parse().unwrap()),
    );
    let samples = [(compile(SOURCE), "indexed"), (compile(&seeded::large_source()), "main")];
    let start = Instant::now();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut counts = [0u64; 2];
    while counts[0] + counts[1] < 3000 || start.elapsed() < long {
        let (mut words, name) = samples[rng.usize(..samples.len())].clone();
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
        let uses = reflect(&words, name).map(|reflection| reached(&reflection, &[rng.u32(..4); 4]));
        assert!(uses.iter().all(|uses| uses.is_sorted_by_key(|one| (one.0, one.1))));
        counts[usize::from(uses.is_none())] += 1;
    }
    println!("{} were read, and {} refused", counts[0], counts[1]);
    assert!(counts.iter().all(|count| *count > 100), "{counts:?}");
}
