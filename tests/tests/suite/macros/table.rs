//! `permutation_table!`, against the published sequences and the naive reference.

use crate::common::reference::reference;
use crate::common::{Perms, parse};
use permgen::*;
use std::cmp::Ordering::{self, Greater, Less};

fn perms<const N: usize>(table: &[[usize; N]]) -> Perms {
    table.iter().map(|row| row.to_vec()).collect()
}

fn published(algo: Algo) -> Perms {
    let name = if algo == Algo::Dershowitz { Algo::JohnsonTrotter } else { algo };
    let mut lines = include_str!("../../../vectors/orders.txt").lines();
    parse(lines.find_map(|line| line.strip_prefix(&format!("{name} n=4: "))).unwrap(), '0')
}

#[test]
fn every_order_has_its_rows() {
    macro_rules! check {
        ($($algo:ident)*) => {
            let checked = [$({
                let algo: Algo = stringify!($algo).parse().unwrap();
                let tables = [
                    perms(&permutation_table!(algo = $algo, N = 0)),
                    perms(&permutation_table!(algo = $algo, N = 1)),
                    perms(&permutation_table!(algo = $algo, N = 2)),
                    perms(&permutation_table!(algo = $algo, N = 3)),
                    perms(&permutation_table!(algo = $algo, items = [0, 1, 2, 3])),
                    perms(&permutation_table!(algo = $algo, N = 5)),
                ];
                assert_eq!(tables[4], published(algo), "{algo}");
                for (n, table) in tables.into_iter().enumerate() {
                    assert_eq!(table, reference(algo, n), "{algo}, n = {n}");
                }
                algo
            }),*];
            assert_eq!(checked, Algo::ALL);
        };
    }
    check!(
        heap ives wells index_table johnson_trotter dershowitz tompkins_paige langdon fike
        lexicographic reverse_lexicographic pseudo_lexicographic shift_cursor level
    );
}

/// References are what the compiler is slowest to put in a table.
#[test]
#[cfg(feature = "full")]
fn the_largest_table_builds() {
    static TABLE: [[&usize; 8]; 40_320] =
        permutation_table!(items = [&0, &1, &2, &3, &4, &5, &6, &7]);
    let rows: Vec<_> = TABLE.iter().map(|row| row.map(|&item| item)).collect();
    assert!(perms(&rows) == reference(Algo::Heap, 8));
}

#[test]
fn the_context_picks_the_type() {
    type Function = fn(i8) -> i8;
    const BYTES: [[u8; 2]; 2] = permutation_table!(N = 2);
    static WIDE: &[[i128; 2]] = &permutation_table!(N = 2);
    const SLICES: [[&[u8]; 2]; 2] = permutation_table!(items = [b"a", b"bc"]);
    const FUNCTIONS: [[Function; 2]; 2] = permutation_table!(items = [i8::abs, |x| x + 1]);
    assert_eq!(BYTES, [[0, 1], [1, 0]]);
    assert_eq!(WIDE, [[0, 1], [1, 0]]);
    assert_eq!(SLICES[1], [&b"bc"[..], b"a"]);
    assert_eq!(FUNCTIONS[1].map(|f| f(-3)), [-2, 3]);
}

#[test]
fn no_items_make_one_row_and_so_does_one() {
    const NONE: [[char; 0]; 1] = permutation_table!(items = []);
    const ONE: [[char; 1]; 1] = permutation_table!(items = ['a']);
    assert_eq!((NONE, ONE), ([[]], [['a']]));
}

#[test]
fn keys_go_together_in_any_order() {
    assert_eq!(permutation_table!(items = [7, 7,], algo = ives, N = 2,), [[7, 7], [7, 7]]);
}

#[test]
fn an_item_is_any_constant() {
    static SEVEN: u8 = 7;
    const fn first<A: Copy, B: Copy>(a: A, _: B) -> A {
        a
    }
    const VARIANTS: [[Ordering; 2]; 2] = permutation_table!(items = [Less, Ordering::Greater]);
    const NUMBERS: [[i8; 4]; 24] = permutation_table!(
        items = [-128, i8::MAX, first::<i8, u8>(1, 2) + 2, if true { 4 } else { 5 }]
    );
    const WORDS: [[&str; 2]; 2] = permutation_table!(items = ["a", concat!("b", "c")]);
    static REFERENCES: [[&u8; 2]; 2] = permutation_table!(items = [&SEVEN, &first(8, ())]);
    assert_eq!(VARIANTS[1], [Greater, Less]);
    assert_eq!(NUMBERS[1], [127, -128, 3, 4]);
    assert_eq!(WORDS[1], ["bc", "a"]);
    assert_eq!(REFERENCES[1], [&8, &7]);
}

#[test]
fn a_table_outlives_its_function_and_sees_its_generics() {
    fn table<const A: usize>() -> &'static [[usize; 2]] {
        &permutation_table!(items = [A, 0])
    }
    assert_eq!(table::<5>(), [[5, 0], [0, 5]]);
}

#[test]
fn fragments_keep_their_grouping() {
    macro_rules! doubled {
        ($n:expr, $($item:expr),*) => {
            permutation_table!(N = $n, items = [$($item * 2),*])
        };
    }
    macro_rules! whole {
        ($items:expr) => {
            permutation_table!(items = $items)
        };
    }
    assert_eq!(doubled!(2, 1 + 1, 0 - 3), [[4, -6], [-6, 4]]);
    assert_eq!(whole!([1, 2]), [[1, 2], [2, 1]]);
}

#[test]
#[allow(non_upper_case_globals)]
fn the_users_names_are_left_alone() {
    const t0: u8 = 1;
    mod table {
        pub const rows: u8 = 2;
    }
    assert_eq!(permutation_table!(items = [t0, table::rows]), [[1, 2], [2, 1]]);
}
