//! Prints a block: Sedgewick's Program 3, or Gao and Wang's Algorithm 1.

use super::moves::{Moves, visit};
use super::words::number;
use crate::plan::Block;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use std::iter;

/// How many steps of an exchanging kernel go into one function.
///
/// Safe code cannot hold items of any type in locals, but LLVM will do so itself if it can prove
/// that the user's closure does not write to them. It gives up that proof after 100 uses of a
/// pointer. Without it, each step loads what the last one stored, and takes three times as long.
const PIECE: usize = 6;

/// The body of `Kernel::block`.
pub(super) fn body(block: &Block, moves: Moves) -> TokenStream {
    let item = |i: usize| format_ident!("t{i}");
    let position = |i: usize| match block.end {
        Some(end) => moves.position(end, i),
        None => {
            let local = format_ident!("at{i}");
            quote!(#local)
        }
    };

    let mut code = TokenStream::new();
    if block.end.is_none() {
        let positions = (0..block.size).map(position);
        code.extend(quote!(let [#(#positions,)* ..] = site.positions;));
    }
    let steps: Vec<TokenStream> = match moves {
        Moves::Stores => {
            let (items, positions) = ((0..block.size).map(item), (0..block.size).map(position));
            code.extend(quote!(#(let #items = p[#positions];)*));
            let steps = block.steps.iter().map(|stores| {
                let positions = stores.iter().map(|store| position(store.position));
                let items = stores.iter().map(|store| item(store.item));
                quote!(#(p[#positions] = #items;)*)
            });
            steps.collect()
        }
        Moves::Swaps => {
            let swap = |(i, j)| {
                let (i, j) = (position(i), position(j));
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
            let first = piece(quote!(#(#pair)* if const { POSITIONS > PAIR } { #(#short)* }));
            let later = later.chunks(PIECE).map(|steps| piece(quote!(#(#steps)*)));
            quote!(#code #first if const { POSITIONS > SHORT } { #(#later)* } false)
        }
    }
}

/// Some steps, in a closure of their own.
fn piece(steps: TokenStream) -> TokenStream {
    quote!(if (|p: &mut P| { #steps false })(p) { rarely(); return true; })
}

/// The body of `BlockMoves::net_move`.
pub(super) fn net_move(block: &Block) -> TokenStream {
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
        NetMove::new(i != j, site.positions[usize::from(i)], site.positions[usize::from(j)], odd)
    }
}
