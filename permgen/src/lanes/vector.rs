//! The vectors and masks that a closure computes with.

use super::number::{Divide, Float, Integer, Lane, LaneNumber, MaskOf, VectorOf, Vectors};
use core::{fmt, ops};
use fearless_simd::{ExtractToken, Select, Simd, SimdBase, SimdMask};

/// One value for each permutation of a [`Batch`](crate::Batch). `S` is the processor's level of
/// SIMD support, which [`lanes!`](crate::lanes!) chooses.
///
/// Needs the feature `simd`.
///
/// Operators and methods take another `Lanes` or a plain value on the right, and cost an
/// instruction or a few.
///
/// | lanes | have |
/// |---|---|
/// | all | `+ - *`, comparisons, `min` and `max` |
/// | integers | `&`, `^` and <code>\|</code> |
/// | signed integers and floats | negation and `abs` |
/// | floats | `/` |
///
/// **Integer arithmetic wraps**, even in debug builds, so choose lanes that are wide enough.
///
/// A float lane rounds exactly as the same scalar expression does: nothing is reordered or fused.
/// NaN spreads through arithmetic, and every comparison with it is false but `ne`.
///
/// ```
/// use permgen::*;
///
/// let mut widest = 0;
/// lanes!(items = [1i16, 5, 9], |p| widest = widest.max((p[0] * 2 - p[1]).reduce_max()));
/// assert_eq!(widest, 17);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Lanes<S: Simd, T: LaneNumber>(pub(super) VectorOf<S, T>);

/// The result of a comparison, for each lane. Masks combine with `& | ^ !`.
///
/// Needs the feature `simd`.
///
/// ```
/// use permgen::*;
///
/// let mut peaks = 0;
/// lanes!(items = [1u8, 2, 3], |p| peaks += p.count(p[1].gt(p[0]) & p[1].gt(p[2])));
/// assert_eq!(peaks, 2);
/// ```
#[derive(Clone, Copy)]
pub struct Mask<S: Simd, T: LaneNumber>(pub(super) MaskOf<S, T>);

impl<S: Simd, T: LaneNumber> fmt::Debug for Mask<S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Mask({:#b})", self.0.to_bitmask())
    }
}

/// The right-hand side of an operation on [`Lanes`]: more lanes, or one value for all of them.
/// The trait is sealed.
///
/// Needs the feature `simd`.
///
/// ```
/// use permgen::*;
///
/// let mut most = 0;
/// lanes!(items = [1u8, 2, 7], |p| {
///     let gap = p[0].max(p[1]) - p[0].min(p[1]);
///     most = most.max(gap.lt(6).select(gap, 0).reduce_max());
/// });
/// assert_eq!(most, 5);
/// ```
pub trait Operand<S: Simd, T: LaneNumber>: Sealed {
    #[doc(hidden)]
    fn __permgen_vector(self, simd: S) -> VectorOf<S, T>;
}

pub trait Sealed {}

impl<T: LaneNumber> Sealed for T {}
impl<S: Simd, T: LaneNumber> Operand<S, T> for T {
    #[inline(always)]
    fn __permgen_vector(self, simd: S) -> VectorOf<S, T> {
        SimdBase::splat(simd, self)
    }
}

