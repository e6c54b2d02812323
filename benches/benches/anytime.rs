//! Prints, as Markdown, what the solver does within a limit of time or memory. Arguments pick
//! figures by name: `memory`, `proofs`, `second`, `jobs`, `maps` and `deadline`.

use permgen_benches::{FIGURES, Figure};
use std::env;

fn main() {
    // `cargo bench` adds `--bench`.
    let names: Vec<String> = env::args().skip(1).filter(|name| name != "--bench").collect();
    let is_picked = |figure: &&Figure| names.is_empty() || names.iter().any(|n| n == figure.name);
    println!("| case | measured | target |\n|---|--:|--:|");
    for row in FIGURES.iter().filter(is_picked).flat_map(|figure| (figure.measure)()) {
        println!("| {} |", row.join(" | "));
    }
}
