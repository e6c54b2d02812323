//! A depth-first search whose stack is on the heap, so that it can pause, and be shared out.
//!
//! The [`Path`] ends at the prefix that is to be tried next. If the closure goes deeper, the search
//! adds that prefix's first child. If not, it moves to the next sibling, backing up as far as it
//! must. Each depth has a [`Frame`], with the state that the closure gave for the parent.
//!
//! Near the leaves it hands whole subtrees to [`last_depths`], which needs no frames.

use super::edges::{Edges, OnEdge};
use super::last_depths::{Context, Trail, depths, last_depths};
use super::verdict::Go;
use crate::engine::basics::items::rewind;
use crate::engine::llvm::inline::weighed;
use crate::tree::front::{Front, Link, Mode, prepare};
use crate::tree::path::Path;
use crate::tree::relative::Relative;
use crate::tree::rule::{Child, Kind, Pick, Prefix};
use crate::tree::tuning::Tree;
use alloc::vec::Vec;

/// What a search keeps for the children of one prefix.
#[derive(Clone)]
struct Frame<A> {
    /// The user's state for that prefix.
    state: A,
    /// The children to try have indices below this.
    end: usize,
    on_edge: OnEdge,
}

/// A search, or the part of one that a thread was given. `path` runs from the root to the next
/// prefix to try. The frames belong to its last few depths: the search never backs up past the
/// first frame, since the shallower siblings are some other part's.
#[derive(Clone)]
pub(crate) struct Stack<T, R: Tree, A> {
    path: Path<R>,
    frames: Vec<Frame<A>>,
    items: Vec<T>,
    /// What the [`Front`] needs.
    buffer: Vec<T>,
    links: Vec<Link>,
    trail: Trail<R>,
    /// The user's state for the empty prefix, once its frame has been popped. The search of the
    /// next size starts from that state.
    root_state: Option<A>,
}

/// Why [`Stack::resume`] came back.
#[derive(PartialEq)]
pub(crate) enum Halt {
    Finished,
    Stopped,
    Paused,
}

/// On threads, about the most prefixes that may be searched with no chance to pause.
const UNSHARED: usize = 1 << 17;

impl<T: Clone, R: Tree, A> Stack<T, R, A> {
    const MODE: Mode = Mode::of::<R, T>(false);

    /// The whole search between `edges`. The arrangements are not empty.
    pub(crate) fn new(rule: R, items: Vec<T>, edges: &Edges, state: A) -> Self {
        let (mut buffer, mut links) = (Vec::new(), Vec::new());
        debug_assert!(rule.has_any() && rule.width() > 0, "there is a prefix to search");
        prepare(Self::MODE, rule.width(), &items, &mut buffer, &mut links);
        let (path, frames, trail) = (Path::new(rule), Vec::new(), Trail::default());
        let mut stack = Self { path, frames, items, buffer, links, trail, root_state: None };
        let root = stack.path.clear();
        stack.descend(root, state, edges, edges.at_root());
        stack
    }

    /// The length of an arrangement.
    #[inline(always)]
    pub(crate) fn width(&self) -> usize {
        self.path.rule.width()
    }

    /// The state that the search began with, if it has finished and this part was left holding it.
    pub(crate) fn into_root_state(self) -> Option<A> {
        self.root_state
    }

    /// Searches until `closure` stops it, or until `should_pause`, which is called between
    /// prefixes, returns `true`. With `IS_SHARED`, large subtrees stay out of `last_depths`, which
    /// cannot pause.
    #[inline(always)]
    pub(crate) fn resume<const IS_SHARED: bool>(
        &mut self,
        edges: &Edges,
        mut closure: impl FnMut(&[T], &A) -> Go<A>,
        mut should_pause: impl FnMut() -> bool,
    ) -> Halt {
        while let Some(frame) = self.frames.last() {
            if should_pause() {
                return Halt::Paused;
            }
            let len = self.path.picks.len() - 1;
            let (prefix, mut child) = self.path.at(len);
            let Path { rule, picks, marks, .. } = &mut self.path;
            let (shown, mut front) =
                Front::open(Self::MODE, &mut self.items, &mut self.buffer, &mut self.links);

            // Pass over the siblings that the closure rules out.
            let verdict = loop {
                match weighed(&mut closure, &shown[..len + 1], &frame.state) {
                    Go::Deeper(state) if len + 1 < rule.width() => break Go::Deeper(state),
                    Go::Stop => break Go::Stop,
                    _ => {}
                }
                let next = rule.next_sibling(prefix, marks, child);
                let Some(next) = next.filter(|next| next.index() < frame.end) else {
                    break Go::Skip;
                };
                child = next;
                front.bring(Self::MODE, shown, len, child.index());
                if should_pause() {
                    picks[len].child = child;
                    return Halt::Paused;
                }
            };
            picks[len].child = child;

            match verdict {
                Go::Stop => return Halt::Stopped,
                Go::Skip => {
                    self.ascend();
                    self.advance();
                }
                Go::Deeper(state) => {
                    let on_edge = edges.after(frame.on_edge, len, child.index());
                    let longer = rule.extend(prefix, marks, child);
                    let may_hand_over = on_edge == OnEdge::NEITHER;
                    match may_hand_over
                        .then(|| self.hand_over::<IS_SHARED>(longer, &state, &mut closure))
                        .flatten()
                    {
                        Some(true) => return Halt::Stopped,
                        Some(false) => {
                            self.path.rule.pop(prefix, &mut self.path.marks, child);
                            self.advance();
                        }
                        None => self.descend(longer, state, edges, on_edge),
                    }
                }
            }
        }
        Halt::Finished
    }

