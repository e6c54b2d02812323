//! The API that all orders share.

mod algo;
pub(crate) mod codes;
pub(crate) mod cursor;
pub(crate) mod fill;
mod inner_loops;
pub(crate) mod iter;
pub(crate) mod next;
#[cfg(feature = "alloc")]
pub(crate) mod or_lexicographic;
#[cfg(feature = "rayon")]
mod par_iter;
#[cfg(feature = "alloc")]
pub(crate) mod ranking;
pub(crate) mod shard;
pub(crate) mod walk;

use crate::engine::basics::flow::{Flow, Outcome, finished};
#[cfg(feature = "rayon")]
use crate::engine::basics::items::whole;
use crate::engine::basics::span::Span;
#[cfg(feature = "rayon")]
use crate::engine::consumers::first::First;
#[cfg(feature = "rayon")]
use crate::engine::consumers::fold::Fold;
use crate::engine::kernels::drive::unrank;
use crate::engine::kernels::in_place::OnSlices;
use crate::engine::kernels::step::{LoopState, Step};
#[cfg(feature = "rayon")]
use crate::engine::threads::share;
use core::{fmt::Debug, ops::RangeBounds};
use cursor::Cursor;
use iter::Iter;
use permgen_orders::{Algo, Direction, Error, Rule, check_rank, factorial};
#[cfg(feature = "rayon")]
use walk::OrderWalk;
use walk::{Sealed, loops};

macro_rules! implement {
    ($($name:ident $Order:ident $engine:ident)*) => {
        $(impl Order for permgen_orders::$Order {})*
    };
}

permgen_orders::orders!(implement);

impl Order for Algo {}

