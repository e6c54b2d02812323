//! The loop, its kernels, and every trick played on LLVM. It uses nothing else in this crate.

pub mod doubled;
pub mod drive;
pub mod flow;
pub mod inline;
pub mod kernel;
pub mod moves;
pub mod places;
pub mod registers;
pub mod run;
pub mod span;
pub mod step;
pub mod successor;
