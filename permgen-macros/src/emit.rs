//! Prints a valid call, or the runtime's loops. Nothing here can fail.

mod block;
mod call;
mod kernel;
mod moves;
mod nest;
mod sweep;
mod words;

pub use call::call;
pub use kernel::runtime;
