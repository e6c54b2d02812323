//! The inner loop of a family: a loop for each of its last few places, one inside the other.
//!
//! It has one copy of the body, and only reads the items. The compiler lifts the body's work on
//! each place out of the loops for the later ones.

#![cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only `arrangements` runs it"))]

use super::places::whole;
use core::{array, convert::identity};

/// The most items in a pool, which has a bit for each.
pub const POOL: usize = u64::BITS as usize;

/// Which items of a pool each of the last places may take.
pub trait Choices {
    /// The most places that have a loop, up to 6.
    const DEPTH: usize;

    /// The items for a place that has `after` more after it. There must be some, and each must
    /// lead to an arrangement.
    fn for_place(&self, after: usize, left: Left) -> u64;
}

/// What the earlier places have left of the pool.
#[derive(Clone, Copy)]
pub struct Left {
    pub free: u64,
    /// The items that come after the one taken last.
    pub later: u64,
}

/// The arrangements that keep the first `len` items, and fill the other places from `pool`.
pub struct Nest<'a, T, C> {
    pub items: &'a [T],
    pub len: usize,
    pub pool: &'a [T],
    pub choices: C,
}

impl<T: Clone, C: Choices> Nest<'_, T, C> {
    /// Calls `body` with each in turn, until it returns `true`.
    #[inline(always)]
    pub fn visit<const WIDTH: usize>(&self, mut body: impl FnMut(&[T; WIDTH]) -> bool) -> bool {
        macro_rules! nest {
            ($p:ident $left:ident) => { body($p) };
            ($p:ident $left:ident $after:literal $($rest:literal)*) => {
                self.each::<WIDTH, $after>($p, $left, identity(
                    #[inline(always)]
                    |p: &mut [T; WIDTH], _left: Left| nest!(p _left $($rest)*),
                ))
            };
        }
        let front: &[T; WIDTH] = whole(self.items);
        // Item by item: a block copy would wait for the narrower stores of the last step.
        let p = &mut array::from_fn(|i| front[i].clone());
        let left = Left { free: u64::MAX >> (POOL - self.pool.len()), later: u64::MAX };
        self.choices.for_place(0, left) != 0 && nest!(p left 5 4 3 2 1 0)
    }

    /// Calls `inner` with each item in the place that has `AFTER` more after it.
    ///
    /// LLVM lifts work out only if the loop is sure to reach it. So the loop has no branch before
    /// `inner`, and a place that is to be kept goes round once, with its own item as the pool.
    #[inline(always)]
    fn each<const WIDTH: usize, const AFTER: usize>(
        &self,
        p: &mut [T; WIDTH],
        left: Left,
        mut inner: impl FnMut(&mut [T; WIDTH], Left) -> bool,
    ) -> bool {
        let place = WIDTH.wrapping_sub(1 + AFTER);
        let (has_loop, varies) =
            (AFTER < WIDTH && AFTER < C::DEPTH, AFTER == 0 || place >= self.len);
        let (pool, mut choices) = match has_loop {
            true if varies => (self.pool, self.choices.for_place(AFTER, left)),
            true => (&self.items[place..=place], 0),
            false => (self.pool, 0),
        };
        let Some(last) = pool.len().checked_sub(1) else { return false };
        loop {
            if has_loop {
                p[place] = pool[last.min(choices.trailing_zeros() as usize)].clone();
            }
            let rest = choices & choices.wrapping_sub(1);
            let later = if choices == 0 { left.later } else { !(choices ^ (choices - 1)) };
            if inner(p, Left { free: left.free ^ choices ^ rest, later }) {
                return true;
            }
            if rest == 0 {
                return false;
            }
            choices = rest;
        }
    }
}
