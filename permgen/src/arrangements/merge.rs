//! The methods that merge prefixes, and so answer questions that are too large to visit.

use super::base::Arrangements;
use crate::engine::consumers::best::{GREATEST, LEAST};
use crate::merge::budget::{Budget, DEFAULT_LIMIT};
use crate::merge::counts::{Amount, Count, Counting, into_map};
use crate::merge::entries::{Combine, Entries, Store};
use crate::merge::layers::{Job, merge_prefixes};
use crate::merge::shares::Weight;
use crate::merge::totals::{Total, Totalling};
use crate::sequence::parts::Sequence;
use crate::sequence::searchable::{Prunable, RuleOf};
use alloc::{collections::BTreeMap, vec::Vec};
use core::{hash::Hash, ops::Add};
use permgen_orders::Error;

/// If the sizes have no end, a merge gives up once `step` has let this many of them through.
const MOST_SIZES: usize = 1024;

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// How many arrangements end in each state, without visiting them.
    ///
    /// `step` takes a prefix's state, the next position and the item put there. It gives the state
    /// of the longer prefix, or `None` to rule that out. Prefixes that reach the same state with the
    /// same choices remaining are merged, so the time follows the number of states and not that of
    /// arrangements. An order of `n` items has 2ⁿ sets of items to keep apart; subsets, words and
    /// products have only a few for each item.
    ///
    /// It takes any [`Prunable`] sequence, and keeps to the range. `step` is called in unspecified
    /// order, and its answer must depend only on its arguments. The empty arrangement has the
    /// first state.
    ///
    /// Each count fits in a `u128`, but **a sum of them may not**, and a release build would wrap it
    /// silently. For a p-value or any other share, use [`probabilities`](Self::probabilities).
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // The sums of 50 of the numbers up to 100. There are 10^29 ways to choose them.
    /// let sums = (1..=100).arrangements(Subsets(50)).distribution(0, |&sum, _, &x| Some(sum + x))?;
    /// assert_eq!([sums[&1275], sums[&1276], sums[&1280]], [1, 1, 7]);
    /// let total = sums.values().try_fold(0u128, |total, &count| total.checked_add(count));
    /// assert_eq!(total, Some(100_891_344_545_564_193_334_812_497_256));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooManyStates`] if the tables would take more than 2 GiB, or if the allocator
    /// refuses them. What a state holds on the heap cannot be counted, and a container's memory
    /// limit cannot be caught, since it kills the process instead. [`Error::Overflow`] if the count
    /// of some final state does not fit, or if the sizes have no end and `step` lets the first
    /// 1,024 of them through.
    #[doc(alias = "dynamic_programming", alias = "histogram")]
    pub fn distribution<A: Ord + Hash + Clone>(
        &self,
        state: A,
        step: impl FnMut(&A, usize, &T) -> Option<A>,
    ) -> Result<BTreeMap<A, u128>, Error>
    where
        S: Prunable,
    {
        let (counts, mut budget) = self.final_counts::<A, Count>(state, step)?;
        into_map(counts, &mut budget, Count::get)
    }

    /// Each final state's share of the arrangements that `step` lets through, without visiting them.
    ///
    /// It is [`distribution`](Self::distribution) with shares for counts, and so works however many
    /// arrangements there are. Each share is right to nine digits, unless it is too small for an
    /// `f64`. If `step` lets nothing through, the map is empty.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // The chance of 560 heads or more in 1,000 tosses. There are 10^301 ways to toss them.
    /// let heads = [0, 1].arrangements(Words(1000)).probabilities(0, |&sum, _, &x| Some(sum + x))?;
    /// let p: f64 = heads.range(560..).map(|(_, share)| share).sum();
    /// assert_eq!(format!("{p:.4e}"), "8.2525e-5");
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooManyStates`] as in [`distribution`](Self::distribution). [`Error::Overflow`] only
    /// if the sizes have no end and `step` lets the first 1,024 of them through.
    #[doc(alias = "p_value", alias = "exact_test", alias = "pmf", alias = "null_distribution")]
    pub fn probabilities<A: Ord + Hash + Clone>(
        &self,
        state: A,
        step: impl FnMut(&A, usize, &T) -> Option<A>,
    ) -> Result<BTreeMap<A, f64>, Error>
    where
        S: Prunable,
    {
        let (weights, mut budget) = self.final_counts::<A, Weight>(state, step)?;
        let mut total: Weight = Weight::ZERO;
        weights.iter().for_each(|&(_, mut weight)| total.combine(&mut weight));
        into_map(weights, &mut budget, |weight| Ok(weight.share_of(total)))
    }

    /// The least sum of costs and the first arrangement that has it, without visiting them.
    ///
    /// `step` is that of [`distribution`](Self::distribution), but gives the cost of the step as
    /// well. Of the prefixes that merge, only the cheapest is kept. It needs no bound, unlike
    /// [`minimize`](Self::minimize), so costs may be negative. If there are too many states, use
    /// [`solver`](Self::solver).
    ///
    /// Costs are added from the left, starting from the default, which is all that the empty
    /// arrangement costs. A NaN never wins. With floats the total is the least, but a tie that only
    /// rounding makes may go either way. A sum must not overflow, nor hold infinities of both signs:
    /// to forbid a step, give `None` and not a huge cost.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // The shortest path through some points on a line. The state is the last point.
    /// let leg = |&from: &Option<u32>, _, &to: &u32| Some((Some(to), from.map_or(0, |from| from.abs_diff(to))));
    /// let best = [5, 9, 1, 7].arrangements(Lexicographic).min_total(None, leg)?;
    /// assert_eq!(best, Some((8, vec![9, 7, 5, 1])));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooManyStates`] as in [`distribution`](Self::distribution). [`Error::Overflow`] only
    /// if the sizes have no end and `step` lets the first 1,024 of them through.
    #[doc(alias = "dynamic_programming", alias = "held_karp")]
    pub fn min_total<A: Eq + Hash + Clone, C: Clone + PartialOrd + Default + Add<Output = C>>(
        &self,
        state: A,
        step: impl FnMut(&A, usize, &T) -> Option<(A, C)>,
    ) -> Result<Option<(C, Vec<T>)>, Error>
    where
        S: Prunable,
    {
        self.best_total::<LEAST, A, C>(state, step)
    }

    /// The greatest sum of costs and the last arrangement that has it. See
    /// [`min_total`](Self::min_total).
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // The most value that weighs at most 5. Position `i` says whether to take thing `i`.
    /// let (weights, values) = ([2, 3, 4], [3, 4, 6]);
    /// let pack = |&load: &u32, i: usize, &take: &u32| {
    ///     let load = load + take * weights[i];
    ///     (load <= 5).then_some((load, take * values[i]))
    /// };
    /// assert_eq!([0, 1].arrangements(Words(3)).max_total(0, pack)?, Some((7, vec![1, 1, 0])));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`min_total`](Self::min_total).
    #[doc(alias = "knapsack")]
    pub fn max_total<A: Eq + Hash + Clone, C: Clone + PartialOrd + Default + Add<Output = C>>(
        &self,
        state: A,
        step: impl FnMut(&A, usize, &T) -> Option<(A, C)>,
    ) -> Result<Option<(C, Vec<T>)>, Error>
    where
        S: Prunable,
    {
        self.best_total::<GREATEST, A, C>(state, step)
    }
}

