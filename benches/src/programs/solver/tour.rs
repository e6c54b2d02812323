//! The shortest tour of a symmetric map, with a spanning tree as the bound.

use super::data::{self, Matrix};
use super::model::{Model, Set};
use std::ops::Range;

pub struct Tour(Matrix);

impl Tour {
    /// If the file is absent, this makes up an instance of size `n`.
    pub fn load(file: &str, n: usize) -> Self {
        let Some(numbers) = data::numbers(file, "NODE_COORD_SECTION") else {
            return Self::made_up(n);
        };
        Self(data::distances(&Vec::from_iter(numbers.chunks(3).map(|row| [row[1], row[2]]))))
    }

    pub fn made_up(n: usize) -> Self {
        Self(data::made_up_map(n, 1000.0))
    }
}

impl Model for Tour {
    /// The last city.
    type State = usize;
    type Key = usize;

    fn items(&self) -> Range<usize> {
        1..self.0.len()
    }

    fn start(&self) -> usize {
        0
    }

    #[inline]
    fn step(&self, &from: &usize, to: usize, rest: impl Set) -> Option<(usize, i64)> {
        Some((to, self.0[from][to] + if rest.is_empty() { self.0[to][0] } else { 0 }))
    }

    /// A leg into the rest, a tree that spans it by Prim's algorithm, and a leg home.
    fn bound(&self, &last: &usize, rest: impl Set) -> i64 {
        let nearest = |city: usize| rest.members().map(|other| self.0[city][other]).min();
        let mut total: i64 = nearest(last).unwrap_or(0) + nearest(0).unwrap_or(0);
        let mut outside: Vec<(i64, usize)> = rest.members().map(|city| (i64::MAX, city)).collect();
        let mut joined: usize = outside.swap_remove(0).1;
        while !outside.is_empty() {
            let (row, mut least, mut at): (&[i64], i64, usize) = (&self.0[joined], i64::MAX, 0);
            for (i, (link, city)) in outside.iter_mut().enumerate() {
                *link = row[*city].min(*link);
                if *link < least {
                    (least, at) = (*link, i);
                }
            }
            (total, joined) = (total + least, outside.swap_remove(at).1);
        }
        total
    }

    fn key(&last: &usize) -> usize {
        last
    }
}
