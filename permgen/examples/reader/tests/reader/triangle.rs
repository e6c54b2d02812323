//! One triangle of a map, with the other cells empty.

use crate::{Distances, FOUR, THREE, TwoMatrices, read, refuses};
use itertools::{Itertools, iproduct};

/// The first number of its lower triangle, and of its upper one, fits as the size of a list.
const FIVE: &str = "0 3 1 2 4 / 3 0 5 6 7 / 1 5 0 8 9 / 2 6 8 0 10 / 4 7 9 10 0";

#[test]
fn sample_file() {
    assert_eq!(read(Distances, include_bytes!("../files/triangle.csv")), "0 4 7 / 4 0 5 / 7 5 0");
}

#[test]
fn every_triangle_under_every_heading() {
    let halves: [fn(&usize, &usize) -> bool; 4] = [usize::lt, usize::le, usize::gt, usize::ge];
    let (words, numbers) = (["A", "B", "C", "D", "E"], ["30", "10", "20", "7", "1"]);
    // The corner, the labels above the columns, and those before the rows.
    let labellings = [
        (None, None, None),
        (None, Some(words), None),
        (None, None, Some(words)),
        (Some(""), Some(words), Some(words)),
        (Some("city"), Some(words), Some(words)),
        (Some(""), Some(words), Some(numbers)),
        (Some(""), Some(numbers), Some(numbers)),
        (Some("id"), Some(numbers), Some(numbers)),
    ];
    let maps: [&str; 4] = [THREE, "0 1 2 / 1 0 3 / 2 3 0", FOUR, FIVE];
    for (map, is_given, (corner, top, side), separator, title) in
        iproduct!(maps, halves, labellings, [",", ";", "\t"], ["", "Miles\n", "?\n"])
    {
        let rows: Vec<&str> = map.split(" / ").collect();
        let mut file: String = title.replace('?', &rows.len().to_string());
        if let Some(top) = top {
            file += &(corner.iter().chain(&top[..rows.len()]).join(separator) + "\n");
        }
        for (i, row) in rows.iter().enumerate() {
            let cells = row.split(' ').zip(0..).map(|(v, j)| if is_given(&i, &j) { v } else { "" });
            file += &(side.map(|side| side[i]).into_iter().chain(cells).join(separator) + "\n");
        }
        assert_eq!(read(Distances, &file), map, "{file:?}");
    }
}

#[test]
fn empty_cells_may_be_left_out() {
    for file in [
        "0\n5,0\n9,3,0",
        "3\n0.0\n5.0 0.0\n9.0 3.0 0.0",
        "0 5 9\n  0 3\n    0",
        "Miles\nA 0\nB 5 0\nC 9 3 0",
        "A\nB 5\nC 9 3",
        "  A B C\nA   5 9\nB     3\nC",
        ",inf,,,\n,5,inf,,\n,9,3,inf,",
    ] {
        assert_eq!(read(Distances, file), THREE, "{file:?}");
    }
    let ring: &str = "0 4 none 6 / 4 0 3 none / none 3 0 5 / 6 none 5 0";
    assert_eq!(read(Distances, ",4,-1,6\n,,3,inf\n,,,5\n,,,"), ring);
}

#[test]
fn faults_are_named() {
    let doubt: &str = "may be on the diagonal of a triangle or beside it";
    for (file, message) in [
        ("5,,\n9,3,\n4,8,2", doubt),
        ("99 5 9\n99 3\n99", doubt),
        ("3\n1 5\n2 6 8\n4 7 9 10", doubt),
        (",A,B,C\nB,5,,\nC,9,3,\nD,4,8,2", doubt),
        (",A,B,C\nB,0,,\nA,5,0,\nC,9,3,0", "use one order"),
        ("0,,\n5,0,\n9,,0", "an empty cell"),
        ("0,5,\n5,0,\n9,3,0", "an empty cell"),
        ("0,5,9\n5,0,\n9,,", "an empty cell"),
        ("0,5,9\n5,0,3\n9,3", "a number is missing"),
        ("3\n0,5,", "a number is missing"),
        ("0,5\n5", "a number is missing"),
        ("0,NA,NA,4\n,0,3,8\n,,0,2\n,,,0", "is not a number"),
        ("4\n0\n5 0\n9 3 0", "a number is missing"),
    ] {
        refuses(Distances, file, message);
    }
    refuses(TwoMatrices, "0,\n1,0\n0,\n3,0", "an empty cell");
}
