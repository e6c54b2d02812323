//! The families, one to a module, and the trait [`Family`]: the methods that eight of them have with
//! no allocator. Every other method comes through `arrangements`.

pub(crate) mod derangements;
pub(crate) mod distinct;
#[cfg(feature = "alloc")]
pub(crate) mod distinct_subsets;
#[cfg(feature = "alloc")]
pub(crate) mod groupings;
#[cfg(all(test, feature = "alloc"))]
pub(crate) mod involutions;
#[cfg(feature = "alloc")]
pub(crate) mod multisets;
#[cfg(feature = "alloc")]
pub(crate) mod of_sizes;
#[cfg(feature = "alloc")]
pub(crate) mod one_of_each;
pub(crate) mod partial;
pub(crate) mod rings;
#[cfg(feature = "alloc")]
pub(crate) mod set_partitions;
pub(crate) mod subsets;
#[cfg(feature = "alloc")]
pub(crate) mod words;

use crate::engine::basics::flow::{Flow, Outcome, stops};
use crate::engine::basics::span::Span;
use crate::engine::kernels::step::LoopState;
use crate::engine::remaining::Remaining;
use crate::in_place::labels::{Label, LabelledItems, number};
use crate::in_place::loops::{clones, visit_all};
use crate::in_place::{mover::Mover, selection::Selection};
use core::fmt::Debug;
use core::iter::{self, FusedIterator};
use derangements::{Derangements, WINDOW};
use distinct::gather::{copies, gather, with_labels};
use distinct::{Distinct, DistinctPartial};
use partial::Partial;
use permgen_orders::{Error, Swap};
use rings::walk::RingWalk;
use rings::{Circular, CircularReversible, Reversible, Ring};
use subsets::Subsets;

/// Some of the arrangements of the items, generated directly. Each family states its order.
///
/// The trait is sealed.
///
/// ```
/// use permgen::*;
///
/// fn size(family: impl Family<char>) -> u128 {
///     family.count(&['a', 'b', 'b', 'c']).unwrap()
/// }
/// assert_eq!([size(Partial(2)), size(Distinct), size(Derangements)], [12, 12, 9]);
/// ```
pub trait Family<T>: Sealed + Copy {
    /// What [`iter`](Self::iter) yields: `[T; N]`, or a [`Selection`] for the families that
    /// choose `k` items.
    type Item<const N: usize>: AsRef<[T]>;

    /// Calls `f` with each arrangement. It allocates nothing.
    ///
    /// `f` may stop the loop, as [`Flow`] describes, which leaves `items` at the arrangement it
    /// stopped at. So does a panic. A loop that runs to its end leaves `items` as it found them.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut words = Vec::new();
    /// Derangements.for_each(&mut ["a", "b", "c"], |p| words.push(p.concat()));
    /// assert_eq!(words, ["bca", "cab"]);
    /// ```
    fn for_each<R: Flow>(self, items: &mut [T], f: impl FnMut(&[T]) -> R) -> R;

    /// The same arrangements, of an array. Each costs one step and one clone of the whole array.
    ///
    /// It takes only an array. For a `Vec`, a range or an iterator, turn on the feature `alloc`
    /// and write `items.arrangements(family)`: see [`Arrange`].
    ///
    #[doc = arrange_link!()]
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert!(Derangements.iter([1, 2, 3]).eq([[2, 3, 1], [3, 1, 2]]));
    /// ```
    fn iter<const N: usize>(
        self,
        items: [T; N],
    ) -> impl FusedIterator<Item = Self::Item<N>> + Clone + Debug
    where
        T: Clone;

    /// The exact number of arrangements, by formula.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// assert_eq!(Partial(2).count(&[(); 1000]), Ok(999_000));
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the answer itself does not fit.
    fn count(self, items: &[T]) -> Result<u128, Error>;
}

pub trait Sealed {}

