//! Pruned search over a span. Its stack is on the heap, so that it can pause and be shared out.

use super::base::Arrangements;
use super::sequence::Sequence;
use crate::engine::basics::places::{rewind, try_each};
use crate::engine::llvm::inline::weighed;
use crate::engine::{basics::flow::Outcome, walking::walk::Walk};
use crate::family::tree::Searchable;
use crate::search::ending::{ENDING, Trail, search_ending};
use crate::search::verdict::{Go, Verdict};
use alloc::{vec, vec::Vec};
use core::ops::{ControlFlow, Range};

impl<T: Clone, S: Sequence<T>> Arrangements<T, S> {
    /// A pruned search, as [`search()`](crate::search()) makes, but to any depth. The sequence
    /// is `Lexicographic`, or any family but `Reversible` and `CircularReversible`.
    ///
    /// `f` sees each non-empty prefix that leads into the range once, with its parent's state.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// // The words in which no letter follows itself.
    /// let mut words = Vec::new();
    /// "aabb".chars().arrangements(Distinct).search(' ', |prefix, &before| {
    ///     let last = prefix[prefix.len() - 1];
    ///     if last != before && prefix.len() == 4 {
    ///         words.push(String::from_iter(prefix));
    ///     }
    ///     (last != before).then_some(last)
    /// });
    /// assert_eq!(words, ["abab", "baba"]);
    /// ```
    #[inline]
    pub fn search<A, V: Verdict<A>>(self, state: A, mut f: impl FnMut(&[T], &A) -> V) -> V::Output
    where
        S: Searchable,
    {
        let (bounds, mut stack) = self.root(state);
        let mut outcome = Outcome::RUNNING;
        stack.resume(&bounds, |prefix, state| f(prefix, state).go(&mut outcome), || false);
        outcome.value()
    }

    /// The whole search, before its first prefix.
    pub(super) fn root<A>(self, state: A) -> (Bounds<T, S>, Stack<T, A>)
    where
        S: Searchable,
    {
        let width = self.width();
        let path = |rank: u128| {
            let places = self.places(rank);
            let taken =
                |i: usize| places[..i].iter().filter(|&&earlier| earlier < places[i]).count();
            (0..width).map(|i| i + places[i] - taken(i)).collect()
        };
        let paths = self.span.map_or_else(Default::default, |span| {
            // An open range ends at the last rank that fits only if a loop could get there.
            let is_endless = self.is_open && span.last - span.first > u64::MAX.into();
            let to_the_end = is_endless || self.count.is_some_and(|count| span.last == count - 1);
            [(span.first, span.first == 0), (span.last, to_the_end)]
                .map(|(rank, is_edge)| if is_edge { Vec::new() } else { path(rank) })
        });
        let on_path = paths.each_ref().map(|path| !path.is_empty());
        let places = if S::IS_FREE { vec![] } else { (0..self.items.len()).collect() };
        let bounds = Bounds { sequence: self.sequence, walk: self.walk, width, paths };
        let mut stack =
            Stack { items: self.items, places, floor: 0, levels: vec![], trail: [0; ENDING] };
        if self.span.is_some() && width > 0 {
            stack.descend(&bounds.paths, state, on_path);
        }
        (bounds, stack)
    }
}

/// Which prefixes a search may try.
#[derive(Clone)]
pub struct Bounds<T, S: Sequence<T>> {
    sequence: S,
    walk: S::Walk,
    pub width: usize,
    /// The paths to the span's first and last arrangements, unless they are the tree's own edges.
    /// Each entry is where the next item is found, when those that are left stand in order.
    paths: [Vec<usize>; 2],
}

/// The work still to do in one place, behind one prefix.
#[derive(Clone)]
struct Level<A> {
    state: A,
    /// Where the items are that the place has still to try.
    nexts: Range<usize>,
    /// Whether the prefix lies on each of the two paths.
    on_path: [bool; 2],
}

/// A part of a search: what is left of each level, from `floor` to the deepest place.
#[derive(Clone)]
pub struct Stack<T, A> {
    items: Vec<T>,
    /// Where each item was given. Empty if any item may follow any prefix.
    places: Vec<usize>,
    floor: usize,
    levels: Vec<Level<A>>,
    trail: Trail,
}

/// Why [`Stack::resume`] came back.
#[derive(PartialEq)]
pub enum Halt {
    Finished,
    Stopped,
    Paused,
}

impl<T: Clone, A> Stack<T, A> {
    #[inline(always)]
    fn descend(&mut self, paths: &[Vec<usize>; 2], state: A, on_path: [bool; 2]) {
        let place = self.floor + self.levels.len();
        let mut nexts = place..self.items.len();
        if on_path[0] {
            nexts.start = paths[0][place];
            self.pass_over(place, place..nexts.start);
        }
        if on_path[1] {
            nexts.end = paths[1][place] + 1;
        }
        self.levels.push(Level { state, nexts, on_path });
    }

