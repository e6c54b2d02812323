//! Which shapes are a matrix, which are points, and printouts that are neither.

use crate::{Distances, FOUR, Pairs, THREE, notes, parse, read, refuses};
use itertools::Itertools;

const BARE_POINTS: &str = include_str!("../files/bare_points.csv");
const FOUR_POINTS: &str = include_str!("../files/four_points.txt");
const THREE_POINTS: &str = include_str!("../files/three_points.txt");

/// The length of the shortest tour.
#[track_caller]
fn shortest(file: &str) -> String {
    let map = parse(Distances, file).unwrap();
    let n = map.rows.len();
    let length = |tour: Vec<usize>| (0..n).map(|i| map.rows[tour[i]][tour[(i + 1) % n]]).sum();
    map.unit.show((0..n).permutations(n).map(length).min().unwrap())
}

#[test]
fn an_edge_list_is_named() {
    for file in [
        include_str!("../files/edges.csv"),
        "0,1,5\n1,2,4\n0,2,9",
        "A B 5\nB C 4\nA C 9",
        "from,to,km\nUr,Rome,5\nRome,Oslo,4",
        "3 3\n1 2 5\n2 3 4\n1 3 9",
        "a,b,km\n1,2,5\n2,3,4\n3,4,6\n4,1,7",
        "Source,Target,Weight\n0,1,5\n1,2,4\n2,3,9\n3,4,1",
        "from,to,km,minutes\n0,1,5,7\n1,2,4,6\n2,3,9,9\n3,0,1,2",
    ] {
        refuses(Distances, file, "an edge list");
    }
    assert_eq!(read(Distances, "0 1 7\n2 0 8\n1 2 0"), "0 1 7 / 2 0 8 / 1 2 0");
}

#[test]
fn three_numbered_rows_may_be_points_or_a_matrix() {
    for size in ["", "3\n"] {
        refuses(Distances, format!("{size}{THREE_POINTS}"), "may start points or a matrix");
        // Both remedies in the message work.
        assert_eq!(shortest(&format!("{size}id x y\n{THREE_POINTS}")), "120");
        assert_eq!(shortest(&format!("{size}0 10 20\n2 0 20\n3 40 0")), "33");
    }
    assert_eq!(shortest(&format!("x y\n{THREE_POINTS}")), "120");
}

#[test]
fn two_columns_need_no_header() {
    let labelled = "A,10,20\nB,40,20\nC,40,60\nD,10,60";
    for (points, heading) in [BARE_POINTS, FOUR_POINTS, labelled].into_iter().cartesian_product([
        "",
        "4\n",
        "Stops\n",
        "Stops\n4\n",
    ]) {
        let file = format!("{heading}{points}");
        assert_eq!(shortest(&file), "140", "{file:?}");
        assert_eq!(read(Pairs, &file), "10 40 40 10 / 20 20 60 60", "{file:?}");
        assert_eq!(notes(Distances, &file), "each of the 4 rows is read as an x and a y");
    }
    assert_eq!(shortest("[(10, 20), (40, 20), (40, 60), (10, 60)]"), "140");
    assert_eq!(shortest("3\n2 2\n5 2\n5 6"), "12");
    // The first number is no size, though nine others follow it.
    assert_eq!(parse(Distances, "3 0\n5 9\n5 0\n3 9\n3 1").unwrap().rows.len(), 5);
}

#[test]
fn pairs_need_no_header() {
    let rows = parse(Pairs, include_str!("../files/bare_pairs.csv")).unwrap().rows;
    let dot = |y: Vec<&i64>| rows[0].iter().zip(y).map(|(x, y)| x * y).sum::<i64>();
    let own = dot(rows[1].iter().collect());
    let dots: Vec<i64> = rows[1].iter().permutations(rows[1].len()).map(dot).collect();
    assert_eq!((dots.iter().filter(|&&dot| dot >= own).count(), dots.len()), (2, 120));
}

#[test]
fn a_doubtful_first_row_is_neither_dropped_nor_read() {
    for kind in [Distances, Pairs] {
        for first in [",4", "NA,20", "10,far", "5%,7%"] {
            refuses(kind, format!("{first}\n{BARE_POINTS}"), "line 1:");
        }
        refuses(kind, format!("4,2\n{BARE_POINTS}"), "may be a size or a point");
        refuses(kind, "2,2\n5,2\n5,6", "may be a size or a point");
        refuses(kind, "A,1,2\nB,3,4\nC,5,7", "may be a corner or a label");
        refuses(kind, format!("5\n{BARE_POINTS}"), "a number is missing");
    }
}

