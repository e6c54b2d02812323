//! The loops that follow from a mover: one for a closure, and one for an iterator.

use super::labels::{Label, LabelledItems};
use super::mover::Mover;
use crate::engine::basics::flow::{Flow, Outcome, finished};
use crate::engine::llvm::inline::inlined_read_only;
use core::fmt::Debug;
use core::iter::{self, FusedIterator};

/// Visits a family's arrangements where the items lie, a subtree at a time.
#[inline(always)]
pub(crate) fn visit_all<T, R: Flow>(
    family: impl Mover,
    slice: &mut LabelledItems<T>,
    mut f: impl FnMut(&[T]) -> R,
) -> R {
    let Some(counter) = &mut family.start(slice.items.len()) else { return finished() };
    let (mut outcome, mut prefix) = (Outcome::RUNNING, Some(0));
    {
        let closure = &mut |p: &[T], (): &()| outcome.stops(f(p));
        let closure = &mut inlined_read_only(closure);
        while let Some(len) = prefix {
            let subtree = family.visit_subtree(
                counter,
                slice,
                len,
                #[inline(always)]
                |p| closure(p, &()),
            );
            prefix = subtree.continue_value().and_then(|len| family.advance(counter, slice, len));
        }
    }
    outcome.value()
}

/// A clone of the array at each arrangement of its first `n` items.
pub(crate) fn clones<T: Clone, const N: usize>(
    family: impl Mover,
    mut items: [T; N],
    mut labels: [Label; N],
    n: usize,
) -> impl FusedIterator<Item = [T; N]> + Clone + Debug {
    let (mut counter, labelled) = (family.start(n), family.labelled(n));
    if let Some(counter) = &counter {
        let slice = &mut LabelledItems { items: &mut items[..n], labels: &mut labels[..labelled] };
        family.extend(counter, slice, 0..family.width(n));
    }
    let next = move || {
        let (digits, item) = (counter.as_mut()?, items.clone());
        let slice = &mut LabelledItems { items: &mut items[..n], labels: &mut labels[..labelled] };
        if family.step(digits, slice).is_none() {
            counter = None;
        }
        Some(item)
    };
    iter::from_fn(next).fuse()
}
