//! The macros without `std` or a prelude, under the strictest lints.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, unused, unreachable_pub, missing_debug_implementations)]
#![deny(
    warnings,
    missing_docs,
    unused_qualifications,
    trivial_casts,
    clippy::pedantic,
    clippy::nursery
)]

struct NotCopy(usize);

/// A table of numbers.
pub const NUMBERS: [[u8; 3]; 6] = ::permgen::permutation_table!(N = 3);

/// A table of items.
pub static WORDS: [[&str; 2]; 2] = ::permgen::permutation_table!(items = ["a", "b"]);

/// A table of no items.
pub static EMPTY: [[char; 0]; 1] = ::permgen::permutation_table!(items = []);

/// Counts what each form of each macro visits.
#[must_use]
pub fn visits<const N: usize>() -> [usize; 8] {
    let mut seen = [0; 8];
    ::permgen::permutations!(N = 0, |_| seen[0] += 1);
    ::permgen::permutations!(N = N, unroll = 1, |_| seen[1] += 1);
    ::permgen::permutations!(N = N, algo = ives, ranks = 1.., |_, _| seen[2] += 1);
    ::permgen::permutations!(N = 5, algo = level, |_| seen[3] += 1);
    ::permgen::permutations!(algo = langdon, items = [NotCopy(1), NotCopy(2)], |p| seen[4] +=
        p[0].0);
    ::permgen::permutations!(N = N, K = 2, |_| seen[5] += 1);
    let count = |_: &[usize]| seen[6] += 1;
    ::permgen::permutations!(N = 3, count);
    ::permgen::search!(N = N, |_, ()| {
        seen[7] += 1;
        ::core::option::Option::None
    });
    seen
}

#[test]
fn every_form_works() {
    ::core::assert_eq!(visits::<4>(), [1, 24, 23, 120, 3, 12, 6, 4]);
    ::core::assert_eq!((NUMBERS[5], WORDS[1]), ([2, 1, 0], ["b", "a"]));
}
