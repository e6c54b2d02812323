//! The ways through a shape, each of which is a case.
//!
//! The functions here are generic only in the types of item and sequence, so that all the shapes of
//! one family share their machine code. Answers are checked against plain steps of `into_iter`.

use crate::case::{Case, Counter};
use permgen::*;
use std::hint::black_box;

/// The most arrangements that a case goes through.
const MOST: u128 = 10_000;

/// How many times `get` and `rank` are called.
const CALLS: u128 = 10;

/// A sequence, and its items: `copies` of each of `values` values.
#[derive(Clone, Copy)]
pub struct Shape<S> {
    pub name: &'static str,
    pub sequence: S,
    pub values: usize,
    pub copies: usize,
}

/// Numbers take the fastest loops. Boxes have a destructor, and so take the general ones.
pub trait Item: Clone + PartialEq + From<usize> + 'static {
    const KIND: &str;
    fn value(&self) -> usize;
}

impl Item for usize {
    const KIND: &str = "numbers";

    fn value(&self) -> usize {
        *self
    }
}

impl Item for Box<usize> {
    const KIND: &str = "boxes";

    fn value(&self) -> usize {
        **self
    }
}

/// A job on some arrangements, given their length.
pub type Job<T, S> = fn(Arrangements<T, S>, usize) -> u64;

/// What one arrangement adds to a job's answer, given its rank.
type Term = fn(usize, &[usize]) -> u64;

/// A light closure, which reads three items.
pub fn score<T: Item>(p: &[T]) -> u64 {
    let Some(last) = p.last() else { return 0 };
    (p[0].value() + 3 * p[p.len() / 2].value() + 7 * last.value()) as u64
}

/// A test that rules out a few prefixes just short of `len`, and most whole arrangements. Cloning
/// those that pass would otherwise hide the cost of the search.
pub fn passes<T: Item>(prefix: &[T], len: usize) -> bool {
    match len - prefix.len() {
        0 => score(prefix).is_multiple_of(31),
        1 | 2 => score(prefix) % 13 != 12,
        _ => true,
    }
}

