//! The solver: complete anytime beam search (Zhang, 1998), on the layers of `min_total`.
//!
//! A *pass* is the merge of `min_total`, except that it keeps only the most promising entries of each
//! layer. Their number is the beam's *width*. The first pass has a width of 1, which is greedy, and
//! each later one is [wider](Widths). An entry is *pruned* if its bound shows that it cannot beat the
//! best so far, and is *cut* if the beam has no room for it.
//!
//! Any better arrangement starts with an entry that has been cut, or with one of the current layer.
//! So the best bound among those entries is proved, and a pass that cuts nothing proves the optimum.

use super::budget::Budget;
use super::digits::Digits;
use super::dominance::CompareStates;
use super::entries::{Entries, Merging, Store};
use super::layer::Layer;
use super::layers::{Job, merge_prefixes};
use super::recurrence::Recurrence;
use super::rest::{Rest, RestBuffer};
use super::totals::{Total, make_room_for_a_digit};
use super::watch::Watch;
use crate::engine::consumers::best::beats;
use crate::tree::rule::{Marks, Prefix, Rule};
use crate::tree::tuning::Tree;
use alloc::{boxed::Box, vec::Vec};
use core::{cmp::Ordering, mem, ops::Add};
use permgen_orders::Error;

/// The closure of `bound` or of `estimate`.
pub(crate) type Lookahead<'a, T, A, C> = Box<dyn FnMut(&A, usize, Rest<T>) -> C + 'a>;

/// The user's description of a problem.
pub(crate) struct Model<'a, T, A, C, F, D> {
    pub state: A,
    pub step: F,
    pub bound: Option<Lookahead<'a, T, A, C>>,
    pub estimate: Option<Lookahead<'a, T, A, C>>,
    pub comparison: D,
}

/// Runs ever wider passes, and returns whether the best in `watch` is proved optimal. If not, it has
/// been stopped, or a pass has needed more than `memory_limit` bytes.
pub(crate) fn solve<'a, T, R: Tree, A: Clone, C, F, D: CompareStates<A>, const MOST: bool>(
    job: &Job<T, R>,
    model: &mut Model<'a, T, A, C, F, D>,
    watch: &mut Watch<'a, C, MOST>,
    memory_limit: usize,
) -> bool
where
    C: Clone + PartialOrd + Default + Add<Output = C>,
    F: FnMut(&A, usize, &T, Rest<T>) -> Option<(A, C)>,
{
    let mut widths: Widths = Widths { next: 1, finished: 0, steps_per_place: 0 };
    loop {
        let steps_before: u64 = watch.progress.steps;
        let root: (A, Total<C, MOST>) = (model.state.clone(), Total::zero());
        let mut pass = Pass {
            model,
            watch,
            width: widths.next,
            positions: *job.widths.end(),
            digits: Digits::new(job.items.len()),
            rest: RestBuffer::new(job.items),
            prospects: Vec::new(),
            cut: BestBound::OfNothing,
        };
        let merged = merge_prefixes(job, root, &mut pass, &mut Store::new(memory_limit));
        let cut: BestBound<C> = pass.cut;
        if merged.is_ok() && !watch.is_stopped {
            match cut {
                BestBound::OfNothing => return true,
                BestBound::Known(bound) => watch.prove(&bound),
                BestBound::Unknown => {}
            }
        }
        match merged {
            Ok(_) => widths.widen(watch.progress.steps - steps_before),
            Err(_) if widths.narrow() => {}
            Err(_) => return watch.is_proved(),
        }
        if watch.is_proved() || watch.ask() {
            return watch.is_proved();
        }
    }
}

/// Chooses the width of each pass.
///
/// While the beam is full, twice the width takes twice the steps, so all the earlier passes together
/// cost no more than the last. Near a proof most layers fit, and each pass would repeat almost all of
/// the one before. So when the steps fall behind the width, the width grows fourfold.
struct Widths {
    next: usize,
    /// The width of the last pass that finished, and its steps divided by that width.
    finished: usize,
    steps_per_place: u64,
}

impl Widths {
    /// Moves on from a pass that has finished in this many steps.
    fn widen(&mut self, steps: u64) {
        let steps_per_place: u64 = steps / self.next as u64;
        let has_room: bool = steps_per_place < self.steps_per_place - self.steps_per_place / 8;
        let next: usize = self.next.saturating_mul(if has_room { 4 } else { 2 });
        *self = Self { next, finished: self.next, steps_per_place };
    }

    /// After a pass has run out of memory, returns whether a width that was skipped remains to try.
    fn narrow(&mut self) -> bool {
        self.next /= 2;
        self.next > self.finished
    }
}

/// The best of the bounds of some entries.
#[derive(Clone)]
enum BestBound<C> {
    OfNothing,
    Known(C),
    /// Some entry has no bound.
    Unknown,
}

