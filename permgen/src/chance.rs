//! Arrangements drawn at random.

pub(crate) mod indices;
