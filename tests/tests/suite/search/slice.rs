//! `search!` on an array and `search` on a slice.

use crate::common::*;
use itertools::Itertools;
use permgen::*;
use proptest::prelude::*;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::num::ParseIntError;
use std::ops::ControlFlow::{self, Break, Continue};

type Closure<'a> =
    &'a mut dyn FnMut(&[usize], &Vec<usize>) -> ControlFlow<usize, Option<Vec<usize>>>;

/// The first `most` prefixes, which the macro and the function must agree on. Each prefix is passed
/// down as the state, to check that a child gets its own parent's.
fn prefixes<const N: usize>(keep: impl Fn(&[usize]) -> bool, most: usize) -> Perms {
    let run = |search: fn(Closure) -> ControlFlow<usize>| {
        let mut seen = Vec::new();
        let flow = search(&mut |prefix, parent| {
            assert_eq!(parent[..], prefix[..prefix.len() - 1]);
            seen.push(prefix.to_vec());
            if seen.len() == most {
                Break(most)
            } else {
                Continue(keep(prefix).then(|| prefix.to_vec()))
            }
        });
        assert_eq!(flow.break_value(), (seen.len() == most).then_some(most));
        seen
    };
    let by_macro = run(|closure| search!(N = N, state = vec![], closure));
    let by_function = run(|closure| {
        let (mut items, mut last) = (identity(N), Vec::new());
        let flow = search(&mut items, vec![], |prefix, state| {
            last = prefix.to_vec();
            closure(prefix, state)
        });
        assert!(if flow.is_break() { items.starts_with(&last) } else { items == identity(N) });
        flow
    });
    assert_eq!(by_macro, by_function);
    by_macro
}

fn filtered(n: usize, keep: impl Fn(&[usize]) -> bool) -> Perms {
    let all = (1..=n).flat_map(|len| (0..n).permutations(len));
    all.filter(|p| (1..p.len()).all(|len| keep(&p[..len]))).sorted().collect()
}

#[test]
fn unpruned_it_sees_every_prefix() {
    for_const!(N in [0, 2, 6] full [1, 3] {
        assert_eq!(prefixes::<N>(|_| true, usize::MAX), filtered(N, |_| true));
    });
}

#[test]
fn skipping_one_prefix_of_two_leaves_114() {
    let seen = prefixes::<5>(|prefix| prefix != [3, 1], usize::MAX);
    assert_eq!(seen.iter().filter(|p| p.len() == 5).count(), 114);
}

#[test]
fn eight_queens() {
    let safe = |p: &[usize]| {
        p.iter().rev().zip(0..).skip(1).all(|(x, gap)| x.abs_diff(p[p.len() - 1]) != gap)
    };
    assert_eq!(
        prefixes::<8>(safe, usize::MAX).iter().filter(|p| p.len() == 8 && safe(p)).count(),
        92
    );
}

#[test]
fn sixty_four_items_stopped_at_the_first_permutation() {
    assert_eq!(prefixes::<64>(|_| true, 64)[63], identity(64));
}

#[test]
fn items_and_state_of_any_type() {
    let mut words = Vec::new();
    search!(
        items = [String::from("b"), String::from("a")],
        state = String::new(),
        |prefix, word| {
            words.push(format!("{word}{}", prefix.last()?));
            words.last().cloned()
        }
    );
    assert_eq!(words, ["b", "ba", "a", "ab"]);
}

#[test]
fn an_error_stops_the_search() {
    let mut seen = Vec::new();
    let result = search!(items = ["1", "2", "x"], |prefix, ()| -> Result<_, ParseIntError> {
        seen.push(prefix.concat());
        Ok((prefix.concat().parse::<u32>()? != 12).then_some(()))
    });
    assert_eq!(seen, ["1", "12", "1x"]);
    assert_eq!(result, "1x".parse::<u32>().map(drop));
    assert_eq!(search(&mut [1, 2], (), |_, ()| Ok::<_, ()>(Some(()))), Ok(()));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn random_pruning(seed: u64, percent in 30..100u64, most in 1..2500usize) {
        let keep = |p: &[usize]| BuildHasherDefault::<DefaultHasher>::new().hash_one((seed, p)) % 100 < percent;
        prop_assert_eq!(prefixes::<6>(keep, most), filtered(6, keep).into_iter().take(most).collect_vec());
    }
}

fn descend(n: usize) -> Result<(), usize> {
    search(&mut identity(n), 0, |prefix, &depth| match prefix.len() {
        len if len == n => Err(depth + 1),
        _ => Ok(Some(depth + 1)),
    })
}

#[test]
fn a_deep_search_works_or_is_refused_by_name() {
    assert_eq!(on_stack(2048, || descend(10_000)), Err(10_000));
    let message = on_stack(2048, || panic_message(|| descend(1_000_000)));
    assert!(message.starts_with("`search` is too deep"), "{message}");
}

#[test]
fn a_large_state_takes_one_copy_for_each_depth() {
    fn leaves<const N: usize>() -> usize {
        let mut leaves = 0;
        search!(N = N, state = [0u64; 2048], |prefix, state| {
            leaves += usize::from(prefix.len() == N);
            Some(*state)
        });
        leaves
    }
    let literal = || {
        let mut prefixes = 0;
        search!(N = 5, state = [0u64; 2048], |_, state| {
            prefixes += 1;
            Some(*state)
        });
        search(&mut [0; 5], [0u64; 2048], |_, state| {
            prefixes += 1;
            Some(*state)
        });
        prefixes
    };
    assert_eq!(on_stack(640, literal), 2 * 325);
    assert_eq!(on_stack(512, leaves::<6>), 720);
}
