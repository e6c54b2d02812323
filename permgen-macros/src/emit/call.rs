//! Prints a macro call.
//!
//! Generated code sits in a module of its own, where no name of the user's is in scope. The
//! user's tokens stay outside it, each written once, as arguments of one call.

use super::{kernel, nest, number, order};
use crate::parse::{Body, Form, start};
use crate::valid::{Call, Job, Size};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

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
            let (order, kernel) = (order(algo), isolate(kernel::stores(algo, unroll, n)));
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

/// The closure, inlined in a release build unless the user has said otherwise.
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

impl ToTokens for Size {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Literal(size) => number(*size).to_tokens(tokens),
            Self::Const(expr) => tokens.extend(quote!({ #expr })),
        }
    }
}
