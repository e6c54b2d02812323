//! Prints a plan as an `impl Kernel`.

use super::block;
use super::moves::Moves;
use super::sweep::{self, Steps};
use super::table::array;
use super::words::{number, order};
use crate::plan::{self, Lap, Plan, default_unroll};
use permgen_orders::{Algo, End, MAX_BLOCK, MAX_N, Rule, Shape};
use proc_macro2::TokenStream;
use quote::quote;

/// How many steps of a sweep the runtime unrolls. A longer sweep goes on in a loop.
const RUNTIME_SWEEP: usize = 16;

/// The most items whose way home is written down. With more, finding it takes no noticeable time.
const RUNTIME_RESETS: usize = 8;

/// A kernel of stores for the type `name`, and for `n` items if that is known.
pub(super) fn stores(
    name: TokenStream,
    algo: Algo,
    unroll: usize,
    n: Option<usize>,
) -> TokenStream {
    let plan = plan::plan(algo, unroll.min(n.unwrap_or(MAX_N)).max(1));
    let steps = match n {
        _ if unroll == 1 => Steps::LoopAfter(1),
        Some(n) => Steps::Exactly(n),
        None => Steps::AtMost(MAX_N),
    };
    let body = match &plan {
        Plan::Block(block) => block::body(block, Moves::Stores),
        Plan::Sweep(laps) => sweep::body(laps, Moves::Stores, steps),
    };
    let consts = consts(&plan);
    quote! {
        impl<T: Copy, const N: usize> Kernel<[T; N]> for #name {
            #consts

            #[inline(always)]
            fn block(p: &mut [T; N], site: Site, mut closure: impl FnMut(&[T; N], usize) -> bool) -> bool {
                #body
            }
        }
    }
}

/// The runtime's kernels.
pub(crate) fn runtime() -> TokenStream {
    let orders = Algo::ALL.iter().map(|&algo| {
        let plan = plan::plan(algo, default_unroll(algo));
        let body = match &plan {
            Plan::Block(block) => block::body(block, Moves::Swaps),
            Plan::Sweep(laps) => {
                let [unrolled, rolled] = [RUNTIME_SWEEP, 1]
                    .map(|steps| sweep::body(laps, Moves::Swaps, Steps::LoopAfter(steps)));
                quote!(if const { POSITIONS > PAIR } { #unrolled } else { #rolled })
            }
        };
        // Every block starts like the largest, so one table serves the macro's kernels too.
        let change = match plan::plan(algo, MAX_BLOCK) {
            Plan::Block(block) => block::net_move(&block),
            Plan::Sweep(laps) => sweep::net_move(&laps),
        };
        let resets = (0..=RUNTIME_RESETS).map(|n| {
            let swaps = plan::reset(algo, n).into_iter().map(|(i, j)| [i, j].map(number));
            let swaps = swaps.map(|[i, j]| quote!((#i, #j)));
            quote!(&[#(#swaps),*])
        });
        let (order, consts, shape, moves) = (order(algo), consts(&plan), shape(algo), moves(algo));
        quote! {
            impl Unrolled for permgen_orders::#order {
                #consts
                const SHAPE: Shape = #shape;
                const MOVES: &RowsOfFive = &#moves;
                const RESETS: &[&[(u8, u8)]] = &[#(#resets),*];

                #[inline(always)]
                fn block<P: Swappable + ?Sized, const POSITIONS: usize>(p: &mut P, site: Site, mut closure: impl FnMut(&P, usize) -> bool) -> bool {
                    let n = p.len();
                    #body
                }
            }

            impl BlockMoves for permgen_orders::#order {
                #[inline(always)]
                fn net_move(self, n: usize, site: &Site, index: usize) -> NetMove {
                    #change
                }
            }
        }
    });
    let lanes =
        stores(quote!(LaneKernel), Algo::Lexicographic, default_unroll(Algo::Lexicographic), None);
    quote!(#(#orders)* #[cfg(feature = "simd")] #lanes)
}

fn shape(algo: Algo) -> TokenStream {
    match algo.shape() {
        Shape::Fixed(End::Front) => quote!(Shape::Fixed(End::Front)),
        Shape::Fixed(End::Back) => quote!(Shape::Fixed(End::Back)),
        Shape::Roaming => quote!(Shape::Roaming),
        Shape::Sweep => quote!(Shape::Sweep),
    }
}

fn moves(algo: Algo) -> TokenStream {
    let names = [quote!(A), quote!(B), quote!(C), quote!(D), quote!(E)];
    array(plan::moves(algo, names.len()), &names)
}

/// A kernel's associated constants.
fn consts(plan: &Plan) -> TokenStream {
    // Roaming positions need indexing anyway, and the closure of a rotation sees the ring, not the
    // items.
    let (digits, in_memory) = match plan {
        Plan::Block(block) => (number(block.size - 1), block.end.is_none()),
        Plan::Sweep(laps) => (number(1), laps.contains(&Lap::Rotate)),
    };
    quote! {
        const DIGITS: usize = #digits;
        const IN_MEMORY: bool = #in_memory;
    }
}