#[test]
fn bars_separate_cells() {
    for file in [
        include_str!("../files/pipes.txt"),
        "| 0 | 5 | 9 |\n|---|---|---|\n| 5 | 0 | 4 |\n| 9 | 4 | 0 |",
        "| | | |\n|-|-|-|\n|0|5|9|\n|5|0|4|\n|9|4|0|",
        "|   | A | B | C |\n|:--|--:|--:|--:|\n| A | 0 | 5 | 9 |\n| B | 5 | 0 | 4 |\n| C | 9 | 4 | 0 |",
        "|   | 0 | 1 | 2 |\n|--:|--:|--:|--:|\n| 0 | 0 | 5 | 9 |\n| 1 | 5 | 0 | 4 |\n| 2 | 9 | 4 | 0 |",
        "A | B | C\n--- | --- | ---\n0 | 5 | 9\n5 | 0 | 4\n9 | 4 | 0",
        "| A | B | C |\n|---|---|---|\n|   | 5 | 9 |\n|   |   | 4 |",
    ] {
        assert_eq!(shortest(file), "18", "{file:?}");
    }
    assert_eq!(read(Distances, "a|1,0,5,9\nb|2,5,0,3\nc|3,9,3,0"), THREE);
}

#[test]
fn an_ellipsis_means_that_the_data_was_cut_short() {
    for file in [
        "[[0 5 ... 9 4]\n [5 0 ... 3 8]\n ...\n [9 3 ... 0 2]\n [4 8 ... 2 0]]",
        "array([[0, 5, ..., 4],\n       ...,\n       [4, 8, ..., 0]], shape=(40, 40))",
        "[[10 20]\n [40 20]\n ...\n [40 60]\n [10 60]]",
        "x = [1 2 3 ... 7 8 9]\ny = [4 2 3 ... 7 8 1]",
        "    0  1  ... 39\n0   0  5  ...  9\n..  .. ..  ... ..\n39  9  3  ...  0\n\n[40 rows x 40 columns]",
    ] {
        refuses(Distances, file, "the data was cut short");
        refuses(Pairs, file, "the data was cut short");
    }
    // In MATLAB the dots continue a line.
    refuses(Distances, "[0 5 ...\n9; 5 0; 9 3 0]", "a number is missing");
}

#[test]
fn printouts_from_r_point_to_write_csv() {
    for file in [
        "  1 2\n2 5  \n3 9 3",
        "  1 2 3\n2 5    \n3 9 3  \n4 4 8 2",
        "> dist(m)\n  A B C\nB 5    \nC 9 3  \nD 4 8 2",
        "         Ur New York\nNew York  5         \nRome      9        3",
        "     [,1] [,2]\n[1,]    0    5\n[2,]    5    0\n[3,]    9    3\n     [,3]\n[1,]    9\n[2,]    3\n[3,]    0",
        "  A B\nA 0 5\nB 5 0\nC 9 3\nD 4 8\n  C D\nA 9 4\nB 3 8\nC 0 2\nD 2 0",
        "  1 2 3\n1 0 5 9\n2 5 0 3\n3 9 3 0\n4 4 8 2\n  4\n1 4\n2 8\n3 2\n4 0",
    ] {
        refuses(Distances, file, "write.csv");
    }
    let saved = "\"\",\"1\",\"2\",\"3\"\n\"1\",0,5,9\n\"2\",5,0,3\n\"3\",9,3,0";
    let unwrapped =
        "     [,1] [,2] [,3]\n[1,]    0    5    9\n[2,]    5    0    3\n[3,]    9    3    0";
    assert_eq!([saved, unwrapped].map(|file| read(Distances, file)), [THREE; 2]);
}

#[test]
fn an_uneven_diagonal_gets_a_note_unless_the_size_is_given() {
    let uneven = "7 5 9\n5 1 3\n9 3 2";
    for file in [uneven, "[[7, 5, 9], [5, 1, 3], [9, 3, 2]]", "A,7,5,9\nB,5,1,3\nC,9,3,2"] {
        assert!(notes(Distances, file).starts_with("read as a matrix of 3 cities"), "{file:?}");
    }
    for file in [format!("3\n{uneven}"), FOUR.replace('/', "\n"), "99 5\n5 99.0".into()] {
        assert_eq!(notes(Distances, &file), "", "{file:?}");
    }
    assert_eq!(notes(Pairs, "7 5 9\n5 1 3"), "");
}
