//! Items, their course and a span of it: what every verb starts from.

use super::sequence::Ranked;
use crate::engine::places::ANY_LENGTH;
use crate::engine::span::Span;
use crate::engine::walker::Walker;
use alloc::{vec, vec::Vec};
use permgen_orders::Error;

/// The items stay where they were given.
#[derive(Clone)]
pub struct Scope<T, C> {
    pub items: Vec<T>,
    pub course: C,
    /// How many arrangements the whole course has, if that fits.
    pub count: Option<u128>,
    pub span: Option<Span>,
    /// Whether the span ends only because no later rank fits.
    pub endless: bool,
}

impl<T: Clone, C: Ranked> Scope<T, C> {
    #[inline]
    pub fn width(&self) -> usize {
        self.course.width(self.items.len())
    }

    /// A walker, and the items at the start of the span.
    #[inline]
    pub fn walk(mut self) -> (Walker<C, C::Counter, ANY_LENGTH>, Vec<T>) {
        (Walker::new(self.course, &mut self.items, self.span), self.items)
    }

    /// The arrangement of a rank that exists, made of the items themselves.
    pub fn into_arrangement(mut self, rank: u128) -> Vec<T> {
        self.course.enter(&mut self.items, rank);
        let width = self.width();
        front(self.items, width)
    }

    /// Where each item stands at a rank that exists.
    pub fn places(&self, rank: u128) -> Vec<usize> {
        let mut places: Vec<usize> = (0..self.items.len()).collect();
        self.course.enter(&mut places, rank);
        places
    }

    /// The first free place of each item of `arrangement`.
    pub fn places_of(&self, arrangement: &[T]) -> Result<Vec<usize>, Error>
    where
        T: PartialEq,
    {
        let (items, len, expected) = (&self.items, arrangement.len(), self.width());
        if len != expected {
            return Err(Error::WrongLength { len, expected });
        }
        let repeats = |second: usize| {
            let first = items[..second].iter().position(|item| *item == items[second])?;
            Some(Error::EqualItems { first, second })
        };
        if !C::BY_VALUE {
            (0..items.len()).find_map(repeats).map_or(Ok(()), Err)?;
        }
        let mut taken = vec![false; items.len()];
        let place = |(index, item): (usize, &T)| {
            let place = (0..items.len()).find(|&place| !taken[place] && items[place] == *item);
            place.inspect(|&place| taken[place] = true).ok_or(Error::NoSuchItem { index })
        };
        arrangement.iter().enumerate().map(place).collect()
    }
}

/// The first `width` items, without room for the others.
pub fn front<T>(mut items: Vec<T>, width: usize) -> Vec<T> {
    items.truncate(width);
    items.shrink_to_fit();
    items
}

/// Whether `key` is a better minimum than `best`. The first of equal keys wins.
#[inline(always)]
pub fn is_least<K: PartialOrd>(key: &K, best: Option<&K>) -> bool {
    best.is_none_or(|best| key < best) && is_ordered(key)
}

/// Whether `key` is a better maximum than `best`. The last of equal keys wins.
#[inline(always)]
pub fn is_greatest<K: PartialOrd>(key: &K, best: Option<&K>) -> bool {
    best.is_none_or(|best| key >= best) && is_ordered(key)
}

/// Whether `key` neither is nor holds a NaN.
#[inline(always)]
fn is_ordered<K: PartialOrd>(key: &K) -> bool {
    key.partial_cmp(key).is_some()
}
