//! Independent random draws.

use super::base::Arrangements;
use crate::chance::draw::{Draw, DrawFn};
use crate::chance::independent::{Draws, Independent, Method};
use crate::engine::basics::span::Span;
use crate::sequence::parts::{RankingOf, Sequence};
use permgen_orders::Error;

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// Exactly `m` independent, uniform draws from the range, with replacement, as a sequence of
    /// their own. If there is no arrangement to draw, there are no draws. For different arrangements,
    /// use [`sample`](Self::sample).
    ///
    /// Needs the feature `rand`.
    ///
    /// Draw number `i` has rank `i`, and depends only on the sequence, its range, the seed and `i`.
    /// So `get`, `ranks`, `shard`, `par` and every method that visits give the same draws, on any
    /// number of threads or machines. Nearby seeds give unrelated draws. A seed repeats its draws
    /// within one release, and they are no use for secrets. The result has no `prune`, search or
    /// merge, and its `rank` gives [`Error::NoUniqueRank`].
    ///
    /// The call clones the items once. With no range set it takes any number of them, and a draw
    /// costs about a shuffle of the result and allocates nothing. In a range, in `DistinctSubsets`,
    /// and in a `DistinctPartial` that leaves items out, a draw costs a [`get`](Self::get), and may
    /// allocate. `Words` and `Multisets` may repeat an item, so they fill a draw by `clone_from`.
    ///
    /// Small items with no destructor are shown as copies, so even `for_each` loses what a closure
    /// writes to one through a `Cell`.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // A Monte Carlo test: how often do half of 200 numbers add up to 10,700 or more?
    /// let halves = (0..200).arrangements(Subsets(100)).draws(9999, 1)?;
    /// let extreme = halves.filter(|half| half.iter().sum::<i64>() >= 10_700).count();
    /// let p = (1 + extreme) as f64 / 10_000.0;
    /// assert!((0.026..0.042).contains(&p));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if a draw costs a `get` and [`count`](Self::count) gives that error. That
    /// includes sizes that have no end, from which no draw could be uniform.
    #[doc(alias = "monte_carlo", alias = "bootstrap", alias = "resample", alias = "random")]
    #[doc(alias = "shuffles", alias = "permutation_test")]
    pub fn draws(&self, m: usize, seed: u64) -> Result<Arrangements<T, Draws<S>>, Error> {
        let method: Method<RankingOf<S>> = match self.direct_draw() {
            Some(draw) => Method::Direct(draw),
            None => self.count().map(|_| Method::ByRank(self.span))?,
        };
        let ranking = Independent::new(self.ranking.clone(), method, m, seed);
        Ok(Arrangements::with_ranking(self.items.clone(), ranking))
    }

    /// The sequence's own way to draw, unless it has none or a range leaves some arrangement out.
    pub(super) fn direct_draw(&self) -> Option<DrawFn<RankingOf<S>>> {
        let is_all = |Span { first, last }| {
            first == 0 && self.count.map_or(self.is_open, |count| last == count - 1)
        };
        self.ranking.way_to_draw().filter(|_| self.span.is_some_and(is_all))
    }
}
