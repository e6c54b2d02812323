//! The rule of `Derangements`.

use super::path::Many;
use super::tree::Tree;
use crate::engine::basics::prefix::{Branches, Kind, Prefix, Taken};
use crate::family::derangements::{may_take, ways};

#[derive(Clone)]
pub struct Deranged {
    pub n: usize,
}

impl Deranged {
    /// The first place from `place` on that may come next, which may be past the items.
    #[inline(always)]
    fn next(&self, Prefix { len, taken, .. }: Prefix<impl Taken>, mut place: usize) -> usize {
        loop {
            place = taken.free_from(place);
            let holds_last = || place == self.n - 1 || taken.free_from(self.n - 1) >= self.n;
            if place >= self.n || may_take(self.n, len, place, holds_last) {
                return place;
            }
            place += 1;
        }
    }
}

impl Branches for Deranged {
    const KIND: Kind = Kind::Scattered;

    #[inline(always)]
    fn n(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.n
    }

    #[inline(always)]
    fn first(&self, prefix: Prefix<impl Taken>) -> usize {
        self.next(prefix, 0)
    }

    #[inline(always)]
    fn after(&self, prefix: Prefix<impl Taken>, place: usize) -> Option<usize> {
        Some(self.next(prefix, place + 1)).filter(|&next| next < self.n)
    }
}

impl Tree for Deranged {
    #[inline]
    fn has_any(&self) -> bool {
        self.n != 1
    }

    /// An item that is left has a place to avoid, unless the prefix covers that place.
    fn under(&self, Prefix { len, taken, .. }: Prefix<&Many>) -> Option<u128> {
        let left = self.n - len;
        ways(left, left - (len - taken.below(len)))
    }

    /// About one shuffle in three is deranged.
    #[cfg(feature = "rand")]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> alloc::vec::Vec<usize>> {
        Some(|all, rng| {
            loop {
                let places = super::ranking::shuffled(all.n, rng);
                if places.iter().enumerate().all(|(index, &place)| index != place) {
                    return places;
                }
            }
        })
    }
}
