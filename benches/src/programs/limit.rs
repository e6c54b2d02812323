//! The papers' own measure: a closure that only looks, against a bare loop of two stores.
//!
//! Each permutation differs from the last in at least two positions, so no method can do less.

use crate::list::{apply, listed, section};
use crate::race::Race;
use crate::shared::factorial;
use crate::shared::inlined::{BlackBox, items};
use crate::shared::runners::{peers, unrolled};
use std::hint::black_box;

section!("limit");

/// As many looks as ten items have permutations, with two stores before each.
fn two_stores() -> u64 {
    let mut p: [usize; 10] = black_box(items());
    let [a, b, ..] = p;
    for _ in 0..factorial(10) / 2 {
        (p[0], p[1]) = (b, a);
        black_box(&p);
        (p[0], p[1]) = (a, b);
        black_box(&p);
    }
    u32::MAX.into()
}

#[apply(listed)]
fn only_looking() -> [Race; 2] {
    let heap = unrolled!(BlackBox, usize, 10, algo = heap);
    [
        Race::new("only looking, against the limit", factorial(10))
            .ours("heap", heap, 0.85)
            .ours("ives", unrolled!(BlackBox, usize, 10, algo = ives), None)
            .ours("shift_cursor", unrolled!(BlackBox, usize, 10, algo = shift_cursor), None)
            .ours("heap, unroll = 5", unrolled!(BlackBox, usize, 10, algo = heap, unroll = 5), None)
            .ours(
                "shift_cursor, unroll = 5",
                unrolled!(BlackBox, usize, 10, algo = shift_cursor, unroll = 5),
                None,
            )
            .rival("two stores", two_stores),
        Race::new("only looking, against the other crates", factorial(10))
            .ours("heap", heap, None)
            .rivals(peers::<BlackBox, usize, 10>()),
    ]
}
