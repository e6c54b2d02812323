fn main() {
    permgen::permutations!(N = 5, K = 2, algo = heap, |_| {});
}
