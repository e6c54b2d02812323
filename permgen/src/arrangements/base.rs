//! Some items, their sequence and a span of it: what every consumer starts from.

use crate::engine::basics::span::Span;
use crate::engine::ranking::{Ranking, room_for};
use crate::engine::traversal::Traversal;
use crate::sequence::parts::{OfItems, RankingOf, Sequence, WalkOf};
use alloc::{vec, vec::Vec};
use core::fmt;
use core::ops::{Bound, Range, RangeBounds};
use permgen_orders::Error;

/// The arrangements of some items. [`arrangements`](crate::Arrange::arrangements) makes one.
///
/// Needs the feature `alloc`.
///
/// It owns the items, and is not an iterator: its closures borrow each arrangement, so that only
/// results are allocated. Keys may be floats: a NaN never wins, and the other keys must have a
/// total order. A closure is called at most once for each arrangement, in rank order. It is fastest
/// if it only computes; leave printing and pushing to a loop over the results.
///
/// Small items with no destructor are shown as copies. That matters only if the closure writes to
/// one, through a `Cell`: [`for_each`](Self::for_each) says what is kept.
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
    /// They stay where they were given.
    pub(super) items: Vec<T>,
    pub(super) ranking: RankingOf<S>,
    /// How many arrangements the whole sequence has, if that fits.
    pub(super) count: Option<u128>,
    pub(super) span: Option<Span>,
    /// Whether the span ends only because no later rank fits.
    pub(super) is_open: bool,
}

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    #[inline]
    pub(super) fn new(mut items: Vec<T>, sequence: S) -> Self {
        let ranking = S::__PermgenSequence::ranking(sequence.into(), &mut items);
        Self::with_ranking(items, ranking)
    }

    #[inline]
    pub(super) fn with_ranking(items: Vec<T>, ranking: RankingOf<S>) -> Self {
        let count = ranking.count();
        Self { items, ranking, count, span: Span::new(.., count), is_open: count.is_none() }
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
        self.is_open &= ranks.end_bound() == Bound::Unbounded;
        let both = self.span.zip(Span::new(ranks, self.count));
        let span =
            both.map(|(a, b)| Span { first: a.first.max(b.first), last: a.last.min(b.last) });
        self.span = span.filter(|span| span.first <= span.last);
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
        self.span = self.span.and_then(|span| span.shard(index as u128, shards as u128));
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
        let count = self.span.map_or(Some(0), |span| (span.last - span.first).checked_add(1));
        count.filter(|_| !self.is_open).ok_or(Error::Overflow)
    }

    /// The arrangement that has this rank in the whole sequence, in polynomial time. A rank means
    /// the same in every release, except among random draws.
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
        if let Some(count) = self.count.filter(|&count| rank >= count) {
            return Err(Error::RankPastEnd { rank, count });
        }
        Ok(self.clones(&self.ranking.unrank(rank)))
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
    /// sequence. [`Error::Overflow`] if the rank does not fit. [`Error::EqualItems`] if the
    /// sequence tells equal items apart and the arrangement holds one of them. Among up to 64
    /// items, any two that are equal give that error. In a product, each item is looked for in its
    /// own list, so two lists may share a value. [`Error::NoUniqueRank`] among random draws.
    pub fn rank(&self, arrangement: &[T]) -> Result<u128, Error>
    where
        T: PartialEq,
    {
        if !RankingOf::<S>::HAS_UNIQUE_RANKS {
            return Err(Error::NoUniqueRank);
        }
        self.ranking.rank(&mut self.indices_of(arrangement)?)
    }

    /// The walk through the range, which has yet to be started.
    #[inline(always)]
    pub(super) fn unstarted(self) -> Traversal<T, WalkOf<S>> {
        Traversal::unstarted(self.ranking.into(), self.items, self.span)
    }

    /// The walk through the range, at its start.
    #[inline]
    pub(super) fn begin(self) -> Traversal<T, WalkOf<S>> {
        let mut all: Traversal<T, WalkOf<S>> = self.unstarted();
        all.start();
        all
    }

    /// The arrangement of these indices.
    #[inline]
    pub(super) fn clones(&self, indices: &[usize]) -> Vec<T> {
        let mut arrangement = room_for(indices.len());
        arrangement.extend(indices.iter().map(|&index| self.items[index].clone()));
        arrangement
    }

    /// The first free index of each item of `arrangement`.
    fn indices_of(&self, arrangement: &[T]) -> Result<Vec<usize>, Error>
    where
        T: PartialEq,
    {
        let (len, widths) = (arrangement.len(), self.ranking.widths());
        if !widths.contains(&len) {
            let expected = len.min(*widths.end()).max(*widths.start());
            return Err(Error::WrongLength { len, expected });
        }
        if !RankingOf::<S>::BY_VALUE {
            self.check_no_equal_items(arrangement)?;
        }
        let mut taken = vec![false; self.items.len()];
        let index = |(position, item): (usize, &T)| {
            let is_free_match = |&index: &usize| !taken[index] && self.items[index] == *item;
            let index = self.ranking.candidates(position).find(is_free_match);
            index
                .inspect(|&index| taken[index] = !RankingOf::<S>::REPEATS)
                .ok_or(Error::NoSuchItem { index: position })
        };
        arrangement.iter().enumerate().map(index).collect()
    }

    /// Refuses equal items that could stand in the same position.
    fn check_no_equal_items(&self, arrangement: &[T]) -> Result<(), Error>
    where
        T: PartialEq,
    {
        let (items, mut checked) = (&self.items, 0..0);
        for (position, item) in arrangement.iter().enumerate() {
            let candidates = self.ranking.candidates(position);
            if items.len() > ALL_CHECKED {
                let mut equal = candidates.filter(|&index| items[index] == *item);
                if let (Some(first), Some(second)) = (equal.next(), equal.next()) {
                    return Err(Error::EqualItems { first, second });
                }
            } else if candidates != checked {
                check_all_differ(items, candidates.clone())?;
                checked = candidates;
            }
        }
        Ok(())
    }
}

/// Up to this many items, `rank` compares them all, so that a mistake shows on the first call.
const ALL_CHECKED: usize = 64;

fn check_all_differ<T: PartialEq>(items: &[T], among: Range<usize>) -> Result<(), Error> {
    for first in among.clone() {
        let later = &items[first + 1..among.end];
        if let Some(gap) = later.iter().position(|item| *item == items[first]) {
            return Err(Error::EqualItems { first, second: first + 1 + gap });
        }
    }
    Ok(())
}

impl<T: fmt::Debug, S: Sequence<T>> fmt::Debug for Arrangements<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { items, span, .. } = self;
        f.debug_struct("Arrangements")
            .field("items", items)
            .field("ranks", span)
            .finish_non_exhaustive()
    }
}
