//! The one error type.

use crate::Algo;
use core::fmt;

/// Why a rank, a permutation, a code, a count or a name was refused.
///
/// A call that returns an error leaves its arguments as they were.
///
/// ```
/// use permgen::*;
///
/// let error = Heap.unrank(6, &mut ['a', 'b', 'c']).unwrap_err();
/// assert!(matches!(error, Error::RankPastEnd { .. }));
/// assert_eq!(error.to_string(), "rank 6 is past the end: there are 6 permutations");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// There is no permutation of this rank.
    RankPastEnd {
        /// The rank asked for.
        rank: u128,
        /// How many permutations there are.
        count: u128,
    },
    /// The rank or count does not fit in a `u128`.
    Overflow,
    /// The list does not hold each of `0..len` once.
    NotAPermutation {
        /// A value that is repeated or too large.
        value: usize,
        /// The length of the list.
        len: usize,
    },
    /// A code does not have one digit fewer than there are items.
    CodeLength {
        /// How many digits were given.
        digits: usize,
        /// How many items were given.
        items: usize,
    },
    /// A digit of a code is not less than its radix.
    CodeDigit {
        /// Where the digit stands in the code.
        index: usize,
        /// The digit.
        digit: usize,
        /// Its radix.
        radix: usize,
    },
    /// A shard's index is not less than the number of shards.
    NoSuchShard {
        /// The index asked for.
        index: usize,
        /// The number of shards.
        shards: usize,
    },
    /// No order has this name.
    #[non_exhaustive]
    UnknownOrder(#[doc(hidden)] Name),
    /// An arrangement is not as long as those of its sequence.
    WrongLength {
        /// Its length.
        len: usize,
        /// Theirs, or the nearest if they have several sizes.
        expected: usize,
    },
    /// An arrangement holds a value that the items lack, or holds it more often than they do.
    NoSuchItem {
        /// Where it stands in the arrangement.
        index: usize,
    },
    /// An arrangement of the items is not one of the family's.
    NotInFamily {
        /// A position whose item the family rules out.
        index: usize,
    },
    /// Two items are equal and the sequence tells them apart, so values do not give one rank.
    EqualItems {
        /// The index of one.
        first: usize,
        /// The index of the other.
        second: usize,
    },
    /// Too few prefixes merge: their tables would take more than 2 GiB, or more memory than there is.
    TooManyStates,
    /// The sequence is of random draws, so an arrangement may have no rank, or several.
    NoUniqueRank,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::RankPastEnd { rank, count } => {
                write!(f, "rank {rank} is past the end: there are {count} permutations")
            }
            Self::Overflow => {
                f.write_str("the rank or count is too large: it does not fit in a u128")
            }
            Self::NotAPermutation { value, len } => {
                let fault = if value < len { "repeated" } else { "out of range" };
                write!(f, "not a permutation of 0..{len}: {value} is {fault}")
            }
            Self::CodeLength { digits, items } => {
                let needed = items.saturating_sub(1);
                write!(f, "a code for {items} items has {needed} digits, not {digits}")
            }
            Self::CodeDigit { index, digit, radix } => {
                write!(f, "digit {index} of the code is {digit}, but must be less than {radix}")
            }
            Self::NoSuchShard { index, shards } => {
                write!(f, "there is no shard {index} among {shards}: shards count from 0")
            }
            Self::WrongLength { len, expected } => {
                write!(
                    f,
                    "the arrangement has {len} items, but those of the sequence have {expected}"
                )
            }
            Self::NoSuchItem { index } => {
                write!(
                    f,
                    "item {index} of the arrangement is not among the items, or is used too often"
                )
            }
            // Released programs match on "in place", so it stays.
            Self::NotInFamily { index } => {
                write!(
                    f,
                    "the arrangement is not in the family, which rules out the item in place {index}"
                )
            }
            Self::EqualItems { first, second } => write!(
                f,
                "items {first} and {second} are equal, so values do not give one rank; use `Distinct`, or arrange their indices"
            ),
            Self::TooManyStates => f.write_str(
                "too many states: their tables would pass 2 GiB or the free memory; make the state smaller, or use `minimize`",
            ),
            Self::NoUniqueRank => f.write_str(
                "random draws may miss an arrangement or repeat it, so it has no one rank; rank it in the sequence that they were drawn from",
            ),
            Self::UnknownOrder(name) => {
                write!(f, "unknown order `{name:?}`; expected one of:")?;
                Algo::ALL.iter().try_for_each(|algo| write!(f, " {algo}"))
            }
        }
    }
}

impl core::error::Error for Error {}

/// The start of a name, kept without allocating.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Name {
    bytes: [u8; 30],
    len: u8,
}

impl Name {
    pub(crate) fn new(name: &str) -> Self {
        let mut bytes = [0; 30];
        let len = name.len().min(bytes.len());
        bytes[..len].copy_from_slice(&name.as_bytes()[..len]);
        Self { bytes, len: len as u8 }
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut chunks = self.bytes[..self.len.into()].utf8_chunks();
        chunks.try_for_each(|chunk| f.write_str(chunk.valid()))
    }
}
