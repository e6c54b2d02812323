fn main() {
    let items = [1, 2, 3];
    permgen::permutations!(N = 4, items = items, |_| {});
}
