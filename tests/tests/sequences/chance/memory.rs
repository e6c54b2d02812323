//! What `draws` and `sample` allocate.

use crate::common::items::FUSE;
use crate::common::reference::Argument;
use crate::common::*;
use crate::erased::*;
use crate::families::*;
use allocation_counter::measure;
use permgen::*;
use rand::{SeedableRng, rngs::StdRng};

/// Whether 100 more draws allocate no more often. A few buffers may still grow.
fn has_no_allocation_for_a_draw(draw: &dyn Fn(usize)) -> bool {
    measure(|| draw(120)).count_total <= measure(|| draw(20)).count_total + 4
}

fn check(case: &Case, ranks: Ranks) {
    let all = case.visits().ranks(ranks);
    let draw = |m| all.draws(m, 1, bounds(..), &mut |_| ()).unwrap();
    assert!(has_no_allocation_for_a_draw(&draw), "{case:?}");
}

fn draws_by_rank(case: &Case) -> bool {
    ["DistinctPartial", "DistinctSubsets"].contains(&case.entry.name)
}

#[test]
fn a_direct_draw_allocates_nothing() {
    let cases = [not_empty(7, 4), not_empty(70, 3)].concat();
    cases.iter().filter(|case| !draws_by_rank(case)).for_each(|case| check(case, bounds(..)));
}

/// A draw by rank allocates if `get` needs tables of its own. It does past a word's worth of items,
/// and for several sizes of a family that compares its items.
#[test]
fn a_small_draw_by_rank_allocates_nothing() {
    for case in not_empty(7, 4) {
        if !draws_by_rank(&case) || case.entry.takes != Takes::Sizes {
            check(&case, bounds(..));
            check(&case, bounds(1..));
        }
    }
}

#[test]
fn strings_are_not_allocated_again() {
    fn check(sequence: impl Sequence<String>, ranks: Ranks) -> bool {
        let all = ["ab", "cd", "ef"].map(String::from).arrangements(sequence).ranks(ranks);
        has_no_allocation_for_a_draw(&|m| all.draws(m, 1).unwrap().for_each(|_| ()))
    }
    for ranks in [bounds(..), bounds(1..)] {
        assert!(check(Subsets::of_sizes(..), ranks));
        assert!(check(Multisets::of_sizes(4..=4), ranks));
        assert!(check(Multisets::of_sizes(..=4), ranks));
    }
}

/// The call clones each item once.
#[test]
fn items_that_cannot_repeat_are_not_cloned_for_a_draw() {
    for name in ["Partial", "Subsets", "DistinctSubsets"] {
        let all = case(name, &identity(9), Argument::Size(4)).visits();
        FUSE.set(Some(9));
        all.draws(50, 1, bounds(..), &mut |_| ()).unwrap();
        assert_eq!(FUSE.take(), Some(0));
    }
}

/// The most bytes that `sample` holds at once, for each of `m` draws.
fn bytes_for_a_draw(all: &dyn Visits, m: usize) -> f64 {
    let rng = &mut StdRng::seed_from_u64(1977);
    let mut peak = |m| measure(|| all.sample(m, rng).unwrap().for_each(drop)).bytes_max;
    (peak(m) - peak(1)) as f64 / m as f64
}

#[test]
fn sample_keeps_what_its_documentation_says() {
    let all = case("Words", &identity(100), Argument::Size(3)).visits();
    // The table is full at 896 hashes. One more, and the old and new tables are both in use.
    for m in [896, 897, 1300] {
        let bytes = bytes_for_a_draw(&*all, m);
        assert!((10.0..=31.0).contains(&bytes), "{bytes} for {m}");
    }
    let bytes = bytes_for_a_draw(&*all.ranks(bounds(1..)), 3000);
    assert!(bytes <= 51.0, "{bytes}");
    let huge = case("Words", &identity(100), Argument::Size(20)).visits();
    assert_eq!(bytes_for_a_draw(&*huge, 100), 0.0);
}
