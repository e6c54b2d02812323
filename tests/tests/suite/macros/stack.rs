//! The code that `permutations!` generates needs little stack.

use crate::common::*;
use permgen::*;

#[test]
fn the_largest_block_needs_little_stack() {
    let run = || {
        let mut sum = 0;
        permutations!(N = 64, unroll = 6, ranks = ..1440, |p, step| sum +=
            p[63] + step.rank() as usize);
        permutations!(N = 64, algo = langdon, ranks = ..1440, |p| sum += p.len());
        sum
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(run).unwrap();
    assert_eq!(thread.join().unwrap(), 1440 * (63 + 64) + 1439 * 720);
}

#[test]
fn large_items_are_not_copied_for_each_step() {
    let run = || {
        let (items, mut sum) = (|| [0, 1, 2, 3, 4, 5].map(|item| [item; 512]), 0usize);
        permutations!(items = items(), unroll = 6, |p| sum += p[0][0]);
        permutations!(items = items(), algo = langdon, |p| sum += p[0][0]);
        sum
    };
    assert_eq!(on_stack(1024, run), 2 * 120 * 15);
}
