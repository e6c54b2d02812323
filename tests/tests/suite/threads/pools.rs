//! Closures that use rayon themselves.

use crate::common::*;
use permgen::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// A thread that waits for the other pool starts whatever is queued, on top of its own stack.
#[test]
fn a_closure_may_wait_on_another_pool() {
    thread_local!(static DEPTH: std::cell::Cell<usize> = const { std::cell::Cell::new(0) });
    let other = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let check = |run: &(dyn Fn(&(dyn Fn() + Sync)) + Sync)| {
        let calls = AtomicUsize::new(0);
        let closure = || {
            assert!(DEPTH.replace(DEPTH.get() + 1) < 2, "too deep");
            let count = other.install(|| calls.fetch_add(1, Relaxed));
            DEPTH.set(DEPTH.get() - 1);
            assert!(count < 2000, "enough");
        };
        assert_eq!(panic_message(|| on_threads(2, || run(&closure))), "enough");
    };
    let all = || (0..12).map(Box::new).arrangements(Heap).par();
    check(&|closure| _ = all().min_by_key(|_| closure()));
    check(&|closure| all().for_each(|_| closure()));
    check(&|closure| Heap.par_fold(array::<12>(), || (), |(), _| closure(), |(), ()| ()));
}
