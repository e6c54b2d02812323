//! One shortlist for several threads, so that a key that has lost on one is not gathered on
//! another.
//!
//! A mutex round the list would run the user's comparisons and drops under a lock, and deadlock if
//! one of them waited for rayon. So each part gathers a [`Batch`] of its own. Now and then it takes
//! the whole list out of the mutex, adds its batch, and puts the list back. If another thread has
//! the list, it just goes on gathering.
//!
//! A batch may hold entries that have already lost, so entries are only keys and ranks. The
//! winners' items are cloned at the end, by [`arrangements_at`].

use super::basics::span::Span;
use super::consumers::consumer::Reduce;
use super::consumers::sieve::{Shortlist, raise};
use super::threads::lock;
use super::traversal::Traversal;
use super::walk::Walk;
use alloc::vec::Vec;
use core::marker::PhantomData;
use rayon::prelude::*;
use std::sync::Mutex;

/// The most offers between two attempts to hand a batch in. The first batches are smaller, so that
/// a part soon learns which keys have lost.
const MOST_OFFERS: usize = 1024;

/// What one part has gathered, and not yet handed in.
pub(crate) struct Batch<K, L> {
    list: L,
    offers: usize,
    key: PhantomData<fn() -> K>,
}

impl<K: PartialOrd, L: Shortlist<K, ()>> Batch<K, L> {
    pub(crate) fn new(list: L) -> Self {
        Self { list, offers: 0, key: PhantomData }
    }

    /// [`Shortlist::offer`], but the key given back may be one that was offered earlier.
    pub(crate) fn offer<const MOST: bool>(
        &mut self,
        shared: &Mutex<Option<L>>,
        key: K,
        rank: u128,
    ) -> Option<K> {
        let mut best_loser = self.list.offer(key, rank, || ());
        self.offers = self.offers.wrapping_add(1);
        if self.offers.is_power_of_two() || self.offers % MOST_OFFERS == 0 {
            self.hand_in(shared, |loser| raise::<MOST, K>(&mut best_loser, loser));
        }
        best_loser
    }

    /// Moves the batch to the shared list, unless another thread has that.
    pub(crate) fn hand_in(&mut self, shared: &Mutex<Option<L>>, refused: impl FnMut(K)) {
        let Some(mut list) = lock(shared).take() else { return };
        self.move_to(&mut list, refused);
        *lock(shared) = Some(list);
    }

    fn move_to(&mut self, list: &mut L, refused: impl FnMut(K)) {
        let entries = self.list.take().into_iter();
        entries.filter_map(|entry| list.offer(entry.key, entry.rank, || ())).for_each(refused);
    }
}

impl<K: PartialOrd, L: Shortlist<K, ()>> Reduce for Batch<K, L> {
    fn reduce(mut self, mut later: Self) -> Self {
        later.move_to(&mut self.list, drop);
        self
    }
}

/// Fewer arrangements than this are not worth a thread.
const FEWEST_FOR_A_THREAD: usize = 256;

/// The arrangements that have some different ranks, in the sequence of `ranks`.
///
/// Each thread goes through some of the ranks in rising order, with a `new` walk on the indices of
/// the items. That steps from one to the next if they are near, and jumps if not.
pub(crate) fn arrangements_at<T: Clone + Send + Sync, W: Walk>(
    ranks: &[u128],
    items: &[T],
    new: impl Fn() -> W + Sync,
) -> Vec<Vec<T>> {
    let mut results: Vec<Vec<T>> = ranks.iter().map(|_| Vec::new()).collect();
    let mut slots: Vec<(u128, &mut Vec<T>)> = ranks.iter().copied().zip(&mut results).collect();
    slots.sort_unstable_by_key(|&(rank, _)| rank);

    let len = slots.len().div_ceil(rayon::current_num_threads()).max(FEWEST_FOR_A_THREAD);
    slots.par_chunks_mut(len).for_each(|slots| {
        let span = Span { first: slots[0].0, last: slots[slots.len() - 1].0 };
        let mut all = Traversal::unstarted(new(), (0..items.len()).collect(), Some(span));
        let (all, mut next) = (all.start(), span.first);
        for (rank, result) in slots {
            all.skip(*rank - next);
            next = rank.wrapping_add(1);
            let indices: &[usize] = all.next().expect("the rank is in the span");
            **result = indices.iter().map(|&index| items[index].clone()).collect();
        }
    });
    results
}
