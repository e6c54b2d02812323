//! Langdon's rotations, with no moves.
//!
//! Every rotation of `a b c` is a window of `a b c a b c`. So a loop through the rotations only
//! advances a pointer, where rotating the items would store all of them at each step.

/// The items twice over.
#[derive(Debug)]
pub struct Doubled<T, const N: usize>([[T; N]; 2]);

impl<T: Clone, const N: usize> Doubled<T, N> {
    /// Copies the items.
    #[inline(always)]
    pub fn new(items: &[T; N]) -> Self {
        // The items are copied one by one. They have just been stored one by one, and a vector load
        // of narrower recent stores stalls, because the processor cannot forward them.
        let mut ring = [items.clone(), items.clone()];
        for (i, item) in items.iter().enumerate() {
            (ring[0][i], ring[1][i]) = (item.clone(), item.clone());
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

    /// Copies the first item of rotation `by` to the end of the next rotation. That keeps anything
    /// that a closure has written to the item through a `Cell`.
    #[inline(always)]
    pub(crate) fn keep_writes(&mut self, by: usize) {
        self.0[1][by] = self.0[0][by].clone();
    }
}
