//! Prints the loops of `search!`, one inside the other for each depth.

use super::number;
use permgen_orders::MAX_N;
use proc_macro2::TokenStream;
use quote::quote;

/// The loops for `n` items, or for up to the most allowed if only the compiler knows `n`.
pub fn nest(n: Option<usize>) -> TokenStream {
    let loops = (0..n.unwrap_or(MAX_N)).rev().fold(quote!(), |deeper, depth| {
        let (place, len) = (number(depth), number(depth + 1));
        let level = quote! {
            for next in #place..N {
                Places::swap(p, #place, next);
                match visit(&p[..#len], &state) {
                    Go::Deeper(state) => { #deeper }
                    Go::Skip => {}
                    Go::Stop => return,
                }
            }
            rewind(p, #place);
        };
        if n.is_some() { level } else { quote!(if #place < N { #level }) }
    });
    quote! {
        impl Nest for Code {
            #[inline(always)]
            fn run<T, S, const N: usize>(p: &mut [T; N], state: S, visit: &mut impl FnMut(&[T], &S) -> Go<S>) {
                #loops
            }
        }
    }
}
