//! Threads give the answers of one thread.

use crate::common::reference::reference;
use crate::common::*;
use permgen::*;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[test]
fn parts_are_joined_in_rank_order() {
    for algo in algos() {
        for_const!(N in [0, 3, 7] {
            let fold = || algo.par_fold(array::<N>(), Vec::new, |all, p| all.push(p.to_vec()), |a, b| [a, b].concat());
            assert!(on_threads(3, fold) == reference(algo, N), "{algo}");
        });
    }
}

#[test]
fn even_a_float_sum_is_the_same_on_any_number_of_threads() {
    let sum = || {
        Heap.par_fold(
            [0.1, 0.7, 1e9, 3.3, 1e-5, 2.0, 9.1],
            || 0.0,
            |sum, p| *sum += p[0] / p[6],
            |a, b| a + b,
        )
    };
    assert_eq!([on_threads(2, sum), on_threads(5, sum)], [on_threads(1, sum); 2]);
}

#[test]
fn find_gives_the_first_match() {
    for algo in algos() {
        let all = reference(algo, 7);
        for x in 0..7 {
            let matches = |p: &[usize]| p[0] == x && p[6] == 3;
            let found = on_threads(4, || algo.par_find(array::<7>(), |p| matches(p)));
            assert_eq!(found.map(Vec::from).as_ref(), all.iter().find(|p| matches(p)));
        }
        assert_eq!(algo.par_find(array::<7>(), |p| p[..] == all[5039]).unwrap()[..], all[5039]);
    }
    assert_eq!(Heap.par_find([0u8; 0], |_| true), Some([]));
}

#[test]
fn find_stops_the_other_threads() {
    // Any thread that went on would never finish.
    let target = unranked(Algo::Heap, 40, 300_000);
    assert_eq!(
        on_threads(4, || Heap.par_find(array::<40>(), |p| p[..] == target)).unwrap()[..],
        target
    );

    // Once both threads are at work, the first part matches. The other part is then cut short.
    let calls = AtomicUsize::new(0);
    let first = |p: &[usize; 20]| {
        if *p == array() {
            while calls.load(Relaxed) == 0 {
                std::thread::yield_now();
            }
            return true;
        }
        calls.fetch_add(1, Relaxed);
        std::thread::sleep(std::time::Duration::from_micros(200));
        false
    };
    assert_eq!(on_threads(2, || Heap.par_find(array(), first)), Some(array()));
    assert!(calls.into_inner() < 100_000);
}

/// A thread that waits for the other pool starts whatever is queued, on top of its own stack.
#[test]
fn a_closure_may_wait_on_another_pool() {
    thread_local!(static DEPTH: std::cell::Cell<usize> = const { std::cell::Cell::new(0) });
    let other = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let check = |run: &(dyn Fn(&(dyn Fn() + Sync)) + Sync)| {
        let calls = AtomicUsize::new(0);
        let visit = || {
            assert!(DEPTH.replace(DEPTH.get() + 1) < 2, "too deep");
            let count = other.install(|| calls.fetch_add(1, Relaxed));
            DEPTH.set(DEPTH.get() - 1);
            assert!(count < 2000, "enough");
        };
        assert_eq!(panic_message(|| on_threads(2, || run(&visit))), "enough");
    };
    let all = || (0..12).map(Box::new).arrangements(Heap).par();
    check(&|visit| _ = all().min_by_key(|_| visit()));
    check(&|visit| all().for_each(|_| visit()));
    check(&|visit| Heap.par_fold(array::<12>(), || (), |(), _| visit(), |(), ()| ()));
}

#[test]
fn par_iter_is_indexed() {
    for algo in algos() {
        let (all, iter) = (reference(algo, 6), || algo.par_iter(array::<6>()).map(Vec::from));
        assert_eq!(iter().len(), 720);
        assert_eq!(iter().with_max_len(7).collect::<Perms>(), all);
        assert_eq!(iter().skip(100).take(300).collect::<Perms>(), all[100..400]);
        assert_eq!(iter().skip(720).count() + iter().take(0).count(), 0);
        assert!(iter().rev().zip(all.par_iter().rev()).all(|(p, q)| p == *q));
    }
    assert!(panic_message(|| Heap.par_iter([0; 21]).len()).contains("use `par_fold`"));
    if usize::BITS == 32 {
        assert_eq!(Heap.par_iter([0; 12]).len(), 479_001_600);
        assert!(panic_message(|| Heap.par_iter([0; 13]).len()).contains("use `par_fold`"));
    }
}

#[test]
fn a_panic_reaches_the_caller() {
    let check = |p: &[usize]| assert!(p[..] != identity(p.len()), "in one part");
    assert_eq!(
        panic_message(|| Heap.par_fold(array::<9>(), || (), |(), p| check(p), |(), ()| ())),
        "in one part"
    );
    assert_eq!(
        panic_message(|| Heap.par_iter(array::<5>()).for_each(|p| check(&p))),
        "in one part"
    );
    let never = |p: &[usize; 30]| {
        check(p);
        false
    };
    assert_eq!(panic_message(|| Heap.par_find(array(), never)), "in one part");
    assert!(
        panic_message(|| Heap.par_fold([0; 35], || (), |(), _| (), |(), ()| ()))
            .contains("do not fit")
    );
}
