//! Prints a macro call.
//!
//! Generated code sits in a module of its own, where no name of the user's is in scope. The
//! user's tokens stay outside it, and out of the scope of any name that the expansion brings in.

use super::words::{number, order};
use super::{depths, kernel};
use crate::parse::{Closure, Form};
use crate::valid::{Call, Job, Size};
use crate::verbatim::Verbatim;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

pub(crate) fn call(call: &Call) -> TokenStream {
    let root = &call.root;
    let private = quote!(#root::__private);
    let items = items(call, &private);
    let ranks = call.ranks.as_ref().map_or(quote!(..), ToTokens::to_token_stream);
    let n = call.n.as_ref().and_then(Size::literal);
    let isolate = |code: TokenStream| {
        quote!({
            mod unrolled {
                use #private::*;
                pub struct Generated;
                #code
            }
            unrolled::Generated
        })
    };

    // The compiler reports a closure's wrong return type at the name of the method that takes it.
    let method = |name| Ident::new(name, call.closure.tokens.start());
    let p = quote!(__p);

    match &call.job {
        &Job::All { algo, unroll, step } => {
            let (order, kernel) =
                (order(algo), isolate(kernel::stores(quote!(Generated), algo, unroll, n)));
            let (takes, run) = match step {
                false => (quote!(takes_items), method("run")),
                true => (quote!(takes_step), method("with_step")),
            };
            let closure = closure(&call.closure, p);
            // `match` keeps the user's temporaries alive. The closure comes before the kernel,
            // since it may be what tells the type of the items.
            quote!({
                match (#private::Ranks(#ranks), #items) {
                    (__ranks, __items) => match __items.#takes(#closure) {
                        __body => {
                            use #private::AnyItems as _;
                            __ranks.#run(#root::#order, __items.kernel(#kernel, #root::#order), __body)
                        }
                    },
                }
            })
        }
        Job::Partial { k } => {
            let (partial, closure) = (method("partial"), closure(&call.closure, p));
            quote!(#items.#partial::<#k, _, _>(#closure))
        }
        Job::Search { state } => {
            let (search, closure) = (method("search"), closure(&call.closure, quote!(#p, __state)));
            let depths = isolate(depths::depths(n));
            let state = state.as_ref().map_or(quote!(()), ToTokens::to_token_stream);
            quote!(#items.#search(#depths, #state, #closure))
        }
        Job::Lanes { state } => {
            let (run, state, closure) = match state {
                None => (quote!(run_lanes), quote!(&mut ()), closure(&call.closure, p)),
                Some(state) => (
                    quote!(run_lanes_with_state),
                    quote!(#state),
                    closure(&call.closure, quote!(#p, __state)),
                ),
            };
            quote!(#private::dispatch_lanes!(#run, #private::Level::new(), #ranks, #items, #state, #closure))
        }
    }
}

/// The items, with their length checked where only the compiler knows it.
fn items(call: &Call, private: &TokenStream) -> TokenStream {
    let items = call.items.as_ref().map_or(quote!(#private::indices()), ToTokens::to_token_stream);
    match &call.n {
        None => {
            let span = call.items.as_ref().map_or_else(Span::call_site, Verbatim::start);
            let checked = Ident::new("checked", span);
            quote!(#private::Items(#items).#checked())
        }
        Some(n @ Size::Literal(_)) => quote!(#private::Items::<_, #n>(#items)),
        Some(n @ Size::Const(expr)) => {
            // The call takes the span of the user's const, so that a failure is reported there.
            let span = expr.start();
            let check = Ident::new("__check_length", span);
            let call = quote_spanned!(span=> #check::<#n>());
            // Not a block, which would drop the temporaries in `items`.
            let check = quote!({ use #private::check_length as #check; const { #call } });
            quote!((#check, #private::Items::<_, #n>(#items)).1)
        }
    }
}

/// The closure. The runtime sees to it that it is inlined.
fn closure(closure: &Closure, parameters: TokenStream) -> TokenStream {
    let tokens = &closure.tokens;
    match &closure.form {
        // Calling it from a closure lets a function of `&[T]` take `&[T; N]`.
        Form::Path => quote!({ let mut __f = #tokens; move |#parameters| __f(#parameters) }),
        _ => quote!(#tokens),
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
