//! A solver that is stopped, runs out of memory or meets a panic. `Model::solve` checks its claims.

use super::model::*;
use crate::common::items::{Blown, Cheap, FUSE, tick};
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::solving::{Progress, Rest};
use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Stops at each call of `stop_when` in turn. Returns what each call saw in the run that ends.
fn stop_everywhere(model: &Model, options: Options) -> Vec<Progress<f64>> {
    for last in 1.. {
        let seen = RefCell::new(Vec::new());
        let stop_when = |progress: &Progress<f64>| {
            seen.borrow_mut().push(*progress);
            seen.borrow().len() >= last
        };
        let found = model.solve(Options { stop_when: Some(&stop_when), ..options });
        let seen = seen.into_inner();
        if seen.len() < last {
            assert!(found.is_optimal);
            let cost = |cost: Option<f64>, or| cost.map_or(or, |cost| model.signed(cost));
            assert!(seen.iter().map(|progress| -cost(progress.best, f64::INFINITY)).is_sorted());
            assert!(seen.iter().map(|progress| cost(progress.bound, -f64::INFINITY)).is_sorted());
            return seen;
        }
        assert_eq!(seen.len(), last, "it was asked again after it said to stop");
        assert_eq!(found.best.map(|(cost, _)| cost), seen[last - 1].best);
        assert!(found.is_optimal || found.bound == seen[last - 1].bound);
    }
    unreachable!()
}

#[test]
fn a_stop_between_two_searches() {
    for (case, expected) in solvable(65, [not_empty(4, 3), not_empty(6, 2)].concat()) {
        let (_case, all) = (case.named_on_failure(), case.searches().unwrap());
        let mut model = Model::new(&*all, &expected, &timed);
        for dominance in [None, Some(EARLIER)] {
            model.dominance = dominance;
            let loose: Lookahead =
                &|&state, position, _| model.tight_bound(state, position) - (state % 5) as f64;
            let bounded = Options { bound: Some(loose), ..Options::default() };
            stop_everywhere(&model, Options::default());
            stop_everywhere(&model, bounded);
            stop_everywhere(&model, Options { better_than: model.optimum, ..bounded });
        }
    }
}

/// No two prefixes merge and the bound is weak, so the later searches make thousands of calls.
#[test]
fn a_stop_in_the_middle_of_a_layer() {
    let step = |state: usize, position, item| {
        let state = (state * 13 + item + 1) % 100_000_007;
        Some((state, ((state * 7 + position) % 23) as f64))
    };
    let sized = [("Subsets", 12, 6), ("Multisets", 6, 7), ("Words", 3, 6), ("Partial", 7, 4)];
    let more = [("Groupings", 9, 3), ("SetPartitions", 7, 7), ("DistinctSubsets", 12, 5)];
    let sized = sized.into_iter().chain(more).chain([("DistinctPartial", 7, 4)]);
    let orders = [("Lexicographic", 6), ("Circular", 7), ("Derangements", 6), ("Distinct", 6)];
    let cases = sized
        .map(|(name, n, k)| case(name, &identity(n), Argument::Size(k)))
        .chain(orders.map(|(name, n)| case(name, &identity(n), Argument::Nothing)))
        .chain([of_lists(&[3, 2, 4, 3, 3, 3])]);
    for (number, case) in cases.enumerate() {
        let (_case, all) = (case.named_on_failure(), case.searches().unwrap());
        let mut model = Model::new(&*all, &case.expected(), &step);
        model.dominance = (number % 2 == 1).then_some(EQUAL);
        let searches = Cell::new(0);
        let weak: Lookahead = &|&state, position, _| {
            searches.set(searches.get() + usize::from(position == 0));
            model.tight_bound(state, position) - 200.0
        };
        let options = Options { bound: Some(weak), ..Options::default() };
        model.solve(options);
        let stops_between = searches.get() - 1;
        assert!(stop_everywhere(&model, options).len() > stops_between);
    }
}

