//! The second half of a family's rule, how many arrangements lie under a prefix, and the ranks that
//! follow from it.

use super::path::{LargeSet, Path, bisect};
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
    fn count_completions(&self, prefix: Prefix<&LargeSet>) -> Option<u128>;

    /// How many of those go on with a index before `index`, if there is a formula. It only spares
    /// the ranks a scan through many choices.
    fn count_before(&self, _prefix: Prefix<&LargeSet>, _place: usize) -> Option<u128> {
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
            self.count_completions(Prefix { len: 0, end: 0, taken: &LargeSet::NONE })
        } else {
            Some(0)
        }
    }

    fn indices(&self, rank: u128) -> Vec<usize> {
        let mut path = Path::new(self.clone(), true);
        seek(&mut path, rank);
        path.into_indices()
    }

    fn rank(&self, indices: &mut [usize]) -> Result<u128, Error> {
        if !self.has_any() {
            return Err(Error::NotInFamily { index: 0 });
        }
        let (mut path, mut rank) = (Path::new(self.clone(), true), Some(0u128));
        for (position, &index) in indices.iter().enumerate() {
            if self.choices(path.prefix()).find(|&choice| choice >= index) != Some(index) {
                return Err(Error::NotInFamily { index: position });
            }
            rank = rank.and_then(|rank| rank.checked_add(passed_by(&mut path, index)?));
            path.push(index);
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
pub(crate) fn seek(path: &mut Path<impl Tree>, mut rank: u128) {
    let width = Branches::width(&path.tree);
    path.clear();
    while rank > 0 {
        let index;
        (index, rank) = choose(path, rank);
        path.push(index);
    }
    path.extend(width);
}

/// The choice that holds `rank`, and the rank within that.
#[inline]
fn choose(path: &mut Path<impl Tree>, rank: u128) -> (usize, u128) {
    let (mut counts, mut index, mut left) = (Counts::default(), path.first_child(), rank);
    for scanned in 0.. {
        if scanned == NEAR {
            let before =
                |index| path.tree.count_before(path.prefix(), index).filter(|&count| count <= rank);
            let far = bisect(index + 1..path.tree.n(), |index| before(index).is_some()) - 1;
            (index, left) = before(far).map_or((index, left), |count| (far, rank - count));
        }
        let Some(next) = path.next_sibling(index) else { break };
        let Some(past) =
            counts.count_completions(path, index).and_then(|count| left.checked_sub(count))
        else {
            break;
        };
        (index, left) = (next, past);
    }
    (index, left)
}

/// How many arrangements lie under the choices before `index`.
fn passed_by(path: &mut Path<impl Tree>, index: usize) -> Option<u128> {
    let (mut counts, mut choice, mut sum) = (Counts::default(), path.first_child(), 0u128);
    if let Some(count) =
        (index > choice + NEAR).then(|| path.tree.count_before(path.prefix(), index)).flatten()
    {
        return Some(count);
    }
    while choice < index {
        sum = sum.checked_add(counts.count_completions(path, choice)?)?;
        choice = path.next_sibling(choice)?;
    }
    Some(sum)
}

/// The counts under some choices of one prefix, by their likeness.
#[derive(Default)]
struct Counts(Vec<(usize, Option<u128>)>);

impl Counts {
    #[inline]
    fn count_completions(&mut self, path: &mut Path<impl Tree>, index: usize) -> Option<u128> {
        let likeness = path.tree.likeness(index);
        if let Some(&(_, count)) = self.0.iter().find(|known| Some(known.0) == likeness) {
            return count;
        }
        path.push(index);
        let count = path.tree.count_completions(path.prefix());
        path.pop();
        self.0.extend(likeness.map(|likeness| (likeness, count)));
        count
    }
}
