//! The methods, on one thread.

use super::base::Arrangements;
use super::iter::{Filter, FilterMap, Map};
use crate::engine::basics::flow::{Flow, finished, stopping};
use crate::engine::basics::items::is_cheap;
use crate::engine::consumers::best::{Best, GREATEST, LEAST};
use crate::engine::consumers::consumer::Tally;
use crate::engine::consumers::first::First;
use crate::engine::consumers::sieve::Shortlist;
use crate::engine::consumers::ties::Ties;
use crate::engine::consumers::top::Top;
use crate::engine::ranking::Ranking;
use crate::engine::remaining::never;
use crate::engine::walk::{Stepper, Walk};
use crate::sequence::parts::{RankingOf, Sequence, WalkOf};
use alloc::vec::{IntoIter, Vec};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// Calls `f` with each arrangement. It may stop the loop, as [`Flow`] describes.
    ///
    /// What `f` writes to an item, through a `Cell`, its later calls see. The exceptions are
    /// [`Words`](crate::Words), [`Multisets`](crate::Multisets),
    /// [`SetPartitions`](crate::SetPartitions) and random draws, whose arrangements are clones.
    /// Other methods may lose such writes, and their results need not hold them.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut sum = 0;
    /// (1..=3).arrangements(Heap).for_each(|p| sum += p[0]);
    /// assert_eq!(sum, 12);
    /// ```
    #[inline]
    pub fn for_each<R: Flow>(self, mut f: impl FnMut(&[T]) -> R) -> R {
        let first = self.begin().feed(never, move |p: &[T]| stopping(f(p)), First::<R, true>::NONE);
        first.found.unwrap_or_else(finished)
    }

    /// Folds the arrangements into one value, as an iterator's `fold` does.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3).arrangements(Partial(2)).fold(0, |sum, p| sum + p[0] * p[1]), 22);
    /// ```
    #[inline]
    pub fn fold<A>(self, init: A, f: impl FnMut(A, &[T]) -> A) -> A {
        self.begin().fold(init, f)
    }

    /// Gathers each arrangement, as a `Vec`.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let pairs: Vec<_> = (1..=3).arrangements(Subsets(2)).collect();
    /// assert_eq!(pairs, [[1, 2], [1, 3], [2, 3]]);
    /// ```
    #[inline]
    pub fn collect<C: FromIterator<Vec<T>>>(self) -> C {
        self.into_iter().collect()
    }

    /// An iterator of what `f` makes of each arrangement. It is `Clone` if `f` is.
    ///
    /// `min`, `max`, `sum`, `fold` and the like run the fast loop. A `for` loop takes single
    /// steps, and `nth` goes by rank without calling `f` on the way.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3).arrangements(Heap).map(|p| p[0] - p[1]).min(), Some(-2));
    /// ```
    #[inline]
    pub fn map<B, F: FnMut(&[T]) -> B>(self, f: F) -> Map<T, S, F> {
        Map { all: self.begin().ready_to_lend(), f }
    }

    /// An iterator of the arrangements that `f` passes. It is `Clone` if `f` is.
    ///
    /// The fast loop runs from each to the next. `count` stays in it, and so does `fold`, and with
    /// that a later `sum`, `max` or `for_each`.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert!((1..=3).arrangements(Heap).filter(|p| p[0] == 3).eq([[3, 1, 2], [3, 2, 1]]));
    /// ```
    #[inline]
    pub fn filter<F: FnMut(&[T]) -> bool>(self, f: F) -> Filter<T, S, F> {
        Filter(Map { all: self.begin(), f })
    }

    /// An iterator of the values that `f` gives. It is `Clone` if `f` is.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let gaps = (1..=3u8).arrangements(Partial(2)).filter_map(|p| p[0].checked_sub(p[1]));
    /// assert!(gaps.eq([1, 2, 1]));
    /// ```
    #[inline]
    pub fn filter_map<B, F: FnMut(&[T]) -> Option<B>>(self, f: F) -> FilterMap<T, S, F> {
        FilterMap(Map { all: self.begin(), f })
    }

    /// The first arrangement that `f` passes.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3).arrangements(Heap).find(|p| p[0] == 3), Some(vec![3, 1, 2]));
    /// ```
    #[inline]
    pub fn find(self, mut f: impl FnMut(&[T]) -> bool) -> Option<Vec<T>> {
        let mut all = self.begin();
        all.find_map(move |p| f(p).then_some(()))?;
        Some(all.into_arrangement())
    }

    /// The first value that `f` gives.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3u8).arrangements(Partial(2)).find_map(|p| p[0].checked_sub(p[1])), Some(1));
    /// ```
    #[inline]
    pub fn find_map<B>(self, f: impl FnMut(&[T]) -> Option<B>) -> Option<B> {
        self.begin().find_map(f)
    }

    /// Whether `f` passes some arrangement. It stops at the first.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert!([2, 3, 5].arrangements(Lexicographic).any(|p| p[0] - p[1] == p[2]));
    /// ```
    #[inline]
    pub fn any(self, mut f: impl FnMut(&[T]) -> bool) -> bool {
        self.find_map(move |p| f(p).then_some(())).is_some()
    }

    /// Whether `f` passes every arrangement. It stops at the first that fails.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert!((0..4).arrangements(Derangements).all(|p| p[0] != 0));
    /// ```
    #[inline]
    pub fn all(self, mut f: impl FnMut(&[T]) -> bool) -> bool {
        !self.any(move |p| !f(p))
    }

    /// The first arrangement with the least key. A key that is or holds a NaN is passed over.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let best = [1.0, 4.0, 2.0].arrangements(Heap).min_by_key(|p| p[0] / p[1]);
    /// assert_eq!(best, Some(vec![1.0, 4.0, 2.0]));
    /// ```
    #[inline]
    pub fn min_by_key<K: PartialOrd>(self, key: impl FnMut(&[T]) -> K) -> Option<Vec<T>> {
        Some(self.min_with_key(key)?.1)
    }

    /// The last arrangement with the greatest key. A key that is or holds a NaN is passed over.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3).arrangements(Heap).max_by_key(|p| p[0]), Some(vec![3, 2, 1]));
    /// ```
    #[inline]
    pub fn max_by_key<K: PartialOrd>(self, key: impl FnMut(&[T]) -> K) -> Option<Vec<T>> {
        Some(self.max_with_key(key)?.1)
    }

    /// What [`min_by_key`](Self::min_by_key) chooses, in a pair with its key.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3).arrangements(Partial(2)).min_with_key(|p| p[0] - p[1]), Some((-2, vec![1, 3])));
    /// ```
    #[inline]
    pub fn min_with_key<K: PartialOrd>(self, key: impl FnMut(&[T]) -> K) -> Option<(K, Vec<T>)> {
        self.best::<LEAST, K>(key)
    }

    /// What [`max_by_key`](Self::max_by_key) chooses, in a pair with its key.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3).arrangements(Partial(2)).max_with_key(|p| p[0] * p[1]), Some((6, vec![3, 2])));
    /// ```
    #[inline]
    pub fn max_with_key<K: PartialOrd>(self, key: impl FnMut(&[T]) -> K) -> Option<(K, Vec<T>)> {
        self.best::<GREATEST, K>(key)
    }

    /// All that tie for the least key, in rank order. A NaN is passed over.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3).arrangements(Partial(2)).min_set_by_key(|p| p[0] * p[1]), [[1, 2], [2, 1]]);
    /// ```
    #[inline]
    pub fn min_set_by_key<K: PartialOrd>(self, key: impl FnMut(&[T]) -> K) -> Vec<Vec<T>> {
        self.shortlist::<LEAST, K>(key, Ties::<_, _, LEAST>::new())
    }

    /// All that tie for the greatest key, in rank order. A NaN is passed over.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3).arrangements(Partial(2)).max_set_by_key(|p| p[0] * p[1]), [[2, 3], [3, 2]]);
    /// ```
    #[inline]
    pub fn max_set_by_key<K: PartialOrd>(self, key: impl FnMut(&[T]) -> K) -> Vec<Vec<T>> {
        self.shortlist::<GREATEST, K>(key, Ties::<_, _, GREATEST>::new())
    }

    /// Up to `k` arrangements with the least keys, best first and ties in rank order. A NaN is
    /// passed over, and the other keys must have a total order. Memory follows the results, not
    /// `k`.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let best = (1..=3).arrangements(Partial(2)).k_smallest_by_key(3, |p| p[0] * p[1]);
    /// assert!(best.eq([[1, 2], [2, 1], [1, 3]]));
    /// ```
    #[inline]
    pub fn k_smallest_by_key<K: PartialOrd>(
        self,
        k: usize,
        key: impl FnMut(&[T]) -> K,
    ) -> IntoIter<Vec<T>> {
        self.shortlist::<LEAST, K>(key, Top::<_, _, LEAST>::new(k)).into_iter()
    }

    /// As [`k_smallest_by_key`](Self::k_smallest_by_key), with the greatest keys.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let best = (1..=3).arrangements(Partial(2)).k_largest_by_key(3, |p| p[0] * p[1]);
    /// assert!(best.eq([[2, 3], [3, 2], [1, 3]]));
    /// ```
    #[inline]
    pub fn k_largest_by_key<K: PartialOrd>(
        self,
        k: usize,
        key: impl FnMut(&[T]) -> K,
    ) -> IntoIter<Vec<T>> {
        self.shortlist::<GREATEST, K>(key, Top::<_, _, GREATEST>::new(k)).into_iter()
    }

    #[inline(always)]
    fn shortlist<const MOST: bool, K: PartialOrd>(
        self,
        key: impl FnMut(&[T]) -> K,
        mut list: impl Shortlist<K, Vec<T>>,
    ) -> Vec<Vec<T>> {
        self.begin().sift::<MOST, K>(never, None, key, |key, rank, arrangement| {
            list.offer(key, rank, arrangement)
        });
        list.into_sorted().drain(..).map(|entry| entry.payload).collect()
    }

    #[inline(always)]
    fn best<const MOST: bool, K: PartialOrd>(
        self,
        key: impl FnMut(&[T]) -> K,
    ) -> Option<(K, Vec<T>)> {
        let span = self.span?;
        let (mut walk, mut items) = (WalkOf::<S>::from(self.ranking), self.items);
        // Only the winner's rank is kept, so the walk must seek to it afterwards. A walk that moves
        // the items must first restore them. For a few items it is quicker to run on a copy, above
        // all if some are equal.
        let is_quicker = RankingOf::<S>::BY_VALUE || (is_cheap::<T>() && walk.moves_items());
        let mut copy = (is_quicker && items.len() <= 16).then(|| items.clone());

        let moved = copy.as_mut().unwrap_or(&mut items);
        walk.seek(moved, span.first);
        let tally = walk.visit(
            moved,
            &mut Vec::new(),
            span.first,
            never,
            Tally::new(key, Best::<_, MOST>::NONE, span),
        );
        let (key, rank) = tally.consumer.winner(span)?;

        match copy {
            Some(_) if walk.moves_items() => {}
            // The walk's links describe the copy.
            Some(copy) => items = copy,
            None => walk.reset(&mut items, span.last),
        }
        walk.seek(&mut items, rank);
        Some((key, walk.into_arrangement(items)))
    }
}
