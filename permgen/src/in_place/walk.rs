//! The tuned walk of `Distinct` and `Derangements`, which moves the items by their movers.
//!
//! These families arrange all the items, so their last positions have few children, and the general
//! loop would change three or four positions at each step. This walk steps a prefix by the mover,
//! and runs the last five or six positions from a table. For items with a destructor, that is three
//! to six times as fast.

use super::labels::{Label, LabelledItems};
use super::mover::Mover;
use crate::engine::basics::items::{ANY_LENGTH, is_cheap};
use crate::engine::consumers::consumer::{Consumer, Tally};
use crate::engine::inner_loop::run;
use crate::engine::kernels::unrolled::FIVE;
use crate::engine::ranking::Ranking;
use crate::engine::walk::{Stepper, Walk};
use crate::tree::skipping::{SkippingLoop, Skips};
use crate::tree::tuning::Tree;
use alloc::{vec, vec::Vec};
use permgen_orders::Swap;

/// A rule whose sequence a mover gives too, from labels alone.
pub trait HasMover: Tree + Skips {
    type Mover: Mover<Counter = ()>;
    const MOVER: Self::Mover;

    /// The sort key of item `index`. `label` is its offset among the labelled items.
    fn class(&self, index: usize, label: usize) -> usize;

    /// A mask of the rows of the table of five that the family skips. The last five labels are
    /// sorted.
    fn skipped(labels: &[Label]) -> u128;
}

/// A rank below this is quicker to step to than to work out.
const NEAR: u128 = 64;

/// A walk whose items are the arrangement, with the labels by which the mover steps them.
#[derive(Clone, Debug)]
pub struct LabelledWalk<R> {
    rule: R,
    labels: Vec<Label>,
}

impl<R: HasMover> From<R> for LabelledWalk<R> {
    #[inline]
    fn from(rule: R) -> Self {
        Self { rule, labels: Vec::new() }
    }
}

impl<R: HasMover> LabelledWalk<R> {
    /// Labels the last items. `given` maps a position to the index of the item that lies there.
    fn label(&mut self, given: impl Fn(usize) -> usize) {
        let (rule, n) = (&self.rule, self.rule.n());
        let start = n - R::MOVER.labelled(n);
        let class = |index: usize| rule.class(index, index - start) as u16;
        self.labels.clear();
        self.labels.extend((start..n).map(|i| Label { class: class(given(i)), origin: 0 }));
    }

    /// Moves the items to the arrangement that comes `steps` after the first one under the current
    /// prefix. That prefix has `len` items, and the items after it are sorted.
    #[inline(never)]
    fn catch_up<T>(&mut self, items: &mut [T], len: usize, steps: u64) {
        let (n, slice) = (items.len(), &mut LabelledItems { items, labels: &mut self.labels });
        R::MOVER.extend(&(), slice, len..n);
        (0..steps).for_each(|_| _ = R::MOVER.step(&mut (), slice));
    }
}

impl<R: HasMover> Stepper for LabelledWalk<R> {
    #[inline(never)]
    fn seek<T>(&mut self, items: &mut [T], rank: u128) {
        if rank < NEAR {
            self.label(|index| index);
            return self.catch_up(items, 0, rank as u64);
        }
        let (indices, mut homes) = (Ranking::unrank(&self.rule, rank), vec![0; items.len()]);
        indices.iter().enumerate().for_each(|(to, &from)| homes[from] = to);
        (|i, j| items.swap(i, j)).scatter(&mut homes);
        self.label(|i| indices[i]);
    }

    #[inline(never)]
    fn reset<T>(&mut self, items: &mut [T], rank: u128) {
        (|i, j| items.swap(i, j)).scatter(&mut Ranking::unrank(&self.rule, rank));
    }

    #[inline(always)]
    fn step<T>(&mut self, items: &mut [T]) -> usize {
        let unchanged =
            R::MOVER.step(&mut (), &mut LabelledItems { items, labels: &mut self.labels });
        items.len() - unchanged.unwrap_or(0)
    }

    fn jump_cost(&self, n: usize) -> usize {
        n.saturating_mul(if R::BY_VALUE { 64 } else { 16 })
    }
}

impl<R: HasMover> Walk for LabelledWalk<R> {
    /// It takes single steps until a step changes a position before the last five. From then on,
    /// each pass runs a whole table.
    #[inline(always)]
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        _buffer: &mut Vec<T>,
        _rank: u128,
        is_cancelled: impl Fn() -> bool,
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        let (n, mut len) = (items.len(), items.len());
        loop {
            let (first, slice) =
                (tally.progress.rank, &mut LabelledItems { items, labels: &mut self.labels });
            if const { is_cheap::<T>() } && n <= R::WIDEST && n - len >= FIVE {
                R::MOVER.extend(&(), slice, len..n - FIVE);
                len = n - FIVE;
                let (rows, stopped);
                rows = SkippingLoop::<R>::without(R::skipped(slice.labels));
                (tally, stopped) = run::<ANY_LENGTH, _, _, _, _>(rows, slice.items, n, tally);
                if stopped {
                    self.catch_up(items, len, tally.progress.rank.wrapping_sub(first) - 1);
                    return tally;
                }
            } else {
                let consume = |p: &[T]| tally.consume(p) || tally.progress.is_at_end();
                match R::MOVER.visit_subtree(&mut (), slice, len, consume).continue_value() {
                    Some(prefix) => len = prefix,
                    None => return tally,
                }
            }
            match R::MOVER.advance(&mut (), slice, len).filter(|_| !is_cancelled()) {
                Some(prefix) => len = prefix,
                None => return tally,
            }
        }
    }
}
