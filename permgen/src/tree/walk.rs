//! The walk that follows from a rule.
//!
//! The general loop shows the closure an arrangement, takes a step of the [`Path`], and brings to
//! the [`Front`] only the items that changed. Most steps change only the last position, so that has
//! a loop of its own. It serves any items at any size. Cheap items at the usual lengths take a
//! [`Nest`] instead, between whose runs the path steps a shorter prefix.

use super::front::{Front, Link, Mode, position_of, prepare, put_back};
use super::nest::{Nest, nesting};
use super::path::{Path, Suffix, carry, carry_prefix};
use super::ranks::unrank_cost;
use super::rule::{Child, Kind, Marks, Pick, Prefix};
use super::tuning::Tree;
use crate::engine::basics::items::{ANY_LENGTH, is_cheap};
use crate::engine::consumers::consumer::{Consumer, Progress, Tally};
use crate::engine::inner_loop::run;
use crate::engine::walk::{Stepper, Walk};
use alloc::vec::Vec;
use core::ops::Range;

/// How many arrangements a loop visits between two checks for cancellation by another thread.
const RUN: u64 = 2048;

/// A path to a leaf, and what it takes to show that arrangement.
#[derive(Clone, Debug)]
pub struct TreeWalk<R: Tree> {
    path: Path<R>,
    /// The links of [`Mode::Exchange`]. Empty while the items are where they were given.
    links: Vec<Link>,
    /// Whether the slice that a closure sees matches the path.
    is_shown: bool,
}

impl<R: Tree> From<R> for TreeWalk<R> {
    #[inline]
    fn from(rule: R) -> Self {
        Self { path: Path::new(rule), links: Vec::new(), is_shown: false }
    }
}

impl<R: Tree> TreeWalk<R> {
    /// Changes to another rule for the same items. The walk must then seek.
    pub fn set_rule<T>(&mut self, items: &mut [T], rule: R) {
        // The new rule may have a nest, which reads cheap items where they were given.
        if is_cheap::<T>() {
            put_back(items, &mut self.links);
        }
        self.path = Path::new(rule);
    }

    /// Updates the `changed` positions of the slice that the closure sees, to match the path.
    #[inline(always)]
    fn bring<T: Clone>(
        &mut self,
        mode: Mode,
        items: &mut [T],
        buffer: &mut [T],
        changed: Range<usize>,
    ) {
        // If a clone panics below, the slice is left half updated.
        self.is_shown &= mode != Mode::Copy;
        let (shown, mut front) = Front::open(mode, items, buffer, &mut self.links);
        let picks = &self.path.picks[..changed.end];
        assert!(picks.len() <= shown.len());
        for position in changed {
            front.bring(mode, shown, position, picks[position].child.index());
        }
        self.is_shown = true;
    }

    #[inline(never)]
    fn bring_all<T: Clone>(&mut self, mode: Mode, items: &mut [T], buffer: &mut Vec<T>) {
        let width = self.path.picks.len();
        if mode == Mode::Copy && buffer.len() != width {
            *buffer = self.to_vec(items);
            self.is_shown = true;
        } else {
            prepare(mode, width, items, buffer, &mut self.links);
            self.bring(mode, items, buffer, 0..width);
        }
    }

