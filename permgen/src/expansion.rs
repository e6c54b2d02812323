//! The functions that the macros' expansions call.

use crate::engine::basics::flow::{Flow, Outcome, finished};
use crate::engine::basics::span::Span;
use crate::engine::kernels::in_place::on_array;
use crate::engine::kernels::kernel::Kernel;
use crate::engine::kernels::moves::BlockMoves;
use crate::engine::kernels::registers::InRegisters;
use crate::engine::kernels::step::{LoopState, Step};
use crate::engine::kernels::unrolled::InPlace;
use crate::engine::llvm::inline::inlined;
use crate::family::Family;
use crate::family::partial::Partial;
use crate::search::slice::Depths;
use crate::search::verdict::{Verdict, go};
use core::ops::RangeBounds;
use permgen_orders::{MAX_N, TOO_MANY, factorial};

/// Checks, at compile time, a length that the generator cannot read.
#[track_caller]
pub const fn check_length<const N: usize>() {
    assert!(N <= MAX_N, "{}", TOO_MANY);
}

/// A macro's items.
#[derive(Debug)]
pub struct Items<T, const N: usize>(pub [T; N]);

impl<T, const N: usize> Items<T, N> {
    /// For when the macro has no `N` to check.
    #[inline(always)]
    pub fn checked(self) -> Self {
        const { check_length::<N>() };
        self
    }

    /// Gives `|p|` its signature.
    #[inline(always)]
    pub fn takes_items<R, F: FnMut(&[T; N]) -> R>(&self, f: F) -> F {
        f
    }

    /// Gives `|p, step|` its signature.
    #[inline(always)]
    pub fn takes_step<R, F: FnMut(&[T; N], Step) -> R>(&self, f: F) -> F {
        f
    }

    /// `permutations!(K = ..)`.
    #[inline(always)]
    pub fn partial<const K: usize, R: Flow, F: FnMut(&[T; K]) -> R>(mut self, mut f: F) -> R {
        Partial(K).for_each(&mut self.0, |p| f(p.first_chunk().expect("it has K items")))
    }

    /// Checks the ranks of `lanes!` before the level is chosen.
    #[cfg(feature = "simd")]
    #[track_caller]
    pub fn with_span(ranks: impl RangeBounds<u128>, items: Self) -> (Option<Span>, [T; N]) {
        (Span::new(ranks, factorial(N)), items.0)
    }

    /// `search!`.
    #[inline(always)]
    pub fn search<L: Depths, S, V: Verdict<S>>(
        self,
        _depths: L,
        state: S,
        mut f: impl FnMut(&[T], &S) -> V,
    ) -> V::Output {
        let mut outcome = Outcome::RUNNING;
        let mut closure = |prefix: &[T], state: &S| go(f(prefix, state), &mut outcome);
        L::search(self.0, &state, &mut inlined::<false, _, _, _, _>(&mut closure));
        outcome.value()
    }
}

impl<T: Copy, const N: usize> Items<T, N> {
    /// Picks the stores. Method lookup passes on to [`AnyItems`] if the items are not `Copy`.
    #[inline(always)]
    pub fn kernel<A, B>(self, stores: A, _swaps: B) -> ([T; N], InRegisters<A>) {
        (self.0, InRegisters(stores))
    }
}

/// The fallback for items that are not `Copy`.
pub trait AnyItems<T, const N: usize> {
    /// Picks the exchanges.
    fn kernel<A, B>(self, stores: A, swaps: B) -> ([T; N], InPlace<B>);
}

impl<T, const N: usize> AnyItems<T, N> for Items<T, N> {
    #[inline(always)]
    fn kernel<A, B>(self, _stores: A, swaps: B) -> ([T; N], InPlace<B>) {
        (self.0, InPlace(swaps))
    }
}

/// The ranks of `permutations!`.
#[derive(Debug)]
pub struct Ranks<B>(pub B);

impl<B: RangeBounds<u128>> Ranks<B> {
    /// `permutations!(.., |p| ..)`.
    #[inline(always)]
    #[track_caller]
    pub fn run<K: Kernel<[T; N]>, T, R: Flow, const N: usize>(
        self,
        order: impl BlockMoves,
        (items, _kernel): ([T; N], K),
        mut f: impl FnMut(&[T; N]) -> R,
    ) -> R {
        let Some(span) = Span::new(self.0, factorial(N)) else { return finished() };
        let mut outcome = Outcome::RUNNING;
        on_array::<K, T, N, false>(order, items, span, &mut |p: &[T; N], _: &LoopState| {
            outcome.stops(f(p))
        });
        outcome.value()
    }

    /// `permutations!(.., |p, step| ..)`.
    #[inline(always)]
    #[track_caller]
    pub fn with_step<K: Kernel<[T; N]>, T, R: Flow, const N: usize>(
        self,
        order: impl BlockMoves,
        (items, _kernel): ([T; N], K),
        mut f: impl FnMut(&[T; N], Step) -> R,
    ) -> R {
        let Some(span) = Span::new(self.0, factorial(N)) else { return finished() };
        let mut outcome = Outcome::RUNNING;
        on_array::<K, T, N, true>(order, items, span, &mut |p: &[T; N], at: &LoopState| {
            outcome.stops(f(p, at.step(order, N)))
        });
        outcome.value()
    }
}
