//! The exact share, by visiting every ordering, in vector lanes where the values fit.

use crate::Share;
use crate::dot::{dot, greatest};
use ethnum::I256;
use indicatif::ProgressIterator;
use permgen::*;
use std::{array, ops::Range};

const MOST_PAIRS: usize = 15;

/// `lanes!` needs a constant length, so it takes this many positions at the end.
const SUFFIX: usize = 10;

/// The share of all orderings, unless there are too many pairs.
pub(crate) fn share(x: &[i64], y: &[i64], ordinary: &Range<I256>) -> Option<Share> {
    if x.len() > MOST_PAIRS {
        return None;
    }
    let all: u128 = Heap.count(x).ok()?;
    if ordinary.is_empty() {
        return Some(Share { extreme: all, all });
    }
    let (greatest, largest): (i128, i128) = (greatest(x, y)?, largest(x, y)?);
    // Only a limit among the possible dot products needs a visit, so one side takes one visit.
    let at_least = |limit: I256| match limit {
        _ if limit <= 0 => all,
        _ if limit > greatest => 0,
        _ => count_at_least(x, y, limit.as_i128(), largest).into(),
    };
    Some(Share { extreme: all - at_least(ordinary.start) + at_least(ordinary.end), all })
}

/// How many orderings have a dot product of `limit` or more. `limit` is at most `largest`.
fn count_at_least(x: &[i64], y: &[i64], limit: i128, largest: i128) -> u64 {
    match (x.len(), largest) {
        (SUFFIX.., ..=0xFF) => in_lanes::<u8>(x, y, limit),
        (SUFFIX.., ..=0xFFFF) => in_lanes::<u16>(x, y, limit),
        (SUFFIX.., ..=0xFFFF_FFFF) => in_lanes::<u32>(x, y, limit),
        _ => sum(y.iter().copied().arrangements(Heap), |p| u64::from(dot(x, p) >= limit)),
    }
}

/// Whether a visit would take hours, as the most pairs do if their values fit in no lanes.
pub(crate) fn takes_hours(x: &[i64], y: &[i64]) -> bool {
    x.len() >= MOST_PAIRS && largest(x, y).is_none_or(|largest| largest > i128::from(u32::MAX))
}

/// No value or partial sum is greater than this.
fn largest(x: &[i64], y: &[i64]) -> Option<i128> {
    Some(x.iter().chain(y).fold(greatest(x, y)?, |a, &b| a.max(b.into())))
}

/// The sum of `count` over all the arrangements, on every core.
fn sum<T: Clone + Send + Sync>(
    all: Arrangements<T, impl Sequence<T> + Clone>,
    count: impl Fn(&[T]) -> u64 + Sync,
) -> u64 {
    // Each shard moves the progress bar, which draws itself only on a terminal.
    let shards = all.count().map_or(1, |count| (count / 1000).clamp(1, 1000) as usize);
    let sum_shard = |index: usize| {
        let shard = all.clone().shard(index, shards).expect("the index is in range");
        shard.par().fold(|| 0, |sum, p| *sum += count(p), |a, b| a + b)
    };
    (0..shards).progress().map(sum_shard).sum()
}

/// Threads share the ways to fill the first positions, and lanes run through the rest.
fn in_lanes<T: Lane + Sync>(x: &[i64], y: &[i64], limit: i128) -> u64 {
    let limit: i64 = i64::try_from(limit).expect("the lanes were chosen to fit");
    let narrow = |value: i64| T::try_from(value).expect("the lanes were chosen to fit");
    let weights: [T; SUFFIX] = array::from_fn(|i| narrow(x[x.len() - SUFFIX + i]));
    sum((0..y.len()).arrangements(Partial(y.len() - SUFFIX)), |prefix| {
        let so_far: i64 = prefix.iter().zip(x).map(|(&i, x)| x * y[i]).sum();
        let needed = narrow((limit - so_far).max(0));
        let rest: Vec<usize> = (0..y.len()).filter(|i| !prefix.contains(i)).collect();
        let items: [T; SUFFIX] = array::from_fn(|i| narrow(y[rest[i]]));
        let mut count = 0;
        lanes!(items = items, state = &mut count, |p, count| {
            let mut sum = p[0] * weights[0];
            for i in 1..SUFFIX {
                sum += p[i] * weights[i];
            }
            *count += p.count(sum.ge(needed));
        });
        count
    })
}
