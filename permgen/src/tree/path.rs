//! A prefix on its way through a tree, with a state the size of the arrangement.

use super::prefix::{Branches, Kind, Local, Prefix, SmallSet, Taken};
use crate::engine::ranking::room_for;
use alloc::vec::Vec;
use core::ops::Range;

/// A tree, and a prefix in it.
#[derive(Clone, Debug)]
pub(crate) struct Path<R> {
    pub tree: R,
    len: usize,
    /// Room for the indices of an arrangement, and then for its [`sources`](Self::parts).
    room: Vec<usize>,
    taken: LargeSet,
}

impl<R: Branches> Path<R> {
    /// The empty prefix. With `has_any` false, the tree is empty and the path is never used.
    #[inline]
    pub(crate) fn new(tree: R, has_any: bool) -> Self {
        let width = if has_any { tree.width() } else { 0 };
        let mut room = room_for(width, 2);
        room.resize(2 * width, 0);
        let high = Vec::with_capacity(if fits_a_word(&tree) { 0 } else { width });
        Self { tree, len: 0, room, taken: LargeSet { low: SmallSet::EMPTY, high } }
    }

    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(crate) fn indices(&self) -> &[usize] {
        &self.room[..self.len]
    }

    pub(crate) fn into_indices(mut self) -> Vec<usize> {
        self.room.truncate(self.len);
        self.room
    }

    /// The tree, room for all of an arrangement's indices, and as much for `front` to keep where it
    /// took each item from. Only the indices past the prefix may be changed.
    #[inline(always)]
    pub(crate) fn parts(&mut self) -> (&R, &mut [usize], &mut [usize]) {
        let (indices, sources) = self.room.split_at_mut(self.tree.width());
        (&self.tree, indices, sources)
    }

    /// The tree, the prefix and those sources, for a loop through the prefix's choices.
    #[inline(always)]
    pub(crate) fn open(&mut self) -> (&R, Prefix<&LargeSet>, &mut [usize]) {
        let Prefix { len, end, .. } = self.prefix();
        (&self.tree, Prefix { len, end, taken: &self.taken }, &mut self.room[self.tree.width()..])
    }

    #[inline(always)]
    pub(crate) fn prefix(&self) -> Prefix<&LargeSet> {
        let end = self.room.get(..self.len).map_or(0, end_of);
        Prefix { len: self.len, end, taken: &self.taken }
    }

    /// The same for an inner loop, if its tree [`fits_a_word`].
    #[inline(always)]
    pub(crate) fn local_prefix(&self) -> Option<Prefix<SmallSet>> {
        let Prefix { len, end, taken } = self.prefix();
        fits_a_word(&self.tree).then_some(Prefix { len, end, taken: taken.low })
    }

    #[inline(always)]
    pub(crate) fn first_child(&self) -> usize {
        self.tree.first_child(self.prefix())
    }

    #[inline(always)]
    pub(crate) fn next_sibling(&self, index: usize) -> Option<usize> {
        self.tree.next_sibling(self.prefix(), index)
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, index: usize) {
        self.room[self.len] = index;
        self.len += 1;
        self.taken.toggle::<R>(index);
    }

    #[inline(always)]
    pub(crate) fn pop(&mut self) -> Option<usize> {
        self.len = self.len.checked_sub(1)?;
        let index = self.room[self.len];
        self.taken.toggle::<R>(index);
        Some(index)
    }

    /// Goes back to the empty prefix, even from a step that a panic has cut short.
    #[inline]
    pub(crate) fn clear(&mut self) {
        (self.len, self.taken.low) = (0, SmallSet::EMPTY);
        self.taken.high.clear();
    }

    /// Shortens the prefix. The later indices stay in the room behind it.
    #[inline]
    pub(crate) fn truncate(&mut self, len: usize) {
        while self.len > len {
            self.pop();
        }
    }

    /// Lengthens it to a whole arrangement, by the indices that are in that room.
    #[inline]
    pub(crate) fn restore(&mut self) {
        (self.len..self.tree.width()).for_each(|i| self.push(self.room[i]));
    }

    /// Lengthens it by the first index that may come next each time.
    #[inline(always)]
    pub(crate) fn extend(&mut self, len: usize) {
        while self.len < len {
            self.push(self.first_child());
        }
    }

