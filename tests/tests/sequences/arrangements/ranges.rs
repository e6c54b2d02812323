//! Every verb over every sequence, against a naive reference.

use crate::common::items::{Item, boxed, plain, sum};
use crate::common::reference::reference;
use crate::common::*;
use itertools::Itertools;
use permgen::*;
use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};

/// A key with many ties.
fn key(p: &[usize]) -> usize {
    sum(p) % 7
}

fn verbs<S: Sequence<Item>>(all: Arrangements<Item, S>, expected: &[Vec<usize>]) {
    let (all, plains) = (|| all.clone(), |found: Option<Vec<Item>>| found.map(|p| plain(&p)));
    let len = expected.len();
    assert_eq!(all().count(), Ok(len as u128));
    assert_eq!(all().into_iter().map(|p| plain(&p)).collect_vec(), expected);
    assert_eq!(all().into_iter().size_hint(), (len, Some(len)));
    assert_eq!(all().into_iter().count(), len);
    assert_eq!(plains(all().into_iter().last()).as_ref(), expected.last());

    // The closure sees each arrangement once, in order, through any mix of `next` and `fold`.
    let mut mapped = all().map(plain);
    let mut seen = mapped.by_ref().take(len / 3).collect_vec();
    mapped.for_each(|p| seen.push(p));
    assert_eq!(seen, expected);

    seen.clear();
    let flow = all().for_each(|p| {
        seen.push(plain(p));
        if seen.len() > len / 2 { Break(seen.len()) } else { Continue(()) }
    });
    assert_eq!(seen, expected[..len.min(len / 2 + 1)]);
    assert_eq!(flow.is_break(), len > 0);

    for passes in [|p: &[usize]| key(p) < 4, |p: &[usize]| key(p) == 3] {
        seen.clear();
        let found = all().filter(|p| {
            seen.push(plain(p));
            passes(&plain(p))
        });
        assert!(found.map(|p| plain(&p)).eq(expected.iter().filter(|p| passes(p)).cloned()));
        assert_eq!(seen, expected);
    }

    let (key_of, third) = (|p: &[Item]| key(&plain(p)), |p: &[Item]| key(&plain(p)) == 3);
    let right = [
        expected.iter().find(|p| key(p) == 3),
        expected.iter().min_by_key(|p| key(p)),
        expected.iter().max_by_key(|p| key(p)),
    ];
    let right = right.map(Option::<&_>::cloned);
    let serial = [all().find(third), all().min_by_key(key_of), all().max_by_key(key_of)];
    assert_eq!(serial.map(plains), right);

    // Threads take long to wake, so they get only some of the many small ranges.
    if len < 2 || len % 11 == 0 || len > 24 {
        let par = || all().par();
        let found = [par().find(third), par().min_by_key(key_of), par().max_by_key(key_of)];
        assert_eq!(found.map(plains), right);
        let push = |all: &mut Perms, p: &[Item]| all.push(plain(p));
        assert_eq!(par().fold(Vec::new, push, |a, b| [a, b].concat()), expected);
    }
}

