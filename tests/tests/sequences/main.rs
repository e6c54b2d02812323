//! The families and the verbs. They are apart from `suite`, so that two cores can build the tests.

mod arrangements;
mod auto_traits;
#[path = "../common/mod.rs"]
mod common;
mod families;
mod family_ranks;
mod large;
mod lengths;
mod minimize;
mod ownership;
mod parallel;
mod prefixes;
mod sample;
mod scale;
mod verbs;
mod writes;
