//! The shortest tour from stop 0 that reaches each stop within its time window.

use super::data::{self, Matrix};
use super::model::{Model, Set};
use itertools::{Itertools, iproduct};
use rand::{RngExt, seq::SliceRandom};
use std::{cmp::Ordering, ops::Range};

/// Times are multiplied by this, which makes them whole, since rpid's costs must be `Ord`.
pub const SCALE: f64 = 1e5;

pub struct Windows {
    legs: Matrix,
    /// When each stop opens and closes.
    windows: Vec<[i64; 2]>,
    /// `latest[a][b]` is the last time to leave `a` and still reach `b`, by any path.
    latest: Matrix,
    cheapest: Vec<[i64; 2]>,
}

impl Windows {
    /// If the file is absent, this makes up an instance of size `n`.
    pub fn load(file: &str, n: usize) -> Self {
        let Some(numbers) = data::numbers(file, "") else {
            return Self::made_up(n);
        };
        let n: usize = numbers[0] as usize;
        let times: Vec<i64> = numbers[1..].iter().map(|x| (x * SCALE).round() as i64).collect();
        let (legs, windows): (&[i64], &[i64]) = times.split_at(n * n);
        let windows = windows.chunks(2).map(|window| [window[0], window[1]]);
        Self::new(legs.chunks(n).map(Vec::from).collect(), windows.collect())
    }

    /// The windows lie around the times of a random tour, so there is a solution.
    pub fn made_up(n: usize) -> Self {
        let (legs, mut dice) = (data::made_up_map(n, 50.0 * SCALE), data::dice(n));
        let mut tour: Vec<usize> = (0..n).collect();
        tour[1..].shuffle(&mut dice);
        let (mut windows, mut time): (Vec<[i64; 2]>, i64) = (vec![[0, i64::MAX / 2]; n], 0);
        for (&from, &to) in tour.iter().tuple_windows() {
            time += legs[from][to];
            windows[to] =
                [-1, 1].map(|side| time + side * dice.random_range(0..200) * SCALE as i64);
        }
        Self::new(legs, windows)
    }

    fn new(legs: Matrix, windows: Vec<[i64; 2]>) -> Self {
        let (n, mut paths): (usize, Matrix) = (legs.len(), legs.clone());
        for (via, a, b) in iproduct!(0..n, 0..n, 0..n) {
            paths[a][b] = paths[a][b].min(paths[a][via] + paths[via][b]);
        }
        let latest = |row: &Vec<i64>| (0..n).map(|to| windows[to][1] - row[to]).collect();
        let cheapest: Vec<[i64; 2]> = data::cheapest_legs(n, |from, to| Some(legs[from][to]));
        Self { latest: paths.iter().map(latest).collect(), cheapest, legs, windows }
    }
}

impl Model for Windows {
    /// The last stop and the time.
    type State = (usize, i64);
    type Key = usize;

    fn items(&self) -> Range<usize> {
        1..self.legs.len()
    }

    fn start(&self) -> Self::State {
        (0, 0)
    }

    #[inline]
    fn step(
        &self,
        &(from, time): &Self::State,
        to: usize,
        rest: impl Set,
    ) -> Option<(Self::State, i64)> {
        let (leg, [opens, closes]): (i64, [i64; 2]) = (self.legs[from][to], self.windows[to]);
        let (time, latest): (i64, &[i64]) = (opens.max(time + leg), &self.latest[to]);
        if time > closes || rest.members().any(|next| time > latest[next]) {
            return None;
        }
        let home: i64 = if rest.is_empty() { self.legs[to][0] } else { 0 };
        (time + home <= self.windows[0][1]).then_some(((to, time), leg + home))
    }

    #[inline]
    fn bound(&self, &(stop, _): &Self::State, rest: impl Set) -> i64 {
        data::path_bound(&self.cheapest, stop, rest.members(), 0)
    }

    fn key(&(stop, _): &Self::State) -> usize {
        stop
    }

    fn compare(a: &Self::State, b: &Self::State) -> Ordering {
        a.1.cmp(&b.1)
    }
}
