//! What each lane is given to do.

use crate::engine::basics::items::indices;
use crate::engine::basics::span::Span;
use crate::engine::basics::successor;
use crate::engine::kernels::drive::unrank;
use permgen_orders::{Direction, Lexicographic, factorial};

/// Cuts a range of lexicographic ranks into runs, each all the permutations of its last few
/// positions.
pub(crate) struct Prefixes<const N: usize> {
    /// The first permutation of the next run, and the ranks from there on.
    row: [usize; N],
    span: Option<Span>,
    /// The most positions in a run.
    longest: usize,
}

impl<const N: usize> Prefixes<N> {
    pub(crate) fn new(span: Span) -> Self {
        let mut row = indices();
        unrank(Lexicographic, &mut row, span.first, Direction::Forward);
        // Long runs hide the cost of loading the lanes, but there must be runs to fill them.
        let plenty = |len: &usize| Span::all(*len).last < (span.last - span.first) / 256;
        let longest = (1..=N.min(9)).rfind(plenty).unwrap_or(0);
        Self { row, span: Some(span), longest }
    }

    /// The positions in the next run, which are fewer at the ragged ends of the range.
    pub(crate) fn peek(&self) -> Option<usize> {
        let Span { first, last } = self.span?;
        (0..=self.longest).rfind(|&len| {
            factorial(len).is_some_and(|size| first % size == 0 && size - 1 <= last - first)
        })
    }

    /// The first permutation of the next run, which has `len` positions.
    pub(crate) fn take(&mut self, len: usize) -> [usize; N] {
        let row = self.row;
        self.row[N - len..].reverse();
        successor::step(&mut self.row, usize::lt);
        self.span = self.span.and_then(|span| {
            let first = span.first.checked_add(factorial(len)?)?;
            (first <= span.last).then_some(Span { first, ..span })
        });
        row
    }
}
