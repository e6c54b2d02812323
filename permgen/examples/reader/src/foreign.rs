//! Recognises formats that are not read, so that the message can name them.

use crate::cell::{count_numbers, counts_up, filled};
use crate::{Cell, Grid, Kind, Line, Row, Shape, text, token};

/// A fault if each row is a road: the header says so, or the first two of three columns name each
/// city at least twice.
pub(crate) fn refuse_edge_list(shape: Shape, rows: &[Row]) -> Option<String> {
    let width: usize = rows.last()?.len();
    let is_data = |row: &&Row| row.len() == width && count_numbers(row) > 0;
    let (above, rows) = rows.split_at(rows.len() - rows.iter().rev().take_while(is_data).count());
    if shape.kind != Kind::Distances || rows.is_empty() {
        return None;
    }
    let grid: Grid = Grid::new(above.last(), rows);
    let names: Row = above.last().map_or(Row::new(), filled);
    let are_ends = |three: &[Cell]| {
        three[0].is_any_of(&["from", "source", "src", "origin", "start", "u"])
            && three[1].is_any_of(&["to", "target", "dst", "dest", "destination", "end", "v"])
    };
    let is_named: bool = grid.width() > 2 && names.windows(3).any(are_ends);
    let roads = grid.rows.iter().filter(|row| row.len() == 3 && row[0].text != row[1].text);
    let mut ends: Vec<&str> = roads.flat_map(|row| [&*row[0].text, &*row[1].text]).collect();
    ends.sort_unstable();
    let is_linked: bool = ends.len() > 4 && ends.chunk_by(|a, b| a == b).all(|city| city.len() > 1);
    let is_matrix: bool = grid.has_constant_diagonal() || grid.mirrors(&names);
    let fault: &str = "may start an edge list; give a matrix, or columns named x and y";
    ((is_named || is_linked) && !is_matrix).then(|| grid.side[0].fault(fault))
}

/// A better message for a text that no layout could read, if it is a known kind of printout.
pub(crate) fn explain(text: &str) -> Option<String> {
    let lines: Vec<Line> = text::lines(text);
    let rows: Vec<Row> = token::split(&lines);
    let mut data = rows.iter().filter(|row| count_numbers(row) > 0 || row.len() <= 2).flatten();
    if let Some(dots) = data.find(|token| token.is_any_of(&["...", "…"])) {
        return Some(dots.fault("shows that the data was cut short; save all of it as CSV"));
    }
    let at: usize = (1..lines.len()).find(|&at| starts_dist(&lines, at) || wraps(&lines, at))?;
    let (line, fix): (usize, &str) = (lines[at].number, "write.csv(as.matrix(d), \"d.csv\")");
    Some(format!("line {line}: this looks like R's dist() or a wrapped matrix; save it with {fix}"))
}

/// Whether line `at` is the first row of R's `dist()`: the second column's label, and one number.
fn starts_dist(lines: &[Line], at: usize) -> bool {
    let [header, row]: [Row; 2] = [at - 1, at].map(|at| Cell::new(lines[at].text, 0).split(&[]));
    let [label, .., last] = &row[..] else { return false };
    let is_header: bool = count_numbers(&header) == 0 || (header[0].is("1") && counts_up(&header));
    let has_one_number: bool = last.is_number() && count_numbers(&row[1..]) == 1;
    is_header && has_one_number && header.iter().skip(1).any(|name| name.text == label.text)
}

/// Whether line `at` repeats an earlier row's label, below a new header that is blank above it.
fn wraps(lines: &[Line], at: usize) -> bool {
    let indent = |line: &Line| line.text.len() - line.text.trim_start().len();
    let (header, row): (&Line, &Line) = (&lines[at - 1], &lines[at]);
    let label: &str = row.text.split_whitespace().next().unwrap_or("");
    indent(header) > indent(row) + label.chars().count()
        && lines[..at - 1].iter().any(|line| line.text.split_whitespace().next() == Some(label))
        && lines[..at - 1].iter().all(|line| line.text != header.text)
}
