//! What every order can do, and the three shapes that orders come in.
//!
//! Each shape has a small trait for its orders to implement, and derives all of [`Rule`] from it.

pub(crate) mod fixed;
pub(crate) mod roaming;
pub(crate) mod sweep;

use crate::{Counter, Swap};

/// The most positions in an unrolled block.
pub const MAX_BLOCK: usize = 6;

/// An order, as the generator and the runtime see it. `n` is the number of items throughout, and
/// a rank must be less than `n!`.
#[doc(hidden)]
pub trait Rule: Copy {
    /// What the fastest digits do.
    fn shape(self) -> Shape;

    /// The counter at `rank`.
    fn start(self, n: usize, rank: u128) -> Counter;

    /// Moves to the next permutation, which must exist, and returns the digit that ticked.
    ///
    /// The digits below `first` are left to unrolled code: they read zero, and the items have
    /// just been through all their values. For a sweep, `first` is 0 or 1.
    fn step(self, n: usize, counter: &mut Counter, first: usize, swap: impl Swap) -> usize;

    /// What unrolled code must know to run the fastest digits from here.
    fn site(self, n: usize, counter: &Counter) -> Site;

    /// Moves between rank 0 and `rank`, in time polynomial in `n`.
    fn unrank(self, n: usize, rank: u128, direction: Direction, swap: impl Swap);

    /// The rank of a permutation of `0..n`, if it fits.
    fn rank(self, permutation: &[usize]) -> Option<u128>;
}

/// What an order's fastest digits do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// `k - 1` digits permute the `k` positions at one end.
    Fixed(End),
    /// `k - 1` digits permute `k` positions that the slower digits choose.
    Roaming,
    /// One digit moves items across all the positions.
    Sweep,
}

/// An end of the items, to count positions from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// Slot 0.
    Front,
    /// Slot `n - 1`.
    Back,
}

impl End {
    /// The position that is `i` from this end. The function is its own inverse.
    #[inline(always)]
    pub fn position(self, n: usize, i: usize) -> usize {
        match self {
            Self::Front => i,
            // A `Site` lists more positions than a short slice has; those are never used.
            Self::Back => n.wrapping_sub(1 + i),
        }
    }
}

/// Where the next block or sweep runs.
#[derive(Clone, Copy, Debug, Default)]
pub struct Site {
    /// A block's positions, fastest first.
    pub positions: [usize; MAX_BLOCK],
    /// Whether a sweep that goes back and forth is on its way back.
    pub returning: bool,
}

impl Site {
    /// The site of a block whose `i`th fastest position is `position(i)`.
    ///
    /// `array::from_fn` would be inlined only at link time. Until then LLVM would not know the
    /// positions, and would have to keep the items in memory.
    #[inline(always)]
    fn of_block(position: impl Fn(usize) -> usize) -> Self {
        let positions =
            [position(0), position(1), position(2), position(3), position(4), position(5)];
        Self { positions, returning: false }
    }
}

/// Which way [`Rule::unrank`] goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From rank 0.
    Forward,
    /// To rank 0.
    Back,
}
