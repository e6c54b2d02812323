//! A tokenizer for array literals pasted from source code.

use crate::{Cell, Line, Row, spelling};

const PUNCTUATION: [char; 10] = ['[', ']', '(', ')', '{', '}', ',', ';', '=', ':'];
pub(crate) const QUOTES: [char; 2] = ['"', '\''];

/// Rust's prefixes for a vector or a slice, which are dropped.
const PREFIXES: [&str; 4] = ["&", "vec!", "&vec!", "array!"];

/// The tokens of each line, without comments. A string keeps its quotes.
pub(crate) fn split(lines: &[Line]) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    let mut in_comment: bool = false;
    for line in lines {
        // MATLAB continues a line that ends with `...`.
        let is_continued = |row: &Row| row.len() > 1 && row[row.len() - 1].is("...");
        let continued = rows.last().is_some_and(is_continued).then(|| rows.pop()).flatten();
        let mut tokens: Row = continued.unwrap_or_default();
        let number: usize = tokens.pop().map_or(line.number, |dots| dots.line);
        let mut rest: &str = line.text.trim_start();
        while !rest.is_empty() {
            if in_comment || rest.starts_with("/*") {
                let after: Option<&str> = rest.split_once("*/").map(|(_, after)| after);
                (in_comment, rest) = (after.is_none(), after.unwrap_or(""));
            } else if starts_comment(rest, tokens.last()) {
                break;
            } else {
                let token: &str = &rest[..token_length(rest)];
                tokens.push(Cell::new(&without_type(token), number));
                rest = &rest[token.len()..];
            }
            rest = rest.trim_start();
        }
        tokens.retain(|token| !token.is_any_of(&PREFIXES));
        rows.push(tokens);
    }
    rows
}

/// After a call, as in `array(…) // 2`, `//` and `%` are Python's operators, not comments.
fn starts_comment(text: &str, previous: Option<&Cell>) -> bool {
    let follows_call: bool = previous.is_some_and(|token| token.is(")"));
    text.starts_with('#') || (!follows_call && (text.starts_with("//") || text.starts_with('%')))
}

/// `1000` from `1_000u32`, and `2.5` from `2.5f`. Other tokens stay as they are.
fn without_type(token: &str) -> String {
    const TYPES: &str = "u8 u16 u32 u64 usize i8 i16 i32 i64 isize f32 f64 f F u U L LL UL ULL";
    let (digits, suffix) =
        token.split_at(token.find(|c| "uifFUL".contains(c)).unwrap_or(token.len()));
    let digits: String = digits.replace('_', "");
    let is_type: bool = suffix.is_empty() || TYPES.split(' ').any(|name| name == suffix);
    if is_type && spelling::is_number(&digits) { digits } else { token.into() }
}

fn token_length(text: &str) -> usize {
    if text.starts_with(PUNCTUATION) {
        1
    } else if text.starts_with(QUOTES) {
        length_through(text, &text[..1])
    } else {
        word_length(text)
    }
}

/// A name's token includes its path and subscripts, as in `f64::MAX`, `Out[3]` or `d[3][3]`.
fn word_length(text: &str) -> usize {
    let ends_word = |c: char| c.is_whitespace() || c == '#' || PUNCTUATION.contains(&c);
    let is_in_path = |at: usize| text[at..].starts_with("::") || text[..at].ends_with(':');
    let end = text.char_indices().find(|&(at, c)| ends_word(c) && !(c == ':' && is_in_path(at)));
    let mut length: usize = end.map_or(text.len(), |(at, _)| at);
    let is_name: bool = text.starts_with(char::is_alphabetic) && !text[..length].ends_with('!');
    while is_name && text[length..].starts_with('[') {
        length += length_through(&text[length..], "]");
    }
    length
}

/// The length of `text` up to and including `closing`, which is sought after the first byte.
fn length_through(text: &str, closing: &str) -> usize {
    text[1..].find(closing).map_or(text.len(), |inside| inside + 2)
}
