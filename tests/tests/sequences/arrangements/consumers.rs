//! The methods that keep the best, fold, stop early or lend a buffer, on one thread and on many.

use crate::common::items::*;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::cmp::Reverse;
use std::rc::Rc;
use std::sync::Mutex;

/// Keys with many ties, with some NaN, with only NaN, and all equal.
const KEYS: [fn(&[usize]) -> f64; 4] = [
    |p| (weighted_sum(p) % 7) as f64,
    |p| if weighted_sum(p) % 3 == 0 { f64::NAN } else { weighted_sum(p) as f64 },
    |_| f64::NAN,
    |_| 1.0,
];

/// The whole sequence, a middle range and an empty one.
fn ranges(len: usize) -> [std::ops::Range<usize>; 3] {
    [0..len, len / 3..len - len / 4, len..len]
}

/// Checks the methods that are compiled for every family.
fn check_case(case: &Case, expected: &[Vec<usize>]) {
    let _case = case.named_on_failure();
    for range in ranges(expected.len()) {
        let (ranks, expected) = (between(range.start, range.end), &expected[range]);
        let (steps, all) = (case.heavy().ranks(ranks), case.visits().ranks(ranks));
        for plain_key in KEYS {
            let (key, whole) = (&|p: &[_]| plain_key(&values(p)), |p: &Vec<_>| plain_key(p) as u64);
            let numbers = || expected.iter().filter(|p| !plain_key(p).is_nan()).cloned();
            let with_key = |p: Vec<usize>| (plain_key(&p), p);
            let least = numbers().min_by_key(whole).map(with_key);
            assert_eq!([all.min_with_key(key), all.par_min_with_key(key)], [least.clone(), least]);
            assert_eq!(all.max_with_key(key), numbers().max_by_key(whole).map(with_key));
            assert_eq!(all.min_set_by_key(key), numbers().min_set_by_key(whole));
            let ranked = numbers().sorted_by_key(whole).collect_vec();
            for k in [0, 1, 7, usize::MAX] {
                assert_eq!(all.par_k_smallest_by_key(k, key), ranked[..k.min(ranked.len())]);
            }
        }
        check_iterators(&*steps, expected);
        let drawn = all.sample(usize::MAX, &mut rand::make_rng()).unwrap();
        assert!(listed(drawn).iter().sorted().eq(expected.iter().sorted()));
    }
}

fn check_iterators(all: &dyn Steps<Heavy>, expected: &[Vec<usize>]) {
    // An arrangement from `iter` never changes while it is held. If none is held, all share a buffer.
    for every in [1, 3] {
        let kept = all.iter().enumerate().filter_map(|(i, p)| {
            assert_eq!(values(&p), expected[i]);
            (i % every == 0).then_some(p)
        });
        let kept = kept.collect_vec();
        assert!(kept.iter().map(|p| values(p)).eq(expected.iter().step_by(every).cloned()));
    }
    assert!(all.iter().map(|p| Rc::as_ptr(&p)).all_equal());
    assert!(all.iter().step_by(5).map(|p| values(&p)).eq(expected.iter().step_by(5).cloned()));

    // A clone goes on from where its original had got to.
    for modulus in [1, 5, usize::MAX] {
        let passes = |p: &[usize]| (weighted_sum(p) + 1) % modulus == 0;
        let predicate = |p: &[_]| passes(&values(p));
        let (mut passed, mut right) =
            (all.filter(&predicate), expected.iter().filter(|p| passes(p)));
        assert_eq!(passed.next().map(|p| values(&p)).as_ref(), right.next());
        assert!(listed(passed.clone()).iter().eq(right.clone()) && listed(passed).iter().eq(right));
    }
    let mut mapped = all.map(&values);
    mapped.next();
    assert!(mapped.clone().eq(expected.iter().skip(1).cloned()));
}

/// Checks every method. Each type of sequence compiles them all again.
fn check_whole<S: Sequence<Heavy>>(all: Arrangements<Heavy, S>, expected: Perms) {
    for range in ranges(expected.len()) {
        let part = all.clone().ranks(range.start as u128..range.end as u128);
        check_best(&part, &expected[range.clone()]);
        check_other_methods(&part, &expected[range]);
    }
}

fn check_best<S: Sequence<Heavy>>(all: &Arrangements<Heavy, S>, expected: &[Vec<usize>]) {
    for plain_key in KEYS {
        let key = |p: &[Heavy]| plain_key(&values(p));
        let whole = |p: &Vec<usize>| plain_key(p) as u64;
        let numbers = || expected.iter().filter(|p| !plain_key(p).is_nan()).cloned();
        let with_key = |p: Vec<usize>| (plain_key(&p), p);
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
                let best = best.map(|best| best.map(|(key, p)| (key, values(&p))));
                assert_eq!((best, ties.map(listed)), right);
                for k in [0, 1, 7, usize::MAX] {
                    let top = [$all.k_smallest_by_key(k, key), $all.k_largest_by_key(k, key)];
                    assert_eq!(
                        top.map(listed),
                        ranked.clone().map(|all| all.take(k).collect_vec())
                    );
                }
            };
        }
        check!(all.clone());
        check!(all.clone().par());
    }
}

