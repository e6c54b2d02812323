//! The first half of a family's rule: which indices may come next after a prefix.
//!
//! A rule is about the indices where the items were given, and never sees the items.

/// A tree of prefixes, in dictionary order. Every prefix in it starts some arrangement.
pub trait Branches: Clone + Send + Sync {
    const KIND: Kind;

    /// The number of items.
    fn n(&self) -> usize;

    /// The length of an arrangement.
    fn width(&self) -> usize;

    /// The first index that may come next.
    fn first_child(&self, prefix: Prefix<impl Taken>) -> usize;

    /// The one after `index`, which may itself come next.
    fn next_sibling(&self, prefix: Prefix<impl Taken>, index: usize) -> Option<usize>;

    /// All of them.
    #[inline(always)]
    fn choices(&self, prefix: Prefix<impl Taken>) -> impl Iterator<Item = usize> + Clone {
        core::iter::successors(Some(self.first_child(prefix)), move |&index| {
            self.next_sibling(prefix, index)
        })
    }
}

/// How the indices of an arrangement can lie, which decides what a loop has to remember.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A index may come more than once, so an arrangement is made of clones.
    Repeating,
    /// Each is later than the one before.
    Rising,
    /// They come in any order. Only such a rule may ask which are [`Taken`].
    Scattered,
    /// They say where each item lies once the prefix is in front, and the rest in order behind it.
    Relative,
}

/// What a rule knows of the indices so far.
#[derive(Clone, Copy, Debug)]
pub struct Prefix<S> {
    pub len: usize,
    /// One past its last index, or 0 if it is empty.
    pub end: usize,
    pub taken: S,
}

impl<S: Local> Prefix<S> {
    pub const EMPTY: Self = Self { len: 0, end: 0, taken: S::EMPTY };

    #[inline(always)]
    pub fn with(self, index: usize) -> Self {
        Self { len: self.len + 1, end: index + 1, taken: self.taken.with(index) }
    }
}

/// A set of indices.
pub trait Taken: Copy {
    /// The first from `index` on that is not in it. That may be past the items.
    fn free_from(self, index: usize) -> usize;

    /// How many in it come before `index`.
    fn below(self, index: usize) -> usize;
}

/// A set that an inner loop can hold in registers.
pub trait Local: Taken {
    const EMPTY: Self;

    fn with(self, index: usize) -> Self;

    /// A bit for each free index, if they fit.
    fn as_bits(self) -> Option<u64>;
}

/// Any number of indices, among up to [`SmallSet::MOST`] items. It has a bit for each that is free.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SmallSet(pub u64);

impl SmallSet {
    pub(crate) const MOST: usize = u64::BITS as usize - 1;
}

impl Taken for SmallSet {
    #[inline(always)]
    fn free_from(self, index: usize) -> usize {
        (self.0 & u64::MAX.wrapping_shl(index as u32)).trailing_zeros() as usize
    }

    #[inline(always)]
    fn below(self, index: usize) -> usize {
        (!self.0 & !u64::MAX.wrapping_shl(index as u32)).count_ones() as usize
    }
}

impl Local for SmallSet {
    const EMPTY: Self = Self(u64::MAX);

    #[inline(always)]
    fn with(self, index: usize) -> Self {
        Self(self.0 & !1u64.wrapping_shl(index as u32))
    }

    #[inline(always)]
    fn as_bits(self) -> Option<u64> {
        Some(self.0)
    }
}

/// Up to [`ShortList::MOST`] indices, among any number of items.
#[derive(Clone, Copy)]
pub(crate) struct ShortList([usize; ShortList::MOST]);

impl ShortList {
    pub(crate) const MOST: usize = 3;
}

impl Taken for ShortList {
    #[inline(always)]
    fn free_from(self, mut index: usize) -> usize {
        let [a, b, c] = self.0;
        while index == a || index == b || index == c {
            index += 1;
        }
        index
    }

    #[inline(always)]
    fn below(self, index: usize) -> usize {
        self.0.iter().filter(|&&taken| taken < index).count()
    }
}

impl Local for ShortList {
    const EMPTY: Self = Self([usize::MAX; ShortList::MOST]);

    #[inline(always)]
    fn with(self, index: usize) -> Self {
        Self([index, self.0[0], self.0[1]])
    }

    #[inline(always)]
    fn as_bits(self) -> Option<u64> {
        None
    }
}
