//! A table written in any supported form reads back as itself or is refused, never as another.

use crate::{Kind, Numbers, parse};
use rand::{RngExt, SeedableRng, rngs::StdRng, seq::IndexedRandom};

const LABELS: [&str; 7] =
    ["Köln", "Pier 4 ", "Gate 1 2 ", "a;1;", "Ur, 5,", "Main\n#2\n", "the \"7\"\t"];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layout {
    Bare,
    Size,
    TwoSizes,
    Wrapped,
    Header,
    Named,
    HeaderAndNames,
    Numbered,
    Columns,
    NamedColumns,
    NumberedColumns,
}
use Layout::*;

const ROWS: [Layout; 8] = [Bare, Size, TwoSizes, Wrapped, Header, Named, HeaderAndNames, Numbered];
const COLUMNS: [Layout; 3] = [Columns, NamedColumns, NumberedColumns];

/// A table, and a form in which to write it.
#[derive(Debug)]
struct Case {
    table: Vec<Vec<f64>>,
    layout: Layout,
    separator: u8,
    mark: &'static str,
    label: &'static str,
    names: [&'static str; 2],
    title: &'static str,
}

impl Case {
    /// The numbers are small, so that the first often fits as a size or starts a count.
    fn random(kind: Kind, layout: Layout, rng: &mut StdRng) -> Self {
        let n = rng.random_range(2..=5);
        let height = match kind {
            Kind::Distances if !COLUMNS.contains(&layout) => n,
            Kind::TwoMatrices => 2 * n,
            _ => 2,
        };
        let fractions = *[0.0, 0.15, 0.9].choose(rng).unwrap();
        let mut value = || {
            let fraction = if rng.random_bool(fractions) { rng.random_range(1..4) } else { 0 };
            // In a map, -1 may mean no road.
            f64::from(*[-2, 0, 1, 2, 3, 4, 5].choose(rng).unwrap()) + f64::from(fraction) / 4.0
        };
        Self {
            table: (0..height).map(|_| (0..n).map(|_| value()).collect()).collect(),
            layout,
            separator: *b",;\t ".choose(rng).unwrap(),
            mark: [".", ","].choose(rng).unwrap(),
            label: LABELS.choose(rng).unwrap(),
            names: *[["x", "y"], ["dose", "yield 2"]].choose(rng).unwrap(),
            title: ["", "Survey\n", "# 3, 4; 5\n\n"].choose(rng).unwrap(),
        }
    }

    fn records(&self) -> Vec<Vec<String>> {
        let (height, n) = (self.table.len(), self.table[0].len());
        let spell = |value: &f64| value.to_string().replace('.', self.mark);
        let name = |i: usize| format!("{}{i}", self.label);
        let mut rows: Vec<Vec<String>> = if COLUMNS.contains(&self.layout) {
            (0..n).map(|i| self.table.iter().map(|row| spell(&row[i])).collect()).collect()
        } else {
            self.table.iter().map(|row| row.iter().map(spell).collect()).collect()
        };
        for (i, row) in rows.iter_mut().enumerate() {
            match self.layout {
                Named | HeaderAndNames | NamedColumns => row.insert(0, name(i)),
                Numbered | NumberedColumns => row.insert(0, (i + 1).to_string()),
                _ => {}
            }
        }
        let corner = || ["id".to_owned()].into_iter();
        let top: Vec<String> = match self.layout {
            Bare | Named => return rows,
            Wrapped => {
                let all = [vec![n.to_string()], rows.concat()].concat();
                return all.chunks(n + 2).map(<[_]>::to_vec).collect();
            }
            Size => vec![n.to_string()],
            TwoSizes => vec![height.to_string(), n.to_string()],
            Header => (0..n).map(name).collect(),
            HeaderAndNames => corner().chain((0..n).map(name)).collect(),
            Numbered => corner().chain((1..=n).map(|i| i.to_string())).collect(),
            Columns => self.names.map(String::from).into(),
            NamedColumns | NumberedColumns => {
                corner().chain(self.names.map(String::from)).collect()
            }
        };
        [vec![top], rows].concat()
    }

