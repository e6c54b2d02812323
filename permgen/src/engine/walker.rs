//! A place in a course, and the verbs that go on from it.

use super::course::{Course, run};
use super::span::Span;
use super::step::Position;
use core::{cmp::Ordering, mem};

/// Fewer steps than this are cheaper to take than to jump.
const SHORT_HOP: u128 = 64;

/// What is left of a span. Each method takes the items, which stand at rank `last - left`.
///
/// `N` is the number of items, or `ANY_LENGTH`. The course's counter is a parameter so that the
/// public types that hold a walker need no bound.
#[derive(Clone, Debug)]
pub struct Walker<C, Counter, const N: usize> {
    pub course: C,
    counter: Counter,
    /// Whether the items' own arrangement is still to come, as well as the `left` after it.
    fresh: bool,
    left: u128,
    last: u128,
}

impl<C: Course, const N: usize> Walker<C, C::Counter, N> {
    /// Moves the items to the start of `span`.
    #[inline]
    pub fn new<T>(course: C, items: &mut [T], span: Option<Span>) -> Self {
        let Span { first, last } = span.unwrap_or(Span { first: 0, last: 0 });
        let counter = course.enter(items, first);
        Self { course, counter, fresh: span.is_some(), left: last - first, last }
    }

    /// The rank that the items stand at.
    #[inline]
    pub fn rank(&self) -> u128 {
        self.last - self.left
    }

    /// The ranks that are still to come.
    #[inline]
    pub fn span(&self) -> Option<Span> {
        let steps = self.left.checked_sub((!self.fresh).into())?;
        Some(Span { first: self.last - steps, last: self.last })
    }

    pub fn size_hint(&self) -> (usize, Option<usize>) {
        let len =
            usize::try_from(self.left).ok().and_then(|left| left.checked_add(self.fresh.into()));
        (len.unwrap_or(usize::MAX), len)
    }

    /// Takes the next arrangement and leaves it in `items`. Returns `false` if there is none.
    #[inline(always)]
    pub fn step<T>(&mut self, items: &mut [T]) -> bool {
        if self.fresh || self.left == 0 {
            return mem::take(&mut self.fresh);
        }
        self.left -= 1;
        self.course.step(items, &mut self.counter);
        true
    }

    /// Passes over `n` arrangements at the front.
    pub fn skip<T>(&mut self, items: &mut [T], n: u128) {
        if n < SHORT_HOP {
            (0..n).for_each(|_| _ = self.step(items));
        } else if let Some(Span { first, last }) = self.span_or_end(n) {
            self.course.leave(items, self.rank());
            self.counter = self.course.enter(items, first + n);
            (self.fresh, self.left) = (true, last - (first + n));
        }
    }

    /// Passes over `n` arrangements at the back.
    pub fn skip_back(&mut self, n: u128) {
        if self.span_or_end(n).is_some() {
            (self.left, self.last) = (self.left - n, self.last - n);
        }
    }

    /// The ranks to come, if there are more than `n`. If not, the walk ends.
    fn span_or_end(&mut self, n: u128) -> Option<Span> {
        let span = self.span().filter(|span| span.last - span.first >= n);
        if span.is_none() {
            (self.fresh, self.left, self.last) = (false, 0, self.rank());
        }
        span
    }

    /// Takes arrangements from the unrolled loop until `stops`, and leaves that one in `items`.
    ///
    /// Whatever is rare or calls out belongs after this, not in `stops`: a call that LLVM cannot
    /// see into keeps the copies of the body from sharing their work.
    #[inline(always)]
    pub fn until<T: Clone>(
        &mut self,
        items: &mut [T],
        stops: impl FnMut(&[T], &Position) -> bool,
    ) -> bool {
        self.until_or_off(items, || false, stops)
    }

    /// [`until`](Self::until), but the walk ends soon after `is_off`.
    #[inline(always)]
    pub fn until_or_off<T: Clone>(
        &mut self,
        items: &mut [T],
        is_off: impl Fn() -> bool,
        stops: impl FnMut(&[T], &Position) -> bool,
    ) -> bool {
        if !self.step(items) {
            return false;
        }
        let span = Span { first: self.rank(), last: self.last };
        // After a panic the items could be at any rank, so the walk is over.
        self.left = 0;
        let stopped = run::<_, _, N>(&self.course, items, &mut self.counter, span, is_off, stops);
        self.left = stopped.map_or(0, |rank| span.last - rank);
        stopped.is_some()
    }

    /// As an iterator's.
    #[inline(always)]
    pub fn fold<T: Clone, A>(
        &mut self,
        items: &mut [T],
        init: A,
        mut f: impl FnMut(A, &[T]) -> A,
    ) -> A {
        let mut folded = Some(init);
        self.until(items, |p, _| {
            folded = Some(f(folded.take().expect("each step puts the value back"), p));
            false
        });
        folded.expect("each step puts the value back")
    }

    /// As an iterator's.
    #[inline(always)]
    pub fn find_map<T: Clone, B>(
        &mut self,
        items: &mut [T],
        mut f: impl FnMut(&[T]) -> Option<B>,
    ) -> Option<B> {
        let mut found = None;
        self.until(items, |p, _| f(p).map(|value| found = Some(value)).is_some());
        found
    }

    /// The key that `beats` the best before it last of all, and its rank. Only the rank is kept,
    /// since keeping the arrangement costs half the speed. `is_off` can end the walk early.
    #[inline(always)]
    pub fn best<T: Clone, K>(
        &mut self,
        items: &mut [T],
        mut key: impl FnMut(&[T]) -> K,
        beats: impl Fn(&K, Option<&K>) -> bool,
        is_off: impl Fn() -> bool,
    ) -> Option<(K, u128)> {
        // No run lasts 2^64 steps, so the low half of a rank is enough.
        let (start, mut best, mut low_half) = (self.rank(), None, 0);
        self.until_or_off(items, is_off, |p, at| {
            let key = key(p);
            if beats(&key, best.as_ref()) {
                (best, low_half) = (Some(key), at.rank() as u64);
            }
            false
        });
        Some((best?, start + u128::from(low_half.wrapping_sub(start as u64))))
    }
}

/// The test for [`Walker::best`] that an iterator's `min` or `max` makes. `loses` says whether the
/// best so far gives way, from how it compares with a later key.
#[inline(always)]
pub fn by_cmp<K: Ord>(loses: impl Fn(Ordering) -> bool) -> impl Fn(&K, Option<&K>) -> bool {
    move |key, best| best.is_none_or(|best| loses(best.cmp(key)))
}

/// Overrides an iterator's searches, given a `find_map` that runs the unrolled loop. The defaults
/// go through `try_fold`, which stable Rust cannot override.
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
            let first = self.walker.span()?.first;
            let position = self.any(passes).then(|| self.walker.rank() - first)?;
            Some(position.try_into().expect("the position does not fit in a usize"))
        }
    };
}
pub(crate) use searches;
