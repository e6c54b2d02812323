//! Where a merge gives an error, where it must not, and what it leaves behind after a panic.

use super::visiting::{merged, visited};
use crate::common::items::{Heavy, heavy, values};
use crate::common::*;
use crate::erased;
use itertools::Itertools;
use permgen::*;
use std::collections::BTreeMap;
use std::ops::Add;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;

fn bits<S: Sequence<Heavy>>(sequence: S) -> Arrangements<Heavy, S> {
    heavy(&[0, 1]).arrangements(sequence)
}

/// The distribution of a step, which starts from 0.
fn counts<S: Sequence<Heavy> + Prunable + 'static>(
    all: Arrangements<Heavy, S>,
    step: &dyn Fn(usize, usize, usize) -> Option<usize>,
) -> Result<BTreeMap<usize, u128>, Error> {
    erased::Prunes::distribution(&all, 0, &|state, position, item| {
        Some((step(state, position, item)?, 0.0))
    })
}

#[test]
fn only_the_count_of_a_final_state_must_fit() {
    let same = |_, _, _| Some(0);
    assert_eq!(counts(bits(Words(127)), &same), Ok([(0, 1 << 127)].into()));
    assert_eq!(counts(bits(Words(128)), &same), Err(Error::Overflow));
    assert_eq!(counts(bits(Words(300)), &same), Err(Error::Overflow));
    assert_eq!(counts(bits(Words(300)).ranks(1..=u128::MAX), &same), Ok([(0, u128::MAX)].into()));
    assert_eq!(counts(bits(Words(300)).ranks(..=u128::MAX), &same), Err(Error::Overflow));
    let last = |_, _, bit| Some(bit);
    assert_eq!(counts(bits(Words(128)), &last), Ok([(0, 1 << 127), (1, 1 << 127)].into()));

    // The count of each size fits, and the empty arrangement makes their sum one too many.
    let most = [(0, u128::MAX), (1, u128::MAX)];
    assert_eq!(counts(bits(Words::of_sizes(1..=128)), &last), Ok(most.into()));
    assert_eq!(counts(bits(Words::of_sizes(..=128)), &last), Err(Error::Overflow));
}

#[test]
fn a_count_that_overflows_and_is_then_ruled_out_is_no_error() {
    // The state says whether there has been a 1, and the last step refuses that.
    let step = |seen, position, bit| Some(seen | bit).filter(|&seen| position < 199 || seen == 0);
    assert_eq!(counts(bits(Words(200)), &step), Ok([(0, 1)].into()));
}

#[test]
fn sizes_with_no_end_stop_once_nothing_passes() {
    fn check<S: Sequence<Heavy> + Prunable + 'static>(sequence: S, n: usize) {
        let whole = heavy(&identity(n)).arrangements(sequence);
        let step = |sum, _, item| (sum + item < 7).then_some((sum + item + 1, item as f64));
        for all in [whole.clone(), whole.ranks(3..)] {
            let short = all.iter().map(|p| values(&p)).take_while(|p| p.len() < 7).collect_vec();
            assert_eq!(merged(&all, &step), visited(&short, &step));
        }
    }
    for n in [1, 3] {
        check(Words::of_sizes(..), n);
        check(Multisets::of_sizes(2..), n);
        check(Multisets::of_sizes(..=1_000_000_000), n + 4);
    }
}

#[test]
fn sizes_with_no_end_that_all_pass_are_an_error() {
    let ones = heavy(&[1]).arrangements(Words::of_sizes(..));
    assert_eq!(counts(bits(Words::of_sizes(..)), &|_, _, _| Some(0)), Err(Error::Overflow));
    assert_eq!(ones.max_total((), |(), _, _| Some(((), 1))), Err(Error::Overflow));
}