/// Implements `Family`, given the module that moves the items and what `iter` yields.
macro_rules! implement {
    ($Family:ident, $by:ident $(: $Bound:ident)?, $Item:ident) => {
        impl Sealed for $Family {}

        impl<T $(: $Bound)?> Family<T> for $Family {
            type Item<const N: usize> = implement!(@type $Item);

            #[inline(always)]
            fn for_each<R: Flow>(self, items: &mut [T], f: impl FnMut(&[T]) -> R) -> R {
                $by::for_each(self, items, f)
            }

            fn iter<const N: usize>(self, items: [T; N]) -> impl FusedIterator<Item = Self::Item<N>> + Clone + Debug
            where
                T: Clone,
            {
                $by::iter(self, items).map(implement!(@make $Item self))
            }

            fn count(self, items: &[T]) -> Result<u128, Error> {
                $by::count(self, items).ok_or(Error::Overflow)
            }
        }
    };
    (@type Whole) => { [T; N] };
    (@type Selection) => { Selection<T, N> };
    (@make Whole $family:ident) => { |items| items };
    (@make Selection $family:ident) => { move |items| Selection { items, len: $family.0 } };
}

implement!(Partial, by_index, Selection);
implement!(Subsets, by_index, Selection);
implement!(Derangements, by_index, Whole);
implement!(Circular, by_ends, Whole);
implement!(Reversible, by_ends, Whole);
implement!(CircularReversible, by_ends, Whole);
implement!(Distinct, by_value: PartialEq, Whole);
implement!(DistinctPartial, by_value: PartialEq, Selection);

mod by_index {
    use super::*;

    #[inline(always)]
    pub(crate) fn for_each<T, R: Flow>(
        family: impl Mover,
        items: &mut [T],
        f: impl FnMut(&[T]) -> R,
    ) -> R {
        let labels = &mut [Label::default(); WINDOW][..family.labelled(items.len())];
        number(labels);
        visit_all(family, &mut LabelledItems { items, labels }, f)
    }

    pub(crate) fn iter<T: Clone, const N: usize>(
        family: impl Mover,
        items: [T; N],
    ) -> impl FusedIterator<Item = [T; N]> + Clone + Debug {
        let mut labels = [Label::default(); N];
        number(&mut labels);
        clones(family, items, labels, N)
    }

    pub(crate) fn count<T>(family: impl Mover, items: &[T]) -> Option<u128> {
        Mover::count(family, items.len(), iter::empty())
    }
}

mod by_value {
    use super::*;

    pub(crate) fn for_each<T: PartialEq, R: Flow>(
        family: impl Mover,
        items: &mut [T],
        mut f: impl FnMut(&[T]) -> R,
    ) -> R {
        with_labels(items.len(), &mut |labels| {
            let n = gather(items, labels, family.width(items.len()));
            let slice = &mut LabelledItems { items: &mut items[..n], labels: &mut labels[..n] };
            let flow = visit_all(family, slice, &mut f);
            if !stops(&flow) {
                labels[..n].sort_unstable();
                (|i, j| items.swap(i, j)).scatter(labels);
            }
            flow
        })
    }

    pub(crate) fn iter<T: Clone + PartialEq, const N: usize>(
        family: impl Mover,
        mut items: [T; N],
    ) -> impl FusedIterator<Item = [T; N]> + Clone + Debug {
        let mut labels = [Label::default(); N];
        let n = gather(&mut items, &mut labels, family.width(N));
        clones(family, items, labels, n)
    }

    pub(crate) fn count<T: PartialEq>(family: impl Mover, items: &[T]) -> Option<u128> {
        Mover::count(family, items.len(), copies(items))
    }
}

mod by_ends {
    use super::*;

    #[inline(always)]
    pub(crate) fn for_each<T, R: Flow>(
        ring: impl Ring,
        items: &mut [T],
        mut f: impl FnMut(&[T]) -> R,
    ) -> R {
        let mut outcome = Outcome::RUNNING;
        let closure = &mut |p: &[T], _: &LoopState| outcome.stops(f(p));
        RingWalk::from(ring.of(items.len())).visit_in_place(items, closure);
        outcome.value()
    }

    pub(crate) fn iter<T: Clone, const N: usize>(
        ring: impl Ring,
        mut items: [T; N],
    ) -> impl FusedIterator<Item = [T; N]> + Clone + Debug {
        let span = Span::new(.., count(ring, &items));
        let mut remaining = Remaining::new(RingWalk::from(ring.of(N)), &mut items, span);
        iter::from_fn(move || remaining.step(&mut items).map(|_| items.clone())).fuse()
    }

    pub(crate) fn count<T>(ring: impl Ring, items: &[T]) -> Option<u128> {
        ring.of(items.len()).count()
    }
}