    /// Makes the exchanges that trying `nexts` in `place` would.
    fn pass_over(&mut self, place: usize, nexts: Range<usize>) {
        for next in nexts {
            self.items.swap(place, next);
            if !self.places.is_empty() {
                self.places.swap(place, next);
            }
        }
    }

    /// Searches until `visit` stops it, or until after a prefix at which it `should_pause`.
    ///
    /// It leaves the last few depths to faster loops, which keep no levels, but only a trail.
    #[inline(always)]
    pub fn resume<S: Sequence<T> + Searchable>(
        &mut self,
        Bounds { sequence, walk, width, paths }: &Bounds<T, S>,
        mut visit: impl FnMut(&[T], &A) -> Go<A>,
        should_pause: impl Fn() -> bool,
    ) -> Halt {
        use ControlFlow::{Break, Continue};
        while let Some((Level { state, nexts, on_path }, above)) = self.levels.split_last_mut() {
            let (n, place, places) = (self.items.len(), self.floor + above.len(), &mut self.places);
            let has_ending = S::IS_FREE && *width == n && n - place <= ENDING + 1;
            let tried = try_each(
                &mut self.items,
                place,
                nexts.clone(),
                #[inline(always)]
                |items, next| {
                    nexts.start = next + 1;
                    if !S::IS_FREE {
                        places.swap(place, next);
                        let is_repeat = next > place && walk.are_equal(places[place], places[next]);
                        if is_repeat || !sequence.admits(n, &places[..=place]) {
                            return Continue(());
                        }
                    }
                    match weighed(&mut visit, &items[..=place], state) {
                        Go::Deeper(state)
                            if has_ending && *on_path == [false; 2] && !should_pause() =>
                        {
                            match search_ending(
                                items,
                                place + 1,
                                &state,
                                &mut self.trail,
                                &mut visit,
                            ) {
                                true => Break(Err(Halt::Stopped)),
                                false => Continue(()),
                            }
                        }
                        Go::Deeper(state) if place + 1 < *width => Break(Ok(state)),
                        Go::Stop => Break(Err(Halt::Stopped)),
                        _ if should_pause() => Break(Err(Halt::Paused)),
                        _ => Continue(()),
                    }
                },
            );
            match tried {
                Break(Ok(state)) => {
                    let stays_on = |i: usize| on_path[i] && paths[i][place] == nexts.start - 1;
                    let on_path = [stays_on(0), stays_on(1)];
                    self.descend(paths, state, on_path);
                    if should_pause() {
                        return Halt::Paused;
                    }
                }
                Break(Err(halt)) => return halt,
                Continue(()) => {
                    rewind(&mut self.places[..], place);
                    self.levels.pop();
                }
            }
        }
        Halt::Finished
    }

    /// Gives away what is left of the shallowest level, which is likely to be the most work. Of the
    /// deepest level it gives half, which takes a `twin` of that level's state.
    #[cfg(feature = "rayon")]
    pub fn split(&mut self, twin: impl Fn(&A) -> Option<A>) -> Option<Self> {
        let index = self.levels.iter().position(|level| !level.nexts.is_empty())?;
        let (floor, is_deepest) = (self.floor + index, index + 1 == self.levels.len());
        let Level { state, nexts, on_path } = &self.levels[index];
        let state = if is_deepest { Some(twin(state).filter(|_| nexts.len() > 1)?) } else { None };
        let (items, places) = (self.items.clone(), self.places.clone());
        let mut given = Self { items, places, floor, levels: vec![], trail: [0; ENDING] };
        if let Some(state) = state {
            let middle = nexts.start + nexts.len() / 2;
            given.pass_over(floor, nexts.start..middle);
            given.levels.push(Level { state, nexts: middle..nexts.end, on_path: *on_path });
            self.levels[index].nexts.end = middle;
            return Some(given);
        }
        for (depth, level) in self.levels.iter().enumerate().skip(index + 1).rev() {
            let (place, end) = (self.floor + depth, level.nexts.start);
            rewind(&mut given.items[..end], place);
            rewind(given.places.get_mut(..end).unwrap_or_default(), place);
        }
        given.levels.extend(self.levels.drain(..=index).skip(index));
        self.floor = floor + 1;
        Some(given)
    }
}

impl<T: Clone> Stack<T, ()> {
    /// The whole arrangement at which it has stopped. It can then be resumed.
    #[inline]
    pub fn take_found(&mut self, width: usize) -> Vec<T> {
        // Levels for the last depths, if it stopped in their loops.
        for place in self.levels.len()..width {
            let nexts = self.trail[width - 1 - place] + 1..width;
            self.levels.push(Level { state: (), nexts, on_path: [false; 2] });
        }
        self.items[..width].to_vec()
    }
}
