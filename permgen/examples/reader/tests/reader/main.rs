//! The examples' reader of files.

mod brackets;
mod named_columns;
mod qaplib;
mod roads;
mod round_trip;
mod shapes;
mod triangle;
mod tsplib;

use Kind::{Distances, Pairs, TwoMatrices};
use permgen_reader::{Input, Numbers};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Distances,
    Pairs,
    TwoMatrices,
}

const THREE: &str = "0 5 9 / 5 0 3 / 9 3 0";
const FOUR: &str = "0 5 9 4 / 5 0 3 8 / 9 3 0 2 / 4 8 2 0";

/// Calls the entry point for `kind`. A missing road becomes `i64::MAX`.
fn parse(kind: Kind, file: impl AsRef<[u8]>) -> Result<Numbers, String> {
    let input = Input::new("file", file.as_ref());
    match kind {
        Pairs => input.pairs(20, 10i64.pow(16)),
        TwoMatrices => input.two_matrices(20, 10i64.pow(16)),
        Distances => input.map(20).map(|mut map| {
            let cells = map.distances.rows.iter_mut().flatten();
            cells.filter(|cell| **cell == map.no_road).for_each(|cell| *cell = i64::MAX);
            map.distances
        }),
    }
}

/// The rows, in the file's own units, with `none` where there is no road.
#[track_caller]
fn read(kind: Kind, file: impl AsRef<[u8]>) -> String {
    let Numbers { rows, unit, .. } = parse(kind, file).unwrap();
    let cell = |&value: &i64| if value == i64::MAX { "none".into() } else { unit.show(value) };
    let show = |row: &Vec<i64>| row.iter().map(cell).collect::<Vec<_>>().join(" ");
    rows.iter().map(show).collect::<Vec<String>>().join(" / ")
}

#[track_caller]
fn notes(kind: Kind, file: impl AsRef<[u8]>) -> String {
    parse(kind, file).unwrap().notes.join("\n")
}

#[track_caller]
fn refuses(kind: Kind, file: impl AsRef<[u8]>, message: &str) {
    let text = String::from_utf8_lossy(file.as_ref());
    let error = parse(kind, &file).expect_err(&text);
    assert!(error.contains(message), "{text:?}: {error}");
    assert!(!error.contains("delete"), "what is refused may be data: {error}");
}

#[test]
fn sample_files() {
    assert_eq!(read(Distances, include_bytes!("../files/two_sizes.txt")), FOUR);
    assert_eq!(read(Distances, include_bytes!("../files/labelled.csv")), FOUR);
    let Numbers { rows, unit, .. } =
        parse(Distances, include_bytes!("../files/no_size.txt")).unwrap();
    assert_eq!((&rows[2][..], unit.show(1075)), (&[900, 300, 0, 125][..], "10.75".into()));
    assert_eq!(unit.squared().show(-500), "-0.05");
    let ties: String = read(Pairs, include_bytes!("../files/ties.txt"));
    assert_eq!(ties, "1 2.5 2.5 4 5.5 5.5 / 3 1 4.5 4.5 2 6");
}

#[test]
fn layouts() {
    for file in [
        "3 0 5 9 5 0 3 9 3 0",
        "```csv\n0,5,9\n5,0,3\n9,3,0\n```",
        "3 0 5 9 5.0\n0 3 9 3 0",
        "3\r\n\r\n0,5,9\r5\t0\t3\n\"9\"; 3, 0",
        "0\t5\t9\n5\t0\t3\n9 3 0",
        "Road distances\n3 3\nA B C\n0 5 9\n5 0 3\n9 3 0",
        "3,3,\n0,5,9\n5,0,3\n9,3,0",
        "Miles, 2024; by road\n3\n# note\nA B C\nA 0 5 9\nB 5 0 3\nC 9 3 0",
        "sep=;\n;;;\n;0;5;9;\n;5;0;3;\n;9;3;0;",
        "\"Ur, Iraq\",0,5,9\nRoute 66,5,0,3\nE1,9,3,0",
        ",0,1,2\n0,0,5,9\n1,5,0,3\n2,9,3,0",
        "id\t1\t2\t3\n1\t0\t5\t9\n2\t5\t0\t3\n3\t9\t3\t0",
        ",a,b,c\n10,0,5,9\n30,5,0,3\n20,9,3,0",
    ] {
        assert_eq!(read(Distances, file), THREE, "{file:?}");
    }
    assert_eq!(read(Distances, "1 7"), "7");
    assert_eq!(read(Distances, "2 2\n1 0"), "2 2 / 1 0");
    assert_eq!(read(Pairs, "x,1,2,3\ny,2,1,3"), "1 2 3 / 2 1 3");
    assert_eq!(read(Pairs, "2 3\n1 2 3\n2 1 3"), "1 2 3 / 2 1 3");
}

