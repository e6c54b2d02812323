//! Runs the loop on arrays and slices, and gives each order the runtime's kernel.

use super::drive::{drive, seek};
use super::inline::{inlined, inlined_read_only};
use super::kernel::Kernel;
use super::moves::{BlockMoves, NetMove};
use super::places::{Places, indices};
use super::registers::InRegisters;
use super::span::Span;
use super::step::Position;
use permgen_orders::{Algo, Site, Swap, Way};

/// A body as the loops see it. It returns `true` to stop them.
pub trait Visit<P: ?Sized>: FnMut(&P, &Position) -> bool {}

impl<P: ?Sized, F: FnMut(&P, &Position) -> bool> Visit<P> for F {}

/// The sealed part of `Order`.
#[doc(hidden)]
pub trait Engine: BlockMoves + Send + Sync {
    /// [`on_array`], with this order's kernel. Returns the permutation that the body stopped at.
    fn run_array<T: Clone, const N: usize>(
        self,
        items: [T; N],
        span: Span,
        body: &mut impl Visit<[T; N]>,
    ) -> Option<[T; N]>;

    /// Runs through `span`, and puts the items back unless the body stops it.
    fn run_slice<T, const TRACE: bool>(
        self,
        items: &mut [T],
        span: Span,
        body: &mut impl Visit<[T]>,
    );
}

/// Runs through `span`. Returns the permutation that the body stopped at, if it did.
#[inline(always)]
pub fn on_array<K: Kernel<[T; N]>, T, const N: usize, const TRACE: bool>(
    order: impl BlockMoves,
    mut p: [T; N],
    span: Span,
    body: &mut impl Visit<[T; N]>,
) -> Option<[T; N]> {
    let mut odd = false;
    if span.first != 0 {
        // Through the kernel's exchanges, the compiler still knows which values the items can have.
        let mut homes = indices::<N>();
        odd = find_homes(order, &mut homes, span.first);
        (|i, j| K::swap(&mut p, i, j)).scatter(&mut homes);
    }
    let body = &mut inlined(body);
    let stopped = drive::<K, _, TRACE>(
        order,
        &mut p,
        span,
        odd,
        #[inline(always)]
        |p, at| body(p, at),
    );
    stopped.then_some(p)
}

/// Turns `0..n` into the place of each item at `rank`. Returns whether that permutation is odd.
#[inline(never)]
fn find_homes(order: impl BlockMoves, homes: &mut [usize], rank: u128) -> bool {
    seek(order, homes, rank, Way::Home)
}

/// Runs through `span`, and returns `true` if the body stopped it. It has one caller, so an
/// optimised build inlines it, and an unoptimised one keeps room for one length at a time.
#[inline]
fn on_slice<O, P, T, const TRACE: bool>(
    order: O,
    p: &mut P,
    span: Span,
    odd: bool,
    body: &mut impl Visit<[T]>,
) -> bool
where
    O: BlockMoves + Kernel<P>,
    P: Places + AsRef<[T]> + ?Sized,
{
    drive::<O, P, TRACE>(
        order,
        p,
        span,
        odd,
        #[inline(always)]
        |p, at| body(p.as_ref(), at),
    )
}

/// The body of `run_slice`, with a loop of its own for each length listed.
macro_rules! by_length {
    ($order:expr, $items:ident, $span:ident, $body:ident $(, $n:literal)*) => {{
        let odd = seek($order, $items, $span.first, Way::Out);
        let body = &mut inlined_read_only($body);
        let stopped = $(if let Ok(array) = <&mut [T; $n]>::try_from(&mut *$items) {
            on_slice::<_, _, T, TRACE>($order, array, $span, odd, body)
        } else)* {
            on_slice::<_, _, T, TRACE>($order, $items, $span, odd, body)
        };
        if !stopped {
            seek($order, $items, $span.last, Way::Home);
        }
    }};
}

macro_rules! engines {
    ($($name:ident $Order:ident $engine:ident)*) => {
        $(
            impl Engine for permgen_orders::$Order {
                #[inline(always)]
                fn run_array<T: Clone, const N: usize>(
                    self,
                    items: [T; N],
                    span: Span,
                    body: &mut impl Visit<[T; N]>,
                ) -> Option<[T; N]> {
                    on_array::<InRegisters<Self, true>, T, N, false>(self, items, span, body)
                }

                #[inline(always)]
                fn run_slice<T, const TRACE: bool>(
                    self,
                    items: &mut [T],
                    span: Span,
                    body: &mut impl Visit<[T]>,
                ) {
                    // A body can share work between steps only if its loops over `p` have a known
                    // length. These are the lengths that take a noticeable time, but do finish.
                    by_length!(self, items, span, body, 9, 10, 11, 12, 13);
                }
            }
        )*

        // These are compiled once for each type of item, not for each closure. A closure for each
        // order keeps their stack frames apart in unoptimised code.
        #[inline(never)]
        fn any_on_array<T: Clone, const N: usize>(
            algo: Algo,
            items: [T; N],
            span: Span,
            mut body: &mut dyn Visit<[T; N]>,
        ) -> Option<[T; N]> {
            let run: fn(_, _, _) -> _ = match algo {
                $(Algo::$Order => |items, span, body| permgen_orders::$Order.run_array(items, span, body),)*
                _ => unreachable!("every order is in the list"),
            };
            run(items, span, &mut body)
        }

        #[inline(never)]
        fn any_on_slice<T, const TRACE: bool>(
            algo: Algo,
            items: &mut [T],
            span: Span,
            mut body: &mut dyn Visit<[T]>,
        ) {
            let run: fn(&mut [T], Span, &mut &mut dyn Visit<[T]>) = match algo {
                $(Algo::$Order => |items, span, body| by_length!(permgen_orders::$Order, items, span, body),)*
                _ => unreachable!("every order is in the list"),
            };
            run(items, span, &mut body);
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

permgen_orders::orders!(engines);

impl Engine for Algo {
    fn run_array<T: Clone, const N: usize>(
        self,
        items: [T; N],
        span: Span,
        body: &mut impl Visit<[T; N]>,
    ) -> Option<[T; N]> {
        any_on_array(self, items, span, body)
    }

    fn run_slice<T, const TRACE: bool>(
        self,
        items: &mut [T],
        span: Span,
        body: &mut impl Visit<[T]>,
    ) {
        any_on_slice::<T, TRACE>(self, items, span, body);
    }
}
