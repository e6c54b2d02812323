fn main() {
    permgen::permutations!(items = vec![1, 2], |_| {});
}
