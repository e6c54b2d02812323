//! Arrangements drawn at random.

use super::base::Arrangements;
use super::sequence::Sequence;
use alloc::{collections::BTreeMap, vec::Vec};
use core::iter::FusedIterator;
use permgen_orders::Error;
use rand::{Rng, RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// `m` different arrangements of the range, uniform and in random order, or all of them if there
    /// are fewer. Each costs a [`get`](Self::get).
    ///
    /// The iterator is lazy and borrows nothing: it draws from a xoshiro256++ generator that `rng`
    /// seeds, which is no use for secrets. A seed repeats its draw within one release.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // A permutation test that is too large to run whole.
    /// let halves = (0..60).arrangements(Subsets(30));
    /// let extreme = halves.sample(1000, &mut rand::rng())?.filter(|c| c.iter().sum::<i32>() >= 1200);
    /// assert!(extreme.count() < 10);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`], as for [`count`](Self::count).
    pub fn sample<R: Rng + ?Sized>(
        &self,
        m: usize,
        rng: &mut R,
    ) -> Result<impl ExactSizeIterator<Item = Vec<T>> + FusedIterator + Clone + use<T, S, R>, Error>
    {
        let (count, first) = (self.count()?, self.span.map_or(0, |span| span.first));
        let (all, mut rng) = (self.clone(), Xoshiro256PlusPlus::from_rng(rng));
        // Durstenfeld's shuffle of `0..count`, of which only the places that have changed are kept.
        let mut moved = BTreeMap::new();
        Ok((0..count.min(m as u128) as usize).map(move |drawn| {
            let drawn = drawn as u128;
            let (place, front) =
                (rng.random_range(drawn..count), moved.remove(&drawn).unwrap_or(drawn));
            let offset =
                if place == drawn { front } else { moved.insert(place, front).unwrap_or(place) };
            all.at(first + offset)
        }))
    }
}
