//! The syntax that all the macros share: `key = value` pairs, then perhaps a closure.

use crate::verbatim::Verbatim;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, Error, Expr, Ident, Pat, Result, Token, Type};

/// What permgen's `macro_rules` hands over: `$crate name [token] [token] ..`.
pub(crate) struct Invocation {
    root: TokenTree,
    name: Ident,
    tokens: Vec<Verbatim>,
}

pub(crate) struct Input {
    /// `$crate`.
    pub root: TokenTree,
    pub keys: Vec<Key>,
    pub closure: Option<Closure>,
}

pub(crate) struct Key {
    pub name: Ident,
    pub value: Verbatim,
}

/// The user's closure or function. It need not parse, so that a half-typed one still reaches the
/// compiler.
pub(crate) struct Closure {
    pub tokens: Verbatim,
    pub form: Form,
    /// Where the next argument starts, if this is not the last.
    pub next: Option<Span>,
}

pub(crate) enum Form {
    Closure(Head),
    /// A block that ends in a closure.
    Block(Head),
    /// The name of a function or of a stored closure, or a reference to one.
    Path,
    Other,
}

/// A closure, as far as its second bar.
pub(crate) struct Head {
    pub asyncness: Option<Token![async]>,
    pub parameters: usize,
    pub bars: [Token![|]; 2],
}

impl Parse for Invocation {
    fn parse(input: ParseStream) -> Result<Self> {
        let (root, name) = (input.parse()?, input.parse()?);
        let mut tokens = Vec::new();
        while !input.is_empty() {
            tokens.push(Verbatim::inside(&input.parse()?));
        }
        Ok(Self { root, name, tokens })
    }
}

