//! Prints a valid call, or the runtime's loops. Nothing here can fail.

mod block;
mod call;
mod kernel;
mod nest;
mod sweep;

pub use call::call;
pub use kernel::runtime;

use permgen_orders::Algo;
use proc_macro2::{Ident, Literal};
use quote::format_ident;

/// The order's type, which is named as its variant is.
fn order(algo: Algo) -> Ident {
    format_ident!("{}", format!("{algo:?}"))
}

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}
