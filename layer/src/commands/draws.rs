//! Draws and dispatches, and the vertices and indices that a draw reads.

use std::ops::Range;

use ash::vk::{self, Handle as _};
use vk_barrier::Use;
use vk_barrier::rules::Stages;
use vk_barrier_tracker::Access;
use vk_barrier_tracker::observer::Certainty;

use super::Commands;
use super::bind_points::Point;
use crate::ranges::part;
use crate::shaders::VertexInput;

/// More than any device has.
const MAX_BINDINGS: usize = 256;

/// The first of some vertices, indices or instances, and their count. `None` if it is not known.
type Run = Option<(u32, u32)>;

#[derive(Default)]
pub(super) struct Input {
    vertices: Vec<Bound>,
    /// Its stride is the size of an index.
    indices: Bound,
    dynamic: VertexInput,
    /// Of the command that binds by address.
    next_binding: usize,
    /// Whether such a command has bound what is in no buffer that we know.
    has_unknown_address: bool,
}

#[derive(Clone, Copy, Default)]
struct Bound {
    buffer: vk::Buffer,
    offset: u64,
    size: u64,
    /// The last that was set dynamically.
    stride: u64,
}

impl Input {
    pub fn clear(&mut self) {
        self.vertices.clear();
        self.dynamic.set(&[], &[]);
        self.indices = Bound::default();
        self.has_unknown_address = false;
    }

    fn binding(&mut self, index: usize) -> Option<&mut Bound> {
        if (self.vertices.len()..MAX_BINDINGS).contains(&index) {
            self.vertices.resize(index + 1, Bound::default());
        }
        self.vertices.get_mut(index)
    }
}

impl Bound {
    /// A read of the `bytes` of each element of `run`, or else perhaps of any.
    fn read(&self, usage: Use, run: Run, stride: u64, bytes: &Range<u64>) -> Option<Access> {
        let span = run.map(|(first, count)| {
            let at = |element: u64, byte: u64| {
                element.saturating_mul(stride).saturating_add(byte).min(self.size)
            };
            (
                at(first.into(), bytes.start),
                at(u64::from(first) + u64::from(count.max(1)) - 1, bytes.end),
            )
        });
        (!self.buffer.is_null()).then(|| match span {
            Some((start, end)) => {
                part(self.buffer, usage, self.offset.saturating_add(start), end - start)
            }
            None => Certainty::Somewhere.of(part(self.buffer, usage, self.offset, self.size)),
        })
    }
}

impl Commands {
    pub fn bind_vertices(&mut self, first: u32, buffers: &[vk::Buffer], offsets: &[u64]) {
        self.bind_vertices2(first, buffers, offsets, &[], &[]);
    }

    pub fn bind_vertices2(
        &mut self,
        first: u32,
        buffers: &[vk::Buffer],
        offsets: &[u64],
        sizes: &[u64],
        strides: &[u64],
    ) {
        for (index, (&buffer, &offset)) in buffers.iter().zip(offsets).enumerate() {
            self.references.add(buffer);
            if let Some(bound) = self.input.binding(first as usize + index) {
                *bound = Bound {
                    buffer,
                    offset,
                    size: *sizes.get(index).unwrap_or(&vk::WHOLE_SIZE),
                    stride: *strides.get(index).unwrap_or(&bound.stride),
                };
            }
        }
    }

    /// For vertices that are bound by address. [`bind_next_vertices`](Self::bind_next_vertices) follows.
    #[allow(dead_code, reason = "a release need not have the command")]
    pub fn lose_vertices(&mut self, first: u32, count: u32) {
        self.input.next_binding = first as usize;
        self.input
            .vertices
            .iter_mut()
            .skip(first as usize)
            .take(count as usize)
            .for_each(|bound| bound.buffer = vk::Buffer::null());
    }

    #[allow(dead_code, reason = "a release need not have the command")]
    pub fn bind_next_vertices(
        &mut self,
        address: vk::DeviceAddress,
        size: u64,
        sets_stride: vk::Bool32,
        stride: u64,
    ) {
        let (buffer, offset) = self.buffer_at(address);
        let strides = (sets_stride != vk::FALSE).then_some(stride);
        self.bind_vertices2(
            self.input.next_binding as u32,
            &[buffer],
            &[offset],
            &[size],
            strides.as_slice(),
        );
        self.input.next_binding += 1;
    }

    #[allow(dead_code, reason = "a release need not have the command")]
    pub fn bind_index_address(&mut self, address: vk::DeviceAddress, size: u64, ty: vk::IndexType) {
        let (buffer, offset) = self.buffer_at(address);
        self.bind_indices(buffer, offset, size, ty);
    }

    pub fn bind_indices(&mut self, buffer: vk::Buffer, offset: u64, size: u64, ty: vk::IndexType) {
        self.references.add(buffer);
        let stride = match ty {
            vk::IndexType::UINT32 => 4,
            vk::IndexType::UINT16 => 2,
            _ => 1,
        };
        self.input.indices = Bound { buffer, offset, size, stride };
    }

    #[allow(dead_code, reason = "an `actions.rules` of an earlier release calls it")]
    pub fn lose_indices(&mut self) {
        self.input.indices = Bound::default();
    }

