//! The examples' reader of files.

#[path = "../../permgen/examples/common/mod.rs"]
mod common;

use common::{DISTANCES, Format};

const PAIRS: Format = Format { rows: |_| 2, tsplib: false, ..DISTANCES };
const THREE: &str = "0 5 9 / 5 0 3 / 9 3 0";
const FOUR: &str = "0 5 9 4 / 5 0 3 8 / 9 3 0 2 / 4 8 2 0";

/// The rows, in the file's own units.
#[track_caller]
fn read(format: &Format, file: impl AsRef<[u8]>) -> String {
    let (rows, unit) = format.parse(file.as_ref()).unwrap();
    let show = |row: &Vec<i64>| row.iter().map(|&v| unit.show(v)).collect::<Vec<_>>().join(" ");
    rows.iter().map(show).collect::<Vec<String>>().join(" / ")
}

#[track_caller]
fn refuses(format: &Format, file: &str, message: &str) {
    let error: String = format.parse(file.as_bytes()).unwrap_err();
    assert!(error.contains(message), "{file:?}: {error}");
}

fn map(kind: &str, rest: &str) -> String {
    format!("NAME : a\nTYPE: TSP\nDIMENSION:4\nEDGE_WEIGHT_TYPE : {kind}\n{rest}\n")
}

#[test]
fn sample_files() {
    assert_eq!(read(&DISTANCES, include_bytes!("files/two_sizes.txt")), FOUR);
    assert_eq!(read(&DISTANCES, include_bytes!("files/labelled.csv")), FOUR);
    let (rows, unit) = DISTANCES.parse(include_bytes!("files/no_size.txt")).unwrap();
    assert_eq!((&rows[2][..], unit.show(1075)), (&[900, 300, 0, 125][..], "10.75".into()));
    assert_eq!(unit.squared().show(-500), "-0.05");
    let ties: String = read(&PAIRS, include_bytes!("files/ties.txt"));
    assert_eq!(ties, "1 2.5 2.5 4 5.5 5.5 / 3 1 4.5 4.5 2 6");
}

#[test]
fn layouts() {
    for file in [
        "3 0 5 9 5 0 3 9 3 0",
        "```csv\n0,5,9\n5,0,3\n9,3,0\n```",
        "3 0 5 9 5.0\n0 3 9 3 0",
        "3\r\n\r\n0,5,9\r5\t0\t3\n\"9\"; 3, 0",
        "3,3,\n0,5,9\n5,0,3\n9,3,0",
        "Miles, 2024; by road\n3\n# note\nA B C\nA 0 5 9\nB 5 0 3\nC 9 3 0",
        "sep=;\n;;;\n;0;5;9;\n;5;0;3;\n;9;3;0;",
        "\"Ur, Iraq\",0,5,9\nRoute 66,5,0,3\nE1,9,3,0",
        ",0,1,2\n0,0,5,9\n1,5,0,3\n2,9,3,0",
        "id\t1\t2\t3\n1\t0\t5\t9\n2\t5\t0\t3\n3\t9\t3\t0",
        ",a,b,c\n10,0,5,9\n30,5,0,3\n20,9,3,0",
    ] {
        assert_eq!(read(&DISTANCES, file), THREE, "{file:?}");
    }
    assert_eq!(read(&DISTANCES, "1 7"), "7");
    assert_eq!(read(&DISTANCES, "2 2\n1 0"), "2 2 / 1 0");
    assert_eq!(read(&PAIRS, "x,1,2,3\ny,2,1,3"), "1 2 3 / 2 1 3");
    assert_eq!(read(&PAIRS, "2 3\n1 2 3\n2 1 3"), "1 2 3 / 2 1 3");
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
        assert_eq!(read(&DISTANCES, file), rows);
    }
}

#[test]
fn encodings() {
    let text: &str = "Köln;0;5;9\r\nB;5;0;3\r\nC;9;3;0\r\n";
    assert_eq!(read(&DISTANCES, text.chars().map(|c| c as u8).collect::<Vec<u8>>()), THREE);
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        assert_eq!(read(&DISTANCES, &text), THREE);
        for unit in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = text.encode_utf16().flat_map(unit).collect();
            assert_eq!(read(&DISTANCES, bytes), THREE);
        }
    }
}

