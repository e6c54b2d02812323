//! An order's inner loops for cheap items. Each leaves the items at its last permutation.
//!
//! [`Blocks`] visits the 120 permutations of five positions. Unrolling them all would take too long
//! to build, so it runs the generator's block of 24 five times, and reads the move between two blocks
//! from a table. [`Sweep`] carries one item across all the positions.

use crate::engine::basics::items::whole_mut;
use crate::engine::inner_loop::InnerLoop;
use crate::engine::kernels::unrolled::{FIVE, FULL, PAIR, RowsOfFive, SHORT, Slot, Unrolled};
use crate::engine::lengths::{self, block_positions};
use crate::engine::llvm::doubled::Doubled;
use core::{hint::black_box, marker::PhantomData, ops::RangeInclusive};
use permgen_orders::{Site, factorial};

/// The 120 permutations of an order's five fastest positions, as a loop over rows round its block.
///
/// With `ALGO`, the order is chosen at run time. The block then has two positions, which every
/// order permutes alike, so one compiled loop serves any order's `moves`.
pub(crate) struct Blocks<O, const ALGO: bool> {
    pub order: O,
    pub moves: &'static RowsOfFive,
}

impl<O: Unrolled, T: Clone, const ALGO: bool> InnerLoop<T> for Blocks<O, ALGO> {
    const WIDTHS: RangeInclusive<usize> = lengths::of_order(ALGO);

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        closure: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let rows: fn(_, _, _) -> bool = const {
            if ALGO {
                Self::rows::<T, WIDTH, PAIR>
            } else if block_positions(WIDTH) == FULL {
                Self::rows::<T, WIDTH, FULL>
            } else {
                Self::rows::<T, WIDTH, SHORT>
            }
        };
        rows(self, whole_mut(items), closure)
    }
}

impl<O: Unrolled, const ALGO: bool> Blocks<O, ALGO> {
    #[inline(always)]
    fn rows<T: Clone, const WIDTH: usize, const POSITIONS: usize>(
        self,
        items: &mut [T; WIDTH],
        mut closure: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let site = self.order.site(WIDTH, &self.order.start(WIDTH, 0));
        let size = |positions: usize| factorial(positions).unwrap_or(0) as usize;
        // If LLVM knew the table's length it would unroll the loop, and so copy the block.
        let (moves, mut next) = (black_box(&self.moves[..size(WIDTH.min(FIVE))]), 0);

        // In a long arrangement, most positions never move. So the first permutation of each block
        // is visited before the block. For the first block that call is outside the loop, and LLVM
        // can then reuse its work on the fixed positions.
        let is_first_apart = const { WIDTH >= lengths::FIRST_APART };
        let mut p = items.clone();
        if is_first_apart && closure(&p) {
            return true;
        }
        loop {
            if O::block::<_, POSITIONS>(
                &mut p,
                site,
                #[inline(always)]
                |p, index| (index > 0 || !is_first_apart) && closure(p),
            ) {
                return true;
            }
            next += size(POSITIONS);
            let Some(row) = moves.get(next) else { break };
            make_move(&mut p, &site, row);
            if is_first_apart && closure(&p) {
                return true;
            }
        }
        *items = p;
        false
    }
}

/// Gives each fast position the item from the one that `row` names.
#[inline(always)]
fn make_move<T: Clone, const WIDTH: usize>(p: &mut [T; WIDTH], site: &Site, row: &[Slot; FIVE]) {
    // As a loop this would keep `p` in memory until LLVM had unrolled it.
    macro_rules! for_positions {
        ($($i:literal)*) => {
            let before = [$(p[site.positions[if $i < WIDTH { $i } else { 0 }]].clone()),*];
            $(if const { $i < WIDTH } {
                p[site.positions[$i]] = before[row[$i] as usize].clone();
            })*
        };
    }
    for_positions!(0 1 2 3 4);
}

/// One sweep across all the positions, as a loop.
pub(crate) struct Sweep<O, const ALGO: bool> {
    order: PhantomData<O>,
    returning: bool,
}

impl<O, const ALGO: bool> Sweep<O, ALGO> {
    #[inline(always)]
    pub(crate) fn at(site: &Site) -> Self {
        Self { order: PhantomData, returning: site.returning }
    }
}

impl<O: Unrolled, T: Clone, const ALGO: bool> InnerLoop<T> for Sweep<O, ALGO> {
    const WIDTHS: RangeInclusive<usize> = lengths::of_order(ALGO);

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        mut closure: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let items = whole_mut(items);
        if const { O::IN_MEMORY } {
            return rotations(items, closure);
        }
        let (mut p, site) = (items.clone(), Site { returning: self.returning, ..Site::default() });
        if O::block::<_, PAIR>(
            &mut p,
            site,
            #[inline(always)]
            |p, _| closure(p),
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
    mut closure: impl FnMut(&[T; WIDTH]) -> bool,
) -> bool {
    let mut ring = Doubled::new(items);
    for by in 0..WIDTH {
        if closure(ring.turned(by)) {
            return true;
        }
        ring.keep_writes(by);
    }
    items.clone_from(ring.turned(WIDTH - 1));
    false
}
