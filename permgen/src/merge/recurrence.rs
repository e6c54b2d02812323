//! What a kind of merge states: counts are one, and totals the other.

use super::{budget::Budget, entries::Combine, layer::Layer};
use permgen_orders::Error;

/// How a prefix's state and value give those of its child. It holds the user's `step`.
///
/// An implementation may assume that the prefixes come layer by layer, but in no order within one.
/// Its `extend` must commute with [`Combine`]: the answer may not depend on which is done first.
pub(crate) trait Recurrence<T, A> {
    type Value: Combine;

    /// The prefix that is longer by `item`, unless the user rules it out.
    fn extend(
        &mut self,
        entry: &(A, Self::Value),
        position: usize,
        index: usize,
        item: &T,
    ) -> Option<(A, Self::Value)>;

    /// Is called before a layer is extended.
    fn prepare<K>(
        &mut self,
        _layer: &mut Layer<K, A, Self::Value>,
        _budget: &mut Budget,
    ) -> Result<(), Error> {
        Ok(())
    }
}
