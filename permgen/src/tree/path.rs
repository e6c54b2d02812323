//! A path down a rule's tree, and the step from one leaf to the next.
//!
//! The plain step is an odometer's. Find the last position that has a next sibling, move it on, and
//! fill the later positions with first children. In `Subsets(3)` of six items, `0 4 5` becomes
//! `1 2 3`.
//!
//! Often a long suffix is *forced*: each of its positions has a single child. The step remembers
//! where that starts, and does not search it for a sibling. It also stops filling if it reaches the
//! suffix in the same state as before, so `0 1 3 4 5` becomes `0 2 3 4 5` with no work on `4 5`. A
//! rule whose states seldom agree can list the suffix itself, with `forced_suffix`.

use super::ranks::unrank;
use super::rule::{Child, Marks, Pick, Prefix};
use super::tuning::Tree;
use crate::engine::ranking::room_for;
use alloc::{vec, vec::Vec};
use core::{mem, ops::Range};

/// A prefix in a rule's tree, with one [`Pick`] for each position. Every child but the last has
/// been pushed to the marks.
///
/// The exception is a suffix that came from `Tuning::forced_suffix`, which is called *listed*. Its
/// states are stale, and its children have not been pushed to the marks.
#[derive(Clone, Debug)]
pub(crate) struct Path<R: Tree> {
    pub rule: R,
    pub picks: Vec<Pick<R>>,
    pub marks: Vec<usize>,
    pub suffix: Suffix,
}

/// What a path knows about its last positions, which lets a step pass over them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Suffix {
    /// No position from this one on has a next sibling.
    last_children_from: usize,
    /// Every position from this one on holds a first child.
    first_children_from: usize,
}

impl Suffix {
    pub(crate) const UNKNOWN: Self =
        Self { last_children_from: usize::MAX, first_children_from: usize::MAX };

    /// Whether the rule has listed the suffix that holds `position`.
    #[inline(always)]
    pub(crate) fn is_listed<R: Tree>(self, position: usize) -> bool {
        R::HAS_FORCED_SUFFIXES && self.last_children_from <= position
    }
}

impl<R: Tree> Path<R> {
    /// An empty path, with room for an arrangement if the rule has any.
    #[inline]
    pub(crate) fn new(rule: R) -> Self {
        let (width, marks) = if rule.has_any() { (rule.width(), rule.marks_len()) } else { (0, 0) };
        Self { rule, picks: room_for(width), marks: vec![0; marks], suffix: Suffix::UNKNOWN }
    }

    #[inline(always)]
    pub(crate) fn indices(&self) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.picks.iter().map(|pick| pick.child.index())
    }

    /// The prefix before `position`, and the child that follows it.
    #[inline(always)]
    pub(crate) fn at(&self, position: usize) -> (Prefix<R>, R::Child) {
        let Pick { state, child } = self.picks[position];
        (Prefix { len: position, state }, child)
    }

    /// Empties the path, and returns the empty prefix.
    #[inline]
    pub(crate) fn clear(&mut self) -> Prefix<R> {
        self.picks.clear();
        // glibc's `memset` makes a masked store even for no bytes. At an empty `Vec`'s dangling
        // pointer, that takes longer than a whole small call.
        if !self.marks.is_empty() {
            self.marks.fill(0);
        }
        self.suffix = Suffix::UNKNOWN;
        Prefix { len: 0, state: self.rule.root(&mut self.marks) }
    }

    /// Goes to the arrangement of a rank that exists.
    #[inline]
    pub(crate) fn seek(&mut self, rank: u128) {
        let mut prefix = self.clear();
        let Self { rule, picks, marks, .. } = self;
        let mut append = |index: Option<usize>| {
            if let Some(last) = picks.last() {
                prefix = rule.extend(prefix, marks, last.child);
            }
            let first = || rule.first_child(prefix, marks);
            let child = index.map_or_else(first, |index| rule.child_at(prefix, marks, index));
            picks.push(Pick { state: prefix.state, child });
        };
        if rank == 0 {
            (0..rule.width()).for_each(|_| append(None));
        } else {
            unrank(rule, rank, |index| append(Some(index)));
        }
    }

    /// Drops the last pick, and returns its child.
    #[inline(always)]
    pub(crate) fn ascend(&mut self) -> Option<R::Child> {
        let dropped = self.picks.pop()?;
        if let Some(last) = self.picks.len().checked_sub(1) {
            let (prefix, child) = self.at(last);
            self.rule.pop(prefix, &mut self.marks, child);
        }
        Some(dropped.child)
    }

    /// Computes the states of a listed suffix, and pushes its children to the marks.
    #[inline]
    pub(crate) fn unlist(&mut self) {
        let Suffix { last_children_from: from, .. } =
            mem::replace(&mut self.suffix, Suffix::UNKNOWN);
        if R::HAS_FORCED_SUFFIXES && from < self.picks.len() {
            let (prefix, child) = self.at(from - 1);
            self.rule.pop(prefix, &mut self.marks, child);
            self.mend_states(from - 1);
        }
    }

    /// Recomputes the states after `position`, and pushes the children from `position` on to the
    /// marks. Those children are set, but have not been pushed.
    #[inline]
    pub(crate) fn mend_states(&mut self, position: usize) {
        for len in position + 1..self.picks.len() {
            let (prefix, child) = self.at(len - 1);
            self.picks[len].state = self.rule.push(prefix, &mut self.marks, child);
        }
    }

    /// Moves to the next arrangement, which must exist. Returns the positions that may have
    /// changed.
    #[inline(always)]
    pub(crate) fn step(&mut self) -> Range<usize> {
        match self.step_last() {
            Some((last, _)) => last..last + 1,
            None => self.carry(),
        }
    }

    /// Moves the last position to its next sibling, if it has one, and returns that position and
    /// its new index.
    #[inline(always)]
    pub(crate) fn step_last(&mut self) -> Option<(usize, usize)> {
        let last = self.picks.len().wrapping_sub(1);
        if self.suffix.is_listed::<R>(last) {
            return None;
        }
        let (prefix, child) = self.at(last);
        let next = self.rule.next_sibling(prefix, &self.marks, child)?;
        (self.picks[last].child, self.suffix) = (next, Suffix::UNKNOWN);
        Some((last, next.index()))
    }

    /// [`carry`] on this path, with nothing to fill.
    #[inline]
    pub(crate) fn carry(&mut self) -> Range<usize> {
        self.carry_and_fill(|_, _, _| {})
    }

    /// [`carry`], on this path.
    #[inline(always)]
    pub(crate) fn carry_and_fill(&mut self, fill: impl FnMut(usize, usize, bool)) -> Range<usize> {
        let Self { rule, picks, marks, suffix } = self;
        // The first call is compiled with none of the code for marks.
        if marks.is_empty() {
            carry::<true, R>(rule, picks, &mut [], suffix, fill)
        } else {
            carry::<true, R>(rule, picks, marks, suffix, fill)
        }
    }
}

