//! [`Iter`] as one of rayon's iterators.

use super::iter::Iter;
use crate::engine::run::Engine;
use crate::engine::threads::Wanted;
use rayon::iter::plumbing::{
    Consumer, Folder, Producer, ProducerCallback, UnindexedConsumer, bridge,
};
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
        callback.callback(Piece { iter: self.0, wanted: &Wanted::all() })
    }
}

/// One thread's share. It ends as soon as another is dropped by a panic.
struct Piece<'a, O: Engine, T: Clone, const N: usize> {
    iter: Iter<O, T, N>,
    wanted: &'a Wanted,
}

impl<O: Engine, T: Clone, const N: usize> Drop for Piece<'_, O, T, N> {
    fn drop(&mut self) {
        // One that ran to its end may only be in a destructor that an earlier panic is running.
        if std::thread::panicking() && self.iter.size_hint().0 > 0 {
            self.wanted.cut(0);
        }
    }
}

impl<O: Engine, T: Clone + Send, const N: usize> Producer for Piece<'_, O, T, N> {
    type Item = [T; N];
    type IntoIter = Self;

    fn into_iter(self) -> Self {
        self
    }

    fn fold_with<F: Folder<[T; N]>>(mut self, folder: F) -> F {
        let (wanted, mut folder) = (self.wanted, Some(folder));
        wanted.guard(|| {
            self.iter.any(|p| {
                folder = folder.take().map(|folder| folder.consume(p));
                folder.as_ref().is_none_or(F::full) || !wanted.has(0)
            })
        });
        folder.expect("each step puts it back")
    }

    fn split_at(mut self, index: usize) -> (Self, Self) {
        let mut left = Self { iter: self.iter.clone(), wanted: self.wanted };
        left.iter.skip_back(self.iter.len() - index);
        self.iter.skip_front(index);
        (left, self)
    }
}

impl<O: Engine, T: Clone, const N: usize> Iterator for Piece<'_, O, T, N> {
    type Item = [T; N];

    #[inline(always)]
    fn next(&mut self) -> Option<[T; N]> {
        if self.wanted.has(0) { self.iter.next() } else { None }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }
}

impl<O: Engine, T: Clone, const N: usize> DoubleEndedIterator for Piece<'_, O, T, N> {
    fn next_back(&mut self) -> Option<[T; N]> {
        if self.wanted.has(0) { self.iter.next_back() } else { None }
    }
}

impl<O: Engine, T: Clone, const N: usize> ExactSizeIterator for Piece<'_, O, T, N> {}
