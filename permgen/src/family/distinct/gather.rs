//! Brings equal items together, for the families that compare items.
//!
//! Only `PartialEq` is known, so values are ranked by where they first appear: `b a b c a` becomes
//! `b b a a c`, with the classes `0 0 1 1 2`.

use crate::in_place::labels::{Label, number};
#[cfg(feature = "alloc")]
use alloc::{vec, vec::Vec};
#[cfg(feature = "alloc")]
use core::iter;
use core::mem;

/// Where the runs of equal items lie, once they are gathered.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug)]
pub struct Runs {
    /// For each index, the end of its run.
    ends: Vec<usize>,
}

#[cfg(feature = "alloc")]
impl Runs {
    /// Gathers equal items, and drops those that no arrangement of `k` needs.
    pub fn gather<T: PartialEq>(items: &mut Vec<T>, k: usize) -> Self {
        let mut labels = vec![Label::default(); items.len()];
        let n = gather(items, &mut labels, k);
        items.truncate(n);
        let mut ends = Vec::with_capacity(n);
        for run in labels[..n].chunk_by(|a, b| a.class == b.class) {
            ends.extend(iter::repeat_n(ends.len() + run.len(), run.len()));
        }
        Self { ends }
    }

    /// The number of items.
    #[inline(always)]
    pub fn n(&self) -> usize {
        self.ends.len()
    }

    /// The first later index that has another value, or `n`.
    #[inline(always)]
    pub fn end_of(&self, index: usize) -> usize {
        self.ends[index]
    }

    /// `index`, and the start of each later run.
    #[inline]
    pub fn starts_from(&self, index: usize) -> impl Iterator<Item = usize> + Clone {
        iter::successors(Some(index), |&start| self.ends.get(start).copied())
            .take_while(|&start| start < self.n())
    }

    /// How many items there are of each value, from `index` on.
    pub fn lengths_from(&self, index: usize) -> impl Iterator<Item = usize> + Clone {
        self.starts_from(index).map(|start| self.end_of(start) - start)
    }
}

/// The most items, since a label holds a position in 16 bits.
const MAX_ITEMS: usize = 1 << 16;

/// Sorts the items by where their values first appear, and labels them by value. No arrangement of
/// `k` holds more than `k` of a value, so the others go last. Returns how many remain in front.
pub(crate) fn gather<T: PartialEq>(items: &mut [T], labels: &mut [Label], k: usize) -> usize {
    check(items.len());
    number(labels);
    for i in 0..items.len() {
        if let Some(equal) = items[..i].iter().rposition(|earlier| *earlier == items[i]) {
            labels[i].class = labels[equal].class;
        }
    }
    labels.sort_unstable();
    fetch(items, labels);

    let (k, mut kept) = (k.max(1), 0);
    for i in 0..items.len() {
        if kept < k || labels[kept - k].class != labels[i].class {
            items.swap(kept, i);
            labels.swap(kept, i);
            kept += 1;
        }
    }
    kept
}

/// Brings each item to its label, and numbers the classes from 0.
fn fetch<T: PartialEq>(items: &mut [T], labels: &mut [Label]) {
    // Follow each cycle once. Meanwhile a class of 0 marks the positions still to be filled.
    labels.iter_mut().for_each(|label| label.class = 0);
    for start in 0..items.len() {
        let mut position = start;
        while mem::replace(&mut labels[position].class, 1) == 0
            && usize::from(labels[position]) != start
        {
            items.swap(position, labels[position].into());
            position = labels[position].into();
        }
    }
    let mut class = 0;
    for (position, label) in labels.iter_mut().enumerate() {
        class += u16::from(position > 0 && items[position - 1] != items[position]);
        label.class = class;
    }
}

/// Lends `run` room on the stack for `n` labels, which is rounded up to a power of two.
pub(crate) fn with_labels<R>(n: usize, run: &mut dyn FnMut(&mut [Label]) -> R) -> R {
    #[inline(never)]
    fn frame<const N: usize, R>(n: usize, run: &mut dyn FnMut(&mut [Label]) -> R) -> R {
        run(&mut [Label::default(); N][..n])
    }
    macro_rules! smallest {
        ($($size:literal)*) => {
            $(if n <= $size { frame::<$size, R>(n, run) } else)* { frame::<MAX_ITEMS, R>(n, run) }
        };
    }
    check(n);
    smallest!(64 128 256 512 1024 2048 4096 8192 16384 32768)
}

fn check(n: usize) {
    assert!(
        n <= MAX_ITEMS,
        "a family that compares items takes at most {MAX_ITEMS} items, not {n}"
    );
}

/// How many items there are of each value.
pub(crate) fn copies<T: PartialEq>(items: &[T]) -> impl Iterator<Item = usize> + Clone {
    let is_first = |&i: &usize| !items[..i].iter().rev().any(|earlier| *earlier == items[i]);
    let count = |i: usize| 1 + items[i + 1..].iter().filter(|&later| *later == items[i]).count();
    (0..items.len()).filter(is_first).map(count)
}
