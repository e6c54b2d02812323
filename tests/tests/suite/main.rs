//! Behaviour, in one binary so that it builds and links once.

mod codes;
mod common;
mod families;
mod fill;
mod fragments;
mod guest;
mod iter;
mod lanes;
mod large;
mod macro_orders;
mod orders;
mod papers;
mod parallel;
mod random;
mod ranks;
mod reference;
mod search;
