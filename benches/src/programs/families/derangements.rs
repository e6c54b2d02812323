//! `Derangements`: the orders in which no item keeps its position.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::assignment;
use crate::shared::inlined::{Assignment, BlackBox, Closure, Tour, data, is_deranged, items};
use crate::shared::runners::heap_fold;
use crate::shared::templates::{both_costs, least_cost};
use crate::shared::world::{indices, world};
use permgen::*;

section!("families");

const DERANGEMENTS: u64 = 1_334_961;

#[apply(listed)]
fn least_of_ten() -> [Race; 2] {
    both_costs!(|job, cost| {
        least_cost!(cost, fn ours() indices(10).arrangements(Derangements));
        least_cost!(cost, fn threads() indices(10).arrangements(Derangements).par());
        let tested = || {
            let w = world();
            let key = |p: &[usize]| match p.iter().enumerate().all(|(i, &j)| i != j) {
                true => cost!(w.table, p),
                false => u32::MAX,
            };
            indices(10).arrangements(Heap).min_with_key(key).unwrap().0.into()
        };
        Race::new(format!("{job}, derangements of 10"), DERANGEMENTS)
            .ours("Derangements", ours, 2.5)
            .ours("on threads", threads, 2.5)
            .rival("our Heap, testing each", tested)
    })
}

counted! {
    name: deranged_assignment,
    results: DERANGEMENTS,
    setup: { let (w, n) = (world(), size(9, 10)); },
    ours: indices(n).arrangements(Derangements).min_with_key(|p| assignment!(w.table, p)).unwrap().0,
    "permutohedron": heap_fold!(indices(n), u32::MAX, |least, p| {
        let is_deranged = p.iter().enumerate().all(|(i, &job)| i != job);
        if is_deranged { least.min(assignment!(w.table, p)) } else { least }
    }),
}

#[apply(listed)]
fn on_a_slice() -> Vec<Race> {
    vec![against_the_macro::<Assignment>(), against_the_macro::<BlackBox>()]
}

fn deranged<C: Closure>() -> u64 {
    let (data, mut answer) = (data::<10>(), u32::MAX);
    Derangements
        .for_each(&mut items::<usize, 10>(), |p| C::call(data, &mut answer, p.try_into().unwrap()));
    answer.into()
}

fn against_the_macro<C: Closure>() -> Race {
    let filtered = || {
        let (data, mut answer) = (data::<10>(), u32::MAX);
        permutations!(N = 10, |p| if is_deranged(p) {
            C::call(data, &mut answer, p);
        });
        answer.into()
    };
    Race::new(format!("{}, derangements of a slice of 10", C::NAME), DERANGEMENTS)
        .ours("Derangements", deranged::<C>, 1.0)
        .rival("permutations!, filtered", filtered)
}

#[apply(listed)]
fn against_the_derangements_crate() -> Race {
    fn run(all: impl IntoIterator<Item = Vec<usize>>) -> u64 {
        let (data, mut answer) = (data::<10>(), u32::MAX);
        all.into_iter().for_each(|p| Tour::call(data, &mut answer, p[..].try_into().unwrap()));
        answer.into()
    }
    Race::new("tour, derangements of a slice of 10", DERANGEMENTS)
        .ours("Derangements", deranged::<Tour>, 1.0)
        .rival("derangements", || run(derangements::derangements(0..10usize, 10)))
        .rival("derangements_range_fast", || run(derangements::derangements_range_fast(10)))
}
