//! Lines of `KEY: value`, and then sections of numbers.

use crate::cell::{check_count, check_total};
use crate::{Cell, Kind, Line, Result, Row, Shape, Table, metric, number, text};
use rust_decimal::Decimal;
use std::collections::HashMap;

const SECTIONS: [&str; 3] = ["NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION"];

pub(crate) fn read(shape: Shape, text: &str) -> Option<Result<Table>> {
    let lines = text::lines(text);
    lines.iter().any(has_tsplib_key).then(|| map(shape, &lines))
}

/// Whether the line has a key that only TSPLIB has.
fn has_tsplib_key(line: &Line) -> bool {
    let text = line.text.trim().to_uppercase();
    text.starts_with("EDGE_WEIGHT_") || text.starts_with("NODE_COORD_")
}

fn map(shape: Shape, lines: &[Line]) -> Result<Table> {
    if shape.kind != Kind::Distances {
        return Err("this is a TSPLIB map; give it to branch_and_bound".into());
    }
    let entries = entries(lines)?;
    if let Some(kind) = value(&entries, "TYPE").ok().filter(|t| !t.is_any_of(&["TSP", "ATSP"])) {
        return Err(kind.fault("is not a supported TYPE; use TSP or ATSP"));
    }
    let size = shape.size(value(&entries, "DIMENSION")?)?;
    Ok(Table::new(size, distances(&entries, size)?))
}

fn distances(entries: &[Row], n: usize) -> Result<Vec<Decimal>> {
    let kind = value(entries, "EDGE_WEIGHT_TYPE")?;
    if kind.is("EXPLICIT") {
        let format = value(entries, "EDGE_WEIGHT_FORMAT")?;
        return explicit(format, entry(entries, "EDGE_WEIGHT_SECTION")?, n);
    }
    let metric = metric::named(&kind.text)
        .ok_or_else(|| kind.fault("is not supported; use EUC_2D, CEIL_2D, GEO, ATT or EXPLICIT"))?;
    let points = points(entry(entries, "NODE_COORD_SECTION")?, n)?;
    metric::matrix(n, |[i, j]| metric(points[i], points[j]).try_into().ok())
}

/// Each key, followed by the words of its value or the numbers of its section.
fn entries(lines: &[Line]) -> Result<Vec<Row>> {
    let mut entries: Vec<Row> = Vec::new();
    for line in lines {
        let words = Cell::new(&line.text.to_uppercase(), line.number).split(&[':', '"']);
        let Some(first) = words.first() else { continue };
        if first.is("EOF") {
            break;
        }
        let is_known_section = first.is_any_of(&SECTIONS);
        if first.text.ends_with("_SECTION") && !is_known_section {
            return Err(first.fault("is not supported; only plain maps are solved"));
        }
        match entries.last_mut().filter(|entry| entry[0].is_any_of(&SECTIONS)) {
            Some(section) if !starts_entry(line, &words) => section.extend(words),
            _ => entries.push(words),
        }
    }
    Ok(entries)
}

/// Whether the line has a key, and so ends the section above it.
fn starts_entry(line: &Line, words: &[Cell]) -> bool {
    let looks_like_key = line.text.contains([':', '_']) || words.len() == 1;
    looks_like_key && !words[0].is_number()
}

/// The one entry with this key.
fn entry<'a>(entries: &'a [Row], key: &str) -> Result<&'a Row> {
    let mut found = entries.iter().filter(|entry| entry[0].is(key));
    let entry = found.next().ok_or_else(|| lacks(key))?;
    found.next().map_or(Ok(entry), |again| Err(again[0].fault("is given twice; give one map")))
}

/// The first word after this key.
fn value<'a>(entries: &'a [Row], key: &str) -> Result<&'a Cell> {
    entry(entries, key)?.get(1).ok_or_else(|| lacks(key))
}

fn lacks(key: &str) -> String {
    format!("this TSPLIB map has no {key}; add it")
}

/// The coordinates, in the order of the nodes' numbers.
fn points(section: &[Cell], n: usize) -> Result<Vec<[f64; 2]>> {
    check_count(&section[0], 3 * n, section.len() - 1)?;
    let coordinate = |cell: &Cell| {
        let value = cell.text.parse::<f64>().ok().filter(|value| value.is_finite());
        value.ok_or_else(|| cell.fault("is not a coordinate; write it like 12.5"))
    };
    let point = |i: usize| {
        let node = section[1..].chunks(3).find(|node| node[0].text.parse() == Ok(i));
        let node = node.ok_or_else(|| section[0].fault(&format!("lacks node {i} of 1 to {n}")))?;
        Ok([coordinate(&node[1])?, coordinate(&node[2])?])
    };
    (1..=n).map(point).collect()
}

/// The whole matrix, from the part of it that the section gives.
fn explicit(format: &Cell, section: &[Cell], n: usize) -> Result<Vec<Decimal>> {
    // A triangle by columns is the other triangle by rows.
    let given: fn(&(usize, usize)) -> bool = match format.text.as_str() {
        "FULL_MATRIX" => |_| true,
        "UPPER_ROW" | "LOWER_COL" => |(i, j)| i < j,
        "LOWER_ROW" | "UPPER_COL" => |(i, j)| i > j,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |(i, j)| i <= j,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |(i, j)| i >= j,
        _ => return Err(format.fault("is not a format; use one like FULL_MATRIX or UPPER_ROW")),
    };
    let all = || (0..n * n).map(|k| (k / n, k % n));
    check_total(&section[0], all().filter(given).count(), &section[1..])?;
    let values = number::parse(&section[1..], b' ')?;
    let weights: HashMap<_, _> = all().filter(given).zip(values).collect();
    let weight = |(i, j)| weights.get(&(i, j)).or(weights.get(&(j, i))).copied();
    Ok(all().map(|place| weight(place).unwrap_or_default()).collect())
}
