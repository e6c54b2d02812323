//! A family's ranks, by counting the arrangements that a path through its tree passes by.

use super::labels::{Label, WINDOW, number};
use super::tree::{Tree, Walk};
use crate::engine::course::{Course, Permuting};
use crate::engine::span::Span;
use crate::engine::step::{Position, Visit};
use alloc::{vec, vec::Vec};
use core::ops::Range;
use permgen_orders::{Counter, Error, Lexicographic, Swap};

/// The course of a family, over `n` items.
#[derive(Clone, Debug)]
pub struct Branching<F> {
    pub family: F,
    pub n: usize,
    /// The items' labels, if the family goes by value.
    pub labels: Vec<Label>,
}

/// Where a [`Branching`] course is.
#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "a walk has one, and boxing it would slow each step")]
pub enum Bookmark<W> {
    Lexicographic(Counter),
    Walking(W, Vec<Label>),
}

/// A prefix, and for each value the places of the items that are not in it.
struct Node {
    prefix: Vec<usize>,
    rest: Vec<Range<usize>>,
    /// The counts so far of its children, by how many copies are left of their last value.
    known: Vec<(usize, Option<u128>)>,
}

impl Node {
    fn descend(&mut self, child: usize) {
        self.prefix.extend(self.rest[child].next());
        if self.rest[child].is_empty() {
            self.rest.remove(child);
        }
        self.known.clear();
    }
}

impl<F: Tree> Branching<F> {
    /// How many arrangements there are, if that fits.
    pub fn count(&self) -> Option<u128> {
        self.family.under(self.n, &[], self.values().map(|places| places.len()))
    }

    /// The places of each value.
    fn values(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        let mut start = 0;
        core::iter::from_fn(move || {
            let equal = |label: &Label| label.class == self.labels[start].class;
            let len = if F::BY_VALUE { self.labels[start..].partition_point(equal) } else { 1 };
            (start < self.n).then(|| {
                start += len;
                start - len..start
            })
        })
    }

    fn root(&self) -> Node {
        Node {
            prefix: Vec::with_capacity(self.n),
            rest: self.values().collect(),
            known: Vec::new(),
        }
    }

    /// How many arrangements lie under a child of `node`, if that fits.
    fn under(&self, node: &mut Node, child: usize) -> Option<u128> {
        let places = node.rest[child].clone();
        if let Some(&(_, count)) = node.known.iter().find(|known| known.0 == places.len()) {
            return count;
        }
        node.prefix.extend(node.rest[child].next());
        let count = self.family.under(self.n, &node.prefix, node.rest.iter().map(Range::len));
        node.prefix.pop();
        // Which value it is makes no difference, when the items are told only by value.
        if F::BY_VALUE {
            node.known.push((places.len(), count));
        }
        node.rest[child] = places;
        count
    }

    /// Where each item of the arrangement of this rank was given, and then the others in order.
    fn places(&self, mut rank: u128) -> Vec<usize> {
        let mut node = self.root();
        for _ in 0..self.family.width(self.n) {
            let mut child = 0;
            while let Some(past) =
                self.under(&mut node, child).and_then(|count| rank.checked_sub(count))
            {
                (rank, child) = (past, child + 1);
            }
            node.descend(child);
        }
        let mut places = node.prefix;
        places.extend(node.rest.into_iter().flatten());
        if let Some(depth) = self.family.far_end(self.n) {
            places[depth..].rotate_left(1);
        }
        places
    }

    /// The rank of the arrangement of these places. Equal items are taken in the order given.
    pub fn rank(&self, mut places: Vec<usize>) -> Result<u128, Error> {
        if let Some(depth) = self.family.far_end(self.n) {
            places[depth..].rotate_right(1);
        }
        let (mut node, mut rank) = (self.root(), Some(0u128));
        for (depth, place) in places.into_iter().enumerate() {
            let child = node.rest.partition_point(|places| places.end <= place);
            if self.under(&mut node, child) == Some(0) {
                let last = self.family.far_end(self.n) == Some(depth);
                return Err(Error::NotInFamily { index: if last { self.n - 1 } else { depth } });
            }
            let add = |rank: u128, earlier| rank.checked_add(self.under(&mut node, earlier)?);
            rank = rank.and_then(|rank| (0..child).try_fold(rank, add));
            node.descend(child);
        }
        rank.ok_or(Error::Overflow)
    }

