fn main() {
    permgen::permutations!(N = 3, N = 4, |_| {});
}
