//! Permutations as mixed-radix digits, from Sedgewick's section on random permutations.

use permgen_orders::Error;

/// A way to write a permutation of `n` items as `n - 1` digits.
///
/// Digits are listed as Sedgewick lists them: the first is less than `n`, the next less than
/// `n - 1`, and the last less than 2. Any length works. Each direction costs O(n²), except that
/// Durstenfeld's code decodes in O(n).
///
/// ```
/// use permgen::*;
///
/// let mut items = [1, 2, 3, 4, 5, 6, 7];
/// Code::Lehmer.decode(&[1, 2, 1, 2, 2, 0], &mut items)?;
/// assert_eq!(items, [2, 4, 3, 6, 7, 1, 5]);
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Code {
    /// For each item, from the last, how many earlier items stand to its left.
    Hall,
    /// For each position, from the first, how many earlier items stand to its right. Read as a
    /// number, this is the lexicographic rank.
    Lehmer,
    /// For each position, from the last, the position that it is exchanged with.
    Durstenfeld,
}

impl Code {
    /// Rearranges `items` into the permutation that `digits` stand for.
    ///
    /// ```
    /// let mut items = ['a', 'b', 'c'];
    /// permgen::Code::Hall.decode(&[0, 1], &mut items).unwrap();
    /// assert_eq!(items, ['c', 'a', 'b']);
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::CodeLength`] or [`Error::CodeDigit`].
    pub fn decode<T>(self, digits: &[usize], items: &mut [T]) -> Result<(), Error> {
        let n = items.len();
        check_length(digits, n)?;
        let digits = digits.iter().copied().enumerate();
        if let Some((index, digit)) = digits.clone().find(|&(index, digit)| digit >= n - index) {
            let radix = n - index;
            return Err(Error::CodeDigit { index, digit, radix });
        }
        match self {
            Self::Hall => digits.rev().for_each(|(i, digit)| items[digit..n - i].rotate_right(1)),
            Self::Lehmer => digits.for_each(|(i, digit)| items[i..=i + digit].rotate_right(1)),
            Self::Durstenfeld => digits.for_each(|(i, digit)| items.swap(n - 1 - i, digit)),
        }
        Ok(())
    }

    /// Writes the digits of a permutation of `0..n`.
    ///
    /// ```
    /// let mut digits = [0; 2];
    /// permgen::Code::Hall.encode(&[2, 0, 1], &mut digits).unwrap();
    /// assert_eq!(digits, [0, 1]);
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotAPermutation`] or [`Error::CodeLength`].
    pub fn encode(self, permutation: &[usize], digits: &mut [usize]) -> Result<(), Error> {
        let n = permutation.len();
        check_permutation(permutation)?;
        check_length(digits, n)?;
        for i in 0..digits.len() {
            let last = n - 1 - i;
            digits[i] = match self {
                Self::Hall => {
                    let left = permutation.iter().take_while(|&&item| item != last);
                    left.filter(|&&item| item < last).count()
                }
                Self::Lehmer => {
                    permutation[i..].iter().filter(|&&item| item < permutation[i]).count()
                }
                Self::Durstenfeld => {
                    // Follow the item that must end in this position through the earlier exchanges.
                    let earlier = digits[..i].iter().enumerate();
                    earlier.fold(permutation[last], |position, (j, &to)| {
                        if position == n - 1 - j { to } else { position }
                    })
                }
            };
        }
        Ok(())
    }
}

/// Rearranges `items` into a uniformly random permutation by Durstenfeld's method, in O(n).
///
/// Needs the feature `rand`.
///
/// ```
/// let mut deck: Vec<u32> = (0..52).collect();
/// permgen::shuffle(&mut deck, &mut rand::rng());
/// assert_eq!(deck.iter().sum::<u32>(), 1326);
/// ```
#[cfg(feature = "rand")]
pub fn shuffle<T>(items: &mut [T], rng: &mut (impl rand::Rng + ?Sized)) {
    for last in (1..items.len()).rev() {
        items.swap(last, rand::RngExt::random_range(rng, 0..=last));
    }
}

fn check_length(digits: &[usize], items: usize) -> Result<(), Error> {
    match digits.len() {
        digits if digits == items.saturating_sub(1) => Ok(()),
        digits => Err(Error::CodeLength { digits, items }),
    }
}

/// Checks that `list` holds each of `0..len` once, a window of values at a time.
pub(crate) fn check_permutation(list: &[usize]) -> Result<(), Error> {
    const WINDOW: usize = 1024;
    let len = list.len();
    for start in (0..len).step_by(WINDOW) {
        let mut seen = [false; WINDOW];
        for &value in list {
            let flag = seen.get_mut(value.wrapping_sub(start));
            if value >= len || flag.is_some_and(|flag| core::mem::replace(flag, true)) {
                return Err(Error::NotAPermutation { value, len });
            }
        }
    }
    Ok(())
}
