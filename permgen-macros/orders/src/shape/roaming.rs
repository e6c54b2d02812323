//! Gao and Wang's orders. Each digit owns a cursor, which steps from left to right through the
//! positions that the slower cursors leave free.
//!
//! The list of the cursors' positions therefore runs in lexicographic order, and is kept in the
//! counter's notes. The orders differ only in which items travel with their cursors. As in a
//! fixed block at the back, positions and cursors count from the last.

use super::fixed::{self, Fixed, Runs, radix};
use crate::counter::IDENTITY;
use crate::{Counter, Direction, End, Lexicographic, Shape, Site, Swap};
use core::marker::PhantomData;

pub(crate) trait Roaming {
    /// Whether the items go along when cursors `i` and `j` trade positions in a step of cursor
    /// `k - 1`.
    fn carries(k: usize, i: usize, j: usize) -> bool;
}

/// Which item each cursor holds. It changes when cursors trade positions and leave the items
/// behind.
struct Held<R>(PhantomData<R>);

impl<R: Roaming> Fixed for Held<R> {
    fn step(k: usize, c: usize, mut swap: impl Swap) {
        Lexicographic::step(k, c, |i, j| {
            if !R::carries(k, i, j) {
                swap(i, j);
            }
        });
    }
}

#[inline(always)]
pub(crate) fn shape(_: impl Roaming) -> Shape {
    Shape::Roaming
}

#[inline]
pub(crate) fn start(_: impl Roaming, _n: usize, rank: u128) -> Counter {
    let mut counter = Counter::new(rank, radix);
    counter.notes = fixed::row::<Lexicographic>(rank);
    counter
}

#[inline(always)]
pub(crate) fn step<R: Roaming>(
    _: R,
    n: usize,
    counter: &mut Counter,
    first: usize,
    mut swap: impl Swap,
) -> usize {
    // A block leaves its cursors in reverse order, but does not write that down.
    (|i, j| counter.notes.swap(i, j)).reverse(0..first + 1);
    counter.tick(
        n,
        first,
        radix,
        #[inline(always)]
        |counter, digit| {
            let k = radix(digit);
            Lexicographic::step(k, counter.digits[digit], |i, j| {
                if R::carries(k, i, j) {
                    swap(position(n, counter, i), position(n, counter, j));
                }
                counter.notes.swap(i, j);
            });
        },
    )
}

#[inline(always)]
pub(crate) fn site(_: impl Roaming, n: usize, counter: &Counter) -> Site {
    Site::of_block(|cursor| position(n, counter, cursor))
}

#[inline(always)]
fn position(n: usize, counter: &Counter, cursor: usize) -> usize {
    End::Back.position(n, counter.notes[cursor].into())
}

#[inline]
pub(crate) fn unrank<R: Roaming>(
    _: R,
    n: usize,
    rank: u128,
    direction: Direction,
    swap: impl Swap,
) {
    let mut row = IDENTITY;
    let positions = fixed::row::<Lexicographic>(rank);
    for (position, item) in positions.into_iter().zip(fixed::row::<Held<R>>(rank)) {
        row[usize::from(position)] = item;
    }
    fixed::apply(n, End::Back, row, direction, swap);
}

pub(crate) fn rank<R: Roaming>(_: R, permutation: &[usize]) -> Option<u128> {
    let (target, reach) = fixed::target(End::Back, permutation)?;
    let runs = (Runs::<Lexicographic>::new(reach), Runs::<Held<R>>::new(reach));
    let (mut positions, mut held) = (IDENTITY, IDENTITY);
    let mut counter = Counter::new(0, radix);
    for k in (2..=reach).rev() {
        let c = &mut counter.digits[k - 2];
        while target[usize::from(positions[k - 1])] != held[k - 1] {
            *c += 1;
            runs.0.skip(&mut positions, k, *c);
            runs.1.skip(&mut held, k, *c);
        }
    }
    counter.rank(radix)
}
