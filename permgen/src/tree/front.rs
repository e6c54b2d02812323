//! Turns a prefix of indices into the slice of items that a closure sees.
//!
//! The plain way is to copy: for the prefix `2 0` of `a b c`, write `c a` into a buffer. That suits
//! cheap items, and is the only way if an item may repeat. Other items are exchanged to the front
//! of their own slice, which gives `c a b`. Two tables say where each item now lies, so no exchange
//! is ever undone, and changing one position costs one exchange.

use super::rule::{Kind, Rule};
use crate::engine::basics::items::{exchange, is_cheap};
#[cfg(feature = "alloc")]
use {crate::engine::ranking::room_for, alloc::vec::Vec, permgen_orders::Swap};

/// How the items of a prefix get into the slice that is shown.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mode {
    Copy,
    Exchange,
    /// By exchanges that need no tables. See [`Kind::Relative`].
    Relative,
}

impl Mode {
    /// The mode for a rule and its items. What a closure writes to a copy, through a `Cell`, is
    /// lost, so a loop that `keeps_writes` copies only if it must.
    pub(crate) const fn of<R: Rule, T>(keeps_writes: bool) -> Self {
        match R::KIND {
            Kind::Relative => Self::Relative,
            Kind::Unique if keeps_writes || !is_cheap::<T>() => Self::Exchange,
            _ => Self::Copy,
        }
    }
}

/// Entry `i` of two tables that are each other's inverse. It is eight bytes, so x86 can index a
/// slice of them with no multiplication.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link {
    /// Where the item of index `i` lies.
    position: u32,
    /// The index of the item that lies in position `i`.
    index: u32,
}

/// The source of the items for the slice that the closure sees. The slice itself is not a field, so
/// that it can be passed as a separate argument, which LLVM treats as `noalias`.
pub(crate) struct Front<'a, T> {
    /// In `Mode::Copy`, the items where they were given.
    given: &'a [T],
    /// In `Mode::Exchange`, one for each item.
    links: &'a mut [Link],
}

impl<'a, T> Front<'a, T> {
    /// The front of `Mode::Relative`, which needs nothing.
    pub(crate) fn relative() -> Self {
        Self { given: &[], links: &mut [] }
    }

    /// The slice to show, and its front. [`prepare`] must have made the buffer or the links.
    #[inline(always)]
    pub(crate) fn open(
        mode: Mode,
        items: &'a mut [T],
        buffer: &'a mut [T],
        links: &'a mut [Link],
    ) -> (&'a mut [T], Self) {
        match mode {
            Mode::Copy => (buffer, Self { given: items, ..Self::relative() }),
            Mode::Exchange => (items, Self { given: &[], links }),
            Mode::Relative => (items, Self::relative()),
        }
    }

    /// Whether it is a front for this slice.
    #[inline(always)]
    pub(crate) fn fits(&self, mode: Mode, shown: &[T]) -> bool {
        mode != Mode::Exchange || self.links.len() == shown.len()
    }

    /// [`bring`](Self::bring), which is skipped unless the index `is_new`. Cheap items are copied
    /// in any case, since that takes less time than a mispredicted branch.
    #[inline(always)]
    pub(crate) fn refill(
        &mut self,
        mode: Mode,
        shown: &mut [T],
        position: usize,
        index: usize,
        is_new: bool,
    ) where
        T: Clone,
    {
        if is_new || (mode == Mode::Copy && is_cheap::<T>()) {
            self.bring(mode, shown, position, index);
        }
    }

    /// Puts the item of `index` in `position`. It disturbs no other position of the prefix, unless
    /// that held the same item.
    ///
    /// In `Mode::Relative`, the earlier siblings must have been brought there in turn.
    #[inline(always)]
    pub(crate) fn bring(&mut self, mode: Mode, shown: &mut [T], position: usize, index: usize)
    where
        T: Clone,
    {
        match mode {
            Mode::Copy => shown[position].clone_from(&self.given[index]),
            Mode::Exchange => {
                // Equal lengths let one bounds check serve both slices.
                let links = &mut self.links[..shown.len()];
                let (from, displaced) = (links[index].position, links[position].index);
                exchange(shown, position, from as usize);
                (links[displaced as usize].position, links[from as usize].index) =
                    (from, displaced);
                (links[index].position, links[position].index) = (position as u32, index as u32);
            }
            Mode::Relative => shown.swap(position, index),
        }
    }
}

/// Makes what `mode` needs to show arrangements of `width` items, unless it is there already.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn prepare<T: Clone>(
    mode: Mode,
    width: usize,
    items: &[T],
    buffer: &mut Vec<T>,
    links: &mut Vec<Link>,
) {
    if mode == Mode::Copy && buffer.len() != width {
        *buffer = room_for(width);
        buffer.extend((0..width).map(|_| items[0].clone()));
    } else if mode == Mode::Exchange && links.is_empty() {
        let n =
            u32::try_from(items.len()).expect("items that move in place must number below 2^32");
        *links = (0..n).map(|i| Link { position: i, index: i }).collect();
    }
}

/// Takes the items back to where they were given, and drops the links.
#[cfg(feature = "alloc")]
pub(crate) fn put_back<T>(items: &mut [T], links: &mut Vec<Link>) {
    let mut homes: Vec<usize> = links.drain(..).map(|link| link.index as usize).collect();
    (|i, j| items.swap(i, j)).scatter(&mut homes);
}

/// Where the item of `index` lies among the items, given the links if any have been made.
#[inline(always)]
pub(crate) fn position_of(links: &[Link], index: usize) -> usize {
    links.get(index).map_or(index, |link| link.position as usize)
}
