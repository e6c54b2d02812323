//! Gao and Wang's orders. Each digit owns a cursor, which steps from left to right through the
//! places that the slower cursors leave free.
//!
//! The list of the cursors' places therefore runs in lexicographic order, and is kept in the
//! counter's notes. The orders differ only in which items travel with their cursors. As in a
//! fixed block at the back, places and cursors count from the last.

use super::fixed::{self, Fixed, Runs, radix};
use crate::counter::IDENTITY;
use crate::{Counter, End, Lexicographic, Shape, Site, Swap, Way};
use core::{array, marker::PhantomData};

pub(crate) trait Roaming {
    /// Whether the items go along when cursors `i` and `j` trade places in a step of cursor `k - 1`.
    fn carries(k: usize, i: usize, j: usize) -> bool;
}

/// Which item each cursor holds. It changes when cursors trade places and leave the items behind.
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
                    swap(place(n, counter, i), place(n, counter, j));
                }
                counter.notes.swap(i, j);
            });
        },
    )
}

#[inline(always)]
pub(crate) fn site(_: impl Roaming, n: usize, counter: &Counter) -> Site {
    let places = array::from_fn(|cursor| place(n, counter, cursor));
    Site { places, returning: false }
}

#[inline(always)]
fn place(n: usize, counter: &Counter, cursor: usize) -> usize {
    End::Back.place(n, counter.notes[cursor].into())
}

#[inline]
pub(crate) fn seek<R: Roaming>(_: R, n: usize, rank: u128, way: Way, swap: impl Swap) {
    let mut row = IDENTITY;
    let places = fixed::row::<Lexicographic>(rank);
    for (place, item) in places.into_iter().zip(fixed::row::<Held<R>>(rank)) {
        row[usize::from(place)] = item;
    }
    fixed::apply(n, End::Back, row, way, swap);
}

pub(crate) fn locate<R: Roaming>(_: R, permutation: &[usize]) -> Option<u128> {
    let (target, reach) = fixed::target(End::Back, permutation)?;
    let runs = (Runs::<Lexicographic>::new(reach), Runs::<Held<R>>::new(reach));
    let (mut places, mut held) = (IDENTITY, IDENTITY);
    let mut counter = Counter::new(0, radix);
    for k in (2..=reach).rev() {
        let c = &mut counter.digits[k - 2];
        while target[usize::from(places[k - 1])] != held[k - 1] {
            *c += 1;
            runs.0.skip(&mut places, k, *c);
            runs.1.skip(&mut held, k, *c);
        }
    }
    counter.rank(radix)
}
