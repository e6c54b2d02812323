//! `Words` and `Multisets`, which may take an item more than once.

use crate::list::{counted, section};
use crate::race::size;
use crate::shared::world::world;
use itertools::Itertools;
use permgen::*;

section!("families");

macro_rules! large_sums {
    ($name:ident, $results:expr, $Family:ident($k:expr) of $n:literal, |$values:ident, $len:ident| $theirs:expr) => {
        counted! {
            name: $name,
            results: $results,
            setup: { let ($values, $len) = (world().flat[..$n].to_vec(), $k); let own = 128 * $len as u32; },
            ours: $values.arrangements($Family($len)).filter(|c| c.iter().sum::<u32>() >= own).count(),
            "itertools": $theirs.filter(|c| c.iter().sum::<u32>() >= own).count(),
        }
    };
}

large_sums!(words_8_of_7, 5_764_801, Words(size(6, 8)) of 7, |values, k| {
    itertools::repeat_n(values.iter().copied(), k).multi_cartesian_product()
});
large_sums!(words_24_of_2, 1 << 24, Words(size(17, 24)) of 2, |values, k| {
    itertools::repeat_n(values.iter().copied(), k).multi_cartesian_product()
});
large_sums!(multisets_8_of_16, 490_314, Multisets(size(6, 8)) of 16, |values, k| {
    values.into_iter().combinations_with_replacement(k)
});
