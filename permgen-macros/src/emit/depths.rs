//! Prints the loops of `search!`, one inside the other for each depth.

use super::words::number;
use permgen_orders::MAX_N;
use proc_macro2::TokenStream;
use quote::quote;

/// The last few loops, where most prefixes are, are written out in full.
const TAIL: usize = 4;

/// The loops for `n` items, or for up to the most allowed if only the compiler knows `n`.
pub fn depths(n: Option<usize>) -> TokenStream {
    // The tail moves the items to a local that no variable indexes, so they stay in registers.
    let run_tail = quote!(match tail(p, state, visit) {
        Some(items) => p = items,
        None => return None,
    });
    let depths = n.map_or(MAX_N, |n| n.checked_sub(TAIL).unwrap_or(n));
    let innermost = if n >= Some(TAIL) { run_tail.clone() } else { quote!() };
    let loops = (0..depths).rev().fold(innermost, |deeper, depth| {
        let (place, len) = (number(depth), number(depth + 1));
        let branch = branch(&quote!(#place), &quote!(next), &quote!(#len), &deeper);
        let level = quote!(for next in #place..N { #branch } rewind(&mut p, #place););
        let tail = number(depth + TAIL);
        match n {
            Some(_) => level,
            None => quote!(if const { N == #tail } { #run_tail } else if const { N > #place } { #level }),
        }
    });

    let tail = (1..=TAIL).fold(quote!(), |deeper, left| {
        let from_back = |i: usize| {
            let i = number(i);
            quote!(N - #i)
        };
        let place = from_back(left);
        let branches = (1..=left)
            .rev()
            .map(|next| branch(&place, &from_back(next), &from_back(left - 1), &deeper));
        // Each in a closure, so that an unoptimised build does not keep room for all their states.
        quote!(#((|| { #branches Some(()) })()?;)* rewind(&mut p, #place);)
    });
    quote! {
        impl Depths for Generated {
            #[inline(always)]
            fn search<T, S, const N: usize>(mut p: [T; N], state: &S, visit: &mut impl FnMut(&[T], &S) -> Go<S>) -> Option<[T; N]> {
                #loops
                Some(p)
            }
        }

        #[inline(always)]
        fn tail<T, S, const N: usize>(items: [T; N], state: &S, visit: &mut impl FnMut(&[T], &S) -> Go<S>) -> Option<[T; N]> {
            let mut p = items;
            #tail
            Some(p)
        }
    }
}

/// Tries the item at `next` in `place`, and goes `deeper` if the body says so.
fn branch(
    place: &TokenStream,
    next: &TokenStream,
    len: &TokenStream,
    deeper: &TokenStream,
) -> TokenStream {
    quote! {
        Places::swap(&mut p, #place, #next);
        match &visit(&p[..#len], state) {
            Go::Deeper(state) => { #deeper }
            Go::Skip => {}
            Go::Stop => return None,
        }
    }
}