/// [`carry`], for a prefix whose subtree a nest has visited. It lists no suffix, since the next nest
/// needs the last pick's state.
#[inline(always)]
pub(crate) fn carry_prefix<R: Tree>(rule: &R, picks: &mut [Pick<R>], marks: &mut Marks) {
    carry::<false, R>(rule, picks, marks, &mut { Suffix::UNKNOWN }, |_, _, _| {});
}

/// Steps a path whose last position has no next sibling, as an odometer carries. Calls `fill` with
/// each position that may have changed, its index, and whether that index may be new. Returns the
/// range of those positions. Only with `MAY_LIST` does it ask the rule for a forced suffix.
///
/// The parts of the path are separate arguments, so that a loop can hold them in registers.
#[inline(always)]
pub(crate) fn carry<const MAY_LIST: bool, R: Tree>(
    rule: &R,
    picks: &mut [Pick<R>],
    marks: &mut Marks,
    suffix: &mut Suffix,
    mut fill: impl FnMut(usize, usize, bool),
) -> Range<usize> {
    let mut start = suffix.last_children_from.min(picks.len() - 1);
    let (mut prefix, mut child) = loop {
        start = start.checked_sub(1).expect("there is a next arrangement");
        let Pick { state, child } = picks[start];
        let prefix = Prefix { len: start, state };
        rule.pop(prefix, marks, child);
        if let Some(next) = rule.next_sibling(prefix, marks, child) {
            break (prefix, next);
        }
    };
    // Stopping early relies on equal states having equal subtrees. That fails if the marks may
    // differ, or if a listed suffix has left stale states.
    let has_states = marks.is_empty() && !R::HAS_FORCED_SUFFIXES;
    let forced_from = if has_states { suffix.first_children_from } else { usize::MAX };

    picks[start].child = child;
    fill(start, child.index(), true);
    let mut end = start + 1;
    while end < picks.len() {
        prefix = rule.extend(prefix, marks, child);
        if end >= forced_from && prefix.state == picks[end].state {
            break;
        }
        if let Some(children) = rule.forced_suffix(prefix, marks).filter(|_| MAY_LIST) {
            *suffix = Suffix { last_children_from: end, first_children_from: start + 1 };
            for (position, (pick, child)) in (end..).zip(picks[end..].iter_mut().zip(children)) {
                let is_new = mem::replace(&mut pick.child, child).index() != child.index();
                fill(position, child.index(), is_new);
                end = if is_new { position + 1 } else { end };
            }
            return start..end;
        }
        child = rule.first_child(prefix, marks);
        picks[end] = Pick { state: prefix.state, child };
        fill(end, child.index(), true);
        end += 1;
    }
    *suffix = Suffix { last_children_from: end, first_children_from: start + 1 };
    start..end
}
