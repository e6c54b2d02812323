//! Prints a valid call or table, or the runtime's loops. Nothing here can fail.

mod block;
mod call;
mod depths;
mod kernel;
mod moves;

mod sweep;
mod table;
mod words;

pub(crate) use call::call;
pub(crate) use kernel::runtime;
pub(crate) use table::table;