impl<C: Clone + PartialOrd> BestBound<C> {
    #[inline(always)]
    fn include<const MOST: bool>(&mut self, bound: Option<&C>) {
        match (&*self, bound) {
            (Self::Unknown, _) => {}
            (_, None) => *self = Self::Unknown,
            (Self::Known(best), Some(bound)) if !beats::<MOST, false, C>(bound, Some(best)) => {}
            (_, Some(bound)) => *self = Self::Known(bound.clone()),
        }
    }
}

/// What the arrangements that start with an entry may cost in all.
struct Prospect<C> {
    /// `None` if there is no bound, or it is a NaN.
    bound: Option<C>,
    guess: C,
}

/// One pass, as a kind of merge.
struct Pass<'p, 'a, T, A, C, F, D, const MOST: bool> {
    model: &'p mut Model<'a, T, A, C, F, D>,
    watch: &'p mut Watch<'a, C, MOST>,
    width: usize,
    /// The length of an arrangement.
    positions: usize,
    digits: Digits,
    rest: RestBuffer<'p, T>,
    /// One for each entry of the current layer, in order.
    prospects: Vec<Prospect<C>>,
    /// The best bound of the entries that this pass has cut.
    cut: BestBound<C>,
}

impl<T, A, C, F, D: CompareStates<A>, const MOST: bool> Pass<'_, '_, T, A, C, F, D, MOST>
where
    C: Clone + PartialOrd + Add<Output = C>,
{
    /// Abandons the merge if the user has stopped it. That ends the solver as a lack of memory does.
    #[inline(always)]
    fn check_not_stopped(&self) -> Result<(), Error> {
        if self.watch.is_stopped { Err(Error::TooManyStates) } else { Ok(()) }
    }

    /// Drops the entries that are dominated or pruned, and lists the prospects of the others. A bound
    /// may be slow, so it is asked for only now that duplicates are gone.
    fn prune<R: Rule>(
        &mut self,
        rule: &R,
        layer: &mut Layer<R::State, A, Total<C, MOST>>,
        store: &mut Store,
    ) -> Result<(), Error> {
        self.prospects.clear();
        for node in 0..layer.node_count() {
            let (prefix, marks) = layer.prefix::<R>(node, rule.marks_len());
            self.rest.set(rule, prefix, marks);
            let entries: &mut Entries<A, Total<C, MOST>> = layer.entries(node);
            store.dedup(entries, self)?;
            store.budget.reserve(&mut self.prospects, entries.len())?;
            entries.retain(|(state, total)| self.add_prospect(state, prefix.len, &total.cost));
            self.check_not_stopped()?;
        }
        Ok(())
    }

    /// Lists an entry's prospect, and returns `true`, unless the entry is pruned.
    #[inline(always)]
    fn add_prospect(&mut self, state: &A, position: usize, cost: &C) -> bool {
        if !self.watch.may_go_on() {
            return false;
        }
        let rest: Rest<T> = self.rest.get();
        let total = |ahead: &mut Lookahead<T, A, C>| cost.clone() + ahead(state, position, rest);
        let bound: Option<C> =
            self.model.bound.as_mut().map(total).filter(|all| beats::<MOST, false, C>(all, None));
        if bound.as_ref().is_some_and(|bound| !self.watch.would_win(bound)) {
            return false;
        }
        let guess: Option<C> = self.model.estimate.as_mut().map(total).or_else(|| bound.clone());
        self.prospects.push(Prospect { bound, guess: guess.unwrap_or_else(|| cost.clone()) });
        true
    }

    /// Keeps only the `width` entries that have the best guesses.
    fn cut<K>(
        &mut self,
        layer: &mut Layer<K, A, Total<C, MOST>>,
        store: &mut Store,
    ) -> Result<(), Error> {
        let prospects: &[Prospect<C>] = &self.prospects;
        // Better guesses come first and NaNs last.
        let compare = |i: usize, j: usize| {
            let (a, b): (&C, &C) = (&prospects[i].guess, &prospects[j].guess);
            let is_nan = |guess: &C| !beats::<MOST, false, C>(guess, None);
            let order: Option<Ordering> = if MOST { b.partial_cmp(a) } else { a.partial_cmp(b) };
            order
                .unwrap_or_else(|| is_nan(a).cmp(&is_nan(b)))
                .then_with(|| scatter(i).cmp(&scatter(j)))
        };
        let first_cut: usize =
            nth_number(&mut store.budget, prospects.len(), self.width, &compare)?;
        let mut numbers = 0..;
        for node in 0..layer.node_count() {
            layer.entries(node).retain(|_| {
                let number: usize = numbers.next().expect("the range has no end");
                let is_kept: bool = compare(number, first_cut).is_lt();
                if !is_kept {
                    self.cut.include::<MOST>(prospects[number].bound.as_ref());
                }
                is_kept
            });
        }
        Ok(())
    }
}

