//! Many permutations at once, one in each lane of a vector.
//!
//! Each lane holds a different prefix, and all lanes run through the remaining positions together
//! by the same unrolled stores. A lane with no prefix of its own repeats its neighbour, and is
//! dead.

mod fives;
pub(crate) mod level;
pub(crate) mod number;
mod prefixes;
#[clippy::msrv = "1.89"]
pub(crate) mod table;
pub(crate) mod vector;

use crate::engine::basics::flow::{Flow, Outcome, finished};
use crate::engine::basics::items::indices;
use crate::engine::basics::span::Span;
use crate::engine::kernels::drive::drive;
use crate::engine::kernels::step::LoopState;
use crate::engine::llvm::inline::always_inlined;
use core::{array, iter};
use core::{fmt::Debug, ops::Deref};
use fearless_simd::{Simd, SimdBase};
use fives::Fives;
use number::{LaneNumber, VectorOf, Vectors};
use permgen_orders::Lexicographic;
use prefixes::Prefixes;
use vector::{Lanes, Mask};

/// What the closure of [`lanes!`](crate::lanes!) sees: several permutations side by side.
///
/// Needs the feature `simd`.
///
/// It derefs to `[Lanes; N]`, so `p[i]` holds position `i` of each. Lanes can be counted or read
/// only through [`count`](Self::count) and [`matches`](Self::matches), which leave out the dead.
///
/// ```
/// use permgen::*;
///
/// let mut ascents = 0;
/// lanes!(items = [1u8, 2, 3], |p| ascents += p.count(p[0].lt(p[1])));
/// assert_eq!(ascents, 3);
/// ```
///
/// # In a function
///
/// [`Simd`], which permgen re-exports from [fearless_simd](https://docs.rs/fearless_simd/1), is a
/// processor's level of SIMD support. It is the bound on `S` in a function over a `Batch`, [`Lanes`]
/// or a [`Mask`]. Mark such a function `#[inline(always)]`, or it will not have the instructions.
///
/// ```
/// use permgen::*;
///
/// #[inline(always)]
/// fn gap<S: Simd>(p: Batch<S, f32, 3>) -> Lanes<S, f32> {
///     (p[0] - p[2]).abs()
/// }
///
/// let mut wide = 0;
/// lanes!(items = [0.5, 1.0, 4.0], |p| wide += p.count(gap(p).gt(2.0)));
/// assert_eq!(wide, 4);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Batch<'a, S: Simd, T: LaneNumber, const N: usize> {
    simd: S,
    positions: &'a [Lanes<S, T>; N],
    /// A bit for each live lane.
    live: u64,
}

impl<S: Simd, T: LaneNumber, const N: usize> Deref for Batch<'_, S, T, N> {
    type Target = [Lanes<S, T>; N];

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        self.positions
    }
}

impl<S: Simd, T: LaneNumber, const N: usize> Batch<'_, S, T, N> {
    /// `value` in every lane, to start a sum from.
    #[inline(always)]
    pub fn splat(&self, value: T) -> Lanes<S, T> {
        Lanes(SimdBase::splat(self.simd, value))
    }

    /// How many of these permutations `mask` is true for.
    #[inline(always)]
    pub fn count(&self, mask: Mask<S, T>) -> u64 {
        // In halves, or LLVM gathers the words of many steps into vectors, which is slower.
        let bits = T::__PermgenLanes::lane_bits::<S>(mask.0) & self.live;
        u64::from((bits as u32).count_ones()) + u64::from(((bits >> 32) as u32).count_ones())
    }

    /// The permutations that `mask` is true for. Each costs `N` loads.
    ///
    /// ```
    /// use permgen::*;
    ///
    /// let mut found = Vec::new();
    /// lanes!(items = [1u8, 2, 3], |p| found.extend(p.matches((p[0] - p[1]).eq(2))));
    /// assert_eq!(found, [[3, 1, 2]]);
    /// ```
    #[inline(always)]
    pub fn matches(&self, mask: Mask<S, T>) -> impl Iterator<Item = [T; N]> + Debug {
        let mut lanes = T::__PermgenLanes::lane_bits::<S>(mask.0) & self.live;
        iter::from_fn(
            #[inline(always)]
            move || {
                let lane = (lanes != 0).then(|| {
                    lanes.trailing_zeros() as usize / T::__PermgenLanes::bits_apart::<S>()
                })?;
                lanes &= lanes - 1;
                Some(array::from_fn(|position| self.positions[position].0[lane]))
            },
        )
    }
}

/// `lanes!` with no `state`.
#[inline(always)]
pub fn run<S: Simd, T: LaneNumber, R: Flow, const N: usize>(
    simd: S,
    span: Option<Span>,
    items: [T; N],
    state: &mut (),
    mut f: impl FnMut(Batch<S, T, N>) -> R,
) -> R {
    run_with_state(
        simd,
        span,
        items,
        state,
        #[inline(always)]
        move |p, ()| f(p),
    )
}

/// `lanes!` with `state`.
#[inline(always)]
pub fn run_with_state<S: Simd, T: LaneNumber, A: Clone, R: Flow, const N: usize>(
    simd: S,
    span: Option<Span>,
    items: [T; N],
    state: &mut A,
    f: impl FnMut(Batch<S, T, N>, &mut A) -> R,
) -> R {
    simd.vectorize(
        #[inline(always)]
        move || batches(simd, span, items, state, f),
    )
}

/// `lanes!` at one level of SIMD support. It must be inlined into code compiled for that level.
///
/// That code is not inlined into the caller, so a write to a captured variable might change any
/// other, for all the compiler knows. Writes to a local copy of `state` cannot.
#[inline(always)]
fn batches<S: Simd, T: LaneNumber, A: Clone, R: Flow, const N: usize>(
    simd: S,
    span: Option<Span>,
    items: [T; N],
    state: &mut A,
    mut f: impl FnMut(Batch<S, T, N>, &mut A) -> R,
) -> R {
    let Some(span) = span else { return finished() };
    let mut runs = Prefixes::<N>::new(span);
    let (mut outcome, mut local) = (Outcome::RUNNING, state.clone());
    while let Some(len) = runs.peek() {
        let (mut positions, live) = load(simd, &items, &mut runs, len);
        let span = Span::all(len);
        let closure = &mut |positions: &_, _: &LoopState| {
            outcome.stops(f(Batch { simd, positions, live }, &mut local))
        };
        let closure = &mut always_inlined(closure);
        let stopped = drive::<Fives, _, false>(
            Lexicographic,
            &mut positions,
            &span,
            false,
            #[inline(always)]
            |positions, at| closure(positions, at),
        );
        if stopped {
            break;
        }
    }
    *state = local;
    outcome.value()
}

/// Puts the next runs of `len` positions in the lanes. Returns the vectors, and the live lanes.
#[inline(always)]
fn load<S: Simd, T: LaneNumber, const N: usize>(
    simd: S,
    items: &[T; N],
    runs: &mut Prefixes<N>,
    len: usize,
) -> ([Lanes<S, T>; N], u64) {
    let mut positions = [Lanes::<S, T>(VectorOf::<S, T>::splat(simd, T::default())); N];
    let (mut row, mut live) = (indices(), 0);
    for lane in 0..VectorOf::<S, T>::LEN {
        if runs.peek() == Some(len) {
            row = runs.take(len);
            live |= 1 << (lane * T::__PermgenLanes::bits_apart::<S>());
        }
        for (position, item) in positions.iter_mut().zip(row) {
            position.0[lane] = items[item];
        }
    }
    (positions, live)
}
