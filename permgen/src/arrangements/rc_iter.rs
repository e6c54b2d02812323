//! The iterator that uses one buffer again and again.

use super::base::Arrangements;
use super::sequence::Sequence;
use crate::engine::walking::remaining::Remaining;
use alloc::{rc::Rc, vec::Vec};
use core::{fmt, iter::FusedIterator};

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
        let (width, (remaining, mut items)) = (self.width(), self.clone().begin());
        let buffer = match items.get(..width) {
            Some(front) if width < items.len() => front.to_vec(),
            _ => core::mem::take(&mut items),
        };
        RcIter { remaining, items, current: width, buffer: Rc::new(buffer) }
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
    remaining: Remaining<S::Walk>,
    /// Empty if an arrangement holds them all, as they then move in the buffer itself.
    items: Vec<T>,
    buffer: Rc<Vec<T>>,
    /// How many places of the buffer are known to match the items.
    current: usize,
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

impl<T: Clone, S: Sequence<T>> Iterator for RcIter<T, S> {
    type Item = Rc<Vec<T>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Rc<Vec<T>>> {
        let buffer = unique(&mut self.buffer);
        if self.items.is_empty() {
            self.remaining.step(buffer)?;
        } else {
            self.current = self.current.min(self.remaining.step(&mut self.items)?);
            (self.current..buffer.len())
                .for_each(|place| buffer[place].clone_from(&self.items[place]));
            self.current = buffer.len();
        }
        Some(Rc::clone(&self.buffer))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<Rc<Vec<T>>> {
        let items = if self.items.is_empty() { unique(&mut self.buffer) } else { &mut self.items };
        self.remaining.skip(items, n as u128);
        self.current = 0;
        self.next()
    }
}

impl<T: Clone, S: Sequence<T>> FusedIterator for RcIter<T, S> {}

impl<T, S: Sequence<T>> fmt::Debug for RcIter<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RcIter").field("ranks", &self.remaining.span()).finish_non_exhaustive()
    }
}
