//! The pieces of each resource: one for the whole, until its cells come to differ.

use smallvec::SmallVec;

use super::{Host, Piece};
use crate::model::Span;

#[derive(Default)]
pub(crate) struct Memory {
    lines: Vec<Line>,
    /// All pieces, so that a line moves only indices and a recording uses their memory again.
    pieces: Vec<Piece>,
    free: Vec<u32>,
}

#[derive(Default)]
struct Line {
    /// Where each piece ends, and its index.
    cuts: SmallVec<[(u64, u32); 2]>,
    /// At how many pieces to look for some that have become equal.
    tidy_at: usize,
}

impl Memory {
    pub fn clear(&mut self) {
        self.free.clear();
        self.free.extend((0..self.pieces.len() as u32).rev());
    }

    /// Gives `slot` its first state.
    #[inline]
    pub fn open(&mut self, slot: usize, size: u64, piece: &Piece) {
        if slot >= self.lines.len() {
            self.lines.resize_with(slot + 1, Line::default);
        }
        let index = self.allocate();
        self.pieces[index as usize].copy_from(piece);
        let line = &mut self.lines[slot];
        line.cuts.clear();
        line.cuts.push((size, index));
        line.tidy_at = 0;
    }

    pub fn close(&mut self, slot: usize) {
        self.free.extend(std::mem::take(&mut self.lines[slot]).cuts.iter().map(|cut| cut.1));
    }

    /// The pieces that `span` meets, each with the cells that they share.
    #[inline]
    pub fn pieces(&self, slot: usize, span: Span) -> impl Iterator<Item = (Span, &Piece)> {
        let cuts = &self.lines[slot].cuts;
        let mut start = span.start;
        cuts[cuts.partition_point(|cut| cut.0 <= span.start)..].iter().map_while(
            move |(end, index)| {
                let cells =
                    Span { start: std::mem::replace(&mut start, *end), end: span.end.min(*end) };
                (cells.start < cells.end).then(|| (cells, &self.pieces[*index as usize]))
            },
        )
    }

    /// Changes the pieces of `span`, which are cut to it, and merges those that come out equal.
    #[inline]
    pub fn update(
        &mut self,
        slot: usize,
        span: Span,
        host: &Host,
        mut change: impl FnMut(Span, &mut Piece),
    ) {
        match self.lines[slot].cuts[..] {
            [(end, index)] if span == (Span { start: 0, end }) => {
                change(span, &mut self.pieces[index as usize])
            }
            _ => self.update_part(slot, span, host, &mut change),
        }
    }

    fn update_part(
        &mut self,
        slot: usize,
        span: Span,
        host: &Host,
        change: &mut dyn FnMut(Span, &mut Piece),
    ) {
        let line = &self.lines[slot];
        if line.cuts.len() >= line.tidy_at.max(16) {
            line.cuts.iter().for_each(|cut| self.pieces[cut.1 as usize].retire(host));
            self.merge(slot, 0, line.cuts.len());
            self.lines[slot].tidy_at = 2 * self.lines[slot].cuts.len();
        }
        let (first, past) = (self.cut(slot, span.start), self.cut(slot, span.end));
        let mut start = span.start;
        for (end, index) in &self.lines[slot].cuts[first..past] {
            change(
                Span { start: std::mem::replace(&mut start, *end), end: *end },
                &mut self.pieces[*index as usize],
            );
        }
        self.merge(slot, first.saturating_sub(1), (past + 1).min(self.lines[slot].cuts.len()));
    }

    /// Makes a piece start at `cell`, and gives its place.
    fn cut(&mut self, slot: usize, cell: u64) -> usize {
        let cuts = &self.lines[slot].cuts;
        let place = cuts.partition_point(|cut| cut.0 <= cell);
        if cell == place.checked_sub(1).map_or(0, |before| cuts[before].0) {
            return place;
        }
        let (old, new) = (cuts[place].1, self.allocate());
        if let Ok([new, old]) = self.pieces.get_disjoint_mut([new as usize, old as usize]) {
            new.copy_from(old);
        }
        self.lines[slot].cuts.insert(place, (cell, new));
        place + 1
    }

    fn merge(&mut self, slot: usize, first: usize, past: usize) {
        let (cuts, mut kept) = (&mut self.lines[slot].cuts, first);
        for place in first + 1..past {
            let (one, other) =
                (&self.pieces[cuts[kept].1 as usize], &self.pieces[cuts[place].1 as usize]);
            if one.pasts.last().map(|past| past.at) == other.pasts.last().map(|past| past.at)
                && one == other
            {
                self.free.push(cuts[place].1);
                cuts[kept].0 = cuts[place].0;
            } else {
                kept += 1;
                cuts[kept] = cuts[place];
            }
        }
        if kept + 1 < past {
            cuts.drain(kept + 1..past);
        }
    }

    #[inline]
    fn allocate(&mut self) -> u32 {
        self.free.pop().unwrap_or_else(|| {
            self.pieces.push(Piece::new(super::Held::Lost, super::Owner::Unknown));
            self.free.reserve(self.pieces.len());
            self.pieces.len() as u32 - 1
        })
    }
}
