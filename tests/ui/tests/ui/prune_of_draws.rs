use permgen::*;

fn main() {
    let draws = (0..3).arrangements(Subsets(2)).draws(9, 1).unwrap();
    draws.prune(|_| true);
}
