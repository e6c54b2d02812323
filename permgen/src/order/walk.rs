//! The walk of an order.
//!
//! An order is a mixed-radix counter, and a rule that says which items are exchanged when a digit
//! ticks. A single step ticks the counter once. `visit` leaves the fastest digits to an inner loop:
//! for ten items in Heap's order it runs the 120 permutations of the first five positions there,
//! ticks the fifth digit, and repeats. Where a range starts or ends inside such a run, it takes
//! single steps.

use super::inner_loops::{Blocks, Sweep};
use crate::engine::basics::items::{ANY_LENGTH, exchange, is_cheap};
use crate::engine::consumers::consumer::{Consumer, Tally};
use crate::engine::inner_loop::run;
use crate::engine::kernels::drive::{block_size, unrank};
use crate::engine::kernels::in_place::{OnSlices, block};
use crate::engine::kernels::moves::BlockMoves;
use crate::engine::kernels::unrolled::{FIVE, FULL, Unrolled};
use crate::engine::lengths;
use crate::engine::llvm::apart::Apart;
use crate::engine::walk::{ArrayStepper, Buffer, Stepper, Walk};
use permgen_orders::{Counter, Direction, Rule, Shape, Site};

/// An order's rule and its counter. `N` is the number of items, if the compiler knows it.
#[derive(Clone, Debug)]
pub struct OrderWalk<O, const N: usize = ANY_LENGTH> {
    pub order: O,
    counter: Counter,
    apart: Apart,
}

impl<O: Sealed, const N: usize> OrderWalk<O, N> {
    #[inline]
    pub fn new(order: O) -> Self {
        Self { order, counter: loops(order).start(0, 0), apart: Apart::new() }
    }

    /// One step of the rule, past its first `digits`. Returns the digit that ticked.
    #[inline]
    fn step_past<T>(&mut self, items: &mut [T], digits: usize) -> usize {
        loops(self.order).step(items.len(), &mut self.counter, digits, |i, j| exchange(items, i, j))
    }

    /// Takes the counter to where an inner loop was stopped, and the items too if it ran on a copy.
    #[inline(never)]
    fn catch_up<T>(&mut self, items: &mut [T], inner: Inner, steps: u64) {
        for _ in 0..steps {
            match inner {
                Inner::OnCopy => self.step_past(items, 0),
                _ => loops(self.order).step(items.len(), &mut self.counter, 0, |_, _| {}),
            };
        }
    }
}

impl<O: Sealed, const N: usize> Stepper for OrderWalk<O, N> {
    #[inline]
    fn seek<T>(&mut self, items: &mut [T], rank: u128) {
        if rank != 0 {
            OnSlices::unrank_slice(loops(self.order), items, rank);
        }
        self.counter = loops(self.order).start(items.len(), rank);
    }

    #[inline]
    fn reset<T>(&mut self, items: &mut [T], rank: u128) {
        unrank(loops(self.order), items, rank, Direction::Back);
    }

    #[inline(always)]
    fn step<T>(&mut self, items: &mut [T]) -> usize {
        let (order, n, apart) = (loops(self.order), items.len(), self.apart);
        let hide = |position: usize| if N == ANY_LENGTH { apart.hide(position) } else { position };
        let swap = |i: usize, j: usize| exchange(items, hide(i), j);
        // Every second step carries from digit 0. Starting those steps at digit 1, as a constant,
        // is quicker on a slice, though not on an array.
        if N == ANY_LENGTH && matches!(order.shape(), Shape::Fixed(_)) && self.counter.clear_first()
        {
            order.step(n, &mut self.counter, 1, swap);
        } else {
            order.step(n, &mut self.counter, 0, swap);
        }
        n
    }

    fn jump_cost(&self, n: usize) -> usize {
        let steps = match loops(self.order).shape() {
            // Langdon's steps move all the items, so a jump is worth few of them.
            Shape::Sweep if loops(self.order).net_move(3, &Site::default(), 1).swap.is_none() => 32,
            Shape::Sweep => n.saturating_mul(8),
            _ => 4 * n.min(35).pow(2),
        };
        n.saturating_mul(steps)
    }
}

impl<O: Sealed, const K: usize> ArrayStepper<K> for OrderWalk<O> {}

