//! The races, in sections.

mod bodies;
mod families;
mod orders;
mod runtime;
mod scaling;
mod unroll;

use crate::Race;

/// Each section's name and races.
pub fn sections() -> [(&'static str, Vec<Race>); 6] {
    [
        ("macro", bodies::races()),
        ("orders", orders::races()),
        ("runtime", runtime::races()),
        ("families", families::races()),
        ("scaling", scaling::races()),
        ("unroll", unroll::races()),
    ]
}

fn factorial(n: usize) -> u64 {
    (1..=n as u64).product()
}
