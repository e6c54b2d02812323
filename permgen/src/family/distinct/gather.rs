//! Brings equal items together, for the families that go by value.

use crate::family::labels::{Label, number};
use core::mem;

/// The most items, since a label holds a position in 16 bits.
const MAX_ITEMS: usize = 1 << 16;

/// Sorts the items by where their values first appear, and labels them by value. No arrangement of
/// `k` holds more than `k` of a value, so the others go last. Returns how many are left in front.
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
