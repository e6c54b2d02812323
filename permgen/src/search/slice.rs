//! Search on a slice, by recursion, with no allocator.

use super::last_depths::{Context, Trail, depths, last_depths};
use super::verdict::{Go, Verdict, go};
use crate::engine::basics::{flow::Outcome, items::try_each};
use crate::engine::llvm::inline::weighed;
use crate::tree::relative::Relative;
use crate::tree::rule::Prefix;
use core::hint::black_box;
use core::ops::ControlFlow::{Break, Continue};

/// The loops that `search!` generates.
#[doc(hidden)]
pub trait Depths {
    /// Returns the items as they began, or `None` if stopped.
    fn search<T, S, const N: usize>(
        p: [T; N],
        state: &S,
        closure: &mut impl FnMut(&[T], &S) -> Go<S>,
    ) -> Option<[T; N]>;
}

/// [`search!`](crate::search!) for a length known at run time.
///
/// `f` sees every non-empty prefix, in lexicographic order of indices, with its parent's state,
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
/// that is past depth 10,000 in any build. A smaller stack overflows before this guard acts, and
/// Windows gives its main thread only 1 MiB: run a deep search on a spawned thread, which has 2 MiB.
/// The search of `arrangements` has no limit.
pub fn search<T, S, V: Verdict<S>>(
    items: &mut [T],
    state: S,
    mut f: impl FnMut(&[T], &S) -> V,
) -> V::Output {
    let mut outcome = Outcome::RUNNING;
    let closure = |prefix: &[T], state: &S| go(f(prefix, state), &mut outcome);
    Search { items, closure, top: stack_pointer(), stopped: false }.descend(0, &state);
    outcome.value()
}

/// What a search may take of a thread's stack, which is 2 MiB by default.
const STACK: usize = 1536 << 10;

/// A search is never refused at this depth, whatever its state takes.
const SHALLOW: usize = 64;

struct Search<'a, T, F> {
    items: &'a mut [T],
    closure: F,
    top: usize,
    stopped: bool,
}

impl<T, F> Search<'_, T, F> {
    /// This is the only recursive function, and is kept small, so that each depth takes little
    /// stack even in an unoptimised build.
    fn descend<S>(&mut self, position: usize, state: &S)
    where
        F: FnMut(&[T], &S) -> Go<S>,
    {
        if depths(true).contains(&(self.items.len() - position)) {
            return self.finish(position, state);
        }
        let mut next = position;
        while let Some(state) = &self.child(position, &mut next, state) {
            self.descend(position + 1, state);
        }
    }

    /// Runs the last depths. If it were inlined, its `Trail` would enlarge every frame of
    /// `descend`.
    #[inline(never)]
    fn finish<S>(&mut self, position: usize, state: &S)
    where
        F: FnMut(&[T], &S) -> Go<S>,
    {
        let (n, prefix) = (self.items.len(), Prefix { len: position, state: () });
        let context =
            &mut Context { marks: &mut [], bring: <[T]>::swap, trail: &mut Trail::default() };
        let all = &Relative::<true> { k: n, n };
        self.stopped = last_depths::<true, _, _, _, _, _>(
            all,
            prefix,
            self.items,
            state,
            context,
            &mut self.closure,
        );
    }

    /// Tries items in `position`, from `next` on, until the closure would go deeper.
    fn child<S>(&mut self, position: usize, next: &mut usize, state: &S) -> Option<S>
    where
        F: FnMut(&[T], &S) -> Go<S>,
    {
        if position > SHALLOW && self.top.abs_diff(stack_pointer()) > STACK {
            too_deep(position);
        }
        if self.stopped || position == self.items.len() {
            return None;
        }
        let nexts = *next..self.items.len();
        let child = try_each(self.items, position, nexts, |items, tried| {
            *next = tried + 1;
            match weighed(&mut self.closure, &items[..=position], state) {
                Go::Deeper(state) => Break(Some(state)),
                Go::Stop => Break(None),
                Go::Skip => Continue(()),
            }
        });
        self.stopped = matches!(child, Break(None));
        child.break_value()?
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
