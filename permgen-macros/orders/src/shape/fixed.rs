//! Orders that run through all permutations of `k - 1` positions before they touch position `k`:
//! Sedgewick's recursive methods. Positions count from the order's fast end.
//!
//! Every run over `k - 1` positions moves their items the same way in the end. Knowing that net
//! move, a whole run can be skipped at once, so ranks follow from the rule alone in O(n³).

use crate::counter::{IDENTITY, POSITIONS};
use crate::{Counter, Direction, End, Shape, Site, Swap};
use core::marker::PhantomData;

pub(crate) trait Fixed {
    /// The end whose positions change fastest.
    const END: End = End::Front;

    /// Brings a new item to position `k - 1`, after run number `c` (from 1) over the positions
    /// below it.
    fn step(k: usize, c: usize, swap: impl Swap);
}

/// For each position, the position that its item started in.
pub(super) type Origins = [u8; POSITIONS];

#[inline(always)]
pub(super) fn radix(digit: usize) -> usize {
    digit + 2
}

#[inline(always)]
pub(crate) fn shape<R: Fixed>(_: R) -> Shape {
    Shape::Fixed(R::END)
}

#[inline]
pub(crate) fn start(_: impl Fixed, _n: usize, rank: u128) -> Counter {
    Counter::new(rank, radix)
}

#[inline(always)]
pub(crate) fn step<R: Fixed>(
    _: R,
    n: usize,
    counter: &mut Counter,
    first: usize,
    mut swap: impl Swap,
) -> usize {
    counter.tick(
        n,
        first,
        radix,
        #[inline(always)]
        |counter, digit| {
            R::step(
                radix(digit),
                counter.digits[digit],
                #[inline(always)]
                |i, j| {
                    swap(R::END.position(n, i), R::END.position(n, j));
                },
            );
        },
    )
}

#[inline(always)]
pub(crate) fn site<R: Fixed>(_: R, n: usize, _counter: &Counter) -> Site {
    Site::of_block(|i| R::END.position(n, i))
}

#[inline]
pub(crate) fn unrank<R: Fixed>(_: R, n: usize, rank: u128, direction: Direction, swap: impl Swap) {
    apply(n, R::END, row::<R>(rank), direction, swap);
}

pub(crate) fn rank<R: Fixed>(_: R, permutation: &[usize]) -> Option<u128> {
    let (target, reach) = target(R::END, permutation)?;
    let runs = Runs::<R>::new(reach);
    let mut row = IDENTITY;
    let mut counter = Counter::new(0, radix);
    for k in (2..=reach).rev() {
        let c = &mut counter.digits[k - 2];
        while row[k - 1] != target[k - 1] {
            *c += 1;
            runs.skip(&mut row, k, *c);
        }
    }
    counter.rank(radix)
}

/// The permutation of this rank.
pub(super) fn row<R: Fixed>(rank: u128) -> Origins {
    let counter = Counter::new(rank, radix);
    let reach = counter.width() + 1;
    let runs = Runs::<R>::new(reach);
    let mut row = IDENTITY;
    for k in (2..=reach).rev() {
        for c in 1..=counter.digits[k - 2] {
            runs.skip(&mut row, k, c);
        }
    }
    row
}

/// Rearranges the items as `row` says, or undoes that.
#[inline]
pub(super) fn apply(n: usize, end: End, row: Origins, direction: Direction, mut swap: impl Swap) {
    let reach = n.min(POSITIONS);
    let mut homes = row;
    if direction == Direction::Forward {
        for (position, &origin) in row[..reach].iter().enumerate() {
            homes[usize::from(origin)] = position as u8;
        }
    }
    (|i, j| swap(end.position(n, i), end.position(n, j))).scatter(&mut homes[..reach]);
}

/// A permutation as a row, and how far from `end` it reaches. `None` if no rank reaches that far.
pub(super) fn target(end: End, permutation: &[usize]) -> Option<(Origins, usize)> {
    let n = permutation.len();
    let origin = |i| end.position(n, permutation[end.position(n, i)]);
    let reach = (0..n).rfind(|&i| origin(i) != i).map_or(0, |i| i + 1);
    let mut row = IDENTITY;
    for (i, item) in row.get_mut(..reach)?.iter_mut().enumerate() {
        *item = origin(i) as u8;
    }
    Some((row, reach))
}

/// The net move of a whole run over each number of positions.
pub(super) struct Runs<R>([Origins; POSITIONS], PhantomData<R>);

impl<R: Fixed> Runs<R> {
    /// Works out the runs over fewer than `reach` positions, each from the one before.
    pub(super) fn new(reach: usize) -> Self {
        let mut runs = Self([IDENTITY; POSITIONS], PhantomData);
        for k in 2..reach {
            let mut row = IDENTITY;
            for c in 1..k {
                runs.skip(&mut row, k, c);
            }
            runs.run(&mut row, k - 1);
            runs.0[k] = row;
        }
        runs
    }

    /// Goes from the start of run `c` over `k - 1` positions to the start of the next.
    pub(super) fn skip(&self, row: &mut Origins, k: usize, c: usize) {
        self.run(row, k - 1);
        R::step(k, c, |i, j| row.swap(i, j));
    }

    fn run(&self, row: &mut Origins, k: usize) {
        let before = *row;
        for (item, &origin) in row.iter_mut().zip(&self.0[k][..k]) {
            *item = before[usize::from(origin)];
        }
    }
}
