//! Puts the loop together with a kernel and a body.

use super::drive::{drive, seek};
use super::inline::{inlined, inlined_read_only};
use super::kernel::Kernel;
use super::locals::InLocals;
use super::moves::{BlockMoves, NetMove};
use super::places::{Places, indices, whole_mut};
use super::span::Span;
use super::step::{Position, Visit};
use super::unrolled::{InPlace, Unrolled};
use permgen_orders::{Algo, Counter, Site, Swap, Way};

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
    let body = &mut inlined(body);
    drive::<K, _, STEPS>(
        order,
        &mut p,
        &mut order.start(N, span.first),
        &span,
        odd,
        #[inline(always)]
        |p, at| body(p, at),
    );
}

/// [`seek`], kept out of the loop's own code.
#[inline(never)]
fn far_seek<T>(order: impl BlockMoves, items: &mut [T], rank: u128, way: Way) -> bool {
    seek(order, items, rank, way)
}

/// The loop on a slice, with the order's own kernels. This is the sealed part of `Order`.
#[doc(hidden)]
pub trait Engine: BlockMoves + Send + Sync {
    /// Runs through `span`, and puts the items back unless the body stops it.
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        span: Span,
        body: &mut impl Visit<[T]>,
    );

    /// [`drive`], for `N` items that may be cloned.
    fn in_locals<T: Clone, const N: usize>(
        order: Self,
        items: &mut [T],
        counter: &mut Counter,
        span: Span,
        body: &mut impl Visit<[T]>,
    ) -> bool;
}

impl<O: Unrolled> Engine for O {
    #[inline(always)]
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        span: Span,
        body: &mut impl Visit<[T]>,
    ) {
        let body = &mut inlined_read_only(body);
        // A body can share work between steps only if its loops over `p` have a known length.
        // Each length costs build time, so those that take least time to run have a short block.
        macro_rules! by_length {
            ($($short:literal)*; $($n:literal)*) => {
                match items.len() {
                    $($short => round_trip::<O, [T; $short], T, STEPS, true>(order, whole_mut(items), span, body),)*
                    $($n => round_trip::<O, [T; $n], T, STEPS, false>(order, whole_mut(items), span, body),)*
                    _ => round_trip::<O, [T], T, STEPS, false>(order, items, span, body),
                }
            };
        }
        by_length!(3 4 5 6 7 8; 9 10 11 12 13);
    }

    #[inline(always)]
    fn in_locals<T: Clone, const N: usize>(
        order: Self,
        items: &mut [T],
        counter: &mut Counter,
        span: Span,
        body: &mut impl Visit<[T]>,
    ) -> bool {
        drive::<InLocals<O, N>, _, false>(
            order,
            items,
            counter,
            &span,
            false,
            #[inline(always)]
            |p, at| body(p, at),
        )
    }
}

/// [`Engine::in_place`] for one length. Each has one caller, so an optimised build inlines it, and
/// an unoptimised one keeps room for one length at a time.
#[inline]
fn round_trip<
    O: Unrolled,
    P: Places + AsMut<[T]> + AsRef<[T]> + ?Sized,
    T,
    const STEPS: bool,
    const SHORT: bool,
>(
    order: O,
    p: &mut P,
    span: Span,
    body: &mut impl Visit<[T]>,
) {
    let odd = span.first != 0 && far_seek(order, p.as_mut(), span.first, Way::Out);
    let stopped = drive::<InPlace<O, SHORT>, P, STEPS>(
        order,
        p,
        &mut order.start(p.len(), span.first),
        &span,
        odd,
        #[inline(always)]
        |p, at: &Position| body(p.as_ref(), at),
    );
    match O::WAYS_HOME.get(p.len()) {
        _ if stopped => {}
        Some(swaps) if span.last == Span::all(p.len()).last => {
            swaps.iter().for_each(|&(i, j)| p.swap(i.into(), j.into()))
        }
        _ => _ = far_seek(order, p.as_mut(), span.last, Way::Home),
    }
}

macro_rules! dispatch {
    ($($name:ident $Order:ident $engine:ident)*) => {
        // The body is called through a pointer, so each order is compiled once for each type of
        // item, not for each closure.
        impl Engine for Algo {
            fn in_place<T, const STEPS: bool>(algo: Self, items: &mut [T], span: Span, body: &mut impl Visit<[T]>) {
                #[inline(never)]
                fn any<T, const STEPS: bool>(algo: Algo, items: &mut [T], span: Span, mut body: &mut dyn Visit<[T]>) {
                    match algo {
                        $(Algo::$Order => round_trip::<_, _, T, STEPS, false>(permgen_orders::$Order, items, span, &mut body),)*
                        _ => unreachable!("every order is in the list"),
                    }
                }
                any::<T, STEPS>(algo, items, span, body);
            }

            fn in_locals<T: Clone, const N: usize>(
                algo: Self,
                items: &mut [T],
                counter: &mut Counter,
                span: Span,
                body: &mut impl Visit<[T]>,
            ) -> bool {
                #[inline(never)]
                fn any<O: Unrolled, T>(order: O, items: &mut [T], counter: &mut Counter, span: Span, body: &mut dyn Visit<[T]>) -> bool {
                    drive::<InPlace<O>, _, false>(order, items, counter, &span, false, body)
                }
                match algo {
                    $(Algo::$Order => any(permgen_orders::$Order, items, counter, span, body),)*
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
