//! Pruned search over prefixes.

use crate::engine::flow::{Flow, Outcome};
use crate::engine::places::rewind;
use core::{hint::black_box, ops::ControlFlow};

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

    /// What to do next. What stops the search is kept in `outcome`.
    #[doc(hidden)]
    fn go(self, outcome: &mut Outcome<Self::Output>) -> Go<S>;
}

pub trait Sealed {}

impl<S> Sealed for Option<S> {}
#[diagnostic::do_not_recommend]
impl<S> Verdict<S> for Option<S> {
    type Output = ();

    #[inline(always)]
    fn go(self, _outcome: &mut Outcome<()>) -> Go<S> {
        Go::on(self)
    }
}

impl<B, S> Sealed for ControlFlow<B, Option<S>> {}
#[diagnostic::do_not_recommend]
impl<B, S> Verdict<S> for ControlFlow<B, Option<S>> {
    type Output = ControlFlow<B>;

    #[inline(always)]
    fn go(self, outcome: &mut Outcome<ControlFlow<B>>) -> Go<S> {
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
    fn go(self, outcome: &mut Outcome<Result<(), E>>) -> Go<S> {
        match self {
            Ok(state) => Go::on(state),
            Err(error) => Go::stop(Err(error), outcome),
        }
    }
}

/// A [`Verdict`], as the loops read it.
#[doc(hidden)]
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

/// The loops that `search!` generates.
#[doc(hidden)]
pub trait Nest {
    /// Returns the items as they began, or `None` if stopped.
    fn run<T, S, const N: usize>(
        p: [T; N],
        state: &S,
        visit: &mut impl FnMut(&[T], &S) -> Go<S>,
    ) -> Option<[T; N]>;
}

/// [`search!`](crate::search!) for a length known at run time.
///
/// `f` sees every non-empty prefix, in lexicographic order of places, with its parent's state,
/// and returns a [`Verdict`]. A prefix as long as `items` is a whole permutation. Each prefix
/// costs two exchanges. The search recurses once for each depth, and allocates nothing.
///
/// A search that runs to its end leaves `items` as it found them. One that is stopped leaves the
/// last prefix at the front.
///
/// ```
/// use permgen::*;
///
/// // The arrangements whose running total never drops below zero.
/// let mut found = Vec::new();
/// search(&mut [-3, 1, 2], 0, |prefix, &total| {
///     let total = total + prefix[prefix.len() - 1];
///     if prefix.len() == 3 {
///         found.push(prefix.to_vec());
///     }
///     (total >= 0).then_some(total)
/// });
/// assert_eq!(found, [[1, 2, -3], [2, 1, -3]]);
/// ```
///
/// # Panics
///
/// If it is more than 64 items deep and has taken 1.5 MiB of stack. With a state of a few words,
/// that is past depth 10,000 in any build.
pub fn search<T, S, V: Verdict<S>>(
    items: &mut [T],
    state: S,
    mut f: impl FnMut(&[T], &S) -> V,
) -> V::Output {
    let mut outcome = Outcome::RUNNING;
    let visit = |prefix: &[T], state: &S| f(prefix, state).go(&mut outcome);
    Search { items, visit, top: stack_pointer(), stopped: false }.descend(0, &state);
    outcome.value()
}

/// What a search may take of a thread's stack, which is 2 MiB by default.
const STACK: usize = 1536 << 10;

/// A search is never refused at this depth, whatever its state takes.
const SHALLOW: usize = 64;

struct Search<'a, T, F> {
    items: &'a mut [T],
    visit: F,
    top: usize,
    stopped: bool,
}

impl<T, F> Search<'_, T, F> {
    /// Only this recurses, so that a level takes little stack even in an unoptimised build.
    fn descend<S>(&mut self, place: usize, state: &S)
    where
        F: FnMut(&[T], &S) -> Go<S>,
    {
        let mut next = place;
        while let Some(state) = &self.child(place, &mut next, state) {
            self.descend(place + 1, state);
        }
    }

    /// Tries items in `place`, from `next` on, until the closure would go deeper.
    fn child<S>(&mut self, place: usize, next: &mut usize, state: &S) -> Option<S>
    where
        F: FnMut(&[T], &S) -> Go<S>,
    {
        if place > SHALLOW && self.top.abs_diff(stack_pointer()) > STACK {
            too_deep(place);
        }
        while !self.stopped {
            if *next == self.items.len() {
                rewind(self.items, place);
                break;
            }
            self.items.swap(place, *next);
            *next += 1;
            match (self.visit)(&self.items[..=place], state) {
                Go::Deeper(state) if place + 1 < self.items.len() => return Some(state),
                Go::Stop => self.stopped = true,
                _ => {}
            }
        }
        None
    }
}

#[inline(never)]
fn stack_pointer() -> usize {
    let local = 0u8;
    (&raw const *black_box(&local)).addr()
}

#[cold]
fn too_deep(depth: usize) -> ! {
    panic!("`search` is too deep: at depth {depth} it has reached its limit of 1.5 MiB of stack")
}
