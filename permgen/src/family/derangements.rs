//! No item in its own place.

use super::counts::Copies;
use super::five::PUTS;
use super::labels::{Label, Row};
use super::mover::Mover;
use crate::engine::kernels::unrolled::{ROW, Unrolled};
use core::ops::{ControlFlow, Range};
use permgen_orders::{Lexicographic, Site, Swap};

/// The permutations that leave no item in its place, in lexicographic order of places.
///
/// Items are not compared, so an item may take the place of an equal one. No items give one empty
/// arrangement, and one item gives none. Each costs a constant time on average.
///
/// ```
/// use permgen::*;
///
/// assert!(Derangements.iter(['a', 'b', 'c']).eq([['b', 'c', 'a'], ['c', 'a', 'b']]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Derangements;

/// Enough labels: no earlier place changes in 2^128 steps.
pub const WINDOW: usize = 40;

/// The values of [`ways`]. Even the derangements of 35 items do not fit.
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

/// How many arrangements there are of `n` items, if `ruled` of them each have a place that they may
/// not take.
pub fn ways(n: usize, ruled: usize) -> Option<u128> {
    Some(COUNTS.get(n)?[ruled])
}

/// The places in the unrolled block.
const BLOCK: usize = Lexicographic::DIGITS + 1;

/// Whether `place` may take `item`, if `holds_last` says that the last item has been placed. That
/// one must not be left for its own place.
#[inline(always)]
pub fn may_take(n: usize, place: usize, item: usize, holds_last: impl FnOnce() -> bool) -> bool {
    item != place && (place + 2 != n || holds_last())
}

/// [`may_take`], for the item that a labelled row has in `place`.
#[inline(always)]
fn may_stay<T>(row: &Row<T>, place: usize) -> bool {
    let (n, item) = (row.labels.len(), |place: usize| usize::from(row.labels[place].class));
    may_take(n, place, item(place), || item(n - 1) != n - 1)
}

impl Mover for Derangements {
    type Counter = ();

    #[inline(always)]
    fn labelled(self, n: usize) -> usize {
        n.min(WINDOW - n % 2)
    }

    fn size(self, n: usize, _copies: impl Copies) -> Option<u128> {
        ways(n, n)
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<()> {
        (n != 1).then_some(())
    }

    #[inline(always)]
    fn advance<T>(self, (): &mut (), row: &mut Row<T>, len: usize) -> Option<usize> {
        let (start, mut row) = row.labelled();
        for place in (0..len - start).rev() {
            while row.raise(place) {
                if may_stay(&row, place) {
                    return Some(start + place + 1);
                }
            }
        }
        None
    }

    #[inline(always)]
    fn extend<T>(self, (): &(), row: &mut Row<T>, places: Range<usize>) {
        let start = row.items.len() - row.labels.len();
        if places.start < start {
            row.items[..start].chunks_mut(2).for_each(<[T]>::reverse);
        }
        let (_, mut row) = row.labelled();
        for place in places.start.saturating_sub(start)..places.end - start {
            if !may_stay(&row, place) {
                row.raise(place);
            }
        }
    }

    /// Runs the unrolled block on the last places, and passes over what is not deranged.
    #[inline(always)]
    fn visit_tail<T>(
        self,
        (): &mut (),
        row: &mut Row<T>,
        len: usize,
        mut body: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let n = row.items.len();
        if n < ROW || n - len < BLOCK {
            return self.visit_one(&(), row, len, body);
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
                at_home & (1 << index) == 0 && body(p)
            },
        );
        if stopped {
            let first = row.labels.len() - BLOCK;
            let mut labels = Row { items: &mut [(); BLOCK], labels: &mut row.labels[first..] };
            (0..steps).for_each(|_| _ = (0..BLOCK).rfind(|&place| labels.raise(place)));
            return ControlFlow::Break(());
        }
        (|i, j| row.items.swap(i, j)).reverse(start..n);
        ControlFlow::Continue(start)
    }
}

/// A bit for each permutation of the last places that has an item at home.
#[inline(always)]
pub fn at_home(labels: &[Label]) -> u128 {
    let first = labels.len() - ROW;
    labels[first..].iter().zip(&PUTS).fold(0, |rows, (&label, puts)| {
        rows | puts.get(usize::from(label.class).wrapping_sub(first)).unwrap_or(&0)
    })
}

#[cfg(feature = "alloc")]
pub mod rule {
    use super::*;
    use crate::tree::path::Many;
    use crate::tree::prefix::Branches;
    use crate::tree::prefix::Kind;
    use crate::tree::prefix::Prefix;
    use crate::tree::prefix::Taken;
    use crate::tree::ranks::Tree;

    #[derive(Clone)]
    pub struct Deranged {
        pub n: usize,
    }

    impl Deranged {
        /// The first place from `place` on that may come next, which may be past the items.
        #[inline(always)]
        fn next(&self, Prefix { len, taken, .. }: Prefix<impl Taken>, mut place: usize) -> usize {
            loop {
                place = taken.free_from(place);
                let holds_last = || place == self.n - 1 || taken.free_from(self.n - 1) >= self.n;
                if place >= self.n || may_take(self.n, len, place, holds_last) {
                    return place;
                }
                place += 1;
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
        fn first(&self, prefix: Prefix<impl Taken>) -> usize {
            self.next(prefix, 0)
        }

        #[inline(always)]
        fn after(&self, prefix: Prefix<impl Taken>, place: usize) -> Option<usize> {
            Some(self.next(prefix, place + 1)).filter(|&next| next < self.n)
        }
    }

    impl Tree for Deranged {
        #[inline]
        fn has_any(&self) -> bool {
            self.n != 1
        }

        /// An item that is left has a place to avoid, unless the prefix covers that place.
        fn under(&self, Prefix { len, taken, .. }: Prefix<&Many>) -> Option<u128> {
            let left = self.n - len;
            ways(left, left - (len - taken.below(len)))
        }

        /// About one shuffle in three is deranged.
        #[cfg(feature = "rand")]
        fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> alloc::vec::Vec<usize>> {
            Some(|all, rng| {
                loop {
                    let places = crate::engine::ranking::shuffled(all.n, rng);
                    if places.iter().enumerate().all(|(index, &place)| index != place) {
                        return places;
                    }
                }
            })
        }
    }
}
