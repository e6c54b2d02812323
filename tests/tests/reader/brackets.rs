//! Lists pasted from Python, JSON and NumPy.

use crate::{DISTANCES, PAIRS, THREE, TWO_MATRICES, read, refuses};

#[test]
fn sample_file() {
    assert_eq!(read(&DISTANCES, include_bytes!("../files/brackets.txt")), "0 2 7 / 2 0 4 / 7 4 0");
}

#[test]
fn matrices() {
    for file in [
        "[[0,5,9],[5,0,3],[9,3,0]]",
        "[0, 5, 9]\n[5, 0, 3]\n[9, 3, 0]",
        "((0, 5, 9), (5, 0, 3), (9, 3, 0))",
        "data[\"miles\"] = [\n    [0, 5, 9],  # depot [1]\n    [5, 0, 3],\n    [9, 3, 0],\n]",
        "[\n [\n  0,\n  5,\n  9\n ],\n [\n  5,\n  0,\n  3\n ],\n [\n  9,\n  3,\n  0\n ]\n]",
        "{\"name\": \"Ur [old], 2\", \"n\": 3, \"miles\": [[0, 5, 9], [5, 0, 3], [9, 3, 0]]}",
        "{'A': [0, 5, 9], 'B': [5, 0, 3], 'C': [9, 3, 0]}",
        "[[0 5 9]\n [5 0 3]\n [9 3 0]]",
        "[[ 0.  5.\n   9.]\n [ 5.  0.\n   3.]\n [ 9.  3.\n   0.]]",
        "[[0.e+00 5.e+00 9.e+00]\n [5.e+00 0.e+00 3.e+00]\n [9.e+00 3.e+00 0.e+00]]",
        "array([[0., 5., 9.],\n       [5., 0., 3.],\n       [9., 3., 0.]],\n      dtype=float32)",
        "Out[3]: array([[0, 5, 9], [5, 0, 3], [9, 3, 0]], dtype='<i4')",
        "import numpy as np\nd = np.array([[0, 5, 9], [5, 0, 3], [9, 3, 0]], np.int64)",
        "[array([0, 5, 9]), array([5, 0, 3]), [np.int64(9), np.float64(3.0), 0]]",
        "Distances (km)\n```json\n[[0, 5, 9], [5, 0, 3], [9, 3, 0]];\n```",
    ] {
        assert_eq!(read(&DISTANCES, file), THREE, "{file:?}");
    }
    assert_eq!(read(&DISTANCES, "[[0,234],[1.234,0]]"), "0 234 / 1.234 0");
}

#[test]
fn two_matrices() {
    for file in [
        "A = [[0, 1], [1, 0]]\nB = [[0, 3], [3, 0]]",
        "{\"flow\": [[0, 1], [1, 0]], \"distance\": [[0, 3], [3, 0]]}",
        "[[[0 1]\n  [1 0]]\n\n [[0 3]\n  [3 0]]]",
    ] {
        assert_eq!(read(&TWO_MATRICES, file), "0 1 / 1 0 / 0 3 / 3 0", "{file:?}");
    }
}

#[test]
fn lists_named_x_and_y() {
    for file in ["x = [2, 5]\ny = [2, 6]", "{\"Y\": [2, 6], \"X\": [2, 5]}"] {
        assert_eq!(read(&PAIRS, file), "2 5 / 2 6", "{file:?}");
        assert_eq!(read(&DISTANCES, file), "0 5 / 5 0", "{file:?}");
    }
}

#[test]
fn labels_and_titles_may_have_brackets() {
    for file in ["Stops [1, 2, 3]\n0,5,9\n5,0,3\n9,3,0", "[1],0,5,9\n[2],5,0,3\n[3],9,3,0"] {
        assert_eq!(read(&DISTANCES, file), THREE, "{file:?}");
    }
}

#[test]
fn faults_are_named() {
    for (file, message) in [
        ("[[0, 5],\n [5, 0]", "line 1: `[` is never closed"),
        ("[[0, 5],\n [5, 0]]]", "line 2: `]` is out of place"),
        ("[[0, , 5], [5, 0]]", "`,` is out of place"),
        ("[[0, 5, 9],\n [5, 0],\n [9, 3, 0]]", "line 2: `5` starts 2 numbers, not 3"),
        ("[[0, 5],\n [nan, 0]]", "line 2: `nan` is not a number"),
        ("[[0, 5], 7, [5, 0]]", "`7` stands outside the rows"),
        ("[[0,5 2,5] [1,5 0,5]]", "lacks a comma"),
        ("np.sqrt([[0, 4], [4, 0]])", "`np.sqrt` may change the numbers"),
        ("d = 2 * np.array([[0, 4], [4, 0]])", "`*` stands outside the rows"),
        ("[(0, 0), (4, 0), (0, 3)]", "3 lists of 2, but there must be 2"),
        ("{'x': [0, 5, 9], 'y': [5, 0, 3], 'z': [9, 3, 0]}", "may start a row or the values of x"),
    ] {
        refuses(&DISTANCES, file, message);
    }
}
