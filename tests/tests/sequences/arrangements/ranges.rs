//! Ranks, ranges, shards and the basic methods of every sequence, against a naive reference.

use crate::common::items::{Boxed, boxed, boxed_product, lists, unboxed, weighted_sum};
use crate::common::reference::reference;
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::ops::ControlFlow::{Break, Continue};

/// A key with many ties.
fn key(p: &[usize]) -> usize {
    weighted_sum(p) % 7
}

/// Checks that each basic method sees just the `expected` arrangements, in order.
fn check_range<S: Sequence<Boxed>>(all: Arrangements<Boxed, S>, expected: &[Vec<usize>]) {
    let (all, unbox_found) =
        (|| all.clone(), |found: Option<Vec<Boxed>>| found.map(|p| unboxed(&p)));
    let len = expected.len();
    assert_eq!(all().count(), Ok(len as u128));
    assert_eq!(all().into_iter().map(|p| unboxed(&p)).collect_vec(), expected);
    assert_eq!(all().into_iter().size_hint(), (len, Some(len)));
    assert_eq!(all().into_iter().count(), len);
    assert_eq!(unbox_found(all().into_iter().last()).as_ref(), expected.last());

    // The closure sees each arrangement once, in order, through any mix of `next` and `fold`.
    let mut mapped = all().map(unboxed);
    let mut seen = mapped.by_ref().take(len / 3).collect_vec();
    mapped.for_each(|p| seen.push(p));
    assert_eq!(seen, expected);

    seen.clear();
    let flow = all().for_each(|p| {
        seen.push(unboxed(p));
        if seen.len() > len / 2 { Break(seen.len()) } else { Continue(()) }
    });
    assert_eq!(seen, expected[..len.min(len / 2 + 1)]);
    assert_eq!(flow.is_break(), len > 0);

    for passes in [|p: &[usize]| key(p) < 4, |p: &[usize]| key(p) == 3] {
        seen.clear();
        let found = all().filter(|p| {
            seen.push(unboxed(p));
            passes(&unboxed(p))
        });
        assert!(found.map(|p| unboxed(&p)).eq(expected.iter().filter(|p| passes(p)).cloned()));
        assert_eq!(seen, expected);
    }

    let (key_of, third) = (|p: &[Boxed]| key(&unboxed(p)), |p: &[Boxed]| key(&unboxed(p)) == 3);
    let right = [
        expected.iter().find(|p| key(p) == 3),
        expected.iter().min_by_key(|p| key(p)),
        expected.iter().max_by_key(|p| key(p)),
    ];
    let right = right.map(Option::<&_>::cloned);
    let serial = [all().find(third), all().min_by_key(key_of), all().max_by_key(key_of)];
    assert_eq!(serial.map(unbox_found), right);

    // Threads take long to wake, so they get only some of the many small ranges.
    if len < 2 || len % 11 == 0 || len > 24 {
        let par = || all().par();
        let found = [par().find(third), par().min_by_key(key_of), par().max_by_key(key_of)];
        assert_eq!(found.map(unbox_found), right);
        let push = |all: &mut Perms, p: &[Boxed]| all.push(unboxed(p));
        assert_eq!(par().fold(Vec::new, push, |a, b| [a, b].concat()), expected);
    }
}

fn check(sequence: impl Sequence<Boxed>, items: &[usize], expected: Perms) {
    check_whole(boxed(items).arrangements(sequence), expected);
}

/// Checks a whole sequence: `get` and `rank` at every rank, then ranges, `nth` and shards.
fn check_whole<S: Sequence<Boxed>>(all: Arrangements<Boxed, S>, expected: Perms) {
    let len = expected.len();
    for (rank, p) in (0..).zip(&expected) {
        assert_eq!(all.get(rank), Ok(boxed(p)));
        assert_eq!(all.rank(&boxed(p)), Ok(rank));
    }
    let count = len as u128;
    assert_eq!(all.get(count), Err(Error::RankPastEnd { rank: count, count }));

    // Every range of a small case, and some of a larger one.
    let bounds = (0..len).step_by(if len <= 24 { 1 } else { len / 3 + 1 }).chain([len]);
    for (start, end) in bounds.clone().cartesian_product(bounds).filter(|(start, end)| start <= end)
    {
        check_range(all.clone().ranks(start as u128..end as u128), &expected[start..end]);
    }

    for hop in [0, 5, 64, 101] {
        let mut iter = all.clone().into_iter();
        assert!(
            std::iter::from_fn(|| iter.nth(hop)).eq(expected
                .iter()
                .skip(hop)
                .step_by(hop + 1)
                .map(|p| boxed(p)))
        );
        assert_eq!((iter.next(), iter.size_hint()), (None, (0, Some(0))));
        assert_eq!(all.clone().map(unboxed).nth(hop).as_ref(), expected.get(hop));
    }

    let rest = all.ranks(count / 3..);
    for shards in [1, 7, len + 1] {
        let parts = (0..shards).map(|index| rest.clone().shard(index, shards).unwrap());
        let lens = parts.clone().map(|part| part.count().unwrap()).collect_vec();
        assert!(lens.iter().max().unwrap() - lens.iter().min().unwrap() <= 1);
        assert_eq!(parts.flatten().map(|p| unboxed(&p)).collect_vec(), expected[len / 3..]);
    }
}

