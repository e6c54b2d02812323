//! `next_permutation` and `prev_permutation`.

use itertools::Itertools;
use permgen::*;

#[test]
fn successors_with_equal_items() {
    for items in [&[][..], &[1], &[1, 1], &[1, 2, 3, 4], &[1, 1, 2, 2, 3], &[1, 2, 2, 2, 3, 3]] {
        let all = items.iter().copied().permutations(items.len()).sorted().dedup().collect_vec();
        for (i, p) in all.iter().enumerate() {
            let (q, wraps) = (&all[(i + 1) % all.len()], i + 1 == all.len());
            let mut items = p.clone();
            assert_eq!((next_permutation(&mut items), &items), (!wraps, q));
            assert_eq!((prev_permutation(&mut items), &items), (!wraps, p));
            assert_eq!((prev_permutation_by(&mut items, |a, b| b.cmp(a)), &items), (!wraps, q));
            assert_eq!((next_permutation_by(&mut items, |a, b| b.cmp(a)), &items), (!wraps, p));
        }
    }
}
