//! The iterator that uses one buffer again and again.

use super::base::Arrangements;
use crate::engine::remaining::Remaining;
use crate::engine::walk::Walk;
use crate::sequence::{Sequence, WalkOf};
use alloc::{rc::Rc, vec::Vec};
use core::{fmt, iter::FusedIterator, mem};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// An iterator for `for` loops, which does not allocate. `for p in &all` is the same.
    ///
    /// It yields `Rc<Vec<T>>`, and writes the next arrangement into the same buffer if the last has
    /// been dropped. One that is kept never changes: the iterator then takes a new buffer. It
    /// borrows nothing, but is not `Send`; [`into_iter`](IntoIterator::into_iter) is.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut best = (0, vec![]);
    /// for p in (1..=3).arrangements(Partial(2)).iter() {
    ///     if p[0] - p[1] > best.0 {
    ///         best = (p[0] - p[1], p.to_vec());
    ///     }
    /// }
    /// assert_eq!(best, (2, vec![3, 1]));
    /// ```
    #[inline]
    pub fn iter(&self) -> RcIter<T, S> {
        let (mut items, walk) = (self.items.clone(), self.ranking.clone().into());
        let remaining = Remaining::<WalkOf<S>>::new(walk, &mut items, self.span);
        let buffer = match remaining.walk.indices() {
            Some(indices) => self.clones(indices),
            None => mem::take(&mut items),
        };
        RcIter { remaining, items, is_stale: false, buffer: Rc::new(buffer) }
    }
}

impl<T: Clone, S: Sequence<T>> IntoIterator for &Arrangements<T, S> {
    type Item = Rc<Vec<T>>;
    type IntoIter = RcIter<T, S>;

    #[inline]
    fn into_iter(self) -> RcIter<T, S> {
        self.iter()
    }
}

/// What [`Arrangements::iter`] returns.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RcIter<T, S: Sequence<T>> {
    remaining: Remaining<WalkOf<S>>,
    /// Empty if the walk moves them, as it then does so in the buffer itself.
    items: Vec<T>,
    buffer: Rc<Vec<T>>,
    /// Whether a panic in a clone has cut a step short.
    is_stale: bool,
}

/// The buffer, or a new one if the last arrangement was kept.
#[inline(always)]
fn unique<T: Clone>(buffer: &mut Rc<Vec<T>>) -> &mut [T] {
    #[cold]
    fn renew<T: Clone>(buffer: &mut Rc<Vec<T>>) {
        *buffer = Rc::new(buffer.to_vec());
    }
    if Rc::get_mut(buffer).is_none() {
        renew(buffer);
    }
    Rc::get_mut(buffer).expect("it is new")
}

impl<T: Clone, S: Sequence<T>> RcIter<T, S> {
    /// Makes the buffer match the walk's indices, if it has any.
    fn refill(&mut self) {
        self.is_stale = true;
        if let Some(indices) = self.remaining.walk.indices() {
            let pairs = unique(&mut self.buffer).iter_mut().zip(indices);
            pairs.for_each(|(item, &index)| item.clone_from(&self.items[index]));
        }
        self.is_stale = false;
    }

    #[cold]
    fn recover(&mut self) {
        let rank = self.remaining.rank();
        self.remaining.walk.seek(&mut self.items, rank);
        self.refill();
    }
}

impl<T: Clone, S: Sequence<T>> Iterator for RcIter<T, S> {
    type Item = Rc<Vec<T>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Rc<Vec<T>>> {
        if self.is_stale {
            self.recover();
        }
        let (items, buffer) = (&self.items[..], unique(&mut self.buffer));
        self.is_stale = true;
        let stepped = self.remaining.step_by(
            #[inline(always)]
            |walk| walk.step_into(items, buffer),
        );
        self.is_stale = false;
        stepped?;
        Some(Rc::clone(&self.buffer))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<Rc<Vec<T>>> {
        if self.is_stale {
            self.recover();
        }
        self.remaining.skip(unique(&mut self.buffer), n as u128);
        // It is written once the walk has taken the last step too.
        let found = self.remaining.step(unique(&mut self.buffer));
        self.refill();
        found.map(|_| Rc::clone(&self.buffer))
    }
}

impl<T: Clone, S: Sequence<T>> FusedIterator for RcIter<T, S> {}

impl<T, S: Sequence<T>> fmt::Debug for RcIter<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RcIter").field("ranks", &self.remaining.span()).finish_non_exhaustive()
    }
}
