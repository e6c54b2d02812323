//! A solver that runs to its end proves the optimum, whatever its options.

use super::model::*;
use crate::common::items::{Cheap, values};
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::solving::Rest;
use permgen::*;
use std::cell::Cell;

/// Solves with no option, with each alone, and with all together.
fn check(all: &dyn Searches, expected: &[Vec<usize>], step: Transition, dominance: Dominance) {
    let mut model = Model::new(all, expected, step);
    for dominance in [None, Some(dominance)] {
        model.dominance = dominance;
        let bound: Lookahead = &|&state, position, _| model.tight_bound(state, position);
        let misleading: Lookahead = &|state, position, rest| -9.0 * bound(state, position, rest);
        let none = Options::default();
        let together = Options {
            bound: Some(bound),
            estimate: Some(misleading),
            better_than: model.optimum.map(|cost| cost + 1.0),
            stop_when: Some(&|_| false),
            memory_limit: Some(1 << 20),
            ..none
        };
        for options in [
            none,
            Options { bound: together.bound, ..none },
            Options { estimate: together.estimate, ..none },
            Options { better_than: together.better_than, ..none },
            together,
            Options { better_than: model.optimum, ..together },
        ] {
            assert!(model.solve(options).is_optimal);
        }
    }
}

#[test]
fn every_family_gives_what_visiting_and_min_total_do() {
    let shapes = [(0, 0), (0, 2), (1, 1), (3, 0), (2, 3), (4, 2), (4, 4), (5, 3)];
    let more = [case("Groupings", &identity(6), Argument::Size(2))];
    for (case, expected) in solvable(65, [of_shapes(shapes), more.to_vec()].concat()) {
        let (_case, all) = (case.named_on_failure(), case.searches().unwrap());
        check(&*all, &expected, &timed, EARLIER);
        let [least, _] = case.prunes().unwrap().totals(0, &timed);
        let found = Model::new(&*all, &expected, &timed).solve(Options::default());
        assert_eq!(found.best.map(|best| best.0), least.unwrap().map(|best| best.0));
    }
}

#[test]
fn a_range() {
    for (case, expected) in solvable(130, not_empty(5, 3)) {
        let (_case, len) = (case.named_on_failure(), expected.len());
        for (start, end) in [(len / 3, len / 2 + 1), (len - 1, len), (1, 1)] {
            let all = case.searches().unwrap().ranks(between(start, end));
            check(&*all, &expected[start..end], &timed, EARLIER);
        }
    }
}

#[test]
fn ties_nans_and_no_solution() {
    let steps: [Transition; 4] = [
        &|_, _, item| Some((item % 2, 0.0)),
        &|_, position, item| Some((0, if item + position == 2 { f64::NAN } else { item as f64 })),
        &|_, _, _| Some((0, f64::NAN)),
        &|_, position, item| (position < 1).then_some((item, 1.0)),
    ];
    for (case, expected) in solvable(24, not_empty(4, 2)) {
        let (_case, all) = (case.named_on_failure(), case.searches().unwrap());
        steps.iter().for_each(|step| check(&*all, &expected, step, EQUAL));
    }
}

#[test]
fn a_nan_in_an_option_promises_nothing() {
    for (case, expected) in solvable(65, not_empty(4, 3)) {
        let (_case, all) = (case.named_on_failure(), case.searches().unwrap());
        let mut model = Model::new(&*all, &expected, &timed);
        for dominance in [None, Some(EARLIER)] {
            model.dominance = dominance;
            let patchy: Lookahead = &|&state, position, _| match (state + position) % 2 {
                0 => model.tight_bound(state, position),
                _ => f64::NAN,
            };
            let none = Options { stop_when: Some(&|_| false), ..Options::default() };
            assert!(model.solve(Options { bound: Some(patchy), ..none }).is_optimal);
            assert!(model.solve(Options { estimate: Some(patchy), ..none }).is_optimal);
            assert!(model.solve(Options { better_than: Some(f64::NAN), ..none }).is_optimal);
        }
    }
}

