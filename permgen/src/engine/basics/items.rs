//! Ways to move items that every loop uses.

use core::ops::{ControlFlow, Range};

/// Items that can be exchanged by position. An array's length is a constant; a slice's is known at
/// run time.
#[doc(hidden)]
#[expect(clippy::len_without_is_empty, reason = "no loop asks")]
pub trait Swappable {
    fn len(&self) -> usize;

    fn swap(&mut self, i: usize, j: usize);

    /// Takes the first item to the back.
    #[inline(always)]
    fn rotate(&mut self) {
        rewind(self, 0);
    }
}

impl<T> Swappable for [T] {
    #[inline(always)]
    fn len(&self) -> usize {
        <[T]>::len(self)
    }

    #[inline(always)]
    fn swap(&mut self, i: usize, j: usize) {
        exchange(self, i, j);
    }
}

impl<T, const N: usize> Swappable for [T; N] {
    #[inline(always)]
    fn len(&self) -> usize {
        N
    }

    #[inline(always)]
    fn swap(&mut self, i: usize, j: usize) {
        exchange(self, i, j);
    }
}

/// `slice::swap`, without the pointer checks that debug assertions add to it, and without the
/// `memcpy` by which it moves a struct, which LLVM cannot see through.
#[inline]
pub(crate) fn exchange<T>(items: &mut [T], i: usize, j: usize) {
    if !cfg!(debug_assertions) && size_of::<T>() <= 8 {
        return items.swap(i, j);
    }
    let (low, high) = if i < j { (i, j) } else { (j, i) };
    if let [first, .., last] = &mut items[low..high + 1] {
        core::mem::swap(first, last);
    }
}

/// Exchanges `position` with each of `nexts` in turn and calls `then`, until that breaks off.
///
/// From `position` on, that gives the position every later item in order, and keeps the rest in
/// order too. At the end the items are as they began.
#[inline(always)]
pub(crate) fn try_each<T, B>(
    items: &mut [T],
    position: usize,
    nexts: Range<usize>,
    mut then: impl FnMut(&mut [T], usize) -> ControlFlow<B>,
) -> ControlFlow<B> {
    for next in nexts {
        items[position..].swap(0, next - position);
        then(items, next)?;
    }
    rewind(&mut items[position..], 0);
    ControlFlow::Continue(())
}

/// Takes the item in `position` to the back, which undoes all the exchanges of `try_each`.
#[inline(always)]
pub fn rewind<P: Swappable + ?Sized>(p: &mut P, position: usize) {
    // Not by neighbours, which LLVM would exchange as vectors that wait for one another.
    for later in (position + 1..p.len()).rev() {
        p.swap(position, later);
    }
}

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
pub(crate) use by_length;

/// In place of a constant length: it is known only at run time.
pub(crate) const ANY_LENGTH: usize = 0;

/// Whether items of type `T` are *cheap*: a clone is likely to be a copy of a few words.
pub(crate) const fn is_cheap<T>() -> bool {
    size_of::<T>() <= 64 && !core::mem::needs_drop::<T>()
}

/// The items of a loop that is known to have `N`.
#[inline(always)]
pub(crate) fn whole<T, const N: usize>(items: &[T]) -> &[T; N] {
    items.first_chunk().expect("there are N items")
}

/// [`whole`], to move them.
#[inline(always)]
pub(crate) fn whole_mut<T, const N: usize>(items: &mut [T]) -> &mut [T; N] {
    items.first_chunk_mut().expect("there are N items")
}

/// `0..N`.
#[inline(always)]
pub fn indices<const N: usize>() -> [usize; N] {
    core::array::from_fn(|i| i)
}
