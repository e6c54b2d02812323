//! `SetPartitions`: some things split into groups of any size.

use crate::list::{counted, section};
use crate::race::size;
use crate::shared::costs::assignment;
use crate::shared::world::{indices, world};
use permgen::*;

section!("families");

counted! {
    name: cheapest_set_partition,
    results: 4_213_597,
    target: 2.0,
    setup: { let (w, n, mut least) = (world(), size(10, 12), u32::MAX); },
    ours: indices(n).arrangements(SetPartitions(n)).min_with_key(|p| assignment!(w.table, p)).unwrap().0,
    "a plain recursion": {
        partitions(&mut vec![0; n], 0, 0, &mut |p| least = least.min(assignment!(w.table, p)));
        least
    },
}

counted! {
    name: set_partitions_that_keep_neighbours_apart,
    results: 4_213_597,
    target: 2.0,
    setup: { let (n, mut count) = (size(10, 12), 0); },
    ours: indices(n).arrangements(SetPartitions(n)).filter(|p| p[0] != p[1] && p[p.len() - 2] != p[p.len() - 1]).count(),
    "a plain recursion": {
        partitions(&mut vec![0; n], 0, 0, &mut |p| count += usize::from(p[0] != p[1] && p[p.len() - 2] != p[p.len() - 1]));
        count
    },
}

fn partitions(p: &mut [usize], done: usize, groups: usize, closure: &mut impl FnMut(&[usize])) {
    if done == p.len() {
        return closure(p);
    }
    for group in 0..=groups {
        p[done] = group;
        partitions(p, done + 1, groups.max(group + 1), closure);
    }
}
