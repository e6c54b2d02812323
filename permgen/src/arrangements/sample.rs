//! Random arrangements that all differ.

use super::base::Arrangements;
use crate::chance::without_repeats::{Seen, Shuffle};
use crate::chance::{dice::Dice, draw::DrawFn, sampler::Sampler};
use crate::engine::ranking::Ranking;
use crate::sequence::parts::{RankingOf, Sequence};
use alloc::vec::Vec;
use core::iter::FusedIterator;
use permgen_orders::Error;
use rand::{Rng, SeedableRng};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// `m` different arrangements of the range, uniform and in random order, or all of them if
    /// there are fewer. For a Monte Carlo test use [`draws`](Self::draws), which never runs out.
    ///
    /// Needs the feature `rand`.
    ///
    /// The iterator is lazy and borrows nothing. It has a clone of the items, and draws from a
    /// xoshiro256++ generator that `rng` seeds, which is no use for secrets. A seed repeats its
    /// draw within one release.
    ///
    /// With no range set it takes any number of items, and a draw costs about a shuffle of the
    /// result. To avoid repeats it keeps a table of hashes, which takes 10 to 31 bytes for each
    /// draw. From 2^128 arrangements on it remembers nothing, since the chance of any repeat among
    /// a billion draws is then below 1 in 10^20.
    ///
    /// A draw costs a [`get`](Self::get) in a range, in `DistinctSubsets`, in a `DistinctPartial`
    /// that leaves items out, and if `m` is over half of fewer than 2^32. It then keeps up to 51
    /// bytes for each draw.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // Three different deals of a pack of cards to four players.
    /// let deals = (0..52).arrangements(Groupings(13)).sample(3, &mut rand::rng())?;
    /// assert_eq!(deals.map(|deal| deal.len()).collect::<Vec<_>>(), [52; 3]);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if a draw costs a `get` and [`count`](Self::count) gives that error. So
    /// it is for sizes that have no end, from which no draw could be uniform.
    pub fn sample<R: Rng + ?Sized>(&self, m: usize, rng: &mut R) -> Result<Sample<T, S>, Error> {
        let (count, mut dice): (Result<u128, Error>, Dice) =
            (self.count(), Dice(SeedableRng::from_rng(rng)));
        let remaining = count.map_or(m, |count| count.min(m as u128) as usize);
        // Memory would run out before half of a larger count had been drawn.
        let are_repeats_rare =
            count.ok().is_none_or(|count| count / 2 >= remaining as u128 || count >> 32 > 0);
        let method = match self.direct_draw().filter(|_| are_repeats_rare) {
            Some(draw) => {
                Method::Direct { draw, seen: count.is_ok().then(|| Seen::new(&mut dice)) }
            }
            None => Method::ByRank(Shuffle::new(self.span.map_or(0, |span| span.first), count?)),
        };
        Ok(Sample { all: self.clone(), sampler: Sampler::new(dice), remaining, method })
    }
}

/// What [`Arrangements::sample`] returns.
///
/// Needs the features `alloc` and `rand`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Sample<T, S: Sequence<T>> {
    all: Arrangements<T, S>,
    sampler: Sampler,
    remaining: usize,
    method: Method<RankingOf<S>>,
}

#[derive(Clone)]
enum Method<R> {
    /// It draws again after a repeat.
    Direct {
        draw: DrawFn<R>,
        seen: Option<Seen>,
    },
    ByRank(Shuffle),
}

impl<T: Clone, S: Sequence<T>> Iterator for Sample<T, S> {
    type Item = Vec<T>;

    fn next(&mut self) -> Option<Vec<T>> {
        self.remaining = self.remaining.checked_sub(1)?;
        let Self { all, sampler, .. } = self;
        match &mut self.method {
            Method::Direct { draw, seen } => loop {
                draw(&all.ranking, sampler);
                if seen.as_mut().is_none_or(|seen| seen.insert(&sampler.indices)) {
                    break;
                }
            },
            Method::ByRank(ranks) => {
                all.ranking.unrank_into(ranks.next(&mut sampler.dice), &mut sampler.indices)
            }
        }
        Some(all.clones(&sampler.indices))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<T: Clone, S: Sequence<T>> ExactSizeIterator for Sample<T, S> {}

impl<T: Clone, S: Sequence<T>> FusedIterator for Sample<T, S> {}
