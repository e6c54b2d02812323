//! `permutations!` at its defaults, on every closure, against the other crates.

use crate::list::{apply, listed, section};
use crate::race::Race;
use crate::shared::factorial;
use crate::shared::inlined::{
    Assignment, BlackBox, Call, Carried, Closure, Count, Item, Quadratic, Tour, items,
};
use crate::shared::runners::{peers, unrolled};
use std::any::type_name;
use std::hint::black_box;

section!("macro_defaults");

/// Sedgewick's bound. The two positions are not neighbours, or the stores would be merged into one.
#[apply(listed)]
fn floor() -> Race {
    let two_stores = || {
        let mut p = items::<usize, 10>();
        let (a, b) = black_box((1, 2));
        for _ in 0..factorial(10) {
            (p[0], p[2]) = (a, b);
            black_box(&p);
        }
        u32::MAX.into()
    };
    Race::new("the floor", factorial(10))
        .ours("heap", unrolled!(BlackBox, usize, 10), 1.0 / 1.25)
        .rival("two stores and black_box", two_stores)
}

#[apply(listed)]
fn every_closure() -> Vec<Race> {
    let mut races: Vec<Race> = Vec::new();
    races.extend(light_closures::<u8, 10>());
    races.push(race::<Quadratic, u8, 10>(1.0, 1.0));
    races.extend(light_closures::<usize, 10>());
    races.push(race::<Quadratic, usize, 10>(1.0, 1.0));
    races.extend(light_closures::<u8, 12>());
    races.extend(light_closures::<usize, 12>());
    races
}

fn light_closures<T: Item, const N: usize>() -> [Race; 6] {
    [
        race::<BlackBox, T, N>(2.0, 2.0),
        race::<Assignment, T, N>(5.0, 3.0),
        race::<Tour, T, N>(5.0, 3.0),
        race::<Count, T, N>(1.0, 1.0),
        race::<Carried, T, N>(1.0, 1.0),
        race::<Call, T, N>(1.0, 1.0),
    ]
}

/// The arguments are the targets of the two orders.
pub fn race<C: Closure, T: Item, const N: usize>(heap: f64, ives: f64) -> Race {
    Race::new(format!("{}, {N} {}", C::NAME, type_name::<T>()), factorial(N))
        .ours("heap", unrolled!(C, T, N), heap)
        .ours("ives", unrolled!(C, T, N, algo = ives), ives)
        .rivals(peers::<C, T, N>())
}
