//! One of each kind of program. The benchmark times them, and `counts` runs them at a small size.

mod draws;
mod families;
mod searches;
mod slices;
mod small;
mod spellings;
mod verbs;

use crate::Race;
use std::hint::black_box;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static IS_SMALL: AtomicBool = AtomicBool::new(false);

/// Makes every program short enough for callgrind.
pub fn use_small_sizes() {
    IS_SMALL.store(true, Relaxed);
}

/// One of two sizes, hidden from the compiler.
fn size(small: usize, full: usize) -> usize {
    black_box(if IS_SMALL.load(Relaxed) { small } else { full })
}

pub fn races() -> Vec<Race> {
    let sections = [
        spellings::races,
        verbs::races,
        families::races,
        small::races,
        searches::races,
        draws::races,
        slices::races,
    ];
    sections.into_iter().flat_map(|races| races()).collect()
}

/// A race whose two sides are in a module of its name, by which `counts` finds its code. Both start
/// with the statements in braces.
macro_rules! program {
    ($name:ident, $results:expr, { $($start:tt)* }, $ours:expr, $rival:literal: $theirs:expr $(,)?) => {{
        #[allow(unused, clippy::unnecessary_cast, reason = "one macro serves every program")]
        mod $name {
            use super::*;

            #[inline(never)]
            pub fn ours() -> u64 {
                $($start)*
                ($ours) as u64
            }

            #[inline(never)]
            pub fn theirs() -> u64 {
                $($start)*
                ($theirs) as u64
            }
        }
        $crate::Race {
            name: stringify!($name).into(),
            results: $results,
            ours: vec![("permgen", $name::ours, None)],
            rivals: vec![($rival, $name::theirs)],
        }
    }};
}
use program;

/// permutohedron's fold over the permutations of some items.
macro_rules! heap_fold {
    ($items:expr, $start:expr, |$so_far:ident, $p:ident| $next:expr) => {{
        let mut $so_far = $start;
        permutohedron::heap_recursive(
            &mut $items,
            #[inline(always)]
            |&mut ref $p| $so_far = $next,
        );
        $so_far
    }};
}
use heap_fold;
