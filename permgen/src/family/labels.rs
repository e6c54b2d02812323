//! Labels, which travel with the items and step through dictionary order in their stead.

use crate::engine::places::{Places, exchange};
use crate::engine::successor::raise;
use crate::engine::unrolled::Unrolled;
use permgen_orders::{Lexicographic, Site};

/// The places in the unrolled block.
pub const BLOCK: usize = Lexicographic::DIGITS + 1;

/// Enough labels for items that all differ: no earlier place changes in 2^128 steps.
pub const WINDOW: usize = 40;

/// What an item is ordered by, and which of the labelled places it came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label {
    pub class: u16,
    pub origin: u16,
}

impl From<Label> for usize {
    fn from(label: Label) -> Self {
        label.origin.into()
    }
}

/// Labels the items as all different, and in order.
#[inline]
pub fn number(labels: &mut [Label]) {
    for (label, i) in labels.iter_mut().zip(0..=u16::MAX) {
        *label = Label { class: i, origin: i };
    }
}

/// The items, with labels for those from `start` on. As [`Places`], only the labelled ones.
pub struct Labelled<'a, T> {
    pub items: &'a mut [T],
    pub labels: &'a mut [Label],
    pub start: usize,
}

impl<T> Places for Labelled<'_, T> {
    #[inline(always)]
    fn len(&self) -> usize {
        self.labels.len()
    }

    #[inline(always)]
    fn swap(&mut self, i: usize, j: usize) {
        self.labels.swap(i, j);
        self.items.swap(self.start + i, self.start + j);
    }
}

impl<T> Labelled<'_, T> {
    #[inline(always)]
    pub fn less(&self, i: usize, j: usize) -> bool {
        self.labels[i].class < self.labels[j].class
    }

    /// Moves to the next arrangement, and returns the first labelled place that changed. After
    /// the last, the labels are sorted again.
    #[inline(always)]
    pub fn advance(&mut self) -> Option<usize> {
        self.advance_before(self.len())
    }

    /// [`advance`](Self::advance), when the labels are known not to rise from `end - 1` on.
    #[inline(always)]
    pub fn advance_before(&mut self, end: usize) -> Option<usize> {
        let tail = raise(self, end, Self::less);
        // The reversal can stop at two equal labels, since all between them are equal too.
        let (mut i, mut j) = (tail, self.len().saturating_sub(1));
        while i < j && self.less(j, i) {
            self.swap(i, j);
            (i, j) = (i + 1, j - 1);
        }
        tail.checked_sub(1)
    }

    /// Whether the last places are at the start of a block.
    #[inline(always)]
    pub fn at_block(&self) -> bool {
        self.labels
            .last_chunk::<BLOCK>()
            .is_some_and(|block| block.is_sorted_by_key(|label| label.class))
    }

    /// Runs the unrolled block on the last places, and visits the permutations that `mask` has.
    #[inline(always)]
    pub fn run_block(&mut self, mask: u32, mut visit: impl FnMut(&[T]) -> bool) -> bool {
        let mut steps = 0;
        let stopped = Lexicographic::run::<_, false>(
            &mut Front(self.items, self.start + self.labels.len()),
            Site::default(),
            #[inline(always)]
            |p, index| {
                steps = index;
                mask & (1 << index) != 0 && visit(p.0)
            },
        );
        let labels = self.labels.last_chunk_mut::<BLOCK>().expect("there is a block");
        if stopped {
            let mut alone = Labelled { items: &mut [(); BLOCK], labels, start: 0 };
            (0..steps).for_each(|_| _ = alone.advance());
        } else {
            labels.reverse();
        }
        stopped
    }
}

/// The items before a place, for the block to permute.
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
