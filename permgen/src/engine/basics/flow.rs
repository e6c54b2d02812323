//! How a closure stops a loop.

use core::ops::ControlFlow;

/// What a closure may return: `()`, `ControlFlow<B>` or `Result<(), E>`.
///
/// A loop stops at the first `Break` or `Err` and returns it. Otherwise it returns `()`,
/// `Continue(())` or `Ok(())`. The trait is sealed.
///
/// ```
/// use permgen::*;
/// use std::ops::ControlFlow::{Break, Continue};
///
/// let found = permutations!(N = 4, |p| if p[3] == 0 { Break(*p) } else { Continue(()) });
/// assert_eq!(found, Break([3, 2, 1, 0]));
/// ```
#[diagnostic::on_unimplemented(
    message = "the closure returns `{Self}`, but must return `()`, `ControlFlow<B>` or `Result<(), E>`",
    label = "use the value in the closure, or return `ControlFlow::Break(..)` to stop with it",
    note = "a future runs only if it is awaited: write `for p in Heap.iter(..) {{ f(p).await }}`"
)]
pub trait Flow: Sealed {}

/// Hides [`Stops`] behind one name, which no trait of the user's is likely to have.
pub trait Sealed: Sized {
    type __PermgenFlow: Stops<Self>;
}

impl<R: Stops<R>> Sealed for R {
    type __PermgenFlow = R;
}

/// How a loop reads what a closure returns.
pub trait Stops<R> {
    fn finished() -> R;

    fn stops(flow: &R) -> bool;
}

/// The value of a loop that was not stopped.
#[inline(always)]
pub(crate) fn finished<R: Flow>() -> R {
    R::__PermgenFlow::finished()
}

/// Whether `flow` stops the loop.
#[inline(always)]
pub(crate) fn stops<R: Flow>(flow: &R) -> bool {
    R::__PermgenFlow::stops(flow)
}

/// `for_each`, as a search for the first value that stops the loop.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn stopping<R: Flow>(flow: R) -> Option<R> {
    stops(&flow).then_some(flow)
}

/// The value of a loop so far.
#[derive(Debug)]
pub struct Outcome<R>(Option<R>);

impl<R: Flow> Outcome<R> {
    pub const RUNNING: Self = Self(None);

    /// Whether `flow` stops the loop. If so, it is kept.
    #[inline(always)]
    pub fn stops(&mut self, flow: R) -> bool {
        let stops = stops(&flow);
        if stops {
            self.0 = Some(flow);
        }
        stops
    }

    #[inline(always)]
    pub fn value(self) -> R {
        self.0.unwrap_or_else(finished)
    }
}

#[diagnostic::do_not_recommend]
impl Flow for () {}
impl Stops<Self> for () {
    fn finished() {}

    #[inline(always)]
    fn stops(_: &Self) -> bool {
        false
    }
}

#[diagnostic::do_not_recommend]
impl<B> Flow for ControlFlow<B> {}
impl<B> Stops<Self> for ControlFlow<B> {
    fn finished() -> Self {
        Self::Continue(())
    }

    #[inline(always)]
    fn stops(flow: &Self) -> bool {
        flow.is_break()
    }
}

#[diagnostic::do_not_recommend]
impl<E> Flow for Result<(), E> {}
impl<E> Stops<Self> for Result<(), E> {
    fn finished() -> Self {
        Ok(())
    }

    #[inline(always)]
    fn stops(flow: &Self) -> bool {
        flow.is_err()
    }
}

/// `!`, which stable Rust can name only as a return type. It is the type of `|p| todo!()`.
type Never = <fn() -> ! as Returns>::Output;

pub trait Returns {
    type Output;
}

impl<T> Returns for fn() -> T {
    type Output = T;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl Flow for Never {}
impl Stops<Self> for Never {
    fn finished() -> Self {
        panic!("a closure that never returns had nothing to visit; write `-> ()` on it")
    }

    fn stops(_: &Self) -> bool {
        true
    }
}
