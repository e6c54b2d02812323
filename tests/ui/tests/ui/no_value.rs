fn main() {
    permgen::permutations!(N = , |_| {});
}
