fn main() {
    permgen::permutations!(N = 5, K = 2, ranks = 0..3, |_| {});
}
