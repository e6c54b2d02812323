//! `SetPartitions`: each way to split `k` things into groups that have no names.
//!
//! An arrangement gives each thing the index of its group's label. To list each partition once, a
//! thing either joins a group that is in use or opens the next one: `000 001 010 011 012`. These are
//! the restricted growth strings of Knuth's Algorithm 7.2.1.5H.

#[cfg(feature = "rand")]
use crate::chance::{draw::Draw, draw::DrawFn, sampler::resized};
use crate::engine::lengths::Nesting;
use crate::tree::rule::{Kind, Marks, Prefix, Rule};
use crate::tree::{counts::Counts, tuning::Tuning};

/// Every way to split this many things into groups that have no names, with at most one group for
/// each item. The items are the groups' labels.
///
/// Needs the feature `alloc`.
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
    /// The method of Dixon and Wilf (1983).
    ///
    /// Put the things into `u` urns at random, and forget the urns' names. That is uniform if `u` is
    /// drawn with the weight `u^k / u!`, times the chance that a shuffle of `n - u` items is deranged.
    fn way_to_draw(&self) -> Option<DrawFn<Self>> {
        Some(|&Self { k, n }, sampler| {
            let n: usize = n.min(k);
            if n == 0 {
                return sampler.indices.clear();
            }
            let growth = |urns: usize| power(1.0 + 1.0 / urns as f64, k) / (urns + 1) as f64;
            let urns: usize = loop {
                let urns: usize = sampler.dice.by_growth(1..=n, growth);
                if sampler.shuffle_is_deranged(n - urns) {
                    break urns;
                }
            };
            sampler.word(urns, k);
            // Label the urns in the order in which they first appear. Until then a label is `usize::MAX`.
            let (labels, mut used): (&mut [usize], usize) = (resized(&mut sampler.scratch, n), 0);
            labels.fill(usize::MAX);
            for index in &mut sampler.indices {
                labels[*index] = labels[*index].min(used);
                *index = labels[*index];
                used = used.max(*index + 1);
            }
        })
    }
}

/// `f64::powi`, which `core` lacks.
#[cfg(feature = "rand")]
fn power(base: f64, exponent: usize) -> f64 {
    match exponent {
        0 => 1.0,
        _ if exponent % 2 == 0 => power(base * base, exponent / 2),
        _ => base * power(base, exponent - 1),
    }
}
