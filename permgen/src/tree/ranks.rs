//! The second half of a family's rule, how many arrangements lie under a prefix, and the ranks that
//! follow from it.

use super::path::{Many, Path, bisect};
use super::prefix::{Branches, Kind, Prefix};
use crate::engine::ranking::Ranking;
use alloc::vec::Vec;
use permgen_orders::Error;

/// A family of some number of items. Every count is `None` if it does not fit.
pub trait Tree: Branches {
    /// As in [`Ranking`].
    const BY_VALUE: bool = false;

    /// Whether there is any arrangement. If not, nothing else is asked.
    fn has_any(&self) -> bool;

    /// How many arrangements start with `prefix`.
    fn under(&self, prefix: Prefix<&Many>) -> Option<u128>;

    /// How many of those go on with a place before `place`, if there is a formula. It only spares
    /// the ranks a scan through many choices.
    fn before(&self, _prefix: Prefix<&Many>, _place: usize) -> Option<u128> {
        None
    }

    /// A number that two choices share only if they have as many arrangements under them. It spares
    /// the ranks a count that is dear.
    fn likeness(&self, _place: usize) -> Option<usize> {
        None
    }

    /// As in [`Ranking`].
    #[cfg(feature = "rand")]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> Vec<usize>>;
}

impl<R: Tree> Ranking for R {
    const BY_VALUE: bool = <R as Tree>::BY_VALUE;
    const REPEATS: bool = matches!(R::KIND, Kind::Repeating);

    #[inline]
    fn width(&self) -> usize {
        Branches::width(self)
    }

    #[inline]
    fn count(&self) -> Option<u128> {
        if self.has_any() {
            self.under(Prefix { len: 0, end: 0, taken: &Many::NONE })
        } else {
            Some(0)
        }
    }

    fn places(&self, rank: u128) -> Vec<usize> {
        let mut path = Path::new(self.clone(), true);
        go_to(&mut path, rank);
        path.into_places()
    }

    fn rank(&self, places: &mut [usize]) -> Result<u128, Error> {
        if !self.has_any() {
            return Err(Error::NotInFamily { index: 0 });
        }
        let (mut path, mut rank) = (Path::new(self.clone(), true), Some(0u128));
        for (index, &place) in places.iter().enumerate() {
            if self.choices(path.prefix()).find(|&choice| choice >= place) != Some(place) {
                return Err(Error::NotInFamily { index });
            }
            rank = rank.and_then(|rank| rank.checked_add(passed_by(&mut path, place)?));
            path.push(place);
        }
        rank.ok_or(Error::Overflow)
    }

    #[cfg(feature = "rand")]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<fn(&Self, &mut G) -> Vec<usize>> {
        Tree::way_to_draw(self)
    }
}

/// So many choices are quicker to count one by one than by a formula.
const NEAR: usize = 16;

/// Takes `path` to the arrangement of a rank that exists.
#[inline]
pub fn go_to(path: &mut Path<impl Tree>, mut rank: u128) {
    let width = Branches::width(&path.tree);
    path.clear();
    while rank > 0 {
        let place;
        (place, rank) = choose(path, rank);
        path.push(place);
    }
    path.extend(width);
}

/// The choice that holds `rank`, and the rank within that.
#[inline]
fn choose(path: &mut Path<impl Tree>, rank: u128) -> (usize, u128) {
    let (mut counts, mut place, mut left) = (Counts::default(), path.first(), rank);
    for scanned in 0.. {
        if scanned == NEAR {
            let before =
                |place| path.tree.before(path.prefix(), place).filter(|&count| count <= rank);
            let far = bisect(place + 1..path.tree.n(), |place| before(place).is_some()) - 1;
            (place, left) = before(far).map_or((place, left), |count| (far, rank - count));
        }
        let Some(next) = path.after(place) else { break };
        let Some(past) = counts.under(path, place).and_then(|count| left.checked_sub(count)) else {
            break;
        };
        (place, left) = (next, past);
    }
    (place, left)
}

/// How many arrangements lie under the choices before `place`.
fn passed_by(path: &mut Path<impl Tree>, place: usize) -> Option<u128> {
    let (mut counts, mut choice, mut sum) = (Counts::default(), path.first(), 0u128);
    if let Some(count) =
        (place > choice + NEAR).then(|| path.tree.before(path.prefix(), place)).flatten()
    {
        return Some(count);
    }
    while choice < place {
        sum = sum.checked_add(counts.under(path, choice)?)?;
        choice = path.after(choice)?;
    }
    Some(sum)
}

/// The counts under some choices of one prefix, by their likeness.
#[derive(Default)]
struct Counts(Vec<(usize, Option<u128>)>);

impl Counts {
    #[inline]
    fn under(&mut self, path: &mut Path<impl Tree>, place: usize) -> Option<u128> {
        let likeness = path.tree.likeness(place);
        if let Some(&(_, count)) = self.0.iter().find(|known| Some(known.0) == likeness) {
            return count;
        }
        path.push(place);
        let count = path.tree.under(path.prefix());
        path.pop();
        self.0.extend(likeness.map(|likeness| (likeness, count)));
        count
    }
}
