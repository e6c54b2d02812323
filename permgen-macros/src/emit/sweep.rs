//! Prints a sweep: Sedgewick's Program 5, with its inner loop unrolled as he suggests.

use super::moves::{Moves, visit};
use super::words::number;
use crate::plan::Lap;
use permgen_orders::End;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// How many permutations of a sweep are written out.
#[derive(Clone, Copy)]
pub(super) enum Steps {
    /// All of them.
    Exactly(usize),
    /// All of them, each behind a test of the number of items.
    AtMost(usize),
    /// The first few, each behind that test. A loop does the rest.
    LoopAfter(usize),
}

/// The body of `Kernel::block`.
pub(super) fn body(laps: &[Lap], moves: Moves, steps: Steps) -> TokenStream {
    let (Steps::Exactly(count) | Steps::AtMost(count) | Steps::LoopAfter(count)) = steps;
    let n = moves.n();
    let sweep = choose(laps, |lap| {
        let (load, finish) = match (moves, lap) {
            (Moves::Swaps, _) => (quote!(), quote!()),
            (Moves::Stores, Lap::Carry(end)) => {
                let position = moves.position(end, 0);
                (quote!(let moving = p[#position];), quote!())
            }
            (Moves::Stores, Lap::Rotate) => {
                (quote!(let ring = Doubled::new(p);), quote!(Doubled::finish(p);))
            }
        };
        let first = show(lap, moves, &quote!(0));
        let written = (1..count).map(|i| {
            let index = number(i).into_token_stream();
            let step = step(lap, moves, &index, |end| [i - 1, i].map(|i| moves.position(end, i)));
            if let Steps::Exactly(_) = steps { step } else { quote!(if #index < #n { #step }) }
        });
        let rest = matches!(steps, Steps::LoopAfter(_)).then(|| {
            let (i, start) = (quote!(i), number(count));
            let step = step(lap, moves, &i, |end| crossing(end, &n, &i));
            quote!(for #i in #start..#n { #step })
        });
        quote!(#load #first #(#written)* #rest #finish)
    });
    quote!(#sweep false)
}

/// Step number `index` of a lap, and its visit.
fn step(
    lap: Lap,
    moves: Moves,
    index: &TokenStream,
    positions: impl Fn(End) -> [TokenStream; 2],
) -> TokenStream {
    let visit = show(lap, moves, index);
    match (lap, moves) {
        (Lap::Carry(end), _) => {
            let [from, to] = positions(end);
            match moves {
                Moves::Stores => quote!(p[#from] = p[#to]; p[#to] = moving; #visit),
                Moves::Swaps => quote!(p.swap(#from, #to); #visit),
            }
        }
        (Lap::Rotate, Moves::Stores) => visit,
        (Lap::Rotate, Moves::Swaps) => quote!(p.rotate(); #visit),
    }
}

/// The visit to permutation number `index` of a lap.
fn show(lap: Lap, moves: Moves, index: &TokenStream) -> TokenStream {
    let in_ring = (lap, moves) == (Lap::Rotate, Moves::Stores);
    visit(if in_ring { quote!(ring.turned(#index)) } else { quote!(p) }, index)
}

/// The positions that the moving item leaves and takes in step `i`, when `i` is not a literal.
fn crossing(end: End, n: &TokenStream, i: &TokenStream) -> [TokenStream; 2] {
    match end {
        End::Front => [quote!(#i - 1), quote!(#i)],
        End::Back => [quote!(#n - #i), quote!(#n - #i - 1)],
    }
}

/// The body of `BlockMoves::net_move`.
pub(super) fn net_move(laps: &[Lap]) -> TokenStream {
    choose(laps, |lap| match lap {
        Lap::Carry(end) => {
            let [from, to] = crossing(end, &quote!(n), &quote!(index));
            quote!(NetMove::new(true, #from, #to, index % 2 == 1))
        }
        Lap::Rotate => quote!(NetMove::new(n == 2, 0, 1, index % 2 == 1 && n % 2 == 0)),
    })
}

/// The code for whichever lap is next.
fn choose(laps: &[Lap], code: impl Fn(Lap) -> TokenStream) -> TokenStream {
    let laps = laps.iter().copied().map(code);
    laps.reduce(|out, back| quote!(if !site.returning { #out } else { #back })).unwrap_or_default()
}
