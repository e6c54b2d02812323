//! Lists pasted from programs.

use crate::{Distances, Pairs, THREE, TwoMatrices, read, refuses};

#[test]
fn sample_file() {
    assert_eq!(read(Distances, include_bytes!("../files/brackets.txt")), "0 2 7 / 2 0 4 / 7 4 0");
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
        assert_eq!(read(Distances, file), THREE, "{file:?}");
    }
    assert_eq!(read(Distances, "[[0,234],[1.234,0]]"), "0 234 / 1.234 0");
}

#[test]
fn two_matrices() {
    for file in [
        "A = [[0, 1], [1, 0]]\nB = [[0, 3], [3, 0]]",
        "{\"flow\": [[0, 1], [1, 0]], \"distance\": [[0, 3], [3, 0]]}",
        "[[[0 1]\n  [1 0]]\n\n [[0 3]\n  [3 0]]]",
    ] {
        assert_eq!(read(TwoMatrices, file), "0 1 / 1 0 / 0 3 / 3 0", "{file:?}");
    }
}

#[test]
fn lists_named_x_and_y() {
    for file in ["x = [2, 5]\ny = [2, 6]", "{\"Y\": [2, 6], \"X\": [2, 5]}"] {
        assert_eq!(read(Pairs, file), "2 5 / 2 6", "{file:?}");
        assert_eq!(read(Distances, file), "0 5 / 5 0", "{file:?}");
    }
}

#[test]
fn labels_and_titles_may_have_brackets() {
    for file in ["Stops [1, 2, 3]\n0,5,9\n5,0,3\n9,3,0", "[1],0,5,9\n[2],5,0,3\n[3],9,3,0"] {
        assert_eq!(read(Distances, file), THREE, "{file:?}");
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
        ("[(0, 0, 1), (4, 0, 1)]", "2 lists of 3, but there must be 3"),
        ("{'x': [0, 5, 9], 'y': [5, 0, 3], 'z': [9, 3, 0]}", "may start a row or the values of x"),
    ] {
        refuses(Distances, file, message);
    }
}

#[test]
fn matlab_rows() {
    let sample: &str = include_str!("../files/semicolons.txt");
    assert_eq!(read(Distances, sample), "0 4 7 / 4 0 5 / 7 5 0");
    for rows in [
        "0 5 9; 5 0 3; 9 3 0",
        "0,5,9;5,0,3;9,3,0;",
        "0, 5, 9;\n5, 0, 3;\n9, 3, 0",
        "0 5 9\n5 0 3\n9 3 0",
        "0, 5, 9\n5, 0, 3\n9, 3, 0",
        "0 5 9; 5 0 3\n9 3 0",
        "0 5 ...\n9; ... % depot; [1]\n5 0 3; 9 3 0",
        "Inf 5 9;\n5 Inf 3;\n9 3 Inf",
    ] {
        for frame in ["[?]", "D = [?];", "% Miles [1]\nn = 3\nD = [\n?\n]; % end", "?", "D = ?"] {
            // Without brackets, only a semicolon marks MATLAB's rows.
            if frame.contains('[') || rows.contains(';') {
                let file: String = frame.replace('?', rows);
                assert_eq!(read(Distances, &file), THREE, "{file:?}");
            }
        }
    }
    for file in
        ["A = [0 1; 1 0]; B = [0 3; 3 0];", "A = [0 1\n1 0]\nB = [0 3\n3 0]", "0 1; 1 0\n0 3; 3 0"]
    {
        assert_eq!(read(TwoMatrices, file), "0 1 / 1 0 / 0 3 / 3 0", "{file:?}");
    }
    for file in ["[2 5 5; 2 2 6]", "2 5 5; 2 2 6", "x = [2 5\n5]\ny = [2 2\n6]"] {
        assert_eq!(read(Pairs, file), "2 5 5 / 2 2 6", "{file:?}");
    }
    refuses(Distances, "0 5 9; 5 0; 9 3 0", "starts 2 numbers, not 3");
    refuses(Distances, "[0,5 2,5; 1,5 0,5]", "lacks a comma");
    refuses(TwoMatrices, "A = [0 1; 2 0]';\nB = [0 3; 4 0]", "stands outside the rows");
    refuses(TwoMatrices, "0,5;1,5\n2,5;3,5", "2 rows of 2 numbers");
    refuses(Distances, "D =\n  1.0e+03 *\n0 1.5 2\n1.5 0 3\n2 3 0", "`*` is not a number");
    refuses(Pairs, "x = [1 2 3\n4 5 6]", "1 lists of 6");
}

#[test]
fn declarations() {
    assert_eq!(read(TwoMatrices, include_bytes!("../files/declared.txt")), "0 1 / 1 0 / 0 3 / 3 0");
    for file in [
        "export const d: number[][] = [[0, 5, 9], [5, 0, 3], [9, 3, 0]];",
        "// d[i][j] = miles\nvar d = [\n[0, 5, 9], // 0\n[5, 0, 3], /* it's [1] */\n[9, 3, 0],\n];",
        "let d: [[u32; 3]; 3] = [[0, 5, 9], [5, 0, 3], [9, 3, 0]];",
        "const N: usize = 3;\npub static D: [[f64; N]; N] =\n[[0., 5., 9.], [5., 0., 3.], [9., 3., 0.]];",
        "let mut d: Vec<Vec<i64>> = vec![vec![0i64, 5, 9], vec![5, 0, 3], vec![9, 3_i64, 0]];",
        "#[rustfmt::skip]\nlet d: &[&[u8]] = &[&[0, 5, 9], &[5, 0, 3], &[9, 3, 0]];",
        "int d[3][3] = {{0, 5, 9}, {5, 0, 3}, {9, 3, 0}};",
        "#define N 3\n/*\n * {1, 2}\n */\nstatic const float d[][N] = {{0, 5.f, 9.0f}, {5, 0, 3}, {9, 3, 0}};",
        "const int n = 3; unsigned d[n][n] = {{0, 5U, 9}, {5, 0, 3}, {9, 3, 0}};",
        "std::array<std::array<int, 3>, 3> d = {{{0, 5, 9}, {5, 0, 3}, {9, 3, 0}}};",
    ] {
        assert_eq!(read(Distances, file), THREE, "{file:?}");
    }
    assert_eq!(read(Distances, "let d = [[0, 1_000], [2_000u32, 0]];"), "0 1000 / 2000 0");
    for file in
        ["double y[2] = {2, 6}, x[2] = {2, 5};", "let y: [u8; 2] = [2, 6];\nlet x = [2, 5];"]
    {
        assert_eq!(read(Pairs, file), "2 5 / 2 6", "{file:?}");
    }
    for (file, message) in [
        ("let d = [[0; 2], [1; 2]];", "lists of 1"),
        ("const d = [[0, 5ft], [5ft, 0]];", "`5ft` is not a number"),
        ("d = np.array([[0, 4], [4, 0]]) // 2\ne = [1]", "stands outside the rows"),
        ("let a = [0, 4];\nd[0][1] = 5;\nlet b = [4, 0];", "`d[0][1]` may change the numbers"),
    ] {
        refuses(Distances, file, message);
    }
}