impl Invocation {
    /// If a whole `key = value` came as one fragment, the same call with that fragment opened.
    /// Only `macro_rules` can part the key from the value without harm to the value.
    pub(crate) fn reopened(&self) -> Option<TokenStream> {
        let Self { root, name, tokens } = self;
        let (i, pair) = tokens.iter().enumerate().find_map(|(i, token)| {
            let pair = token.within(Delimiter::None)?.bare();
            let leads = tokens[..i].last().is_none_or(is_comma);
            (leads && key_name(&pair).is_some()).then_some((i, pair))
        })?;
        let (before, after) = (&tokens[..i], &tokens[i + 1..]);
        Some(quote!(#root::#name!(#(#before)* #pair #(#after)*)))
    }

    pub(crate) fn input(self) -> Result<Input> {
        let (mut keys, mut rest) = (Vec::new(), self.tokens.as_slice());
        while let Some(name) = rest.get(..2).and_then(|two| key_name(&Verbatim::join(two))) {
            rest = &rest[2..];
            if rest.first().is_none_or(is_comma) {
                return Err(Error::new(name.span(), format!("write a value after `{name} =`")));
            }
            let value;
            (value, rest) = split(rest)?;
            keys.push(Key { name, value });
        }
        check_sign(rest)?;
        let closure = (!rest.is_empty()).then(|| closure(rest)).transpose()?;
        Ok(Input { root: self.root, keys, closure })
    }
}

fn is_punct(tree: &TokenTree, char: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == char)
}

fn is_comma(token: &Verbatim) -> bool {
    matches!(token.trees().as_slice(), [tree] if is_punct(tree, ','))
}

/// The name in a leading `name =`.
fn key_name(tokens: &Verbatim) -> Option<Ident> {
    let name = |input: ParseStream| {
        let name = input.call(Ident::parse_any)?;
        let is_key = input.peek(Token![=]) && !input.peek(Token![==]) && !input.peek(Token![=>]);
        input.parse::<TokenStream>()?;
        Ok(is_key.then_some(name))
    };
    name.parse2(quote!(#tokens)).ok()?
}

/// Rejects a key that has another sign in place of `=`. No closure can start that way.
fn check_sign(tokens: &[Verbatim]) -> Result<()> {
    let [name, sign, ..] = tokens else { return Ok(()) };
    let Ok(name) = Ident::parse_any.parse2(quote!(#name)) else { return Ok(()) };
    match quote!(#sign).to_string().as_str() {
        text @ ("=>" | "==" | ":") => {
            let message = format!("a key takes `=`, not `{text}`; write `{name} = ..`");
            Err(Error::new_spanned(sign, message))
        }
        _ => Ok(()),
    }
}

/// An expression, and the comma after it unless that is the end.
struct Listed;

impl Parse for Listed {
    fn parse(input: ParseStream) -> Result<Self> {
        input.parse::<Expr>()?;
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
        input.parse::<TokenStream>().map(|_| Self)
    }
}

/// The first expression, and what follows its comma. It may hold commas too, as `f::<A, B>` does.
fn split(tokens: &[Verbatim]) -> Result<(Verbatim, &[Verbatim])> {
    Verbatim::join(tokens).outline::<Listed>()?;
    let is_end =
        |&i: &usize| is_comma(&tokens[i]) && Verbatim::join(&tokens[..i]).outline::<Expr>().is_ok();
    let end = (0..tokens.len()).find(is_end).unwrap_or(tokens.len());
    Ok((Verbatim::join(&tokens[..end]).bare(), tokens.get(end + 1..).unwrap_or_default()))
}

fn closure(tokens: &[Verbatim]) -> Result<Closure> {
    let (tokens, next) = match (split(tokens), tokens) {
        (Ok((first, [next, ..])), _) => (first, Some(next.start())),
        (_, [only]) if is_comma(only) => {
            return Err(Error::new(Span::call_site(), "remove the extra comma"));
        }
        (_, [tokens @ .., last]) if is_comma(last) => (Verbatim::join(tokens).bare(), None),
        _ => (Verbatim::join(tokens).bare(), None),
    };
    let trees = tokens.trees();
    let form =
        match head(&trees).map(Form::Closure).or_else(|| last_closure(&trees).map(Form::Block)) {
            Some(form) => form,
            None if tokens.outline().is_ok_and(|expr| is_stored(&expr)) => Form::Path,
            None => Form::Other,
        };
    Ok(Closure { tokens, form, next })
}

/// Whether `expr` is a name, or a reference to something that outlives it.
fn is_stored(expr: &Expr) -> bool {
    match expr {
        Expr::Reference(reference) => match ungrouped(&reference.expr) {
            Expr::Call(_) | Expr::MethodCall(_) => false,
            Expr::Closure(_) => reference.mutability.is_none(),
            _ => true,
        },
        _ => matches!(expr, Expr::Path(_)),
    }
}

/// Looks through parentheses and invisible groups round `expr`.
fn ungrouped(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group(group) => ungrouped(&group.expr),
        Expr::Paren(paren) => ungrouped(&paren.expr),
        _ => expr,
    }
}

/// The closure that `trees` begin with.
fn head(trees: &[TokenTree]) -> Option<Head> {
    // A bar inside a pattern is inside a group too.
    let mut bars = (0..trees.len()).filter(|&i| is_punct(&trees[i], '|'));
    let (open, close) = (bars.next()?, bars.next()?);
    let parameters = |input: ParseStream| {
        Punctuated::<(), Token![,]>::parse_terminated_with(input, parameter).map(|all| all.len())
    };
    let parameters = parameters.parse2(trees[open + 1..close].iter().cloned().collect()).ok()?;
    let head = |input: ParseStream| {
        input.call(Attribute::parse_outer)?;
        let asyncness = input.parse()?;
        input.parse::<Option<Token![move]>>()?;
        Ok(Head { asyncness, parameters, bars: [input.parse()?, input.parse()?] })
    };
    head.parse2(trees[..=open].iter().chain([&trees[close]]).cloned().collect()).ok()
}

fn parameter(input: ParseStream) -> Result<()> {
    input.call(Attribute::parse_outer)?;
    input.call(Pat::parse_multi_with_leading_vert)?;
    if input.parse::<Option<Token![:]>>()?.is_some() {
        input.parse::<Type>()?;
    }
    Ok(())
}

/// The closure at the end of the block that `trees` end with.
fn last_closure(trees: &[TokenTree]) -> Option<Head> {
    let block = match trees {
        // A macro may make anything of its arguments.
        [.., bang, _] if is_punct(bang, '!') => return None,
        [TokenTree::Group(group)] => group,
        [hash, _attribute, rest @ ..] if is_punct(hash, '#') => return last_closure(rest),
        [.., TokenTree::Group(group)] if is_block(group) => group,
        _ => return None,
    };
    let trees = Verbatim::inside(block).trees();
    let last = trees.rsplit(|tree| is_punct(tree, ';')).next()?;
    // Items and loops end with a group, and need no semicolon.
    let mut starts = (0..last.len()).filter(|&i| i == 0 || ends_statement(&last[i - 1]));
    starts.find_map(|i| head(&last[i..]).or_else(|| last_closure(&last[i..])))
}

/// Whether `group` is in braces, or is a `block` fragment.
fn is_block(group: &Group) -> bool {
    match (group.delimiter(), Verbatim::inside(group).trees().as_slice()) {
        (Delimiter::None, [TokenTree::Group(inner)]) => is_block(inner),
        (delimiter, _) => delimiter == Delimiter::Brace,
    }
}

fn ends_statement(tree: &TokenTree) -> bool {
    let TokenTree::Group(group) = tree else { return false };
    matches!(group.delimiter(), Delimiter::Brace | Delimiter::None)
}
