//! After a caught panic, an iterator gives only members, in order, and each at most once. It may
//! leave some out, or end.
//!
//! Each iterator runs many times, with a panic in a different call of its closure or of `clone`.

use permgen::*;
use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};
use std::any::type_name;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

thread_local! {
    /// How many calls of `tick` come before the one that panics.
    static FUSE: Cell<Option<usize>> = const { Cell::new(None) };
}

fn tick() {
    if FUSE.replace(FUSE.get().and_then(|calls| calls.checked_sub(1))) == Some(0) {
        // Unlike `panic!`, this prints nothing.
        resume_unwind(Box::new(Blown));
    }
}

struct Blown;

/// An item whose `clone` may panic. It needs dropping if `P` does, and then takes other loops.
#[derive(PartialEq)]
struct Fragile<P>(usize, P);

type Heavy = Box<u8>;

impl<P: Default> Clone for Fragile<P> {
    fn clone(&self) -> Self {
        tick();
        fragile(self.0)
    }
}

fn fragile<P: Default>(value: usize) -> Fragile<P> {
    Fragile(value, P::default())
}

fn values<P>(p: &[Fragile<P>]) -> Vec<usize> {
    p.iter().map(|item| item.0).collect()
}

fn read<P>(p: &[Fragile<P>]) -> Vec<usize> {
    tick();
    values(p)
}

/// Passes most prefixes and arrangements.
fn passes<P>(p: &[Fragile<P>]) -> bool {
    tick();
    p.len() < 3 || p[2].0 != 1
}

/// Takes the next result from an iterator, by `nth` if the number to skip is not 0.
type Take<'a> = Box<dyn FnMut(usize) -> Option<Vec<usize>> + 'a>;

fn taker<'a, I: Iterator + 'a>(
    mut iter: I,
    mut values: impl FnMut(I::Item) -> Vec<usize> + 'a,
) -> Take<'a> {
    Box::new(move |skip| if skip == 0 { iter.next() } else { iter.nth(skip) }.map(&mut values))
}

/// Checks that each run with a panic gives a subsequence of the run with none.
fn check<'a>(sequence: &str, method: &str, new: &dyn Fn() -> Take<'a>) {
    let mut take = new();
    let members: Vec<_> = std::iter::from_fn(|| take(0)).collect();
    let mut panics = 0;
    for skips in [[0, 0], [0, 2]] {
        for fuse in (0..30).chain((30..).step_by(7)) {
            let (mut take, mut rest) = (new(), members.iter());
            FUSE.set(Some(fuse));
            for skip in skips.into_iter().cycle() {
                match catch_unwind(AssertUnwindSafe(|| take(skip))) {
                    Ok(Some(p)) => assert!(
                        rest.any(|member| *member == p),
                        "{method} of {sequence} gave {p:?}: fuse {fuse}, skips {skips:?}"
                    ),
                    Ok(None) => break,
                    Err(payload) => {
                        assert!(payload.is::<Blown>(), "{method} of {sequence}: fuse {fuse}");
                        panics += 1;
                    }
                }
            }
            if FUSE.take().is_some() {
                break;
            }
        }
    }
    assert!(panics > 0, "{method} of {sequence} never panicked");
}

/// Calls `$check` with each sequence that can be searched, and with some values for it.
macro_rules! each_searchable {
    ($check:expr) => {
        $check(Lexicographic, &[0, 1, 2, 3]);
        $check(Partial(3), &[0, 1, 2, 3]);
        $check(Partial(4), &[0, 1, 2, 3]);
        $check(Subsets(3), &[0, 1, 2, 3, 4, 5]);
        $check(Words(3), &[0, 1, 2]);
        $check(Multisets(3), &[0, 1, 2, 3]);
        $check(Groupings(2), &[0, 1, 2, 3, 4, 5]);
        $check(Groupings(3), &[0, 1, 2, 3, 4, 5]);
        $check(Derangements, &[0, 1, 2, 3]);
        $check(Derangements, &[0, 1, 2, 3, 4]);
        $check(Circular, &[0, 1, 2, 3, 4]);
        $check(Distinct, &[0, 1, 0, 1, 2]);
        $check(DistinctPartial(4), &[0, 1, 1, 1, 1, 2]);
        $check(DistinctSubsets(3), &[0, 1, 0, 1, 2, 3]);
    };
}

macro_rules! each_sequence {
    ($check:expr) => {
        each_searchable!($check);
        $check(Reversible, &[0, 1, 2, 3]);
        $check(CircularReversible, &[0, 1, 2, 3, 4]);
        $check(Algo::Heap, &[0, 1, 2, 3]);
        $check(Algo::JohnsonTrotter, &[0, 1, 2, 3]);
    };
}

fn arrangements<P: Default, S: Sequence<Fragile<P>>>(
    sequence: S,
    items: &[usize],
) -> Arrangements<Fragile<P>, S> {
    items.iter().copied().map(fragile).arrangements(sequence)
}

#[test]
fn prune() {
    fn run<P: Default, S: Sequence<Fragile<P>> + Searchable>(sequence: S, items: &[usize]) {
        let all = arrangements(sequence, items);
        check(type_name::<S>(), "prune", &|| taker(all.clone().prune(passes), |p| values(&p)));
    }
    each_searchable!(run::<Heavy, _>);
    each_searchable!(run::<(), _>);
}

