//! An order's tails. Each leaves the items at its last permutation.

use crate::engine::basics::items::whole_mut;
use crate::engine::inner_loop::Tail;
use crate::engine::kernels::unrolled::{FULL, PAIR, Place, ROW, SHORT, Table, Unrolled};
use crate::engine::lengths::{self, block_places};
use core::{hint::black_box, marker::PhantomData, ops::RangeInclusive};
use permgen_orders::{Site, factorial};

/// The 120 permutations of an order's five fastest places, as a loop over rows round its block.
///
/// For an `ALGO` the block has two places. That one is the same in every order, so the moves may
/// be another order's.
pub struct Blocks<O, const ALGO: bool> {
    pub order: O,
    pub moves: &'static Table,
}

impl<O: Unrolled, T: Clone, const ALGO: bool> Tail<T> for Blocks<O, ALGO> {
    const WIDTHS: RangeInclusive<usize> = lengths::of_order(ALGO);

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let rows: fn(_, _, _) -> bool = const {
            if ALGO {
                Self::rows::<T, WIDTH, PAIR>
            } else if block_places(WIDTH) == FULL {
                Self::rows::<T, WIDTH, FULL>
            } else {
                Self::rows::<T, WIDTH, SHORT>
            }
        };
        rows(self, whole_mut(items), body)
    }
}

impl<O: Unrolled, const ALGO: bool> Blocks<O, ALGO> {
    #[inline(always)]
    fn rows<T: Clone, const WIDTH: usize, const PLACES: usize>(
        self,
        items: &mut [T; WIDTH],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let site = self.order.site(WIDTH, &self.order.start(WIDTH, 0));
        let size = |places: usize| factorial(places).unwrap_or(0) as usize;
        // If LLVM knew its length, it would make copies of the loop.
        let (moves, mut next) = (black_box(&self.moves[..size(WIDTH.min(ROW))]), 0);

        // Where most places are slow, each block's first permutation is visited before the block.
        // That of the first then comes before the loop, which reuses its work on those places.
        let is_first_apart = const { WIDTH >= lengths::FIRST_APART };
        let mut p = items.clone();
        if is_first_apart && body(&p) {
            return true;
        }
        loop {
            if O::block::<_, PLACES>(
                &mut p,
                site,
                #[inline(always)]
                |p, index| (index > 0 || !is_first_apart) && body(p),
            ) {
                return true;
            }
            next += size(PLACES);
            let Some(row) = moves.get(next) else { break };
            make_move(&mut p, &site, row);
            if is_first_apart && body(&p) {
                return true;
            }
        }
        *items = p;
        false
    }
}

/// Gives each fast place the item from the one that `row` names.
#[inline(always)]
fn make_move<T: Clone, const WIDTH: usize>(p: &mut [T; WIDTH], site: &Site, row: &[Place; ROW]) {
    // As a loop this would keep `p` in memory until LLVM had unrolled it.
    macro_rules! for_places {
        ($($i:literal)*) => {
            let before = [$(p[site.places[if $i < WIDTH { $i } else { 0 }]].clone()),*];
            $(if const { $i < WIDTH } {
                p[site.places[$i]] = before[row[$i] as usize].clone();
            })*
        };
    }
    for_places!(0 1 2 3 4);
}

/// One sweep across all the places, as a loop.
pub struct Sweep<O, const ALGO: bool> {
    order: PhantomData<O>,
    returning: bool,
}

impl<O, const ALGO: bool> Sweep<O, ALGO> {
    #[inline(always)]
    pub fn at(site: &Site) -> Self {
        Self { order: PhantomData, returning: site.returning }
    }
}

impl<O: Unrolled, T: Clone, const ALGO: bool> Tail<T> for Sweep<O, ALGO> {
    const WIDTHS: RangeInclusive<usize> = lengths::of_order(ALGO);

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        mut body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let items = whole_mut(items);
        if const { O::IN_MEMORY } {
            return rotations(items, body);
        }
        let (mut p, site) = (items.clone(), Site { returning: self.returning, ..Site::default() });
        if O::block::<_, PAIR>(
            &mut p,
            site,
            #[inline(always)]
            |p, _| body(p),
        ) {
            return true;
        }
        *items = p;
        false
    }
}

/// A sweep that rotates all the items, as a window that slides along a ring of them.
#[inline(always)]
fn rotations<T: Clone, const WIDTH: usize>(
    items: &mut [T; WIDTH],
    mut body: impl FnMut(&[T; WIDTH]) -> bool,
) -> bool {
    let mut ring = [items.clone(), items.clone()];
    let ring = ring.as_flattened_mut();
    for start in 0..WIDTH {
        if body(whole_mut(&mut ring[start..])) {
            return true;
        }
        ring[start + WIDTH] = ring[start].clone();
    }
    items[0] = ring[WIDTH - 1].clone();
    items[1..].clone_from_slice(&ring[WIDTH..2 * WIDTH - 1]);
    false
}
