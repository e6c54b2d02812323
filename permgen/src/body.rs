//! Gets a closure inlined into every unrolled step.
//!
//! LLVM declines to inline a closure of any size that has 24 callers, and then nothing is shared
//! between the steps. It nearly always inlines one that has a single caller. So loops call the
//! closure through `dyn Body`, whose method is that single caller. The closure is inlined there
//! and optimised once. Only afterwards does LLVM see which method the loop calls, and it must then
//! inline that too. If a compiler did none of this, the loops would be slower but still right.

/// A closure of two references. Call it from inside another closure, so that the compiler does
/// not resolve the call too early.
pub trait Body<A: ?Sized, B, R = bool> {
    fn call(&mut self, a: &A, b: &B) -> R;
}

impl<A: ?Sized, B, R, F: FnMut(&A, &B) -> R> Body<A, B, R> for F {
    #[inline(always)]
    fn call(&mut self, a: &A, b: &B) -> R {
        self(a, b)
    }
}
