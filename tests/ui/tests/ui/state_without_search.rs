fn main() {
    permgen::permutations!(N = 5, state = 0, |_| {});
}