    pub fn set_vertex_input(
        &mut self,
        bindings: &[vk::VertexInputBindingDescription2EXT<'_>],
        attributes: &[vk::VertexInputAttributeDescription2EXT<'_>],
    ) {
        self.input.dynamic.set(bindings, attributes);
        for one in bindings {
            self.input
                .binding(one.binding as usize)
                .into_iter()
                .for_each(|bound| bound.stride = one.stride.into());
        }
    }

    pub fn draw(&mut self, first: u32, count: u32, first_instance: u32, instances: u32) {
        if count > 0 && instances > 0 {
            self.fetch(Some((first, count)), Some((first_instance, instances)));
            self.run(Point::Graphics);
        }
    }

    pub fn draw_indexed(&mut self, first: u32, count: u32, first_instance: u32, instances: u32) {
        if count > 0 && instances > 0 {
            self.index(Some((first, count)));
            self.fetch(None, Some((first_instance, instances)));
            self.run(Point::Graphics);
        }
    }

    pub unsafe fn draw_many(
        &mut self,
        draws: *const vk::MultiDrawInfoEXT,
        count: u32,
        stride: u32,
        first_instance: u32,
        instances: u32,
    ) {
        // SAFETY: the array is the program's.
        unsafe { spaced(draws, count, stride) }.for_each(|one| {
            self.draw(one.first_vertex, one.vertex_count, first_instance, instances)
        });
    }

    pub unsafe fn draw_many_indexed(
        &mut self,
        draws: *const vk::MultiDrawIndexedInfoEXT,
        count: u32,
        stride: u32,
        first_instance: u32,
        instances: u32,
    ) {
        // SAFETY: the array is the program's.
        unsafe { spaced(draws, count, stride) }.for_each(|one| {
            self.draw_indexed(one.first_index, one.index_count, first_instance, instances)
        });
    }

    pub fn draw_indirect(&mut self, count: u32) {
        if count > 0 {
            self.fetch(None, None);
            self.run(Point::Graphics);
        }
    }

    pub fn draw_indexed_indirect(&mut self, count: u32) {
        if count > 0 {
            self.index(None);
            self.draw_indirect(count);
        }
    }

    pub fn draw_groups(&mut self, x: u32, y: u32, z: u32) {
        self.launch(Point::Graphics, [x, y, z]);
    }

    pub fn dispatch(&mut self, x: u32, y: u32, z: u32) {
        self.launch(Point::Compute, [x, y, z]);
    }

    pub fn trace_rays(&mut self, x: u32, y: u32, z: u32) {
        self.launch(Point::RayTracing, [x, y, z]);
    }

    /// For a command that runs shaders or kernels which we cannot read.
    #[allow(dead_code, reason = "a release need not have the commands")]
    pub fn run_unseen(&mut self) {
        self.recording.unseen_reads();
        self.references.may_write_unseen = true;
        self.access_unseen();
    }

    /// With the offset in it. It is null if we do not know it.
    fn buffer_at(&mut self, address: vk::DeviceAddress) -> (vk::Buffer, u64) {
        let found = self.device.tracker.pointee(address);
        self.input.has_unknown_address |= found.is_none() && address != 0;
        found.map(|at| (at.buffer, at.offset)).unwrap_or_default()
    }

    fn launch(&mut self, point: Point, counts: [u32; 3]) {
        if !counts.contains(&0) {
            self.run(point);
        }
    }

    fn index(&mut self, run: Run) {
        let indices = &self.input.indices;
        self.accesses.all.extend(indices.read(
            Use::INDEX_BUFFER,
            run,
            indices.stride,
            &(0..indices.stride),
        ));
    }

    fn fetch(&mut self, vertices: Run, instances: Run) {
        if self.input.has_unknown_address {
            self.accesses.add_unseen(Stages::VERTEX_INPUT);
        }
        let point = &self.points[Point::Graphics as usize];
        let fixed = point.pipeline().map(|pipeline| &pipeline.fixed);
        let own = fixed.and_then(|fixed| fixed.vertices.as_ref());
        if own.is_none() {
            self.input.dynamic.read_by(point.inputs());
        }
        let has_own_strides =
            own.is_some() && fixed.is_some_and(|fixed| !fixed.has_dynamic_strides);
        for fetch in own.unwrap_or(&self.input.dynamic).fetches() {
            let run = fetch.divisor.map_or(vertices, |divisor| {
                instances.map(|(first, count)| {
                    (first, if divisor == 0 { 1 } else { count.div_ceil(divisor) })
                })
            });
            let bound = self.input.vertices.get(fetch.binding as usize);
            let read = |bound: &Bound| {
                bound.read(
                    Use::VERTEX_BUFFER,
                    run,
                    if has_own_strides { fetch.stride.into() } else { bound.stride },
                    &fetch.bytes,
                )
            };
            self.accesses.all.extend(bound.and_then(read));
        }
    }
}

/// `first` must be null, or start `count` values that are `stride` bytes apart.
unsafe fn spaced<T>(first: *const T, count: u32, stride: u32) -> impl Iterator<Item = T> {
    // SAFETY: the caller vouches for each.
    (0..if first.is_null() { 0 } else { count as usize })
        .map(move |index| unsafe { first.byte_add(index * stride as usize).read_unaligned() })
}
