//! Keeps a single step from moving two items as one vector.

/// Hides from LLVM that two positions are neighbours. It would exchange them as one vector, whose
/// load has to wait for the narrower stores of the step before.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Apart(usize);

impl Apart {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self(core::hint::black_box(0))
    }

    #[inline(always)]
    pub(crate) fn hide(self, position: usize) -> usize {
        position ^ self.0
    }
}
