//! Fair dice, several from one random word, by the method of Brackett-Rozinsky and Lemire (2024).
//!
//! Multiply a 64-bit word by a die's number of sides. The high half of the product is the roll, and
//! the low half is the word for the next die. The rolls are then the mixed-radix digits of one roll
//! of a large die, whose number of sides is the product `P` of theirs.
//!
//! `P` seldom divides 2^64, so some outcomes would have one word more than others. Rejecting each
//! word whose last low half is below `2^64 mod P` leaves every outcome the same number of words.

use core::{array, ops::RangeInclusive};
use rand::distr::{Distribution, Uniform};
use rand::{Rng, RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

/// How many dice are rolled from one word.
const BATCH: usize = 4;

/// The most sides that a die in a batch may have. The product is then at most 2^60, so only one word
/// in 16 or fewer needs the division that decides on rejection.
const MOST_SIDES: usize = 1 << 15;

/// A source of uniform numbers. The rolls do not depend on the width of `usize`.
#[derive(Clone, Debug)]
pub(crate) struct Dice<G = Xoshiro256PlusPlus>(pub G);

impl Dice {
    /// Dice that are unrelated to those of any other key, however near.
    #[inline]
    pub(crate) fn new(key: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(key))
    }
}

impl<G: Rng> Dice<G> {
    /// A number below `sides`, which is not 0.
    #[inline(always)]
    pub(crate) fn roll(&mut self, sides: usize) -> usize {
        self.roll_together([sides])[0]
    }

    /// Calls `take` with each `i` below `count`, and a roll of a die that has `sides(i)` sides. No
    /// die has more than `most_sides`.
    #[inline(always)]
    pub(crate) fn roll_each(
        &mut self,
        count: usize,
        most_sides: usize,
        sides: impl Fn(usize) -> usize,
        mut take: impl FnMut(usize, usize),
    ) {
        let batches: usize = if most_sides <= MOST_SIDES { count / BATCH } else { 0 };
        for start in (0..batches).map(|batch| batch * BATCH) {
            let rolls: [usize; BATCH] = self.roll_together(array::from_fn(|i| sides(start + i)));
            (0..BATCH).for_each(|i| take(start + i, rolls[i]));
        }
        for i in batches * BATCH..count {
            take(i, self.roll(sides(i)));
        }
    }

    /// One roll of each die. The product of the sides must fit in 64 bits.
    #[inline(always)]
    fn roll_together<const K: usize>(&mut self, sides: [usize; K]) -> [usize; K] {
        let product: u64 = sides.iter().map(|&sides| sides as u64).product();
        loop {
            let mut word: u64 = self.0.next_u64();
            let rolls: [usize; K] = array::from_fn(|i| {
                let wide: u128 = u128::from(word) * sides[i] as u128;
                word = wide as u64;
                (wide >> 64) as usize
            });
            // The remainder is less than the product, so most words pass without a division.
            if word >= product || word >= product.wrapping_neg() % product {
                return rolls;
            }
        }
    }

    /// A rank in a range that is not empty.
    pub(crate) fn rank(&mut self, ranks: RangeInclusive<u128>) -> u128 {
        // `Uniform` rejects, where `random_range` allows a slight bias.
        Uniform::try_from(ranks).expect("there is a rank").sample(&mut self.0)
    }

    /// A number in a range that is not empty, where `i + 1` is `growth(i)` times as likely as `i`.
    ///
    /// Each number in turn replaces the one drawn so far, with its share of the weight so far. Only
    /// ratios are kept, so the weights themselves may be far too large for a float.
    pub(crate) fn by_growth(
        &mut self,
        range: RangeInclusive<usize>,
        growth: impl Fn(usize) -> f64,
    ) -> usize {
        let (mut drawn, mut total_over_latest): (usize, f64) = (*range.start(), 1.0);
        for number in *range.start()..*range.end() {
            total_over_latest = 1.0 + total_over_latest / growth(number);
            if self.0.random_bool(1.0 / total_over_latest) {
                drawn = number + 1;
            }
        }
        drawn
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use core::convert::Infallible;

    /// Gives the words that it was made with.
    struct Scripted<I>(I);

    impl<I: Iterator<Item = u64>> rand::TryRng for Scripted<I> {
        type Error = Infallible;

        fn try_next_u64(&mut self) -> Result<u64, Infallible> {
            Ok(self.0.next().unwrap())
        }

        fn try_next_u32(&mut self) -> Result<u32, Infallible> {
            unreachable!("the dice take whole words")
        }

        fn try_fill_bytes(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
            unreachable!("the dice take whole words")
        }
    }

    /// No statistical test could see a bias of one word in 2^64, so this counts the words.
    #[test]
    fn every_outcome_keeps_the_same_number_of_words() {
        let sides = [30_011, 30_013, 32_749, 29_989];
        let product = sides.iter().map(|&sides| sides as u128).product::<u128>();
        let first_word = |outcome: u128| (outcome << 64).div_ceil(product);
        let mut rejected = 0;
        for outcome in (0..500).chain(product - 500..product) {
            let mut kept = 0;
            for word in first_word(outcome)..first_word(outcome + 1) {
                let mut dice = Dice(Scripted([word as u64, u64::MAX].into_iter()));
                let rolls = dice.roll_together(sides);
                if dice.0.0.next().is_none() {
                    rejected += 1;
                    continue;
                }
                let digits = rolls.iter().zip(sides);
                assert_eq!(digits.fold(0, |n, (&d, s)| n * s as u128 + d as u128), outcome);
                kept += 1;
            }
            assert_eq!(kept, (1 << 64) / product);
        }
        assert!(rejected > 100);
    }
}
