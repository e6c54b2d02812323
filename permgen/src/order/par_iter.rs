//! [`Iter`] as one of rayon's iterators.

use super::iter::Iter;
use crate::engine::run::Engine;
use rayon::iter::plumbing::{Consumer, Producer, ProducerCallback, UnindexedConsumer, bridge};
use rayon::prelude::*;

pub struct ParIter<O, T, const N: usize>(Iter<O, T, N>);

impl<O: Engine, T: Clone + Send, const N: usize> ParIter<O, T, N> {
    #[track_caller]
    pub fn new(iter: Iter<O, T, N>) -> Self {
        let fits = iter.size_hint().1.is_some();
        assert!(
            fits,
            "rayon cannot count the permutations of {N} items in a usize; use `par_fold`"
        );
        Self(iter)
    }
}

impl<O: Engine, T: Clone + Send, const N: usize> ParallelIterator for ParIter<O, T, N> {
    type Item = [T; N];

    fn drive_unindexed<C: UnindexedConsumer<[T; N]>>(self, consumer: C) -> C::Result {
        bridge(self, consumer)
    }

    fn opt_len(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<O: Engine, T: Clone + Send, const N: usize> IndexedParallelIterator for ParIter<O, T, N> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn drive<C: Consumer<[T; N]>>(self, consumer: C) -> C::Result {
        bridge(self, consumer)
    }

    fn with_producer<C: ProducerCallback<[T; N]>>(self, callback: C) -> C::Output {
        callback.callback(self)
    }
}

impl<O: Engine, T: Clone + Send, const N: usize> Producer for ParIter<O, T, N> {
    type Item = [T; N];
    type IntoIter = Iter<O, T, N>;

    fn into_iter(self) -> Iter<O, T, N> {
        self.0
    }

    fn split_at(self, index: usize) -> (Self, Self) {
        let (mut left, mut right) = (self.0.clone(), self.0);
        left.skip_back(right.len() - index);
        right.skip_front(index);
        (Self(left), Self(right))
    }
}