impl<S: Simd, T: LaneNumber> Sealed for Lanes<S, T> {}
impl<S: Simd, T: LaneNumber> Operand<S, T> for Lanes<S, T> {
    #[inline(always)]
    fn __permgen_vector(self, _simd: S) -> VectorOf<S, T> {
        self.0
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident $OpAssign:ident $op_assign:ident, $Bound:ident, |$a:ident, $b:ident| $value:expr;)*) => {$(
        impl<S: Simd, T: $Bound, R: Operand<S, T>> ops::$Op<R> for Lanes<S, T> {
            type Output = Self;

            #[inline(always)]
            fn $op(self, other: R) -> Self {
                let ($a, $b) = (self.0, other.__permgen_vector(self.0.token()));
                Self($value)
            }
        }

        impl<S: Simd, T: $Bound, R: Operand<S, T>> ops::$OpAssign<R> for Lanes<S, T> {
            #[inline(always)]
            fn $op_assign(&mut self, other: R) {
                *self = ops::$Op::$op(*self, other);
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign, LaneNumber, |a, b| a + b;
    Sub sub SubAssign sub_assign, LaneNumber, |a, b| a - b;
    Mul mul MulAssign mul_assign, LaneNumber, |a, b| a * b;
    Div div DivAssign div_assign, Float, |a, b| T::__PermgenLanes::divide(a, b);
    BitAnd bitand BitAndAssign bitand_assign, Lane, |a, b| T::__PermgenLanes::from_native(T::__PermgenLanes::to_native(a) & T::__PermgenLanes::to_native(b));
    BitOr bitor BitOrAssign bitor_assign, Lane, |a, b| T::__PermgenLanes::from_native(T::__PermgenLanes::to_native(a) | T::__PermgenLanes::to_native(b));
    BitXor bitxor BitXorAssign bitxor_assign, Lane, |a, b| T::__PermgenLanes::from_native(T::__PermgenLanes::to_native(a) ^ T::__PermgenLanes::to_native(b));
}

impl<S: Simd, T: LaneNumber + ops::Neg> ops::Neg for Lanes<S, T> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(T::__PermgenLanes::negate(self.0))
    }
}

impl<S: Simd, T: LaneNumber + ops::Neg> Lanes<S, T> {
    /// The absolute value in each lane. The least integer wraps round to itself.
    #[inline(always)]
    #[must_use]
    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }
}

macro_rules! methods {
    ($($name:ident $inner:ident $Output:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[inline(always)]
        #[must_use]
        pub fn $name(self, other: impl Operand<S, T>) -> $Output<S, T> {
            $Output(self.0.$inner(other.__permgen_vector(self.0.token())))
        }
    )*};
}

impl<S: Simd, T: LaneNumber> Lanes<S, T> {
    methods! {
        eq simd_eq Mask "`==` in each lane."
        ne simd_ne Mask "`!=` in each lane."
        lt simd_lt Mask "`<` in each lane."
        le simd_le Mask "`<=` in each lane."
        gt simd_gt Mask "`>` in each lane."
        ge simd_ge Mask "`>=` in each lane."
        min min_precise Lanes "The lesser in each lane. A NaN gives way to a number, as in `f64::min`."
        max max_precise Lanes "The greater in each lane. A NaN gives way to a number, as in `f64::max`."
    }

    /// The least value in any lane. Dead lanes repeat a live one, so they cannot change it. It is
    /// NaN only if every lane is.
    ///
    /// This takes several instructions. To keep a best so far, test with [`Mask::any`] first.
    #[inline(always)]
    pub fn reduce_min(self) -> T {
        self.0.reduce_min_precise()
    }

    /// The greatest value in any lane, as [`reduce_min`](Self::reduce_min) finds the least.
    #[inline(always)]
    pub fn reduce_max(self) -> T {
        self.0.reduce_max_precise()
    }
}

impl<S: Simd, T: LaneNumber> Mask<S, T> {
    /// Whether any lane is true. Dead lanes repeat a live one, so they cannot change it.
    #[inline(always)]
    pub fn any(self) -> bool {
        self.0.any_true()
    }

    /// `yes` in the lanes that are true, and `no` in the others.
    #[inline(always)]
    pub fn select(self, yes: impl Operand<S, T>, no: impl Operand<S, T>) -> Lanes<S, T> {
        let simd = self.0.token();
        Lanes(self.0.select(yes.__permgen_vector(simd), no.__permgen_vector(simd)))
    }
}

macro_rules! logic {
    ($($Op:ident $op:ident($($other:ident)?))*) => {$(
        impl<S: Simd, T: LaneNumber> ops::$Op for Mask<S, T> {
            type Output = Self;

            #[inline(always)]
            fn $op(self $(, $other: Self)?) -> Self {
                Self(ops::$Op::$op(self.0 $(, $other.0)?))
            }
        }
    )*};
}

logic!(BitAnd bitand(other) BitOr bitor(other) BitXor bitxor(other) Not not());
