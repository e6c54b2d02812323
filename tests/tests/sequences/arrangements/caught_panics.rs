//! After a caught panic, an iterator gives only members, in order, and each at most once. It may
//! leave some out, or end.
//!
//! Each iterator runs many times, with a panic in a different call of its closure or of `clone`.

use crate::common::items::*;
use crate::common::{identity, parse};
use crate::erased::*;
use crate::families::*;
use permgen::*;
use rand::{SeedableRng, rngs::StdRng};
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

fn read<P>(p: &[Item<P>]) -> Vec<usize> {
    tick();
    values(p)
}

/// Passes most prefixes and arrangements.
fn passes<P>(p: &[Item<P>]) -> bool {
    tick();
    p.len() < 3 || p[2].value != 1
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
fn check<'a>(sequence: &dyn Debug, method: &str, new: &dyn Fn() -> Take<'a>) {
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
                        "{method} of {sequence:?} gave {p:?}: fuse {fuse}, skips {skips:?}"
                    ),
                    Ok(None) => break,
                    Err(payload) => {
                        assert!(payload.is::<Blown>(), "{method} of {sequence:?}: fuse {fuse}");
                        panics += 1;
                    }
                }
            }
            if FUSE.take().is_some() {
                break;
            }
        }
    }
    assert!(panics > 0, "{method} of {sequence:?} never panicked");
}

/// Each family with a few dozen arrangements at most, of at least three items.
fn cases() -> Vec<Case> {
    let few = of_shapes([(4, 3), (4, 4), (3, 3), (5, 4), (6, 2), (6, 3)]);
    let equal = parse("01012 011112 010123", '0').into_iter().flat_map(|v| of_values(&v, [3, 4]));
    let cases = few.into_iter().chain(equal).chain(of_ranges(&[(3, 0, 4), (2, 1, 5), (5, 0, 4)]));
    let is_wanted = |(case, all): &(Case, Vec<Vec<usize>>)| {
        let is_chosen_order = || [Algo::Heap, Algo::JohnsonTrotter].contains(&case.shape.algo());
        all.len() > 6
            && all[all.len() - 1].len() > 2
            && (case.entry.takes != Takes::Order || is_chosen_order())
    };
    up_to(44, cases).into_iter().filter(is_wanted).map(|(case, _)| case).collect()
}

fn check_steps<P: 'static>(case: &Case, all: &dyn Steps<Item<P>>) {
    check(case, "map", &|| taker(all.map(&read), |p| p));
    check(case, "filter", &|| taker(all.filter(&passes), |p| values(&p)));
    check(case, "into_iter", &|| taker(all.owned(), |p| values(&p)));
    // A result that is kept makes the iterator clone its buffer.
    check(case, "iter", &|| {
        let mut kept = Vec::new();
        taker(all.iter(), move |p| {
            let values = values(&p);
            kept.extend((values.get(1) < values.get(2)).then_some(p));
            values
        })
    });
}

#[test]
fn every_family_is_among_the_cases() {
    let cases = cases();
    for entry in families() {
        assert!(cases.iter().any(|case| std::ptr::eq(case.entry, entry)), "{}", entry.name);
    }
}

#[test]
fn steps_of_items_that_need_dropping() {
    cases().iter().for_each(|case| check_steps(case, &*case.heavy()));
}

#[test]
fn steps_of_cheap_items() {
    cases().iter().for_each(|case| check_steps(case, &*case.cheap()));
}

#[test]
fn prune() {
    for case in &cases() {
        if let Some(all) = case.prunes() {
            check(case, "prune", &|| taker(all.prune(&passes), |p| values(&p)));
        }
        if let Some(all) = case.searches() {
            check(case, "prune of cheap items", &|| taker(all.prune(&passes), |p| values(&p)));
        }
    }
}

/// `filter_map` drives a walk as `filter` does, so two walks stand for the rest.
#[test]
fn filter_map() {
    fn run<P: Clone, S: Sequence<Item<P>> + Debug>(items: Vec<Item<P>>, sequence: S) {
        let (all, if_it_passes) =
            (items.arrangements(sequence), |p: &[_]| passes(p).then(|| values(p)));
        check(&sequence, "filter_map", &|| {
            let mut found = all.clone().filter_map(if_it_passes);
            taker(std::iter::from_fn(move || found.next()), |p| p)
        });
    }
    run(heavy(&identity(4)), Heap);
    run(cheap(&identity(6)), Subsets(3));
}

/// Half or fewer are drawn directly, and more by rank.
#[test]
fn sample() {
    for (case, m) in cases().iter().flat_map(|case| [(case, 3), (case, 100)]) {
        let draw = || case.visits().sample(m, &mut StdRng::seed_from_u64(1977)).unwrap();
        check(case, "sample", &|| taker(draw(), |p| values(&p)));
    }
}

#[test]
fn arrays() {
    for case in cases().iter().filter(|case| case.entry.takes != Takes::Sizes) {
        if let Some(new) = case.arrays(case.width()) {
            check(case, "arrays", &|| {
                let mut arrays = new(bounds(..));
                Box::new(move |skip| arrays.hop(skip))
            });
        }
    }
}

#[test]
fn an_orders_iter() {
    let items = || <[_; 4]>::try_from(heavy(&identity(4))).unwrap();
    for algo in crate::common::algos() {
        let all = || algo.iter(items());
        check(&algo, "iter", &|| taker(all(), |p| values(&p)));
        check(&algo, "iter().rev", &|| taker(all().rev(), |p| values(&p)));
        check(&algo, "iter().find", &|| taker(all().filter(|p| passes(p)), |p| values(&p)));
    }
}

#[test]
fn a_familys_iter() {
    for case in &cases() {
        if let Some(family) = case.in_place() {
            let all = || std::iter::from_fn(family.iter(cheap(&case.shape.values)));
            check(case, "iter", &|| taker(all(), |p| values(&p)));
        }
    }
}
