//! A walk, and the range of ranks that it has still to visit.
//!
//! A [`Walk`] knows how to take a step, but not when to stop. `Remaining` counts the steps, so
//! every iterator and thread that goes by rank has one. For the ranks `3..=5` it starts at rank 3,
//! fresh, with two steps to the last. The first call of `step` only clears `fresh`, the next two
//! move the walk, and the fourth returns `None`.

use super::basics::span::Span;
use super::consumers::consumer::{Consumer, Tally};
use super::consumers::{first::First, fold::Fold};
use super::llvm::inline::rarely;
use super::walk::{Buffer, Stepper, Walk};
use core::mem;

#[derive(Clone, Debug)]
pub(crate) struct Remaining<W> {
    pub walk: W,
    /// Whether the walk's own arrangement is still to come. If so, `near_steps` is 0.
    fresh: bool,
    /// The steps to the last rank are the sum of these two. A step counts down only the small one.
    near_steps: usize,
    far_steps: u128,
    last: u128,
}

/// How to reach the next arrangement.
#[derive(PartialEq)]
pub(crate) enum Next {
    Stay,
    Step,
}

impl<W: Stepper> Remaining<W> {
    /// Seeks to the start of `span`.
    #[inline]
    pub(crate) fn new<T>(mut walk: W, items: &mut [T], span: Option<Span>) -> Self {
        if let Some(span) = span {
            walk.seek(items, span.first);
        }
        Self::unstarted(walk, span)
    }

    /// [`new`](Self::new) without the seek, which [`start`](Self::start) must then make. A walk
    /// that seeks by a call is slow to move just afterwards, since the copy stalls on its fresh
    /// stores.
    #[inline(always)]
    pub(crate) fn unstarted(walk: W, span: Option<Span>) -> Self {
        let Span { first, last } = span.unwrap_or(Span { first: 0, last: 0 });
        Self { walk, fresh: span.is_some(), near_steps: 0, far_steps: last - first, last }
    }

    /// Seeks to the start of the span, after [`unstarted`](Self::unstarted).
    #[inline(always)]
    pub(crate) fn start<T>(&mut self, items: &mut [T]) {
        if self.fresh {
            self.walk.seek(items, self.rank());
        }
    }

    /// Goes on to another span. The previous one must not have ended in a panic or a cancellation.
    pub(crate) fn jump_to<T>(&mut self, items: &mut [T], span: Span) {
        self.walk.reset(items, self.rank());
        self.walk.seek(items, span.first);
        (self.fresh, self.last) = (true, span.last);
        self.set_steps(span.last - span.first);
    }

    #[inline]
    fn steps(&self) -> u128 {
        self.far_steps + self.near_steps as u128
    }

    #[inline]
    fn set_steps(&mut self, steps: u128) {
        (self.near_steps, self.far_steps) = (0, steps);
    }

    /// The rank that the walk is at.
    #[inline]
    pub(crate) fn rank(&self) -> u128 {
        self.last - self.steps()
    }

    /// The ranks that are still to come.
    #[inline]
    pub(crate) fn span(&self) -> Option<Span> {
        let steps = self.steps().checked_sub((!self.fresh).into())?;
        Some(Span { first: self.last - steps, last: self.last })
    }

    #[inline]
    pub(crate) fn size_hint(&self) -> (usize, Option<usize>) {
        let len = usize::try_from(self.steps())
            .ok()
            .and_then(|steps| steps.checked_add(self.fresh.into()));
        (len.unwrap_or(usize::MAX), len)
    }

    /// Counts off the next arrangement, if there is one. The caller must move the walk as it says.
    #[inline(always)]
    pub(crate) fn next(&mut self) -> Option<Next> {
        if self.near_steps == 0 {
            rarely();
            if mem::take(&mut self.fresh) {
                return Some(Next::Stay);
            }
            if self.far_steps == 0 {
                return None;
            }
            self.near_steps = usize::try_from(self.far_steps).unwrap_or(usize::MAX);
            self.far_steps -= self.near_steps as u128;
        }
        self.near_steps -= 1;
        Some(Next::Step)
    }

    /// Takes the walk to the next arrangement, if there is one. Returns what that cost.
    #[inline(always)]
    pub(crate) fn step<T>(&mut self, items: &mut [T]) -> Option<usize> {
        Some(if self.next()? == Next::Step { self.walk.step(items) } else { 0 })
    }

    /// [`step`](Self::step), compiled once for all the consumers.
    #[inline]
    fn step_on<T>(&mut self, items: &mut [T]) {
        self.step(items);
    }

