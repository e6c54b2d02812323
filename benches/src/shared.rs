//! What several sections use. Nothing here adds a row.

pub mod control;
pub mod costs;
pub mod inlined;
pub mod runners;
pub mod templates;
pub mod world;

pub const fn factorial(n: usize) -> u64 {
    if n == 0 { 1 } else { n as u64 * factorial(n - 1) }
}
