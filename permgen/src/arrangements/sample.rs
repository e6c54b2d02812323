//! Arrangements drawn at random.

use super::base::Arrangements;
use crate::chance::draw::{Draw, DrawFn};
use crate::engine::basics::span::Span;
use crate::engine::ranking::Ranking;
use crate::sequence::parts::{RankingOf, Sequence};
use alloc::{collections::BTreeMap, vec::Vec};
use core::iter::FusedIterator;
use hashbrown::{HashTable, hash_table::Entry};
use permgen_orders::Error;
use rand::{Rng, RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// `m` different arrangements of the range, uniform and in random order, or all of them if
    /// there are fewer.
    ///
    /// The iterator is lazy and borrows nothing. It has a clone of the items, and draws from a
    /// xoshiro256++ generator that `rng` seeds, which is no use for secrets. A seed repeats its
    /// draw within one release.
    ///
    /// With no range set it takes any number of items, and a draw costs about a shuffle of the
    /// result. It remembers eight bytes of each. From 2^128 arrangements on it remembers nothing,
    /// since the chance of any repeat among a billion draws is then below 1 in 10^20.
    ///
    /// A draw costs a [`get`](Self::get) in a range, in `DistinctSubsets`, in a `DistinctPartial`
    /// that leaves items out, and if `m` is over half of fewer than 2^32.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // A permutation test that is too large to run whole.
    /// let halves = (0..200).arrangements(Subsets(100));
    /// let extreme = halves.sample(1000, &mut rand::rng())?.filter(|c| c.iter().sum::<i32>() >= 12_000);
    /// assert!(extreme.count() < 10);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if a draw costs a `get` and [`count`](Self::count) gives that error. So
    /// it is for sizes that have no end, from which no draw could be uniform.
    pub fn sample<R: Rng + ?Sized>(&self, m: usize, rng: &mut R) -> Result<Sample<T, S>, Error> {
        let (count, mut rng) = (self.count(), Xoshiro256PlusPlus::from_rng(rng));
        let remaining = count.map_or(m, |count| count.min(m as u128) as usize);
        // Memory would run out before half of a larger count had been drawn.
        let are_repeats_rare =
            count.ok().is_none_or(|count| count / 2 >= remaining as u128 || count >> 32 > 0);
        let method = match self
            .ranking
            .way_to_draw()
            .filter(|_| self.is_whole() && are_repeats_rare)
        {
            Some(draw) => Method::Direct { draw, seen: count.is_ok().then(|| Seen::new(&mut rng)) },
            None => Method::ByRank(Shuffle::new(self.span.map_or(0, |span| span.first), count?)),
        };
        Ok(Sample { all: self.clone(), rng, remaining, method })
    }

    /// Whether no range leaves any arrangement out.
    fn is_whole(&self) -> bool {
        let is_all = |Span { first, last }| {
            first == 0 && self.count.map_or(self.is_open, |count| last == count - 1)
        };
        self.span.is_some_and(is_all)
    }
}

/// What [`Arrangements::sample`] returns.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Sample<T, S: Sequence<T>> {
    all: Arrangements<T, S>,
    rng: Xoshiro256PlusPlus,
    remaining: usize,
    method: Method<RankingOf<S>>,
}

#[derive(Clone)]
enum Method<R> {
    /// It draws again after a repeat.
    Direct {
        draw: DrawFn<R, Xoshiro256PlusPlus>,
        seen: Option<Seen>,
    },
    ByRank(Shuffle),
}

impl<T: Clone, S: Sequence<T>> Iterator for Sample<T, S> {
    type Item = Vec<T>;

    fn next(&mut self) -> Option<Vec<T>> {
        self.remaining = self.remaining.checked_sub(1)?;
        let indices = match &mut self.method {
            Method::Direct { draw, seen } => loop {
                let indices = draw(&self.all.ranking, &mut self.rng);
                if seen.as_mut().is_none_or(|seen| seen.insert(&indices)) {
                    break indices;
                }
            },
            Method::ByRank(ranks) => self.all.ranking.unrank(ranks.next(&mut self.rng)),
        };
        Some(self.all.clones(&indices))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<T: Clone, S: Sequence<T>> ExactSizeIterator for Sample<T, S> {}

impl<T: Clone, S: Sequence<T>> FusedIterator for Sample<T, S> {}

/// A hash of each arrangement that has been drawn. Two that share one only cost another draw.
#[derive(Clone)]
struct Seen {
    seed: u64,
    hashes: HashTable<u64>,
}

impl Seen {
    fn new(rng: &mut impl Rng) -> Self {
        Self { seed: rng.next_u64(), hashes: HashTable::new() }
    }

    /// Returns whether it is new.
    fn insert(&mut self, indices: &[usize]) -> bool {
        let hash = indices.iter().fold(self.seed, |hash, &index| {
            let product = u128::from(hash ^ index as u64) * 0x9E37_79B9_7F4A_7C15;
            (product >> 64) as u64 ^ product as u64
        });
        let entry = self.hashes.entry(hash, |&other| other == hash, |&other| other);
        let is_new = matches!(entry, Entry::Vacant(_));
        entry.insert(hash);
        is_new
    }
}

/// Durstenfeld's shuffle of some ranks, of which only the entries that have changed are kept.
#[derive(Clone)]
struct Shuffle {
    first: u128,
    count: u128,
    drawn: u128,
    moved: BTreeMap<u128, u128>,
}

impl Shuffle {
    fn new(first: u128, count: u128) -> Self {
        Self { first, count, drawn: 0, moved: BTreeMap::new() }
    }

    fn next(&mut self, rng: &mut impl Rng) -> u128 {
        let Self { first, count, drawn, moved } = self;
        let (index, front) =
            (rng.random_range(*drawn..*count), moved.remove(drawn).unwrap_or(*drawn));
        let offset =
            if index == *drawn { front } else { moved.insert(index, front).unwrap_or(index) };
        *drawn += 1;
        *first + offset
    }
}
