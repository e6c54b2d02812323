//! Arrangements drawn at random.

pub(crate) mod draw;
#[cfg(feature = "rand")]
pub(crate) mod indices;
