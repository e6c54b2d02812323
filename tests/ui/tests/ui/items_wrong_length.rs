fn main() {
    permgen::permutations!(N = 4, items = [1, 2, 3], |_| {});
}