impl<S: Sequence<usize> + Sequence<Box<usize>> + 'static> Shape<S> {
    /// The cases that every sequence has.
    pub fn cases(self) -> Vec<Case> {
        let mut cases: Vec<Case> = self.walks::<usize>();
        cases.extend(self.walks::<Box<usize>>());
        cases.extend([self.jumps(), self.get(), self.rank()]);
        cases
    }

    /// The cases of a `search` that adds up each [`score`], and a `prune` that counts what [`passes`].
    pub fn searches<T: Item>(self, search: Job<T, S>, prune: Job<T, S>) -> Vec<Case>
    where
        S: Sequence<T>,
    {
        let is_kept: Term = |_, p| (1..=p.len()).all(|end| passes(&p[..end], p.len())).into();
        vec![self.case("search", search, |_, p| score(p)), self.case("prune", prune, is_kept)]
    }

    fn walks<T: Item>(self) -> Vec<Case>
    where
        S: Sequence<T>,
    {
        let by_closure: Job<T, S> = |all, _| all.map(score).sum();
        let over_iter: Job<T, S> = |all, _| {
            let mut sum: u64 = 0;
            for p in all.iter() {
                sum += score(&p);
            }
            sum
        };
        let over_map: Job<T, S> = |all, _| {
            let mut sum: u64 = 0;
            for value in all.map(score) {
                sum += value;
            }
            sum
        };
        [("closure", by_closure), ("for over iter", over_iter), ("for over map", over_map)]
            .map(|(way, job)| self.case(way, job, |_, p| score(p)))
            .into()
    }

    fn jumps(self) -> Case {
        self.case::<usize>(
            "every 300th",
            |all, _| all.into_iter().step_by(300).map(|p| score(&p)).sum(),
            |rank, p| if rank.is_multiple_of(300) { score(p) } else { 0 },
        )
    }

    /// `get`, at ranks that are spread over the whole sequence.
    fn get(self) -> Case {
        let ranks = move || {
            let count: u128 = self.count();
            (1..=CALLS).map(move |i| (count / (CALLS + 1) * i).max(i % count))
        };
        let run = move |count: Counter| -> u64 {
            let (all, ranks): (Arrangements<usize, S>, Vec<u128>) = (self.all(), ranks().collect());
            count(&|| ranks.iter().map(|&rank| score(&all.get(rank).unwrap())).sum())
        };
        let by_seeking = move |rank: u128| -> u64 {
            score(&self.all::<usize>().ranks(rank..).into_iter().next().unwrap())
        };
        Case {
            name: self.name_of::<usize>("get"),
            run: Box::new(run),
            expected: Box::new(move || ranks().map(by_seeking).sum()),
        }
    }

    /// `rank`, of the arrangement in the middle. The answer is how many calls were right.
    fn rank(self) -> Case {
        let run = move |count: Counter| -> u64 {
            let (all, rank): (Arrangements<usize, S>, u128) = (self.all(), self.count() / 2);
            let middle: Vec<usize> = all.get(rank).unwrap();
            count(&|| {
                (0..CALLS).filter(|_| all.rank(black_box(&middle)) == Ok(rank)).count() as u64
            })
        };
        Case {
            name: self.name_of::<usize>("rank"),
            run: Box::new(run),
            expected: Box::new(|| CALLS as u64),
        }
    }

    /// A case that does a job on the first arrangements. Its answer is the sum of their terms.
    fn case<T: Item>(self, way: &str, job: Job<T, S>, term: Term) -> Case
    where
        S: Sequence<T>,
    {
        let run = move |count: Counter| -> u64 {
            let first: Arrangements<T, S> = self.first();
            let len: usize = self.all::<usize>().get(0).unwrap().len();
            count(&|| job(first.clone(), len))
        };
        let expected = move || -> u64 {
            let mut sum: u64 = 0;
            for (rank, p) in self.first::<usize>().into_iter().enumerate() {
                sum += term(rank, &p);
            }
            sum
        };
        Case { name: self.name_of::<T>(way), run: Box::new(run), expected: Box::new(expected) }
    }

    fn name_of<T: Item>(self, way: &str) -> String {
        format!("{}, {}, {way}", self.name, T::KIND)
    }

    #[inline(never)]
    fn all<T: Item>(self) -> Arrangements<T, S>
    where
        S: Sequence<T>,
    {
        let items = (0..self.values * self.copies).map(|index| T::from(index / self.copies));
        items.arrangements(black_box(self.sequence))
    }

    /// The first [`MOST`] arrangements, or all if there are fewer.
    fn first<T: Item>(self) -> Arrangements<T, S>
    where
        S: Sequence<T>,
    {
        self.all().ranks(..self.count().min(MOST))
    }

    /// How many arrangements there are, or `u128::MAX` if that does not fit.
    fn count(self) -> u128 {
        self.all::<usize>().count().unwrap_or(u128::MAX)
    }
}

/// Lists the cases of some shapes of one type of sequence, each written `sequence, values;` or
/// `sequence, values x copies;`. With `searchable` after the name, they include `search` and `prune`.
macro_rules! sweep {
    ($name:ident: $($shapes:tt)*) => {
        $crate::list::listed! {
            fn $name() -> Vec<Vec<$crate::case::Case>> {
                sweep!(@array $($shapes)*).map(|shape| shape.cases()).into()
            }
        }
    };
    ($name:ident, searchable: $($shapes:tt)*) => {
        $crate::list::listed! {
            fn $name() -> Vec<[Vec<$crate::case::Case>; 3]> {
                sweep!(@array $($shapes)*)
                    .map(|shape| [shape.cases(), sweep!(@searches shape, usize), sweep!(@searches shape, Box<usize>)])
                    .into()
            }
        }
    };
    (@array $($sequence:expr, $values:literal $(x $copies:literal)?;)*) => {
        [$($crate::programs::sweep::ways::Shape {
            name: concat!(stringify!($sequence), " of ", $values $(, "x", $copies)?),
            sequence: $sequence,
            values: $values,
            copies: 1 $(* $copies)?,
        }),*]
    };
    (@searches $shape:ident, $T:ty) => {{
        use $crate::programs::sweep::ways::{passes, score};
        $shape.searches::<$T>(
            |all, len| {
                let mut sum: u64 = 0;
                all.search((), |p, ()| {
                    if p.len() == len {
                        sum += score(p);
                    }
                    Some(())
                });
                sum
            },
            |all, len| all.prune(|prefix| passes(prefix, len)).count() as u64,
        )
    }};
}

pub(super) use sweep;
