//! Puts an order's loop together with a kernel and a body.

use super::drive::{drive, seek};
use super::kernel::Kernel;
use super::moves::{BlockMoves, NetMove};
use super::places::{ANY_LENGTH, indices, is_cheap, whole_mut};
use super::rows::Scattered;
use super::step::{Position, Visit};
use super::unrolled::{Block, InPlace, Unrolled};
use crate::engine::llvm::inline::{inlined, weighed};
use crate::engine::llvm::lengths::{InLocals, OnSlice, SHORT_LENGTHS, SHORTEST_BLOCK};
use crate::engine::llvm::lengths::{LONGEST_BLOCK, LONGEST_ROWS, SHORTEST_ROWS, visit_sized};
use crate::engine::llvm::registers::InRegisters;
use crate::engine::verbs::verb::{Tally, Verb};
use crate::engine::walking::span::Span;
use permgen_orders::{Algo, Counter, Heap, Lexicographic, Rule, Shape, Site, Swap, Way};

/// The macro's loop through `span`.
#[inline(always)]
pub fn on_array<K: Kernel<[T; N]>, T, const N: usize, const STEPS: bool>(
    order: impl BlockMoves,
    mut p: [T; N],
    span: Span,
    body: &mut impl Visit<[T; N]>,
) {
    let mut odd = false;
    if span.first != 0 {
        // Through the kernel's exchanges, the compiler still knows which values the items can have.
        let mut homes = indices::<N>();
        odd = far_seek(order, &mut homes, span.first, Way::Home);
        (|i, j| K::swap(&mut p, i, j)).scatter(&mut homes);
    }
    let body = &mut inlined::<STEPS, _, _, _, _>(body);
    drive::<K, _, STEPS>(
        order,
        &mut p,
        &mut order.start(N, span.first),
        &span,
        odd,
        || false,
        #[inline(always)]
        |p, at| body(p, at),
    );
}

/// [`seek`], kept out of the loop's own code.
#[inline(never)]
fn far_seek<T>(order: impl BlockMoves, items: &mut [T], rank: u128, way: Way) -> bool {
    seek(order, items, rank, way)
}

/// An order's loops on a slice, with its own kernels. This is the sealed part of `Order`.
#[doc(hidden)]
pub trait Loops: BlockMoves + Send + Sync {
    /// The digits that its block runs through, if there is one for each of the usual lengths.
    const BLOCK_DIGITS: Option<usize> = None;

    /// Visits such a block as a tail. Unless `tally` leaves it, the items move to its end.
    fn by_block<T: Clone, V: Verb<T>>(_: Self, _: Site, _: &mut [T], _: &mut Tally<V>) -> bool {
        unreachable!("it has no such block")
    }

    /// Whether a table of rows stands in for its block, at this length.
    fn has_rows(order: Self, n: usize) -> bool;

    /// Visits one such block.
    fn by_rows<T: Clone>(
        order: Self,
        block: Scattered,
        items: &[T],
        tally: &mut Tally<impl Verb<T>>,
    ) -> bool;

    /// Runs through `span`, and puts the items back unless the body stops it.
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        span: Span,
        body: &mut impl Visit<[T]>,
    );

    /// Takes the items from rank 0 to `rank`.
    #[inline]
    fn go_to<T>(order: Self, items: &mut [T], rank: u128) {
        seek(order, items, rank, Way::Out);
    }

    /// [`drive`], for `N` items that may be cloned.
    fn in_locals<T: Clone, const N: usize>(
        order: Self,
        items: &mut [T],
        counter: &mut Counter,
        span: Span,
        is_off: impl Fn() -> bool,
        body: &mut impl Visit<[T]>,
    ) -> bool;
}

impl<O: Unrolled> Loops for O {
    const BLOCK_DIGITS: Option<usize> = if O::ROAMS { None } else { Some(O::DIGITS) };

