fn main() {
    permgen::permutations!(N = 65, |_| {});
}