/// A search that is far too large to end is asked often, and makes no call after the stop.
#[test]
fn a_stop_comes_promptly() {
    let all = case("Lexicographic", &identity(200), Argument::Nothing).searches().unwrap();
    let (steps, asked_at) = (Cell::new(0), Cell::new(0));
    let step = |&last: &usize, _, item: &Cheap, _: Rest<Cheap>| {
        steps.set(steps.get() + 1);
        Some((item.value, ((last * 31 + item.value * 17) % 101) as f64))
    };
    let stop_when = |progress: &Progress<f64>| {
        assert_eq!(progress.steps, steps.get());
        assert!(progress.steps - asked_at.replace(progress.steps) <= 2000);
        progress.best.is_some()
    };
    let found = all.solve(&step, Options { stop_when: Some(&stop_when), ..Options::default() });
    assert_eq!((steps.get(), found.is_optimal), (asked_at.get(), false));
    assert!(found.best.unwrap().1.iter().map(|item| item.value).sorted().eq(0..200));
}

#[test]
fn every_limit_on_memory_gives_a_true_answer() {
    let mut unproved_answers = 0;
    for (number, (case, expected)) in solvable(130, not_empty(5, 3)).into_iter().enumerate() {
        let (_case, all) = (case.named_on_failure(), case.searches().unwrap());
        let mut model = Model::new(&*all, &expected, &timed);
        model.dominance = (number % 2 == 1).then_some(EARLIER);
        let loose: Lookahead = &|&state, position, _| model.tight_bound(state, position) - 9.0;
        let solve = |bytes| {
            model.solve(Options {
                bound: Some(loose),
                memory_limit: Some(bytes),
                ..Options::default()
            })
        };
        let limits = std::iter::successors(Some(0), |bytes| Some(bytes + 8 + bytes / 24));
        let unproved = limits.map(solve).take_while(|found| !found.is_optimal).collect_vec();
        assert!(unproved[0].best.is_none());
        unproved_answers += unproved.iter().filter(|found| found.best.is_some()).count();
        assert!(solve(usize::MAX).is_optimal);
    }
    assert!(unproved_answers > 20, "{unproved_answers}");
}

#[test]
fn the_limit_on_memory_is_kept() {
    const LIMIT: usize = 100_000;
    let all = case("Lexicographic", &identity(12), Argument::Nothing).searches().unwrap();
    let step = |_: &usize, _, item: &Cheap, _: Rest<Cheap>| Some((item.value, 1.0));
    let info = allocation_counter::measure(|| {
        let found = all.solve(&step, Options { memory_limit: Some(LIMIT), ..Options::default() });
        assert!(found.best.is_some() && !found.is_optimal);
    });
    assert!((LIMIT / 2..LIMIT * 6 / 5).contains(&(info.bytes_max as usize)), "{info:?}");
}

#[test]
fn a_panic_in_any_closure_leaks_nothing() {
    const CLOSURES: [&str; 6] = ["step", "bound", "estimate", "stop_when", "key", "dominates"];
    let mut have_panicked = Vec::new();
    for case in not_empty(4, 3).iter().filter(|case| case.searches().is_some()) {
        let all = case.searches().unwrap();
        for (closure, fuse) in CLOSURES.into_iter().cartesian_product([0, 1, 6]) {
            // Only the chosen closure burns the fuse, and not the clones of items.
            let remaining = Cell::new(Some(fuse));
            let call = |name| {
                if name == closure {
                    FUSE.set(remaining.get());
                    tick();
                    remaining.set(FUSE.take());
                }
            };
            let step = |&state: &usize, position, item: &Cheap, _: Rest<Cheap>| {
                call("step");
                timed(state, position, item.value)
            };
            let bound: Lookahead = &|_, _, _| (call("bound"), 1000.0).1;
            let estimate: Lookahead = &|_, _, _| (call("estimate"), 0.0).1;
            let stop_when: StopWhen = &|_| (call("stop_when"), false).1;
            let dominance: Dominance =
                (&|_| (call("key"), 0).1, &|a, b| (call("dominates"), a == b).1);
            let options = Options {
                bound: Some(bound),
                estimate: Some(estimate),
                stop_when: Some(stop_when),
                max_with_dominance: Some(dominance),
                ..Options::default()
            };
            let mut has_panicked = false;
            let info = allocation_counter::measure(|| {
                let outcome = catch_unwind(AssertUnwindSafe(|| all.solve(&step, options)));
                has_panicked = outcome.is_err();
                assert!(outcome.err().is_none_or(|payload| payload.is::<Blown>()));
            });
            assert_eq!(info.bytes_current, 0, "{closure} in {case:?}");
            have_panicked.extend(has_panicked.then_some(closure));
        }
    }
    assert!(CLOSURES.iter().all(|closure| have_panicked.contains(closure)));
}
