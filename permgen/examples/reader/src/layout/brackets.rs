//! Lists as Python, JSON, MATLAB, JavaScript, Rust or C write them. Each innermost list is a row.

use crate::cell::{check_count, left_over};
use crate::literal::{self, Item, Value};
use crate::{Cell, Kind, Line, Result, Row, Shape, Table, text, token};

pub(crate) fn read(shape: Shape, text: &str) -> Option<Result<Table>> {
    let tokens: Row = tokens(text);
    is_bracketed(&tokens).then(|| table(shape, tokens))
}

/// A last attempt after the other layouts have failed. Reads MATLAB's rows without brackets, or
/// reports what follows a complete matrix in brackets.
pub(crate) fn read_unmarked(shape: Shape, text: &str) -> Option<Result<Table>> {
    let tokens: Row = tokens(text);
    if let Some(end) = tokens.iter().rposition(literal::is_closing) {
        let (lists, rest) = tokens.split_at(end + 1);
        let extra: &Cell = rest.iter().find(|token| !token.is_any_of(&[",", ";"]))?;
        let is_whole: bool = table(shape, lists.to_vec()).is_ok();
        return is_whole.then(|| Err(left_over(extra)));
    }
    let is_name = |at: usize| tokens[at..].iter().take(2).any(|token| token.is("="));
    let rows: Row =
        (0..tokens.len()).filter(|&at| !is_name(at)).map(|at| tokens[at].clone()).collect();
    let is_bare: bool = rows.iter().all(|token| token.is_number() || token.is_any_of(&[",", ";"]));
    let start: usize = rows.first()?.line;
    // In CSV, there is just one number between semicolons, as in `0,5;1,5`.
    let is_row = |text: &str| Cell::new(text.trim(), start).holds_several_numbers();
    let has_rows = |line: &Line| {
        line.number >= start && line.text.contains(';') && line.text.split(';').any(is_row)
    };
    let bracketed: Row = [vec![Cell::new("[", start)], rows, vec![Cell::new("]", start)]].concat();
    (is_bare && text::lines(text).iter().any(has_rows)).then(|| table(shape, bracketed))
}

fn tokens(text: &str) -> Row {
    token::split(&text::lines(text))
        .into_iter()
        .skip_while(|line| is_title(line))
        .flatten()
        .collect()
}

/// Whether the line is empty, or has words and starts no list, as a title or an `import` does.
fn is_title(line: &[Cell]) -> bool {
    let (Some(first), Some(last)) = (line.first(), line.last()) else { return true };
    // Parentheses within a line, as in `Distances (km)`, are prose.
    let starts_list: bool =
        line.iter().any(|token| token.is_any_of(&["[", "{", "="])) || first.is("(") || last.is("(");
    let is_word = |token: &Cell| token.has_letter() && !token.is_number();
    line.iter().any(is_word) && !starts_list
}

/// Labels and titles may hold brackets too, but a table of any other layout ends with a number.
fn is_bracketed(tokens: &[Cell]) -> bool {
    let last = tokens.iter().rfind(|token| !token.is_any_of(&[",", ";"]));
    last.is_some_and(literal::is_closing) && tokens.windows(2).any(literal::opens_numbers)
}

/// Turns line ends into semicolons if the text is MATLAB's, where both end a row. The signs of
/// MATLAB are a semicolon between numbers, or just one pair of brackets for each matrix.
fn with_row_ends(shape: Shape, tokens: Row) -> Row {
    let lists: usize = tokens.iter().filter(|token| token.is("[")).count();
    let is_flat = matches!((shape.kind, lists), (Kind::Distances, 1) | (Kind::TwoMatrices, 2));
    let parts_rows =
        |three: &[Cell]| three[0].is_number() && three[1].is(";") && three[2].is_number();
    if !is_flat && !tokens.windows(3).any(parts_rows) {
        return tokens;
    }
    let same_row = |a: &Cell, b: &Cell| a.line == b.line || !a.is_number() || !b.is_number();
    tokens.chunk_by(same_row).collect::<Vec<&[Cell]>>().join(&Cell::new(";", 0))
}

/// An innermost list, which is never empty.
struct List {
    name: Option<Cell>,
    cells: Row,
}

fn table(shape: Shape, tokens: Vec<Cell>) -> Result<Table> {
    let lists = innermost(None, literal::parse(with_row_ends(shape, tokens))?)?;
    let first = lists.first().ok_or("the brackets hold no list of numbers")?;
    let size = first.cells.len();
    for (list, row) in lists.iter().zip(0..) {
        let is_extra: bool = row >= shape.height(size);
        check_count(&list.cells[0], size, list.cells.len())
            .map_err(|fault| if is_extra { left_over(&list.cells[0]) } else { fault })?;
    }
    match (named(&lists, "x"), named(&lists, "y")) {
        (None, _) | (_, None) => matrix(shape, &lists, size),
        _ if shape.kind == Kind::TwoMatrices => matrix(shape, &lists, size),
        (Some(x), Some(y)) if lists.len() == 2 => Table::from_points(shape, x, y, b','),
        (Some(x), _) => Err(x[0].fault(
            "may start a row or the values of x; for rows, rename x; \
             for points, give just x and y",
        )),
    }
}

/// The innermost lists among the items of a list called `name`, which may itself be the only one.
fn innermost(name: Option<Cell>, items: Vec<Item>) -> Result<Vec<List>> {
    let (mut cells, mut lists) = (Row::new(), Vec::new());
    for item in items {
        match item.value {
            Value::List(inner) => lists.extend(innermost(item.name, inner)?),
            // A setting, such as `"unit": "km"`.
            Value::Word(_) if item.name.is_some() => {}
            Value::Word(word) => cells.push(word),
        }
    }
    match cells.first() {
        None => Ok(lists),
        Some(_) if lists.is_empty() => Ok(vec![List { name, cells }]),
        Some(stray) => Err(stray.fault("stands outside the rows; give just a list for each row")),
    }
}

fn named<'a>(lists: &'a [List], name: &str) -> Option<&'a Row> {
    // C puts the length after the name, as in `x[3]`.
    let is_name = |cell: &Cell| cell.split(&['[']).first().is_some_and(|word| word.is(name));
    lists.iter().find(|list| list.name.as_ref().is_some_and(is_name)).map(|list| &list.cells)
}

fn matrix(shape: Shape, lists: &[List], size: usize) -> Result<Table> {
    let cells: Row = lists.iter().flat_map(|list| list.cells.clone()).collect();
    let (found, needed): (usize, usize) = (lists.len(), shape.height(size));
    let are_alike: bool = lists.iter().all(|list| list.name.is_some() == lists[0].name.is_some());
    if size == 2 && found > 2 && are_alike && shape.kind != Kind::TwoMatrices {
        return Table::from_pairs(shape, &cells, b',').map(Table::noting_pairs);
    }
    let table: Table = Table::from_rows(shape, size, &cells, b',')?;
    if found != needed {
        let fix = "give a list for each row, or two lists named x and y";
        let fault = format!("starts {found} lists of {size}, but there must be {needed}; {fix}");
        let extra = lists.get(needed).map(|list| format!("; {}", left_over(&list.cells[0])));
        return Err(cells[0].fault(&fault) + &extra.unwrap_or_default());
    }
    Ok(table.noting_diagonal(shape))
}
