//! The loop that the families of whole arrangements share.
//!
//! Items carry labels, and the labels step through dictionary order, passing over the prefixes
//! that the family rules out. The last few places, the tail, are run all at once, most often by the
//! unrolled lexicographic block with a mask that says which of its 24 permutations belong.

use crate::engine::flow::Flow;
use crate::engine::flow::Outcome;
use crate::engine::inline::inlined_read_only;
use crate::engine::kernel::Kernel;
use crate::engine::places::{Places, exchange};
use crate::engine::successor::raise;
use core::iter::{self, FusedIterator};
use permgen_orders::Lexicographic;
use permgen_orders::{Site, Swap};

/// The places in the unrolled block.
pub const BLOCK: usize = <Lexicographic as Kernel<[()]>>::DIGITS + 1;

/// Enough labels for items that all differ: no earlier place changes in 2^128 steps.
pub const WINDOW: usize = 40;

/// What an item is ordered by, and which of the labelled places it came from.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label {
    pub class: u16,
    pub origin: u16,
}

impl From<Label> for usize {
    fn from(label: Label) -> Self {
        label.origin.into()
    }
}

/// The items, and labels for those in the places that end at `end`. As [`Places`], those alone.
pub struct Labelled<'a, T> {
    pub items: &'a mut [T],
    pub labels: &'a mut [Label],
    pub end: usize,
}

impl<T> Places for Labelled<'_, T> {
    #[inline(always)]
    fn len(&self) -> usize {
        self.labels.len()
    }

    #[inline(always)]
    fn swap(&mut self, i: usize, j: usize) {
        let start = self.end - self.labels.len();
        self.labels.swap(i, j);
        self.items.swap(start + i, start + j);
    }
}

impl<T> Labelled<'_, T> {
    /// Moves to the next arrangement, and returns the first labelled place that changed. After
    /// the last, the labels are sorted again.
    #[inline(always)]
    pub fn advance(&mut self) -> Option<usize> {
        let less = |row: &Self, i: usize, j: usize| row.labels[i].class < row.labels[j].class;
        let tail = raise(self, less);
        // The reversal can stop at two equal labels, since all between them are equal too.
        let (mut i, mut j) = (tail, self.len().saturating_sub(1));
        while i < j && less(self, j, i) {
            self.swap(i, j);
            (i, j) = (i + 1, j - 1);
        }
        tail.checked_sub(1)
    }

    /// Runs the unrolled block on the last places, and visits the permutations that `mask` has.
    #[inline(always)]
    pub fn run_block(&mut self, mask: u32, mut visit: impl FnMut(&[T]) -> bool) -> bool {
        let n = self.len();
        (|i, j| self.labels.swap(i, j)).reverse(n - BLOCK..n);
        let front = &mut Front(self.items, self.end);
        Lexicographic::run(
            front,
            Site::default(),
            #[inline(always)]
            |p, index| mask & (1 << index) != 0 && visit(p.0),
        )
    }
}

/// The items before `end`, for the block to permute.
struct Front<'a, T>(&'a mut [T], usize);

impl<T> Places for Front<'_, T> {
    #[inline(always)]
    fn len(&self) -> usize {
        self.1
    }

    #[inline(always)]
    fn swap(&mut self, i: usize, j: usize) {
        exchange(self.0, i, j);
    }
}

/// One family's way through the labels.
///
/// `tail` is how many labelled places are left to `run_tail`: `TAIL` or none. `start` and
/// `advance` leave those sorted, and return `false` with the items as they began if nothing is left.
pub trait Walk<T>: Clone {
    /// The places in a tail.
    const TAIL: usize = BLOCK;

    /// Of `n` places, how many have labels, and where they end.
    fn labelled(&self, n: usize) -> (usize, usize);

    /// Moves to the first arrangement. The labels start as 0, 1, 2 and so on.
    fn start(&mut self, row: &mut Labelled<T>, tail: usize) -> bool;

    /// Moves on from an arrangement whose tail is in reverse order.
    fn advance(&mut self, row: &mut Labelled<T>, tail: usize) -> bool;

    /// Visits the arrangements of the tail, and leaves it in reverse order. Returns `true` as soon
    /// as `visit` does.
    #[inline(always)]
    fn run_tail(&self, row: &mut Labelled<T>, visit: impl FnMut(&[T]) -> bool) -> bool {
        row.run_block(u32::MAX, visit)
    }
}

#[inline(always)]
fn row<'a, T>(walk: &impl Walk<T>, items: &'a mut [T], labels: &'a mut [Label]) -> Labelled<'a, T> {
    let (len, end) = walk.labelled(items.len());
    Labelled { items, labels: &mut labels[..len], end }
}

fn number(labels: &mut [Label]) {
    for (label, i) in labels.iter_mut().zip(0..=u16::MAX) {
        *label = Label { class: i, origin: i };
    }
}

#[inline(always)]
pub fn for_each<T, W: Walk<T>, R: Flow>(
    mut walk: W,
    items: &mut [T],
    labels: &mut [Label],
    mut f: impl FnMut(&[T]) -> R,
) -> R {
    let mut row = row(&walk, items, labels);
    number(row.labels);
    let tail = if row.len() >= W::TAIL { W::TAIL } else { 0 };
    let mut outcome = Outcome::RUNNING;
    {
        let body = &mut |p: &[T], (): &()| outcome.stops(f(p));
        let body = &mut inlined_read_only(body);
        let mut more = walk.start(&mut row, tail);
        while more {
            let stopped = match tail {
                0 => body(row.items, &()),
                _ => walk.run_tail(
                    &mut row,
                    #[inline(always)]
                    |p| body(p, &()),
                ),
            };
            more = !stopped && walk.advance(&mut row, tail);
        }
    }
    outcome.value()
}

pub fn iter<T: Clone, const N: usize>(
    mut walk: impl Walk<T>,
    mut items: [T; N],
) -> impl FusedIterator<Item = [T; N]> + Clone {
    let mut labels = [Label::default(); N];
    number(&mut labels);
    let mut first = row(&walk, &mut items, &mut labels);
    let mut more = walk.start(&mut first, 0);
    let next = move || {
        let item = more.then(|| items.clone())?;
        let mut row = row(&walk, &mut items, &mut labels);
        more = walk.advance(&mut row, 0);
        Some(item)
    };
    iter::from_fn(next).fuse()
}
