//! The calls whose build time `build-time.sh` measures. [`CallSite`] says what they may refer to.

use crate::call_site::CallSite;
use crate::list::{apply, listed, section};

section!("build_time");

#[apply(listed)]
#[rustfmt::skip]
fn call_sites() -> Vec<CallSite> {
    vec![
        CallSite::new("permutations!", "permutations!(items = array(), |p| sum += COST)"),
        CallSite::new("algo = ives", "permutations!(items = array(), algo = ives, |p| sum += COST)"),
        CallSite::new("unroll = 5", "permutations!(items = array(), unroll = 5, |p| sum += COST)"),
        CallSite::new("search!", "search!(items = array(), |p, ()| { sum += COST; Some(()) })"),
        CallSite::new("Heap.for_each", "Heap.for_each(&mut items, |p| sum += COST)"),
        CallSite::new("Heap.iter, min_by_key", "Heap.iter(array()).min_by_key(|p| COST)"),
        CallSite::new("for_each", "items.arrangements(Heap).for_each(|p| sum += COST)"),
        CallSite::new("min_by_key", "items.arrangements(Heap).min_by_key(|p| COST)"),
        CallSite::new("filter", "items.arrangements(Heap).filter(|p| COST == 7).collect_vec()"),
        CallSite::new("Partial, map", "items.arrangements(Partial(n)).map(|p| COST).max()"),
        CallSite::new("Partial, from a depot", "{ let depot = items[0]; items.arrangements(Partial(n)).min_by_key(|p| std::iter::once(depot).chain(p.iter().copied()).tuple_windows().map(|(a, b)| { let p = &[a, b]; COST }).sum::<usize>()) }"),
        CallSite::new("Subsets, count", "items.arrangements(Subsets(n / 2)).filter(|p| COST == 7).count()"),
        CallSite::new("Algo", "items.arrangements(std::hint::black_box(Algo::Heap)).min_by_key(|p| COST)"),
        CallSite::new("Words", "items.arrangements(Words(n)).min_by_key(|p| COST)"),
        CallSite::new("Groupings", "items.arrangements(Groupings(n / 2)).min_by_key(|p| COST)"),
        CallSite::new("of_sizes", "items.arrangements(Subsets::of_sizes(..)).filter(|p| COST == 7).count()"),
        CallSite::new("one_of_each", "vec![items; n].one_of_each().min_by_key(|p| COST)"),
        CallSite::new("SetPartitions", "items.arrangements(SetPartitions(n)).min_by_key(|p| COST)"),
        CallSite::new("arrays", "for p in items.arrangements(Subsets(3)).arrays::<3>() { sum += COST }"),
        CallSite::new("distribution", "items.arrangements(Subsets(n / 2)).distribution(0, |&sum, _, &x| { let p = &[x; 2]; Some(sum + COST) })"),
        CallSite::new("min_total", "items.clone().arrangements(Lexicographic).min_total(items[0], |&a, _, &b| { let p = &[a, b]; Some((b, COST)) })"),
        CallSite::new("probabilities", "items.arrangements(Subsets(n / 2)).probabilities(0, |&sum, _, &x| { let p = &[x; 2]; Some(sum + COST) })"),
        CallSite::new("solver", "items.clone().arrangements(Lexicographic).solver(items[0], |&a, _, &b, _| { let p = &[a, b]; Some((b, COST)) }).bound(|_, _, rest| rest.iter().count()).stop_when(|progress| progress.steps > 9999).min()"),
        CallSite::new("draws", "items.arrangements(Lexicographic).draws(9999, 1).unwrap().filter(|p| COST == 7).count()"),
        CallSite::new("Distinct, find", "items.arrangements(Distinct).find(|p| COST == 7)"),
        CallSite::new("iter", "for p in items.arrangements(Partial(n)).iter() { sum += COST }"),
        CallSite::new("search", "items.arrangements(Lexicographic).search((), |p, ()| { sum += COST; Some(()) })"),
        CallSite::new("minimize", "items.arrangements(Lexicographic).minimize(0, |p, _| Some(COST), |&cost| cost)"),
        CallSite::new("par, min_by_key", "items.arrangements(Heap).par().min_by_key(|p| COST)"),
    ]
}
