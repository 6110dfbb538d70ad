//! A compute shader moves particles, a draw reads them, and the next dispatch waits for the draw.
//!
//! Writes the trails to a PNG: `target/particles.png`, or the path that is given.

use std::error::Error;
use std::f32::consts::TAU;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use ash::vk::{self, BufferUsageFlags, ImageAspectFlags, ImageUsageFlags};
use vk_barrier::{Use, between_buffer, between_image};
use vk_barrier_tests::device::{Binding, Drawing, Gpu, Spec};

const SIDE: u32 = 512;
const PARTICLES: u32 = 512;
const FRAMES: u32 = 240;
const STEP: f32 = 0.005;

/// A particle is its position and its velocity, in pixels from the centre.
const MOVE: &str = "
@group(0) @binding(0) var<storage, read_write> particles: array<vec4f>;
@compute @workgroup_size(64) fn compute(@builtin(global_invocation_id) id: vec3u) {
    let old = particles[id.x];
    let velocity = old.zw - old.xy * STEP;
    particles[id.x] = vec4f(old.xy + velocity * STEP, velocity);
}";
const DRAW: &str = "
struct Dot { @builtin(position) place: vec4f, @location(0) color: vec4f }
@vertex fn vertex(@location(0) particle: vec4f) -> Dot {
    let tint = normalize(particle.zw) * 0.4 + 0.6;
    return Dot(vec4f((floor(particle.xy) + 0.5) / 256.0, 0.0, 1.0), vec4f(tint, 1.0, 1.0));
}
@fragment fn fragment(dot: Dot) -> @location(0) vec4f { return dot.color; }";

const MOVED: Use = Use::COMPUTE_STORAGE_READ.and(Use::COMPUTE_STORAGE_WRITE);

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).map_or("target/particles.png".into(), PathBuf::from);
    let gpu = Gpu::new(Spec::USUAL);
    write_png(&path, &simulate(&gpu)?)?;
    println!(
        "After {FRAMES} frames on {}, all {PARTICLES} particles are where they should be.",
        gpu.name
    );
    println!("The layer saw no error and no hazard. Wrote {}.", path.display());
    Ok(())
}

