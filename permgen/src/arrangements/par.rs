//! The methods, on rayon's threads.

use super::base::Arrangements;
use crate::engine::basics::flow::{Flow, finished, stopping};
use crate::engine::consumers::best::{Best, GREATEST, LEAST};
use crate::engine::consumers::consumer::{Consumer, Reduce};
use crate::engine::consumers::first::First;
use crate::engine::consumers::fold::Fold;
use crate::engine::consumers::sieve::Shortlist;
use crate::engine::consumers::ties::Ties;
use crate::engine::consumers::top::Top;
use crate::engine::shared_list::{Batch, arrangements_at};
use crate::engine::threads::{Part, lock, share};
use crate::engine::traversal::Traversal;
use crate::sequence::parts::{Sequence, StepsOf, WalkOf};
use alloc::vec::{IntoIter, Vec};
use std::sync::Mutex;

impl<T: Clone + Send + Sync, S: Sequence<T>> Arrangements<T, S> {
    /// The same arrangements, to go through on rayon's threads.
    ///
    /// Needs the feature `rayon`.
    pub fn par(self) -> ParArrangements<T, S> {
        ParArrangements(self)
    }
}

/// [`Arrangements`] on rayon's threads. [`Arrangements::par`] makes one.
///
/// Needs the feature `rayon`.
///
/// Each thread takes ranges of ranks and runs the fast loop on them, with one copy of the items.
/// Every method but `search` gives the answer that one thread would, if the keys other than NaN
/// have a total order. A panic reaches the caller. It stops the other threads, as a match does,
/// once they leave their inner loop: after up to 120 more calls in an order, and 2,048 in a family,
/// or in `Distinct` one for each item if that is more.
///
/// ```
/// use permgen::*;
///
/// let rising = |p: &[u32]| p.windows(2).filter(|w| w[0] < w[1]).count();
/// assert_eq!((0..7).arrangements(Heap).par().min_by_key(rising), Some(vec![6, 5, 4, 3, 2, 1, 0]));
/// ```
#[derive(Clone, Debug)]
#[must_use = "arrangements do nothing until a method goes through them"]
pub struct ParArrangements<T, S: Sequence<T>>(pub(super) Arrangements<T, S>);

impl<T: Clone + Send + Sync, S: Sequence<T>> ParArrangements<T, S> {
    /// [`Arrangements::for_each`], in unspecified order. If `f` stops it, the value of the first
    /// such arrangement in rank order is returned, and `f` may have seen later ones.
    pub fn for_each<R: Flow + Send>(self, f: impl Fn(&[T]) -> R + Sync) -> R {
        self.feed(|p: &[T]| stopping(f(p)), || First::<R, true>::NONE)
            .found
            .unwrap_or_else(finished)
    }

    /// Folds each part from `identity()`, and joins the parts in rank order. They do not depend on
    /// the number of threads, so neither does the answer.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let all = (1..=3).arrangements(Heap).par();
    /// assert_eq!(all.fold(|| 0, |sum, p| *sum += p[0], |a, b| a + b), 12);
    /// ```
    pub fn fold<A: Send>(
        self,
        identity: impl Fn() -> A + Sync,
        fold: impl Fn(&mut A, &[T]) + Sync,
        join: impl Fn(A, A) -> A + Sync,
    ) -> A {
        self.feed(
            |folded: &mut A, p: &[T]| fold(folded, p),
            || Fold { folded: identity(), join: &join },
        )
        .folded
    }

    /// [`Arrangements::find`].
    pub fn find(self, f: impl Fn(&[T]) -> bool + Sync) -> Option<Vec<T>> {
        self.find_map(|p| f(p).then(|| p.to_vec()))
    }

    /// [`Arrangements::find_map`].
    pub fn find_map<B: Send>(self, f: impl Fn(&[T]) -> Option<B> + Sync) -> Option<B> {
        self.feed(|p: &[T]| f(p), || First::<B>::NONE).found
    }

    /// [`Arrangements::any`].
    pub fn any(self, f: impl Fn(&[T]) -> bool + Sync) -> bool {
        self.find_map(|p| f(p).then_some(())).is_some()
    }

    /// [`Arrangements::all`].
    pub fn all(self, f: impl Fn(&[T]) -> bool + Sync) -> bool {
        !self.any(|p| !f(p))
    }

