//! Every order, through the macro.

use super::factorial;
use crate::bodies::*;
use crate::drivers::{peers, unrolled};
use crate::{Race, Run};

const N: usize = 10;

macro_rules! every_order {
    ($B:ty, $target:expr) => {
        every_order!($B, $target; heap ives wells index_table johnson_trotter dershowitz tompkins_paige langdon fike
            lexicographic reverse_lexicographic pseudo_lexicographic shift_cursor level)
    };
    ($B:ty, $target:expr; $($algo:ident)*) => {
        vec![$((stringify!($algo), (unrolled!($B, usize, N, algo = $algo)) as Run, Some($target(stringify!($algo))))),*]
    };
}

pub fn races() -> Vec<Race> {
    let mut assignment = every_order!(Assignment, |algo| match algo {
        "lexicographic" => 5.0,
        "shift_cursor" | "level" => 1.0,
        _ => 2.0,
    });
    assignment.push(best::<Assignment>());
    vec![
        race::<BlackBox>(every_order!(BlackBox, |_| 1.0)),
        race::<Assignment>(assignment),
        race::<Tour>(vec![lexicographic::<Tour>(5.0), best::<Tour>()]),
        race::<Carried>(vec![lexicographic::<Carried>(3.0)]),
    ]
}

type Entry = (&'static str, Run, Option<f64>);

fn lexicographic<B: Body>(target: f64) -> Entry {
    ("lexicographic", unrolled!(B, usize, N, algo = lexicographic), Some(target))
}

fn best<B: Body>() -> Entry {
    ("lexicographic, unroll 5", unrolled!(B, usize, N, algo = lexicographic, unroll = 5), Some(8.0))
}

fn race<B: Body>(ours: Vec<Entry>) -> Race {
    Race { name: B::NAME.into(), results: factorial(N), ours, rivals: peers::<B, usize, N>() }
}
