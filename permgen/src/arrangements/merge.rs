//! The methods that merge prefixes, and so answer questions that are too large to visit.

use super::base::Arrangements;
use crate::engine::consumers::best::{GREATEST, LEAST, beats};
use crate::merge::counts::{Count, Counting, into_map};
use crate::merge::entries::{Combine, Entries, Store};
use crate::merge::merge_prefixes;
use crate::merge::shares::Weight;
use crate::merge::totals::{Total, Totalling};
use crate::search::edges::Edges;
use crate::sequence::parts::Sequence;
use crate::sequence::searchable::{Prunable, RuleOf};
use crate::tree::rule::Rule;
use alloc::{collections::BTreeMap, vec::Vec};
use core::{hash::Hash, marker::PhantomData, ops::Add};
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
        let mut store: Store = Store::default();
        let counts =
            self.final_counts((state, Count::ONE), step, &mut store, |c| c.get().map(drop))?;
        into_map(counts, &mut store.into_budget(), Count::get)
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
        let (mut store, mut total): (Store, Weight) = (Store::default(), Weight::ZERO);
        let weights = self.final_counts((state, Weight::ONE), step, &mut store, |_| Ok(()))?;
        weights.iter().for_each(|(_, weight)| total.combine(&mut { *weight }));
        into_map(weights, &mut store.into_budget(), |weight| Ok(weight.share_of(total)))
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
    /// The final states of all the sizes, each with its count. `check` sees the counts after each
    /// size, and may end the merge early.
    fn final_counts<A: Eq + Hash + Clone, V: Combine + Copy>(
        &self,
        root: (A, V),
        step: impl FnMut(&A, usize, &T) -> Option<A>,
        store: &mut Store,
        check: impl Fn(V) -> Result<(), Error>,
    ) -> Result<Entries<A, V>, Error> {
        let (counting, mut all) = (&mut Counting(step, PhantomData), Vec::new());
        self.for_each_tree(|rule, edges| {
            let counts = merge_prefixes(rule, edges, &self.items, root.clone(), counting, store)?;
            let any_passed: bool = !counts.is_empty();
            if all.is_empty() {
                all = counts;
            } else {
                store.add_all(&mut all, counts)?;
                store.dedup(&mut all)?;
            }
            all.iter().try_for_each(|&(_, count)| check(count))?;
            Ok(any_passed)
        })?;
        Ok(all)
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