#[test]
fn map() {
    fn run<P: Default, S: Sequence<Fragile<P>>>(sequence: S, items: &[usize]) {
        let all = arrangements(sequence, items);
        check(type_name::<S>(), "map", &|| taker(all.clone().map(read), |p| p));
    }
    each_sequence!(run::<Heavy, _>);
    each_sequence!(run::<(), _>);
}

#[test]
fn filter_and_filter_map() {
    fn run<P: Default, S: Sequence<Fragile<P>>>(sequence: S, items: &[usize]) {
        let (all, name) = (arrangements(sequence, items), type_name::<S>());
        check(name, "filter", &|| taker(all.clone().filter(passes), |p| values(&p)));
        let if_it_passes = |p: &[_]| passes(p).then(|| values(p));
        check(name, "filter_map", &|| taker(all.clone().filter_map(if_it_passes), |p| p));
    }
    each_sequence!(run::<Heavy, _>);
    // These compile an inner loop for each length, so two must stand for the rest.
    run::<(), _>(Heap, &[0, 1, 2, 3, 4]);
    run::<(), _>(Subsets(3), &[0, 1, 2, 3, 4, 5]);
}

#[test]
fn into_iter() {
    fn run<P: Default, S: Sequence<Fragile<P>>>(sequence: S, items: &[usize]) {
        let all = arrangements(sequence, items);
        check(type_name::<S>(), "into_iter", &|| taker(all.clone().into_iter(), |p| values(&p)));
    }
    each_sequence!(run::<Heavy, _>);
    each_sequence!(run::<(), _>);
}

#[test]
fn iter() {
    fn run<P: Default, S: Sequence<Fragile<P>>>(sequence: S, items: &[usize]) {
        let all = arrangements(sequence, items);
        // A result that is kept makes the iterator clone its buffer.
        check(type_name::<S>(), "iter", &|| {
            let mut kept = Vec::new();
            taker(all.iter(), move |p| {
                let values = values(&p);
                kept.extend((values[1] < values[2]).then_some(p));
                values
            })
        });
    }
    each_sequence!(run::<Heavy, _>);
    each_sequence!(run::<(), _>);
}

/// Half or fewer are drawn directly, and more by rank.
#[test]
fn sample() {
    fn run<S: Sequence<Fragile<Heavy>>>(sequence: S, items: &[usize]) {
        let all = arrangements(sequence, items);
        for m in [4, 100] {
            let draw = || all.sample(m, &mut Xoshiro256PlusPlus::seed_from_u64(1977)).unwrap();
            check(type_name::<S>(), "sample", &|| taker(draw(), |p| values(&p)));
        }
    }
    each_sequence!(run);
}

#[test]
fn arrays() {
    fn run<S: Sequence<Fragile<Heavy>>>(sequence: S) {
        let all = arrangements(sequence, &[0, 1, 2, 3]);
        check(type_name::<S>(), "arrays", &|| taker(all.clone().arrays::<4>(), |p| values(&p)));
    }
    run(Algo::Heap);
    run(Reversible);
    run(Derangements);
    run(Multisets(4));
}

#[test]
fn sizes_products_and_set_partitions() {
    fn run<S: Sequence<Fragile<Heavy>> + Prunable>(all: Arrangements<Fragile<Heavy>, S>) {
        let name = type_name::<S>();
        check(name, "prune", &|| taker(all.clone().prune(passes), |p| values(&p)));
        check(name, "map", &|| taker(all.clone().map(read), |p| p));
        check(name, "filter", &|| taker(all.clone().filter(passes), |p| values(&p)));
        check(name, "into_iter", &|| taker(all.clone().into_iter(), |p| values(&p)));
        check(name, "iter", &|| taker(all.iter(), |p| values(&p)));
    }
    run(arrangements(Partial::of_sizes(..), &[0, 1, 2]));
    run(arrangements(Multisets::of_sizes(1..5), &[0, 1, 2]));
    run(arrangements(SetPartitions(4), &[0, 1, 2]));
    run([0..2, 2..5, 0..3].map(|list| list.map(fragile)).one_of_each());
}

#[test]
fn an_orders_iter() {
    for algo in crate::common::algos() {
        let (all, name) = (|| algo.iter([0, 1, 2, 3].map(fragile::<Heavy>)), algo.to_string());
        check(&name, "iter", &|| taker(all(), |p| values(&p)));
        check(&name, "iter().rev", &|| taker(all().rev(), |p| values(&p)));
        check(&name, "iter().find", &|| taker(all().filter(|p| passes(p)), |p| values(&p)));
    }
}

#[test]
fn a_familys_iter() {
    fn run<F: Family<Fragile<Heavy>>>(family: F, items: [usize; 5]) {
        let all = || family.iter(items.map(fragile));
        check(type_name::<F>(), "iter", &|| taker(all(), |p| values(p.as_ref())));
    }
    let (different, repeats) = ([0, 1, 2, 3, 4], [0, 1, 0, 1, 2]);
    run(Partial(2), different);
    run(Subsets(3), different);
    run(Derangements, different);
    run(Circular, different);
    run(Reversible, different);
    run(CircularReversible, different);
    run(Distinct, repeats);
    run(DistinctPartial(3), repeats);
}
