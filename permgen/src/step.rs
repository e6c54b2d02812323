//! What a closure can learn about the move that led to its permutation.

use crate::kernel::Changes;
use permgen_orders::Site;

/// The second parameter of `|p, step|`. What a body does not ask of it costs nothing.
///
/// ```
/// use permgen::*;
///
/// let mut steps = Vec::new();
/// permutations!(N = 3, |_, step| steps.push((step.rank(), step.swap(), step.is_even())));
/// assert_eq!(steps[..3], [(0, None, true), (1, Some((0, 1)), false), (2, Some((0, 2)), true)]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Step {
    rank: u128,
    change: Change,
}

impl Step {
    /// The permutation's position in the whole order, from 0.
    #[inline(always)]
    #[must_use]
    pub fn rank(self) -> u128 {
        self.rank
    }

    /// `Some((i, j))`, with `i < j`, if this permutation is the one visited before it with places
    /// `i` and `j` exchanged. `None` for the first one visited, and after any larger move.
    #[inline(always)]
    #[must_use]
    pub fn swap(self) -> Option<(usize, usize)> {
        self.change.swap
    }

    /// Whether an even number of exchanges leads here from the arrangement given.
    #[inline(always)]
    #[must_use]
    pub fn is_even(self) -> bool {
        !self.change.odd
    }
}

/// Where a loop is: all that a [`Step`] is made from, by a body that wants one.
#[derive(Default)]
pub struct Position {
    /// The rank at the start of the block.
    pub(crate) base: u128,
    /// The move to the start of the block, and the parity there.
    pub(crate) entry: Change,
    pub(crate) site: Site,
    /// The index within the block, which is a constant in unrolled code.
    pub(crate) index: usize,
}

impl Position {
    #[inline(always)]
    pub(crate) fn step(&self, order: impl Changes, n: usize) -> Step {
        let mut change = self.entry;
        if self.index != 0 {
            change = order.change(n, &self.site, self.index);
            change.odd ^= self.entry.odd;
        }
        let rank = self.base.wrapping_add(self.index as u128);
        Step { rank, change }
    }
}

/// The last move, and the parity since some earlier permutation.
#[derive(Clone, Copy, Debug, Default)]
pub struct Change {
    pub swap: Option<(usize, usize)>,
    pub odd: bool,
}

impl Change {
    #[inline(always)]
    pub fn new(is_swap: bool, i: usize, j: usize, odd: bool) -> Self {
        let swap = is_swap.then_some((i.min(j), i.max(j)));
        Self { swap, odd }
    }
}

/// Adds up the exchanges of one step of a rule.
///
/// Some rules make several exchanges that amount to one. That happens only among the first few
/// places, so those are shadowed in the nibbles of a word, which the compiler can drop if unused.
pub(crate) struct Trace {
    swaps: usize,
    last: (usize, usize),
    shadow: u64,
}

impl Trace {
    const UNMOVED: u64 = 0xFEDC_BA98_7654_3210;

    #[inline(always)]
    pub fn new() -> Self {
        Self { swaps: 0, last: (0, 0), shadow: Self::UNMOVED }
    }

    #[inline(always)]
    pub fn record(&mut self, i: usize, j: usize) {
        self.swaps = self.swaps.wrapping_add(1);
        self.last = (i, j);
        self.shadow = if i.max(j) < 16 { exchange(self.shadow, i, j) } else { 0 };
    }

    /// The net change, given the parity before the step.
    #[inline(always)]
    pub fn change(&self, odd: bool) -> Change {
        let odd = odd ^ (self.swaps % 2 == 1);
        if self.swaps == 1 {
            return Change::new(true, self.last.0, self.last.1, odd);
        }
        let moved = self.shadow ^ Self::UNMOVED;
        let i = moved.trailing_zeros() as usize / 4 % 16;
        let j = (moved | 1).ilog2() as usize / 4;
        Change::new(self.shadow == exchange(Self::UNMOVED, i, j), i, j, odd)
    }
}

/// Exchanges two nibbles.
#[inline(always)]
fn exchange(word: u64, i: usize, j: usize) -> u64 {
    let difference = ((word >> (4 * i)) ^ (word >> (4 * j))) & 0xF;
    word ^ (difference << (4 * i)) ^ (difference << (4 * j))
}
