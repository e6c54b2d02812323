//! The rows, by subject. A new section needs a line here, a `section!` line at the top of its file,
//! and a feature in Cargo.toml.

mod arrays;
mod best;
mod build_time;
mod closures;
mod cookbook;
mod draws;
mod families;
mod fill;
mod for_loops;
mod general;
mod lanes;
mod limit;
mod macro_defaults;
mod macro_keys;
mod merges;
mod methods;
mod orders;
mod ports;
mod profiles;
mod queens;
mod samples;
mod searches;
mod slices;
mod small;
pub mod solver;
mod spellings;
mod sweep;
mod switching;
mod threads;
mod tuples;
mod unroll;
