//! The methods that keep the best, fold, stop early or lend a buffer, on one thread and on many.

use crate::common::items::{Boxed, boxed, boxed_product, lists, unboxed, weighted_sum};
use crate::common::reference::reference;
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::cmp::Reverse;
use std::rc::Rc;
use std::sync::Mutex;

fn all_unboxed(all: impl IntoIterator<Item = Vec<Boxed>>) -> Perms {
    all.into_iter().map(|p| unboxed(&p)).collect()
}

/// Keys with many ties, with some NaN, with only NaN, and all equal.
const KEYS: [fn(&[usize]) -> f64; 4] = [
    |p| (weighted_sum(p) % 7) as f64,
    |p| if weighted_sum(p) % 3 == 0 { f64::NAN } else { weighted_sum(p) as f64 },
    |_| f64::NAN,
    |_| 1.0,
];

fn check(sequence: impl Sequence<Boxed>, items: &[usize], expected: Perms) {
    check_whole(boxed(items).arrangements(sequence), expected);
}

/// Checks every method on the whole sequence, on a middle range and on an empty one.
fn check_whole<S: Sequence<Boxed>>(all: Arrangements<Boxed, S>, expected: Perms) {
    let len = expected.len();
    for range in [0..len, len / 3..len - len / 4, len..len] {
        let part = all.clone().ranks(range.start as u128..range.end as u128);
        check_best(&part, &expected[range.clone()]);
        check_other_methods(&part, &expected[range]);
    }
}

fn check_best<S: Sequence<Boxed>>(all: &Arrangements<Boxed, S>, expected: &[Vec<usize>]) {
    for unboxed_key in KEYS {
        let key = |p: &[Boxed]| unboxed_key(&unboxed(p));
        let whole = |p: &Vec<usize>| unboxed_key(p) as u64;
        let numbers = || expected.iter().filter(|p| !unboxed_key(p).is_nan()).cloned();
        let with_key = |p: Vec<usize>| (unboxed_key(&p), p);
        let right = (
            [numbers().min_by_key(whole), numbers().max_by_key(whole)].map(|p| p.map(with_key)),
            [numbers().min_set_by_key(whole), numbers().max_set_by_key(whole)],
        );
        let ranked =
            [numbers().sorted_by_key(whole), numbers().sorted_by_key(|p| Reverse(whole(p)))];

        macro_rules! check {
            ($all:expr) => {
                let best = [$all.min_with_key(key), $all.max_with_key(key)];
                let ties = [$all.min_set_by_key(key), $all.max_set_by_key(key)];
                let best = best.map(|best| best.map(|(key, p)| (key, unboxed(&p))));
                assert_eq!((best, ties.map(all_unboxed)), right);
                for k in [0, 1, 7, usize::MAX] {
                    let top = [$all.k_smallest_by_key(k, key), $all.k_largest_by_key(k, key)];
                    assert_eq!(
                        top.map(all_unboxed),
                        ranked.clone().map(|all| all.take(k).collect_vec())
                    );
                }
            };
        }
        check!(all.clone());
        check!(all.clone().par());
    }
}

