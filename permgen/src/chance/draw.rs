//! How a sequence draws one of its arrangements at random.

/// Draws an arrangement uniformly, and leaves it in the sampler's `indices`. There must be one.
#[cfg(feature = "rand")]
pub(crate) type DrawFn<R> = fn(&R, &mut super::sampler::Sampler);

/// A ranking's way to draw, which both `draws` and `sample` use. With an empty implementation they
/// draw a rank instead, which is slower and fails if the count overflows.
pub trait Draw: Sized {
    /// A way to draw without ranks, if there is one at this size.
    #[cfg(feature = "rand")]
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        None
    }
}

/// Without the feature, a bound on `Draw` asks nothing.
#[cfg(not(feature = "rand"))]
impl<R> Draw for R {}
