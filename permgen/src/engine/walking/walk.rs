//! What every sequence can do.

#![cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only `arrangements` asks for all"))]

use crate::engine::verbs::verb::{Tally, Verb};
use permgen_orders::Error;

/// A place in a sequence of arrangements, and the ways to move from it.
///
/// The items are kept apart, and stand at the walk's rank. Every rank that it is given exists.
pub trait Walk: Clone + Send + Sync {
    /// Whether equal items count as one.
    const BY_VALUE: bool = false;

    /// The length of an arrangement of `n` items.
    #[inline]
    fn width(&self, n: usize) -> usize {
        n
    }

    /// How many arrangements there are, if that fits.
    fn count(&self, n: usize) -> Option<u128>;

    /// The rank of an arrangement, written as the places where its items were given.
    fn rank(&self, places: &mut [usize]) -> Result<u128, Error>;

    /// Whether the items that were given in these places count as one.
    #[inline]
    fn are_equal(&self, _first: usize, _second: usize) -> bool {
        false
    }

    /// Takes the items from where they were given to `rank`.
    fn enter<T>(&mut self, items: &mut [T], rank: u128);

    /// Takes them back.
    fn leave<T>(&self, items: &mut [T], rank: u128);

    /// Moves to the next arrangement, and returns how many places at its front cannot have changed.
    fn step<T>(&mut self, items: &mut [T]) -> usize;

    /// What it costs to leave and enter, where a step costs the places that may have changed.
    fn jump_cost(&self, n: usize) -> usize;

    /// Shows `tally` each arrangement from that of `rank`, at which the items stand, to its end.
    ///
    /// If the verb leaves the loop, the walk stays there. Otherwise it must be entered again before
    /// it takes a step. It ends soon after `is_off`.
    fn visit<T: Clone, F, V: Verb<T, F>>(
        &mut self,
        items: &mut [T],
        rank: u128,
        is_off: impl Fn() -> bool,
        tally: Tally<F, V>,
    ) -> Tally<F, V>;
}
