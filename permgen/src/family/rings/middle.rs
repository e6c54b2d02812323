//! The order that runs between the ends of a path.

use crate::engine::basics::items::Swappable;
use crate::engine::kernels::moves::{BlockMoves, NetMove};
use crate::engine::kernels::unrolled::{RowsOfFive, Unrolled};
use permgen_orders::{Counter, Direction, Lexicographic, Rule, Shape, Site, Swap};

/// `Lexicographic` on all the positions but the last.
#[derive(Clone, Copy, Debug)]
pub struct AllButLast;

impl Rule for AllButLast {
    #[inline(always)]
    fn shape(self) -> Shape {
        Lexicographic.shape()
    }

    #[inline]
    fn start(self, n: usize, rank: u128) -> Counter {
        Lexicographic.start(n.saturating_sub(1), rank)
    }

    #[inline(always)]
    fn step(self, n: usize, counter: &mut Counter, first: usize, swap: impl Swap) -> usize {
        Lexicographic.step(n - 1, counter, first, swap)
    }

    #[inline(always)]
    fn site(self, n: usize, counter: &Counter) -> Site {
        Lexicographic.site(n - 1, counter)
    }

    #[inline]
    fn unrank(self, n: usize, rank: u128, direction: Direction, swap: impl Swap) {
        Lexicographic.unrank(n - 1, rank, direction, swap);
    }

    fn rank(self, permutation: &[usize]) -> Option<u128> {
        Lexicographic.rank(permutation.split_last()?.1)
    }
}

impl BlockMoves for AllButLast {
    fn net_move(self, n: usize, site: &Site, index: usize) -> NetMove {
        Lexicographic.net_move(n - 1, site, index)
    }
}

impl Unrolled for AllButLast {
    const DIGITS: usize = Lexicographic::DIGITS;
    const IN_MEMORY: bool = Lexicographic::IN_MEMORY;
    const SHAPE: Shape = Lexicographic::SHAPE;
    const MOVES: &RowsOfFive = Lexicographic::MOVES;
    const RESETS: &[&[(u8, u8)]] = &[];

    #[inline(always)]
    fn block<P: Swappable + ?Sized, const POSITIONS: usize>(
        p: &mut P,
        site: Site,
        mut closure: impl FnMut(&P, usize) -> bool,
    ) -> bool {
        Lexicographic::block::<_, POSITIONS>(
            &mut Shorter(p),
            site,
            #[inline(always)]
            |p, index| closure(p.0, index),
        )
    }
}

/// Positions that hide their last.
struct Shorter<'a, P: ?Sized>(&'a mut P);

impl<P: Swappable + ?Sized> Swappable for Shorter<'_, P> {
    #[inline(always)]
    fn len(&self) -> usize {
        self.0.len() - 1
    }

    #[inline(always)]
    fn swap(&mut self, i: usize, j: usize) {
        self.0.swap(i, j);
    }
}
