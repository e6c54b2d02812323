fn main() {
    permgen::permutations!(N = -1, |_| {});
}