macro_rules! orders {
    ($($name:ident $Order:ident)*) => {$(
        #[test]
        fn $name() {
            for n in [0, 1, 2, 4, 6] {
                check($Order, &identity(n), reference(Algo::$Order, n));
            }
            for n in [0, 3, 5] {
                check(Algo::$Order, &identity(n), reference(Algo::$Order, n));
            }
        }
    )*};
}

orders! {
    heap Heap  ives Ives  wells Wells  index_table IndexTable  johnson_trotter JohnsonTrotter
    dershowitz Dershowitz  tompkins_paige TompkinsPaige  langdon Langdon  fike Fike
    lexicographic Lexicographic  reverse_lexicographic ReverseLexicographic
    pseudo_lexicographic PseudoLexicographic  shift_cursor ShiftCursor  level Level
}

#[test]
fn k_of_n() {
    for (n, k) in (0..=6).flat_map(|n| (0..=n + 1).map(move |k| (n, k))) {
        check(Partial(k), &identity(n), (0..n).permutations(k).collect());
        check(Subsets(k), &identity(n), (0..n).combinations(k).collect());
    }
}

#[test]
fn k_with_replacement() {
    for (n, k) in [(0, 0), (0, 2), (1, 3), (2, 0), (2, 7), (3, 2), (4, 1), (4, 4)] {
        check(Words(k), &identity(n), reference::words(n, k));
        check(Multisets(k), &identity(n), (0..n).combinations_with_replacement(k).collect());
    }
}

#[test]
fn groupings() {
    for (n, k) in (0..=8).flat_map(|n| (0..=n + 1).map(move |k| (n, k))) {
        check(Groupings(k), &identity(n), reference::groupings(n, k));
    }
}

#[test]
fn derangements_and_rings() {
    for n in 0..=7 {
        check(Derangements, &identity(n), reference::derangements(n));
        check(Circular, &identity(n), reference::rings(n, true, false));
        check(Reversible, &identity(n), reference::rings(n, false, true));
        check(CircularReversible, &identity(n), reference::rings(n, true, true));
    }
}

#[test]
fn distinct() {
    for items in parse("0 11 2010 31202 1001011 3212301 111111101 000000001", '0')
        .into_iter()
        .chain([vec![]])
    {
        check(Distinct, &items, reference::distinct(&items, items.len()));
        for k in (0..=items.len() + 1).filter(|&k| k < 5 || items.len() < 8) {
            check(DistinctPartial(k), &items, reference::distinct(&items, k));
            check(DistinctSubsets(k), &items, reference::distinct_subsets(&items, k));
        }
    }
}

#[test]
fn of_sizes() {
    let ranges = [(0, 0, 3), (0, 1, 3), (1, 0, 4), (2, 0, 4), (3, 0, 1), (3, 2, 3), (4, 1, 5)];
    let empty_or_reversed = [(3, 0, 0), (3, 2, 2), (3, 3, 1)];
    for (n, start, end) in ranges.into_iter().chain(empty_or_reversed) {
        each_of_sizes!(check, n, start..end);
    }
    check(Subsets::of_sizes(..), &identity(8), (0..8).powerset().collect());
    check(Subsets::of_sizes(4..), &identity(3), vec![]);
}

#[test]
fn one_of_each() {
    let lengths = parse("0 1 4 032 302 320 111 213 31415 2222222", '0');
    for lists in lengths.iter().map(|lengths| lists(lengths)).chain([vec![], lists(&[2, 70])]) {
        check_whole(boxed_product(&lists), reference::product(&lists));
    }
    let sharing = parse("012 21 1 203", '0');
    check_whole(boxed_product(&sharing), reference::product(&sharing));
}

#[test]
fn set_partitions() {
    for (labels, things) in (0..=4).cartesian_product(0..=4).chain([(6, 6), (2, 8), (70, 2)]) {
        check(SetPartitions(things), &identity(labels), reference::set_partitions(labels, things));
    }
}