    /// [`Arrangements::min_by_key`].
    pub fn min_by_key<K: PartialOrd + Send>(
        self,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> Option<Vec<T>> {
        Some(self.min_with_key(key)?.1)
    }

    /// [`Arrangements::max_by_key`].
    pub fn max_by_key<K: PartialOrd + Send>(
        self,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> Option<Vec<T>> {
        Some(self.max_with_key(key)?.1)
    }

    /// [`Arrangements::min_with_key`].
    pub fn min_with_key<K: PartialOrd + Send>(
        self,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> Option<(K, Vec<T>)> {
        self.best::<LEAST, K>(key)
    }

    /// [`Arrangements::max_with_key`].
    pub fn max_with_key<K: PartialOrd + Send>(
        self,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> Option<(K, Vec<T>)> {
        self.best::<GREATEST, K>(key)
    }

    /// [`Arrangements::min_set_by_key`].
    pub fn min_set_by_key<K: PartialOrd + Send>(
        self,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> Vec<Vec<T>> {
        self.shortlist::<LEAST, K, _>(key, Ties::<_, _, LEAST>::new)
    }

    /// [`Arrangements::max_set_by_key`].
    pub fn max_set_by_key<K: PartialOrd + Send>(
        self,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> Vec<Vec<T>> {
        self.shortlist::<GREATEST, K, _>(key, Ties::<_, _, GREATEST>::new)
    }

    /// [`Arrangements::k_smallest_by_key`].
    pub fn k_smallest_by_key<K: PartialOrd + Send>(
        self,
        k: usize,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> IntoIter<Vec<T>> {
        self.shortlist::<LEAST, K, _>(key, || Top::<_, _, LEAST>::new(k)).into_iter()
    }

    /// [`Arrangements::k_largest_by_key`].
    pub fn k_largest_by_key<K: PartialOrd + Send>(
        self,
        k: usize,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> IntoIter<Vec<T>> {
        self.shortlist::<GREATEST, K, _>(key, || Top::<_, _, GREATEST>::new(k)).into_iter()
    }

    /// Runs each part on its thread's copy of the items, and reduces what they give. `run` also
    /// gets what it left in `C` for an earlier part.
    fn share<V: Reduce + Send, C: Default + Send>(
        &self,
        run: impl Fn(Part, &mut Traversal<T, WalkOf<S>>, &mut C) -> V + Sync,
    ) -> Option<V> {
        let Arrangements { items, ranking, span, .. } = &self.0;
        Some(share((*span)?, |part, (all, carried): &mut (Option<Traversal<T, WalkOf<S>>>, C)| {
            let all = match all {
                Some(all) => {
                    all.jump_to(part.span);
                    all
                }
                None => all
                    .insert(Traversal::unstarted(
                        ranking.clone().into(),
                        items.clone(),
                        Some(part.span),
                    ))
                    .start(),
            };
            run(part, all, carried)
        }))
    }

    /// Feeds each part to a `new` consumer, and reduces them.
    fn feed<F: Copy + Sync, V: Consumer<T, F> + Reduce + Send>(
        &self,
        f: F,
        new: impl Fn() -> V + Sync,
    ) -> V {
        self.share(|part, all, ()| all.feed(|| part.is_cancelled(), f, new())).unwrap_or_else(new)
    }

    fn shortlist<const MOST: bool, K: PartialOrd + Send, L: Shortlist<K, ()> + Send>(
        &self,
        key: impl Fn(&[T]) -> K + Sync,
        new: impl Fn() -> L + Sync,
    ) -> Vec<Vec<T>> {
        let shared = &Mutex::new(Some(new()));
        let last_batch = self.share(|part, all, bar: &mut Option<K>| {
            let mut batch = Batch::new(new());
            *bar = all.sift::<MOST, K>(
                || part.is_cancelled(),
                bar.take(),
                |p| key(p),
                |key, rank, _| batch.offer::<MOST>(shared, key, rank),
            );
            batch.hand_in(shared, drop);
            batch
        });
        last_batch.into_iter().for_each(|mut batch| batch.hand_in(shared, drop));
        let list = lock(shared).take();
        let winners = list.expect("every part has put it back").into_sorted();
        let ranks: Vec<u128> = winners.into_iter().map(|entry| entry.rank).collect();
        arrangements_at(&ranks, &self.0.items, || StepsOf::<S>::from(self.0.ranking.clone()))
    }

    fn best<const MOST: bool, K: PartialOrd + Send>(
        self,
        key: impl Fn(&[T]) -> K + Sync,
    ) -> Option<(K, Vec<T>)> {
        let best = self.feed(|p: &[T]| key(p), || Best::<_, MOST>::NONE);
        let (key, rank) = best.winner(self.0.span?)?;
        Some((key, self.0.ranks(rank..=rank).begin().into_arrangement()))
    }
}
