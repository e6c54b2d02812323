//! What blocks and sweeps both print: positions, and visits.

use super::words::number;
use permgen_orders::End;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// How a kernel moves items.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Moves {
    /// From locals, for `Copy` items.
    Stores,
    /// By exchanges, for any items.
    Swaps,
}

impl Moves {
    /// What the kernel calls the number of items.
    pub(super) fn n(self) -> TokenStream {
        match self {
            Self::Stores => quote!(N),
            Self::Swaps => quote!(n),
        }
    }

    /// The position that is `i` from `end`.
    pub(super) fn position(self, end: End, i: usize) -> TokenStream {
        let (n, from_front, from_back) = (self.n(), number(i), number(i + 1));
        match end {
            End::Front => quote!(#from_front),
            End::Back => quote!(#n - #from_back),
        }
    }
}

/// Shows the closure the permutation `p`, which is number `index` of its block or sweep.
pub(super) fn visit(p: TokenStream, index: impl ToTokens) -> TokenStream {
    quote!(if closure(#p, #index) { rarely(); return true; })
}