#[test]
fn two_readings_are_refused() {
    let thousands: &str = "line 2: `1,234` may be a decimal or thousands; write 1,2340 or 1234";
    refuses(&DISTANCES, "0;1\n1,234;0", thousands);
    refuses(&DISTANCES, "0 1\n1,234 0", thousands);
    refuses(&DISTANCES, "0\t1.234\n1\t0", "line 1: `1.234` may be");
    refuses(&DISTANCES, "0,1,2\n1,0,5\n2,5,0", "line 1: `0` starts a column that may be");
    refuses(&PAIRS, "1 7 8 9\n2 5 4 6", "put the size, 4, on a line above");
    refuses(&PAIRS, "3 7 8 9\n3 5 4 6", "may be data, labels or sizes");
    refuses(&DISTANCES, ",A,B\nB,5,0\nA,0,5", "line 2: `B` is where the columns have `A`");
    assert_eq!(read(&DISTANCES, "3\n0,1,2\n1,0,5\n2,5,0"), "0 1 2 / 1 0 5 / 2 5 0");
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
        ("0 5 9\n5 0\n9 3 0", "line 2: a number is missing"),
        ("0 5 9\n5 0 3", "2 rows of 3 numbers"),
        (",5,9\n5,0,3\n9,3,0", "line 1: column 1 is empty"),
        ("0;2.5\n2,5;0", "line 2: `2,5` is not a number"),
        ("A,NaN,5,9\nB,5,0,3\nC,9,3,0", "line 1: `NaN` is not a number"),
        ("2\n#DIV/0!,1\n1,0", "line 2: `#DIV/0!` is not a number"),
        ("0,5,A\n5,0,B", "keep words to the first column"),
        ("A,0,5,5\nB,5,0,5\nTotal,5,5,10", "line 3: `Total` is a row of totals"),
        ("0 1e16\n0.1 0", "`1e16` is outside"),
        ("0 1e28\n1e-28 0", "`1e28` is outside"),
        ("0 1\n1.00000000000000000000000000000001 0", "too many digits"),
    ] {
        refuses(&DISTANCES, file, message);
    }
}

/// The expected values follow the specification's own steps, and the haversine formula for GEO.
#[test]
fn tsplib_metrics() {
    let plane: &str = "NODE_COORD_SECTION\n2 1.5 2\n1 0 0\n3 3e1 10\n4 -7.2 41.1\nEOF";
    let globe: &str =
        "NODE_COORD_SECTION\n1 16.47 96.10\n2 -33.55 -70.58\n3 38.24 20.42\n4 0.59 -0.59";
    for (kind, nodes, [a, b, c, d, e, f]) in [
        ("EUC_2D", plane, [3, 32, 42, 30, 40, 48]),
        ("CEIL_2D", plane, [3, 32, 42, 30, 41, 49]),
        ("ATT", plane, [1, 10, 14, 10, 13, 16]),
        ("GEO", globe, [17739, 7618, 10750, 12406, 8246, 4717]),
    ] {
        let (rows, _) = DISTANCES.parse(map(kind, nodes).as_bytes()).unwrap();
        assert_eq!(rows, [[0, a, b, c], [a, 0, d, e], [b, d, 0, f], [c, e, f, 0]], "{kind}");
    }
}

#[test]
fn tsplib_layouts() {
    let explicit = |layout: &str, weights: &str| {
        let rest = format!("EDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{weights}");
        read(&DISTANCES, map("EXPLICIT", &(rest + "\nDISPLAY_DATA_SECTION\n1 0 0")))
    };
    for (layout, weights) in [
        ("UPPER_ROW", "5 9 4\n3 8\n2"),
        ("LOWER_ROW", "5\n9 3\n4 8 2"),
        ("UPPER_COL", "5 9 3 4 8 2"),
        ("LOWER_COL", "5 9 4 3 8 2"),
        ("UPPER_DIAG_ROW", "0 5 9 4 0 3 8 0 2 0"),
        ("LOWER_DIAG_ROW", "0 5 0 9 3 0 4 8 2 0"),
        ("UPPER_DIAG_COL", "0 5 0 9 3 0 4 8 2 0"),
        ("LOWER_DIAG_COL", "0 5 9 4 0 3 8 0 2 0"),
    ] {
        assert_eq!(explicit(layout, weights), FOUR, "{layout}");
    }
    let one_way: &str = "-1 1 2 3 / 4 -1 5 6 / 7 8 -1 9 / 10 11 12 -1";
    assert_eq!(explicit("FULL_MATRIX", &one_way.replace('/', "\n")), one_way);
}

#[test]
fn tsplib_faults_are_named() {
    let good: String = map("EUC_2D", "NODE_COORD_SECTION\n1 0 0\n2 0 1\n3 1 1\n4 1 7");
    for (from, to, message) in [
        ("EUC_2D", "EUC_3D", "line 4: `EUC_3D` is not supported"),
        ("TSP", "CVRP", "line 2: `CVRP`"),
        ("DIMENSION:4", "", "no DIMENSION"),
        ("NAME : a", "DIMENSION: 3", "line 3: `DIMENSION` is given twice"),
        ("4 1 7", "", "a number is missing"),
        ("4 1 7", "3 1 7", "line 9: `3` is not a new node"),
        ("1 7", "1 nan", "is not a coordinate"),
        ("1 7", "1 1e300", "too far apart"),
        ("1 7", "1 7\nFIXED_EDGES_SECTION\n1 2\n-1", "`FIXED_EDGES_SECTION` is not supported"),
    ] {
        refuses(&DISTANCES, &good.replace(from, to), message);
    }
    refuses(&PAIRS, &good, "TSPLIB map");
}
