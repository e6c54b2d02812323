//! A family's rule: the one description of its tree of prefixes.
//!
//! A rule never sees the items, only their *indices*, which say where they were given. It keeps a
//! state of its own choosing for each prefix. For `Subsets(2)` of four items, that is the least
//! index that may come next:
//!
//! | question | method | answer |
//! |---|---|---|
//! | What is the empty prefix's state? | `root` | 0 |
//! | Which indices may come next? | `first_child`, `next_sibling` | 0, 1, 2 |
//! | What is the state after index 1? | `push` | 2 |
//! | How many arrangements start that way? | `count_completions` | 2, namely `1 2` and `1 3` |
//!
//! `family/involutions.rs` is a whole worked example, whose state is a table.

use crate::engine::lengths::Nesting;
#[cfg(all(feature = "alloc", feature = "rand"))]
use crate::engine::ranking::Draw;
use core::{fmt::Debug, hash::Hash, iter};
use permgen_orders::Error;

/// The tree of prefixes of some family, for a given number of items.
///
/// An implementation must:
/// - give each prefix's children in rising order of index;
/// - give only children that lead to an arrangement, so that the tree has no dead ends;
/// - keep all that a subtree depends on in the prefix's length, its `State` and the [`Marks`].
///   Prefixes that agree in those three are taken to have the same subtree.
///
/// It may assume that [`has_any`](Self::has_any) is true, that each prefix is in its tree and is
/// shorter than an arrangement, and that the marks are that prefix's.
pub trait Rule: Clone + Debug + Send + Sync {
    /// The part of the state that is copied for each prefix. It should be a few words.
    type State: Copy + Debug + Default + Eq + Hash + Send + Sync;

    /// An index that may come next: a `usize`, or a type that also holds a way to the next.
    type Child: Child;

    /// Whether an index may come twice in an arrangement.
    const KIND: Kind;

    /// The number of items.
    fn n(&self) -> usize;

    /// The length of an arrangement.
    fn width(&self) -> usize;

    /// Whether there is any arrangement.
    fn has_any(&self) -> bool;

    /// How many marks it needs.
    #[inline(always)]
    fn marks_len(&self) -> usize {
        0
    }

    /// The state of the empty prefix. It sets up the marks, which are all 0 until then.
    fn root(&self, marks: &mut Marks) -> Self::State;

    /// The least index that may follow the prefix.
    fn first_child(&self, prefix: Prefix<Self>, marks: &Marks) -> Self::Child;

    /// The next larger index that may follow the prefix. `child` is one of the prefix's children.
    fn next_sibling(
        &self,
        prefix: Prefix<Self>,
        marks: &Marks,
        child: Self::Child,
    ) -> Option<Self::Child>;

    /// The state once `child` is added to the prefix. It updates the marks to match.
    fn push(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Self::Child) -> Self::State;

    /// Undoes what [`push`](Self::push), with the same arguments, did to the marks.
    #[inline(always)]
    fn pop(&self, _prefix: Prefix<Self>, _marks: &mut Marks, _child: Self::Child) {}

    /// How many arrangements start with the prefix, or `None` if that does not fit.
    fn count_completions(&self, prefix: Prefix<Self>, marks: &Marks) -> Option<u128>;

    // The rest is optional. The first two items say how `rank` finds an item by its value.

    /// Whether equal items count as one. If so they lie side by side, and are taken in order.
    const BY_VALUE: bool = false;

    /// The indices of the items that could ever stand in `position`.
    fn candidates(&self, _position: usize) -> core::ops::Range<usize> {
        0..self.n()
    }

    /// A way to draw an arrangement uniformly. With `None`, `sample` draws a rank, and so fails if
    /// the count does not fit.
    #[cfg(all(feature = "alloc", feature = "rand"))]
    fn way_to_draw<G: rand::Rng>(&self) -> Option<Draw<Self, G>> {
        None
    }

    // These only make things faster. A rule that has none of them is still right.

    /// The nested loops to compile for cheap items, for when it needs no marks.
    const NESTING: Nesting = Nesting::NONE;

    /// The same for when it does. These are compiled apart, since the code for marks would slow the
    /// other loops by half.
    const NESTING_WITH_MARKS: Nesting = Nesting::NONE;

    /// Whether those loops pay, for this shape of tree.
    #[inline(always)]
    fn suits_nest(&self) -> bool {
        true
    }

    /// Whether [`forced_suffix`](Self::forced_suffix) ever gives one.
    const HAS_FORCED_SUFFIXES: bool = false;

