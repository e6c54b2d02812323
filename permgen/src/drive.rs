//! The one loop behind the macro and the runtime: a kernel for each whole block, and the order's
//! rule between blocks and at the ragged ends of a range.
//!
//! All of it is inlined into the caller. The compiler can then see that nothing else points into
//! the items, and share work between the copies of the body, which is most of the speed.

use crate::kernel::{Changes, Kernel};
use crate::places::Places;
use crate::span::Span;
use crate::step::{Change, Position, Trace};
use permgen_orders::{Counter, Rule, Shape, Way, factorial};

/// Moves `p` between rank 0 and `rank`. Returns whether that permutation is odd.
#[inline]
pub fn seek<P: Places + ?Sized>(order: impl Rule, p: &mut P, rank: u128, way: Way) -> bool {
    let mut odd = false;
    if rank != 0 {
        order.seek(p.len(), rank, way, |i, j| {
            p.swap(i, j);
            odd = !odd;
        });
    }
    odd
}

/// Takes `p` from rank 0 through `span`, and leaves it at the last permutation visited. Returns
/// `true` if `visit` stopped it. The move into each block is worked out only if `TRACE` is set.
#[inline(always)]
pub fn drive<K: Kernel<P>, P: Places + ?Sized, const TRACE: bool>(
    order: impl Changes,
    p: &mut P,
    span: Span,
    mut visit: impl FnMut(&P, &Position) -> bool,
) -> bool {
    let n = p.len();
    let size = match order.shape() {
        Shape::Sweep => n.max(1) as u128,
        _ => factorial(K::DIGITS + 1).unwrap_or(u128::MAX),
    };
    let mut at = Position::default();
    at.entry.odd = seek(order, p, span.first, Way::Out);
    let mut counter = order.start(n, span.first);
    let mut aligned = span.first.is_multiple_of(size);
    // How many permutations come after the one in `p`.
    let mut left = span.last - span.first;

    loop {
        while K::DIGITS < n && (span.whole || aligned && left >= size - 1) {
            // While only the next digit ticks, most places keep their items. A loop of its own
            // lets the compiler lift the body's work on those places out of it.
            loop {
                (at.base, at.site) = (span.last - left, order.site(n, &counter));
                let stopped = K::run(
                    p,
                    at.site,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |p, index| {
                        at.index = index;
                        visit(p, &at)
                    },
                );
                if stopped || left < size {
                    return stopped;
                }
                left -= size;
                if TRACE && size > 1 {
                    at.entry.odd ^= order.change(n, &at.site, size as usize - 1).odd;
                }
                let digit = step::<P, TRACE>(order, p, &mut counter, K::DIGITS, &mut at.entry);
                if digit != K::DIGITS || !span.whole && left < size - 1 {
                    break;
                }
            }
        }
        (at.base, at.index) = (span.last - left, 0);
        let stopped = visit(p, &at);
        if stopped || left == 0 {
            return stopped;
        }
        left -= 1;
        aligned = step::<P, TRACE>(order, p, &mut counter, 0, &mut at.entry) >= K::DIGITS;
    }
}

/// One step of the rule, recorded in `change`. Returns the digit that ticked.
#[inline(always)]
fn step<P: Places + ?Sized, const TRACE: bool>(
    order: impl Rule,
    p: &mut P,
    counter: &mut Counter,
    first: usize,
    change: &mut Change,
) -> usize {
    let mut trace = Trace::new();
    let digit = order.step(
        p.len(),
        counter,
        first,
        #[inline(always)]
        |i, j| {
            p.swap(i, j);
            if TRACE {
                trace.record(i, j);
            }
        },
    );
    if TRACE {
        *change = trace.change(change.odd);
    }
    digit
}
