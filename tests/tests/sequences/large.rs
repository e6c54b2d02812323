//! Large inputs work, or are refused at once with a message.

use crate::common::*;
use permgen::*;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

fn on_stack<T: Send + 'static>(kib: usize, run: impl FnOnce() -> T + Send + 'static) -> T {
    std::thread::Builder::new().stack_size(kib << 10).spawn(run).unwrap().join().unwrap()
}

#[test]
fn distinct_takes_little_stack() {
    for n in [1025, 4097, 8192] {
        let first = move || Distinct.for_each(&mut vec![7; n], |p| Err(p.len()));
        assert_eq!(on_stack(128, first), Err(n));
    }
}

/// A quadratic start would take minutes here in an unoptimised build.
#[test]
fn distinct_gathers_many_items_in_linear_time() {
    let n = 1 << 16;
    let shapes: [fn(usize) -> bool; 4] =
        [|i| i % 65_535 != 0, |i| i % 2 == 1, |i| i == 1, |i| i % 65_535 == 0];
    for shape in shapes {
        let mut items: Vec<bool> = (0..n).map(shape).collect();
        let mut gathered = items.clone();
        gathered.sort_by_key(|&item| item != items[0]);
        assert_eq!(Distinct.for_each(&mut items, |p| Err(p == gathered)), Err(true));
    }
}

fn descend(n: usize) -> Result<(), usize> {
    search(&mut identity(n), 0, |prefix, &depth| match prefix.len() {
        len if len == n => Err(depth + 1),
        _ => Ok(Some(depth + 1)),
    })
}

#[test]
fn a_deep_search_works_or_is_refused_by_name() {
    assert_eq!(on_stack(2048, || descend(10_000)), Err(10_000));
    let message = on_stack(2048, || panic_message(|| descend(1_000_000)));
    assert!(message.starts_with("`search` is too deep"), "{message}");
}

#[test]
fn a_large_state_takes_one_copy_for_each_depth() {
    fn leaves<const N: usize>() -> usize {
        let mut leaves = 0;
        search!(N = N, state = [0u64; 2048], |prefix, state| {
            leaves += usize::from(prefix.len() == N);
            Some(*state)
        });
        leaves
    }
    let literal = || {
        let mut prefixes = 0;
        search!(N = 5, state = [0u64; 2048], |_, state| {
            prefixes += 1;
            Some(*state)
        });
        search(&mut [0; 5], [0u64; 2048], |_, state| {
            prefixes += 1;
            Some(*state)
        });
        prefixes
    };
    assert_eq!(on_stack(512, literal), 2 * 325);
    assert_eq!(on_stack(512, leaves::<6>), 720);
}

#[test]
fn a_loop_for_each_length_takes_little_stack() {
    let run = || {
        let mut count = 0;
        Heap.for_each(&mut identity(7), |_| count += 1);
        Algo::Level.for_each(&mut identity(7), |_| count += 1);
        count + (0..7).arrangements(Partial(7)).map(|_| 1).sum::<usize>()
    };
    assert_eq!(on_stack(64, run), 3 * 5040);
}

#[test]
fn large_items_are_not_copied_for_each_step() {
    let run = || {
        let (items, mut sum) = (|| [0, 1, 2, 3, 4, 5].map(|item| [item; 512]), 0usize);
        permutations!(items = items(), unroll = 6, |p| sum += p[0][0]);
        permutations!(items = items(), algo = langdon, |p| sum += p[0][0]);
        sum
    };
    assert_eq!(on_stack(1024, run), 2 * 120 * 15);
}

/// Each part of 20 items would run for days, so a thread that went on would hang the test.
#[test]
fn a_panic_stops_threads_that_are_at_work() {
    const N: usize = if usize::BITS == 64 { 20 } else { 12 };
    let check = |run: &(dyn Fn(&(dyn Fn() + Sync)) + Sync)| {
        let calls = [0; 2].map(AtomicUsize::new);
        let visit = || {
            let thread = rayon::current_thread_index().unwrap();
            calls[thread].fetch_add(1, Relaxed);
            std::thread::sleep(std::time::Duration::from_micros(500));
            assert!(thread == 0 || calls[0].load(Relaxed) == 0, "both are at work");
        };
        assert_eq!(panic_message(|| on_threads(2, || run(&visit))), "both are at work");
        assert!(calls[0].load(Relaxed) < 100_000);
    };
    check(&|visit| Heap.par_fold(array::<20>(), || (), |(), _| visit(), |(), ()| ()));
    check(&|visit| _ = Heap.par_find(array::<20>(), |_| (visit(), false).1));
    check(&|visit| Heap.par_iter(array::<N>()).for_each(|_| visit()));
    check(&|visit| _ = (0..20).arrangements(Derangements).par().min_by_key(|_| visit()));
    for algo in algos() {
        check(&|visit| _ = (0..20).arrangements(algo).par().min_by_key(|_| visit()));
    }
}

#[test]
fn going_backwards_panics_as_documented_when_the_length_does_not_fit() {
    let iter = || Heap.iter(array::<21>());
    assert!(panic_message(|| iter().take(3).next_back()).contains("does not fit in a usize"));
    panic_message(|| iter().skip(1).next_back());

    let mut skipped = iter();
    skipped.nth(1);
    assert_eq!(skipped.next_back().unwrap()[..], unranked(Algo::Heap, 21, factorial(21) - 1));
}
