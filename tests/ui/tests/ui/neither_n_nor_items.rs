fn main() {
    permgen::permutations!(algo = heap, |_| {});
}