    /// Searches all that follows `prefix` by [`last_depths`], if few enough positions remain for
    /// that. Returns whether the closure stopped it.
    #[inline(always)]
    fn hand_over<const IS_SHARED: bool>(
        &mut self,
        prefix: Prefix<R>,
        state: &A,
        closure: &mut impl FnMut(&[T], &A) -> Go<A>,
    ) -> Option<bool> {
        let Path { rule, marks, .. } = &mut self.path;
        let (n, remaining) = (rule.n(), rule.width() - prefix.len);
        if remaining > *depths(true).end() {
            return None;
        }
        let (shown, mut front) =
            Front::open(Self::MODE, &mut self.items, &mut self.buffer, &mut self.links);
        let bring = core::convert::identity(
            #[inline(always)]
            move |shown: &mut [T], position: usize, index: usize| {
                front.bring(Self::MODE, shown, position, index);
            },
        );

        if const { matches!(R::KIND, Kind::Relative) }
            && n == rule.width()
            && depths(true).contains(&remaining)
        {
            let (all, prefix) =
                (&Relative::<true> { k: n, n }, Prefix { len: prefix.len, state: () });
            let context = &mut Context { marks, bring, trail: &mut Trail::default() };
            let stopped =
                last_depths::<true, _, _, _, _, _>(all, prefix, shown, state, context, closure);
            for (pick, found) in self.trail.iter_mut().zip(&*context.trail).filter(|_| stopped) {
                pick.child = Child::from_index(found.child)?;
            }
            return Some(stopped);
        }
        let is_small = || {
            let first = rule.first_child(prefix, marks).index();
            (rule.candidates(rule.width() - 1).end - first).saturating_pow(remaining as u32)
                <= UNSHARED
        };
        if !depths(false).contains(&remaining) || (IS_SHARED && !is_small()) {
            return None;
        }
        let context = &mut Context { marks, bring, trail: &mut self.trail };
        Some(last_depths::<false, _, _, _, _, _>(rule, prefix, shown, state, context, closure))
    }

    #[inline(always)]
    fn bring(&mut self, position: usize, index: usize) {
        let (shown, mut front) =
            Front::open(Self::MODE, &mut self.items, &mut self.buffer, &mut self.links);
        front.bring(Self::MODE, shown, position, index);
    }

    /// Adds a depth for the children of `prefix`, at the first of them within the edges.
    #[inline(always)]
    fn descend(&mut self, prefix: Prefix<R>, state: A, edges: &Edges, on_edge: OnEdge) {
        let (child, indices) = (
            self.path.rule.first_child(prefix, &self.path.marks),
            edges.indices(on_edge, prefix.len),
        );
        self.path.picks.push(Pick { state: prefix.state, child });
        self.frames.push(Frame { state, end: indices.end, on_edge });
        self.bring(prefix.len, child.index());
        if child.index() < indices.start {
            self.pass_over(indices.start);
        }
    }

    /// Moves the last position through its siblings, without trying them, to the one with `index`.
    #[cold]
    fn pass_over(&mut self, index: usize) {
        while self.path.picks.last().is_some_and(|pick| pick.child.index() < index) {
            let (last, index) = self.path.step_last().expect("the index is a sibling's");
            self.bring(last, index);
        }
    }

    /// Moves on from a prefix whose subtree is done, to the next that is to be tried.
    #[inline(always)]
    fn advance(&mut self) {
        while let Some(&Frame { end, .. }) = self.frames.last() {
            let last = self.path.picks.len() - 1;
            if let Some(next) = self.next_sibling(last, end) {
                self.path.picks[last].child = next;
                return self.bring(last, next.index());
            }
            self.ascend();
        }
    }

