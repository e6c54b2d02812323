//! Prints a block: Sedgewick's Program 3, or Gao and Wang's Algorithm 1.

use super::moves::{Moves, visit};
use super::words::number;
use crate::plan::Block;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use std::iter;

/// How many steps of an exchanging kernel go into one closure.
///
/// Safe code cannot hold items of any type in locals, but LLVM will do so itself if it can prove
/// that the body does not write to them. It gives up that proof after 100 uses of a pointer.
/// Without it, each step loads what the last one stored, and takes three times as long.
const PIECE: usize = 6;

/// The body of `Kernel::block`.
pub fn body(block: &Block, moves: Moves) -> TokenStream {
    let item = |i: usize| format_ident!("t{i}");
    let place = |i: usize| match block.end {
        Some(end) => moves.place(end, i),
        None => {
            let local = format_ident!("at{i}");
            quote!(#local)
        }
    };

    let mut code = TokenStream::new();
    if block.end.is_none() {
        let places = (0..block.size).map(place);
        code.extend(quote!(let [#(#places,)* ..] = site.places;));
    }
    let steps: Vec<TokenStream> = match moves {
        Moves::Stores => {
            let (items, places) = ((0..block.size).map(item), (0..block.size).map(place));
            code.extend(quote!(#(let #items = p[#places];)*));
            let steps = block.steps.iter().map(|stores| {
                let places = stores.iter().map(|store| place(store.place));
                let items = stores.iter().map(|store| item(store.item));
                quote!(#(p[#places] = #items;)*)
            });
            steps.collect()
        }
        Moves::Swaps => {
            let swap = |(i, j)| {
                let (i, j) = (place(i), place(j));
                quote!(p.swap(#i, #j);)
            };
            block.swaps().map(|swaps| swaps.into_iter().map(swap).collect()).collect()
        }
    };
    let steps = iter::once(quote!()).chain(steps).enumerate().map(|(index, step)| {
        let visit = visit(quote!(p), number(index));
        quote!(#step #visit)
    });
    let steps: Vec<TokenStream> = steps.collect();
    match moves {
        Moves::Stores => quote!(#code #(#steps)* false),
        Moves::Swaps => {
            let (pair, later) = steps.split_at(2);
            let (short, later) = later.split_at(PIECE - 2);
            let first = piece(quote!(#(#pair)* if const { PLACES > PAIR } { #(#short)* }));
            let later = later.chunks(PIECE).map(|steps| piece(quote!(#(#steps)*)));
            quote!(#code #first if const { PLACES > SHORT } { #(#later)* } false)
        }
    }
}

/// Some steps, in a closure of their own.
fn piece(steps: TokenStream) -> TokenStream {
    quote!(if (|p: &mut P| { #steps false })(p) { rarely(); return true; })
}

/// The body of `BlockMoves::net_move`.
pub fn net_move(block: &Block) -> TokenStream {
    let mut odd = false;
    let rows = block.swaps().map(|swaps| {
        odd ^= swaps.len() % 2 == 1;
        let (i, j) = if let [only] = swaps[..] { only } else { (0, 0) };
        let (i, j) = (number(i), number(j));
        quote!((#i, #j, #odd))
    });
    quote! {
        const TABLE: &[(u8, u8, bool)] = &[(0, 0, false), #(#rows),*];
        let (i, j, odd) = TABLE[index];
        NetMove::new(i != j, site.places[usize::from(i)], site.places[usize::from(j)], odd)
    }
}
