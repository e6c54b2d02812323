//! One statement of a problem, and the two solvers that run it. So both have the same pruning, bound
//! and dominance.

use itertools::Itertools;
use permgen::solving::Rest;
use permgen::{Arrange, Lexicographic};
use rpid::prelude::*;
use std::time::{Duration, Instant};
use std::{cmp::Ordering, hash::Hash, iter, ops::Range};

/// The least sum of costs over the orders of some numbers.
pub trait Model {
    type State: Copy;
    type Key: Eq + Hash;

    fn items(&self) -> Range<usize>;

    fn start(&self) -> Self::State;

    fn step(&self, state: &Self::State, item: usize, rest: impl Set) -> Option<(Self::State, i64)>;

    /// `rest` is not empty.
    fn bound(&self, state: &Self::State, rest: impl Set) -> i64;

    fn key(state: &Self::State) -> Self::Key;

    /// Of two states with one key, the lesser dominates.
    fn compare(_: &Self::State, _: &Self::State) -> Ordering {
        Ordering::Equal
    }
}

/// The items that are still to come, in each solver's best form.
pub trait Set: Copy {
    fn members(self) -> impl Iterator<Item = usize>;

    fn is_empty(self) -> bool;

    /// Whether it holds any of some items, which are given both as bits and as indices into
    /// [`Model::items`].
    fn holds_any(self, bits: u128, indices: &[usize]) -> bool;
}

impl Set for Rest<'_, usize> {
    #[inline]
    fn members(self) -> impl Iterator<Item = usize> {
        self.iter().copied()
    }

    #[inline]
    fn is_empty(self) -> bool {
        Rest::is_empty(&self)
    }

    #[inline]
    fn holds_any(self, _: u128, indices: &[usize]) -> bool {
        indices.iter().any(|&index| self.contains_index(index))
    }
}

/// A bit for each item, so that a state of rpid's does not allocate.
impl Set for u128 {
    #[inline]
    fn members(self) -> impl Iterator<Item = usize> {
        let (mut bits, mut high, mut base) = (self as u64, (self >> 64) as u64, 0);
        iter::from_fn(move || {
            if bits == 0 {
                (bits, high, base) = (high, 0, 64);
            }
            let member: usize = base + (bits != 0).then(|| bits.trailing_zeros())? as usize;
            bits &= bits - 1;
            Some(member)
        })
    }

    #[inline]
    fn is_empty(self) -> bool {
        self == 0
    }

    #[inline]
    fn holds_any(self, bits: u128, _: &[usize]) -> bool {
        self & bits != 0
    }
}

/// What either solver returns.
pub struct Outcome {
    pub cost: i64,
    pub is_optimal: bool,
}

impl Outcome {
    pub fn proved(self) -> i64 {
        assert!(self.is_optimal, "{} is not proved", self.cost);
        self.cost
    }
}

pub fn by_permgen<M: Model>(model: &M, limit: Option<Duration>) -> Outcome {
    by_permgen_within(model, limit, 1 << 31)
}

pub fn by_permgen_within<M: Model>(model: &M, limit: Option<Duration>, bytes: usize) -> Outcome {
    let start: Instant = Instant::now();
    let found = (model.items().arrangements(Lexicographic))
        .solver(model.start(), |state, _, &item, rest| model.step(state, item, rest))
        .bound(|state, _, rest| model.bound(state, rest))
        .dominance(M::key, |a, b| M::compare(a, b).is_le())
        .stop_when(|_| limit.is_some_and(|limit| start.elapsed() > limit))
        .memory_limit(bytes)
        .min();
    let (cost, order): (i64, Vec<usize>) = found.best.expect("permgen has an answer");
    assert!(order.iter().copied().sorted().eq(model.items()), "{order:?} is not an order");
    Outcome { cost, is_optimal: found.is_optimal }
}

pub fn by_rpid<M: Model>(model: &M, limit: Option<Duration>) -> Outcome {
    let time_limit: Option<f64> = limit.map(|limit| limit.as_secs_f64());
    let parameters = SearchParameters { quiet: true, time_limit, ..Default::default() };
    let found = rpid::solvers::create_cabs(Rpid(model), parameters, Default::default()).search();
    Outcome { cost: found.cost.expect("rpid has an answer"), is_optimal: found.is_optimal }
}

/// A model in rpid's terms. Its state also holds the items that are still to come.
struct Rpid<'a, M>(&'a M);

impl<M: Model> Dp for Rpid<'_, M> {
    type State = (u128, M::State);
    type CostType = i64;
    type Label = usize;

    fn get_target(&self) -> Self::State {
        (self.0.items().map(|item| 1 << item).sum(), self.0.start())
    }

    fn get_successors(
        &self,
        &(rest, state): &Self::State,
    ) -> impl IntoIterator<Item = (Self::State, i64, usize)> {
        rest.members().filter_map(move |item| {
            let rest: u128 = rest & !(1 << item);
            self.0.step(&state, item, rest).map(|(state, cost)| ((rest, state), cost, item))
        })
    }

    fn get_base_cost(&self, (rest, _): &Self::State) -> Option<i64> {
        rest.is_empty().then_some(0)
    }
}

impl<M: Model> Dominance for Rpid<'_, M> {
    type State = (u128, M::State);
    type Key = (u128, M::Key);

    fn get_key(&self, (rest, state): &Self::State) -> Self::Key {
        (*rest, M::key(state))
    }

    /// For rpid, the greater state dominates.
    fn compare(&self, (_, a): &Self::State, (_, b): &Self::State) -> Option<Ordering> {
        Some(M::compare(b, a))
    }
}

impl<M: Model> Bound for Rpid<'_, M> {
    type State = (u128, M::State);
    type CostType = i64;

    fn get_dual_bound(&self, &(rest, state): &Self::State) -> Option<i64> {
        Some(if rest.is_empty() { 0 } else { self.0.bound(&state, rest) })
    }
}
