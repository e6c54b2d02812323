//! The solver's builder and its answer. The search itself is in `merge/beam.rs`.

use super::base::Arrangements;
use crate::engine::consumers::best::{GREATEST, LEAST};
use crate::merge::beam::{Model, solve};
use crate::merge::budget::DEFAULT_LIMIT;
use crate::merge::dominance::{CompareStates, Dominance, Equality};
use crate::merge::watch::{Progress, StopWhen, Watch};
use crate::merge::{layers::Job, rest::Rest};
use crate::sequence::{parts::Sequence, searchable::Searchable};
use alloc::{boxed::Box, vec::Vec};
use core::{fmt, hash::Hash, ops::Add};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// The best sum of costs that can be found in the time that you have, and how good it is.
    ///
    /// It is the merge of [`min_total`](Self::min_total), but keeps only the most promising prefixes
    /// of each length. It runs again and again with ever more, so it has a good answer at once and
    /// a proof in the end. That is complete anytime beam search (Zhang, 1998).
    ///
    /// `step` is that of `min_total`, with the same rules for costs, and also sees the [`Rest`]: the
    /// items that may come after this one. The sequence may be any that has `min_total` and one size.
    /// Set any of the [`Solver`]'s options, in any order, and end with `min` or `max`.
    ///
    /// ```
    /// use permgen::*;
    /// use std::time::{Duration, Instant};
    ///
    /// // The shortest tour that reaches each stop in time. The state is the last stop and the time.
    /// let legs = [[0.0, 3.0, 4.0, 2.0], [3.0, 0.0, 4.0, 6.0], [4.0, 4.0, 0.0, 5.0], [2.0, 6.0, 5.0, 0.0]];
    /// let (closes, nearest) = ([99.0, 99.0, 4.5, 99.0], [2.0, 3.0, 4.0, 2.0]);
    /// let start = Instant::now();
    ///
    /// let found = (0..4).arrangements(Circular)
    ///     .solver((0, 0.0), |&(from, time): &(usize, f64), _position, &to, rest| {
    ///         let (time, home) = (time + legs[from][to], if rest.is_empty() { legs[to][0] } else { 0.0 });
    ///         (time <= closes[to]).then_some(((to, time), legs[from][to] + home))
    ///     })
    ///     .bound(|_state, _position, rest| rest.iter().map(|&stop| nearest[stop]).sum::<f64>())
    ///     .dominance(|&(stop, _)| stop, |a, b| a.1 <= b.1)
    ///     .stop_when(|_progress| start.elapsed() > Duration::from_secs(10))
    ///     .min();
    /// assert_eq!(found.best, Some((16.0, vec![0, 2, 1, 3])));
    /// assert!(found.is_optimal);
    /// ```
    #[doc(alias = "beam_search", alias = "anytime", alias = "optimize", alias = "solve")]
    #[doc(alias = "dynamic_programming", alias = "tsp", alias = "scheduling")]
    pub fn solver<'a, A, C, F>(&self, state: A, step: F) -> Solver<'a, T, S, A, C, F>
    where
        S: Searchable,
        F: FnMut(&A, usize, &T, Rest<T>) -> Option<(A, C)>,
    {
        Solver {
            all: self.clone(),
            model: Model { state, step, bound: None, estimate: None, comparison: Equality },
            better_than: None,
            stop_when: None,
            memory_limit: DEFAULT_LIMIT,
        }
    }
}

/// A problem and its options. [`Arrangements::solver`] makes one.
///
/// Needs the feature `alloc`.
///
/// `A` is the type of the state, `C` that of a cost, and `F` that of the step. The closures may borrow
/// for `'a`. They are called in unspecified order, many times for one prefix, so all but that of
/// `stop_when` must depend only on their arguments.
#[must_use = "a solver does nothing until `min` or `max` is called"]
pub struct Solver<'a, T, S: Sequence<T>, A, C, F, D = Equality> {
    all: Arrangements<T, S>,
    model: Model<'a, T, A, C, F, D>,
    better_than: Option<C>,
    stop_when: Option<StopWhen<'a, C>>,
    memory_limit: usize,
}

/// What a [`Solver`] has found, and what it has proved.
///
/// Needs the feature `alloc`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Solution<T, C> {
    /// The best arrangement that was found, after its cost. Which of several ties it is, is
    /// unspecified, but the same each time.
    pub best: Option<(C, Vec<T>)>,
    /// Whether nothing is better. If so and `best` is `None`, there is no solution, or none that beats
    /// the cost given to [`better_than`](Solver::better_than).
    pub is_optimal: bool,
    /// The proved limit on the optimum: no arrangement has a better cost. If `is_optimal`, it is the
    /// cost of `best`. Otherwise only a solver with a [`bound`](Solver::bound) has one.
    pub bound: Option<C>,
}

