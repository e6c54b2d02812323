//! Langdon's rotations, with no moves.

/// The items twice over, so that each rotation is already in memory and costs no stores.
#[derive(Debug)]
pub struct Doubled<T, const N: usize>([[T; N]; 2]);

impl<T: Copy, const N: usize> Doubled<T, N> {
    /// Copies the items.
    #[inline(always)]
    pub fn new(items: &[T; N]) -> Self {
        // Item by item: a block copy would wait for the narrower stores that made `items`.
        let mut ring = [*items; 2];
        for (i, &item) in items.iter().enumerate() {
            (ring[0][i], ring[1][i]) = (item, item);
        }
        Self(ring)
    }

    /// Moves the items to their last rotation.
    #[inline(always)]
    pub fn finish(items: &mut [T; N]) {
        for i in (1..N).rev() {
            items.swap(i - 1, i);
        }
    }

    /// The items, rotated `by` positions to the left.
    #[inline(always)]
    pub fn turned(&self, by: usize) -> &[T; N] {
        self.0.as_flattened()[by..].first_chunk().expect("a rotation is at most N positions")
    }
}
