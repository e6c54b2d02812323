//! The code generator behind `permgen`, which is the crate to depend on.
//!
//! Tokens go through `parse`, `valid`, `plan` and `emit`. Only the first two can fail. Each macro
//! is called by a `macro_rules` in permgen, which hands over `$crate` and the user's tokens.
//! Those are emitted as they came: see `verbatim`.

#![forbid(unsafe_code)]

mod emit;
mod parse;
mod plan;
mod suggest;
#[cfg(test)]
mod tests;
mod valid;
mod verbatim;

use proc_macro::TokenStream;

/// Implements `permgen::permutations!`.
#[proc_macro]
pub fn permutations(input: TokenStream) -> TokenStream {
    expand(valid::permutations, emit::call, input.into()).into()
}

/// Implements `permgen::search!`.
#[proc_macro]
pub fn search(input: TokenStream) -> TokenStream {
    expand(valid::search, emit::call, input.into()).into()
}

/// Implements `permgen::lanes!`.
#[proc_macro]
pub fn lanes(input: TokenStream) -> TokenStream {
    expand(valid::lanes, emit::call, input.into()).into()
}

/// Implements `permgen::permutation_table!`.
#[proc_macro]
pub fn permutation_table(input: TokenStream) -> TokenStream {
    expand(valid::table, emit::table, input.into()).into()
}

/// The runtime's own unrolled loops, for every order.
#[proc_macro]
pub fn runtime(_input: TokenStream) -> TokenStream {
    emit::runtime().into()
}

fn expand<Valid>(
    validate: fn(parse::Input) -> syn::Result<Valid>,
    emit: fn(&Valid) -> proc_macro2::TokenStream,
    input: proc_macro2::TokenStream,
) -> proc_macro2::TokenStream {
    let expansion =
        syn::parse2(input).and_then(|invocation: parse::Invocation| match invocation.reopened() {
            Some(again) => Ok(again),
            None => Ok(emit(&validate(invocation.input()?)?)),
        });
    expansion.unwrap_or_else(syn::Error::into_compile_error)
}