    #[inline(always)]
    fn by_block<T: Clone, V: Verb<T>>(
        order: Self,
        site: Site,
        items: &mut [T],
        tally: &mut Tally<V>,
    ) -> bool {
        let visit: fn(_, _, _) -> bool = const {
            if V::WRITES {
                visit_sized::<SHORTEST_BLOCK, LONGEST_BLOCK, T, V>
            } else {
                |_, _, _| unreachable!()
            }
        };
        visit(&Block(order, site), &*items, tally)
            || O::block::<_, false>(items, site, |_, _| false)
    }

    #[inline(always)]
    fn has_rows(order: Self, n: usize) -> bool {
        let fewest = if O::ROAMS { SHORTEST_ROWS } else { LONGEST_BLOCK + 1 };
        order.shape() != Shape::Sweep && (fewest..=LONGEST_ROWS).contains(&n)
    }

    #[inline(always)]
    fn by_rows<T: Clone>(
        order: Self,
        block: Scattered,
        items: &[T],
        tally: &mut Tally<impl Verb<T>>,
    ) -> bool {
        if const { O::ROAMS } {
            return visit_sized::<SHORTEST_ROWS, LONGEST_ROWS, _, _>(&block, items, tally);
        }
        let rows = block.fixed(move |n| first_site(order, n));
        visit_sized::<{ LONGEST_BLOCK + 1 }, LONGEST_ROWS, _, _>(&rows, items, tally)
    }

    #[inline(never)]
    fn go_to<T>(order: Self, items: &mut [T], rank: u128) {
        // With nothing to visit a block is a few stores, so a near rank is quicker to run to.
        match rank {
            _ if order.shape() == Shape::Sweep => _ = seek(order, items, rank, Way::Out),
            ..24 => run_to::<InPlace<O, true>, T>(order, items, rank),
            24..1024 => run_to::<InPlace<O>, T>(order, items, rank),
            _ => _ = seek(order, items, rank, Way::Out),
        }
    }

    #[inline(always)]
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        span: Span,
        body: &mut impl Visit<[T]>,
    ) {
        if SHORT_LENGTHS.contains(&items.len()) {
            round_trip::<O, OnSlice<O, true>, T, STEPS>(order, items, span, body);
        } else {
            round_trip::<O, OnSlice<O, false>, T, STEPS>(order, items, span, body);
        }
    }

    #[inline(always)]
    fn in_locals<T: Clone, const N: usize>(
        order: Self,
        items: &mut [T],
        counter: &mut Counter,
        span: Span,
        is_off: impl Fn() -> bool,
        body: &mut impl Visit<[T]>,
    ) -> bool {
        if const { N != ANY_LENGTH && N <= 20 && is_cheap::<T>() } {
            let sized = &mut |p: &[T; N], at: &Position| body(p, at);
            let body = &mut inlined::<false, _, _, _, _>(sized);
            let items: &mut [T; N] = whole_mut(items);
            // The counter too, or LLVM could not prove that a store to it leaves a table alone.
            let (mut copy, mut digits) = (items.clone(), counter.clone());
            let stopped = drive::<InRegisters<InPlace<O>, true>, _, false>(
                order,
                &mut copy,
                &mut digits,
                &span,
                false,
                is_off,
                #[inline(always)]
                |p, at| body(p, at),
            );
            (*items, *counter) = (copy, digits);
            return stopped;
        }
        drive::<InLocals<O>, _, false>(
            order,
            items,
            counter,
            &span,
            false,
            is_off,
            #[inline(always)]
            |p, at| body(p, at),
        )
    }
}

#[inline(always)]
fn run_to<K: Kernel<[T]>, T>(order: impl BlockMoves, items: &mut [T], rank: u128) {
    let (counter, span) = (&mut order.start(items.len(), 0), Span { first: 0, last: rank });
    drive::<K, _, false>(order, items, counter, &span, false, || false, |_, _| false);
}