    /// Visits `span`, from where the items were given.
    #[inline(always)]
    pub fn walk<T>(&self, items: &mut [T], span: Span, visit: &mut impl Visit<[T]>) {
        if let Bookmark::Walking(walk, labels) = &mut self.enter(items, span.first) {
            run_walk(walk, items, labels, span, || false, visit);
        }
    }

    /// Whether `Lexicographic`'s loops serve instead of the family's walk.
    pub fn is_lexicographic(&self) -> bool {
        F::MAY_BE_LEXICOGRAPHIC && self.family.is_lexicographic(self.n)
    }
}

impl<F: Tree> Course for Branching<F> {
    type Counter = Bookmark<F::Walk>;

    #[inline(never)]
    fn enter<T>(&self, items: &mut [T], rank: u128) -> Self::Counter {
        if self.is_lexicographic() {
            return Bookmark::Lexicographic(Permuting(Lexicographic).enter(items, rank));
        }
        let (mut walk, mut labels) = (self.family.walk(self.n), self.labels.clone());
        if !F::BY_VALUE {
            labels = vec![Label::default(); self.n.min(WINDOW)];
            number(&mut labels);
        }
        if rank == 0 {
            walk.start(&mut walk.row(items, &mut labels));
            return Bookmark::Walking(walk, labels);
        }

        let places = self.places(rank);
        let mut homes = vec![0; self.n];
        places.iter().enumerate().for_each(|(to, &from)| homes[from] = to);
        (|i, j| items.swap(i, j)).scatter(&mut homes);
        walk.resume(&places);
        let labelled = &places[walk.labelled(self.n)];
        let label = |&place: &usize| match F::BY_VALUE {
            true => labels[place],
            false => labels[labelled.iter().filter(|&&other| other < place).count()],
        };
        Bookmark::Walking(walk, labelled.iter().map(label).collect())
    }

    #[inline(never)]
    fn leave<T>(&self, items: &mut [T], rank: u128) {
        if self.is_lexicographic() {
            return Permuting(Lexicographic).leave(items, rank);
        }
        (|i, j| items.swap(i, j)).scatter(&mut self.places(rank));
    }

    #[inline(always)]
    fn step<T>(&self, items: &mut [T], bookmark: &mut Self::Counter) {
        match bookmark {
            Bookmark::Lexicographic(counter) => Permuting(Lexicographic).step(items, counter),
            Bookmark::Walking(walk, labels) => _ = walk.step(&mut walk.row(items, labels)),
        }
    }

    #[inline(always)]
    fn run<T: Clone, const N: usize>(
        &self,
        items: &mut [T],
        bookmark: &mut Self::Counter,
        span: Span,
        is_off: impl Fn() -> bool,
        visit: &mut impl Visit<[T]>,
    ) -> Option<u128> {
        match bookmark {
            Bookmark::Walking(walk, labels) => run_walk(walk, items, labels, span, is_off, visit),
            Bookmark::Lexicographic(counter) if F::MAY_BE_LEXICOGRAPHIC => {
                Permuting(Lexicographic).run::<T, N>(items, counter, span, is_off, visit)
            }
            Bookmark::Lexicographic(_) => unreachable!("the family is never lexicographic"),
        }
    }
}

/// [`Course::run`], by the family's own walk.
#[inline(always)]
fn run_walk<T>(
    walk: &mut impl Walk,
    items: &mut [T],
    labels: &mut [Label],
    span: Span,
    is_off: impl Fn() -> bool,
    visit: &mut impl Visit<[T]>,
) -> Option<u128> {
    let (mut at, mut stopped) = (Position { base: span.first, ..Position::default() }, false);
    walk.run(&mut walk.row(items, labels), &mut |p: &[T], (): &()| {
        stopped = visit(p, &at);
        let ends = stopped || at.base == span.last || is_off();
        at.base += u128::from(!ends);
        ends
    });
    stopped.then_some(at.base)
}
