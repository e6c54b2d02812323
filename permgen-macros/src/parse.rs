//! The syntax that all the macros share: `key = value` pairs, then a closure.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Error, Expr, Ident, Pat, Result, Token, Type};

pub struct Input {
    /// `$crate`.
    pub root: TokenTree,
    pub keys: Vec<Key>,
    pub body: Option<Body>,
}

pub struct Key {
    pub name: Ident,
    pub value: Expr,
}

/// The user's closure or function. It stays as tokens, so that a half-typed one still reaches
/// the compiler.
pub struct Body {
    pub tokens: TokenStream,
    pub form: Form,
}

pub enum Form {
    Closure(Head),
    /// The name of a function or of a stored closure, or a reference to one.
    Path,
    Other,
}

/// A closure, as far as its second bar.
pub struct Head {
    pub attributes: Vec<Attribute>,
    pub parameters: usize,
    pub bars: [Token![|]; 2],
}

impl Parse for Input {
    fn parse(input: ParseStream) -> Result<Self> {
        let root = input.parse()?;
        let mut keys = Vec::new();
        while at_key(input) {
            keys.push(input.parse()?);
        }
        let body = (!input.is_empty()).then(|| input.parse()).transpose()?;
        Ok(Self { root, keys, body })
    }
}

fn at_key(input: ParseStream) -> bool {
    input.peek(Ident::peek_any) && input.peek2(Token![=])
}

impl Parse for Key {
    fn parse(input: ParseStream) -> Result<Self> {
        let name = input.call(Ident::parse_any)?;
        input.parse::<Token![=]>()?;
        if input.is_empty() || input.peek(Token![,]) {
            return Err(Error::new(name.span(), format!("write a value after `{name} =`")));
        }
        let value = input.parse()?;
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
        Ok(Self { name, value })
    }
}

impl Parse for Body {
    fn parse(input: ParseStream) -> Result<Self> {
        let ahead = input.fork();
        let expr = ahead.parse::<Expr>().ok();
        if expr.is_some() && ahead.parse::<Token![,]>().is_ok() && !ahead.is_empty() {
            let message = "the closure must come last; put each `key = value` before it";
            return Err(ahead.error(message));
        }

        let mut trees: Vec<TokenTree> = input.parse::<TokenStream>()?.into_iter().collect();
        trees.pop_if(|tree| matches!(tree, TokenTree::Punct(punct) if punct.as_char() == ','));
        let tokens = match trees.as_slice() {
            [] => return Err(Error::new(Span::call_site(), "remove the extra comma")),
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => group.stream(),
            _ => trees.into_iter().collect(),
        };
        let form = match (head.parse2(tokens.clone()), expr.as_ref().map(bare)) {
            (Ok(head), _) => Form::Closure(head),
            (_, Some(Expr::Path(_) | Expr::Reference(_))) => Form::Path,
            _ => Form::Other,
        };
        Ok(Self { tokens, form })
    }
}

fn head(input: ParseStream) -> Result<Head> {
    let attributes = input.call(Attribute::parse_outer)?;
    input.parse::<Option<Token![move]>>()?;
    let open = input.parse()?;
    let mut parameters = 0;
    while !input.peek(Token![|]) {
        input.call(Pat::parse_single)?;
        if input.parse::<Option<Token![:]>>()?.is_some() {
            input.parse::<Type>()?;
        }
        input.parse::<Option<Token![,]>>()?;
        parameters += 1;
    }
    let bars = [open, input.parse()?];
    input.parse::<TokenStream>()?;
    Ok(Head { attributes, parameters, bars })
}

/// Looks through parentheses, and the invisible groups that `macro_rules` puts round a fragment.
pub fn bare(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group(group) => bare(&group.expr),
        Expr::Paren(paren) => bare(&paren.expr),
        _ => expr,
    }
}

/// The span of the first token.
pub fn start(tokens: &TokenStream) -> Span {
    tokens.clone().into_iter().next().map_or_else(Span::call_site, |tree| tree.span())
}
