fn main() {
    const SIZE: usize = 65;
    permgen::permutations!(N = SIZE, |_| {});
}