    fn text(&self) -> String {
        let mut builder = csv::WriterBuilder::new();
        builder.flexible(true).delimiter(self.separator);
        let mut writer = builder.from_writer(Vec::from(self.title));
        self.records().iter().for_each(|record| writer.write_record(record).unwrap());
        String::from_utf8(writer.into_inner().unwrap()).unwrap()
    }

    fn expected(&self, kind: Kind) -> Vec<Vec<f64>> {
        if kind != Kind::Distances || !COLUMNS.contains(&self.layout) {
            return self.table.clone();
        }
        let points = || self.table[0].iter().zip(&self.table[1]);
        points().map(|(x, y)| points().map(|(a, b)| (x - a).hypot(y - b)).collect()).collect()
    }

    /// Whether a second layout may fit. Every other case must be read.
    fn is_ambiguous(&self) -> bool {
        let n = self.table[0].len();
        let side = || self.table.iter().map(|row| row[0]);
        let like_labels = counts_up(side())
            || side().all(|value| value == (n - 1) as f64)
            || counts_up(side().skip(1)) && counts_up(self.table[0][1..].iter().copied());
        let unnamed = self.names != ["x", "y"];
        match self.layout {
            Bare => like_labels,
            // These are also three points, after row numbers or from (2, 2).
            Size => n == 3 && self.table.len() == 3 && counts_up(side()),
            TwoSizes => n == 2 && self.table.len() == 2,
            Header => like_labels || n == 2,
            Columns => unnamed && (n == 2 || n == 3 && side().all(|value| value == 2.0)),
            NamedColumns => unnamed && n == 2,
            NumberedColumns => unnamed && n <= 3,
            _ => false,
        }
    }
}

fn counts_up(values: impl Iterator<Item = f64> + Clone) -> bool {
    (0..2).any(|from| values.clone().zip(from..).all(|(value, i)| value == f64::from(i)))
}

fn encode(text: &str, rng: &mut StdRng) -> Vec<u8> {
    let text = text.replace('\n', ["\n", "\r\n", "\r"].choose(rng).unwrap());
    let marked = format!("\u{feff}{text}");
    match rng.random_range(0..5) {
        0 => marked.into(),
        1 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        2 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        3 => text.into(),
        _ => encoding_rs::WINDOWS_1252.encode(&text).0.into(),
    }
}

fn round_trips(kind: Kind, layouts: &[Layout], cases: usize) {
    let mut rng = StdRng::seed_from_u64(1);
    for &layout in layouts.iter().cycle().take(cases * layouts.len()) {
        let case = Case::random(kind, layout, &mut rng);
        let (text, expected) = (case.text(), case.expected(kind));
        match parse(kind, encode(&text, &mut rng)) {
            Ok(Numbers { rows, unit, .. }) => {
                let near = |(&found, expected): (&i64, &f64)| {
                    (unit.show(found).parse::<f64>().unwrap() - expected).abs() < 1e-12
                };
                let same = rows.iter().map(Vec::len).eq(expected.iter().map(Vec::len))
                    && rows.iter().flatten().zip(expected.iter().flatten()).all(near);
                assert!(same, "{layout:?} {text:?} is read as {rows:?}");
            }
            Err(error) => {
                assert!(
                    case.is_ambiguous() && error.contains("may"),
                    "{layout:?} {text:?}: {error}"
                );
            }
        }
    }
}

#[test]
fn distances() {
    round_trips(Kind::Distances, &[&ROWS[..], &COLUMNS].concat(), 25);
}

#[test]
fn pairs() {
    round_trips(Kind::Pairs, &[&ROWS[..], &COLUMNS].concat(), 25);
}

#[test]
fn two_matrices() {
    round_trips(Kind::TwoMatrices, &ROWS, 25);
}

#[test]
#[ignore = "it takes seconds, so `.ci/run tests` runs it"]
fn many_more_cases() {
    round_trips(Kind::Distances, &[&ROWS[..], &COLUMNS].concat(), 100);
    round_trips(Kind::Pairs, &[&ROWS[..], &COLUMNS].concat(), 100);
    round_trips(Kind::TwoMatrices, &ROWS, 100);
}
