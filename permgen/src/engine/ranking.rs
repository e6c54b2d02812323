//! What is known of a sequence without walking through it.

use alloc::vec::Vec;
use permgen_orders::Error;

/// The arrangements of some items, by rank. Each is written as the indices where its items were
/// given.
pub trait Ranking: Clone + Send + Sync {
    /// Whether equal items count as one. If so, they are taken in the order given.
    const BY_VALUE: bool = false;

    /// Whether an arrangement may hold an item more than once.
    const REPEATS: bool = false;

    /// The length of an arrangement.
    fn width(&self) -> usize;

    /// How many there are, if that fits.
    fn count(&self) -> Option<u128>;

    /// The arrangement of a rank that exists.
    fn indices(&self, rank: u128) -> Vec<usize>;

    /// The rank of as many indices as an arrangement has, none of them taken too often.
    fn rank(&self, indices: &mut [usize]) -> Result<u128, Error>;

    /// A way to draw an arrangement uniformly without ranks, if it has one. There must be some.
    #[cfg(feature = "rand")]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> Vec<usize>>;
}

/// An empty `Vec` with room for an arrangement of `width` items, `times` over.
#[inline]
pub(crate) fn room_for<T>(width: usize, times: usize) -> Vec<T> {
    let (mut room, len) = (Vec::new(), width.saturating_mul(times));
    if len < 1 << 10 {
        return Vec::with_capacity(len);
    }
    reserve(&mut room, len, width);
    room
}

/// `Vec::reserve`, but where that would abort it panics, since `width` is the caller's `k`.
pub(crate) fn reserve<T>(items: &mut Vec<T>, more: usize, width: usize) {
    let has_room = items.try_reserve_exact(more).is_ok();
    assert!(has_room, "an arrangement of {width} items does not fit in memory");
}

/// `0..n`, in random order.
#[cfg(feature = "rand")]
pub(crate) fn shuffled(n: usize, rng: &mut impl rand::Rng) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..n).collect();
    rand::seq::SliceRandom::shuffle(&mut indices[..], rng);
    indices
}
