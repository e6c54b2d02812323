//! The inner loop that follows from a rule: a loop for each of the last few positions, one inside
//! the other.
//!
//! For `Subsets` with a nest of two, it is what one would write by hand:
//!
//! ```text
//! for i in next..n - 1 { p[k - 2] = items[i];
//!     for j in i + 1..n { p[k - 1] = items[j]; closure(&p) } }
//! ```
//!
//! `p` is a local array of constant length, and each loop holds its state in registers. So LLVM
//! hoists the closure's work on a position out of the loops for the later positions. It hoists only
//! work that is certain to run, which this work is not: the closure may stop or panic first. So the
//! first arrangement, and the first turn of the innermost loop, are peeled. Each has its own
//! inlined call of the closure, and the loops reuse what those calls computed.

use super::rule::{Child, Kind, Marks, Pick, Prefix};
use super::tuning::Tree;
use crate::engine::basics::items::whole_mut;
use crate::engine::inner_loop::InnerLoop;
use crate::engine::lengths::{DEEPEST, Nesting};
use core::{array, convert::identity, mem, ops::RangeInclusive};

/// The nest that a rule asks for, with marks or without.
pub(crate) const fn nesting<R: Tree>(has_marks: bool) -> Nesting {
    if has_marks { R::NESTING_WITH_MARKS } else { R::NESTING }
}

/// The arrangements under one prefix. It reads the items where they were given.
///
/// On entry and on return, the marks are those of the prefix. If the closure stops the loop, the
/// children in `picks` are set to the arrangement at which it stopped, and their states are left
/// stale.
pub(crate) struct Nest<'a, R: Tree, const HAS_MARKS: bool, const KEEPS_WRITES: bool> {
    pub rule: &'a R,
    pub picks: &'a mut [Pick<R>],
    pub marks: &'a mut Marks,
    /// Whether to start at the arrangement in `picks`, and not at the prefix's first.
    pub resumes: bool,
}

impl<T: Clone, R: Tree, const HAS_MARKS: bool, const KEEPS_WRITES: bool> InnerLoop<T>
    for Nest<'_, R, HAS_MARKS, KEEPS_WRITES>
{
    const WIDTHS: RangeInclusive<usize> = RangeInclusive::new(1, nesting::<R>(HAS_MARKS).widest);
    const MAY_OVERRUN: bool = true;

    #[inline(always)]
    fn visit<const WIDTH: usize>(
        self,
        items: &mut [T],
        mut closure: impl FnMut(&[T; WIDTH]) -> bool,
    ) -> bool {
        let (rule, top) =
            (self.rule, WIDTH.saturating_sub(const { nesting::<R>(HAS_MARKS).depth }));
        // These tell LLVM what the rule's bounds are, and whether there are marks.
        assert!(rule.width() == WIDTH && rule.suits_nest() && self.marks.is_empty() != HAS_MARKS);
        let items = &mut items[..rule.n()];
        let marks = if HAS_MARKS { self.marks } else { &mut [] };

        let picks = whole_mut::<_, WIDTH>(self.picks);
        let prefix = Prefix { len: top, state: picks[top].state };
        let mut start: [R::Child; WIDTH] = array::from_fn(|position| picks[position].child);
        if !self.resumes {
            first_children(rule, prefix, marks, &mut start[top..]);
        }

        let p = array::from_fn(|position| items[start[position].index()].clone());
        let mut loops = Loops { rule, marks, p, children: start, is_at_start: true };
        let mut stopped = closure(&loops.p);
        (top..WIDTH).for_each(|position| loops.write_back(items, position, start[position]));

        macro_rules! nest {
            ($loops:ident $items:ident $prefix:ident) => { closure(&$loops.p) };
            ($loops:ident $items:ident $prefix:ident $after:literal $($rest:literal)*) => {
                $loops.each::<$after>($items, $prefix, identity(
                    #[inline(always)]
                    |loops: &mut Loops<R, T, WIDTH, HAS_MARKS, KEEPS_WRITES>, _items: &mut [T], _prefix: Prefix<R>| {
                        nest!(loops _items _prefix $($rest)*)
                    },
                ))
            };
        }
        const { assert!(DEEPEST == 6) };
        stopped = stopped || nest!(loops items prefix 5 4 3 2 1 0);

        (0..top).for_each(|position| loops.write_back(items, position, start[position]));
        if stopped {
            (top..WIDTH).for_each(|position| picks[position].child = loops.children[position]);
        }
        stopped
    }
}