impl<T: Clone, S: Sequence<T> + Prunable> Arrangements<T, S> {
    /// The final states of all the sizes, each with its count, and the budget that holds them.
    fn final_counts<A: Eq + Hash + Clone, V: Amount>(
        &self,
        state: A,
        step: impl FnMut(&A, usize, &T) -> Option<A>,
    ) -> Result<(Entries<A, V>, Budget), Error> {
        let mut counting = Counting { step, ends: Entries::new() };
        let mut store: Store = Store::new(DEFAULT_LIMIT);
        self.for_each_job(|job| {
            merge_prefixes(job, (state.clone(), V::ONE), &mut counting, &mut store)
        })?;
        Ok((counting.ends, store.into_budget()))
    }

    fn best_total<const MOST: bool, A, C>(
        &self,
        state: A,
        mut step: impl FnMut(&A, usize, &T) -> Option<(A, C)>,
    ) -> Result<Option<(C, Vec<T>)>, Error>
    where
        A: Eq + Hash + Clone,
        C: Clone + PartialOrd + Default + Add<Output = C>,
    {
        let mut best: Option<(C, Vec<usize>)> = None;
        self.for_each_job(|job| {
            let totalling =
                &mut Totalling::<C, _, MOST>::new(&mut step, job.items.len(), &mut best);
            merge_prefixes(
                job,
                (state.clone(), Total::zero()),
                totalling,
                &mut Store::new(DEFAULT_LIMIT),
            )
        })?;
        Ok(best.map(|(cost, indices)| (cost, self.clones(&indices))))
    }

    /// Calls `merge` on the sizes of the range, as many at a time as can share their prefixes. It
    /// returns whether any arrangement of the last of them has passed the user's step.
    fn for_each_job(
        &self,
        mut merge: impl FnMut(&Job<T, RuleOf<S>>) -> Result<bool, Error>,
    ) -> Result<(), Error> {
        let mut trees = self.trees();
        let mut sizes_allowed: usize = if trees.is_endless() { MOST_SIZES } else { usize::MAX };
        while let Some((widths, edges)) = trees.next_widths(sizes_allowed.max(1)) {
            let sizes: usize = widths.end() - widths.start() + 1;
            sizes_allowed = sizes_allowed.checked_sub(sizes).ok_or(Error::Overflow)?;
            let rule = &|width: usize| trees.rule(width);
            if !merge(&Job { items: &self.items, rule, widths, edges: &edges })? {
                trees.none_passed();
            }
        }
        Ok(())
    }
}