impl<T, A, C: Clone + PartialOrd, F, D: CompareStates<A>, const MOST: bool> Merging<A>
    for Pass<'_, '_, T, A, C, F, D, MOST>
{
    type Value = Total<C, MOST>;

    /// Many states with one key take quadratic time to compare, so this counts towards `stop_when`.
    #[inline(always)]
    fn hash(&mut self, state: &A) -> u64 {
        self.watch.may_go_on();
        self.model.comparison.hash(state)
    }

    #[inline(always)]
    fn absorb(&mut self, kept: &mut (A, Self::Value), other: &mut (A, Self::Value)) -> bool {
        let mut dominates = |(a, first): &(A, Self::Value), (b, second): &(A, Self::Value)| {
            self.model.comparison.covers(a, b)
                && beats::<MOST, true, C>(&first.cost, Some(&second.cost))
        };
        if self.watch.is_stopped || dominates(kept, other) {
            return true;
        }
        let is_replaced: bool = dominates(other, kept);
        if is_replaced {
            mem::swap(kept, other);
        }
        is_replaced
    }
}

impl<T, A, C, F, D, const MOST: bool> Recurrence<T, A> for Pass<'_, '_, T, A, C, F, D, MOST>
where
    C: Clone + PartialOrd + Default + Add<Output = C>,
    F: FnMut(&A, usize, &T, Rest<T>) -> Option<(A, C)>,
    D: CompareStates<A>,
{
    fn prepare<R: Rule>(
        &mut self,
        rule: &R,
        layer: &mut Layer<R::State, A, Self::Value>,
        store: &mut Store,
    ) -> Result<(), Error> {
        self.prune(rule, layer, store)?;
        let mut open: BestBound<C> = self.cut.clone();
        self.prospects.iter().for_each(|prospect| open.include::<MOST>(prospect.bound.as_ref()));
        if let BestBound::Known(bound) = open {
            self.watch.prove(&bound);
        }
        if self.prospects.len() > self.width {
            self.cut(layer, store)?;
        }
        make_room_for_a_digit(&mut self.digits, layer, &mut store.budget)
    }

    #[inline(always)]
    fn enter<R: Rule>(&mut self, rule: &R, longer: Prefix<R>, marks: &Marks) -> Result<(), Error> {
        self.rest.set(rule, longer, marks);
        self.check_not_stopped()
    }

    /// A whole arrangement goes straight to the watch, so that a stop does not lose it.
    #[inline(always)]
    fn extend(
        &mut self,
        (state, total): &(A, Self::Value),
        position: usize,
        index: usize,
        item: &T,
    ) -> Option<(A, Self::Value)> {
        if !self.watch.may_go_on() {
            return None;
        }
        self.watch.progress.steps += 1;
        let (state, cost) = (self.model.step)(state, position, item, self.rest.get())?;
        let total: Self::Value = total.after(cost, index, &self.digits)?;
        if position + 1 < self.positions {
            return Some((state, total));
        }
        if self.watch.would_win(&total.cost) {
            self.watch.improve(total.cost, self.digits.indices(total.digits, self.positions));
        }
        None
    }

    /// Only the empty arrangement gets here.
    fn finish(
        &mut self,
        _: usize,
        mut ends: Entries<A, Self::Value>,
        _: &mut Store,
    ) -> Result<(), Error> {
        if let Some((_, total)) = ends.pop().filter(|(_, total)| self.watch.would_win(&total.cost))
        {
            self.watch.improve(total.cost, Vec::new());
        }
        Ok(())
    }
}

/// Orders the entries whose guesses tie. Neighbours in a layer have much the same items, so keeping the
/// earliest would fill the beam with variants of one prefix. This takes them evenly from the whole
/// layer, by Fibonacci hashing. The factor is odd, so no two numbers tie.
#[inline(always)]
fn scatter(number: usize) -> u32 {
    (number as u32).wrapping_mul(0x9E37_79B9)
}

/// The number that would stand at `index`, if `0..count` were sorted by `compare`. It is not
/// generic, so that the selection is not compiled again at each call site.
fn nth_number(
    budget: &mut Budget,
    count: usize,
    index: usize,
    compare: &dyn Fn(usize, usize) -> Ordering,
) -> Result<usize, Error> {
    let mut numbers: Vec<u32> = Vec::new();
    budget.reserve_exact(&mut numbers, count)?;
    numbers.extend(0..count as u32);
    let nth: u32 =
        *numbers.select_nth_unstable_by(index, |&i, &j| compare(i as usize, j as usize)).1;
    budget.release(numbers);
    Ok(nth as usize)
}