/// Sets `children` to the first way to go on from `prefix`, and leaves the marks as they were.
#[inline(always)]
fn first_children<R: Tree>(
    rule: &R,
    mut prefix: Prefix<R>,
    marks: &mut Marks,
    children: &mut [R::Child],
) {
    let mut parents = [prefix; DEEPEST];
    for (child, parent) in children.iter_mut().zip(&mut parents) {
        (*child, *parent) = (rule.first_child(prefix, marks), prefix);
        prefix = rule.extend(prefix, marks, *child);
    }
    for (&child, &parent) in children.iter().zip(&parents).rev() {
        rule.pop(parent, marks, child);
    }
}

struct Loops<'a, R: Tree, T, const WIDTH: usize, const HAS_MARKS: bool, const KEEPS_WRITES: bool> {
    rule: &'a R,
    marks: &'a mut Marks,
    p: [T; WIDTH],
    /// Where each loop is to start, or where it was stopped.
    children: [R::Child; WIDTH],
    /// Whether the loops have yet to reach the first arrangement, which has been visited.
    is_at_start: bool,
}

impl<R: Tree, T: Clone, const WIDTH: usize, const HAS_MARKS: bool, const KEEPS_WRITES: bool>
    Loops<'_, R, T, WIDTH, HAS_MARKS, KEEPS_WRITES>
{
    /// Calls `inner` with each item in the position that has `AFTER` more after it. Returns `true`
    /// as soon as `inner` does.
    #[inline(always)]
    fn each<const AFTER: usize>(
        &mut self,
        items: &mut [T],
        prefix: Prefix<R>,
        mut inner: impl FnMut(&mut Self, &mut [T], Prefix<R>) -> bool,
    ) -> bool {
        if const { AFTER >= WIDTH || AFTER >= nesting::<R>(HAS_MARKS).depth } {
            return inner(self, items, prefix);
        }
        let (rule, position) = (self.rule, WIDTH - 1 - AFTER);
        let mut child = if self.is_at_start {
            self.children[position]
        } else {
            rule.first_child(prefix, self.marks)
        };
        if AFTER == 0 && mem::take(&mut self.is_at_start) {
            let Some(next) = rule.next_sibling(prefix, self.marks, child) else { return false };
            child = next;
        }
        self.p[position] = items[child.index()].clone();
        macro_rules! visit_and_step {
            () => {
                let longer =
                    if AFTER == 0 { prefix } else { rule.extend(prefix, self.marks, child) };
                let stopped = inner(self, items, longer);
                if AFTER > 0 {
                    rule.pop(prefix, self.marks, child);
                }
                self.write_back(items, position, child);
                if stopped {
                    self.children[position] = child;
                    return true;
                }
                let Some(next) = rule.next_sibling(prefix, self.marks, child) else { return false };
                child = next;
                self.p[position] = items[child.index()].clone();
            };
        }
        if const { AFTER == 0 } {
            visit_and_step!();
        }
        loop {
            visit_and_step!();
        }
    }

    /// Keeps what the closure wrote to a copy through a `Cell`.
    #[inline(always)]
    fn write_back(&self, items: &mut [T], position: usize, child: R::Child) {
        if const { KEEPS_WRITES && matches!(R::KIND, Kind::Unique) } {
            items[child.index()] = self.p[position].clone();
        }
    }
}
