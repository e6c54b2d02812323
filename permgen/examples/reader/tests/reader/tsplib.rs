//! TSPLIB maps.

use crate::{Distances, FOUR, Numbers, Pairs, parse, read, refuses};

fn map(kind: &str, rest: &str) -> String {
    format!("NAME : a\nTYPE: TSP\nDIMENSION:4\nEDGE_WEIGHT_TYPE : {kind}\n{rest}\n")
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
        let Numbers { rows, .. } = parse(Distances, map(kind, nodes)).unwrap();
        assert_eq!(rows, [[0, a, b, c], [a, 0, d, e], [b, d, 0, f], [c, e, f, 0]], "{kind}");
    }
}

#[test]
fn tsplib_layouts() {
    let explicit = |layout: &str, weights: &str| {
        let rest = format!("EDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{weights}");
        read(Distances, map("EXPLICIT", &(rest + "\nDISPLAY_DATA_SECTION\n1 0 0")))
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
fn a_quote_in_a_comment_is_text() {
    let rest = "COMMENT: a 12\" board\nNODE_COORD_SECTION\n1 0 0\n# corner\n2 3 0\n3 3 4\n4 0 4";
    assert_eq!(read(Distances, map("EUC_2D", rest)), "0 3 5 4 / 3 0 4 5 / 5 4 0 3 / 4 5 3 0");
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
        ("4 1 7", "3 1 7", "lacks node 4"),
        ("1 7", "1 nan", "is not a coordinate"),
        ("1 7", "1 1e300", "too far apart"),
        ("1 7", "1 7\nFIXED_EDGES_SECTION\n1 2\n-1", "`FIXED_EDGES_SECTION` is not supported"),
    ] {
        refuses(Distances, good.replace(from, to), message);
    }
    refuses(Pairs, &good, "TSPLIB map");
}
