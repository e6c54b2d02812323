//! What each macro's keys mean. Every limit is checked here, before anything is generated.

use crate::parse::{Closure, Form, Input, Key};
use crate::verbatim::Verbatim;
use crate::{plan, suggest};
use permgen_orders::{Algo, MAX_BLOCK, MAX_N, TOO_MANY};
use proc_macro2::{Delimiter, Span, TokenTree};
use quote::{ToTokens, quote};
use std::ops::RangeInclusive;
use syn::{Error, Expr, ExprArray, ExprLit, ExprUnary, Lit, Result, UnOp};

/// The most items in a table, which then has 40,320 rows.
const MAX_TABLE: usize = 8;

/// A macro call that can be emitted.
pub(crate) struct Call {
    pub root: TokenTree,
    /// `None` when only the compiler knows the length of `items`.
    pub n: Option<Size>,
    pub items: Option<Verbatim>,
    pub ranks: Option<Verbatim>,
    pub closure: Closure,
    pub job: Job,
}

pub(crate) enum Size {
    Literal(usize),
    Const(Verbatim),
}

impl Size {
    pub(crate) fn literal(&self) -> Option<usize> {
        match *self {
            Self::Literal(size) => Some(size),
            Self::Const(_) => None,
        }
    }
}

pub(crate) enum Job {
    All { algo: Algo, unroll: usize, step: bool },
    Partial { k: Size },
    Search { state: Option<Verbatim> },
    Lanes { state: Option<Verbatim> },
}

/// A table that can be emitted.
pub(crate) struct TableCall {
    pub root: TokenTree,
    pub algo: Algo,
    pub n: usize,
    /// An array of length `n`.
    pub items: Option<Verbatim>,
}

pub(crate) fn permutations(input: Input) -> Result<Call> {
    check_keys(&input, &["N", "K", "algo", "items", "ranks", "unroll"])?;
    let job = if let Some(k) = value(&input, "K") {
        let clashes = |key: &&Key| ["algo", "ranks", "unroll"].iter().any(|name| key.name == name);
        if let Some(Key { name, .. }) = input.keys.iter().find(clashes) {
            let message = format!(
                "`{name}` is for whole permutations and cannot go with `K`; remove one of them"
            );
            return Err(Error::new(name.span(), message));
        }
        parameters(&input, 1..=1, "`|p|`, as there is no `step` with `K`")?;
        Job::Partial { k: size("K", k, u32::MAX as usize)? }
    } else {
        let algo = algo(&input)?;
        let unroll = value(&input, "unroll").map_or(Ok(plan::default_unroll(algo)), unroll)?;
        let step = parameters(&input, 1..=2, "`|p|` or `|p, step|`")? == 2;
        Job::All { algo, unroll, step }
    };
    call(input, job)
}

pub(crate) fn search(input: Input) -> Result<Call> {
    check_keys(&input, &["N", "items", "state"])?;
    parameters(&input, 2..=2, "`|prefix, state|`")?;
    let state = value(&input, "state").cloned();
    call(input, Job::Search { state })
}

pub(crate) fn lanes(input: Input) -> Result<Call> {
    check_keys(&input, &["N", "items", "ranks", "state"])?;
    let state = value(&input, "state").cloned();
    let count = 1 + usize::from(state.is_some());
    parameters(&input, count..=count, "`|p|`, or `|p, state|` with the key `state`")?;
    if value(&input, "items").is_none() {
        let message = "`lanes!` needs `items = [..]`, whose type sets the width of a lane";
        return Err(Error::new(Span::call_site(), message));
    }
    call(input, Job::Lanes { state })
}

