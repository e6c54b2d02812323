//! Lookups by byte shuffle.

use super::number::{Integer, Lane};
use super::vector::Lanes;
use core::{array, marker::PhantomData, panic::Location};
use fearless_simd::{Bytes, ExtractToken, Simd, SimdBase, SimdInt};

/// Up to 16 values that [`Lanes`] can index. Build it outside the loop.
///
/// Needs the feature `simd`.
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
    /// The bytes of value `i` are at `i` in each plane.
    planes: [[u8; 16]; 4],
    lane: PhantomData<T>,
}

impl<T: Lane, const LEN: usize> Table<T, LEN> {
    /// A table of these values. More than 16 is an error at compile time.
    pub fn new(values: [T; LEN]) -> Self {
        const { assert!(LEN <= 16, "a `Table` holds at most 16 values") };
        // A shuffle fills a lane's higher bytes with the plane's first, since those of the index
        // are 0. Later planes cancel that, so that a lookup need not clear them.
        let mut rest: [i64; 16] =
            array::from_fn(|i| values.get(i).map_or(0, |&value| value.into()));
        let planes = array::from_fn(|_| {
            let plane = rest.map(|value| value as u8);
            rest = rest.map(|value| (value >> 8) - i64::from(plane[0]) * 0x01_0101);
            plane
        });
        Self { planes, lane: PhantomData }
    }

    /// The value at each lane's index, for one shuffle for each byte of `T`.
    ///
    /// # Panics
    ///
    /// If an index is out of bounds, as in an array.
    #[inline(always)]
    #[track_caller]
    pub fn get<S: Simd>(&self, index: Lanes<S, T>) -> Lanes<S, T> {
        // `vectorize` keeps the instruction set even in a build that never sees through the
        // pointer.
        let mut look_up: LookUp<S, T, LEN> = |_, _, _| {};
        let assign: fn(S, &mut _, LookUp<S, T, LEN>) = assign_late;
        assign(
            index.0.token(),
            &mut look_up,
            #[inline(always)]
            |table, lanes, caller| {
                lanes.0.token().vectorize(
                    #[inline(always)]
                    || table.look_up(lanes, caller),
                )
            },
        );
        // An operation, unlike a plain copy, leaves no `memcpy` in the caller's loop.
        let mut lanes = index | T::default();
        look_up(self, &mut lanes, Location::caller());
        lanes
    }

    /// Replaces each index by its value.
    #[inline(always)]
    fn look_up<S: Simd>(&self, Lanes(lanes): &mut Lanes<S, T>, caller: &Location) {
        let (simd, index) = (lanes.token(), T::__PermgenLanes::to_native(*lanes));
        let splat =
            |value: usize| T::Native::<S>::splat(simd, T::try_from(value).unwrap_or_default());
        // No mask and no load from a slice: debug assertions check each, too lengthily to inline.
        let excess =
            index.cast_unsigned().saturating_sub(splat(LEN.max(1) - 1).cast_unsigned()).to_bytes();
        let (words, _) = excess.as_slice().as_chunks();
        if LEN == 0 || words.iter().fold(0, |all, &word| all | u64::from_ne_bytes(word)) != 0 {
            out_of_bounds(LEN, caller);
        }
        let mut values = splat(0);
        for (b, plane) in self.planes[..size_of::<T>()].iter().enumerate() {
            let mut block: <<T::Native<S> as Bytes>::Bytes as SimdBase<S>>::Block =
                SimdBase::splat(simd, 0);
            *block.as_mut_slice().first_chunk_mut().expect("a block has 16 bytes") = *plane;
            let plane = SimdBase::block_splat(block);
            let bytes =
                T::Native::<S>::from_bytes(plane).swizzle_dyn_within_blocks(index.to_bytes());
            values += bytes << (8 * b as u32);
        }
        *lanes = T::__PermgenLanes::from_native(values);
    }
}

type LookUp<S, T, const LEN: usize> = fn(&Table<T, LEN>, &mut Lanes<S, T>, &Location);

/// `*to = pointer`, where LLVM sees it only in its last round of inlining.
///
/// Copies of a closure share their lookups only if the loop round them is unrolled, and LLVM
/// unrolls only a short loop. Until this is inlined, a lookup is one call, however long its code.
fn assign_late<S: Simd, P>(simd: S, to: &mut P, pointer: P) {
    simd.vectorize(
        #[inline(always)]
        move || *to = pointer,
    );
}

#[cold]
fn out_of_bounds(len: usize, caller: &Location) -> ! {
    panic!(
        "index out of bounds at {caller}: a lane holds an index outside a `Table` of length {len}"
    )
}
