//! One problem for every family, with the answers that visiting gives.

use crate::common::items::{Cheap, values};
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use permgen::solving::{Progress, Rest, Solution};
use std::collections::BTreeMap;

/// A state is `3 * time + class`. An earlier time has lower costs and meets more deadlines, so it
/// dominates. Some costs are negative.
pub fn timed(state: usize, position: usize, item: usize) -> Option<(usize, f64)> {
    let (time, class) = (state / 3, state % 3);
    let time = time + (item + class * position) % 3;
    let cost = (class * 7 + item * item * 3 + position * item * 5) % 11 + time;
    (time <= 2 + position * 3 / 2).then_some((3 * time + item % 3, cost as f64 - 7.0))
}

pub const EARLIER: Dominance = (&|state| state % 3, &|a, b| a / 3 <= b / 3);
pub const EQUAL: Dominance = (&|&state| state, &|_, _| true);

/// The cases that have `solver` and at most `most` arrangements, each with its arrangements.
pub fn solvable(most: usize, cases: Vec<Case>) -> Vec<(Case, Perms)> {
    up_to(most, cases.into_iter().filter(|case| case.searches().is_some()))
}

/// A step, and what visiting finds with it. Every cost here is one to minimise. With `dominance`
/// the solver is given their negatives, and asked for the greatest.
pub struct Model<'a> {
    all: &'a dyn Searches,
    step: Transition<'a>,
    pub dominance: Option<Dominance<'a>>,
    /// The total of each arrangement that has one.
    totals: BTreeMap<Vec<usize>, f64>,
    /// The least cost to come, by a prefix's length and state.
    to_come: BTreeMap<(usize, usize), f64>,
    pub optimum: Option<f64>,
}

impl<'a> Model<'a> {
    pub fn new(all: &'a dyn Searches, expected: &[Vec<usize>], step: Transition<'a>) -> Self {
        let (mut totals, mut to_come) = (BTreeMap::new(), BTreeMap::new());
        for p in expected {
            let mut path = vec![(0, 0.0)];
            let passes = p.iter().enumerate().all(|(position, &item)| {
                let (state, total) = path[position];
                path.extend(step(state, position, item).map(|(state, cost)| (state, total + cost)));
                path.len() == position + 2
            });
            let total = path[path.len() - 1].1;
            if passes && !f64::is_nan(total) {
                totals.insert(p.clone(), total);
                for (position, &(state, so_far)) in path.iter().enumerate() {
                    let least = to_come.entry((position, state)).or_insert(f64::INFINITY);
                    *least = least.min(total - so_far);
                }
            }
        }
        let optimum = totals.values().copied().reduce(f64::min);
        Self { all, step, dominance: None, totals, to_come, optimum }
    }

    /// Turns a cost here into one of the solver's, or back.
    pub fn signed(&self, cost: f64) -> f64 {
        if self.dominance.is_some() { -cost } else { cost }
    }

    /// The tightest bound that depends only on the state and the position.
    pub fn tight_bound(&self, state: usize, position: usize) -> f64 {
        self.to_come.get(&(position, state)).copied().unwrap_or(f64::INFINITY)
    }

    /// Runs the solver, and checks all that it claims. The options have the signs of this model.
    pub fn solve(&self, options: Options) -> Solution<Cheap, f64> {
        let step = |&state: &usize, position, item: &Cheap, _: Rest<Cheap>| {
            (self.step)(state, position, item.value).map(|(state, cost)| (state, self.signed(cost)))
        };
        let signed = |ahead: Option<Lookahead>, state: &usize, position, rest: Rest<Cheap>| {
            assert!(!rest.is_empty(), "a whole arrangement needs no bound or estimate");
            self.signed(ahead.unwrap()(state, position, rest))
        };
        let bound: Lookahead =
            &|state, position, rest| signed(options.bound, state, position, rest);
        let guess: Lookahead =
            &|state, position, rest| signed(options.estimate, state, position, rest);
        let stop_when = |progress: &Progress<f64>| {
            self.check_limits(progress.best, progress.bound);
            options.stop_when.unwrap()(progress)
        };
        let found = self.all.solve(
            &step,
            Options {
                bound: options.bound.and(Some(bound)),
                estimate: options.estimate.and(Some(guess)),
                better_than: options.better_than.map(|cost| self.signed(cost)),
                stop_when: options.stop_when.and(Some(&stop_when)),
                memory_limit: options.memory_limit,
                max_with_dominance: self.dominance,
            },
        );
        self.check(&found, options);
        found
    }

    /// The optimum lies between the bound and the best.
    fn check_limits(&self, best: Option<f64>, bound: Option<f64>) {
        let optimum = self.optimum.unwrap_or(f64::INFINITY);
        assert!(best.is_none_or(|best| self.signed(best) >= optimum), "{best:?} for {optimum}");
        assert!(bound.is_none_or(|bound| self.signed(bound) <= optimum), "{bound:?} for {optimum}");
    }

    fn check(&self, found: &Solution<Cheap, f64>, options: Options) {
        let best = found.best.as_ref().map(|(cost, _)| *cost);
        self.check_limits(best, found.bound);
        let is_wanted =
            |cost: &f64| options.better_than.is_none_or(|old| old.is_nan() || *cost < old);
        if let Some((cost, p)) = &found.best {
            assert_eq!(self.totals.get(&values(p)), Some(&self.signed(*cost)));
            assert!(is_wanted(&self.signed(*cost)));
        }
        if found.is_optimal {
            assert_eq!(best.map(|cost| self.signed(cost)), self.optimum.filter(is_wanted));
            assert_eq!(found.bound, best);
        } else {
            assert!(options.stop_when.is_some() || options.memory_limit.is_some());
            assert!(options.bound.is_some() || found.bound.is_none());
        }
    }
}
