//! A match or a panic on one thread cancels the others.

use crate::common::*;
use permgen::*;
use rayon::prelude::*;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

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
    #[cfg(feature = "full")]
    for algo in algos() {
        check(&|closure| _ = (0..20).arrangements(algo).par().min_by_key(|_| closure()));
    }
}

/// Nothing is pruned, since a NaN skips nothing, so the search would run for ever.
#[test]
fn a_panic_stops_the_other_threads_of_a_search() {
    let check = |run: &(dyn Fn(&(dyn Fn() + Sync)) + Sync)| {
        for culprit in 0..2 {
            let (calls, later_calls) = (AtomicUsize::new(0), AtomicUsize::new(0));
            let has_panicked = AtomicBool::new(false);
            let closure = || {
                if rayon::current_thread_index() != Some(culprit) {
                    calls.fetch_add(1, Relaxed);
                    later_calls.fetch_add(has_panicked.load(Relaxed).into(), Relaxed);
                } else if calls.load(Relaxed) > 0 {
                    let _unwinding = SetOnDrop(&has_panicked);
                    panic!("both are at work");
                }
                std::thread::sleep(std::time::Duration::from_micros(100));
            };
            assert_eq!(panic_message(|| on_threads(2, || run(&closure))), "both are at work");
            assert!(later_calls.into_inner() < 10_000);
        }
    };
    let all = || (0..30).map(Box::new).arrangements(Derangements).par();
    let minimize = |step: &(dyn Fn() + Sync), cost: &(dyn Fn() + Sync)| {
        all().minimize((), |_, ()| (step(), Some(())).1, |()| (cost(), f64::NAN).1);
    };
    check(&|closure| minimize(closure, &|| ()));
    check(&|closure| minimize(&|| (), closure));
    check(&|closure| all().search((), |_, ()| (closure(), Some(())).1));
}

/// Seven divides the number of permutations, so not even the last chunk is short.
#[test]
fn a_panic_does_not_shorten_the_chunks_of_another_thread() {
    type OnChunk<'a> = &'a (dyn Fn(usize) + Sync);
    let check = |run: &(dyn Fn(OnChunk) + Sync)| {
        let (arrivals, short) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let has_panicked = AtomicBool::new(false);
        // The first thread to arrive waits in its share until the second has panicked.
        let on_chunk = |len| {
            if arrivals.fetch_add(1, Relaxed) == 1 {
                let _unwinding = SetOnDrop(&has_panicked);
                panic!("both are at work");
            }
            while !has_panicked.load(Relaxed) {
                std::thread::yield_now();
            }
            short.fetch_add(usize::from(len != 7), Relaxed);
        };
        assert_eq!(panic_message(|| on_threads(2, || run(&on_chunk))), "both are at work");
        assert_eq!(short.into_inner(), 0);
    };
    let all = || Heap.par_iter(array::<9>());
    check(&|on_chunk| all().chunks(7).for_each(|chunk| on_chunk(chunk.len())));
    check(&|on_chunk| all().rev().chunks(7).for_each(|chunk| on_chunk(chunk.len())));
    check(&|on_chunk| all().fold_chunks(7, || 0, |len, _| len + 1).for_each(on_chunk));
}

/// Tells other threads that a panic has printed its message and begun to unwind.
struct SetOnDrop<'a>(&'a AtomicBool);

impl Drop for SetOnDrop<'_> {
    fn drop(&mut self) {
        self.0.store(true, Relaxed);
    }
}
