//! The loops of `Algo`, an order that is chosen at run time.
//!
//! In plain terms, each method matches on the `Algo` and calls that order's own loop. But 14 copies
//! of every loop would take minutes to build. So the inner loops on a copy are shared among orders
//! of one shape, and the other loops call the closure through a pointer.

use super::inner_loops::{Blocks, Sweep};
use super::walk::{Inner, Loops, in_place};
use crate::engine::basics::span::Span;
use crate::engine::consumers::consumer::{Consumer, Tally};
use crate::engine::inner_loop::run;
use crate::engine::kernels::drive::unrank;
use crate::engine::kernels::in_place::{OnSlices, round_trip};
use crate::engine::kernels::moves::{BlockMoves, NetMove};
use crate::engine::kernels::step::KernelClosure;
use crate::engine::kernels::unrolled::{InPlace, RowsOfFive, Unrolled};
use crate::engine::lengths;
use permgen_orders::{Algo, End, Heap, Ives, JohnsonTrotter, Langdon, Lexicographic};
use permgen_orders::{Direction, Rule, Shape, Site};

macro_rules! define_with_order {
    ($($name:ident $Order:ident $engine:ident)*) => {
        /// `$run`, with `$order` as the order that `$algo` names.
        macro_rules! with_order {
            ($algo:expr, |$order:ident| $run:expr) => {
                match $algo {
                    $(Algo::$Order => {
                        let $order = permgen_orders::$Order;
                        $run
                    })*
                    _ => unreachable!("every order is in the list"),
                }
            };
        }
    };
}

permgen_orders::orders!(define_with_order);

impl BlockMoves for Algo {
    fn net_move(self, n: usize, site: &Site, index: usize) -> NetMove {
        with_order!(self, |order| order.net_move(n, site, index))
    }
}

impl OnSlices for Algo {
    fn in_place<T, const STEPS: bool>(
        algo: Self,
        items: &mut [T],
        span: Span,
        closure: &mut impl KernelClosure<[T]>,
    ) {
        #[inline(never)]
        fn any<O: Unrolled, T, const STEPS: bool>(
            order: O,
            items: &mut [T],
            span: Span,
            mut closure: &mut dyn KernelClosure<[T]>,
        ) {
            round_trip::<O, InPlace<O>, T, STEPS>(order, items, span, &mut closure);
        }
        with_order!(algo, |order| any::<_, T, STEPS>(order, items, span, closure));
    }

    fn unrank_slice<T>(algo: Self, items: &mut [T], rank: u128) {
        unrank(algo, items, rank, Direction::Forward);
    }
}

impl Loops for Algo {
    #[inline]
    fn inner_loop<T>(algo: Self, n: usize) -> (Inner, usize) {
        match lengths::of_order(true).contains(&n) {
            true => with_order!(algo, |order| Loops::inner_loop::<T>(order, n)),
            false => with_order!(algo, |order| in_place(order, n)),
        }
    }

    /// Every inner loop is like that of one of five orders.
    #[inline(always)]
    fn run_on_copy<const N: usize, T: Clone, F, V: Consumer<T, F>>(
        algo: Self,
        site: &Site,
        items: &mut [T],
        tally: Tally<F, V>,
    ) -> (Tally<F, V>, bool) {
        fn moves<O: Unrolled>(_: O) -> &'static RowsOfFive {
            O::MOVES
        }
        let (n, moves) = (items.len(), with_order!(algo, |order| moves(order)));
        macro_rules! run {
            ($run_on_copy:expr) => {
                run::<N, _, _, _, _>($run_on_copy, items, n, tally)
            };
        }
        match (algo.shape(), algo) {
            (Shape::Fixed(End::Front), _) => run!(Blocks::<_, true> { order: Heap, moves }),
            (Shape::Fixed(End::Back), _) => run!(Blocks::<_, true> { order: Lexicographic, moves }),
            (_, Algo::Ives) => run!(Sweep::<Ives, true>::at(site)),
            (_, Algo::Langdon) => run!(Sweep::<Langdon, true>::at(site)),
            _ => run!(Sweep::<JohnsonTrotter, true>::at(site)),
        }
    }

    fn block<T>(
        algo: Self,
        site: &Site,
        items: &mut [T],
        mut consume: impl FnMut(&[T]) -> bool,
    ) -> bool {
        #[inline(never)]
        fn any<T>(
            algo: Algo,
            site: &Site,
            items: &mut [T],
            consume: &mut dyn FnMut(&[T]) -> bool,
        ) -> bool {
            with_order!(algo, |order| Loops::block(order, site, items, &mut *consume))
        }
        any(algo, site, items, &mut consume)
    }
}
