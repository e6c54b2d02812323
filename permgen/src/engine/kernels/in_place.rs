//! Runs an order's kernel on an array or a slice, where the items lie.

use super::drive::{drive, seek};
use super::kernel::Kernel;
use super::moves::BlockMoves;
use super::step::Visit;
use super::unrolled::{FULL, InPlace, SHORT, Unrolled};
use crate::engine::basics::items::{Places, by_length, indices, whole_mut};
use crate::engine::basics::span::Span;
use crate::engine::llvm::inline::{inlined, inlined_read_only, weighed};
use permgen_orders::{Shape, Site, Swap, Way};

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
    let body = &mut inlined::<STEPS, _, _, _, _>(body);
    drive::<K, _, STEPS>(
        order,
        &mut p,
        &span,
        odd,
        #[inline(always)]
        |p, at| body(p, at),
    );
}

/// An order's loops on a slice. This is a sealed part of `Order`.
#[doc(hidden)]
pub trait OnSlices: BlockMoves + Send + Sync {
    /// Runs through `span`, and puts the items back unless the body stops it.
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        span: Span,
        body: &mut impl Visit<[T]>,
    );

    /// Takes the items from rank 0 to `rank`.
    fn go_to<T>(order: Self, items: &mut [T], rank: u128);
}

impl<O: Unrolled> OnSlices for O {
    #[inline(always)]
    fn in_place<T, const STEPS: bool>(
        order: Self,
        items: &mut [T],
        span: Span,
        body: &mut impl Visit<[T]>,
    ) {
        if SHORT_LENGTHS.contains(&items.len()) {
            round_trip::<O, OnSlice<O, SHORT>, T, STEPS>(order, items, span, body);
        } else {
            round_trip::<O, OnSlice<O, FULL>, T, STEPS>(order, items, span, body);
        }
    }

    #[inline(never)]
    fn go_to<T>(order: Self, items: &mut [T], rank: u128) {
        // With nothing to visit a block is a few stores, so a near rank is quicker to run to.
        let span = &Span { first: 0, last: rank };
        match rank {
            _ if order.shape() == Shape::Sweep => seek(order, items, rank, Way::Out),
            ..24 => drive::<InPlace<O, SHORT>, _, false>(order, items, span, false, |_, _| false),
            24..1024 => {
                drive::<InPlace<O, FULL>, _, false>(order, items, span, false, |_, _| false)
            }
            _ => seek(order, items, rank, Way::Out),
        };
    }
}

/// Runs through `span` by the kernel `K`, and puts the items back unless the body stops it.
#[inline(always)]
pub fn round_trip<O: Unrolled, K: Kernel<[T]>, T, const STEPS: bool>(
    order: O,
    items: &mut [T],
    span: Span,
    body: &mut impl Visit<[T]>,
) {
    let n = items.len();
    let odd = span.first != 0 && far_seek(order, items, span.first, Way::Out);
    if drive::<K, _, STEPS>(
        order,
        items,
        &span,
        odd,
        #[inline(always)]
        |p, at| weighed(body, p, at),
    ) {
        return;
    }
    match O::WAYS_HOME.get(n).filter(|_| span.last == Span::all(n).last) {
        Some(swaps) => swaps.iter().for_each(|&(i, j)| items.swap(i.into(), j.into())),
        None => _ = far_seek(order, items, span.last, Way::Home),
    }
}

/// [`seek`], kept out of the loop's own code.
#[inline(never)]
fn far_seek<T>(order: impl BlockMoves, items: &mut [T], rank: u128, way: Way) -> bool {
    seek(order, items, rank, way)
}

/// The lengths that run quickest with a [`SHORT`] block.
const SHORT_LENGTHS: core::ops::RangeInclusive<usize> = 3..=8;

/// A kernel for slices, with a copy for each usual length. Copies of a body share their work only
/// if its own loops have a constant length.
pub struct OnSlice<O, const PLACES: usize>(O);

impl<O: Unrolled, T, const PLACES: usize> Kernel<[T]> for OnSlice<O, PLACES> {
    const DIGITS: usize = <InPlace<O, PLACES> as Kernel<[T]>>::DIGITS;
    const IN_MEMORY: bool = O::IN_MEMORY;

    #[inline(always)]
    fn block(p: &mut [T], site: Site, mut visit: impl FnMut(&[T], usize) -> bool) -> bool {
        let visit = &mut |p: &[T], &index: &usize| visit(p, index);
        if PLACES == SHORT {
            by_length!(p.len(), N in [3 4 5 6 7 8] => block::<O, T, [T; N], SHORT>(whole_mut(p), site, visit));
            unreachable!("it is one of the short lengths");
        }
        by_length!(p.len(), N in [9 10 11 12 13] => block::<O, T, [T; N], FULL>(whole_mut(p), site, visit));
        block::<O, T, [T], FULL>(p, site, visit)
    }
}

/// One block or sweep of `O`, with the body inlined.
#[inline(always)]
pub fn block<O: Unrolled, T, P: Places + AsRef<[T]> + ?Sized, const PLACES: usize>(
    p: &mut P,
    site: Site,
    visit: &mut impl FnMut(&[T], &usize) -> bool,
) -> bool {
    // The body's own loops are unrolled once for this length, and only then is it copied.
    let sized = &mut |p: &P, index: &usize| weighed(visit, p.as_ref(), index);
    let visit = &mut inlined_read_only(sized);
    O::block::<P, PLACES>(
        p,
        site,
        #[inline(always)]
        |p, index| visit(p, &index),
    )
}
