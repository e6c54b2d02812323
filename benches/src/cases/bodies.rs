//! The macro at its defaults, on every body.

use super::factorial;
use crate::Race;
use crate::bodies::*;
use crate::drivers::{peers, unrolled};
use std::{any::type_name, hint::black_box};

pub fn races() -> Vec<Race> {
    let mut races = vec![floor()];
    races.extend(light_bodies::<u8, 10>());
    races.push(race::<Quadratic, u8, 10>(1.0, 1.0));
    races.extend(light_bodies::<usize, 10>());
    races.push(race::<Quadratic, usize, 10>(1.0, 1.0));
    races.extend(light_bodies::<u8, 12>());
    races.extend(light_bodies::<usize, 12>());
    races
}

fn light_bodies<T: Item, const N: usize>() -> [Race; 6] {
    [
        race::<BlackBox, T, N>(2.0, 2.0),
        race::<Assignment, T, N>(5.0, 3.0),
        race::<Tour, T, N>(5.0, 3.0),
        race::<Count, T, N>(1.0, 1.0),
        race::<Carried, T, N>(1.0, 1.0),
        race::<Call, T, N>(1.0, 1.0),
    ]
}

pub fn race<B: Body, T: Item, const N: usize>(heap: f64, ives: f64) -> Race {
    Race {
        name: format!("{}, {N} {}", B::NAME, type_name::<T>()),
        results: factorial(N),
        ours: vec![
            ("heap", unrolled!(B, T, N), Some(heap)),
            ("ives", unrolled!(B, T, N, algo = ives), Some(ives)),
        ],
        rivals: peers::<B, T, N>(),
    }
}

/// Sedgewick's bound. The places are not neighbours, or the stores would be merged into one.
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
    Race {
        name: "the floor".into(),
        results: factorial(10),
        ours: vec![("heap", unrolled!(BlackBox, usize, 10), Some(1.0 / 1.25))],
        rivals: vec![("two stores and black_box", two_stores)],
    }
}
