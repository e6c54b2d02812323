//! `fill`, which writes permutations as rows of bytes, with and without SIMD shuffles.

use crate::common::*;
use permgen::*;

fn check<const N: usize>(algo: Algo, first: u128, len: usize) {
    let mut expected = Vec::new();
    algo.for_each_in(first..first + len as u128, &mut identity(N), |p| {
        expected.extend(p.iter().map(|&x| x as u8))
    });
    let mut rows = vec![[0xFF; N]; len];
    assert_eq!(algo.fill(first, &mut rows), Ok(()));
    assert_eq!(rows.as_flattened(), expected, "{algo}, N = {N}, from {first}");

    #[cfg(feature = "simd")]
    for level in levels() {
        rows.fill([0xFF; N]);
        let shuffled = __private::fill_by_shuffles(level, algo, first, &mut rows);
        assert!(!shuffled || rows.as_flattened() == expected, "{algo}, {level:?}");
        if matches!(algo, Algo::Heap | Algo::Lexicographic) {
            assert_eq!(shuffled, N <= 16 && len >= 120);
        }
    }
}

#[test]
fn any_order_from_any_rank() {
    for algo in algos() {
        check::<3>(algo, 1, 5);
        #[cfg(feature = "full")]
        {
            check::<0>(algo, 0, 1);
            check::<5>(algo, 0, 120);
        }
        for (first, len) in
            [(0, 720), (1, 119), (119, 121), (118, 362), (240, 241), (5040 - 500, 500)]
        {
            for_const!(N in [7, 16, 17] {
                check::<N>(algo, first, len);
            });
        }
        check::<16>(algo, factorial(15) - 130, 300);
        check::<16>(algo, factorial(16) - 300, 300);
    }
}

#[test]
fn the_widest_row() {
    let mut rows = [[0; 256]; 1];
    Heap.fill(u128::MAX, &mut rows).unwrap();
    assert_eq!(rows[0].map(usize::from)[..], unranked(Algo::Heap, 256, u128::MAX));
    assert_eq!(Heap.fill(u128::MAX, &mut [[0; 256]; 2]), Err(Error::Overflow));
}

#[test]
fn rows_past_the_end_are_an_error_and_stay_unwritten() {
    let mut rows = [[9; 3]; 2];
    assert_eq!(Heap.fill(5, &mut rows), Err(Error::RankPastEnd { rank: 6, count: 6 }));
    assert_eq!(
        Heap.fill(u128::MAX, &mut rows),
        Err(Error::RankPastEnd { rank: u128::MAX, count: 6 })
    );
    assert_eq!(rows, [[9; 3]; 2]);
    assert_eq!([0, 6].map(|first| Heap.fill(first, &mut rows[..0])), [Ok(()); 2]);
    assert_eq!(Heap.fill(7, &mut rows[..0]), Err(Error::RankPastEnd { rank: 7, count: 6 }));
}
