//! A prefix on its way through a tree, with a state the size of the arrangement.

use super::prefix::{Branches, Kind, Local, Prefix, Taken, Word};
use crate::engine::ranking::room_for;
use alloc::vec::Vec;
use core::ops::Range;

/// A tree, and a prefix in it.
#[derive(Clone)]
pub struct Path<R> {
    pub tree: R,
    len: usize,
    /// Room for the places of an arrangement, and then for its [`sources`](Self::parts).
    room: Vec<usize>,
    taken: Many,
}

impl<R: Branches> Path<R> {
    /// The empty prefix. With `has_any` false, the tree is empty and the path is never used.
    #[inline]
    pub fn new(tree: R, has_any: bool) -> Self {
        let width = if has_any { tree.width() } else { 0 };
        let mut room = room_for(width, 2);
        room.resize(2 * width, 0);
        let high = Vec::with_capacity(if fits_a_word(&tree) { 0 } else { width });
        Self { tree, len: 0, room, taken: Many { low: Word::EMPTY, high } }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn places(&self) -> &[usize] {
        &self.room[..self.len]
    }

    pub fn into_places(mut self) -> Vec<usize> {
        self.room.truncate(self.len);
        self.room
    }

    /// The tree, room for all of an arrangement's places, and as much for `front` to keep where it
    /// took each item from. Only the places past the prefix may be changed.
    #[inline(always)]
    pub fn parts(&mut self) -> (&R, &mut [usize], &mut [usize]) {
        let (places, sources) = self.room.split_at_mut(self.tree.width());
        (&self.tree, places, sources)
    }

    /// The tree, the prefix and those sources, for a loop through the prefix's choices.
    #[inline(always)]
    pub fn open(&mut self) -> (&R, Prefix<&Many>, &mut [usize]) {
        let Prefix { len, end, .. } = self.prefix();
        (&self.tree, Prefix { len, end, taken: &self.taken }, &mut self.room[self.tree.width()..])
    }

    #[inline(always)]
    pub fn prefix(&self) -> Prefix<&Many> {
        let end = self.room.get(..self.len).map_or(0, end_of);
        Prefix { len: self.len, end, taken: &self.taken }
    }

    /// The same for an inner loop, if its tree [`fits_a_word`].
    #[inline(always)]
    pub fn local_prefix(&self) -> Option<Prefix<Word>> {
        let Prefix { len, end, taken } = self.prefix();
        fits_a_word(&self.tree).then_some(Prefix { len, end, taken: taken.low })
    }

    #[inline(always)]
    pub fn first(&self) -> usize {
        self.tree.first(self.prefix())
    }

    #[inline(always)]
    pub fn after(&self, place: usize) -> Option<usize> {
        self.tree.after(self.prefix(), place)
    }

    #[inline(always)]
    pub fn push(&mut self, place: usize) {
        self.room[self.len] = place;
        self.len += 1;
        self.taken.toggle::<R>(place);
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<usize> {
        self.len = self.len.checked_sub(1)?;
        let place = self.room[self.len];
        self.taken.toggle::<R>(place);
        Some(place)
    }

    /// Goes back to the empty prefix, even from a step that a panic has cut short.
    #[inline]
    pub fn clear(&mut self) {
        (self.len, self.taken.low) = (0, Word::EMPTY);
        self.taken.high.clear();
    }

    /// Shortens the prefix. The later places stay in the room behind it.
    #[inline]
    pub fn truncate(&mut self, len: usize) {
        while self.len > len {
            self.pop();
        }
    }

    /// Lengthens it to a whole arrangement, by the places that are in that room.
    #[inline]
    pub fn restore(&mut self) {
        (self.len..self.tree.width()).for_each(|i| self.push(self.room[i]));
    }

    /// Lengthens it by the first place that may come next each time.
    #[inline(always)]
    pub fn extend(&mut self, len: usize) {
        while self.len < len {
            self.push(self.first());
        }
    }

    /// Moves to the next prefix of the same length, which must exist. Calls `changed` with each index
    /// from the first that changes, and its place. Returns that first index.
    #[inline(always)]
    pub fn step(&mut self, mut changed: impl FnMut(usize, usize)) -> usize {
        let (tree, taken, places) = (&self.tree, &mut self.taken, &mut self.room[..self.len]);
        let (len, place) = (places.len() - 1, places[places.len() - 1]);
        // Most steps change only the last place.
        taken.toggle::<R>(place);
        if let Some(next) =
            tree.after(Prefix { len, end: end_of(&places[..len]), taken: &*taken }, place)
        {
            taken.toggle::<R>(next);
            places[len] = next;
            changed(len, next);
            return len;
        }
        for unchanged in (0..len).rev() {
            taken.toggle::<R>(places[unchanged]);
            let prefix =
                Prefix { len: unchanged, end: end_of(&places[..unchanged]), taken: &*taken };
            let Some(next) = tree.after(prefix, places[unchanged]) else { continue };
            let (mut i, mut place) = (unchanged, next);
            loop {
                taken.toggle::<R>(place);
                places[i] = place;
                changed(i, place);
                i += 1;
                if i == places.len() {
                    return unchanged;
                }
                place = tree.first(Prefix { len: i, end: place + 1, taken: &*taken });
            }
        }
        unreachable!("there is a next prefix")
    }
}

/// Whether a [`Word`] can hold all the places that the rule may ask about.
#[inline(always)]
pub fn fits_a_word<R: Branches>(tree: &R) -> bool {
    R::KIND != Kind::Scattered || tree.n() <= Word::MOST
}

#[inline(always)]
fn end_of(places: &[usize]) -> usize {
    places.last().map_or(0, |last| last + 1)
}

/// Any number of places, among any number of items.
#[derive(Clone)]
pub struct Many {
    /// Those before [`Word::MOST`].
    low: Word,
    /// The others, in order.
    high: Vec<usize>,
}

impl Many {
    pub const NONE: Self = Self { low: Word::EMPTY, high: Vec::new() };

    /// Puts a place in, or takes it out, if the rule `R` may ask.
    #[inline(always)]
    fn toggle<R: Branches>(&mut self, place: usize) {
        if R::KIND != Kind::Scattered {
            return;
        }
        if place < Word::MOST {
            self.low.0 ^= 1 << place;
        } else {
            self.toggle_high(place);
        }
    }

    #[inline]
    fn toggle_high(&mut self, place: usize) {
        match self.high.last() {
            Some(&last) if last == place => _ = self.high.pop(),
            Some(&last) if last > place => match self.high.binary_search(&place) {
                Ok(index) => _ = self.high.remove(index),
                Err(index) => self.high.insert(index, place),
            },
            _ => self.high.push(place),
        }
    }

    fn high_free_from(&self, place: usize) -> usize {
        let later = &self.high[self.high.partition_point(|&taken| taken < place)..];
        place + bisect(0..later.len(), |i| later[i] == place + i)
    }
}

impl Taken for &Many {
    #[inline(always)]
    fn free_from(self, place: usize) -> usize {
        let free = if place < Word::MOST { self.low.free_from(place) } else { place };
        if free < Word::MOST || self.high.last().is_none_or(|&last| last < free) {
            return free;
        }
        self.high_free_from(free)
    }

    #[inline]
    fn below(self, place: usize) -> usize {
        self.low.below(place.min(Word::MOST)) + self.high.partition_point(|&taken| taken < place)
    }
}

/// The first number in `range` that does not pass, or its end. Those that pass come first.
pub fn bisect(Range { mut start, mut end }: Range<usize>, passes: impl Fn(usize) -> bool) -> usize {
    while start < end {
        let middle = start + (end - start) / 2;
        if passes(middle) { start = middle + 1 } else { end = middle }
    }
    start
}
