//! The exact share, by visiting every ordering, in vector lanes where the values fit.

use crate::Share;
use crate::dot::{dot, greatest};
use indicatif::ProgressIterator;
use permgen::*;
use std::array;

const MOST_PAIRS: usize = 15;

/// `lanes!` needs a constant length, so it takes this many positions at the end.
const SUFFIX: usize = 10;

/// The share of all orderings, unless there are too many pairs.
pub(crate) fn share(x: &[i64], y: &[i64]) -> Option<Share> {
    if x.len() > MOST_PAIRS {
        return None;
    }
    let own = dot(x, y);
    let count = match (x.len(), largest(x, y)?) {
        (SUFFIX.., ..=0xFF) => in_lanes::<u8>(x, y, own),
        (SUFFIX.., ..=0xFFFF) => in_lanes::<u16>(x, y, own),
        (SUFFIX.., ..=0xFFFF_FFFF) => in_lanes::<u32>(x, y, own),
        _ => sum(y.iter().copied().arrangements(Heap), |p| u64::from(dot(x, p) >= own)),
    };
    Some(Share { extreme: count.into(), all: Heap.count(x).ok()? })
}

/// Whether a visit would take hours, as the most pairs do if their values fit in no lanes.
pub(crate) fn takes_hours(x: &[i64], y: &[i64]) -> bool {
    x.len() >= MOST_PAIRS && largest(x, y).is_none_or(|largest| largest > u32::MAX.into())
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
fn in_lanes<T: Lane + Sync>(x: &[i64], y: &[i64], own: i128) -> u64 {
    let own = i64::try_from(own).expect("the lanes were chosen to fit");
    let narrow = |value: i64| T::try_from(value).expect("the lanes were chosen to fit");
    let weights: [T; SUFFIX] = array::from_fn(|i| narrow(x[x.len() - SUFFIX + i]));
    sum((0..y.len()).arrangements(Partial(y.len() - SUFFIX)), |prefix| {
        let so_far: i64 = prefix.iter().zip(x).map(|(&i, x)| x * y[i]).sum();
        let needed = narrow((own - so_far).max(0));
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
