//! The walk of `draws`. A step and a seek are the same thing: one new draw.

use super::{dice::Dice, independent::Independent, sampler::Sampler};
use crate::engine::basics::items::is_cheap;
use crate::engine::consumers::consumer::{Consumer, Tally};
use crate::engine::ranking::{Ranking, room_for};
use crate::engine::walk::{ArrayStepper, Stepper, Walk};
use crate::tree::front::{Front, Link, Mode, position_of, prepare};
use alloc::vec::Vec;
use core::array;

/// The sampler holds the indices of the current draw.
#[derive(Clone, Debug)]
pub struct DrawWalk<R> {
    draws: Independent<R>,
    number: u64,
    sampler: Sampler,
    /// The links of [`Mode::Exchange`]. Empty while the items are where they were given.
    links: Vec<Link>,
}

impl<R> From<Independent<R>> for DrawWalk<R> {
    #[inline]
    fn from(draws: Independent<R>) -> Self {
        Self { draws, number: 0, sampler: Sampler::new(Dice::new(0)), links: Vec::new() }
    }
}

impl<R> DrawWalk<R> {
    /// Clones the draw into the front of `buffer`. The buffer never shrinks, so that after a short
    /// draw a longer one can still reuse what its items have allocated.
    #[inline(always)]
    fn clone_to_front<'a, T: Clone>(&self, items: &[T], buffer: &'a mut Vec<T>) -> &'a [T] {
        let indices: &[usize] = &self.sampler.indices;
        if buffer.len() < indices.len() {
            buffer.resize_with(indices.len(), || items[0].clone());
        }
        let front: &mut [T] = &mut buffer[..indices.len()];
        front.iter_mut().zip(indices).for_each(|(item, &index)| item.clone_from(&items[index]));
        front
    }
}

impl<R: Ranking> Stepper for DrawWalk<R> {
    #[inline]
    fn seek<T>(&mut self, _items: &mut [T], rank: u128) {
        self.number = rank as u64;
        self.draws.draw(self.number, &mut self.sampler);
    }

    #[inline]
    fn reset<T>(&mut self, _items: &mut [T], _rank: u128) {}

    #[inline]
    fn step<T>(&mut self, items: &mut [T]) -> usize {
        self.seek(items, u128::from(self.number) + 1);
        self.sampler.indices.len()
    }

    fn jump_cost(&self, _n: usize) -> usize {
        0
    }
}

impl<R: Ranking, const K: usize> ArrayStepper<K> for DrawWalk<R> {
    #[inline(always)]
    fn to_array<T: Clone>(&self, items: &[T]) -> [T; K] {
        array::from_fn(|position| items[self.sampler.indices[position]].clone())
    }
}

impl<R: Ranking> Walk for DrawWalk<R> {
    #[inline(always)]
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        buffer: &mut Vec<T>,
        _rank: u128,
        is_cancelled: impl Fn() -> bool,
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        loop {
            let stopped: bool = tally.consume(self.show(items, buffer));
            if stopped || tally.progress.is_at_end() || is_cancelled() {
                return tally;
            }
            self.step(items);
        }
    }

    #[inline(always)]
    fn moves_items(&self) -> bool {
        false
    }

    /// Items that are not cheap are exchanged to the front, since a clone might allocate.
    #[inline(always)]
    fn show<'a, T: Clone>(&mut self, items: &'a mut [T], buffer: &'a mut Vec<T>) -> &'a [T] {
        if const { R::REPEATS || is_cheap::<T>() } {
            return self.clone_to_front(items, buffer);
        }
        let indices: &[usize] = &self.sampler.indices;
        prepare(Mode::Exchange, indices.len(), items, buffer, &mut self.links);
        let (shown, mut front) = Front::open(Mode::Exchange, items, buffer, &mut self.links);
        for (position, &index) in indices.iter().enumerate() {
            front.bring(Mode::Exchange, shown, position, index);
        }
        &items[..indices.len()]
    }

    #[inline(always)]
    fn step_and_show<'a, T: Clone>(
        &mut self,
        items: &'a mut [T],
        buffer: &'a mut Vec<T>,
    ) -> &'a [T] {
        self.step(items);
        self.show(items, buffer)
    }

    #[inline(always)]
    fn copy_into<T: Clone>(&mut self, items: &mut [T], buffer: &mut Vec<T>) {
        let len: usize = self.clone_to_front(items, buffer).len();
        buffer.truncate(len);
    }

    #[inline(always)]
    fn step_into<T: Clone>(&mut self, items: &mut [T], buffer: &mut Vec<T>) {
        self.step(items);
        self.copy_into(items, buffer);
    }

    #[inline]
    fn to_vec<T: Clone>(&self, items: &[T]) -> Vec<T> {
        let indices: &[usize] = &self.sampler.indices;
        let mut arrangement: Vec<T> = room_for(indices.len());
        arrangement.extend(indices.iter().map(|&i| items[position_of(&self.links, i)].clone()));
        arrangement
    }

    #[inline]
    fn into_arrangement<T: Clone>(self, items: Vec<T>) -> Vec<T> {
        self.to_vec(&items)
    }
}
