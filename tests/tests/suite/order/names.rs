//! The names of the orders.

use crate::common::*;
use permgen::*;

#[test]
fn names_parse_and_print() {
    assert_eq!(Algo::ALL.len(), 14);
    for algo in algos() {
        assert_eq!(algo.to_string().parse(), Ok(algo));
    }
    let message = |name: &str| name.parse::<Algo>().unwrap_err().to_string();
    assert!(message("heep").starts_with("unknown order `heep`; expected one of: heap ives wells"));
    assert!(message(&format!("a{}", "é".repeat(99))).contains("`aééé"));
    assert!(format!("{:?}", "heep".parse::<Algo>()).contains("heep"));
}