#[inline(always)]
fn first_site(order: impl Rule, n: usize) -> Site {
    order.site(n, &order.start(n, 0))
}

/// [`Loops::in_place`], with the kernel `K`.
#[inline(always)]
fn round_trip<O: Unrolled, K: Kernel<[T]>, T, const STEPS: bool>(
    order: O,
    items: &mut [T],
    span: Span,
    body: &mut impl Visit<[T]>,
) {
    let n = items.len();
    let odd = span.first != 0 && far_seek(order, items, span.first, Way::Out);
    let counter = &mut order.start(n, span.first);
    if drive::<K, _, STEPS>(
        order,
        items,
        counter,
        &span,
        odd,
        || false,
        #[inline(always)]
        |p, at| weighed(body, p, at),
    ) {
        return;
    }
    match O::WAYS_HOME.get(n).filter(|_| span.last == Span::all(n).last) {
        Some(swaps) => swaps.iter().for_each(|&(i, j)| items.swap(i.into(), j.into())),
        None => _ = far_seek(order, items, span.last, Way::Home),
    }
}

macro_rules! dispatch {
    ($($name:ident $Order:ident $engine:ident)*) => {
        // Outside a table of rows the body is called through a pointer, so each order is compiled
        // once for each type of item, not for each closure.
        impl Loops for Algo {
            fn has_rows(algo: Self, n: usize) -> bool {
                matches!(algo.shape(), Shape::Fixed(_)) && (SHORTEST_ROWS..=LONGEST_ROWS).contains(&n)
            }

            #[inline(always)]
            fn by_rows<T: Clone>(_: Self, block: Scattered, items: &[T], tally: &mut Tally<impl Verb<T>>) -> bool {
                // Every fixed block lies where that of one of these two does.
                match block.places[0] {
                    0 => visit_sized::<SHORTEST_ROWS, LONGEST_ROWS, _, _>(&block.fixed(|n| first_site(Heap, n)), items, tally),
                    _ => visit_sized::<SHORTEST_ROWS, LONGEST_ROWS, _, _>(&block.fixed(|n| first_site(Lexicographic, n)), items, tally),
                }
            }

            fn in_place<T, const STEPS: bool>(algo: Self, items: &mut [T], span: Span, body: &mut impl Visit<[T]>) {
                #[inline(never)]
                fn any<O: Unrolled, T, const STEPS: bool>(order: O, items: &mut [T], span: Span, mut body: &mut dyn Visit<[T]>) {
                    round_trip::<O, InPlace<O>, T, STEPS>(order, items, span, &mut body);
                }
                match algo {
                    $(Algo::$Order => any::<_, T, STEPS>(permgen_orders::$Order, items, span, body),)*
                    _ => unreachable!("every order is in the list"),
                }
            }

            fn in_locals<T: Clone, const N: usize>(
                algo: Self,
                items: &mut [T],
                counter: &mut Counter,
                span: Span,
                is_off: impl Fn() -> bool,
                body: &mut impl Visit<[T]>,
            ) -> bool {
                #[inline(never)]
                fn any<O: Unrolled, T>(order: O, items: &mut [T], counter: &mut Counter, span: Span, is_off: &dyn Fn() -> bool, body: &mut dyn Visit<[T]>) -> bool {
                    drive::<InPlace<O>, _, false>(order, items, counter, &span, false, is_off, body)
                }
                match algo {
                    $(Algo::$Order => any(permgen_orders::$Order, items, counter, span, &is_off, body),)*
                    _ => unreachable!("every order is in the list"),
                }
            }
        }

        impl BlockMoves for Algo {
            fn net_move(self, n: usize, site: &Site, index: usize) -> NetMove {
                match self {
                    $(Self::$Order => permgen_orders::$Order.net_move(n, site, index),)*
                    _ => unreachable!("every order is in the list"),
                }
            }
        }
    };
}

permgen_orders::orders!(dispatch);
