//! What the solver has found and proved so far, and whether the user wants it to stop.

use crate::engine::consumers::best::beats;
use alloc::{boxed::Box, vec::Vec};

/// What [`stop_when`](crate::solving::Solver::stop_when) sees.
///
/// Needs the feature `alloc`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress<C> {
    /// The cost of the best arrangement so far.
    pub best: Option<C>,
    /// The limit that has been proved so far: no arrangement has a better cost.
    pub bound: Option<C>,
    /// How many times `step` has been called.
    pub steps: u64,
}

/// The closure of `stop_when`.
pub(crate) type StopWhen<'a, C> = Box<dyn FnMut(&Progress<C>) -> bool + 'a>;

/// How many calls of the user's other closures pass between two calls of `stop_when`.
const INTERVAL: u32 = 1024;

/// What lasts from one pass of the solver to the next. `MOST` says whether a greater cost is better.
pub(crate) struct Watch<'a, C, const MOST: bool> {
    pub progress: Progress<C>,
    /// The indices of the arrangement that costs `progress.best`.
    pub best_indices: Vec<usize>,
    /// The cost to beat: that of the best so far, or else the one given to `better_than`.
    pub to_beat: Option<C>,
    pub is_stopped: bool,
    stop_when: Option<StopWhen<'a, C>>,
    calls_before_asking: u32,
}

impl<'a, C: Clone + PartialOrd, const MOST: bool> Watch<'a, C, MOST> {
    pub(crate) fn new(to_beat: Option<C>, stop_when: Option<StopWhen<'a, C>>) -> Self {
        Self {
            progress: Progress { best: None, bound: None, steps: 0 },
            best_indices: Vec::new(),
            // A NaN never wins, so any cost beats it.
            to_beat: to_beat.filter(|cost| beats::<MOST, false, C>(cost, None)),
            is_stopped: false,
            stop_when,
            calls_before_asking: INTERVAL,
        }
    }

    /// Counts a call that is about to be made, and returns whether the solver may make it.
    #[inline(always)]
    pub(crate) fn may_go_on(&mut self) -> bool {
        self.calls_before_asking -= 1;
        self.calls_before_asking > 0 || !self.ask()
    }

    /// Returns whether to stop. Once `stop_when` has said so, it is not asked again.
    #[cold]
    pub(crate) fn ask(&mut self) -> bool {
        let Self { progress, stop_when, is_stopped, .. } = self;
        *is_stopped = *is_stopped || stop_when.as_mut().is_some_and(|stops| stops(progress));
        self.calls_before_asking = if self.is_stopped { 1 } else { INTERVAL };
        self.is_stopped
    }

    /// Whether an arrangement of this cost would be the best so far.
    #[inline(always)]
    pub(crate) fn would_win(&self, cost: &C) -> bool {
        beats::<MOST, false, C>(cost, self.to_beat.as_ref())
    }

    /// Keeps an arrangement that [`would_win`](Self::would_win).
    #[cold]
    pub(crate) fn improve(&mut self, cost: C, indices: Vec<usize>) {
        (self.progress.best, self.best_indices) = (Some(cost.clone()), indices);
        // With floats, rounding can leave a bound just past the cost.
        if beats::<MOST, false, C>(&cost, self.progress.bound.as_ref()) {
            self.progress.bound = self.progress.bound.as_ref().map(|_| cost.clone());
        }
        self.to_beat = Some(cost);
    }

    /// Records that no arrangement that could still win is better than `bound`.
    pub(crate) fn prove(&mut self, bound: &C) {
        let bound: &C = self.to_beat.as_ref().filter(|_| !self.would_win(bound)).unwrap_or(bound);
        let known: Option<&C> = self.progress.bound.as_ref();
        if known.is_none_or(|known| beats::<MOST, false, C>(known, Some(bound))) {
            self.progress.bound = Some(bound.clone());
        }
    }

    /// Whether the proved bound leaves no room for anything better.
    pub(crate) fn is_proved(&self) -> bool {
        self.progress.bound.as_ref().is_some_and(|bound| !self.would_win(bound))
    }
}
