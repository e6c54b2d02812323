//! The inner loop of a family that chooses some of the items: a loop for each of its last few
//! places, one inside the other.

use super::tail::{Tail, copy};
use crate::engine::basics::places::whole;
use core::convert::identity;
use core::ops::{Range, RangeInclusive};

/// The most items in a pool, which has a bit for each.
pub const POOL: usize = u64::BITS as usize;

/// What the earlier places have left of the pool.
#[derive(Clone, Copy)]
pub struct Left {
    pub free: u64,
    /// The items that come after the one taken last.
    pub later: u64,
}

/// The ways to fill the places from `len` on, of which there are at most `DEPTH`, from `pool`.
pub struct Nest<C, const DEPTH: usize, const WIDEST: usize> {
    pub len: usize,
    pub pool: Range<usize>,
    /// The items for a place, from how many places come after it. There must be some, and each
    /// must lead to an arrangement.
    pub choices: C,
}

impl<T: Clone, C: Fn(usize, Left) -> u64, const DEPTH: usize, const WIDEST: usize> Tail<T>
    for Nest<C, DEPTH, WIDEST>
{
    const WIDTHS: RangeInclusive<usize> = 1..=WIDEST;
    const MAY_OVERRUN: bool = true;

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        macro_rules! nest {
            ($p:ident $pool:ident $left:ident) => { body($p) };
            ($p:ident $pool:ident $left:ident $after:literal $($rest:literal)*) => {
                self.each::<T, WIDTH, $after>($p, $pool, $left, identity(
                    #[inline(always)]
                    |p: &mut [T; WIDTH], _pool: &mut [T], _left: Left| nest!(p _pool _left $($rest)*),
                ))
            };
        }
        let left = Left { free: u64::MAX >> (POOL - self.pool.len()), later: u64::MAX };
        let (p, pool) = (&mut copy(whole(items)), &mut items[self.pool.clone()]);
        let is_left = (self.choices)(0, left) != 0 && nest!(p pool left 3 2 1 0);
        items[..self.len].clone_from_slice(&p[..self.len]);
        is_left
    }
}

impl<C: Fn(usize, Left) -> u64, const DEPTH: usize, const WIDEST: usize> Nest<C, DEPTH, WIDEST> {
    /// Calls `inner` with each item in the place that has `AFTER` more after it.
    ///
    /// LLVM lifts work out of a loop only if the loop is sure to reach it. So there is no branch
    /// before `inner`, and a place that keeps its item goes round once, with no choices.
    #[inline(always)]
    fn each<T: Clone, const WIDTH: usize, const AFTER: usize>(
        &self,
        p: &mut [T; WIDTH],
        pool: &mut [T],
        left: Left,
        mut inner: impl FnMut(&mut [T; WIDTH], &mut [T], Left) -> bool,
    ) -> bool {
        let place = if AFTER < DEPTH { WIDTH.checked_sub(1 + AFTER) } else { None };
        let varies = AFTER == 0 || matches!(place, Some(place) if place >= self.len);
        let mut choices = if varies { (self.choices)(AFTER, left) } else { 0 };
        let Some(last) = pool.len().checked_sub(1) else { return false };
        loop {
            let from = last.min(choices.trailing_zeros() as usize);
            if let Some(place) = place {
                let item = pool[from].clone();
                p[place] = if varies { item } else { p[place].clone() };
            }
            let rest = choices & choices.wrapping_sub(1);
            let later = if varies { !(choices ^ choices.wrapping_sub(1)) } else { left.later };
            if inner(p, pool, Left { free: left.free ^ choices ^ rest, later }) {
                return true;
            }
            if let Some(place) = place.filter(|_| varies) {
                pool[from] = p[place].clone();
            }
            if rest == 0 {
                return false;
            }
            choices = rest;
        }
    }
}
