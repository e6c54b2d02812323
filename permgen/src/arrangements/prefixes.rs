//! Pruned search over a span, with its stack on the heap so that threads can share it out.

use super::scope::Scope;
use super::sequence::Ranked;
use crate::engine::inline::weighed;
use crate::engine::places::rewind;
use crate::family::labels::Label;
use crate::search::ending::{ENDING, search_ending};
use crate::search::verdict::Go;
use alloc::{vec, vec::Vec};

/// The bounds of a search.
pub struct Bounds {
    width: usize,
    /// The paths to the span's first and last arrangements, unless they are the tree's own edges.
    /// Each entry is where the next item is found, when those that are left stand in order.
    paths: [Vec<usize>; 2],
}

/// The work still to do in one place, behind one prefix.
///
/// Each item in turn is exchanged into the place, which keeps those after it in order.
struct Level<S> {
    state: S,
    next: usize,
    end: usize,
    /// Whether the prefix lies on each of the two paths.
    on_path: [bool; 2],
}

/// A part of a search: what is left of each level, from `floor` to the deepest place.
pub struct Branch<T, S> {
    items: Vec<T>,
    /// Empty unless equal items count as one.
    labels: Vec<Label>,
    floor: usize,
    levels: Vec<Level<S>>,
}

impl<T: Clone, S> Branch<T, S> {
    /// The whole search, unless there is no prefix.
    pub fn root<C: Ranked>(scope: Scope<T, C>, state: S) -> Option<(Self, Bounds)> {
        let (span, width) = (scope.span?, scope.width());
        let path = |rank, is_edge: bool| {
            let places = if is_edge { return Vec::new() } else { scope.places(rank) };
            let smaller = |i: usize| places[i..].iter().filter(|&&later| later < places[i]).count();
            (0..width).map(|i| i + smaller(i)).collect()
        };
        let to_the_end = scope.endless || scope.count.is_some_and(|count| span.last == count - 1);
        let bounds = Bounds {
            width,
            paths: [path(span.first, span.first == 0), path(span.last, to_the_end)],
        };
        let labels = scope.course.labels().to_vec();
        let mut root = Self { items: scope.items, labels, floor: 0, levels: vec![] };
        (width > 0).then(|| {
            root.descend(&bounds, state, bounds.paths.each_ref().map(|path| !path.is_empty()));
            (root, bounds)
        })
    }

    #[inline(always)]
    fn descend(&mut self, bounds: &Bounds, state: S, on_path: [bool; 2]) {
        let place = self.floor + self.levels.len();
        let mut level = Level { state, next: place, end: self.items.len(), on_path };
        if on_path[0] {
            level.next = bounds.paths[0][place];
            (place + 1..level.next)
                .for_each(|next| swap(&mut self.items, &mut self.labels, place, next));
        }
        if on_path[1] {
            level.end = bounds.paths[1][place] + 1;
        }
        self.levels.push(level);
    }

    /// Searches until `visit` stops it. `share` is called each time that it goes deeper, but
    /// for the last few depths, which it leaves to faster loops while the other threads `are_busy`.
    #[inline(always)]
    pub fn run<C: Ranked>(
        mut self,
        bounds: &Bounds,
        mut visit: impl FnMut(&[T], &S) -> Go<S>,
        are_busy: impl Fn() -> bool,
        mut share: impl FnMut(&mut Self),
    ) {
        'levels: while let Some((level, above)) = self.levels.split_last_mut() {
            let place = self.floor + above.len();
            let items = &mut self.items[..];
            let labels = if C::BY_VALUE { &mut self.labels[..] } else { &mut [] };
            let is_ending =
                !C::BY_VALUE && bounds.width == items.len() && items.len() - place <= ENDING + 1;
            for next in level.next..level.end {
                if C::BY_VALUE && next > place && labels[next].class == labels[place].class {
                    continue;
                }
                swap(items, labels, place, next);
                match weighed(&mut visit, &items[..=place], &level.state) {
                    Go::Deeper(state) if is_ending && level.on_path == [false; 2] && are_busy() => {
                        let stopped = search_ending(items, place + 1, &state, &mut visit);
                        if stopped {
                            return;
                        }
                    }
                    Go::Deeper(state) if place + 1 < bounds.width => {
                        level.next = next + 1;
                        let on_path =
                            [0, 1].map(|i| level.on_path[i] && bounds.paths[i][place] == next);
                        self.descend(bounds, state, on_path);
                        share(&mut self);
                        continue 'levels;
                    }
                    Go::Stop => return,
                    _ => {}
                }
            }
            rewind(items, place);
            rewind(labels, place);
            self.levels.pop();
        }
    }

    /// Gives away what is left of the shallowest level, which is likely to be the most work.
    #[cfg(feature = "rayon")]
    pub fn split(&mut self) -> Option<Self> {
        let above = &self.levels[..self.levels.len() - 1];
        let index = above.iter().position(|level| level.next < level.end)?;
        let floor = self.floor + index;
        let (mut items, mut labels) = (self.items.clone(), self.labels.clone());
        for (depth, level) in self.levels.iter().enumerate().skip(index + 1).rev() {
            rewind(&mut items[..level.next], self.floor + depth);
            rewind(labels.get_mut(..level.next).unwrap_or_default(), self.floor + depth);
        }
        let levels = self.levels.drain(..=index).skip(index).collect();
        self.floor = floor + 1;
        Some(Self { items, labels, floor, levels })
    }
}

#[inline(always)]
fn swap<T>(items: &mut [T], labels: &mut [Label], i: usize, j: usize) {
    items.swap(i, j);
    if !labels.is_empty() {
        labels.swap(i, j);
    }
}
