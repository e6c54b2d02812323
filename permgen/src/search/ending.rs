//! The last depths of a search on a slice, where most prefixes are.
//!
//! Each depth has a loop of its own with a constant length, so that the processor predicts where it
//! ends, and need not guess at anything but the closure's verdicts.

use super::verdict::Go;
use crate::engine::basics::items::{rewind, try_each};
use crate::engine::llvm::inline::weighed;
use core::ops::ControlFlow::{Break, Continue};

/// The most items that may be left.
pub(crate) const ENDING: usize = 8;

/// Searches all that follows the first `position` items. Returns `true` if stopped, and then the
/// end of `trail` says where each of the last positions took its item from.
#[inline(never)]
pub(crate) fn search_ending<T, S>(
    items: &mut [T],
    position: usize,
    state: &S,
    trail: &mut [usize],
    closure: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    depth_with(items.len() - position, items, state, trail, closure)
}

#[inline(always)]
fn depth_with<T, S>(
    remaining: usize,
    items: &mut [T],
    state: &S,
    trail: &mut [usize],
    closure: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    macro_rules! one_of {
        ($($remaining:literal)*) => {
            match remaining {
                UNROLLED => last_four(items, state, trail, closure),
                $($remaining => depth::<T, S, $remaining>(items, state, trail, closure),)*
                _ => false,
            }
        };
    }
    one_of!(1 2 3 5 6 7 8)
}

/// Tries each of the last `REMAINING` items in the first of their positions.
#[inline]
fn depth<T, S, const REMAINING: usize>(
    items: &mut [T],
    state: &S,
    trail: &mut [usize],
    closure: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    let Some(position) = items.len().checked_sub(REMAINING) else { return false };
    let flow = try_each(
        items,
        position,
        position..position + REMAINING,
        #[inline(always)]
        |items, next| match &weighed(closure, &items[..=position], state) {
            Go::Deeper(state) if depth_with(REMAINING - 1, items, state, trail, closure) => {
                Break(next)
            }
            Go::Stop => Break(next),
            _ => Continue(()),
        },
    );
    flow.map_break(|next| trail[trail.len() - REMAINING] = next).is_break()
}

/// The depths that are unrolled, in 64 copies of a short closure.
const UNROLLED: usize = 4;

/// In a function of its own, LLVM knows that nothing else points to the items, and holds the last
/// four in registers. It needs no constant length for that.
#[inline(never)]
fn last_four<T, S>(
    items: &mut [T],
    state: &S,
    trail: &mut [usize],
    closure: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    items.len() >= UNROLLED
        && trail.len() >= UNROLLED
        && unrolled::<T, S, _, UNROLLED>(items, state, trail, closure)
}

/// [`depth`], with no loop.
#[inline(always)]
fn unrolled<T, S, F: FnMut(&[T], &S) -> Go<S>, const REMAINING: usize>(
    items: &mut [T],
    state: &S,
    trail: &mut [usize],
    closure: &mut F,
) -> bool {
    // Through a pointer, so that an unoptimised build makes no copies and keeps its stack small.
    let deeper: fn(&mut [T], &S, &mut [usize], &mut F) -> bool = match REMAINING {
        4 => unrolled::<T, S, F, 3>,
        3 => unrolled::<T, S, F, 2>,
        2 => unrolled::<T, S, F, 1>,
        _ => |_, _, _, _| false,
    };
    let position = items.len() - REMAINING;
    macro_rules! try_each {
        ($($next:literal)*) => {$(
            if const { $next < REMAINING } {
                items[position..].swap(0, $next);
                let is_stopped = match &weighed(closure, &items[..=position], state) {
                    Go::Deeper(state) => deeper(items, state, trail, closure),
                    Go::Skip => false,
                    Go::Stop => true,
                };
                if is_stopped {
                    trail[trail.len() - REMAINING] = position + $next;
                    return true;
                }
            }
        )*};
    }
    try_each!(0 1 2 3);
    rewind(&mut items[position..], 0);
    false
}
