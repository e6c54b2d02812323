//! `SetPartitions`: each way to split `k` things into groups that have no names.
//!
//! An arrangement gives each thing the index of its group's label. To list each partition once, a
//! thing either joins a group that is in use or opens the next one: `000 001 010 011 012`. These are
//! the restricted growth strings of Knuth's Algorithm 7.2.1.5H.

#[cfg(feature = "rand")]
use crate::chance::{
    draw::{Draw, DrawFn},
    indices as draws,
};
use crate::engine::lengths::Nesting;
use crate::tree::rule::{Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};

/// Every way to split this many things into groups that have no names, with at most one group for
/// each item. The items are the groups' labels.
///
/// `p[i]` is the label of thing `i`, and the labels first appear in the order given. The
/// arrangements are in dictionary order by index, and labels are not compared. With a label for each
/// thing, the count is Bell's number. No things give one empty arrangement, and some things with no
/// labels give none.
///
/// ```
/// use permgen::*;
///
/// let splits = "ab".chars().arrangements(SetPartitions(3));
/// assert!(splits.map(|p| String::from_iter(p)).eq(["aaa", "aab", "aba", "abb"]));
/// assert_eq!((0..10).arrangements(SetPartitions(10)).count(), Ok(115_975));
/// ```
///
/// # Panics
///
/// As [`Words`](crate::Words) does.
#[doc(alias = "set_partitions", alias = "partitions", alias = "multiset_partitions")]
#[doc(alias = "restricted_growth_strings")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SetPartitions(pub usize);

/// `k` things and `n` labels.
#[derive(Clone, Debug)]
pub struct SetPartitionsRule {
    pub k: usize,
    pub n: usize,
}

/// With two labels, each thing after the first doubles the count, so more than this do not fit.
const MOST_THINGS: usize = u128::BITS as usize;

impl Rule for SetPartitionsRule {
    /// The greatest index that may come next: that of the first unused label, or else of the last.
    type State = usize;
    type Child = usize;
    const KIND: Kind = Kind::Repeating;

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
        self.k == 0 || self.n > 0
    }

    #[inline]
    fn root(&self, _marks: &mut Marks) -> usize {
        0
    }

    #[inline(always)]
    fn first_child(&self, _prefix: Prefix<Self>, _marks: &Marks) -> usize {
        0
    }

    #[inline(always)]
    fn next_sibling(&self, prefix: Prefix<Self>, _marks: &Marks, child: usize) -> Option<usize> {
        (child < prefix.state).then_some(child + 1)
    }

    #[inline(always)]
    fn push(&self, prefix: Prefix<Self>, _marks: &mut Marks, child: usize) -> usize {
        prefix.state.max(child + 1).min(self.n - 1)
    }
}

impl Counts for SetPartitionsRule {
    /// Let `count(r, s)` be the ways to label `r` more things from the state `s`. Of the `s + 1`
    /// children, only the last can raise the state, so
    /// `count(r, s) = s × count(r - 1, s) + count(r - 1, min(s + 1, n - 1))`.
    ///
    /// Every number on the way counts a subtree, so none overflows unless the answer does.
    fn count_completions(&self, prefix: Prefix<Self>, _marks: &Marks) -> Option<u128> {
        let (things, spare_labels) = (self.k - prefix.len, self.n - 1 - prefix.state);
        if self.n == 1 || things > MOST_THINGS {
            return (self.n == 1).then_some(1);
        }
        // `counts[rise]` is `count(r, prefix.state + rise)`, for r = 0 and then each greater r.
        let mut counts = [1u128; MOST_THINGS + 1];
        for r in 1..=things {
            for rise in 0..=spare_labels.min(things - r) {
                let staying = counts[rise].checked_mul((prefix.state + rise) as u128)?;
                counts[rise] = staying.checked_add(counts[spare_labels.min(rise + 1)])?;
            }
        }
        Some(counts[0])
    }

    /// Every child but the last leaves the state as it is.
    #[inline]
    fn count_class(&self, prefix: Prefix<Self>, index: usize) -> Option<usize> {
        Some(usize::from(index == prefix.state))
    }
}

impl Tuning for SetPartitionsRule {
    const NESTING: Nesting = Nesting::SET_PARTITIONS;
}

#[cfg(feature = "rand")]
impl Draw for SetPartitionsRule {
    fn way_to_draw<G: rand::Rng>(&self) -> Option<DrawFn<Self, G>> {
        Some(|rule, rng| draws::set_partition(rule.n, rule.k, rng))
    }
}
