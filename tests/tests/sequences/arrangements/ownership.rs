//! What `arrangements` does with its items: how often it clones them, and that each is dropped once.

use crate::common::*;
use permgen::*;
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};

#[derive(Default)]
struct Ledger {
    alive: AtomicIsize,
    clones: AtomicIsize,
    /// Which call of `clone` panics, counting from 1. With 0, none does.
    fatal: isize,
}

struct Tracked<'a>(usize, &'a Ledger);

impl Ledger {
    fn item(&self, value: usize) -> Tracked<'_> {
        self.alive.fetch_add(1, Relaxed);
        Tracked(value, self)
    }
}

impl Clone for Tracked<'_> {
    fn clone(&self) -> Self {
        assert!(self.1.clones.fetch_add(1, Relaxed) + 1 != self.1.fatal, "in clone");
        self.1.item(self.0)
    }
}

impl PartialEq for Tracked<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Drop for Tracked<'_> {
    fn drop(&mut self) {
        self.1.alive.fetch_sub(1, Relaxed);
    }
}

#[test]
fn k_of_n_costs_k_clones_a_result() {
    let ledger = Ledger::default();
    let pairs = || (0..2000).map(|value| ledger.item(value)).arrangements(Partial(2));
    assert_eq!(pairs().into_iter().step_by(1000).take(10).filter(|p| p.len() == 2).count(), 10);
    assert_eq!(pairs().filter(|p| p[1].0 == 7).take(10).count(), 10);
    assert_eq!(pairs().get(5000).unwrap().len(), 2);
    assert_eq!((ledger.clones.load(Relaxed), ledger.alive.load(Relaxed)), (2 * 21, 0));
}

#[test]
fn iter_on_all_but_one_of_many_equal_items_clones_about_as_often_as_on_all() {
    fn clones<S: for<'a> Sequence<Tracked<'a>>>(sequence: S) -> isize {
        let ledger = Ledger::default();
        let all = (0..600).map(|i| ledger.item(i % 2)).arrangements(sequence);
        assert_eq!(all.iter().take(2000).filter(|p| p[0].0 == 0).count(), 2000);
        ledger.clones.load(Relaxed)
    }
    let (partial, whole) = (clones(DistinctPartial(599)), clones(Distinct));
    assert!(partial <= 2 * whole, "{partial} against {whole}");
}

#[test]
fn the_best_takes_no_clones_on_one_thread_and_one_copy_each_on_several() {
    let ledger = Ledger::default();
    let pairs = || (0..300).map(|value| ledger.item(value)).arrangements(Partial(2));
    let key = |p: &[Tracked]| p[0].0.abs_diff(200) + p[1].0.abs_diff(7);
    let values = |p: Option<Vec<Tracked>>| p.unwrap().iter().map(|item| item.0).collect::<Vec<_>>();
    assert_eq!((values(pairs().min_by_key(key)), ledger.clones.load(Relaxed)), (vec![200, 7], 0));
    assert_eq!(values(on_threads(3, || pairs().par().min_by_key(key))), [200, 7]);
    assert!(ledger.clones.load(Relaxed) <= 3 * 300 && ledger.alive.load(Relaxed) == 0);
}

#[test]
fn iter_goes_on_rightly_after_a_panic_in_clone() {
    let expected: Perms = itertools::Itertools::permutations(0..4, 3).collect();
    for (fatal, by_nth) in (8..30).flat_map(|fatal| [(fatal, false), (fatal, true)]) {
        let ledger = Ledger { fatal, ..Ledger::default() };
        let mut iter = (0..4).map(|value| ledger.item(value)).arrangements(Partial(3)).iter();
        for right in expected.iter().skip(by_nth.into()).step_by(1 + usize::from(by_nth)) {
            let next = || if by_nth { iter.nth(1) } else { iter.next() };
            if let Ok(p) = std::panic::catch_unwind(std::panic::AssertUnwindSafe(next)) {
                assert!(p.unwrap().iter().map(|item| &item.0).eq(right));
            }
        }
    }
}

#[test]
fn a_panic_in_a_closure_or_in_clone_drops_each_item_once() {
    type All<'a> = Arrangements<Tracked<'a>, DistinctPartial>;
    type Closure<'a> = &'a (dyn Fn() -> bool + Sync);
    let methods: [fn(All, Closure); 20] = [
        |all, closure| _ = all.minimize(vec![], |p, _| closure().then(|| p.to_vec()), |_| f64::NAN),
        |all, closure| {
            _ = all.par().minimize(vec![], |p, _| closure().then(|| p.to_vec()), |_| f64::NAN)
        },
        |all, closure| all.iter().for_each(|_| _ = closure()),
        |all, closure| _ = all.iter().filter(|_| closure()).collect::<Vec<_>>(),
        |all, closure| _ = all.fold(vec![], |_, p| (p.to_vec(), closure()).0),
        |all, closure| _ = all.min_set_by_key(|_| closure()),
        |all, closure| _ = all.k_largest_by_key(50, |_| closure()),
        |all, closure| all.prune(|_| closure()).for_each(drop),
        |all, closure| all.sample(40, &mut rand::rng()).unwrap().for_each(|_| _ = closure()),
        |all, closure| _ = all.par().max_set_by_key(|_| closure()),
        |all, closure| _ = all.par().k_smallest_by_key(2, |_| closure()),
        |all, closure| all.into_iter().for_each(|_| _ = closure()),
        |all, closure| all.for_each(|p| _ = (p.to_vec(), closure())),
        |all, closure| all.map(<[_]>::to_vec).for_each(|_| _ = closure()),
        |all, closure| all.filter(|_| closure()).for_each(drop),
        |all, closure| _ = all.min_by_key(|_| closure()),
        |all, closure| all.search(vec![], |p, _| closure().then(|| p.to_vec())),
        |all, closure| _ = all.par().max_by_key(|_| closure()),
        |all, closure| _ = all.par().find(|_| !closure()),
        |all, closure| all.par().search(vec![], |p, _| closure().then(|| p.to_vec())),
    ];
    for method in methods {
        for (fatal, cause) in [(3, "in clone"), (0, "in the closure")] {
            let (ledger, calls) = (Ledger { fatal, ..Ledger::default() }, AtomicIsize::new(0));
            let closure = || {
                assert!(calls.fetch_add(1, Relaxed) < 30, "in the closure");
                true
            };
            let items = [0, 0, 0, 0, 0, 1, 2, 3].map(|value| ledger.item(value));
            assert_eq!(
                panic_message(|| method(items.arrangements(DistinctPartial(4)), &closure)),
                cause
            );
            assert_eq!(ledger.alive.load(Relaxed), 0);
        }
    }
}

#[test]
fn zero_sized_items() {
    fn count(sequence: impl Sequence<()>) -> [usize; 2] {
        let all = [(); 7].arrangements(sequence);
        [all.clone().collect::<Vec<_>>().len(), all.map(|_| 1).sum()]
    }
    assert_eq!([count(Heap), count(Distinct)], [[5040; 2], [1; 2]]);
    #[cfg(feature = "full")]
    assert_eq!([count(Partial(2)), count(Derangements)], [[42; 2], [1854; 2]]);
}
