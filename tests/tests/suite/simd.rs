//! The tests of vector code alone, for a target on which the whole suite would take too long.

#[allow(dead_code, unused_imports, unused_macros, reason = "the whole suite uses the rest")]
mod common;
mod fill;
mod lanes;