    /// The rest of the arrangement, if it is plain that there is only one way to go on. A step
    /// then fills those positions without working out their states.
    #[inline(always)]
    fn forced_suffix(
        &self,
        _prefix: Prefix<Self>,
        _marks: &Marks,
    ) -> Option<impl Iterator<Item = Self::Child>> {
        None::<iter::Empty<Self::Child>>
    }

    /// A state, for a prefix of the same length, whose subtree is this prefix's without the
    /// children before `index`. That index is past the first child. It serves ranks and merged
    /// prefixes.
    #[inline(always)]
    fn skip_to(&self, _prefix: Prefix<Self>, _index: usize) -> Option<Self::State> {
        None
    }

    /// How many arrangements go on from the prefix with an index below `index`, which is past the
    /// first child. `None` makes the ranks count the children one by one.
    fn count_before(&self, prefix: Prefix<Self>, marks: &Marks, index: usize) -> Option<u128> {
        let later = Prefix { len: prefix.len, state: self.skip_to(prefix, index)? };
        Some(self.count_completions(prefix, marks)? - self.count_completions(later, marks)?)
    }

    /// A number that two children of the prefix share only if their counts are equal, so that the
    /// ranks work out a slow count once.
    #[inline(always)]
    fn count_class(&self, _prefix: Prefix<Self>, _index: usize) -> Option<usize> {
        None
    }

    /// The child that has this index, which must be one of the prefix's.
    #[inline(always)]
    fn child_at(&self, prefix: Prefix<Self>, marks: &Marks, index: usize) -> Self::Child {
        let scan = || self.children(prefix, marks).find(|child| child.index() == index);
        Child::from_index(index).or_else(scan).expect("the index is a child's")
    }

    /// The indices of the arrangement that has this rank, if a formula gives them with no marks.
    #[inline(always)]
    fn unrank_directly(&self, _rank: u128) -> Option<impl Iterator<Item = usize>> {
        None::<iter::Empty<usize>>
    }

    /// The inverse of that, for as many different indices as an arrangement has.
    #[inline(always)]
    fn rank_directly(&self, _indices: &[usize]) -> Option<Result<u128, Error>> {
        None
    }

    // These follow from the rest.

    /// All the children of a prefix.
    #[inline(always)]
    fn children(
        &self,
        prefix: Prefix<Self>,
        marks: &Marks,
    ) -> impl Iterator<Item = Self::Child> + Clone {
        let first = self.first_child(prefix, marks);
        iter::successors(Some(first), move |&child| self.next_sibling(prefix, marks, child))
    }

    /// The prefix that is one longer by `child`.
    #[inline(always)]
    fn extend(&self, prefix: Prefix<Self>, marks: &mut Marks, child: Self::Child) -> Prefix<Self> {
        Prefix { len: prefix.len + 1, state: self.push(prefix, marks, child) }
    }
}

/// The part of a rule's state that is too large to copy: one table of numbers, which `push` changes
/// and `pop` changes back.
pub(crate) type Marks = [usize];

/// What a rule knows of a prefix, apart from the marks.
#[derive(Debug)]
pub struct Prefix<R: Rule> {
    pub len: usize,
    pub state: R::State,
}

impl<R: Rule> Clone for Prefix<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Rule> Copy for Prefix<R> {}

/// One position of an arrangement: the state of the prefix before it, and the child that fills it.
#[derive(Debug)]
pub(crate) struct Level<R: Rule> {
    pub state: R::State,
    pub child: R::Child,
}

impl<R: Rule> Clone for Level<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Rule> Copy for Level<R> {}

impl<R: Rule> Default for Level<R> {
    fn default() -> Self {
        Self { state: R::State::default(), child: R::Child::default() }
    }
}

/// An index that may follow some prefix.
pub trait Child: Copy + Debug + Default + Send + Sync {
    fn index(self) -> usize;

    /// The child that has this index, if it holds nothing more.
    fn from_index(_index: usize) -> Option<Self> {
        None
    }
}

impl Child for usize {
    #[inline(always)]
    fn index(self) -> usize {
        self
    }

    #[inline(always)]
    fn from_index(index: usize) -> Option<usize> {
        Some(index)
    }
}

/// How a rule's indices name the items, which decides how a closure is shown them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// No index comes twice in an arrangement.
    Unique,
    /// An index may come more than once, so an arrangement is made of clones.
    Repeating,
    /// An index says where an item lies now, with the prefix in front and the remaining items in
    /// order behind it. Only searches use this.
    Relative,
}
