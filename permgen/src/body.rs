//! Gets a closure inlined into every unrolled step.
//!
//! LLVM declines to inline a closure of any size that has 24 callers, and then nothing is shared
//! between the steps. It nearly always inlines one that has a single caller. So the loops call the
//! closure through a pointer to [`call`], which is that single caller. The closure is inlined there
//! and optimised once. Only afterwards does LLVM see where the pointer leads, and it must then
//! inline `call` too. If a compiler did none of this, the loops would be slower but still right.

/// `f`, behind a pointer that the compiler sees through late. Pass it on by reference.
#[inline(always)]
pub fn inlined<A: ?Sized, B, R>(f: &mut impl FnMut(&A, &B) -> R) -> impl FnMut(&A, &B) -> R {
    let call: fn(&mut &mut _, &A, &B) -> R = call;
    // The second reference is to a local, which LLVM knows is not the items. So it can tell that
    // the call leaves them alone, even where the body hides them from it, as `black_box` does.
    core::convert::identity(
        #[inline(always)]
        move |a: &A, b: &B| call(&mut &mut *f, a, b),
    )
}

#[inline(always)]
fn call<A: ?Sized, B, R>(f: &mut &mut impl FnMut(&A, &B) -> R, a: &A, b: &B) -> R {
    (**f)(a, b)
}
