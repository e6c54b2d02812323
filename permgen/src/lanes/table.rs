//! Lookups by byte shuffle.

use super::{Lane, Lanes};
use core::{array, marker::PhantomData};
use fearless_simd::{Bytes, ExtractToken, Simd, SimdBase, SimdMask};

/// Up to 16 values that [`Lanes`] can index. Build it outside the loop.
///
/// ```
/// use permgen::*;
///
/// let price = Table::new([500u16, 20, 300]);
/// let mut least = u16::MAX;
/// lanes!(items = [0, 1, 2], |p| least = least.min(price.get(p[0]).reduce_min()));
/// assert_eq!(least, 20);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Table<T, const LEN: usize> {
    /// `planes[b][i]` is byte `b` of value `i`.
    planes: [[u8; 16]; 4],
    lane: PhantomData<T>,
}

impl<T: Lane, const LEN: usize> Table<T, LEN> {
    /// A table of these values. More than 16 is an error at compile time.
    pub fn new(values: [T; LEN]) -> Self {
        const { assert!(LEN <= 16, "a `Table` holds at most 16 values") };
        let byte =
            |b: usize, i: usize| values.get(i).map_or(0, |&value| value.into().to_le_bytes()[b]);
        let planes = array::from_fn(|b| array::from_fn(|i| byte(b, i)));
        Self { planes, lane: PhantomData }
    }

    /// The value at each lane's index, for one shuffle for each byte of `T`.
    ///
    /// # Panics
    ///
    /// If an index is out of bounds, as in an array.
    #[inline(always)]
    #[track_caller]
    pub fn get<S: Simd>(&self, Lanes(index): Lanes<S, T>) -> Lanes<S, T> {
        let simd = index.token();
        let splat =
            |value: usize| T::Native::<S>::splat(simd, T::try_from(value).unwrap_or(!T::default()));
        let (zero, low_byte) = (splat(0), splat(0xFF));
        if (index.simd_lt(zero) | index.simd_ge(splat(LEN))).any_true() {
            out_of_bounds(LEN);
        }
        let mut values = zero;
        for (b, plane) in self.planes[..size_of::<T>()].iter().enumerate() {
            let plane = SimdBase::block_splat(SimdBase::from_slice(simd, plane));
            let bytes =
                T::Native::<S>::from_bytes(plane).swizzle_dyn_within_blocks(index.to_bytes());
            values |= (bytes & low_byte) << (8 * b as u32);
        }
        Lanes(values)
    }
}

#[cold]
#[track_caller]
fn out_of_bounds(len: usize) -> ! {
    panic!("index out of bounds: a lane holds an index outside a `Table` of length {len}")
}
