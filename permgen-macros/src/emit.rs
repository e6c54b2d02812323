//! Prints a valid call, or the runtime's loops. Nothing here can fail.
//!
//! Generated code sits in a module of its own, where no name of the user's is in scope. The
//! user's tokens stay outside it, each written once, as arguments of one call.

mod block;
mod nest;
mod sweep;

use crate::parse::{Body, Form, start};
use crate::plan::{self, Lap, Plan, default_unroll};
use crate::valid::{Call, Job, Size};
use permgen_orders::{Algo, End, MAX_BLOCK, MAX_N};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

/// How many steps of a sweep the runtime unrolls. A longer sweep goes on in a loop.
const RUNTIME_SWEEP: usize = 16;

/// How a kernel moves items.
#[derive(Clone, Copy, PartialEq)]
enum Moves {
    /// From locals, for `Copy` items.
    Stores,
    /// By exchanges, for any items.
    Swaps,
}

pub fn call(call: &Call) -> TokenStream {
    let root = &call.root;
    let private = quote!(#root::__private);
    let items = items(call, &private);
    let ranks = call.ranks.as_ref().map_or(quote!(..), ToTokens::to_token_stream);
    let n = match call.n {
        Some(Size::Literal(n)) => Some(n),
        _ => None,
    };
    let isolate = |code: TokenStream| {
        quote!({
            mod unrolled {
                use #private::*;
                pub struct Code;
                #code
            }
            unrolled::Code
        })
    };

    // The compiler reports a closure's wrong return type at the name of the method that takes it.
    let method = |name| Ident::new(name, start(&call.body.tokens));
    let p = quote!(__p);

    match &call.job {
        &Job::All { algo, unroll, step } => {
            let (order, kernel) = (order(algo), isolate(stores(algo, unroll, n)));
            let (run, body) = (method(if step { "with_step" } else { "run" }), body(&call.body, p));
            quote!({
                use #private::AnyItems as _;
                #private::Ranks(#ranks).#run(#root::#order, #items.kernel(#kernel, #root::#order), #body)
            })
        }
        Job::Partial { k } => {
            let (partial, body) = (method("partial"), body(&call.body, p));
            quote!(#items.#partial::<#k, _, _>(#body))
        }
        Job::Search { state } => {
            let (search, body) = (method("search"), body(&call.body, quote!(#p, __state)));
            let nest = isolate(nest::nest(n));
            quote!(#items.#search(#nest, #state, #body))
        }
        Job::Lanes { state } => {
            let (run, state, body) = match state {
                None => (quote!(run_lanes), None, body(&call.body, p)),
                Some(state) => (
                    quote!(run_lanes_with_state),
                    Some(quote!(#state,)),
                    body(&call.body, quote!(#p, __state)),
                ),
            };
            quote!(#private::dispatch_lanes!(#run, #private::Level::new(), #ranks, #items, #state #body))
        }
    }
}

/// The items, with their length checked where only the compiler knows it.
fn items(call: &Call, private: &TokenStream) -> TokenStream {
    let items = call.items.as_ref().map_or(quote!(#private::indices()), ToTokens::to_token_stream);
    match &call.n {
        None => {
            let checked = Ident::new("checked", start(&items));
            quote!(#private::Items(#items).#checked())
        }
        Some(n @ Size::Literal(_)) => quote!(#private::Items::<_, #n>(#items)),
        Some(n @ Size::Const(expr)) => {
            // The call takes the span of the user's const, so that a failure is reported there.
            let span = start(&expr.to_token_stream());
            let check = Ident::new("check_length", span);
            let call = quote_spanned!(span=> #check::<#n>());
            quote!(({
                { use #private::#check; const { #call } };
                #private::Items::<_, #n>(#items)
            }))
        }
    }
}

fn body(body: &Body, parameters: TokenStream) -> TokenStream {
    let tokens = &body.tokens;
    match &body.form {
        Form::Closure(head) if !head.attributes.iter().any(|a| a.path().is_ident("inline")) => {
            quote!(#[cfg_attr(not(debug_assertions), inline(always))] #tokens)
        }
        // Calling it from a closure lets a function of `&[T]` take `&[T; N]`.
        Form::Path => quote!({ let mut __f = #tokens; move |#parameters| __f(#parameters) }),
        _ => tokens.clone(),
    }
}

/// The macro's kernel, for `n` items if that is known.
fn stores(algo: Algo, unroll: usize, n: Option<usize>) -> TokenStream {
    let plan = plan::plan(algo, unroll.min(n.unwrap_or(MAX_N)).max(1));
    let (unrolled, whole) = if unroll == 1 { (1, false) } else { (n.unwrap_or(MAX_N), true) };
    let run = match &plan {
        Plan::Block(block) => block::run(block, Moves::Stores),
        Plan::Sweep(laps) => sweep::run(laps, Moves::Stores, unrolled, n.is_some(), whole),
    };
    let consts = consts(&plan);
    quote! {
        impl<T: Copy, const N: usize> Kernel<[T; N]> for Code {
            #consts

            #[inline(always)]
            fn run(p: &mut [T; N], site: Site, mut visit: impl FnMut(&[T; N], usize) -> bool) -> bool {
                #run
            }
        }
    }
}

pub fn runtime() -> TokenStream {
    let orders = Algo::ALL.iter().map(|&algo| {
        let plan = plan::plan(algo, default_unroll(algo));
        let run = match &plan {
            Plan::Block(block) => block::run(block, Moves::Swaps),
            Plan::Sweep(laps) => sweep::run(laps, Moves::Swaps, RUNTIME_SWEEP, false, false),
        };
        // Every block starts like the largest, so one table serves the macro's kernels too.
        let change = match plan::plan(algo, MAX_BLOCK) {
            Plan::Block(block) => block::change(&block),
            Plan::Sweep(laps) => sweep::change(&laps),
        };
        let (order, consts) = (order(algo), consts(&plan));
        quote! {
            impl<P: Slice + ?Sized> Kernel<P> for crate::#order {
                #consts

                #[inline(always)]
                fn run(p: &mut P, site: Site, mut visit: impl FnMut(&P, usize) -> bool) -> bool {
                    let n = p.len();
                    #run
                }
            }

            impl Changes for crate::#order {
                #[inline(always)]
                fn change(self, n: usize, site: &Site, index: usize) -> Change {
                    #change
                }
            }
        }
    });
    let lanes = stores(Algo::Lexicographic, default_unroll(Algo::Lexicographic), None);
    quote!(#(#orders)* #[cfg(feature = "simd")] #lanes)
}

/// A kernel's associated constants.
fn consts(plan: &Plan) -> TokenStream {
    let (digits, in_memory) = match plan {
        Plan::Block(block) => (number(block.size - 1), block.end.is_none()),
        Plan::Sweep(laps) => (number(1), laps.contains(&Lap::Rotate)),
    };
    let in_memory = in_memory.then(|| {
        quote!(
            const IN_MEMORY: bool = true;
        )
    });
    quote!(const DIGITS: usize = #digits; #in_memory)
}

fn order(algo: Algo) -> Ident {
    format_ident!("{}", format!("{algo:?}"))
}

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// Shows the body the permutation `p`, which is number `index` of its block or sweep.
fn visit(p: TokenStream, index: impl ToTokens) -> TokenStream {
    quote!(if visit(#p, #index) { return true; })
}

impl Moves {
    /// What the kernel calls the number of items.
    fn n(self) -> TokenStream {
        match self {
            Self::Stores => quote!(N),
            Self::Swaps => quote!(n),
        }
    }

    /// The place that is `i` from `end`.
    fn place(self, end: End, i: usize) -> TokenStream {
        let (n, from_front, from_back) = (self.n(), number(i), number(i + 1));
        match end {
            End::Front => quote!(#from_front),
            End::Back => quote!(#n - #from_back),
        }
    }
}

impl ToTokens for Size {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Literal(size) => number(*size).to_tokens(tokens),
            Self::Const(expr) => tokens.extend(quote!({ #expr })),
        }
    }
}
