//! What a kind of merge must state. There are three: counts, totals and the beam.

use super::entries::{Entries, Merging, Store};
use super::layer::Layer;
use crate::tree::rule::{Marks, Prefix, Rule};
use permgen_orders::Error;

/// How a prefix's state and value give those of its child. It holds the user's `step`, and gathers
/// the results. An error from any method abandons the merge.
///
/// An implementation may assume that the prefixes come layer by layer, but in no order within one.
/// Its `extend` must commute with [`Merging::absorb`]: the answer may not depend on which is first.
pub(crate) trait Recurrence<T, A>: Merging<A> {
    /// Is called before a layer is extended.
    fn prepare<R: Rule>(
        &mut self,
        _rule: &R,
        _layer: &mut Layer<R::State, A, Self::Value>,
        _store: &mut Store,
    ) -> Result<(), Error> {
        Ok(())
    }

    /// Is called with the longer prefix, before the entries of a node are extended to it.
    #[inline(always)]
    fn enter<R: Rule>(
        &mut self,
        _rule: &R,
        _longer: Prefix<R>,
        _marks: &Marks,
    ) -> Result<(), Error> {
        Ok(())
    }

    /// The entry of the prefix that is longer by `item`, unless the user rules it out.
    fn extend(
        &mut self,
        entry: &(A, Self::Value),
        position: usize,
        index: usize,
        item: &T,
    ) -> Option<(A, Self::Value)>;

    /// Takes the entries of the arrangements of one width. A state may come more than once.
    fn finish(
        &mut self,
        width: usize,
        ends: Entries<A, Self::Value>,
        store: &mut Store,
    ) -> Result<(), Error>;
}
