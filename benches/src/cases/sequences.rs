//! Long runs and families through the verbs of `arrangements`, each as a path and as an assignment.

use super::{factorial, race};
use crate::Race;
use crate::world::{assignment, indices, length, world};
use itertools::Itertools;
use permgen::*;
use permutohedron::{control::Control, heap_recursive};
use std::hint::black_box;

pub fn races() -> Vec<Race> {
    [long_runs(), paths(), partial(), distinct(), derangements(), run_time()].concat()
}

/// The races of `$races`, with `$cost` as each of the two bodies, which take a table and `p`.
macro_rules! both_bodies {
    (|$body:ident, $cost:ident| $races:expr) => {
        [
            both_bodies!("path", path_length, $body, $cost, $races),
            both_bodies!("assignment", assignment, $body, $cost, $races),
        ]
        .concat()
    };
    ($name:literal, $which:ident, $body:ident, $cost:ident, $races:expr) => {{
        use $which as $cost;
        let $body = $name;
        Vec::from($races)
    }};
}

macro_rules! path_length {
    ($table:expr, $p:expr) => {
        length!($table, $p, u32)
    };
}

/// A function that gives the least cost of `$all`.
macro_rules! least {
    ($cost:ident, fn $name:ident($($arg:ident: $T:ty),*) $all:expr) => {
        #[inline(never)]
        fn $name($($arg: $T),*) -> u64 {
            let w = world();
            $all.min_with_key(|p| $cost!(w.table, p)).unwrap().0.into()
        }
    };
}

/// How many ranks of a long run are raced.
const RANKS: u64 = 3_628_800;

pub fn long_runs() -> Vec<Race> {
    both_bodies!(|body, cost| {
        least!(cost, fn ours(n: usize) indices(n).arrangements(Heap).ranks(..u128::from(RANKS)));
        least!(cost, fn threads(n: usize) indices(n).arrangements(Heap).ranks(..u128::from(RANKS)).par());
        #[inline(never)]
        fn theirs(n: usize) -> u64 {
            let (w, mut least, mut left) = (world(), u32::MAX, RANKS);
            _ = heap_recursive(
                &mut indices(n),
                #[inline(always)]
                |p| {
                    (least, left) = (least.min(cost!(w.table, p)), left - 1);
                    if left == 0 { Control::Break(()) } else { Control::Continue }
                },
            );
            least.into()
        }
        macro_rules! of {
            ($n:literal, $target:literal) => {{
                let name = format!("{body}, {} items", $n);
                race(
                    &name,
                    RANKS,
                    ("Heap, ranks", || ours($n), $target),
                    ("permutohedron", || theirs($n)),
                )
                .and(("on threads", || threads($n), $target))
            }};
        }
        [of!(13, 6.0), of!(14, 4.0), of!(16, 4.0), of!(17, 4.0), of!(20, 4.0)]
    })
}

/// Whole runs, with costs that are the same both ways.
pub fn paths() -> Vec<Race> {
    macro_rules! whole {
        ($cost:ident, $sequence:ident, $n:literal) => {
            || {
                let w = world();
                let least =
                    indices($n).arrangements($sequence).min_with_key(|p| $cost!(w.symmetric, p));
                u64::from(least.unwrap().0)
            }
        };
    }
    macro_rules! tour {
        ($table:expr, $p:expr) => {
            path_length!($table, $p) + $table[$p[$p.len() - 1]][$p[0]]
        };
    }
    macro_rules! either_way {
        ($table:expr, $p:expr) => {
            $p.iter().enumerate().map(|(i, &j)| $table[i.min($p.len() - 1 - i)][j]).sum::<u32>()
        };
    }
    let reversible =
        |name, ours, heap| race(name, factorial(10), ("Reversible", ours, 1.5), ("our Heap", heap));
    vec![
        reversible(
            "path, whole run of 10",
            whole!(path_length, Reversible, 10),
            whole!(path_length, Heap, 10),
        ),
        reversible(
            "mirrored assignment, whole run of 10",
            whole!(either_way, Reversible, 10),
            whole!(either_way, Heap, 10),
        ),
        race(
            "round trip, whole run of 11",
            factorial(10),
            ("CircularReversible", whole!(tour, CircularReversible, 11), 1.5),
            ("our Circular", whole!(tour, Circular, 11)),
        ),
    ]
}

