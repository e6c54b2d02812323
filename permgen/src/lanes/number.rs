//! What a lane can hold, and the few operations that depend on its type.

use fearless_simd::{
    Bytes, Simd, SimdBase, SimdElement, SimdFloatElement, SimdIntElement, SimdMask,
};

/// The type of one lane: an integer [`Lane`], `f32` or `f64`. The trait is sealed.
///
/// Needs the feature `simd`.
///
/// Narrower lanes are more to a vector, and so faster, but every value that the closure computes
/// must fit in one.
///
/// ```
/// use permgen::*;
///
/// fn rising<T: LaneNumber>(items: [T; 3]) -> u64 {
///     let mut count = 0;
///     lanes!(items = items, |p| count += p.count(p[0].lt(p[1])));
///     count
/// }
/// assert_eq!((rising([5u8, 2, 9]), rising([0.5, f64::NAN, 0.25])), (3, 1));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fit a lane",
    label = "give the items a float type, or an 8-, 16- or 32-bit integer type"
)]
pub trait LaneNumber: SimdElement + Sealed {}

/// The integers that fit a lane: `u8`, `i8`, `u16`, `i16`, `u32` and `i32`. The trait is sealed.
///
/// Needs the feature `simd`.
///
/// ```
/// use permgen::*;
///
/// fn least_first<T: Lane>(items: [T; 3]) -> T {
///     let mut least = items[0];
///     lanes!(items = items, |p| least = least.min(p[0].reduce_min()));
///     least
/// }
/// assert_eq!(least_first([5u8, 2, 9]), 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer that fits a lane",
    label = "give the items an 8-, 16- or 32-bit integer type"
)]
pub trait Lane: LaneNumber<__PermgenLanes: Integer<Self>> + SimdIntElement + Into<i64> {}

/// Hides [`Vectors`] behind one name, which no trait of the user's is likely to have.
pub trait Sealed: SimdElement {
    type __PermgenLanes: Vectors<Self>;
}

impl<T: SimdElement + Vectors<T>> Sealed for T {
    type __PermgenLanes = T;
}

pub(crate) type VectorOf<S, T> = <<T as Sealed>::__PermgenLanes as Vectors<T>>::Vector<S>;
pub(crate) type MaskOf<S, T> = <VectorOf<S, T> as SimdBase<S>>::Mask;

/// The widest vector of `T` that each level of SIMD support has.
pub trait Vectors<T: SimdElement> {
    type Vector<S: Simd>: SimdBase<S, Element = T>;

    fn negate<S: Simd>(vector: Self::Vector<S>) -> Self::Vector<S>;

    /// The mask as a word, in which a lane's bit is at its number times `bits_apart`.
    #[inline(always)]
    fn lane_bits<S: Simd>(mask: <Self::Vector<S> as SimdBase<S>>::Mask) -> u64 {
        mask.to_bitmask()
    }

    #[inline(always)]
    fn bits_apart<S: Simd>() -> usize {
        1
    }
}

/// Says that a vector is one of integers, which generic code cannot tell from its type.
pub trait Integer<T: SimdIntElement>: Vectors<T> {
    fn to_native<S: Simd>(vector: Self::Vector<S>) -> T::Native<S>;

    fn from_native<S: Simd>(vector: T::Native<S>) -> Self::Vector<S>;
}

#[diagnostic::on_unimplemented(message = "lanes of `{Self}` cannot be divided; only floats can")]
pub trait Float: LaneNumber<__PermgenLanes: Divide<Self>> {}

/// Division, which only vectors of floats have.
pub trait Divide<T: SimdElement>: Vectors<T> {
    fn divide<S: Simd>(a: Self::Vector<S>, b: Self::Vector<S>) -> Self::Vector<S>;
}

macro_rules! integers {
    ($($T:ident $Vector:ident $($wide:ident)?,)*) => {$(
        impl LaneNumber for $T {}
        impl Lane for $T {}

        impl Vectors<$T> for $T {
            type Vector<S: Simd> = S::$Vector;

            #[inline(always)]
            fn negate<S: Simd>(vector: S::$Vector) -> S::$Vector {
                vector * 0 - vector
            }

            $($wide!();)?
        }

        impl Integer<$T> for $T {
            #[inline(always)]
            fn to_native<S: Simd>(vector: S::$Vector) -> S::$Vector {
                vector
            }

            #[inline(always)]
            fn from_native<S: Simd>(vector: S::$Vector) -> S::$Vector {
                vector
            }
        }
    )*};
}

/// Before AVX-512, x86 can read a mask's bytes in one instruction, but 16-bit lanes take three.
macro_rules! by_bytes {
    () => {
        #[inline(always)]
        fn lane_bits<S: Simd>(mask: S::mask16s) -> u64 {
            match Self::bits_apart::<S>() {
                1 => mask.to_bitmask(),
                _ => S::mask8s::from_vector(mask.to_vector().bitcast()).to_bitmask(),
            }
        }

        #[inline(always)]
        fn bits_apart<S: Simd>() -> usize {
            1 + usize::from(
                cfg!(any(target_arch = "x86", target_arch = "x86_64")) && S::u8s::LEN < 64,
            )
        }
    };
}

integers!(u8 u8s, i8 i8s, u16 u16s by_bytes, i16 i16s by_bytes, u32 u32s, i32 i32s,);

macro_rules! floats {
    ($($T:ident)*) => {$(
        impl LaneNumber for $T {}

        impl Vectors<$T> for $T {
            type Vector<S: Simd> = <$T as SimdFloatElement>::Native<S>;

            #[inline(always)]
            fn negate<S: Simd>(vector: Self::Vector<S>) -> Self::Vector<S> {
                -vector
            }
        }

        impl Float for $T {}

        impl Divide<$T> for $T {
            #[inline(always)]
            fn divide<S: Simd>(a: Self::Vector<S>, b: Self::Vector<S>) -> Self::Vector<S> {
                a / b
            }
        }
    )*};
}

floats!(f32 f64);
