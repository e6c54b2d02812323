//! The vectors and masks that a body computes with.

use core::ops;
use fearless_simd::{ExtractToken, Select, Simd, SimdBase, SimdIntElement, SimdMask};

/// The type of one lane: `u8`, `i8`, `u16`, `i16`, `u32` or `i32`. The trait is sealed.
///
/// Narrower lanes are more to a vector, and so faster, but every value that the body computes
/// must fit in one.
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
    message = "`{Self}` does not fit a lane",
    label = "give the items an 8-, 16- or 32-bit integer type"
)]
pub trait Lane: SimdIntElement + Into<i64> + Sealed {}

pub trait Sealed {}

macro_rules! lane {
    ($($T:ty)*) => {$(
        impl Sealed for $T {}
        impl Lane for $T {}
    )*};
}

lane!(u8 i8 u16 i16 u32 i32);

/// One value for each permutation of a [`Batch`](crate::Batch). `S` is the processor's level of
/// SIMD support, which [`lanes!`](crate::lanes!) chooses.
///
/// `+ - * & | ^` and the methods take another `Lanes` or a plain value on the right, and cost an
/// instruction or a few. **Arithmetic wraps**, even in debug builds, so choose lanes that are
/// wide enough.
///
/// ```
/// use permgen::*;
///
/// let mut widest = 0;
/// lanes!(items = [1i16, 5, 9], |p| widest = widest.max((p[0] * 2 - p[1]).reduce_max()));
/// assert_eq!(widest, 17);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Lanes<S: Simd, T: Lane>(pub(super) T::Native<S>);

/// The result of a comparison, for each lane. Masks combine with `& | ^ !`.
///
/// ```
/// use permgen::*;
///
/// let mut peaks = 0;
/// lanes!(items = [1u8, 2, 3], |p| peaks += p.count(p[1].gt(p[0]) & p[1].gt(p[2])));
/// assert_eq!(peaks, 2);
/// ```
#[derive(Clone, Copy)]
pub struct Mask<S: Simd, T: Lane>(pub(super) <T::Native<S> as SimdBase<S>>::Mask);

/// The right-hand side of an operation on [`Lanes`]: more lanes, or one value for all of them.
/// The trait is sealed.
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
pub trait Operand<S: Simd, T: Lane>: Sealed {
    #[doc(hidden)]
    fn vector(self, simd: S) -> T::Native<S>;
}

impl<S: Simd, T: Lane> Operand<S, T> for T {
    #[inline(always)]
    fn vector(self, simd: S) -> T::Native<S> {
        SimdBase::splat(simd, self)
    }
}

impl<S: Simd, T: Lane> Sealed for Lanes<S, T> {}
impl<S: Simd, T: Lane> Operand<S, T> for Lanes<S, T> {
    #[inline(always)]
    fn vector(self, _simd: S) -> T::Native<S> {
        self.0
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident $OpAssign:ident $op_assign:ident)*) => {$(
        impl<S: Simd, T: Lane, R: Operand<S, T>> ops::$Op<R> for Lanes<S, T> {
            type Output = Self;

            #[inline(always)]
            fn $op(self, other: R) -> Self {
                Self(ops::$Op::$op(self.0, other.vector(self.0.token())))
            }
        }

        impl<S: Simd, T: Lane, R: Operand<S, T>> ops::$OpAssign<R> for Lanes<S, T> {
            #[inline(always)]
            fn $op_assign(&mut self, other: R) {
                *self = ops::$Op::$op(*self, other);
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign
    Sub sub SubAssign sub_assign
    Mul mul MulAssign mul_assign
    BitAnd bitand BitAndAssign bitand_assign
    BitOr bitor BitOrAssign bitor_assign
    BitXor bitxor BitXorAssign bitxor_assign
}

macro_rules! methods {
    ($($name:ident $inner:ident $Output:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[inline(always)]
        #[must_use]
        pub fn $name(self, other: impl Operand<S, T>) -> $Output<S, T> {
            $Output(self.0.$inner(other.vector(self.0.token())))
        }
    )*};
}

impl<S: Simd, T: Lane> Lanes<S, T> {
    methods! {
        eq simd_eq Mask "`==` in each lane."
        ne simd_ne Mask "`!=` in each lane."
        lt simd_lt Mask "`<` in each lane."
        le simd_le Mask "`<=` in each lane."
        gt simd_gt Mask "`>` in each lane."
        ge simd_ge Mask "`>=` in each lane."
        min min Lanes "The lesser in each lane."
        max max Lanes "The greater in each lane."
    }

    /// The least value in any lane. Dead lanes repeat a live one, so they cannot change it.
    ///
    /// This takes several instructions. To keep a best so far, test with [`Mask::any`] first.
    #[inline(always)]
    pub fn reduce_min(self) -> T {
        self.0.reduce_min()
    }

    /// The greatest value in any lane, as [`reduce_min`](Self::reduce_min) finds the least.
    #[inline(always)]
    pub fn reduce_max(self) -> T {
        self.0.reduce_max()
    }
}

impl<S: Simd, T: Lane> Mask<S, T> {
    /// Whether any lane is true. Dead lanes repeat a live one, so they cannot change it.
    #[inline(always)]
    pub fn any(self) -> bool {
        self.0.any_true()
    }

    /// `yes` in the lanes that are true, and `no` in the others.
    #[inline(always)]
    pub fn select(self, yes: impl Operand<S, T>, no: impl Operand<S, T>) -> Lanes<S, T> {
        let simd = self.0.token();
        Lanes(self.0.select(yes.vector(simd), no.vector(simd)))
    }
}

macro_rules! logic {
    ($($Op:ident $op:ident($($other:ident)?))*) => {$(
        impl<S: Simd, T: Lane> ops::$Op for Mask<S, T> {
            type Output = Self;

            #[inline(always)]
            fn $op(self $(, $other: Self)?) -> Self {
                Self(ops::$Op::$op(self.0 $(, $other.0)?))
            }
        }
    )*};
}

logic!(BitAnd bitand(other) BitOr bitor(other) BitXor bitxor(other) Not not());
