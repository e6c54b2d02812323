//! Makes a slice of the items of a prefix, for a closure to look at.
//!
//! The items are exchanged to the front, and `sources` keeps where each came from. If they may
//! repeat they are cloned instead, into slots behind the others.

use super::prefix::{Branches, Kind};
use crate::engine::basics::items::{exchange, rewind};
use crate::engine::ranking::reserve;
use alloc::vec::Vec;

/// Adds the slots for an arrangement of `width` items that may repeat.
pub(crate) fn add_slots<T: Clone>(items: &mut Vec<T>, width: usize) {
    if let Some(first) = items.first().cloned() {
        reserve(items, width, width);
        items.resize(items.len() + width, first);
    }
}

/// The first `len` items that have been brought.
#[inline(always)]
pub(crate) fn view<'a, R: Branches, T>(tree: &R, items: &'a [T], len: usize) -> &'a [T] {
    if R::KIND == Kind::Repeating { &items[tree.n()..][..len] } else { &items[..len] }
}

/// Brings the item of `index` to follow `len` others.
///
/// Among relative indices, those before `index` must have been brought here in turn.
#[inline(always)]
pub(crate) fn bring<R: Branches, T: Clone>(
    tree: &R,
    items: &mut [T],
    sources: &mut [usize],
    len: usize,
    index: usize,
) {
    match R::KIND {
        Kind::Repeating => {
            let (items, slots) = items.split_at_mut(tree.n());
            slots[len].clone_from(&items[index]);
        }
        Kind::Relative => items.swap(len, index),
        Kind::Rising | Kind::Scattered => {
            let mut source = index;
            // An earlier exchange may have moved the item, and then another again.
            while R::KIND == Kind::Scattered && source < len {
                source = sources[source];
            }
            sources[len] = source;
            exchange(items, len, source);
        }
    }
}

/// Undoes that, before another item is brought.
#[inline(always)]
pub(crate) fn put_back<R: Branches, T>(items: &mut [T], sources: &[usize], len: usize) {
    if matches!(R::KIND, Kind::Rising | Kind::Scattered) {
        exchange(items, len, sources[len]);
    }
}

/// Follows the last [`put_back`] behind `len` items. `tried` ends at the last index that was
/// brought.
#[inline(always)]
pub(crate) fn close<R: Branches, T>(tried: &mut [T], len: usize) {
    if R::KIND == Kind::Relative {
        rewind(tried, len);
    }
}
