//! The solver's proofs, against rpid's complete anytime beam search on the same models.

pub mod anytime;
mod data;
mod jobs;
mod model;
mod precedence;
mod tour;
mod windows;

use crate::list::{apply, counted, listed, section};
use crate::race::{Race, size};
use model::{by_permgen, by_rpid};
use precedence::Precedence;
use std::sync::LazyLock;
use windows::Windows;

section!("solver");

/// A race to prove the optimum of one instance. It takes the file, the size of an instance to make up
/// if the file is absent, and the file's published optimum.
macro_rules! proof {
    ($Model:ident, $file:literal, $size:literal, $optimum:literal) => {{
        static MODEL: LazyLock<$Model> = LazyLock::new(|| $Model::load($file, $size));
        fn checked(outcome: model::Outcome) -> u64 {
            let cost: i64 = outcome.proved();
            assert!(!data::has($file) || cost == $optimum, "{cost} is wrong for {}", $file);
            cost as u64
        }
        Race::new(format!("proof of {}", data::label($file)), 1)
            .ours("solver", || checked(by_permgen(&*MODEL, None)), 1.0)
            .rival("rpid", || checked(by_rpid(&*MODEL, None)))
    }};
}

/// Their ratios aim for a geometric mean of 2.5.
#[apply(listed)]
fn proofs() -> [Race; 6] {
    [
        proof!(Windows, "n40w100.002.txt", 41, 35_800_000),
        proof!(Windows, "n60w100.001.txt", 61, 51_500_000),
        proof!(Windows, "n100w60.002.txt", 101, 65_900_000),
        proof!(Precedence, "p43.4.sop", 36, 83_005),
        proof!(Precedence, "ry48p.4.sop", 40, 31_446),
        proof!(Precedence, "ft53.4.sop", 44, 14_425),
    ]
}

counted! {
    name: tour_with_time_windows,
    results: 1,
    setup: { let model = Windows::made_up(size(20, 40)); },
    ours: by_permgen(&model, None).proved(),
    "rpid": by_rpid(&model, None).proved(),
}
