//! The value of `probabilities`: a count that is rounded, and so never overflows.
//!
//! It is a float with 64 bits of mantissa and 64 of exponent. Scaling each layer's `f64`s by one
//! factor would not do. A state with a share of 10^-400 would vanish, yet a later step may rule out
//! all the others.

use super::{counts::Amount, entries::Combine};

/// `mantissa × 2^exponent`. Unless the exponent is 0, the mantissa's top bit is set. So a count
/// below 2^64 is exact, and each sum of larger ones is low by less than one part in 2^62.
#[derive(Clone, Copy)]
pub(crate) struct Weight {
    mantissa: u64,
    exponent: u64,
}

impl Weight {
    pub(crate) const ZERO: Self = Self { mantissa: 0, exponent: 0 };

    /// This weight over `total`, which is no smaller.
    pub(crate) fn share_of(self, total: Self) -> f64 {
        // Two factors, since the share may be subnormal.
        let halvings: u64 = total.exponent - self.exponent;
        let ratio: f64 = self.mantissa as f64 / total.mantissa as f64;
        ratio * half_to_the(halvings / 2) * half_to_the(halvings.div_ceil(2))
    }
}

/// `2^-power`, or 0 if that is not a normal `f64`.
fn half_to_the(power: u64) -> f64 {
    const BIAS: u64 = 1023;
    f64::from_bits(BIAS.saturating_sub(power) << (f64::MANTISSA_DIGITS - 1))
}

impl Amount for Weight {
    const ONE: Self = Self { mantissa: 1, exponent: 0 };

    fn has_overflowed(self) -> bool {
        false
    }
}

impl Combine for Weight {
    #[inline(always)]
    fn combine(&mut self, other: &mut Self) {
        let exponent: u64 = self.exponent.max(other.exponent);
        let aligned = |weight: &Self| match exponent - weight.exponent {
            shift @ ..64 => weight.mantissa >> shift,
            _ => 0,
        };
        *self = match aligned(self).overflowing_add(aligned(other)) {
            (mantissa, false) => Self { mantissa, exponent },
            (low, true) => Self { mantissa: (1 << 63) | (low >> 1), exponent: exponent + 1 },
        };
    }
}
