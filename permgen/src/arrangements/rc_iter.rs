//! The iterator that uses one buffer again and again.

use super::base::Arrangements;
use super::owned::{count_by_rank, steps_to_last};
use crate::engine::remaining::{Next, Remaining};
use crate::engine::walk::Walk;
use crate::sequence::parts::{Sequence, StepsOf};
use alloc::{rc::Rc, vec::Vec};
use core::{fmt, iter::FusedIterator, mem};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// An iterator for `for` loops, which allocates only at the start. `for p in &all` is the same.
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
        let (items, buffer): (Vec<T>, Rc<Vec<T>>) = (self.items.clone(), Rc::default());
        let remaining = Remaining::unstarted(self.ranking.clone().into(), self.span);
        let mut iter: RcIter<T, S> = RcIter { remaining, items, buffer, is_open: self.is_open };
        let (remaining, items, buffer) =
            (&mut iter.remaining, &mut iter.items, unique(&mut iter.buffer));
        remaining.start(items);
        if remaining.walk.moves_items() {
            mem::swap(items, buffer);
        } else if self.span.is_some() {
            remaining.walk.copy_into(items, buffer);
        }
        iter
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

/// What [`Arrangements::iter`] returns. Its `nth`, `count` and `last` go by rank, and panic where
/// those of [`ArrangementsIter`](crate::ArrangementsIter) do.
///
/// Needs the feature `alloc`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct RcIter<T, S: Sequence<T>> {
    remaining: Remaining<StepsOf<S>>,
    /// Empty if the walk moves them, as it then does so in the buffer itself.
    items: Vec<T>,
    buffer: Rc<Vec<T>>,
    is_open: bool,
}

/// The buffer, or a new one if the last arrangement was kept.
#[inline(always)]
fn unique<T: Clone>(buffer: &mut Rc<Vec<T>>) -> &mut Vec<T> {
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
    fn skip_by_rank(&mut self, count: u128) {
        let items = if self.remaining.walk.moves_items() {
            unique(&mut self.buffer)
        } else {
            &mut self.items
        };
        self.remaining.skip(items, count);
    }
}

impl<T: Clone, S: Sequence<T>> Iterator for RcIter<T, S> {
    type Item = Rc<Vec<T>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Rc<Vec<T>>> {
        let (items, buffer) = (&mut self.items, unique(&mut self.buffer));
        match self.remaining.next()? {
            Next::Stay => self.remaining.walk.copy_into(items, buffer),
            Next::Step => self.remaining.walk.step_into(items, buffer),
        }
        Some(Rc::clone(&self.buffer))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<Rc<Vec<T>>> {
        self.skip_by_rank(n as u128);
        self.next()
    }

    #[track_caller]
    fn count(self) -> usize {
        count_by_rank(self.size_hint())
    }

    #[track_caller]
    fn last(mut self) -> Option<Rc<Vec<T>>> {
        self.skip_by_rank(steps_to_last(&self.remaining, self.is_open)?);
        self.next()
    }
}

impl<T: Clone, S: Sequence<T>> FusedIterator for RcIter<T, S> {}

impl<T, S: Sequence<T>> fmt::Debug for RcIter<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RcIter").field("ranks", &self.remaining.span()).finish_non_exhaustive()
    }
}
