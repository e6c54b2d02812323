//! Maps in which -1 or infinity means no road.

use crate::{Distances, Pairs, THREE, TwoMatrices, notes, read, refuses};
use itertools::Itertools;
use permgen_reader::Input;
use rand::{RngExt, SeedableRng, rngs::StdRng};

const RING: &str = "0 4 none 6 / 4 0 3 none / none 3 0 5 / 6 none 5 0";
const ONE_WAY: &str = "0 1 none / none 0 2 / 3 none 0";

#[test]
fn sample_file() {
    let file: &str = include_str!("../files/no_road.csv");
    assert_eq!(read(Distances, file), RING);
    assert_eq!(notes(Distances, file), "-1 or infinity means no road, in 4 of the cells");
}

#[test]
fn every_spelling_in_every_layout() {
    let spellings: &str = "-1 -1.0 −1 inf Inf INF +inf Infinity ∞ np.inf math.inf f64::INFINITY \
        Number.POSITIVE_INFINITY INT_MAX u32::MAX Integer.MAX_VALUE";
    for file in [
        "0,1,?\n?,0,2\n3,?,0",
        "Roads\n0\t1\t?\n?\t0\t2\n3\t?\t0",
        ";A;B;C\nA;0;1;?\nB;?;0;2\nC;3;?;0",
        "A,0,1,?\nB,?,0,2\nC,3,?,0",
        "3 0 1 ? ?\n0 2 3 ? 0",
        "3 3\n0 1 ?\n? 0 2\n3 ? 0",
    ] {
        for spelling in spellings.split(' ') {
            let file: String = file.replace('?', spelling);
            assert_eq!(read(Distances, &file), ONE_WAY, "{file:?}");
        }
    }
    for file in [
        "[[0, 1, float('inf')], [np.inf, 0, 2], [3, -1, 0]]",
        "inf,1,inf\ninf,inf,2\n3,inf,inf",
        "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n\
         EDGE_WEIGHT_SECTION\n0 1 -1\ninf\n0 2 3 -1 0",
    ] {
        assert_eq!(read(Distances, file), ONE_WAY, "{file:?}");
    }
    assert_eq!(read(Distances, "0 .1 -1\n-1 0 2\n3 -1 0"), ONE_WAY.replace('1', "0.1"));
}

#[test]
fn the_diagonal_holds_no_roads() {
    for file in ["inf 5 9\n5 inf 3\n9 3 inf", "-1 5 9\n5 -1 3\n9 3 -1"] {
        assert_eq!(read(Distances, file).replace("-1", "0"), THREE);
        assert_eq!(notes(Distances, file), "");
    }
    assert_eq!(read(Distances, "-9 1 -1\n-1 -9 2\n3 -1 -9"), ONE_WAY.replace('0', "-9"));
}

#[test]
fn minus_one_is_a_distance_among_other_negatives() {
    assert_eq!(read(Distances, "0 -1\n-0.5 0"), "0 -1 / -0.5 0");
    assert_eq!(read(Distances, "0 -1 inf\n4 0 -2\n3 5 0"), "0 -1 none / 4 0 -2 / 3 5 0");
    assert_eq!(read(Distances, "0 -0.1\n0.1 0"), "0 -0.1 / 0.1 0");
}

#[test]
fn only_maps_have_roads() {
    assert_eq!(read(Pairs, "5 -1\n-1 3"), "5 -1 / -1 3");
    assert_eq!(read(TwoMatrices, "0 -1\n1 0\n0 3\n-1 0"), "0 -1 / 1 0 / 0 3 / -1 0");
    assert_eq!(read(Distances, "x,y\n0,-1\n-1,-1"), "0 1 / 1 0");
    refuses(Pairs, "5 inf\n1 3", "line 1: `inf` is infinite");
    refuses(TwoMatrices, "0 1\n1 0\n0 inf\n3 0", "line 3: `inf` is infinite");
    refuses(Distances, "x,y\n0,0\n1,inf\n2,2", "line 3: `inf` is infinite");
    refuses(Distances, "0 1 2\n-inf 0 3\n2 3 0", "line 2: `-inf` is not a number");
}

#[test]
fn a_label_may_be_called_inf() {
    assert_eq!(read(Distances, ",Inf,Max,C\nInf,0,5,9\nMax,5,0,3\nC,9,3,0"), THREE);
    for file in ["inf,sup\n2,3\n4,9\n7,8", "inf,2,4,7\nsup,3,9,8"] {
        assert_eq!(read(Pairs, file), "2 4 7 / 3 9 8", "{file:?}");
    }
}

/// The distances are the largest allowed, so a sum that overflows or hides a missing road shows.
#[test]
fn a_map_is_refused_just_if_no_tour_is_left() {
    let mut rng: StdRng = StdRng::seed_from_u64(1);
    for n in (2..=6).cycle().take(300) {
        let cells: Vec<&str> =
            (0..n * n).map(|_| ["inf", "inf", "1e16", "-1e16"][rng.random_range(0..4)]).collect();
        let tours: Vec<Vec<(usize, usize)>> = (1..n)
            .permutations(n - 1)
            .map(|stops| [vec![0], stops, vec![0]].concat().into_iter().tuple_windows().collect())
            .collect();
        let is_open = |legs: &[(usize, usize)]| legs.iter().all(|(a, b)| cells[a * n + b] != "inf");
        let file: String = format!("{n} {}", cells.join(" "));
        if !tours.iter().any(|legs| is_open(legs)) {
            refuses(Distances, &file, "no tour is left");
            continue;
        }
        let map = Input::new("file", &*file).map(20).unwrap();
        for legs in &tours {
            let length: i64 = legs.iter().map(|&(from, to)| map.distances.rows[from][to]).sum();
            assert_eq!(length <= map.longest_tour, is_open(legs), "{file}");
        }
    }
}

#[test]
fn the_caller_sets_the_largest_size() {
    // Distances from 1.41 to over 8,000, each of which must keep 12 digits.
    let points = (0..200).map(|i| format!("{},{i}", i * i / 5 + i)).join("\n");
    let input = Input::new("file", format!("x,y\n{points}"));
    assert_eq!(input.map(200).unwrap().distances.rows.len(), 200);
    assert!(input.map(199).unwrap_err().contains("from 1 to 199"));
}

#[test]
fn missing_roads_do_not_overflow_a_large_map() {
    let ring = |leg: &str| {
        let row = |i| (0..200).map(|j| if j == (i + 1) % 200 { leg } else { "inf" }).join(",");
        Input::new("file", format!("[[{}]]", (0..200).map(row).join("],["))).map(200)
    };
    let map = ring("1e14").unwrap();
    assert_eq!(map.distances.rows[1][0], map.no_road);
    assert!(map.no_road.checked_mul(200).is_some());
    assert!(200 * map.distances.rows[0][1] <= map.longest_tour);
    assert!(ring("1e15").unwrap_err().contains("is outside"));
}
