//! The tree in which any item that is left may come next. A search needs no places for it.

use crate::family::choices::{ANY_ORDER, Choices, ONCE};
use crate::family::rings::ends::Rings;
use crate::order::ranking::Permutations;
use crate::tree::path::Path;
use crate::tree::prefix::{Branches, Kind, Prefix, Taken};
use permgen_orders::Lexicographic;

/// `k` of `n` items, of which the first `fixed` stay where they are.
#[derive(Clone)]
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
    fn first(&self, prefix: Prefix<impl Taken>) -> usize {
        prefix.len
    }

    #[inline(always)]
    fn after(&self, prefix: Prefix<impl Taken>, place: usize) -> Option<usize> {
        (prefix.len >= self.fixed && place + 1 < self.n).then_some(place + 1)
    }
}

/// Turns the places where an arrangement's items were given, among `n`, into relative ones.
pub fn make_relative(n: usize, places: &mut [usize]) {
    let mut path = Path::new(Choices::<ONCE, ANY_ORDER>::new(places.len(), n), true);
    for (len, place) in places.iter_mut().enumerate() {
        let passed = *place - path.prefix().taken.below(*place);
        path.push(*place);
        *place = len + passed;
    }
}
