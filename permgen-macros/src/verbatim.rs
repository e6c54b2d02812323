//! The user's tokens, kept as the compiler gave them.
//!
//! `macro_rules` puts an invisible group round a fragment, which is why `$e * 2` is 4 when `$e` is
//! `1 + 1`. The compiler ignores such a group once a procedural macro has iterated over the stream
//! that holds it and built another. Joining streams does no such harm. So each token arrives in
//! brackets of its own, what is emitted is joined from their contents, and only copies are read.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{Parse, Parser};
use syn::{Expr, Pat, Result};

#[derive(Clone)]
pub(crate) struct Verbatim(TokenStream);

impl Verbatim {
    pub(crate) fn inside(group: &Group) -> Self {
        Self(group.stream())
    }

    pub(crate) fn join(parts: &[Self]) -> Self {
        Self(parts.iter().map(|part| part.0.clone()).collect())
    }

    /// A copy, to be read and never emitted.
    pub(crate) fn trees(&self) -> Vec<TokenTree> {
        self.0.clone().into_iter().collect()
    }

    /// Parses a copy with its braces emptied. Statements are the compiler's to judge.
    pub(crate) fn outline<T: Parse>(&self) -> Result<T> {
        syn::parse2(outline(self.0.clone()))
    }

    /// The contents, if the tokens are one group with this delimiter.
    pub(crate) fn within(&self, delimiter: Delimiter) -> Option<Self> {
        match self.trees().as_slice() {
            [TokenTree::Group(group)] if group.delimiter() == delimiter => {
                Some(Self::inside(group))
            }
            _ => None,
        }
    }

    /// Looks through parentheses and invisible groups round the whole.
    pub(crate) fn bare(self) -> Self {
        let is_expr = |inner: &Self| inner.outline::<Expr>().is_ok();
        let inner = self.within(Delimiter::Parenthesis).filter(is_expr);
        inner.or_else(|| self.within(Delimiter::None)).map_or(self, Self::bare)
    }

    /// The span of the first token.
    pub(crate) fn start(&self) -> Span {
        self.trees().first().map_or_else(Span::call_site, TokenTree::span)
    }
}

impl ToTokens for Verbatim {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}

fn is_or_pattern(tokens: TokenStream) -> bool {
    matches!(Pat::parse_multi_with_leading_vert.parse2(tokens), Ok(Pat::Or(_)))
}

fn outline(tokens: TokenStream) -> TokenStream {
    let outline = |tree| {
        let TokenTree::Group(group) = tree else { return tree };
        let mut copy = match group.delimiter() {
            Delimiter::Brace => Group::new(Delimiter::Brace, TokenStream::new()),
            // syn would take the bar of `A | B` for the end of a closure's parameters.
            Delimiter::None if is_or_pattern(group.stream()) => {
                Group::new(Delimiter::Parenthesis, outline(group.stream()))
            }
            delimiter => Group::new(delimiter, outline(group.stream())),
        };
        copy.set_span(group.span());
        copy.into()
    };
    tokens.into_iter().map(outline).collect()
}
