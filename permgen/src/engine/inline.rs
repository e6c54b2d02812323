//! Gets a closure inlined into every unrolled step, unless it is long.
//!
//! LLVM declines to inline any but a tiny closure that has 24 callers, and then nothing is shared
//! between the steps. It nearly always inlines one that has a single caller. So the loops call the
//! closure through a pointer to a function that is its single caller. The closure is inlined there
//! and optimised once. Only afterwards does LLVM see where the pointer leads, and it then weighs
//! that function. An unoptimised build never sees, so its stack stays small. If a compiler did
//! none of this, the loops would be slower but right.
//!
//! LLVM's own limit, about 65 instructions, is too low for a sum over a table. No limit at all
//! would copy a long body into every step, which takes minutes to build and gains nothing. But it
//! allows about 100 more for each indirect call that inlining would turn into nothing. That is what
//! the calls of `credit` are for.
//!
//! Pass the results on by reference, so that the pointer is not seen through too early.

use core::convert::identity;

#[inline]
fn nothing() {}

/// `f`, for a loop that holds its items in locals.
#[inline(always)]
pub fn inlined<A: ?Sized, B, R>(f: &mut impl FnMut(&A, &B) -> R) -> impl FnMut(&A, &B) -> R {
    // The second reference hides that the call only reads `a`. Knowing that, LLVM would keep a
    // copy of every item across a body that it cannot see into, and spill them.
    #[inline]
    fn call<A: ?Sized, B, R>(f: &mut impl FnMut(&A, &B) -> R, a: &&A, b: &B, credit: fn()) -> R {
        credit();
        credit();
        (*f)(a, b)
    }
    let call: fn(&mut _, &&A, &B, fn()) -> R = call;
    identity(
        #[inline(always)]
        move |a: &A, b: &B| call(f, &a, b, nothing),
    )
}

/// `f`, for a loop that exchanges the items of a slice, and needs LLVM to hold them for it.
#[inline(always)]
pub fn inlined_read_only<A: ?Sized, B, R>(
    f: &mut impl FnMut(&A, &B) -> R,
) -> impl FnMut(&A, &B) -> R {
    // The second reference is to a local, which cannot be the items. So LLVM can tell that the
    // call leaves them alone, even where the body hides them from it, as `black_box` does.
    #[inline]
    fn call<A: ?Sized, B, R>(
        f: &mut &mut impl FnMut(&A, &B) -> R,
        a: &A,
        b: &B,
        credit: fn(),
    ) -> R {
        credit();
        (**f)(a, b)
    }
    let call: fn(&mut &mut _, &A, &B, fn()) -> R = call;
    identity(
        #[inline(always)]
        move |a: &A, b: &B| call(&mut &mut *f, a, b, nothing),
    )
}

/// `f`, however long. A body in lanes has the vector instructions only if it is inlined.
#[cfg(feature = "simd")]
#[inline(always)]
pub fn always_inlined<A, B, R>(f: &mut impl FnMut(&A, &B) -> R) -> impl FnMut(&A, &B) -> R {
    #[inline(always)]
    fn call<A, B, R>(f: &mut impl FnMut(&A, &B) -> R, a: &&A, b: &B) -> R {
        (*f)(a, b)
    }
    let call: fn(&mut _, &&A, &B) -> R = call;
    identity(
        #[inline(always)]
        move |a: &A, b: &B| call(f, &a, b),
    )
}
