//! The walk of a tree: its outer step, and between steps an inner loop on the last places.

use super::labels::{Label, Row, number};
use super::ranks::{Path, values};
use super::tree::Tree;
use crate::engine::basics::places::is_cheap;
use crate::engine::verbs::verb::{Tally, Verb};
use crate::engine::walking::{order::OrderWalk, walk::Walk};
use alloc::{vec, vec::Vec};
use permgen_orders::{Error, Lexicographic, Swap};

/// A family, and a place in its tree over `n` items.
#[derive(Clone)]
pub struct TreeWalk<F: Tree> {
    family: F,
    n: usize,
    /// The labels of the items as they were given.
    given: Vec<Label>,
    at: At<F::Counter>,
}

#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "a box would cost each step a load")]
enum At<C> {
    Tree(C, Vec<Label>),
    /// The order has the same sequence, and a faster loop.
    Lexicographic(OrderWalk<Lexicographic>),
    /// There is no arrangement.
    Nowhere,
}

impl<F: Tree> TreeWalk<F> {
    /// `given` is empty unless the family goes by value.
    pub fn new(family: F, n: usize, mut given: Vec<Label>) -> Self {
        if !F::BY_VALUE {
            given = vec![Label::default(); family.labelled(n)];
            number(&mut given);
        }
        let all_differ = given.last().is_none_or(|label| usize::from(label.class) == n - 1);
        let at = if F::MAY_BE_LEXICOGRAPHIC && family.width(n) == n && all_differ {
            At::Lexicographic(OrderWalk::new(Lexicographic))
        } else {
            family.start(n).map_or(At::Nowhere, |counter| At::Tree(counter, Vec::new()))
        };
        Self { family, n, given, at }
    }

    /// The labels that tell equal items.
    fn classes(&self) -> &[Label] {
        if F::BY_VALUE { &self.given } else { &[] }
    }

    /// The counter at `rank`, and where the item in each place was given.
    fn locate(&self, rank: u128) -> (F::Counter, Vec<usize>) {
        let mut places = Path::root(self.family, self.n, self.classes()).places(rank);
        let mut counter = self.family.start(self.n).expect("the rank exists");
        self.family.resume(&mut counter, &mut places);
        (counter, places)
    }
}

impl<F: Tree> Walk for TreeWalk<F> {
    const BY_VALUE: bool = F::BY_VALUE;

    #[inline]
    fn width(&self, n: usize) -> usize {
        self.family.width(n)
    }

    fn count(&self, n: usize) -> Option<u128> {
        self.family.under(n, &[], values(n, self.classes()).map(|places| places.len()))
    }

    fn rank(&self, places: &mut [usize]) -> Result<u128, Error> {
        Path::root(self.family, self.n, self.classes()).rank(places)
    }

    #[inline]
    fn are_equal(&self, first: usize, second: usize) -> bool {
        F::BY_VALUE && self.given[first].class == self.given[second].class
    }

    #[inline(never)]
    fn enter<T>(&mut self, items: &mut [T], rank: u128) {
        if let At::Lexicographic(walk) = &mut self.at {
            return walk.enter(items, rank);
        }
        if let Some(counter) = self.family.start(self.n).filter(|_| rank == 0) {
            let mut labels = self.given.clone();
            let places = 0..self.family.width(self.n);
            self.family.extend(&counter, &mut Row { items, labels: &mut labels }, places);
            self.at = At::Tree(counter, labels);
            return;
        }
        let (counter, places) = self.locate(rank);
        let mut homes = vec![0; self.n];
        places.iter().enumerate().for_each(|(to, &from)| homes[from] = to);
        (|i, j| items.swap(i, j)).scatter(&mut homes);
        let start = self.n - self.given.len();
        let labels = places[start..].iter().map(|place| self.given[place - start]);
        self.at = At::Tree(counter, labels.collect());
    }

    #[inline(never)]
    fn leave<T>(&self, items: &mut [T], rank: u128) {
        match &self.at {
            At::Lexicographic(walk) => walk.leave(items, rank),
            _ => (|i, j| items.swap(i, j)).scatter(&mut self.locate(rank).1),
        }
    }

    #[inline(always)]
    fn step<T>(&mut self, items: &mut [T]) -> usize {
        match &mut self.at {
            At::Lexicographic(walk) if F::MAY_BE_LEXICOGRAPHIC => walk.step(items),
            At::Tree(counter, labels) => {
                self.family.step(counter, &mut Row { items, labels }).unwrap_or(0)
            }
            _ => unreachable!("the rank exists"),
        }
    }

    fn jump_cost(&self, n: usize) -> usize {
        match &self.at {
            At::Lexicographic(walk) => walk.jump_cost(n),
            _ => n.saturating_add(16).saturating_mul(if F::BY_VALUE { 64 } else { 16 }),
        }
    }

    #[inline(always)]
    fn visit<T: Clone, G, V: Verb<T, G>>(
        &mut self,
        items: &mut [T],
        rank: u128,
        is_off: impl Fn() -> bool,
        tally: Tally<G, V>,
    ) -> Tally<G, V> {
        match &mut self.at {
            At::Lexicographic(walk) if const { F::MAY_BE_LEXICOGRAPHIC } => {
                walk.visit(items, rank, is_off, tally)
            }
            At::Tree(counter, labels) => {
                visit_tails(self.family, counter, &mut Row { items, labels }, is_off, tally)
            }
            _ => unreachable!("the rank exists"),
        }
    }
}

/// The outer loop, from the arrangement in `row`. Its tails grow as the last places start afresh.
#[inline(never)]
fn visit_tails<F: Tree, T: Clone, G, V: Verb<T, G>>(
    family: F,
    counter: &mut F::Counter,
    row: &mut Row<T>,
    is_off: impl Fn() -> bool,
    mut tally: Tally<G, V>,
) -> Tally<G, V> {
    let (width, depths) = (family.width(row.items.len()), family.depths(row.items.len()));
    let mut len = width;
    loop {
        let (first, depth) = (tally.progress.rank, (width - len).min(*depths.end()));
        if const { is_cheap::<T>() } && width <= F::WIDEST && depth >= *depths.start() {
            family.extend(counter, row, len..width - depth);
            len = width - depth;
            let left;
            (tally, left) = family.visit_copies(counter, row, len, tally);
            if left {
                catch_up(family, counter, row, len, tally.progress.rank.wrapping_sub(first) - 1);
                return tally;
            }
        } else {
            let see = |p: &[T]| tally.see(p) || tally.progress.is_at_end();
            let Some(prefix) = family.visit_tail(counter, row, len, see).continue_value() else {
                return tally;
            };
            len = prefix;
        }
        let Some(next) = family.advance(counter, row, len).filter(|_| !is_off()) else {
            return tally;
        };
        len = next;
    }
}

/// Moves the items from a prefix of `len` to where the loop on their copies stopped.
#[inline(never)]
fn catch_up<F: Tree, T>(
    family: F,
    counter: &mut F::Counter,
    row: &mut Row<T>,
    len: usize,
    steps: u64,
) {
    family.extend(counter, row, len..family.width(row.items.len()));
    (0..steps).for_each(|_| _ = family.step(counter, row));
}
