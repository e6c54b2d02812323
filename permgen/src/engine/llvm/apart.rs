//! Keeps a single step from moving two items as one vector.

/// A zero that LLVM cannot see, which hides that two positions are neighbours.
///
/// Otherwise LLVM exchanges neighbouring items by one vector load, a shuffle and a store. The step
/// before has just stored one of those items alone, and the processor cannot forward a narrow store
/// to a wider load. The load then stalls for about a dozen cycles. Instruction counts do not show
/// that, so only the timer can tell whether this is still needed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Apart(usize);

impl Apart {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self(core::hint::black_box(0))
    }

    /// Returns `position` unchanged, as a value that LLVM knows nothing about.
    #[inline(always)]
    pub(crate) fn hide(self, position: usize) -> usize {
        position ^ self.0
    }
}
