//! Puts the loop and a kernel together, for arrays and for slices.

use super::drive::{drive, seek};
use super::inline::inlined;
use super::kernel::Kernel;
use super::locals::InLocals;
use super::moves::{BlockMoves, NetMove};
use super::places::{Places, indices};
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
        odd = find_homes(order, &mut homes, span.first);
        (|i, j| K::swap(&mut p, i, j)).scatter(&mut homes);
    }
    let body = &mut inlined(body);
    drive::<K, _, STEPS>(
        order,
        &mut p,
        &mut order.start(N, span.first),
        span,
        odd,
        #[inline(always)]
        |p, at| body(p, at),
    );
}

/// Turns `0..n` into the place of each item at `rank`. Returns whether that permutation is odd.
#[inline(never)]
fn find_homes(order: impl BlockMoves, homes: &mut [usize], rank: u128) -> bool {
    seek(order, homes, rank, Way::Home)
}

/// [`drive`] on a slice, with the order's own kernels. This is the sealed part of `Order`.
#[doc(hidden)]
pub trait Engine: BlockMoves + Send + Sync {
    /// For any items.
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        counter: &mut Counter,
        span: Span,
        odd: bool,
        body: &mut impl Visit<[T]>,
    ) -> bool;

    /// Faster, for `N` items that may be cloned.
    #[inline(always)]
    fn in_locals<T: Clone, const N: usize>(
        order: Self,
        items: &mut [T],
        counter: &mut Counter,
        span: Span,
        body: &mut impl Visit<[T]>,
    ) -> bool {
        Self::in_place::<T, false>(order, items, counter, span, false, body)
    }
}

impl<O: Unrolled> Engine for O {
    #[inline(always)]
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        counter: &mut Counter,
        span: Span,
        odd: bool,
        body: &mut impl Visit<[T]>,
    ) -> bool {
        // A body can share work between steps only if its loops over `p` have a known length.
        macro_rules! by_length {
            ($($n:literal)*) => {$(
                if let Ok(array) = <&mut [T; $n]>::try_from(&mut *items) {
                    return exchanging::<O, _, T, STEPS>(order, array, counter, span, odd, body);
                }
            )*};
        }
        by_length!(9 10 11 12 13);
        exchanging::<O, _, T, STEPS>(order, items, counter, span, odd, body)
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
            span,
            false,
            #[inline(always)]
            |p, at| body(p, at),
        )
    }
}

/// Each instance has one caller, so an optimised build inlines it, and an unoptimised one keeps
/// room for one length at a time.
#[inline]
fn exchanging<O: Unrolled, P: Places + AsRef<[T]> + ?Sized, T, const STEPS: bool>(
    order: O,
    p: &mut P,
    counter: &mut Counter,
    span: Span,
    odd: bool,
    body: &mut impl Visit<[T]>,
) -> bool {
    drive::<InPlace<O>, P, STEPS>(
        order,
        p,
        counter,
        span,
        odd,
        #[inline(always)]
        |p, at: &Position| body(p.as_ref(), at),
    )
}

impl Engine for Algo {
    fn in_place<T, const STEPS: bool>(
        algo: Self,
        items: &mut [T],
        counter: &mut Counter,
        span: Span,
        odd: bool,
        body: &mut impl Visit<[T]>,
    ) -> bool {
        any_order::<T, STEPS>(algo, items, counter, span, odd, body)
    }
}

macro_rules! dispatch {
    ($($name:ident $Order:ident $engine:ident)*) => {
        /// Compiled once for each type of item, not for each closure.
        #[inline(never)]
        fn any_order<T, const STEPS: bool>(
            algo: Algo,
            items: &mut [T],
            counter: &mut Counter,
            span: Span,
            odd: bool,
            mut body: &mut dyn Visit<[T]>,
        ) -> bool {
            match algo {
                $(Algo::$Order => {
                    exchanging::<_, _, T, STEPS>(permgen_orders::$Order, items, counter, span, odd, &mut body)
                })*
                _ => unreachable!("every order is in the list"),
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
