//! Calls an inner loop that was compiled for the length of the arrangement.
//!
//! In plain terms, [`run`] is `match width { 1 => sized::<1>(..), 2 => sized::<2>(..), .. }`. Each
//! `sized` copies the items to a local array, and calls the closure on many arrangements that
//! differ in a few positions only.
//!
//! The constant length lets LLVM unroll the closure's own loops. The local copy tells it that
//! moving an item changes no table that the closure reads. So for a path through ten cities, it
//! adds up the legs that do not move once, and not once for each arrangement. Only cheap items
//! (see [`is_cheap`]) run this way, since they are copied.

use super::basics::items::{ANY_LENGTH, by_length, is_cheap};
use super::consumers::consumer::{Consumer, Progress, Tally};
use super::llvm::inline::inlined;
use core::ops::RangeInclusive;

/// A loop through some arrangements that differ only in a few positions.
///
/// An implementation must visit them in rank order, and say where it leaves the items. It may
/// assume that the items are cheap, and that `WIDTH` is one of its `WIDTHS`.
pub(crate) trait InnerLoop<T>: Sized {
    /// The lengths of arrangement that it is compiled for. Each costs build time.
    const WIDTHS: RangeInclusive<usize>;

    /// Whether it may hold more arrangements than are wanted, so that each must be counted.
    const MAY_OVERRUN: bool = false;

    /// Calls `closure` with each arrangement in turn, until it returns `true`.
    ///
    /// If the consumer keeps writes, then what `closure` writes to a copy, through a `Cell`, must
    /// go back to `items`. For plain items the compiler drops those stores.
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        closure: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool;
}

/// Runs `inner_loop` on arrangements of `width` items. Returns the tally, and whether the loop was
/// stopped early. `N` is that width if it is a constant, and otherwise `ANY_LENGTH`.
#[inline(always)]
pub(crate) fn run<const N: usize, T, L: InnerLoop<T>, F, V: Consumer<T, F>>(
    inner_loop: L,
    items: &mut [T],
    width: usize,
    Tally { f, consumer, progress }: Tally<F, V>,
) -> (Tally<F, V>, bool) {
    by_length!(width, WIDTH in [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24] => {
        // Chosen in a `const`, because rustc would compile a function named in a dead branch.
        let sized: fn(_, _, _, _, _) -> _ = const {
            let is_listed = *L::WIDTHS.start() <= WIDTH && WIDTH <= *L::WIDTHS.end();
            if is_cheap::<T>() && is_listed && (N == ANY_LENGTH || N == WIDTH) {
                if WIDTH % 2 == 0 { even::sized::<WIDTH, T, L, F, V> } else { odd::sized::<WIDTH, T, L, F, V> }
            } else {
                not_compiled::<T, L, F, V>
            }
        };
        sized(inner_loop, items, f, consumer, progress)
    });
    unreachable!("no inner loop is so wide")
}

/// Stands in for `sized` at the lengths that have no loop. One function serves them all, where a
/// closure would be compiled for each.
fn not_compiled<T, L, F, V>(_: L, _: &mut [T], _: F, _: V, _: Progress) -> (Tally<F, V>, bool) {
    unreachable!("no inner loop has this length")
}

/// Defines `sized` in each module named. rustc compiles modules in parallel, so putting the even
/// and the odd lengths in two modules lets a call site build on two cores.
macro_rules! unit {
    ($($name:ident)*) => {$(
        mod $name {
            use super::*;

            /// The closure `f` is a separate argument, not a field of the tally. If it captures one
            /// or two references, rustc then passes them as `noalias` pointers, and LLVM knows that
            /// a store through one does not change what the other points to.
            #[inline(never)]
            pub(crate) fn sized<const WIDTH: usize, T, L: InnerLoop<T>, F, V: Consumer<T, F>>(
                inner_loop: L,
                items: &mut [T],
                f: F,
                consumer: V,
                progress: Progress,
            ) -> (Tally<F, V>, bool) {
                let mut tally = Tally { f, consumer, progress };
                let stopped = {
                    let consume = &mut |p: &[T; WIDTH], (): &()| {
                        tally.consume(p) || (L::MAY_OVERRUN && tally.progress.is_at_end())
                    };
                    let closure = &mut inlined::<false, _, _, _, _>(consume);
                    inner_loop.visit(items, #[inline(always)] |p| closure(p, &()))
                };
                (tally, stopped)
            }
        }
    )*};
}

unit!(even odd);
