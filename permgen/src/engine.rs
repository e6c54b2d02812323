//! The loop, its kernels, and every trick played on LLVM. It uses nothing else in this crate.

pub mod course;
pub mod doubled;
pub mod drive;
pub mod flow;
pub mod inline;
pub mod kernel;
pub mod lengths;
pub mod moves;
#[cfg(feature = "rayon")]
pub mod parts;
pub mod places;
pub mod registers;
pub mod run;
pub mod span;
pub mod step;
pub mod successor;
#[cfg(feature = "rayon")]
pub mod threads;
pub mod unrolled;
pub mod walker;
