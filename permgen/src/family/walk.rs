//! The walk of a tree: its outer step, and between steps a nest of loops on the last places.

use super::labels::{Label, Row, number};
use super::ranks::{Path, values};
use super::tree::Tree;
use crate::engine::llvm::inline::inlined_read_only;
use crate::engine::llvm::lengths::{NEST_WIDTHS, nest};
use crate::engine::loops::nest::{Choices, Nest, POOL};
use crate::engine::loops::places::is_cheap;
use crate::engine::loops::step::{Position, Visit};
use crate::engine::walking::{order::OrderWalk, span::Span, walk::Walk};
use alloc::{vec, vec::Vec};
use core::ops::ControlFlow::{self, Break, Continue};
use permgen_orders::{Error, Lexicographic, Swap};

/// The most arrangements in a nest of several loops. A walk that stops inside one has to step to
/// that place, and a thread looks only between them whether it should stop. Its pool fits a word.
const LONGEST_TAIL: u128 = 2048;

/// A family, and a place in its tree over `n` items.
#[derive(Clone)]
pub struct TreeWalk<F: Tree> {
    family: F,
    n: usize,
    /// The labels of the items as they were given.
    given: Vec<Label>,
    /// How many places the nest fills.
    depth: usize,
    at: At<F::Counter>,
}

#[derive(Clone)]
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
        let spare = n.saturating_sub(family.width(n));
        let is_short = |&depth: &usize| {
            family.most_in_tail(spare, depth).is_some_and(|most| most <= LONGEST_TAIL)
        };
        let depth = (2..=F::Choices::DEPTH).rfind(is_short).unwrap_or(1);
        Self { family, n, given, depth, at }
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
    fn visit<T: Clone>(
        &mut self,
        items: &mut [T],
        span: Span,
        is_off: impl Fn() -> bool,
        body: &mut impl Visit<[T]>,
    ) -> Option<u128> {
        let (counter, row) = match &mut self.at {
            At::Lexicographic(walk) if const { F::MAY_BE_LEXICOGRAPHIC } => {
                return walk.visit(items, span, is_off, body);
            }
            At::Tree(counter, labels) => (counter, &mut Row { items, labels }),
            _ => unreachable!("the rank exists"),
        };
        // No run lasts 2^64 steps.
        let last = u64::try_from(span.last - span.first).unwrap_or(u64::MAX);
        let (family, width, mut seen, mut stopped) =
            (self.family, self.family.width(self.n), 0, false);
        let mut len = width;
        loop {
            let before = seen;
            let body = &mut |p: &[T], (): &()| {
                let base = span.first.wrapping_add(seen.into());
                stopped = body(p, &Position { base, ..Position::default() });
                let ends = stopped || seen == last;
                seen += u64::from(!ends);
                ends
            };
            let tail = if const { is_cheap::<T>() } && NEST_WIDTHS.contains(&width) && len < width {
                let start = len.max(width.saturating_sub(self.depth));
                family.extend(counter, row, len..start);
                let flow = visit_nest(family, counter, row, start, body);
                if flow.is_break() {
                    catch_up(family, counter, row, start, seen - before);
                }
                flow
            } else {
                let body = &mut inlined_read_only(body);
                family.visit_tail(
                    counter,
                    row,
                    len,
                    #[inline(always)]
                    |p| body(p, &()),
                )
            };
            match tail {
                Break(()) => return stopped.then(|| span.first + u128::from(seen)),
                Continue(_) if is_off() => return None,
                Continue(prefix) => len = advance(family, counter, row, prefix)?,
            }
        }
    }
}

/// Visits the tail of a prefix of `len` items, from copies of them.
#[inline(always)]
fn visit_nest<F: Tree, T: Clone>(
    family: F,
    counter: &F::Counter,
    Row { items, labels }: &Row<T>,
    len: usize,
    body: &mut impl FnMut(&[T], &()) -> bool,
) -> ControlFlow<(), usize> {
    for start in (family.pool(counter, len)..items.len()).step_by(POOL) {
        let pool = start..items.len().min(start + POOL);
        let choices = F::choices(labels, len, pool.clone());
        let loops = Nest { items, len, pool: &items[pool], choices };
        if nest(&loops, family.width(items.len()), body) {
            return Break(());
        }
    }
    Continue(len)
}

/// Moves the items from a prefix of `len` to where its nest stopped.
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

#[inline]
fn advance<F: Tree, T>(
    family: F,
    counter: &mut F::Counter,
    row: &mut Row<T>,
    len: usize,
) -> Option<usize> {
    family.advance(counter, row, len)
}
