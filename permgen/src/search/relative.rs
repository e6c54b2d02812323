//! The tree in which any item that is left may come next. A search needs no indices for it.

use crate::family::choices::{ANY_ORDER, Choices, ONCE};
use crate::family::rings::ends::Rings;
use crate::order::ranking::Permutations;
use crate::tree::path::Path;
use crate::tree::prefix::{Branches, Kind, Prefix, Taken};
use permgen_orders::Lexicographic;

/// `k` of `n` items, of which the first `fixed` stay where they are.
#[derive(Clone, Debug)]
pub struct Relative {
    n: usize,
    k: usize,
    fixed: usize,
}

impl From<Permutations<Lexicographic>> for Relative {
    fn from(Permutations { n, .. }: Permutations<Lexicographic>) -> Self {
        Self { n, k: n, fixed: 0 }
    }
}

impl From<Choices<ONCE, ANY_ORDER>> for Relative {
    fn from(partial: Choices<ONCE, ANY_ORDER>) -> Self {
        Self { n: partial.n(), k: partial.width(), fixed: 0 }
    }
}

impl From<Rings<Lexicographic>> for Relative {
    fn from(Rings { n, start, .. }: Rings<Lexicographic>) -> Self {
        Self { n, k: n, fixed: start }
    }
}

impl Branches for Relative {
    const KIND: Kind = Kind::Relative;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.k
    }

    #[inline(always)]
    fn first_child(&self, prefix: Prefix<impl Taken>) -> usize {
        prefix.len
    }

    #[inline(always)]
    fn next_sibling(&self, prefix: Prefix<impl Taken>, index: usize) -> Option<usize> {
        (prefix.len >= self.fixed && index + 1 < self.n).then_some(index + 1)
    }
}

/// Turns the indices where an arrangement's items were given, among `n`, into relative ones.
pub(crate) fn make_relative(n: usize, indices: &mut [usize]) {
    let mut path = Path::new(Choices::<ONCE, ANY_ORDER>::new(indices.len(), n), true);
    for (len, index) in indices.iter_mut().enumerate() {
        let passed = *index - path.prefix().taken.below(*index);
        path.push(*index);
        *index = len + passed;
    }
}