fn check(sequence: impl Sequence<Item>, items: &[usize], expected: Perms) {
    let (all, len) = (boxed(items).arrangements(sequence), expected.len());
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
        verbs(all.clone().ranks(start as u128..end as u128), &expected[start..end]);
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
        assert_eq!(all.clone().map(plain).nth(hop).as_ref(), expected.get(hop));
    }

    let tail = all.ranks(count / 3..);
    for shards in [1, 7, len + 1] {
        let parts = (0..shards).map(|index| tail.clone().shard(index, shards).unwrap());
        let lens = parts.clone().map(|part| part.count().unwrap()).collect_vec();
        assert!(lens.iter().max().unwrap() - lens.iter().min().unwrap() <= 1);
        assert_eq!(parts.flatten().map(|p| plain(&p)).collect_vec(), expected[len / 3..]);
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
fn known_values() {
    let mississippi = |k| "mississippi".chars().arrangements(DistinctPartial(k));
    assert_eq!([3, 8].map(|k| mississippi(k).count()), [Ok(53), Ok(10_430)]);
    assert_eq!([3, 8].map(|k| mississippi(k).collect::<HashSet<_>>().len()), [53, 10_430]);
    assert_eq!("abbcc".chars().arrangements(Distinct).rank(&['c', 'b', 'c', 'a', 'b']), Ok(25));
    assert_eq!((0..52).arrangements(Partial(5)).get(100_000_000), Ok(vec![16, 35, 18, 0, 19]));
}

#[test]
fn known_values_of_the_other_families() {
    assert!(
        "aba".chars().arrangements(DistinctSubsets(2)).into_iter().eq([['a', 'a'], ['a', 'b']])
    );
    let copies = [9, 2, 2, 4, 12, 2, 3, 2, 9, 1, 1, 4, 2, 6, 8, 2, 1, 6, 4, 6, 4, 2, 2, 1, 2, 1, 2];
    let tiles = (0..27).flat_map(|letter| vec![Box::new(letter); copies[letter]]);
    let racks = |k| tiles.clone().arrangements(DistinctSubsets(k));
    assert_eq!([racks(5).count(), racks(7).count()], [Ok(148_150), Ok(3_199_724)]);
    assert_eq!(racks(5).filter(|_| true).count(), 148_150);
    let triples = (0..42).map(|i| Box::new(i / 3)).arrangements(DistinctSubsets(41));
    assert_eq!(triples.into_iter().unique().count(), 14);

    let groups = |k, n| boxed(&identity(n)).arrangements(Groupings(k));
    assert_eq!([groups(2, 16).count(), groups(3, 12).count()], [Ok(2_027_025), Ok(15_400)]);
    assert_eq!(groups(3, 12).into_iter().unique().count(), 15_400);

    let die = || (1..=6).map(Box::new);
    let throws = die().arrangements(Words(3));
    assert_eq!(
        (throws.count(), throws.filter(|p| plain(p).iter().sum::<usize>() == 10).count()),
        (Ok(216), 27)
    );
    assert_eq!(die().arrangements(Multisets(5)).count(), Ok(252));

    let bits = (0..2).arrangements(Words(128));
    assert_eq!((bits.count(), bits.get(u128::MAX)), (Err(Error::Overflow), Ok(vec![1; 128])));
    assert_eq!(bits.iter().nth(5).unwrap()[124..], [0, 1, 0, 1]);
}

#[test]
fn a_nan_never_wins() {
    let all = || [f64::NAN, 2.0, 1.0, f64::NAN].map(Box::new).arrangements(Partial(1));
    let (key, only) = (|p: &[Box<f64>]| *p[0], |x| Some(vec![Box::new(x)]));
    assert_eq!([all().min_by_key(key), all().par().min_by_key(key)], [only(1.0), only(1.0)]);
    assert_eq!([all().max_by_key(key), all().par().max_by_key(key)], [only(2.0), only(2.0)]);
    assert_eq!(all().max_by_key(|p| (p[0].is_nan(), *p[0])), only(2.0));
    assert_eq!(all().min_by_key(|_| f64::NAN), None);
}

#[test]
fn errors_name_their_cause() {
    fn message(items: &str, sequence: impl Sequence<char>, word: &str) -> String {
        items
            .chars()
            .arrangements(sequence)
            .rank(&word.chars().collect_vec())
            .unwrap_err()
            .to_string()
    }
    assert_eq!(
        message("abc", Partial(2), "abc"),
        "the arrangement has 3 items, but those of the sequence have 2"
    );
    assert!(message("abc", Heap, "abz").starts_with("item 2 of the arrangement is not among"));
    assert!(message("abb", Distinct, "aab").starts_with("item 1 of the arrangement is not among"));
    assert!(message("aba", Partial(1), "b").starts_with("items 0 and 2 are equal"));
    assert!(message("abc", Derangements, "cba").ends_with("in place 1"));
    assert!(message("abc", Subsets(2), "ba").ends_with("in place 1"));
    assert!(message("abc", Multisets(3), "bba").ends_with("in place 2"));
    assert!(message("aba", DistinctSubsets(2), "ba").ends_with("in place 0"));
    assert!(message("abcd", Groupings(2), "abdc").ends_with("in place 2"));
    assert!(message("abc", Groupings(2), "abc").ends_with("in place 0"));
    assert!(message("aba", Words(2), "aa").starts_with("items 0 and 2 are equal"));
    assert!(message("abc", Circular, "bac").ends_with("in place 0"));
    assert!(message("abcd", Reversible, "cbda").ends_with("in place 3"));
    assert!(message("abcd", CircularReversible, "acdb").ends_with("in place 3"));

    let five = || (0..5).arrangements(Derangements);
    assert_eq!(five().shard(2, 2).err(), Some(Error::NoSuchShard { index: 2, shards: 2 }));
    assert_eq!(
        panic_message(|| five().ranks(..45)),
        "range end 45 is past the end: there are 44 permutations"
    );
    assert_eq!(five().ranks(3..9).ranks(7..20).count(), Ok(2));

    let many = || (0..40).arrangements(Heap);
    assert_eq!(
        [many().count(), many().ranks(5..).count(), many().ranks(..=u128::MAX).count()],
        [Err(Error::Overflow); 3]
    );
    assert_eq!(many().shard(0, 2).err(), Some(Error::Overflow));
    assert_eq!(many().ranks(u128::MAX - 9..=u128::MAX).shard(1, 2).unwrap().count(), Ok(5));
    assert!(panic_message(|| many().into_iter().last()).contains("does not fit in a u128"));
}

#[test]
fn iterators_own_their_items() {
    fn words(text: &str) -> impl Iterator<Item = Vec<String>> + Clone + Send + 'static {
        text.split(' ').map(String::from).arrangements(Distinct).into_iter()
    }
    fn sendable<T: Send>(task: T) -> T {
        task
    }
    let task = sendable(async {
        let mut count = 0;
        for p in words("a b a") {
            count += async { p.len() }.await;
        }
        count
    });
    let context = &mut std::task::Context::from_waker(std::task::Waker::noop());
    assert_eq!(std::pin::pin!(task).poll(context), std::task::Poll::Ready(9));
}
