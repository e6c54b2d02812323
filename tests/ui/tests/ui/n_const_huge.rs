fn main() {
    const SIZE: usize = 1 << 40;
    permgen::permutations!(N = SIZE, algo = ives, |_| {});
}