/// Returns the picture.
fn simulate(gpu: &Gpu) -> Result<Vec<u8>, vk_barrier::Error> {
    let start: Vec<_> = (0..PARTICLES).map(starting).collect();
    let bytes: Vec<_> = start.iter().flatten().flat_map(|number| number.to_ne_bytes()).collect();
    let particles =
        gpu.buffer(&bytes, BufferUsageFlags::STORAGE_BUFFER | BufferUsageFlags::VERTEX_BUFFER);
    let picture = gpu.buffer(&vec![0; (SIDE * SIDE * 4) as usize], BufferUsageFlags::TRANSFER_DST);
    let canvas = gpu.image(SIDE, ImageUsageFlags::COLOR_ATTACHMENT | ImageUsageFlags::TRANSFER_SRC);
    let [first, later] = [vk::AttachmentLoadOp::CLEAR, vk::AttachmentLoadOp::LOAD]
        .map(|load| gpu.target(canvas, Use::COLOR_ATTACHMENT.layout(), load));
    let mover =
        gpu.compute(&format!("const STEP = {STEP};{MOVE}"), &[Binding::Storage(particles.handle)]);
    let topology = vk::PrimitiveTopology::POINT_LIST;
    let drawer = gpu.graphics(&Drawing {
        source: DRAW,
        bindings: &[],
        topology,
        has_vertex_buffer: true,
        target: first,
    });
    let on_particles = |earlier, later| between_buffer(earlier, later, particles.handle);
    let on_canvas =
        |earlier, later| between_image(earlier, later, canvas.handle, ImageAspectFlags::COLOR);

    gpu.run(|commands| unsafe {
        let mut canvas_use = Use::NOTHING;
        for frame in 0..FRAMES {
            // This dispatch waits for the last draw, and sees the last dispatch's writes.
            gpu.barrier(
                commands,
                on_particles(MOVED.and(Use::VERTEX_BUFFER), MOVED).as_slice(),
                &[],
            )?;
            gpu.bind(commands, mover);
            gpu.device.cmd_dispatch(commands, PARTICLES / 64, 1, 1);

            let to_canvas =
                on_canvas(std::mem::replace(&mut canvas_use, Use::COLOR_ATTACHMENT), canvas_use);
            gpu.barrier(
                commands,
                on_particles(MOVED, Use::VERTEX_BUFFER).as_slice(),
                to_canvas.as_slice(),
            )?;
            gpu.pass(commands, if frame == 0 { first } else { later }, || {
                gpu.bind(commands, drawer);
                gpu.device.cmd_bind_vertex_buffers(commands, 0, &[particles.handle], &[0]);
                gpu.device.cmd_draw(commands, PARTICLES, 1, 0, 0);
            });
        }
        gpu.barrier(commands, &[], on_canvas(canvas_use, Use::TRANSFER_SRC).as_slice())?;
        let layout = Use::TRANSFER_SRC.layout();
        gpu.device.cmd_copy_image_to_buffer(
            commands,
            canvas.handle,
            layout,
            picture.handle,
            &canvas.region(),
        );
        let to_host = [
            on_particles(MOVED, Use::HOST_READ),
            between_buffer(Use::TRANSFER_DST, Use::HOST_READ, picture.handle),
        ];
        gpu.barrier(commands, &to_host.map(Option::unwrap), &[])
    })?;

    let end = gpu.read(particles);
    let pixels = gpu.read(picture);
    for (start, end) in start.into_iter().zip(end.chunks(16)) {
        let [x, y] = [0, 4].map(|at| f32::from_ne_bytes(end[at..at + 4].try_into().unwrap()));
        let expected = (0..FRAMES).fold(start, |particle, _| moved(particle));
        assert!(
            (x - expected[0]).hypot(y - expected[1]) < 0.05,
            "({x}, {y}) should be {expected:?}"
        );
        let [column, row] = [x, y].map(|place| (place.floor() + 256.0) as usize);
        assert_eq!(pixels[4 * (row * SIDE as usize + column) + 2], 255, "({x}, {y}) is not drawn");
    }
    assert_eq!(pixels[..4], [0, 0, 0, 255], "no particle reaches the corner");
    gpu.layer.assert_silent();
    Ok(pixels)
}

/// A spiral, each particle at a speed that keeps it on the canvas.
fn starting(index: u32) -> [f32; 4] {
    let radius = 20.0 + 220.0 * index as f32 / PARTICLES as f32;
    let (sin, cos) = (index as f32 * TAU * 0.382).sin_cos();
    [radius * cos, radius * sin, -0.7 * radius * sin, 0.7 * radius * cos]
}

fn moved([x, y, dx, dy]: [f32; 4]) -> [f32; 4] {
    let dx = dx - x * STEP;
    let dy = dy - y * STEP;
    [x + dx * STEP, y + dy * STEP, dx, dy]
}

fn write_png(path: &Path, pixels: &[u8]) -> Result<(), Box<dyn Error>> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let mut encoder = png::Encoder::new(File::create(path)?, SIDE, SIDE);
    encoder.set_color(png::ColorType::Rgba);
    Ok(encoder.write_header()?.write_image_data(pixels)?)
}

#[test]
#[ignore = "needs a Vulkan device: run `cargo xtask test`"]
fn particles_arrive_with_and_without_synchronization2() {
    let [new, old] = [Spec::USUAL, Spec::OLDEST].map(|spec| simulate(&Gpu::new(spec)).unwrap());
    assert!(new == old, "the two pictures differ");
    let file = tempfile::NamedTempFile::new().unwrap();
    write_png(file.path(), &new).unwrap();
    assert!(fs::read(file.path()).unwrap().starts_with(b"\x89PNG"));
}
