//! Prints the loops of `search!`, one inside the other for each depth.

use super::words::number;
use permgen_orders::MAX_N;
use proc_macro2::TokenStream;
use quote::quote;

/// The last few loops, where most prefixes are, are written out in full.
const UNROLLED: usize = 4;

/// The loops for `n` items, or for up to the most allowed if only the compiler knows `n`.
pub(super) fn depths(n: Option<usize>) -> TokenStream {
    // `last_depths` moves the items to a local that no variable indexes, so they stay in registers.
    let run_unrolled = quote!(match last_depths(p, state, closure) {
        Some(items) => p = items,
        None => return None,
    });
    let depths = n.map_or(MAX_N, |n| n.checked_sub(UNROLLED).unwrap_or(n));
    let innermost = if n >= Some(UNROLLED) { run_unrolled.clone() } else { quote!() };
    let loops = (0..depths).rev().fold(innermost, |deeper, depth| {
        let (position, len) = (number(depth), number(depth + 1));
        let branch = branch(&quote!(#position), &quote!(next), &quote!(#len), &deeper);
        let level = quote!(for next in #position..N { #branch } rewind(&mut p, #position););
        let unrolled = number(depth + UNROLLED);
        match n {
            Some(_) => level,
            None => quote!(if const { N == #unrolled } { #run_unrolled } else if const { N > #position } { #level }),
        }
    });

    let unrolled = (1..=UNROLLED).fold(quote!(), |deeper, remaining| {
        let from_back = |i: usize| {
            let i = number(i);
            quote!(N - #i)
        };
        let position = from_back(remaining);
        let branches = (1..=remaining)
            .rev()
            .map(|next| branch(&position, &from_back(next), &from_back(remaining - 1), &deeper));
        // Each in a closure, so that an unoptimised build does not keep room for all their states.
        quote!(#((|| { #branches Some(()) })()?;)* rewind(&mut p, #position);)
    });
    quote! {
        impl Depths for Generated {
            #[inline(always)]
            fn search<T, S, const N: usize>(mut p: [T; N], state: &S, closure: &mut impl FnMut(&[T], &S) -> Go<S>) -> Option<[T; N]> {
                #loops
                Some(p)
            }
        }

        #[inline(always)]
        fn last_depths<T, S, const N: usize>(items: [T; N], state: &S, closure: &mut impl FnMut(&[T], &S) -> Go<S>) -> Option<[T; N]> {
            let mut p = items;
            #unrolled
            Some(p)
        }
    }
}

/// Tries the item at `next` in `position`, and goes `deeper` if the closure says so.
fn branch(
    position: &TokenStream,
    next: &TokenStream,
    len: &TokenStream,
    deeper: &TokenStream,
) -> TokenStream {
    quote! {
        Swappable::swap(&mut p, #position, #next);
        match &closure(&p[..#len], state) {
            Go::Deeper(state) => { #deeper }
            Go::Skip => {}
            Go::Stop => return None,
        }
    }
}
