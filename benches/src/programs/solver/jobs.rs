//! The order of jobs on one machine that has the least weighted tardiness.

use super::data;
use super::model::{Model, Set};
use rand::RngExt;
use std::ops::Range;

/// The length, weight and due date of each.
pub struct Jobs(Vec<[i64; 3]>);

impl Jobs {
    /// The due dates lie between a tenth and seven tenths of the whole time, so many jobs are late.
    pub fn made_up(n: usize, seed: usize) -> Self {
        let (mut dice, whole) = (data::dice(seed), 50 * n as i64);
        let ranges: [Range<i64>; 3] = [1..101, 1..11, whole / 10..7 * whole / 10];
        Self((0..n).map(|_| ranges.clone().map(|range| dice.random_range(range))).collect())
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
