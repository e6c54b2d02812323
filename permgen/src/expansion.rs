//! The functions that the macros' expansions call.

use crate::body::Body;
use crate::drive::drive;
use crate::flow::until_stop;
use crate::kernel::{Changes, Kernel};
use crate::search::{Go, Nest};
use crate::span::Span;
use crate::step::Position;
use crate::{Family, Flow, Partial, Step, Verdict};
use core::ops::RangeBounds;
use permgen_orders::{MAX_N, TOO_MANY};

/// `0..N`.
#[inline(always)]
pub fn indices<const N: usize>() -> [usize; N] {
    core::array::from_fn(|i| i)
}

/// Checks, at compile time, a length that the generator cannot read.
#[track_caller]
pub const fn check_length<const N: usize>() {
    assert!(N <= MAX_N, "{}", TOO_MANY);
}

/// A macro's items.
pub struct Items<T, const N: usize>(pub [T; N]);

impl<T, const N: usize> Items<T, N> {
    /// For when the macro has no `N` to check.
    #[inline(always)]
    pub fn checked(self) -> Self {
        const { check_length::<N>() };
        self
    }

    /// `permutations!(K = ..)`.
    #[inline(always)]
    pub fn partial<const K: usize, R: Flow, F: FnMut(&[T; K]) -> R>(mut self, mut f: F) -> R {
        Partial(K).for_each(&mut self.0, |p| f(p.first_chunk().expect("it has K items")))
    }

    /// `search!`.
    #[inline(always)]
    pub fn search<L: Nest, S, V: Verdict<S>>(
        mut self,
        _nest: L,
        state: S,
        mut f: impl FnMut(&[T], &S) -> V,
    ) -> V::Output {
        let mut outcome = None;
        let body: &mut dyn Body<[T], S, Go<S>> =
            &mut |prefix: &[T], state: &S| f(prefix, state).go(&mut outcome);
        L::run(
            &mut self.0,
            state,
            #[inline(always)]
            |prefix, state| body.call(prefix, state),
        );
        outcome.unwrap_or_else(crate::flow::Sealed::finished)
    }
}

impl<T: Copy, const N: usize> Items<T, N> {
    /// Picks the stores. Method lookup passes on to [`AnyItems`] if the items are not `Copy`.
    #[inline(always)]
    pub fn kernel<A, B>(self, stores: A, _swaps: B) -> ([T; N], A) {
        (self.0, stores)
    }
}

/// The fallback for items that are not `Copy`.
pub trait AnyItems<T, const N: usize> {
    /// Picks the exchanges.
    fn kernel<A, B>(self, stores: A, swaps: B) -> ([T; N], B);
}

impl<T, const N: usize> AnyItems<T, N> for Items<T, N> {
    #[inline(always)]
    fn kernel<A, B>(self, _stores: A, swaps: B) -> ([T; N], B) {
        (self.0, swaps)
    }
}

/// The ranks of `permutations!`.
pub struct Ranks<B>(pub B);

impl<B: RangeBounds<u128>> Ranks<B> {
    /// `permutations!(.., |p| ..)`.
    #[inline(always)]
    #[track_caller]
    pub fn run<K: Kernel<[T; N]>, T, R: Flow, const N: usize>(
        self,
        order: impl Changes,
        (items, _kernel): ([T; N], K),
        mut f: impl FnMut(&[T; N]) -> R,
    ) -> R {
        let span = Span::new(self.0, N);
        until_stop(
            #[inline(always)]
            |p, _| f(p),
            #[inline(always)]
            |body| run::<K, _, N, false>(order, items, span, body),
        )
    }

    /// `permutations!(.., |p, step| ..)`.
    #[inline(always)]
    #[track_caller]
    pub fn with_step<K: Kernel<[T; N]>, T, R: Flow, const N: usize>(
        self,
        order: impl Changes,
        (items, _kernel): ([T; N], K),
        mut f: impl FnMut(&[T; N], Step) -> R,
    ) -> R {
        let span = Span::new(self.0, N);
        until_stop(
            #[inline(always)]
            |p, at: &Position| f(p, at.step(order, N)),
            #[inline(always)]
            |body| run::<K, _, N, true>(order, items, span, body),
        )
    }
}

#[inline(always)]
fn run<K: Kernel<[T; N]>, T, const N: usize, const TRACE: bool>(
    order: impl Changes,
    mut items: [T; N],
    span: Option<Span>,
    body: &mut dyn Body<[T; N], Position>,
) {
    if let Some(span) = span {
        drive::<K, _, TRACE>(
            order,
            &mut items,
            span,
            #[inline(always)]
            |p, at| body.call(p, at),
        );
    }
}
