//! How a sequence draws one of its arrangements at random.

/// A function that draws the indices of an arrangement, uniformly, by a generator `G`.
#[cfg(feature = "rand")]
pub(crate) type DrawFn<R, G> = fn(&R, &mut G) -> alloc::vec::Vec<usize>;

/// A ranking's way to draw. With an empty implementation, a rank is drawn instead, which fails if
/// the count overflows.
pub trait Draw: Sized {
    /// A way to draw an arrangement uniformly without ranks. There must be some arrangement.
    #[cfg(feature = "rand")]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<DrawFn<Self, G>> {
        None
    }
}

/// Without the feature, a bound on `Draw` asks nothing.
#[cfg(not(feature = "rand"))]
impl<R> Draw for R {}