fn check_other_methods<S: Sequence<Heavy>>(all: &Arrangements<Heavy, S>, expected: &[Vec<usize>]) {
    let (serial, par) = (|| all.clone(), || all.clone().par());
    let push = |seen: Perms, p: Vec<usize>| seen.into_iter().chain([p]).collect();
    assert_eq!(listed(serial().collect::<Vec<_>>()), expected);
    assert_eq!(serial().fold(vec![], |seen, p| push(seen, values(p))), expected);
    assert_eq!(serial().into_iter().map(|p| values(&p)).fold(vec![], push), expected);

    let seen = Mutex::new(vec![]);
    par().for_each(|p| seen.lock().unwrap().push(values(p)));
    assert!(seen.into_inner().unwrap().iter().sorted().eq(expected.iter().sorted()));

    assert!(all.into_iter().map(|p| values(&p)).eq(expected.iter().cloned()));

    for modulus in [1, 5, usize::MAX] {
        let value = |p: &[usize]| ((weighted_sum(p) + 1) % modulus == 0).then(|| p.to_vec());
        let (f, passes) =
            (|p: &[Heavy]| value(&values(p)), |p: &[Heavy]| value(&values(p)).is_some());
        let right = expected.iter().filter_map(|p| value(p)).collect_vec();
        let first = right.first().cloned();
        assert_eq!([serial().find_map(f), par().find_map(f)], [first.clone(), first.clone()]);
        assert_eq!(par().for_each(|p| f(p).map_or(Ok(()), Err)).err(), first);
        assert_eq!([serial().any(passes), par().any(passes)], [first.is_some(); 2]);
        assert_eq!([serial().all(passes), par().all(passes)], [right.len() == expected.len(); 2]);

        // A clone goes on from where its original had got to.
        let (mut found, mut passed) = (serial().filter_map(f), serial().filter(passes));
        let rest = right.get(1..).unwrap_or_default();
        assert_eq!((found.next(), passed.next().map(|p| values(&p))), (first.clone(), first));
        assert_eq!(
            (found.clone().fold(vec![], push), passed.clone().count()),
            (rest.to_vec(), rest.len())
        );
        assert_eq!(passed.clone().fold(vec![], |seen, p| push(seen, values(&p))), rest);
        assert_eq!((&found.collect_vec()[..], &listed(passed)[..]), (rest, rest));
    }
}

#[test]
fn every_family() {
    let shapes = [(0, 0), (0, 1), (1, 4), (2, 2), (3, 0), (3, 4), (4, 4), (5, 1), (6, 3)];
    let is_wanted = |case: &Case| match case.entry.takes {
        Takes::Order => [0, 1, 4].contains(&case.shape.n()),
        Takes::Nothing => case.shape.n() < 6,
        _ => true,
    };
    let cases = of_shapes(shapes).into_iter().filter(is_wanted);
    let cases = cases.chain(of_ranges(&[(0, 0, 2), (3, 0, 4)])).chain([of_lists(&[3, 1, 4, 2])]);
    on_threads(3, || {
        up_to(120, cases).iter().for_each(|(case, expected)| check_case(case, expected))
    });
}

#[test]
fn the_largest_size_has_no_arrangements_unless_items_repeat() {
    for name in ["Partial", "Subsets", "DistinctPartial", "DistinctSubsets", "Groupings"] {
        check_case(&case(name, &[2, 1, 2], Argument::Size(usize::MAX)), &[]);
    }
}

/// The methods that `check_case` leaves out add no code that depends on the sequence. So they are
/// compiled for one walk that moves the items, and for one that follows a tree.
#[test]
fn every_method() {
    on_threads(3, || {
        for n in [0, 1, 4] {
            let items = || heavy(&identity(n));
            #[cfg(feature = "full")]
            algos().for_each(|algo| {
                check_whole(items().arrangements(algo), reference::reference(algo, n))
            });
            check_whole(items().arrangements(Subsets::of_sizes(..)), (0..n).powerset().collect());
        }
    });
}

#[test]
fn known_values() {
    let all = || heavy(&identity(3)).arrangements(Algo::Lexicographic);
    let costs = [[7, 2, 9], [3, 8, 1], [4, 6, 5]];
    let cost = |p: &[Heavy]| p.iter().zip(costs).map(|(job, row)| row[job.value]).sum::<u32>();
    assert!(all().k_smallest_by_key(3, cost).map(|p| cost(&p)).eq([7, 10, 14]));

    let ballots = parse("012 120 201", '0');
    let pairs = |p: &[usize]| p.iter().copied().array_combinations::<2>().collect_vec();
    let agreement = |p: &[Heavy]| {
        let ours = pairs(&values(p));
        ballots.iter().flat_map(|ballot| pairs(ballot)).filter(|pair| ours.contains(pair)).count()
    };
    let winners = all().max_set_by_key(agreement);
    assert!(winners.iter().map(|p| agreement(p)).eq([5; 3]));
    assert_eq!(listed(winners), ballots);

    let fours = heavy(&[19, 22, 25, 26, 14, 17, 20, 21, 18]).arrangements(Subsets(4));
    assert_eq!(fours.count(), Ok(126));
    assert_eq!(fours.filter(|c| values(c).iter().sum::<usize>() >= 92).count(), 4);
}

#[test]
fn the_memory_of_the_k_best_follows_the_results() {
    let all = || heavy(&identity(7)).arrangements(Lexicographic);
    let falling =
        |p: &[Heavy]| Reverse(p.iter().fold(0, |number, digit| 10 * number + digit.value));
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
