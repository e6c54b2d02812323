//! The one place that turns a slice's length into a constant.
//!
//! Copies of a body share their work only if its own loops have a constant length. Each length
//! costs build time: much for a block, and little for a tail, which has one or two copies of the body.
//!
//! Loops are picked inside a `const`, since rustc goes through all that a dead branch names.

use super::inline::{inlined, inlined_read_only, weighed};
use crate::engine::loops::kernel::Kernel;
use crate::engine::loops::places::{Places, is_cheap, whole, whole_mut};
use crate::engine::loops::tail::Tail;
use crate::engine::loops::unrolled::{InPlace, Unrolled};
use crate::engine::verbs::verb::{Tally, Verb};
use core::array;
use permgen_orders::Site;

/// Returns `$run` if `$len` is one of the lengths listed, with `$N` as that length.
macro_rules! by_length {
    ($len:expr, $N:ident in [$($n:literal)*] => $run:expr) => {
        match $len {
            $($n => {
                const $N: usize = $n;
                return $run;
            })*
            _ => {}
        }
    };
}

/// Exchanges any items where they lie. A `SHORT` block serves the lengths that run quickest.
pub struct OnSlice<O, const SHORT: bool>(O);

/// The lengths that have a `SHORT` block.
pub const SHORT_LENGTHS: core::ops::RangeInclusive<usize> = 3..=8;

impl<O: Unrolled, T, const SHORT: bool> Kernel<[T]> for OnSlice<O, SHORT> {
    const DIGITS: usize = <InPlace<O, SHORT> as Kernel<[T]>>::DIGITS;
    const IN_MEMORY: bool = O::IN_MEMORY;

    #[inline(always)]
    fn block(p: &mut [T], site: Site, mut visit: impl FnMut(&[T], usize) -> bool) -> bool {
        let visit = &mut |p: &[T], &index: &usize| visit(p, index);
        if SHORT {
            by_length!(p.len(), N in [3 4 5 6 7 8] => in_place::<O, T, [T; N], true>(whole_mut(p), site, visit));
            unreachable!("it is one of the short lengths");
        }
        by_length!(p.len(), N in [9 10 11 12 13] => in_place::<O, T, [T; N], false>(whole_mut(p), site, visit));
        in_place::<O, T, [T], false>(p, site, visit)
    }
}

/// The lengths for which [`InLocals`] has a block.
pub const SHORTEST_BLOCK: usize = 4;
pub const LONGEST_BLOCK: usize = 16;

/// The lengths at which an order has a table of rows, if it has no such block.
pub const SHORTEST_ROWS: usize = 6;
pub const LONGEST_ROWS: usize = 20;

/// Runs each block on a local copy of the items, if they are cheap to clone. No store to an
/// item can then change a table that the body reads, which LLVM cannot tell of items on the heap.
pub struct InLocals<O>(O);

impl<O: Unrolled, T: Clone> Kernel<[T]> for InLocals<O> {
    const DIGITS: usize = O::DIGITS;
    const IN_MEMORY: bool = O::IN_MEMORY;

    #[inline(always)]
    fn block(p: &mut [T], site: Site, mut visit: impl FnMut(&[T], usize) -> bool) -> bool {
        let visit = &mut |p: &[T], &index: &usize| visit(p, index);
        let block: fn(_, _, _) -> bool = const {
            if is_cheap::<T>() && !O::ROAMS {
                on_any_copy::<O, T>
            } else {
                in_place::<O, T, [T], false>
            }
        };
        block(p, site, visit)
    }
}

/// [`Tail::visit`], on a copy of `front`, which has from `MIN` to `MAX` cheap items.
#[inline(always)]
pub fn visit_sized<const MIN: usize, const MAX: usize, T: Clone, V: Verb<T>>(
    tail: &impl Tail<T>,
    front: &[T],
    tally: &mut Tally<V>,
) -> bool {
    // Inlined, it would take LLVM many times as long. Apart, it knows that `tally` has no alias.
    #[inline(never)]
    fn sized<T: Clone, V: Verb<T>, const N: usize>(
        tail: &impl Tail<T>,
        front: &[T; N],
        tally: &mut Tally<V>,
    ) -> bool {
        V::lend(
            tally,
            #[inline(always)]
            |tally| {
                let sized = &mut |p: &[T; N], (): &()| tally.see(p);
                let body = &mut inlined::<false, _, _, _, _>(sized);
                tail.visit(
                    &mut copy(front),
                    #[inline(always)]
                    |p| body(p, &()),
                )
            },
        )
    }
    by_length!(front.len(), N in [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24] => {
        let sized: fn(_, _, _) -> bool = const {
            if is_cheap::<T>() && MIN <= N && N <= MAX { sized::<T, V, N> } else { |_, _, _| unreachable!() }
        };
        sized(tail, whole(front), tally)
    });
    unreachable!("no tail is so wide")
}

#[inline(always)]
fn in_place<O: Unrolled, T, P: Places + AsRef<[T]> + ?Sized, const SHORT: bool>(
    p: &mut P,
    site: Site,
    visit: &mut impl FnMut(&[T], &usize) -> bool,
) -> bool {
    // The body's own loops are unrolled once for this length, and only then is it copied.
    let sized = &mut |p: &P, index: &usize| weighed(visit, p.as_ref(), index);
    let visit = &mut inlined_read_only(sized);
    O::block::<P, SHORT>(
        p,
        site,
        #[inline(always)]
        |p, index| visit(p, &index),
    )
}

#[inline(always)]
fn on_any_copy<O: Unrolled, T: Clone>(
    p: &mut [T],
    site: Site,
    visit: &mut impl FnMut(&[T], &usize) -> bool,
) -> bool {
    by_length!(p.len(), N in [4 5 6 7 8 9 10 11 12 13 14 15 16] => on_copy::<O, T, N>(whole_mut(p), site, visit));
    in_place::<O, T, [T], false>(p, site, visit)
}

#[inline(always)]
fn on_copy<O: Unrolled, T: Clone, const N: usize>(
    p: &mut [T; N],
    site: Site,
    visit: &mut impl FnMut(&[T], &usize) -> bool,
) -> bool {
    let sized = &mut |p: &[T; N], index: &usize| weighed(visit, p, index);
    let visit = &mut inlined::<false, _, _, _, _>(sized);
    let mut copy = copy(p);
    let stopped = O::block::<_, false>(
        &mut copy,
        site,
        #[inline(always)]
        |p, index| visit(p, &index),
    );
    *p = copy;
    stopped
}

/// Item by item: a block copy would wait for the narrower stores of the last step.
#[inline(always)]
fn copy<T: Clone, const N: usize>(items: &[T; N]) -> [T; N] {
    array::from_fn(|i| items[i].clone())
}
