//! The verbs, on one thread.

use super::iter::{ArrangementsIter, Filter, Map};
use super::prefixes::Branch;
use super::scope::{Scope, front, is_greatest, is_least};
use super::sequence::{Ranked, Searchable, Sequence};
use crate::engine::flow::{Flow, Outcome};
use crate::engine::span::Span;
use crate::search::verdict::Verdict;
use alloc::vec::Vec;
use core::ops::{Bound, RangeBounds};
use core::{fmt, iter::FusedIterator};
use permgen_orders::Error;

/// The arrangements of some items. [`arrangements`](crate::Arrange::arrangements) makes one.
///
/// It owns the items, and is not an iterator: its closures borrow each arrangement, so that only
/// results are allocated. A closure is called at most once for each arrangement, in rank order.
/// It is fastest if it only computes; leave printing and pushing to a loop over the results.
///
/// ```
/// use permgen::*;
///
/// let words = "noon".chars().arrangements(Distinct);
/// assert_eq!(words.count(), Ok(6));
/// for word in words.filter(|p| p.iter().eq(p.iter().rev())) {
///     assert!(word == ['n', 'o', 'o', 'n'] || word == ['o', 'n', 'n', 'o']);
/// }
/// ```
#[derive(Clone)]
#[must_use = "arrangements do nothing until a method goes through them"]
pub struct Arrangements<T, S: Sequence<T>> {
    pub(super) scope: Scope<T, S::Course>,
}

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    #[inline]
    pub(super) fn new(mut items: Vec<T>, sequence: S) -> Self {
        let course = S::course(sequence, &mut items);
        let count = course.count(items.len());
        let (span, endless) = (Span::new(.., count), count.is_none());
        Self { scope: Scope { items, course, count, span, endless } }
    }

    /// Calls `f` with each arrangement. It may stop the loop, as [`Flow`] describes.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut sum = 0;
    /// (1..=3).arrangements(Heap).for_each(|p| sum += p[0]);
    /// assert_eq!(sum, 12);
    /// ```
    #[inline]
    pub fn for_each<R: Flow>(self, f: impl FnMut(&[T]) -> R) -> R {
        let Scope { mut items, course, span, .. } = self.scope;
        span.map_or_else(R::finished, |span| course.for_each(&mut items, span, f))
    }

    /// An iterator of what `f` makes of each arrangement.
    ///
    /// `min`, `max`, `sum`, `fold` and the like run the unrolled loop. A `for` loop takes single
    /// steps, and `nth` goes by rank without calling `f` on the way.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((1..=3).arrangements(Heap).map(|p| p[0] - p[1]).min(), Some(-2));
    /// ```
    #[inline]
    pub fn map<B, F: FnMut(&[T]) -> B>(self, f: F) -> impl FusedIterator<Item = B> {
        Map::new(self.scope, f)
    }

    /// An iterator of the arrangements that `f` passes. The unrolled loop runs from each to the next.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert!((1..=3).arrangements(Heap).filter(|p| p[0] == 3).eq([[3, 1, 2], [3, 2, 1]]));
    /// ```
    #[inline]
    pub fn filter<F: FnMut(&[T]) -> bool>(self, f: F) -> impl FusedIterator<Item = Vec<T>> {
        Filter(Map::new(self.scope, f))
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
        let width = self.scope.width();
        let (mut walker, mut items) = self.scope.walk();
        walker.until(&mut items, |p, _| f(p)).then(|| front(items, width))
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
        self.best(key, is_least)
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
        self.best(key, is_greatest)
    }

    #[inline(always)]
    fn best<K>(
        self,
        key: impl FnMut(&[T]) -> K,
        beats: impl Fn(&K, Option<&K>) -> bool,
    ) -> Option<Vec<T>> {
        let (mut walker, mut items) = self.scope.clone().walk();
        let (_, rank) = walker.best(&mut items, key, beats, || false)?;
        Some(self.scope.into_arrangement(rank))
    }

    /// A pruned search, as [`search()`](crate::search()) makes, but to any depth. The sequence
    /// must be `Lexicographic`, `Partial`, `Distinct` or `DistinctPartial`.
    ///
    /// `f` sees each non-empty prefix that leads into the range once, with its parent's state.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // The words in which no letter follows itself.
    /// let mut words = Vec::new();
    /// "aabb".chars().arrangements(Distinct).search(' ', |prefix, &before| {
    ///     let last = prefix[prefix.len() - 1];
    ///     if last != before && prefix.len() == 4 {
    ///         words.push(String::from_iter(prefix));
    ///     }
    ///     (last != before).then_some(last)
    /// });
    /// assert_eq!(words, ["abab", "baba"]);
    /// ```
    #[inline]
    pub fn search<A, V: Verdict<A>>(self, state: A, mut f: impl FnMut(&[T], &A) -> V) -> V::Output
    where
        S: Searchable,
    {
        let mut outcome = Outcome::RUNNING;
        if let Some((root, bounds)) = Branch::root(self.scope, state) {
            root.run::<S::Course>(
                &bounds,
                |prefix, state| f(prefix, state).go(&mut outcome),
                || true,
                |_| {},
            );
        }
        outcome.value()
    }

    /// Keeps only the arrangements that have these ranks in the whole sequence.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert!((0..3).arrangements(Lexicographic).ranks(4..).into_iter().eq([[2, 0, 1], [2, 1, 0]]));
    /// ```
    ///
    /// # Panics
    ///
    /// If the range reaches past the last rank or starts after its end, as slicing does.
    #[track_caller]
    pub fn ranks(mut self, ranks: impl RangeBounds<u128>) -> Self {
        self.scope.endless &= ranks.end_bound() == Bound::Unbounded;
        let both = self.scope.span.zip(Span::new(ranks, self.scope.count));
        let span =
            both.map(|(a, b)| Span { first: a.first.max(b.first), last: a.last.min(b.last) });
        self.scope.span = span.filter(|span| span.first <= span.last);
        self
    }

    /// Keeps part number `index`, from 0, of `shards` consecutive parts, which differ in length by
    /// at most one.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((0..4).arrangements(Derangements).shard(1, 2)?.count(), Ok(4));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NoSuchShard`] unless `index < shards`, and otherwise as [`count`](Self::count).
    pub fn shard(mut self, index: usize, shards: usize) -> Result<Self, Error> {
        if index >= shards {
            return Err(Error::NoSuchShard { index, shards });
        }
        self.count()?;
        self.scope.span = self.scope.span.and_then(|span| span.shard(index, shards));
        Ok(self)
    }

    /// How many arrangements there are in the range, by formula.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!("mississippi".chars().arrangements(DistinctPartial(3)).count(), Ok(53));
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit, or the range has no end and the last rank
    /// does not.
    pub fn count(&self) -> Result<u128, Error> {
        let count = self.scope.span.map_or(Some(0), |span| (span.last - span.first).checked_add(1));
        count.filter(|_| !self.scope.endless).ok_or(Error::Overflow)
    }

    /// The arrangement that has this rank in the whole sequence, in polynomial time. A rank means
    /// the same in every release.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!((0..52).arrangements(Partial(5)).get(100_000_000), Ok(vec![16, 35, 18, 0, 19]));
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::RankPastEnd`].
    pub fn get(&self, rank: u128) -> Result<Vec<T>, Error> {
        let Scope { items, count, .. } = &self.scope;
        if let Some(count) = count.filter(|&count| rank >= count) {
            return Err(Error::RankPastEnd { rank, count });
        }
        Ok(self.scope.places(rank)[..self.scope.width()]
            .iter()
            .map(|&place| items[place].clone())
            .collect())
    }

    /// The rank of an arrangement in the whole sequence, in polynomial time.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!("abbcc".chars().arrangements(Distinct).rank(&['c', 'b', 'c', 'a', 'b']), Ok(25));
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::WrongLength`], [`Error::NoSuchItem`] or [`Error::NotInFamily`] if it is not in the
    /// sequence. [`Error::EqualItems`] if items repeat and the sequence goes by place.
    /// [`Error::Overflow`] if the rank does not fit.
    pub fn rank(&self, arrangement: &[T]) -> Result<u128, Error>
    where
        T: PartialEq,
    {
        self.scope.course.rank(self.scope.places_of(arrangement)?)
    }
}

impl<T: Clone, S: Sequence<T>> IntoIterator for Arrangements<T, S> {
    type Item = Vec<T>;
    type IntoIter = ArrangementsIter<T, S>;

    #[inline]
    fn into_iter(self) -> ArrangementsIter<T, S> {
        ArrangementsIter::new(self.scope)
    }
}

impl<T: fmt::Debug, S: Sequence<T>> fmt::Debug for Arrangements<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Scope { items, span, .. } = &self.scope;
        f.debug_struct("Arrangements")
            .field("items", items)
            .field("ranks", span)
            .finish_non_exhaustive()
    }
}
