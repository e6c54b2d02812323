//! How many choices there are of each kind. Every count is `None` if it does not fit.

/// How many items there are of each value.
pub trait Copies: Iterator<Item = usize> + Clone {}

impl<I: Iterator<Item = usize> + Clone> Copies for I {}

/// How many ordered choices there are of `k` of `n` items.
#[inline]
pub(crate) fn falling(n: usize, k: usize) -> Option<u128> {
    let Some(remaining) = n.checked_sub(k) else { return Some(0) };
    (remaining..n).rev().try_fold(1u128, |product, factor| product.checked_mul(factor as u128 + 1))
}

/// The same, if items may repeat.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn power(n: usize, k: usize) -> Option<u128> {
    (n as u128).checked_pow(k.min(BITS) as u32)
}

/// With this many positions that each have a choice, a count does not fit.
const BITS: usize = u128::BITS as usize;

/// How many different words of `len` letters there are.
///
/// Every number on the way counts some shorter words, each of which starts one of these. So none
/// overflows unless the answer does.
pub(crate) fn multiset_permutations(len: usize, copies: impl Copies) -> Option<u128> {
    let (mut total, mut most, mut commonest) = (0, 0, 0);
    for (letter, copies) in copies.clone().enumerate() {
        total += copies;
        if copies > most {
            (most, commonest) = (copies, letter);
        }
        if total >= len && len.min(total - most) >= BITS {
            return None;
        }
    }
    if total < len {
        return Some(0);
    }

    // `short[j]` counts the words of `j` of the letters so far. The commonest letter comes last.
    let (mut short, mut longest) = ([0u128; BITS], 0);
    short[0] = 1;
    for (_, copies) in copies.enumerate().filter(|&(letter, _)| letter != commonest) {
        total -= copies;
        longest = len.min(longest + copies);
        for j in (len.saturating_sub(total)..=longest).rev() {
            short[j] = with_letter(&short, j, copies)?;
        }
    }
    with_letter(&short, len, most)
}

/// The words of `len` letters, when up to `copies` of a new one are put into the `short` words.
fn with_letter(short: &[u128; BITS], len: usize, copies: usize) -> Option<u128> {
    let (mut sum, mut ways) = (0u128, None);
    for j in (len.saturating_sub(copies)..=len.min(BITS - 1)).take_while(|&j| short[j] != 0) {
        ways =
            ways.map_or_else(|| binomial(len, j), |ways| next_binomial(ways, len as u128, j - 1));
        sum = sum.checked_add(short[j].checked_mul(ways?)?)?;
    }
    Some(sum)
}

/// How many different choices there are of `k` items, in no order. As many leave `k` out, so it
/// counts the smaller kind.
#[cfg(feature = "alloc")]
pub(crate) fn submultisets(k: usize, copies: impl Copies) -> Option<u128> {
    let Some(others) = copies.clone().sum::<usize>().checked_sub(k) else { return Some(0) };
    let k: usize = k.min(others);
    // A usual size allocates nothing, since every draw and `get` makes many such calls.
    match [0; 16].get_mut(..=k) {
        Some(ways) => submultisets_up_to(ways, copies),
        None => submultisets_up_to(&mut alloc::vec![0; k + 1], copies),
    }
}

/// Fills `ways`, which is all 0, with that count for each size, and returns the last. The last size
/// is at most half the items. Up to there the counts only grow, so none on the way overflows unless
/// the last does.
#[cfg(feature = "alloc")]
pub(crate) fn submultisets_up_to(ways: &mut [u128], copies: impl Copies) -> Option<u128> {
    // `ways[j]` counts the choices of `j` of the values so far. A new value makes it the sum of the
    // old `ways[j - copies..=j]`, a window that slides down.
    let last: usize = ways.len() - 1;
    ways[0] = 1;
    for copies in copies {
        let mut window: u128 = 0;
        for &count in &ways[(last + 1).saturating_sub(copies)..] {
            window = window.checked_add(count)?;
        }
        for j in (0..=last).rev() {
            window = window.checked_add(j.checked_sub(copies).map_or(0, |low| ways[low]))?;
            window -= core::mem::replace(&mut ways[j], window);
        }
    }
    Some(ways[last])
}

/// How many subsets there are of `k` of `n` items.
#[inline]
pub(crate) fn binomial(n: usize, k: usize) -> Option<u128> {
    match (n.checked_sub(k), PASCAL.get(n)) {
        (None, _) => Some(0),
        (_, Some(row)) => Some(row[k].into()),
        (Some(others), None) => splits(k, others),
    }
}

/// The same, if items may repeat.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn multichoose(n: usize, k: usize) -> Option<u128> {
    n.checked_sub(1).map_or(Some((k == 0).into()), |bars| splits(k, bars))
}

/// The binomials that fit in 32 bits, which spare a small job its divisions.
static PASCAL: [[u32; 35]; 35] = {
    let (mut rows, mut n) = ([[1; 35]; 35], 2);
    while n < 35 {
        let mut k = 1;
        while k < n {
            rows[n][k] = rows[n - 1][k - 1] + rows[n - 1][k];
            k += 1;
        }
        n += 1;
    }
    rows
};

/// How many ways there are to split `a + b` items into `a` and `b`.
fn splits(a: usize, b: usize) -> Option<u128> {
    (0..a.min(b)).try_fold(1, |ways, k| next_binomial(ways, a as u128 + b as u128, k))
}

/// From the number of subsets of `k` of `n` items, the one for `k + 1`.
fn next_binomial(ways: u128, n: u128, k: usize) -> Option<u128> {
    let (up, down) = (n - k as u128, k as u128 + 1);
    match ways.checked_mul(up) {
        Some(product) => Some(product / down),
        // Dividing first keeps the product from passing its next value.
        None => (ways / down).checked_mul(up)?.checked_add(ways % down * up / down),
    }
}
