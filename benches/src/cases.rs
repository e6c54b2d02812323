//! The races, in sections.

mod bodies;
mod closures;
mod everyday;
mod families;
mod orders;
mod ports;
mod runtime;
mod scaling;
mod sequences;
mod unroll;

use crate::bodies::{BlackBox, Tour};
use crate::{Race, Run};

/// The name and races of each section whose feature is on.
pub fn sections() -> Vec<(&'static str, Vec<Race>)> {
    macro_rules! enabled {
        ($($name:literal $races:path,)*) => {
            vec![$(($name, if cfg!(feature = $name) { $races() } else { vec![] })),*]
        };
    }
    enabled! {
        "everyday" everyday::races,
        "closures" closures::races,
        "programs" crate::programs::races,
        "macro" bodies::races,
        "orders" orders::races,
        "runtime" runtime::races,
        "families" families::races,
        "scaling" scaling::races,
        "unroll" unroll::races,
        "profiles" profiles,
    }
}

/// A few races of the other sections, for `profiles.sh` to build in several ways.
fn profiles() -> Vec<Race> {
    let mut races = vec![
        bodies::race::<BlackBox, usize, 10>(2.0, 2.0),
        bodies::race::<Tour, usize, 10>(5.0, 3.0),
        runtime::for_loop::<Tour, usize>(),
        scaling::assignment::<10>(),
    ];
    races.extend(runtime::slices());
    races
}

fn race(
    name: &str,
    results: u64,
    ours: (&'static str, Run, f64),
    rival: (&'static str, Run),
) -> Race {
    Race {
        name: name.into(),
        results,
        ours: vec![(ours.0, ours.1, Some(ours.2))],
        rivals: vec![rival],
    }
}

pub const fn factorial(n: usize) -> u64 {
    if n == 0 { 1 } else { n as u64 * factorial(n - 1) }
}
