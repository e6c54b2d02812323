//! The shortest path from the first node to the last, on which some nodes must precede others.

use super::data::{self, Matrix};
use super::model::{Model, Set};
use itertools::iproduct;
use rand::RngExt;
use std::ops::Range;

pub struct Precedence {
    /// -1 at row `i`, column `j` means that `j` comes before `i`.
    legs: Matrix,
    /// What must come before each node, less what that implies, as [`Set::holds_any`] takes it.
    needs: Vec<(u128, Vec<usize>)>,
    cheapest: Vec<[i64; 2]>,
}

impl Precedence {
    /// If the file is absent, this makes up an instance of size `n`.
    pub fn load(file: &str, n: usize) -> Self {
        let Some(numbers) = data::numbers(file, "EDGE_WEIGHT_SECTION") else {
            return Self::made_up(n);
        };
        let rows = numbers[1..].chunks(numbers[0] as usize);
        Self::new(rows.map(|row| row.iter().map(|&leg| leg as i64).collect()).collect())
    }

    fn made_up(n: usize) -> Self {
        let (mut legs, mut dice) = (data::made_up_map(n, 1000.0), data::dice(n));
        for (i, j) in iproduct!(0..n, 0..n).filter(|(i, j)| j < i) {
            if j == 0 || i == n - 1 || dice.random_bool(0.15) {
                legs[i][j] = -1;
            }
        }
        Self::new(legs)
    }

    fn new(legs: Matrix) -> Self {
        let n: usize = legs.len();
        let needs = |i: usize| {
            let is_implied = |j: usize| (0..n).any(|k| legs[i][k] < 0 && legs[k][j] < 0);
            let nodes: Vec<usize> = (1..n).filter(|&j| legs[i][j] < 0 && !is_implied(j)).collect();
            (nodes.iter().map(|j| 1u128 << j).sum(), nodes.iter().map(|j| j - 1).collect())
        };
        let cheapest = data::cheapest_legs(n, |from, to| Some(legs[from][to]).filter(|&x| x >= 0));
        Self { needs: (0..n).map(needs).collect(), cheapest, legs }
    }
}

impl Model for Precedence {
    /// The last node so far.
    type State = usize;
    type Key = usize;

    fn items(&self) -> Range<usize> {
        1..self.legs.len() - 1
    }

    fn start(&self) -> usize {
        0
    }

    #[inline]
    fn step(&self, &from: &usize, to: usize, rest: impl Set) -> Option<(usize, i64)> {
        let (bits, indices) = &self.needs[to];
        if rest.holds_any(*bits, indices) {
            return None;
        }
        let end: i64 = if rest.is_empty() { self.legs[to][self.legs.len() - 1] } else { 0 };
        Some((to, self.legs[from][to] + end))
    }

    #[inline]
    fn bound(&self, &node: &usize, rest: impl Set) -> i64 {
        data::path_bound(&self.cheapest, node, rest.members(), self.legs.len() - 1)
    }

    fn key(&node: &usize) -> usize {
        node
    }
}
