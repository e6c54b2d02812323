//! [`Iter`] as one of rayon's indexed iterators.
//!
//! To split at an index is to clone the iterator, and skip by rank at the back of one copy and at
//! the front of the other.

use super::iter::Iter;
use super::walk::Sealed;
use crate::engine::threads::Cancellation;
use core::fmt;
use rayon::iter::plumbing::{
    Consumer, Folder, Producer, ProducerCallback, UnindexedConsumer, bridge,
};
use rayon::prelude::*;
use std::thread::panicking;

pub(crate) struct ParIter<O, T, const N: usize>(Iter<O, T, N>);

impl<O, T, const N: usize> fmt::Debug for ParIter<O, T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ParIter").finish_non_exhaustive()
    }
}

impl<O: Sealed, T: Clone + Send, const N: usize> ParIter<O, T, N> {
    #[track_caller]
    pub(crate) fn new(iter: Iter<O, T, N>) -> Self {
        let fits = iter.size_hint().1.is_some();
        assert!(
            fits,
            "rayon cannot count the permutations of {N} items in a usize; use `par_fold`"
        );
        Self(iter)
    }
}

impl<O: Sealed, T: Clone + Send, const N: usize> ParallelIterator for ParIter<O, T, N> {
    type Item = [T; N];

    fn drive_unindexed<C: UnindexedConsumer<[T; N]>>(self, consumer: C) -> C::Result {
        bridge(self, consumer)
    }

    fn opt_len(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<O: Sealed, T: Clone + Send, const N: usize> IndexedParallelIterator for ParIter<O, T, N> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn drive<C: Consumer<[T; N]>>(self, consumer: C) -> C::Result {
        bridge(self, consumer)
    }

    fn with_producer<C: ProducerCallback<[T; N]>>(self, callback: C) -> C::Output {
        let alarm = Alarm { cancellation: &Cancellation::new(), armed: !panicking() };
        callback.callback(Piece { iter: self.0, alarm })
    }
}

/// One thread's share. Its fold ends soon after another is dropped by a panic.
struct Piece<'a, O, T, const N: usize> {
    iter: Iter<O, T, N>,
    alarm: Alarm<'a>,
}

#[derive(Clone)]
struct Alarm<'a> {
    cancellation: &'a Cancellation,
    /// Not if the iterator runs in a destructor, during an earlier panic.
    armed: bool,
}

impl Drop for Alarm<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        if self.armed && panicking() {
            self.cancellation.cancel_from(0);
        }
    }
}

impl<O: Sealed, T: Clone + Send, const N: usize> Producer for Piece<'_, O, T, N> {
    type Item = [T; N];
    type IntoIter = Iter<O, T, N>;

    /// Adaptors such as `chunks` and `zip` rely on its length, so this cannot end early.
    fn into_iter(self) -> Iter<O, T, N> {
        self.iter
    }

    /// Looking at the alarm for each item would nearly double the time of a light closure. So this
    /// looks between runs, which grow until their cost is hidden.
    fn fold_with<F: Folder<[T; N]>>(mut self, mut folder: F) -> F {
        let mut run = 64;
        while self.iter.len() > 0 && !self.alarm.cancellation.is_cancelled(0) && !folder.full() {
            folder = folder.consume_iter(self.split_off(run.min(self.iter.len())));
            run = (2 * run).min(1 << 16);
        }
        folder
    }

    fn split_at(mut self, index: usize) -> (Self, Self) {
        (Self { iter: self.split_off(index), alarm: self.alarm.clone() }, self)
    }
}

impl<O: Sealed, T: Clone, const N: usize> Piece<'_, O, T, N> {
    /// Takes away the first `len` permutations.
    fn split_off(&mut self, len: usize) -> Iter<O, T, N> {
        let mut first = self.iter.clone();
        first.skip_back(self.iter.len() - len);
        self.iter.skip_front(len);
        first
    }
}
