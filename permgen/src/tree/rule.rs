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
//!
//! `family/involutions.rs` is a whole worked example, whose state is a table.

use core::{fmt::Debug, hash::Hash, iter};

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

    /// How many [`Marks`] the rule needs.
    #[inline(always)]
    fn marks_len(&self) -> usize {
        0
    }

    /// Returns the state of the empty prefix, and sets up the marks, which start as zeros.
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

    /// Says which items may still come after the prefix, for the solver. They are those that have a
    /// bit in `words`, from the index that it returns on. `words` starts with a bit for every item,
    /// so a rule either writes all of it each time, or never does. The default is all the items.
    #[inline(always)]
    fn rest(&self, _prefix: Prefix<Self>, _marks: &Marks, _words: &mut [usize]) -> usize {
        0
    }

    // These follow from the others, and no rule overrides them.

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

/// What a path has picked for one position: the state of the prefix before that position, and
/// the child that fills it.
#[derive(Debug)]
pub(crate) struct Pick<R: Rule> {
    pub state: R::State,
    pub child: R::Child,
}

impl<R: Rule> Clone for Pick<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Rule> Copy for Pick<R> {}

impl<R: Rule> Default for Pick<R> {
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
