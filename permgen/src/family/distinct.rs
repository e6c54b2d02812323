//! Equal items count as one.

use super::tails::{self, TAIL};
use super::walk::{self, Label, Row, Walk};
use super::{Family, Sealed};
use crate::{Error, Flow};
use core::iter::FusedIterator;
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
/// Starting takes O(n²) comparisons at most. Each arrangement then costs no more than a step of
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
/// `for_each` and `iter` keep four bytes for each item on the stack, and panic past 65,536 items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Distinct;

impl Sealed for Distinct {}

impl<T: PartialEq> Family<T> for Distinct {
    type Item<const N: usize> = [T; N];

    fn for_each<R: Flow>(self, items: &mut [T], mut f: impl FnMut(&[T]) -> R) -> R {
        let with_labels = match checked(items.len()) {
            ..=64 => with_labels::<64, R>,
            65..=1024 => with_labels::<1024, R>,
            _ => with_labels::<MAX_ITEMS, R>,
        };
        with_labels(&mut |labels| walk::for_each(self, items, labels, &mut f))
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

/// Keeps a large buffer out of the stack frame of a call that needs a small one.
#[inline(never)]
fn with_labels<const N: usize, R>(run: &mut dyn FnMut(&mut [Label]) -> R) -> R {
    run(&mut [Label::default(); N])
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

    fn start(&mut self, Row { items, labels, .. }: &mut Row<T>, _tail: usize) -> bool {
        for i in 0..items.len() {
            if let Some(equal) = items[..i].iter().rposition(|earlier| *earlier == items[i]) {
                labels[i].class = labels[equal].class;
            }
        }
        labels.sort_unstable();
        for place in 0..items.len() {
            // An item from an earlier place has since been exchanged for that place's new one.
            let mut from = usize::from(labels[place]);
            while from < place {
                from = labels[from].into();
            }
            items.swap(place, from);
        }
        true
    }

    #[inline(always)]
    fn advance(&mut self, row: &mut Row<T>, _tail: usize) -> bool {
        let more = row.advance().is_some();
        if !more {
            (|i, j| row.items.swap(i, j)).scatter(row.labels);
        }
        more
    }

    #[inline(always)]
    fn run_tail(&self, row: &mut Row<T>, mut visit: impl FnMut(&[T]) -> bool) -> bool {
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
