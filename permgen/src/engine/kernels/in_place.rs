//! Runs an order's kernel on an array or a slice in place, with no copy of the items.
//!
//! It unranks the first permutation, calls `drive`, and at the end puts the items back as they were
//! given. A slice of a usual length is first cast to an array, so that the closure's own loops have
//! a constant length.

use super::drive::{drive, unrank};
use super::kernel::Kernel;
use super::moves::BlockMoves;
use super::step::KernelClosure;
use super::unrolled::{FULL, InPlace, SHORT, Unrolled};
use crate::engine::basics::items::{Swappable, by_length, indices, whole_mut};
use crate::engine::basics::span::Span;
use crate::engine::llvm::inline::{inlined, inlined_read_only, weighed};
use permgen_orders::{Direction, Shape, Site, Swap};

/// The macro's loop through `span`.
#[inline(always)]
pub(crate) fn on_array<K: Kernel<[T; N]>, T, const N: usize, const STEPS: bool>(
    order: impl BlockMoves,
    mut p: [T; N],
    span: Span,
    closure: &mut impl KernelClosure<[T; N]>,
) {
    let mut odd = false;
    if span.first != 0 {
        // Through the kernel's exchanges, the compiler still knows which values the items can have.
        let mut homes = indices::<N>();
        odd = unrank_out_of_line(order, &mut homes, span.first, Direction::Back);
        (|i, j| K::swap(&mut p, i, j)).scatter(&mut homes);
    }
    let closure = &mut inlined::<STEPS, _, _, _, _>(closure);
    drive::<K, _, STEPS>(
        order,
        &mut p,
        &span,
        odd,
        #[inline(always)]
        |p, at| closure(p, at),
    );
}

/// An order's loops on a slice. An implementation may assume that the items stand at rank 0, and
/// that every rank exists.
pub trait OnSlices: BlockMoves + Send + Sync {
    /// Runs through `span`, and puts the items back unless the closure stops it.
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        span: Span,
        closure: &mut impl KernelClosure<[T]>,
    );

    /// Takes the items from rank 0 to `rank`.
    fn unrank_slice<T>(order: Self, items: &mut [T], rank: u128);
}

impl<O: Unrolled> OnSlices for O {
    #[inline(always)]
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        span: Span,
        closure: &mut impl KernelClosure<[T]>,
    ) {
        if SHORT_LENGTHS.contains(&items.len()) {
            round_trip::<O, OnSlice<O, SHORT>, T, STEPS>(order, items, span, closure);
        } else {
            round_trip::<O, OnSlice<O, FULL>, T, STEPS>(order, items, span, closure);
        }
    }

    #[inline(never)]
    fn unrank_slice<T>(order: Self, items: &mut [T], rank: u128) {
        // With nothing to visit a block is a few stores, so a near rank is quicker to run to.
        let span = &Span { first: 0, last: rank };
        match rank {
            _ if order.shape() == Shape::Sweep => unrank(order, items, rank, Direction::Forward),
            ..24 => drive::<InPlace<O, SHORT>, _, false>(order, items, span, false, |_, _| false),
            24..1024 => {
                drive::<InPlace<O, FULL>, _, false>(order, items, span, false, |_, _| false)
            }
            _ => unrank(order, items, rank, Direction::Forward),
        };
    }
}

/// Runs through `span` by the kernel `K`, and puts the items back unless the closure stops it.
#[inline(always)]
pub(crate) fn round_trip<O: Unrolled, K: Kernel<[T]>, T, const STEPS: bool>(
    order: O,
    items: &mut [T],
    span: Span,
    closure: &mut impl KernelClosure<[T]>,
) {
    let n = items.len();
    let odd = span.first != 0 && unrank_out_of_line(order, items, span.first, Direction::Forward);
    if drive::<K, _, STEPS>(
        order,
        items,
        &span,
        odd,
        #[inline(always)]
        |p, at| weighed(closure, p, at),
    ) {
        return;
    }
    match O::RESETS.get(n).filter(|_| span.last == Span::all(n).last) {
        Some(swaps) => swaps.iter().for_each(|&(i, j)| items.swap(i.into(), j.into())),
        None => _ = unrank_out_of_line(order, items, span.last, Direction::Back),
    }
}

/// [`unrank`], kept out of the loop's own code.
#[inline(never)]
fn unrank_out_of_line<T>(
    order: impl BlockMoves,
    items: &mut [T],
    rank: u128,
    direction: Direction,
) -> bool {
    unrank(order, items, rank, direction)
}

/// The lengths that run quickest with a [`SHORT`] block.
const SHORT_LENGTHS: core::ops::RangeInclusive<usize> = 3..=8;

/// A kernel for slices, with a copy for each usual length. Copies of a closure share their work
/// only if its own loops have a constant length.
pub(crate) struct OnSlice<O, const POSITIONS: usize>(O);

impl<O: Unrolled, T, const POSITIONS: usize> Kernel<[T]> for OnSlice<O, POSITIONS> {
    const DIGITS: usize = <InPlace<O, POSITIONS> as Kernel<[T]>>::DIGITS;
    const IN_MEMORY: bool = O::IN_MEMORY;

    #[inline(always)]
    fn block(p: &mut [T], site: Site, mut closure: impl FnMut(&[T], usize) -> bool) -> bool {
        let closure = &mut |p: &[T], &index: &usize| closure(p, index);
        if POSITIONS == SHORT {
            by_length!(p.len(), N in [3 4 5 6 7 8] => block::<O, T, [T; N], SHORT>(whole_mut(p), site, closure));
            unreachable!("it is one of the short lengths");
        }
        by_length!(p.len(), N in [9 10 11 12 13] => block::<O, T, [T; N], FULL>(whole_mut(p), site, closure));
        block::<O, T, [T], FULL>(p, site, closure)
    }
}

/// One block or sweep of `O`, with the closure inlined.
#[inline(always)]
pub(crate) fn block<O: Unrolled, T, P: Swappable + AsRef<[T]> + ?Sized, const POSITIONS: usize>(
    p: &mut P,
    site: Site,
    closure: &mut impl FnMut(&[T], &usize) -> bool,
) -> bool {
    // The closure's own loops are unrolled once for this length, and only then is it copied.
    let sized = &mut |p: &P, index: &usize| weighed(closure, p.as_ref(), index);
    let closure = &mut inlined_read_only(sized);
    O::block::<P, POSITIONS>(
        p,
        site,
        #[inline(always)]
        |p, index| closure(p, &index),
    )
}
