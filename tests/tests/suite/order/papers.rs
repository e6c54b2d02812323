//! The tables and figures of the papers.

use crate::common::*;
use itertools::Itertools;
use permgen::*;

#[test]
fn sedgewick_table_2() {
    let table: [&[usize]; 11] = [
        &[1],
        &[1, 1],
        &[1, 2, 3],
        &[3, 1, 3, 1],
        &[3, 4, 3, 2, 3],
        &[5, 3, 1, 5, 3, 1],
        &[5, 2, 7, 2, 1, 2, 3],
        &[7, 1, 5, 5, 3, 3, 7, 1],
        &[7, 8, 1, 6, 5, 4, 9, 2, 3],
        &[9, 7, 5, 3, 1, 9, 7, 5, 3, 1],
        &[9, 6, 3, 10, 9, 4, 3, 8, 9, 2, 3],
    ];
    for (n, row) in (2..).zip(table) {
        let mut swaps = Vec::new();
        for c in 1..n {
            let rank = c as u128 * factorial(n - 1);
            Algo::IndexTable.for_each_step(rank - 1..=rank, &mut identity(n), |_, step| {
                swaps.extend(step.swap())
            });
        }
        assert_eq!(swaps, row.iter().map(|b| (b - 1, n - 1)).collect_vec());
    }
}

#[test]
fn index_table_fills_the_last_position_in_decreasing_order() {
    for (n, c) in (2..=34).flat_map(|n| (0..n).map(move |c| (n, c))) {
        assert_eq!(unranked(Algo::IndexTable, n, c as u128 * factorial(n - 1))[n - 1], n - 1 - c);
    }
}

/// The paper's A counts the exchanges at odd levels. Its B counts how often a counter is reset, which
/// includes one reset of each when the run ends.
#[test]
fn sedgewick_table_3() {
    let table = [
        (0, 1),
        (2, 4),
        (8, 17),
        (44, 86),
        (264, 517),
        (1854, 3620),
        (14832, 28961),
        (133_496, 260_650),
    ];
    for (n, expected) in (2..).zip(table) {
        let (mut a, mut b) = (0, n - 1);
        Heap.for_each_step(.., &mut identity(n), |_, step| {
            if let Some((_, position)) = step.swap() {
                a += usize::from(position % 2 == 0);
                b += position - 1;
            }
        });
        assert_eq!((a, b), expected, "N = {n}");
    }
}

#[test]
fn sedgewick_figure_11() {
    let natural = "ABCD ABDC ACBD ACDB ADBC ADCB BACD BADC BCAD BCDA BDAC BDCA
                   CABD CADB CBAD CBDA CDAB CDBA DABC DACB DBAC DBCA DCAB DCBA";
    let reverse = "ABCD BACD ACBD CABD BCAD CBAD ABDC BADC ADBC DABC BDAC DBAC
                   ACDB CADB ADCB DACB CDAB DCAB BCDA CBDA BDCA DBCA CDBA DCBA";
    assert_eq!(sequence(Algo::Lexicographic, 4), parse(natural, 'A'));
    assert_eq!(sequence(Algo::ReverseLexicographic, 4), parse(reverse, 'A'));
}

#[test]
fn gao_and_wang_figure_1() {
    let shift_cursor = "1234 1243 1423 1324 1342 1432 4132 4123 2143 3142 3124 2134
                        2314 2413 4213 3214 3412 4312 4321 4231 2431 3421 3241 2341";
    let level = "1234 1243 1324 1423 1342 1432 2134 2143 3124 4123 3142 4132
                 2314 2413 3214 4213 3412 4312 2341 2431 3241 4231 3421 4321";
    assert_eq!(sequence(Algo::ShiftCursor, 4), parse(shift_cursor, '1'));
    assert_eq!(sequence(Algo::Level, 4), parse(level, '1'));
    // Their worked example is the 15th, counting from 1.
    assert_eq!(unranked(Algo::Level, 4, 14), parse("3214", '1')[0]);
}

#[test]
fn johnsons_table() {
    let rows = parse(
        "111441113334433322244222 224114331143342233422411 342233422411224114331143 433322244222111441113334",
        '1',
    );
    let columns: Perms = (0..24).map(|i| rows.iter().map(|row| row[i]).collect()).collect();
    assert_eq!(sequence(Algo::JohnsonTrotter, 4), columns);
    assert_eq!(sequence(Algo::Dershowitz, 4), columns);
}

#[test]
fn johnsons_formula() {
    for n in 0..=7 {
        for (_, rank, swap, _) in with_steps(&reference::reference(Algo::JohnsonTrotter, n), 0) {
            assert_eq!(JohnsonTrotter.swap_at(n, rank), Ok(swap));
        }
        assert!(JohnsonTrotter.swap_at(n, factorial(n)).is_err());
    }
    assert_eq!(JohnsonTrotter.swap_at(1000, 1000), Ok(Some((998, 999))));
}
