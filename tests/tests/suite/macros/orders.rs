//! Every order through the macro, against the naive reference.

use crate::common::reference::reference;
use crate::common::*;
use permgen::*;
use std::ops::ControlFlow::{Break, Continue};

/// A test for each order and `unroll`. `N` is a const generic, so one expansion serves all sizes.
/// The values of `unroll` after `full` need that feature.
macro_rules! check {
    ($($algo:ident: $($unroll:literal)* $(full $($more:literal)+)? with $sizes:tt;)*) => {$(
        #[test]
        fn $algo() {
            let algo = stringify!($algo).parse().unwrap();
            let expected: Vec<_> = (0..=$sizes.into_iter().fold(6, usize::max))
                .map(|n| with_steps(&reference(algo, n), 0)).collect();
            check!(@generic $algo expected $sizes $($unroll)*);
            #[cfg(feature = "full")]
            check!(@generic $algo expected $sizes $($($more)+)?);

            // A literal `N` gives other code: no guards, and a block no larger than `N`.
            check!(@literal $algo expected 0 3);
            #[cfg(feature = "full")]
            check!(@literal $algo expected 1 2 6);

            for (start, end) in [(0, 0), (0, 24), (5, 6), (7, 47), (23, 97), (24, 120), (119, 120)] {
                let mut seen = Vec::new();
                permutations!(N = 5, algo = $algo, ranks = start as u128..end as u128, |p, step| record(&mut seen, p, step));
                assert_eq!(seen, with_steps(&reference(algo, 5)[start..end], start as u128));
            }

            #[cfg(feature = "full")]
            {
                let mut words = Vec::new();
                permutations!(algo = $algo, items = ["0", "1", "2", "3", "4"].map(String::from), |p| words.push(p.concat()));
                assert_eq!(parse(&words.join(" "), '0'), reference(algo, 5));
            }
        }
    )*};
    (@generic $algo:ident $expected:ident $sizes:tt $($unroll:literal)*) => {$({
        fn visits<const N: usize>() -> Vec<Visit> {
            let mut seen = Vec::new();
            permutations!(N = N, algo = $algo, unroll = $unroll, |p, step| record(&mut seen, p, step));
            seen
        }
        for_const!(N in $sizes {
            assert!(visits::<N>() == $expected[N], "N = {N}, unroll = {}", $unroll);
        });
    })*};
    (@literal $algo:ident $expected:ident $($n:literal)*) => {$(
        let mut seen = Vec::new();
        permutations!(N = $n, algo = $algo, |p, step| record(&mut seen, p, step));
        assert_eq!(seen, $expected[$n]);
    )*};
}

// `unroll = 6` takes seconds to compile, so only three orders have it: one whose unrolled block is at
// the front, one at the back, and one whose block moves. The generator's own tests run every order at
// every `unroll`, and show that an order that sweeps has the same code at any `unroll` above 1.
check! {
    heap: 1 4 full 2 3 5 6 with [0, 1, 2, 3, 4, 5, 6, 7, 8];
    ives: 4 full 1 with [0, 1, 2, 3, 4, 5, 6, 7, 8];
    wells: 3 full 1 with [2, 7];
    index_table: 2 with [2, 7];
    johnson_trotter: 1 4 with [0, 1, 2, 3, 7];
    dershowitz: 4 full 1 with [0, 1, 2, 3, 7];
    tompkins_paige: 2 full 1 with [2, 7];
    langdon: 1 4 with [0, 1, 2, 3, 7];
    fike: 2 full 1 with [2, 7];
    lexicographic: 1 3 full 6 with [2, 7];
    reverse_lexicographic: 2 with [2, 7];
    pseudo_lexicographic: 2 with [2, 7];
    shift_cursor: 3 full 1 2 with [2, 7];
    level: 1 3 full 2 6 with [2, 7];
}

/// With the feature `full`, every order runs on such items above.
#[test]
fn items_that_need_dropping() {
    let (items, mut words) = (|| ["0", "1", "2", "3", "4"].map(String::from), [vec![], vec![]]);
    permutations!(algo = heap, items = items(), |p| words[0].push(p.concat()));
    permutations!(algo = ives, items = items(), |p| words[1].push(p.concat()));
    let expected = [Algo::Heap, Algo::Ives].map(|algo| reference(algo, 5));
    assert_eq!(words.map(|words| parse(&words.join(" "), '0')), expected);
}

#[test]
fn many_items_stopped_early_return_at_once() {
    macro_rules! first_hundred {
        ($n:expr, $algo:ident) => {
            let mut seen = Vec::new();
            let flow = permutations!(N = $n, algo = $algo, |p| {
                seen.push(p.to_vec());
                if seen.len() == 100 { Break(100) } else { Continue(()) }
            });
            assert_eq!(flow, Break(100));
            assert_eq!(seen[99], unranked(stringify!($algo).parse().unwrap(), $n, 99));
        };
    }
    first_hundred!(26, heap);
    first_hundred!(26, ives);
    first_hundred!(64, level);
    first_hundred!(32 + 32, johnson_trotter);
}
