//! The manual's recipes, on tiny data and at the sizes that it states.
//!
//! To add `docs/NAME.md`, declare `mod NAME;` here. The build script then extracts the page's
//! recipes for that module to include.
//!
//! The large cases are ignored, since they need a release build, whose arithmetic also wraps:
//! `cargo test --release -p permgen-tests --test recipes -- --include-ignored`. They cannot test
//! for `debug_assertions`, which this package has off in every profile.

mod cookbook;
#[cfg(target_os = "linux")]
mod memory;
mod solver;
mod statistics;
