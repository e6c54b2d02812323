//! The methods that merge prefixes, and so answer questions that are too large to visit.

use super::base::Arrangements;
use crate::engine::consumers::best::{GREATEST, LEAST, beats};
use crate::merge::counts::{Count, Counting, add_counts, into_map};
use crate::merge::entries::{Combine, Store};
use crate::merge::merge_prefixes;
use crate::merge::totals::{Total, Totalling};
use crate::search::edges::Edges;
use crate::sequence::parts::Sequence;
use crate::sequence::searchable::{Prunable, RuleOf};
use crate::tree::rule::Rule;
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
    /// ```
    /// use permgen::*;
    ///
    /// // The sums of 50 of the numbers up to 100. There are 10^29 ways to choose them.
    /// let sums = (1..=100).arrangements(Subsets(50)).distribution(0, |&sum, _, &x| Some(sum + x))?;
    /// assert_eq!([sums[&1275], sums[&1276], sums[&1280]], [1, 1, 7]);
    /// assert_eq!(sums.values().sum::<u128>(), 100_891_344_545_564_193_334_812_497_256);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooManyStates`] if the tables would take more than 2 GiB. What a state holds on the
    /// heap cannot be counted. [`Error::Overflow`] if the count of some final state does not fit, or
    /// if the sizes have no end and `step` lets the first 1,024 of them through.
    #[doc(alias = "dynamic_programming", alias = "histogram")]
    pub fn distribution<A: Ord + Hash + Clone>(
        &self,
        state: A,
        step: impl FnMut(&A, usize, &T) -> Option<A>,
    ) -> Result<BTreeMap<A, u128>, Error>
    where
        S: Prunable,
    {
        let (mut counting, mut store, mut all) = (Counting(step), Store::default(), Vec::new());
        self.for_each_tree(|rule, edges| {
            let root = (state.clone(), Count::ONE);
            let counts = merge_prefixes(rule, edges, &self.items, root, &mut counting, &mut store)?;
            let any_passed = !counts.is_empty();
            add_counts(&mut all, counts, &mut store)?;
            Ok(any_passed)
        })?;
        into_map(all, &store.budget)
    }

    /// The least sum of costs and the first arrangement that has it, without visiting them.
    ///
    /// `step` is that of [`distribution`](Self::distribution), but gives the cost of the step as
    /// well. Of the prefixes that merge, only the cheapest is kept. It needs no bound, unlike
    /// [`minimize`](Self::minimize), so costs may be negative.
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
        self.for_each_tree(|rule, edges| {
            let root = (state.clone(), Total { cost: C::default(), digits: 0 });
            let totalling = &mut Totalling::<_, MOST>::new(&mut step, rule.n());
            let ends =
                merge_prefixes(rule, edges, &self.items, root, totalling, &mut Store::default())?;
            let mut totals = ends.into_iter().map(|(_, total)| total);
            let Some(mut winner) = totals.next() else { return Ok(false) };
            totals.for_each(|mut total| winner.combine(&mut total));
            if beats::<MOST, MOST, C>(&winner.cost, best.as_ref().map(|(cost, _)| cost)) {
                best = Some((winner.cost, totalling.indices(winner.digits, rule.width())));
            }
            Ok(true)
        })?;
        Ok(best.map(|(cost, indices)| (cost, self.clones(&indices))))
    }

    /// Calls `merge` on the tree of each size. It returns whether any arrangement of that size has
    /// passed the user's step.
    fn for_each_tree(
        &self,
        mut merge: impl FnMut(&RuleOf<S>, &Edges) -> Result<bool, Error>,
    ) -> Result<(), Error> {
        let (mut trees, mut sizes) = (self.trees(), 0);
        while let Some((rule, edges)) = trees.next_rule() {
            if trees.is_endless() && sizes == MOST_SIZES {
                return Err(Error::Overflow);
            }
            if !merge(&rule, &edges)? {
                trees.none_passed();
            }
            sizes += 1;
        }
        Ok(())
    }
}
