//! A walk, and the range of ranks that it has still to visit.
//!
//! A [`Walk`] knows how to take a step, but not when to stop. `Remaining` counts the steps, so
//! every iterator and thread that goes by rank has one. For the ranks `3..=5` it starts at rank 3,
//! fresh, with two steps to the last. The first call of `step` only clears `fresh`, the next two
//! move the walk, and the fourth returns `None`.

use super::basics::span::Span;
use super::consumers::consumer::{Consumer, Tally};
use super::consumers::first::First;
use super::consumers::fold::Fold;
#[cfg(feature = "alloc")]
use super::consumers::sieve::Sieve;
use super::walk::Walk;
use core::mem;

/// A walk, and the ranks that are left for it. Every iterator, consumer and thread has one.
///
/// Each method takes the items, which stand at rank `last - steps_to_last`.
#[derive(Clone, Debug)]
pub(crate) struct Remaining<W> {
    pub walk: W,
    /// Whether the items' own arrangement is still to come, as well as the `steps_to_last` after
    /// it.
    fresh: bool,
    steps_to_last: u128,
    last: u128,
}

impl<W: Walk> Remaining<W> {
    /// Moves the items to the start of `span`.
    #[inline]
    pub(crate) fn new<T>(mut walk: W, items: &mut [T], span: Option<Span>) -> Self {
        if let Some(span) = span {
            walk.seek(items, span.first);
        }
        let Span { first, last } = span.unwrap_or(Span { first: 0, last: 0 });
        Self { walk, fresh: span.is_some(), steps_to_last: last - first, last }
    }

    /// The rank that the items stand at.
    #[inline]
    pub(crate) fn rank(&self) -> u128 {
        self.last - self.steps_to_last
    }

    /// The ranks that are still to come.
    #[inline]
    pub(crate) fn span(&self) -> Option<Span> {
        let steps = self.steps_to_last.checked_sub((!self.fresh).into())?;
        Some(Span { first: self.last - steps, last: self.last })
    }

    pub(crate) fn size_hint(&self) -> (usize, Option<usize>) {
        let len = usize::try_from(self.steps_to_last)
            .ok()
            .and_then(|steps_to_last| steps_to_last.checked_add(self.fresh.into()));
        (len.unwrap_or(usize::MAX), len)
    }

    /// Takes the next arrangement, if any, and leaves it in `items`. Returns as [`Walk::step`].
    #[inline(always)]
    pub(crate) fn step<T>(&mut self, items: &mut [T]) -> Option<usize> {
        self.step_by(
            #[inline(always)]
            |walk| walk.step(items),
        )
    }

    /// The same, with another way to take a step.
    #[inline(always)]
    pub(crate) fn step_by<R: Default>(&mut self, step: impl FnOnce(&mut W) -> R) -> Option<R> {
        if self.fresh || self.steps_to_last == 0 {
            return mem::take(&mut self.fresh).then(R::default);
        }
        self.steps_to_last -= 1;
        Some(step(&mut self.walk))
    }

    /// [`step`](Self::step), compiled once for all the consumers.
    #[inline]
    fn step_on<T>(&mut self, items: &mut [T]) -> bool {
        self.step(items).is_some()
    }

    /// Passes over `count` arrangements at the front. It steps, for as long as that costs less than
    /// a jump would.
    pub(crate) fn skip<T>(&mut self, items: &mut [T], mut count: u128) {
        let (width, mut budget) = (self.walk.width(items.len()), self.walk.jump_cost(items.len()));
        while (1..=budget as u128).contains(&count) {
            let Some(unchanged) = self.step(items) else { return };
            (count, budget) = (count - 1, budget.saturating_sub(width - unchanged));
        }
        if let Some(Span { first, last }) = self.span_or_end(count).filter(|_| count > 0) {
            self.walk.reset(items, self.rank());
            self.walk.seek(items, first + count);
            (self.fresh, self.steps_to_last) = (true, last - (first + count));
        }
    }

    /// Passes over `count` arrangements at the back.
    pub(crate) fn skip_back(&mut self, count: u128) {
        if self.span_or_end(count).is_some() {
            (self.steps_to_last, self.last) = (self.steps_to_last - count, self.last - count);
        }
    }

    /// The ranks to come, if there are more than `count`. If not, the walk ends.
    fn span_or_end(&mut self, count: u128) -> Option<Span> {
        let span = self.span().filter(|span| span.last - span.first >= count);
        if span.is_none() {
            (self.fresh, self.steps_to_last, self.last) = (false, 0, self.rank());
        }
        span
    }

    /// Shows `consumer` each arrangement, until it leaves the loop or soon after `is_cancelled`.
    #[inline(always)]
    pub(crate) fn feed<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        is_cancelled: impl Fn() -> bool,
        f: F,
        consumer: V,
    ) -> (F, V) {
        if !mem::take(&mut self.fresh) && (self.steps_to_last == 0 || !self.step_on(items)) {
            return (f, consumer);
        }
        let span = Span { first: self.rank(), last: self.last };
        // After a panic the items could be at any rank, so the walk is over.
        self.steps_to_last = 0;
        let Tally { f, consumer, progress } =
            self.walk.visit(items, span.first, is_cancelled, Tally::new(f, consumer, span));
        if progress.stopped {
            self.steps_to_last = span.last - span.whole_rank(progress.rank.wrapping_sub(1));
        }
        (f, consumer)
    }

    /// Calls `offer`, which is that of a shortlist, with each arrangement that it might keep.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn sift<const MOST: bool, T: Clone, K: PartialOrd>(
        &mut self,
        items: &mut [T],
        is_cancelled: impl Fn() -> bool,
        mut key: impl FnMut(&[T]) -> K,
        mut offer: impl FnMut(K, u128, &[T]) -> Option<K>,
    ) {
        let mut sieve = Sieve::<K, MOST> { bar: None, passed: None };
        loop {
            (key, sieve) = self.feed(items, &is_cancelled, key, sieve);
            let Some(passed) = sieve.passed.take().filter(|_| !is_cancelled()) else { return };
            let loser = offer(passed, self.rank(), self.walk.show(items));
            sieve.bar = loser.or(sieve.bar);
        }
    }

    /// As an iterator's. It leaves the arrangement that gave a value in `items`.
    #[inline(always)]
    pub(crate) fn find_map<T: Clone, B>(
        &mut self,
        items: &mut [T],
        f: impl FnMut(&[T]) -> Option<B>,
    ) -> Option<B> {
        let (_, first) = self.feed(items, never, f, First::NONE);
        first.found
    }

    /// As an iterator's.
    #[inline(always)]
    pub(crate) fn fold<T: Clone, A>(
        &mut self,
        items: &mut [T],
        init: A,
        mut f: impl FnMut(A, &[T]) -> A,
    ) -> A {
        const BACK: &str = "each step puts the value back";
        let fold =
            move |folded: &mut Option<A>, p: &[T]| *folded = Some(f(folded.take().expect(BACK), p));
        self.feed(items, never, fold, Fold { folded: Some(init), join: () }).1.folded.expect(BACK)
    }
}

/// The `is_cancelled` of a walk that no other thread can end.
#[inline(always)]
pub(crate) fn never() -> bool {
    false
}

/// Overrides an iterator's searches, given a `find_map` that runs the inner loop. The defaults go
/// through `try_fold`, which stable Rust cannot override.
macro_rules! searches {
    () => {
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
            let first = self.remaining.span()?.first;
            let position = self.any(passes).then(|| self.remaining.rank() - first)?;
            Some(position.try_into().expect("the position does not fit in a usize"))
        }
    };
}
pub(crate) use searches;
