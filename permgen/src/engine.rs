//! Runs an order with the runtime's kernels, which move items of any type by exchanges.

use crate::body::Body;
use crate::drive::{drive, seek};
use crate::kernel::{Changes, Kernel};
use crate::places::Places;
use crate::span::Span;
use crate::step::{Change, Position};
use crate::{Algo, Order};
use core::borrow::Borrow;
use permgen_orders::{Site, Way};

/// The sealed part of [`Order`].
#[doc(hidden)]
pub trait Engine: Changes {
    /// Leaves `p` at the last permutation visited. Returns `true` if the body stopped it.
    fn run<P, Q, const TRACE: bool>(
        self,
        p: &mut P,
        span: Span,
        body: &mut dyn Body<Q, Position>,
    ) -> bool
    where
        P: Places + Borrow<Q> + ?Sized,
        Q: ?Sized;

    /// Puts the items back unless the body stops it.
    #[inline(always)]
    fn run_slice<T, const TRACE: bool>(
        self,
        items: &mut [T],
        span: Option<Span>,
        body: &mut dyn Body<[T], Position>,
    ) {
        let Some(span) = span else { return };
        // A body can share work between steps only if its loops over `p` have a known length. So
        // the lengths that take a noticeable time, but do finish, are each compiled as an array.
        macro_rules! by_length {
            ($($n:literal)*) => {
                $(if Self::INLINED && let Ok(array) = <&mut [T; $n]>::try_from(&mut *items) {
                    self.run::<_, _, TRACE>(array, span, body)
                } else)* {
                    self.run::<_, _, TRACE>(items, span, body)
                }
            };
        }
        let stopped = by_length!(9 10 11 12 13);
        if !stopped {
            seek(self, items, span.last, Way::Home);
        }
    }

    /// Whether the body will be inlined into the loops.
    const INLINED: bool = !cfg!(debug_assertions);
}

#[inline(always)]
fn run<O, P, Q, const TRACE: bool>(
    order: O,
    p: &mut P,
    span: Span,
    body: &mut dyn Body<Q, Position>,
) -> bool
where
    O: Changes + Kernel<P>,
    P: Places + Borrow<Q> + ?Sized,
    Q: ?Sized,
{
    drive::<O, P, TRACE>(
        order,
        p,
        span,
        #[inline(always)]
        |p, at| body.call(p.borrow(), at),
    )
}

macro_rules! engines {
    ($($name:ident $Order:ident $engine:ident)*) => {
        $(
            impl Order for crate::$Order {}

            impl Engine for crate::$Order {
                #[inline(always)]
                fn run<P, Q, const TRACE: bool>(self, p: &mut P, span: Span, body: &mut dyn Body<Q, Position>) -> bool
                where
                    P: Places + Borrow<Q> + ?Sized,
                    Q: ?Sized,
                {
                    run::<_, _, _, TRACE>(self, p, span, body)
                }
            }
        )*

        impl Order for Algo {}

        impl Engine for Algo {
            const INLINED: bool = false;

            // Compiled once for each type of item, not for each closure.
            #[inline(never)]
            fn run<P, Q, const TRACE: bool>(self, p: &mut P, span: Span, body: &mut dyn Body<Q, Position>) -> bool
            where
                P: Places + Borrow<Q> + ?Sized,
                Q: ?Sized,
            {
                // A closure for each keeps the orders' stack frames apart in unoptimised code.
                let run: fn(_, _, _) -> bool = match self {
                    $(Self::$Order => |p, span, body| run::<_, P, Q, TRACE>(crate::$Order, p, span, body),)*
                    _ => unreachable!("every order is in the list"),
                };
                run(p, span, body)
            }
        }

        impl Changes for Algo {
            fn change(self, n: usize, site: &Site, index: usize) -> Change {
                match self {
                    $(Self::$Order => crate::$Order.change(n, site, index),)*
                    _ => unreachable!("every order is in the list"),
                }
            }
        }
    };
}

permgen_orders::orders!(engines);
