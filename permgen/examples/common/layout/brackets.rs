//! The layout *brackets*.

use crate::common::cell::{Cell, Row, check_count};
use crate::common::literal::{self, Item, Value};
use crate::common::shape::{Kind, Shape};
use crate::common::table::Table;
use crate::common::text::{self, Line};
use crate::common::token;

/// Lists as Python, JSON or NumPy write them. Each innermost list is a row.
///
/// ```text
/// array([[0., 5., 9.],
///        [5., 0., 3.],
///        [9., 3., 0.]], dtype=float32)
/// ```
pub fn read(shape: Shape, text: &str) -> Option<Result<Table, String>> {
    let lines = text::lines(text);
    let tokens: Vec<Cell> =
        lines.iter().skip_while(|line| is_title(line)).flat_map(token::split).collect();
    is_bracketed(&tokens).then(|| table(shape, tokens))
}

/// Whether the line has words and starts no list, as a title or an `import` does.
fn is_title(line: &Line) -> bool {
    let text = line.text.trim();
    // Parentheses within a line, as in `Distances (km)`, are prose.
    let starts_list =
        text.contains(['[', '{', '=']) || text.starts_with('(') || text.ends_with('(');
    text.contains(char::is_alphabetic) && !starts_list
}

/// Labels and titles may hold brackets too, but a table of any other layout ends with a number.
fn is_bracketed(tokens: &[Cell]) -> bool {
    let last = tokens.iter().rfind(|token| !token.is_any_of(&[",", ";"]));
    let opens_numbers =
        |pair: &[Cell]| literal::is_opening(&pair[0]) && literal::unquoted(&pair[1]).is_number();
    last.is_some_and(literal::is_closing) && tokens.windows(2).any(opens_numbers)
}

/// An innermost list, which is never empty.
struct List {
    name: Option<Cell>,
    cells: Row,
}

fn table(shape: Shape, tokens: Vec<Cell>) -> Result<Table, String> {
    let lists = innermost(None, literal::parse(tokens)?)?;
    let first = lists.first().ok_or("the brackets hold no list of numbers")?;
    let size = first.cells.len();
    for list in &lists {
        check_count(&list.cells[0], size, list.cells.len())?;
    }
    match (named(&lists, "x"), named(&lists, "y")) {
        (Some(x), Some(y)) if shape.kind != Kind::TwoMatrices => points(shape, &lists, x, y),
        _ => matrix(shape, &lists, size),
    }
}

/// The innermost lists among the items of a list called `name`, which may itself be the only one.
fn innermost(name: Option<Cell>, items: Vec<Item>) -> Result<Vec<List>, String> {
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
        Some(stray) => Err(stray.fault("stands outside the rows; delete it")),
    }
}

fn named<'a>(lists: &'a [List], name: &str) -> Option<&'a List> {
    lists.iter().find(|list| list.name.as_ref().is_some_and(|cell| cell.is(name)))
}

fn points(shape: Shape, lists: &[List], x: &List, y: &List) -> Result<Table, String> {
    if lists.len() > 2 {
        let fix = "for rows, delete the names; for points, keep only x and y";
        return Err(x.cells[0].fault(&format!("may start a row or the values of x; {fix}")));
    }
    Table::from_points(shape, &x.cells, &y.cells, b',')
}

fn matrix(shape: Shape, lists: &[List], size: usize) -> Result<Table, String> {
    let cells: Row = lists.iter().flat_map(|list| list.cells.clone()).collect();
    let table = Table::from_rows(shape, size, &cells, b',')?;
    let (found, needed) = (lists.len(), shape.height(size));
    if found != needed {
        let fix = "give a list for each row, or two lists named x and y";
        let fault = format!("starts {found} lists of {size}, but there must be {needed}; {fix}");
        return Err(cells[0].fault(&fault));
    }
    Ok(table)
}