pub(crate) fn table(input: Input) -> Result<TableCall> {
    if let Some(Closure { tokens, form, .. }) = &input.closure {
        let message = match form {
            Form::Closure(_) | Form::Block(_) => {
                "a table takes no closure; remove it, or call `permutations!`"
            }
            Form::Path | Form::Other => {
                "a table takes only keys; write `key = value`, as in `N = 4`"
            }
        };
        return Err(Error::new_spanned(tokens, message));
    }
    check_keys(&input, &["N", "algo", "items"])?;
    let algo = algo(&input)?;
    let n = value(&input, "N").map(table_size).transpose()?;
    let items = value(&input, "items").cloned();
    let len = items.as_ref().map(|items| table_length(items, n)).transpose()?;
    let Some(n) = len.or(n) else {
        let message = "nothing to permute; add `N = 4` or `items = [..]`";
        return Err(Error::new(Span::call_site(), message));
    };
    Ok(TableCall { root: input.root, algo, n, items })
}

fn call(input: Input, job: Job) -> Result<Call> {
    let n = length(&input)?;
    let (items, ranks) = (value(&input, "items").cloned(), value(&input, "ranks").cloned());
    let Some(closure) = input.closure else {
        let last = input.keys.last().map(|key| &key.value);
        let message = "expected a comma and then a closure, such as `|p| ..`, after the keys";
        return Err(Error::new_spanned(last, message));
    };
    Ok(Call { root: input.root, n, items, ranks, closure, job })
}

fn check_keys(input: &Input, valid: &[&str]) -> Result<()> {
    if let Some(Closure { next: Some(next), .. }) = input.closure {
        let message = "the closure must come last; put each `key = value` before it";
        return Err(Error::new(next, message));
    }
    for (i, Key { name, .. }) in input.keys.iter().enumerate() {
        if !valid.iter().any(|valid| name == valid) {
            return Err(Error::new(name.span(), suggest::unknown("key", &name.to_string(), valid)));
        }
        if input.keys[..i].iter().any(|earlier| earlier.name == *name) {
            return Err(Error::new(name.span(), format!("`{name}` is given twice; remove one")));
        }
    }
    Ok(())
}

fn value<'a>(input: &'a Input, name: &str) -> Option<&'a Verbatim> {
    input.keys.iter().find(|key| key.name == name).map(|key| &key.value)
}