/// No two states merge, and each takes 64 KiB, so 2 GiB are reached after some thousands.
#[test]
#[cfg(target_pointer_width = "64")]
#[cfg_attr(not(feature = "full"), ignore = "it fills 2 GiB")]
fn too_many_states_are_an_error() {
    #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
    struct Large(usize, [u64; 8192]);
    impl std::hash::Hash for Large {
        fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
            self.0.hash(hasher);
        }
    }
    let run = || {
        let (all, mut error) = ((0..45).arrangements(Lexicographic), None);
        let step = |state: &Large, _, item: &usize| Some(Large(state.0 * 45 + item, state.1));
        let root = Large(0, [0; 8192]);
        let info = allocation_counter::measure(|| error = all.distribution(root, step).err());
        (error, info.bytes_max, info.bytes_current)
    };
    let (error, most, remaining) = on_stack(16 << 10, run);
    assert_eq!((error, remaining), (Some(Error::TooManyStates), 0));
    assert!((1 << 29..=(1 << 31) + (1 << 20)).contains(&most), "{most}");
    assert!(Error::TooManyStates.to_string().contains("minimize"));
}

/// Every state and cost holds a share of one `Rc`, whose count shows a leak or a second drop.
#[test]
fn a_panic_in_the_step_drops_each_state_once() {
    #[derive(Clone, Default, PartialEq, PartialOrd)]
    struct Cost(Option<Rc<()>>);
    impl Add for Cost {
        type Output = Self;
        fn add(self, other: Self) -> Self {
            other
        }
    }
    fn check<S: Sequence<Heavy> + Prunable>(sequence: S) {
        let (all, token) = (heavy(&identity(5)).arrangements(sequence), Rc::new(()));
        for is_total in [false, true] {
            for fuse in (0..).step_by(3) {
                let mut calls = 0;
                let mut step = |(sum, token): &(usize, Rc<()>), _, item: &Heavy| {
                    calls += 1;
                    if calls > fuse {
                        // Unlike `panic!`, this prints nothing.
                        resume_unwind(Box::new("in the step"));
                    }
                    Some((((sum + item.value) % 3, token.clone()), Cost(Some(token.clone()))))
                };
                let root = (0, token.clone());
                let outcome = catch_unwind(AssertUnwindSafe(|| match is_total {
                    true => all.min_total(root, step).is_ok(),
                    false => all.distribution(root, |a, i, x| Some(step(a, i, x)?.0)).is_ok(),
                }));
                assert_eq!(Rc::strong_count(&token), 1);
                let Err(payload) = outcome else { break };
                assert_eq!(payload.downcast_ref(), Some(&"in the step"));
            }
        }
    }
    check(Lexicographic);
    check(Subsets::of_sizes(..));
}

#[test]
fn costs_are_added_from_the_left_starting_from_the_default() {
    #[derive(Clone, Debug, PartialEq, PartialOrd)]
    struct Text(String);
    impl Default for Text {
        fn default() -> Self {
            Self("0".into())
        }
    }
    impl Add for Text {
        type Output = Self;
        fn add(self, other: Self) -> Self {
            Self(format!("({}+{})", self.0, other.0))
        }
    }
    let least = |k| {
        let step = |(): &(), _, item: &char| Some(((), Text(item.to_string())));
        "ba".chars().arrangements(Partial(k)).min_total((), step).unwrap().unwrap()
    };
    assert_eq!(least(2), (Text("((0+a)+b)".into()), vec!['a', 'b']));
    assert_eq!(least(0), (Text::default(), vec![]));
}

/// The last arrangement of the range has ten billion items, and is never needed.
#[test]
#[cfg(target_pointer_width = "64")]
fn a_far_end_of_the_range_costs_nothing() {
    let all = heavy(&[1]).arrangements(Words::of_sizes(..)).ranks(..10_000_000_000);
    let step = |len, _, _| (len < 2).then_some(len + 1);
    assert_eq!(counts(all.clone(), &step), Ok([(0, 1), (1, 1), (2, 1)].into()));
    assert_eq!(all.prune(|prefix| prefix.len() < 3).count(), 3);
}
