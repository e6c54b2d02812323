//! `Partial`: `k` of `n` items in any order.
//!
//! Any remaining item may come next: `01 02 10 12 20 21`. The rule below says so, and `tree::path`
//! takes the steps for `arrangements`. The mover takes them on a slice, with no allocator.
//!
//! A rank is a number in the mixed radix `n, n - 1, ..`, whose digit for a position counts the
//! remaining items that were passed over there. So `2 1` of three items has the digits 2 and 1, and
//! the rank 2 × 2 + 1 = 5.

#[cfg(all(feature = "alloc", feature = "rand"))]
use crate::chance::draw::{Draw, DrawFn};
use crate::engine::basics::counting::{Copies, falling};
use crate::engine::basics::items::{rewind, try_each};
use crate::engine::lengths::Nesting;
use crate::in_place::labels::LabelledItems;
use crate::in_place::mover::Mover;
#[cfg(feature = "alloc")]
use crate::order::or_lexicographic::OrLexicographic;
use crate::tree::index_set::{IndexSet, Member};
use crate::tree::relative::Relative;
use crate::tree::rule::{Child, Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};
use core::mem;
use core::ops::ControlFlow::{self, Break, Continue};
use permgen_orders::Error;

/// Every ordered choice of `k` items, in lexicographic order of their indices, as itertools gives.
///
/// `Partial(0)` gives one empty arrangement, and a `k` above the number of items gives none. Each
/// costs about two exchanges, however many items there are. A loop that is stopped leaves its
/// last choice at the front of the slice. `iter` clones the whole array for each choice, where
/// `arrangements` clones only the `k` items.
///
/// ```
/// use permgen::*;
///
/// let mut words = Vec::new();
/// Partial(2).for_each(&mut ["a", "b", "c"], |p| words.push(p.concat()));
/// assert_eq!(words, ["ab", "ac", "ba", "bc", "ca", "cb"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Partial(pub usize);

/// `k` of `n` items.
#[derive(Clone, Debug)]
pub struct PartialRule {
    pub k: usize,
    pub n: usize,
}

impl Rule for PartialRule {
    /// The indices that remain.
    type State = IndexSet;
    type Child = Member;
    const KIND: Kind = Kind::Unique;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.k
    }

    #[inline]
    fn has_any(&self) -> bool {
        self.k <= self.n
    }

    #[inline]
    fn marks_len(&self) -> usize {
        IndexSet::marks_len(self.n)
    }

    #[inline]
    fn root(&self, marks: &mut Marks) -> IndexSet {
        IndexSet::full(self.n, marks)
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<Self>, marks: &Marks) -> Member {
        prefix.state.first(marks)
    }

    #[inline(always)]
    fn next_sibling(&self, _prefix: Prefix<Self>, marks: &Marks, child: Member) -> Option<Member> {
        IndexSet::after(marks, child)
    }

    #[inline(always)]
    fn push(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Member) -> IndexSet {
        prefix.state.without(marks, child.index())
    }

    #[inline(always)]
    fn pop(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Member) {
        prefix.state.with(marks, child.index());
    }

    #[inline(always)]
    fn rest(&self, prefix: Prefix<Self>, marks: &Marks, words: &mut [usize]) -> usize {
        prefix.state.write_words(marks, words);
        0
    }
}

impl Counts for PartialRule {
    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        falling(self.n - prefix.len, self.k - prefix.len)
    }

    /// Unranking by digits needs no marks, whose size is proportional to `n`.
    #[inline]
    fn unrank_directly(&self, mut rank: u128) -> Option<impl Iterator<Item = usize>> {
        // The positions from `start` on hold digits, and then indices counted from `start`.
        let (mut start, mut later) = (self.k, [0; MOST_DIGITS]);
        while rank > 0 {
            start -= 1;
            let (radix, len) = ((self.n - start) as u128, self.k - start - 1);
            let digit = (rank % radix) as usize;
            later[..len].iter_mut().for_each(|index| *index += usize::from(*index >= digit));
            (later[len], rank) = (digit, rank / radix);
        }
        Some((0..start).chain((0..self.k - start).rev().map(move |i| start + later[i])))
    }

    fn rank_directly(&self, indices: &[usize]) -> Option<Result<u128, Error>> {
        let add = |rank: u128, (position, digit): (usize, usize)| {
            rank.checked_mul((self.n - position) as u128)?.checked_add(digit as u128)
        };
        Some(digits(indices).enumerate().try_fold(0, add).ok_or(Error::Overflow))
    }
}

