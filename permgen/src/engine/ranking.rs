//! What is known of a sequence without walking through it.

use alloc::vec::Vec;
use core::ops::{Range, RangeInclusive};
use permgen_orders::Error;

/// The arrangements of some items, by rank. Each is written as the indices of its items.
///
/// An implementation must agree with its sequence's walk, and may never change what a rank means,
/// since users store ranks.
pub trait Ranking: Clone + Send + Sync {
    /// Whether equal items count as one. If so, they are taken in the order given.
    const BY_VALUE: bool = false;

    /// Whether an arrangement may hold an item more than once.
    const REPEATS: bool = false;

    /// Whether each arrangement has one rank. Among random draws it may have none, or several.
    const HAS_UNIQUE_RANKS: bool = true;

    /// The lengths of the arrangements. Only a sequence of several sizes has none, or more than one.
    fn widths(&self) -> RangeInclusive<usize>;

    /// The length of the arrangement of a rank that exists.
    fn width_at(&self, _rank: u128) -> usize {
        *self.widths().start()
    }

    /// The indices of the items that could stand in `position`.
    fn candidates(&self, position: usize) -> Range<usize>;

    /// How many there are, if that fits.
    fn count(&self) -> Option<u128>;

    /// Makes `indices` the arrangement of a rank that exists.
    fn unrank_into(&self, rank: u128, indices: &mut Vec<usize>);

    /// The arrangement of a rank that exists.
    fn unrank(&self, rank: u128) -> Vec<usize> {
        let mut indices: Vec<usize> = room_for(*self.widths().start());
        self.unrank_into(rank, &mut indices);
        indices
    }

    /// The rank of an arrangement, given as indices. There is one for each position, and none is
    /// repeated unless `REPEATS`.
    fn rank(&self, indices: &mut [usize]) -> Result<u128, Error>;
}

/// An empty `Vec` with room for an arrangement of `width` items. That comes from the caller's `k`,
/// so if memory cannot hold it, this panics where `Vec::with_capacity` would abort.
#[inline]
pub(crate) fn room_for<T>(width: usize) -> Vec<T> {
    #[cold]
    fn large<T>(width: usize) -> Vec<T> {
        let mut room = Vec::new();
        let has_room = room.try_reserve_exact(width).is_ok();
        assert!(has_room, "an arrangement of {width} items does not fit in memory");
        room
    }
    if width < 1 << 10 { Vec::with_capacity(width) } else { large(width) }
}
