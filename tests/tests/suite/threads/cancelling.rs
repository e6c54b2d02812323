//! A match or a panic on one thread cancels the others.

use crate::common::*;
use permgen::*;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[test]
fn find_stops_the_other_threads() {
    // A thread that was not cancelled would never finish.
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

/// Each part of 20 items would run for days, so a thread that is not cancelled hangs the test.
#[test]
fn a_panic_stops_threads_that_are_at_work() {
    const N: usize = if usize::BITS == 64 { 20 } else { 12 };
    let check = |run: &(dyn Fn(&(dyn Fn() + Sync)) + Sync)| {
        let calls = [0; 2].map(AtomicUsize::new);
        let closure = || {
            let thread = rayon::current_thread_index().unwrap();
            calls[thread].fetch_add(1, Relaxed);
            std::thread::sleep(std::time::Duration::from_micros(500));
            assert!(thread == 0 || calls[0].load(Relaxed) == 0, "both are at work");
        };
        assert_eq!(panic_message(|| on_threads(2, || run(&closure))), "both are at work");
        assert!(calls[0].load(Relaxed) < 100_000);
    };
    check(&|closure| Heap.par_fold(array::<20>(), || (), |(), _| closure(), |(), ()| ()));
    check(&|closure| _ = Heap.par_find(array::<20>(), |_| (closure(), false).1));
    check(&|closure| Heap.par_iter(array::<N>()).for_each(|_| closure()));
    check(&|closure| _ = (0..20).arrangements(Derangements).par().min_by_key(|_| closure()));
    for algo in algos() {
        check(&|closure| _ = (0..20).arrangements(algo).par().min_by_key(|_| closure()));
    }
}
