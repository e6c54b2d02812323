fn main() {
    let size = 3;
    permgen::permutations!(N = size, |_| {});
}
