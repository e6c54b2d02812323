//! Gets a closure inlined into every unrolled step.
//!
//! LLVM declines to inline a closure of any size that has 24 callers, and then nothing is shared
//! between the steps. It nearly always inlines one that has a single caller. So the loops call the
//! closure through a pointer to a function that is its single caller. The closure is inlined there
//! and optimised once. Only afterwards does LLVM see where the pointer leads, and it must then
//! inline that function too. If a compiler did none of this, the loops would be slower but right.
//!
//! Pass the results on by reference, so that the pointer is not seen through too early.

use core::convert::identity;

/// `f`, for a loop that holds its items in locals.
#[inline(always)]
pub fn inlined<A: ?Sized, B, R>(f: &mut impl FnMut(&A, &B) -> R) -> impl FnMut(&A, &B) -> R {
    // The second reference hides that the call only reads `a`. Knowing that, LLVM would keep a
    // copy of every item across a body that it cannot see into, and spill them.
    #[inline(always)]
    fn call<A: ?Sized, B, R>(f: &mut impl FnMut(&A, &B) -> R, a: &&A, b: &B) -> R {
        (*f)(a, b)
    }
    let call: fn(&mut _, &&A, &B) -> R = call;
    identity(
        #[inline(always)]
        move |a: &A, b: &B| call(f, &a, b),
    )
}

/// `f`, for a loop that exchanges the items of a slice, and needs LLVM to hold them for it.
#[inline(always)]
pub fn inlined_read_only<A: ?Sized, B, R>(
    f: &mut impl FnMut(&A, &B) -> R,
) -> impl FnMut(&A, &B) -> R {
    // The second reference is to a local, which cannot be the items. So LLVM can tell that the
    // call leaves them alone, even where the body hides them from it, as `black_box` does.
    #[inline(always)]
    fn call<A: ?Sized, B, R>(f: &mut &mut impl FnMut(&A, &B) -> R, a: &A, b: &B) -> R {
        (**f)(a, b)
    }
    let call: fn(&mut &mut _, &A, &B) -> R = call;
    identity(
        #[inline(always)]
        move |a: &A, b: &B| call(&mut &mut *f, a, b),
    )
}
