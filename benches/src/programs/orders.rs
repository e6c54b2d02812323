//! Every order, through the macro and through `arrangements`.

use crate::list::{apply, listed, section};
use crate::race::Race;
use crate::shared::costs::{assignment, length};
use crate::shared::factorial;
use crate::shared::inlined::{Assignment, BlackBox, Carried, Closure, Tour, not_inlined};
use crate::shared::runners::{peers, unrolled};
use crate::shared::templates::{both_costs, least_by_key, least_cost};
use crate::shared::world::{indices, world};
use permgen::*;
use permutohedron::heap_recursive;
use std::hint::black_box;

section!("orders");

const N: usize = 10;

/// A race of the macro against the other crates, with no runner of ours yet.
fn against_peers<C: Closure>() -> Race {
    Race::new(C::NAME, factorial(N)).rivals(peers::<C, usize, N>())
}

/// A race with a runner for each order. `$target` takes the order's name.
macro_rules! every_order {
    ($C:ty, $target:expr) => {
        every_order!($C, $target; heap ives wells index_table johnson_trotter dershowitz tompkins_paige langdon fike
            lexicographic reverse_lexicographic pseudo_lexicographic shift_cursor level)
    };
    ($C:ty, $target:expr; $($algo:ident)*) => {
        against_peers::<$C>()
            $(.ours(stringify!($algo), unrolled!($C, usize, N, algo = $algo), $target(stringify!($algo))))*
    };
}

fn lexicographic<C: Closure>(target: f64) -> Race {
    against_peers::<C>().ours("lexicographic", unrolled!(C, usize, N, algo = lexicographic), target)
}

fn with_unroll_5<C: Closure>(race: Race) -> Race {
    race.ours(
        "lexicographic, unroll 5",
        unrolled!(C, usize, N, algo = lexicographic, unroll = 5),
        8.0,
    )
}

#[apply(listed)]
fn by_macro() -> Vec<Race> {
    let assignment: Race = every_order!(Assignment, |algo| match algo {
        "lexicographic" => 5.0,
        "shift_cursor" | "level" => 1.0,
        _ => 2.0,
    });
    vec![
        every_order!(BlackBox, |_| 1.0),
        with_unroll_5::<Assignment>(assignment),
        with_unroll_5::<Tour>(lexicographic::<Tour>(5.0)),
        lexicographic::<Carried>(3.0),
    ]
}

/// Orders whose swaps, or whose whole rule, are known only at run time.
#[apply(listed)]
fn run_time() -> [Race; 2] {
    both_costs!(|job, cost| {
        least_cost!(cost, fn algo() indices(10).arrangements(black_box(Algo::Heap)));
        least_cost!(cost, fn shift_cursor() indices(10).arrangements(ShiftCursor));
        least_cost!(cost, fn level() indices(10).arrangements(Level));
        let theirs = || {
            let (w, mut least) = (world(), u32::MAX);
            heap_recursive(
                &mut indices(10),
                #[inline(always)]
                |p| least = least.min(cost!(w.table, p)),
            );
            least.into()
        };
        Race::new(format!("{job}, 10 items"), factorial(10))
            .ours("Algo::Heap", algo, 1.0)
            .ours("ShiftCursor", shift_cursor, 1.0)
            .ours("Level", level, 1.0)
            .rival("permutohedron", theirs)
    })
}

/// A cost in a function that is not inlined.
#[inline(never)]
fn called(table: &[Vec<u32>], p: &[usize]) -> u32 {
    assignment!(table, p)
}

least_by_key!(call_in_heap: u32, Heap, |w, n, p| called(&w.table, p));
least_by_key!(short_call_in_lexicographic: u32, Lexicographic, |w, n, p| not_inlined(p));
least_by_key!(call_in_ives: u32, Ives, |w, n, p| called(&w.table, p));
least_by_key!(call_in_algo: u32, black_box(Algo::Heap), |w, n, p| called(&w.table, p));
least_by_key!(path_in_johnson_trotter: u32, JohnsonTrotter, |w, n, p| length!(w.table, p, u32));
least_by_key!(path_in_langdon: u32, Langdon, |w, n, p| length!(w.table, p, u32));
least_by_key!(path_in_level: u32, Level, |w, n, p| length!(w.table, p, u32));
least_by_key!(path_in_algo: u32, black_box(Algo::Heap), |w, n, p| length!(w.table, p, u32));
least_by_key!(path_in_algo_ives: u32, black_box(Algo::Ives), |w, n, p| length!(w.table, p, u32));