impl Tuning for PartialRule {
    const NESTING: Nesting = Nesting::PARTIAL;
    const NESTING_WITH_MARKS: Nesting = Nesting::PARTIAL_OF_MANY;

    #[inline]
    fn child_at(&self, prefix: Prefix<Self>, marks: &Marks, index: usize) -> Member {
        prefix.state.first_from(marks, index).expect("the index is a child's")
    }
}

#[cfg(all(feature = "alloc", feature = "rand"))]
impl Draw for PartialRule {
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|rule, sampler| sampler.partial(rule.n, rule.k))
    }
}

impl<const ALL: bool> From<PartialRule> for Relative<ALL> {
    #[inline]
    fn from(PartialRule { k, n }: PartialRule) -> Self {
        Self { k, n }
    }
}

#[cfg(feature = "alloc")]
impl<W: From<PartialRule>> From<PartialRule> for OrLexicographic<W> {
    #[inline]
    fn from(rule: PartialRule) -> Self {
        Self::new(rule.k == rule.n, rule)
    }
}

/// A rank has no more digits than this after its leading zeros, since 35! > 2^128.
const MOST_DIGITS: usize = 35;

/// For each of some different indices, how many smaller ones come after it or are not there at all.
pub(crate) fn digits(indices: &[usize]) -> impl Iterator<Item = usize> {
    // Passing over the leading zeros keeps this linear for any rank that fits.
    let start = indices.iter().zip(0..).take_while(|&(&index, position)| index == position).count();
    indices.iter().enumerate().map(move |(position, &index)| {
        let smaller = |earlier: &[usize]| earlier.iter().filter(|&&other| other < index).count();
        indices.get(start..position).map_or(0, |earlier| index - start - smaller(earlier))
    })
}

impl Mover for Partial {
    /// How many later items each position has tried, from the last chosen position back. The
    /// radices are at least 1, 2, 3 and so on, so a 37th digit would not tick in 2^128 steps.
    type Counter = [usize; 36];

    #[inline(always)]
    fn width(self, _n: usize) -> usize {
        self.0
    }

    fn count(self, n: usize, _copies: impl Copies) -> Option<u128> {
        falling(n, self.0)
    }

    #[inline(always)]
    fn start(self, n: usize) -> Option<[usize; 36]> {
        (self.0 <= n).then_some([0; 36])
    }

    #[inline(always)]
    fn advance<T>(
        self,
        tried: &mut [usize; 36],
        slice: &mut LabelledItems<T>,
        len: usize,
    ) -> Option<usize> {
        for (position, tried) in (0..len).rev().zip(&mut tried[self.0 - len..]) {
            *tried += 1;
            if position + *tried < slice.items.len() {
                slice.items.swap(position, position + *tried);
                return Some(position + 1);
            }
            *tried = 0;
            rewind(slice.items, position);
        }
        None
    }

    /// Most steps change only the last position.
    #[inline(always)]
    fn step<T>(self, tried: &mut [usize; 36], slice: &mut LabelledItems<T>) -> Option<usize> {
        let (last, next) = (self.0.checked_sub(1)?, self.0 + tried[0]);
        if next < slice.items.len() {
            tried[0] += 1;
            slice.items.swap(last, next);
            return Some(last);
        }
        tried[0] = 0;
        rewind(slice.items, last);
        Some(self.advance(tried, slice, last)? - 1)
    }

    /// The last position has a loop of its own, which keeps the counter out of most steps.
    #[inline(always)]
    fn visit_subtree<T>(
        self,
        tried: &mut [usize; 36],
        slice: &mut LabelledItems<T>,
        len: usize,
        mut closure: impl FnMut(&[T]) -> bool,
    ) -> ControlFlow<(), usize> {
        let Some(last) = self.0.checked_sub(1) else {
            return self.visit_one(tried, slice, 0, closure);
        };
        let n = slice.items.len();
        let closure = |items: &mut [T], next: usize| match closure(&items[..=last]) {
            true => Break(next - last),
            false => Continue(()),
        };
        let subtree = if len <= last {
            try_each(slice.items, last, last..n, closure)
        } else {
            // The rest of a subtree that was begun, from before its last exchange.
            let next = last + mem::take(&mut tried[0]);
            slice.items.swap(last, next);
            try_each(slice.items, last, next..n, closure)
        };
        subtree.map_break(|count| tried[0] = count).map_continue(|()| last)
    }
}
