//! Which bytes of its resources a frame reads and writes.

use crate::model::{ResourceIndex, Span, Tape};

/// It is brought up to date with the frame's tape only when it is asked.
#[derive(Default)]
pub(super) struct Footprint {
    /// For each of the tape's resources.
    hulls: Vec<Hulls>,
    /// How many of the tape's uses have been added to those.
    counted: usize,
}

/// From the first byte to the last.
#[derive(Clone, Copy, Default)]
pub(super) struct Hulls {
    pub used: Option<Span>,
    pub written: Option<Span>,
}

/// What the host is about to do with some bytes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum HostAccess {
    Read,
    Write,
}

impl Footprint {
    pub fn clear(&mut self) {
        self.hulls.clear();
        self.counted = 0;
    }

    /// Those of each of the tape's resources.
    pub fn hulls(&mut self, tape: &Tape) -> &[Hulls] {
        self.hulls.resize(tape.resources.len(), Hulls::default());
        for op in &tape.uses[self.counted..] {
            let bytes = op.part.region.bytes;
            let widen = |hull: &mut Option<Span>| {
                *hull = Some(hull.map_or(bytes, |hull| hull.hull(bytes)));
            };
            let hulls = &mut self.hulls[op.part.resource.0 as usize];
            widen(&mut hulls.used);
            if op.usage.writes {
                widen(&mut hulls.written);
            }
        }
        self.counted = tape.uses.len();
        &self.hulls
    }

    /// Whether the host's access to these bytes would race with the tape's.
    pub fn conflicts(
        &mut self,
        tape: &Tape,
        resource: ResourceIndex,
        bytes: Span,
        access: HostAccess,
    ) -> bool {
        let meets = |other: Span| other.start < bytes.end && bytes.start < other.end;
        let hulls = self.hulls(tape)[resource.0 as usize];
        let hull = if access == HostAccess::Write { hulls.used } else { hulls.written };
        hull.is_some_and(meets)
            && tape.uses.iter().any(|op| {
                op.part.resource == resource
                    && (op.usage.writes || access == HostAccess::Write)
                    && meets(op.part.region.bytes)
            })
    }
}