    /// Moves to the next prefix of the same length, which must exist. Calls `changed` with each
    /// position from the first that changes, and its index. Returns that first position.
    #[inline(always)]
    pub(crate) fn step(&mut self, mut changed: impl FnMut(usize, usize)) -> usize {
        let (tree, taken, indices) = (&self.tree, &mut self.taken, &mut self.room[..self.len]);
        let (len, index) = (indices.len() - 1, indices[indices.len() - 1]);
        // Most steps change only the last index.
        taken.toggle::<R>(index);
        if let Some(next) =
            tree.next_sibling(Prefix { len, end: end_of(&indices[..len]), taken: &*taken }, index)
        {
            taken.toggle::<R>(next);
            indices[len] = next;
            changed(len, next);
            return len;
        }
        for unchanged in (0..len).rev() {
            taken.toggle::<R>(indices[unchanged]);
            let prefix =
                Prefix { len: unchanged, end: end_of(&indices[..unchanged]), taken: &*taken };
            let Some(next) = tree.next_sibling(prefix, indices[unchanged]) else { continue };
            let (mut i, mut index) = (unchanged, next);
            loop {
                taken.toggle::<R>(index);
                indices[i] = index;
                changed(i, index);
                i += 1;
                if i == indices.len() {
                    return unchanged;
                }
                index = tree.first_child(Prefix { len: i, end: index + 1, taken: &*taken });
            }
        }
        unreachable!("there is a next prefix")
    }
}

/// Whether a [`SmallSet`] can hold all the indices that the rule may ask about.
#[inline(always)]
pub(crate) fn fits_a_word<R: Branches>(tree: &R) -> bool {
    R::KIND != Kind::Scattered || tree.n() <= SmallSet::MOST
}

#[inline(always)]
fn end_of(indices: &[usize]) -> usize {
    indices.last().map_or(0, |last| last + 1)
}

/// Any number of indices, among any number of items.
#[derive(Clone, Debug)]
pub struct LargeSet {
    /// Those before [`SmallSet::MOST`].
    low: SmallSet,
    /// The others, in order.
    high: Vec<usize>,
}

impl LargeSet {
    pub const NONE: Self = Self { low: SmallSet::EMPTY, high: Vec::new() };

    /// Puts a index in, or takes it out, if the rule `R` may ask.
    #[inline(always)]
    fn toggle<R: Branches>(&mut self, index: usize) {
        if R::KIND != Kind::Scattered {
            return;
        }
        if index < SmallSet::MOST {
            self.low.0 ^= 1 << index;
        } else {
            self.toggle_high(index);
        }
    }

    #[inline]
    fn toggle_high(&mut self, index: usize) {
        match self.high.last() {
            Some(&last) if last == index => _ = self.high.pop(),
            Some(&last) if last > index => match self.high.binary_search(&index) {
                Ok(position) => _ = self.high.remove(position),
                Err(position) => self.high.insert(position, index),
            },
            _ => self.high.push(index),
        }
    }

    fn high_free_from(&self, index: usize) -> usize {
        let later = &self.high[self.high.partition_point(|&taken| taken < index)..];
        index + bisect(0..later.len(), |i| later[i] == index + i)
    }
}

impl Taken for &LargeSet {
    #[inline(always)]
    fn free_from(self, index: usize) -> usize {
        let free = if index < SmallSet::MOST { self.low.free_from(index) } else { index };
        if free < SmallSet::MOST || self.high.last().is_none_or(|&last| last < free) {
            return free;
        }
        self.high_free_from(free)
    }

    #[inline]
    fn below(self, index: usize) -> usize {
        self.low.below(index.min(SmallSet::MOST))
            + self.high.partition_point(|&taken| taken < index)
    }
}

/// The first number in `range` that does not pass, or its end. Those that pass come first.
pub(crate) fn bisect(
    Range { mut start, mut end }: Range<usize>,
    passes: impl Fn(usize) -> bool,
) -> usize {
    while start < end {
        let middle = start + (end - start) / 2;
        if passes(middle) { start = middle + 1 } else { end = middle }
    }
    start
}
