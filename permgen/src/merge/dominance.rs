//! When the solver may drop one prefix for another that has the same items remaining.

use super::entries::hash_of;
use core::{fmt, hash::Hash};

/// How a [`Solver`](crate::solving::Solver) compares states: [`Equality`] or [`Dominance`]. The
/// trait is sealed.
///
/// Needs the feature `alloc`.
#[diagnostic::on_unimplemented(
    message = "the solver cannot merge states of type `{A}`",
    label = "make the state `Eq` and `Hash`, or call `dominance`, which needs that only of a key"
)]
pub trait CompareStates<A>: Sealed<A> {}

/// The methods of [`CompareStates`].
pub trait Sealed<A> {
    /// A hash that is the same for any two states of which one covers the other.
    fn hash(&mut self, state: &A) -> u64;

    /// Whether `first` can go on in every way that `second` can, at no worse cost.
    fn covers(&mut self, first: &A, second: &A) -> bool;
}

/// The solver's default: only equal states merge.
///
/// Needs the feature `alloc`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Equality;

#[diagnostic::do_not_recommend]
impl<A: Eq + Hash> CompareStates<A> for Equality {}

impl<A: Eq + Hash> Sealed<A> for Equality {
    #[inline(always)]
    fn hash(&mut self, state: &A) -> u64 {
        hash_of(state)
    }

    #[inline(always)]
    fn covers(&mut self, first: &A, second: &A) -> bool {
        first == second
    }
}

/// The closures of [`Solver::dominance`](crate::solving::Solver::dominance).
///
/// Needs the feature `alloc`.
#[derive(Clone, Copy)]
pub struct Dominance<G, H> {
    pub(crate) key: G,
    pub(crate) dominates: H,
}

impl<G, H> fmt::Debug for Dominance<G, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dominance").finish_non_exhaustive()
    }
}

impl<A, G, H> CompareStates<A> for Dominance<G, H> where Self: Sealed<A> {}

impl<A, K: Eq + Hash, G: FnMut(&A) -> K, H: FnMut(&A, &A) -> bool> Sealed<A> for Dominance<G, H> {
    #[inline(always)]
    fn hash(&mut self, state: &A) -> u64 {
        hash_of((self.key)(state))
    }

    #[inline(always)]
    fn covers(&mut self, first: &A, second: &A) -> bool {
        (self.key)(first) == (self.key)(second) && (self.dominates)(first, second)
    }
}
