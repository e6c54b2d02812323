//! The API that all families share.

pub mod derangements;
pub mod distinct;
pub mod distinct_partial;
pub mod gather;
pub mod labels;
pub mod partial;
#[cfg(feature = "alloc")]
pub mod ranks;
pub mod rings;
pub mod selection;
mod tails;
pub mod tree;
mod words;

use crate::engine::flow::{Flow, Outcome};
use core::iter::{self, FusedIterator};
use derangements::Derangements;
use distinct::Distinct;
use distinct_partial::DistinctPartial;
use gather::{copies, gather, with_labels};
use labels::{Label, WINDOW, number};
use partial::Partial;
use permgen_orders::{Error, Swap};
use rings::{Circular, CircularReversible, Reversible};
use selection::Selection;
use tree::{Tree, Walk};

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
    /// What [`iter`](Self::iter) yields: `[T; N]`, or a [`Selection`] for [`Partial`] and
    /// [`DistinctPartial`].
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
    ) -> impl FusedIterator<Item = Self::Item<N>> + Clone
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

/// Calls `$then!` with each family: how it tells items apart, and what its `iter` yields.
macro_rules! families {
    ($then:ident) => {
        $then!(Partial, by_place, Selection);
        $then!(Derangements, by_place, Whole);
        $then!(Circular, by_place, Whole);
        $then!(Reversible, by_place, Whole);
        $then!(CircularReversible, by_place, Whole);
        $then!(Distinct, by_value: PartialEq, Whole);
        $then!(DistinctPartial, by_value: PartialEq, Selection);
    };
}
#[cfg(feature = "alloc")]
pub(crate) use families;

macro_rules! implement {
    ($Family:ident, $by:ident $(: $Bound:ident)?, $Item:ident) => {
        impl Sealed for $Family {}

        impl<T $(: $Bound)?> Family<T> for $Family {
            type Item<const N: usize> = implement!(@type $Item);

            #[inline(always)]
            fn for_each<R: Flow>(self, items: &mut [T], f: impl FnMut(&[T]) -> R) -> R {
                $by::for_each(self, items, f)
            }

            fn iter<const N: usize>(self, mut items: [T; N]) -> impl FusedIterator<Item = Self::Item<N>> + Clone
            where
                T: Clone,
            {
                let mut labels = [Label::default(); N];
                let n = $by::label(self, &mut items, &mut labels);
                clones(self, items, labels, n).map(implement!(@make $Item self))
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

families!(implement);

mod by_place {
    use super::*;

    #[inline(always)]
    pub fn for_each<T, R: Flow>(family: impl Tree, items: &mut [T], f: impl FnMut(&[T]) -> R) -> R {
        let mut labels = [Label::default(); WINDOW];
        number(&mut labels[..family.walk(items.len()).labelled(items.len()).len()]);
        visit_all(family, items, &mut labels, f)
    }

    pub fn label<T>(_family: impl Tree, items: &mut [T], labels: &mut [Label]) -> usize {
        number(labels);
        items.len()
    }

    pub fn count<T>(family: impl Tree, items: &[T]) -> Option<u128> {
        family.under(items.len(), &[], iter::empty())
    }
}

mod by_value {
    use super::*;

    pub fn for_each<T: PartialEq, R: Flow>(
        family: impl Tree,
        items: &mut [T],
        mut f: impl FnMut(&[T]) -> R,
    ) -> R {
        with_labels(items.len(), &mut |labels| {
            let n = label(family, items, labels);
            let flow = visit_all(family, &mut items[..n], labels, &mut f);
            if !flow.stops() {
                (|i, j| items.swap(i, j)).scatter(labels);
            }
            flow
        })
    }

    pub fn label<T: PartialEq>(family: impl Tree, items: &mut [T], labels: &mut [Label]) -> usize {
        gather(items, labels, family.width(items.len()))
    }

    pub fn count<T: PartialEq>(family: impl Tree, items: &[T]) -> Option<u128> {
        family.under(items.len(), &[], copies(items))
    }
}

#[inline(always)]
fn visit_all<T, R: Flow>(
    family: impl Tree,
    items: &mut [T],
    labels: &mut [Label],
    mut f: impl FnMut(&[T]) -> R,
) -> R {
    let (mut walk, mut outcome) = (family.walk(items.len()), Outcome::RUNNING);
    let row = &mut walk.row(items, labels);
    if walk.start(row) {
        walk.run(row, &mut |p: &[T], (): &()| outcome.stops(f(p)));
    }
    outcome.value()
}

/// A clone of the array at each arrangement of its first `n` items.
fn clones<T: Clone, const N: usize>(
    family: impl Tree,
    mut items: [T; N],
    mut labels: [Label; N],
    n: usize,
) -> impl FusedIterator<Item = [T; N]> + Clone {
    let mut walk = family.walk(n);
    let mut more = walk.start(&mut walk.row(&mut items[..n], &mut labels));
    let next = move || {
        let item = more.then(|| items.clone())?;
        more = walk.step(&mut walk.row(&mut items[..n], &mut labels));
        Some(item)
    };
    iter::from_fn(next).fuse()
}
