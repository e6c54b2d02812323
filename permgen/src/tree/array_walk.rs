//! The steps of a rule whose arrangements have `K` items, where `K` is a constant.
//!
//! It is the odometer of `path`, with its picks in an array. LLVM unrolls the loops over them, so
//! a step through pairs is what two nested `for` loops would do. Starting allocates nothing, which
//! matters when a whole run is a few dozen pairs.

use super::path::Path;
use super::ranks::unrank_cost;
use super::rule::{Child, Pick, Prefix};
use super::tuning::Tree;
use crate::engine::basics::items::whole;
use crate::engine::walk::{ArrayStepper, Stepper};
use alloc::{vec, vec::Vec};
use core::array;

/// A path to a leaf. The marks hold every pick's child but the last one's.
#[derive(Clone, Debug)]
pub struct ArrayWalk<R: Tree, const K: usize> {
    rule: R,
    picks: [Pick<R>; K],
    marks: Vec<usize>,
}

impl<R: Tree, const K: usize> From<R> for ArrayWalk<R, K> {
    #[inline(always)]
    fn from(rule: R) -> Self {
        debug_assert_eq!(rule.width(), K, "`arrays` has checked the length");
        Self { rule, picks: [Pick::default(); K], marks: Vec::new() }
    }
}

impl<R: Tree, const K: usize> ArrayWalk<R, K> {
    /// Fills every position after `prefix` with a first child.
    #[inline(always)]
    fn fill(&mut self, mut prefix: Prefix<R>) {
        for position in prefix.len..K {
            let child = self.rule.first_child(prefix, &self.marks);
            self.picks[position] = Pick { state: prefix.state, child };
            if position + 1 < K {
                prefix = self.rule.extend(prefix, &mut self.marks, child);
            }
        }
    }
}

/// The path to the arrangement of a rank that exists.
#[cold]
fn path_to<R: Tree>(rule: R, rank: u128) -> Path<R> {
    let mut path = Path::new(rule);
    path.seek(rank);
    path
}

impl<R: Tree, const K: usize> Stepper for ArrayWalk<R, K> {
    #[inline(always)]
    fn seek<T>(&mut self, _items: &mut [T], rank: u128) {
        if rank == 0 {
            self.marks = vec![0; self.rule.marks_len()];
            let state = self.rule.root(&mut self.marks);
            self.fill(Prefix { len: 0, state });
        } else {
            let path = path_to(self.rule.clone(), rank);
            (self.picks, self.marks) = (*whole(&path.picks), path.marks);
        }
    }

    #[inline]
    fn reset<T>(&mut self, _items: &mut [T], _rank: u128) {}

    #[inline(always)]
    fn step<T>(&mut self, _items: &mut [T]) -> usize {
        for position in (0..K).rev() {
            let (Pick { state, child }, is_last) = (self.picks[position], position + 1 == K);
            let prefix = Prefix { len: position, state };
            if !is_last {
                self.rule.pop(prefix, &mut self.marks, child);
            }
            if let Some(next) = self.rule.next_sibling(prefix, &self.marks, child) {
                self.picks[position].child = next;
                if !is_last {
                    let longer = self.rule.extend(prefix, &mut self.marks, next);
                    self.fill(longer);
                }
                return K - position;
            }
        }
        unreachable!("there is a next arrangement")
    }

    fn jump_cost(&self, _n: usize) -> usize {
        unrank_cost(&self.rule)
    }
}

impl<R: Tree, const K: usize> ArrayStepper<K> for ArrayWalk<R, K> {
    #[inline(always)]
    fn to_array<T: Clone>(&self, items: &[T]) -> [T; K] {
        array::from_fn(|position| items[self.picks[position].child.index()].clone())
    }
}
