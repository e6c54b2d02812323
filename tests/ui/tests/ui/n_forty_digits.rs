fn main() {
    permgen::permutations!(N = 1234567890123456789012345678901234567890, |_| {});
}
