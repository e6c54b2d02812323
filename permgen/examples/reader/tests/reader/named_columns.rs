//! Columns named x and y.

use crate::{Distances, Pairs, THREE, read, refuses};
use itertools::Itertools;

const TRIANGLE: &str = "0 3 5 / 3 0 4 / 5 4 0";
const X_AND_Y: &str = "2 5 5 / 2 2 6";

#[track_caller]
fn reads_triangle(file: &str) {
    assert_eq!(read(Distances, file), TRIANGLE, "{file:?}");
    assert_eq!(read(Pairs, file), X_AND_Y, "{file:?}");
}

#[test]
fn sample_file() {
    let file = include_bytes!("../files/remarks.csv");
    assert_eq!(read(Distances, file), "0 4 3 / 4 0 5 / 3 5 0");
    assert_eq!(read(Pairs, file), "0 0 3 / 0 4 0");
}

#[test]
fn in_any_order_beside_any_others() {
    let (x, y) = (["X", "2", "5", "5"], ["y", "2", "2", "6"]);
    let others = [
        ["id", "17", "4", "23"],
        ["stop", "1", "2", "3"],
        ["weight", "7", "0.5", "8"],
        ["note", "depot", "\"gate 5, 6; 7\"", "12\""],
    ];
    for chosen in others.into_iter().powerset().filter(|chosen| chosen.len() <= 2) {
        let all = [&[x, y], &chosen[..]].concat();
        let orders = all.iter().permutations(all.len());
        for (columns, separator) in orders.zip([",", ";", "\t", " ", ", "].into_iter().cycle()) {
            let line = |i: usize| columns.iter().map(|column| column[i]).join(separator);
            // After a space, a quote is text.
            reads_triangle(&(0..4).map(line).join("\n").replace(", \"", ",\""));
        }
    }
}

#[test]
fn other_columns_hold_anything() {
    for file in [
        "Stops, 2024\nname,kind,y,x,town\nA,depot,2,2,Ur\nB,shop,2,5,Ur\nC,school,6,5,Ur",
        "x,y,note\n2,2,gate 5\n5,2,\n5,6",
        "x,y,note\n2,2,\"two\nlines\"\n5,2,NA\n5,6,school (2)",
        "x y note\n2 2 the main depot\n5 2\n5 6 gate 5",
        "x;y;share\n2,0;2;1.234\n5;2;NA\n5;6;5%",
        "x,y,2023,2024,2025\n2,2,1,1,1\n5,2,7,7,7\n5,6,3,3,3",
        "name\tx\ty\tnote\nPier 4\t2\t2\tgate 5\n\t5\t2\t1 2\nC\t5\t6\t",
        ",y,x,weight\n0,2,2,7\n1,2,5,7\n2,6,5,8",
        "y x note\n\"1\" 2 2 a\n\"2\" 2 5 b\n\"3\" 6 5 c",
        "name;x;y;\nA;2;2;7\nB;5;2;7\nC;5;6;8",
        "y\t\tx\n2\t2\n2\t5\n6\t5",
        "y,x\nkm,km\n2,2\n2,5\n6,5",
        "id,x,y,z\n1,2,2,0\n2,5,2,0\n3,5,6,0",
    ] {
        reads_triangle(file);
    }
}

#[test]
fn cities_and_titles_may_be_called_x_and_y() {
    for file in [
        "x,y,z\n0,5,9\n5,0,3\n9,3,0",
        ",y,x,depot\ny,0,5,9\nx,5,0,3\ndepot,9,3,0",
        ",x,y,z\n0,0,5,9\n1,5,0,3\n2,9,3,0",
        "x to y\n0 5 9\n5 0 3\n9 3 0",
        "Map x y\n0\t5\t9\n5\t0\t3\n9\t3\t0",
        "Map x y\nA B C\n0 5 9\n5 0 3\n9 3 0",
        "Map x y\n3 3\n0 5 9\n5 0 3\n9 3 0",
        "x y\n3\n0 5 9\n5 0 3\n9 3 0",
    ] {
        assert_eq!(read(Distances, file), THREE, "{file:?}");
    }
    for file in ["x vs y\n7 5 5\n2 2 6", "x,y\n7,5,5\n2,2,6", "Paired x y data\nx 7 5 5\ny 2 2 6"] {
        assert_eq!(read(Pairs, file), "7 5 5 / 2 2 6", "{file:?}");
    }
}

#[test]
fn faults_are_named() {
    let either = "may head two columns or a table in rows";
    refuses(Pairs, "x,y,weight\n2,5,5\n2,2,6", either);
    for (file, message) in [
        ("x,y,demand\n0,0,0\n4,0,5\n0,3,0", either),
        ("x,y,w\n2,2,7\n5,2,7\n5,6,8", either),
        ("x,y,z\n2,2,7\n5,2,7\n5,6,8\n1,1,1", "`z` may be a third coordinate"),
        ("x,y,X\n2,2,7\n5,2,7", "`X` names two columns"),
        ("y,x,note\n2,2,a\n,5,b\n6,5,c", "line 3: an empty cell is not a number"),
        ("y,x,note\nfar,away,a\n2,5,b\n6,5,c", "line 2: `away` is not a number"),
        ("name,x,y\nA,None,None\nB,5,2\nC,5,6", "line 2: `None` is not a number"),
        ("name,kind,x,y\nA,depot,,\nB,shop,5,2\nC,shop,5,6", "line 2: an empty cell"),
        ("y,x,note\n2,2,a\n2\n6,5,c", "line 3: `2` starts a row that lacks"),
        ("name x y\nA 2 2\nPier 4 5 2\nC 5 6", "line 3: `Pier` starts a row that does not fit"),
        ("x,y,note\n2,2,a\n5,5,2,b\n5,6,c", "line 3: `5` starts a row that does not fit"),
        ("x,y,note\n2,2,\"a\n5,2,b\n5,6,c", "close the quote"),
        ("x,y,name\n2,2,A\n5,2,B\n7,4,Total", "`Total` is a row of totals"),
    ] {
        refuses(Distances, file, message);
    }
}