#[test]
fn numbers() {
    for (file, rows) in [
        ("0;1,234\n2,5;0", "0 1.234 / 2.5 0"),
        ("0 1.234\n.5 0", "0 1.234 / 0.5 0"),
        ("0 2,5\n−1,25 0", "0 2.5 / -1.25 0"),
        ("0,\"1,234.5\"\n\"2,000\",0", "0 1234.5 / 2000 0"),
        ("0;1.234,5\n2\u{a0}000;0", "0 1234.5 / 2000 0"),
        ("0 2.500000000000000000e+00\n1E-2 1e3", "0 2.5 / 0.01 1000"),
        ("0 900719925474099.3\n0.1 0", "0 900719925474099.3 / 0.1 0"),
    ] {
        assert_eq!(read(Distances, file), rows);
    }
}

#[test]
fn utf_16_needs_a_byte_order_mark() {
    let text = "Köln;0;5;9\r\nB;5;0;3\r\nC;9;3;0\r\n";
    let marked = format!("\u{feff}{text}");
    assert_eq!(read(Distances, &marked), THREE);
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        let encode = |text: &str| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
        assert_eq!(read(Distances, encode(&marked)), THREE);
        refuses(Distances, encode(text), "save it as UTF-8");
    }
}

#[test]
fn labels_in_a_code_page_do_no_harm() {
    use encoding_rs::{SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
    let points = "0 4 3 / 4 0 5 / 3 5 0";
    for (encoding, file, rows) in [
        (WINDOWS_1252, ";Köln;Bâle;Å\nKöln;0;5;9\nBâle;5;0;3\nÅ;9;3;0", THREE),
        (WINDOWS_1251, ";Омск;Тула;Орёл\nОмск;0;5;9\nТула;5;0;3\nОрёл;9;3;0", THREE),
        (WINDOWS_1251, ";Омск;Тула\nОмск;0;5\nТула;5;0", "0 5 / 5 0"),
        (WINDOWS_1251, "Карта\n[[0, 5, 9], [5, 0, 3], [9, 3, 0]]", THREE),
        // The names of the columns are as long as those of the rows.
        (WINDOWS_1251, "пункт;восток;север\nсклад;0;0\nаптека;4;0\nшкола;0;3", points),
        (WINDOWS_1251, "пункт;x;y;адрес\nсклад;0;0;а\nрынок;4;0;б\nшкола;0;3;в", points),
        (WINDOWS_1251, "ось 1;ось 2\n0;0\n4;0\n0;3", points),
        (SHIFT_JIS, ",東京,大阪,札幌\n東京,0,5,9\n大阪,5,0,3\n札幌,9,3,0", THREE),
    ] {
        assert_eq!(read(Distances, encoding.encode(file).0), rows, "{file}");
    }
    refuses(Distances, b"0;1\xa0234\n1\xa0234;0", "save the file as UTF-8");
}

#[test]
fn two_readings_are_refused() {
    let thousands: &str = "line 2: `1,234` may be a decimal or thousands; write 1,2340 or 1234";
    refuses(Distances, "0;1\n1,234;0", thousands);
    refuses(Distances, "0 1\n1,234 0", thousands);
    refuses(Distances, "0\t1.234\n1\t0", "line 1: `1.234` may be");
    refuses(Distances, "0,1,2\n1,0,5\n2,5,0", "line 1: `0` may be data, labels or sizes");
    refuses(Pairs, "1 7 8 9\n2 5 4 6", "put the size, 4, on a line above");
    refuses(Pairs, "3 7 8 9\n3 5 4 6", "may be data, labels or sizes");
    refuses(Distances, ",A,B\nB,5,0\nA,0,5", "line 2: `B` is where the columns have `A`");
    assert_eq!(read(Distances, "3\n0,1,2\n1,0,5\n2,5,0"), "0 1 2 / 1 0 5 / 2 5 0");
}

#[test]
fn faults_are_named() {
    for (file, message) in [
        ("", "the file is empty"),
        ("PK\x03\x04\0\0", "workbook"),
        ("21", "the size is `21`"),
        ("2 0 1 1", "a number is missing"),
        ("2 0 1 1 0 5", "too many numbers"),
        ("2 0 far 1 0", "`far` is not a number"),
        ("0 5 9\n5 0\n9 3 0", "line 2: `5` starts 2 numbers, not 3: a number is missing"),
        ("0 5 9\n5 0 3", "2 rows of 3 numbers"),
        (",5,9\n5,0,3\n9,3,0", "line 1: an empty cell is not a number"),
        ("0;2.5\n2,5;0", "line 2: `2,5` is not a number"),
        ("A,NaN,5,9\nB,5,0,3\nC,9,3,0", "line 1: `NaN` is not a number"),
        ("2\n#DIV/0!,1\n1,0", "line 2: `#DIV/0!` is not a number"),
        ("0,5,A\n5,0,B", "keep words to the first column"),
        ("A,0,5,5\nB,5,0,5\nTotal,5,5,10", "line 3: `Total` is a row of totals"),
        ("0 1e16\n0.1 0", "10000000000000000 is outside"),
        ("0 1e28\n1e-27 0", "is outside"),
        ("0 1\n1e-40 0", "`1e-40` is out of range"),
        ("x,y\n0,0\n1e20,0", "100000000000000000000 is outside"),
        ("x,y\n-7e28,0\n7e28,0", "too far apart"),
    ] {
        refuses(Distances, file, message);
    }
}

#[test]
fn a_first_number_that_fits_is_not_the_size() {
    assert_eq!(read(Pairs, include_bytes!("../files/commas.csv")), "4 2 7 1 / 3 2.5 8 6");
    assert_eq!(read(Pairs, include_bytes!("../files/columns.csv")), "2 4 7 9 / 3 9 8 12");
    assert_eq!(read(Pairs, "4 2 7 1\n3 2,5 8 6"), "4 2 7 1 / 3 2.5 8 6");
    assert_eq!(read(Distances, "2;1,5\n3;0"), "2 1.5 / 3 0");
    refuses(Pairs, "4;2;7;1\n3;2,5;8,5", "a number is missing");
    refuses(Pairs, "4,2,,7,1\n3,2,5,8,6", "line 1: an empty cell");
    assert_eq!(read(Pairs, "2,3\n4,9\n7,8\n9,12"), "2 4 7 9 / 3 9 8 12");
    refuses(Pairs, "dose,yield\n,3\n4,9\n7,8\n9,12", "line 2: an empty cell");
    refuses(Pairs, "a,b,c\n4,2,7\n1,3,2\n5,8,6", "3 rows of 3 numbers");
}

#[test]
fn labels_hold_anything() {
    assert_eq!(read(Distances, include_bytes!("../files/long_labels.csv")), THREE);
    for file in [
        "A,0,5,9\nB,5,0,3\nC;1;2,9,3,0",
        "Pier 4\t 0\t 5\t 9\nPier 5\t 5\t 0\t 3\nPier 6\t 9\t 3\t 0",
        "\"Gate\n#1\",0,5,9\n# a \"note\n\"Gate\n\n2\",5,0,3\nC,9,3,0",
    ] {
        assert_eq!(read(Distances, file), THREE, "{file:?}");
    }
    refuses(Distances, "\"A\na\",0,5\n\n# note\nB,5,far", "line 5: `far`");
}

#[test]
fn a_quote_inside_a_field_is_text() {
    assert_eq!(read(Distances, include_bytes!("../files/inch.csv")), "0 1 2 / 1 0 3 / 2 3 0");
    for separator in [",", ";", "\t", " "] {
        for file in [
            "A,0,5,9\n12\",5,0,3\n# note\nC,9,3,0",
            "1\"a,0,5,9\n#,1,2,3\n2\"b,5,0,3\n\n3\"c,9,3,0\n# end",
            "Pipes:3\"\n```\n0,5,9\n5,0,3\n9,3,0\n```",
            "5\"a,0,5,9\n\"Gate\n#2\",5,0,3\n# note\n\"6\"\"c\",9,3,0",
        ] {
            let file = file.replace(',', separator);
            assert_eq!(read(Distances, &file), THREE, "{file:?}");
        }
    }
    refuses(Distances, "1\" a,0,5\n\n# note\nB,5,far", "line 4: `far`");
}

#[test]
fn columns() {
    for file in [
        include_str!("../files/points.csv"),
        "id,X,Y\n1,2,2\n2,5,2\n3,5,6",
        ",east,north\n7,2,2\n8,5,2\n4,5,6",
        "Three stops\nx y\n\"1\" 2 2\n\"2\" 5 2\n\"3\" 5 6",
        "stop;east;north\nPier 4;2,0;2\n2024-01;5;2\nC;5;6",
    ] {
        assert_eq!(read(Distances, file), "0 3 5 / 3 0 4 / 5 4 0", "{file:?}");
        assert_eq!(read(Pairs, file), "2 5 5 / 2 2 6", "{file:?}");
    }
    assert_eq!(read(Distances, ",X,Y\nX,0,5\nY,5,0"), "0 5 / 5 0");
    for file in [
        "a,b\n0,5\n5,0",
        "Road distances\n2 2\n0 5\n5 0",
        "a,b,c\n0,1,2\n1,0,5\n2,5,0",
        "w,x,y\n0,5,9\n5,0,3\n9,3,0",
    ] {
        refuses(Distances, file, "may head two columns or a table in rows");
    }
    for row in ["1,NA", "NA,NA", "far,1", "5%,7%"] {
        refuses(Pairs, format!("x,y\n{row}\n2,3\n4,5"), "line 2:");
    }
    refuses(Distances, format!("x,y{}", "\n1,2".repeat(21)), "the size is `21`");
}

#[test]
fn long_numbers_keep_twelve_digits() {
    for (file, rows, rounded) in [
        ("0 14.142135623730951\n1 0", "0 14.14213562373095 / 1 0", true),
        ("0 0.30000000000000004\n1e9 0", "0 0.3 / 1000000000 0", true),
        ("0 1.23456789012345\n99999 0", "0 1.23456789012 / 99999 0", true),
        ("0 1.234567890123456789012345678901234\n1 0", "0 1.234567890123457 / 1 0", true),
        ("x,y\n0,0\n1,1", "0 1.414213562373095 / 1.414213562373095 0", true),
        ("x,y\n1000000.1,0\n1000000.4,0.4", "0 0.5 / 0.5 0", false),
        ("x,y\n1,1\n1,1", "0 0 / 0 0", false),
    ] {
        assert_eq!(read(Distances, file), rows);
        assert_eq!(notes(Distances, file).contains("rounded"), rounded, "{file:?}");
    }
    refuses(Distances, "0 1.23456789012345\n999999 0", "999999 is outside");
}

#[test]
fn distant_points_are_read_in_whole_units() {
    for scale in [10i64.pow(14), 10i64.pow(14) + 1, 2 * 10i64.pow(15)] {
        let [a, b, c] = [3, 4, 5].map(|side: i64| side * scale);
        let file: String = format!("x,y\n0,0\n{a},0\n0,{b}");
        assert_eq!(read(Distances, file), format!("0 {a} {b} / {a} 0 {c} / {b} {c} 0"));
    }
    let Numbers { rows, unit, .. } = parse(Distances, b"x,y\n0,0\n3e14,0\n0,4e14").unwrap();
    assert_eq!((rows[1][2], unit.0), (5 * 10i64.pow(14), 0));
}

#[test]
fn the_same_numbers_label_rows_and_columns() {
    let sample: &str = include_str!("../files/numbered.csv");
    assert_eq!(read(Distances, sample), "0 1 2 / 1 0 3 / 2 3 0");
    assert_eq!(notes(Distances, sample), "");
    for (file, has_note) in [
        ("Stops\nfrom/to;30;10;20\n30;0;5;9\n10;5;0;3\n20;9;3;0", true),
        ("3\nid 30 10 20\n30 0 5 9\n10 5 0 3\n20 9 3 0", false),
        (",10,20,30\n10,0,5,9\n20,5,0,3\n30,9,3,0", true),
        ("    10 20 30\n10   0  5  9\n20   5  0  3\n30   9  3  0", true),
    ] {
        assert_eq!(read(Distances, file), THREE, "{file:?}");
        assert_eq!(notes(Distances, file).contains("taken as labels"), has_note, "{file:?}");
    }
    let both: &str = "id,7,4\n7,0,1\n4,1,0\n7,0,3\n4,3,0";
    assert_eq!(read(TwoMatrices, both), "0 1 / 1 0 / 0 3 / 3 0");
    // The first row of every symmetric matrix is its first column.
    assert_eq!(read(Distances, FOUR.replace('/', "\n")), FOUR);
    for (file, message) in [
        ("id,30,10,20\n10,5,0,3\n30,0,5,9\n20,9,3,0", "line 2: `10` is where the columns have"),
        ("id,1,2,3\n2,5,0,3\n1,0,5,9\n3,9,3,0", "line 2: `2` is where the columns have `1`"),
        ("id,30,10,20\n30,0,5,9\n10,5,0,3\n21,9,3,0", "must have the same labels"),
        (",5,9,4\n5,0,3,8\n9,3,0,2\n4,8,2,0", "may be a corner"),
        ("#REF!,5,9,4\n5,0,3,8\n9,3,0,2\n4,8,2,0", "`#REF!` is not a number"),
        ("0 km,5,9,4\n5,0,3,8\n9,3,0,2\n4,8,2,0", "may be a corner"),
        ("NA,5,9,4\n5,0,3,8\n9,3,0,2\n4,8,2,0", "`NA` is not a number"),
        (",5,9,4\n5,,3,8\n9,3,,2\n4,8,2,", "an empty cell"),
    ] {
        refuses(Distances, file, message);
    }
}

#[test]
fn numbers_left_over_are_named() {
    let left_over = |line: usize, first: &str| {
        format!("line {line}: `{first}` starts what is left over after the matrix")
    };
    for (file, line, first) in [
        ("3 0 5 9 5 0 3 9 3 0 17", 1, "17"),
        ("3\n0 5 9\n5 0 3\n9 3 0\n17", 5, "17"),
        ("3\n0 5 9\n5 0 3\n9 3 0\nOptimum: 17", 5, "Optimum:"),
        ("0,5,9\n5,0,3\n9,3,0\n\n17,,", 5, "17"),
        ("0 5 9\n5 0 3\n9 3 0\n1 2 3", 4, "1"),
        ("0 5 9\n5 0 3\n9 3 0\n1 2 3 1", 4, "1"),
        (",A,B,C\nA,0,5,9\nB,5,0,3\nC,9,3,0\nbest,17", 5, "best"),
        ("id,30,10,20\n30,0,5,9\n10,5,0,3\n20,9,3,0\n17", 5, "17"),
        ("0,,\n5,0,\n9,3,0\n17,,", 4, "17"),
        ("[[0, 5, 9], [5, 0, 3], [9, 3, 0]]\n17", 2, "17"),
        ("D = [0 5 9; 5 0 3; 9 3 0];\nbest = 17;", 2, "best"),
        ("d = [[0, 5, 9], [5, 0, 3], [9, 3, 0]]\ntour = [1, 2, 3]", 2, "1"),
        ("d = [[0, 5, 9], [5, 0, 3], [9, 3, 0]]\ntour = [1, 2, 3, 1]", 2, "1"),
    ] {
        refuses(Distances, file, &left_over(line, first));
    }
    for heading in ["# none", "3", "3 3", "3 24"] {
        for extra in ["24", "24\n2 1 3", "24 1 1\n1 1 1\n1 1 1"] {
            let file: String = format!("{heading}\n{THREE}\n{THREE}\n{extra}").replace('/', "\n");
            refuses(TwoMatrices, &file, &left_over(8, "24"));
        }
    }
}

#[test]
fn the_samples_in_the_manual() {
    let manual: &str = include_str!("../../../../../docs/files.md");
    let samples: Vec<&str> =
        manual.split("```text").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    let (points, both): (&str, &str) = ("0 4 3 / 4 0 5 / 3 5 0", "0 1 / 1 0 / 0 3 / 3 0");
    let expected = [points, points, THREE, points, both, THREE, THREE, THREE, THREE];
    assert_eq!(samples.len(), expected.len());
    for (sample, rows) in samples.into_iter().zip(expected) {
        let kind = if rows == both { TwoMatrices } else { Distances };
        assert_eq!(read(kind, sample), rows, "{sample}");
    }
}
