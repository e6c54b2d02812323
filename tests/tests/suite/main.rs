//! Behaviour, in one binary so that it builds and links once.

mod arrangements;
mod codes;
mod common;
mod families;
mod family_ranks;
mod fill;
mod floors;
mod fragments;
mod guest;
mod iter;
#[cfg(feature = "simd")]
mod lanes;
mod large;
mod lengths;
mod macro_orders;
mod orders;
mod ownership;
mod papers;
mod parallel;
mod prefixes;
mod random;
mod ranks;
mod reference;
mod sample;
mod search;
mod table;
mod verbs;