    /// Takes a step, and brings the items that change. Returns the slice that is shown.
    #[inline(always)]
    fn step_in<'a, T: Clone>(
        &mut self,
        mode: Mode,
        items: &'a mut [T],
        buffer: &'a mut Vec<T>,
    ) -> &'a [T] {
        if !self.is_shown {
            self.step_and_bring_all(mode, items, buffer);
        } else if let Some((last, index)) = self.path.step_last() {
            self.is_shown &= mode != Mode::Copy;
            let (shown, mut front) = Front::open(mode, items, buffer, &mut self.links);
            front.bring(mode, shown, last, index);
            self.is_shown = true;
        } else if mode == Mode::Exchange {
            let (shown, mut front) = Front::open(mode, items, buffer, &mut self.links);
            assert!(self.path.picks.len() <= shown.len() && front.fits(mode, shown));
            self.path.carry_and_fill(
                #[inline(always)]
                |position, index, is_new| front.refill(mode, shown, position, index, is_new),
            );
        } else {
            // The path first, so that it is whole even if a clone panics.
            let changed = self.path.carry();
            self.bring(mode, items, buffer, changed);
        }
        if mode == Mode::Copy { buffer } else { &items[..self.path.picks.len()] }
    }

    #[cold]
    fn step_and_bring_all<T: Clone>(&mut self, mode: Mode, items: &mut [T], buffer: &mut Vec<T>) {
        self.path.step();
        self.bring_all(mode, items, buffer);
    }

    /// Whether this kind of nest serves the tree.
    #[inline(always)]
    fn has_nest<const HAS_MARKS: bool>(&self) -> bool {
        let Path { rule, picks, marks, .. } = &self.path;
        let widths = 1..=const { nesting::<R>(HAS_MARKS).widest };
        marks.is_empty() != HAS_MARKS && widths.contains(&picks.len()) && rule.suits_nest()
    }

    /// Runs nests up to the tally's end.
    #[inline(always)]
    fn visit_nests<const HAS_MARKS: bool, T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        let width = self.path.picks.len();
        // The position of the nest's outermost loop.
        let top = width.saturating_sub(const { nesting::<R>(HAS_MARKS).depth });
        self.path.unlist();
        let Path { rule, picks, marks, .. } = &mut self.path;
        let marks: &mut Marks = if HAS_MARKS { marks } else { &mut [] };
        for len in (top..width - 1).rev() {
            rule.pop(Prefix { len, state: picks[len].state }, marks, picks[len].child);
        }
        self.is_shown = false;

        let mut resumes = true;
        loop {
            let stopped;
            (tally, stopped) = if const { V::KEEPS_WRITES } {
                run::<ANY_LENGTH, _, _, _, _>(
                    Nest::<R, HAS_MARKS, true> { rule, picks, marks, resumes },
                    items,
                    width,
                    tally,
                )
            } else {
                run::<ANY_LENGTH, _, _, _, _>(
                    Nest::<R, HAS_MARKS, false> { rule, picks, marks, resumes },
                    items,
                    width,
                    tally,
                )
            };
            if stopped {
                self.path.mend_states(top);
                return tally;
            }
            carry_prefix(rule, &mut picks[..=top], marks);
            resumes = false;
        }
    }

    /// Runs the general loop up to the tally's end.
    #[inline(always)]
    fn visit_steps<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        buffer: &mut Vec<T>,
        tally: Tally<F, V>,
    ) -> Tally<F, V> {
        let mode = const { Mode::of::<R, T>(V::KEEPS_WRITES) };
        if !self.is_shown {
            self.bring_all(mode, items, buffer);
        }
        let Path { rule, picks, marks, suffix } = &mut self.path;
        let (shown, front) = Front::open(mode, items, buffer, &mut self.links);
        let general_loop = if marks.is_empty() {
            general_loop::<false, R, T, F, V>
        } else {
            general_loop::<true, R, T, F, V>
        };
        general_loop(
            rule,
            picks,
            marks,
            suffix,
            shown,
            front,
            tally.f,
            tally.consumer,
            tally.progress,
        )
    }
}

/// Whether any width has such a nest, for items of type `T`.
const fn may_nest<R: Tree, T>(has_marks: bool) -> bool {
    is_cheap::<T>() && nesting::<R>(has_marks).widest > 0
}

/// Visits arrangements from the one that `picks` and `shown` hold, and leaves both at the last.
///
/// The slices and the closure are separate arguments, so that LLVM knows that they do not overlap.
#[inline(never)]
#[expect(clippy::too_many_arguments, reason = "only an argument can be `noalias`")]
fn general_loop<const HAS_MARKS: bool, R: Tree, T: Clone, F, V: Consumer<T, F>>(
    rule: &R,
    picks: &mut [Pick<R>],
    marks: &mut Marks,
    path_suffix: &mut Suffix,
    shown: &mut [T],
    mut front: Front<T>,
    f: F,
    consumer: V,
    progress: Progress,
) -> Tally<F, V> {
    let mode = const { Mode::of::<R, T>(V::KEEPS_WRITES) };
    let (mut tally, mut suffix, width) =
        (Tally { f, consumer, progress }, *path_suffix, picks.len());
    // These checks let LLVM drop most bounds checks from the loops. They also let it drop the code
    // for marks, or this whole function if `HAS_MARKS` is set for a rule that never has any.
    let marks = &mut marks[..rule.marks_len()];
    assert!(marks.is_empty() != HAS_MARKS);
    assert!(width <= shown.len() && front.fits(mode, shown));
    // The empty arrangement has no pick, and is the only one.
    let Some(last) = width.checked_sub(1) else {
        tally.consume(&[]);
        return tally;
    };
    loop {
        let Pick { state, mut child } = picks[last];
        loop {
            if tally.consume(&shown[..width]) || tally.progress.is_at_end() {
                (picks[last].child, *path_suffix) = (child, suffix);
                return tally;
            }
            if suffix.is_listed::<R>(last) {
                break;
            }
            let Some(next) = rule.next_sibling(Prefix { len: last, state }, marks, child) else {
                break;
            };
            (child, suffix) = (next, Suffix::UNKNOWN);
            front.bring(mode, shown, last, child.index());
        }
        if R::HAS_FORCED_SUFFIXES {
            // `carry` compares each child of a forced suffix with the old one, so store that.
            picks[last].child = child;
        }
        carry::<true, R>(
            rule,
            picks,
            marks,
            &mut suffix,
            #[inline(always)]
            |position, index, is_new| front.refill(mode, shown, position, index, is_new),
        );
    }
}