    /// Passes over `count` arrangements at the front. It steps, for as long as that costs less than
    /// a jump would.
    pub(crate) fn skip<T>(&mut self, items: &mut [T], mut count: u128) {
        let mut budget = self.walk.jump_cost(items.len());
        while (1..=budget as u128).contains(&count) {
            let Some(cost) = self.step(items) else { return };
            (count, budget) = (count - 1, budget.saturating_sub(cost));
        }
        if let Some(Span { first, last }) = self.span_or_end(count).filter(|_| count > 0) {
            self.jump_to(items, Span { first: first + count, last });
        }
    }

    /// Passes over `count` arrangements at the back.
    pub(crate) fn skip_back(&mut self, count: u128) {
        if self.span_or_end(count).is_some() {
            self.set_steps(self.steps() - count);
            self.last -= count;
        }
    }

    /// The ranks to come, if there are more than `count`. If not, the walk ends.
    fn span_or_end(&mut self, count: u128) -> Option<Span> {
        let span = self.span().filter(|span| span.last - span.first >= count);
        if span.is_none() {
            (self.fresh, self.last) = (false, self.rank());
            self.set_steps(0);
        }
        span
    }
}

impl<W: Walk> Remaining<W> {
    /// Gives `consumer` each arrangement, until it stops the loop or soon after `is_cancelled`.
    #[inline(always)]
    pub(crate) fn feed<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        buffer: &mut Buffer<T>,
        is_cancelled: impl Fn() -> bool,
        f: F,
        consumer: V,
    ) -> (F, V) {
        let Some(span) = self.span() else { return (f, consumer) };
        if !mem::take(&mut self.fresh) {
            self.step_on(items);
        }
        // After a panic the walk could be at any rank, so it is then over.
        self.set_steps(0);
        let tally = Tally::new(f, consumer, span);
        let Tally { f, consumer, progress } =
            self.walk.visit(items, buffer, span.first, is_cancelled, tally);
        if progress.is_stopped() {
            self.set_steps(span.last - span.whole_rank(progress.rank.wrapping_sub(1)));
        }
        (f, consumer)
    }

    /// As an iterator's. The walk stays at the arrangement that gave a value.
    #[inline(always)]
    pub(crate) fn find_map<T: Clone, B>(
        &mut self,
        items: &mut [T],
        buffer: &mut Buffer<T>,
        f: impl FnMut(&[T]) -> Option<B>,
    ) -> Option<B> {
        let (_, first) = self.feed(items, buffer, never, f, First::<B>::NONE);
        first.found
    }

    /// As an iterator's.
    #[inline(always)]
    pub(crate) fn fold<T: Clone, A>(
        &mut self,
        items: &mut [T],
        buffer: &mut Buffer<T>,
        init: A,
        mut f: impl FnMut(A, &[T]) -> A,
    ) -> A {
        const BACK: &str = "each step puts the value back";
        let fold =
            move |folded: &mut Option<A>, p: &[T]| *folded = Some(f(folded.take().expect(BACK), p));
        let (_, fold) =
            self.feed(items, buffer, never, fold, Fold { folded: Some(init), join: () });
        fold.folded.expect(BACK)
    }
}

/// The `is_cancelled` of a walk that no other thread can end.
#[inline(always)]
pub(crate) fn never() -> bool {
    false
}

/// Overrides an iterator's `find`, `any`, `all` and `position`, given a `find_map` that runs the
/// inner loop. The defaults go through `try_fold`, which stable Rust cannot override. The argument is
/// the `Remaining` field.
macro_rules! find_methods {
    ($($field:ident).+) => {
        #[inline]
        fn find<P: FnMut(&Self::Item) -> bool>(&mut self, mut passes: P) -> Option<Self::Item> {
            self.find_map(|item| passes(&item).then_some(item))
        }

        #[inline]
        fn any<P: FnMut(Self::Item) -> bool>(&mut self, mut passes: P) -> bool {
            self.find_map(|item| passes(item).then_some(())).is_some()
        }

        #[inline]
        fn all<P: FnMut(Self::Item) -> bool>(&mut self, mut passes: P) -> bool {
            !self.any(|item| !passes(item))
        }

        #[inline]
        #[track_caller]
        fn position<P: FnMut(Self::Item) -> bool>(&mut self, passes: P) -> Option<usize> {
            let first = self.$($field).+.span()?.first;
            let position = self.any(passes).then(|| self.$($field).+.rank() - first)?;
            Some(position.try_into().expect("the position does not fit in a usize"))
        }
    };
}
pub(crate) use find_methods;
