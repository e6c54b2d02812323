//! Ranks, ranges, shards and the basic methods of every sequence, against a naive reference.

use crate::common::items::*;
use crate::common::reference::{Argument, reference};
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use itertools::Itertools;
use permgen::*;
use std::cell::RefCell;
use std::ops::ControlFlow::{Break, Continue};

/// A key with many ties.
fn key(p: &[usize]) -> usize {
    weighted_sum(p) % 7
}

/// Checks that the steps and the loops see just the `expected` arrangements, in order.
fn check_steps(all: &dyn Steps<Heavy>, expected: &[Vec<usize>]) {
    let len = expected.len();
    assert_eq!(all.count(), Ok(len as u128));
    assert_eq!(listed(all.owned()), expected);
    assert_eq!(all.owned().size_hint(), (len, Some(len)));

    let mut seen = Vec::new();
    let flow = all.for_each(&mut |p| {
        seen.push(values(p));
        if seen.len() > len / 2 { Break(()) } else { Continue(()) }
    });
    assert_eq!(seen, expected[..len.min(len / 2 + 1)]);
    assert_eq!(flow.is_break(), len > 0);

    for passes in [|p: &[usize]| key(p) < 4, |p: &[usize]| key(p) == 3] {
        let seen = RefCell::new(Vec::new());
        let found = listed(all.filter(&|p| {
            seen.borrow_mut().push(values(p));
            passes(&values(p))
        }));
        assert!(found.iter().eq(expected.iter().filter(|p| passes(p))));
        assert_eq!(seen.into_inner(), expected);
    }
}

/// The same for the consumers.
fn check_visits(all: &dyn Visits, expected: &[Vec<usize>]) {
    let len = expected.len();
    assert_eq!(all.count_rest(0), [len; 2]);
    assert_eq!(all.last(0).each_ref().map(Option::as_ref), [expected.last(); 2]);
    assert_eq!(all.next_then_fold(len / 3), expected);

    let (key_of, third) = (&|p: &[_]| key(&values(p)) as f64, &|p: &[_]| key(&values(p)) == 3);
    let with_key = |p: &Vec<usize>| (key(p) as f64, p.clone());
    let found = expected.iter().find(|p| key(p) == 3).cloned();
    let least = expected.iter().min_by_key(|p| key(p)).map(with_key);
    assert_eq!(all.find(third), found);
    assert_eq!(all.min_with_key(key_of), least);
    assert_eq!(all.max_with_key(key_of), expected.iter().max_by_key(|p| key(p)).map(with_key));

    // Threads take long to wake, so they get only some of the many small ranges.
    if len < 2 || len % 11 == 0 || len > 24 {
        assert_eq!((all.par_find(third), all.par_min_with_key(key_of)), (found, least));
        assert_eq!(all.par_fold(), expected);
    }
}

/// Every range of a small sequence, and some of a larger one.
fn ranges(len: usize) -> impl Iterator<Item = (usize, usize)> {
    let bounds = (0..len).step_by(if len <= 24 { 1 } else { len / 3 + 1 }).chain([len]);
    bounds.clone().cartesian_product(bounds).filter(|(start, end)| start <= end)
}

pub fn check(most: usize, cases: impl IntoIterator<Item = Case>) {
    for (case, expected) in up_to(most, cases) {
        let (_case, all) = (case.named_on_failure(), case.visits());
        check_whole(&*case.heavy(), &expected);
        for (start, end) in ranges(expected.len()) {
            check_visits(&*all.ranks(between(start, end)), &expected[start..end]);
        }
    }
}