    /// The next sibling of the child at `position`, if its index is below `end`. The marks must be
    /// those of the prefix before it.
    #[inline(always)]
    fn next_sibling(&self, position: usize, end: usize) -> Option<R::Child> {
        let (prefix, child) = self.path.at(position);
        self.path
            .rule
            .next_sibling(prefix, &self.path.marks, child)
            .filter(|next| next.index() < end)
    }

    /// Drops the deepest pick, and its frame if it has one.
    #[inline(always)]
    fn ascend(&mut self) {
        let frame = self.frames.pop();
        let Some(child) = self.path.ascend() else { return };
        if self.path.picks.is_empty() {
            self.root_state = frame.map(|frame| frame.state);
        }
        if R::KIND == Kind::Relative {
            rewind(&mut self.items[..child.index() + 1], self.path.picks.len());
        }
    }
}

impl<T: Clone, R: Tree> Stack<T, R, ()> {
    /// The arrangement at which the closure has stopped it. It can then be resumed.
    #[inline]
    pub(crate) fn take_found(&mut self) -> Vec<T> {
        // If it was found in the last depths, their picks are in the trail.
        let width = self.path.rule.width();
        for &pick in self.trail[..width - self.path.picks.len()].iter().rev() {
            self.path.picks.push(pick);
            self.frames.push(Frame { state: (), end: usize::MAX, on_edge: OnEdge::NEITHER });
        }
        let found =
            if Self::MODE == Mode::Copy { &self.buffer } else { &self.items[..width] }.to_vec();
        self.advance();
        found
    }
}

#[cfg(feature = "rayon")]
impl<T: Clone, R: Tree, A> Stack<T, R, A> {
    /// The width, and then the prefix that is to be tried next. This sorts new parts by rank.
    pub(crate) fn sort_key(&self) -> impl Iterator<Item = usize> {
        core::iter::once(self.width()).chain(self.path.indices())
    }

    /// Splits off the later siblings at the shallowest depth that has any, since those are likely
    /// to be the most work. If that is the deepest depth, it splits off half of them. Both halves
    /// then need the parent's state, which `twin` copies if it can.
    pub(crate) fn split(&mut self, twin: impl Fn(&A) -> Option<A>) -> Option<Self> {
        let (deepest, unframed) =
            (self.path.picks.len() - 1, self.path.picks.len() - self.frames.len());
        let mut path = self.path.clone();
        let mut shallowest = None;
        for position in (unframed..=deepest).rev() {
            let ((prefix, child), end) = (path.at(position), self.frames[position - unframed].end);
            if path
                .rule
                .next_sibling(prefix, &path.marks, child)
                .is_some_and(|next| next.index() < end)
            {
                shallowest = Some(position);
            }
            path.ascend();
        }
        let position = shallowest?;
        if position == deepest {
            return self.halve(twin);
        }
        let mut piece = self.without_frames();
        (position..deepest).for_each(|_| piece.ascend());
        let mut shallower = self.frames.drain(..=position - unframed);
        piece.frames.extend(shallower.next_back());
        if unframed == 0 {
            self.root_state = shallower.next().map(|frame| frame.state);
        }
        piece.advance();
        Some(piece)
    }

    /// Gives away the later half of the next prefix's siblings, if their parent's state has a twin.
    fn halve(&mut self, twin: impl Fn(&A) -> Option<A>) -> Option<Self> {
        let &Frame { ref state, end, on_edge } = self.frames.last()?;
        let (state, Path { rule, picks, marks, .. }) = (twin(state)?, &self.path);
        let (prefix, child) = self.path.at(picks.len() - 1);
        let siblings =
            core::iter::successors(Some(child), |&child| rule.next_sibling(prefix, marks, child));
        let mut indices = siblings.map(Child::index).take_while(|&index| index < end);
        let middle = indices.nth(indices.clone().count() / 2)?;

        let mut piece = self.without_frames();
        piece.pass_over(middle);
        piece.frames.push(Frame { state, end, on_edge });
        self.frames.last_mut()?.end = middle;
        Some(piece)
    }

    fn without_frames(&self) -> Self {
        let (items, buffer, links) = (self.items.clone(), self.buffer.clone(), self.links.clone());
        Self {
            path: self.path.clone(),
            frames: Vec::new(),
            items,
            buffer,
            links,
            trail: self.trail,
            root_state: None,
        }
    }
}
