//! Draws the indices of the basic kinds of arrangement: a shuffle, a partial shuffle, a subset and a
//! word. Each family's draw is one of these, or a few lines round one.

use super::dice::Dice;
use crate::engine::ranking::room_for;
use alloc::{vec, vec::Vec};

/// Dice, and the memory that is reused from one draw to the next.
#[derive(Clone, Debug)]
pub struct Sampler {
    pub(crate) dice: Dice,
    /// The latest draw.
    pub(crate) indices: Vec<usize>,
    /// For the caller's own use, between any two calls.
    pub(crate) scratch: Vec<usize>,
    /// One for each item, all `false` between draws.
    flags: Vec<bool>,
    /// A permutation, as each position's entry XOR that position. It is all 0 between draws, which
    /// is the identity, so that a large one costs nothing until it is touched.
    permutation: Vec<usize>,
}

/// Up to this many items for each that is chosen, a pass over all the flags is the quickest way to
/// list a subset in order.
const DENSE: usize = 8;

/// Up to this many indices, [`sort_few`] is quicker than `sort_unstable`.
const FEW: usize = 64;

impl Sampler {
    pub(crate) fn new(dice: Dice) -> Self {
        let (indices, scratch, flags, permutation) = Default::default();
        Self { dice, indices, scratch, flags, permutation }
    }

    /// Draws an order of `0..n`, by the inside-out form of Durstenfeld's shuffle.
    pub(crate) fn shuffle(&mut self, n: usize) {
        let indices: &mut [usize] = resized(&mut self.indices, n);
        self.dice.roll_each(
            n,
            n,
            |i| i + 1,
            |i, j| {
                indices[i] = indices[j];
                indices[j] = i;
            },
        );
    }

    /// Draws `k` different indices below `n`, in any order. It takes the first `k` steps of a
    /// shuffle, and then restores only the entries that those changed.
    pub(crate) fn partial(&mut self, n: usize, k: usize) {
        if k == n {
            return self.shuffle(n);
        }
        let indices: &mut [usize] = resized(&mut self.indices, k);
        let permutation: &mut [usize] = zeros(&mut self.permutation, n);
        self.dice.roll_each(
            k,
            n,
            |i| n - i,
            |i, roll| {
                let j: usize = i + roll;
                indices[i] = permutation[j] ^ j;
                permutation[j] = permutation[i] ^ i ^ j;
            },
        );
        // The first change to an entry past `k` draws that entry's own index.
        for (i, &index) in indices.iter().enumerate() {
            (permutation[i], permutation[index]) = (0, 0);
        }
    }

    /// Draws `k` different indices below `n`, in rising order.
    ///
    /// It chooses by Floyd's method: for each of the last `k` indices in turn, roll an index up to
    /// it. Take the roll, or if that is taken already, the index itself.
    pub(crate) fn subset(&mut self, n: usize, k: usize) {
        let indices: &mut [usize] = resized(&mut self.indices, k + 1);
        let (flags, others): (&mut [bool], usize) = (zeros(&mut self.flags, n), n - k);
        let sides = |i: usize| others + i + 1;
        if n / DENSE <= k {
            self.dice.roll_each(k, n, sides, |i, roll| {
                flags[others + i] = flags[roll];
                flags[roll] = true;
            });
            list_set_flags(flags, indices);
            flags.fill(false);
        } else {
            self.dice.roll_each(k, n, sides, |i, roll| {
                indices[i] = if flags[roll] { others + i } else { roll };
                flags[indices[i]] = true;
            });
            indices[..k].iter().for_each(|&index| flags[index] = false);
            if k <= FEW && i32::try_from(n).is_ok() {
                sort_few(&mut indices[..k]);
            } else {
                indices[..k].sort_unstable();
            }
        }
        self.indices.truncate(k);
    }

    /// Draws `k` indices below `n`, with replacement.
    pub(crate) fn word(&mut self, n: usize, k: usize) {
        let indices: &mut [usize] = resized(&mut self.indices, k);
        self.dice.roll_each(k, n, |_| n, |i, roll| indices[i] = roll);
    }

    /// Draws an order of `0..n`, and returns whether it leaves no index in its own position. About
    /// one in three does.
    pub(crate) fn shuffle_is_deranged(&mut self, n: usize) -> bool {
        self.shuffle(n);
        self.indices.iter().enumerate().all(|(position, &index)| position != index)
    }
}

/// Gives `list` the length `len`. What it then holds is unspecified.
#[inline]
pub(crate) fn resized(list: &mut Vec<usize>, len: usize) -> &mut [usize] {
    if list.capacity() < len {
        *list = room_for(len.max(2 * list.capacity()));
    }
    list.resize(len, 0);
    list
}

/// The first `len` entries of a table that is kept all zero.
#[inline]
fn zeros<E: Clone + Default>(table: &mut Vec<E>, len: usize) -> &mut [E] {
    if table.len() < len {
        *table = vec![E::default(); len];
    }
    &mut table[..len]
}

/// Writes the index of each flag that is set, with no branch on the flags. `indices` has one entry
/// to spare.
#[inline]
fn list_set_flags(flags: &[bool], indices: &mut [usize]) {
    let mut len: usize = 0;
    for (index, &is_set) in flags.iter().enumerate() {
        indices[len] = index;
        len += usize::from(is_set);
    }
}

/// Sorts up to [`FEW`] different numbers that fit in an `i32`, by counting how many are less than
/// each. That is quadratic, but runs in vector registers and has no branch to mispredict.
fn sort_few(indices: &mut [usize]) {
    const LANES: usize = 8;
    let (mut keys, len): ([i32; FEW], usize) = ([0; FEW], indices.len());
    keys.iter_mut().zip(&*indices).for_each(|(key, &index)| *key = index as i32);
    let mut positions: [u32; FEW] = [0; FEW];
    let chunks = positions.chunks_exact_mut(LANES).zip(keys.chunks_exact(LANES));
    for (positions, own) in chunks.take(len.div_ceil(LANES)) {
        for &other in &keys[..len] {
            (0..LANES).for_each(|lane| positions[lane] += u32::from(other < own[lane]));
        }
    }
    for (&key, &position) in keys[..len].iter().zip(&positions) {
        indices[position as usize] = key as usize;
    }
}
