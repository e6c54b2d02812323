//! Nested lists, as programs write them.

use crate::{Cell, Result, token::QUOTES};
use std::vec;

const BRACKETS: [(&str, &str); 3] = [("[", "]"), ("(", ")"), ("{", "}")];

/// A value, and its name if it follows `name =` or `name:`.
pub(crate) struct Item {
    pub name: Option<Cell>,
    pub value: Value,
}

pub(crate) enum Value {
    /// A number, a name or a string.
    Word(Cell),
    /// The items between brackets of any kind.
    List(Vec<Item>),
}

type Tokens = vec::IntoIter<Cell>;

/// Parses the top-level items.
pub(crate) fn parse(tokens: Vec<Cell>) -> Result<Vec<Item>> {
    let mut tokens = tokens.into_iter();
    let mut items = Vec::new();
    while let Some(first) = tokens.next() {
        let first: Cell = declared_name(first, &mut tokens);
        items.push(item(first, &mut tokens)?);
        skip(&mut tokens, &[",", ";"]);
    }
    Ok(items)
}

pub(crate) fn is_opening(token: &Cell) -> bool {
    closing_for(token).is_some()
}

/// Whether two tokens are a bracket and a number.
pub(crate) fn opens_numbers(pair: &[Cell]) -> bool {
    is_opening(&pair[0]) && unquoted(&pair[1]).is_number()
}

pub(crate) fn is_closing(token: &Cell) -> bool {
    BRACKETS.iter().any(|(_, closing)| token.is(closing))
}

/// The token without its quotes.
pub(crate) fn unquoted(token: &Cell) -> Cell {
    Cell::new(token.text.trim_matches(QUOTES), token.line)
}

/// Takes a declaration such as `const int d[3][3]` or `let d: [[u32; 3]; 3]` up to its `=`, and
/// returns the name. Returns `first` if it does not start a declaration.
fn declared_name(first: Cell, tokens: &mut Tokens) -> Cell {
    let ahead: &[Cell] = tokens.as_slice();
    let Some(length) = ahead.iter().position(|token| token.is("=")) else { return first };
    let words: &[Cell] = &ahead[..length];
    let name: &Cell = words.iter().take_while(|token| !token.is(":")).last().unwrap_or(&first);
    let is_word = |token: &Cell| token.text.starts_with(|c: char| c.is_alphabetic() || c == '_');
    let has_data: bool = words.windows(2).any(opens_numbers) || words.iter().any(|t| t.is("("));
    if !is_word(&first) || !is_word(name) || has_data || ahead[length].line != first.line {
        return first;
    }
    let name: Cell = name.clone();
    tokens.take(length).for_each(drop);
    name
}

fn item(first: Cell, tokens: &mut Tokens) -> Result<Item> {
    if !skip(tokens, &["=", ":"]) {
        return Ok(Item { name: None, value: value(first, tokens)? });
    }
    let next = tokens.next().ok_or_else(|| first.fault("has no value"))?;
    if first.text.contains("][") && next.is_number() {
        return Err(first.fault("may change the numbers; give the lists alone"));
    }
    Ok(Item { name: Some(unquoted(&first)), value: value(next, tokens)? })
}

fn value(first: Cell, tokens: &mut Tokens) -> Result<Value> {
    if let Some(closing) = closing_for(&first) {
        list(&first, closing, tokens).map(Value::List)
    } else if is_closing(&first) || first.is_any_of(&[",", ";", "=", ":"]) {
        Err(first.fault("is out of place; check the brackets and the commas"))
    } else if !first.is_number() && skip(tokens, &["("]) {
        call(&first, tokens)
    } else {
        Ok(Value::Word(unquoted(&first)))
    }
}

/// The items up to `closing`. Where semicolons separate them, as in MATLAB, each part is a list.
fn list(opening: &Cell, closing: &str, tokens: &mut Tokens) -> Result<Vec<Item>> {
    let items: Vec<Item> = row(opening, closing, tokens)?;
    if skip(tokens, &[closing]) {
        return Ok(items);
    }
    let mut rows: Vec<Vec<Item>> = vec![items];
    while skip(tokens, &[";"]) {
        rows.push(row(opening, closing, tokens)?);
    }
    skip(tokens, &[closing]);
    Ok(rows.into_iter().map(|row| Item { name: None, value: Value::List(row) }).collect())
}

/// The items before `closing` or a semicolon, with commas between all of them or none.
fn row(opening: &Cell, closing: &str, tokens: &mut Tokens) -> Result<Vec<Item>> {
    let mut items = Vec::new();
    let mut commas = 0;
    while !is_next(tokens, &[closing, ";"]) {
        let first = tokens.next().ok_or_else(|| opening.fault("is never closed"))?;
        items.push(item(first, tokens)?);
        commas += usize::from(skip(tokens, &[","]));
    }
    if commas > 0 && commas + 1 < items.len() {
        return Err(opening.fault("opens a list that lacks a comma; write decimals like 2.5"));
    }
    Ok(items)
}

/// The first argument of a constructor, such as `array([1, 2], dtype=int8)`. Other calls fail.
fn call(function: &Cell, tokens: &mut Tokens) -> Result<Value> {
    if !is_constructor(&function.text) {
        return Err(function.fault("may change the numbers; give the lists alone"));
    }
    let first = list(function, ")", tokens)?.into_iter().next();
    first.map(|argument| argument.value).ok_or_else(|| function.fault("is empty"))
}

fn is_constructor(path: &str) -> bool {
    const ARRAYS: [&str; 4] = ["array", "asarray", "matrix", "tensor"];
    const SCALARS: [&str; 3] = ["int", "uint", "float"];
    let name = path.rsplit_once('.').map_or(path, |(_, name)| name);
    let is_sized =
        |scalar| name.strip_prefix(scalar).is_some_and(|bits| bits.parse::<u8>().is_ok());
    ARRAYS.contains(&name) || name == "float" || SCALARS.into_iter().any(is_sized)
}

fn closing_for(token: &Cell) -> Option<&'static str> {
    BRACKETS.iter().find(|(opening, _)| token.is(opening)).map(|&(_, closing)| closing)
}

/// Takes the next token if it is one of `marks`.
fn skip(tokens: &mut Tokens, marks: &[&str]) -> bool {
    is_next(tokens, marks) && tokens.next().is_some()
}

fn is_next(tokens: &Tokens, marks: &[&str]) -> bool {
    tokens.as_slice().first().is_some_and(|token| token.is_any_of(marks))
}
