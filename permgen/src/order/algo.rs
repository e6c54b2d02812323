//! The loops of an order that is chosen at run time.
//!
//! Outside a tail the body is called through a pointer, so each order is compiled once for each
//! type of item, and not for each closure.

use super::inner_loops::{Blocks, Sweep};
use super::walk::{Inner, Loops, in_place};
use crate::engine::basics::span::Span;
use crate::engine::consumers::consumer::{Tally, Verb};
use crate::engine::inner_loop::run;
use crate::engine::kernels::drive::seek;
use crate::engine::kernels::in_place::{OnSlices, round_trip};
use crate::engine::kernels::moves::{BlockMoves, NetMove};
use crate::engine::kernels::step::Visit;
use crate::engine::kernels::unrolled::{InPlace, Table, Unrolled};
use crate::engine::lengths;
use permgen_orders::{Algo, End, Heap, Ives, JohnsonTrotter, Langdon, Lexicographic};
use permgen_orders::{Rule, Shape, Site, Way};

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
        body: &mut impl Visit<[T]>,
    ) {
        #[inline(never)]
        fn any<O: Unrolled, T, const STEPS: bool>(
            order: O,
            items: &mut [T],
            span: Span,
            mut body: &mut dyn Visit<[T]>,
        ) {
            round_trip::<O, InPlace<O>, T, STEPS>(order, items, span, &mut body);
        }
        with_order!(algo, |order| any::<_, T, STEPS>(order, items, span, body));
    }

    fn go_to<T>(algo: Self, items: &mut [T], rank: u128) {
        seek(algo, items, rank, Way::Out);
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

    /// Every tail is like that of one of five orders.
    #[inline(always)]
    fn tail<const N: usize, T: Clone, F, V: Verb<T, F>>(
        algo: Self,
        site: &Site,
        items: &mut [T],
        tally: Tally<F, V>,
    ) -> (Tally<F, V>, bool) {
        fn moves<O: Unrolled>(_: O) -> &'static Table {
            O::MOVES
        }
        let (n, moves) = (items.len(), with_order!(algo, |order| moves(order)));
        macro_rules! run {
            ($tail:expr) => {
                run::<N, _, _, _, _>($tail, items, n, tally)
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
        mut see: impl FnMut(&[T]) -> bool,
    ) -> bool {
        #[inline(never)]
        fn any<T>(
            algo: Algo,
            site: &Site,
            items: &mut [T],
            see: &mut dyn FnMut(&[T]) -> bool,
        ) -> bool {
            with_order!(algo, |order| Loops::block(order, site, items, &mut *see))
        }
        any(algo, site, items, &mut see)
    }
}
