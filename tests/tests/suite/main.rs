//! The macros, the orders and the lanes.

mod codes;
#[path = "../common/mod.rs"]
mod common;
mod fill;
mod floors;
mod fragments;
mod guest;
mod iter;
#[cfg(feature = "simd")]
mod lanes;
mod macro_orders;
mod orders;
mod papers;
mod random;
mod ranks;
mod search;
mod table;
