//! Chooses the instruction set for `lanes!`.
//!
//! The closure needs a copy for each. `fearless_simd::dispatch!` would put the copies inside a
//! closure of its own, out of reach of `return` and `?`, and among items that hide the user's.

use fearless_simd::{Level, Simd, dispatch};

#[doc(hidden)]
#[macro_export]
macro_rules! __dispatch_lanes {
    ($run:ident, $level:expr, $ranks:expr, $items:expr, $state:expr, $closure:expr) => {{
        let (__span, __items) = $crate::__private::Items::with_span($ranks, $items);
        match ::core::convert::identity::<&mut _>($state) {
            __state => $crate::__private::dispatch_lanes!($level, __simd => {
                $crate::__private::$run(__simd, __span, __items, __state, $closure)
            }),
        }
    }};
    ($level:expr, $simd:ident => $call:expr) => {
        match $crate::__private::enabled_level($level) {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            $crate::__private::Level::Avx512($simd) => {
                let $simd = $crate::__private::opaque_simd($simd);
                $call
            }
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            $crate::__private::Level::Avx2($simd) => {
                let $simd = $crate::__private::opaque_simd($simd);
                $call
            }
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            $crate::__private::Level::Sse4_2($simd) => {
                let $simd = $crate::__private::opaque_simd($simd);
                $call
            }
            _ => {
                let $simd = $crate::__private::base_simd();
                $call
            }
        }
    };
}

/// The level that `dispatch!` picks, which heeds the target's features and fearless_simd's flags.
#[inline(always)]
pub fn enabled_level(level: Level) -> Level {
    dispatch!(level, simd => simd.level())
}

/// Hides the type, so that a mistake in the closure reads the same in each copy and is shown once.
#[inline(always)]
pub fn opaque_simd(simd: impl Simd) -> impl Simd {
    simd
}

/// The instruction set that every processor of the target has.
#[inline(always)]
pub fn base_simd() -> impl Simd {
    #[cfg(all(target_feature = "sse2", target_feature = "fxsr"))]
    return Level::baseline().as_sse2().expect("the target has SSE2");
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    return Level::baseline().as_neon().expect("the target has NEON");
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    return Level::baseline().as_wasm_simd128().expect("the target has SIMD128");
    #[cfg(not(any(
        all(target_feature = "sse2", target_feature = "fxsr"),
        all(target_arch = "aarch64", target_feature = "neon"),
        all(target_arch = "wasm32", target_feature = "simd128"),
    )))]
    return fearless_simd::Fallback::new();
}
