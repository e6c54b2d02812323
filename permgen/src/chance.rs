//! Arrangements drawn at random.
//!
//! | module | holds |
//! |---|---|
//! | `dice` | uniform numbers, several from one random word |
//! | `sampler` | the indices of a random shuffle, subset, word and so on, from those dice |
//! | `draw` | the trait by which a sequence says how it is drawn |
//! | `independent`, `walk` | the sequence of `draws`: its ranking, and its walk |
//! | `without_repeats` | what `sample` remembers, so that it gives no arrangement twice |

#[cfg(feature = "rand")]
pub(crate) mod dice;
pub(crate) mod draw;
#[cfg(feature = "rand")]
pub(crate) mod independent;
#[cfg(feature = "rand")]
pub(crate) mod sampler;
#[cfg(feature = "rand")]
pub(crate) mod walk;
#[cfg(feature = "rand")]
pub(crate) mod without_repeats;
