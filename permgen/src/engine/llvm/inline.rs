//! Gets a closure inlined into every unrolled step, unless it is long.
//!
//! LLVM declines to inline any but a tiny closure that has 24 callers, and then nothing is shared
//! between the steps. It nearly always inlines one that has a single caller. So the loops call the
//! closure through a function that is its single caller, where it is inlined and optimised once.
//! LLVM then weighs that function for each step, with some [`Credit`]. An unoptimised build inlines
//! none of it, so its stack stays small. If no compiler did, the loops would be slower but right.
//!
//! The `inlined` functions also hide that call behind a pointer, until the kernel round it has been
//! put together. Pass their results on by reference, so that it is not seen through too early.

use core::convert::identity;

/// Raises the length of function that LLVM will inline.
///
/// Its own limit, about 65 instructions, is too low for a sum over a table. With no limit, a long
/// closure would take minutes to build and gain nothing. But LLVM allows about 100 more for each
/// indirect call that inlining would turn into nothing, even one that is never made.
#[derive(Clone, Copy)]
struct Credit(&'static bool, fn(*const ()));

impl Credit {
    const NEW: Self = Self(&false, Self::nothing);

    #[inline]
    fn nothing(_: *const ()) {}

    /// Having its own address taken keeps `function` from being simplified before it is weighed.
    #[inline(always)]
    fn earn<const TRIPLE: bool>(self, function: *const ()) {
        let twice = identity(
            #[inline(always)]
            || {
                (self.1)(function);
                (self.1)(function);
            },
        );
        if *self.0 {
            twice();
            if TRIPLE {
                twice();
                twice();
            }
        }
    }
}

/// `f(a, b)`, for one of several callers of `f`.
#[inline(always)]
pub(crate) fn weighed<A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(f: &mut F, a: &A, b: &B) -> R {
    #[inline]
    fn call<A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(f: &mut F, a: &A, b: &B, credit: Credit) -> R {
        credit.earn::<false>(call::<A, B, R, F> as _);
        (*f)(a, b)
    }
    // A pointer, or rustc would inline it before LLVM could.
    let call: fn(&mut F, &A, &B, Credit) -> R = call;
    call(f, a, b, Credit::NEW)
}

/// `f`, for a loop that holds its items in locals. A closure that asks for `STEPS` may be three
/// times as long, since most of it folds away once it knows which positions were exchanged.
#[inline(always)]
pub(crate) fn inlined<const STEPS: bool, A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(
    f: &mut F,
) -> impl FnMut(&A, &B) -> R {
    // The second reference hides that the call only reads `a`. Knowing that, LLVM would keep a
    // copy of every item across a closure that it cannot see into, and spill them.
    #[inline]
    fn call<const STEPS: bool, A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(
        f: &mut F,
        a: &&A,
        b: &B,
        credit: Credit,
    ) -> R {
        credit.earn::<STEPS>(call::<STEPS, A, B, R, F> as _);
        (*f)(a, b)
    }
    let call: fn(&mut F, &&A, &B, Credit) -> R = call::<STEPS, A, B, R, F>;
    identity(
        #[inline(always)]
        move |a: &A, b: &B| call(f, &a, b, Credit::NEW),
    )
}

/// `f`, for a loop that exchanges the items of a slice, and needs LLVM to hold them for it.
#[inline(always)]
pub(crate) fn inlined_read_only<A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(
    f: &mut F,
) -> impl FnMut(&A, &B) -> R {
    // The second reference is to a local, which cannot be the items. So LLVM can tell that the
    // call leaves them alone, even where the closure hides them from it, as `black_box` does.
    #[inline]
    fn call<A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(
        f: &mut &mut F,
        a: &A,
        b: &B,
        credit: Credit,
    ) -> R {
        credit.earn::<false>(call::<A, B, R, F> as _);
        (**f)(a, b)
    }
    let call: fn(&mut &mut F, &A, &B, Credit) -> R = call;
    identity(
        #[inline(always)]
        move |a: &A, b: &B| call(&mut &mut *f, a, b, Credit::NEW),
    )
}

/// `f`, however long. A closure in lanes has the vector instructions only if it is inlined.
#[cfg(feature = "simd")]
#[inline(always)]
pub(crate) fn always_inlined<A, B, R>(f: &mut impl FnMut(&A, &B) -> R) -> impl FnMut(&A, &B) -> R {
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

/// Marks a branch as seldom taken. LLVM then keeps it a branch, and takes what follows to be hot.
#[cold]
#[inline]
pub fn rarely() {}
