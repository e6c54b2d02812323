//! The smallest things that are printed.

use permgen_orders::Algo;
use proc_macro2::{Ident, Literal};
use quote::format_ident;

/// The order's type, which is named as its variant is.
pub(super) fn order(algo: Algo) -> Ident {
    format_ident!("{}", format!("{algo:?}"))
}

pub(super) fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}
