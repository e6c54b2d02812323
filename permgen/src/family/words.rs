//! Counts the words that a multiset can spell.

use super::tree::Copies;

/// With this many places that each have a choice, a count does not fit.
const BITS: usize = u128::BITS as usize;

/// How many different words of `len` letters there are, or `None` if that does not fit.
///
/// Every number on the way counts some shorter words, each of which starts one of these. So none
/// overflows unless the answer does.
pub fn words(len: usize, copies: impl Copies) -> Option<u128> {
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
        ways = ways.map_or_else(|| binomial(len, j), |ways| next_binomial(ways, len, j - 1));
        sum = sum.checked_add(short[j].checked_mul(ways?)?)?;
    }
    Some(sum)
}

/// How many subsets there are of `k` of `n` items, if that fits.
pub fn binomial(n: usize, k: usize) -> Option<u128> {
    let Some(others) = n.checked_sub(k) else { return Some(0) };
    (0..k.min(others)).try_fold(1, |ways, k| next_binomial(ways, n, k))
}

/// From that number, the one for `k + 1`.
fn next_binomial(ways: u128, n: usize, k: usize) -> Option<u128> {
    let (up, down) = ((n - k) as u128, k as u128 + 1);
    // Dividing first keeps the product from passing its next value.
    (ways / down).checked_mul(up)?.checked_add(ways % down * up / down)
}
