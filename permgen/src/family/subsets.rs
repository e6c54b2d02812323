//! `k` of `n`, in the order given.

use super::labels::Row;
use super::tree::{Copies, Searchable, Tree, nest_depths, pools};
use super::words::binomial;
use crate::engine::basics::places::ANY_LENGTH;
use crate::engine::tails::nest::{Left, Nest, POOL};
use crate::engine::tails::tail::run;
use crate::engine::verbs::verb::{Tally, Verb};
use core::ops::{Range, RangeInclusive};

/// Every choice of `k` items, each in the order given, as itertools' `combinations` runs.
///
/// Items are not compared. `Subsets(0)` gives one empty arrangement, and a `k` above the number of
/// items gives none. Each costs O(k) at most. A loop that is stopped leaves its last choice at the
/// front of the slice.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// Subsets(2).for_each(&mut ["a", "b", "c", "d"], |p| words.push(p.concat()));
/// assert_eq!(words, ["ab", "ac", "ad", "bc", "bd", "cd"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subsets(pub usize);

/// How many items each place has passed over: its *gap*. A place takes its item by an exchange with
/// the place that much further on, which no earlier exchange has touched.
///
/// Gaps never fall, so only their rises are kept. It takes over 2^128 steps to come to 70 of them.
#[derive(Clone)]
pub struct Gaps {
    /// A place, and the gap from there on.
    rises: [(usize, usize); 70],
    last: usize,
}

impl Gaps {
    #[inline(always)]
    fn top(&self) -> (usize, usize) {
        self.rises[self.last]
    }

    /// Sets the gap from `place` on.
    #[inline(always)]
    fn set(&mut self, place: usize, gap: usize) {
        self.last += usize::from(self.top().0 < place);
        self.rises[self.last] = (place, gap);
    }
}

impl Searchable for Subsets {
    #[inline]
    fn admits(self, n: usize, prefix: &[usize]) -> bool {
        let place = prefix.len() - 1;
        (place == 0 || prefix[place - 1] < prefix[place]) && prefix[place] <= place + (n - self.0)
    }
}

impl Tree for Subsets {
    type Counter = Gaps;
    const WIDEST: usize = 16;

    #[inline(always)]
    fn width(self, _n: usize) -> usize {
        self.0
    }

    fn under(self, n: usize, prefix: &[usize], _copies: impl Copies) -> Option<u128> {
        binomial(prefix.last().map_or(n, |last| n - 1 - last), self.0 - prefix.len())
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<Gaps> {
        (self.0 <= n).then_some(Gaps { rises: [(0, 0); 70], last: 0 })
    }

    fn resume(self, gaps: &mut Gaps, places: &mut [usize]) {
        for (place, &item) in places[..self.0].iter().enumerate() {
            if item - place > gaps.top().1 {
                gaps.set(place, item - place);
            }
        }
        places.iter_mut().enumerate().for_each(|(place, item)| *item = place);
        let mut rises = gaps.rises[..=gaps.last].iter().peekable();
        while let Some(&(from, gap)) = rises.next() {
            let to = rises.peek().map_or(self.0, |rise| rise.0);
            (from..to).for_each(|place| places.swap(place, place + gap));
        }
    }

    #[inline(always)]
    fn advance<T>(self, gaps: &mut Gaps, row: &mut Row<T>, mut len: usize) -> Option<usize> {
        let (from, gap) = gaps.top();
        if gap == row.items.len() - self.0 {
            (from..len).rev().for_each(|place| row.items.swap(place, place + gap));
            (len, gaps.last) = (from, gaps.last.checked_sub(1)?);
        }
        let (place, (_, gap)) = (len.checked_sub(1)?, gaps.top());
        row.items.swap(place, place + gap);
        row.items.swap(place, place + gap + 1);
        gaps.set(place, gap + 1);
        Some(len)
    }

    #[inline(always)]
    fn extend<T>(self, gaps: &Gaps, row: &mut Row<T>, places: Range<usize>) {
        let (_, gap) = gaps.top();
        places.for_each(|place| row.items.swap(place, place + gap));
    }

    fn depths(self, n: usize) -> RangeInclusive<usize> {
        nest_depths(4, |depth| binomial(n.saturating_sub(self.0) + depth, depth))
    }

    #[inline(always)]
    fn visit_copies<T: Clone, G, V: Verb<T, G>>(
        self,
        gaps: &Gaps,
        Row { items, .. }: &mut Row<T>,
        len: usize,
        mut tally: Tally<G, V>,
    ) -> (Tally<G, V>, bool) {
        for pool in pools(len + gaps.top().1, items.len()) {
            // Each place leaves an item for each place after it.
            let all = u64::MAX >> (POOL - pool.len());
            let choices = move |after: usize, left: Left| left.later & (all >> after);
            let left;
            (tally, left) = run::<ANY_LENGTH, _, _, _, _>(
                Nest::<_, 4, { Self::WIDEST }> { len, pool, choices },
                items,
                self.0,
                tally,
            );
            if left {
                return (tally, true);
            }
        }
        (tally, false)
    }
}
