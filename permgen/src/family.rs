//! The API that all families share.

mod derangements;
mod distinct;
mod partial;
mod rings;
mod tails;
mod walk;

pub use derangements::Derangements;
pub use distinct::Distinct;
pub use partial::{Partial, Selection};
pub use rings::{Circular, CircularReversible, Reversible};

use crate::engine::flow::Flow;
use core::iter::FusedIterator;
use permgen_orders::Error;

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
    /// What [`iter`](Self::iter) yields: `[T; N]`, or a [`Selection`] for [`Partial`].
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

    /// The same arrangements, of an array. Each costs one step and one clone of the array.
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

/// The product of the factors, each at least 1.
fn product(mut factors: impl Iterator<Item = usize>) -> Result<u128, Error> {
    let product = factors.try_fold(1u128, |product, factor| product.checked_mul(factor as u128));
    product.ok_or(Error::Overflow)
}
