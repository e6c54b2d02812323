//! The first half of a family's rule: which places may come next after a prefix.
//!
//! A rule is about the places where the items were given, and never sees the items.

/// A tree of prefixes, in dictionary order. Every prefix in it starts some arrangement.
pub trait Branches: Clone + Send + Sync {
    const KIND: Kind;

    /// The number of items.
    fn n(&self) -> usize;

    /// The length of an arrangement.
    fn width(&self) -> usize;

    /// The first place that may come next.
    fn first(&self, prefix: Prefix<impl Taken>) -> usize;

    /// The one after `place`, which may itself come next.
    fn after(&self, prefix: Prefix<impl Taken>, place: usize) -> Option<usize>;

    /// All of them.
    #[inline(always)]
    fn choices(&self, prefix: Prefix<impl Taken>) -> impl Iterator<Item = usize> + Clone {
        core::iter::successors(Some(self.first(prefix)), move |&place| self.after(prefix, place))
    }
}

/// How the places of an arrangement can lie, which decides what a loop has to remember.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A place may come more than once, so an arrangement is made of clones.
    Repeating,
    /// Each is later than the one before.
    Rising,
    /// They come in any order. Only such a rule may ask which are [`Taken`].
    Scattered,
    /// They say where each item lies once the prefix is in front, and the rest in order behind it.
    Relative,
}

/// What a rule knows of the places so far.
#[derive(Clone, Copy)]
pub struct Prefix<S> {
    pub len: usize,
    /// One past its last place, or 0 if it is empty.
    pub end: usize,
    pub taken: S,
}

impl<S: Local> Prefix<S> {
    pub const EMPTY: Self = Self { len: 0, end: 0, taken: S::EMPTY };

    #[inline(always)]
    pub fn with(self, place: usize) -> Self {
        Self { len: self.len + 1, end: place + 1, taken: self.taken.with(place) }
    }
}

/// A set of places.
pub trait Taken: Copy {
    /// The first from `place` on that is not in it. That may be past the items.
    fn free_from(self, place: usize) -> usize;

    /// How many in it come before `place`.
    fn below(self, place: usize) -> usize;
}

/// A set that an inner loop can hold in registers.
pub trait Local: Taken {
    const EMPTY: Self;

    fn with(self, place: usize) -> Self;

    /// A bit for each free place, if they fit.
    fn as_bits(self) -> Option<u64>;
}

/// Any number of places, among up to [`Word::MOST`] items. It has a bit for each that is free.
#[derive(Clone, Copy)]
pub struct Word(pub u64);

impl Word {
    pub const MOST: usize = u64::BITS as usize - 1;
}

impl Taken for Word {
    #[inline(always)]
    fn free_from(self, place: usize) -> usize {
        (self.0 & u64::MAX.wrapping_shl(place as u32)).trailing_zeros() as usize
    }

    #[inline(always)]
    fn below(self, place: usize) -> usize {
        (!self.0 & !u64::MAX.wrapping_shl(place as u32)).count_ones() as usize
    }
}

impl Local for Word {
    const EMPTY: Self = Self(u64::MAX);

    #[inline(always)]
    fn with(self, place: usize) -> Self {
        Self(self.0 & !1u64.wrapping_shl(place as u32))
    }

    #[inline(always)]
    fn as_bits(self) -> Option<u64> {
        Some(self.0)
    }
}

/// Up to [`Few::MOST`] places, among any number of items.
#[derive(Clone, Copy)]
pub struct Few([usize; Few::MOST]);

impl Few {
    pub const MOST: usize = 3;
}

impl Taken for Few {
    #[inline(always)]
    fn free_from(self, mut place: usize) -> usize {
        let [a, b, c] = self.0;
        while place == a || place == b || place == c {
            place += 1;
        }
        place
    }

    #[inline(always)]
    fn below(self, place: usize) -> usize {
        self.0.iter().filter(|&&taken| taken < place).count()
    }
}

impl Local for Few {
    const EMPTY: Self = Self([usize::MAX; Few::MOST]);

    #[inline(always)]
    fn with(self, place: usize) -> Self {
        Self([place, self.0[0], self.0[1]])
    }

    #[inline(always)]
    fn as_bits(self) -> Option<u64> {
        None
    }
}