/// How many parameters the closure has. A function is taken to have the fewest allowed.
fn parameters(input: &Input, allowed: RangeInclusive<usize>, remedy: &str) -> Result<usize> {
    let Some(Closure { form: Form::Closure(head) | Form::Block(head), .. }) = &input.closure else {
        return Ok(*allowed.start());
    };
    if let Some(asyncness) = head.asyncness {
        let message = "the macro cannot await its closure; write `for p in Heap.iter(..) { .. }`";
        return Err(Error::new_spanned(asyncness, message));
    }
    if allowed.contains(&head.parameters) {
        return Ok(head.parameters);
    }
    let [open, close] = &head.bars;
    let message = format!("the closure has the wrong number of parameters; write {remedy}");
    Err(Error::new_spanned(quote!(#open #close), message))
}

/// The number of items, from `N` or from an array written in place.
fn length(input: &Input) -> Result<Option<Size>> {
    let n = value(input, "N").map(|n| size("N", n, MAX_N)).transpose()?;
    let items = value(input, "items");
    if n.is_none() && items.is_none() {
        let span =
            input.closure.as_ref().map_or_else(Span::call_site, |closure| closure.tokens.start());
        let message = "nothing to permute; put `N = 4` or `items = [..]` before the closure";
        return Err(Error::new(span, message));
    }
    let Some(Expr::Array(array)) = items.map(Verbatim::outline).transpose()? else {
        return Ok(n);
    };
    if array.elems.iter().any(may_vanish) {
        return Ok(n);
    }
    let len = count(&array, n.as_ref().and_then(Size::literal), MAX_N, TOO_MANY)?;
    Ok(n.or(Some(Size::Literal(len))))
}

/// A table's `N`, whose value the generator has to see.
fn table_size(expr: &Verbatim) -> Result<usize> {
    size("N", expr, MAX_TABLE)?.literal().ok_or_else(|| {
        let message =
            format!("a table's `N` must be a literal; write a number from 0 to {MAX_TABLE}");
        Error::new_spanned(expr, message)
    })
}

/// The length of a table's `items`, which the generator has to count.
fn table_length(items: &Verbatim, n: Option<usize>) -> Result<usize> {
    let Expr::Array(array) = items.outline()? else {
        let message = "a table's items must be listed in place; write `items = [a, b, c]`";
        return Err(Error::new_spanned(items, message));
    };
    if let Some(item) = array.elems.iter().find(|item| may_vanish(item)) {
        let message = "a table's item cannot have an attribute; put it on the `const` or `static`";
        return Err(Error::new_spanned(item, message));
    }
    let too_many = format!("a table takes at most {MAX_TABLE}; for more, call `permutations!`");
    count(&array, n, MAX_TABLE, &too_many)
}

/// Whether an item has an attribute, which may be a `cfg` that removes it.
fn may_vanish(item: &Expr) -> bool {
    item.to_token_stream().to_string().starts_with('#')
}

/// The length of `array`, which must agree with `n`.
fn count(array: &ExprArray, n: Option<usize>, max: usize, too_many: &str) -> Result<usize> {
    let len = array.elems.len();
    let message = match n {
        Some(n) if n != len => {
            format!("`items` has length {len} but `N` is {n}; make them agree, or leave out `N`")
        }
        _ if len <= max => return Ok(len),
        _ => format!("`items` has length {len}, but {too_many}"),
    };
    Err(Error::new_spanned(array, message))
}

fn size(key: &str, expr: &Verbatim, max: usize) -> Result<Size> {
    // A size is emitted in braces, and a second pair draws a warning, or hides a const generic.
    let inner = expr.within(Delimiter::Brace).map(Verbatim::bare);
    let inner = inner.filter(|inner| inner.outline::<Expr>().is_ok());
    let expr = inner.as_ref().unwrap_or(expr);
    let message = match expr.outline()? {
        // The literal is not emitted, so the compiler never sees its suffix.
        Expr::Lit(ExprLit { lit: Lit::Int(int), .. }) if !is_integer_suffix(int.suffix()) => {
            format!("`{key}` must be a whole number; remove the suffix `{}`", int.suffix())
        }
        Expr::Lit(ExprLit { lit: Lit::Int(int), .. }) if !int.base10_digits().starts_with('-') => {
            match int.base10_parse() {
                Ok(size) if size <= max => return Ok(Size::Literal(size)),
                _ if max == MAX_N => format!("`{key}` is too large: {TOO_MANY}"),
                _ => format!("`{key}` is too large; use a number from 0 to {max}"),
            }
        }
        Expr::Lit(_) | Expr::Unary(ExprUnary { op: UnOp::Neg(_), .. }) => {
            format!("`{key}` must be a whole number from 0 to {max}")
        }
        _ => return Ok(Size::Const(expr.clone())),
    };
    Err(Error::new_spanned(expr, message))
}

/// Whether a literal's suffix is empty or names an integer type.
fn is_integer_suffix(suffix: &str) -> bool {
    let width = suffix.strip_prefix(['i', 'u']);
    suffix.is_empty() || matches!(width, Some("8" | "16" | "32" | "64" | "128" | "size"))
}

fn algo(input: &Input) -> Result<Algo> {
    let Some(expr) = value(input, "algo") else { return Ok(Algo::Heap) };
    let name = expr.to_token_stream().to_string();
    name.parse().map_err(|_| {
        let valid: Vec<String> = Algo::ALL.iter().map(Algo::to_string).collect();
        let unknown = suggest::unknown("algorithm", &name, &valid);
        Error::new_spanned(expr, format!("{unknown}; to choose at run time, use `Algo::for_each`"))
    })
}

fn unroll(expr: &Verbatim) -> Result<usize> {
    match size("unroll", expr, MAX_BLOCK) {
        Ok(Size::Literal(unroll @ 1..)) => Ok(unroll),
        _ => Err(Error::new_spanned(
            expr,
            format!("`unroll` must be a literal from 1 to {MAX_BLOCK}"),
        )),
    }
}