pub fn partial() -> Vec<Race> {
    both_bodies!(|body, cost| {
        least!(cost, fn ours(k: usize, n: usize) indices(n).arrangements(Partial(k)));
        least!(cost, fn threads(k: usize, n: usize) indices(n).arrangements(Partial(k)).par());
        #[inline(never)]
        fn theirs(k: usize, n: usize) -> u64 {
            let w = world();
            let p =
                indices(n).into_iter().permutations(k).min_by_key(|p| cost!(w.table, p)).unwrap();
            cost!(w.table, p).into()
        }
        macro_rules! of {
            ($k:literal, $n:literal) => {
                race(
                    &format!("{body}, {} of {}", $k, $n),
                    factorial($n) / factorial($n - $k),
                    ("Partial", || ours(black_box($k), $n), 15.0),
                    ("itertools", || theirs(black_box($k), $n)),
                )
            };
        }
        [
            of!(3, 16),
            of!(6, 13).and(("on threads", || threads(black_box(6), 13), 15.0)),
            of!(9, 11).and(("on threads", || threads(black_box(9), 11), 15.0)),
        ]
    })
}

/// `copies` items of each of `values` values, sorted.
fn multiset(values: usize, copies: usize) -> Vec<usize> {
    indices(values * copies).iter().map(|i| i / copies).collect()
}

pub fn distinct() -> Vec<Race> {
    both_bodies!(|body, cost| {
        least!(cost, fn ours(items: Vec<usize>) items.arrangements(Distinct));
        least!(cost, fn threads(items: Vec<usize>) items.arrangements(Distinct).par());
        least!(cost, fn some(k: usize, items: Vec<usize>) items.arrangements(DistinctPartial(k)));
        least!(cost, fn order() indices(10).arrangements(Lexicographic));
        /// With `k` less than all, it turns the rest round to pass over their orders.
        #[inline(never)]
        fn theirs(k: usize, mut items: Vec<usize>) -> u64 {
            let (w, mut least) = (world(), u32::MAX);
            loop {
                least = least.min(cost!(w.table, items[..k]));
                items[k..].reverse();
                if !superslice::Ext::next_permutation(&mut items[..]) {
                    return least.into();
                }
            }
        }
        let name = |items| format!("{body}, {items}");
        [
            race(
                &name("six pairs"),
                7_484_400,
                ("Distinct", || ours(multiset(6, 2)), 2.5),
                ("superslice", || theirs(black_box(12), multiset(6, 2))),
            )
            .and(("on threads", || threads(multiset(6, 2)), 2.5)),
            race(
                &name("12 each of two values"),
                2_704_156,
                ("Distinct", || ours(multiset(2, 12)), 1.0),
                ("superslice", || theirs(black_box(24), multiset(2, 12))),
            ),
            race(
                &name("10 items that differ"),
                factorial(10),
                ("Distinct", || ours(indices(10)), 0.8),
                ("our Lexicographic", order),
            ),
            race(
                &name("7 of eight pairs"),
                1_340_640,
                ("DistinctPartial", || some(black_box(7), multiset(8, 2)), 2.5),
                ("superslice", || theirs(black_box(7), multiset(8, 2))),
            ),
        ]
    })
}

pub fn derangements() -> Vec<Race> {
    both_bodies!(|body, cost| {
        least!(cost, fn ours() indices(10).arrangements(Derangements));
        least!(cost, fn threads() indices(10).arrangements(Derangements).par());
        let tested = || {
            let w = world();
            let key = |p: &[usize]| match p.iter().enumerate().all(|(i, &j)| i != j) {
                true => cost!(w.table, p),
                false => u32::MAX,
            };
            indices(10).arrangements(Heap).min_with_key(key).unwrap().0.into()
        };
        let name = format!("{body}, derangements of 10");
        [race(&name, 1_334_961, ("Derangements", ours, 2.5), ("our Heap, testing each", tested))
            .and(("on threads", threads, 2.5))]
    })
}

/// Orders whose places, or whose whole rule, are known only at run time.
pub fn run_time() -> Vec<Race> {
    both_bodies!(|body, cost| {
        least!(cost, fn algo() indices(10).arrangements(black_box(Algo::Heap)));
        least!(cost, fn shift_cursor() indices(10).arrangements(ShiftCursor));
        least!(cost, fn level() indices(10).arrangements(Level));
        let theirs = || {
            let (w, mut least) = (world(), u32::MAX);
            heap_recursive(
                &mut indices(10),
                #[inline(always)]
                |p| least = least.min(cost!(w.table, p)),
            );
            least.into()
        };
        [race(
            &format!("{body}, 10 items"),
            factorial(10),
            ("Algo::Heap", algo, 1.0),
            ("permutohedron", theirs),
        )
        .and(("ShiftCursor", shift_cursor, 1.0))
        .and(("Level", level, 1.0))]
    })
}
