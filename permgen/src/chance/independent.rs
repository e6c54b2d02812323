//! Independent draws, as a sequence whose rank is the number of the draw.
//!
//! Each draw has dice of its own, which depend only on the seed and that number. So any draw can be
//! made without the earlier ones, and threads and shards agree.

use super::dice::Dice;
use super::draw::{Draw, DrawFn};
use super::sampler::Sampler;
use crate::engine::{basics::span::Span, ranking::Ranking};
use alloc::vec::Vec;
use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::{Range, RangeInclusive};
use permgen_orders::Error;
use rand::Rng;

/// The sequence of [`draws`](crate::Arrangements::draws) from the sequence `S`. It is only a type,
/// and has no values.
///
/// Needs the features `alloc` and `rand`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Draws<S>(pub(crate) Infallible, PhantomData<S>);

/// How an arrangement of the ranking `R` is drawn.
#[derive(Clone, Debug)]
pub(crate) enum Method<R> {
    Direct(DrawFn<R>),
    /// By a rank in this span. With `None` there is nothing to draw.
    ByRank(Option<Span>),
}

/// The ranking of some draws from the ranking `R`.
#[derive(Clone, Debug)]
pub struct Independent<R> {
    source: R,
    method: Method<R>,
    count: usize,
    /// The key of the first draw's dice. Each later draw has the next key.
    first_key: u64,
}

impl<R: Ranking> Independent<R> {
    pub(crate) fn new(source: R, method: Method<R>, count: usize, seed: u64) -> Self {
        let count: usize = if matches!(method, Method::ByRank(None)) { 0 } else { count };
        // Hash the seed, or the next seed would give the same draws, one place earlier.
        Self { source, method, count, first_key: Dice::new(seed).0.next_u64() }
    }

    /// Makes the draw that has this number, which must exist.
    #[inline]
    pub(crate) fn draw(&self, number: u64, sampler: &mut Sampler) {
        sampler.dice = Dice::new(self.first_key.wrapping_add(number));
        match self.method {
            Method::Direct(draw) => draw(&self.source, sampler),
            Method::ByRank(span) => {
                let Span { first, last } = span.expect("there is a draw");
                self.source.unrank_into(sampler.dice.rank(first..=last), &mut sampler.indices);
            }
        }
    }
}

impl<R: Ranking> Ranking for Independent<R> {
    const REPEATS: bool = R::REPEATS;
    const HAS_UNIQUE_RANKS: bool = false;

    #[inline]
    fn widths(&self) -> RangeInclusive<usize> {
        self.source.widths()
    }

    fn width_at(&self, rank: u128) -> usize {
        self.unrank(rank).len()
    }

    fn candidates(&self, position: usize) -> Range<usize> {
        self.source.candidates(position)
    }

    #[inline]
    fn count(&self) -> Option<u128> {
        Some(self.count as u128)
    }

    fn unrank_into(&self, rank: u128, indices: &mut Vec<usize>) {
        let mut sampler: Sampler = Sampler::new(Dice::new(0));
        self.draw(rank as u64, &mut sampler);
        *indices = sampler.indices;
    }

    fn rank(&self, _indices: &mut [usize]) -> Result<u128, Error> {
        Err(Error::NoUniqueRank)
    }
}

impl<R> Draw for Independent<R> {}