#[test]
fn a_range_of_more_than_128_items() {
    let step = |last, position, item| Some((item % 2, ((last + item * position) % 7) as f64));
    for case in not_empty(130, 3).iter().filter(|case| case.searches().is_some()) {
        let _case = case.named_on_failure();
        let last = case.heavy().count().map_or(u128::MAX, |count| count - 1);
        let ranks = bounds(last / 3..=last.min(last / 3 + 9));
        let (all, expected) = (case.searches().unwrap().ranks(ranks), case.heavy().ranks(ranks));
        let model = Model::new(&*all, &listed(expected.owned()), &step);
        let bound: Lookahead = &|&state, position, _| model.tight_bound(state, position);
        assert!(model.solve(Options { bound: Some(bound), ..Options::default() }).is_optimal);
    }
}

/// The options must also save work, or a solver that ignored them would pass the other tests.
#[test]
fn a_bound_an_estimate_and_dominance_each_help() {
    let (case, calls) = (case("Words", &identity(3), Argument::Size(6)), Cell::new(0));
    let step = |state, position, item| {
        calls.set(calls.get() + 1);
        timed(state, position, item)
    };
    let all = case.searches().unwrap();
    let mut model = Model::new(&*all, &case.expected(), &step);
    let steps = |model: &Model, options| {
        calls.set(0);
        model.solve(options);
        calls.get()
    };
    let plain = steps(&model, Options::default());
    model.dominance = Some(EARLIER);
    assert!(steps(&model, Options::default()) < plain / 2);

    // In `Words` the bound is exact, so it leads the first, greedy search to the optimum.
    let exact: Lookahead = &|&state, position, _| model.tight_bound(state, position);
    assert_eq!(steps(&model, Options { bound: Some(exact), ..Options::default() }), 18);
    let greedy = Options { stop_when: Some(&|_| true), ..Options::default() };
    let cost = |estimate| {
        let found = model.solve(Options { estimate: Some(estimate), ..greedy });
        found.best.map(|(cost, _)| model.signed(cost))
    };
    let misleading: Lookahead = &|state, position, rest| -9.0 * exact(state, position, rest);
    assert_eq!(cost(exact), model.optimum);
    assert_ne!(cost(misleading), model.optimum);
}

/// A knapsack in which the value grows with the weight, so that hardly any state dominates another.
#[test]
fn many_states_with_one_key() {
    let case = case("Words", &[0, 1], Argument::Size(7));
    let step = |weight, position: usize, taken: usize| {
        let own = taken << (position * 3 % 7);
        (weight + own <= 100).then_some((weight + own, -((own + taken * (position % 2)) as f64)))
    };
    check(&*case.searches().unwrap(), &case.expected(), &step, (&|_| 0, &|a, b| a <= b));
}

#[test]
fn max_with_equal_states_and_integer_costs() {
    let gain = |last: i32, item: i32| (last * 7 + item * item) % 11 - 5;
    let all = (0..6).arrangements(Partial(4));
    let found = all.solver(0, |&last, _, &item, _| Some((item, gain(last, item)))).max();
    let total = |p: &[i32]| gain(0, p[0]) + p.windows(2).map(|w| gain(w[0], w[1])).sum::<i32>();
    let (best, p) = found.best.unwrap();
    assert_eq!(Some(best), (0..6).permutations(4).map(|p| total(&p)).max());
    assert_eq!((total(&p), found.is_optimal, found.bound), (best, true, Some(best)));
}

#[test]
fn a_tie_is_settled_the_same_way_each_time() {
    let all = case("Lexicographic", &identity(5), Argument::Nothing).searches().unwrap();
    let step = |_: &usize, _, item: &Cheap, _: Rest<Cheap>| Some((item.value, 1.0));
    let solve = |_| values(&all.solve(&step, Options::default()).best.unwrap().1);
    assert!((0..3).map(solve).all_equal());
}
