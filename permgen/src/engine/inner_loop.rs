//! The one way to run cheap items: an inner loop, in a function of its own for each length.
//!
//! An inner loop works on a local copy of the items, so LLVM knows that no store to one changes a
//! table that the closure reads. With a constant length too, it does the closure's work on the
//! prefix once.

use super::basics::items::{ANY_LENGTH, by_length, is_cheap};
use super::consumers::consumer::{Consumer, Progress, Tally};
use super::llvm::inline::inlined;
use core::ops::RangeInclusive;

/// A loop through some arrangements that differ only in a few positions.
pub(crate) trait InnerLoop<T>: Sized {
    /// The lengths of arrangement that it is compiled for. Each costs build time.
    const WIDTHS: RangeInclusive<usize>;

    /// Whether it may hold more arrangements than are wanted, so that each must be counted.
    const MAY_OVERRUN: bool = false;

    /// Calls `closure` with each arrangement in turn, until it returns `true`.
    ///
    /// What `closure` writes to a copy, through a `Cell`, goes back to `items`. For plain items the
    /// compiler drops those stores.
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        closure: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool;
}

/// Shows `tally` an inner loop of arrangements of `width` items, and says whether it left the loop.
/// `N` is that width, if the compiler knows it.
#[inline(always)]
pub(crate) fn run<const N: usize, T, L: InnerLoop<T>, F, V: Consumer<T, F>>(
    inner_loop: L,
    items: &mut [T],
    width: usize,
    Tally { f, consumer, progress }: Tally<F, V>,
) -> (Tally<F, V>, bool) {
    by_length!(width, WIDTH in [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24] => {
        // In a `const`, since rustc goes through all that a dead branch names.
        let sized: fn(_, _, _, _, _) -> _ = const {
            let is_listed = *L::WIDTHS.start() <= WIDTH && WIDTH <= *L::WIDTHS.end();
            if is_cheap::<T>() && is_listed && (N == ANY_LENGTH || N == WIDTH) {
                if WIDTH % 2 == 0 { even::sized::<WIDTH, T, L, F, V> } else { odd::sized::<WIDTH, T, L, F, V> }
            } else {
                |_, _, _, _, _| unreachable!()
            }
        };
        sized(inner_loop, items, f, consumer, progress)
    });
    unreachable!("no inner loop is so wide")
}

/// Defines `sized` in a module of its own, which is a unit that rustc compiles on a core of its
/// own.
macro_rules! unit {
    ($($name:ident)*) => {$(
        mod $name {
            use super::*;

            /// The closure is an argument apart. One of up to two references is then passed as
            /// those, and only so does LLVM learn that a store through one leaves the other alone.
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
