//! TSPLIB maps: lines of `KEY: value`, then sections of numbers.

use super::cells::{self, Cell};
use super::format::{Format, Table, count};
use super::metric::{self, Metric};
use super::number::{self, Unit};
use super::text;

const SECTIONS: [&str; 3] = ["NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION"];

/// A key, with the words of its value or the numbers of its section.
type Entry = (Cell, Vec<Cell>);

/// Whether the text has keys that only TSPLIB has.
pub fn is_tsplib(text: &str) -> bool {
    let keys: [&str; 2] = ["EDGE_WEIGHT_", "NODE_COORD_"];
    text.lines().any(|line| keys.iter().any(|key| line.trim().to_uppercase().starts_with(key)))
}

/// The distances of a map.
pub fn read(format: &Format, text: &str) -> Result<Table, String> {
    let entries: Vec<Entry> = entries(text)?;
    if let Some(kind) = value(&entries, "TYPE").ok().filter(|c| c.text != "TSP" && c.text != "ATSP")
    {
        return Err(kind.fault("is not a supported TYPE; use TSP or ATSP"));
    }
    let size: &Cell = value(&entries, "DIMENSION")?;
    let n: usize = format.size(&size.text, size.line)?;
    let kind: &Cell = value(&entries, "EDGE_WEIGHT_TYPE")?;
    if kind.text == "EXPLICIT" {
        return explicit(&entries, n, format.max_value);
    }
    let metric: Metric = metric::named(&kind.text)
        .ok_or_else(|| kind.fault("is not supported; use EUC_2D, CEIL_2D, GEO, ATT or EXPLICIT"))?;
    let points: Vec<[f64; 2]> = points(&entries, n)?;
    let distance = |i: usize, j: usize| match metric(points[i], points[j]) {
        _ if i == j => Ok(0),
        length if length <= format.max_value as f64 => Ok(length as i64),
        _ => Err(format!("nodes {} and {} are too far apart; use a larger unit", i + 1, j + 1)),
    };
    let rows = (0..n).map(|i| (0..n).map(|j| distance(i, j)).collect());
    Ok((rows.collect::<Result<_, _>>()?, Unit(0)))
}

fn entries(text: &str) -> Result<Vec<Entry>, String> {
    let mut entries: Vec<Entry> = Vec::new();
    for (text, line) in text::lines(text) {
        let mut words: Vec<Cell> = cells::words(&text.to_uppercase(), line, &[':']);
        let Some(first) = words.first() else { continue };
        let is_key = text.contains(':') || first.text.contains('_') || words.len() == 1;
        match entries.last_mut() {
            _ if first.text == "EOF" => break,
            Some((key, numbers))
                if SECTIONS.contains(&&*key.text) && (first.is_number() || !is_key) =>
            {
                numbers.append(&mut words);
            }
            _ if first.text.ends_with("_SECTION") && !SECTIONS.contains(&&*first.text) => {
                return Err(first.fault("is not supported; delete it to solve the plain map"));
            }
            _ => entries.push((words.remove(0), words)),
        }
    }
    Ok(entries)
}

/// The one entry with this key.
fn entry<'a>(entries: &'a [Entry], name: &str) -> Result<&'a Entry, String> {
    let mut found = entries.iter().filter(|(key, _)| key.text == name);
    match (found.next(), found.next()) {
        (Some(entry), None) => Ok(entry),
        (_, Some((again, _))) => Err(again.fault("is given twice; delete one")),
        (None, None) => Err(format!("this TSPLIB map has no {name}; add it")),
    }
}

fn value<'a>(entries: &'a [Entry], name: &str) -> Result<&'a Cell, String> {
    let (key, words) = entry(entries, name)?;
    words.first().ok_or_else(|| key.fault("has no value; add one"))
}

/// The coordinates, in the order of the nodes' numbers.
fn points(entries: &[Entry], n: usize) -> Result<Vec<[f64; 2]>, String> {
    let (key, cells) = entry(entries, "NODE_COORD_SECTION")?;
    count(key.line, &format!("a section of {n} nodes"), 3 * n, cells.len())?;
    let coordinate = |cell: &Cell| {
        let value = cell.text.parse::<f64>().ok().filter(|value| value.is_finite());
        value.ok_or_else(|| cell.fault("is not a coordinate; write it like 12.5"))
    };
    let mut points: Vec<Option<[f64; 2]>> = vec![None; n];
    for node in cells.chunks(3) {
        let index = node[0].text.parse::<usize>().ok().and_then(|i| i.checked_sub(1));
        let place = index.and_then(|i| points.get_mut(i)).filter(|place| place.is_none());
        let fault = || node[0].fault(&format!("is not a new node; number them from 1 to {n}"));
        *place.ok_or_else(fault)? = Some([coordinate(&node[1])?, coordinate(&node[2])?]);
    }
    Ok(points.into_iter().flatten().collect())
}

fn explicit(entries: &[Entry], n: usize, most: i64) -> Result<Table, String> {
    let layout: &Cell = value(entries, "EDGE_WEIGHT_FORMAT")?;
    // A triangle by columns is the other triangle by rows.
    let given: fn(&(usize, usize)) -> bool = match layout.text.as_str() {
        "FULL_MATRIX" => |_| true,
        "UPPER_ROW" | "LOWER_COL" => |(i, j)| i < j,
        "LOWER_ROW" | "UPPER_COL" => |(i, j)| i > j,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |(i, j)| i <= j,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |(i, j)| i >= j,
        _ => return Err(layout.fault("is not a layout; use one like FULL_MATRIX or UPPER_ROW")),
    };
    let all = (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
    let places: Vec<(usize, usize)> = all.filter(given).collect();
    let (key, cells) = entry(entries, "EDGE_WEIGHT_SECTION")?;
    count(key.line, &format!("{} of size {n}", layout.text), places.len(), cells.len())?;
    let (weights, unit) = number::scale(cells, b' ', most)?;
    let mut rows: Vec<Vec<i64>> = vec![vec![0; n]; n];
    for ((i, j), weight) in places.into_iter().zip(weights) {
        rows[i][j] = weight;
        if !given(&(j, i)) {
            rows[j][i] = weight;
        }
    }
    Ok((rows, unit))
}