fn check_other_methods<S: Sequence<Boxed>>(all: &Arrangements<Boxed, S>, expected: &[Vec<usize>]) {
    let (serial, par) = (|| all.clone(), || all.clone().par());
    let push = |seen: Perms, p: Vec<usize>| seen.into_iter().chain([p]).collect();
    assert_eq!(all_unboxed(serial().collect::<Vec<_>>()), expected);
    assert_eq!(serial().fold(vec![], |seen, p| push(seen, unboxed(p))), expected);
    assert_eq!(serial().into_iter().map(|p| unboxed(&p)).fold(vec![], push), expected);

    let seen = Mutex::new(vec![]);
    par().for_each(|p| seen.lock().unwrap().push(unboxed(p)));
    assert!(seen.into_inner().unwrap().iter().sorted().eq(expected.iter().sorted()));

    // An arrangement from `iter` never changes while it is held. If none is held, all share a buffer.
    for every in [1, 3] {
        let kept = all.into_iter().enumerate().filter_map(|(i, p)| {
            assert_eq!(unboxed(&p), expected[i]);
            (i % every == 0).then_some(p)
        });
        assert!(
            kept.collect_vec()
                .iter()
                .map(|p| unboxed(p))
                .eq(expected.iter().step_by(every).cloned())
        );
    }
    assert!(all.iter().map(|p| Rc::as_ptr(&p)).all_equal());
    assert!(all.iter().step_by(5).map(|p| unboxed(&p)).eq(expected.iter().step_by(5).cloned()));

    for modulus in [1, 5, usize::MAX] {
        let value = |p: &[usize]| ((weighted_sum(p) + 1) % modulus == 0).then(|| p.to_vec());
        let (f, passes) =
            (|p: &[Boxed]| value(&unboxed(p)), |p: &[Boxed]| value(&unboxed(p)).is_some());
        let right = expected.iter().filter_map(|p| value(p)).collect_vec();
        let first = right.first().cloned();
        assert_eq!([serial().find_map(f), par().find_map(f)], [first.clone(), first.clone()]);
        assert_eq!(par().for_each(|p| f(p).map_or(Ok(()), Err)).err(), first);
        assert_eq!([serial().any(passes), par().any(passes)], [first.is_some(); 2]);
        assert_eq!([serial().all(passes), par().all(passes)], [right.len() == expected.len(); 2]);

        // A clone goes on from where its original had got to.
        let (mut values, mut passed, mut mapped) =
            (serial().filter_map(f), serial().filter(passes), serial().map(f));
        let rest = right.get(1..).unwrap_or_default();
        assert_eq!((values.next(), passed.next().map(|p| unboxed(&p))), (first.clone(), first));
        assert_eq!(
            (values.clone().fold(vec![], push), passed.clone().count()),
            (rest.to_vec(), rest.len())
        );
        assert_eq!(passed.clone().fold(vec![], |seen, p| push(seen, unboxed(&p))), rest);
        assert_eq!((&values.collect_vec()[..], &all_unboxed(passed)[..]), (rest, rest));
        mapped.next();
        assert!(mapped.clone().eq(expected.iter().skip(1).map(|p| value(p))));
    }

    let mut drawn = all_unboxed(all.sample(usize::MAX, &mut rand::rng()).unwrap());
    drawn.sort();
    assert!(drawn.iter().eq(expected.iter().sorted()));
}

#[test]
fn orders() {
    on_threads(3, || {
        for n in [0, 1, 4] {
            algos().for_each(|algo| check(algo, &identity(n), reference(algo, n)));
        }
        check(Lexicographic, &identity(5), (0..5).permutations(5).collect());
    });
}

#[test]
fn k_of_n() {
    on_threads(3, || {
        for (n, k) in [(0, 0), (0, 1), (3, 0), (3, 4), (3, usize::MAX), (4, 4), (5, 1), (6, 3)] {
            let some = k.min(9);
            check(Partial(k), &identity(n), (0..n).permutations(some).collect());
            check(Subsets(k), &identity(n), (0..n).combinations(some).collect());
            let values = &[2, 1, 2, 0, 1, 2][..n];
            check(DistinctPartial(k), values, reference::distinct(values, some));
            check(DistinctSubsets(k), values, reference::distinct_subsets(values, some));
            check(Groupings(k), &identity(n), reference::groupings(n, k));
        }
        for (n, k) in [(0, 0), (0, 1), (3, 0), (1, 4), (3, 4)] {
            check(Words(k), &identity(n), reference::words(n, k));
            check(Multisets(k), &identity(n), (0..n).combinations_with_replacement(k).collect());
        }
    });
}

#[test]
fn whole_families() {
    on_threads(3, || {
        for n in [0, 1, 2, 5] {
            check(Derangements, &identity(n), reference::derangements(n));
            check(Circular, &identity(n), reference::rings(n, true, false));
            check(Reversible, &identity(n), reference::rings(n, false, true));
            check(CircularReversible, &identity(n), reference::rings(n, true, true));
            let values = &[2, 1, 2, 0, 1][..n];
            check(Distinct, values, reference::distinct(values, n));
        }
    });
}

/// Each call compiles every method again, so one `of_sizes` stands for the six, which share a walk.
#[test]
fn sizes_and_products() {
    on_threads(3, || {
        for n in [0, 1, 4] {
            check(Subsets::of_sizes(..), &identity(n), (0..n).powerset().collect());
        }
        for lists in [lists(&[]), lists(&[2, 0]), lists(&[3, 1, 4, 2])] {
            check_whole(boxed_product(&lists), reference::product(&lists));
        }
    });
}

