//! From the lines of a Python or JSON literal to its words and punctuation.

use super::cell::Cell;
use super::text::Line;

const PUNCTUATION: [char; 10] = ['[', ']', '(', ')', '{', '}', ',', ';', '=', ':'];
pub const QUOTES: [char; 2] = ['"', '\''];

/// The tokens of the line, up to any comment. A string keeps its quotes.
pub fn split(line: &Line) -> Vec<Cell> {
    let mut tokens = Vec::new();
    let mut rest = line.text.trim_start();
    while !rest.is_empty() && !rest.starts_with('#') {
        let (token, after) = rest.split_at(token_length(rest));
        tokens.push(Cell::new(token, line.number));
        rest = after.trim_start();
    }
    tokens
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

/// A name takes its subscript with it, as in `data["distances"]` or `Out[3]`.
fn word_length(text: &str) -> usize {
    let ends_word = |c: char| c.is_whitespace() || c == '#' || PUNCTUATION.contains(&c);
    let (word, after) = text.split_at(text.find(ends_word).unwrap_or(text.len()));
    let has_subscript = word.starts_with(char::is_alphabetic) && after.starts_with('[');
    word.len() + if has_subscript { length_through(after, "]") } else { 0 }
}

/// The length from the mark that opens the text through `closing`, or else to the end.
fn length_through(text: &str, closing: &str) -> usize {
    text[1..].find(closing).map_or(text.len(), |inside| inside + 2)
}
