//! The verbs that run on threads, for any course. Each part gets its own items from `copy`.

use super::course::{Course, run};
use super::span::Span;
use super::step::Position;
use super::threads;
use super::walker::Walker;

/// A span of a course, and a way to copy its `N` items as they were given.
pub struct Shared<'a, C, F, const N: usize> {
    pub course: &'a C,
    pub span: Span,
    pub copy: F,
}

impl<C: Course, F: Fn() -> I + Sync, I, const N: usize> Shared<'_, C, F, N> {
    #[inline(always)]
    fn start<T>(&self, span: Span) -> (Walker<C, C::Counter, N>, I)
    where
        I: AsMut<[T]>,
    {
        let mut items = (self.copy)();
        (Walker::new(self.course.clone(), items.as_mut(), Some(span)), items)
    }

    pub fn fold<T: Clone, A: Send>(
        &self,
        identity: impl Fn() -> A + Sync,
        fold: impl Fn(&mut A, &[T]) + Sync,
        join: impl Fn(A, A) -> A + Sync,
    ) -> A
    where
        I: AsMut<[T]>,
    {
        let each = |part: threads::Part| {
            // No walker: LLVM cannot prove that a store to its counter leaves a table alone.
            let (mut items, mut folded) = ((self.copy)(), identity());
            let counter = &mut self.course.enter(items.as_mut(), part.span.first);
            let visit = |p: &[T], _: &Position| {
                fold(&mut folded, p);
                false
            };
            run::<_, _, N>(
                self.course,
                items.as_mut(),
                counter,
                part.span,
                || part.is_off(),
                visit,
            );
            folded
        };
        threads::fold(self.span, each, join)
    }

    /// The items, at the first arrangement that `matches`.
    pub fn find<T: Clone>(&self, matches: impl Fn(&[T]) -> bool + Sync) -> Option<I>
    where
        I: AsMut<[T]> + Send,
    {
        threads::find(self.span, |part| {
            let (mut walker, mut items) = self.start(part.span);
            walker
                .until_or_off(items.as_mut(), || part.is_off(), |p, _| matches(p))
                .then_some(items)
        })
    }

    /// [`Walker::best`].
    pub fn best<T: Clone, K: Send>(
        &self,
        key: impl Fn(&[T]) -> K + Sync,
        beats: impl Fn(&K, Option<&K>) -> bool + Sync,
    ) -> Option<(K, u128)>
    where
        I: AsMut<[T]>,
    {
        let each = |part: threads::Part| {
            let (mut walker, mut items) = self.start(part.span);
            walker.best(items.as_mut(), |p| key(p), |a, b| beats(a, b), || part.is_off())
        };
        threads::fold(self.span, each, |earlier, later| {
            later.filter(|later| beats(&later.0, earlier.as_ref().map(|best| &best.0))).or(earlier)
        })
    }
}
