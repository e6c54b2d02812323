//! The last few depths of a search, where most prefixes are.
//!
//! This is the plain recursion: for each child, bring its item, call the closure, and go deeper if
//! it says so. But each depth is a function of its own, with the number of remaining positions as a
//! constant. The states stay in registers, and the processor predicts each loop separately.
//!
//! If the search takes all the remaining items in any order, that constant is also the length of
//! the loop. The last four depths are then unrolled, into 64 copies of a short closure.

use super::verdict::Go;
use crate::engine::basics::items::rewind;
use crate::engine::llvm::inline::weighed;
use crate::tree::rule::{Child, Kind, Marks, Pick, Prefix, Rule};
use core::ops::RangeInclusive;

/// The most positions that may remain.
pub(crate) const MOST_DEPTHS: usize = 8;

/// How many depths are unrolled.
const UNROLLED: usize = 4;

/// The numbers of remaining positions at which [`last_depths`] may start.
pub(crate) const fn depths(unroll: bool) -> RangeInclusive<usize> {
    if unroll { UNROLLED..=MOST_DEPTHS } else { 1..=4 }
}

/// The picks at which a search was stopped, from the last position back.
pub(crate) type Trail<R> = [Pick<R>; MOST_DEPTHS];

/// What all the depths share.
pub(crate) struct Context<'a, R: Rule, B> {
    pub marks: &'a mut Marks,
    /// Puts an item in the slice that is shown, given its position and its index.
    pub bring: B,
    pub trail: &'a mut Trail<R>,
}

/// Searches all that follows `prefix`, whose items are at the front of `shown`. `UNROLL` may be set
/// only if each position can take every remaining item.
///
/// Returns `true` if the closure stops it. The items and the marks then stay as they were for that
/// call. If that was at an arrangement, the trail holds its last picks.
#[inline(always)]
pub(crate) fn last_depths<const UNROLL: bool, R: Rule, T, S, B, F>(
    rule: &R,
    prefix: Prefix<R>,
    shown: &mut [T],
    state: &S,
    context: &mut Context<R, B>,
    closure: &mut F,
) -> bool
where
    B: FnMut(&mut [T], usize, usize),
    F: FnMut(&[T], &S) -> Go<S>,
{
    let remaining = rule.width() - prefix.len;
    debug_assert!(
        depths(UNROLL).contains(&remaining),
        "no loop is compiled for {remaining} depths"
    );
    Depths::<UNROLL, R, T, S, B, F>::START[remaining](
        rule,
        prefix.state,
        shown,
        state,
        context,
        closure,
    )
}

/// A search of the depths below a prefix, from the prefix's two states.
type Depth<R, T, S, B, F> =
    fn(&R, <R as Rule>::State, &mut [T], &S, &mut Context<R, B>, &mut F) -> bool;

/// Holds the type parameters for the functions below.
struct Depths<const UNROLL: bool, R, T, S, B, F>(R, T, S, B, F);

impl<const UNROLL: bool, R: Rule, T, S, B, F> Depths<UNROLL, R, T, S, B, F>
where
    B: FnMut(&mut [T], usize, usize),
    F: FnMut(&[T], &S) -> Go<S>,
{
    const NONE: Depth<R, T, S, B, F> = |_, _, _, _, _, _| false;

    /// The function to call for each number of remaining positions.
    const START: [Depth<R, T, S, B, F>; MOST_DEPTHS + 1] = {
        let none = Self::NONE;
        if UNROLL {
            [
                none,
                none,
                none,
                none,
                Self::apart::<4>,
                Self::apart::<5>,
                Self::apart::<6>,
                Self::apart::<7>,
                Self::apart::<8>,
            ]
        } else {
            [
                none,
                Self::apart::<1>,
                Self::apart::<2>,
                Self::apart::<3>,
                Self::apart::<4>,
                none,
                none,
                none,
                none,
            ]
        }
    };

    /// The function that one copy of a depth calls for the depths below it. It is a pointer, so
    /// that an unoptimised build makes no copies, and keeps its stack small.
    const fn deeper<const REMAINING: usize, const COPY: usize>() -> Depth<R, T, S, B, F> {
        match REMAINING {
            2 => Self::depth::<1>,
            3 => Self::depth::<2>,
            4 => Self::piece::<COPY>,
            _ => Self::START[REMAINING - 1],
        }
    }

    /// The last three depths. LLVM's alias analysis gives up on a pointer that has many uses, and
    /// could then not prove that the closure leaves the items unchanged. So each `COPY` is a
    /// separate small function, which is optimised alone and then inlined into its only caller.
    #[inline]
    fn piece<const COPY: usize>(
        rule: &R,
        rule_state: R::State,
        shown: &mut [T],
        state: &S,
        context: &mut Context<R, B>,
        closure: &mut F,
    ) -> bool {
        Self::depth::<3>(rule, rule_state, shown, state, context, closure)
    }

    /// Not inlined, so that `shown` is an argument, which LLVM treats as `noalias`.
    #[inline(never)]
    fn apart<const REMAINING: usize>(
        rule: &R,
        rule_state: R::State,
        shown: &mut [T],
        state: &S,
        context: &mut Context<R, B>,
        closure: &mut F,
    ) -> bool {
        Self::depth::<REMAINING>(rule, rule_state, shown, state, context, closure)
    }

    /// Tries each child in the first of the `REMAINING` positions.
    #[inline(always)]
    fn depth<const REMAINING: usize>(
        rule: &R,
        rule_state: R::State,
        shown: &mut [T],
        state: &S,
        context: &mut Context<R, B>,
        closure: &mut F,
    ) -> bool {
        // These tell LLVM what the bounds are.
        let shown = if R::KIND == Kind::Relative { &mut shown[..rule.n()] } else { shown };
        let Some(len) = rule.width().checked_sub(REMAINING) else { return false };

        let prefix = Prefix { len, state: rule_state };
        let mut child = rule.first_child(prefix, context.marks);
        'children: loop {
            macro_rules! try_child {
                ($copy:literal) => {
                    (context.bring)(shown, len, child.index());
                    let stopped = match &weighed(closure, &shown[..len + 1], state) {
                        Go::Deeper(state) if REMAINING > 1 => {
                            let rule_state = rule.push(prefix, context.marks, child);
                            let deeper = const { Self::deeper::<REMAINING, $copy>() };
                            deeper(rule, rule_state, shown, state, context, closure) || {
                                rule.pop(prefix, context.marks, child);
                                false
                            }
                        }
                        Go::Deeper(_) | Go::Skip => false,
                        Go::Stop => true,
                    };
                    if stopped {
                        context.trail[REMAINING - 1] = Pick { state: rule_state, child };
                        return true;
                    }
                    let Some(next) = rule.next_sibling(prefix, context.marks, child) else {
                        break 'children;
                    };
                    child = next;
                };
            }
            macro_rules! unrolled {
                ($($copy:literal)*) => {$(
                    if const { UNROLL && $copy <= REMAINING && REMAINING <= UNROLLED } {
                        try_child!($copy);
                    }
                )*};
            }
            try_child!(1);
            unrolled!(2 3 4);
            if const { UNROLL && REMAINING <= UNROLLED } {
                break;
            }
        }
        if R::KIND == Kind::Relative {
            rewind(&mut shown[len..], 0);
        }
        false
    }
}
