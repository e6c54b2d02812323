//! Prints a table.

use super::words::number;
use crate::plan;
use crate::valid::TableCall;
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

/// Numbers are printed as they are. Items go through a function, so that each is checked and
/// evaluated once, against the type that the context asks for.
pub(crate) fn table(&TableCall { ref root, algo, n, ref items }: &TableCall) -> TokenStream {
    let Some(items) = items else {
        let numbers: Vec<_> = (0..n).map(number).collect();
        return array(plan::rows(algo, n), &numbers);
    };
    let names: Vec<_> = (0..n).map(|i| format_ident!("t{i}")).collect();
    let (len, count) = (number(n), number((1..=n).product()));
    // Not a loop: the compiler takes quadratic time to overwrite an array of references.
    let rows = array(plan::rows(algo, n), &names);
    // The module keeps the user's names and ours apart.
    let function = quote!({
        mod table {
            use #root::__private::Copy;
            pub const fn rows<T: Copy>([#(#names),*]: [T; #len]) -> [[T; #len]; #count] {
                #rows
            }
        }
        table::rows
    });
    // In a constant of its own, an item such as `&f()` lives for ever.
    quote!(const { (#function)(const { #items }) })
}

/// An array of the permutations of `words` that `rows` list.
pub(super) fn array(rows: Vec<Vec<usize>>, words: &[impl ToTokens]) -> TokenStream {
    let rows = rows.into_iter().map(|row| {
        let row = row.into_iter().map(|i| &words[i]);
        quote!([#(#row),*])
    });
    quote!([#(#rows),*])
}
