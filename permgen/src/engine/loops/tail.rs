//! What the inner loops on a copy of the items have in common.

/// The arrangements that have one prefix, and a loop through them.
///
/// The loop works on copies, and only reads the items. The compiler does the body's work on the
/// prefix once.
pub trait Tail<T> {
    /// Calls `body` with each in turn, until it returns `true`. `p` starts as the first items.
    fn visit<const WIDTH: usize>(
        &self,
        p: &mut [T; WIDTH],
        body: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool;
}
