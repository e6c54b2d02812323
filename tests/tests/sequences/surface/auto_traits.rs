//! The auto traits of every public type, which a released program may rely on. This file is checked
//! by compiling it.

#![allow(dead_code, reason = "compiling is the test")]

use permgen::*;
use std::panic::{RefUnwindSafe, UnwindSafe};

fn shared(_: &(impl Send + Sync)) {}

fn plain(_: &(impl Send + Sync + Unpin + UnwindSafe + RefUnwindSafe)) {}

/// Applies `$check` to `$all` and to the types that its methods return. `iter` is left out, since it
/// holds an `Rc`.
macro_rules! each_type {
    ($check:ident, $all:expr) => {
        $check(&$all);
        $check(&$all.par());
        $check(&$all.into_iter());
        $check(&$all.arrays::<1>());
        $check(&$all.map(|_| ()));
        $check(&$all.filter(|_| true));
        $check(&$all.filter_map(|_| Some(())));
        $check(&$all.k_smallest_by_key(1, |_| 0));
        $check(&$all.sample(1, &mut rand::rng()).unwrap());
    };
}

/// Generic code needs no bound beyond `Sequence` to get `Send` and `Sync`.
fn of_any_sequence<T: Clone + Send + Sync, S: Sequence<T>>(all: Arrangements<T, S>) {
    each_type!(shared, all.clone());
}

fn of_items_that_are_not_sync<T: Clone + Send, S: Sequence<T>>(
    all: Arrangements<T, S>,
) -> impl Send {
    (all.clone().into_iter(), all.clone().map(|_| ()), all)
}

fn of_any_order<T: Clone + Send + Sync>(order: impl Order, mut items: [T; 3]) {
    each_type!(shared, items.clone().arrangements(order));
    shared(&order.iter(items.clone()));
    shared(&order.cursor(&mut items));
}

/// The list in `common/families.rs` checks the same for each of its entries.
fn of_an_order_by_its_type() {
    each_type!(plain, [0].arrangements(Heap));
    plain(&(Heap, Heap.iter([0])));
}

fn of_the_rest(values: (Error, Algo, Code, Step, Selection<u8, 2>)) {
    plain(&values);
}

fn of_draws<T: Clone + Send + Sync, S: Sequence<T>>(all: Arrangements<T, S>) {
    each_type!(shared, all.draws(1, 0).unwrap());
    each_type!(plain, [0].arrangements(Heap).draws(1, 0).unwrap());
    each_type!(plain, [0].arrangements(Subsets::of_sizes(..)).draws(1, 0).unwrap());
}

/// `Solver` is left out, since it holds boxed closures that need not be `Send`.
fn of_solving(found: solving::Solution<u8, f64>, rest: solving::Rest<u8>) {
    plain(&(found, rest, rest.iter(), None::<solving::Progress<f64>>));
}
