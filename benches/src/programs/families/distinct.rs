//! `Distinct`, `DistinctPartial` and `DistinctSubsets`, where equal items count as one.

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use crate::shared::costs::{assignment, length};
use crate::shared::factorial;
use crate::shared::inlined::not_inlined;
use crate::shared::templates::{both_costs, least_cost};
use crate::shared::world::{indices, world};
use permgen::*;
use std::hint::black_box;

section!("families");

/// `copies` items of each of `values` values, sorted.
fn multiset(values: usize, copies: usize) -> Vec<usize> {
    indices(values * copies).iter().map(|i| i / copies).collect()
}

#[apply(listed)]
fn least_of_a_multiset() -> [[Race; 4]; 2] {
    both_costs!(|job, cost| {
        least_cost!(cost, fn ours(items: Vec<usize>) items.arrangements(Distinct));
        least_cost!(cost, fn threads(items: Vec<usize>) items.arrangements(Distinct).par());
        least_cost!(cost, fn some(k: usize, items: Vec<usize>) items.arrangements(DistinctPartial(k)));
        least_cost!(cost, fn order() indices(10).arrangements(Lexicographic));
        /// With `k` less than all, it reverses the suffix to skip its orders.
        #[inline(never)]
        fn theirs(k: usize, mut items: Vec<usize>) -> u64 {
            let (w, mut least) = (world(), u32::MAX);
            loop {
                least = least.min(cost!(w.table, items[..k]));
                items[k..].reverse();
                if !superslice::Ext::next_permutation(&mut items[..]) {
                    return least.into();
                }
            }
        }
        [
            Race::new(format!("{job}, six pairs"), 7_484_400)
                .ours("Distinct", || ours(multiset(6, 2)), 2.5)
                .ours("on threads", || threads(multiset(6, 2)), 2.5)
                .rival("superslice", || theirs(black_box(12), multiset(6, 2))),
            Race::new(format!("{job}, 12 each of two values"), 2_704_156)
                .ours("Distinct", || ours(multiset(2, 12)), 1.0)
                .rival("superslice", || theirs(black_box(24), multiset(2, 12))),
            Race::new(format!("{job}, 10 items that differ"), factorial(10))
                .ours("Distinct", || ours(indices(10)), 0.8)
                .rival("our Lexicographic", order),
            Race::new(format!("{job}, 7 of eight pairs"), 1_340_640)
                .ours("DistinctPartial", || some(black_box(7), multiset(8, 2)), 2.5)
                .rival("superslice", || theirs(black_box(7), multiset(8, 2))),
        ]
    })
}

/// `for_each` on a slice. Each list says how many copies there are of each value.
#[apply(listed)]
fn on_a_slice() -> Vec<Race> {
    macro_rules! of {
        ($name:literal, $results:literal, $counts:expr) => {
            Race::new($name, $results)
                .ours("Distinct", || sum_by_for_each(&$counts), 1.0)
                .rival("superslice", || sum_by_superslice(&$counts))
        };
    }
    vec![
        of!("3 + 3 + 3 + 3 items", 369_600, [3, 3, 3, 3]),
        of!("2 + 2 + 6 single items", 907_200, [2, 2, 1, 1, 1, 1, 1, 1]),
        of!("11 + 11 items", 705_432, [11, 11]),
        of!("59 + 2 items", 1830, [59, 2]),
        of!("2 + 59 items", 1830, [2, 59]),
    ]
}

fn copies(counts: &[usize]) -> Vec<usize> {
    black_box(counts).iter().enumerate().flat_map(|(item, &count)| vec![item; count]).collect()
}

fn sum_by_for_each(counts: &[usize]) -> u64 {
    let mut sum = 0;
    Distinct.for_each(&mut copies(counts), |p| sum += u64::from(not_inlined(p)));
    sum
}

fn sum_by_superslice(counts: &[usize]) -> u64 {
    let (mut items, mut sum) = (copies(counts), 0);
    loop {
        sum += u64::from(not_inlined(&items));
        if !superslice::Ext::next_permutation(&mut items[..]) {
            return sum;
        }
    }
}

/// Two each of some values, sorted.
fn pairs(values: usize) -> Vec<usize> {
    indices(2 * values).iter().map(|i| i / 2).collect()
}

/// superslice's least cost of `k` of some items. It reverses the suffix to skip its orders.
macro_rules! least_by_superslice {
    ($items:ident, $k:expr, |$p:ident| $cost:expr) => {{
        let mut least = u32::MAX;
        loop {
            let $p = &$items[..$k];
            least = least.min($cost);
            $items[$k..].reverse();
            if !superslice::Ext::next_permutation(&mut $items[..]) {
                break least;
            }
        }
    }};
}

counted! {
    name: path_through_pairs,
    results: 7_484_400,
    setup: { let (w, mut items) = (world(), pairs(size(5, 6))); let n = items.len(); },
    ours: items.arrangements(Distinct).min_with_key(|p| length!(w.table, p, u32)).unwrap().0,
    "superslice": least_by_superslice!(items, n, |p| length!(w.table, p, u32)),
}

counted! {
    name: assignment_of_some_pairs,
    results: 1_340_640,
    setup: { let (w, k, mut items) = (world(), size(5, 7), pairs(8)); },
    ours: items.arrangements(DistinctPartial(k)).min_with_key(|p| assignment!(w.table, p)).unwrap().0,
    "superslice": least_by_superslice!(items, k, |p| assignment!(w.table, p)),
}

/// How many tiles there are of each letter in English Scrabble, and blank.
const TILES: [usize; 27] =
    [9, 2, 2, 4, 12, 2, 3, 2, 9, 1, 1, 4, 2, 6, 8, 2, 1, 6, 4, 6, 4, 2, 2, 1, 2, 1, 2];

fn racks(
    remaining: &mut [usize],
    rack: &mut Vec<usize>,
    k: usize,
    closure: &mut impl FnMut(&[usize]),
) {
    if rack.len() == k {
        return closure(rack);
    }
    for letter in rack.last().copied().unwrap_or(0)..remaining.len() {
        if remaining[letter] > 0 {
            remaining[letter] -= 1;
            rack.push(letter);
            racks(remaining, rack, k, closure);
            rack.pop();
            remaining[letter] += 1;
        }
    }
}

counted! {
    name: racks_of_tiles,
    results: 3_199_724,
    setup: { let (score, k, mut count) = (&world().flat, size(5, 7), 0); },
    ours: (0..27).flat_map(|letter| vec![letter; TILES[letter]]).arrangements(DistinctSubsets(k))
        .filter(|rack| rack.iter().map(|&tile| score[tile]).sum::<u32>() > 900).count(),
    "a plain recursion": {
        racks(&mut { TILES }, &mut Vec::new(), k, &mut |rack| {
            count += u64::from(rack.iter().map(|&tile| score[tile]).sum::<u32>() > 900);
        });
        count
    },
}
