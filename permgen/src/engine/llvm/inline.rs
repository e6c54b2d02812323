//! Makes LLVM inline the user's closure into every unrolled step, unless the closure is long.
//!
//! The speed comes from inlining: only then can LLVM compute once what neighbouring steps have in
//! common. But an unrolled block calls the closure from 24 places, and LLVM will not copy any but a
//! tiny function so often. `#[inline(always)]` is no answer, since we cannot put it on the user's
//! closure, and a long closure would take minutes to build. Three habits of LLVM's inliner help:
//!
//! 1. It nearly always inlines a function that has a single caller. So each helper here wraps the
//!    closure in a function `call`, which is its only caller. The closure is inlined there, and its
//!    own loops are unrolled and simplified once.
//! 2. It inlines `call` into each step if `call` is shorter than a threshold. [`Credit`] raises that
//!    threshold to about 250 instructions.
//! 3. It cannot inline through a function pointer until it has proved the pointer constant. So
//!    `call` is called through a pointer, and inlining happens after the surrounding loop has been
//!    assembled. The `inlined` functions return closures that hold that pointer. Pass those closures
//!    on by reference, or LLVM resolves the pointer too early.
//!
//! An unoptimised build inlines none of this, so its stack stays small. If a new compiler drops one
//! of these habits, the loops stay correct but slow down, and `benches/counts.sh` fails.

use core::convert::identity;

/// Raises the size of function that LLVM will inline.
///
/// LLVM's threshold, about 65 instructions, is too low for a sum over a table. But it adds a bonus
/// of about 100 for each indirect call that inlining would resolve to an empty function. A `Credit`
/// holds such a function, and a flag that is always false, so the calls count towards the bonus but
/// never run.
#[derive(Clone, Copy)]
struct Credit(&'static bool, fn(*const ()));

impl Credit {
    const NEW: Self = Self(&false, Self::nothing);

    #[inline]
    fn nothing(_: *const ()) {}

    /// Emits the dead calls: two, or six if `TRIPLE`. `function` is the address of the caller.
    /// Taking it stops LLVM from propagating the constant `Credit` into the caller, which would
    /// delete these calls before the inliner had counted them.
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

/// Calls `f(a, b)`, and inlines `f` unless it is long. Use it where `f` has several call sites.
#[inline(always)]
pub(crate) fn weighed<A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(f: &mut F, a: &A, b: &B) -> R {
    #[inline]
    fn call<A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(f: &mut F, a: &A, b: &B, credit: Credit) -> R {
        credit.earn::<false>(call::<A, B, R, F> as _);
        (*f)(a, b)
    }
    // Call through a pointer, or rustc's own inliner would remove `call` before LLVM saw it.
    let call: fn(&mut F, &A, &B, Credit) -> R = call;
    call(f, a, b, Credit::NEW)
}

/// Wraps `f` for a loop that keeps its items in local variables. With `STEPS`, `f` may be three
/// times as long, since most of a closure that reads its `Step` folds away when the exchanged
/// positions are constants.
#[inline(always)]
pub(crate) fn inlined<const STEPS: bool, A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(
    f: &mut F,
) -> impl FnMut(&A, &B) -> R {
    // `a` is passed by double reference, so that LLVM does not infer that the call leaves the items
    // unchanged. If it did, and `f` were too long to inline, it would keep every item in a register
    // across the call, and so spill them all.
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

/// Wraps `f` for a loop that exchanges the items of a slice. LLVM can keep those items in registers
/// only if it knows that `f` does not write to them.
#[inline(always)]
pub(crate) fn inlined_read_only<A: ?Sized, B, R, F: FnMut(&A, &B) -> R>(
    f: &mut F,
) -> impl FnMut(&A, &B) -> R {
    // `f` is passed by a reference to a local, which cannot alias the items. So LLVM can prove that
    // the call does not write to them, even if `f` passes them to `black_box`.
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

/// Wraps `f` so that it is inlined at any length. A closure in `lanes!` gets the target's vector
/// instructions only if it is inlined.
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

/// Marks the branch that calls it as cold. LLVM then does not turn the branch into a conditional
/// move, and optimises the other side as the hot path.
#[cold]
#[inline]
pub fn rarely() {}
