//! Memory that the host has mapped. This is the only place where the layer reads it, and it never writes.

use std::ops::Range;

/// The mapped part of a memory object.
pub(crate) struct Mapping {
    pub(super) bytes: Range<u64>,
    /// Where the first of those is.
    start: *const u8,
}

// SAFETY: a mapping may be read from any thread.
unsafe impl Send for Mapping {}

impl Mapping {
    /// The bytes must be readable at `start` for as long as this lives.
    pub unsafe fn new(start: *const u8, bytes: Range<u64>) -> Option<Self> {
        (!start.is_null()).then_some(Self { bytes, start })
    }

    /// A copy of some bytes of the memory object, if all of them are mapped.
    pub(super) fn copy(&self, bytes: &Range<u64>) -> Option<Vec<u8>> {
        let is_mapped = self.bytes.start <= bytes.start
            && bytes.start <= bytes.end
            && bytes.end <= self.bytes.end;
        let offset = usize::try_from(is_mapped.then(|| bytes.start - self.bytes.start)?).ok()?;
        let count = usize::try_from(bytes.end - bytes.start).ok()?;
        let mut copy = Vec::with_capacity(count);
        // SAFETY: they are mapped, and the copy has room. The program may be writing them, so no
        // reference to them is made.
        unsafe {
            self.start.add(offset).copy_to_nonoverlapping(copy.as_mut_ptr(), count);
            copy.set_len(count);
        }
        Some(copy)
    }
}