/// Checks a whole sequence: `get` and `rank` at every rank, then ranges, `nth` and shards.
fn check_whole(all: &dyn Steps<Heavy>, expected: &[Vec<usize>]) {
    let len = expected.len();
    for (rank, p) in (0..).zip(expected) {
        assert_eq!(all.get(rank), Ok(heavy(p)));
        assert_eq!(all.rank(&heavy(p)), Ok(rank));
    }
    let count = len as u128;
    assert_eq!(all.get(count), Err(Error::RankPastEnd { rank: count, count }));

    for (start, end) in ranges(len) {
        check_steps(&*all.ranks(between(start, end)), &expected[start..end]);
    }

    for hop in [0, 5, 64, 101] {
        let mut iter = all.owned();
        assert!(
            std::iter::from_fn(|| iter.nth(hop)).eq(expected
                .iter()
                .skip(hop)
                .step_by(hop + 1)
                .map(|p| heavy(p)))
        );
        assert_eq!((iter.next(), iter.size_hint()), (None, (0, Some(0))));
        assert_eq!(all.map(&values).nth(hop).as_ref(), expected.get(hop));
    }

    let rest = all.ranks(bounds(count / 3..));
    for shards in [1, 7, len + 1] {
        let parts = (0..shards).map(|index| rest.shard(index, shards).unwrap());
        let lens = parts.clone().map(|part| part.count().unwrap()).collect_vec();
        assert!(lens.iter().max().unwrap() - lens.iter().min().unwrap() <= 1);
        assert_eq!(listed(parts.flat_map(|part| part.owned())), expected[len / 3..]);
    }
}

/// A test for each order as a type of its own. The list of families has them as values of `Algo`.
macro_rules! orders {
    ($($name:ident $Order:ident)*) => {$(
        #[test]
        fn $name() {
            for n in [0, 1, 2, 4, 6] {
                check_whole(&heavy(&identity(n)).arrangements($Order), &reference(Algo::$Order, n));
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
fn every_size_of_a_few_items() {
    let shapes = (0..=if FULL { 6 } else { 5 }).flat_map(|n| (0..=n + 1).map(move |k| (n, k)));
    let is_wanted = |case: &Case| match case.shape.argument {
        // The orders have a test each, above.
        Argument::Order(_) => [0, 3, 5].contains(&case.shape.n()),
        _ => true,
    };
    check(720, of_shapes(shapes).into_iter().filter(is_wanted));
}

#[test]
fn more_items_and_longer_arrangements() {
    let (long, more) = ([(2, 7), (2, 8), (70, 1)], [(7, 7), (8, 1), (8, 2), (8, 4), (8, 8)]);
    let cases = of_shapes(long.into_iter().chain(more));
    let cases = cases.into_iter().filter(|case| case.entry.takes != Takes::Order);
    let (whole, sized): (Vec<_>, _) = cases.partition(|case| case.entry.takes == Takes::Nothing);
    check(if FULL { 2520 } else { 720 }, whole);
    check(256, sized);
}

#[test]
fn equal_items() {
    for values in parse("0 11 2010 31202 1001011 3212301 111111101 000000001", '0') {
        let sizes = (0..=values.len() + 1).filter(|&k| k < 5 || values.len() < 8);
        check(usize::MAX, of_values(&values, sizes));
    }
}

#[test]
fn of_sizes() {
    let ranges = [(0, 0, 3), (0, 1, 3), (1, 0, 4), (2, 0, 4), (3, 0, 1), (3, 2, 3), (4, 1, 5)];
    let empty_or_reversed = [(3, 0, 0), (3, 2, 2), (3, 3, 1)];
    check(usize::MAX, [of_ranges(&ranges), of_ranges(&empty_or_reversed)].concat());
    check_whole(
        &heavy(&identity(8)).arrangements(Subsets::of_sizes(..)),
        &(0..8).powerset().collect_vec(),
    );
    check_whole(&heavy(&identity(3)).arrangements(Subsets::of_sizes(4..)), &[]);
}

#[test]
fn one_of_each() {
    let lengths = parse("0 1 4 032 302 320 111 213 31415 2222222", '0');
    let sharing =
        case("OneOfEach", &[0, 1, 2, 2, 1, 1, 2, 0, 3], Argument::Lists(vec![3, 2, 1, 3]));
    let cases = lengths.iter().map(|lengths| of_lists(lengths));
    check(usize::MAX, cases.chain([of_lists(&[2, 70]), sharing]));
}
