//! What a search's closure says of a prefix.

use crate::engine::basics::flow::{Flow, Outcome};
use core::ops::ControlFlow;

/// What a search's closure may return: `Option<S>`, `ControlFlow<B, Option<S>>` or
/// `Result<Option<S>, E>`.
///
/// `Some(state)` goes deeper, `None` skips all that starts with this prefix, and `Break` or `Err`
/// stops the search. The search returns `()`, `ControlFlow<B>` or `Result<(), E>`. The trait is
/// sealed.
///
/// ```
/// use permgen::*;
/// use std::ops::ControlFlow::{Break, Continue};
///
/// let first = search!(N = 3, |prefix, ()| match prefix {
///     [0] => Continue(None),
///     &[a, b, c] => Break([a, b, c]),
///     _ => Continue(Some(())),
/// });
/// assert_eq!(first, Break([1, 0, 2]));
/// ```
#[diagnostic::on_unimplemented(
    message = "the closure returns `{Self}`, but must return `Option<{S}>`, `ControlFlow<B, Option<{S}>>` or `Result<Option<{S}>, E>`",
    label = "return `Some(state)` to go deeper, or `None` to skip"
)]
pub trait Verdict<S>: Sealed {
    /// What the search returns.
    type Output: Flow;

    #[doc(hidden)]
    fn __permgen_go(self, outcome: &mut Outcome<Self::Output>) -> Go<S>;
}

/// What to do next. What stops the search is kept in `outcome`.
#[inline(always)]
pub(crate) fn go<S, V: Verdict<S>>(verdict: V, outcome: &mut Outcome<V::Output>) -> Go<S> {
    verdict.__permgen_go(outcome)
}

pub trait Sealed {}

impl<S> Sealed for Option<S> {}
#[diagnostic::do_not_recommend]
impl<S> Verdict<S> for Option<S> {
    type Output = ();

    #[inline(always)]
    fn __permgen_go(self, _outcome: &mut Outcome<()>) -> Go<S> {
        Go::on(self)
    }
}

impl<B, S> Sealed for ControlFlow<B, Option<S>> {}
#[diagnostic::do_not_recommend]
impl<B, S> Verdict<S> for ControlFlow<B, Option<S>> {
    type Output = ControlFlow<B>;

    #[inline(always)]
    fn __permgen_go(self, outcome: &mut Outcome<ControlFlow<B>>) -> Go<S> {
        match self {
            Self::Continue(state) => Go::on(state),
            Self::Break(value) => Go::stop(ControlFlow::Break(value), outcome),
        }
    }
}

impl<S, E> Sealed for Result<Option<S>, E> {}
#[diagnostic::do_not_recommend]
impl<S, E> Verdict<S> for Result<Option<S>, E> {
    type Output = Result<(), E>;

    #[inline(always)]
    fn __permgen_go(self, outcome: &mut Outcome<Result<(), E>>) -> Go<S> {
        match self {
            Ok(state) => Go::on(state),
            Err(error) => Go::stop(Err(error), outcome),
        }
    }
}

/// A [`Verdict`], as the loops read it.
#[doc(hidden)]
#[derive(Debug)]
pub enum Go<S> {
    Deeper(S),
    Skip,
    Stop,
}

impl<S> Go<S> {
    #[inline(always)]
    fn on(state: Option<S>) -> Self {
        state.map_or(Self::Skip, Self::Deeper)
    }

    #[inline(always)]
    fn stop<R: Flow>(value: R, outcome: &mut Outcome<R>) -> Self {
        outcome.stops(value);
        Self::Stop
    }
}
