//! The order of jobs on one machine that has the least weighted tardiness.

use super::data;
use super::model::{Model, Set};
use permgen::{Arrange, Lexicographic};
use rand::RngExt;
use std::ops::Range;
use std::time::{Duration, Instant};

/// The length, weight and due date of each.
pub struct Jobs(Vec<[i64; 3]>);

impl Jobs {
    /// The due dates lie between a tenth and seven tenths of the whole time, so many jobs are late.
    pub fn made_up(n: usize, seed: usize) -> Self {
        let (mut dice, whole) = (data::dice(seed), 50 * n as i64);
        let ranges: [Range<i64>; 3] = [1..101, 1..11, whole / 10..7 * whole / 10];
        Self((0..n).map(|_| ranges.clone().map(|range| dice.random_range(range))).collect())
    }

    /// The least cost found with the manual's estimate. rpid has no such option.
    pub fn with_an_estimate(&self, limit: Duration) -> i64 {
        let start: Instant = Instant::now();
        let found = (self.items().arrangements(Lexicographic))
            .solver(0, |time, _, &job, rest| self.step(time, job, rest))
            .bound(|time, _, rest| self.bound(time, rest))
            .estimate(|&time, _, rest| self.finish_greedily(time, rest.members().collect()))
            .stop_when(|_| start.elapsed() > limit)
            .min();
        found.best.expect("permgen has an answer").0
    }

    /// Always does next the job that has the least time to its due date, or to its end, for its weight.
    fn finish_greedily(&self, mut time: i64, mut left: Vec<usize>) -> i64 {
        let ease = |[length, weight, due]: [i64; 3], time: i64| {
            (length.max(due - time) as f64 / weight as f64).to_bits()
        };
        let mut total: i64 = 0;
        while let Some(next) = (0..left.len()).min_by_key(|&i| ease(self.0[left[i]], time)) {
            let job: usize = left.swap_remove(next);
            (total, time) = (total + self.penalty(job, time), time + self.0[job][0]);
        }
        total
    }

    #[inline]
    fn penalty(&self, job: usize, start: i64) -> i64 {
        let [length, weight, due]: [i64; 3] = self.0[job];
        weight * (start + length - due).max(0)
    }
}

impl Model for Jobs {
    /// The time, which follows from the jobs that are done.
    type State = i64;
    type Key = ();

    fn items(&self) -> Range<usize> {
        0..self.0.len()
    }

    fn start(&self) -> i64 {
        0
    }

    #[inline]
    fn step(&self, &time: &i64, job: usize, _: impl Set) -> Option<(i64, i64)> {
        Some((time + self.0[job][0], self.penalty(job, time)))
    }

    /// No job can start before now.
    #[inline]
    fn bound(&self, &time: &i64, rest: impl Set) -> i64 {
        rest.members().map(|job| self.penalty(job, time)).sum()
    }

    fn key(_: &i64) {}
}
