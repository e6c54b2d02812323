//! The inner loop that follows from a family's rule: a loop for each of the last few indices, one
//! inside the other.

use super::prefix::{Branches, Kind, Local, Prefix};
use crate::engine::basics::items::whole;
use crate::engine::inner_loop::InnerLoop;
use crate::engine::lengths::{DEEPEST, Nesting};
use core::{array, convert::identity, marker::PhantomData, mem, ops::RangeInclusive};

/// A rule that has nests.
pub trait Nested: Branches {
    const NESTING: Nesting;

    /// Which of the `free` indices may come next, if nothing else decides that. A loop through bits
    /// need not wait for each index before it finds the next.
    #[inline(always)]
    fn among(&self, _free: u64) -> Option<u64> {
        None
    }
}

/// The arrangements from that of `indices` on that differ from it only in the last few. It reads
/// the items where they were given, and holds the indices that are taken in an `S`.
///
/// If the closure leaves the loop, `indices` is set to that arrangement. If not, its last few are
/// set to 0, which starts the next nest at the first index that each may take.
pub(crate) struct Nest<'a, R, S, const WIDEST: usize> {
    tree: &'a R,
    indices: &'a mut [usize],
    taken: PhantomData<S>,
}

impl<'a, R, S, const WIDEST: usize> Nest<'a, R, S, WIDEST> {
    #[inline(always)]
    pub(crate) fn new(tree: &'a R, indices: &'a mut [usize]) -> Self {
        Self { tree, indices, taken: PhantomData }
    }
}

impl<T: Clone, R: Nested, S: Local, const WIDEST: usize> InnerLoop<T> for Nest<'_, R, S, WIDEST> {
    const WIDTHS: RangeInclusive<usize> =
        1..=if WIDEST < R::NESTING.widest { WIDEST } else { R::NESTING.widest };
    const MAY_OVERRUN: bool = true;

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        mut closure: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let (tree, len) = (self.tree, WIDTH.saturating_sub(R::NESTING.depth));
        // These tell LLVM what the rule's bounds are.
        assert!(tree.width() == WIDTH);
        let items = &mut items[..tree.n()];

        let mut start = *whole::<_, WIDTH>(self.indices);
        let prefix =
            start[..len].iter().fold(Prefix::<S>::EMPTY, |prefix, &index| prefix.with(index));
        start[len..].iter_mut().fold(prefix, |prefix, index| {
            *index = tree.first_child(prefix).max(*index);
            prefix.with(*index)
        });

        // The first arrangement has a copy of the closure to itself, whose work the loops reuse.
        let p = array::from_fn(|i| items[start[i]].clone());
        let mut loops = Loops { tree, p, indices: start, has_seen_start: true };
        let mut stopped = closure(&loops.p);
        (len..WIDTH).for_each(|i| loops.write_back(items, i, start[i]));

        macro_rules! nest {
            ($loops:ident $items:ident $prefix:ident) => { closure(&$loops.p) };
            ($loops:ident $items:ident $prefix:ident $after:literal $($rest:literal)*) => {
                $loops.each::<$after, S>($items, $prefix, identity(
                    #[inline(always)]
                    |loops: &mut Loops<R, T, WIDTH>, _items: &mut [T], _prefix: Prefix<S>| {
                        nest!(loops _items _prefix $($rest)*)
                    },
                ))
            };
        }
        const { assert!(DEEPEST == 6) };
        stopped = stopped || nest!(loops items prefix 5 4 3 2 1 0);

        (0..len).for_each(|i| loops.write_back(items, i, start[i]));
        self.indices[len..WIDTH].copy_from_slice(&loops.indices[len..]);
        stopped
    }
}

struct Loops<'a, R, T, const WIDTH: usize> {
    tree: &'a R,
    p: [T; WIDTH],
    /// Where each loop is to start, or where it was left.
    indices: [usize; WIDTH],
    /// Whether the innermost loop is to pass over its start.
    has_seen_start: bool,
}

impl<R: Nested, T: Clone, const WIDTH: usize> Loops<'_, R, T, WIDTH> {
    /// Calls `inner` with each item in the index that has `AFTER` more after it.
    #[inline(always)]
    fn each<const AFTER: usize, S: Local>(
        &mut self,
        items: &mut [T],
        prefix: Prefix<S>,
        mut inner: impl FnMut(&mut Self, &mut [T], Prefix<S>) -> bool,
    ) -> bool {
        if const { AFTER >= WIDTH || AFTER >= R::NESTING.depth } {
            return inner(self, items, prefix);
        }
        let i = WIDTH - 1 - AFTER;
        let mut choice = Choice::first(self.tree, prefix, mem::take(&mut self.indices[i]));
        if AFTER == 0 && mem::take(&mut self.has_seen_start) && !choice.step() {
            return false;
        }
        self.p[i] = items[choice.index].clone();
        macro_rules! visit_and_step {
            () => {
                let stopped = inner(self, items, prefix.with(choice.index));
                self.write_back(items, i, choice.index);
                if stopped {
                    self.indices[i] = choice.index;
                    return true;
                }
                if !choice.step() {
                    return false;
                }
                self.p[i] = items[choice.index].clone();
            };
        }
        // The innermost loop's first turn has a copy too, whose work on the outer indices it
        // reuses.
        if const { AFTER == 0 } {
            visit_and_step!();
        }
        loop {
            visit_and_step!();
        }
    }

    #[inline(always)]
    fn write_back(&self, items: &mut [T], i: usize, index: usize) {
        if R::KIND != Kind::Repeating {
            items[index] = self.p[i].clone();
        }
    }
}

/// One of the indices that may follow a prefix.
struct Choice<'a, R, S> {
    tree: &'a R,
    prefix: Prefix<S>,
    index: usize,
    /// It and the later ones, if the rule gives them as bits.
    bits: Option<u64>,
}

impl<'a, R: Nested, S: Local> Choice<'a, R, S> {
    /// `start` is a choice, or 0 for the first.
    #[inline(always)]
    fn first(tree: &'a R, prefix: Prefix<S>, start: usize) -> Self {
        let bits = prefix.taken.as_bits().and_then(|free| tree.among(free));
        let bits = bits.map(|bits| bits & u64::MAX.wrapping_shl(start as u32));
        let index = bits.map_or_else(
            || tree.first_child(prefix).max(start),
            |bits| bits.trailing_zeros() as usize,
        );
        Self { tree, prefix, index, bits }
    }

    /// Moves to the next, or returns `false`.
    #[inline(always)]
    fn step(&mut self) -> bool {
        self.bits = self.bits.map(|bits| bits & bits.wrapping_sub(1));
        let next = match self.bits {
            Some(bits) => Some(bits.trailing_zeros() as usize).filter(|&next| next < self.tree.n()),
            None => self.tree.next_sibling(self.prefix, self.index),
        };
        next.map(|next| self.index = next).is_some()
    }
}
