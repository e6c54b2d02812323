//! The last depths of a search on a slice, where most prefixes are.
//!
//! Each depth has a loop of its own with a constant length, so that the processor predicts where it
//! ends, and need not guess at anything but the closure's verdicts.

use super::verdict::Go;
use crate::engine::basics::places::try_each;
use crate::engine::llvm::inline::weighed;
use core::ops::ControlFlow::{Break, Continue};

/// The most items that may be left.
pub const ENDING: usize = 8;

/// Where each of the last places, from the back, took its item from when the search was stopped.
pub type Trail = [usize; ENDING];

/// Searches all that follows the first `place` items. Returns `true` if stopped.
#[inline(never)]
pub fn search_ending<T, S>(
    items: &mut [T],
    place: usize,
    state: &S,
    trail: &mut Trail,
    visit: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    depth_with(items.len() - place, items, state, trail, visit)
}

#[inline(always)]
fn depth_with<T, S>(
    left: usize,
    items: &mut [T],
    state: &S,
    trail: &mut Trail,
    visit: &mut impl FnMut(&[T], &S) -> Go<S>,
) -> bool {
    macro_rules! one_of {
        ($($left:literal)*) => {
            match left {
                $($left => depth::<T, S, $left>(items, state, trail, visit),)*
                _ => false,
            }
        };
    }
    one_of!(1 2 3 4 5 6 7 8)
}

/// Tries each of the last `LEFT` items in the first of their places.
#[inline]
fn depth<T, S, const LEFT: usize>(
    items: &mut [T],
    state: &S,
    trail: &mut Trail,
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
    flow.map_break(|next| trail[LEFT - 1] = next).is_break()
}
