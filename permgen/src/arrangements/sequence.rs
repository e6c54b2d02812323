//! Finds the walk of any order or family.

use crate::engine::walking::{order::OrderWalk, walk::Walk};
use crate::family::distinct::{Distinct, DistinctPartial};
use crate::family::labels::Label;
use crate::family::rings::{Circular, CircularReversible, Reversible, Ring, RingWalk};
use crate::family::{derangements::Derangements, partial::Partial, subsets::Subsets};
use crate::family::{families, gather::gather, tree::Tree, walk::TreeWalk};
use crate::order::Order;
use alloc::{vec, vec::Vec};

/// What [`arrangements`](crate::Arrange::arrangements) goes through: any [`Order`] or
/// [`Family`](crate::Family), in the sequence that its `for_each` has. The trait is sealed.
///
/// ```
/// use permgen::*;
///
/// fn size(sequence: impl Sequence<char>) -> u128 {
///     "abbc".chars().arrangements(sequence).count().unwrap()
/// }
/// assert_eq!([size(Heap), size(Algo::Ives), size(Distinct), size(Circular)], [24, 24, 12, 6]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a sequence of arrangements of `{T}`",
    label = "give an order such as `Heap`, or a family such as `Partial(k)`",
    note = "`Distinct` and `DistinctPartial` need items that are `PartialEq`"
)]
pub trait Sequence<T>: Sealed<T> + Copy + Send + Sync {}

pub trait Sealed<T> {
    type Walk: Walk;

    /// It may put the items in another order, and drop those that no arrangement needs.
    fn walk(sequence: Self, items: &mut Vec<T>) -> Self::Walk;
}

impl<T, O: Order> Sequence<T> for O {}

impl<T, O: Order> Sealed<T> for O {
    type Walk = OrderWalk<O>;

    #[inline]
    fn walk(order: Self, _items: &mut Vec<T>) -> OrderWalk<O> {
        OrderWalk::new(order)
    }
}

macro_rules! implement {
    ($Family:ident, $by:ident $(: $Bound:ident)?, $Item:ident) => {
        impl<T $(: $Bound)?> Sequence<T> for $Family {}

        impl<T $(: $Bound)?> Sealed<T> for $Family {
            type Walk = implement!($by);

            #[inline]
            fn walk(family: Self, items: &mut Vec<T>) -> Self::Walk {
                $by(family, items)
            }
        }
    };
    (by_ends) => { RingWalk<<Self as Ring>::Middle> };
    ($by:ident) => { TreeWalk<Self> };
}

families!(implement);

fn by_place<T, F: Tree>(family: F, items: &[T]) -> TreeWalk<F> {
    TreeWalk::new(family, items.len(), Vec::new())
}

fn by_value<T: PartialEq, F: Tree>(family: F, items: &mut Vec<T>) -> TreeWalk<F> {
    let (mut labels, width) = (vec![Label::default(); items.len()], family.width(items.len()));
    let n = gather(items, &mut labels, width);
    items.truncate(n);
    labels.truncate(n);
    TreeWalk::new(family, n, labels)
}

fn by_ends<T, R: Ring>(ring: R, items: &[T]) -> RingWalk<R::Middle> {
    ring.walk(items.len())
}
