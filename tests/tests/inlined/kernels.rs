//! The generator's kernels, in the macro and in an order's methods on slices.

use crate::Hash;
use crate::common::reference::reference;
use crate::common::*;
use permgen::*;

#[test]
fn every_order_in_the_macro() {
    macro_rules! check {
        ($($algo:ident)*) => {$(
            let algo = stringify!($algo).parse().unwrap();
            let mut hash = Hash::default();
            permutations!(N = 7, algo = $algo, ranks = 5..5000, |p| hash.add(*p));
            assert_eq!(hash, Hash::of(&reference(algo, 7)[5..5000]), "{algo}");
        )*};
    }
    check!(heap ives wells index_table johnson_trotter dershowitz tompkins_paige langdon fike);
    check!(lexicographic reverse_lexicographic pseudo_lexicographic shift_cursor level);
}

#[test]
fn the_steps_of_each_shape_of_kernel() {
    macro_rules! check {
        ($($algo:ident $unroll:literal)*) => {$(
            let mut seen = Vec::new();
            permutations!(N = 6, algo = $algo, unroll = $unroll, |p, step| record(&mut seen, p, step));
            assert!(seen == with_steps(&reference(stringify!($algo).parse().unwrap(), 6), 0));
        )*};
    }
    check!(heap 1 heap 5 lexicographic 3 johnson_trotter 4 langdon 4 level 3);
}

/// These are kept in memory, and not in locals.
#[test]
fn many_items_and_items_that_need_dropping() {
    let mut hashes = [Hash::default(); 2];
    permutations!(N = 26, ranks = ..100, |p| hashes[0].add(*p));
    permutations!(items = array::<5>().map(Box::new), |p| hashes[1].add(p.iter().map(|x| **x)));
    let first = Vec::from_iter((0..100).map(|rank| unranked(Algo::Heap, 26, rank)));
    assert_eq!(hashes, [Hash::of(&first), Hash::of(&reference(Algo::Heap, 5))]);
}

#[test]
fn each_length_of_slice() {
    fn check(order: impl Order, algo: Algo) {
        for n in 2..=14 {
            let (mut items, mut hash, ranks) =
                (identity(n), Hash::default(), 1..factorial(n).min(300));
            order.for_each_in(ranks.clone(), &mut items, |p| hash.add(p.iter().copied()));
            let expected = Vec::from_iter(ranks.map(|rank| unranked(algo, n, rank)));
            assert_eq!((hash, items), (Hash::of(&expected), identity(n)), "{algo}, n = {n}");
        }
    }
    check(Heap, Algo::Heap);
    algos().for_each(|algo| check(algo, algo));
}