impl<O: Sealed, const N: usize> Walk for OrderWalk<O, N> {
    #[inline(always)]
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        _buffer: &mut Buffer<T>,
        rank: u128,
        is_cancelled: impl Fn() -> bool,
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        let (order, n) = (loops(self.order), items.len());
        debug_assert!(N == ANY_LENGTH || N == n, "the walk was made for {N} items");
        let (inner, digits) = Loops::inner_loop::<T>(order, n);
        let size = block_size(order, n, digits) as u64;
        let mut is_aligned = digits > 0 && (rank == 0 || rank % u128::from(size) == 0);
        loop {
            let before = tally.progress;
            // At the ragged ends of a range it takes single steps.
            let is_whole = is_aligned && before.more() >= size - 1;
            let stopped;
            if !is_whole {
                stopped = tally.consume(items);
            } else if inner == Inner::OnCopy {
                let site = &order.site(n, &self.counter);
                (tally, stopped) = Loops::run_on_copy::<N, T, F, V>(order, site, items, tally);
            } else {
                stopped =
                    Loops::block(order, &order.site(n, &self.counter), items, |p| tally.consume(p));
            }
            if stopped {
                self.catch_up(items, inner, tally.progress.rank.wrapping_sub(before.rank) - 1);
            }
            if stopped || tally.progress.is_at_end() || is_cancelled() {
                return tally;
            }
            let ticked =
                if is_whole { self.step_past(items, digits) } else { self.step_past(items, 0) };
            is_aligned = digits > 0 && ticked >= digits;
        }
    }
}

/// What runs through an order's fastest digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Inner {
    /// For cheap items at the usual lengths, on a copy.
    OnCopy,
    /// The order's kernel, in place: for other items, other lengths, and positions that roam.
    Block,
}

/// Hides an order's [`Loops`] behind one name, which no trait of the user's is likely to have.
pub trait Sealed: Copy + Send + Sync {
    type __PermgenOrder: Loops + From<Self>;
}

impl<O: Loops> Sealed for O {
    type __PermgenOrder = O;
}

/// The order itself, as a type whose rule and loops can be called.
#[inline(always)]
pub(crate) fn loops<O: Sealed>(order: O) -> O::__PermgenOrder {
    order.into()
}

/// An order's inner loops.
///
/// An implementation must visit what the order's rule gives for the digits that `inner_loop` names.
/// It may assume that those digits are zero, and that it is asked only for the loop that it named.
pub trait Loops: OnSlices {
    /// Which of them `n` items take, and how many digits that runs through. With none, they take
    /// single steps.
    fn inner_loop<T>(order: Self, n: usize) -> (Inner, usize);

    /// Runs an inner loop, and says whether `tally` stopped it. If not, the items move to its end.
    fn run_on_copy<const N: usize, T: Clone, F, V: Consumer<T, F>>(
        order: Self,
        site: &Site,
        items: &mut [T],
        tally: Tally<F, V>,
    ) -> (Tally<F, V>, bool);

    /// Runs a block where the items lie, until `consume` returns `true`.
    fn block<T>(
        order: Self,
        site: &Site,
        items: &mut [T],
        consume: impl FnMut(&[T]) -> bool,
    ) -> bool;
}

impl<O: Unrolled> Loops for O {
    #[inline(always)]
    fn inner_loop<T>(order: Self, n: usize) -> (Inner, usize) {
        match O::SHAPE {
            _ if const { !runs_on_copy::<O, T>() } => in_place(order, n),
            _ if !lengths::of_order(false).contains(&n) => in_place(order, n),
            Shape::Sweep => (Inner::OnCopy, 1),
            _ => (Inner::OnCopy, n.min(FIVE) - 1),
        }
    }

    #[inline(always)]
    fn run_on_copy<const N: usize, T: Clone, F, V: Consumer<T, F>>(
        order: Self,
        site: &Site,
        items: &mut [T],
        tally: Tally<F, V>,
    ) -> (Tally<F, V>, bool) {
        // In a `const`, so that only one kind is compiled.
        let run_on_copy: fn(O, &Site, &mut [T], usize, _) -> _ = const {
            match O::SHAPE {
                Shape::Fixed(_) => |order, _, items, n, tally| {
                    run::<N, _, _, _, _>(
                        Blocks::<O, false> { order, moves: O::MOVES },
                        items,
                        n,
                        tally,
                    )
                },
                Shape::Sweep => |_, site, items, n, tally| {
                    run::<N, _, _, _, _>(Sweep::<O, false>::at(site), items, n, tally)
                },
                Shape::Roaming => |_, _, _, _, _| unreachable!("its positions are not constants"),
            }
        };
        run_on_copy(order, site, items, items.len(), tally)
    }

    #[inline(always)]
    fn block<T>(
        _: Self,
        site: &Site,
        items: &mut [T],
        mut consume: impl FnMut(&[T]) -> bool,
    ) -> bool {
        block::<O, T, [T], FULL>(items, *site, &mut |p: &[T], _: &usize| consume(p))
    }
}

const fn runs_on_copy<O: Unrolled, T>() -> bool {
    is_cheap::<T>() && !matches!(O::SHAPE, Shape::Roaming)
}

/// What [`Loops::inner_loop`] gives for `n` items that are not copied.
#[inline(always)]
pub(crate) fn in_place<O: Unrolled>(_: O, n: usize) -> (Inner, usize) {
    (Inner::Block, if O::DIGITS < n { O::DIGITS } else { 0 })
}
