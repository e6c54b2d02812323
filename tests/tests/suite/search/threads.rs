//! How threads share a search.

use crate::common::*;
use permgen::*;
use std::cell::Cell;
use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// The search runs until three threads have called the closure, or a deadline passes.
#[test]
fn a_search_of_one_level_is_shared() {
    fn check<A: Send + Copy>(state: A) {
        let (threads, deadline) =
            (Mutex::new(HashSet::new()), Instant::now() + Duration::from_secs(20));
        let closure = |_: &[usize], &state: &A| {
            threads.lock().unwrap().insert(rayon::current_thread_index());
            std::thread::sleep(Duration::from_millis(1));
            let is_over = threads.lock().unwrap().len() == 3 || Instant::now() > deadline;
            if is_over { Break(()) } else { Continue(Some(state)) }
        };
        _ = on_threads(3, move || {
            (0..100_000).arrangements(Partial(1)).par().search(state, closure)
        });
        assert_eq!(threads.into_inner().unwrap().len(), 3);
    }
    check(());
    check(0u32);
}

/// All the work is in the subtree of one prefix of 30 items. The search stops only when all three
/// threads have a share of it.
#[test]
fn a_lone_deep_subtree_is_shared_and_a_stop_ends_it() {
    let threads = Mutex::new(HashSet::new());
    let closure = |prefix: &[usize], (): &()| {
        if prefix.len() <= 30 {
            return Continue((prefix[prefix.len() - 1] == prefix.len() - 1).then_some(()));
        }
        let mut threads = threads.lock().unwrap();
        let is_new = threads.insert(rayon::current_thread_index());
        if is_new && threads.len() == 3 { Break("shared") } else { Continue(Some(())) }
    };
    assert_eq!(
        on_threads(3, || (0..60).arrangements(Lexicographic).par().search((), closure)),
        Break("shared")
    );
}

#[test]
fn the_state_need_not_be_sync() {
    let closure = |prefix: &[usize], sum: &Cell<usize>| match sum.get() + prefix[prefix.len() - 1] {
        7 => Break(prefix.len()),
        sum => Continue(Some(Cell::new(sum))),
    };
    assert_eq!((0..5).arrangements(Partial(2)).par().search(Cell::new(0), closure), Break(2));
}

/// The first prefix is slow, so a later thread finds an equal cost sooner.
#[test]
fn a_tie_in_minimize_goes_to_the_first_in_rank_order() {
    let seen_later = AtomicUsize::new(0);
    let step = |p: &[usize], _: &u32| {
        while p == [0, 1, 2, 3, 4] && seen_later.load(Relaxed) == 0 {
            std::thread::yield_now();
        }
        seen_later.fetch_add(usize::from(p.len() == 10 && p[0] > 0), Relaxed);
        Some(0)
    };
    let best =
        on_threads(2, || (0..10).arrangements(Lexicographic).par().minimize(0, step, |&cost| cost));
    assert_eq!(best, Some((0, identity(10))));
}

/// A thread that was not cancelled would never finish.
#[test]
fn a_panic_in_minimize_stops_every_thread() {
    let calls = AtomicUsize::new(0);
    let step = |_: &[usize], _: &f64| {
        assert!(calls.fetch_add(1, Relaxed) != 5000, "in the step");
        Some(f64::NAN)
    };
    let run = || (0..30).arrangements(Lexicographic).par().minimize(0.0, step, |&cost| cost);
    assert_eq!(panic_message(|| on_threads(3, run)), "in the step");
}