impl<R: Tree> Stepper for TreeWalk<R> {
    #[inline]
    fn seek<T>(&mut self, _items: &mut [T], rank: u128) {
        self.is_shown = false;
        self.path.seek(rank);
    }

    /// The links know where every item lies, so nothing need be moved back.
    #[inline]
    fn reset<T>(&mut self, _items: &mut [T], _rank: u128) {}

    #[inline(always)]
    fn step<T>(&mut self, _items: &mut [T]) -> usize {
        self.is_shown = false;
        self.path.step().len()
    }

    fn jump_cost(&self, _n: usize) -> usize {
        unrank_cost(&self.path.rule)
    }
}

impl<R: Tree> Walk for TreeWalk<R> {
    #[inline(always)]
    fn visit<T: Clone, F, V: Consumer<T, F>>(
        &mut self,
        items: &mut [T],
        buffer: &mut Vec<T>,
        _rank: u128,
        is_cancelled: impl Fn() -> bool,
        mut tally: Tally<F, V>,
    ) -> Tally<F, V> {
        debug_assert_eq!(self.path.picks.len(), self.path.rule.width(), "the walk is at a leaf");
        loop {
            let end = tally.progress.limit(RUN - 1);
            // The constants keep rustc from compiling a kind of nest that cannot be used.
            tally = if const { may_nest::<R, T>(false) } && self.has_nest::<false>() {
                self.visit_nests::<false, T, F, V>(items, tally)
            } else if const { may_nest::<R, T>(true) } && self.has_nest::<true>() {
                self.visit_nests::<true, T, F, V>(items, tally)
            } else {
                self.visit_steps(items, buffer, tally)
            };
            tally.progress.end = end;
            if tally.progress.is_stopped() || tally.progress.is_at_end() || is_cancelled() {
                return tally;
            }
            self.step(items);
        }
    }

    #[inline(always)]
    fn moves_items(&self) -> bool {
        false
    }

    #[inline(always)]
    fn show<'a, T: Clone>(&mut self, items: &'a mut [T], buffer: &'a mut Vec<T>) -> &'a [T] {
        let mode = const { Mode::of::<R, T>(false) };
        if !self.is_shown {
            self.bring_all(mode, items, buffer);
        }
        if mode == Mode::Copy { buffer } else { &items[..self.path.picks.len()] }
    }

    #[inline(always)]
    fn step_and_show<'a, T: Clone>(
        &mut self,
        items: &'a mut [T],
        buffer: &'a mut Vec<T>,
    ) -> &'a [T] {
        self.step_in(const { Mode::of::<R, T>(false) }, items, buffer)
    }

    #[inline(always)]
    fn copy_into<T: Clone>(&mut self, items: &mut [T], buffer: &mut Vec<T>) {
        if !self.is_shown {
            self.bring_all(Mode::Copy, items, buffer);
        }
    }

    #[inline(always)]
    fn step_into<T: Clone>(&mut self, items: &mut [T], buffer: &mut Vec<T>) {
        self.step_in(Mode::Copy, items, buffer);
    }

    #[inline]
    fn to_vec<T: Clone>(&self, items: &[T]) -> Vec<T> {
        let links = if const { matches!(R::KIND, Kind::Unique) && !is_cheap::<T>() } {
            &self.links[..]
        } else {
            &[]
        };
        let mut arrangement: Vec<T> = Vec::with_capacity(self.path.picks.len());
        arrangement
            .extend(self.path.indices().map(|index| items[position_of(links, index)].clone()));
        arrangement
    }

    #[inline]
    fn into_arrangement<T: Clone>(mut self, mut items: Vec<T>) -> Vec<T> {
        if const { matches!(Mode::of::<R, T>(false), Mode::Copy) } {
            return self.to_vec(&items);
        }
        let width = self.show(&mut items, &mut Vec::new()).len();
        items.truncate(width);
        items.shrink_to_fit();
        items
    }
}
