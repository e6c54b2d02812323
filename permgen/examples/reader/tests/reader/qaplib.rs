//! QAPLIB files that give the known optimum after the size.

use crate::{Distances, TwoMatrices, read, refuses};
use itertools::Itertools;

/// The numbers of two matrices of this size, with `width` in each line.
fn matrices(size: usize, width: usize) -> String {
    let numbers = (0..2 * size * size).map(|i| i * 7 % 11).chunks(width);
    numbers.into_iter().map(|mut line| line.join(" ")).join("\n")
}

#[test]
fn sample_file() {
    let file = include_bytes!("../files/optimum.dat");
    assert_eq!(read(TwoMatrices, file), "0 1 / 1 0 / 0 3 / 3 0");
}

#[test]
fn the_optimum_is_ignored() {
    for size in [2, 3, 12] {
        let expected = matrices(size, size).replace('\n', " / ");
        // The last two look like the height and the width of a matrix.
        for optimum in [0, 578, 224416, size, size / 2] {
            for (gap, width) in [(" ", size), ("\t ", 10), ("\n", size)] {
                let file = format!("  {size}{gap}{optimum}\n\n{}\n", matrices(size, width));
                assert_eq!(read(TwoMatrices, &file), expected, "{file:?}");
            }
        }
        for heading in [format!("{size},578"), format!("A title\n{size} 578")] {
            let file = format!("{heading}\n{}", matrices(size, size).replace(' ', ","));
            assert_eq!(read(TwoMatrices, &file), expected, "{file:?}");
        }
    }
}

#[test]
fn other_pairs_of_numbers_are_no_heading() {
    assert_eq!(read(TwoMatrices, "2 6\n0 1\n1 0\n0 3"), "2 6 / 0 1 / 1 0 / 0 3");
    assert_eq!(read(TwoMatrices, "4 2\n0 1\n1 0\n0 3\n3 0"), "0 1 / 1 0 / 0 3 / 3 0");
    assert_eq!(read(TwoMatrices, "2 0\n1 1\n0 0\n3 3\n0"), "0 1 / 1 0 / 0 3 / 3 0");
    refuses(Distances, "3 6\n0 1 2\n1 0 3\n2 3 0", "too many numbers");
}

#[test]
fn faults_are_named() {
    let good = format!("12 578\n{}", matrices(12, 12));
    refuses(TwoMatrices, good.rsplit_once(' ').unwrap().0, "287 numbers, not 288");
    refuses(TwoMatrices, format!("{good} 5"), "too many numbers");
    refuses(TwoMatrices, good.replacen(" 7 ", " far ", 1), "line 2: `far` is not a number");
    refuses(TwoMatrices, format!("30 6124\n{}", matrices(30, 20)), "the size is `30`");
}
