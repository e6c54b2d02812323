//! The last depths of a search on a slice, where most prefixes are.
//!
//! Each depth has a loop of its own with a constant length, so that the processor predicts where it
//! ends, and need not guess at anything but the closure's verdicts.

use super::verdict::Go;
use crate::engine::basics::items::{rewind, try_each};
use crate::engine::llvm::inline::weighed;
use core::ops::ControlFlow::{Break, Continue};

/// The most items that may be left.
pub const ENDING: usize = 8;

/// Searches all that follows the first `place` items. Returns `true` if stopped, and then the
/// end of `trail` says where each of the last places took its item from.
#[inline(never)]
pub fn search_ending<T, S>(
    items: &mut [T],
    place: usize,
    state: &S,
    trail: &mut [usize],
    visit: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    depth_with(items.len() - place, items, state, trail, visit)
}

#[inline(always)]
fn depth_with<T, S>(
    left: usize,
    items: &mut [T],
    state: &S,
    trail: &mut [usize],
    visit: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    macro_rules! one_of {
        ($($left:literal)*) => {
            match left {
                UNROLLED => last_four(items, state, trail, visit),
                $($left => depth::<T, S, $left>(items, state, trail, visit),)*
                _ => false,
            }
        };
    }
    one_of!(1 2 3 5 6 7 8)
}

/// Tries each of the last `LEFT` items in the first of their places.
#[inline]
fn depth<T, S, const LEFT: usize>(
    items: &mut [T],
    state: &S,
    trail: &mut [usize],
    visit: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    let Some(place) = items.len().checked_sub(LEFT) else { return false };
    let flow = try_each(
        items,
        place,
        place..place + LEFT,
        #[inline(always)]
        |items, next| match &weighed(visit, &items[..=place], state) {
            Go::Deeper(state) if depth_with(LEFT - 1, items, state, trail, visit) => Break(next),
            Go::Stop => Break(next),
            _ => Continue(()),
        },
    );
    flow.map_break(|next| trail[trail.len() - LEFT] = next).is_break()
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
    visit: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    items.len() >= UNROLLED
        && trail.len() >= UNROLLED
        && unrolled::<T, S, _, UNROLLED>(items, state, trail, visit)
}

/// [`depth`], with no loop.
#[inline(always)]
fn unrolled<T, S, F: FnMut(&[T], &S) -> Go<S>, const LEFT: usize>(
    items: &mut [T],
    state: &S,
    trail: &mut [usize],
    visit: &mut F,
) -> bool {
    // Through a pointer, so that an unoptimised build makes no copies and keeps its stack small.
    let deeper: fn(&mut [T], &S, &mut [usize], &mut F) -> bool = match LEFT {
        4 => unrolled::<T, S, F, 3>,
        3 => unrolled::<T, S, F, 2>,
        2 => unrolled::<T, S, F, 1>,
        _ => |_, _, _, _| false,
    };
    let place = items.len() - LEFT;
    macro_rules! try_each {
        ($($next:literal)*) => {$(
            if const { $next < LEFT } {
                items[place..].swap(0, $next);
                let is_stopped = match &weighed(visit, &items[..=place], state) {
                    Go::Deeper(state) => deeper(items, state, trail, visit),
                    Go::Skip => false,
                    Go::Stop => true,
                };
                if is_stopped {
                    trail[trail.len() - LEFT] = place + $next;
                    return true;
                }
            }
        )*};
    }
    try_each!(0 1 2 3);
    rewind(&mut items[place..], 0);
    false
}
