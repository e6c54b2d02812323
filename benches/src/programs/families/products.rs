//! `one_of_each`: the product of some lists.

use crate::list::{counted, section};
use crate::race::size;
use crate::shared::world::world;
use itertools::Itertools;
use permgen::*;

section!("families");

fn lists(lengths: &[usize]) -> Vec<Vec<u32>> {
    lengths.iter().enumerate().map(|(i, &len)| world().flat[20 * i..][..len].to_vec()).collect()
}

macro_rules! cheap_outfits {
    ($name:ident, $lengths:expr) => {
        counted! {
            name: $name,
            results: 2 * 3 * 4 * 5 * 8 * 20 * 90,
            target: 8.0,
            setup: { let (lists, budget) = (lists(&$lengths), size(900, 900) as u32); },
            ours: lists.one_of_each().filter(|c| c.iter().sum::<u32>() <= budget).count(),
            "itertools": lists.into_iter().multi_cartesian_product().filter(|c| c.iter().sum::<u32>() <= budget).count(),
        }
    };
}

cheap_outfits!(product_with_long_lists_last, [2, 3, 4, 5, 8, size(2, 20), 90]);
cheap_outfits!(product_with_short_lists_last, [size(9, 90), 20, 8, 5, 4, 3, 2]);
