//! `Groupings`: all the items, dealt into groups of `k` that have no names.
//!
//! To list each grouping once, a new group starts with the least remaining index, and the indices
//! rise within a group: `01|23 02|13 03|12`.

#[cfg(feature = "rand")]
use crate::chance::{draw::Draw, draw::DrawFn, sampler::resized};
use crate::engine::basics::counting::binomial;
use crate::engine::lengths::Nesting;
use crate::tree::index_set::IndexSet;
use crate::tree::rule::{Child, Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};

/// Every way to deal all the items into groups of `k` that have no names. `p.chunks(k)` are the
/// groups.
///
/// Needs the feature `alloc`.
///
/// Each group has its items in the order given, and the groups come in the order of their first
/// items. The arrangements are in dictionary order by index, and items are not compared. There is
/// one if there are no items, and none if `k` does not divide their number.
///
/// ```
/// use permgen::*;
///
/// let pairings = "abcd".chars().arrangements(Groupings(2));
/// assert!(pairings.map(|p| String::from_iter(p)).eq(["abcd", "acbd", "adbc"]));
/// ```
#[doc(alias = "pairings", alias = "perfect_matchings")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Groupings(pub usize);

#[derive(Clone, Debug)]
pub struct GroupingsRule {
    pub k: usize,
    pub n: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct State {
    remaining: IndexSet,
    /// How many more items the last group needs. If none, the other two fields are 0.
    lacking: usize,
    /// The least index that may join that group.
    from: usize,
    /// How many remaining items from there on it can pass over, and still be filled.
    spare: usize,
}

/// An index that may come next, and how many later ones may come instead.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choice {
    index: usize,
    spare: usize,
}

impl Child for Choice {
    #[inline(always)]
    fn index(self) -> usize {
        self.index
    }
}

impl Rule for GroupingsRule {
    type State = State;
    type Child = Choice;
    const KIND: Kind = Kind::Unique;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.n
    }

    #[inline]
    fn has_any(&self) -> bool {
        self.n == 0 || self.n.checked_rem(self.k) == Some(0)
    }

    #[inline]
    fn marks_len(&self) -> usize {
        IndexSet::marks_len(self.n)
    }

    #[inline]
    fn root(&self, marks: &mut Marks) -> State {
        State { remaining: IndexSet::full(self.n, marks), ..State::default() }
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<Self>, marks: &Marks) -> Choice {
        let State { remaining, from, spare, .. } = prefix.state;
        Choice { index: remaining.first_from(marks, from).unwrap_or_default().index(), spare }
    }

    #[inline(always)]
    fn next_sibling(&self, prefix: Prefix<Self>, marks: &Marks, child: Choice) -> Option<Choice> {
        // The last two positions never have one. Saying so spares each nest two loops to compile.
        let spare = child.spare.checked_sub(1).filter(|_| prefix.len + 2 < self.n)?;
        Some(Choice {
            index: prefix.state.remaining.first_from(marks, child.index + 1)?.index(),
            spare,
        })
    }

    #[inline(always)]
    fn push(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Choice) -> State {
        let remaining = prefix.state.remaining.without(marks, child.index);
        let (lacking, spare) = match prefix.state.lacking {
            0 => (self.k - 1, self.n - prefix.len - self.k),
            lacking => (lacking - 1, child.spare),
        };
        let (from, spare) = if lacking == 0 { (0, 0) } else { (child.index + 1, spare) };
        State { remaining, lacking, from, spare }
    }

    #[inline(always)]
    fn pop(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Choice) {
        prefix.state.remaining.with(marks, child.index);
    }

    #[inline(always)]
    fn rest(&self, prefix: Prefix<Self>, marks: &Marks, words: &mut [usize]) -> usize {
        prefix.state.remaining.write_words(marks, words);
        0
    }
}

impl Counts for GroupingsRule {
    /// The open group chooses the items that it lacks. Then the first item of each later group
    /// chooses `k - 1` of the others that remain.
    #[inline]
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        let (k, State { lacking, spare, .. }) = (self.k, prefix.state);
        let mut remainders = (k..=self.n - prefix.len - lacking).step_by(k);
        remainders.try_fold(binomial(lacking + spare, lacking)?, |count, remaining| {
            count.checked_mul(binomial(remaining - 1, k - 1)?)
        })
    }
}

impl Tuning for GroupingsRule {
    const HAS_FORCED_SUFFIXES: bool = true;
    const NESTING: Nesting = Nesting::GROUPINGS;

    /// The last group takes all that remains.
    #[inline(always)]
    fn forced_suffix(
        &self,
        prefix: Prefix<Self>,
        marks: &Marks,
    ) -> Option<impl Iterator<Item = Choice>> {
        let is_last_group = prefix.len + self.k >= self.n;
        is_last_group
            .then(|| prefix.state.remaining.members(marks).map(|index| Choice { index, spare: 0 }))
    }

    /// The last group is forced, so a nest pays only if it also covers earlier groups. The test of
    /// `n` is implied by the test of `k`, but lets LLVM drop the nests for impossible widths.
    #[inline(always)]
    fn suits_nest(&self) -> bool {
        (2..=4).contains(&self.k) && (self.n % 2 == 0 || self.n % 3 == 0)
    }
}

#[cfg(feature = "rand")]
impl Draw for GroupingsRule {
    /// A shuffle gives each item a seat, and each `k` seats are a group. Dealing the items out in
    /// rising order then sorts the groups, and the items within each.
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|&Self { k, n }, sampler| {
            sampler.shuffle(n);
            let (shuffled, next) = resized(&mut sampler.scratch, 2 * n).split_at_mut(n);
            shuffled.copy_from_slice(&sampler.indices);
            // The position of each group's next item, or 0 if the group has not been opened.
            next.fill(0);
            let mut opened: usize = 0;
            for (index, &seat) in shuffled.iter().enumerate() {
                let position: &mut usize = &mut next[seat / k];
                if *position == 0 {
                    (*position, opened) = (opened * k, opened + 1);
                }
                sampler.indices[*position] = index;
                *position += 1;
            }
        })
    }
}