/// A sequence of all permutations, which starts at the arrangement given.
///
/// Items are never compared, so equal items count as different. A permutation's *rank* is its
/// position in the sequence, from 0, and means the same in every release. The trait is sealed.
///
/// ```
/// use permgen::*;
///
/// fn last(order: impl Order) -> Option<[char; 3]> {
///     order.iter(['a', 'b', 'c']).next_back()
/// }
/// assert_eq!(last(Lexicographic), Some(['c', 'b', 'a']));
/// assert_eq!(last(JohnsonTrotter), Some(['b', 'a', 'c']));
/// ```
pub trait Order: Sealed + Copy + Debug + Send + Sync + 'static {
    /// Calls `f` with every permutation of `items`, from an unrolled loop that allocates nothing.
    ///
    /// `f` may stop the loop, as [`Flow`] describes, which leaves `items` at the permutation it
    /// stopped at. So does a panic. A loop that runs to its end leaves `items` as it found them.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut words = Vec::new();
    /// Heap.for_each(&mut ["a", "b", "c"], |p| words.push(p.concat()));
    /// assert_eq!(words, ["abc", "bac", "cab", "acb", "bca", "cba"]);
    /// ```
    #[inline]
    fn for_each<T, R: Flow>(self, items: &mut [T], f: impl FnMut(&[T]) -> R) -> R {
        self.for_each_in(.., items, f)
    }

    /// [`for_each`](Self::for_each) over a range of ranks. It costs an [`unrank`](Self::unrank)
    /// at each end, and runs at full speed between them.
    ///
    /// `items` is taken as rank 0. To resume a loop that stopped early, pass the arrangement that
    /// it started from, not the one that it left.
    ///
    /// With more than 34 items, a range with no end stops after rank `u128::MAX`.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut words = Vec::new();
    /// Heap.for_each_in(2..4, &mut ["a", "b", "c"], |p| words.push(p.concat()));
    /// assert_eq!(words, ["cab", "acb"]);
    /// ```
    ///
    /// # Panics
    ///
    /// If the range reaches past the last rank or starts after its end, as slicing does.
    #[inline]
    #[track_caller]
    fn for_each_in<T, R: Flow>(
        self,
        ranks: impl RangeBounds<u128>,
        items: &mut [T],
        mut f: impl FnMut(&[T]) -> R,
    ) -> R {
        let Some(span) = Span::new(ranks, factorial(items.len())) else { return finished() };
        let mut outcome = Outcome::RUNNING;
        OnSlices::in_place::<T, false>(loops(self), items, span, &mut |p: &[T], _: &LoopState| {
            outcome.stops(f(p))
        });
        outcome.value()
    }

    /// [`for_each_in`](Self::for_each_in), with a [`Step`] that says how each permutation came
    /// from the one before, so that a cost can be updated instead of computed again.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut swaps = Vec::new();
    /// Wells.for_each_step(.., &mut [1, 2, 3], |_, step| swaps.extend(step.swap()));
    /// assert_eq!(swaps, [(0, 1), (1, 2), (0, 1), (1, 2), (0, 1)]);
    /// ```
    ///
    /// # Panics
    ///
    /// As [`for_each_in`](Self::for_each_in) does.
    #[inline]
    #[track_caller]
    fn for_each_step<T, R: Flow>(
        self,
        ranks: impl RangeBounds<u128>,
        items: &mut [T],
        mut f: impl FnMut(&[T], Step) -> R,
    ) -> R {
        let Some(span) = Span::new(ranks, factorial(items.len())) else { return finished() };
        let mut outcome = Outcome::RUNNING;
        OnSlices::in_place::<T, true>(loops(self), items, span, &mut |p: &[T], at: &LoopState| {
            outcome.stops(f(p, at.step(loops(self), p.len())))
        });
        outcome.value()
    }

    /// An iterator that clones each permutation of an array. [`Iter`] lists its costs.
    ///
    /// It takes only an array. For a `Vec`, a range or an iterator, turn on the feature `alloc`
    /// and write `items.arrangements(order)`: see [`Arrange`].
    ///
    #[doc = arrange_link!()]
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!(Lexicographic.iter([1, 2, 3]).nth(3), Some([2, 3, 1]));
    /// ```
    #[inline]
    fn iter<T: Clone, const N: usize>(self, items: [T; N]) -> Iter<Self, T, N> {
        Iter::new(self, items)
    }

    /// Steps through the permutations of a slice in place, one call at a time, with no clones.
    /// A step costs a constant time on average, except that Langdon's moves every item.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut items = vec!['a', 'b', 'c'];
    /// let mut cursor = Ives.cursor(&mut items);
    /// while let Some(p) = cursor.next() {
    ///     println!("{p:?}");
    /// }
    /// assert_eq!(items, ['a', 'b', 'c']);
    /// ```
    #[inline]
    fn cursor<T>(self, items: &mut [T]) -> Cursor<'_, Self, T> {
        Cursor::new(self, items)
    }

    /// The number of permutations of `items`, in constant time.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!(Heap.count(&[(); 5]), Ok(120));
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] past 34 items.
    fn count<T>(self, items: &[T]) -> Result<u128, Error> {
        factorial(items.len()).ok_or(Error::Overflow)
    }

    /// The rank of a permutation of `0..n`, in O(n³) time at most.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!(Heap.rank(&[2, 0, 1]), Ok(2));
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotAPermutation`], or [`Error::Overflow`] if the rank does not fit, which takes
    /// more than 34 items.
    fn rank(self, permutation: &[usize]) -> Result<u128, Error> {
        codes::check_permutation(permutation)?;
        loops(self).rank(permutation).ok_or(Error::Overflow)
    }

    /// Rearranges `items` into their permutation of this rank, in O(n³) time at most. Past 35
    /// items the cost grows no faster than the length.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut items = ['a', 'b', 'c'];
    /// Heap.unrank(2, &mut items)?;
    /// assert_eq!(items, ['c', 'a', 'b']);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::RankPastEnd`].
    fn unrank<T>(self, rank: u128, items: &mut [T]) -> Result<(), Error> {
        check_rank(items.len(), rank)?;
        unrank(loops(self), items, rank, Direction::Forward);
        Ok(())
    }

    /// Writes consecutive permutations of `0..N` into `rows`, starting at rank `first`. `N` is at
    /// most 256, which is checked at compile time.
    ///
    /// With the feature `simd` and up to 16 items, the orders with a fixed block, which include
    /// [`Heap`](crate::Heap) and [`Lexicographic`](crate::Lexicographic), write by byte shuffles.
    /// Each call also costs an [`unrank`](Self::unrank).
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut rows = [[0; 3]; 2];
    /// Lexicographic.fill(4, &mut rows)?;
    /// assert_eq!(rows, [[2, 0, 1], [2, 1, 0]]);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::RankPastEnd`] if the order ends before the rows do, or [`Error::Overflow`] if the
    /// last row's rank does not fit.
    fn fill<const N: usize>(self, first: u128, rows: &mut [[u8; N]]) -> Result<(), Error> {
        fill::fill(loops(self), first, rows)
    }

    /// Draws a rank uniformly, rearranges `items` into that permutation, and returns the rank.
    /// This is Gao and Wang's use of [`Level`](crate::Level). It costs an [`unrank`](Self::unrank);
    /// [`shuffle`](crate::shuffle) is faster, and takes any length.
    ///
    /// Needs the feature `rand`.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut items = [0, 1, 2, 3];
    /// let rank = Level.random(&mut items, &mut rand::rng())?;
    /// assert_eq!(Level.rank(&items), Ok(rank));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] past 34 items.
    #[cfg(feature = "rand")]
    fn random<T>(
        self,
        items: &mut [T],
        rng: &mut (impl rand::Rng + ?Sized),
    ) -> Result<u128, Error> {
        let rank = rand::RngExt::random_range(rng, 0..self.count(items)?);
        self.unrank(rank, items).map(|()| rank)
    }

    /// Folds every permutation on rayon's threads, each part by the unrolled loop.
    ///
    /// Needs the feature `rayon`.
    ///
    /// Each part starts from `identity()`. The parts are joined in rank order and do not depend
    /// on the number of threads, so neither does the answer.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let sum = Heap.par_fold([1, 2, 3], || 0, |sum, p| *sum += p[0], |a, b| a + b);
    /// assert_eq!(sum, 12);
    /// ```
    ///
    /// # Panics
    ///
    /// Past 34 items. A panic in a closure reaches the caller, and stops the other threads
    /// within 120 calls.
    #[cfg(feature = "rayon")]
    fn par_fold<T: Clone + Sync, A: Send, const N: usize>(
        self,
        items: [T; N],
        identity: impl Fn() -> A + Sync,
        fold: impl Fn(&mut A, &[T; N]) + Sync,
        join: impl Fn(A, A) -> A + Sync,
    ) -> A {
        assert!(factorial(N).is_some(), "the ranks of {N} items do not fit in a u128");
        let consumer = share(Span::all(N), |part, ()| {
            let fold = |folded: &mut A, p: &[T]| fold(folded, whole(p));
            let consumer = Fold { folded: identity(), join: &join };
            part.feed(OrderWalk::<_, N>::new(self), &mut items.clone(), fold, consumer)
        });
        consumer.folded
    }

    /// The first permutation, in rank order, for which `matches` is true, searched for on rayon's
    /// threads by the unrolled loop. A thread that is past a match stops within 120 calls.
    ///
    /// Needs the feature `rayon`.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!(Lexicographic.par_find([1, 2, 3], |p| p[0] == 2), Some([2, 1, 3]));
    /// ```
    ///
    /// # Panics
    ///
    /// A panic in `matches` reaches the caller, and stops the other threads likewise.
    #[cfg(feature = "rayon")]
    fn par_find<T: Clone + Send + Sync, const N: usize>(
        self,
        items: [T; N],
        matches: impl Fn(&[T; N]) -> bool + Sync,
    ) -> Option<[T; N]> {
        let consumer = share(Span::all(N), |part, ()| {
            let find = |p: &[T]| matches(whole(p)).then(|| whole(p).clone());
            part.feed(OrderWalk::<_, N>::new(self), &mut items.clone(), find, First::<_>::NONE)
        });
        consumer.found
    }

    /// [`iter`](Self::iter) as an indexed rayon iterator, for when rayon's adaptors are wanted.
    ///
    /// Needs the feature `rayon`.
    ///
    /// It splits by rank, and hands rayon one clone at a time. With a short closure
    /// [`par_fold`](Self::par_fold) is faster.
    ///
    /// ```
    /// use permgen::*;
    /// use rayon::prelude::*;
    ///
    /// assert_eq!(Heap.par_iter([1, 2, 3]).position_first(|p| p == [3, 1, 2]), Some(2));
    /// ```
    ///
    /// # Panics
    ///
    /// If `N!` does not fit in a `usize`, which rayon counts in: past 20 items on a 64-bit target,
    /// and past 12 on a 32-bit one.
    ///
    /// A panic in a closure reaches the caller, and soon stops the other threads. After an adaptor
    /// that needs every index, such as `enumerate`, `zip` or `chunks`, add rayon's `panic_fuse` for
    /// that.
    #[cfg(feature = "rayon")]
    #[track_caller]
    fn par_iter<T: Clone + Send, const N: usize>(
        self,
        items: [T; N],
    ) -> impl rayon::iter::IndexedParallelIterator<Item = [T; N]> + Debug {
        par_iter::ParIter::new(self.iter(items))
    }
}
