//! How one permutation differs from the one before it.
//!
//! Inside a block the generator has written the answer down, as [`BlockMoves`]. Between blocks a
//! [`Recorder`] works it out from the rule's exchanges. Both give a [`NetMove`].

use permgen_orders::{Rule, Site};

/// What each step of an order's kernels does.
#[doc(hidden)]
pub trait BlockMoves: Rule {
    /// The move that leads to `index`, which is not 0, and the parity since index 0.
    fn net_move(self, n: usize, site: &Site, index: usize) -> NetMove;
}

/// The last move, and the parity since some earlier permutation.
#[derive(Clone, Copy, Debug, Default)]
pub struct NetMove {
    pub swap: Option<(usize, usize)>,
    pub odd: bool,
}

impl NetMove {
    #[inline(always)]
    pub fn new(is_swap: bool, i: usize, j: usize, odd: bool) -> Self {
        let swap = is_swap.then_some((i.min(j), i.max(j)));
        Self { swap, odd }
    }
}

/// Adds up the exchanges of one step of a rule.
///
/// Some rules make several exchanges that amount to one. That happens only among the first few
/// positions, so those are shadowed in the nibbles of a word, which the compiler can drop if
/// unused.
pub(crate) struct Recorder {
    swaps: usize,
    last: (usize, usize),
    shadow: u64,
}

impl Recorder {
    const UNMOVED: u64 = 0xFEDC_BA98_7654_3210;

    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self { swaps: 0, last: (0, 0), shadow: Self::UNMOVED }
    }

    #[inline(always)]
    pub(crate) fn record(&mut self, i: usize, j: usize) {
        self.swaps = self.swaps.wrapping_add(1);
        self.last = (i, j);
        self.shadow = if i.max(j) < 16 { exchange(self.shadow, i, j) } else { 0 };
    }

    /// The net change, given the parity before the step.
    #[inline(always)]
    pub(crate) fn net_move(&self, odd: bool) -> NetMove {
        let odd = odd ^ (self.swaps % 2 == 1);
        if self.swaps == 1 {
            return NetMove::new(true, self.last.0, self.last.1, odd);
        }
        let moved = self.shadow ^ Self::UNMOVED;
        let i = moved.trailing_zeros() as usize / 4 % 16;
        let j = (moved | 1).ilog2() as usize / 4;
        NetMove::new(self.shadow == exchange(Self::UNMOVED, i, j), i, j, odd)
    }
}

/// Exchanges two nibbles.
#[inline(always)]
fn exchange(word: u64, i: usize, j: usize) -> u64 {
    let difference = ((word >> (4 * i)) ^ (word >> (4 * j))) & 0xF;
    word ^ (difference << (4 * i)) ^ (difference << (4 * j))
}