impl<'a, T: Clone, S: Sequence<T>, A, C, F, D> Solver<'a, T, S, A, C, F, D> {
    /// Promises that the positions from this one on add at least so much to the cost, or for `max` at
    /// most so much.
    ///
    /// The closure takes a prefix's state, its length, and the items that may follow it. It never
    /// sees a whole arrangement. A prefix that cannot then beat the best so far is dropped. If the
    /// promise is broken, the optimum may be missed and `is_optimal` may be wrong. A NaN promises
    /// nothing. With no bound, costs may have any sign, and none rules a prefix out.
    #[doc(alias = "dual_bound", alias = "lower_bound", alias = "upper_bound")]
    pub fn bound(mut self, bound: impl FnMut(&A, usize, Rest<T>) -> C + 'a) -> Self {
        self.model.bound = Some(Box::new(bound));
        self
    }

    /// Guesses what the positions from this one on add to the cost. It takes what
    /// [`bound`](Self::bound) does, and the default is the bound.
    ///
    /// The guess picks the prefixes to keep, so it decides how good the early answers are. It promises
    /// nothing: a bad guess costs only time. A NaN is the worst guess.
    #[doc(alias = "heuristic")]
    pub fn estimate(mut self, estimate: impl FnMut(&A, usize, Rest<T>) -> C + 'a) -> Self {
        self.model.estimate = Some(Box::new(estimate));
        self
    }

    /// Lets one state stand for others that are no better, and not only for equal ones.
    ///
    /// Of two states with one `key`, `dominates` says whether the first can go on in every way that
    /// the second can, at no worse cost. The second is then dropped, if it has the same items
    /// remaining and has so far cost no less, or for `max` no more. Only the key needs `Hash` and
    /// `Eq`, so the state may hold floats.
    #[doc(alias = "pareto")]
    pub fn dominance<K: Eq + Hash, G: FnMut(&A) -> K, H: FnMut(&A, &A) -> bool>(
        self,
        key: G,
        dominates: H,
    ) -> Solver<'a, T, S, A, C, F, Dominance<G, H>> {
        let Self { all, model, better_than, stop_when, memory_limit } = self;
        let Model { state, step, bound, estimate, .. } = model;
        let model =
            Model { state, step, bound, estimate, comparison: Dominance { key, dominates } };
        Solver { all, model, better_than, stop_when, memory_limit }
    }

    /// Looks only for an arrangement that is strictly better than this cost, as after an earlier run
    /// or another shard. Any cost is better than a NaN.
    #[doc(alias = "primal_bound", alias = "cutoff", alias = "incumbent")]
    pub fn better_than(mut self, cost: C) -> Self {
        self.better_than = Some(cost);
        self
    }

    /// Stops with the best so far once this returns `true`. It serves deadlines, progress bars and
    /// cancelling.
    ///
    /// It is asked after about every thousand calls of the other closures, and before each wider
    /// search. So a closure that takes a millisecond can overrun a deadline by a second.
    #[doc(alias = "deadline", alias = "time_limit", alias = "timeout", alias = "cancel")]
    #[doc(alias = "progress")]
    pub fn stop_when(mut self, stops: impl FnMut(&Progress<C>) -> bool + 'a) -> Self {
        self.stop_when = Some(Box::new(stops));
        self
    }

    /// Stops with the best so far when its tables would take more than this many bytes. The default
    /// is 2 GiB. What a state holds on the heap cannot be counted.
    pub fn memory_limit(mut self, bytes: usize) -> Self {
        self.memory_limit = bytes;
        self
    }
}

impl<T: Clone, S: Sequence<T> + Searchable, A: Clone, C, F, D> Solver<'_, T, S, A, C, F, D>
where
    C: Clone + PartialOrd + Default + Add<Output = C>,
    F: FnMut(&A, usize, &T, Rest<T>) -> Option<(A, C)>,
{
    /// Looks for the least sum of costs. Running out of time or memory is no error: it gives the best
    /// so far.
    #[must_use]
    pub fn min(self) -> Solution<T, C>
    where
        D: CompareStates<A>,
    {
        self.run::<LEAST>()
    }

    /// Looks for the greatest sum of costs, as [`min`](Self::min) does for the least.
    #[must_use]
    pub fn max(self) -> Solution<T, C>
    where
        D: CompareStates<A>,
    {
        self.run::<GREATEST>()
    }

    fn run<const MOST: bool>(mut self) -> Solution<T, C>
    where
        D: CompareStates<A>,
    {
        let mut watch: Watch<C, MOST> = Watch::new(self.better_than, self.stop_when);
        let mut trees = self.all.trees();
        let is_optimal: bool = trees.next_widths(1).is_none_or(|(widths, edges)| {
            let rule = &|width: usize| trees.rule(width);
            let job = Job { items: &self.all.items, rule, widths, edges: &edges };
            solve(&job, &mut self.model, &mut watch, self.memory_limit)
        });
        let Progress { best, bound, .. } = watch.progress;
        Solution {
            bound: if is_optimal { best.clone() } else { bound },
            best: best.map(|cost| (cost, self.all.clones(&watch.best_indices))),
            is_optimal,
        }
    }
}

impl<T, S: Sequence<T>, A, C, F, D> fmt::Debug for Solver<'_, T, S, A, C, F, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver").finish_non_exhaustive()
    }
}
