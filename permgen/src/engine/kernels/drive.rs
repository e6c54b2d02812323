//! The loop behind the macro and the methods on slices.
//!
//! In plain terms it visits a permutation, takes a step of the order's rule, and repeats. But a
//! kernel can visit a whole block, such as the 24 orders of four positions, in straight-line code.
//! So for the ranks `20..=100` it takes single steps through 20 to 23, runs three blocks with one
//! step of the rule before each, and takes single steps through 96 to 100.
//!
//! All of it is inlined into the caller. The compiler can then see that nothing else points into
//! the items, and do once what the copies of the closure have in common, which is most of the
//! speed.

use super::kernel::Kernel;
use super::moves::{BlockMoves, NetMove, Recorder};
use super::step::LoopState;
use crate::engine::basics::items::Swappable;
use crate::engine::basics::span::Span;
use permgen_orders::{Counter, Direction, Rule, Shape, factorial};

/// Moves `p` between rank 0 and `rank`. Returns whether that permutation is odd.
#[inline]
pub(crate) fn unrank<P: Swappable + ?Sized>(
    order: impl Rule,
    p: &mut P,
    rank: u128,
    direction: Direction,
) -> bool {
    let mut odd = false;
    if rank != 0 {
        order.unrank(p.len(), rank, direction, |i, j| {
            p.swap(i, j);
            odd = !odd;
        });
    }
    odd
}

/// How many permutations of `n` items there are in a run through the fastest `digits`.
#[inline(always)]
pub(crate) fn block_size(order: impl Rule, n: usize, digits: usize) -> u128 {
    match order.shape() {
        Shape::Sweep => n.max(1) as u128,
        _ => factorial(digits + 1).unwrap_or(u128::MAX),
    }
}

/// Takes `p`, which is at the start of `span` and `odd` or not, to the last permutation visited.
/// Returns `true` if `closure` stopped it. Each block's entry is worked out only if the closure
/// wants `STEPS`.
///
/// `span` is passed by reference on purpose. By value, LLVM would duplicate the call for a first
/// rank of 0 and for any other. The closure would then have two callers, and not be inlined.
#[inline(always)]
pub(crate) fn drive<K: Kernel<P>, P: Swappable + ?Sized, const STEPS: bool>(
    order: impl BlockMoves,
    p: &mut P,
    span: &Span,
    odd: bool,
    mut closure: impl FnMut(&P, &LoopState) -> bool,
) -> bool {
    debug_assert!(span.first <= span.last, "a span is never empty");
    let n = p.len();
    let counter = &mut order.start(n, span.first);
    let size = block_size(order, n, K::DIGITS);
    let mut at = LoopState { base: span.first, ..LoopState::default() };
    at.entry.odd = odd;
    let mut aligned = span.first % size == 0;
    // How many permutations come after the one in `p`.
    let mut steps_remaining = span.last - span.first;

    loop {
        let mut digits = 0;
        if K::DIGITS < n && aligned && steps_remaining >= size - 1 {
            // The hot loop counts in one register. A longer run comes round here again.
            let mut more =
                usize::try_from((steps_remaining - (size - 1)) / size).unwrap_or(usize::MAX);
            steps_remaining -= more as u128 * size + (size - 1);
            loop {
                at.site = order.site(n, counter);
                let stopped = K::block(
                    p,
                    at.site,
                    #[inline]
                    |p, index| closure(p, &LoopState { index, ..at }),
                );
                if stopped {
                    return true;
                }
                at.base = at.base.wrapping_add(size);
                if STEPS && size > 1 {
                    at.entry.odd ^= order.net_move(n, &at.site, size as usize - 1).odd;
                }
                if more == 0 {
                    break;
                }
                more -= 1;
                step::<K, P, STEPS>(order, p, counter, K::DIGITS, &mut at.entry);
            }
            digits = K::DIGITS;
        } else if closure(p, &at) {
            return true;
        } else {
            at.base = at.base.wrapping_add(1);
        }
        if steps_remaining == 0 {
            return false;
        }
        steps_remaining -= 1;
        aligned = step::<K, P, STEPS>(order, p, counter, digits, &mut at.entry) >= K::DIGITS;
    }
}

/// One step of the rule, recorded in `change`. Returns the digit that ticked.
#[inline(always)]
fn step<K: Kernel<P>, P: Swappable + ?Sized, const STEPS: bool>(
    order: impl Rule,
    p: &mut P,
    counter: &mut Counter,
    first: usize,
    change: &mut NetMove,
) -> usize {
    let mut trace = Recorder::new();
    let digit = order.step(
        p.len(),
        counter,
        first,
        #[inline(always)]
        |i, j| {
            K::swap(p, i, j);
            if STEPS {
                trace.record(i, j);
            }
        },
    );
    if STEPS {
        *change = trace.net_move(change.odd);
    }
    digit
}
