//! No item in its own position.

use super::counts::Copies;
use super::five::PUTS;
use super::labels::{Label, LabelledItems};
use super::mover::Mover;
use crate::engine::kernels::unrolled::{FIVE, Unrolled};
use core::ops::{ControlFlow, Range};
use permgen_orders::{Lexicographic, Site, Swap};

/// The permutations that leave no item in its position, in lexicographic order of indices.
///
/// Items are not compared, so an item may take the position of an equal one. No items give one
/// empty arrangement, and one item gives none. Each costs a constant time on average.
///
/// ```
/// use permgen::*;
///
/// assert!(Derangements.iter(['a', 'b', 'c']).eq([['b', 'c', 'a'], ['c', 'a', 'b']]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Derangements;

/// Enough labels: no earlier position changes in 2^128 steps.
pub(crate) const WINDOW: usize = 40;

/// The values of [`count_avoiding`]. Even the derangements of 35 items do not fit.
static COUNTS: [[u128; 35]; 35] = {
    let (mut counts, mut n) = ([[1; 35]; 35], 1);
    while n < 35 {
        counts[n][0] = counts[n - 1][0] * n as u128;
        let mut ruled = 1;
        while ruled <= n {
            counts[n][ruled] = counts[n][ruled - 1] - counts[n - 1][ruled - 1];
            ruled += 1;
        }
        n += 1;
    }
    counts
};

/// How many arrangements there are of `n` items, if `ruled` of them each have a position that they
/// may not take.
pub(crate) fn count_avoiding(n: usize, ruled: usize) -> Option<u128> {
    Some(COUNTS.get(n)?[ruled])
}

/// The positions in the unrolled block.
const BLOCK: usize = Lexicographic::DIGITS + 1;

/// Whether `position` may take `item`, if `holds_last` says that the last item has been placed.
/// That one must not be left for its own position.
#[inline(always)]
pub(crate) fn may_take(
    n: usize,
    position: usize,
    item: usize,
    holds_last: impl FnOnce() -> bool,
) -> bool {
    item != position && (position + 2 != n || holds_last())
}

/// [`may_take`], for the item that a labelled row has in `position`.
#[inline(always)]
fn may_stay<T>(row: &LabelledItems<T>, position: usize) -> bool {
    let (n, item) = (row.labels.len(), |position: usize| usize::from(row.labels[position].class));
    may_take(n, position, item(position), || item(n - 1) != n - 1)
}

impl Mover for Derangements {
    type Counter = ();

    #[inline(always)]
    fn labelled(self, n: usize) -> usize {
        n.min(WINDOW - n % 2)
    }

    fn count(self, n: usize, _copies: impl Copies) -> Option<u128> {
        count_avoiding(n, n)
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<()> {
        (n != 1).then_some(())
    }

    #[inline(always)]
    fn advance<T>(self, (): &mut (), row: &mut LabelledItems<T>, len: usize) -> Option<usize> {
        let (start, mut row) = row.labelled();
        for position in (0..len - start).rev() {
            while row.raise(position) {
                if may_stay(&row, position) {
                    return Some(start + position + 1);
                }
            }
        }
        None
    }

    #[inline(always)]
    fn extend<T>(self, (): &(), row: &mut LabelledItems<T>, positions: Range<usize>) {
        let start = row.items.len() - row.labels.len();
        if positions.start < start {
            row.items[..start].chunks_mut(2).for_each(<[T]>::reverse);
        }
        let (_, mut row) = row.labelled();
        for position in positions.start.saturating_sub(start)..positions.end - start {
            if !may_stay(&row, position) {
                row.raise(position);
            }
        }
    }

    /// Runs the unrolled block on the last positions, and passes over what is not deranged.
    #[inline(always)]
    fn visit_subtree<T>(
        self,
        (): &mut (),
        row: &mut LabelledItems<T>,
        len: usize,
        mut closure: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let n = row.items.len();
        if n < FIVE || n - len < BLOCK {
            return self.visit_one(&(), row, len, closure);
        }
        let start = n - BLOCK;
        self.extend(&(), row, len..start);
        // The first rows of the table are the block.
        let (at_home, mut steps) = (at_home(row.labels) as u32, 0);
        let stopped = Lexicographic::block::<_, BLOCK>(
            row.items,
            Site::default(),
            #[inline(always)]
            |p, index| {
                steps = index;
                at_home & (1 << index) == 0 && closure(p)
            },
        );
        if stopped {
            let first = row.labels.len() - BLOCK;
            let mut labels =
                LabelledItems { items: &mut [(); BLOCK], labels: &mut row.labels[first..] };
            (0..steps).for_each(|_| _ = (0..BLOCK).rfind(|&position| labels.raise(position)));
            return ControlFlow::Break(());
        }
        (|i, j| row.items.swap(i, j)).reverse(start..n);
        ControlFlow::Continue(start)
    }
}

/// A bit for each permutation of the last positions that has an item at home.
#[inline(always)]
pub(crate) fn at_home(labels: &[Label]) -> u128 {
    let first = labels.len() - FIVE;
    labels[first..].iter().zip(&PUTS).fold(0, |rows, (&label, puts)| {
        rows | puts.get(usize::from(label.class).wrapping_sub(first)).unwrap_or(&0)
    })
}

#[cfg(feature = "alloc")]
pub(crate) mod rule {
    use super::*;
    use crate::tree::path::LargeSet;
    use crate::tree::prefix::Branches;
    use crate::tree::prefix::Kind;
    use crate::tree::prefix::Prefix;
    use crate::tree::prefix::Taken;
    use crate::tree::ranks::Tree;

    #[derive(Clone, Debug)]
    pub struct Deranged {
        pub n: usize,
    }

    impl Deranged {
        /// The first index from `index` on that may come next, which may be past the items.
        #[inline(always)]
        fn next(&self, Prefix { len, taken, .. }: Prefix<impl Taken>, mut index: usize) -> usize {
            loop {
                index = taken.free_from(index);
                let holds_last = || index == self.n - 1 || taken.free_from(self.n - 1) >= self.n;
                if index >= self.n || may_take(self.n, len, index, holds_last) {
                    return index;
                }
                index += 1;
            }
        }
    }

    impl Branches for Deranged {
        const KIND: Kind = Kind::Scattered;

        #[inline(always)]
        fn n(&self) -> usize {
            self.n
        }

        #[inline(always)]
        fn width(&self) -> usize {
            self.n
        }

        #[inline(always)]
        fn first_child(&self, prefix: Prefix<impl Taken>) -> usize {
            self.next(prefix, 0)
        }

        #[inline(always)]
        fn next_sibling(&self, prefix: Prefix<impl Taken>, index: usize) -> Option<usize> {
            Some(self.next(prefix, index + 1)).filter(|&next| next < self.n)
        }
    }

    impl Tree for Deranged {
        #[inline]
        fn has_any(&self) -> bool {
            self.n != 1
        }

        /// An item that is left has a index to avoid, unless the prefix covers that index.
        fn count_completions(&self, Prefix { len, taken, .. }: Prefix<&LargeSet>) -> Option<u128> {
            let remaining = self.n - len;
            count_avoiding(remaining, remaining - (len - taken.below(len)))
        }

        /// About one shuffle in three is deranged.
        #[cfg(feature = "rand")]
        fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> alloc::vec::Vec<usize>> {
            Some(|all, rng| {
                loop {
                    let indices = crate::engine::ranking::shuffled(all.n, rng);
                    if indices.iter().enumerate().all(|(position, &index)| position != index) {
                        return indices;
                    }
                }
            })
        }
    }
}
