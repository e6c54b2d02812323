fn main() {
    permgen::permutations!(N = 3, unrol = 2, |_| {});
}
