fn main() {
    permgen::permutations!(N = 3, |_| {}, algo = heap);
}
