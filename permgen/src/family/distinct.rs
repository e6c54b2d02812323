//! Equal items count as one.

use super::tails::{self, TAIL};
use super::walk::{self, Label, Labelled, Walk};
use super::{Family, Sealed};
use crate::engine::flow::Flow;
use core::{iter::FusedIterator, mem};
use permgen_orders::Error;
use permgen_orders::Swap;

/// The most items, since a label holds a place in 16 bits.
const MAX_ITEMS: usize = 1 << 16;

/// The arrangements that differ, when equal items count as one. Only `PartialEq` is needed.
///
/// The items may start in any order. The first arrangement gathers equal items together, in the
/// order in which their values first appear, and the rest follow in dictionary order of that
/// ranking. Sorted items therefore give sorted arrangements. Which of two equal items stands where
/// is not promised, and can differ between `for_each` and `iter`.
///
/// Starting takes up to `n` comparisons for each different value. Each arrangement then costs no more than a step of
/// [`next_permutation`](crate::next_permutation), and no comparisons.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// Distinct.for_each(&mut ["o", "n", "o"], |p| words.push(p.concat()));
/// assert_eq!(words, ["oon", "ono", "noo"]);
/// ```
///
/// # Panics
///
/// `for_each` and `iter` panic past 65,536 items. They keep four bytes for each item on the stack,
/// and `for_each` rounds the number of items up to a power of two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Distinct;

impl Sealed for Distinct {}

impl<T: PartialEq> Family<T> for Distinct {
    type Item<const N: usize> = [T; N];

    fn for_each<R: Flow>(self, items: &mut [T], mut f: impl FnMut(&[T]) -> R) -> R {
        with_labels(checked(items.len()), &mut |labels| walk::for_each(self, items, labels, &mut f))
    }

    fn iter<const N: usize>(self, items: [T; N]) -> impl FusedIterator<Item = [T; N]> + Clone
    where
        T: Clone,
    {
        checked(N);
        walk::iter(self, items)
    }

    fn count(self, items: &[T]) -> Result<u128, Error> {
        // One more item, the m-th of its kind, multiplies the count by n / m. The result is whole
        // and never shrinks, so with the fraction reduced only the answer itself can overflow.
        let (mut count, mut n) = (1u128, 0);
        for (i, item) in items.iter().enumerate() {
            if items[..i].iter().rev().any(|earlier| earlier == item) {
                continue;
            }
            let copies = 1 + items[i + 1..].iter().filter(|&later| later == item).count();
            for m in 1..=copies as u128 {
                n += 1;
                let common = gcd(n, m);
                count = (count / (m / common)).checked_mul(n / common).ok_or(Error::Overflow)?;
            }
        }
        Ok(count)
    }
}

fn checked(n: usize) -> usize {
    assert!(n <= MAX_ITEMS, "`Distinct` takes at most {MAX_ITEMS} items, not {n}");
    n
}

/// Lends `run` room on the stack for `n` labels, rounded up to a power of two.
fn with_labels<R>(n: usize, run: &mut dyn FnMut(&mut [Label]) -> R) -> R {
    #[inline(never)]
    fn frame<const N: usize, R>(run: &mut dyn FnMut(&mut [Label]) -> R) -> R {
        run(&mut [Label::default(); N])
    }
    macro_rules! smallest {
        ($($size:literal)*) => {
            $(if n <= $size { frame::<$size, R>(run) } else)* { frame::<MAX_ITEMS, R>(run) }
        };
    }
    smallest!(64 128 256 512 1024 2048 4096 8192 16384 32768)
}

fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

impl<T: PartialEq> Walk<T> for Distinct {
    const TAIL: usize = TAIL;

    #[inline(always)]
    fn labelled(&self, n: usize) -> (usize, usize) {
        (n, n)
    }

    fn start(&mut self, Labelled { items, labels, .. }: &mut Labelled<T>, _tail: usize) -> bool {
        for i in 0..items.len() {
            if let Some(equal) = items[..i].iter().rposition(|earlier| *earlier == items[i]) {
                labels[i].class = labels[equal].class;
            }
        }
        labels.sort_unstable();
        // Follow each cycle once. Meanwhile a class of 0 marks the places still to be filled.
        labels.iter_mut().for_each(|label| label.class = 0);
        for start in 0..items.len() {
            let mut place = start;
            while mem::replace(&mut labels[place].class, 1) == 0
                && usize::from(labels[place]) != start
            {
                items.swap(place, labels[place].into());
                place = labels[place].into();
            }
        }
        let mut class = 0;
        for (place, label) in labels.iter_mut().enumerate() {
            class += u16::from(place > 0 && items[place - 1] != items[place]);
            label.class = class;
        }
        true
    }

    #[inline(always)]
    fn advance(&mut self, row: &mut Labelled<T>, _tail: usize) -> bool {
        let more = row.advance().is_some();
        if !more {
            (|i, j| row.items.swap(i, j)).scatter(row.labels);
        }
        more
    }

    #[inline(always)]
    fn run_tail(&self, row: &mut Labelled<T>, mut visit: impl FnMut(&[T]) -> bool) -> bool {
        let labels: &mut [Label; TAIL] = row.labels.last_chunk_mut().expect("there is a tail");
        let differ = |i: usize| usize::from(labels[i].class != labels[i + 1].class) << i;
        let (moves, end) = tails::moves((0..TAIL - 1).map(differ).sum());
        *labels = end.map(|from| labels[usize::from(from)]);
        for exchanges in moves {
            if visit(row.items) {
                return true;
            }
            let tail: &mut [T; TAIL] = row.items.last_chunk_mut().expect("there is a tail");
            for &[i, j] in exchanges.iter().take_while(|[i, j]| i != j) {
                tail.swap(i.into(), j.into());
            }
        }
        visit(row.items)
    }
}
