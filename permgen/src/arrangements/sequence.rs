//! Makes a course of any order or family.

use crate::engine::course::{Course, Permuting};
use crate::engine::flow::{Flow, Outcome};
use crate::engine::span::Span;
use crate::engine::step::Position;
use crate::family::labels::Label;
use crate::family::ranks::Branching;
use crate::family::rings::{Circular, CircularReversible, Reversible};
use crate::family::{
    derangements::Derangements, families, gather::gather, partial::Partial, tree::Tree,
};
use crate::family::{distinct::Distinct, distinct_partial::DistinctPartial};
use crate::order::Order;
use alloc::{vec, vec::Vec};
use permgen_orders::{Error, Lexicographic, factorial};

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
pub trait Sequence<T>: Sealed<T> + Copy {}

pub trait Sealed<T> {
    type Course: Ranked;

    /// It may put the items in another order, and drop those that no arrangement needs.
    fn course(sequence: Self, items: &mut Vec<T>) -> Self::Course;
}

/// What the verbs ask of a course over `n` items, besides moving along it.
pub trait Ranked: Course {
    /// Whether equal items count as one.
    const BY_VALUE: bool = false;

    /// How many arrangements there are, if that fits.
    fn count(&self, n: usize) -> Option<u128>;

    /// The length of an arrangement.
    fn width(&self, n: usize) -> usize {
        n
    }

    /// The items' labels, if it goes by value.
    fn labels(&self) -> &[Label] {
        &[]
    }

    /// The rank of the arrangement of these places.
    fn rank(&self, places: Vec<usize>) -> Result<u128, Error>;

    /// Visits `span`, from where the items were given. The closure writes to what it captures, so
    /// its copies share little, and fewer of them are worth their build time than a walker makes.
    fn for_each<T, R: Flow>(&self, items: &mut [T], span: Span, f: impl FnMut(&[T]) -> R) -> R;
}

impl<T, O: Order> Sequence<T> for O {}

impl<T, O: Order> Sealed<T> for O {
    type Course = Permuting<O>;

    #[inline]
    fn course(order: Self, _items: &mut Vec<T>) -> Permuting<O> {
        Permuting(order)
    }
}

impl<O: Order> Ranked for Permuting<O> {
    #[inline]
    fn count(&self, n: usize) -> Option<u128> {
        factorial(n)
    }

    fn rank(&self, places: Vec<usize>) -> Result<u128, Error> {
        self.0.rank(&places)
    }

    #[inline]
    fn for_each<T, R: Flow>(&self, items: &mut [T], span: Span, f: impl FnMut(&[T]) -> R) -> R {
        self.0.for_each_in(span.first..=span.last, items, f)
    }
}

macro_rules! implement {
    ($Family:ident, $by:ident $(: $Bound:ident)?, $Item:ident) => {
        impl<T $(: $Bound)?> Sequence<T> for $Family {}

        impl<T $(: $Bound)?> Sealed<T> for $Family {
            type Course = Branching<Self>;

            fn course(family: Self, items: &mut Vec<T>) -> Branching<Self> {
                $by(family, items)
            }
        }
    };
}

families!(implement);

fn by_place<T, F>(family: F, items: &[T]) -> Branching<F> {
    Branching { family, n: items.len(), labels: Vec::new() }
}

fn by_value<T: PartialEq, F: Tree>(family: F, items: &mut Vec<T>) -> Branching<F> {
    let (mut labels, width) = (vec![Label::default(); items.len()], family.width(items.len()));
    let n = gather(items, &mut labels, width);
    items.truncate(n);
    labels.truncate(n);
    Branching { family, n, labels }
}

impl<F: Tree> Ranked for Branching<F> {
    const BY_VALUE: bool = F::BY_VALUE;

    fn count(&self, _n: usize) -> Option<u128> {
        self.count()
    }

    #[inline]
    fn width(&self, n: usize) -> usize {
        self.family.width(n)
    }

    fn labels(&self) -> &[Label] {
        &self.labels
    }

    fn rank(&self, places: Vec<usize>) -> Result<u128, Error> {
        self.rank(places)
    }

    #[inline]
    fn for_each<T, R: Flow>(&self, items: &mut [T], span: Span, mut f: impl FnMut(&[T]) -> R) -> R {
        if F::MAY_BE_LEXICOGRAPHIC && self.is_lexicographic() {
            return Permuting(Lexicographic).for_each(items, span, f);
        }
        let mut outcome = Outcome::RUNNING;
        self.walk(items, span, &mut |p: &[T], _: &Position| outcome.stops(f(p)));
        outcome.value()
    }
}

/// The sequences in which any item that is left may follow a prefix, in order.
#[diagnostic::on_unimplemented(
    message = "`search` cannot go through `{Self}`",
    label = "use `Lexicographic`, `Partial`, `Distinct` or `DistinctPartial`"
)]
pub trait Searchable {}

impl Searchable for Lexicographic {}
impl Searchable for Partial {}
impl Searchable for Distinct {}
impl Searchable for DistinctPartial {}
