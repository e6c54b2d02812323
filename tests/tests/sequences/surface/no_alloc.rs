//! The API that is there without the feature `alloc` allocates nothing, even with that feature on.

use crate::common::*;
use permgen::*;

#[test]
fn nothing_allocates() {
    let mut items = ["a", "b", "b", "c", "d", "e"].map(String::from);
    let mut count = 0;
    let allocations = allocation_counter::measure(|| {
        for algo in algos() {
            algo.for_each_in(1.., &mut items, |_| count += 1);
            count += algo.iter([1, 2, 3]).rev().skip(1).fold(0, |sum, _| sum + 1);
            count += usize::from(algo.cursor(&mut items).next().is_some());
        }
        permutations!(N = 5, |_| count += 1);
        Partial(2).for_each(&mut items, |_| count += 1);
        Distinct.for_each(&mut items, |_| count += 1);
        Derangements.for_each(&mut items, |_| count += 1);
        let mut deeper = |_: &[usize], (): &()| {
            count += 1;
            Some(())
        };
        search(&mut [0, 1], (), &mut deeper);
        search!(N = 2, &mut deeper);
    });
    assert_eq!(count, 14 * (719 + 5 + 1) + 120 + 30 + 360 + 265 + 4 + 4);
    assert_eq!(allocations.count_total, 0);
}
