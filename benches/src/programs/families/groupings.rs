//! `Groupings`: the items split into groups of one size.

use crate::list::{counted, section};
use crate::race::size;
use crate::shared::world::{indices, world};
use permgen::*;

section!("families");

counted! {
    name: cheapest_pairing,
    results: 2_027_025,
    setup: { let (w, mut items, mut least) = (world(), indices(size(14, 16)), u32::MAX); },
    ours: items.arrangements(Groupings(size(2, 2)))
        .min_with_key(|p| p.chunks(2).map(|pair| w.symmetric[pair[0]][pair[1]]).sum::<u32>()).unwrap().0,
    "a plain recursion": {
        pairings(&mut items, 0, &mut |p| {
            least = least.min(p.chunks(2).map(|pair| w.symmetric[pair[0]][pair[1]]).sum());
        });
        least
    },
}

fn pairings(p: &mut [usize], done: usize, closure: &mut impl FnMut(&[usize])) {
    if done == p.len() {
        return closure(p);
    }
    for partner in done + 1..p.len() {
        p.swap(done + 1, partner);
        pairings(p, done + 2, closure);
        p.swap(done + 1, partner);
    }
}