#[test]
fn known_values() {
    let all = || (0..3).map(Box::new).arrangements(Lexicographic);
    let costs = [[7, 2, 9], [3, 8, 1], [4, 6, 5]];
    let cost = |p: &[Boxed]| p.iter().zip(costs).map(|(job, row)| row[**job]).sum::<u32>();
    assert!(all().k_smallest_by_key(3, cost).map(|p| cost(&p)).eq([7, 10, 14]));

    let ballots = parse("012 120 201", '0');
    let pairs = |p: &[usize]| p.iter().copied().array_combinations::<2>().collect_vec();
    let agreement = |p: &[Boxed]| {
        let ours = pairs(&unboxed(p));
        ballots.iter().flat_map(|ballot| pairs(ballot)).filter(|pair| ours.contains(pair)).count()
    };
    let winners = all().max_set_by_key(agreement);
    assert!(winners.iter().map(|p| agreement(p)).eq([5; 3]));
    assert_eq!(all_unboxed(winners), ballots);

    let fours = [19, 22, 25, 26, 14, 17, 20, 21, 18].map(Box::new).arrangements(Subsets(4));
    assert_eq!(fours.count(), Ok(126));
    assert_eq!(fours.filter(|c| unboxed(c).iter().sum::<usize>() >= 92).count(), 4);
}

#[test]
fn the_memory_of_the_k_best_follows_the_results() {
    let all = || (0..7).map(Box::new).arrangements(Lexicographic);
    let falling = |p: &[Boxed]| Reverse(p.iter().fold(0, |number, digit| 10 * number + **digit));
    let few =
        allocation_counter::measure(|| assert_eq!(all().k_smallest_by_key(3, falling).len(), 3));
    assert!(few.bytes_max < 4096, "{few:?}");
}

/// The first six arrangements win, and all the later ones tie. A thread that knows of the winners
/// should clone none of its own candidates.
#[test]
fn threads_keep_nothing_that_has_already_lost() {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    static CLONES: AtomicUsize = AtomicUsize::new(0);
    static SEEN_FIRST: AtomicUsize = AtomicUsize::new(0);
    struct Counted(Box<usize>);
    impl Clone for Counted {
        fn clone(&self) -> Self {
            CLONES.fetch_add(1, Relaxed);
            Self(self.0.clone())
        }
    }
    // The other threads wait until the first has seen all six winners.
    let key = |p: &[Counted]| {
        let is_winner = p[..5].iter().zip(0..).all(|(item, position)| *item.0 == position);
        while !is_winner && SEEN_FIRST.load(Relaxed) < 6 {
            std::thread::yield_now();
        }
        SEEN_FIRST.fetch_add(usize::from(is_winner), Relaxed);
        usize::from(!is_winner)
    };
    let all = || (0..8).map(|i| Counted(Box::new(i))).arrangements(Lexicographic).par();
    let runs: [&(dyn Fn() -> usize + Sync); 2] =
        [&|| all().min_set_by_key(key).len(), &|| all().k_smallest_by_key(5, key).len()];
    for (run, len) in runs.into_iter().zip([6, 5]) {
        assert_eq!(on_threads(2, run), len);
        // A copy of the items for each thread, and the results.
        assert!(CLONES.swap(0, Relaxed) <= 8 * (2 + len));
        SEEN_FIRST.store(0, Relaxed);
    }
}

#[test]
fn a_nan_never_wins() {
    let all = || [f64::NAN, 2.0, 1.0, f64::NAN].map(Box::new).arrangements(Partial(1));
    let (key, only) = (|p: &[Box<f64>]| *p[0], |x| Some(vec![Box::new(x)]));
    assert_eq!([all().min_by_key(key), all().par().min_by_key(key)], [only(1.0), only(1.0)]);
    assert_eq!([all().max_by_key(key), all().par().max_by_key(key)], [only(2.0), only(2.0)]);
    assert_eq!(all().max_by_key(|p| (p[0].is_nan(), *p[0])), only(2.0));
    assert_eq!(all().min_by_key(|_| f64::NAN), None);
}
